import math
from collections import Counter

import pytest

from stomnat.engine import InputError
from stomnat.engine.formats import read_survey
from support.survey_files import GSI, positions, read_content, rows

GON = math.pi / 200
SIGHT = "110009+00000100 21.322+01000000 22.322+10000000"


def staff(point, word, reading, distance=20):
    return f"110001+{point:0>8} 32...6+{distance * 10000:08} {word}.06+{round(reading * 1e4):08}"


def test_each_reading_is_a_row_as_it_was_read(tmp_path):
    survey = read_content(tmp_path, GSI)
    table = survey.network.observations
    sighting = ["direction", "zenith", "slope_distance"]
    assert table.type.tolist() == [*sighting, *sighting[:2], *sighting, "distance"]
    assert table.enabled.tolist() == [True] * 8 + [False]
    first, second = ("ST1", "Ö1", "1", 1.538, 1.565, None), ("ST2", "100", "2", 1.35, 1.565, None)
    assert rows(table, "from_id", "to_id", "set_id", "hi", "ht", "u") == [first] * 5 + [second] * 4
    angles = [12.34567 * GON, 98.76543 * GON, 29.4621, 212.346 * GON, 301.234 * GON]
    degrees = [math.radians(90 + 30 / 60 + 15 / 3600), math.pi / 2, 30.48, 30.48]
    assert table.value == pytest.approx(angles + degrees, abs=1e-12)
    assert ("ST2", 6000.0, 500.0, -0.588) in positions(survey)
    assert survey.observation_fields["code"][:4] == ["PP", "PP", "PP", None]


def test_mil_are_6400_to_the_circle(tmp_path):
    survey = read_content(tmp_path, "110001+00000001 21.325+16000000")
    assert survey.network.observations.value[0] == pytest.approx(math.pi / 2)


def test_a_coordinate_list_keeps_repeated_ids_and_missing_heights(tmp_path):
    line = "*110001+0000000000009001 81..10+0000000698460332 82..10+0000000173419641 83..10"
    survey = read_content(tmp_path, f"{line}-0000000000000092\n{line}+00000000000-----")
    assert positions(survey) == [("9001", 173419.641, 698460.332, h) for h in (-0.092, None)]
    assert "more than once" in survey.warnings[0]


def test_a_new_instrument_height_without_a_station_record_is_a_new_placeholder(tmp_path):
    lines = [f"{SIGHT} 88..10+0000{hi}" for hi in (1500, 1500, 1600)]
    survey = read_content(tmp_path, "\n".join(lines))
    assert [name[-1] for name in survey.network.observations.from_id[::2]] == ["1", "1", "2"]
    assert "UNKNOWN_STATION_2 (from line 3)" in survey.warnings[0]


def test_station_coordinates_in_a_sighting_do_not_make_its_target_a_station(tmp_path):
    place = "84..10+00001000 85..10+00002000"
    survey = read_content(tmp_path, f"110001+0000000S {place}\n{SIGHT} {place}\n{SIGHT} {place}")
    assert set(rows(survey.network.observations, "from_id", "to_id", "set_id")) == {
        ("S", "100", "1")
    }


def test_an_unusual_station_code_is_used_with_a_warning_and_can_be_overruled(tmp_path):
    text = f"410001+00000010 42....+0000000S 43....+0001.538\n{SIGHT}"
    survey = read_content(tmp_path, text)
    assert rows(survey.network.observations, "from_id", "hi")[0] == ("S", 1.538)
    assert "code 10 were read as stations" in survey.warnings[0]
    overruled = read_content(tmp_path, text, station_codes=["2"])
    assert overruled.network.observations.from_id[0] == "UNKNOWN_STATION_1"


def test_a_feature_code_among_station_codes_starts_no_station(tmp_path):
    survey = read_content(
        tmp_path, GSI + f"410006+0000TREE 42....+00000OAK 43....+00000400\n{SIGHT}"
    )
    assert survey.network.observations.from_id[-1] == "ST2"
    assert "line 6 (TREE OAK 400)" in survey.warnings[0]


@pytest.mark.parametrize(
    "word", ["31..00+0002946", "31..00+000294x2", "21.320+00029462", "22.324+09075000"]
)
def test_a_damaged_word_is_refused_with_its_line(tmp_path, word):
    with pytest.raises(InputError, match="line 6"):
        read_content(tmp_path, f"{GSI}110006+00000101 {word}")


