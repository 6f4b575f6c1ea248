"""Converting the project, rasters and drawings; known relations; grids; the preview."""

import json
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsRasterLayer
from qgis.PyQt.QtCore import QTimer

from support.layers import crs_name, make_layer
from support.panel_user import row_where, settle
from support.town_project import (
    CORNER,
    NEW,
    NEW_CORNER,
    OLD,
    TURN,
    add,
    at,
    files_in,
    named,
    places_of,
    square,
    to_new,
    town_model,
    wkt,
    write_raster,
    write_table,
)

WELL = at(200, 500)
NEW_WELL = pytest.approx(to_new([WELL]), abs=1e-5, rel=0)
CONTROL = [(0, 0), (0, 1000), (1000, 0), (1000, 1000), (430, 560), (700, 300), (150, 800)]


def control_rows(moved_by=0.0):
    """The last point has been moved."""
    old = [{"id": f"P{n}", "wkt": wkt("Point", one)} for n, one in enumerate(CONTROL)]
    places = to_new([at(*one) for one in CONTROL])
    places[-1] += moved_by
    return old, [{**row, "wkt": "Point ({} {})".format(*one)} for row, one in zip(old, places)]


@pytest.fixture
def page(panel, user, project, tmp_path):
    """With a layer of wells in the old system, and no model yet."""
    (tmp_path / "old").mkdir()
    rows = [{"lock": 12.5, "vinkel": 30.0, "wkt": wkt("Point", (200, 500))}]
    write_table(tmp_path / "old" / "wells.shp", "wells", rows)
    project.setCrs(QgsCoordinateReferenceSystem(OLD))
    add(project, tmp_path / "old" / "wells.shp", "Wells")
    user.open_job(panel.transformation)
    return panel.transformation


def fit(user, page, source, target):
    settle()
    for name, layer in (("SOURCE", source), ("TARGET", target)):
        user.choose(page.form.editors[name], layer.name())
    user.run()


def temporary_points(project, moved_by=0.0):
    rows = zip(control_rows(moved_by), (OLD, NEW), ("Old points", "New points"))
    return [project.addMapLayer(make_layer(one, "Point", crs, name)) for one, crs, name in rows]


def filed_points(project, folder):
    for rows, crs, name in zip(control_rows(0.5), (OLD, NEW), ("a", "b")):
        write_table(folder / f"{name}.shp", name, rows, crs)
    return [add(project, folder / f"{name}.shp", name) for name in "ab"]


def reopen(user, project, path, meanwhile=lambda: None):
    assert project.write(str(path))
    project.clear()
    settle()
    meanwhile()
    project.read(str(path))
    user.wait()


def convert(user, page, path):
    user.open_tab(page.conversion)
    user.click(page.conversion.button)
    user.name_file(path)
    assert "Converted to" in page.conversion.outcome.toPlainText(), page.notice.text()


def tick(user, page, name):
    tree = page.conversion.layers
    names = [tree.topLevelItem(row).text(0) for row in range(tree.topLevelItemCount())]
    user.tick(tree, names.index(name), column=1)


def test_the_project_is_converted_with_its_unsaved_changes_after_a_dry_run(
    user, page, project, tmp_path
):
    assert project.write(str(tmp_path / "old" / "town.qgz"))
    fit(user, page, *temporary_points(project))
    named(project, "Wells").setName("Brunnar")
    before, tab = files_in(tmp_path), page.conversion
    user.open_tab(tab)
    tick(user, page, "Old points")
    user.click(tab.settings.more)
    user.type(tab.settings.editors["ANGLE_FIELDS"], "vinkel")
    user.click(tab.dry_run)
    user.wait()
    assert "Layers converted: 1" in tab.outcome.toPlainText() and files_in(tmp_path) == before

    convert(user, page, tmp_path / "new.qgz")
    assert project.isDirty() and Path(project.fileName()).name == "town.qgz"
    assert files_in(tmp_path / "old") == before
    written = {"new.qgz", "new_data", "new_model.json", "new_fit.html", "new_layers.html"}
    assert {path.name for path in tmp_path.iterdir()} == {"old", *written}
    assert json.loads(project.readEntry("Stomnat", "panel")[0])["version"] == 2
    assert project.read(str(tmp_path / "new.qgz"))
    user.wait()
    assert places_of(named(project, "Brunnar")) == NEW_WELL and not page.choices.layers
    assert next(named(project, "Brunnar").getFeatures())["vinkel"] == pytest.approx(30 + TURN)
    for name, first in (("Old points", CORNER), ("New points", NEW_CORNER)):
        assert places_of(named(project, name))[0] == pytest.approx(first, abs=1e-6, rel=0)


