"""Heights, coordinates and angles that live in fields, and the record that guards them."""

import json
import math
import re
from dataclasses import replace

import numpy as np
import pytest
from osgeo import ogr
from pyproj import Geod, Proj, Transformer
from qgis.core import (
    QgsAuxiliaryLayer,
    QgsCategorizedSymbolRenderer,
    QgsGeometryGeneratorSymbolLayer,
    QgsLinePatternFillSymbolLayer,
    QgsPalLayerSettings,
    QgsProcessingException,
    QgsProject,
    QgsProperty,
    QgsRuleBasedLabeling,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtXml import QDomDocument
from scipy.ndimage import gaussian_filter

from stomnat.engine.transform import FitMethod, Interpolation
from stomnat.plugin.conversion.fields import GeoFields
from stomnat.plugin.conversion.style_fields import fields_in_style
from stomnat.plugin.host.compat import make_field
from stomnat.plugin.styles import symbols
from support.control_points import lattice, named
from support.layers import make_layer, rows_of, run
from support.old_maps import (
    CORNERS,
    RISE,
    TURN,
    converted,
    field,
    first_row,
    height_model,
    new_place,
    one_table,
    read,
    rendered,
)
from support.transformation_layers import Log, model_file, point_layer

LABEL = QgsPalLayerSettings.Property
SQUARE = "Polygon ((100 100, 100 300, 300 300, 300 100, 100 100))"


def column(path, name):
    return [row[name] for row in read(path).values()]


def wells(**columns):
    rows = [dict(zip(columns, row), wkt="PointZ (100 200 31.5)") for row in zip(*columns.values())]
    return make_layer(rows, "PointZ", name="wells")


def test_heights_rise_in_real_integer_and_text_fields_and_markers_stay(height):
    layer = wells(
        cover=[31.5, -999.0, None, 0.0, 31500.0],
        whole=[30, -999, None, 0, 1],
        text=["+29,15", "-999", "", "28", "okänd"],
    )
    new, log = converted([layer], height, HEIGHT_FIELDS="Cover, whole,text", NO_HEIGHT=0)
    assert column(new, "cover") == pytest.approx([31.85, -999, None, 0, 31500])
    assert column(new, "whole") == pytest.approx([30.35, -999, None, 0, 1.35])
    assert column(new, "text") == ["+29,500", "-999", "", "28,350", "okänd"]
    assert log.warned("text is left", "ids: 5.") and log.warned("cover is left", "ids: 5.")
    assert log.warned("now hold decimals", "whole") and len(log.warnings) == 3


@pytest.mark.parametrize("densify", [None, 1])
def test_a_z_that_is_a_marker_stays(height, densify):
    layer = make_layer([{"wkt": "LineStringZ (0 0 -999, 9 9 12, 700 9 0)"}], "LineStringZ")
    for marker, last in ((None, RISE), (0, 0)):
        new, _ = converted([layer], height, NO_HEIGHT=marker, DENSIFY=densify)
        assert [z for *_, z in first_row(new)["points"]] == pytest.approx([-999, 12 + RISE, last])


def test_a_vertex_added_beside_a_marker_is_one_and_a_huge_z_is_named(tmp_path):
    source = np.column_stack([[*CORNERS, [400, 400]], np.zeros(5)])
    peaked = named(source, source + np.outer([0, 0, 0, 0, 1], [0, 0, 0.1]))
    model = model_file(tmp_path, peaked, Interpolation.TRIANGLES, FitMethod.HEIGHT_SHIFT)
    lines = ["(0 400 -999, 800 400 0)", "(0 400 12000, 1 400 13000)", "(0 400 5, 800 400 7)"]
    layer = make_layer([{"wkt": f"LineStringZ {line}"} for line in lines], "LineStringZ")
    new, log = converted([layer], model, DENSIFY=1, NO_HEIGHT=0)
    marked, huge, sound = ([z for *_, z in points] for points in column(new, "points"))
    assert len(marked) > 2 and marked == [-999] * (len(marked) - 1) + [0]
    assert huge == [12000, 13000] and log.warned("too large", "ids: 2.")
    assert sound[len(sound) // 2] == pytest.approx(6.1, abs=0.01)


def test_contours_and_tables_get_the_change_of_height_at_their_own_place(tmp_path):
    source = np.column_stack([CORNERS, np.zeros(4)])
    tilted = named(source, source + np.outer(CORNERS[:, 1] / 1000, [0, 0, 1]))
    model = model_file(tmp_path, tilted, Interpolation.NONE, FitMethod.HEIGHT_PLANE)
    contours = make_layer([{"level": 15, "wkt": "LineString (200 0, 200 500)"}], "LineString")
    listed = make_layer([{"level": 15.0, "e": 600.0, "n": 9.0}], name="listed")
    nowhere = make_layer([{"level": 15.0}], name="nowhere")
    options = {"HEIGHT_FIELDS": "level", "COORDINATE_FIELDS": "e:n"}
    new, log = converted([contours, listed, nowhere], model, **options)
    levels = [first_row(new, name)["level"] for name in ("input", "listed", "nowhere")]
    assert levels == pytest.approx([15.2, 15.6, 15])
    assert log.warned("nowhere", "cannot be converted: level")


def test_coordinates_move_unless_they_are_missing_or_far_away(tmp_path, plane):
    single = [field(name, ogr.OFTReal, SubType=ogr.OFSTFloat32) for name in "ab"]
    values = [(102.5, 203.25), (None, None), (-999.0, -999.0), (5.0, None), (141e3, 6571e3)]
    rows = [{"wkt": "POINT (100 200)", "a": a, "b": b} for a, b in values]
    path = one_table(tmp_path / "a.gpkg", rows, fields=single)
    new, log = converted([path], plane, COORDINATE_FIELDS="a:b")
    moved = list(zip(column(new, "a"), column(new, "b")))
    assert moved[0] == pytest.approx(new_place(102.5, 203.25), abs=1e-6) and moved[1:] == values[1:]
    assert log.warned("a is left", "ids: 4, 5.")
    assert converted([path], plane, COORDINATE_FIELDS="b:a")[1].warned("the other way round")


@pytest.mark.parametrize(
    ("options", "old", "new"),
    [
        ({"ANGLE_FIELDS": "a"}, [30.0, 355.0, -90.0, None], [42, 7, -78, None]),
        ({"ANGLE_FIELDS": "a:gon"}, [0, 399], [TURN / 0.9, TURN / 0.9 - 1]),
        ({"ANGLE_FIELDS": "a", "ANGLE_SENSE": 1}, [30.0, 2.0], [18, 350]),
        ({"ANGLE_FIELDS": "a:ccw", "ANGLE_UNIT": 2}, [1.0], [1 - math.radians(TURN)]),
    ],
)
def test_angles_turn_in_their_own_unit_and_sense(plane, options, old, new):
    path, _ = converted([wells(a=old)], plane, **options)
    assert column(path, "a") == pytest.approx(new, abs=1e-6)
    back, _ = converted([path], plane, "back.gpkg", INVERSE=True, **options)
    assert column(back, "a") == pytest.approx(old, abs=1e-6)


@pytest.mark.parametrize("old", ["EPSG:3006", "EPSG:4619"])
def test_an_angle_follows_the_meridian_convergence_at_its_feature(tmp_path, old):
    def places(crs, degrees):
        east, north = Transformer.from_crs(4619, crs, always_xy=True).transform(*degrees.T[::-1])
        return np.column_stack([north, east])

    corners, inside = lattice(2, 2, 2) + np.array([58, 17]), np.array([[58.2, 17.1], [59.9, 18.8]])
    control = {
        name: point_layer("ABCD", places(crs, corners), crs)
        for name, crs in (("SOURCE", old), ("TARGET", "EPSG:3011"))
    }
    model = run("fit_transformation", **control, REPROJECT=True, MODEL=str(tmp_path / "m.json"))
    rows = [{"a": 100.0, "wkt": f"Point ({e} {n})"} for n, e in places(old, inside)]
    new, _ = converted([make_layer(rows, "Point", old)], model["MODEL"], ANGLE_FIELDS="a")

    def convergence(crs):
        return np.array(Proj(crs).get_factors(*inside.T[::-1]).meridian_convergence)

    turn = (convergence(old) if old == "EPSG:3006" else 0) - convergence("EPSG:3011")
    assert column(new, "a") == pytest.approx(100 + turn, abs=1e-4)


def test_fields_that_are_misnamed_are_not_passed_over(plane):
    layer = wells(cover=[1.0])
    log = converted([layer], plane, HEIGHT_FIELDS="cover", ANGLE_FIELDS="vinkle")[1]
    assert log.warned("No layer has", "vinkle") and log.warned("does not change", "cover")
    for options, message in (
        ({"COORDINATE_FIELDS": "x, y"}, "east:north"),
        ({"ANGLE_FIELDS": "a:grad"}, "a:grad"),
        ({"ANGLE_FIELDS": "a", "HEIGHT_FIELDS": "A"}, "named twice"),
    ):
        with pytest.raises(QgsProcessingException, match=message):
            converted([layer], plane, **options)


def test_look_alikes_are_found_by_name_and_by_value(plane, height):
    layer = wells(
        POINT_X=[7.0], kol7=["200,4"], TextVinkel=[3.0], shape=["POINT (1 2)"], LockHöjd=[1.0],
        kol9=[29.75], year=[1974], diameter=[160], xylem=[0.3], level_of_care=["high"],
    )  # fmt: skip
    assert [text.split(": ")[-1] for text in converted([layer], plane)[1].warnings] == [
        "POINT_X, kol7.",
        "TextVinkel.",
        "shape.",
    ]
    assert converted([layer], height)[1].warned("heights", ": LockHöjd, kol9.")


def labels(**properties):
    settings = QgsPalLayerSettings()
    for key, text in properties.items():
        made = QgsProperty.fromField if text.isidentifier() else QgsProperty.fromExpression
        settings.dataDefinedProperties().setProperty(getattr(LABEL, key), made(text))
    return settings


def found_in(layer):
    document = QDomDocument()
    layer.exportNamedStyle(document)
    return fields_in_style(document.toString())


@pytest.mark.parametrize(
    ("expression", "unit"),
    [
        ("v", 1),
        ('360 - "v"', -1),
        ('coalesce("v", 0) * 0.9 - 90', 0.9),
        ('(450 - degrees("v")) % 360', -180 / math.pi),
        ('"v" + "w"', None),
        ('if("v" > 180, "v" - 180, "v")', None),
    ],
)
def test_an_angle_in_a_style_gives_its_unit_and_sense_or_is_named(expression, unit):
    layer = wells(v=[1.0], w=[1.0])
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels(LabelRotation=expression)))
    fields, problems = found_in(layer)
    assert dict(fields.angles) == ({"v": pytest.approx(unit)} if unit else {})
    assert [expression in text for text in problems] == [True] * (not unit)


