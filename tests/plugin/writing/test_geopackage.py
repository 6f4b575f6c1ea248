"""The GeoPackages that Stomnat writes, held against GDAL's validator and QGIS's own writer."""

import sqlite3

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsGeometry,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, Qt, QTime

from stomnat.engine import InputError
from stomnat.plugin.writing import result_layer
from stomnat.plugin.writing.geopackage import GeoPackage, replacing_tables, spatial_index
from stomnat.plugin.writing.result_layer import ResultLayer, Shapes
from support.geopackages import ask, assert_valid
from support.layers import make_layer, rows_of, run
from support.network_layers import SINKS, layers_of
from support.networks import triangle_network
from support.transformation_layers import model_file, near_origin

TABLE = "ogr:dbname='{}' table=\"{}\" (geom)"
SWEREF = "EPSG:3006"


def written(tmp_path, layers, joined, key=""):
    """In a new file, or in one that has a CRS of its own under the first free number."""
    staged, target = tmp_path / "staged.gpkg", tmp_path / "town's.gpkg"
    package = GeoPackage(staged)
    for layer in layers:
        package.add(layer, key)
    if not joined:
        return staged
    GeoPackage(target).add(scattered(3, own_crs(15))[0], table="other")
    with replacing_tables(staged, target, package.tables):
        pass
    return target


def own_crs(meridian):
    return QgsCoordinateReferenceSystem.fromProj(f"+proj=tmerc +lon_0={meridian}.1 +ellps=bessel")


def scattered(count, crs=None):
    """Short lines at Swedish coordinates, of which every seventh has no place."""
    generator = np.random.default_rng(count)
    north, east = (
        start + generator.uniform(0, 9000, (count, 1)) + generator.uniform(0, 40, (count, 2))
        for start in (6_580_000, 670_000)
    )
    north[6::7] = np.nan
    shapes = result_layer.lines(north, east)
    return ResultLayer.from_columns("lines", {"n": np.arange(count)}, shapes, crs), north, east


def as_result(layer, wkb_type=None):
    kind = layer.wkbType() if wkb_type is None else wkb_type
    return ResultLayer("things", layer.fields(), kind, layer.crs(), layer.getFeatures())


both_ways = pytest.mark.parametrize("joined", [False, True])


@both_ways
@pytest.mark.parametrize("count", [0, 1, 59, 60, 3100, 12_000])
def test_the_index_finds_what_a_search_of_all_rows_does_also_after_edits(
    tmp_path, monkeypatch, count, joined
):
    monkeypatch.setattr(spatial_index, "_MOST_WAITING", 4000)
    layer, north, east = scattered(count, own_crs(18))
    path = written(tmp_path, [layer], joined)
    assert_valid(path)

    dataset = ogr.Open(str(path), update=1)
    table = dataset.GetLayerByName("lines")
    assert table.GetSpatialRef().GetProjParm("central_meridian") == pytest.approx(18.1)
    table.SetSpatialFilterRect(0, 6_583_000, 1e6, 6_585_000)
    inside = (north.max(axis=1) >= 6_583_000) & (north.min(axis=1) <= 6_585_000)
    assert sorted(one["n"] for one in table) == np.flatnonzero(inside).tolist()
    for row in np.flatnonzero(inside)[:20].tolist():
        assert table.GetFeature(row + 1).geometry().GetPoints() == list(zip(east[row], north[row]))
    table.StartTransaction()
    for number in range(1, min(count, 300), 2):
        table.DeleteFeature(number)
    for number in range(120):
        feature = ogr.Feature(table.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(f"LINESTRING ({number} 0, 1 1)"))
        table.CreateFeature(feature)
        assert feature.GetFID() == count + number + 1
    table.CommitTransaction()
    del table, dataset
    assert_valid(path, has_true_extent=False)


def test_an_sqlite_that_guards_its_nodes_gets_the_index_row_by_row(tmp_path, monkeypatch):
    connect, refused = sqlite3.connect, []

    def guard(action, table, *_):
        if action == sqlite3.SQLITE_DELETE and table.endswith("_node") and not refused:
            refused.append(table)
            return sqlite3.SQLITE_DENY
        return sqlite3.SQLITE_OK

    def guarded(*arguments, **options):
        database = connect(*arguments, **options)
        database.set_authorizer(guard)
        return database

    with monkeypatch.context() as patch:
        patch.setattr(sqlite3, "connect", guarded)
        path = written(tmp_path, [scattered(500)[0]], joined=False)
    assert refused
    assert_valid(path)


