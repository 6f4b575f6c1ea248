"""Which points become the datum, and what is said when that is in doubt."""

from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from scipy import stats

from stomnat.engine.network import Settings
from stomnat.engine.network.epochs import Reference, compare_epochs, groups
from stomnat.engine.network.epochs.differences import Differences
from stomnat.engine.progress import SILENT
from support.epochs import RIM, SITES, Site, measured
from support.networks import triangle_network

UP, EAST = np.array([0, 0, 1.0]), np.array([0, 1.0, 0])


def having(result, status):
    return set(result.id[result.status == status])


def failures(result):
    return " ".join(one.sentence() for one in result.verdicts if one.outcome == "failed")


def compared(site, moves, seed=1, **more):
    return compare_epochs(site.epoch(seed), site.epoch(seed + 1, moves), **more)


@pytest.mark.parametrize("most", [20_000, 1])
def test_the_search_finds_as_large_a_group_as_trying_them_all(monkeypatch, most):
    """Independent heights, whose groups are easy to test. With 1, groups are grown from seeds."""
    monkeypatch.setattr(groups, "_MOST_COMBINATIONS", most)
    generator, limits = np.random.default_rng(0), groups.Limits(1e-9)
    for _ in range(20):
        u = generator.uniform(0.5, 2, 12)
        values = u * generator.normal(size=12) + (np.arange(12) < 4) * generator.uniform(4, 12)

        def is_congruent(rows, u=u, values=values):
            off = (values[rows] - np.average(values[rows], weights=u[rows] ** -2)) / u[rows]
            return off @ off <= stats.chi2.isf(0.01, len(rows) - 1)

        sizes = range(12, 1, -1)
        largest = next(
            n for n in sizes if any(is_congruent([*c]) for c in combinations(range(12), n))
        )
        search = groups.Search(values[:, None], np.diag(u**2), np.ones((12, 1, 1)), limits, SILENT)
        assert search.largest()[0].size == largest


