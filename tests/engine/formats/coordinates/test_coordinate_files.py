import math
import random

import pytest

from stomnat.engine import InputError
from stomnat.engine.formats import Line, SurveyFile, read_survey, write_survey
from stomnat.engine.network import Network, Observations, Points
from support.survey_files import GEO, GEOREFERENCER, KFILE, PXY, positions, read_content

AWKWARD_IDS = [
    "007",
    "1.10",
    "=1+1",
    "'=A1",
    "-5",
    "Å Ö",
    'a"b',
    "a,b;c",
    "#1",
    "a/",
    "STOP",
    "XY",
    "Łódź",
]


def survey_of(ids, north, east, h=None, **others):
    return SurveyFile(Network(Points(ids, north, east, h), Observations()), **others)


@pytest.mark.parametrize("end", ["/\nSTOP /", "SLUT /", "/\nslut/\n"])
def test_a_kfile_may_end_in_either_word_with_or_without_a_slash_before(tmp_path, end):
    survey = read_content(tmp_path, KFILE.replace("/\nSTOP /", end))
    assert positions(survey) == [
        ("007", 6580123.456, 1628001.25, None),
        ("Ö2", 6580987.001, 1628740.975, None),
    ]
    assert (survey.crs, survey.warnings) == ("EPSG:3021", ())


def test_rt90_with_another_false_origin_is_not_the_epsg_system(tmp_path):
    assert read_content(tmp_path, KFILE.replace("0:‐15", "65:-1")).crs == ""


def test_a_number_after_y_is_an_attribute_if_the_kfile_declares_attributes(tmp_path):
    text = KFILE.replace("1628001,250", "1628001,250 12,5")
    assert positions(read_content(tmp_path, text))[0][3] == 12.5
    declared = read_content(tmp_path, text.replace("XY", "ATTRIBUT kod /\nXY"))
    assert (positions(declared)[0][3], declared.point_fields["remark"][0]) == (None, "12,5")


def test_geo_keeps_points_and_the_vertices_of_lines_apart(tmp_path):
    survey = read_content(tmp_path, GEO)
    assert positions(survey) == [
        ("007", 6580123.456, 153001.25, 12.34),
        ("Ö2", 6580987.001, 153740.975, None),
    ]
    assert survey.point_fields == {
        "UB": ["20200101", None],
        "code": ["PP", None],
        "remark": ["rör, i berg", None],
    }
    (line,) = survey.lines
    assert (line.id, line.closed, line.code, line.vertices[1]) == (
        "L1",
        True,
        "HUS",
        (6580010, 153000, 2.5),
    )
    assert survey.crs == "EPSG:3011"


def test_pxy_columns_may_touch(tmp_path):
    survey = read_content(tmp_path, PXY)
    assert positions(survey) == [
        ("007", 6580123.4561, 1628001.2502, 12.34),
        ("Ö 2", 6580987.001, 1628740.975, None),
    ]
    assert [values[0] for values in survey.point_fields.values()] == ["PP", "12", "rör i berg"]


@pytest.mark.parametrize("shift", range(1, 30))
def test_pxy_with_shifted_columns_loses_no_digit(tmp_path, shift):
    line = f"7{' ' * shift}6580123.4561 153001.2502     12.3456 ,\n"
    survey = read_content(tmp_path, PXY + line)
    assert positions(survey)[2] == ("7", 6580123.4561, 153001.2502, 12.3456)


