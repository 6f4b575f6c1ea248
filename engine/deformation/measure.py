"""Andersson's measure of deformation, for squares and for shapes of any kind."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..messages import tr
from ..progress import SILENT, Progress
from ..transform.arrays import cross, dot, expand, largest, length, slices_by_load
from ..transform.framed import Frame, framed
from ..transform.outlines import Outlines
from ..transform.transformation import Transformation
from ..units import MM

SQUARE = np.array([[0, 0], [1, 0], [1, 1], [0, 1]], dtype=float)
_FROM, _TO = [0, 1, 2, 3, 0, 1], [1, 2, 3, 0, 2, 3]
_LENGTHS = np.array([1, 1, 1, 1, math.sqrt(2), math.sqrt(2)])
# In a shorter side, the rounding of the coordinates would pass for deformation.
_SHORTEST = 10 * MM
# Diagonals are taken between at most this many of a shape's corners, evenly spread.
_MOST_CORNERS = 64


def square_rms(corners: np.ndarray) -> np.ndarray:
    """The RMS of figures that were squares: `corners` is [figure, 4 corners in order, 2].

    With A the area, the six terms are side/√A − 1 and diagonal/√(2A) − 1.
    """
    corners = np.asarray(corners, dtype=float)
    lines = corners[..., _TO, :] - corners[..., _FROM, :]
    side = np.sqrt(np.abs(cross(lines[..., 4, :], lines[..., 5, :])) / 2).clip(min=1e-100)
    return np.sqrt(((length(lines) / (side[..., None] * _LENGTHS) - 1) ** 2).mean(axis=-1))


def tilt_rms(changes: np.ndarray, side: float) -> np.ndarray:
    """The same for heights: the RMS of how much the square's six lines are tilted."""
    tilts = (changes[..., _TO] - changes[..., _FROM]) / (side * _LENGTHS)
    return np.sqrt((tilts**2).mean(axis=-1))


def rms_of_moved(model: Frame, moved: np.ndarray, side: float) -> np.ndarray:
    """`moved` is [square, corner, 3]: what the model makes of squares at height zero."""
    return square_rms(moved[..., :2]) if model.changes_position else tilt_rms(moved[..., 2], side)


def move_level(model: Frame, places: np.ndarray, progress: Progress = SILENT) -> np.ndarray:
    """Where places in the frame of the fit go, from height zero."""
    if model.needs_height:
        raise InputError(tr("A seven-parameter model is a similarity: it deforms nothing."))
    flat = places.reshape(-1, 2)
    moved = model.move(np.column_stack([flat, np.zeros(len(flat))]), progress)
    return moved.reshape(*places.shape[:-1], 3)


@dataclass(frozen=True, eq=False)
class ShapeDeformation:
    """For each shape; NaN where it has no side, corner or area.

    The changes are the largest of their kind, with their sign, in m, radians and m². The `net`
    ones leave out the fit's own scale. A corner's change has no sign.
    """

    rms: np.ndarray
    side_change: np.ndarray
    net_side_change: np.ndarray
    corner_change: np.ndarray
    area_change: np.ndarray
    net_area_change: np.ndarray


