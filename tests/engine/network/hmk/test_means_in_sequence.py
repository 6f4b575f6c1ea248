"""The sequence on raw readings: it checks them, and adjusts their means."""

import math
from dataclasses import replace

import numpy as np
import pytest

from stomnat.engine.formats import read_survey
from stomnat.engine.network import Settings, apply_corrections, check_observations, hmk_sequence
from support.mistakes import (
    added,
    both_ways,
    failed,
    is_right,
    names,
    renamed,
    statuses,
    verdict_on,
)
from support.networks import GON, Field, dense_solution, triangle_network
from support.readings import double_runs, in_sets


def pointing(field, *place):
    return [row for row in field.rows if row.pointing == place]


def test_a_double_run_levelling_has_the_u0_f_and_k_of_its_means():
    field, corners = double_runs(seed=4)
    means = Field(field.truth)
    for forth, back in zip(field.rows[::2], field.rows[1::2]):
        row = means.add(
            "height_difference", forth["from_id"], forth["to_id"], 0.002 * (2 / 3) ** 0.5
        )
        row["value"] = (forth["value"] - back["value"]) / 2
    unknowns = [(name, 2) for name in field.truth if name not in corners]
    _, _, v, _, weights = dense_solution(means, unknowns)

    sequence = hmk_sequence(field.network(corners))

    final, u0 = sequence.final, math.sqrt(v @ weights @ v / 12)
    assert (final.dof, final.k, final.u0) == (12, 12 / 24, pytest.approx(u0))
    assert verdict_on(sequence, "table 42").value == f"{2 * u0:.2f} mm/√km"
    assert (len(sequence.repeats), sequence.readings["1"]) == (72, ("1", "2"))


def test_a_run_that_is_switched_off_leaves_a_single_run():
    field, corners = double_runs(seed=4)
    field.rows[0].update(enabled=False, value=99.0)
    observations = hmk_sequence(field.network(corners)).final.observations
    assert (list(observations.obs_id[:3]), observations.status[0]) == (["1", "2", "3"], "excluded")
    assert observations.u[1:3] == pytest.approx(0.002 * np.sqrt([4 / 3, 2 / 3]))


@pytest.mark.parametrize("run", [20, 21])
def test_a_typo_in_one_run_is_excluded_alone(run):
    field, corners = double_runs(seed=4)
    wrong = names(added([field.rows[run]], 0.1))
    sequence = hmk_sequence(field.network(corners))
    assert [set(one.obs_ids) for one in sequence.findings] == [wrong]
    assert (statuses(sequence.final, "excluded"), sequence.final.dof) == (wrong, 12)
    assert (failed(sequence), is_right(field, sequence.final)) == ([], True)


def test_without_snooping_it_is_named_and_fails_and_nothing_is_excluded():
    field, corners = double_runs(seed=4)
    wrong = names(added([field.rows[21]], 0.1))
    sequence = hmk_sequence(field.network(corners), Settings(snooping=False))
    assert [set(one.obs_ids) for one in sequence.findings] == [wrong]
    assert (statuses(sequence.final, "excluded"), sequence.conclusion.outcome) == (set(), "failed")


def test_runs_that_contradict_each_other_on_a_spur_fail():
    field, corners = double_runs(seed=4)
    field.truth["spur"] = np.array([100.0, 100.0, 5.0])
    for error in (0.0, 0.1):
        field.add("height_difference", "J11", "spur", error=error)
    assert "Repeated height difference" in failed(hmk_sequence(field.network(corners)))


def test_two_lines_of_different_length_between_the_same_points_are_not_meaned():
    field = Field({"A": (0, 0, 0), "B": (900, 0, 1)})
    for length in (1000, 3000):
        field.add("height_difference", "A", "B", length=length)["u"] = None
    assert len(check_observations(field.network("A")).means) == 2


@pytest.mark.parametrize("zenith", [False, True])
def test_sets_in_two_faces_are_adjusted_as_one_row_for_each_sight_and_type(zenith):
    field, corners = in_sets(seed=1, zenith=zenith)
    sights = {(row["from_id"], row["to_id"]) for row in field.rows}
    sequence = hmk_sequence(field.network(corners))
    assert len(sequence.final.observations) == len(sights) * (3 if zenith else 1.5)
    assert (failed(sequence), sequence.findings) == ([], ())
    assert field.largest_error(sequence.final) < 0.005


