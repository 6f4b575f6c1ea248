"""Estimated parameters, against the dense solution and planted truth."""

import math
from dataclasses import replace

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from stomnat.engine import InputError
from stomnat.engine.network import Settings, adjust
from support.ground import (
    gnss_field,
    ground,
    move_to,
    put_on_ground,
    to_degrees,
    with_baselines,
)
from support.networks import GON, Field, dense_solution, triangle_network

SPATIAL = ("direction", "zenith", "slope_distance")
ALL = ("additive_constant", "scale", "refraction")


def values(result):
    return {(one.name, one.instrument): one.value for one in result.parameters}


def two_instruments(field):
    for row in field.rows:
        row["instrument"] = "AB"[int(row["from_id"][1:]) % 2]


@pytest.mark.parametrize("correlated", [False, True])
def test_parameters_and_all_statistics_equal_the_dense_solution(correlated):
    field, corners = triangle_network(7, seed=3, kinds=SPATIAL)
    two_instruments(field)
    for a, b in zip(field.rows[:40:2], field.rows[1:40:2]) if correlated else ():
        cov = 0.4 * a["u"] * b["u"]
        field.covariances.append({"obs_a": a["obs_id"], "obs_b": b["obs_id"], "cov": cov})

    def level(row):
        return math.dist(field.truth[row["from_id"]][:2], field.truth[row["to_id"]][:2])

    # In mm, ppm and units of the coefficient.
    slopes = (
        ("slope_distance", lambda row: -1e-3),
        ("slope_distance", lambda row: -1e-6 * row["value"]),
        ("zenith", lambda row: -level(row) / (2 * 6_390_000)),
    )
    effects = [
        lambda row, kind=kind, slope=slope, name=name: (
            slope(row) * ((row["type"], row["instrument"]) == (kind, name))
        )
        for kind, slope in slopes
        for name in "AB"
    ]
    unknowns = [(n, axis) for n in field.truth if n not in corners for axis in range(3)]
    x, cofactors, v, qvv, weights = dense_solution(field, unknowns, effects=effects)

    result = adjust(field.network(corners), Settings(estimate=ALL))

    found = result.parameters
    assert [(one.name, one.instrument) for one in found] == [(n, i) for n in ALL for i in "AB"]
    assert result.dof == round(np.trace(qvv @ weights))
    u0 = math.sqrt(v @ weights @ v / result.dof)
    assert result.u0 == pytest.approx(u0, rel=1e-5)
    changes = [(one.value - one.assumed) / one.unit_size for one in found]
    assert changes == pytest.approx(x[-6:], abs=1e-3)
    u = u0 * np.sqrt(cofactors.diagonal())
    assert [one.u / one.unit_size for one in found] == pytest.approx(u[-6:], rel=1e-3)
    rows = result.points.rows([name for name, axis in unknowns if axis == 0])
    assert result.points.north[rows] == pytest.approx(x[:-6:3], abs=1e-6)
    assert result.points.u_h[rows] == pytest.approx(u[2:-6:3], rel=1e-3)
    assert result.observations.k == pytest.approx(np.diag(qvv @ weights), abs=1e-4)
    spread = np.sqrt(np.diag(weights @ qvv @ weights))
    assert result.observations.w == pytest.approx(weights @ v / spread, abs=1e-3)


def test_planted_constants_scales_and_refraction_come_back():
    field, corners = triangle_network(5, noise=False, kinds=SPATIAL)
    move_to(field, 6_580_000, 170_000)
    put_on_ground(field, "EPSG:3011", refraction=-0.9)
    two_instruments(field)
    planted = {"A": (0.030, 0.0), "B": (-0.0175, 40e-6)}
    for row in field.rows:
        if row["type"] == "slope_distance":
            constant, scale = planted[row["instrument"]]
            row["value"] = (row["value"] - constant) / (1 + scale)

    result = adjust(field.network(corners), Settings(ground=ground("EPSG:3011"), estimate=ALL))

    found = values(result)
    for name, (constant, scale) in planted.items():
        assert found["additive_constant", name] == pytest.approx(constant, abs=1e-5)
        assert found["scale", name] == pytest.approx(scale, abs=5e-8)
        assert found["refraction", name] == pytest.approx(-0.9, abs=0.01)
    assert field.largest_error(result, 3) < 1e-4


