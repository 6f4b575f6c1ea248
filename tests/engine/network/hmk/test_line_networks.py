"""Levelling and traverses, as simulated: k by lines, HMK's tables, and the design rules."""

from dataclasses import replace

import numpy as np
import pytest

from stomnat.engine.network import (
    Instrument,
    Settings,
    adjust,
    check_observations,
    hmk_sequence,
    simulate,
)
from support.mistakes import added, failed, verdict_on
from support.networks import GON, Field, levelling_grid, traverse_grid


def planned(field, known):
    network = field.network(known, approximate=True)
    return simulate(replace(network, observations=replace(network.observations, value=None)))


def traverse(field, name, start, end, new_points, u=None):
    places = np.linspace(field.truth[start], field.truth[end], new_points + 2)[1:-1]
    inner = {f"{name}{n}": at + np.array([0, 5 * (-1) ** n, 0]) for n, at in enumerate(places)}
    field.truth.update(inner)
    line = [start, *inner, end]
    for a, b in zip(line, line[1:]):
        field.sight(a, [b], ["distance"]).sight(a, [b], ["direction"], u=u)
        field.sight(b, [a], ["direction"], u=u)
    return field


def oriented(seed=None, u=None, side=200):
    field = Field({"A": (0, 0), "B": (5 * side, 0), "R": (-900, 700), "S": (2500, 900)}, seed)
    traverse(field, "T", "A", "B", 4, u)
    return field.sight("A", "R", ["direction"], u=u).sight("B", "S", ["direction"], u=u)


def test_k_is_f_over_the_lines_in_an_adjustment_and_in_a_plan():
    field, corners = levelling_grid(seed=1)
    simulation = planned(field, corners)
    assert (adjust(field.network(corners)).k, simulation.plan.k) == (12 / 24, 12 / 24)
    assert (verdict_on(simulation, "Redundancy").outcome, failed(simulation)) == ("passed", [])


def test_a_plan_has_the_published_k_of_three_lines_however_they_are_divided():
    field = Field({name: (n, 0, 0) for n, name in enumerate("ABCXabc")})
    for start, length in zip("ABC", (1000, 500, 1000 / 17)):
        for ends in ((start, start.lower()), (start.lower(), "X")):
            field.add("height_difference", *ends, length=length / 2)["u"] = None
    simulation = planned(field, "ABC")
    assert verdict_on(simulation, "k of each line").value == "smallest 0.15"
    assert verdict_on(simulation, "equal length").comment == "C–X"


@pytest.mark.parametrize(
    ("noise", "says"),
    [(0.4, "a connecting network."), (1, "a working network,"), (2.5, "Not good")],
)
def test_u0_per_kilometre_finds_the_true_noise_whatever_is_stated(noise, says):
    field, corners = levelling_grid(side=10)
    errors = np.random.default_rng(1).normal(0, noise * 0.002 * (2 / 3) ** 0.5, len(field.rows))
    for row, error in zip(field.rows, errors):
        row["value"] += error
    result = adjust(field.network(corners), Settings(instrument=Instrument(levelling=0.005)))
    verdict = verdict_on(result, "table 42")
    assert float(verdict.value.split()[0]) == pytest.approx(2 * noise, rel=0.2)
    assert says in verdict.comment


def test_levelling_design_rules_name_what_breaks_them():
    field, corners = levelling_grid(seed=1)
    field.truth["spur"] = np.array([100.0, 100.0, 5.0])
    field.add("height_difference", "J11", "spur", length=1500)["u"] = None
    connecting = hmk_sequence(
        field.network(corners[:1]), Settings(instrument=Instrument(levelling=0.001))
    )
    assert verdict_on(connecting, "Known benchmarks").outcome == "warning"
    assert verdict_on(connecting, "Lines between").comment == "J11–spur"
    assert verdict_on(connecting, "Length of sections").comment == "J11–spur"
    assert "250 m" in verdict_on(planned(field, corners), "Length of sections").limit


def test_traverse_design_rules_name_what_breaks_them():
    field = Field({"A": (0, 0), "B": (280, 0), "C": (0, 60), "D": (280, 60), "E": (0, 900)})
    traverse(field, "T", "A", "B", 5)
    traverse(field, "U", "C", "D", 3)
    traverse(field, "V", "C", "E", 3)
    for result in (planned(field, "ABCDE"), hmk_sequence(field.network("ABCDE"))):
        assert verdict_on(result, "New points in a").comment in ("A–B", "B–A")
        assert verdict_on(result, "Length of sides").value == "the shortest is 47 m"
        assert verdict_on(result, "Cross-ties").comment in ("T2–U1", "U1–T2")
    field, known = traverse_grid()
    assert {
        verdict_on(planned(field, known), rule).outcome for rule in ("Cross", "sides", "in a")
    } == {"passed"}


def test_tables_44_and_45_are_for_after_the_adjustment_and_table_39_for_before():
    sequence = hmk_sequence(oriented().network("ABRS"))
    (angles, position), after = sequence.before, sequence.after
    assert [check.limits[1] for check in after] == pytest.approx(
        [0.002 * GON * 6**0.5, 0.04], rel=1e-3
    )
    assert position.limits[1] == pytest.approx((10 + 1.5 * 6**1.5) / 1000)
    assert angles.limits[0] == pytest.approx(0.0005 * GON * 12**0.5)


def test_a_traverses_misclosures_scatter_as_its_weights_say():
    checks = [check_observations(oriented(seed).network("ABRS")).checks for seed in range(150)]
    for own in zip(*checks):
        u, freedom, _ = own[0].scatter
        rms = np.sqrt(np.mean([check.value**2 for check in own]))
        assert rms == pytest.approx(u * freedom**0.5, rel=0.15)


def test_weights_that_cannot_meet_table_44_say_so_and_do_not_fail():
    results = [hmk_sequence(oriented(seed, 0.003 * GON, 60).network("ABRS")) for seed in range(12)]
    verdicts = [verdict_on(result, "Traverse angles after") for result in results]
    assert any(result.after[0].status == "failed" for result in results)
    assert {(one.outcome, "cannot meet" in one.comment) for one in verdicts} == {("warning", True)}


def test_an_error_beyond_such_weights_still_fails():
    field = oriented(1, 0.003 * GON, 60)
    added([field.rows[4]], 0.06 * GON)
    assert "Traverse angles after adjustment" in failed(hmk_sequence(field.network("ABRS")))


@pytest.mark.parametrize(
    ("survey", "axis", "error"), [(levelling_grid, 2, 0.08), (traverse_grid, 0, 0.5)]
)
def test_the_known_point_that_the_failed_routes_share_is_named(survey, axis, error):
    field, known = survey(seed=1)
    field.truth["J00"][axis] += error
    first = check_observations(field.network(known)).suspects[0]
    assert (first.route, first.is_known_point) == (("J00",), True)


def test_an_estimated_prism_constant_mends_the_misclosures_too():
    field, known = traverse_grid(seed=1)
    added([row for row in field.rows if row["type"] == "distance"], 0.03)
    assert (
        failed(hmk_sequence(field.network(known), Settings(estimate=("additive_constant",)))) == []
    )
