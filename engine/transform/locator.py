"""Finds the triangle that holds each of many points, in any mesh and in any order."""

from __future__ import annotations

import numpy as np

from .arrays import cross, dot, expand

_CELLS_PER_TRIANGLE = 24
# Beyond this, making the grid takes longer than a whole map's look-ups gain by it.
_MOST_CELLS = 250_000
_BINS_PER_BAND = 64


class _Bands:
    """Cuts one axis into bands, narrow where the mesh is dense. A look-up takes constant time."""

    def __init__(self, coordinates: np.ndarray, wanted: int) -> None:
        self._low = coordinates.min()
        bins = wanted * _BINS_PER_BAND
        self._bins_per_unit = bins / np.ptp(coordinates)
        self._last_bin = bins - 1
        density = np.bincount(self._bin(coordinates), minlength=bins) / len(coordinates)
        share = np.cumsum(0.7 * density + 0.3 / bins)
        _, first_bins, self._band_of_bin = np.unique(
            np.minimum((share * wanted).astype(int), wanted - 1),
            return_index=True,
            return_inverse=True,
        )
        self.limits = self._low + np.append(first_bins, bins) / self._bins_per_unit
        self.count = len(first_bins)

    def _bin(self, coordinates: np.ndarray) -> np.ndarray:
        scaled = (coordinates - self._low) * self._bins_per_unit
        return scaled.clip(0, self._last_bin).astype(np.intp)

    def __call__(self, coordinates: np.ndarray) -> np.ndarray:
        return self._band_of_bin.take(self._bin(coordinates))


class Locator:
    """A grid whose cells list the triangles that reach them.

    With `in_order`, the first of several triangles that hold a point wins, which takes longer.
    """

    def __init__(self, corners: np.ndarray, in_order: bool = False) -> None:
        first, second = corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]
        area = cross(first, second)
        # A published mesh can have triangles with no area. They hold no point.
        area = np.where(area == 0, np.nan, area)
        # Wide enough for rounding, so that no point falls between two triangles.
        slack = 1e-14 * (dot(first, first) + dot(second, second)) / np.abs(area)
        inverse = np.array([second[:, 1], -second[:, 0], -first[:, 1], first[:, 0]]) / area
        self._table = np.column_stack([corners[:, 0], inverse.T, slack])

        bands = int(np.sqrt(min(_CELLS_PER_TRIANGLE * len(corners), _MOST_CELLS)))
        self._rows = _Bands(corners[..., 0].ravel(), bands)
        self._columns = _Bands(corners[..., 1].ravel(), bands)
        triangle, row, column = self._cells_reached(corners)
        cell = row * self._columns.count + column
        centre = [
            (axis.limits[index] + axis.limits[index + 1]) / 2
            for axis, index in ((self._rows, row), (self._columns, column))
        ]
        holds_centre = self._test(triangle, *centre)[0] | in_order
        self._candidates = triangle[np.argsort(2 * cell + ~holds_centre, kind="stable")]
        counts = np.bincount(cell, minlength=self._rows.count * self._columns.count)
        self._starts = np.append(0, np.cumsum(counts))

    def _cells_reached(self, corners: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        pad = 64 * np.spacing(np.abs(corners).max())
        first_row = self._rows(corners[..., 0].min(axis=1) - pad)
        triangle, rank = expand(self._rows(corners[..., 0].max(axis=1) + pad) - first_row + 1)
        row = first_row[triangle] + rank
        south, north = self._rows.limits[row] - 2 * pad, self._rows.limits[row + 1] + 2 * pad
        west, east = np.full(len(row), np.inf), np.full(len(row), -np.inf)
        for corner in range(3):
            (n0, e0), (n1, e1) = corners[triangle, corner - 1].T, corners[triangle, corner].T
            in_row = (np.minimum(n0, n1) <= north) & (np.maximum(n0, n1) >= south)
            rise = np.where(n0 == n1, pad * 1e-6, n1 - n0)
            for limit in (south, north):
                crossing = e0 + ((limit - n0) / rise).clip(0, 1) * (e1 - e0)
                west = np.where(in_row, np.minimum(west, crossing), west)
                east = np.where(in_row, np.maximum(east, crossing), east)
        first_column = self._columns(west - pad)
        strip, rank = expand((self._columns(east + pad) - first_column + 1).clip(min=0))
        return triangle[strip], row[strip], first_column[strip] + rank

    def _test(
        self, triangle: np.ndarray, north: np.ndarray, east: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        n0, e0, a, b, c, d, slack = self._table.take(triangle, axis=0).T
        north, east = north - n0, east - e0
        second, third = a * north + b * east, c * north + d * east
        inside = np.minimum(np.minimum(second, third), 1 - second - third) + slack >= 0
        return inside, second, third

    def __call__(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Each point's triangle (−1 for none), and the weights of its second and third corner."""
        north, east = np.ascontiguousarray(points.T)
        found = np.full(len(points), -1)
        second, third = np.zeros((2, len(points)))
        cell = self._rows(north) * self._columns.count + self._columns(east)
        entry, end = self._starts.take(cell), self._starts.take(cell + 1)
        todo = np.flatnonzero(entry < end)
        rank = 0
        while len(todo):
            tried = entry.take(todo) + rank
            triangle = self._candidates.take(tried)
            inside, second[todo], third[todo] = self._test(
                triangle, north.take(todo), east.take(todo)
            )
            found[todo] = np.where(inside, triangle, -1)
            todo = todo[~inside & (tried + 1 < end.take(todo))]
            rank += 1
        return found, second, third
