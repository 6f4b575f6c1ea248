"""transform_drawing, against the true relation and where points land."""

import codecs
import sys

import ezdxf
import numpy as np
import pytest
from osgeo import ogr
from qgis.core import QgsProcessingException

from stomnat.engine.transform import Interpolation, Systems
from support.control_points import model_of, named
from support.drawings import apart, converted, converted_file, outlines, places, town_plan
from support.layers import run
from support.rasters import PLACES, bending, rise_at, rising, saved, to_new, turning
from support.relations import GERMANY, installed_grid, relation_file
from support.transformation_layers import Log

BENT = bending(0.05)
BARE = (
    "0 SECTION 2 HEADER 9 $ACADVER 1 AC1009 {header} 0 ENDSEC 0 SECTION 2 ENTITIES "
    "0 TEXT 8 NAMN 62 1 10 500 20 500 40 2.5 1 Åsavägen 50 30 "
    "0 LINE 8 HUS 10 100.123456789 20 100 11 900 21 900 {more} 0 ENDSEC 0 EOF"
)


def bare(folder, header="", more="", encoding="cp1252", newline="\n"):
    words = BARE.format(header=header, more=more).split()
    (folder / "old.dxf").write_bytes((newline.join(words) + newline).encode(encoding))
    return folder / "old.dxf"


def the(document, query):
    return document.modelspace().query(query).first


def lands(new, old, move=BENT.forward):
    return places(new) == pytest.approx(move(places(old)), abs=1e-6, rel=0)


@pytest.mark.parametrize("version", ["R2000", "R2018"])
@pytest.mark.parametrize("bent", [False, True])
def test_every_kind_stays_what_it_is_and_is_drawn_where_it_should(tmp_path, version, bent):
    log, model = Log(), saved(tmp_path, BENT) if bent else turning(tmp_path)
    new = converted(town_plan(version), tmp_path, model, log)
    old = ezdxf.readfile(tmp_path / "old.dxf")
    assert new.dxfversion == old.dxfversion and not new.audit().has_errors
    assert len(new.modelspace()) == len(old.modelspace())
    for before, after in zip(old.modelspace(), new.modelspace()):
        for name in ("handle", "layer", "color"):
            assert after.dxf.get(name) == before.dxf.get(name)
        # Lines and rigid things cannot follow the 5 cm bends, and ezdxf's arcs are Béziers.
        expected = (BENT.forward if bent else to_new)(outlines(before))
        assert apart(outlines(after), expected) < (0.12 if bent else 0.03), before
    assert not log.warned("cannot be converted") and not log.warned("left out")
    assert log.warned("plan.png")


def test_what_met_still_meets_at_the_point_that_the_model_gives(tmp_path):
    new = converted(town_plan(), tmp_path, saved(tmp_path, BENT))
    (arc, mirrored), ellipse = new.modelspace().query("ARC"), the(new, "ELLIPSE")
    dimension, leader = the(new, "DIMENSION"), the(new, "MULTILEADER").context.leaders[0]
    corner = [the(new, "LINE").dxf.end, arc.start_point, dimension.dxf.defpoint3]
    assert lands([*corner, the(new, "LEADER").vertices[0]], [(400, 100)] * 4)
    joint = [arc.end_point, ellipse.end_point, leader.lines[0].vertices[0]]
    assert lands(joint, [(500, 200)] * 3)
    assert lands([mirrored.start_point, mirrored.end_point], [(600, 100), (500, 200)])
    assert lands([ellipse.start_point, the(new, "SPLINE").control_points[0]], [(600, 250)] * 2)
    middle = BENT.forward(np.array([[200 - 100 / 2**0.5, 400 + 100 / 2**0.5]]))
    assert np.hypot(*(middle - places([arc.dxf.center]))[0]) == pytest.approx(
        arc.dxf.radius, abs=1e-6
    )
    hatch, outline = the(new, "HATCH"), the(new, "LWPOLYLINE")
    assert np.array_equal(hatch.paths[0].vertices, outline.get_points("xyb"))
    assert hatch.dxf.associative and hatch.paths[0].source_boundary_objects == [outline.dxf.handle]
    assert lands([the(new, "POINT").get_xdata("ACAD")[0].value], [(310, 710)])


