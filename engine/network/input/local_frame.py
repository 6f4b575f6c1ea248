"""A local system that lies on the curved earth."""

from __future__ import annotations

import numpy as np

from ..model.ground import EARTH_RADIUS, Ground
from .tables import NEW, Observations, Points


def local_ground(
    points: Points, observations: Observations, mean_height: float | None = None
) -> Ground:
    """A stereographic map of a sphere, true to scale amid the control points and at their height.

    Heights count from a level surface, and azimuths from the system's own north.
    """
    is_control = ~np.isin(points.role, ["", NEW]) | ~np.isin(points.h_role, ["", NEW])

    def middle(values: np.ndarray, kind: str) -> float | None:
        observed = observations.value[observations.enabled & (observations.type == kind)]
        for some in (values[is_control], observed, values):
            if np.isfinite(some).any():
                return float(np.nanmedian(some))
        return None

    origin = middle(points.north, "north") or 0.0, middle(points.east, "east") or 0.0
    # Digitised points have 0 for a height.
    level = middle(np.where(points.h == 0, np.nan, points.h), "height") or mean_height or 0.0

    def to_geographic(north: np.ndarray, east: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        x, y = (north - origin[0]) / EARTH_RADIUS, (east - origin[1]) / EARTH_RADIUS
        along = 1 - (x**2 + y**2) / 4
        return np.arctan2(x, np.hypot(y, along)), np.arctan2(y, along)

    return Ground(
        to_geographic,
        EARTH_RADIUS,
        0.0,
        geoid=-level,
        mean_height=mean_height,
        grid_azimuths=True,
        local_level=level,
    )
