from dataclasses import replace

import numpy as np
import pytest

from stomnat.engine.network import Decisions, Settings, hmk_sequence
from support.ground import gnss_field, ground, with_baselines
from support.networks import GON, Field, levelling_grid, traverse_grid, triangle_network, true_value

CONTROL = ["P0", "P2", "P5", "P12", "P17", "P30", "P33", "P35"]
IN_3D = ("direction", "slope_distance", "zenith")


def moved(network, name, **shifts):
    points = network.points
    changes = {
        axis: getattr(points, axis) + shift * (points.id == name) for axis, shift in shifts.items()
    }
    return replace(network, points=replace(points, **changes))


def outcome(sequence, check):
    return next(verdict.outcome for verdict in sequence.verdicts if check in verdict.check)


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize("faults", ["", "b", "m", "s", "bms"])
def test_a_blunder_a_moved_point_and_a_scale_error_are_each_found_as_what_they_are(faults, seed):
    field, _ = triangle_network(6, seed, spacing=500.0)
    distances = [row for row in field.rows if row["type"] == "distance"]
    for row in distances:
        row["value"] *= 1 + 20e-6 * ("s" in faults)
    distances[40]["value"] += 0.03 * ("b" in faults)
    network = moved(
        field.network(CONTROL), "P17", north=0.04 * ("m" in faults), east=-0.03 * ("m" in faults)
    )

    sequence = hmk_sequence(network)

    observations = sequence.final.observations
    excluded = set(observations.obs_id[observations.status == "excluded"])
    assert (distances[40]["obs_id"] in excluded) == ("b" in faults)
    # A limit of 3 also takes 0.3 % of the sound ones.
    assert len(excluded) <= 4
    assert set(sequence.control.released) == ({"P17"} if "m" in faults else set())
    assert (sequence.distance_scale - 1) * 1e6 == pytest.approx(-20 * ("s" in faults), abs=2.5)
    assert (sequence.ending, field.largest_error(sequence.final) < 0.008) == ("fixed", True)
    assert outcome(sequence, "(8.2)") == "passed"


def test_control_points_as_good_as_the_network_are_advised_to_be_fixed():
    field, _ = triangle_network(6)
    for row in field.rows:
        row["u"] *= 4
    assert hmk_sequence(field.network(CONTROL)).advice.startswith(
        "The control points are good enough"
    )


def test_the_client_can_keep_the_points_and_the_scale_and_is_then_advised_against_fixing():
    field, _ = triangle_network(6, spacing=500.0)
    for row in field.rows:
        row["value"] *= 1 + 40e-6 * (row["type"] == "distance")
    network = moved(field.network(CONTROL), "P17", north=0.03)
    sequence = hmk_sequence(network, Settings(), Decisions(release=False, rescale=False))

    assert (sequence.control.released, sequence.distance_scale) == ({}, 1.0)
    assert sequence.control.plane.control.named(sequence.control.plane.flagged) == ["P17"]
    assert (
        outcome(sequence, "Fit: scale"),
        outcome(sequence, "(8.2)"),
        outcome(sequence, "(8.3)"),
    ) == ("failed", "warning", "warning")
    assert "fitted free network" in sequence.advice


def test_the_fitted_free_network_keeps_its_shape_among_poor_control_points():
    field, _ = triangle_network(6, noise=False)
    network = field.network(CONTROL)
    errors = np.random.default_rng(3).normal(0, 0.02, (2, len(CONTROL)))
    points = replace(
        network.points, north=network.points.north + errors[0], east=network.points.east + errors[1]
    )
    sequence = hmk_sequence(
        replace(network, points=points), decisions=Decisions(False, False, fitted=True)
    )

    final = sequence.final.points
    found = final.north + 1j * final.east
    truth = np.array([complex(*field.truth[name][:2]) for name in final.id])
    assert np.abs(found - found[0]) == pytest.approx(np.abs(truth - truth[0]), abs=1e-6)
    assert (found[: len(CONTROL)] - points.north - 1j * points.east).sum() == pytest.approx(
        0, abs=1e-6
    )


def test_a_sunken_point_in_a_3d_network_is_released_in_height_only():
    field, _ = triangle_network(6, kinds=IN_3D)
    sequence = hmk_sequence(moved(field.network(CONTROL), "P12", h=0.04))
    points = sequence.final.points
    row = points.rows(["P12"])[0]
    assert (list(sequence.control.released_heights), sequence.control.released) == (["P12"], {})
    assert (points.status[row], points.h[row]) == (
        "fixed",
        pytest.approx(field.truth["P12"][2], abs=0.005),
    )


@pytest.mark.parametrize("fitted", [False, True])
def test_a_gnss_network_goes_through_the_same_steps(fitted):
    field, _, baselines = gnss_field(side=6)
    baselines[40]["dz"] += 0.08
    network = with_baselines(moved(field.network(CONTROL), "P17", east=0.06), baselines)
    settings = Settings(snooping=True, ground=ground("EPSG:3011", geoid=0.0))
    sequence = hmk_sequence(network, settings, Decisions(fitted=fitted))

    assert set(sequence.final.observations.status[120:123]) == {"excluded"}
    assert list(sequence.control.released) == ["P17"]
    assert field.largest_error(sequence.final, axes=3) < 0.015


