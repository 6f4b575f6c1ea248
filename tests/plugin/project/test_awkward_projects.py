"""Layers that cannot follow, odd sources, and all that can go wrong."""

import json
import zipfile
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path
from urllib.parse import quote

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsBookmark,
    QgsCoordinateReferenceSystem,
    QgsEditorWidgetSetup,
    QgsEmbeddedSymbolRenderer,
    QgsLayoutItemMap,
    QgsLineSymbol,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsPrintLayout,
    QgsProcessingException,
    QgsRasterLayer,
    QgsRasterRange,
    QgsRectangle,
    QgsReferencedRectangle,
    QgsVectorLayerJoinInfo,
)
from qgis.PyQt.QtCore import QRectF, QSize

from stomnat.plugin.host.compat import make_field
from stomnat.plugin.relations.preview import is_previewing, start_preview
from support.layers import make_layer, run
from support.rasters import has_data
from support.relations import relation_file
from support.town_project import (
    NEW,
    OLD,
    THIRD,
    TURN,
    add,
    at,
    files_in,
    label,
    named,
    places_of,
    to_new,
    town_model,
    wkt,
    write_raster,
    write_table,
)
from support.transformation_layers import Log

WELLS = [
    {"name": name, "wkt": wkt("Point", (east, 500))} for name, east in (("a", 200), ("B", 600))
]
NEW_WELLS = pytest.approx(to_new([at(200, 500), at(600, 500)]), abs=1e-6, rel=0)


class Case:
    """A project with one layer of wells, to which a test adds its own."""

    def __init__(self, project, folder):
        self.project, self.folder, self.old = project, folder, folder / "old"
        self.old.mkdir()
        self.path, self.new = self.old / "old.qgs", folder / "new" / "new.qgz"
        self.model = town_model(folder)
        project.setCrs(QgsCoordinateReferenceSystem(OLD))
        self.wells = self.table("wells.gpkg", "Wells", WELLS)

    def table(self, file, name, rows, crs=OLD, more=""):
        write_table(self.old / file, name, rows, crs)
        return add(self.project, f"{self.old / file}|layername={name}{more}", name)

    def save(self, edit=lambda text: text):
        assert self.project.write(str(self.path))
        self.project.clear()
        self.path.write_text(edit(self.path.read_text(encoding="utf-8")), encoding="utf-8")

    def run(self, log=None, **parameters):
        self.log = log or Log()
        files = {"PROJECT": self.path, "OUTPUT": self.new, "REPORT": self.folder / "report.html"}
        files = {name: str(path) for name, path in files.items()}
        return run("transform_project", self.log, **{**files, "MODEL": self.model, **parameters})

    def convert(self, **parameters):
        """Returns a function that finds a layer of the new project."""
        if self.project.count():
            self.save()
        before = files_in(self.old)
        self.values = self.run(**parameters)
        assert files_in(self.old) == before
        assert self.project.read(self.values["OUTPUT"]) or self.values["PASSED"]
        return lambda name: named(self.project, name)


@pytest.fixture
def case(project, tmp_path):
    return Case(project, tmp_path)


def with_layer(name, provider, source, kind="vector"):
    layer = (
        f'<maplayer type="{kind}"><id>{name}_id</id><layername>{name}</layername>'
        f"<datasource>{source}</datasource><provider>{provider}</provider></maplayer>"
    )
    return lambda text: text.replace("</projectlayers>", f"{layer}</projectlayers>")


def new_text(case):
    with zipfile.ZipFile(case.new) as archive:
        return archive.read("new.qgs").decode()


@pytest.mark.parametrize(
    ("key", "source"),
    [
        ("wms", "crs=EPSG:3006&amp;layers=a&amp;url={}/wms"),
        ("WFS", "typename='a' url='{}/wfs'"),
        ("ogr", "/vsicurl/{}/a.fgb"),
        ("ogr", "{}/a.geojson"),
        ("gdal", "/vsicurl/{}/a.tif"),
        ("delimitedtext", "{}/a.csv?type=csv"),
    ],
)
def test_a_web_layer_passes_through_and_is_not_contacted(case, key, source):
    with HTTPServer(("127.0.0.1", 0), BaseHTTPRequestHandler) as server:
        source = source.format(f"http://127.0.0.1:{server.server_port}")
        case.save(with_layer("Service", key, source))
        assert case.run()["PASSED"] == 1
        server.socket.setblocking(False)
        with pytest.raises(BlockingIOError):
            server.socket.accept()
    assert f"<datasource>{source}</datasource>" in new_text(case)
    assert "web service" in (case.folder / "report.html").read_text(encoding="utf-8")


