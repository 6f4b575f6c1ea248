"""A mesh of triangles: its edges and boundary, and linear interpolation in it."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

import numpy as np
from scipy.spatial import Delaunay

from ..errors import InputError, listed
from ..messages import tr
from .arrays import cross, dot, in_chunks, length, share_along
from .control import refuse_collinear, straightness_limit
from .locator import Locator

CHUNK = 16_384
# A triangle on the boundary may be trimmed off if its height is below this share of its base.
FLAT = 1 / 50


class Mesh:
    """Triangles over `points`, all turned the same way.

    Side 3·t + k runs from corner k of triangle t to its next corner.
    """

    def __init__(self, points: np.ndarray, triangles: np.ndarray) -> None:
        self.points = np.ascontiguousarray(points)
        self.triangles = np.array(triangles, dtype=np.intp)
        reverse = doubled_areas(self.points[self.triangles]) < 0
        self.triangles[reverse] = self.triangles[reverse][:, [0, 2, 1]]

    @property
    def corners(self) -> np.ndarray:
        return self.points[self.triangles]

    @property
    def areas(self) -> np.ndarray:
        return doubled_areas(self.corners) / 2

    @cached_property
    def sides(self) -> np.ndarray:
        return np.column_stack([self.triangles.ravel(), self.triangles[:, [1, 2, 0]].ravel()])

    @cached_property
    def twins(self) -> np.ndarray:
        """For each side, the same side in the neighbouring triangle, or −1 on the boundary."""
        start, end = self.sides.T
        keys, wanted = start * len(self.points) + end, end * len(self.points) + start
        order = np.argsort(keys)
        match = order[np.searchsorted(keys[order], wanted).clip(max=len(keys) - 1)]
        return np.where(keys[match] == wanted, match, -1)

    @cached_property
    def boundary(self) -> np.ndarray:
        return self.sides[self.twins < 0]

    @property
    def edges(self) -> np.ndarray:
        """The sides, each only once."""
        return self.sides[self.twins < np.arange(len(self.sides))]

    @cached_property
    def median_side(self) -> float:
        start, end = self.points[self.edges.T]
        return float(np.median(length(end - start)))

    @cached_property
    def locate(self) -> Locator:
        return Locator(self.corners)

    @property
    def angles(self) -> np.ndarray:
        corners = self.corners
        ahead, behind = corners[:, [1, 2, 0]] - corners, corners[:, [2, 0, 1]] - corners
        return np.arctan2(np.abs(cross(ahead, behind)), dot(ahead, behind))

    def gradients(self, values: np.ndarray) -> np.ndarray:
        """The derivatives [triangle, value, axis] of values given at the points."""
        corners, at_corners = self.corners, values[self.triangles]
        slopes = np.linalg.solve(
            corners[:, 1:] - corners[:, :1], at_corners[:, 1:] - at_corners[:, :1]
        )
        return slopes.transpose(0, 2, 1)

    def blend(
        self, values: np.ndarray, triangle: np.ndarray, second: np.ndarray, third: np.ndarray
    ) -> np.ndarray:
        """Values at places that `locate` has found."""
        a, b, c = (values.take(index, axis=0) for index in self.triangles.take(triangle, axis=0).T)
        return a + second[:, None] * (b - a) + third[:, None] * (c - a)

    def interpolate(self, values: np.ndarray, points: np.ndarray) -> np.ndarray:
        """Linear within the triangles; outside, the value at the nearest point of the boundary."""
        triangle, second, third = self.locate(points)
        result = self.blend(values, triangle, second, third)
        outside = np.flatnonzero(triangle < 0)
        if len(outside):
            result[outside] = self.at_boundary(values, points[outside])
        return result

    def at_boundary(self, values: np.ndarray, points: np.ndarray) -> np.ndarray:
        """The values at the points of the boundary that are nearest to `points`."""
        start, end = self.points[self.boundary.T]
        nearest = in_chunks(self._nearest_side, points, max(1, 65_536 // len(start)))
        share = share_along(points, start[nearest], end[nearest])[:, None]
        first, last = values[self.boundary[nearest].T]
        return first + share * (last - first)

    def _nearest_side(self, points: np.ndarray) -> np.ndarray:
        start, end = self.points[self.boundary.T]
        side = end - start
        north, east = points[:, :1] - start[:, 0], points[:, 1:] - start[:, 1]
        share = ((north * side[:, 0] + east * side[:, 1]) / dot(side, side)).clip(0, 1)
        return np.argmin((north - share * side[:, 0]) ** 2 + (east - share * side[:, 1]) ** 2, 1)

    def distance_outside(self, points: np.ndarray) -> np.ndarray:
        """How far each point lies from the mesh: 0 inside it."""
        distance = np.zeros(len(points))
        outside = in_chunks(lambda some: self.locate(some)[0] < 0, points, CHUNK)
        distance[outside] = length(self.at_boundary(self.points, points[outside]) - points[outside])
        return distance


def doubled_areas(corners: np.ndarray) -> np.ndarray:
    return cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])


def delaunay(ids: Sequence[str], points: np.ndarray, trim: bool = False) -> Mesh:
    """The Delaunay triangles. With `trim`, without the flat ones along the boundary.

    A point that lies on the hull but for rounding always becomes a corner of the boundary.
    """
    refuse_collinear(ids, points, tr("a residual model"))
    # Qhull silently drops points when the coordinates are large beside their differences.
    qhull = Delaunay(points - points.mean(axis=0))
    triangles = qhull.simplices
    corners = points[triangles]
    opposite_sides = length(corners[:, [1, 2, 0]] - corners[:, [2, 0, 1]])
    base = opposite_sides.max(axis=1)
    height = np.abs(doubled_areas(corners)) / base
    flat = height <= (FLAT * base if trim else straightness_limit(base))
    kept = peel(triangles, qhull.neighbors, flat, opposite_sides.argmax(axis=1))

    lost = np.ones(len(points), dtype=bool)
    lost[triangles[kept]] = False
    lost[triangles[kept & (height == 0)]] = True
    if lost.any():
        names = [ids[index] for index in np.flatnonzero(lost)]
        raise InputError(
            tr(
                "Control points lie too close to others to form triangles: {names}.",
                names=listed(names),
            ),
            names,
        )
    return Mesh(points, triangles[kept])


def peel(
    triangles: np.ndarray, neighbours: np.ndarray, flat: np.ndarray, apex: np.ndarray
) -> np.ndarray:
    """Which triangles remain when flat ones with their base on the boundary go, one by one."""
    kept = np.ones(len(triangles), dtype=bool)
    open_triangle, corner = np.nonzero(neighbours < 0)
    on_boundary = {
        int(point) for step in (1, 2) for point in triangles[open_triangle, (corner + step) % 3]
    }
    waiting = open_triangle[flat[open_triangle]].tolist()
    while waiting:
        triangle = waiting.pop()
        beyond_base = neighbours[triangle, apex[triangle]]
        tip = int(triangles[triangle, apex[triangle]])
        # With its tip on the boundary too, taking it would cut the mesh in two.
        if not kept[triangle] or (beyond_base >= 0 and kept[beyond_base]) or tip in on_boundary:
            continue
        kept[triangle] = False
        on_boundary.add(tip)
        waiting += [other for other in neighbours[triangle] if other >= 0 and flat[other]]
    return kept
