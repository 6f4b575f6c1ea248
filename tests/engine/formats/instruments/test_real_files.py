"""Each real file against the check that comes with it."""

import math
from dataclasses import replace

import numpy as np
import pytest

from stomnat.engine.formats import read_survey
from stomnat.engine.network import Settings, adjust, check_observations
from support.instrument_files import US_FOOT, fact
from support.survey_files import positions, rows


@pytest.fixture
def read(reference_data):
    return lambda name, folder="instruments": read_survey(reference_data / folder / name)


def test_the_rtk_job_meets_the_controllers_coordinates(read):
    survey = read("141108-KIERZKOWO.jxl")
    assert (len(survey.network.baselines), fact(survey, "Deleted")) == (309, "18")
    assert (fact(survey, "Vectors against")[:10], survey.warnings) == ("309 of 309", ())


def test_the_landxml_survey_in_feet_meets_its_own_points(read):
    survey = read("Partridge_Survey.xml")
    table, places = survey.network.observations, {p[0]: p[1:] for p in positions(survey)}
    zeniths, slopes = (table.take(table.type == kind) for kind in ("zenith", "slope_distance"))
    apart = [math.dist(places[a][:2], places[b][:2]) for a, b in rows(slopes, "from_id", "to_id")]
    misfits = np.abs(slopes.value * np.sin(zeniths.value) - apart)
    assert (len(misfits), (misfits < 0.001).sum()) == (2931, 2894)
    assert fact(survey, "Sights against").startswith("2875 of 2875")


def test_the_m5_sights_meet_the_coordinates_that_follow_them(read):
    survey = read("sample.m5")
    table = survey.network.observations
    assert fact(survey, "Sights against").startswith("280 of 280")
    assert (len(set(table.set_id)), set(table.instrument)) == (8, {'M3 5"DR 130798'})
    assert table.type[~table.enabled].tolist() == ["zenith"] * 4


def test_the_sdr_job_has_five_known_points_and_its_cyrillic(read):
    survey = read("20151130.sdr")
    known = {name: place for name, *place in positions(survey) if place[0]}
    assert list(known) == ["STLEV", "KRYSHA", "BVV", "BVN", "MOS"]
    north, east, _ = np.subtract(known["KRYSHA"], known["STLEV"])
    assert math.degrees(math.atan2(east, north)) % 360 == pytest.approx(202.31844673)
    assert survey.observation_fields["time"][0] == "30-Ноя-15 09:15"


def test_the_traverse_closes_as_it_did_in_the_controller(read):
    survey = read("Trav_19leg.rw5")
    assert fact(survey, "Sights against").startswith("42 of 42")
    assert survey.warnings[0].endswith("Lines: 547, 548, 555, 556.")
    assert survey.warnings[-1].endswith("1087 ≈ 103.")
    means = check_observations(survey.network, Settings()).means
    points = adjust(replace(survey.network, observations=means)).points
    plane = np.column_stack([points.north, points.east])
    end, start = plane[points.rows(["1087", "103"])]
    # The controller carried its coordinates forward with half of these rounds.
    assert math.dist(end, np.array([50000.00606, 19999.95461]) * US_FOOT) < 0.03
    assert math.dist(end, start) < 0.03


def test_the_tdef_vectors_join_eleven_stations(read):
    survey = read("tdef_example.asc")
    table = survey.network.baselines
    assert (len(table), len(survey.network.points), survey.crs) == (31, 11, "EPSG:7855")
    assert rows(table, "dx", "cxy")[0] == (-33180.9965, -1.6807920474e-4)
    assert fact(survey, "Other vectors").startswith("31 of 31")


def test_the_levelling_has_one_bad_loop_which_a_wrong_start_explains(read):
    survey = read("levelling.gsi")
    assert fact(survey, "Set-ups against").startswith("334 of 336")
    assert survey.warnings[0].endswith("Lines: 256, 534.")

    def misclosures(network):
        return sorted(abs(check.value) for check in check_observations(network, Settings()).checks)

    *others, worst = misclosures(survey.network)
    assert (worst, max(others) < 0.003) == (pytest.approx(0.0734, abs=1e-4), True)
    # The line to N is recorded from I, but began on H, where the line before it ended.
    table, is_first = survey.network.observations, np.equal(survey.observation_fields["line"], 818)
    mended = replace(table, from_id=np.where(is_first, "H", table.from_id))
    network = replace(survey.network, observations=mended)
    assert (max(misclosures(network)) < 0.003, adjust(network, Settings(free=True)).dof) == (
        True,
        15,
    )


def test_a_height_with_an_angles_unit_digit_is_in_millimetres(read):
    table = read("gsi_unit4_height.gsi", "faults").network.observations
    assert rows(table, "from_id", "hi")[0] == ("500", 1.5)


def test_a_levels_closing_records_are_passed_over(read):
    survey = read("level_closure_record.gsi", "faults")
    found = rows(survey.network.observations, "from_id", "to_id", "value")
    assert (found, survey.warnings) == ([("A", "1", 0.1), ("1", "B", 0.2)], ())


def test_running_numbers_leave_one_loop(read):
    network = read("level_running_numbers.gsi", "faults").network
    result = adjust(replace(network, points=read("level_A_fixed.csv", "faults").network.points))
    assert result.dof == 1
    assert result.points.h[result.points.rows(list("BCD"))] == pytest.approx([0.3, 0.9, 0.5])
