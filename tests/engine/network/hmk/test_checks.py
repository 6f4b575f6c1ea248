import math
from dataclasses import replace

import numpy as np
import pytest

from stomnat.engine.network import (
    Network,
    Observations,
    Points,
    Settings,
    adjust,
    check_observations,
)
from stomnat.engine.network.hmk.checks.gnss import loop_limits
from stomnat.engine.network.hmk.checks.sets import set_spread_limit
from support.ground import gnss_field, ground, move_to, put_on_ground, with_baselines
from support.networks import GON, Field, levelling_grid, traverse_grid

DIRECTIONS = {"A": 399.999, "B": 85.25, "C": 200.0, "D": 310.5}


def readings(order, sets=3, zenith=True, own_ids=False, errors=None):
    """Sets with a collimation and an index error, and the circle moved between them."""
    rows = []
    for number in range(sets):
        for target, face in order:
            error = (errors or {}).get((number, target), 0.0)
            value = (
                DIRECTIONS[target] + 66.7 * number + (200 - 0.004 if face == 2 else 0.004) + error
            )
            values = {"direction": value % 400}
            if zenith:
                values["zenith"] = (98.0 if face == 1 else 302.0) + 0.003
            common = {"from_id": "S", "to_id": target, "set_id": number if own_ids else "1"}
            rows += [
                {"type": kind, "value": value * GON, **common} for kind, value in values.items()
            ]
    return Network(Points(), Observations.from_rows(rows))


THERE_AND_BACK = [(t, 1) for t in "ABCD"] + [(t, 2) for t in "DCBA"]
TARGET_BY_TARGET = [(t, face) for t in "ABCD" for face in (1, 2)]
CLOSING_THE_HORIZON = [(t, 1) for t in "ABCDA"] + [(t, 2) for t in "ADCBA"]


def of_kind(checked, kind):
    return [check for check in checked.checks if check.kind == kind]


@pytest.mark.parametrize("own_ids", [False, True])
@pytest.mark.parametrize(
    ("order", "zenith"),
    [
        (THERE_AND_BACK, True),
        (THERE_AND_BACK, False),
        (TARGET_BY_TARGET, True),
        (TARGET_BY_TARGET, False),
        (CLOSING_THE_HORIZON, True),
        (CLOSING_THE_HORIZON, False),
        ([reading for reading in THERE_AND_BACK for _ in range(2)], True),
        ([(t, face) for t, faces in zip("ABCD", [(1, 2), (2, 1)] * 2) for face in faces], True),
    ],
)
def test_face_and_set_means_remove_the_instruments_errors(order, zenith, own_ids):
    checked = check_observations(readings(order, zenith=zenith, own_ids=own_ids))
    means = checked.means.take(checked.means.type == "direction")

    assert list(means.to_id) == list(DIRECTIONS)
    assert means.value / GON == pytest.approx(list(DIRECTIONS.values()), abs=1e-9)
    assert (list(means.n_sets[1:]), len(set(means.set_id))) == ([3, 3, 3], 1)
    assert checked.means.value[checked.means.type == "zenith"] / GON == pytest.approx(
        [98.0] * 4 * zenith
    )
    assert {check.status for check in checked.checks} == {"ok"}


def test_a_bad_set_shows_in_the_spread_of_its_target():
    checked = check_observations(readings(THERE_AND_BACK, errors={(1, "B"): 0.004}))
    spread = {check.route[1]: check for check in of_kind(checked, "spread of directions")}
    assert (spread["B"].value / GON, spread["B"].status) == (pytest.approx(0.003), "failed")
    assert {spread[target].status for target in "ACD"} == {"ok"}


def test_a_target_missing_from_a_set_does_not_bias_the_means():
    network = readings(THERE_AND_BACK, zenith=False)
    kept = np.ones(len(network.observations), dtype=bool)
    kept[[8, 15]] = False
    means = check_observations(Network(Points(), network.observations.take(kept))).means
    assert means.value / GON == pytest.approx(list(DIRECTIONS.values()), abs=1e-9)


