"""An affine fit for each point, to the control points around it."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...errors import InputError
from ...messages import tr
from ...progress import SILENT, Progress
from ..arrays import in_chunks, length, times
from ..control import are_collinear
from ..mesh import Mesh
from ..methods import Interpolation
from .base import Interpolator


class PointwiseAffine(Interpolator):
    """The radius doubles until all four quadrants hold a control point.

    Where a quadrant has none at any distance, the fit is to all the control points. The result is
    discontinuous, and misses the control points. The first radius is by default the median side.
    """

    method = Interpolation.POINTWISE_AFFINE

    def __init__(self, mesh: Mesh, values: np.ndarray, radius: float | None = None) -> None:
        super().__init__(mesh, values)
        if radius is None:
            # Rounded, so that on a regular grid no neighbour lies on the circle but for rounding.
            radius = float(f"{mesh.median_side:.2g}") * 1.001
        if not 0 < radius < np.inf:
            raise InputError(tr("The search radius must be greater than zero."))
        self.radius = radius
        self.chunk = int(np.clip(4_000_000 // len(mesh.points), 64, 8192))
        self._tree = cKDTree(mesh.points)
        self._centre = mesh.points.mean(axis=0)
        self._design = np.column_stack([np.ones(len(values)), mesh.points - self._centre])
        self._overall = np.linalg.lstsq(self._design, self.values, rcond=None)[0]

    def _evaluate(self, points: np.ndarray) -> np.ndarray:
        result = self._overall[0] + times(self._overall[1:].T, points - self._centre)
        self._fit_locally(points, np.full(len(points), -1), result)
        return result

    def leave_one_out(self, progress: Progress = SILENT) -> np.ndarray:
        points = self.mesh.points
        redundancy = 1 - (np.linalg.qr(self._design)[0] ** 2).sum(axis=1)
        misfit = self._design @ self._overall - self.values
        overall = self.values + misfit / redundancy.clip(min=1e-15)[:, None]
        for index in np.flatnonzero(redundancy < 1e-3):
            if are_collinear(np.delete(points, index, axis=0)):
                overall[index] = np.nan

        def predict(indices: np.ndarray) -> np.ndarray:
            result = overall[indices]
            self._fit_locally(points[indices], indices, result)
            return result

        return in_chunks(predict, np.arange(len(points)), self.chunk, progress)

    def _surrounded(self, points: np.ndarray) -> np.ndarray:
        """Whether each quadrant holds a control point, however far away."""
        north, east = self.mesh.points[np.argsort(self.mesh.points[:, 0])].T
        south_count = np.searchsorted(north, points[:, 0])
        surrounded = np.ones(len(points), dtype=bool)
        for ordered, count in ((east, south_count), (east[::-1], len(east) - south_count)):
            surrounded &= np.minimum.accumulate(np.append(np.inf, ordered))[count] < points[:, 1]
            surrounded &= np.maximum.accumulate(np.append(-np.inf, ordered))[count] >= points[:, 1]
        return surrounded

    def _fit_locally(self, points: np.ndarray, left_out: np.ndarray, result: np.ndarray) -> None:
        todo = np.flatnonzero(self._surrounded(points))
        radius = self.radius
        farthest = 2 * length(np.ptp(self.mesh.points, axis=0))
        while len(todo):
            pairs = cKDTree(points[todo]).sparse_distance_matrix(
                self._tree, radius * (1 + 1e-9), output_type="ndarray"
            )
            # In a fixed order, so that the sums do not depend on the other points of the batch.
            keys = np.sort(pairs["i"].astype(np.int64) * len(self.values) + pairs["j"])
            query, control = np.divmod(keys, len(self.values))
            offset = (self.mesh.points[control] - points[todo[query]]) / radius
            wanted = (length(offset) <= 1) & (control != left_out[todo[query]])
            quadrant = 4 * query + 2 * (offset[:, 0] >= 0) + (offset[:, 1] >= 0)
            held = np.bincount(quadrant[wanted], minlength=4 * len(todo)).reshape(-1, 4)
            ready = held.all(axis=1)
            wanted &= ready[query]
            rank = np.cumsum(ready) - 1
            if ready.any():
                result[todo[ready]] = _planes_at_origin(
                    rank[query[wanted]], offset[wanted], self.values[control[wanted]]
                )
            todo = todo[~ready] if radius < farthest else todo[:0]
            radius *= 2


def _planes_at_origin(query: np.ndarray, offset: np.ndarray, values: np.ndarray) -> np.ndarray:
    """For each query, the least-squares plane through its values, at offset zero."""
    count = np.bincount(query)
    mean_x, mean_y = (np.bincount(query, column) / count for column in offset.T)
    x, y = offset[:, 0] - mean_x[query], offset[:, 1] - mean_y[query]
    xx, xy, yy = (np.bincount(query, product) for product in (x * x, x * y, y * y))
    determinant = xx * yy - xy * xy
    along_x = (mean_y * xy - mean_x * yy) / determinant
    along_y = (mean_x * xy - mean_y * xx) / determinant
    weight = 1 / count[query] + along_x[query] * x + along_y[query] * y
    return np.column_stack([np.bincount(query, weight * column) for column in values.T])
