"""Observations made on the ground, between points given in a map projection.

Each point is taken back to the ellipsoid and up to its height, and the observation is computed
there in three dimensions. That holds the corrections of HMK Stommätning appendix E (curvature,
height, projection) and the arc-to-chord correction, without their series truncations.
"""

from __future__ import annotations

from copy import copy
from dataclasses import dataclass
from functools import cached_property
from typing import Callable, Union

import numpy as np
from scipy.spatial import cKDTree

from .frame import Frame, Sights

ToGeographic = Callable[[np.ndarray, np.ndarray], tuple[np.ndarray, np.ndarray]]
Geoid = Union[float, Callable[[np.ndarray, np.ndarray], np.ndarray]]

# HMK states the refraction coefficient for this radius.
EARTH_RADIUS = 6_390_000.0
GRS80_SEMI_MAJOR, GRS80_FLATTENING = 6378137.0, 1 / 298.257222101
REFRACTION = 0.14
_STEP = 50.0
_PER_POINT = ("coordinates", "foot", "horizon", "geoid", "ellipsoidal_height")


def horizons(latitude: np.ndarray, longitude: np.ndarray) -> np.ndarray:
    """For each place, the geocentric unit vectors to true north, east and up, as rows."""
    sin, cos = np.sin(latitude), np.cos(latitude)
    sin_l, cos_l = np.sin(longitude), np.cos(longitude)
    north = np.column_stack([-sin * cos_l, -sin * sin_l, cos])
    east = np.column_stack([-sin_l, cos_l, np.zeros(len(sin))])
    return np.stack([north, east, np.column_stack([cos * cos_l, cos * sin_l, sin])], axis=1)