def test_layers_in_other_systems_and_missing_ones_pass_through_and_are_named(case):
    places = {"Done": (153_500.0, 6_579_500.0), "Country": (674_000.0, 6_580_000.0)}
    for (name, place), crs in zip(places.items(), (NEW, THIRD)):
        case.table(f"{name}.gpkg", name, [{"n": 1, "wkt": "Point ({} {})".format(*place)}], crs)
    case.table("gone.shp", "gone", WELLS)
    case.table("broken.gpkg", "Broken", WELLS)
    case.save()
    (case.old / "gone.shp").unlink()
    (case.old / "broken.gpkg").write_text("not a database")
    layer = case.convert()
    for name, place in places.items():
        assert places_of(layer(name)).tolist() == [list(place)]
        assert Path(layer(name).source().partition("|")[0]) == case.old / f"{name}.gpkg"
    assert layer("gone").source().startswith(str(case.old / "gone.shp"))
    assert case.log.warned("Done", "new system already") and case.log.warned("Country", THIRD)
    assert case.log.warned("gone", "missing") and case.log.warned("Broken", "cannot be opened")
    assert (case.values["CONVERTED"], case.values["PASSED"]) == (1, 4)


def test_a_layer_can_be_left_as_it_is_although_its_file_is_converted(case):
    case.table("wells.gpkg", "Kept", WELLS)
    layer = case.convert(UNCHANGED="Kept")
    assert places_of(layer("Wells")) == NEW_WELLS and layer("Kept").crs().authid() == OLD
    assert places_of(layer("Kept")).tolist() == [list(at(200, 500)), list(at(600, 500))]
    assert (
        gdal.OpenEx(str(case.new.parent / "new_data" / "wells.gpkg")).GetLayerByName("Kept") is None
    )
    with pytest.raises(QgsProcessingException, match="has no layer Kpet"):
        case.run(UNCHANGED="Kpet", OUTPUT=str(case.folder / "other.qgz"))


def test_sources_of_every_form_are_converted(case):
    old, project = case.old, case.project
    write_table(old / "z.shp", "z", WELLS)
    with zipfile.ZipFile(old / "z.zip", "w") as archive:
        for part in old.glob("z.[sdp]*"):
            archive.write(part, part.name)
    (old / "sub dir å").mkdir()
    write_table(old / "sub dir å" / "wells.gpkg", "first", WELLS)
    gdal.VectorTranslate(
        str(old / "w.gml"), str(old / "z.shp"), datasetCreationOptions=["XSISCHEMA=OFF"]
    )
    attached = Path(project.createAttachedFile("a.gpkg"))
    attached.write_bytes((old / "sub dir å" / "wells.gpkg").read_bytes())
    inner = quote(f"{old / 'wells.gpkg'}|layername=Wells", safe="")
    sources = {
        "Zipped": (f"/vsizip/{old / 'z.zip'}/z.shp", "ogr"),
        "Same name": (old / "sub dir å" / "wells.gpkg", "ogr"),
        "By number": (f"{old / 'wells.gpkg'}|layerid=0|geometrytype=Point", "ogr"),
        "GML": (old / "w.gml", "ogr"),
        "Attached": (attached, "ogr"),
        "Embedded": (f"?layer=ogr:{inner}:w:UTF-8&query=SELECT * FROM w", "virtual"),
    }
    for name, (source, provider) in sources.items():
        add(project, source, name, provider)
    case.save()
    for leftover in old.glob("*.gfs"):
        leftover.unlink()
    layer = case.convert()
    for name in sources:
        assert places_of(layer(name)) == NEW_WELLS and layer(name).crs().authid() == NEW, name