@pytest.mark.parametrize(
    ("length", "mgon"), [(100, 1.5), (200, 1.5), (500, 2), (1000, 2), (2000, 2.5), (5000, 2.5)]
)
def test_the_limits_for_sets_are_those_of_table_4d(length, mgon):
    assert set_spread_limit(length) == pytest.approx(mgon * GON / 1000)


@pytest.mark.parametrize(
    ("apart", "status"), [(0.015, "ok"), (0.016, "warning"), (0.023, "failed")]
)
def test_a_distance_of_1_km_may_differ_by_the_published_15_1_mm(apart, status):
    rows = Observations(["distance"] * 2, ["A", "B"], ["B", "A"], [1000, 1000 + apart])
    checked = check_observations(Network(Points(), rows))
    (check,) = checked.checks
    assert (check.limits[1], check.status) == (pytest.approx(0.0151, abs=5e-5), status)
    assert checked.means.value == pytest.approx([1000 + apart / 2])


def test_a_double_run_becomes_one_line_with_the_double_runs_uncertainty():
    rows = Observations(
        ["height_difference"] * 2, ["A", "B"], ["B", "A"], [1.004, -1.0], length=4000
    )
    checked = check_observations(Network(Points(), rows))
    assert (checked.means.value[0], checked.means.u[0]) == pytest.approx((1.002, 0.004))
    assert checked.checks[0].limits[1] == pytest.approx(2.8 * 0.004 * 2**0.5)


def test_slope_sights_from_both_ends_are_compared_as_distance_and_height():
    field = Field({"A": (0, 0, 10), "B": (600, 500, 60)})
    field.sight("A", "B", ["slope_distance", "zenith"], hi=1.5, ht=2.0).sight(
        "B", "A", ["slope_distance", "zenith"], hi=1.7, ht=1.3
    )
    move_to(field, 6_580_000, 150_000)
    put_on_ground(field, "EPSG:3011")
    field.rows[-1]["ht"] = field.rows[-2]["ht"] = 1.4
    distance, height = check_observations(field.network()).checks
    assert (distance.value, abs(height.value)) == pytest.approx((0, 0.1), abs=2e-4)


def test_levelling_loops_are_the_meshes_and_their_common_line_is_named():
    field, corners = levelling_grid()
    next(row for row in field.rows if row["from_id"] == "J11J12a")["value"] += 0.04
    checked = check_observations(field.network(corners))
    loops = of_kind(checked, "levelling loop")

    assert [check.length for check in loops] == pytest.approx([8000] * 9)
    assert loops[0].limits == pytest.approx(np.array([1, 2, 3]) * 0.002 * 8**0.5)
    assert sorted(abs(check.value) for check in loops) == pytest.approx([0] * 7 + [0.04] * 2)
    assert [set(line.route) for line in checked.suspects] == [{"J11", "J11J12a", "J11J12b", "J12"}]


def test_a_wrong_benchmark_shows_in_the_lines_to_it_and_in_no_loop():
    field, corners = levelling_grid()
    field.truth["J00"][2] += 0.05
    checked = check_observations(field.network(corners))
    failed = [check for check in checked.checks if check.status != "ok"]
    assert {check.kind for check in failed} == {"levelling between known points"}
    assert all("J00" in check.route and abs(check.value) == pytest.approx(0.05) for check in failed)


def test_a_single_ring_is_found():
    field = Field({name: (number, 0, number) for number, name in enumerate("ABCD")})
    for start, end in ("AB", "BC", "DC", "DA"):
        field.add("height_difference", start, end, error=0.003 * (start == "A"))
    assert [
        abs(check.value) for check in check_observations(field.network()).checks
    ] == pytest.approx([0.003])


