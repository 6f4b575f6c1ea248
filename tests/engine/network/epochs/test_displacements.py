"""Displacements and their covariances against independent answers and known truth."""

from dataclasses import replace

import numpy as np
import pytest

from stomnat.engine import InputError
from stomnat.engine.formats.gama.reader import read_gama
from stomnat.engine.network import Points, Settings
from stomnat.engine.network.epochs import Reference, compare_epochs
from support.epochs import RIM, SITES, SPATIAL, measured, rates
from support.gnss import ON_GROUND
from support.ground import put_on_ground
from support.networks import Field, dense_solution, triangle_network

MOVES = {"P0": np.array([0.06, -0.05, 0]), "P6": np.array([-0.04, 0.03, 0])}


def moved(result, component=None):
    return set(result.id[(component or result).status == "moved"])


def assert_shifts(result, moves, tolerance=2e-5, turn=1.0):
    truth = [complex(*moves.get(name, [0, 0])[:2]) * turn for name in result.id]
    assert result.plane.shift @ [1, 1j] == pytest.approx(np.array(truth), abs=tolerance)


def in_another_frame(network, turn, shift=5000 - 300j):
    points = network.points
    places = (points.north + 1j * points.east) * turn + shift
    return replace(
        network, points=replace(points, north=places.real, east=places.imag, h=points.h + 70)
    )


def test_held_points_give_the_shifts_and_covariances_of_gnu_gama(reference_data):
    folder, epochs = reference_data / "epochs", []
    for number, undeclared in ((1, "k"), (2, "e")):
        network = read_gama(folder / f"data-{number}.gkf").network
        table = network.observations
        enabled = (table.from_id != undeclared) & (table.to_id != undeclared)
        epochs.append(replace(network, observations=replace(table, enabled=enabled)))
    result = compare_epochs(*epochs, reference=Reference(hold=True), means=(False, False))
    lines = [line.split() for line in (folder / "data-1-2.txt").read_text().splitlines()]
    lines = [line for line in lines if line and line[0] != "#"]
    shifts, upper = lines[:7], [[float(cell) for cell in line] for line in lines[8:]]
    for place, (name, _, _, _, east, north, *_) in enumerate(shifts):
        row = list(result.id).index(name)
        (ee, ne, *_), (nn, *_) = upper[2 * place : 2 * place + 2]
        assert result.plane.shift[row] == pytest.approx([float(north), float(east)], abs=1e-4)
        # Gama turns one axis about in a system of east and north, and lists the covariances so.
        expected = np.array([[nn, -ne], [-ne, ee]])
        assert 1e6 * result.plane.covariance[row] == pytest.approx(expected, rel=0.01)
    assert result.only == (("e",), ("k",))
    assert set(result.id[result.status == "unchecked"]) == {"A", "B", "C"}


@pytest.mark.parametrize("name", ["P6", "P0", "P3"])
def test_a_displacement_is_that_of_a_dense_adjustment_with_the_other_stable_points_shared(name):
    plan = triangle_network()[0]
    fields = measured(plan, 1), measured(plan, 2, MOVES)
    result = compare_epochs(
        *(replace(plan.network(RIM), observations=f.network().observations) for f in fields)
    )
    shared = set(RIM) - {"P0", name}
    assert set(result.id[result.plane.in_datum]) == set(RIM) - {"P0"}

    def later(point):
        return point if point in shared else f"{point}'"

    both = Field({**{later(n): at for n, at in fields[1].truth.items()}, **plan.truth})
    both.rows = fields[0].rows + [
        {**row, "from_id": later(row["from_id"]), "to_id": later(row["to_id"]), "set_id": "2"}
        for row in fields[1].rows
    ]
    unknowns = [(point, axis) for point in both.truth for axis in (0, 1)]
    values, cofactors, *_ = dense_solution(both, unknowns, shared)
    difference = np.zeros((2, len(unknowns)))
    for axis in (0, 1):
        difference[axis, [unknowns.index((n, axis)) for n in (name, later(name))]] = -1, 1
    row = list(result.id).index(name)
    assert result.plane.shift[row] == pytest.approx(difference @ values, abs=1e-5)
    expected = difference @ cofactors @ difference.T
    assert result.plane.covariance[row] == pytest.approx(expected, abs=2e-3 * expected.max())


@pytest.mark.parametrize("turn", [np.exp(0.001j), np.exp(2j), -1])
@pytest.mark.parametrize("site", ["plane", "plane, once without distances", "3D"])
def test_the_second_epoch_may_be_in_a_frame_of_its_own(site, turn):
    scale = 1.3 if "without" in site else 1.0
    site = SITES[site]()
    second = in_another_frame(site.epoch(None, MOVES), scale * turn)
    result = compare_epochs(site.epoch(None), second)
    assert_shifts(result, MOVES)
    assert moved(result) == set(MOVES)