def test_a_raster_in_a_geopackage_lands_on_the_vectors_and_hides_its_new_corners(case):
    write_raster(case.folder / "plan.tif")
    options = ["APPEND_SUBDATASET=YES", "RASTER_TABLE=plan", "TILE_FORMAT=PNG"]
    gdal.Translate(
        str(case.old / "both.gpkg"), str(case.folder / "plan.tif"), creationOptions=options
    )
    case.table("both.gpkg", "More", WELLS)
    add(case.project, f"GPKG:{case.old / 'both.gpkg'}:plan", "Plan", "gdal", QgsRasterLayer)
    layer = case.convert()
    image = gdal.Open(layer("Plan").source())
    band = image.GetRasterBand(1)
    weights = np.clip(240.0 - band.ReadAsArray(), 0, None) * band.GetMaskBand().ReadAsArray()
    rows, columns = (np.average(axis, weights=weights) + 0.5 for axis in np.indices(weights.shape))
    spot = gdal.ApplyGeoTransform(image.GetGeoTransform(), columns, rows)
    assert spot == pytest.approx(to_new(at(300, 700)), abs=0.25, rel=0)
    assert layer("Plan").crs().authid() == NEW and layer("Plan").renderer().alphaBand() > 0
    assert places_of(layer("More")) == NEW_WELLS and not case.log.warned("neither converted")


def test_an_elevation_model_alone_is_raised_but_not_its_layers_own_no_data(case):
    write_raster(case.old / "picture.tif")
    heights = gdal.Translate(
        str(case.old / "heights.tif"), str(case.old / "picture.tif"), outputType=gdal.GDT_Float32
    )
    heights.GetRasterBand(1).WriteArray(np.tri(200) * 20.25)
    del heights
    old = add(case.project, case.old / "heights.tif", "Heights", "gdal", QgsRasterLayer)
    old.dataProvider().setUserNoDataValue(1, [QgsRasterRange(0, 0)])
    raising = relation_file(case.folder, HEIGHT_SHIFT=0.5)
    new = gdal.Open(case.convert(MODEL=raising)("Heights").source())
    assert (has_data(new) == np.tri(200)).all()
    assert set(new.ReadAsArray()[has_data(new)]) == {20.75}


def test_a_filter_that_means_something_else_in_a_geopackage_is_mended_or_named(case):
    case.table("a.shp", "a", WELLS, more="|subset=name ILIKE 'b'")
    case.table("b.shp", "b", WELLS, more="|subset=name = 'b'")
    layer = case.convert()
    assert [one["name"] for one in layer("a").getFeatures()] == ["B"]
    assert not case.log.warned("'a'", "filter")
    assert case.log.warned("'b'", "gave 1 rows, and gives 0")


@pytest.mark.parametrize(
    ("fields", "named_field"),
    [
        ({"ANGLE_FIELDS": "turn:ccw"}, "turn"),
        ({"COORDINATE_FIELDS": "y:x"}, "x"),
        ({"ANGLE_FIELDS": "TURN", "COORDINATE_FIELDS": "x:y"}, ""),
    ],
)
def test_a_field_that_is_named_otherwise_than_the_style_reads_it_is_named(
    case, fields, named_field
):
    east, north = map(float, at(200, 500))
    texts = case.table("texts.gpkg", "Texts", [{**WELLS[0], "turn": 30.0, "x": east, "y": north}])
    label(texts, PositionX="x", PositionY="y", LabelRotation="turn")
    case.convert(**fields)
    assert bool(case.log.warned("Texts", f"Its style reads {named_field}")) == bool(named_field)


@pytest.mark.parametrize("key", ["ogc_fid", "same"])
def test_a_query_on_spatialite_is_converted_also_if_its_key_repeats(case, key):
    write_table(case.old / "a.sqlite", "wells", [{**one, "same": 1} for one in WELLS])
    query = "(SELECT ogc_fid, same, name, GEOMETRY FROM wells)"
    source = f"dbname='{case.old / 'a.sqlite'}' key='{key}' table=\"{query}\" (GEOMETRY)"
    add(case.project, source, "Query", "spatialite")
    layer = case.convert()("Query")
    assert places_of(layer) == NEW_WELLS and case.log.warned("Query", "reads a copy")
    assert [(one["same"], one["name"]) for one in layer.getFeatures()] == [(1, "a"), (1, "B")]