@pytest.mark.parametrize("place", [(0, 0, 1), (0, 0, 2), (1, 2, 1), (0, -1, 2), (1, 0, 2)])
@pytest.mark.parametrize(
    "mistake", ["direction", "zenith", "distance", "face", "unseen id", "id of another target"]
)
def test_a_mistake_in_one_reading_is_named_and_excluded_alone(mistake, place):
    field, corners = in_sets(seed=1)
    sound = hmk_sequence(field.network(corners))
    targets = list(dict.fromkeys(row["to_id"] for row in field.rows if row["from_id"] == "P5"))
    number, target, face = place[0], targets[place[1]], place[2]
    rows = pointing(field, "P5", number, target, face)
    cause, wrong = {
        "direction": lambda: ("gross_error", added(rows[:1], 10 * GON)),
        "zenith": lambda: ("gross_error", added(rows[1:2], 0.03 * GON)),
        "distance": lambda: ("gross_error", added(rows[2:], 0.1)),
        "face": lambda: ("face", added(rows[:1], math.pi)),
        "unseen id": lambda: ("wrong_id", renamed(rows, **{target: "P15"})),
        "id of another target": lambda: ("wrong_id", renamed(rows, **{target: targets[1]})),
    }[mistake]()

    sequence = hmk_sequence(field.network(corners))

    assert [(one.cause, set(one.obs_ids)) for one in sequence.findings] == [(cause, names(wrong))]
    assert statuses(sequence.final, "excluded") - statuses(sound.final, "excluded") == names(wrong)
    assert (failed(sequence), is_right(field, sequence.final)) == ([], True)


@pytest.mark.parametrize("zenith", [False, True])
def test_a_reading_that_is_switched_off_does_not_turn_its_other_face(zenith):
    field, corners = in_sets(seed=1, sets=1, zenith=zenith)
    row = next(r for r in field.rows if r["from_id"] == "P5")
    row.update(enabled=False, value=1.0)
    sequence = hmk_sequence(field.network(corners))
    assert (sequence.findings, failed(sequence)) == ((), [])


def test_a_correction_of_means_names_their_readings_and_mends_them():
    field, corners = in_sets(seed=1)
    wrong = renamed([row for row in field.rows if row["from_id"] == "P5"], P6="P9", P9="P6")
    (finding,) = hmk_sequence(field.network(corners)).findings
    assert (finding.cause, set(finding.correction.obs_ids)) == ("swapped_ids", names(wrong))
    mended = hmk_sequence(apply_corrections(field.network(corners), [finding.correction]))
    assert (mended.findings, failed(mended)) == ((), [])


def test_instruments_and_covariances_keep_their_rows_out_of_the_means():
    field, corners = triangle_network(4, seed=2)
    for row in field.rows:
        row["instrument"] = "A"
    sides = [row for row in field.rows if row["type"] == "distance"][:3]
    again = [
        field.add("distance", side["to_id"], side["from_id"], instrument=instrument)
        for side, instrument in zip(sides, "ABA")
    ]
    field.covariances.append(
        {"obs_a": sides[2]["obs_id"], "obs_b": again[2]["obs_id"], "cov": 2e-6}
    )
    sequence = hmk_sequence(field.network(corners))
    observations = sequence.final.observations
    instruments = dict(zip(observations.obs_id, observations.instrument))
    assert [instruments.get(row["obs_id"]) for row in (sides[0], *again)] == ["A", None, "B", "A"]
    assert len(sequence.final._solution.problem.equations.network.correlations.cov) == 1


def test_distances_from_both_ends_may_lower_u0_without_a_warning():
    field, corners = both_ways(side=9)
    verdict = verdict_on(hmk_sequence(field.network(corners)), "Fixed: Unit weight")
    assert float(verdict.value) < float(verdict.limit.split()[0])
    assert (verdict.outcome, "both ends" in verdict.comment) == ("passed", True)


@pytest.mark.parametrize(("row", "error"), [(None, 0), (900, 1 * GON), (1202, 0.1)])
def test_the_real_network_goes_through_raw(reference_data, row, error):
    network = read_survey(reference_data / "field" / "network.GSI").network
    table, wrong = network.observations, np.arange(4200) == row
    table = replace(table, obs_id=np.arange(4200), value=table.value + error * wrong)
    sequence = hmk_sequence(replace(network, observations=table))
    # 100 sights of three types, 22 points and orientations, and a defect of 4.
    assert (sequence.final.dof, failed(sequence)) == (300 - 22 * 4 + 4, [])
    assert statuses(sequence.final, "excluded") == set(table.obs_id[wrong])
