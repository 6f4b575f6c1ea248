"""The observation types. Each gives computed values and partial derivatives for whole arrays."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from .frame import Frame, Sights

NORTH, EAST, HEIGHT = range(3)


@dataclass(frozen=True)
class Rows:
    """Observations of one type: indices of their points, and instrument and target heights.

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


# For each of an observation's points: its index, and the derivatives by its north, east and height.
Partials = list[tuple[np.ndarray, np.ndarray]]
Equation = Callable[[Frame, Rows], tuple[np.ndarray, Partials]]


@dataclass(frozen=True)
class Kind:
    """`plane` and `height` say which coordinates it depends on, and `points` of how many points.

    The types in one `group` share a variance component.
    """

    name: str
    equation: Equation
    group: str
    synonyms: str = ""
    angular: bool = False
    plane: bool = True
    height: bool = False
    points: int = 2


def wrap(angle: np.ndarray) -> np.ndarray:
    """The same angle between −π and π."""
    return angle - 2 * np.pi * np.round(angle / (2 * np.pi))


def _between(rows: Rows, gradient: np.ndarray) -> Partials:
    return [(rows.start, -gradient), (rows.end, gradient)]


def _per(vector: np.ndarray, length: np.ndarray) -> np.ndarray:
    # A sight of no length has no gradient; the determinacy test then finds the point.
    return vector / np.where(length > 0, length, np.inf)[:, None]


def _across(sights: Sights) -> np.ndarray:
    north, east, _ = sights.grid.T
    return _per(np.column_stack([-east, north, np.zeros(len(north))]), north**2 + east**2)


def _level(sights: Sights) -> np.ndarray:
    north, east, _ = sights.grid.T
    return _per(np.column_stack([north, east, np.zeros(len(north))]), np.hypot(north, east))


def _direction(frame: Frame, rows: Rows) -> tuple[np.ndarray, Partials]:
    sights = rows.sights(frame)
    return sights.bearing(), _between(rows, _across(sights))


def _azimuth(frame: Frame, rows: Rows) -> tuple[np.ndarray, Partials]:
    sights = rows.sights(frame)
    return sights.azimuth(), _between(rows, _across(sights))


def _angle(frame: Frame, rows: Rows) -> tuple[np.ndarray, Partials]:
    fore, back = rows.sights(frame), frame.sights(rows.start, rows.back, rows.hi, rows.ht)
    to_fore, to_back = _across(fore), _across(back)
    partials = [(rows.start, to_back - to_fore), (rows.end, to_fore), (rows.back, -to_back)]
    return fore.bearing() - back.bearing(), partials


def _distance(frame: Frame, rows: Rows) -> tuple[np.ndarray, Partials]:
    sights = rows.sights(frame)
    return sights.horizontal(), _between(rows, _level(sights))


def _slope_distance(frame: Frame, rows: Rows) -> tuple[np.ndarray, Partials]:
    sights = rows.sights(frame)
    return sights.slope(), _between(rows, _per(sights.grid, np.linalg.norm(sights.grid, axis=1)))


def _zenith(frame: Frame, rows: Rows) -> tuple[np.ndarray, Partials]:
    sights = rows.sights(frame)
    north, east, up = sights.grid.T
    gradient = _level(sights) * up[:, None]
    gradient[:, HEIGHT] = -np.hypot(north, east)
    return sights.zenith(), _between(rows, _per(gradient, north**2 + east**2 + up**2))


def _unit_vectors(rows: Rows, axis: int) -> np.ndarray:
    return np.tile(np.eye(3)[axis], (len(rows.start), 1))


def _difference(axis: int) -> Equation:
    def equation(frame: Frame, rows: Rows) -> tuple[np.ndarray, Partials]:
        along = frame.coordinates[:, axis]
        return along[rows.end] - along[rows.start], _between(rows, _unit_vectors(rows, axis))

    return equation


def _coordinate(axis: int) -> Equation:
    def equation(frame: Frame, rows: Rows) -> tuple[np.ndarray, Partials]:
        return frame.coordinates[rows.start, axis], [(rows.start, _unit_vectors(rows, axis))]

    return equation


def _baseline(axis: int) -> Equation:
    def equation(frame: Frame, rows: Rows) -> tuple[np.ndarray, Partials]:
        at_start, at_end = (frame.axes(points)[:, axis] for points in (rows.start, rows.end))
        if rows.shift_invariant:
            at_start = at_end = (at_start + at_end) / 2
        computed = frame.baselines(rows.start, rows.end)[:, axis]
        return computed, [(rows.start, -at_start), (rows.end, at_end)]

    return equation


KINDS = (
    Kind("direction", _direction, "directions", "riktning horisontalriktning hz dir", angular=True),
    Kind("angle", _angle, "directions", "vinkel horisontalvinkel", angular=True, points=3),
    Kind("azimuth", _azimuth, "azimuths", "azimut", angular=True),
    Kind(
        "distance",
        _distance,
        "distances",
        "längd avstånd horizontal_distance horisontell_längd hd dist",
    ),
    Kind(
        "slope_distance", _slope_distance, "distances", "lutande_längd s_distance sd", height=True
    ),
    Kind(
        "zenith",
        _zenith,
        "zenith angles",
        "zenith_angle zenit zenitvinkel zenitdistans vertikalvinkel z_angle",
        angular=True,
        height=True,
    ),
    Kind(
        "height_difference",
        _difference(HEIGHT),
        "height differences",
        "höjdskillnad avvägning levelling dh",
        plane=False,
        height=True,
    ),
    Kind("delta_north", _difference(NORTH), "coordinate differences", "dn"),
    Kind("delta_east", _difference(EAST), "coordinate differences", "de"),
    Kind("north", _coordinate(NORTH), "coordinates", "norr", points=1),
    Kind("east", _coordinate(EAST), "coordinates", "öst", points=1),
    Kind("height", _coordinate(HEIGHT), "coordinates", "höjd", plane=False, height=True, points=1),
    *(
        Kind(f"baseline_{name}", _baseline(axis), "baselines", height=True)
        for axis, name in enumerate("xyz")
    ),
)
KIND_INDEX = {kind.name: index for index, kind in enumerate(KINDS)}
ANGULAR_TYPES = [kind.name for kind in KINDS if kind.angular]
IS_ANGULAR = np.array([kind.angular for kind in KINDS])
POINT_COUNT = np.array([kind.points for kind in KINDS])
# A row per type: whether it needs its points' plane position, and their height.
NEEDS = np.array([(kind.plane, kind.height) for kind in KINDS])