@pytest.mark.parametrize("side", [6, 15])
def test_a_third_that_moved_together_is_found_with_no_large_full_matrix(monkeypatch, side):
    sizes, cofactors = [], Differences.cofactors
    monkeypatch.setattr(
        Differences, "cofactors", lambda d, p: sizes.append(len(p)) or cofactors(d, p)
    )
    block = {f"P{number}": 0.06 * EAST for number in range(side**2 // 3)}
    result = compared(Site(triangle_network(side)[0], []), block)
    assert having(result, "moved") == set(block)
    assert set(result.id[result.plane.in_datum]) == set(result.id) - set(block)
    assert not failures(result)
    assert max(sizes) <= 120


def test_two_equally_good_groups_are_both_named_and_nothing_is_called_moved():
    site = SITES["levelling ladder"]()
    result = compared(site, dict.fromkeys(site.known[:3], 0.05 * UP))
    assert "equally good" in failures(result)
    assert "[A0, B1, A3]" in failures(result) and "[B5, A7, B8]" in failures(result)
    assert having(result, "unchecked") == set(result.id)
    chosen = compared(
        site, dict.fromkeys(site.known[:3], 0.05 * UP), reference=Reference(dropped=("A0", "B1"))
    )
    assert having(chosen, "moved") == set(site.known[:3])


def test_without_a_stable_group_there_are_no_displacements():
    site = SITES["levelling ladder"]()
    result = compared(site, {name: 0.03 * n * UP for n, name in enumerate(site.known)})
    assert "No stable group exists" in failures(result)
    assert np.isnan(result.height.shift).all()
    assert having(result, "unchecked") == set(result.id)


def test_two_points_give_a_plane_datum_but_cannot_be_tested():
    reference = Reference("named", ("P0", "P15"))
    result = compared(SITES["plane"](), {"P6": 0.05 * EAST}, reference=reference)
    assert (having(result, "moved"), having(result, "unchecked")) == ({"P6"}, {"P0", "P15"})


def test_named_points_stand_in_for_the_known_ones():
    site = Site(triangle_network()[0], [])
    result = compared(site, {}, reference=Reference(added=tuple(RIM)))
    assert set(result.id[result.plane.candidate]) == set(RIM)


def test_a_held_point_that_has_moved_fails_the_comparison():
    result = compared(SITES["plane"](), {"P0": 0.08 * EAST}, reference=Reference(hold=True))
    assert "Second epoch" in failures(result)
    assert not having(result, "moved")


@pytest.mark.parametrize("snooping", [False, True])
def test_a_field_mistake_is_not_taken_for_a_movement(snooping):
    plan = triangle_network()[0]
    second = measured(plan, 2)
    next(row for row in second.rows if row["type"] == "distance")["value"] += 0.2
    result = compare_epochs(
        measured(plan, 1).network(RIM), second.network(RIM), Settings(snooping=snooping)
    )
    assert [one.cause for one in result.epochs[1].findings] == ["gross_error"]
    assert not having(result, "moved")
    assert bool(failures(result)) != snooping


def test_a_wrong_scale_of_one_epochs_distances_fails_the_comparison():
    site = SITES["plane"]()
    second = site.epoch(2, {})
    table = second.observations
    value = table.value * np.where(table.type == "distance", 1 + 40e-6, 1)
    result = compare_epochs(
        site.epoch(1), replace(second, observations=replace(table, value=value))
    )
    ppm = float(failures(result).split(" ppm")[0].split()[-1])
    assert ppm == pytest.approx(40, abs=5)


def test_weights_that_disagree_are_told_and_make_no_movements():
    site = SITES["plane"]()
    second = site.epoch(2, {})
    table = replace(second.observations, u=second.observations.u / 1.8)
    result = compare_epochs(site.epoch(1), replace(second, observations=table))
    assert next(one for one in result.verdicts if "weights agree" in one.check).outcome == "warning"
    assert result.factor == pytest.approx(1.8, rel=0.2)
    assert not having(result, "moved")


@pytest.mark.parametrize(("readings", "status"), [(1, "unchecked"), (2, "moved")])
def test_a_side_shot_is_unchecked_unless_it_is_repeated(readings, status):
    plan = triangle_network()[0]
    plan.truth["S"] = plan.truth["P5"] + [40, 30, 0]
    plan.sight("P5", ["S"] * readings)
    result = compared(Site(plan, RIM), {"S": 0.1 * EAST})
    assert dict(zip(result.id, result.status)) == {
        **dict.fromkeys(plan.truth, "stable"),
        "S": status,
    }


def test_a_loop_that_hangs_on_one_levelled_line_is_unchecked():
    site = SITES["levelling ladder"]()
    site.plan.truth.update({name: np.array([0, 500.0 + n, 0]) for n, name in enumerate("XYZ")})
    for ends in (("A4", "X"), "XY", "YZ", "ZX"):
        site.plan.add("height_difference", *ends, 0.001)
    result = compared(site, dict.fromkeys("XYZ", 0.1 * UP))
    assert (having(result, "unchecked"), having(result, "moved")) == ({*"XYZ"}, set())


def test_a_held_point_that_one_epoch_alone_lets_go_of_fails_the_comparison():
    site = SITES["plane"]()
    epochs = site.epoch(1, {"P1": -400 * EAST}), site.epoch(2)
    for order in (1, -1):
        result = compare_epochs(*epochs[::order], reference=Reference(hold=True))
        assert "Control point P1" in failures(result)
        assert not having(result, "moved")


def test_a_known_point_that_is_no_reference_point_is_not_held():
    reference = Reference(added=("P6",), dropped=("P0",), hold=True)
    result = compared(SITES["plane"](), {"P0": 0.08 * EAST}, reference=reference)
    assert (having(result, "moved"), having(result, "unchecked")) == ({"P0"}, {*RIM} - {"P0"})
    assert "The known points are held, so no reference points are chosen." in result.warnings


def test_a_chosen_reference_point_may_be_lost_before_the_second_epoch():
    site = Site(triangle_network()[0], [], lambda row: "P1" not in (row["from_id"], row["to_id"]))
    result = compared(site, {}, reference=Reference("named", tuple(RIM)))
    assert set(result.id[result.plane.in_datum]) == set(RIM) - {"P1"}
    assert result.only == (("P1",), ())


def test_the_headline_does_not_deny_movement_when_an_unchecked_point_differs():
    plan = triangle_network()[0]
    plan.truth["S"] = plan.truth["P5"] + [40, 30, 0]
    plan.sight("P5", ["S"])
    assert compared(Site(plan, RIM), {}).conclusion.headline == "No movement is found."
    conclusion = compared(Site(plan, RIM), {"S": 0.1 * EAST}).conclusion
    assert conclusion.headline == "Unchecked points may have moved."
    assert "may have moved: S." in conclusion.reason


@pytest.mark.parametrize(
    ("site", "one", "other", "real"),
    [("levelling ladder", "A4", "A5", "B3"), ("plane", "P5", "P6", "P9"), ("3D", "P5", "P6", "P9")],
)
def test_two_ids_that_are_swapped_in_a_whole_epoch_are_no_movements(site, one, other, real):
    site = SITES[site]()
    way = site.plan.truth[other] - site.plan.truth[one]
    result = compared(site, {one: way, other: -way, real: 2.5 * (UP + EAST)})
    assert (having(result, "moved"), having(result, "unchecked")) == ({real}, {one, other})


def test_an_id_that_is_given_to_a_mark_elsewhere_is_no_movement():
    site = SITES["plane"]()
    way = site.plan.truth["P10"] - site.plan.truth["P5"] + 40 * EAST
    result = compared(site, {"P5": way})
    assert (having(result, "moved"), having(result, "unchecked")) == (set(), {"P5"})


def test_two_points_that_only_change_heights_with_each_other_have_moved():
    site = SITES["3D"]()
    site.plan.truth["P6"][2] = site.plan.truth["P5"][2] + 0.5
    result = compared(site, {"P5": 0.5 * UP, "P6": -0.5 * UP})
    assert having(result, "moved") == {"P5", "P6"}