def test_what_follows_the_geometry_needs_no_conversion():
    layer, arrow = make_layer([{"v": 1.0}], "LineString"), symbols.arrow("red")
    arrow.symbolLayer(1).subSymbol().setDataDefinedAngle(QgsProperty.fromField("v"))
    layer.renderer().setSymbol(arrow)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels(PositionX="$x + 2", PositionY="$y")))
    assert found_in(layer) == (GeoFields(), [])


def test_hatching_that_follows_a_wall_still_does(plane):
    layer, hatching = (
        make_layer([{"v": 30.0, "wkt": SQUARE}], "Polygon"),
        QgsLinePatternFillSymbolLayer(),
    )
    hatching.setDataDefinedProperty(hatching.Property.PropertyLineAngle, QgsProperty.fromField("v"))
    layer.renderer().symbol().changeSymbolLayer(0, hatching)

    def slope(layer, centre):
        down, right = np.gradient(gaussian_filter(rendered(layer, centre, 50)[..., 0] * 1.0, 2))
        return np.degrees(np.angle(((down + 1j * right) ** 2).sum())) / 2

    new = QgsVectorLayer(converted([layer], plane)[0])
    assert slope(layer, (200, 200)) == pytest.approx(30, abs=1)
    assert slope(new, new_place(200, 200)) == pytest.approx(30 - TURN, abs=1)


