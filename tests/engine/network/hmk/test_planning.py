from dataclasses import replace

import numpy as np
import pytest

from stomnat.engine import InputError
from stomnat.engine.network import Network, Observations, Points, Settings, adjust, simulate
from stomnat.engine.network.hmk.planning import (
    neighbours_within,
    planned_observations,
    sessions_needed,
)
from support.networks import GON, Field, dense_solution, levelling_grid, triangle_network


def unmeasured(network):
    return replace(network, observations=replace(network.observations, value=None))


def outcomes(simulation):
    return {verdict.check: verdict.outcome for verdict in simulation.verdicts}


def test_a_plan_has_the_a_priori_figures_of_the_dense_solution():
    field, corners = triangle_network(3, noise=False)
    plan = simulate(unmeasured(field.network(corners, approximate=True))).plan
    unknowns = [(name, axis) for name in field.truth if name not in corners for axis in (0, 1)]
    _, cofactors, _, qvv, weights = dense_solution(field, unknowns)

    assert (plan.u0, np.isnan(plan.observations.w).all()) == (None, True)
    assert plan.observations.k == pytest.approx(np.diag(qvv @ weights), abs=1e-5)
    assert plan.points.u_n[plan.points.status == "adjusted"] == pytest.approx(
        np.diag(cofactors)[::2] ** 0.5, rel=1e-4
    )


def test_the_handbooks_desk_example_has_58_degrees_of_freedom_and_its_muf_and_yt():
    """6 fixed and 6 new points, 34 distances of 25 mm and 48 directions of 0.35 mgon."""
    field, _ = triangle_network(4, noise=False, spacing=5000.0)
    field.truth, field.rows = dict(list(field.truth.items())[:12]), []
    pairs = [(a, b) for a in field.truth for b in field.truth if a < b]
    pairs.sort(key=lambda pair: np.linalg.norm(field.truth[pair[0]] - field.truth[pair[1]]))
    for number, (a, b) in enumerate(pairs[:34]):
        field.add("distance", a, b, u=0.025)
        for ends in ((a, b), (b, a)) if number < 24 else ():
            field.add("direction", *ends, u=0.00035 * GON)
    fixed = ["P0", "P3", "P4", "P7", "P8", "P11"]
    plan, free = (
        simulate(field.network(fixed, True), Settings(free=free)).plan for free in (False, True)
    )

    assert (plan.dof, round(plan.k, 2)) == (58, 0.71)
    assert (plan.local_uncertainty, free.local_uncertainty) == pytest.approx(
        (0.0135, 0.016), abs=2e-4
    )


def test_k_of_one_half_gives_the_published_muf_of_21_mm_and_yt_of_11_mm():
    field = Field({"A": (0, 0), "P": (1000, 0), "B": (2000, 0), "C": (1000, 1000)}).sight(
        "P", "ABC", ["distance"]
    )
    network = field.network("ABC", approximate=True)
    observations = simulate(
        replace(network, observations=replace(network.observations, u=None))
    ).plan.observations
    assert [observations.muf[0], observations.yt[0], observations.u_adj[0]] == pytest.approx(
        [0.021, 0.011, 0.0038], abs=5e-4
    )


def test_13_points_and_4_receivers_take_the_published_7_sessions():
    assert sessions_needed(13, 4) == 7


def test_each_design_criterion_has_its_verdict_and_weak_points_are_marked():
    field, corners = triangle_network(3, noise=False)
    field.truth["X"] = np.array([300.0, 2500, 0])
    field.sight("P5", "X")
    simulation = simulate(field.network(corners, approximate=True))
    found = outcomes(simulation)

    assert found["Redundancy k"] == found["Balance of directions and distances"] == "passed"
    assert found["k of each observation"] == found["MUF"] == found["YT"] == "failed"
    assert (
        found["Near-circular ellipses"]
        == found["New points inside the control points"]
        == "warning"
    )
    assert simulation.weakness[-1] == "flat ellipse, outside the control"
    assert simulation.weakness[simulation.plan.points.rows(["P4"])] == ""


@pytest.mark.parametrize("free", [False, True])
def test_the_proposals_lift_the_weakest_k_to_the_target(free):
    field, corners = triangle_network(4, noise=False)
    field.truth["X"] = np.array([150.0, 480, 0])
    field.sight("P5", "X")
    count = len(field.rows)
    simulation = simulate(
        field.network(corners, approximate=True), Settings(free=free), target_k=0.35
    )
    proposals = simulation.proposals
    for kind, start, end in zip(proposals.type, proposals.from_id, proposals.to_id):
        field.add(kind, start, end)

    k = adjust(field.network(corners, approximate=True), Settings(free=free)).observations.k
    assert (simulation.weakest_k, 0 < len(proposals) < 12) == (pytest.approx(0, abs=1e-9), True)
    assert simulation.weakest_k_after == pytest.approx(k.min(), abs=1e-6)
    assert k.min() >= 0.35
    assert len({(r["type"], r["from_id"], r["to_id"]) for r in field.rows}) == count + len(
        proposals
    )


def test_a_levelling_plan_needs_no_heights_and_no_positions():
    field, corners = levelling_grid()
    plan = simulate(
        Network(Points(corners, role="fixed"), unmeasured(field.network()).observations)
    ).plan
    assert plan.dof == 12


def test_sights_come_from_the_neighbours_within_a_range():
    points = Points(list("ABCD"), [0, 0, 100, 100], [0, 100, 0, 100])
    assert [len(neighbours_within(points, reach)) for reach in (99, 101, 142)] == [0, 4, 6]
    assert list(planned_observations([("A", "B"), ("B", "A")]).type) == [
        "direction",
        "distance",
        "direction",
    ]


def test_a_planned_point_without_a_position_is_named():
    with pytest.raises(InputError, match="these have none: X"):
        simulate(Network(Points(["A"], 0, 0, role="fixed"), Observations(["distance"], "A", "X")))
