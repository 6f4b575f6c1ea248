from dataclasses import replace

import pytest

from stomnat.engine.network import adjust, hmk_sequence
from support.gnss import ON_GROUND, Campaign
from support.ground import BASELINE_COVARIANCE

SNOOPING = replace(ON_GROUND, snooping=True)


def optimistic(factor, seed=1):
    return Campaign(seed, side=5, stated=BASELINE_COVARIANCE / factor**2)


def excluded(result):
    return set(result.observations.baseline_id[result.observations.status == "excluded"])


@pytest.mark.parametrize("factor", [2, 7, 30, 100])
def test_too_small_covariances_are_said_to_be_so_and_exclude_nothing(factor):
    result = adjust(optimistic(factor).network(), SNOOPING)
    (verdict,) = result.premises

    assert (excluded(result), result.findings) == (set(), ())
    assert result.u0 == pytest.approx(factor, rel=0.25)
    assert (verdict.outcome, verdict) == ("failed", result.verdicts[1])
    assert float(verdict.value[2:]) == pytest.approx(factor, rel=0.25)
    assert "Add centring and antenna height" in verdict.comment


def test_the_sequence_advises_the_remedy_and_keeps_baselines_and_control_points():
    sequence = hmk_sequence(optimistic(7).network(), SNOOPING)
    assert (excluded(sequence.final), sequence.control.released) == (set(), {})
    assert "'Weights'" in sequence.advice


@pytest.mark.parametrize("reweighting", ["none", "u0", "groups"])
def test_a_mistake_among_too_small_covariances_is_still_named(reweighting):
    campaign = optimistic(30)
    campaign.raise_antenna("S6", "P12", 0.15)
    result = adjust(campaign.network(), replace(SNOOPING, reweighting=reweighting))

    assert [(one.cause, one.point_ids) for one in result.findings] == [("setup_height", ("P12",))]
    assert len(excluded(result)) == 3
    assert len(result.premises) == (reweighting == "none")
    assert result.u0 == pytest.approx(30 if reweighting == "none" else 1, rel=0.25)


@pytest.mark.parametrize("side", [3, 5])
@pytest.mark.parametrize("mistake", ["baseline", "antenna", "control", "weak control"])
def test_mistakes_are_not_taken_for_too_small_covariances(side, mistake):
    campaign = Campaign(side=side)
    if mistake == "baseline":
        campaign.rows[8]["dy"] += 3.0
    elif mistake == "antenna":
        campaign.raise_antenna("S0", f"P{side + 1}", 0.3)
    for number, name in enumerate(campaign.corners if "control" in mistake else ()):
        if mistake == "weak control" or not number:
            campaign.field.truth[name][number % 2] += 0.1 * (-1) ** (number // 2)
    result = adjust(campaign.network(), SNOOPING)
    assert not result.premises
    assert result.findings or result.verdicts[0].outcome == "failed"
