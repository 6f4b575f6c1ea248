"""A whole project is converted and opened in QGIS, where all must work as it did."""

import shutil
import sqlite3
from contextlib import closing
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
from qgis.core import (
    QgsExpression,
    QgsLayoutExporter,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
    QgsValueRelationFieldFormatter,
)
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QImage

from support.layers import run
from support.town_project import (
    NEW,
    OLD,
    TURN,
    at,
    files_in,
    named,
    places_of,
    save_town,
    to_new,
    town_model,
)
from support.transformation_layers import Log

SPATIAL = ("Parcels", "Houses", "Sheds", "Wells", "Streets", "Trees", "Middles")


def near(east, north, tolerance=1e-6):
    return pytest.approx(to_new(at(east, north)), abs=tolerance, rel=0)


def middle(box):
    return box.center().x(), box.center().y()


def tree_of(node):
    return node.name(), node.isVisible(), [tree_of(one) for one in node.children()]


def picture(project, centre, rotation):
    settings, (east, north) = QgsMapSettings(), centre
    settings.setDestinationCrs(project.crs())
    settings.setLayers(project.layerTreeRoot().layerOrder())
    settings.setOutputSize(QSize(500, 500))
    settings.setExtent(QgsRectangle(east - 480, north - 480, east + 480, north + 480))
    settings.setRotation(rotation)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage().convertToFormat(QImage.Format.Format_Grayscale8)
    return np.frombuffer(image.constBits().asstring(image.sizeInBytes()), np.uint8).astype(int)


@pytest.fixture(
    scope="module",
    params=[("town.qgz", "new.qgs", OLD), ("town.qgs", "new.qgz", "")],
    ids=["with a CRS", "local"],
)
def town(request, qgis_app, tmp_path_factory):
    """The new project is open. Both have been moved, and the old data removed."""
    (old_name, new_name, crs), folder = request.param, tmp_path_factory.mktemp("town")
    project, old = QgsProject.instance(), save_town(folder / "first" / "old", old_name, crs)
    canvas = QgsMapCanvas()
    canvas.setObjectName("theMapCanvas")
    assert project.read(str(old))
    canvas.setDestinationCrs(project.crs())
    canvas.setExtent(QgsRectangle(*at(200, 200), *at(600, 400)))
    assert project.write()
    before = SimpleNamespace(
        ids=set(project.mapLayers()),
        tree=tree_of(project.layerTreeRoot()),
        places={name: places_of(named(project, name)) for name in SPATIAL},
        rows={name: named(project, name).featureCount() for name in ("Uses", "Owners")},
        picture=picture(project, at(500, 500), 0),
        scale=project.layoutManager().layouts()[0].itemById("map").extent().width(),
    )
    project.clear()
    with closing(sqlite3.connect(old.parent / "data" / "base.gpkg")) as database:
        # As QGIS leaves a file that it has edited.
        database.execute("PRAGMA journal_mode = WAL")
    files, log = files_in(old.parent), Log()
    values = run(
        "transform_project",
        log,
        PROJECT=str(old),
        MODEL=town_model(folder, crs),
        OUTPUT=str(folder / "first" / "new" / "town" / new_name),
        REPORT=str(folder / "report.html"),
    )
    touched = {path.name for path, _ in files_in(old.parent).items() ^ files.items()}
    (folder / "first").rename(folder / "moved")
    shutil.rmtree(folder / "moved" / "old" / "data")
    path = folder / "moved" / "new" / "town" / new_name
    assert project.read(str(path))
    yield SimpleNamespace(**locals())
    project.clear()
    canvas.deleteLater()


def test_the_old_project_and_its_data_are_untouched(town):
    assert town.touched == set()


def test_every_layer_keeps_its_id_and_place_in_the_tree_and_has_its_new_coordinates(town):
    project = town.project
    assert set(project.mapLayers()) == town.before.ids
    assert tree_of(project.layerTreeRoot()) == town.before.tree
    assert project.crs().authid() == NEW
    for name, old in town.before.places.items():
        assert named(project, name).crs().authid() == NEW, name
        assert places_of(named(project, name)) == pytest.approx(to_new(old), abs=1e-6, rel=0), name
    assert {name: named(project, name).featureCount() for name in town.before.rows} == {
        "Uses": 2,
        "Owners": 2,
    }


def test_a_source_is_converted_once_however_many_layers_it_has(town):
    names = {path.name for path in (town.path.parent / "new_data").iterdir()}
    sources = {"base.gpkg", "wells.gpkg", "streets.gpkg", "trees.gpkg", "owners.gpkg", "plan.tif"}
    assert {name for name in names if name.endswith((".gpkg", ".tif"))} == sources


@pytest.mark.parametrize(("name", "rows"), [("Sheds", 3), ("Trees", 2)])
def test_a_filter_is_kept_and_the_rows_that_it_hides_are_converted(town, name, rows):
    layer = named(town.project, name).clone()
    assert layer.featureCount() == 1
    layer.setSubsetString("")
    assert layer.featureCount() == rows and places_of(layer)[:, 1].min() > 6e6


def test_relations_joins_lookups_and_virtual_fields_give_what_they_gave(town):
    project = town.project
    parcel, houses = named(project, "Parcels").getFeature(3), named(project, "Houses")
    assert (parcel["name"], parcel["Owners_owner"], parcel["size"]) == ("1:1", "Kommunen", 62500)
    relation = project.relationManager().relation("houses_on_parcel")
    assert [house["use"] for house in relation.getRelatedFeatures(parcel)] == [1, 2]
    use = houses.fields().indexOf("use")
    lookup = houses.editorWidgetSetup(use).config()
    assert QgsValueRelationFieldFormatter().representValue(houses, use, lookup, None, 2) == "Uthus"
    assert "new_data/base.gpkg" in lookup["LayerSource"]


