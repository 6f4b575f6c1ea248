"""Drawings and mixed layers, judged by the picture that the output's own style gives."""

from pathlib import Path

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import QgsProcessingException, QgsVectorLayer

from support.layers import rows_of, run
from support.old_maps import TURN, converted, first_row, new_place, one_table, rendered

DXF = """0 SECTION 2 ENTITIES 0 LINE 8 ROAD 62 5 10 280 20 390 11 330 21 390
0 TEXT 8 NAMES 62 1 10 300 20 400 40 3 1 HHHHHHHH 50 40 72 2 11 318 21 415
0 ENDSEC 0 EOF"""
MIF = """Version 300
Charset "WindowsLatin1"
CoordSys NonEarth Units "m" Bounds (0,0) (1000,1000)
Columns 1
  number Integer
Data
Line 280 390 330 390
  Pen (2,2,255)
Text "{}"
  300 400 325 404.35
  Font ("Arial",0,0,16711680)
  Angle 40
"""


def drawing(folder, kind, text="HHHHHHHH"):
    content = (
        "\n".join(DXF.split()).replace("HHHHHHHH", text) if kind == "dxf" else MIF.format(text)
    )
    (folder / f"plan.{kind}").write_text(content + "\n", "cp1252")
    (folder / "plan.mid").write_text("1\n2\n")
    return str(folder / f"plan.{kind}")


@pytest.mark.parametrize("as_layer", [False, True])
@pytest.mark.parametrize("kind", ["dxf", "mif"])
def test_a_text_keeps_its_size_and_colour_and_turns_with_the_map(tmp_path, plane, kind, as_layer):
    path = drawing(tmp_path, kind)
    new, _ = converted([QgsVectorLayer(path, "plan") if as_layer else path], plane)
    layer = QgsVectorLayer(new)
    anchor = layer.getFeature(max(layer.allFeatureIds())).geometry().asPoint()
    red, green, blue = rendered(layer, anchor, 40, 800).transpose(2, 0, 1)
    assert ((blue > 200) & (red < 150)).sum() > 300
    rows, columns = np.nonzero((red > 200) & (green < 100))
    ink = ((columns - 399.5) - 1j * (rows - 399.5)) / 10 * np.exp(-1j * np.radians(40 - TURN))
    # Turned back, the capitals stand on a level line from the anchor, and are 3 m high.
    assert (ink.imag.min(), ink.imag.max()) == pytest.approx((0, 3), abs=0.3)
    assert 0 < ink.real.min() < 1 and ink.real.max() > 18


@pytest.mark.parametrize("kind", ["dxf", "mif"])
def test_a_text_keeps_its_letters(tmp_path, plane, kind):
    new, _ = converted([drawing(tmp_path, kind, "Ängen (1:4), norr")], plane)
    layer = QgsVectorLayer(new)
    assert "Ängen (1:4), norr" in [one["text_string"] for one in layer.getFeatures()]


def test_a_drawing_that_begins_with_a_block_is_drawn(tmp_path, plane):
    codes = """0 SECTION 2 HEADER 0 ENDSEC 0 SECTION 2 BLOCKS 0 BLOCK 2 WELL 0 POINT 10 0 20 0
        0 LINE 10 -5 20 30 11 5 21 30 0 ENDBLK 0 ENDSEC 0 SECTION 2 ENTITIES
        0 INSERT 2 WELL 10 100 20 100 0 LINE 10 295 20 100 11 305 21 100 0 ENDSEC 0 EOF"""
    (tmp_path / "a.dxf").write_text("\n".join(codes.split()) + "\n")
    new, log = converted([tmp_path / "a.dxf"], plane)
    for place in ((100, 100), (100, 130), (300, 100)):
        assert rendered(QgsVectorLayer(new), new_place(*place), 8, 100).min() < 150, place
    assert log.warned("new ids")
    rows = [{"wkt": "GEOMETRYCOLLECTION (POINT (4 1))"}]
    path = one_table(tmp_path / "a.gpkg", rows, ogr.wkbUnknown)
    assert converted([path], plane, "b.gpkg")[1].warned("is a collection")