def test_label_positions_in_a_joined_table_are_converted_and_in_a_virtual_field_named(case):
    texts = case.table(
        "texts.gpkg", "Texts", [{"name": "a", "e": at(210, 0)[0], "n": at(0, 520)[1]}]
    )
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(texts)
    join.setJoinFieldName("name")
    join.setTargetFieldName("name")
    case.wells.addJoin(join)
    case.wells.addExpressionField('length("name")', make_field("turn", float))
    label(case.wells, PositionX="Texts_e", PositionY="Texts_n", LabelRotation="turn")
    well = next(case.convert()("Wells").getFeatures())
    assert [well["Texts_e"], well["Texts_n"]] == pytest.approx(
        to_new(at(210, 520)), abs=1e-6, rel=0
    )
    assert case.log.warned("Wells", "virtual field turn")


@pytest.mark.parametrize(
    ("expression", "is_named"),
    [
        ("distance($geometry, make_point(100200, 80500))", True),
        (
            "within($geometry, geom_from_wkt('LINESTRING(100000 80000, 100900 80000)'))",
            True,
        ),
        ("$x > 500", True),
        ("x($geometry) - 100000.5", True),
        (f"x(transform($geometry, '{OLD}', 'EPSG:4326'))", True),
        ("x(translate($geometry, 5, 0)) + x(make_point(0, 10))", False),
        ("@map_scale < 100000 AND \"name\" <> '80500'", False),
    ],
)
def test_an_expression_with_coordinates_is_named(case, expression, is_named):
    case.wells.addExpressionField(expression, make_field("far", float))
    case.convert()
    assert case.log.warned("Wells", expression) == is_named


def test_photos_that_are_relative_to_the_project_are_still_found(case):
    setup = QgsEditorWidgetSetup("ExternalResource", {"RelativeStorage": 1})
    case.wells.setEditorWidgetSetup(1, setup)
    settings = case.convert()("Wells").editorWidgetSetup(1).config()
    assert (settings["RelativeStorage"], Path(settings["DefaultRoot"])) == (2, case.old)


def test_what_is_in_a_third_system_stays_and_a_turned_map_keeps_its_angle_to_the_ground(case):
    box = QgsRectangle(674_000, 6_580_000, 675_000, 6_581_000)
    bookmark, layout = QgsBookmark(), QgsPrintLayout(case.project)
    bookmark.setExtent(QgsReferencedRectangle(box, QgsCoordinateReferenceSystem(THIRD)))
    case.project.bookmarkManager().addBookmark(bookmark)
    for name, extent, crs in (
        ("own", QgsRectangle(*at(0, 0), *at(99, 99)), ""),
        ("third", box, THIRD),
    ):
        frame = QgsLayoutItemMap(layout)
        frame.setId(name)
        frame.attemptSetSceneRect(QRectF(0, 0, 100, 100))
        frame.setCrs(QgsCoordinateReferenceSystem(crs))
        frame.setExtent(extent)
        frame.setMapRotation(20)
        layout.addLayoutItem(frame)
    case.project.layoutManager().addLayout(layout)
    case.convert()
    own, third = map(case.project.layoutManager().layouts()[0].itemById, ("own", "third"))
    assert own.mapRotation() == pytest.approx(20 - TURN) and third.mapRotation() == 20
    for extent in (third.extent(), case.project.bookmarkManager().bookmarks()[0].extent()):
        assert extent.toString() == box.toString()


def test_a_local_map_with_the_label_that_qgis_gave_it_is_converted(case):
    case.model = town_model(case.folder, "")
    for one in (case.wells, case.project):
        one.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    assert places_of(case.convert()("Wells")) == NEW_WELLS
    assert case.project.crs().authid() == NEW


def test_absolute_paths_and_text_that_xml_forbids_survive(case):
    case.project.writeEntryBool("Paths", "/Absolute", True)
    case.project.writeEntry("Other", "text", "två\r\nrader <&>")
    case.save(lambda text: text.replace("<title>", '<odd:plugin chr="\x01"/><title>', 1))
    case.run()
    assert '<odd:plugin chr="\x01"' in new_text(case) and "två&#13;\nrader &lt;&amp;" in new_text(
        case
    )
    assert f"<datasource>{case.new.parent}/new_data/wells.gpkg|" in new_text(case)