def test_points_switched_off_in_the_georeferencer_have_no_target(tmp_path):
    survey = read_content(tmp_path, GEOREFERENCER)
    assert positions(survey)[0] == ("1", 6580000.25, 674000.5, None)
    assert survey.point_fields["source_north"] == [-200, -200, 800, 800]
    assert survey.point_fields["target_east"] == [674000.5, 675000.5, 675000.5, None]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (KFILE[: KFILE.index("975")], "line 8: the file ends without"),
        (GEO[: GEO.index("975")], "line 5: this block has no 'end'"),
        (PXY[: PXY.index("975")], "line 4: the line lacks its closing comma"),
        (
            GEO.replace("6580987.001,153740.975", "6580987,001,153740,975"),
            "line 14: .*decimal commas",
        ),
        (KFILE.replace("Ö2", "Ö 2"), "line 8: .*quotes"),
        (GEO + "a\nbegin\n" * 200, "nested more than 100"),
    ],
)
def test_damage_is_refused_with_its_line(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        read_content(tmp_path, text)


@pytest.mark.parametrize("seed", range(10))
@pytest.mark.parametrize("ending", [".k", ".geo", ".pxy", ".csv", ".comma.csv"])
def test_what_is_written_reads_back_exactly(tmp_path, ending, seed):
    rng = random.Random(seed)
    ids = rng.sample(AWKWARD_IDS, rng.randint(1, len(AWKWARD_IDS)))
    decimals, size = 4 if ending == ".pxy" else 20, rng.choice([1, 1e3, 7e6])
    north, east, h = (
        [round(rng.uniform(low, high), decimals) for _ in ids]
        for low, high in ((0, size), (-size / 10, size / 4), (-50, 2000))
    )
    h = [rng.choice([value, value, math.nan]) for value in h]
    written, path = survey_of(ids, north, east, h, crs="EPSG:3008"), tmp_path / f"out{ending}"
    write_survey(path, written, decimal_comma="comma" in ending)
    survey = read_survey(path)
    assert positions(survey) == positions(written)
    assert survey.crs == ("EPSG:3008" if ending in (".k", ".geo") else "")


def test_geo_lines_read_back(tmp_path):
    line = Line("a,b", ((1.5, 2.5, 3.0), (4.0, 5.0, 6.0)), True, "K", ("x", "y"), {"färg": "röd"})
    write_survey(tmp_path / "a.geo", survey_of([], [], [], lines=(line,)))
    assert read_survey(tmp_path / "a.geo").lines == (line,)


def test_a_line_with_a_vertex_that_lies_nowhere_is_not_written(tmp_path):
    line = Line("a", ((1.5, math.nan, 3.0), (4.0, 5.0, 6.0)))
    with pytest.raises(InputError, match="Line a has a vertex without a position"):
        write_survey(tmp_path / "a.geo", survey_of([], [], [], lines=(line,)))


def test_pxy_is_written_in_the_published_columns_and_says_what_it_rounds_and_cuts(tmp_path):
    survey = survey_of(
        ["101"], 6580123.45678, 153001.25, 12.5, point_fields={"code": ["LONG_CODE"]}
    )
    cut, rounded = write_survey(tmp_path / "a.pxy", survey)
    lines = (tmp_path / "a.pxy").read_text().splitlines()
    assert lines[2] == "101           6580123.4568  153001.250      12.500 LONG_COD               ,"
    assert [len(line) for line in lines] == [75] * 3
    assert "101 (code)" in cut and "0.02 mm" in rounded


def test_an_id_too_long_for_pxy_is_refused_and_nothing_is_written(tmp_path):
    with pytest.raises(InputError, match="1234567890123"):
        write_survey(tmp_path / "a.pxy", survey_of(["1234567890123"], 1, 2))
    assert not list(tmp_path.iterdir())


def test_csv_cells_start_no_formula(tmp_path):
    write_survey(tmp_path / "a.csv", survey_of(["=1+1"], -1.5, 2, point_fields={"@a": ["+b"]}))
    lines = (tmp_path / "a.csv").read_text("utf-8-sig").splitlines()
    assert lines == ["id,north,east,h,'@a", "'=1+1,-1.500,2.000,,'+b"]


@pytest.mark.parametrize(
    ("written", "code", "remark"),
    [
        ('"RÖR",,"Rör 2" i mark"', "RÖR", 'Rör 2" i mark'),
        ('"2"",,"Rör 2", i mark"', '2"', 'Rör 2", i mark'),
        ('"R",,"2" x 4" regel"', "R", '2" x 4" regel'),
        ('"R",,"Rör 2""', "R", 'Rör 2"'),
        ('"R",,"""a"", ""b"""', "R", '"a", "b"'),
    ],
)
def test_inch_marks_stay_in_a_geo_files_texts(tmp_path, written, code, remark):
    fields = read_content(tmp_path, GEO.replace('"PP",,"rör, i berg"', written)).point_fields
    assert (fields["code"][0], fields["remark"][0]) == (code, remark)