def test_texts_and_symbols_keep_their_size_where_the_model_stretches(tmp_path):
    old = town_plan()
    new = converted(old, tmp_path, saved(tmp_path, BENT))
    text, symbol = the(new, "TEXT").dxf, the(new, "INSERT")
    assert lands([text.insert, symbol.dxf.insert], [(500, 500), (300, 700)])
    assert (text.height, text.width, text.oblique, the(new, "MTEXT").dxf.char_height) == (
        2.5,
        1,
        0,
        3,
    )
    assert (symbol.dxf.xscale, symbol.dxf.yscale, symbol.get_attrib_text("NR")) == (1, 1, "Å1")
    assert symbol.attribs[0].dxf.insert.distance(symbol.dxf.insert) == pytest.approx(
        8**0.5, abs=1e-8
    )
    assert [one.dxfattribs() for one in new.blocks["BRUNN"].query("LINE CIRCLE")] == [
        one.dxfattribs()
        for one in ezdxf.readfile(old.filename).blocks["BRUNN"].query("LINE CIRCLE")
    ]


def test_all_that_has_an_angle_turns_with_the_map(tmp_path):
    new = converted(town_plan(), tmp_path, turning(tmp_path))
    hatch, tangent = the(new, "HATCH"), new.modelspace().query("SPLINE")[1].dxf.start_tangent
    angles = [the(new, "TEXT").dxf.rotation, the(new, "INSERT").dxf.rotation, tangent.angle_deg]
    angles += [the(new, "MTEXT").get_rotation(), the(new, "DIMENSION").dxf.angle]
    angles += [hatch.dxf.pattern_angle, hatch.pattern.lines[0].angle]
    assert angles == pytest.approx([27, 17, 87, 7, 357, 12, 57], abs=1e-4)
    assert the(new, "DIMENSION").get_measurement() == pytest.approx(300, abs=1e-6)


@pytest.mark.parametrize("bent", [False, True])
def test_a_block_that_holds_the_map_follows_the_model_and_keeps_its_definition(tmp_path, bent):
    old, log = ezdxf.new(), Log()
    ends = [(100, 100), (500, 450), (900, 100), (800, 900)]
    old.blocks.new("INNER").add_lwpolyline([(east - 10, north) for east, north in ends])
    old.blocks.new("KARTA").add_blockref("INNER", (10, 0))
    old.modelspace().add_blockref("KARTA", (0, 0))
    new = converted(old, tmp_path, saved(tmp_path, BENT) if bent else turning(tmp_path), log)
    [inner] = the(new, "INSERT").virtual_entities()
    [line] = inner.virtual_entities()
    assert lands(line.get_points("xy"), ends, BENT.forward if bent else to_new)
    assert new.blocks["INNER"][0][0][0] == 90 and log.warned("KARTA → KARTA_1") == bent


def test_a_large_block_that_is_placed_keeps_its_insertion_point_and_attributes(tmp_path):
    old = ezdxf.new()
    old.blocks.new("KVARTER").add_lwpolyline([(1, 0), (200, 0), (200, 150)])
    old.modelspace().add_blockref("KVARTER", (300, 400), {"rotation": 90}).add_attrib(
        "NR", "7", (310, 400)
    )
    block = the(converted(old, tmp_path, saved(tmp_path, BENT)), "INSERT")
    [line] = block.virtual_entities()
    new = [block.dxf.insert, block.attribs[0].dxf.insert, *line.get_points("xy")]
    assert lands(new, [(300, 400), (310, 400), (300, 401), (300, 600), (150, 600)])


def test_a_reference_at_the_origin_stays_and_one_that_is_placed_moves(tmp_path):
    old, log = ezdxf.new(), Log()
    old.add_xref_def("grundkarta.dxf", "GRUND")
    for place in ((0, 0), (300, 400)):
        old.modelspace().add_blockref("GRUND", place)
    shared, placed = converted(old, tmp_path, turning(tmp_path), log).modelspace()
    assert shared.dxf.insert == (0, 0, 0) and lands([placed.dxf.insert], [(300, 400)], to_new)
    assert log.warned("grundkarta.dxf", "converted too")