def test_there_and_back_again_is_the_old_project_and_twice_forward_is_refused(case):
    case.convert()
    case.project.clear()
    again = {"PROJECT": str(case.new), "OUTPUT": str(case.folder / "back.qgs")}
    with pytest.raises(QgsProcessingException, match="No layer.*already"):
        case.run(**again)
    assert case.project.read(case.run(**again, INVERSE=True)["OUTPUT"])
    old = pytest.approx(np.array([at(200, 500), at(600, 500)]), abs=1e-6, rel=0)
    assert places_of(named(case.project, "Wells")) == old and case.project.crs().authid() == OLD


def test_the_open_project_is_taken_as_it_is_now_and_stays_unsaved(case):
    project = case.project
    assert project.write(str(case.path))
    saved = case.path.read_bytes()
    case.wells.setName("Renamed")
    scratch = project.addMapLayer(make_layer(WELLS, "Point", OLD, "Scratch"))
    scratch.addExpressionField("$y", make_field("now", float))
    project.writeEntry(
        "Stomnat", "panel", json.dumps({"jobs": {"transformation": {}, "network": {}}})
    )
    case.wells.startEditing()
    case.wells.changeAttributeValue(1, 1, "c")
    with pytest.raises(QgsProcessingException, match="discard the edits in Renamed"):
        case.run(PROJECT=None)
    case.wells.rollBack()
    with pytest.raises(QgsProcessingException, match="is the open project"):
        case.run(PROJECT=None, OUTPUT=str(case.path))
    case.run(PROJECT=None)
    assert project.isDirty() and Path(project.fileName()) == case.path
    assert case.path.read_bytes() == saved
    assert project.read(str(case.new))
    assert places_of(named(project, "Renamed")) == NEW_WELLS == places_of(named(project, "Scratch"))
    assert next(named(project, "Scratch").getFeatures()).attributes()[1:] == [
        "a",
        pytest.approx(to_new(at(200, 500))[1]),
    ]
    assert json.loads(project.readEntry("Stomnat", "panel")[0]) == {"jobs": {"network": {}}}


def test_a_dry_run_gives_the_same_warnings_and_writes_only_its_report(case):
    case.table("b.shp", "b", WELLS, more="|subset=name = 'b'")
    write_raster(case.old / "plan.tif")
    add(case.project, case.old / "plan.tif", "Plan", "gdal", QgsRasterLayer)
    case.save(with_layer("Mesh", "mdal", "./a.2dm", "mesh"))
    before, dry = files_in(case.folder), Log()
    assert case.run(dry, DRY_RUN=True)["CONVERTED"] == 3
    assert set(files_in(case.folder)) - set(before) == {case.folder / "report.html"}
    case.run()
    assert dry.warnings == case.log.warnings and dry.warned("Mesh", "cannot be converted")


def test_a_second_run_leaves_the_first_ones_data_and_mixes_nothing_with_it(case):
    case.new = case.new.with_suffix(".qgs")
    case.convert()
    case.project.clear()
    first = files_in(case.new.parent / "new_data")
    case.new.with_suffix(".qgd").write_text("moved labels of the first")
    layer = case.convert()
    assert "new_data_2" in layer("Wells").source() and case.log.warned("new_data_2")
    assert files_in(case.new.parent / "new_data") == first
    assert b"first" not in case.new.with_suffix(".qgd").read_bytes()


@pytest.mark.parametrize("percent", [0, 40, 94, 100])
def test_a_cancel_leaves_nothing(case, percent):
    case.table("more.shp", "more", WELLS)
    case.save()
    case.new.parent.mkdir()
    case.new.write_text("an earlier project")
    before = files_in(case.folder)
    assert case.run(Log(cancel_at=percent)) == {}
    assert files_in(case.folder) == before and list(case.new.parent.iterdir()) == [case.new]