def test_the_planted_scale_and_rotations_of_baselines_come_back():
    field, corners, baselines = gnss_field(noise=False)
    latitude, longitude = np.radians(
        to_degrees("EPSG:3011")(*np.mean([*field.truth.values()], 0)[:2])
    )
    east = np.array([-math.sin(longitude), math.cos(longitude), 0])
    up = np.array([east[1] * math.cos(latitude), -east[0] * math.cos(latitude), math.sin(latitude)])
    angles = np.array([0.4, -0.7, 1.1]) * GON / 1000
    undo = Rotation.from_rotvec(-angles @ [np.cross(up, east), east, up])
    for row in baselines:
        vector = undo.apply([row["dx"], row["dy"], row["dz"]]) / (1 + 6e-6)
        row.update(zip(("dx", "dy", "dz"), vector))
    network = with_baselines(field.network(corners), baselines)

    result = adjust(network, Settings(ground=ground("EPSG:3011"), estimate="baselines"))

    assert [one.value for one in result.parameters] == pytest.approx([6e-6, *angles], abs=1e-9)
    assert field.largest_error(result, 3) < 1e-5
    free = adjust(network, replace(result.settings, free=True))
    assert not free.parameters
    assert "Scale of baselines" in " ".join(free.warnings)


def test_a_sound_instrument_is_significant_one_time_in_twenty():
    significant = []
    for seed in range(100):
        field, corners = triangle_network(3, seed)
        result = adjust(field.network(corners, True), Settings(estimate=ALL[:2]))
        significant += [one.significant for one in result.parameters]
    assert 3 <= sum(significant) <= 19


def test_a_free_network_gives_a_constant_but_no_scale():
    field, corners = triangle_network(4, noise=False)
    for row in field.rows:
        row["value"] += 0.02 * (row["type"] == "distance")

    result = adjust(field.network(corners), Settings(free=True, estimate=ALL))

    assert values(result) == {("additive_constant", ""): pytest.approx(-0.02, abs=1e-7)}
    assert "not estimated: Refraction coefficient, Scale of distances." in " ".join(result.warnings)
    assert field.largest_error(result) < 1e-6


def test_in_a_free_network_one_instrument_gives_the_scale_to_the_other():
    field, corners = triangle_network(4, noise=False)
    two_instruments(field)
    for row in field.rows:
        row["value"] /= 1 + 30e-6 * ((row["type"], row["instrument"]) == ("distance", "A"))
    result = adjust(field.network(corners), Settings(free=True, estimate="scale"))
    assert values(result) == {("scale", "A"): pytest.approx(30e-6, abs=1e-9)}
    assert "Scale of distances of B" in " ".join(result.warnings)


def test_a_constant_that_only_a_polar_point_depends_on_is_left_out_and_the_point_kept():
    field = Field({"A": (0, 0), "B": (100, 0), "P": (30, 70)})
    field.sight("A", "B", ["direction"]).sight("A", "P")
    result = adjust(field.network("AB"), Settings(estimate="additive_constant"))
    assert not result.parameters
    assert field.largest_error(result) < 1e-6


def test_a_baseline_between_known_points_gives_a_constant_with_no_other_unknown():
    field = Field({"A": (0, 0), "B": (100, 0), "C": (300, 0)})
    field.sight("A", "BC", ["distance"], error=0.01)
    (constant,) = adjust(field.network("ABC"), Settings(estimate="additive_constant")).parameters
    assert constant.value == pytest.approx(-0.01)


def test_an_unknown_choice_is_refused():
    with pytest.raises(InputError, match="additive_constant, scale, refraction, baselines"):
        Settings(estimate=["prism"])
