"""A local mistake is named, only its rows are excluded, and its correction restores them."""

import math
from dataclasses import replace

import pytest

from stomnat.engine.network import Settings, adjust, apply_corrections, hmk_sequence
from support import mistakes
from support.ground import gnss_field, ground, with_baselines
from support.mistakes import (
    SPATIAL,
    added,
    both_ways,
    failed,
    is_right,
    names,
    renamed,
    rows_at,
    statuses,
    targets_of,
)
from support.networks import GON, levelling_grid, traverse_grid

# Beyond what chance gives, so that nothing but the mistake is excluded.
SNOOPING = Settings(snooping=True, exclusion_limit=4.0)


def typo(field, station):
    return "gross_error", added(rows_at(field, station, "distance")[:1], 10.0)


def face(field, station):
    return "face", added(rows_at(field, station, "direction")[1:2], math.pi)


def swap(field, station):
    a, _, b, *_ = targets_of(field, station)
    return "swapped_ids", renamed(rows_at(field, station), **{a: b, b: a})


def wrong_id(field, station):
    taken = [station, *targets_of(field, station)]
    written = [name for name in field.truth if name not in taken][-6]
    return "wrong_id", renamed(rows_at(field, station), **{taken[1]: written})


def turn(field, station):
    return "reorientation", mistakes.turned(field, station, 77.7)


def traverses(seed):
    field, known = traverse_grid(seed)
    for row in [row for row in field.rows if row["type"] == "distance"]:
        field.add("distance", row["to_id"], row["from_id"])
    return field, known, "J11"


def triangles(seed):
    return *both_ways(4, seed), "P5"


@pytest.mark.parametrize("seed", [1, 2])
@pytest.mark.parametrize("shape", [triangles, traverses])
@pytest.mark.parametrize("mistake", [typo, face, swap, wrong_id, turn])
def test_it_is_named_and_excluded_alone(mistake, shape, seed):
    field, known, station = shape(seed)
    sound = adjust(field.network(known))
    cause, rows = mistake(field, station)
    network = field.network(known)

    for result in (adjust(network, SNOOPING), hmk_sequence(network, SNOOPING).final):
        assert is_right(field, result)
    result = adjust(network, SNOOPING)
    (finding,) = result.findings
    assert (finding.cause, finding.status, finding.outcome) == (cause, "excluded", "warning")
    assert station in finding.point_ids
    assert statuses(result, "excluded") == set(finding.obs_ids) == names(rows)
    assert "Mistakes found" not in failed(result)
    if cause != "gross_error":
        corrected = adjust(apply_corrections(network, [finding.correction]))
        assert not corrected.findings
        assert corrected.dof == sound.dof - (cause == "reorientation")
        assert is_right(field, corrected)


def test_the_words_and_the_size_are_a_surveyors():
    field, corners = both_ways(noise=False)
    a, _, b, *_ = targets_of(field, "P5")
    swap(field, "P5")
    added(rows_at(field, "P10", "distance")[:1], 0.1)
    swapped, gross = adjust(field.network(corners), SNOOPING).findings
    assert swapped.text in {
        f"At P5, the targets {x} and {y} seem to be swapped." for x, y in ((a, b), (b, a))
    }
    assert (gross.shown_estimate, gross.unit) == (pytest.approx(100, abs=0.01), "mm")


def test_without_snooping_it_is_named_and_nothing_changes():
    field, corners = both_ways()
    added(rows_at(field, "P5", "distance")[:1], 0.1)
    result = adjust(field.network(corners))
    assert [(one.cause, one.status) for one in result.findings] == [("gross_error", "remains")]
    assert not statuses(result, "excluded")
    assert "Mistakes found" in failed(result)


@pytest.mark.parametrize("mistake", [face, swap, wrong_id, turn])
def test_a_network_that_cannot_converge_still_gets_a_result_that_fails(mistake):
    field, known, station = traverses(3)
    cause, _ = mistake(field, station)
    result = adjust(field.network(known))
    assert (result.findings[0].cause, result.findings[0].outcome) == (cause, "failed")


def test_a_small_turn_of_the_circle_is_found_with_its_size():
    field, corners = both_ways(noise=False)
    rows = mistakes.turned(field, "P5", 0.01)
    (finding,) = adjust(field.network(corners)).findings
    assert (finding.cause, set(finding.obs_ids)) == ("reorientation", names(rows))
    assert finding.estimate == pytest.approx(0.01 * GON, rel=1e-3)


