"""What an instrument would measure between points with given coordinates, in a Cartesian frame."""

from __future__ import annotations

import numpy as np


class Sights:
    """Lines from instruments to targets. `grid` has each one's north, east and up on the map."""

    def __init__(self, grid: np.ndarray) -> None:
        self.grid = grid

    def bearing(self) -> np.ndarray:
        """Clockwise from grid north."""
        return np.arctan2(self.grid[:, 1], self.grid[:, 0])

    def azimuth(self) -> np.ndarray:
        return self.bearing()

    def horizontal(self) -> np.ndarray:
        return np.hypot(self.grid[:, 0], self.grid[:, 1])

    def slope(self) -> np.ndarray:
        return np.linalg.norm(self.grid, axis=1)

    def zenith(self) -> np.ndarray:
        return np.arctan2(self.horizontal(), self.grid[:, 2])


class Frame:
    """`coordinates` has north, east and height for each point, and NaN for what is unknown."""

    def __init__(self, coordinates: np.ndarray) -> None:
        self.coordinates = coordinates

    def sights(self, start: np.ndarray, end: np.ndarray, hi: np.ndarray, ht: np.ndarray) -> Sights:
        grid = self.coordinates[end] - self.coordinates[start]
        grid[:, 2] += ht - hi
        return Sights(grid)

    def with_point(self, like: int, shift: np.ndarray) -> Frame:
        """With one more point, which lies `shift` from another."""
        return Frame(np.vstack([self.coordinates, self.coordinates[like] + shift]))

    def baselines(self, start: np.ndarray, end: np.ndarray) -> np.ndarray:
        """The differences along the frame's own three axes."""
        return self.coordinates[end] - self.coordinates[start]

    def axes(self, points: np.ndarray) -> np.ndarray:
        """A metre north, east and up at these points (columns), along those axes (rows)."""
        return np.tile(np.eye(3), (len(points), 1, 1))

    def horizons(self, points: np.ndarray) -> np.ndarray:
        """True north, east and up at these points (rows), along those axes (columns)."""
        return np.tile(np.eye(3), (len(points), 1, 1))
