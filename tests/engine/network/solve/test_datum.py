from dataclasses import replace

import numpy as np
import pytest

from stomnat.engine import InputError
from stomnat.engine.network import NoDatumError, Settings, adjust
from support.networks import Field, triangle_network

FREE = Settings(free=True)


@pytest.mark.parametrize(
    ("kinds", "defect"),
    [
        (("height_difference",), 1),
        (("direction", "distance"), 3),
        (("direction",), 4),
        (("azimuth",), 3),
        (("azimuth", "distance"), 2),
        (("direction", "zenith"), 5),
        (("direction", "slope_distance", "zenith"), 4),
        (("direction", "distance", "height_difference"), 4),
    ],
)
def test_the_defect_is_found_from_the_observations(kinds, defect):
    field, corners = triangle_network(4, kinds=kinds)
    result = adjust(field.network(corners), FREE)
    assert result.defect == defect
    assert result.observations.k.sum() == pytest.approx(result.dof)


def test_slope_distances_alone_leave_six_defects():
    field = Field(dict(zip("ABCDEF", np.random.default_rng(1).uniform(0, 100, (6, 3)))), seed=1)
    for number, name in enumerate("ABCDE"):
        field.sight(name, "ABCDEF"[number + 1 :], ["slope_distance"])
    result = adjust(field.network(datum="ABCDEF"))
    assert (result.defect, result.dof) == (6, 3)


def test_one_distance_between_two_datum_points_is_a_network():
    field = Field({"A": (0, 0), "B": (30, 40)})
    field.add("distance", "A", "B", error=0.01)
    result = adjust(field.network(datum="AB"))
    assert (result.defect, result.u0) == (3, None)
    assert result.points.north == pytest.approx([-0.003, 30.003])


def test_plane_and_height_roles_are_independent():
    field, corners = triangle_network(3, kinds=("direction", "slope_distance", "zenith"))
    network = field.network(corners, approximate=True)
    h_role = np.where(np.isin(network.points.id, ["P1", "P4"]), "datum", "new")
    result = adjust(replace(network, points=replace(network.points, h_role=h_role)))
    rows = result.points.rows(["P1", "P4"])

    assert result.defect == 1
    assert (result.points.h - network.points.h)[rows].sum() == pytest.approx(0, abs=1e-9)
    assert (result.points.u_plan[0], result.points.u_h[0] > 0) == (0, True)


def test_a_control_point_without_a_height_becomes_new_in_height():
    field, corners = triangle_network(
        3, noise=False, kinds=("direction", "slope_distance", "zenith")
    )
    network = field.network(corners)
    heights = np.where(network.points.id == "P0", np.nan, network.points.h)
    result = adjust(replace(network, points=replace(network.points, h=heights)))
    assert field.largest_error(result, axes=3) < 1e-6
    assert "new in height: P0" in result.warnings[0]


def with_island(field):
    field.truth.update(
        X=np.array([5000.0, 0, 0]), Y=np.array([5200.0, 90, 0]), Z=np.array([5050.0, 300, 0])
    )
    return field.sight("X", "YZ").sight("Y", "XZ")


@pytest.mark.parametrize("approximate", [False, True])
def test_a_part_with_no_datum_is_named(approximate):
    field, corners = triangle_network(3)
    with pytest.raises(NoDatumError, match="no datum in plane: X, Y, Z"):
        adjust(with_island(field).network(corners, approximate))


@pytest.mark.parametrize("approximate", [False, True])
def test_a_part_that_can_turn_about_its_one_fixed_point_is_named(approximate):
    field, corners = triangle_network(3)
    with pytest.raises(NoDatumError, match="no datum for its rotation: Y, Z"):
        adjust(with_island(field).network([*corners, "X"], approximate))


def test_separate_free_parts_each_have_their_defect():
    field, corners = triangle_network(3)
    assert adjust(with_island(field).network([*corners, "X", "Y"]), FREE).defect == 6


