import subprocess
from pathlib import Path

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import (
    QgsApplication,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEventLoop
from qgis.PyQt.QtGui import QColor

from stomnat.engine.transform import FitMethod, Interpolation, read_model
from stomnat.plugin.host.compat import make_field
from support.control_points import ORIGIN, distances, lattice, named, queries, rectangle
from support.layers import make_layer, rows_of, run
from support.transformation_layers import (
    CONTROL,
    SWEREF,
    Log,
    model_file,
    near_origin,
    path_text,
    point_layer,
    polygon_layer,
    vertices_of,
)

GEOMETRIES = [
    "Point (300 400)",
    "PointZM (300 400 12.5 7)",
    "MultiPointM ((300 400 1), (900 100 2))",
    "LineStringZ (100 100 1, 1500 900 2, 1700 200 3)",
    "MultiLineStringM ((100 100 1, 1500 900 2), (50 60 3, 70 1800 4))",
    "PolygonZM ((100 100 1 5, 1500 100 2 6, 900 1700 3 7, 100 100 1 5), "
    "(800 500 1 1, 900 500 1 1, 900 600 1 1, 800 500 1 1))",
    "MultiPolygon (((10 10, 90 10, 50 80, 10 10)), ((500 500, 1900 500, 1900 1900, 500 500)))",
    "CircularStringZ (100 100 1, 900 700 2, 1700 100 3)",
    "CompoundCurveM ((100 100 0, 600 100 1), CircularString M (600 100 1, 900 400 2, 1200 100 3))",
    "CurvePolygon (CircularString (400 1000, 1600 1000, 400 1000), "
    "(900 900, 1000 900, 950 990, 900 900))",
    "MultiCurve (CircularString (100 100, 900 700, 1700 100), LineString (5 5, 1800 1900))",
    "MultiSurface (CurvePolygon (CompoundCurve ((100 100, 900 100), "
    "CircularString (900 100, 500 500, 100 100))))",
    "GeometryCollection (Point (4 6), LineString (4 6, 1700 1000), "
    "Polygon ((9 9, 80 9, 9 70, 9 9)))",
    "Triangle ((100 100, 1500 100, 900 1700, 100 100))",
]


@pytest.fixture
def model(tmp_path):
    return model_file(tmp_path)


def transformed(layer, model, log=None, **options):
    return run("transform_layer", log, INPUT=layer, MODEL=model, OUTPUT="memory:", **options)[
        "OUTPUT"
    ]


def geometry_of(layer):
    return rows_of(layer)[0]["geometry"]


def skeleton(geometry):
    return "".join(letter for letter in geometry.asWkt() if letter not in "0123456789.-")


@pytest.mark.parametrize("wkt", GEOMETRIES)
def test_every_geometry_type_keeps_its_structure_z_and_m(model, wkt):
    layer = near_origin(wkt)
    result = transformed(layer, model)
    before, after = vertices_of(geometry_of(layer)), vertices_of(geometry_of(result))
    assert skeleton(geometry_of(result)) == skeleton(geometry_of(layer))
    assert (after[:, :2] == read_model(model).forward(before[:, :2])).all()
    np.testing.assert_array_equal(after[:, 2:], before[:, 2:])
    assert result.crs().authid() == SWEREF
    back = transformed(result, model, INVERSE=True)
    assert distances(vertices_of(geometry_of(back))[:, :2], before[:, :2]).max() < 1e-6
    assert not back.crs().isValid()


@pytest.mark.parametrize("wkt", GEOMETRIES)
def test_densifying_keeps_the_type_and_every_old_vertex(model, wkt):
    plain = geometry_of(transformed(near_origin(wkt), model))
    dense = geometry_of(transformed(near_origin(wkt), model, DENSIFY=1))
    assert dense.wkbType() == plain.wkbType()
    assert {str(row) for row in vertices_of(plain).tolist()} <= {
        str(row) for row in vertices_of(dense).tolist()
    }
    assert dense.isGeosValid()


def test_missing_and_empty_geometries_and_all_attributes_survive(model):
    rows = [
        {"text": "007 =å", "whole": 2**40, "real": 0.1, "flag": True, "wkt": None},
        {"text": None, "wkt": "LineString EMPTY"},
        {"text": "", "wkt": f"LineString ({path_text(queries(1, 2))})"},
    ]
    layer = make_layer(rows, "LineString")
    before, after = rows_of(layer), rows_of(transformed(layer, model, DENSIFY=1))
    shapes = [row.pop("geometry") for row in before + after][3:]
    assert after == before
    assert [(one.isNull(), one.isEmpty()) for one in shapes] == [(1, 1), (0, 1), (0, 0)]


def distance_to(geometry, places):
    """Exact on arcs too, which GEOS would first turn into chords."""
    return np.array(
        [geometry.closestSegmentWithContext(QgsPointXY(e, n))[0] ** 0.5 for n, e in places]
    )


@pytest.mark.parametrize(
    "interpolation", [Interpolation.TRIANGLES, Interpolation.NATURAL_NEIGHBOUR]
)
@pytest.mark.parametrize("curved", [False, True])
def test_a_point_on_a_densified_line_stays_on_it(tmp_path, interpolation, curved):
    model = model_file(tmp_path, CONTROL, interpolation)
    share = np.linspace(0, 1, 1500)[:, None]
    line = near_origin("LineStringZM (-200 100 0 0, 2100 1900 10 100)")
    on_line = ORIGIN + np.array([100, -200]) + share * [1800, 2300]
    if curved:
        line = near_origin("CircularStringZM (1800 900 0 0, 1000 1700 5 50, 200 900 10 100)")
        angle = np.pi * share
        on_line = ORIGIN + np.array([900, 1000]) + 800 * np.hstack([np.sin(angle), np.cos(angle)])
    moved = read_model(model).forward(on_line)
    assert distance_to(geometry_of(transformed(line, model)), moved).max() > 0.05
    dense = geometry_of(transformed(line, model, DENSIFY=1))
    assert distance_to(dense, moved).max() <= 0.001
    vertices = vertices_of(dense)
    along = np.array([share[distances(moved, vertex[:2]).argmin(), 0] for vertex in vertices])
    assert vertices[:, 2:] == pytest.approx(np.outer(along, [10, 100]), abs=0.04)


@pytest.mark.parametrize("kind", ["LineString", "CircularString"])
def test_a_shared_side_gets_the_same_vertices_in_either_direction(model, kind):
    there = near_origin(f"{kind} (113.7 90.1, 950.3 1200.9, 1811.2 1733.3)")
    back = near_origin(f"{kind} (1811.2 1733.3, 950.3 1200.9, 113.7 90.1)")
    first, second = (
        vertices_of(geometry_of(transformed(one, model, DENSIFY=0.5))) for one in (there, back)
    )
    assert len(first) > 10
    assert (first[:, :2] == second[::-1, :2]).all()


def test_a_height_model_densifies_where_it_bends_the_profile(tmp_path):
    source = np.column_stack([ORIGIN + np.vstack([lattice(2, 2, 1000), [500, 500]]), np.zeros(5)])
    control = named(source, source + np.outer([0, 0, 0, 0, 1], [0, 0, 0.1]))
    model = model_file(tmp_path, control, Interpolation.TRIANGLES, FitMethod.HEIGHT_SHIFT)
    line = near_origin("LineStringZ (100 500 10, 830 500 10)")
    vertices = vertices_of(geometry_of(transformed(line, model, DENSIFY=1)))
    assert np.interp(500, vertices[:, 1] - ORIGIN[1], vertices[:, 2]) == pytest.approx(
        10.1, abs=1e-3
    )


def test_features_outside_the_hull_and_those_made_invalid_are_reported(tmp_path):
    source = ORIGIN + np.vstack([lattice(2, 2, 1000), [500, 500]])
    model = model_file(tmp_path, named(source, source + np.outer([0, 0, 0, 0, 1], [-0.5, 0])))
    notched = ORIGIN + np.array([[500, 100], [500, 900], [600, 900], [500.1, 500], [600, 100]])
    bow_tie = rectangle(300, 300, 10, 10)[[0, 2, 1, 3]]
    layer = polygon_layer(
        [rectangle(200, 200, 9, 9), rectangle(1025, 40, 10, 10), notched, bow_tie]
    )
    log = Log()
    result = run("transform_layer", log, INPUT=layer, MODEL=model, OUTPUT="memory:")
    assert (result["OUTSIDE"], result["INVALID"], result["OUTPUT"].featureCount()) == (1, 1, 4)
    assert log.warned("outside", "30.0 m", "ids: 2.") and log.warned("invalid", "ids: 3.")
    assert run("transform_layer", INPUT=layer, MODEL=model, DENSIFY=1)["INVALID"] == 0


@pytest.mark.parametrize(
    ("places", "crs", "message"),
    [
        (queries(1)[:, ::-1], "", "nowhere near.*swapped"),
        (queries(1) + np.array([0, 500_000]), "EPSG:3006", "nowhere near.*EPSG:3006.*wrong CRS"),
        (np.array([[59.3, 18.1]]), "EPSG:4326", "nowhere near"),
        (queries(1), "EPSG:3008", "EPSG:3008.*takes.*EPSG:3010"),
        (queries(1), SWEREF, "converted already"),
    ],
)
def test_a_layer_in_the_wrong_place_or_system_is_refused(tmp_path, places, crs, message):
    model = model_file(tmp_path, source_crs="EPSG:3010")
    layer = point_layer(map(str, range(300)), places, crs)
    with pytest.raises(QgsProcessingException, match=message):
        run("transform_layer", INPUT=layer, MODEL=model, OUTPUT=str(tmp_path / "out.gpkg"))
    assert [path.name for path in tmp_path.iterdir()] == ["model.json"]


def test_a_wrong_label_can_be_ignored_and_strays_are_only_counted(tmp_path):
    model = model_file(tmp_path, source_crs="EPSG:3010")
    places = np.vstack([np.zeros((4500, 2)), queries(1, 5)])
    layer = point_layer(map(str, range(4505)), places, "EPSG:3008")
    assert run("transform_layer", INPUT=layer, MODEL=model, IGNORE_CRS=True)["OUTSIDE"] == 4500


def test_pointwise_affine_says_that_it_has_no_inverse(tmp_path):
    model = model_file(tmp_path, CONTROL, Interpolation.POINTWISE_AFFINE)
    with pytest.raises(QgsProcessingException, match="no inverse"):
        transformed(near_origin("Point (5 5)"), model, INVERSE=True)


def test_the_official_finnish_files_serve_as_models(reference_data):
    folder = reference_data / "fit"
    point = point_layer("A", [[6_675_826.0, 3_328_708.0, 63.941]], "EPSG:2393")
    lifted = transformed(point, str(folder / "fi_nls_n60_n2000.json"))
    assert vertices_of(geometry_of(lifted))[0, 2] == pytest.approx(64.1906, abs=1e-8)
    assert lifted.crs().authid() == "EPSG:2393"
    assert (
        transformed(lifted, str(folder / "fi_nls_ykj_etrs35fin.json")).crs().authid() == "EPSG:3067"
    )


def coloured(layer, colour):
    layer.renderer().symbol().setColor(QColor(colour))
    return layer


def colour_of(layer):
    layer = QgsVectorLayer(layer) if isinstance(layer, str) else layer
    return layer.renderer().symbol().color().name()


@pytest.mark.parametrize("output", ["memory:", "out.gpkg", "out.shp"])
def test_the_style_survives_and_virtual_fields_are_not_doubled(model, tmp_path, output):
    layer = coloured(polygon_layer([rectangle(500, 500, 10, 10)]), "#123456")
    layer.addExpressionField("number + 5", make_field("virtual", int))
    output = output if output == "memory:" else str(tmp_path / output)
    result = run("transform_layer", INPUT=layer, MODEL=model, OUTPUT=output)["OUTPUT"]
    assert colour_of(result) == "#123456"
    result = QgsVectorLayer(result) if isinstance(result, str) else result
    assert [name for name in result.fields().names() if name != "fid"] == ["number", "virtual"]
    assert rows_of(result)[0]["virtual"] == 5


def test_many_layers_share_their_vertices_names_and_styles_in_one_geopackage(tmp_path):
    model = model_file(tmp_path, CONTROL, Interpolation.THIN_PLATE_SPLINE)
    house = rectangle(500.123, 700.456, 14, 9, 0.3)
    marks = [
        {"fid": "same", "geom": 1, "wkt": f"Point ({path_text([corner])})"} for corner in house
    ]
    layers = [
        coloured(polygon_layer([house], name="Hus å|ä"), "#112233"),
        coloured(make_layer(marks, "Point", name="hus å|ä"), "#445566"),
        make_layer([{"code": "007"}], name="codes"),
        make_layer([], "LineString", name="<i>empty"),
    ]
    path, report, log = tmp_path / "ny karta.gpkg", tmp_path / "r.html", Log()
    run("transform_layers", log, LAYERS=layers, MODEL=model, OUTPUT=str(path), REPORT=str(report))
    houses, points, codes = (f"{path}|layername={t}" for t in ("Hus å_ä", "hus å_ä_2", "codes"))
    corners = np.vstack([vertices_of(row["geometry"]) for row in rows_of(points)])
    assert (vertices_of(geometry_of(houses))[:4, :2] == corners[:, :2]).all()
    assert (colour_of(houses), colour_of(points)) == ("#112233", "#445566")
    assert [(row["fid"], row["geom"]) for row in rows_of(points)] == [("same", 1)] * 4
    assert rows_of(codes)[0]["code"] == "007"
    assert log.warned("codes", "copied unchanged")
    assert "&lt;i&gt;empty" in report.read_text("utf-8")

    # Given by path, the tables keep their names, stored styles and row ids.
    again = tmp_path / "again.gpkg"
    run("transform_layers", LAYERS=[houses], MODEL=model, OUTPUT=str(again), INVERSE=True)
    back = f"{again}|layername=Hus å_ä"
    assert colour_of(back) == "#112233"
    assert QgsVectorLayer(back).fields().names() == ["fid", "number"]
    assert distances(vertices_of(geometry_of(back))[:4, :2], house).max() < 1e-6


@pytest.mark.parametrize("fault", ["cancel", "far away", "missing"])
def test_a_cancel_or_a_failure_harms_no_existing_file(tmp_path, model, fault):
    path = tmp_path / "map.gpkg"
    path.write_bytes(b"precious")
    good = point_layer(map(str, range(9000)), queries(1, 9000))
    second = {"cancel": good, "far away": point_layer("A", [[0, 0]]), "missing": "lost.shp"}[fault]
    options = {"LAYERS": [good, second], "MODEL": model, "OUTPUT": str(path)}
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("stomnat:transform_layers")
    log = Log(cancel_at=60 if fault == "cancel" else None)
    results, succeeded = algorithm.run(options, QgsProcessingContext(), log)
    assert (results, succeeded) == ({}, fault == "cancel")
    assert path.read_bytes() == b"precious"
    assert sorted(one.name for one in tmp_path.iterdir()) == ["map.gpkg", "model.json"]


def test_mixed_geometries_dates_and_blobs_pass_through_a_background_task(tmp_path, model):
    source = ogr.GetDriverByName("GPKG").CreateDataSource(str(tmp_path / "old.gpkg"))
    table = source.CreateLayer("mixed", geom_type=ogr.wkbUnknown)
    table.CreateField(ogr.FieldDefn("day", ogr.OFTDate))
    table.CreateField(ogr.FieldDefn("scan", ogr.OFTBinary))
    for number, wkt in enumerate(GEOMETRIES[:-1], start=1):
        feature = ogr.Feature(table.GetLayerDefn())
        feature.SetFID(10 * number)
        feature.SetField("day", f"1987-03-{number:02}")
        feature.SetFieldBinaryFromHexString("scan", "00FF")
        feature.SetGeometry(ogr.CreateGeometryFromWkb(bytes(geometry_of(near_origin(wkt)).asWkb())))
        table.CreateFeature(feature)
    del feature, table, source
    old, new = QgsVectorLayer(str(tmp_path / "old.gpkg"), "mixed"), str(tmp_path / "new.gpkg")

    algorithm = QgsApplication.processingRegistry().algorithmById("stomnat:transform_layers")
    context, log, loop = QgsProcessingContext(), Log(), QEventLoop()
    options = {"LAYERS": [old], "MODEL": model, "OUTPUT": new}
    task = QgsProcessingAlgRunnerTask(algorithm, options, context, log)
    task.destroyed.connect(loop.quit)
    QgsApplication.taskManager().addTask(task)
    loop.exec()

    before, after = rows_of(old), rows_of(new)
    shapes = [skeleton(row.pop("geometry")) for row in before + after]
    assert after == before
    assert shapes[: len(before)] == shapes[len(before) :]
    # By id, so that the layer can be closed: PyQGIS never frees the arguments of a failed run.
    QgsProject.instance().addMapLayer(old)
    with pytest.raises(QgsProcessingException, match="mixes geometry types"):
        run("transform_layer", INPUT=old.id(), MODEL=model, OUTPUT="memory:")
    one = run("transform_layer", INPUT=old.id(), MODEL=model, OUTPUT=str(tmp_path / "one.gpkg"))
    assert [skeleton(row["geometry"]) for row in rows_of(one["OUTPUT"])] == shapes[: len(before)]
    QgsProject.instance().removeMapLayer(old)


def test_the_ogr2ogr_command_of_the_manual_agrees_with_the_plugin(tmp_path, model):
    houses = polygon_layer([rectangle(*place, 12, 8, 1) for place in lattice(5, 5, 500) - 20])
    same = model_file(tmp_path, named(CONTROL.source, CONTROL.source), name="same.json")
    run("transform_layer", INPUT=houses, MODEL=same, OUTPUT=str(tmp_path / "old.gpkg"))
    run("export_tinshift", MODEL=model, MARGIN=100, OUTPUT=str(tmp_path / "tin.json"))
    swap = "+step +proj=axisswap +order=2,1"
    operation = f"+proj=pipeline {swap} +step +proj=tinshift +file=./tin.json {swap}"
    manual = (Path(__file__).parents[3] / "docs/transformation.md").read_text("utf-8")
    assert operation in " ".join(manual.replace("\\", "").split())
    systems = ["-s_srs", SWEREF, "-t_srs", SWEREF]
    command = ["ogr2ogr", *systems, "-ct", operation, "new.gpkg", "old.gpkg"]
    subprocess.run(command, cwd=tmp_path, check=True)
    by_gdal, ours = (
        np.vstack([vertices_of(QgsGeometry(row["geometry"]))[:, :2] for row in rows_of(layer)])
        for layer in (str(tmp_path / "new.gpkg"), transformed(houses, model))
    )
    assert distances(by_gdal, ours).max() < 1e-6