def test_the_epoch_whose_orientation_or_scale_is_measured_gives_it_to_the_other():
    plan = triangle_network()[0]
    directions = measured(plan, None, keep=lambda row: row["type"] == "direction")
    plan.add("azimuth", "P5", "P6")
    first = in_another_frame(directions.network(RIM, approximate=True), 0.8 * np.exp(1j))
    result = compare_epochs(first, measured(plan, None, MOVES).network(RIM))
    assert_shifts(result, MOVES)


def test_epochs_with_no_coordinates_at_all_are_compared_by_all_their_points():
    plan = triangle_network()[0]
    second = measured(plan, None, MOVES)
    second.rows.reverse()
    result = compare_epochs(measured(plan, None).network(), second.network())
    sizes = dict(zip(result.id, np.linalg.norm(result.plane.shift, axis=1)))
    assert sizes == pytest.approx({n: np.linalg.norm(MOVES.get(n, 0)) for n in sizes}, abs=2e-5)
    assert result.plane.in_datum.sum() == 14


def test_a_movement_of_many_metres_is_measured_as_exactly():
    plan, moves = triangle_network(spacing=30)[0], {"P0": np.array([-6.0, -5, 0])}
    epochs = (measured(plan, None, one).network(RIM) for one in (None, moves))
    assert_shifts(compare_epochs(*epochs), moves)


def test_baselines_are_compared_with_a_total_stations_sights():
    site, moves = SITES["GNSS"](), {"P0": np.array([0.3, -0.2, 0]), "P6": np.array([0, 0, -0.5])}
    sights = triangle_network(kinds=SPATIAL, spacing=3000.0)[0]
    sights.truth = site.plan.truth
    field = measured(sights, None, moves)
    put_on_ground(field, "EPSG:3011")
    result = compare_epochs(site.epoch(None), field.network(RIM), ON_GROUND)
    assert_shifts(result, moves, 3e-4)
    assert (moved(result, result.plane), moved(result, result.height)) == ({"P0"}, {"P6"})
    assert result.height.shift[list(result.id).index("P6")] == pytest.approx(-0.5, abs=3e-3)


def test_parts_that_one_epoch_does_not_join_have_a_datum_each():
    plan = triangle_network(side=6)[0]

    def is_within_a_half(row):
        return (int(row["from_id"][1:]) < 18) == (int(row["to_id"][1:]) < 18)

    first = measured(plan, None).network(approximate=True)
    second = measured(plan, None, MOVES, is_within_a_half).network(approximate=True)
    turned, points = in_another_frame(second, 1j).points, second.points
    second = replace(
        second, points=points.take(np.arange(18)).joined(turned.take(np.arange(18, 36)))
    )
    for epochs, sign in (((first, second), 1), ((second, first), -1)):
        result = compare_epochs(*epochs)
        assert_shifts(result, MOVES, turn=sign)
        assert [v.value for v in result.verdicts if "reference" in v.check] == [
            "16 of 18",
            "18 of 18",
        ]


@pytest.mark.parametrize("site", ["3D", "GNSS"])
def test_plane_and_height_have_their_own_stable_groups(site):
    site, moves = SITES[site](), {"P0": np.array([0.2, 0, 0]), "P3": np.array([0, 0, -0.2])}
    result = compare_epochs(site.epoch(None), site.epoch(None, moves), site.settings)
    for component, name in ((result.plane, "P0"), (result.height, "P3")):
        assert moved(result, component) == {name}
        assert set(result.id[component.in_datum]) == set(RIM) - {name}
    assert_shifts(result, moves, 3e-4)
    truth = [-0.2 * (name == "P3") for name in result.id]
    assert result.height.shift[:, 0] == pytest.approx(truth, abs=3e-4)


def test_the_stated_risk_and_detectable_size_hold_over_all_kinds_of_network():
    """The bounds are three standard deviations of 140 trials."""
    found = [rates(site(), 20) for site in SITES.values()]
    mean = {name: np.mean([one[name] for one in found]) for name in found[0]}
    assert mean["false"] <= 0.05
    assert max(mean["failed"], mean["alarm"]) <= 0.05 + 0.055
    assert [mean["reference"], mean["other"]] == pytest.approx([0.8, 0.8], abs=0.1)


def test_what_cannot_be_compared_is_refused_by_name():
    site = SITES["plane"]()
    first, second = site.epoch(1), site.epoch(2, {})
    table = second.observations
    renamed = replace(table, from_id=table.from_id + "x", to_id=table.to_id + "x")
    with pytest.raises(InputError, match="too few points in common.*P0.*P0x"):
        compare_epochs(first, replace(second, points=Points(), observations=renamed))
    with pytest.raises(InputError, match="in neither epoch: Q"):
        compare_epochs(first, second, reference=Reference(added=("Q",)))
    with pytest.raises(InputError, match="different coordinates: P0"):
        compare_epochs(first, in_another_frame(second, 1, 0.01), reference=Reference(hold=True))
    with pytest.raises(InputError, match=r"^Second epoch: "):
        compare_epochs(
            first, replace(second, observations=replace(table, value=np.nan)), Settings()
        )