def test_dimensions_that_share_a_picture_each_get_their_own(tmp_path):
    old = ezdxf.new(setup=["dimstyles"])
    first = old.modelspace().add_linear_dim((100, 90), (100, 100), (400, 100)).render().dimension
    second = old.modelspace().add_linear_dim((100, 290), (100, 300), (400, 300)).dimension
    second.dxf.update({"geometry": first.dxf.geometry, "insert": (0, 200)})
    second.dxf.text_midpoint = (250, 290)
    new = converted(old, tmp_path, turning(tmp_path))
    for before, after in zip(old.modelspace(), new.modelspace()):
        assert apart(outlines(after), to_new(outlines(before))) < 1e-5


def test_heights_rise_but_not_those_that_stand_for_none(tmp_path):
    old, log = ezdxf.new(), Log()
    space = old.modelspace()
    for height in (12.3, 0, -999):
        space.add_point((300, 700, height))
    space.add_lwpolyline(
        [(-100, 0), (-300, 0)], dxfattribs={"elevation": -20, "extrusion": (0, 0, -1)}
    )
    *points, contour = converted(old, tmp_path, rising(tmp_path), log).modelspace()
    expected = [(300, 700, 12.3 + rise_at([700, 300])), (300, 700, 0), (300, 700, -999)]
    assert np.array([one.dxf.location.xyz for one in points]) == pytest.approx(np.array(expected))
    assert contour.dxf.elevation == pytest.approx(-20.52) and log.warned("0.010 m", "LWPOLYLINE")
    assert log.warned("no height")
    told = converted(old, tmp_path, rising(tmp_path), ZERO_IS_HEIGHT=True)
    assert told.modelspace()[1].dxf.location.z == pytest.approx(0.53)
    with pytest.raises(QgsProcessingException, match="no heights other than 0"):
        converted_file(bare(tmp_path), rising(tmp_path))


@pytest.mark.parametrize(
    ("stated", "factor", "told"), [(4, 1000, 0), (1, 1, 0), (0, 1000, 2), (4, 1, 1), (4, 1, None)]
)
def test_the_drawing_keeps_its_unit_and_a_doubtful_one_is_asked_for(tmp_path, stated, factor, told):
    old = ezdxf.new(units=stated)
    old.modelspace().add_text("A", height=factor).set_placement((300 * factor, 700 * factor))
    if told is None:
        with pytest.raises(QgsProcessingException, match="may as well be in metres"):
            converted(old, tmp_path, turning(tmp_path))
        return
    new = converted(old, tmp_path, turning(tmp_path), UNIT=told)
    assert lands([the(new, "TEXT").dxf.insert / factor], [(300, 700)], to_new)
    assert (new.units, the(new, "TEXT").dxf.height) == (stated, factor)


def test_the_views_follow_and_the_paper_stays(tmp_path):
    old = town_plan()
    old.set_modelspace_vport(1000, (500, 400))
    paper = old.layout("Layout1")
    paper.page_setup()
    paper.add_text("Ritning 1").set_placement((10, 10))
    window = paper.add_viewport((150, 100), (200, 150), (500, 400), 600)
    window.dxf.view_twist_angle = 10
    new = converted(old, tmp_path, turning(tmp_path))
    sheet, text, moved = new.layout("Layout1")
    assert text.dxf.insert == (10, 10) and moved.dxf.center == (150, 100)
    assert sheet.dxf.view_center_point == paper[0].dxf.view_center_point
    for end in ("start", "end"):
        before = window.get_transformation_matrix().transform(the(old, "LINE").dxf.get(end))
        after = moved.get_transformation_matrix().transform(the(new, "LINE").dxf.get(end))
        assert after.distance(before) < 1e-4
    assert lands([new.viewports.get("*Active")[0].dxf.center], [(500, 400)], to_new)
    low, high = places([new.header["$EXTMIN"], new.header["$EXTMAX"]])
    drawn = np.vstack([outlines(one) for one in new.modelspace()])
    assert np.abs([low - drawn.min(axis=0), high - drawn.max(axis=0)]).max() < 10


