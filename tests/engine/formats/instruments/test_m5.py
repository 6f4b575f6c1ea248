import pytest

from stomnat.engine import InputError
from support import instrument_files as made
from support.instrument_files import block, dini_line, dini_row, error_of, fact, m5
from support.survey_files import read_content, rows

NAMES, HEIGHTS = ["A", "1", "2", "B"], [10.0, 10.25, 9.875, 10.5]
LINE = [("A", "1", 0.25, 50), ("1", "2", -0.375, 50), ("2", "B", 0.625, 50)]


def levelled(survey):
    return rows(survey.network.observations, "from_id", "to_id", "value", "length")


def test_a_free_station_is_named_afterwards_and_has_two_sets(tmp_path):
    survey = read_content(tmp_path, made.m5_free_station())
    found = rows(survey.network.observations, "from_id", "to_id", "set_id")[::3]
    assert found == [("S", "A", "1"), ("S", "B", "1"), *(("S", n, "2") for n in made.TARGETS)]
    assert (error_of(survey) < 1e-4, survey.warnings) == (True, ())


@pytest.mark.parametrize(
    ("kind", "north", "east"), [("Tv", 0.5, 0), ("Th", -0.5, 0), ("Tl", 0, 0.5), ("Tr", 0, -0.5)]
)
def test_an_eccentric_sight_is_moved_to_its_point(tmp_path, kind, north, east):
    point = made.m5_point("C")
    text = made.m5_free_station(
        (point, block(kind, 0.5)),
        (point, block("SD", 10), block("Hz", 0, "gon"), block("V1", 100, "gon")),
        (point, block("Y", 2000 + east), block("X", 1010 + north), block("Z", 50.25)),
    )
    assert fact(read_content(tmp_path, text), "Sights against").startswith("4 of 4")


@pytest.mark.parametrize("with_heights", [True, False])
@pytest.mark.parametrize(
    "method", ["BF", "BFFB", "BFBF", "BBFF", "FBBF", "aBF", "aBFFB", "aBFBF", "aBBFF", "aFBBF"]
)
def test_every_levelling_sequence_gives_the_true_differences(tmp_path, method, with_heights):
    survey = read_content(tmp_path, m5(*dini_line(method, NAMES, HEIGHTS, with_heights)))
    assert (levelled(survey), survey.warnings) == (LINE, ())
    assert fact(survey, "Lines against").startswith("3 of 3")


def test_a_german_level_is_read(tmp_path):
    text = m5(*dini_line("BFFB", NAMES, HEIGHTS, words=("Lr", "Lv", "E")))
    text = text.replace("Start-Line       BFFB", "Zugbeginn        RVVR")
    assert levelled(read_content(tmp_path, text)) == LINE


def test_repeated_readings_are_left_out_and_side_sights_go_from_the_back_point(tmp_path):
    records = dini_line("BF", NAMES, HEIGHTS)
    records[3:3] = [dini_row("1", block("Rf", 9), mark="#####"), ("TO  Measurement repeated",)]
    records.insert(7, dini_row("X", block("Rz", 2), block("HD", 5), block("Z", 9.5)))
    survey = read_content(tmp_path, m5(*records))
    assert levelled(survey) == [LINE[0], ("A", "X", -0.5, 25), *LINE[1:]]
    assert (fact(survey, "Set-ups against")[:6], survey.warnings) == ("4 of 4", ())


@pytest.mark.parametrize("name", ["TP", "", "0"])
def test_turning_points_of_one_name_are_all_different(tmp_path, name):
    lines = [
        *dini_line("BFFB", ["A", name, name, "B"], HEIGHTS),
        *dini_line("BF", ["B", name, "A"], [10.5, 10.25, 10]),
    ]
    ends = [row[:2] for row in levelled(read_content(tmp_path, m5(*lines)))]
    one, two, three = (f"{name}@{line}" for line in (4, 9, 24))
    assert ends == [("A", one), (one, two), (two, "B"), ("B", three), (three, "A")]


def test_a_changed_reading_is_caught_by_the_levels_height_and_sum(tmp_path):
    survey = read_content(
        tmp_path, m5(*dini_line("BF", NAMES, HEIGHTS)).replace("1.87500", "1.87520")
    )
    assert [warning[-9:] for warning in survey.warnings] == ["Lines: 8.", "ines: 12."]


def test_a_value_in_an_unknown_unit_is_refused(tmp_path):
    with pytest.raises(InputError, match="line 4: 'xyz' is no known value of the unit of Hz"):
        read_content(tmp_path, made.m5_free_station().replace("gon", "xyz"))
