from collections import Counter
from dataclasses import replace

import numpy as np
import pytest

from stomnat.engine import InputError
from stomnat.engine.network import Network, Points, adjust, simulate
from stomnat.engine.network.hmk.planning import (
    plan_sessions,
    planned_observations,
    session_baselines,
    sessions_needed,
)
from support.gnss import ON_GROUND, Campaign

SQUARE = Points(
    list("ABCD"), [0, 0, 10_000, 10_000], [0, 10_000, 0, 10_000], role=["fixed", *[""] * 3]
)


def test_a_simulation_gives_what_the_adjustment_will():
    campaign = Campaign(stated=np.full((3, 3), np.nan))
    measured = campaign.network()
    result = adjust(measured, ON_GROUND)
    points = campaign.field.network(campaign.corners, approximate=True).points
    baselines = replace(measured.baselines, dx=None, dy=None, dz=None)
    plan = simulate(Network(points, baselines=baselines)).plan

    rows = plan.points.rows(result.points.id)
    assert (plan.dof, plan.k, plan.u0) == (3 * (27 - 12), pytest.approx(15 / 27), None)
    assert plan.verdicts[0].value == result.verdicts[1].value == "0.56"
    assert "failed" not in [one.outcome for one in plan.verdicts]
    for name in ("u_plan", "u_h"):
        expected = getattr(result.points, name) / result.u0
        assert getattr(plan.points, name)[rows] == pytest.approx(expected, rel=2e-3)


def test_a_plan_of_one_session_checks_nothing():
    simulation = simulate(Network(SQUARE, baselines=session_baselines({"1": "AB"})))
    assert simulation.plan.points.u_h[1] == pytest.approx(np.hypot(0.010, 0.002))
    simulation = simulate(Network(SQUARE, baselines=session_baselines({"1": "ABCD"})))
    assert (simulation.plan.dof, set(simulation.plan.observations.status)) == (0, {"unchecked"})
    assert [v.value for v in simulation.verdicts if "one GNSS session" in v.check] == ["A, B, C, D"]


def test_sights_are_proposed_beside_baselines():
    sights = planned_observations([("A", "B"), ("B", "D")], "distances")
    network = Network(SQUARE, sights, baselines=session_baselines({"1": "ABCD"}))
    assert set(simulate(network).proposals.type) == {"distance"}


@pytest.mark.parametrize("receivers", [2, 3, 4, 6])
@pytest.mark.parametrize("count", [5, 13, 60])
def test_a_proposed_plan_checks_every_point_in_about_hmks_number_of_sessions(count, receivers):
    north, east = np.random.default_rng(count).uniform(0, 20_000, (2, count))
    points = Points(range(count), north, east, role=["fixed"] + ["new"] * (count - 1))
    sessions = plan_sessions(points, receivers)
    plan = simulate(Network(points, baselines=session_baselines(sessions))).plan

    assert {len(set(names)) for names in sessions.values()} == {min(receivers, count)}
    assert min(Counter(name for names in sessions.values() for name in names).values()) >= 2
    least = sessions_needed(count, receivers)
    assert least <= len(sessions) <= (2 * count if receivers == 2 else least + 2 + count / 5)
    assert set(plan.observations.status) == {"ok"}
    assert np.isfinite(plan.points.u_h).all()


def test_a_session_needs_two_points_with_positions():
    with pytest.raises(InputError, match="Session 2 needs"):
        session_baselines({"1": "AB", "2": "CC"})
    with pytest.raises(InputError, match="these have none: X"):
        simulate(Network(SQUARE, baselines=session_baselines({"1": "ABX"})))
