"""The kinds of observation. An entry in `KINDS` holds all that is true of one."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ...messages import tr
from . import geometry
from .frame import Frame
from .geometry import EAST, HEIGHT, NORTH, Equation, Rows
from .instruments import Instrument


@dataclass(frozen=True)
class Quantity:
    """What is measured. One that is `sighted` is measured along a line of sight, from an
    instrument `hi` above one mark to a target `ht` above another.
    """

    name: str
    angular: bool = False
    sighted: bool = False


DIRECTION = Quantity("reading on a horizontal circle", angular=True, sighted=True)
HORIZONTAL_ANGLE = Quantity("horizontal angle", angular=True, sighted=True)
ZENITH_ANGLE = Quantity("zenith angle", angular=True, sighted=True)
DISTANCE = Quantity("distance", sighted=True)
DIFFERENCE = Quantity("difference between two marks")
COORDINATE = Quantity("coordinate")
BASELINE = Quantity("component of a geocentric vector")


@dataclass(frozen=True)
class Lengths:
    """What a default uncertainty may depend on, for some rows. `measured` is the value, and `line`
    the length of a levelling line; each is NaN if not given.
    """

    level: np.ndarray
    back_level: np.ndarray
    slope: np.ndarray
    measured: np.ndarray
    line: np.ndarray
    sets: np.ndarray


@dataclass(frozen=True)
class Kind:
    """`plane` and `height` say which coordinates it depends on, and `points` of how many points.

    `title` is its code in words. The kinds in one `group` share a variance component. A row
    of a kind with no `default_u` needs a u of its own. `axis` is a baseline component's. One
    that is `holdable` is held exactly if its u is 0.
    """

    title: str
    equation: Equation
    quantity: Quantity
    group: str
    synonyms: str = ""
    default_u: Callable[[Instrument, Lengths], np.ndarray] | None = None
    plane: bool = True
    height: bool = False
    points: int = 2
    axis: int = 0
    holdable: bool = False

    @property
    def name(self) -> str:
        """The code as plain text, which no table or file translates."""
        return self.title.replace(" ", "_")

    @property
    def angular(self) -> bool:
        return self.quantity.angular


def _either(stated: np.ndarray, computed: np.ndarray) -> np.ndarray:
    return np.where(stated > 0, stated, computed)


KINDS = (
    Kind(
        tr("direction"),
        geometry.direction,
        DIRECTION,
        tr("directions"),
        "riktning horisontalriktning hz dir",
        lambda instrument, of: instrument.direction_u(of.level, of.sets),
    ),
    Kind(
        tr("angle"),
        geometry.angle,
        HORIZONTAL_ANGLE,
        tr("directions"),
        "vinkel horisontalvinkel",
        lambda instrument, of: np.hypot(
            instrument.direction_u(of.level, of.sets),
            instrument.direction_u(of.back_level, of.sets),
        ),
        points=3,
    ),
    Kind(
        tr("azimuth"),
        geometry.azimuth,
        HORIZONTAL_ANGLE,
        tr("azimuths"),
        "azimut",
        lambda instrument, of: instrument.direction_u(of.level, of.sets),
        holdable=True,
    ),
    Kind(
        tr("distance"),
        geometry.distance,
        DISTANCE,
        tr("distances"),
        "längd avstånd horizontal_distance horisontell_längd hd dist",
        lambda instrument, of: instrument.distance_u(_either(of.measured, of.level)),
        holdable=True,
    ),
    Kind(
        tr("slope distance"),
        geometry.slope_distance,
        DISTANCE,
        tr("distances"),
        "lutande_längd s_distance sd",
        lambda instrument, of: instrument.distance_u(_either(of.measured, of.slope)),
        height=True,
        holdable=True,
    ),
    Kind(
        tr("zenith"),
        geometry.zenith,
        ZENITH_ANGLE,
        tr("zenith angles"),
        "zenith_angle zenit zenitvinkel zenitdistans vertikalvinkel z_angle",
        lambda instrument, of: instrument.zenith_u(of.slope, of.sets),
        height=True,
    ),
    Kind(
        tr("height difference"),
        geometry.difference(HEIGHT),
        DIFFERENCE,
        tr("height differences"),
        "höjdskillnad avvägning levelling dh",
        lambda instrument, of: instrument.levelling_u(_either(of.line, of.level)),
        plane=False,
        height=True,
    ),
    Kind(
        tr("delta north"),
        geometry.difference(NORTH),
        DIFFERENCE,
        tr("coordinate differences"),
        "dn",
    ),
    Kind(
        tr("delta east"), geometry.difference(EAST), DIFFERENCE, tr("coordinate differences"), "de"
    ),
    Kind(tr("north"), geometry.coordinate(NORTH), COORDINATE, tr("coordinates"), "norr", points=1),
    Kind(tr("east"), geometry.coordinate(EAST), COORDINATE, tr("coordinates"), "öst", points=1),
    Kind(
        tr("height"),
        geometry.coordinate(HEIGHT),
        COORDINATE,
        tr("coordinates"),
        "höjd",
        plane=False,
        height=True,
        points=1,
    ),
    *(
        Kind(title, geometry.baseline(axis), BASELINE, tr("baselines"), height=True, axis=axis)
        for axis, title in enumerate((tr("baseline x"), tr("baseline y"), tr("baseline z")))
    ),
)
KIND_INDEX = {kind.name: index for index, kind in enumerate(KINDS)}
ANGULAR_TYPES = [kind.name for kind in KINDS if kind.angular]
IS_ANGULAR = np.array([kind.angular for kind in KINDS])
IS_SIGHTED = np.array([kind.quantity.sighted for kind in KINDS])
IS_HOLDABLE = np.array([kind.holdable for kind in KINDS])
POINT_COUNT = np.array([kind.points for kind in KINDS])
AXIS = np.array([kind.axis for kind in KINDS])
# A row per kind: whether it needs its points' plane position, and their height.
NEEDS = np.array([(kind.plane, kind.height) for kind in KINDS])


def types_measuring(*quantities: Quantity) -> list[str]:
    return [kind.name for kind in KINDS if kind.quantity in quantities]


def measures(kinds: np.ndarray, *quantities: Quantity) -> np.ndarray:
    """Which of these indices in `KINDS` measure one of the quantities."""
    return np.array([kind.quantity in quantities for kind in KINDS])[kinds]


def observe(frame: Frame, kinds: np.ndarray, rows: Rows) -> tuple[np.ndarray, np.ndarray]:
    """The rows' computed values, and their derivatives by row, end and axis."""
    computed, gradients = np.zeros(len(kinds)), np.zeros((len(kinds), 3, 3))
    for kind in np.flatnonzero(np.bincount(kinds)):
        own = np.flatnonzero(kinds == kind)
        computed[own], partials = KINDS[kind].equation(frame, rows.take(own))
        for end, gradient in enumerate(partials):
            gradients[own, end] = gradient
    return computed, gradients
