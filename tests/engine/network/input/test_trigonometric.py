import math
from dataclasses import replace

import numpy as np
import pytest

from stomnat.engine import InputError
from stomnat.engine.network import Settings, adjust, hmk_sequence
from support.ground import ground
from support.heights import benchmarks, height_survey
from support.networks import GON, triangle_network

ON_GROUND = Settings(ground=ground("EPSG:3011"))


def errors(field, result):
    return result.points.h - [field.truth[name][2] for name in result.points.id]


def failed(result):
    return [one for one in result.verdicts if one.outcome == "failed"]


@pytest.mark.parametrize("settings", [ON_GROUND, Settings(on_ground=True)])
def test_reciprocal_sights_are_meaned_and_cancel_refraction(settings):
    field, corners = height_survey(refraction=0.5)
    result = adjust(benchmarks(field, corners), settings)
    assert np.abs(errors(field, result)).max() < 5e-5
    assert (len(result.observations), result.dof, failed(result)) == (36, 36 - 29, [])
    assert set(result.points.status) == {"given"}


def test_the_uncertainties_are_those_of_the_means():
    results = []
    for seed in range(25):
        field, corners = height_survey(seed)
        result = adjust(benchmarks(field, corners), ON_GROUND)
        new = result.points.h_status == "adjusted"
        scaled = errors(field, result)[new] / result.points.u_h[new] * result.u0
        results.append((result.u0**2, np.mean(scaled**2)))
    assert np.mean(results, axis=0) == pytest.approx([1, 1], abs=0.3)


def test_one_way_sights_get_curvature_and_refraction_or_a_failed_verdict():
    field, corners = height_survey(both_ways=False)
    network = benchmarks(field, corners)
    assert np.abs(errors(field, adjust(network, ON_GROUND))).max() < 5e-5
    (verdict,) = adjust(network, Settings(on_ground=True)).premises
    assert "LOCAL_FRAME" in verdict.comment


def test_faces_are_meaned_and_one_distance_serves_both_ends():
    field, corners = height_survey()
    field.rows = [r for r in field.rows if r["type"] == "zenith" or r["from_id"] < r["to_id"]]
    for row in [row for row in field.rows if row["type"] == "zenith"]:
        index_error = 0.01 * GON * (row["from_id"] < row["to_id"])
        field.rows.append(row | {"value": math.tau - row["value"] + index_error})
        field.rows[-1]["obs_id"] += "b"
        row["value"] += index_error
    result = adjust(benchmarks(field, corners), ON_GROUND)
    assert np.abs(errors(field, result)).max() < 1e-4
    assert (len(result.observations), failed(result)) == (36, [])


def test_positions_that_only_draw_the_points_do_not_make_it_a_plane_network():
    field, corners = height_survey()
    for approximate in (False, True):
        result = adjust(field.network(corners, approximate), ON_GROUND)
        assert np.abs(errors(field, result)).max() < 5e-5


def test_distances_that_hold_the_plane_keep_it_a_3d_network():
    field, corners = triangle_network(3, noise=False, kinds=("zenith", "slope_distance"))
    network = field.network(corners, approximate=True)
    for result in (adjust(network), hmk_sequence(network).final):
        assert set(result.observations.type) == {"zenith", "slope_distance"}
        assert field.largest_error(result, axes=3) < 1e-6


def test_ends_that_disagree_fail_even_where_no_loop_checks_them():
    field, corners = height_survey()
    field.rows = field.rows[:4]
    for row in field.rows[:2]:
        row["hi"] += 0.1
    (verdict,) = failed(adjust(benchmarks(field, corners[:1]), ON_GROUND))
    assert "J00–J00J01a (100 mm)" in verdict.comment


def test_a_wrong_repeat_fails():
    field, corners = height_survey()
    field.rows.append(field.rows[1] | {"obs_id": "again", "value": field.rows[1]["value"] + 0.5})
    result = adjust(benchmarks(field, corners), ON_GROUND)
    assert "J00–J00J01a" in [one.value for one in failed(result)]


def test_what_is_switched_off_or_lacks_a_distance_is_told():
    field, corners = height_survey()
    field.rows[0] |= {"enabled": False, "note": "haze"}
    field.add("zenith", "J00", "J11")
    field.add("height_difference", "J00", "J01")
    result = adjust(benchmarks(field, corners), ON_GROUND)
    observations = result.observations

    assert list(zip(observations.obs_id, observations.note))[:3] == [
        ("1", "haze"),
        ("3", ""),
        ("5+7", ""),
    ]
    assert any("not used: 145 (zenith angle J00 → J11)" in warning for warning in result.warnings)
    assert (result.dof, np.abs(errors(field, result)).max() < 5e-5) == (8, True)


def test_a_bad_row_is_named_as_it_was_given():
    field, corners = height_survey()
    field.add("height_difference", "J01", "J11")["u"] = None
    with pytest.raises(InputError, match=r"145 .*length_km"):
        adjust(benchmarks(field, corners), ON_GROUND)


def test_the_sequence_adjusts_them_and_releases_a_wrong_benchmark():
    field, corners = height_survey(3)
    network = benchmarks(field, corners)
    points = replace(network.points, h=network.points.h + np.array([0.3, 0, 0, 0]))
    sequence = hmk_sequence(replace(network, points=points), replace(ON_GROUND, snooping=True))
    assert [(one.cause, one.status) for one in sequence.findings] == [("control_point", "released")]
    assert np.abs(errors(field, sequence.final)).max() < 0.015
    assert sequence.final.dof == 6
