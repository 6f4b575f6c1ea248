"""What the data cannot decide fails, and a sound network is accused of nothing."""

from dataclasses import replace

import numpy as np
import pytest

from stomnat.engine.network import Settings, adjust, hmk_sequence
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
from support.networks import Field, levelling_grid, traverse_grid, triangle_network

SNOOPING = Settings(snooping=True)


def test_sections_of_one_line_are_all_named_with_the_move_and_what_would_settle_it():
    field, corners = levelling_grid()
    added(rows_at(field, "J11J12a"), 0.05)
    result = adjust(field.network(corners), SNOOPING)
    (finding,) = result.findings
    assert (finding.decided, finding.outcome) == (False, "failed")
    assert set(finding.point_ids) == {"J11", "J11J12a", "J11J12b", "J12"}
    assert "by 50.0 mm" in finding.text
    assert "A height difference from" in finding.remedy


def test_of_two_control_points_neither_is_released():
    field, corners = both_ways(3)
    network = field.network(corners[:2])
    for error in (10, 10_000):
        east = network.points.east + np.array([0, error])
        sequence = hmk_sequence(replace(network, points=replace(network.points, east=east)))
        assert "Mistakes found" in failed(sequence)
        assert not any(one.status == "released" for one in sequence.findings)


def test_of_three_rough_control_points_luck_does_not_pick_the_wrong_one():
    field, _ = both_ways(3, noise=False)
    field.truth |= {"A": np.zeros(3), "B": np.array([600.0, 0, 0]), "C": np.array([600.0, 600, 0])}
    for name in "ABC":
        for station in ("P0", "P4", "P6", "P8"):
            field.sight(station, [name])
    network = field.network("ABC")
    # A is mistyped across the line to B, which still fits it, and C is 25 mm off towards B.
    east = network.points.east + np.array([1.0, 0, -0.025])
    sequence = hmk_sequence(replace(network, points=replace(network.points, east=east)))
    assert "Mistakes found" in failed(sequence)
    assert {"A", "C"} <= set(sequence.findings[0].point_ids)


def test_a_target_that_stayed_may_have_the_wrong_height_as_well_as_the_instrument():
    field, corners = both_ways(kinds=("direction",))
    sights, field.rows = [(row["from_id"], row["to_id"]) for row in field.rows], []
    tripod = {name: 1.4 + number / 100 for number, name in enumerate(field.truth)}
    for start, end in sights:
        field.sight(start, [end], SPATIAL, hi=tripod[start], ht=tripod[end])
    for row in field.rows:
        row["ht"] += 0.1 * (row["to_id"] == "P5")
    (finding,) = adjust(field.network(corners), SNOOPING).findings
    assert (finding.cause, finding.outcome) == ("setup_height", "failed")
    assert all(words in finding.text for words in ("instrument at P5", "target at P5", "moves P5"))


@pytest.mark.parametrize("placed", [False, True])
def test_an_id_used_twice_is_settled_only_by_given_coordinates(placed):
    field, corners = both_ways(5)
    for row in rows_at(field, "P18"):
        row["set_id"] = "2"
    rows = renamed(field.rows, P18="P6")
    apart = np.linalg.norm((field.truth.pop("P18") - field.truth["P6"])[:2])
    result = adjust(field.network(corners, placed), replace(SNOOPING, exclusion_limit=4))
    (finding,) = result.findings
    assert (finding.cause, finding.point_ids, finding.decided) == ("id_used_twice", ("P6",), placed)
    assert finding.estimate == pytest.approx(apart, abs=0.02)
    assert statuses(result, "excluded") == names(rows)
    assert is_right(field, result)


def test_a_swap_with_a_point_that_is_sighted_only_once_does_not_pass():
    field, corners = both_ways()
    field.truth["lone"] = field.truth["P5"] + [40, 25, 0]
    other = targets_of(field, "P5")[0]
    renamed(rows_at(field.sight("P5", ["lone"]), "P5"), **{"lone": other, other: "lone"})
    result = adjust(field.network(corners), SNOOPING)
    assert result.findings[0].cause == "swapped_ids"
    assert failed(result)


@pytest.mark.parametrize("checks_after", [1, 2])
def test_side_shots_that_may_have_followed_a_turn_of_the_circle_do_not_pass(checks_after):
    field, corners = both_ways()
    field.truth["lone"] = field.truth["P5"] + [40, 25, 0]
    closing = rows_at(field, "P5", "direction")[-checks_after:]
    field.rows = [row for row in field.sight("P5", ["lone"]).rows if row not in closing] + closing
    added(rows_at(field, "P5", "direction")[-checks_after - 1 :], 0.02)
    (finding,) = adjust(field.network(corners), SNOOPING).findings
    assert (finding.outcome, "lone" in finding.point_ids) == ("failed", True)


def test_an_exclusion_that_leaves_a_point_unchecked_fails():
    field, corners = triangle_network(4, noise=False)
    field.truth["Q"] = field.truth["P5"] + [40, 25, 0]
    field.sight("P5", ["Q"]).add("distance", "P6", "Q", error=0.0135)
    result = adjust(field.network(corners), SNOOPING)
    (harm,) = [one for one in result.verdicts if one.check == "Points harmed by exclusions"]
    assert (harm.outcome, "Q" in harm.value) == ("failed", True)


def test_an_exclusion_that_makes_a_point_much_weaker_fails():
    field = Field({"A": (0, 0, 0), "B": (9, 0, 1), "P": (5, 0, 2)})
    field.add("height_difference", "A", "P", u=0.0002, error=0.1)
    for start in "ABABAB":
        field.add("height_difference", start, "P", u=0.005)
    assert "Points harmed by exclusions" in failed(adjust(field.network("AB"), SNOOPING))


def test_too_small_uncertainties_invent_no_cause_and_snooping_cannot_hide_them():
    field, corners = both_ways(5, kinds=SPATIAL)
    for row in field.rows:
        row["u"] /= 4 if row["type"] == "zenith" else 1
    result = adjust(field.network(corners), SNOOPING)
    assert not result.findings
    assert "Excluded by data snooping" in failed(result)


def test_sound_networks_are_seldom_accused():
    causes = []
    for seed in range(25):
        for field, known in (
            both_ways(3, seed, SPATIAL),
            traverse_grid(seed),
            levelling_grid(seed),
        ):
            causes += [one.cause for one in adjust(field.network(known, True)).findings]
    assert len(causes) <= 3
    assert sum(cause != "gross_error" for cause in causes) <= 1


def test_robust_estimation_shows_errors_at_their_size_and_does_not_pass():
    field, corners = both_ways(5)
    rows = [*added(rows_at(field, "P6", "distance")[:1], 5.0)]
    rows += added(rows_at(field, "P18", "distance")[:1], -0.05)
    result = adjust(field.network(corners), Settings(robust=True))
    v = dict(zip(result.observations.obs_id, result.observations.v))
    assert [v[row["obs_id"]] for row in rows] == pytest.approx([-5.0, 0.05], abs=0.006)
    assert not statuses(result, "excluded")
    assert names(rows) <= statuses(result, "flagged")
    assert is_right(field, result)
    assert "Mistakes found" in failed(result)