@pytest.mark.parametrize(
    ("page", "encoding", "newline"),
    [("", "cp1252", "\n"), ("DOS850", "cp850", "\r\n"), ("ANSI_1252", "utf-8-sig", "\r\n")],
)
def test_version_code_page_and_all_decimals_are_kept(tmp_path, page, encoding, newline):
    source = bare(tmp_path, page and f"9 $DWGCODEPAGE 3 {page}", "", encoding, newline)
    before, output = source.read_bytes(), converted_file(source, turning(tmp_path))
    file = ogr.Open(str(output))
    text, line = file.GetLayer()
    assert text["Layer"] == "NAMN"
    assert lands(line.GetGeometryRef().GetPoints(), [(100.123456789, 100), (900, 900)], to_new)
    written = output.read_bytes()
    assert f"AC1009{newline}".encode() in written and not written.startswith(codecs.BOM_UTF8)
    assert "Åsavägen".encode("cp850" if page == "DOS850" else "cp1252") in written
    assert page.encode() in written and source.read_bytes() == before


@pytest.mark.parametrize("version", ["R12", "R2004", "R2018"])
def test_a_binary_drawing_stays_binary(tmp_path, version):
    old = ezdxf.new(version)
    old.modelspace().add_text("Örnen").set_placement((300, 700))
    old.saveas(tmp_path / "old.dxf", fmt="bin")
    output = converted_file(tmp_path / "old.dxf", turning(tmp_path))
    text = the(ezdxf.readfile(output), "TEXT").dxf
    assert output.read_bytes().startswith(b"AutoCAD Binary") and text.text == "Örnen"
    assert lands([text.insert], [(300, 700)], to_new)


def test_blanks_at_the_ends_of_lines_hide_neither_entities_nor_the_encoding(tmp_path):
    source = bare(tmp_path, encoding="utf-8", newline="  \n")
    source.write_bytes(source.read_bytes().replace(b"AC1009", b"AC1021"))
    text = the(ezdxf.readfile(converted_file(source, turning(tmp_path))), "TEXT").dxf
    assert text.text.strip() == "Åsavägen" and lands([text.insert], [(500, 500)], to_new)


def test_newer_entities_under_an_old_version_are_not_dropped(tmp_path):
    more, log = "0 LWPOLYLINE 100 AcDbEntity 8 A 100 AcDbPolyline 90 2 10 1 20 2 10 3 20 4", Log()
    new = ezdxf.readfile(converted_file(bare(tmp_path, more=more), turning(tmp_path), log))
    assert lands(the(new, "LWPOLYLINE").get_points("xy"), [(1, 2), (3, 4)], to_new)
    assert log.warned("written as DXF R2000")


def test_what_cannot_be_converted_is_named_and_set_aside_and_what_is_dropped_is_named(tmp_path):
    town_plan().saveas(tmp_path / "old.dxf")
    extra = "0 AECC_PIPE 5 FFF1 100 AcDbEntity 8 VA 100 AeccDbPipe 10 5 20 5 "
    extra += "0 LWPOLYLINE 5 FFF2 100 AcDbEntity 8 0 100 AcDbPolyline 90 0 "
    extra += "0 POINT 5 FFF3 100 AcDbEntity 8 0 100 AcDbPoint 10 5 20 5 77 3"
    text = (tmp_path / "old.dxf").read_text("utf-8")
    (tmp_path / "old.dxf").write_text(
        text.replace("ENTITIES\n", "\n".join(["ENTITIES", *extra.split(), ""])), "utf-8"
    )
    paths = {
        name: str(tmp_path / file)
        for name, file in (("INPUT", "old.dxf"), ("OUTPUT", "new.dxf"), ("REPORT", "a.html"))
    }
    results = run("transform_drawing", MODEL=turning(tmp_path), **paths)
    assert results["NOT_CONVERTED"] == 1 and "FFF1" in (tmp_path / "a.html").read_text("utf-8")
    for words in (
        "AECC_PIPE #FFF1 (VA)",
        "left out: 1 LWPOLYLINE",
        "codes are left out: POINT 77.",
    ):
        assert words in results["WARNINGS_TEXT"]
    new = ezdxf.readfile(paths["OUTPUT"])
    assert new.entitydb["FFF1"].graphic_properties()["layer"] == "STOMNAT_NOT_CONVERTED"
    assert new.layers.get("STOMNAT_NOT_CONVERTED").is_frozen()