def test_a_generated_geometry_that_a_field_turns_is_named():
    layer, text = wells(v=[1.0]), 'make_line($geometry, project($geometry, 5, radians("v")))'
    generator = QgsGeometryGeneratorSymbolLayer.create({"geometryModifier": text})
    layer.renderer().symbol().changeSymbolLayer(0, generator)
    assert [text in problem for problem in found_in(layer)[1]] == [True]


def test_the_largest_shift_of_a_model_in_degrees_is_in_metres(tmp_path):
    corners = [[east, north, east + 0.002, north + 0.001] for north, east in lattice(2, 2, 1) + 60]
    tin = {
        "file_type": "triangulation_file",
        "format_version": "1.0",
        "input_crs": "EPSG:4273",
        "output_crs": "EPSG:4258",
        "transformed_components": ["horizontal"],
        "vertices_columns": ["source_x", "source_y", "target_x", "target_y"],
        "triangles_columns": ["idx_vertex1", "idx_vertex2", "idx_vertex3"],
        "vertices": np.array(corners, dtype=float).tolist(),
        "triangles": [[0, 1, 2], [1, 2, 3]],
    }
    (tmp_path / "tin.json").write_text(json.dumps(tin))
    layer = make_layer([{"wkt": "Point (60.2 60.3)"}], "Point", "EPSG:4273")
    _, log = converted([layer], str(tmp_path / "tin.json"))
    shift = float(re.search(r"Largest shift: ([\d.]+) m", log.textLog())[1])
    assert shift == pytest.approx(Geod(ellps="GRS80").inv(60.2, 60.3, 60.202, 60.301)[2], abs=0.01)


