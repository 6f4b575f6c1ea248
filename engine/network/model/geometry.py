"""Observation equations: computed values and partial derivatives, for whole arrays."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from .frame import Frame, Sights

NORTH, EAST, HEIGHT = range(3)


@dataclass(frozen=True)
class Rows:
    """Observations: indices of their points, and instrument and target heights.

    `shift_invariant` asks for derivatives under which a shift on the map changes nothing.
    """

    start: np.ndarray
    end: np.ndarray
    back: np.ndarray
    hi: np.ndarray
    ht: np.ndarray
    shift_invariant: bool = False

    def sights(self, frame: Frame) -> Sights:
        return frame.sights(self.start, self.end, self.hi, self.ht)

    def between(self, ends: np.ndarray) -> Rows:
        return Rows(ends[:, 0], ends[:, 1], ends[:, 2], self.hi, self.ht, self.shift_invariant)

    def take(self, index: np.ndarray) -> Rows:
        columns = self.start, self.end, self.back, self.hi, self.ht
        start, end, back, hi, ht = (column[index] for column in columns)
        return Rows(start, end, back, hi, ht, self.shift_invariant)


# The derivatives by north, east and height: of the station, and of the target and the back point
# if there are any.
Partials = list[np.ndarray]
Equation = Callable[[Frame, Rows], tuple[np.ndarray, Partials]]


def wrap(angle: np.ndarray) -> np.ndarray:
    """The same angle between −π and π."""
    return angle - 2 * np.pi * np.round(angle / (2 * np.pi))


def _between(gradient: np.ndarray) -> Partials:
    return [-gradient, gradient]


def _per(vector: np.ndarray, length: np.ndarray) -> np.ndarray:
    # A sight of no length has no gradient; the determinacy test then finds the point.
    return vector / np.where(length > 0, length, np.inf)[:, None]


def _across(sights: Sights) -> np.ndarray:
    north, east, _ = sights.grid.T
    return _per(np.column_stack([-east, north, np.zeros(len(north))]), north**2 + east**2)


def _level(sights: Sights) -> np.ndarray:
    north, east, _ = sights.grid.T
    return _per(np.column_stack([north, east, np.zeros(len(north))]), np.hypot(north, east))


def direction(frame: Frame, rows: Rows) -> tuple[np.ndarray, Partials]:
    sights = rows.sights(frame)
    return sights.bearing(), _between(_across(sights))


def azimuth(frame: Frame, rows: Rows) -> tuple[np.ndarray, Partials]:
    sights = rows.sights(frame)
    return sights.azimuth(), _between(_across(sights))


def angle(frame: Frame, rows: Rows) -> tuple[np.ndarray, Partials]:
    fore, back = rows.sights(frame), frame.sights(rows.start, rows.back, rows.hi, rows.ht)
    to_fore, to_back = _across(fore), _across(back)
    return fore.bearing() - back.bearing(), [to_back - to_fore, to_fore, -to_back]


def distance(frame: Frame, rows: Rows) -> tuple[np.ndarray, Partials]:
    sights = rows.sights(frame)
    return sights.horizontal(), _between(_level(sights))


def slope_distance(frame: Frame, rows: Rows) -> tuple[np.ndarray, Partials]:
    sights = rows.sights(frame)
    return sights.slope(), _between(_per(sights.grid, np.linalg.norm(sights.grid, axis=1)))


def zenith(frame: Frame, rows: Rows) -> tuple[np.ndarray, Partials]:
    sights = rows.sights(frame)
    north, east, up = sights.grid.T
    gradient = _level(sights) * up[:, None]
    gradient[:, HEIGHT] = -np.hypot(north, east)
    return sights.zenith(), _between(_per(gradient, north**2 + east**2 + up**2))


def _unit_vectors(rows: Rows, axis: int) -> np.ndarray:
    return np.tile(np.eye(3)[axis], (len(rows.start), 1))


def difference(axis: int) -> Equation:
    def equation(frame: Frame, rows: Rows) -> tuple[np.ndarray, Partials]:
        along = frame.coordinates[:, axis]
        return along[rows.end] - along[rows.start], _between(_unit_vectors(rows, axis))

    return equation


def coordinate(axis: int) -> Equation:
    def equation(frame: Frame, rows: Rows) -> tuple[np.ndarray, Partials]:
        return frame.coordinates[rows.start, axis], [_unit_vectors(rows, axis)]

    return equation


def baseline(axis: int) -> Equation:
    def equation(frame: Frame, rows: Rows) -> tuple[np.ndarray, Partials]:
        at_start, at_end = (frame.axes(points)[:, axis] for points in (rows.start, rows.end))
        if rows.shift_invariant:
            at_start = at_end = (at_start + at_end) / 2
        computed = frame.baselines(rows.start, rows.end)[:, axis]
        return computed, [-at_start, at_end]

    return equation