def test_alternating_set_ups_and_side_sights_give_height_differences(tmp_path):
    lines = ["410001+?......3", staff("A", 331, 1.5), staff("S", 333, 2.0, 5), staff("T", 332, 1.2)]
    survey = read_content(
        tmp_path, "\n".join([*lines, staff("B", 332, 0.4, 30), staff("T", 331, 1.1)])
    )
    assert rows(survey.network.observations, "from_id", "to_id", "value", "length") == [
        ("A", "S", -0.5, 25),
        ("A", "T", 0.3, 40),
        ("T", "B", 0.7, 50),
    ]
    assert survey.readings["staff"] == [1.5, 2.0, 1.2, 0.4, 1.1]


def test_the_flags_of_older_levels_do_not_hide_a_staff_reading(tmp_path):
    text = "110001+0000000A 331108+00126139\n110002+0000000B 332108+00116139"
    assert rows(read_content(tmp_path, text).network.observations, "to_id", "value") == [("B", 0.1)]


def test_turning_points_numbered_anew_in_each_line_are_kept_apart(tmp_path):
    lines = []
    for start, end in ("AB", "BC"):
        lines += ["410001+?......1", staff(start, 331, 1), staff(1, 332, 2)]
        lines += [staff(1, 331, 1), staff(end, 332, 2)]
    survey = read_content(tmp_path, "\n".join(lines))
    ends = rows(survey.network.observations, "from_id", "to_id")
    assert ends == [("A", "1@3"), ("1@3", "B"), ("B", "1@8"), ("1@8", "C")]


def test_a_staff_reading_without_a_partner_is_reported_and_kept(tmp_path):
    lines = [staff("A", 331, 1.4), staff("A", 331, 1.5), staff("B", 332, 1.0), staff("C", 330, 1.0)]
    survey = read_content(tmp_path, "\n".join(lines))
    assert survey.network.observations.value.tolist() == [0.5]
    assert survey.warnings[0].endswith(": 4, 1.")
    assert len(survey.readings["staff"]) == 4


def test_the_real_network_has_its_22_stations_and_1400_sightings(reference_data):
    survey = read_survey(reference_data / "field" / "network.GSI")
    table = survey.network.observations
    assert Counter(table.type) == dict.fromkeys(("direction", "zenith", "slope_distance"), 1400)
    assert (len(set(table.set_id)), len(set(table.from_id)), survey.warnings) == (22, 22, ())


def test_real_zero_distances_give_no_rows(reference_data):
    table = read_survey(reference_data / "field" / "RILIEVO.gsi").network.observations
    assert table.type[:5].tolist() == ["direction", "zenith", "direction", "zenith", "direction"]
    assert table.value[2] == 0


def test_a_real_set_up_agrees_with_the_levels_own_result(reference_data):
    table = read_survey(reference_data / "field" / "dna_data.gsi").network.observations
    assert rows(table, "from_id", "to_id") == [("G", "1")]
    assert (table.value[0], table.length[0]) == pytest.approx((0.10905, 46.06469), abs=6e-6)


@pytest.mark.parametrize(("distance", "hi"), [("31..00", 1.5), ("31..01", 1.5 * 0.3048)])
def test_a_height_with_an_angles_unit_digit_follows_the_distances(tmp_path, distance, hi):
    text = f"110001+0000000S 88.102+00001500\n{SIGHT} {distance}+00010000 87.103+00001500"
    assert rows(read_content(tmp_path, text).network.observations, "hi", "ht")[0] == (hi, hi)


def test_the_instruments_type_and_number_are_kept(tmp_path):
    survey = read_content(tmp_path, f"12....+00640054 13....+00TCR305\n{SIGHT}")
    assert survey.network.observations.instrument[0] == "Leica TCR305 640054"


@pytest.mark.parametrize("station", ["84..10+00500000 85..10+00600000 86..10+00000000", ""])
def test_coordinates_that_the_readings_do_not_give_are_named(tmp_path, station):
    lines = [f"110001+0000000S {station} 88..10+00000000"]
    for n, north in enumerate((610, 620, 630, 641), start=1):
        readings = f"21.322+00000000 22.322+10000000 31..00+000{n}0000 87..10+00000000"
        lines.append(f"110002+0000000{n} {readings} 81..00+00500000 82..00+00{north}000")
    (warning,) = read_content(tmp_path, "\n".join(lines)).warnings
    assert "1 of 4 do not agree, by up to 1000.00 mm" in warning
    assert warning.endswith("Lines: 5.")