def test_a_position_that_falls_back_on_the_features_own_is_found():
    layer = wells(a=[1.0], b=[1.0])
    own = labels(PositionX='coalesce("a", $x)', PositionY="coalesce(b, y(centroid($geometry)))")
    layer.setLabeling(QgsVectorLayerSimpleLabeling(own))
    assert found_in(layer) == (GeoFields(coordinates=(("a", "b"),)), [])


def test_a_style_from_qgis_2_is_understood():
    old = """<qgis version="2.18.0"><labeling type="simple"/><customproperties>
        <property key="labeling" value="pal"/><property key="labeling/enabled" value="true"/>
        <property key="labeling/dataDefined/PositionX" value="1~~0~~~~a"/>
        <property key="labeling/dataDefined/PositionY" value="1~~0~~~~b"/>
        </customproperties></qgis>"""
    assert fields_in_style(old) == (replace(GeoFields(), coordinates=(("a", "b"),)), [])


def test_the_fields_of_every_stored_style_are_converted_unasked(tmp_path, plane):
    row = {"wkt": "POINT (100 200)", "a": 103.0, "b": 204.0, "c": 50.0, "d": 50.0, "f": 50.0}
    path = one_table(tmp_path / "a.gpkg", [row])
    layer, root = QgsVectorLayer(path), QgsRuleBasedLabeling.Rule(None)
    layer.renderer().symbol().setDataDefinedAngle(QgsProperty.fromField("c"))
    layer.saveStyleToDatabase("symbols", "", True, "")
    for own in (
        labels(PositionX="a", PositionY="b", LabelRotation='-"d"'),
        labels(LabelRotation='sqrt("f")'),
    ):
        root.appendChild(QgsRuleBasedLabeling.Rule(own))
    layer.setLabeling(QgsRuleBasedLabeling(root))
    layer.saveStyleToDatabase("labels", "", False, "")
    new, log = converted([path], plane)
    values = [first_row(new)[name] for name in "abcdf"]
    assert values == pytest.approx([*new_place(103, 204), 50 + TURN, 50 - TURN, 50], abs=1e-6)
    assert len(log.warnings) == 1 and log.warned('sqrt("f")', "cannot be converted")


