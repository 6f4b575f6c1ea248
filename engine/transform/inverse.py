"""The inverse of a plane map, by iteration. Every answer is checked by going forward again."""

from __future__ import annotations

import numpy as np

from ..messages import tr
from .arrays import PointMap, determinants, jacobians, length, times
from .systems import refuse_points

_PLAIN_STEPS = 6
_NEWTON_STEPS = 60


def solve_inverse(
    forward: PointMap, targets: np.ndarray, guess: np.ndarray, back: np.ndarray, size: float
) -> np.ndarray:
    """The points that `forward` takes to `targets`.

    `back` is roughly the inverse's derivative. Tolerances follow the model's `size`, so that they
    also suit a mesh in degrees.
    """
    rounding = 4 * np.spacing(np.maximum(np.abs(targets), np.abs(guess)).max(axis=1, initial=0))
    aim = np.maximum(rounding, min(1e-7, 1e-11 * size))
    points, miss = approach(forward, targets, guess, back, aim, min(1e-5, 1e-7 * size))
    missed = ~(length(miss) <= 20 * aim)
    # A seam can stretch the map so much that a point which is right misses by more.
    near = np.flatnonzero(missed & (length(miss) <= 500 * aim))
    if len(near):
        stretch = np.linalg.norm(jacobians(forward, points[near], aim[near].max()), axis=(1, 2))
        missed[near] = length(miss[near]) > stretch * aim[near]
    refuse_points(
        targets,
        missed,
        tr(
            "has no inverse in this model. It lies too far outside the control points, or on a "
            "seam outside an edited mesh"
        ),
    )
    return points


def approach(
    forward: PointMap,
    targets: np.ndarray,
    guess: np.ndarray,
    back: np.ndarray,
    aim: np.ndarray | float,
    nudge: float,
    newton_steps: int = _NEWTON_STEPS,
) -> tuple[np.ndarray, np.ndarray]:
    """The best points found, and by how much they miss. `nudge` is the step of derivatives."""
    points = guess.copy()
    miss = forward(points) - targets
    damping = np.ones(len(points))
    for step in range(_PLAIN_STEPS + newton_steps):
        todo = np.flatnonzero(length(miss) > aim)
        if not len(todo):
            break
        if step < _PLAIN_STEPS:
            change = times(back, miss[todo])
        else:
            change = _newton(forward, points[todo], miss[todo], nudge)
        tried = points[todo] - damping[todo, None] * change
        new_miss = forward(tried) - targets[todo]
        better = length(new_miss) < length(miss[todo])
        points[todo[better]], miss[todo[better]] = tried[better], new_miss[better]
        if step >= _PLAIN_STEPS:
            damping[todo] = np.where(better, 1, damping[todo] / 2)
    return points, miss


def _newton(forward: PointMap, points: np.ndarray, miss: np.ndarray, step: float) -> np.ndarray:
    slopes = jacobians(forward, points, step)
    (a, b), (c, d) = slopes.transpose(1, 2, 0)
    determinant = determinants(slopes)
    determinant[~(np.abs(determinant) > 1e-12)] = np.inf
    change = np.column_stack([d * miss[:, 0] - b * miss[:, 1], a * miss[:, 1] - c * miss[:, 0]])
    return np.nan_to_num(change / determinant[:, None])
