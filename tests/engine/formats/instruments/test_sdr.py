import pytest

from stomnat.engine import InputError
from support import instrument_files as made
from support.instrument_files import error_of, fact, sdr
from support.survey_files import read_content, rows


def observation(derivation, target):
    return f"09{derivation}{'S':>16}{target:>16}{10:<16}{90:<16}{45:<16}"


@pytest.mark.parametrize(
    "variant",
    [
        {},
        {"wide": False},
        {"vertical": "2"},
        {"options": "221121", "angle": lambda a: a / 0.9, "size": made.FOOT},
        {"options": "311112", "angle": lambda a: a / 360 * 6400},
    ],
)
def test_every_setting_of_the_header_gives_the_true_points(tmp_path, variant):
    survey = read_content(tmp_path, sdr(**variant))
    assert error_of(survey) < 1e-4
    assert (fact(survey, "Sights against")[:6], survey.warnings) == ("3 of 3", ())
    assert set(survey.network.observations.instrument) == {"SET5 001234"}
    assert set(survey.observation_fields["code"]) == {"PP"}


def test_columns_that_are_filled_by_bytes_are_read(tmp_path):
    text = sdr().replace(" Ö3", "Ö3").replace("PP\n", f"{'PP':16}\n")
    assert error_of(read_content(tmp_path, text)) < 1e-6


def test_a_corrected_observation_counts_only_without_its_raw_one(tmp_path):
    extra = observation("MC", "A"), observation("MC", "C"), "DD" + observation("F1", "D")
    survey = read_content(tmp_path, sdr(*extra))
    found = rows(survey.network.observations, "to_id", "set_id", "hi", "ht")[9:]
    assert found == [("C", "2", 0, 0)] * 3
    assert "(MC)" in survey.warnings[0]


def test_a_backsight_starts_a_set_and_shows_swapped_axes(tmp_path):
    backsight = f"07TP{'S':>16}{'A':>16}{90 - made.sight('A', 1, 0)[0]:<16.8f}{0:<16}"
    survey = read_content(tmp_path, sdr(backsight, observation("F1", "C")))
    assert rows(survey.network.observations, "to_id", "set_id")[9:11] == [("A", "2"), ("C", "2")]
    assert "north and east are swapped, in lines 11" in survey.warnings[0]


def test_a_line_that_has_lost_a_character_is_refused(tmp_path):
    with pytest.raises(InputError, match="line 3"):
        read_content(tmp_path, sdr().replace("02KI ", "02KI"))
