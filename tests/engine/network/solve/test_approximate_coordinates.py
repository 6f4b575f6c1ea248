"""No new point has coordinates in these tests, and each must come back at its true place."""

import numpy as np
import pytest

from stomnat.engine.network import Settings, adjust
from support.networks import Field, triangle_network

PLACES = {
    "A": (0, 0, 10),
    "B": (40, 900, 95),
    "C": (850, 700, 20),
    "D": (700, -200, 160),
    "P": (300, 250, 30),
    "Q": (420, 560, 45),
    "R": (560, 330, 15),
}
DIRECTION, DISTANCE, BOTH = ["direction"], ["distance"], ["direction", "distance"]
CONSTRUCTIONS = {
    "polar point": [("A", "B", DIRECTION), ("A", "P", BOTH)],
    "intersection": [("A", "BP", DIRECTION), ("B", "AP", DIRECTION)],
    "side intersection": [("A", "BP", DIRECTION), ("P", "AC", DIRECTION)],
    "resection": [("P", "ABC", DIRECTION)],
    "three distances": [("P", "ABC", DISTANCE)],
    "free station": [("P", "AB", BOTH)],
    "angle and three distances": [("P", "AB", DIRECTION), ("P", "BCD", DISTANCE)],
    "Hansen's problem": [("P", "ABQ", DIRECTION), ("Q", "ABP", DIRECTION)],
    "Marek's problem": [("P", "ADQ", DIRECTION), ("Q", "BCP", DIRECTION), ("P", "Q", DISTANCE)],
    "traverse with no orientation": [("P", "AR", BOTH), ("R", "PQ", BOTH), ("Q", "RC", BOTH)],
    "traverse oriented in the middle": [
        ("P", "AR", BOTH),
        ("R", "PQ", BOTH),
        ("R", "C", DIRECTION),
        ("P", "B", DIRECTION),
    ],
    "azimuths": [("A", "P", ["azimuth"]), ("P", "B", ["azimuth"])],
    "azimuth far along a traverse": [("P", "AR", BOTH), ("R", "PQ", BOTH), ("Q", "R", ["azimuth"])],
    "vectors": [
        ("A", "P", ["delta_north", "delta_east"]),
        ("Q", "P", ["delta_north", "delta_east"]),
    ],
    "distances joined by a fit": [
        ("P", "QRAB", DISTANCE),
        ("Q", "RBC", DISTANCE),
        ("R", "AC", DISTANCE),
    ],
    "slope distances in space": [("P", "ABCD", ["slope_distance"])],
    "zenith angles give the distance": [
        ("P", "BD", ["direction", "zenith"]),
        ("A", "P", ["height_difference"]),
        ("P", "C", ["zenith"]),
    ],
}


@pytest.mark.parametrize("name", CONSTRUCTIONS)
def test_the_classical_constructions_are_found(name):
    field = Field(PLACES)
    for station, targets, kinds in CONSTRUCTIONS[name]:
        field.sight(station, targets, kinds)
    assert field.largest_error(adjust(field.network("ABCD"))) < 1e-5


def test_angles_serve_as_well_as_directions():
    field = Field(PLACES)
    field.add("angle", "P", "B", back_id="A")
    field.add("angle", "P", "B", back_id="C")
    assert field.largest_error(adjust(field.network("ABCD"))) < 1e-5


def test_pieces_that_share_only_targets_are_joined_and_then_fitted_to_the_control():
    generator = np.random.default_rng(2)
    targets = {f"T{n}": (40 * n, generator.uniform(-30, 30)) for n in range(42)}
    stations = {f"S{n}": (80 * n + 50, 45) for n in range(20)}
    field = Field(targets | stations, seed=2)
    for n in generator.permutation(20):
        field.sight(f"S{n}", [f"T{2 * n + step}" for step in range(4)])
    assert field.largest_error(adjust(field.network(["T0", "T41"]))) < 0.2


@pytest.mark.parametrize(
    "kinds", [("direction", "distance"), ("direction",), ("direction", "slope_distance", "zenith")]
)
def test_a_network_of_900_points_is_built_between_four_far_corners(kinds):
    field, corners = triangle_network(30, kinds=kinds)
    assert field.largest_error(adjust(field.network(corners))) < 0.1


def test_a_point_with_a_mirror_solution_is_left_out_not_guessed():
    field = Field(PLACES).sight("P", "AB", DISTANCE).sight("Q", "ABC", DISTANCE)
    result = adjust(field.network("ABCD"))
    assert list(result.points.status[result.points.rows("PQ")]) == ["undetermined", "adjusted"]


def test_approximate_coordinates_settle_a_mirror_solution():
    field = Field(PLACES).sight("P", "AB", DISTANCE)
    assert field.largest_error(adjust(field.network("ABCD", approximate=True))) < 1e-5


def test_a_free_network_needs_no_coordinates_at_all():
    field, _ = triangle_network(4, noise=False, kinds=("direction", "slope_distance", "zenith"))
    result = adjust(field.network(), Settings(free=True))
    length, _ = result.distances(["P0"], ["P15"])
    assert length[0] == pytest.approx(
        np.hypot(*(field.truth["P15"] - field.truth["P0"])[:2]), abs=1e-5
    )
    assert any("arbitrary" in warning for warning in result.warnings)


@pytest.mark.parametrize("seed", range(6))
def test_useless_approximate_coordinates_do_not_decide_the_result(seed):
    field, corners = triangle_network(4, seed)
    truth = dict(field.truth)
    generator = np.random.default_rng(seed)
    for name in set(truth) - set(corners):
        field.truth[name] = generator.uniform(0, 900, 3) * (seed > 0)
    network = field.network(corners, approximate=True)
    field.truth = truth
    assert field.largest_error(adjust(network)) < 0.01


def test_two_solutions_a_few_metres_apart_are_not_taken_for_one():
    field = Field({**PLACES, "A": (0, 0), "B": (1000, 0), "P": (20, 1.5)})
    points = adjust(
        field.sight("P", "AB", DISTANCE).sight("Q", "ABC", DISTANCE).network("ABCD")
    ).points
    assert points.status[points.rows("P")] == "undetermined"


@pytest.mark.parametrize("seed", range(25))
def test_a_direction_and_a_distance_give_the_true_point_or_none(seed):
    places = np.random.default_rng(seed).uniform(0, 500, (5, 2))
    field = Field(dict(zip("ABCPQ", places)))
    field.sight("A", "BPQ", DIRECTION).sight("C", "P", DISTANCE).sight("A", "Q", DISTANCE)
    points = adjust(field.network("ABC")).points
    row = points.rows("P")[0]
    assert np.isnan(points.north[row]) or points.north[row] == pytest.approx(places[3, 0], abs=1e-4)