@both_ways
def test_columns_keep_their_types_and_users_text_stays_text(tmp_path, joined):
    text, title = "'); DROP TABLE gpkg_contents; --", 'Å "x"\'; -- %s ?'
    columns = {
        'a"; b': [text, "007", "", None],
        "fid": np.array(["x", "x", "1e3", ""]),
        "real": np.array([0.1, np.nan, np.inf, -2.0]),
        "whole": np.array([2**62 + 1, 0, -1, 3]),
        "flag": np.array([True, False, True, False]),
        "empty": [None] * 4,
    }
    places = result_layer.points(np.arange(4.0), np.arange(4.0))
    layers = [
        ResultLayer.from_columns(title, columns, places),
        ResultLayer.from_columns("t", columns),
    ]
    path = written(tmp_path, layers, joined)

    for table in (title, "t"):
        rows = rows_of(f"{path}|layername={table}")
        assert [[row[name] for row in rows] for name in columns] == [
            [text, "007", None, None],
            ["x", "x", "1e3", None],
            [0.1, None, None, -2.0],
            [2**62 + 1, 0, -1, 3],
            [True, False, True, False],
            [None] * 4,
        ]
    kinds = [kind for (kind,) in ask(path, "SELECT type FROM pragma_table_info('t')")]
    assert kinds == ["INTEGER", "TEXT", "TEXT", "REAL", "INTEGER", "BOOLEAN", "TEXT"]
    assert ask(path, "SELECT rtreecheck(?)", f"rtree_{title}_geom") == [("ok",)]


@both_ways
def test_features_are_stored_as_qgis_itself_stores_them(tmp_path, joined):
    kinds = ("integer", "long", "double", "string(9)", "date", "time", "datetime", "binary", "bool")
    fields = "&".join(f"field=f{number}:{kind}" for number, kind in enumerate(kinds))
    layer = QgsVectorLayer(f"MultiPolygonZ?crs={SWEREF}&{fields}", "things", "memory")
    day, time = QDate(1987, 3, 4), QTime(5, 6, 7)
    moment = QDateTime(day, QTime(5, 6, 7, 80), Qt.TimeSpec.UTC)
    for values, wkt in (
        (
            [1, 2**40, 0.1, "å", day, time, moment, QByteArray(b"\0\xff"), True],
            "Z ((0 0 1, 1 0 2, 1 1 3, 0 0 1))",
        ),
        ([0, -1, -0.0, "", None, None, None, None, False], "((0 0, 5 0, 5 5, 0 0))"),
        ([None] * 9, ""),
    ):
        feature = QgsFeature(layer.fields())
        feature.setAttributes(values)
        feature.setGeometry(QgsGeometry.fromWkt(wkt and f"Polygon{wkt}"))
        assert layer.dataProvider().addFeature(feature)
    theirs, options = tmp_path / "things.gpkg", QgsVectorFileWriter.SaveVectorOptions()
    context = QgsCoordinateTransformContext()
    QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(theirs), context, options)
    ours = written(tmp_path, [as_result(layer)], joined)

    assert_valid(ours)
    for question in (
        "PRAGMA table_info(things)",
        "SELECT * FROM gpkg_geometry_columns WHERE table_name = 'things'",
        "SELECT fid, f0, f1, f2, f3, f4, f5, substr(f6, 1, 19), f7, f8 FROM things",
    ):
        assert ask(ours, question) == ask(theirs, question)
    assert ask(ours, "SELECT f6 FROM things")[0] == ("1987-03-04T05:06:07.080Z",)
    found, expected = (
        [row["geometry"].asWkt() for row in rows_of(f"{path}|layername=things")]
        for path in (ours, theirs)
    )
    # Where there is no geometry, QGIS makes up an empty one.
    assert found == [*expected[:2], ""]


