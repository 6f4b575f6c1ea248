from dataclasses import replace

import numpy as np
import pytest

from stomnat.engine import InputError
from stomnat.engine.network import (
    Decisions,
    Settings,
    adjust,
    check_observations,
    hmk_sequence,
    simulate,
)
from support.networks import GON, dense_solution, triangle_network, true_value


def hold(field, kind, start, end, error=0.0):
    row = field.add(kind, start, end)
    return row.update(u=0.0, value=true_value(row, field.truth) + error) or row


def adjusted(row, result):
    points = result.points
    return true_value(
        row, dict(zip(points.id, np.column_stack([points.north, points.east, 0 * points.north])))
    )


def test_one_point_and_a_held_bearing_are_a_datum():
    field, _ = triangle_network()
    row = hold(field, "azimuth", "P0", "P15")
    result = adjust(field.network(["P0"]))

    assert adjusted(row, result) == pytest.approx(row["value"], abs=1e-11)
    assert field.largest_error(result) < 0.01
    assert result.u0 == pytest.approx(
        adjust(triangle_network()[0].network(), Settings(free=True)).u0
    )
    assert result.points.b[result.points.rows(["P15"])] < 2e-6
    assert (result.observations.u[-1], result.observations.note[-1]) == (0, "held exactly")
    assert "held exactly" in result.warnings[0]


@pytest.mark.parametrize(
    "settings",
    [
        Settings(),
        Settings(snooping=True, reweighting="groups"),
        Settings(estimate=("scale", "additive_constant")),
        Settings(distance_scale=1.00001),
        Settings(robust=True),
    ],
)
def test_a_held_distance_stays_whatever_is_done_to_the_others(settings):
    field, corners = triangle_network()
    row = hold(field, "distance", "P1", "P14", 0.003)
    result = adjust(field.network(corners), settings)
    assert adjusted(row, result) == pytest.approx(row["value"], abs=1e-7)


def test_a_held_distance_is_the_limit_of_a_very_precise_one():
    field, corners = triangle_network(3)
    row = hold(field, "distance", "P1", "P7", 0.003)
    result = adjust(field.network(corners))
    row["u"] = 2e-5
    unknowns = [(name, axis) for name in field.truth if name not in corners for axis in (0, 1)]
    values, *_ = dense_solution(field, unknowns)
    points, rows = result.points, result.points.rows([name for name, _ in unknowns[::2]])
    assert np.column_stack([points.north, points.east])[rows].ravel() == pytest.approx(
        values, abs=2e-6
    )


@pytest.mark.parametrize(("kind", "error"), [("distance", 0.08), ("azimuth", 0.02 * GON)])
def test_a_wrong_held_value_is_named_and_nothing_is_excluded_for_it(kind, error):
    field, corners = triangle_network()
    row = hold(field, kind, "P5", "P10", error)
    result = adjust(field.network(corners), Settings(snooping=True))
    (finding,) = result.findings
    assert (finding.obs_ids, finding.outcome) == ((row["obs_id"],), "failed")
    assert "excluded" not in result.observations.status


def test_what_is_determined_already_cannot_be_held():
    field, corners = triangle_network()
    hold(field, "distance", *corners[:2])
    with pytest.raises(InputError, match=r"cannot be held exactly.*distance P0 → P3"):
        adjust(field.network(corners))


def test_distances_that_all_have_a_u_of_0_are_refused():
    field, corners = triangle_network()
    for row in field.rows:
        row["u"] *= row["type"] != "distance"
    with pytest.raises(InputError, match="cannot be held exactly"):
        adjust(field.network(corners))


def test_the_sequence_holds_it_and_means_it_with_nothing():
    field, corners = triangle_network()
    row = hold(field, "distance", "P5", "P6", 0.002)
    for by_lines in (False, True):
        sequence = hmk_sequence(field.network(corners), decisions=Decisions(by_lines=by_lines))
        assert adjusted(row, sequence.final) == pytest.approx(row["value"], abs=1e-7)


def test_a_held_distance_is_not_meaned_with_a_measured_one():
    field, corners = triangle_network()
    row = hold(field, "distance", "P5", "P6", 0.002)
    means = check_observations(field.network(corners)).means
    assert (means.value[-1], means.u[-1]) == (row["value"], 0)


def test_a_plan_can_hold_a_bearing():
    field, _ = triangle_network()
    hold(field, "azimuth", "P0", "P15")
    network = field.network(["P0"], approximate=True)
    simulation = simulate(replace(network, observations=replace(network.observations, value=None)))
    points = simulation.plan.points
    assert points.b[points.rows(["P15"])] < 2e-6
    assert simulation.weakest_k > 0.1
