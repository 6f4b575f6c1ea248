"""Sizes at which a product or a sum passes 2³¹, where Windows's default integer ends."""

import numpy as np
import pytest

from stomnat.engine.deformation import Outlines, protect_shapes
from stomnat.engine.transform.arrays import slices_by_load
from stomnat.engine.transform.mesh import delaunay
from stomnat.engine.transform.mesh_checks import checked_mesh
from stomnat.engine.units import MM
from support.control_points import distorted, lattice, model_of, rectangle, scattered
from support.windows_integers import windows_integers

SIDE = 220  # 48,400 in a square, and 46,341² > 2³¹


@pytest.fixture(autouse=True)
def on_windows():
    with windows_integers():
        yield


def houses():
    """Of 4 m by 3 m, turned all ways."""
    kinds = np.array([rectangle(0, 0, 4, 3, angle) for angle in range(7)])
    return (lattice(SIDE, SIDE, 40) + 100)[:, None] + kinds[np.arange(SIDE**2) % len(kinds)]


def test_the_rule_is_in_force():
    outlines = Outlines.from_polygons([[rectangle(0, 0, 4, 3)]])
    huge = Outlines(outlines.vertices, outlines.sizes, np.int32([2**30]), outlines.ring, 2**30 + 1)
    with pytest.raises(OverflowError):
        Outlines.joined([huge, huge])


def test_each_of_48_400_separate_houses_is_a_rigid_body_of_its_own():
    corners = houses()
    plain = model_of(distorted(1, count=4, noise=0.5, size=9000.0))
    protection = protect_shapes(plain, Outlines.from_polygons(corners[:, None]))
    assert len(np.unique(protection.body)) == SIDE**2
    assert set(protection.status) == {"rigid"}

    def diagonal_errors(model):
        moved = model.forward(corners[-500:].reshape(-1, 2)).reshape(-1, 4, 2)
        return np.abs(np.linalg.norm(moved[:, :2] - moved[:, 2:], axis=2) - 5 * model.scale)

    assert diagonal_errors(protection.model).max() < 0.001 * MM < diagonal_errors(plain).max() / 10


def test_each_of_48_400_houses_holds_its_own_centre():
    corners = houses()
    point, house = Outlines.from_polygons(corners[:, None]).containing(corners.mean(axis=1))
    assert point.tolist() == house.tolist() == list(range(SIDE**2))


def test_work_of_more_than_two_thousand_million_is_cut_into_even_slices():
    loads = np.full(50_000, 50_000, dtype=np.int32)
    expected = [slice(start, start + 10) for start in range(0, 50_000, 10)]
    assert list(slices_by_load(loads, 500_000)) == expected


def test_a_mesh_of_48_400_points_knows_its_boundary():
    points = scattered(1, SIDE**2)
    ids = [str(number) for number in range(len(points))]
    mesh = checked_mesh(ids, points, delaunay(ids, points).triangles.astype(np.int32))
    assert sorted(mesh.boundary[:, 0]) == [0, 1, 2, 3]
    assert len(mesh.edges) == 3 * len(points) - 7  # by Euler's formula
