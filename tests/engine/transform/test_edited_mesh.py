import numpy as np
import pytest

from stomnat.engine import InputError
from stomnat.engine.transform import ControlPoints, FitMethod, Interpolation
from support.control_points import EXACT, ORIGIN, distorted, lattice, model_of, named

# A B C D are the first row of a 4 × 4 grid, E F G H the second, and so on.
NAMES = "ABCDEFGHIJKLMNOP"
GRID = ORIGIN + lattice(4, 4, 100)
CONTROL = ControlPoints(NAMES, GRID, GRID + np.outer(np.arange(16) == 5, [0.1, 0]))
MESH = [
    NAMES[first] + NAMES[first + side] + NAMES[first + 5]
    for first in (0, 1, 2, 4, 5, 6, 8, 9, 10)
    for side in (1, 4)
]


def edited(remove="", add=""):
    triangles = [one for one in MESH if one not in remove.split()] + add.split()
    return model_of(CONTROL, method=FitMethod.DIFFERENCES, triangles=triangles)


def test_a_flipped_diagonal_changes_the_interpolation():
    centre = ORIGIN[None] + 50
    assert edited().forward(centre) - centre == pytest.approx(np.array([[0.05, 0]]), abs=1e-8)
    flipped = edited("ABF AEF", "ABE BEF")
    assert flipped.forward(centre) - centre == pytest.approx(np.zeros((1, 2)), abs=1e-8)


def test_a_triangle_taken_from_the_boundary_counts_as_outside():
    inside_abf = ORIGIN[None] + [10, 80]
    assert edited("ABF").distance_outside(inside_abf) == pytest.approx([20])


@pytest.mark.parametrize(
    ("remove", "add", "cause", "ids"),
    [
        ("", "ABE", "overlap", "ABE"),
        ("", "ABF", "overlap", "ABF"),
        ("", "BIL", "overlap", "BIL"),
        ("FGK", "", "gap", "FGK"),
        ("BFG", "", "gap", "B"),
        ("CDH", "", "No triangle has a corner", "D"),
        ("", "ABC", "no area", "ABC"),
        ("", "ABZ", "does not use", "Z"),
    ],
)
def test_a_faulty_mesh_is_refused_with_its_points(remove, add, cause, ids):
    with pytest.raises(InputError, match=cause) as raised:
        edited(remove, add)
    assert set(ids) <= set(raised.value.ids)


@pytest.mark.parametrize("interpolation", EXACT)
def test_two_swapped_ids_fold_the_map_and_are_named(interpolation):
    control = distorted(0)
    target = control.target.copy()
    target[[10, 20]] = target[[20, 10]]
    with pytest.raises(InputError, match="fold over") as raised:
        model_of(named(control.source, target), interpolation)
    assert {"P10", "P20"} & set(raised.value.ids)


@pytest.mark.parametrize("trim", [False, True])
def test_a_folded_sliver_on_the_hull_is_trimmed_off(trim):
    source = ORIGIN + np.vstack([lattice(2, 2, 400), [0.02, 200]])
    control = named(source, source + np.outer([0, 0, 0, 0, 1], [-0.05, 0]))
    model = model_of(control, trim_slivers=trim)
    assert model.forward(source) == pytest.approx(control.target, abs=1e-8, rel=0)
    assert model.distance_outside(ORIGIN + np.array([[0, 200]])) == pytest.approx([0.02])
    assert trim or all(name in model.warnings[0] for name in ("P0", "P1", "P4"))


def test_only_triangles_take_an_edited_mesh():
    with pytest.raises(InputError, match="only with interpolation in triangles"):
        model_of(CONTROL, Interpolation.NATURAL_NEIGHBOUR, triangles=MESH)
