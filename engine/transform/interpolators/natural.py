"""Sibson's natural neighbour interpolation, exactly.

A new point q would destroy the Delaunay triangles whose circles hold it. The area that its Voronoi
cell takes from each neighbour is a sum over those triangles' sides. With a and b the ends of a
side as seen from q, the side gives a the area f·b·(b − a)/8 and b the area f·a·(a − b)/8, where

    f = min(cot γ′, −cot θ) + cot γ,

γ is the angle opposite the side, γ′ the same in the triangle beyond, and θ the angle at q. The
triangle beyond is destroyed too if cot γ′ is the smaller. Since f is continuous there, points on
edges and cocircular control points need no special case.
"""

from __future__ import annotations

import numpy as np

from ..mesh import Mesh, delaunay
from ..methods import Interpolation
from .triangles import Triangles

# This near a corner, as a share of the triangle, the areas vanish and linear is as good.
_AT_CORNER = 1e-8


class NaturalNeighbour(Triangles):
    """Linear on the hull, so TRIAD's rule continues it outside. The mesh must be Delaunay's."""

    method = Interpolation.NATURAL_NEIGHBOUR
    chunk = 8192

    def __init__(self, mesh: Mesh, values: np.ndarray) -> None:
        super().__init__(mesh, values)
        opposite = 1 / np.tan(mesh.angles[:, [2, 0, 1]].ravel())
        beyond = np.where(mesh.twins < 0, np.inf, opposite[mesh.twins])
        ends = mesh.points[mesh.sides].reshape(-1, 4)
        self._side_table = np.column_stack([ends, opposite, beyond])
        self._starts, self._ends = np.ascontiguousarray(mesh.sides.T)
        first = mesh.twins - mesh.twins % 3
        self._sides_beyond = np.column_stack([first + (mesh.twins + k) % 3 for k in (1, 2)])

    @property
    def is_delaunay(self) -> bool:
        opposite, beyond = self._side_table[:, 4:].T
        return bool((opposite + beyond >= -1e-4 * (1 + np.abs(opposite))).all())

    def _evaluate(self, points: np.ndarray) -> np.ndarray:
        triangle, second, third = self.mesh.locate(points)
        result = self.mesh.blend(self.values, triangle, second, third)
        outside = triangle < 0
        if outside.any():
            result[outside] = self.mesh.at_boundary(self.values, points[outside])
        nearest_corner = np.maximum(np.maximum(second, third), 1 - second - third)
        between = ~outside & (nearest_corner < 1 - _AT_CORNER)
        result[between] = self._sibson(points[between], triangle[between])
        return result

    def _sibson(self, points: np.ndarray, triangle: np.ndarray) -> np.ndarray:
        count = len(points)
        north, east = np.ascontiguousarray(points.T)
        query = np.repeat(np.arange(count), 3)
        side = (3 * triangle[:, None] + np.arange(3)).ravel()
        total = np.zeros(count)
        sums = np.zeros((self.values.shape[1], count))
        # The destroyed triangles form a tree, so going outwards meets none of them twice.
        for _ in range(len(self.mesh.triangles)):
            an, ae, bn, be, opposite, beyond = self._side_table.take(side, axis=0).T
            qn, qe = north.take(query), east.take(query)
            an, ae, bn, be = an - qn, ae - qe, bn - qn, be - qe
            ab = an * bn + ae * be
            at_query = -ab / np.maximum(an * be - ae * bn, 1e-100)
            factor = opposite + np.minimum(beyond, at_query)
            to_start = factor * (bn * bn + be * be - ab)
            to_end = factor * (an * an + ae * ae - ab)
            total += np.bincount(query, to_start + to_end, count)
            start, end = self._starts.take(side), self._ends.take(side)
            for row, values in zip(sums, self.values.T):
                row += np.bincount(query, to_start * values[start] + to_end * values[end], count)
            onward = np.flatnonzero(beyond < at_query)
            if not len(onward):
                break
            query = np.repeat(query.take(onward), 2)
            side = self._sides_beyond.take(side.take(onward), axis=0).ravel()
        return (sums / total).T


class NaturalAcrossSeams(Triangles):
    """Natural neighbour that gives way to the triangles of any mesh around its `linear_points`.

    The triangles' share is 1 at those points, 0 at the others, and linear between. Both methods
    are continuous and pass through the points, and so does the blend. The ends of a side of the
    boundary that is not Delaunay's must be linear points.
    """

    method = Interpolation.NATURAL_NEIGHBOUR
    chunk = NaturalNeighbour.chunk

    def __init__(self, mesh: Mesh, values: np.ndarray, linear_points: np.ndarray) -> None:
        super().__init__(mesh, values)
        self.linear_points = linear_points
        natural_share = np.ones(len(values))
        natural_share[linear_points] = 0
        self._with_share = np.column_stack([values, natural_share])
        numbers = [str(index + 1) for index in range(len(values))]
        self._natural = NaturalNeighbour(delaunay(numbers, mesh.points), values)

    def _evaluate(self, points: np.ndarray) -> np.ndarray:
        linear, share = np.hsplit(self.mesh.interpolate(self._with_share, points), [-1])
        inside = self.mesh.locate(points)[0] >= 0
        linear[inside] += share[inside] * (self._natural(points[inside]) - linear[inside])
        return linear
