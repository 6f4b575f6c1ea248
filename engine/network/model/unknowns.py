"""The unknowns other than coordinates. An entry in `UNKNOWNS` holds all that is true of one.

Each adds its value, times a coefficient, to the computed values of one quantity.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ...messages import tr
from ...units import MGON, MM, PPM
from .frame import Frame
from .geometry import Rows
from .ground import EARTH_RADIUS, Ground
from .kinds import BASELINE, DIRECTION, DISTANCE, ZENITH_ANGLE, Quantity


@dataclass(frozen=True)
class Observed:
    """What a coefficient may depend on, for some rows. `axis` is each baseline component's, and
    `gnss_points` holds all the points that the network's baselines reach.
    """

    frame: Frame
    rows: Rows
    value: np.ndarray
    axis: np.ndarray
    gnss_points: np.ndarray


@dataclass(frozen=True)
class Unknown:
    """There is one for each group of rows named by `per`: "set", "instrument" or "network". That
    of a set belongs to the set's station, and the others to no point.

    `choice` is what asks for it in `Settings.estimate`; with none it is always estimated. `unit`
    is what it is shown in, of this `unit_size`. With a u above `useless_u`, the network counts as
    not determining it. It is solved for as a change from what is `assumed` without it. If it is
    not estimated and should have been, a finding gives that `cause`, and says what to `check`.
    """

    name: str
    title: str
    quantity: Quantity
    coefficient: Callable[[Observed], np.ndarray]
    per: str
    choice: str = ""
    unit: str = ""
    unit_size: float = 1.0
    useless_u: float = np.inf
    cause: str = ""
    check: str = ""
    assumed: Callable[[Ground | None], float] = lambda ground: 0.0


def _minus_one(of: Observed) -> np.ndarray:
    return np.full(len(of.value), -1.0)


def _minus_value(of: Observed) -> np.ndarray:
    return -of.value


def _bending(of: Observed) -> np.ndarray:
    north, east, _ = of.rows.sights(of.frame).grid.T
    return -np.hypot(north, east) / (2 * EARTH_RADIUS)


def _turning(about: int) -> Callable[[Observed], np.ndarray]:
    """About true north, east or up amid the baselines; anticlockwise seen from the tip."""

    def coefficient(of: Observed) -> np.ndarray:
        pole = np.nanmean(of.frame.horizons(of.gnss_points)[:, about], axis=0)
        moved = np.cross(
            pole / np.linalg.norm(pole), of.frame.baselines(of.rows.start, of.rows.end)
        )
        return -moved[np.arange(len(moved)), of.axis]

    return coefficient


ORIENTATION = Unknown("orientation", tr("Orientation"), DIRECTION, _minus_one, "set")
# The constant, the scales and the rotations are corrections to what was measured.
UNKNOWNS = (
    ORIENTATION,
    Unknown(
        "additive_constant",
        tr("Additive constant"),
        DISTANCE,
        _minus_one,
        "instrument",
        "additive_constant",
        "mm",
        MM,
        useless_u=100 * MM,
        cause="additive_constant",
        check=tr("Check the prism constant that was set in the instrument."),
    ),
    Unknown(
        "scale",
        tr("Scale of distances"),
        DISTANCE,
        _minus_value,
        "instrument",
        "scale",
        "ppm",
        PPM,
        useless_u=300 * PPM,
        cause="scale",
        check=tr("Check the atmospheric correction, the CRS, the heights and the geoid."),
    ),
    Unknown(
        "refraction",
        tr("Refraction coefficient"),
        ZENITH_ANGLE,
        _bending,
        "instrument",
        "refraction",
        useless_u=20.0,
        cause="refraction",
        check=tr("Check that the points have a CRS, and that the reductions are on."),
        # A sight that bends as the earth does makes the earth look flat.
        assumed=lambda ground: 1.0 if ground is None else ground.refraction,
    ),
    Unknown(
        "baseline_scale",
        tr("Scale of baselines"),
        BASELINE,
        _minus_value,
        "network",
        "baselines",
        "ppm",
        PPM,
        useless_u=300 * PPM,
        cause="scale",
        check=tr("Check the CRS and the control points."),
    ),
    *(
        Unknown(
            f"baseline_rotation_{name}",
            title,
            BASELINE,
            _turning(about),
            "network",
            "baselines",
            "mgon",
            MGON,
            useless_u=20 * MGON,
        )
        for about, (name, title) in enumerate(
            (
                ("north", tr("Rotation of baselines about north")),
                ("east", tr("Rotation of baselines about east")),
                ("up", tr("Rotation of baselines about the vertical")),
            )
        )
    ),
)
CHOICES = tuple(dict.fromkeys(unknown.choice for unknown in UNKNOWNS if unknown.choice))
