"""Seeded Monte Carlo: the statistics mean what they say. Limits are about three standard errors."""

from dataclasses import replace

import numpy as np
import pytest

from stomnat.engine.network import Settings, adjust
from support.ground import gnss_field, ground, with_baselines
from support.networks import triangle_network


def test_ellipses_cover_the_truth_and_errors_of_size_muf_are_flagged():
    field, corners = triangle_network(4, noise=False)
    network = field.network(corners, approximate=True)
    exact, muf = network.observations, adjust(network).observations.muf
    generator = np.random.default_rng(1)
    radii, false_alarms, found = [], [], []
    for _ in range(250):
        values = exact.value + exact.u * generator.normal(size=len(exact))
        result = adjust(replace(network, observations=replace(exact, value=values)))
        points, new = result.points, result.points.status == "adjusted"
        off = (points.north - network.points.north + 1j * (points.east - network.points.east))[new]
        off *= np.exp(-1j * points.theta[new])
        radii.append(np.hypot(off.real / points.a[new], off.imag / points.b[new]))
        false_alarms.append(result.observations.status == "flagged")

        row = generator.integers(len(exact))
        values[row] += muf[row]
        result = adjust(replace(network, observations=replace(exact, value=values)))
        found.append(result.observations.status[row] == "flagged")

    assert np.mean(np.array(radii) < 2.45) == pytest.approx(0.95, abs=0.02)
    assert np.mean(np.array(radii) < 1) == pytest.approx(0.39, abs=0.04)
    assert np.mean(false_alarms) == pytest.approx(0.05, abs=0.006)
    assert np.mean(found) == pytest.approx(0.80, abs=0.075)


def test_a_baseline_is_flagged_at_the_same_risk_and_power():
    settings = Settings(ground=ground("EPSG:3011", geoid=0.0))
    flagged, found = [], []
    for seed in range(150):
        field, corners, baselines = gnss_field(side=3, seed=seed)
        observations = adjust(
            with_baselines(field.network(corners, True), baselines), settings
        ).observations
        flagged += list(observations.status[::3] == "flagged")
        row = seed % len(observations)
        baselines[row // 3][("dx", "dy", "dz")[row % 3]] += observations.muf[row]
        observations = adjust(
            with_baselines(field.network(corners, True), baselines), settings
        ).observations
        found.append(observations.status[row] == "flagged")
    assert np.mean(flagged) == pytest.approx(0.05, abs=0.016)
    assert np.mean(found) == pytest.approx(0.80, abs=0.1)


@pytest.mark.parametrize("blunder", [0, 0.5])
def test_variance_components_find_which_weights_were_wrong(blunder):
    field, corners = triangle_network(14)
    for row in field.rows:
        row["u"] /= 3.0 if row["type"] == "distance" else 0.5
    bad = [row for row in field.rows if row["type"] == "distance"][200]
    bad["value"] += blunder
    result = adjust(field.network(corners), Settings(reweighting="groups", snooping=bool(blunder)))

    factors = {group.name: group.factor for group in result.variance_groups}
    assert factors == pytest.approx({"directions": 0.5, "distances": 3.0}, rel=0.12)
    assert result.u0 == pytest.approx(1, abs=0.01)
    excluded = result.observations.obs_id[result.observations.status == "excluded"]
    assert (bad["obs_id"] in excluded, len(excluded) < 12) == (bool(blunder), True)


def test_rescaling_by_u0_changes_the_tests_and_not_the_points():
    field, corners = triangle_network(4)
    for row in field.rows:
        row["u"] /= 4
    plain, scaled = (
        adjust(field.network(corners), Settings(reweighting=way)) for way in ("none", "u0")
    )
    assert (scaled.variance_groups[0].factor, scaled.u0) == pytest.approx((plain.u0, 1.0))
    assert scaled.observations.w == pytest.approx(plain.observations.w / plain.u0, abs=1e-4)
    assert scaled.points.a == pytest.approx(plain.points.a)