def test_ticked_rasters_and_drawings_are_converted_beside_the_geopackage(
    user, page, project, tmp_path
):
    pytest.importorskip("ezdxf")
    write_raster(tmp_path / "old" / "plan.tif")
    add(project, tmp_path / "old" / "plan.tif", "Plan", "gdal", QgsRasterLayer)
    codes = "0 SECTION 2 ENTITIES 0 POINT 10 {} 20 {} 0 ENDSEC 0 EOF".format(*WELL)
    (tmp_path / "old" / "map.dxf").write_text(codes.replace(" ", "\n"))
    add(project, tmp_path / "old" / "map.dxf", "Drawing")
    fit(user, page, *temporary_points(project))
    old = set(project.mapLayers())
    user.open_tab(page.conversion)
    user.choose(page.conversion.scope, "Only the ticked")
    for name in ("Wells", "Plan", "Drawing"):
        tick(user, page, name)
    user.click(page.conversion.dry_run)
    user.wait()
    assert set(project.mapLayers()) == old and "Dry run" in page.conversion.outcome.toPlainText()
    convert(user, page, tmp_path / "new.gpkg")
    new = {one.name(): one for key, one in project.mapLayers().items() if key not in old}
    assert {layer.crs().authid() for layer in new.values()} == {NEW}
    assert places_of(new["Wells"]) == NEW_WELL == places_of(new["Drawing"])
    assert tuple(new["Plan"].extent().center()) == pytest.approx(to_new(at(500, 500)), abs=5, rel=0)
    assert Path(new["Drawing"].source()).name == "new_map.dxf"


@pytest.mark.parametrize("loss", ["temporary", "deleted"])
def test_the_model_and_the_comparison_outlast_the_control_points(
    loss, user, page, project, tmp_path
):
    is_filed = loss == "deleted"
    fit(
        user,
        page,
        *(filed_points(project, tmp_path) if is_filed else temporary_points(project, 0.5)),
    )
    user.tick(page.points, row_where(page.points, id="P6"))
    user.give_reason("Moved")
    user.wait()
    user.open_tab(page.comparison)
    user.click(page.comparison.compare)
    user.wait()
    compared = [(row["method"], row["cv_rms_mm"]) for row in page.comparison.table.rows.rows]
    for _ in range(2):
        reopen(
            user,
            project,
            tmp_path / "town.qgz",
            lambda: [*map(Path.unlink, tmp_path.glob("[ab].*"))],
        )
        assert "the copy that the project keeps" in page.verdicts.toPlainText()
        assert [(r["method"], r["cv_rms_mm"]) for r in page.comparison.table.rows.rows] == compared
    assert len(compared) == 5 and not project.isDirty()
    moved = page.points.rows.rows[0]
    assert (moved["id"], moved["reason"], moved["v_n_mm"] ** 2) == (
        "P6",
        "Moved",
        pytest.approx(25e4),
    )
    convert(user, page, tmp_path / "new.qgz")
    project.read(str(tmp_path / "new.qgz"))
    assert places_of(named(project, "Wells")) == NEW_WELL


def test_a_comparison_is_not_shown_for_points_that_changed_meanwhile(user, page, project, tmp_path):
    fit(user, page, *filed_points(project, tmp_path))
    user.open_tab(page.comparison)
    user.click(page.comparison.compare)
    user.wait()
    reopen(user, project, tmp_path / "town.qgz")
    assert page.comparison.table.rows.rows and "keeps" not in page.verdicts.toPlainText()

    def resurvey():
        for part in tmp_path.glob("b.*"):
            part.unlink()
        write_table(tmp_path / "b.shp", "b", control_rows(0.1)[1], NEW)

    reopen(user, project, tmp_path / "town.qgz", resurvey)
    assert page.result is not None and not page.comparison.table.rows.rows


def test_a_model_file_is_used_and_outlasts_the_file(user, page, project, tmp_path):
    user.choose(page.fit, "Known: Model file")
    user.run()
    assert "Give the model" in page.notice.text()
    page.known.file.setFilePath(town_model(tmp_path))
    user.run()
    assert f"To: {crs_name(3011)}" in page.verdicts.toPlainText() and page.verdicts.isVisible()
    reopen(user, project, tmp_path / "town.qgz", (tmp_path / "model.json").unlink)
    convert(user, page, tmp_path / "new.qgz")
    project.read(str(tmp_path / "new.qgz"))
    assert places_of(named(project, "Wells")) == NEW_WELL


