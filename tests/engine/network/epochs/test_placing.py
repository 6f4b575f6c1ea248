"""Epochs whose given coordinates are missing, wrong, or not the same ones."""

from dataclasses import replace

import numpy as np
import pytest

from stomnat.engine.network import Points, Settings
from stomnat.engine.network.epochs import compare_epochs
from stomnat.engine.network.input.local_frame import local_ground
from support.epochs import RIM, SPATIAL, measured
from support.gnss import ON_GROUND
from support.ground import put_on_ground
from support.networks import triangle_network

MOVES = {"P6": np.array([0.05, 0, 0])}


def assert_movements(result, sign=1, tolerance=1e-4):
    truth = [sign * MOVES.get(name, np.zeros(3))[:2] for name in result.id]
    assert result.plane.shift == pytest.approx(np.array(truth), abs=tolerance)
    assert result.conclusion.outcome != "failed"


def hilly(kinds):
    plan = triangle_network(kinds=kinds)[0]
    for number, at in enumerate(plan.truth.values()):
        at[:] = at[0] + 6_580_000, at[1] + 170_000, 20 + 37 * (5 * number % 9)
    return plan


def on_ground(plan, moves=None):
    field = measured(plan, None, moves)
    put_on_ground(field, "EPSG:3011")
    return field


@pytest.mark.parametrize("slip", [30, 1000, 10_000])
def test_a_slip_in_a_known_points_coordinates_does_not_turn_the_vectors(slip):
    plan = triangle_network()[0]
    points = plan.network(RIM).points
    points = replace(points, east=points.east + slip * (points.id == "P0"))
    result = compare_epochs(
        *(replace(measured(plan, None, one).network(), points=points) for one in (None, MOVES))
    )
    assert_movements(result)
    assert result.positions["P0"] == pytest.approx(plan.truth["P0"][:2], abs=1e-4)
    assert any("not used to place the network: P0." in text for text in result.warnings)


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize("kinds", [("direction", "distance"), ("distance",), SPATIAL])
def test_an_epoch_with_no_coordinates_is_placed_and_reduced_as_the_other(kinds, order):
    bare = replace(on_ground(hilly(kinds), MOVES).network(), points=Points())
    epochs = on_ground(hilly(SPATIAL)).network(RIM), bare
    assert_movements(compare_epochs(*epochs[::order], ON_GROUND), order)


@pytest.mark.parametrize("order", [1, -1])
def test_a_plane_epoch_is_reduced_with_the_heights_that_the_other_measures(order):
    plane = on_ground(hilly(("direction", "distance")), MOVES).network(RIM)
    epochs = on_ground(hilly(SPATIAL)).network(RIM), plane
    assert_movements(compare_epochs(*epochs[::order], ON_GROUND), order)


def test_a_local_system_has_one_scale_though_the_epochs_have_other_known_points():
    """The known points' middle heights differ by over 200 m, which is 35 ppm."""
    plan = hilly(SPATIAL)
    epochs = [
        on_ground(plan, moves).network(known)
        for moves, known in ((None, ["P0", "P2", "P9", "P15"]), (MOVES, ["P3", "P5", "P14", "P15"]))
    ]
    settings = [Settings(ground=local_ground(one.points, one.observations)) for one in epochs]
    assert_movements(compare_epochs(*epochs, *settings))