def test_a_second_pass_is_refused_and_the_inverse_takes_the_drawing_back(tmp_path):
    model = saved(tmp_path, model_of(named(PLACES, PLACES + 0.3), systems=Systems("", "")))
    once = converted_file(bare(tmp_path), model)
    with pytest.raises(QgsProcessingException, match="converted already"):
        converted_file(once, model, name="twice.dxf")
    back = ezdxf.readfile(converted_file(once, model, name="back.dxf", INVERSE=True))
    assert the(back, "TEXT").dxf.insert.distance((500, 500)) < 1e-6


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda _: b"AC1032\0\0\0", "is a DWG.*Save it as DXF"),
        (lambda _: b"", "does not begin as a DXF"),
        (lambda data: data[:-40], "ends too early"),
        (lambda data: data.replace(b"2.5", b"2,5"), "damaged.*2,5.*line"),
        (
            lambda data: data.replace(b"500", b"nan"),
            r"TEXT #\w+ \(NAMN\): a coordinate is no number",
        ),
        (
            lambda data: data.replace(b"00\n", b"00000\n").replace(b"100.", b"100000."),
            "nowhere near",
        ),
    ],
)
def test_a_bad_drawing_gets_its_cause_and_leaves_no_file(tmp_path, spoil, cause):
    source = bare(tmp_path)
    source.write_bytes(spoil(source.read_bytes()))
    with pytest.raises(QgsProcessingException, match=cause):
        converted_file(source, turning(tmp_path))
    assert {path.name for path in tmp_path.iterdir()} == {"old.dxf", "model.json"}


def test_without_ezdxf_it_says_how_to_get_it(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "ezdxf", None)
    with pytest.raises(QgsProcessingException, match="pip install ezdxf"):
        converted_file(bare(tmp_path), turning(tmp_path))


def test_texts_beside_a_jump_in_the_model_turn_as_their_neighbours_do(tmp_path):
    model = bending(0.05, Interpolation.POINTWISE_AFFINE)
    line = np.column_stack([np.full(30_000, 480.0), 200 + np.arange(30_000) * 0.02])
    steps = np.hypot(*np.diff(model.forward(line) - to_new(line), axis=0).T)
    assert steps.max() > 0.01
    document = ezdxf.new()
    for north, east in line[steps.argmax() + np.arange(-3, 5)]:
        document.modelspace().add_text("a").set_placement((east, north))
    new = converted(document, tmp_path, saved(tmp_path, model))
    assert [text.dxf.rotation for text in new.modelspace()] == pytest.approx([-3] * 8, abs=0.1)


def test_a_shape_moves_and_turns_and_a_block_of_solids_at_the_origin_is_named(tmp_path):
    document, log = ezdxf.new("R2010"), Log()
    document.modelspace().add_shape("TRAD", (300, 700), 2.5)
    document.blocks.new("SOLIDS").add_3dsolid().sat = ["400 0 1 0", "End-of-ACIS-data"]
    document.modelspace().add_blockref("SOLIDS", (0, 0))
    new = converted(document, tmp_path, turning(tmp_path), log)
    shape = the(new, "SHAPE").dxf
    assert lands([shape.insert], [(300, 700)], to_new)
    assert (shape.rotation, shape.size, shape.layer) == (pytest.approx(-3), 2.5, "0")
    assert log.warned("cannot be converted: 1 INSERT.")


def test_a_stray_outside_the_grid_is_named_but_an_empty_block_does_no_harm(tmp_path):
    model = relation_file(tmp_path, **GERMANY, GRID=installed_grid("BETA2007.gsb"))
    document = ezdxf.new()
    document.modelspace().add_point((3.5e6, 5.6e6))
    document.modelspace().add_blockref(document.blocks.new("EMPTY").name, (0, 0))
    assert len(converted(document, tmp_path, model).modelspace()) == 2
    document.modelspace().add_text("a", dxfattribs={"layer": "SKRAP"})
    with pytest.raises(QgsProcessingException, match=r"east 0.000: TEXT #\w+ \(SKRAP\)"):
        converted(document, tmp_path, model)


def test_a_height_that_is_written_as_text_rises_but_reads_as_before(tmp_path):
    document, log = ezdxf.new(), Log()
    document.modelspace().add_text("+12,34").set_placement((1000, 500, 12.34))
    text = the(converted(document, tmp_path, rising(tmp_path), log), "TEXT").dxf
    assert (text.insert.z, text.text, text.rotation) == (pytest.approx(12.94), "+12,34", 0)
    assert log.warned("written in texts")