def test_traverses_on_the_ground_close_far_from_the_central_meridian():
    field, known = traverse_grid()
    move_to(field, 7_300_000, 850_000, 400)
    put_on_ground(field, "EPSG:3006", lambda *_: 25.0)
    settings = Settings(ground=ground("EPSG:3006", geoid=25.0))
    checked = check_observations(field.network(known, approximate=True), settings)

    assert len(of_kind(checked, "traverse angles between known points")) >= 4
    assert max(abs(check.value) for check in checked.checks if not check.angular) < 0.003
    assert max(abs(check.value) for check in checked.checks if check.angular) < 0.00005 * GON


def test_a_wrong_side_fails_its_two_traverse_loops():
    field, known = traverse_grid()
    next(row for row in field.rows if row["from_id"] == "J11J12a" and row["type"] == "distance")[
        "value"
    ] += 0.2
    checked = check_observations(field.network(known))
    loops = of_kind(checked, "traverse position loop")
    assert sorted(check.value for check in loops) == pytest.approx([0, 0, 0.2, 0.2], abs=1e-6)
    assert loops[0].limits[1] == pytest.approx((10 + 1.5 * 12 * 12**0.5) / 1000)
    assert [set(line.route) for line in checked.suspects] == [{"J11", "J11J12a", "J11J12b", "J12"}]


@pytest.mark.parametrize(
    ("component", "two", "three"),
    [("north", 4, 6), ("east", 4, 6), ("up", 10, 15), ("plane", 6, 15), ("3D", 12, 18)],
)
def test_the_limits_for_baseline_loops_are_those_of_table_40(component, two, three):
    assert loop_limits(component, 4, 20_000)[1:] == pytest.approx(
        [(4 * two + 20) / 2000, (4 * three + 30) / 2000]
    )


@pytest.mark.parametrize("placed", [False, True])
def test_a_bad_baseline_is_common_to_its_failed_loops(placed):
    field, corners, baselines = gnss_field()
    bad = next(row for row in baselines if (row["from_id"], row["to_id"]) == ("P5", "P6"))
    bad["dx"] += 0.1
    network = with_baselines(field.network(corners if placed else ()), baselines)
    checked = check_observations(network, Settings(ground=ground("EPSG:3011", geoid=0.0)))
    assert len(of_kind(checked, "baselines loop")) == len(baselines) - 15
    assert [set(line.route) for line in checked.suspects] == [{"P5", "P6"}]


def test_baselines_are_held_against_their_repeats_and_against_distances():
    field, corners, baselines = gnss_field(noise=False, spacing=900.0)
    field.add("slope_distance", "P0", "P1", hi=1.2, ht=2.0)
    field.add("distance", "P0", "P4")
    put_on_ground(field, "EPSG:3011")
    field.rows[1]["value"] += 0.03
    last = baselines[-1]
    baselines.append(
        {
            **last,
            "from_id": last["to_id"],
            "to_id": last["from_id"],
            "dx": 0.04 - last["dx"],
            "dy": -last["dy"],
            "dz": -last["dz"],
        }
    )
    checked = check_observations(
        with_baselines(field.network(corners), baselines), Settings(ground=ground("EPSG:3011"))
    )

    assert [
        check.value for check in of_kind(checked, "baseline against distance")
    ] == pytest.approx([0, -0.03], abs=1e-4)
    (repeat,) = of_kind(checked, "repeated baseline")
    north = 0.04 * math.sin(math.radians(59.35)) * math.cos(math.radians(18.2))
    assert (abs(repeat.value), repeat.status) == (pytest.approx(north, abs=1e-4), "failed")


def test_the_means_give_an_honest_k_where_raw_readings_inflate_it():
    field = Field({"A": (0, 0), "B": (0, 300), "P": (200, 100)}, seed=1)
    for _ in range(4):
        field.sight("P", "AB").sight("A", "BP", ["direction"])
    raw = field.network("AB")
    means = adjust(Network(raw.points, check_observations(raw).means))
    assert (adjust(raw).dof, means.dof, means.warnings) == (20, 2, ())