@pytest.mark.parametrize(
    ("count", "ending"), [(0, "free"), (1, "free"), (2, "fixed"), (3, "fixed")]
)
def test_with_too_few_control_points_it_says_so_and_goes_on(count, ending):
    field, corners = triangle_network(4)
    sequence = hmk_sequence(field.network(corners[:count]))
    assert sequence.ending == ending
    assert any("Too few control points to test" in verdict.comment for verdict in sequence.verdicts)


def test_free_stations_along_a_corridor_are_not_taken_for_a_traverse():
    field = Field(
        {f"T{n}": (40 * n, 9 * (n % 2)) for n in range(12)}
        | {f"S{n}": (80 * n + 50, 30) for n in range(5)},
        1,
    )
    for n in range(5):
        field.sight(
            f"S{n}",
            [f"T{2 * n + step}" for step in range(4)]
            + [f"S{m}" for m in (n - 1, n + 1) if 0 <= m < 5],
        )
    assert hmk_sequence(field.network(["T0", "T5", "T11"])).free is not None


def test_a_levelling_network_is_judged_by_its_lines():
    field, corners = levelling_grid()
    next(row for row in field.rows if row["from_id"] == "J11J12a")["value"] += 0.04
    sequence = hmk_sequence(field.network(corners))

    assert sequence.free is None
    assert "excluded" not in sequence.final.observations.status
    assert "J11–J11J12a–J11J12b–J12" in sequence.advice
    worst = max(sequence.after, key=lambda check: abs(check.value))
    line = np.isin(sequence.final.observations.from_id, ["J11J12a"])
    assert (set(worst.route[::3]), len(sequence.after)) == ({"J11", "J12"}, 24)
    assert abs(worst.value) == pytest.approx(3 * abs(sequence.final.observations.v[line][0]))
    assert worst.limits == pytest.approx(np.array([1.4, 2.8, 4.2]) * 2**0.5 / 1000)


@pytest.mark.parametrize("error", [0, 0.03])
def test_a_traverse_network_is_judged_by_its_lines(error):
    field, known = traverse_grid()
    next(row for row in field.rows if row["from_id"] == "J11J12a" and row["type"] == "direction")[
        "value"
    ] += error * GON
    sequence = hmk_sequence(field.network(known), Settings(snooping=False))

    angles = [check for check in sequence.after if check.angular]
    worst = max(angles, key=lambda check: abs(check.value))
    assert (sequence.free, len(angles), worst.limits[1]) == (None, 12, pytest.approx(0.004 * GON))
    if error:
        assert (worst.status, "J11J12a" in worst.route) == ("failed", True)
    else:
        assert max(abs(check.value) for check in (*sequence.before, *sequence.after)) < 1e-7


@pytest.mark.parametrize("seed", range(3))
def test_snooping_does_not_hide_a_moved_control_point_that_may_not_be_released(seed):
    field, corners = triangle_network(5, seed)
    network = moved(field.network(corners), corners[1], north=0.5)
    sequence = hmk_sequence(network, decisions=Decisions(release=False))
    excluded = [
        np.count_nonzero(one.observations.status == "excluded")
        for one in (sequence.free, sequence.final)
    ]

    assert excluded[0] == excluded[1]
    assert (outcome(sequence, "(8.2)"), outcome(sequence, "Fixed: Unit weight")) == (
        "warning",
        "failed",
    )
    assert f"these are flagged: {corners[1]}." in sequence.advice


def test_a_blunder_that_only_the_control_points_can_show_is_excluded_in_the_fixed_step():
    field, corners = triangle_network(5)
    field.truth["spire"] = np.array([600.0, 3000, 0])
    bad = field.add("direction", "P12", "spire", error=0.05 * GON)
    sequence = hmk_sequence(field.network([*corners, "spire"]))
    observations = sequence.final.observations
    assert observations.status[observations.obs_id == bad["obs_id"]] == "excluded"
    assert outcome(sequence, "(8.2)") == "passed"


def test_a_wrong_control_height_does_not_become_a_scale_error():
    field, _, baselines = gnss_field(side=6, noise=False)
    network = with_baselines(moved(field.network(CONTROL), "P17", h=-250), baselines)
    sequence = hmk_sequence(network, Settings(snooping=True, ground=ground("EPSG:3011", geoid=0.0)))
    assert list(sequence.control.released_heights) == ["P17"]
    assert field.largest_error(sequence.final, axes=3) < 1e-4


def test_rescaled_distances_are_reported_as_they_were_adjusted():
    field, _ = triangle_network(6, noise=False)
    for row in field.rows:
        row["value"] *= 1 + 20e-6 * (row["type"] == "distance")
    observations = hmk_sequence(field.network(CONTROL)).final.observations
    row = np.flatnonzero(observations.type == "distance")[0]
    assert observations.adjusted[row] == pytest.approx(
        true_value(field.rows[row], field.truth), abs=1e-6
    )
    assert (observations.v[row], observations.note[row]) == (
        pytest.approx(0, abs=1e-6),
        "the value is rescaled",
    )