@pytest.mark.parametrize("shift", [(0.03, -0.02, 0), (0.2, 0.3, 0)])
def test_a_centring_error_is_found_with_its_size(shift):
    field, corners = both_ways(noise=False)
    rows = mistakes.stood_beside(field, "P5", shift)
    result = adjust(field.network(corners), SNOOPING)
    (finding,) = result.findings
    assert (finding.cause, finding.point_ids) == ("centring", ("P5",))
    assert finding.estimate == pytest.approx(math.hypot(*shift), abs=2e-4)
    assert statuses(result, "excluded") == names(rows)
    assert field.largest_error(result) < 1e-6


@pytest.mark.parametrize("error", [0.1, -1.5])
def test_a_wrong_instrument_height_costs_only_that_setup(error):
    field, corners = both_ways(kinds=SPATIAL, noise=False, hi=1.5, ht=2.0)
    rows = rows_at(field, "P5", "zenith", "slope_distance")
    for row in rows:
        row["hi"] += error
    network = field.network(corners)
    result = adjust(network, SNOOPING)

    (finding,) = result.findings
    assert (finding.cause, finding.outcome) == ("setup_height", "warning")
    assert finding.estimate == pytest.approx(-error, abs=2e-4)
    assert statuses(result, "excluded") == names(rows)
    assert field.largest_error(result, 3) < 1e-5
    assert field.largest_error(adjust(apply_corrections(network, [finding.correction])), 3) < 2e-4


def test_three_mistakes_at_once_are_each_named():
    field, corners = both_ways(5)
    planted = [face(field, "P6"), swap(field, "P18"), typo(field, "P12")]
    result = adjust(field.network(corners), SNOOPING)
    found = {(one.cause, frozenset(one.obs_ids)) for one in result.findings}
    assert found == {(cause, frozenset(names(rows))) for cause, rows in planted}
    assert is_right(field, result)


def test_warnings_describe_the_final_adjustment():
    field, corners = both_ways()
    swap(field, "P5")
    assert not adjust(field.network(corners, approximate=True), SNOOPING).warnings


def test_a_typo_in_one_run_of_a_levelling_is_excluded_by_the_sequence():
    field, corners = levelling_grid(1)
    for row in list(field.rows):
        field.add("height_difference", row["to_id"], row["from_id"], u=0.0016, length=row["length"])
    (row,) = added(field.rows[20:21], 0.1)
    sequence = hmk_sequence(field.network(corners))
    assert [(f.cause, f.obs_ids, f.outcome) for f in sequence.findings] == [
        ("gross_error", (row["obs_id"],), "warning")
    ]
    assert is_right(field, sequence.final)


def test_two_benchmarks_with_one_id_are_told_apart():
    field, corners = levelling_grid(1)
    renamed(field.rows, J21J22a="J01J02b")
    finding = adjust(field.network(corners)).findings[0]
    assert (finding.cause, finding.point_ids[0]) == ("id_used_twice", "J01J02b")
    apart = abs(field.truth["J21J22a"][2] - field.truth["J01J02b"][2])
    assert finding.estimate == pytest.approx(apart, abs=0.01)


def gnss_sessions():
    """Each of the middle points is the hub of a session of its own."""
    field, corners, baselines = gnss_field(noise=False)
    for row in baselines:
        row["session"] = row["from_id"]
    return field, corners, baselines, replace(SNOOPING, ground=ground("EPSG:3011"))


def test_swapped_ids_in_a_session_are_named_and_corrected():
    field, corners, baselines, settings = gnss_sessions()
    session = [row for row in baselines if row["session"] == "P5"]
    a, b = (row["to_id"] for row in session[:2])
    renamed(session, **{a: b, b: a})
    network = with_baselines(field.network(corners), baselines)
    (finding,) = adjust(network, settings).findings
    assert (finding.cause, set(finding.point_ids[:2])) == ("swapped_ids", {a, b})
    corrected = adjust(apply_corrections(network, [finding.correction]), settings)
    assert field.largest_error(corrected, 3) < 1e-5


def test_a_wrong_antenna_height_is_named_and_corrected():
    field, corners, baselines, settings = gnss_sessions()
    field.truth["P5"][2] += 0.1
    raised = mistakes.baselines_again(field, baselines)
    field.truth["P5"][2] -= 0.1
    rows = [b if a["session"] == "P5" else a for a, b in zip(baselines, raised)]
    network = with_baselines(field.network(corners), rows)
    result = adjust(network, settings)

    (finding,) = result.findings
    assert (finding.cause, finding.point_ids[0]) == ("setup_height", "P5")
    assert finding.estimate == pytest.approx(0.1, abs=1e-4)
    corrected = apply_corrections(network, [finding.correction], settings.ground)
    for one in (result, adjust(corrected, settings)):
        assert field.largest_error(one, 3) < 1e-4