LOOSE_ENDS = {
    "one direction": ([("P4", "X", ["direction"])], "X"),
    "one distance": ([("P4", "X", ["distance"])], "X"),
    "two targets": ([("X", ["P1", "P5"], ["direction"])], "X"),
    "a hinged triangle": (
        [("X", ["P4", "Y", "Z"], ["direction", "distance"]), ("Y", "Z", ["distance"])],
        "XYZ",
    ),
    "a chain": (
        [("P4", "X", ["distance"]), ("X", "Y", ["distance"]), ("Y", ["P0"], ["distance"])],
        "XY",
    ),
}


@pytest.mark.parametrize("free", [False, True])
@pytest.mark.parametrize("approximate", [False, True])
@pytest.mark.parametrize("name", LOOSE_ENDS)
def test_undetermined_points_are_left_out_and_the_rest_is_as_without_them(name, approximate, free):
    field, corners = triangle_network(3)
    expected = adjust(field.network(corners, approximate), Settings(free=free))
    count, (sights, loose) = len(field.rows), LOOSE_ENDS[name]
    for point, at in zip(loose, [(150, 420, 0), (-90, 380, 0), (60, 700, 0)]):
        field.truth[point] = np.array(at, float)
    for sight in sights:
        field.sight(*sight)

    result = adjust(field.network(corners, approximate), Settings(free=free))

    points = result.points
    assert sorted(points.id[points.status == "undetermined"]) == list(loose)
    assert np.isnan(points.north[points.rows(loose)]).all()
    assert set(result.observations.status[count:]) == {"excluded"}
    assert (result.dof, result.u0) == (expected.dof, pytest.approx(expected.u0))
    assert points.north[points.rows(expected.points.id)] == pytest.approx(
        expected.points.north, abs=1e-6
    )
    assert any("do not determine" in text and "X" in text for text in result.warnings)


def test_a_polar_point_with_no_backsight_is_left_out():
    field, corners = triangle_network(3)
    field.truth.update(F=np.array([5000.0, 0, 0]), X=np.array([5100.0, 50, 0]))
    points = adjust(field.sight("F", "X").network([*corners, "F"])).points
    assert list(points.id[points.status == "undetermined"]) == ["X"]


@pytest.mark.parametrize("approximate", [False, True])
def test_a_resection_on_the_danger_circle_is_left_out(approximate):
    field, corners = triangle_network(3)
    for name, angle in zip("KLMX", (0.2, 1.5, 2.9, 4.4)):
        field.truth[name] = np.array([2000 + 400 * np.cos(angle), 400 * np.sin(angle), 0])
    field.sight("X", "KLM", ["direction"])
    points = adjust(field.network([*corners, *"KLM"], approximate)).points
    assert list(points.id[points.status == "undetermined"]) == ["X"]


def test_two_distances_that_do_not_meet_leave_their_point_out():
    field, corners = triangle_network(3)
    field.truth["X"] = (field.truth["P0"] + field.truth["P2"]) / 2
    field.sight("X", ["P0", "P2"], ["distance"], error=-0.01)
    field.truth["X"] += [2, 0, 0]
    points = adjust(field.network(corners, approximate=True)).points
    assert list(points.id[points.status == "undetermined"]) == ["X"]


def test_only_the_height_is_left_out_where_the_position_is_determined():
    field, corners = triangle_network(3, kinds=("direction", "distance", "height_difference"))
    field.truth["X"] = field.truth["P4"] + [50, 60, 0]
    field.sight("P4", "X", ["direction", "distance", "slope_distance"])
    points = adjust(field.network(corners, approximate=True)).points
    row = points.rows("X")[0]
    assert (points.status[row], points.h_status[row]) == ("adjusted", "undetermined")


def test_if_nothing_is_determined_the_points_are_named():
    field = Field({"A": (0, 0), "X": (10, 10)}).sight("A", "X", ["distance"])
    with pytest.raises(InputError, match="determine none of the new points: X"):
        adjust(field.network("A"))
