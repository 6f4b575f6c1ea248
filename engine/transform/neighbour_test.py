"""Data snooping where the old network is distorted: each point against its neighbours.

HMK's T assumes independent errors. In a distorted network it flags whole regions, and misses a
blunder that is smaller than the distortion. Here a point is predicted from its nearest neighbours
by kriging, and the miss is held against the misses around it.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import special
from scipy.spatial import cKDTree

from ..progress import Progress
from ..units import MM
from .arrays import dot, in_chunks, length, only_cancel

# With fewer, distortion cannot be told from error.
FEWEST_POINTS = 30
_PREDICTORS = 12
_ON_ONE_SIDE = 6
_PEERS = 30
# Coordinates come in whole millimetres.
_SMALLEST_U = 0.4 * MM
# The shares of noise, of rough distortion (r) and of smooth distortion (r³) that are tried.
_FIELDS = [
    (noise, *shape) for noise in (0.01, 0.1, 1, 10, 100) for shape in ((1, 0), (1, 1), (0, 1))
]
_USUAL_FIELD = (0.1, 1, 1)


@dataclass(frozen=True, eq=False)
class _Kriging:
    """`shares` is one of `_FIELDS`, for distances in units of `spacing`."""

    places: np.ndarray
    v: np.ndarray
    spacing: float
    shares: tuple[float, ...]

    def misses(self, rows: np.ndarray) -> np.ndarray:
        """For rows of a point and its predictors: the miss, and last its cofactor."""
        noise, rough, smooth = self.shares
        offsets = (self.places[rows] - self.places[rows[:, :1]]) / self.spacing
        count = rows.shape[1]
        apart = length(offsets[:, :, None] - offsets[:, None])
        system = np.zeros((len(rows), count + 3, count + 3))
        system[:, :count, :count] = apart * (smooth * apart * apart - rough) + noise * np.eye(count)
        # Any plane is free, which takes up the fit. Not wholly free, for neighbours in a line.
        system[:, :count, count], system[:, :count, count + 1 :] = 1, offsets
        system[:, count:, :count] = system[:, :count, count:].transpose(0, 2, 1)
        system[:, count + 1 :, count + 1 :] = -1e-7 * np.eye(2)
        weights = np.linalg.solve(system[:, 1:, 1:], system[:, 1:, :1])[..., 0]
        miss = self.v[rows[:, 0]] - np.einsum(
            "pn,pnc->pc", weights[:, : count - 1], self.v[rows[:, 1:]]
        )
        return np.column_stack(
            [miss, np.maximum(noise - (weights * system[:, 0, 1:]).sum(1), noise)]
        )


def is_distorted(places: np.ndarray, v: np.ndarray) -> bool:
    """Whether neighbours' residuals are alike beyond chance (Moran's test, at three sigma)."""
    if len(v) < FEWEST_POINTS:
        return False
    centred = v - np.median(v, axis=0)
    sizes = np.linalg.norm(centred, axis=1, keepdims=True)
    if sizes.max() < _SMALLEST_U:
        return False
    # Clipped, so that a few blunders do not drown the rest.
    clipped = centred / np.maximum(sizes, 2 * np.median(sizes) + _SMALLEST_U)
    clipped -= clipped.mean(axis=0)
    every = np.ones(len(v), dtype=bool)
    around = _nearest(places, every, 4, every)[:, 1:]
    alike = (clipped[:, None] * clipped[around]).sum() / (4 * (clipped**2).sum())
    return bool(alike * np.sqrt(2 * clipped.size) > 3)


def neighbour_test(
    places: np.ndarray, v: np.ndarray, used: np.ndarray, significance: float, progress: Progress
) -> tuple[np.ndarray, float]:
    """Each point's T, and its limit. The `significance` is that of the whole set."""
    peers = min(_PEERS, int(used.sum()) * 2 // 3)
    # A median of squares is about half as efficient as their mean, and the whole set adds some.
    dof = peers * v.shape[1] / 2 + 10
    limit = float(special.fdtri(v.shape[1], dof, 1 - significance / used.sum()))
    rows = _nearest(places, used, peers, np.ones(len(v), dtype=bool))
    kriging = _best_kriging(places, v, rows[used, : _PREDICTORS + 1])
    return _quotients(kriging, rows, used, limit, progress), limit


def _quotients(
    kriging: _Kriging, rows: np.ndarray, used: np.ndarray, limit: float, progress: Progress
) -> np.ndarray:
    """T, for rows of each point and its peers."""
    width, peers = kriging.v.shape[1], rows.shape[1] - 1
    median_share = special.chdtri(width, 0.5) / width
    trusted, stale = used.copy(), np.ones(len(rows), dtype=bool)
    misses = np.zeros((len(rows), width + 1))
    while True:
        predictors = rows[stale, : _PREDICTORS + 1]
        misses[stale] = in_chunks(kriging.misses, predictors, 1024, only_cancel(progress))
        squares = _squares(misses)
        usual = np.maximum(np.median(squares[rows[:, 1:]], axis=1), np.median(squares[trusted]))
        t = squares / np.maximum(usual / median_share, _SMALLEST_U**2 / misses[:, -1])
        high = np.flatnonzero(t > limit / 2)
        t[high] *= _share_left_on_one_side(kriging, rows[high], misses[high, :-1])
        # A blunder spoils its neighbours' predictions, so the worst of each place is set aside.
        size = np.where(trusted & (t > limit / 2), squares, 0)
        worst = (size > 0) & (size >= size[rows[:, 1 : _PREDICTORS + 1]].max(axis=1))
        if not worst.any() or (trusted & ~worst).sum() <= max(peers, 0.8 * used.sum()):
            return t
        trusted &= ~worst
        stale = worst[rows[:, 1:]].any(axis=1)
        rows[stale] = _nearest(kriging.places, trusted, peers, stale)


def _nearest(places: np.ndarray, pool: np.ndarray, count: int, wanted: np.ndarray) -> np.ndarray:
    """Rows of each wanted point, and the `count` others of the pool that are nearest to it."""
    own = np.arange(len(places))[wanted, None]
    found = np.flatnonzero(pool)[cKDTree(places[pool]).query(places[wanted], count + 1)[1]]
    others_first = np.argsort(found == own, axis=1, kind="stable")[:, :count]
    return np.hstack([own, np.take_along_axis(found, others_first, axis=1)])


def _squares(misses: np.ndarray) -> np.ndarray:
    return (misses[:, :-1] ** 2).mean(axis=1) / misses[:, -1]


def _best_kriging(places: np.ndarray, v: np.ndarray, rows: np.ndarray) -> _Kriging:
    """The one under which a sample of the misses is likeliest, apart from those near blunders."""
    spacing = float(np.median(length(places[rows[:, 4]] - places[rows[:, 0]])))
    rows = rows[:: len(rows) // 500 + 1]
    squares = _squares(_Kriging(places, v, spacing, _USUAL_FIELD).misses(rows))
    rows = rows[squares <= 20 * np.quantile(squares, 0.4)]

    def unlikeliness(kriging: _Kriging) -> float:
        misses = kriging.misses(rows)
        return float(np.log(misses[:, -1]).mean() + np.log(_squares(misses).mean() + 1e-20))

    return min((_Kriging(places, v, spacing, shares) for shares in _FIELDS), key=unlikeliness)


def _share_left_on_one_side(kriging: _Kriging, rows: np.ndarray, misses: np.ndarray) -> np.ndarray:
    """A point at a seam disagrees with one side only: its T is cut to what the best side leaves.

    The share is 1 unless some side takes away three quarters of the miss.
    """
    offsets = kriging.places[rows[:, 1:]] - kriging.places[rows[:, :1]]
    shares = np.ones(len(rows))
    for angle in np.arange(16) * np.pi / 8:
        behind = dot(offsets, np.array([np.cos(angle), np.sin(angle)])) < 0
        side = np.take_along_axis(
            rows[:, 1:], np.argsort(behind, kind="stable")[:, :_ON_ONE_SIDE], axis=1
        )
        left = kriging.misses(np.hstack([rows[:, :1], side]))[:, :-1]
        shares = np.minimum(shares, (left**2).sum(axis=1) / (misses**2).sum(axis=1))
    return np.where(shares < 1 / 16, shares, 1)