def test_known_helmert_parameters_convert_the_project(user, page, project, tmp_path):
    user.choose(page.fit, "Known: Helmert")
    editors = page.known.form.editors
    editors["TARGET_CRS"].setCrs(QgsCoordinateReferenceSystem(NEW))
    named(project, "Wells").setCrs(QgsCoordinateReferenceSystem())
    (y0, x0), turn = to_new((0, 0)).tolist(), np.radians(TURN)
    user.type(editors["HELMERT"], f"x0={x0} y0={y0} a={np.cos(turn)} b={np.sin(turn)}")
    user.type(editors["CHECK_POINT"], " ".join(map(str, [*CORNER[::-1], *NEW_CORNER[::-1]])))
    convert(user, page, tmp_path / "new.qgz")
    project.read(str(tmp_path / "new.qgz"))
    assert places_of(named(project, "Wells")) == NEW_WELL


def test_a_saved_grid_serves_as_a_known_relation(user, page, project, tmp_path):
    fit(user, page, *temporary_points(project))
    page.save_button.menu().actions()[-1].trigger()
    user.name_file(tmp_path / "town.gsb")
    assert "departs from the model by at most" in page.notice.text()
    user.choose(page.fit, "Known: Grid")
    page.known.file.setFilePath(str(tmp_path / "town.gsb"))
    for name, crs in (("SOURCE_CRS", OLD), ("TARGET_CRS", NEW)):
        page.known.form.editors[name].setCrs(QgsCoordinateReferenceSystem(crs))
    convert(user, page, tmp_path / "new.qgz")
    project.read(str(tmp_path / "new.qgz"))
    assert places_of(named(project, "Wells")) == pytest.approx(to_new([WELL]), abs=1e-3, rel=0)


def test_the_preview_follows_the_model_and_is_undone(user, page, project, tmp_path):
    def drawn():
        transform = QgsCoordinateTransform(wells.crs(), project.crs(), project)
        return np.array([tuple(transform.transform(*WELL))])

    wells, tick = named(project, "Wells"), page.conversion.preview
    fit(user, page, *temporary_points(project, 0.5))
    user.open_tab(page.conversion)
    user.click(tick)
    user.wait()
    assert project.crs().authid() == NEW and not page.outdated.isVisible()
    assert 0.01 < np.abs(drawn() - to_new(WELL)).max() < 0.5
    user.open_tab(page.points)
    user.tick(page.points, row_where(page.points, id="P6"))
    user.give_reason("Moved")
    user.wait()
    assert drawn() == pytest.approx(to_new([WELL]), abs=1e-3, rel=0)
    model = json.loads(Path(page.result.step.values["MODEL"]).read_text(encoding="utf-8"))
    assert model["source_crs"] == OLD
    user.open_tab(page.conversion)
    user.click(tick)
    assert (wells.crs().authid(), project.crs().authid()) == (OLD, OLD)
    assert not page.outdated.isVisible()


def test_a_cancelled_conversion_takes_its_model_and_reports_away(user, page, project, tmp_path):
    def cancel_once_they_are_there():
        if (tmp_path / "new_model.json").exists():
            page.place.runner.cancel()

    fit(user, page, *temporary_points(project))
    before = files_in(tmp_path)
    timer = QTimer(timeout=cancel_once_they_are_there)
    timer.start(0)
    page.convert(str(tmp_path / "new.qgz"))
    user.wait()
    timer.stop()
    assert files_in(tmp_path) == before and not page.conversion.outcome.isVisible()


def test_height_shifts_by_area_take_the_chosen_field(user, page, project, tmp_path):
    area = [{"other": 9.0, "rise": 0.25, "wkt": square(0, 0, 1000)}]
    project.addMapLayer(make_layer(area, "Polygon", OLD, "Areas"))
    user.choose(page.fit, "Known: Height shifts by area")
    user.choose(page.known.form.editors["AREAS"], "Areas")
    user.choose(page.known.field, "rise")
    user.type(page.conversion.settings.editors["HEIGHT_FIELDS"], "lock")
    convert(user, page, tmp_path / "new.qgz")
    project.read(str(tmp_path / "new.qgz"))
    assert next(named(project, "Wells").getFeatures())["lock"] == 12.75