def test_every_kind_of_geometry_in_one_table_is_drawn(tmp_path, plane):
    shapes = {
        (100, 100): "POLYGON ((95 95, 105 95, 100 108, 95 95))",
        (200, 100): "LINESTRING (190 100, 210 100)",
        (300, 100): "POINT (300 100)",
        (400, 100): "GEOMETRYCOLLECTION (POINT (400 100), LINESTRING (490 100, 510 100))",
    }
    rows = [{"wkt": wkt} for wkt in shapes.values()]
    new, _ = converted([one_table(tmp_path / "a.gpkg", rows, ogr.wkbUnknown)], plane)
    for place in (*shapes, (500, 100)):
        assert rendered(QgsVectorLayer(new), new_place(*place), 20, 100).min() < 150, place
    only_lines = QgsVectorLayer(f"{new}|layername=a|geometrytype=LineString")
    assert only_lines.renderer().type() == "RuleRenderer"
    assert first_row(new).keys() == {"points"}


def test_a_temporary_output_holds_both_the_line_and_the_text_of_a_drawing(tmp_path, plane):
    path = drawing(tmp_path, "mif")
    new = run("transform_layer", INPUT=path, MODEL=plane, OUTPUT="TEMPORARY_OUTPUT")
    line, text = rows_of(new["OUTPUT"])
    start = line["geometry"].vertexAt(0)
    assert (start.x(), start.y()) == pytest.approx(new_place(280, 390), abs=1e-6, rel=0)
    assert text["text_string"] == "HHHHHHHH" and text["geometry"].asWkt().startswith("Point")


def test_entities_that_gdal_passes_over_are_counted(tmp_path, plane):
    ray = "0 RAY 5 {} 10 300 20 400 11 1 21 0 "
    codes = DXF.replace("0 LINE", f"{ray.format('A1')}{ray.format('A2')}0 LINE 5 A3")
    (tmp_path / "rays.dxf").write_text("\n".join(codes.split()) + "\n")
    _, log = converted([tmp_path / "rays.dxf"], plane)
    assert log.warned("left out: 2 RAY.")


def test_a_drawing_whose_heights_are_raised_is_not_raised_again_as_a_layer(tmp_path, height):
    pytest.importorskip("ezdxf", "1.4")
    codes = DXF.replace("20 390", "20 390 30 12")
    (tmp_path / "old.dxf").write_text("\n".join(codes.split()) + "\n")
    files = {"INPUT": str(tmp_path / "old.dxf"), "OUTPUT": str(tmp_path / "raised.dxf")}
    run("transform_drawing", MODEL=height, **files)
    with pytest.raises(QgsProcessingException, match="converted already, by this model"):
        converted([files["OUTPUT"]], height)


@pytest.mark.parametrize("as_layer", [False, True])
def test_a_mif_that_ends_between_two_features_is_refused(tmp_path, plane, as_layer):
    path = Path(drawing(tmp_path, "mif"))
    path.write_text(path.read_text().partition("Text")[0])
    with pytest.raises(QgsProcessingException, match="2 rows.*ends after 1"):
        converted([QgsVectorLayer(str(path), "plan") if as_layer else str(path)], plane)


def test_a_line_break_in_a_text_and_an_empty_last_line_are_no_rows_of_a_mid(tmp_path, plane):
    path = Path(drawing(tmp_path, "mif"))
    path.write_text(path.read_text().replace("number Integer", "note Char(20)"))
    path.with_suffix(".mid").write_bytes(b'"two\r\nlines"\r\n"a ""b"""\r\n\r\n\x1a')
    assert QgsVectorLayer(converted([str(path)], plane)[0]).featureCount() == 2
