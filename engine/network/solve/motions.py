"""Tells a datum defect, where a whole part moves as one, from points that move on their own."""

from __future__ import annotations

import numpy as np

from ..model.geometry import EAST, HEIGHT, NORTH

MOTIONS = ("position", "position", "height", "rotation", "scale", "tilt", "tilt", "scale")
_SAME_MOTION = 1e-6
_MOST_TRIALS = 60


def similarity_motions(coordinates: np.ndarray, observed: np.ndarray) -> np.ndarray:
    """How each point's north, east and height change under each of `MOTIONS`.

    `observed` marks the coordinates that take part.
    """
    filled = np.where(observed, coordinates, 0.0)
    centred = np.where(
        observed, filled - filled.sum(axis=0) / np.maximum(observed.sum(axis=0), 1), 0
    )
    north, east, up = (centred / max(np.abs(centred).max(), 1e-9)).T
    spatial = observed.all(axis=1)
    motions = np.zeros((len(coordinates), 3, len(MOTIONS)))
    motions[:, :, :3] = np.eye(3)
    motions[:, NORTH, 3], motions[:, EAST, 3] = -east, north
    motions[:, NORTH, 4], motions[:, EAST, 4] = north, east
    if spatial.any():
        motions[:, NORTH, 5], motions[:, HEIGHT, 5] = -up, north
        motions[:, EAST, 6], motions[:, HEIGHT, 6] = -up, east
        motions[:, HEIGHT, 7] = up
    return motions * observed[:, :, None]


def fit_motion(motions: np.ndarray, shift: np.ndarray) -> np.ndarray:
    """The amounts of the motions that come closest to the points' shifts."""
    return np.linalg.lstsq(motions.reshape(-1, motions.shape[2]), shift.ravel(), rcond=1e-12)[0]


def strays(
    motions: np.ndarray, shift: np.ndarray, anchors: np.ndarray, links: np.ndarray
) -> np.ndarray:
    """The components whose `shift` is not that of the main body.

    The main body is the one with most `anchors` (components that are not new), and then most
    points. `links` holds pairs of points with an observation between them.
    """
    tolerance = _SAME_MOTION * np.abs(shift).max()

    def departing(amounts: np.ndarray) -> np.ndarray:
        off = np.abs(shift - motions @ amounts) > tolerance
        return np.column_stack([off[:, NORTH] | off[:, EAST], off[:, HEIGHT]])

    whole = departing(fit_motion(motions, shift))
    if not whole.any():
        return whole
    trials = [departing(np.zeros(motions.shape[2]))]
    links = np.vstack([links, links[:, ::-1]])
    generator = np.random.default_rng(0)
    for a, b in links[generator.integers(len(links), size=_MOST_TRIALS)]:
        third = generator.choice(links[links[:, 0] == b, 1])
        for seed in ([a, b], [a, b, third]):
            trials.append(departing(fit_motion(motions[seed], shift[seed])))
    return min(trials, key=lambda off: ((off & anchors).sum(), off.sum()))