@both_ways
@pytest.mark.parametrize("repeats", [1, 9])
def test_mixed_empty_and_curved_geometries_are_declared_and_come_back(tmp_path, joined, repeats):
    texts = repeats * [
        "POINT (1 2)",
        "POINT EMPTY",
        "POINT ZM (1 2 3 4)",
        "LINESTRING M (0 0 7,5 9 8)",
        "LINESTRING Z (0 0 7,5 9 8)",
        "LINESTRING EMPTY",
        "POLYGON ((0 0,9 0,9 9,0 0),(5 1,8 1,8 2,5 1))",
        "MULTIPOLYGON (((0 0,9 0,9 9,0 0)),((20 1,28 1,28 2,20 1)))",
        "CIRCULARSTRING (0 0,1 30,2 0)",
        "GEOMETRYCOLLECTION (POINT (4 6),COMPOUNDCURVE ((0 0,1 1)))",
    ]
    wkb = [bytes(ogr.CreateGeometryFromWkt(text).ExportToIsoWkb(ogr.wkbNDR)) for text in texts]
    # This one has the older code for Z.
    wkb[4] = bytes(ogr.CreateGeometryFromWkt(texts[4]).ExportToWkb(ogr.wkbNDR))
    shapes = Shapes(QgsWkbTypes.Type.Unknown, wkb)
    path = written(tmp_path, [ResultLayer.from_columns("all", {"wkt": texts}, shapes)], joined)

    assert_valid(path)
    dataset = ogr.Open(str(path))
    assert [one.geometry().ExportToIsoWkt() for one in dataset.GetLayerByName("all")] == texts
    flagged = [
        (text, bool(blob[3] & 16)) for text, blob in ask(path, 'SELECT wkt, geom FROM "all"')
    ]
    assert flagged == [(text, "EMPTY" in text) for text in texts]
    assert ask(path, "SELECT z, m FROM gpkg_geometry_columns WHERE table_name = 'all'") == [(2, 2)]


def test_row_ids_are_kept_filled_in_where_they_lack_and_never_merged(tmp_path):
    layer = make_layer([{"fid": n, "wkt": "Point (1 2)"} for n in (70, None, 5)], "Point")
    path = written(tmp_path, [as_result(layer)], joined=True, key="fid")
    assert ask(path, "SELECT fid FROM things") == [(5,), (70,), (71,)]
    assert_valid(path)
    with pytest.raises(InputError, match="Cannot write 'things'.*UNIQUE"):
        GeoPackage(tmp_path / "twice.gpkg").add(as_result(make_layer([{"fid": 1}] * 2)), "fid")


def test_a_layer_from_a_geopackage_gains_no_second_row_id(tmp_path):
    model, first, second = model_file(tmp_path), tmp_path / "a.gpkg", tmp_path / "b.gpkg"
    run("transform_layer", INPUT=near_origin("Point (3 4)"), MODEL=model, OUTPUT=str(first))
    run("transform_layer", INPUT=str(first), MODEL=model, INVERSE=True, OUTPUT=str(second))
    assert ask(second, "PRAGMA table_info(b)") == ask(first, "PRAGMA table_info(a)")


def test_an_adjustment_written_twice_is_valid_and_keeps_the_users_own_style(tmp_path):
    inputs, path = layers_of(*triangle_network(4)), tmp_path / "all.gpkg"
    sinks = {name: TABLE.format(path, name) for name in SINKS}
    source = run("adjust_network", **inputs, **sinks)["OUT_POINTS"]
    assert_valid(path)
    QgsVectorLayer(source).saveStyleToDatabase("Mine", "", True, "")
    run("adjust_network", **inputs, **sinks)

    assert_valid(path)
    styles = "SELECT styleName, useAsDefault FROM layer_styles WHERE f_table_name = 'OUT_POINTS'"
    assert sorted(ask(path, styles)) == [("By role", 1), ("Mine", 0)]
    assert gdal.OpenEx(str(path)).GetLayerCount() == 5


def test_a_file_with_a_dot_in_its_name_is_replaced_rather_than_given_a_second_table(tmp_path):
    inputs, path = layers_of(*triangle_network(3)), tmp_path / "net v1.2.gpkg"
    for _ in range(2):
        run("adjust_network", **inputs, OUT_POINTS=str(path))
    assert ask(path, "SELECT table_name FROM gpkg_geometry_columns") == [("net v1",)]
