from dataclasses import replace

import numpy as np
import pytest

from stomnat.engine import InputError
from stomnat.engine.network import Instrument, adjust
from support.gnss import ON_GROUND, UP, Campaign
from support.ground import BASELINE_COVARIANCE

SETUPS = 0.002**2 * np.eye(3) + (0.003**2 - 0.002**2) * np.outer(UP, UP)
WITH_SETUPS = replace(ON_GROUND, add_centring=True, instrument=Instrument(antenna=0.003))


def by_receivers(campaign):
    """Dense least squares on each receiver's own position, with a free shift for each session."""
    new = [name for name in campaign.at if name not in campaign.corners]
    sessions = list(dict.fromkeys(row["session"] for row in campaign.rows))
    seen = {}
    for row in campaign.rows:
        start = seen.setdefault((row["session"], row["from_id"]), campaign.at[row["from_id"]])
        seen.setdefault(
            (row["session"], row["to_id"]), start + [row[a] for a in ("dx", "dy", "dz")]
        )
    design = np.kron([[x in key for x in new + sessions] for key in seen], np.eye(3))
    misfit = np.concatenate([at - campaign.at[name] for (_, name), at in seen.items()])
    weights = np.kron(np.eye(len(seen)), np.linalg.inv(BASELINE_COVARIANCE / 2))
    cofactors = np.linalg.inv(design.T @ weights @ design)
    step = cofactors @ design.T @ weights @ misfit
    v, dof = design @ step - misfit, len(misfit) - len(step)
    positions = {name: campaign.at[name] + one for name, one in zip(new, step.reshape(-1, 3))}
    return positions, cofactors, (v @ weights @ v / dof) ** 0.5, dof


@pytest.mark.parametrize("form", ["all baselines", "stars with covariances"])
def test_sessions_give_the_rigorous_solution(form):
    campaign = Campaign()
    campaign.observe("five", ["P0", "P3", "P5", "P10", "P15"])
    positions, cofactors, u0, dof = by_receivers(campaign)
    covariances = () if form == "all baselines" else campaign.as_stars()
    result = adjust(campaign.network(covariances=covariances), ON_GROUND)

    rows = result.points.rows(list(positions))
    assert (result.u0, result.dof) == (pytest.approx(u0, rel=1e-5), dof)
    assert result.k == pytest.approx(dof / (3 * (9 * 3 + 4)))
    assert result.points.geocentric[rows] == pytest.approx(
        np.array([*positions.values()]), abs=1e-6
    )
    assert np.trace(result.points.covariance[rows[0]]) == pytest.approx(
        u0**2 * np.trace(cofactors[:3, :3]), rel=1e-3
    )


def test_incomplete_sessions_centre_u0_on_1_too():
    squares = []
    for seed in range(12):
        campaign = Campaign(seed, side=5)
        del campaign.rows[::7]
        result = adjust(campaign.network(), ON_GROUND)
        assert result.dof == 3 * (16 * 3 - 21)
        squares.append(result.u0**2)
    assert np.mean(squares) == pytest.approx(1, abs=3 * (2 / 81 / 12) ** 0.5)


def test_a_session_that_is_measured_twice_has_half_of_each_baseline_checked():
    campaign = Campaign(side=2)
    campaign.observe("again", ["P0", "P1", "P2", "P3"])
    observations = adjust(campaign.network(["P0"]), ON_GROUND).observations
    assert observations.k == pytest.approx(0.5)
    assert observations.u_adj == pytest.approx(observations.u * 0.5**0.5)


def test_without_the_correction_every_baseline_counts():
    result = adjust(Campaign().network(), replace(ON_GROUND, trivial_correction=False))
    assert (result.dof, result.trivial_ratio) == (3 * (54 - 12), 1)


def test_a_point_in_one_session_is_unchecked():
    campaign = Campaign()
    campaign.raise_antenna("S0", "P0", 0.06)
    result = adjust(campaign.network(campaign.corners[1:]), ON_GROUND)
    observations = result.observations

    assert result.points.h[result.points.rows(["P0"])] - campaign.field.truth["P0"][2] > 0.04
    assert set(observations.baseline_id[observations.status == "unchecked"]) == {"B1", "B2", "B3"}
    assert [one.value for one in result.verdicts if "one GNSS session" in one.check] == ["P0"]


def test_a_point_in_one_session_is_checked_only_by_what_would_show_its_error():
    campaign = Campaign()
    campaign.field.add("height_difference", "P0", "P1")

    def unchecked():
        network = campaign.network(campaign.corners[1:])
        network = replace(network, observations=campaign.field.network().observations)
        observations = adjust(network, ON_GROUND).observations
        return set(observations.baseline_id[observations.status == "unchecked"])

    assert unchecked() == {"B1", "B2", "B3"}
    campaign.field.sight("P0", ["P1", "P4"], ["distance"], u=0.02)
    assert not unchecked()


def test_a_wrong_baseline_shows_within_its_session():
    campaign = Campaign(side=2)
    campaign.rows[4]["dx"] += 0.2
    result = adjust(campaign.network(["P0"]), replace(ON_GROUND, snooping=True))
    assert (result.u0, result.dof) == (None, 0)
    assert set(result.observations.baseline_id[result.observations.snooped]) == {"B5"}


@pytest.mark.parametrize("form", ["all baselines", "stars with covariances"])
def test_centring_and_antenna_height_are_added_to_given_covariances(form):
    stated = BASELINE_COVARIANCE / 50
    results = []
    for given, settings in ((stated + SETUPS, ON_GROUND), (stated, WITH_SETUPS)):
        campaign = Campaign(covariance=stated + SETUPS, stated=given)
        covariances = () if form == "all baselines" else campaign.as_stars()
        results.append(adjust(campaign.network(covariances=covariances), settings))
    true, added = results
    assert added.u0 == pytest.approx(true.u0, rel=2e-3)
    assert added.points.u_h == pytest.approx(true.points.u_h, rel=2e-3)


def test_the_standard_model_gets_no_second_centring():
    network = Campaign(stated=np.full((3, 3), np.nan)).network()
    once = adjust(network, replace(WITH_SETUPS, add_centring=False))
    assert adjust(network, WITH_SETUPS).observations.u == pytest.approx(once.observations.u)


def test_the_covariance_table_can_hold_a_whole_session():
    campaign = Campaign()
    u0 = by_receivers(campaign)[2]
    covariances = campaign.as_stars()
    for row in campaign.rows:
        for name in [name for name in row if name[0] == "c"]:
            a, b = (f"{row['obs_id']}:{axis}" for axis in name[1:])
            covariances.append({"obs_a": b, "obs_b": a, "cov": row.pop(name)})
    assert adjust(campaign.network(covariances=covariances), ON_GROUND).u0 == pytest.approx(
        u0, 1e-5
    )


def test_impossible_covariances_between_baselines_are_refused():
    with pytest.raises(InputError, match="B1:x.*trivial baselines"):
        covariances = [{"obs_a": "B1:x", "obs_b": "B2:x", "cov": 16e-6}]
        adjust(Campaign().network(covariances=covariances), ON_GROUND)