@pytest.mark.parametrize("kind", ["direction", "zenith"])
@pytest.mark.parametrize("error", [0.1, 4])
def test_a_wrong_reading_in_a_single_set_shows_between_its_faces(kind, error):
    rows = readings(THERE_AND_BACK, sets=1).observations
    wrong = np.arange(len(rows)) == np.flatnonzero((rows.type == kind) & (rows.to_id == "B"))[1]
    checked = check_observations(
        Network(Points(), replace(rows, value=rows.value + error * GON * wrong))
    )
    (failed,) = (check for check in checked.checks if check.status != "ok")
    assert (failed.route, abs(failed.value)) == (("S", "B"), pytest.approx(error * GON))


@pytest.mark.parametrize(("order", "warned"), [(THERE_AND_BACK, False), (TARGET_BY_TARGET, True)])
def test_faces_that_had_to_be_assumed_get_a_warning(order, warned):
    warnings = check_observations(readings(order, zenith=False)).warnings
    assert any("200 gon wrong" in text for text in warnings) == warned


def test_a_lone_face_is_freed_from_the_collimation_error():
    rows = readings(THERE_AND_BACK, sets=1).observations
    lone = ~((rows.to_id == "C") & (np.arange(len(rows)) > 7))
    means = check_observations(Network(Points(), rows.take(lone))).means
    assert means.value[means.type == "direction"] / GON == pytest.approx(
        list(DIRECTIONS.values()), abs=1e-9
    )


def test_a_first_set_that_lacks_the_first_target_does_not_take_the_next_sets():
    rows = readings(THERE_AND_BACK, sets=2).observations
    rows = rows.take(~((rows.to_id == "A") & (np.arange(len(rows)) < 16)))
    means = check_observations(Network(Points(), rows)).means
    means = means.take(means.type == "direction")
    assert dict(zip(means.to_id, means.value / GON)) == pytest.approx(DIRECTIONS, abs=1e-9)


def test_a_new_instrument_height_is_a_new_set_up_with_its_own_orientation():
    rows = readings(THERE_AND_BACK, sets=2, zenith=False).observations
    means = check_observations(Network(Points(), replace(rows, hi=np.repeat([1.5, 1.6], 8)))).means
    assert list(means.set_id) == ["1"] * 4 + ["1/2"] * 4


def test_trigonometric_heights_are_closed_between_known_points():
    field = Field({name: (60 * n, 10 * (n % 2), 3 * n) for n, name in enumerate("ACBD")})
    for a, b in ("AC", "CB", "BD"):
        field.sight(a, b, ["slope_distance", "zenith"], hi=1.5, ht=1.2)
    move_to(field, 6_580_000, 150_000)
    put_on_ground(field, "EPSG:3011")
    field.truth["D"][2] += 0.5
    (check,) = check_observations(field.network("AD")).checks
    assert (abs(check.value), check.status) == (pytest.approx(0.5, abs=1e-5), "failed")


@pytest.mark.parametrize("zenith", [False, True])
def test_raw_readings_in_both_faces_can_be_adjusted_but_get_a_warning(zenith):
    field = Field({"A": (0, 0, 1), "B": (0, 300, 2), "P": (200, 100, 9)})
    for _ in range(2):
        field.sight("P", "AB", ["direction", "distance", "zenith"][: 2 + zenith])
    for row in field.rows[len(field.rows) // 2 :]:
        turned = {"direction": row["value"] + math.pi, "zenith": math.tau - row["value"]}
        row["value"] = turned.get(row["type"], row["value"])
    result = adjust(field.network("AB"))
    assert (field.largest_error(result) < 1e-6, result.u0 < 1e-3) == (True, True)
    assert any("inflate k" in text for text in result.warnings)