@pytest.mark.parametrize(
    ("edit", "output", "message"),
    [
        (lambda text: text[:900], "new/a.qgz", "cannot be read as a QGIS project"),
        (lambda text: "<kml/>", "new/a.qgz", "is not a QGIS project"),
        (lambda text: text.replace(' version="3.', ' version="2.'), "new/a.qgz", "QGIS 2"),
        (lambda text: text.replace("./wells", "./gone"), "new/a.qgz", "No layer.*missing"),
        (str, "new/a.gpkg", "ends in .qgz or .qgs"),
        (str, "old/old.qgs", "would overwrite the input"),
        (str, "old/old.new.qgs", "would share its file of moved labels"),
    ],
)
def test_bad_input_is_refused_with_its_cause_and_leaves_nothing(case, edit, output, message):
    case.save(edit)
    before = files_in(case.folder)
    with pytest.raises(QgsProcessingException, match=message):
        case.run(OUTPUT=str(case.folder / output))
    assert files_in(case.folder) == before


def test_a_project_that_was_saved_with_the_preview_on_is_converted_without_it(case):
    case.table("other.gpkg", "Left", WELLS)
    start_preview(case.project, case.model)
    layer = case.convert(UNCHANGED="Left")
    assert places_of(layer("Wells")) == NEW_WELLS and layer("Left").crs().authid() == OLD
    assert (
        not is_previewing(case.project)
        and not case.project.transformContext().coordinateOperations()
    )


def test_a_height_model_raises_z_and_named_fields_and_moves_nothing(case):
    rows = [{"lock": 12.0, "wkt": "Point Z ({} {} 10)".format(*at(200, 500))}]
    case.table("covers.gpkg", "Covers", rows)
    case.model = run("model_from_relation", HEIGHT_SHIFT=0.5, MODEL=str(case.folder / "h.json"))[
        "MODEL"
    ]
    layer = case.convert(HEIGHT_FIELDS="lock")
    cover = next(layer("Covers").getFeatures())
    assert (cover["lock"], cover.geometry().constGet().z()) == (12.5, 10.5)
    assert places_of(layer("Wells"))[0].tolist() == list(at(200, 500))
    assert {one.crs().authid() for one in (layer("Covers"), layer("Wells"), case.project)} == {OLD}


def test_parameters_that_know_no_place_leave_a_labelled_background_alone(case):
    case.table("country.gpkg", "Country", [{"n": 1, "wkt": "Point (674000 6580000)"}], THIRD)
    case.table("local.shp", "local", WELLS, "")
    shift = {"HELMERT": "x0=100 y0=0 a=1 b=0", "MODEL": str(case.folder / "h.json")}
    case.model = run("model_from_relation", **shift)["MODEL"]
    layer = case.convert()
    assert places_of(layer("local"))[0].tolist() == list(at(200, 600))
    assert places_of(layer("Country")).tolist() == [[674_000, 6_580_000]]


def test_a_virtual_layer_keeps_the_old_crs_if_its_layer_does(case):
    kept = case.table("kept.gpkg", "Kept", WELLS)
    for name, query in (
        ("Of kept", "Kept"),
        ("Of both", "Kept UNION SELECT name, geometry FROM Wells"),
    ):
        add(case.project, f"?query=SELECT name, geometry FROM {query}", name, "virtual").setCrs(
            kept.crs()
        )
    layer = case.convert(UNCHANGED="Kept")
    assert layer("Of kept").crs().authid() == OLD and not case.log.warned("Of kept")
    assert case.log.warned("Of both", "both converted layers and Kept")


def test_a_drawing_stays_a_drawing_and_symbols_in_features_are_still_drawn(case):
    pytest.importorskip("ezdxf")
    codes = "0 SECTION 2 ENTITIES 0 POINT 10 {} 20 {} 0 ENDSEC 0 EOF".format(*at(200, 500))
    (case.old / "a.dxf").write_text(codes.replace(" ", "\n"))
    add(case.project, f"{case.old / 'a.dxf'}|layername=entities|geometrytype=Point", "Drawing")
    (case.old / "a.mif").write_text(
        'Version 300\nCoordSys NonEarth Units "m" Bounds (0,0) (200000,200000)\nColumns 1\n'
        "id Integer\nData\nLine {} {} {} {}\nPen (2,2,16711680)\n".format(*at(0, 0), *at(9, 9))
    )
    (case.old / "a.mid").write_text("1\n")
    add(case.project, case.old / "a.mif", "MapInfo").setRenderer(
        QgsEmbeddedSymbolRenderer(QgsLineSymbol())
    )
    layer = case.convert()
    assert ".dxf|" in layer("Drawing").source()
    assert places_of(layer("Drawing")) == pytest.approx(to_new([at(200, 500)]), abs=1e-5, rel=0)
    settings = QgsMapSettings()
    settings.setLayers([layer("MapInfo")])
    settings.setOutputSize(QSize(21, 21))
    settings.setExtent(layer("MapInfo").extent())
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    colour = job.renderedImage().pixelColor(10, 10)
    assert colour.red() == 255 and colour.green() < 128