def test_forms_symbols_pictures_and_attachments_are_found(town):
    project, art = town.project, town.folder / "moved" / "old" / "art"
    wells, layout = named(project, "Wells"), project.layoutManager().layoutByName("Sheet")
    assert Path(named(project, "Houses").editFormConfig().uiForm()) == art / "house.ui"
    assert Path(wells.renderer().symbol().symbolLayer(0).path()) == art / "arrow.svg"
    assert Path(layout.itemById("logo").picturePath()) == art / "arrow.svg"
    (note,) = (one for one in project.attachedFiles() if one.endswith("note.txt"))
    assert Path(note).read_text() == "attached"
    assert wells.editorWidgetSetup(wells.fields().indexOf("fid")).type() == "Hidden"
    context = project.createExpressionContext()
    assert Path(QgsExpression(wells.displayExpression()).evaluate(context)).resolve() == art


def test_the_fields_of_every_named_style_are_converted_and_the_theme_has_its_style(town):
    wells = named(town.project, "Wells")
    well = next(wells.getFeatures())
    assert well.id() == 0 and well["lock"] == 12.5
    assert well["vinkel"] == pytest.approx(30 + TURN)
    assert (well["tx"], well["ty"]) == near(220, 540)
    tree = next(named(town.project, "Trees").getFeatures())
    assert (tree["x"], tree["y"]) == near(800, 800)
    styles = town.project.mapThemeCollection().mapThemeStyleOverrides("Water")
    assert list(styles) == [wells.id()] and 'value="tx"' in styles[wells.id()]


def test_a_label_that_was_moved_by_hand_follows_its_parcel(town):
    parcels, prefix = named(town.project, "Parcels"), "auxiliary_storage_labeling_"
    moved, turned = parcels.getFeature(7), parcels.getFeature(8)
    assert (moved[f"{prefix}positionx"], moved[f"{prefix}positiony"]) == near(520, 300)
    assert moved[f"{prefix}labelrotation"] == pytest.approx(20 + TURN)
    assert turned[f"{prefix}labelrotation"] == pytest.approx(45 + TURN)
    assert not turned[f"{prefix}positionx"]


def test_views_and_bookmarks_show_the_same_ground(town):
    project, views = town.project, town.project.viewSettings()
    (bookmark,) = project.bookmarkManager().bookmarks()
    for box in (bookmark.extent(), views.defaultViewExtent(), views.presetFullExtent()):
        assert box.crs().authid() == NEW and middle(box) == near(300, 200)
    for corner in ((101, 101), (499, 101), (101, 299), (499, 299)):
        assert bookmark.extent().contains(QgsPointXY(*to_new(at(*corner))))
    assert middle(town.canvas.extent()) == near(400, 300, 0.01)
    assert project.snappingConfig().enabled() and project.snappingConfig().tolerance() == 7


def test_annotations_of_every_kind_follow(town):
    project = town.project
    items = {one.type(): one for one in project.mainAnnotationLayer().items().values()}
    items |= {one.type(): one for one in named(project, "Notes").items().values()}
    assert tuple(items["pointtext"].point()) == near(500, 700)
    assert items["pointtext"].angle() == pytest.approx(10 + TURN)
    assert tuple(items["marker"].geometry()) == near(300, 700)
    end, corner = items["linestring"].geometry().endPoint(), items["polygon"].geometry().centroid()
    assert (end.x(), end.y()) == near(90, 950) and (corner.x(), corner.y()) == near(25, 25)
    assert {
        named(project, "Notes").crs().authid(),
        project.mainAnnotationLayer().crs().authid(),
    } == {NEW}
    # From QGIS 3.40, a balloon is read into the main annotation layer.
    balloons = [tuple(one.mapPosition()) for one in project.annotationManager().annotations()]
    assert (balloons or [tuple(items["recttext"].calloutAnchor().asPoint())]) == [near(600, 500)]


def test_the_layout_keeps_its_scale_grid_and_atlas(town):
    layout = town.project.layoutManager().layoutByName("Sheet")
    frame = layout.itemById("map")
    assert middle(frame.extent()) == near(500, 500) and frame.mapRotation() == 0
    assert frame.extent().width() == pytest.approx(town.before.scale, abs=1e-6)
    assert frame.crs().authid() == NEW and frame.grid().crs().authid() in (NEW, "")
    assert layout.atlas().updateFeatures() == 3
    assert not QgsLayoutExporter(layout).renderPageToImage(0, dpi=20).isNull()


def test_turned_back_the_new_map_looks_as_the_old_one(town):
    after = picture(town.project, to_new(at(500, 500)), -TURN)
    unturned = picture(town.project, to_new(at(500, 500)), 0)
    differing = [np.mean(np.abs(one - town.before.picture) > 40) for one in (after, unturned)]
    assert differing[0] < 0.005 and differing[1] > 0.015


def test_the_report_accounts_for_every_layer_and_part(town):
    report = Path(town.values["REPORT"]).read_text(encoding="utf-8")
    parts = ("Bookmarks", "Annotations", "Maps in layouts", "Joins", "Relations", "placed by hand")
    names = [layer.name() for layer in town.project.mapLayers().values()]
    assert [text for text in (*names, *parts) if text not in report] == []
    assert (town.values["CONVERTED"], town.values["PASSED"]) == (9, 0)
    assert town.log.warnings == []
