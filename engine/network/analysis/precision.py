"""The uncertainty of adjusted points, and of distances between them."""

from __future__ import annotations

import numpy as np

from ..solve.solver import Solution


def point_cofactors(solution: Solution) -> np.ndarray:
    """A priori covariances of each point's north, east and height; 0 where they are no unknowns."""
    columns = solution.problem.equations.columns
    blocks = np.zeros((len(columns), 3, 3))
    point, first, second = np.nonzero((columns[:, :, None] >= 0) & (columns[:, None, :] >= 0))
    blocks[point, first, second] = solution.cofactors.entries(
        columns[point, first], columns[point, second]
    )
    return blocks


def point_uncertainties(solution: Solution) -> np.ndarray:
    """Each point's a priori u in plane and in height."""
    variances = np.maximum(np.diagonal(point_cofactors(solution), axis1=1, axis2=2), 0)
    return np.sqrt(np.column_stack([variances[:, :2].sum(axis=1), variances[:, 2]]))


def ellipses(covariances: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The standard ellipses' semi-axes, and the major one's bearing from 0 to π."""
    nn, ne, ee = covariances[:, 0, 0], covariances[:, 0, 1], covariances[:, 1, 1]
    mean, half_difference = (nn + ee) / 2, np.hypot((nn - ee) / 2, ne)
    major, minor = (np.sqrt(np.maximum(mean + sign * half_difference, 0)) for sign in (1, -1))
    return major, minor, np.arctan2(2 * ne, nn - ee) / 2 % np.pi


def distance_cofactors(solution: Solution, start: np.ndarray, end: np.ndarray) -> np.ndarray:
    """A priori variances of the plane distances between these pairs of points."""
    equations = solution.problem.equations
    along = (solution.coordinates[end] - solution.coordinates[start])[:, :2]
    along /= np.linalg.norm(along, axis=1, keepdims=True)
    variances = np.zeros(len(start))
    for first in range(0, len(start), 128):
        span = slice(first, first + 128)
        # The extra last row takes the derivatives by fixed coordinates, whose column is −1.
        functions = np.zeros((equations.size + 1, len(start[span])))
        pair = np.arange(functions.shape[1])[:, None]
        functions[equations.columns[start[span], :2], pair] = -along[span]
        functions[equations.columns[end[span], :2], pair] = along[span]
        variances[span] = solution.cofactors.variances(functions[:-1])
    return np.maximum(variances, 0)
