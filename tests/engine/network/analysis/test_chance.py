"""The verdicts on simulated sound networks, and on those that are not."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

from stomnat.engine.network import Check, Settings, adjust, conclusion_of, hmk_sequence
from stomnat.engine.network.analysis.judging.chance import chance_of_count
from stomnat.engine.network.hmk.checks import judge_checks
from support.mistakes import both_ways, failed, verdict_on
from support.networks import Field, levelling_grid, traverse_grid, triangle_network
from support.readings import double_runs, in_sets


@pytest.fixture(scope="module")
def large():
    field, corners = triangle_network(24, seed=3)
    return field.network(corners)


@pytest.mark.parametrize(("count", "total"), [(1, 10), (5, 2000), (14, 2000), (7, 7)])
def test_the_chance_of_a_count_of_independent_values_is_binomial(count, total):
    expected = stats.binom.sf(count - 1, total, 0.0027)
    assert chance_of_count(count, total, 0.0027, total) == pytest.approx(expected)


def test_a_large_sound_network_passes_level_three_with_the_literal_limit_and_the_reason(large):
    result = adjust(large)
    verdict = verdict_on(result, "Level III")
    assert (result.observations.size > 3).sum() > 5
    assert (verdict.outcome, verdict.limit, failed(result)) == ("passed", "none", [])
    assert "chance alone" in verdict.comment


def test_one_real_error_among_as_many_still_fails_it(large):
    table = large.observations
    value = table.value + 9 * table.u * (np.arange(len(table)) == 2000)
    result = adjust(replace(large, observations=replace(table, value=value)))
    assert verdict_on(result, "Level III").outcome == "failed"


def test_many_moderate_errors_fail_it_by_their_number():
    field, corners = triangle_network(12, noise=False)
    for row in [row for row in field.rows if row["type"] == "distance"][5::24]:
        row["value"] += 4.2 * row["u"]
    result = adjust(field.network(corners))
    assert np.nanmax(result.observations.size) < 4
    assert verdict_on(result, "Level III").outcome == "failed"


@pytest.mark.parametrize("method", [adjust, hmk_sequence])
def test_what_snooping_does_to_u0_is_not_blamed_on_the_weights(large, method):
    result = method(large, Settings(snooping=True, exclusion_limit=2.5))
    for verdict in (one for one in result.verdicts if "Unit weight" in one.check):
        assert float(verdict.value) < float(verdict.limit.split()[0])
        assert (verdict.outcome, "Data snooping has lowered" in verdict.comment) == ("passed", True)


def test_weights_that_are_too_cautious_still_get_their_warning(large):
    table = replace(large.observations, u=1.3 * large.observations.u)
    result = adjust(replace(large, observations=table), Settings(snooping=True))
    assert verdict_on(result, "Unit weight").outcome == "warning"


@pytest.mark.parametrize(
    "survey",
    [triangle_network, both_ways, levelling_grid, traverse_grid, double_runs, in_sets],
)
def test_few_sound_networks_of_any_kind_fail_the_sequence(survey):
    fields = (survey(seed=seed) for seed in range(25))
    assert sum(bool(failed(hmk_sequence(field.network(known)))) for field, known in fields) <= 4


def loops(values):
    return [Check("levelling loop", ("A", "A"), value, (1, 2, 3)) for value in values]


@pytest.mark.parametrize("count", [5, 50, 2000])
def test_sound_misclosures_seldom_fail_however_many_they_are(count):
    draws = np.random.default_rng(count).normal(size=(200, count))
    outcomes = [judge_checks(loops(values))[0].outcome for values in draws]
    assert (outcomes.count("failed") <= 5, outcomes.count("passed") >= 180) == (True, True)


@pytest.mark.parametrize(
    ("values", "outcome"),
    [
        ([3.1], "failed"),
        ([3.1, *[0.5] * 200], "passed"),
        ([5.0, *[0.5] * 200], "failed"),
        ([1.5] * 20, "warning"),
        ([1.5, 0.5], "passed"),
    ],
)
def test_misclosures_are_held_to_all_three_levels(values, outcome):
    (verdict,) = judge_checks(loops(values))
    assert (verdict.outcome, verdict.limit) == (
        outcome,
        "2/3 within I, 95 % within II, all within III",
    )


def test_the_conclusion_follows_the_worst_verdict_and_names_the_mistake():
    field, corners = triangle_network(4, seed=2)
    assert conclusion_of(adjust(field.network(corners))).headline == "The result can be used."
    field.rows[40]["value"] += 20 * field.rows[40]["u"]
    left, mended = (adjust(field.network(corners), Settings(snooping=on)) for on in (False, True))
    assert (conclusion_of(left).outcome, conclusion_of(mended).outcome) == ("failed", "warning")
    assert f"gross error ({field.rows[40]['from_id']}, " in conclusion_of(left).reason


def test_a_result_that_nothing_checks_or_places_is_not_called_usable():
    field = Field({"A": (0, 0, 0), "B": (9, 0, 1)}).sight("A", "B", ["height_difference"])
    assert conclusion_of(adjust(field.network("A"))).headline == "The result is not checked."
    unplaced = hmk_sequence(triangle_network(4, seed=2)[0].network())
    assert "too few control points" in unplaced.conclusion.headline