def latitude_longitude(
    geocentric: np.ndarray,
    semi_major: float = GRS80_SEMI_MAJOR,
    flattening: float = GRS80_FLATTENING,
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Also the height above the ellipsoid. Each turn of the loop gains more than two digits."""
    x, y, z = geocentric.T
    e2, across = flattening * (2 - flattening), np.hypot(x, y)
    latitude = np.arctan2(z, across * (1 - e2))
    for _ in range(7):
        radius = semi_major / np.sqrt(1 - e2 * np.sin(latitude) ** 2)
        latitude = np.arctan2(z + e2 * radius * np.sin(latitude), across)
    height = across * np.cos(latitude) + z * np.sin(latitude) - semi_major**2 / radius
    return latitude, np.arctan2(y, x), height


@dataclass(frozen=True)
class Ground:
    """How the map relates to the ground.

    `to_geographic(north, east)` gives latitude and longitude in radians on the ellipsoid with
    `semi_major` and `flattening` (GRS 80 by default). `geoid` is the geoid's height above it: a
    constant, or a function of north and east. `mean_height` serves points that have no height;
    without it they take that of the nearest point that has. Azimuths count from true north,
    unless `grid_azimuths` says that they are bearings on the map. Only a local system has a
    `local_level`, the height at which it is true to scale.
    """

    to_geographic: ToGeographic
    semi_major: float = GRS80_SEMI_MAJOR
    flattening: float = GRS80_FLATTENING
    geoid: Geoid | None = None
    refraction: float = REFRACTION
    mean_height: float | None = None
    grid_azimuths: bool = False
    local_level: float | None = None

    @property
    def default_height(self) -> float:
        """For points that have no height, and no neighbour with one."""
        return (self.local_level or 0.0) if self.mean_height is None else self.mean_height

    def locate(self, plane: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """For rows of north and east: the geocentric point on the ellipsoid, and its horizon."""
        latitude, longitude = np.full((2, len(plane)), np.nan)
        known = np.isfinite(plane).all(axis=1)
        if known.any():
            angles = np.array(self.to_geographic(plane[known, 0], plane[known, 1]))
            latitude[known], longitude[known] = np.where(np.isfinite(angles), angles, np.nan)
        horizon = horizons(latitude, longitude)
        e2 = self.flattening * (2 - self.flattening)
        radius = self.semi_major / np.sqrt(1 - e2 * np.sin(latitude) ** 2)
        return horizon[:, 2] * [1, 1, 1 - e2] * radius[:, None], horizon

    def geoid_heights(self, plane: np.ndarray) -> np.ndarray:
        if not callable(self.geoid):
            return np.full(len(plane), self.geoid or 0.0)
        heights = np.full(len(plane), np.nan)
        known = np.isfinite(plane).all(axis=1)
        if known.any():
            heights[known] = self.geoid(plane[known, 0], plane[known, 1])
        return heights


class GroundFrame(Frame):
    def __init__(self, coordinates: np.ndarray, ground: Ground) -> None:
        super().__init__(coordinates)
        self.ground = ground
        self.foot, self.horizon = ground.locate(coordinates[:, :2])
        self.geoid = ground.geoid_heights(coordinates[:, :2])
        self.ellipsoidal_height = self._heights() + self.geoid

    def sights(self, start: np.ndarray, end: np.ndarray, hi: np.ndarray, ht: np.ndarray) -> Sights:
        return _GroundSights(super().sights(start, end, hi, ht).grid, self, start, end, hi, ht)

    def with_point(self, like: int, shift: np.ndarray) -> Frame:
        position = self.coordinates[like] + shift
        position[2] = self.ellipsoidal_height[like] - self.geoid[like] + shift[2]
        extra, frame = GroundFrame(position[None], self.ground), copy(self)
        for name in (*_PER_POINT, "grid_axes", "convergence"):
            setattr(frame, name, np.concatenate([getattr(self, name), getattr(extra, name)]))
        return frame

    def geocentric(self) -> np.ndarray:
        return self.foot + self.ellipsoidal_height[:, None] * self.horizon[:, 2]

    def baselines(self, start: np.ndarray, end: np.ndarray) -> np.ndarray:
        positions = self.geocentric()
        return positions[end] - positions[start]

    def axes(self, points: np.ndarray) -> np.ndarray:
        in_horizon = super().axes(points)
        in_horizon[:, :2, :2] = self.grid_axes[points]
        return self.horizon[points].transpose(0, 2, 1) @ in_horizon

    def horizons(self, points: np.ndarray) -> np.ndarray:
        return self.horizon[points]

    @cached_property
    def grid_axes(self) -> np.ndarray:
        """A metre towards grid north and grid east (columns), as true north and east (rows)."""
        plane = self.coordinates[:, :2]
        steps = [
            self.ground.locate(plane + step)[0] - self.ground.locate(plane - step)[0]
            for step in _STEP * np.eye(2)
        ]
        return self.horizon[:, :2] @ np.stack(steps, axis=2) / (2 * _STEP)

    @cached_property
    def convergence(self) -> np.ndarray:
        """The azimuth of grid north."""
        return np.arctan2(self.grid_axes[:, 1, 0], self.grid_axes[:, 0, 0])

    def _heights(self) -> np.ndarray:
        plane, heights = self.coordinates[:, :2], self.coordinates[:, 2].copy()
        placed = np.isfinite(plane).all(axis=1)
        donors, lacking = placed & np.isfinite(heights), placed & np.isnan(heights)
        if self.ground.mean_height is not None or not donors.any():
            heights[lacking] = self.ground.default_height
        elif lacking.any():
            heights[lacking] = heights[donors][cKDTree(plane[donors]).query(plane[lacking])[1]]
        return heights


class _GroundSights(Sights):
    def __init__(
        self,
        grid: np.ndarray,
        frame: GroundFrame,
        start: np.ndarray,
        end: np.ndarray,
        hi: np.ndarray,
        ht: np.ndarray,
    ) -> None:
        super().__init__(grid)
        self._frame, self._start, self._end = frame, start, end
        self._h_start = (frame.ellipsoidal_height[start] + hi)[:, None]
        self._h_end = (frame.ellipsoidal_height[end] + ht)[:, None]

    def bearing(self) -> np.ndarray:
        return self._true_azimuth() - self._frame.convergence[self._start]

    def azimuth(self) -> np.ndarray:
        return super().bearing() if self._frame.ground.grid_azimuths else self._true_azimuth()

    def horizontal(self) -> np.ndarray:
        """At the mean height of instrument and target, as E.9 gives it."""
        mean = (self._h_start + self._h_end) / 2
        return np.linalg.norm(self._chord(mean, mean), axis=1)

    def slope(self) -> np.ndarray:
        return np.linalg.norm(self._chord(self._h_start, self._h_end), axis=1)

    def zenith(self) -> np.ndarray:
        frame = self._frame
        north, east, up = self._in_horizon().T
        level = np.hypot(north, east)
        refraction = frame.ground.refraction * level / (2 * EARTH_RADIUS)
        # The instrument is levelled on the geoid, so its slope along the sight tilts the zenith.
        tilt = (frame.geoid[self._end] - frame.geoid[self._start]) / np.maximum(level, 1e-3)
        return np.arctan2(level, up) - refraction + tilt

    def _true_azimuth(self) -> np.ndarray:
        north, east, _ = self._in_horizon().T
        return np.arctan2(east, north)

    def _chord(self, h_start: np.ndarray, h_end: np.ndarray) -> np.ndarray:
        foot, up = self._frame.foot, self._frame.horizon[:, 2]
        lift = h_end * up[self._end] - h_start * up[self._start]
        return foot[self._end] - foot[self._start] + lift

    def _in_horizon(self) -> np.ndarray:
        chord = self._chord(self._h_start, self._h_end)
        return np.einsum("nij,nj->ni", self._frame.horizon[self._start], chord)


def make_frame(coordinates: np.ndarray, ground: Ground | None) -> Frame:
    return Frame(coordinates) if ground is None else GroundFrame(coordinates, ground)