def shape_deformation(
    model: Transformation | Frame, outlines: Outlines, progress: Progress = SILENT
) -> ShapeDeformation:
    """What the model does to shapes given in the source system. A reprojection is no change."""
    if not model.changes_position:
        raise InputError(tr("This model changes only heights, so it leaves every shape as it is."))
    model = framed(model, outlines.vertices)
    before = model.systems.reproject(outlines.vertices)
    after = move_level(model, before, progress)[:, :2]
    owner, count = outlines.owner_of_vertex, outlines.count
    sides = outlines.sides[length(before[outlines.sides + 1] - before[outlines.sides]) >= _SHORTEST]
    old, new = before[sides + 1] - before[sides], after[sides + 1] - after[sides]
    old_area, new_area = outlines.areas(before), outlines.areas(after)

    perimeter = np.bincount(owner[sides], length(old), count)
    has_area = old_area > _SHORTEST * perimeter / 2
    with np.errstate(divide="ignore", invalid="ignore"):
        by_length = np.bincount(owner[sides], length(new), count) / perimeter
        scale = np.where(has_area, np.sqrt(new_area / old_area), by_length)

    first, second = _corner_sides(outlines, sides)
    turn = _angles(new[first], new[second]) - _angles(old[first], old[second])
    return ShapeDeformation(
        rms=_rms(outlines, before, after, sides, scale),
        side_change=_most(owner[sides], length(new) - length(old), count),
        net_side_change=_most(owner[sides], length(new) - model.scale * length(old), count),
        corner_change=_most(
            owner[sides[first]], np.abs((turn + math.pi) % math.tau - math.pi), count
        ),
        area_change=np.where(has_area, new_area - old_area, np.nan),
        net_area_change=np.where(has_area, new_area - model.scale**2 * old_area, np.nan),
    )


def _angles(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    return np.arctan2(cross(first, second), dot(first, second))


def _most(owner: np.ndarray, values: np.ndarray, count: int) -> np.ndarray:
    up, down = largest(owner, values, count), largest(owner, -values, count)
    return np.where(np.bincount(owner, minlength=count), np.where(up >= down, up, -down), np.nan)


def _closed(outlines: Outlines) -> np.ndarray:
    ends = np.cumsum(outlines.sizes)
    return (outlines.vertices[ends - outlines.sizes] == outlines.vertices[ends - 1]).all(axis=1)


def _corner_sides(outlines: Outlines, sides: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Positions in `sides` of the two that meet at each corner."""
    path = outlines.path_of_vertex[sides]
    is_last = np.diff(path, append=-1) != 0
    following = np.where(is_last, np.searchsorted(path, path), np.arange(len(sides)) + 1)
    meets = ~is_last | _closed(outlines)[path]
    return np.flatnonzero(meets), following[meets]


def _rms(
    outlines: Outlines, before: np.ndarray, after: np.ndarray, sides: np.ndarray, scale: np.ndarray
) -> np.ndarray:
    """Over every side, and every diagonal: each pair of corners counts once."""
    owner, count = outlines.owner_of_vertex, outlines.count
    ends = np.cumsum(outlines.sizes)
    closed = _closed(outlines) & (outlines.sizes > 1)
    same_as = np.arange(len(before))
    same_as[ends[closed] - 1] = (ends - outlines.sizes)[closed]
    corners = np.flatnonzero(same_as == np.arange(len(before)))
    available = np.bincount(owner[corners], minlength=count)
    taken = np.minimum(available, _MOST_CORNERS)
    shape, rank = expand(taken)
    corners = corners[
        (np.cumsum(available) - available)[shape] + rank * available[shape] // taken[shape]
    ]
    later = taken[shape] - 1 - rank

    squares, terms = np.zeros((2, count))

    def add(start: np.ndarray, end: np.ndarray) -> None:
        old = length(before[end] - before[start])
        start, end, old = (column[old >= _SHORTEST] for column in (start, end, old))
        strain = length(after[end] - after[start]) / (scale[owner[start]] * old) - 1
        squares[:] += np.bincount(owner[start], strain**2, count)
        terms[:] += np.bincount(owner[start], minlength=count)

    add(sides, sides + 1)
    next_corner = np.full(len(before), -1)
    next_corner[outlines.sides] = same_as[outlines.sides + 1]
    for some in slices_by_load(later, 500_000):
        first, step = expand(later[some])
        start, end = corners[some.start + first], corners[some.start + first + 1 + step]
        diagonal = (next_corner[start] != end) & (next_corner[end] != start)
        add(start[diagonal], end[diagonal])
    return np.sqrt(squares / np.where(terms, terms, np.nan))
