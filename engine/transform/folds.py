"""Where a plane model turns the map inside out."""

from __future__ import annotations

from functools import partial
from itertools import product

import numpy as np

from ..progress import SILENT, Progress
from .arrays import determinants, jacobians, length, only_cancel
from .functions import Affine
from .mesh import Mesh
from .methods import FitMethod, Interpolation
from .model import Model

LINEAR = (Interpolation.TRIANGLES, Interpolation.NATURAL_NEIGHBOUR)
# Where in each triangle a smooth model is tried for folds.
_PROBES = np.vstack([np.full(3, 1 / 3), 0.49 - 0.47 * np.eye(3)])
_ON_SIDES = np.vstack([np.eye(3), 0.5 - 0.5 * np.eye(3)])
# Natural neighbour is steepest beside corners and sides, so its probes crowd towards them.
_GRADES = np.array([w for w in product([1, 0.3, 0.06, 1e-2, 1e-3, 1e-4, 1e-5], repeat=3) if 1 in w])
_CROWDED = _GRADES / _GRADES.sum(axis=1, keepdims=True)
# A fold needs corrections with a slope of 1. Smooth models overshoot the triangles' slope.
_STEEP = 0.15


def find_folds(model: Model, progress: Progress = SILENT) -> np.ndarray:
    """For each triangle of the model's mesh, whether the map folds in it."""
    mesh = model.mesh
    if mesh is None or model.position is None or model.method is FitMethod.SPATIAL:
        return np.zeros(0 if mesh is None else len(mesh.triangles), dtype=bool)
    if model.interpolation is Interpolation.THIN_PLATE_SPLINE:
        return _spline_folds(model, mesh, progress)
    folded = is_folded(model, linear_slopes(model, mesh))
    if model.interpolation is Interpolation.NATURAL_NEIGHBOUR:
        tried = np.flatnonzero(~folded & np.isin(mesh.triangles, steep_points(model)).any(axis=1))
        for first in range(0, len(tried), 100):
            progress.check()
            some = tried[first : first + 100]
            folded[some] = _natural_folds(model, Mesh(mesh.points, mesh.triangles[some]))
    return folded


def is_folded(model: Model, slopes: np.ndarray) -> np.ndarray:
    """From derivatives [triangle, probe, 2, 2]."""
    return (determinants(slopes) <= 1e-6 * model.scale**2).any(axis=1)


def linear_slopes(model: Model, mesh: Mesh) -> np.ndarray:
    """The derivatives [triangle, probe, 2, 2] if the corrections were linear in these triangles."""
    slopes = _fit_slopes(model, mesh)
    if model.residuals is not None and model.interpolation in LINEAR:
        slopes = slopes + mesh.gradients(model.residuals.values[:, :2])[:, None]
    return slopes


def steep_points(model: Model) -> np.ndarray:
    """The corners of the triangles in which the map is not far from folding."""
    assert model.mesh is not None
    return np.unique(model.mesh.triangles[_is_steep(model, model.mesh)])


def _is_steep(model: Model, mesh: Mesh) -> np.ndarray:
    slopes = mesh.gradients(model.control.target[:, :2] - model.similarity(mesh.points))
    return np.linalg.norm(slopes, axis=(1, 2)) > _STEEP * np.linalg.norm(model.similarity.matrix[0])


def _places(weights: np.ndarray, corners: np.ndarray) -> np.ndarray:
    return np.einsum("pk,tkc->tpc", weights, corners).reshape(-1, 2)


def _fit_slopes(model: Model, mesh: Mesh) -> np.ndarray:
    assert model.position is not None
    if isinstance(model.position, Affine):
        return np.tile(model.position.matrix, (len(mesh.triangles), 1, 1, 1))
    slopes = jacobians(model.position, _places(_PROBES, mesh.corners), model.size / 1e5)
    return slopes.reshape(-1, len(_PROBES), 2, 2)


def _spline_folds(model: Model, mesh: Mesh, progress: Progress) -> np.ndarray:
    def folds_at(weights: np.ndarray, corners: np.ndarray, step: float) -> np.ndarray:
        move = partial(model.move, progress=only_cancel(progress))
        slopes = jacobians(move, _places(weights, corners), step)
        return is_folded(model, slopes.reshape(-1, len(weights), 2, 2))

    start, end = mesh.points[mesh.edges.T]
    sides = length(end - start)
    folded = folds_at(_PROBES, mesh.corners, float(np.quantile(sides, 0.05)) / 100)
    # Between two close points, the fold is too small for the probes inside the triangles.
    steep = _is_steep(model, mesh)
    folded[steep] |= folds_at(_ON_SIDES, mesh.corners[steep], sides.min() / 10)
    return folded


def _natural_folds(model: Model, part: Mesh) -> np.ndarray:
    """Each difference is taken within the probe's triangle: the map has kinks on the sides."""
    assert model.residuals is not None
    corners = part.corners
    heights = 2 * part.areas[:, None] / length(corners[:, [1, 2, 0]] - corners[:, [2, 0, 1]])
    step = (_CROWDED * heights[:, None]).min(axis=2).reshape(-1, 1) / 2
    places, resolved = _places(_CROWDED, corners), step[:, 0] > 1e-11 * np.abs(corners).max()
    slopes = np.repeat(_fit_slopes(model, part)[:, 0], len(_CROWDED), axis=0)
    places, step = places[resolved], step[resolved]
    here = model.residuals(places)
    for axis, unit in enumerate(np.eye(2)):
        slopes[resolved, :, axis] += (model.residuals(places + step * unit) - here)[:, :2] / step
    return is_folded(model, slopes.reshape(len(corners), -1, 2, 2))
