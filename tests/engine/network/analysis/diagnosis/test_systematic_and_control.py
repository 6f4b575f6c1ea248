"""A systematic error or a wrong control point never costs a sound observation."""

from dataclasses import replace

import numpy as np
import pytest

from stomnat.engine.network import Decisions, Settings, adjust, hmk_sequence
from support.ground import gnss_field, ground, move_to, put_on_ground, with_baselines
from support.mistakes import SPATIAL, added, both_ways, failed, is_right, statuses
from support.networks import levelling_grid, traverse_grid

SNOOPING = Settings(snooping=True)


def distances(field):
    return [row for row in field.rows if row["type"] == "distance"]


def mistyped(network, name, column, error):
    values = getattr(network.points, column) + error * (network.points.id == name)
    return replace(network, points=replace(network.points, **{column: values}))


@pytest.mark.parametrize("seed", range(3))
def test_a_prism_constant_is_not_taken_for_a_scale_and_its_estimate_mends_it(seed):
    field, corners = both_ways(5, seed)
    added(distances(field), 0.030)
    network = field.network(corners)
    sequence = hmk_sequence(network)

    assert sequence.distance_scale == 1
    for result, final in ((one := adjust(network, SNOOPING), one), (sequence, sequence.final)):
        finding = result.findings[0]
        assert (finding.cause, finding.outcome) == ("additive_constant", "failed")
        assert finding.shown_estimate == pytest.approx(-30, abs=2)
        assert not statuses(final, "excluded")
    mended = adjust(network, Settings(estimate=finding.to_estimate))
    assert "Mistakes found" not in failed(mended)
    assert is_right(field, mended)


def test_the_instrument_with_the_wrong_constant_is_named():
    field, corners = both_ways(5)
    for row in field.rows:
        row["instrument"] = "TS " + "AB"[int(row["from_id"][1:]) % 2]
    added([row for row in distances(field) if row["instrument"] == "TS B"], -0.0344)
    (finding,) = adjust(field.network(corners)).findings
    assert "TS B" in finding.text
    assert finding.estimate == pytest.approx(0.0344, abs=0.001)


def test_a_scale_fails_an_adjustment_and_is_the_clients_to_rescale():
    field, corners = both_ways(5)
    for row in distances(field):
        row["value"] *= 1 + 60e-6
    (finding,) = adjust(field.network(corners), SNOOPING).findings
    assert (finding.cause, finding.outcome) == ("scale", "failed")
    assert finding.shown_estimate == pytest.approx(-60, abs=3)


def test_refraction_does_not_break_up_reciprocal_zenith_angles():
    field, corners = both_ways(4, kinds=SPATIAL, noise=False)
    move_to(field, 6_580_000, 170_000)
    put_on_ground(field, "EPSG:3011", refraction=-1.5)
    result = adjust(field.network(corners), replace(SNOOPING, ground=ground("EPSG:3011")))
    (finding,) = result.findings
    assert (finding.cause, finding.estimate) == ("refraction", pytest.approx(-1.5, abs=0.02))
    assert not statuses(result, "excluded")
    assert field.largest_error(result, 3) < 0.001


def plane():
    field, corners = both_ways(4)
    return field, field.network(corners), "P3", "north", SNOOPING


def traverse():
    field, known = traverse_grid(1)
    return field, field.network(known), "J02", "east", SNOOPING


def levelling():
    field, corners = levelling_grid(1)
    return field, field.network(corners), "J03", "h", SNOOPING


def gnss():
    field, corners, baselines = gnss_field()
    network = with_baselines(field.network(corners), baselines)
    return field, network, "P3", "east", replace(SNOOPING, ground=ground("EPSG:3011"))


@pytest.mark.parametrize("error", [0.3, 10, 10_000])
@pytest.mark.parametrize("shape", [plane, traverse, levelling, gnss])
def test_a_wrong_control_point_fails_an_adjustment_and_is_released_by_the_sequence(shape, error):
    field, network, name, column, settings = shape()
    network, settings = mistyped(network, name, column, error), replace(settings, exclusion_limit=4)
    result, sequence = adjust(network, settings), hmk_sequence(network, settings)

    for one, status in ((result, "remains"), (sequence, "released")):
        (finding,) = one.findings
        assert (finding.cause, finding.point_ids, finding.status) == (
            "control_point",
            (name,),
            status,
        )
        assert abs(finding.estimate) == pytest.approx(error, abs=0.05)
    assert "Mistakes found" in failed(result)
    assert not statuses(result, "excluded") | statuses(sequence.final, "excluded")
    assert is_right(field, sequence.final)
    assert name in sequence.advice


def test_the_sequence_fails_if_it_may_not_release():
    _, network, name, column, settings = levelling()
    sequence = hmk_sequence(
        mistyped(network, name, column, 0.1), settings, Decisions(release=False)
    )
    assert [(one.cause, one.outcome) for one in sequence.findings] == [("control_point", "failed")]


@pytest.mark.parametrize("error", [3, 10_000])
def test_the_free_network_does_not_depend_on_a_control_point(error):
    field, corners = both_ways(4)
    move_to(field, 6_580_000, 170_000)
    settings = Settings(free=True, snooping=True, exclusion_limit=4, ground=ground("EPSG:3011"))
    sound = adjust(field.network(corners), settings)
    result = adjust(mistyped(field.network(corners), "P3", "east", error), settings)
    assert result.observations.v == pytest.approx(sound.observations.v, abs=1e-7)
    assert result.points.east == pytest.approx(sound.points.east, abs=0.02)
    assert [(one.point_ids, one.outcome) for one in result.findings] == [(("P3",), "failed")]


def test_control_that_is_poor_all_over_is_one_finding_and_is_not_picked_apart():
    field, _ = both_ways(5)
    network = field.network([f"P{number}" for number in range(0, 25, 2)])
    noise = np.random.default_rng(1).normal(0, 0.02, (2, len(network.points)))
    points = replace(
        network.points, north=network.points.north + noise[0], east=network.points.east + noise[1]
    )
    result = adjust(replace(network, points=points), SNOOPING)
    assert [(one.cause, len(one.point_ids) > 3) for one in result.findings] == [
        ("control_point", True)
    ]
    assert not statuses(result, "excluded")