def test_a_label_that_was_moved_by_hand_stays_by_its_feature(tmp_path, plane):
    path, project = one_table(tmp_path / "a.gpkg", [{"wkt": "POINT (100 200)"}] * 2), QgsProject()
    layer = project.addMapLayer(QgsVectorLayer(path, "a"))
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels()))
    layer.setAuxiliaryLayer(
        project.auxiliaryStorage().createAuxiliaryLayer(make_field("fid", int), layer)
    )
    keys = (LABEL.PositionX, LABEL.PositionY, LABEL.LabelRotation)
    positions = [QgsAuxiliaryLayer.createProperty(key, layer) for key in keys]
    layer.startEditing()
    for at, value in zip(positions, (110.0, 190.0, 20.0)):
        layer.changeAttributeValue(2, at, value)
    layer.commitChanges()
    result = QgsVectorLayer(converted([layer], plane)[0])
    settings = result.labeling().settings()
    properties = settings.dataDefinedProperties()
    values = [[row[properties.property(key).field()] for key in keys] for row in rows_of(result)]
    assert values[0] == [None] * 3
    assert values[1] == pytest.approx([*new_place(110, 190), 20 + TURN], abs=1e-6)


@pytest.mark.parametrize("output", ["once.gpkg", "shared.gpkg", "once.shp", "memory:"])
def test_heights_are_not_raised_twice(tmp_path, height, output):
    one_table(tmp_path / "other.gpkg", [{"wkt": "POINT (1 2)"}])
    (tmp_path / "other.gpkg").rename(tmp_path / "shared.gpkg")
    output = output if output == "memory:" else str(tmp_path / output)
    once = run("transform_layer", INPUT=wells(n=[1]), MODEL=height, OUTPUT=output)["OUTPUT"]
    once = once if isinstance(once, str) else QgsProject.instance().addMapLayer(once).id()
    refitted = height_model(tmp_path, RISE + 0.01, "refitted.json")
    for model, message in ((height, "by this model"), (refitted, r"\+0.350 m")):
        with pytest.raises(QgsProcessingException, match=f"converted already.*{message}"):
            converted([once], model, IGNORE_CRS=True)
    new, log = converted([once], height, CONVERT_AGAIN=True)
    assert first_row(new)["points"][0][2] == pytest.approx(31.5 + 2 * RISE)
    assert log.warned("changed before")
    QgsProject.instance().clear()


def test_the_record_survives_further_conversions_and_an_inverse_undoes_it(tmp_path, height, plane):
    raised, _ = converted([wells(n=[1])], height, "raised.gpkg")
    moved, _ = converted([raised], plane, "moved.gpkg")
    assert first_row(moved)["points"][0] == pytest.approx((*new_place(100, 200), 31.5 + RISE))
    places = np.array([new_place(east, north)[::-1] for north, east in CORNERS])
    with pytest.raises(QgsProcessingException, match="its heights were changed"):
        converted([moved], height_model(tmp_path, name="there.json", places=places))
    back, _ = converted([moved], plane, "back.gpkg", INVERSE=True)
    lowered, _ = converted([back], height, "lowered.gpkg", INVERSE=True)
    assert first_row(lowered)["points"][0] == pytest.approx((100, 200, 31.5))
    log = Log()
    again = run("transform_layer", log, INPUT=lowered, MODEL=height, OUTPUT="memory:")["OUTPUT"]
    assert rows_of(again)[0]["geometry"].get().z() == pytest.approx(31.5 + RISE)
    assert log.warnings == []


def test_a_misspelt_height_field_is_named_although_nothing_could_be_converted(tmp_path, height):
    old, log = one_table(tmp_path / "old.gpkg", [{"wkt": "POINT (5 5)", "level": 3.0}]), Log()
    with pytest.raises(QgsProcessingException, match="has no Z values"):
        run("transform_layer", log, INPUT=old, MODEL=height, HEIGHT_FIELDS="levl")
    assert log.warned("levl", "Check their spelling")


def test_classes_of_a_converted_height_are_named(tmp_path, height):
    contours = make_layer([{"wkt": "LineString (5 5, 9 9)", "level": 10.0}], "LineString")
    contours.setRenderer(QgsCategorizedSymbolRenderer('"level" % 5', []))
    _, log = converted([contours], height, HEIGHT_FIELDS="level")
    assert log.warned("chooses features", '"level" % 5')