def test_parts_that_cannot_follow_are_kept_and_named(case):
    def edit(text):
        crs = text[text.index("<spatialrefsys") : text.index("</projectCrs>")]
        parts = (
            f'<Plugin><crs>{crs}</crs></Plugin><mapViewDocks3D><view name="Town"/></mapViewDocks3D>'
        )
        embedded = '<maplayer embedded="1" project="./base.qgs" id="roads"/></projectlayers>'
        return text.replace("</projectlayers>", embedded + parts)

    case.save(edit)
    (case.old / "base.qgs").write_text("")
    case.run()
    assert case.log.warned("<Plugin>", "old CRS") and case.log.warned("3D view 'Town'")
    assert case.log.warned("roads", "another project") and "../old/base.qgs" in new_text(case)


def use_grid(case):
    grid = run("export_grid", MODEL=case.model, OUTPUT=str(case.folder / "a.gsb"))["OUTPUT"]
    systems = {"SOURCE_CRS": OLD, "TARGET_CRS": NEW, "MODEL": str(case.folder / "grid.json")}
    case.model = run("model_from_relation", GRID=grid, **systems)["MODEL"]


def test_a_feature_outside_a_grid_stops_the_run_and_nothing_is_left(case):
    use_grid(case)
    case.table("far.shp", "far", [{"n": 1, "wkt": wkt("LineString", (500, 500), (9000, 500))}])
    case.save()
    before = files_in(case.folder)
    with pytest.raises(QgsProcessingException, match="'far'"):
        case.run()
    assert files_in(case.folder) == before and not list(case.new.parent.iterdir())


def test_a_view_outside_a_grid_keeps_its_old_crs_and_is_named(case):
    use_grid(case)
    bookmark, far = QgsBookmark(), QgsRectangle(*at(9000, 0), *at(9100, 100))
    bookmark.setName("Far")
    bookmark.setExtent(QgsReferencedRectangle(far, case.project.crs()))
    case.project.bookmarkManager().addBookmark(bookmark)
    case.convert()
    kept = case.project.bookmarkManager().bookmarks()[0].extent()
    assert (kept.crs().authid(), kept.toString()) == (OLD, far.toString())
    assert case.log.warned("'Far' stays in the old system")


def test_a_join_to_a_table_that_gains_a_row_id_gives_the_same_fields_as_before(case):
    (case.old / "owners.csv").write_text("name,owner\na,Eva\n")
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(add(case.project, str(case.old / "owners.csv"), "Owners"))
    join.setJoinFieldName("name")
    join.setTargetFieldName("name")
    case.wells.addJoin(join)
    case.save()
    (case.old / "owners.csv").write_text("name,owner,later\na,Eva,1\n")
    wells = case.convert()("Wells")
    assert wells.fields().names() == ["fid", "name", "Owners_owner", "Owners_later"]
    assert next(wells.getFeatures())["Owners_owner"] == "Eva"


@pytest.mark.parametrize(("subset", "is_named"), [("turn = 30", True), ("turn IS NOT NULL", False)])
def test_a_filter_that_compares_a_converted_field_with_a_number_is_named(case, subset, is_named):
    case.table("signs.gpkg", "Signs", [{**WELLS[0], "turn": 30.0}], more=f"|subset={subset}")
    assert case.convert(ANGLE_FIELDS="turn")("Signs").featureCount() == (not is_named)
    assert bool(case.log.warned("Signs", "chooses features", subset)) == is_named
