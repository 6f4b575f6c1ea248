"""The last resort for a few points that no construction reaches: many fits from random starts.

A coordinate is accepted only if all the fits that are about as good as the best agree on it,
so a mirror solution is noticed, not picked by chance.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....progress import Progress
from ...input.indexed import COMPONENT_OF_AXIS, IndexedNetwork
from ...model.frame import Frame
from ...model.geometry import wrap
from ...model.kinds import DISTANCE, KINDS

MOST_UNKNOWNS = 24
_MOST_ROWS = 150
_STARTS = 96
_ITERATIONS = 60
# As a share of the cluster's size.
_SAME_PLACE = 1e-4


def search(
    network: IndexedNetwork,
    rows: np.ndarray,
    coordinates: np.ndarray,
    sought: np.ndarray,
    progress: Progress,
) -> bool:
    """Fill in those of the `sought` components that these rows settle; says if there were any."""
    points = np.unique(network.ends[rows])
    unknown = sought[points][:, COMPONENT_OF_AXIS]
    circles = len(np.unique(network.circle[rows][network.circle[rows] >= 0]))
    count = int(unknown.sum())
    known = coordinates[points]
    given = np.isfinite(known)
    if not 0 < count <= min(MOST_UNKNOWNS, len(rows) - circles) or len(rows) > _MOST_ROWS:
        return False
    if not given.any(axis=0)[unknown.any(axis=0)].all():
        return False
    centre = np.where(given, known, 0).sum(axis=0) / np.maximum(given.sum(axis=0), 1)
    lengths = network.value[rows][network.measuring(DISTANCE)[rows]]
    size = max(np.abs(np.nan_to_num(known - centre)).max(), lengths.max(initial=1.0))
    misfits = _Misfits(network, rows, points, known, unknown, centre, size)

    trials = _starts((known - centre) / size, unknown)
    trials, rms = _minimise(misfits, trials, progress)
    good = trials[rms < 3 * rms.min() + 2e-4]
    if rms.min() > 0.01 or len(good) < 2:
        return False
    settled = np.ones_like(unknown)
    settled[unknown] = np.ptp(good, axis=0) < _SAME_PLACE
    settled[:, :2] = settled[:, :2].all(axis=1, keepdims=True)
    best = misfits.coordinates(trials[np.argmin(rms)][None])[0]
    coordinates[points] = np.where(unknown & settled, best, known)
    return bool((unknown & settled).any())


def _starts(known: np.ndarray, unknown: np.ndarray) -> np.ndarray:
    """Half lie anywhere, and half near a known point, where a solution's basin can be small."""
    generator = np.random.default_rng(0)
    count, axes = int(unknown.sum()), np.nonzero(unknown)[1]
    trials = generator.normal(size=(_STARTS, count)) * generator.uniform(0.3, 1.5, (_STARTS, 1))
    anchors = np.nan_to_num(known[np.isfinite(known[:, axes]).any(axis=1)])
    near = trials[::2] * 10 ** generator.uniform(-2, -0.3, (_STARTS // 2, 1))
    trials[::2] = anchors[np.arange(len(near)) % len(anchors)][:, axes] + near
    return trials


class _Misfits:
    """The rows' misfits for many trials at once, in radians and in shares of `size`."""

    def __init__(
        self,
        network: IndexedNetwork,
        rows: np.ndarray,
        points: np.ndarray,
        known: np.ndarray,
        unknown: np.ndarray,
        centre: np.ndarray,
        size: float,
    ) -> None:
        self._network, self._rows, self._points = network, rows, points
        self._known, self._unknown, self._size = known, unknown, size
        self._centre = centre[np.nonzero(unknown)[1]]

    def coordinates(self, trials: np.ndarray) -> np.ndarray:
        copies = np.tile(self._known, (len(trials), 1, 1))
        copies[:, self._unknown] = self._centre + self._size * trials
        return copies

    def __call__(self, trials: np.ndarray) -> np.ndarray:
        network, rows = self._network, self._rows
        frame = Frame(self.coordinates(trials).reshape(-1, 3))
        first_point = len(self._points) * np.arange(len(trials))[:, None]
        misfit = np.zeros((len(trials), len(rows)))
        for kind in np.unique(network.kind[rows]):
            own = network.kind[rows] == kind
            ends = np.searchsorted(self._points, network.ends[rows[own]])
            start, end, back = ((first_point + column).ravel() for column in ends.T)
            copies = network.rows(np.tile(rows[own], len(trials)))
            computed, _ = KINDS[kind].equation(
                frame, replace(copies, start=start, end=end, back=back)
            )
            misfit[:, own] = computed.reshape(len(trials), -1) - network.value[rows[own]]
        for circle in np.unique(network.circle[rows][network.circle[rows] >= 0]):
            own = network.circle[rows] == circle
            misfit[:, own] -= np.angle(np.exp(1j * misfit[:, own]).sum(axis=1, keepdims=True))
        return np.where(network.angular[rows], wrap(misfit), misfit / self._size)


def _minimise(
    misfits: _Misfits, trials: np.ndarray, progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    """Levenberg-Marquardt on all trials side by side; scipy would take them one at a time."""
    starts, count = trials.shape
    damping = np.full(starts, 0.1)
    current = misfits(trials)
    for _ in range(_ITERATIONS):
        progress.check()
        nudged = (trials[:, None, :] + 1e-6 * np.eye(count)).reshape(-1, count)
        slopes = wrap(misfits(nudged).reshape(starts, count, -1) - current[:, None, :]) / 1e-6
        normal = slopes @ slopes.transpose(0, 2, 1)
        floor = 1e-12 * np.trace(normal, axis1=1, axis2=2)
        normal += (damping + floor)[:, None, None] * np.eye(count)
        moved = trials - np.linalg.solve(normal, slopes @ current[:, :, None])[:, :, 0]
        after = misfits(moved)
        better = (after**2).sum(axis=1) < (current**2).sum(axis=1)
        trials[better], current[better] = moved[better], after[better]
        damping = np.clip(np.where(better, damping / 4, damping * 5), 1e-9, 1e6)
    return trials, np.sqrt((current**2).mean(axis=1))
