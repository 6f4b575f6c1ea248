from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

from stomnat.engine import InputError
from stomnat.engine.network import Instrument, Settings, adjust
from support.ground import (
    BASELINE_COVARIANCE,
    geocentric,
    gnss_field,
    ground,
    put_on_ground,
    with_baselines,
)

ON_GROUND = Settings(ground=ground("EPSG:3011", geoid=0.0))


def geocentric_solution(field, baselines, fixed):
    """Plain dense least squares in X, Y and Z: positions, cofactors, v, and P·Qvv·P."""
    at = geocentric(field, "EPSG:3011")
    new = [name for name in at if name not in fixed]
    design = np.kron(
        [[(b["to_id"] == n) - (b["from_id"] == n) for n in new] for b in baselines], np.eye(3)
    )
    misfit = np.concatenate(
        [at[b["to_id"]] - at[b["from_id"]] - [b["dx"], b["dy"], b["dz"]] for b in baselines]
    )
    weights = np.kron(np.eye(len(baselines)), np.linalg.inv(BASELINE_COVARIANCE))
    cofactors = np.linalg.pinv(design.T @ weights @ design, rcond=1e-10)
    step = -cofactors @ design.T @ weights @ misfit
    positions = dict(zip(new, [at[name] for name in new] + step.reshape(-1, 3)))
    return (
        positions,
        cofactors,
        weights @ (misfit + design @ step),
        weights - weights @ design @ cofactors @ design.T @ weights,
    )


@pytest.mark.parametrize("free", [False, True])
def test_baselines_give_the_geocentric_least_squares_solution(free):
    field, corners, baselines = gnss_field()
    network = with_baselines(field.network(list(field.truth) if free else corners), baselines)
    result = adjust(network, replace(ON_GROUND, free=free))
    positions, cofactors, signal, covariance = geocentric_solution(
        field, baselines, () if free else corners
    )

    points, rows = result.points, result.points.rows(list(positions))
    assert result.defect == 3 * free
    assert points.geocentric[rows] == pytest.approx(np.array(list(positions.values())), abs=1e-6)
    latitude, longitude = np.radians([59.37, 18.23])
    up = [
        np.cos(latitude) * np.cos(longitude),
        np.cos(latitude) * np.sin(longitude),
        np.sin(latitude),
    ]
    assert points.u_h[rows[0]] == pytest.approx(
        result.u0 * np.sqrt(up @ cofactors[:3, :3] @ up), rel=1e-3
    )
    assert np.trace(points.covariance[rows[0]]) == pytest.approx(
        result.u0**2 * np.trace(cofactors[:3, :3]), rel=1e-3
    )
    whole = [
        signal[i : i + 3] @ np.linalg.solve(covariance[i : i + 3, i : i + 3], signal[i : i + 3])
        for i in range(0, len(signal), 3)
    ]
    assert result.observations.w_baseline[::3] == pytest.approx(
        stats.norm.isf(stats.chi2.sf(whole, 3) / 2), abs=1e-4
    )


def test_a_bad_baseline_is_excluded_as_a_whole():
    field, corners, baselines = gnss_field(noise=False)
    baselines[14]["dy"] += 0.05
    result = adjust(
        with_baselines(field.network(corners), baselines), replace(ON_GROUND, snooping=True)
    )
    assert list(result.observations.obs_id[result.observations.status == "excluded"]) == [
        "B15:x",
        "B15:y",
        "B15:z",
    ]
    assert field.largest_error(result, axes=3) < 1e-6


def test_the_standard_model_gives_the_published_12_8_mm_over_10_km():
    field, _, _ = gnss_field(side=2)
    field.truth = {"A": field.truth["P0"], "B": field.truth["P0"] + [6000, 8000, 0]}
    at = geocentric(field, "EPSG:3011")
    baseline = {"from_id": "A", "to_id": "B", **dict(zip(("dx", "dy", "dz"), at["B"] - at["A"]))}
    settings = replace(ON_GROUND, instrument=Instrument(centring=0, antenna=0))
    points = adjust(with_baselines(field.network("A"), [baseline]), settings).points
    assert [points.u_plan[1], points.u_h[1]] == pytest.approx([0.008, 0.010], abs=1e-5)
    assert np.hypot(points.u_plan[1], points.u_h[1]) == pytest.approx(0.0128, abs=5e-5)


@pytest.mark.parametrize("free", [False, True])
def test_baselines_join_terrestrial_observations(free):
    field, corners, baselines = gnss_field(noise=False, spacing=800.0, geoid=24.0)
    field.truth["T"] = field.truth["P5"] + [200, 300, 5]
    field.sight("T", ["P5", "P6", "P10"], ["direction", "slope_distance", "zenith"], hi=1.5, ht=1.7)
    put_on_ground(field, "EPSG:3011", lambda *_: 24.0)
    settings = Settings(free=free, ground=ground("EPSG:3011", geoid=24.0))
    result = adjust(with_baselines(field.network(corners), baselines), settings)
    assert (result.defect, field.largest_error(result, axes=3) < 1e-4) == (3 * free, True)


def test_a_benchmark_can_be_fixed_in_height_alone():
    field, corners, baselines = gnss_field(noise=False, geoid=24.0)
    network = with_baselines(field.network(corners[:2]), baselines)
    points = replace(
        network.points,
        north=[network.points.north[0], None],
        east=[network.points.east[0], None],
        h=[None, network.points.h[1]],
        role=["fixed", "new"],
        h_role=["new", "fixed"],
    )
    result = adjust(
        replace(network, points=points), Settings(ground=ground("EPSG:3011", geoid=24.0))
    )
    assert field.largest_error(result, axes=3) < 1e-4


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"dy": None}, "Baseline B3 .*'dy'"),
        ({"cxy": 1.0}, "not positive definite"),
        ({"czz": None}, "'czz': the value is missing"),
        ({"to_id": "P0"}, "P0 is at both ends"),
    ],
)
def test_a_bad_baseline_is_named(change, message):
    field, corners, baselines = gnss_field()
    baselines[2].update({"from_id": "P0"} | change)
    with pytest.raises(InputError, match=message):
        adjust(with_baselines(field.network(corners), baselines), ON_GROUND)
