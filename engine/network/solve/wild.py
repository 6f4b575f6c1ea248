"""Misfits at start coordinates that are so large that least squares could be led astray."""

from __future__ import annotations

import numpy as np

from ..input.indexed import PLANE, IndexedNetwork
from ..model.frame import Frame
from ..model.geometry import wrap
from ..model.kinds import NEEDS, POINT_COUNT, observe

# In radians, or as a share of the sight's length.
WILD = 0.05
# Baselines are compared on the map, which over a whole country turns and bends away from them.
_WILD_VECTOR = 0.25
# Start coordinates are rough, so on a short sight a large share proves nothing.
_LEAST_WILD = 0.3


def typical_sight(network: IndexedNetwork, active: np.ndarray, coordinates: np.ndarray) -> float:
    start, end, _ = network.ends[active & NEEDS[network.kind, PLANE]].T
    lengths = np.hypot(*(coordinates[end, :2] - coordinates[start, :2]).T)
    return float(np.median(lengths[lengths > 0])) if (lengths > 0).any() else np.inf


def relative_misfits(
    network: IndexedNetwork, active: np.ndarray, coordinates: np.ndarray
) -> np.ndarray:
    """For each row, with 1 where it begins to be wild; 0 if it cannot be, or cannot be computed.

    The network must be flattened. Levelling is linear, so nothing in it is wild.
    """
    rows = np.flatnonzero(active & NEEDS[network.kind, PLANE])
    frame, geometry = Frame(coordinates), network.rows(rows)
    misfit = observe(frame, network.kind[rows], geometry)[0] - network.value[rows]
    length = np.linalg.norm(np.nan_to_num(geometry.sights(frame).grid), axis=1)
    if (single := POINT_COUNT[network.kind[rows]] == 1).any():
        length[single] = typical_sight(network, active, coordinates)
    limit = np.maximum(np.where(network.sighted[rows], WILD, _WILD_VECTOR) * length, _LEAST_WILD)
    angular = network.angular[rows]
    limit[angular] /= np.maximum(length[angular], 1e-3)

    def sizes() -> np.ndarray:
        return np.nan_to_num(np.abs(np.where(angular, wrap(misfit), misfit)) / limit)

    circle = network.circle[rows]
    directions = np.flatnonzero((circle >= 0) & np.isfinite(misfit))
    if len(directions):
        # A direction along which the distance is wrong too has less say in its set's orientation.
        wrong = rows[(circle < 0) & (sizes() > 1)]
        doubted = np.isin(network.sight[rows], network.sight[wrong]) if len(wrong) else circle < 0
        votes = np.where(doubted[directions], 0.6, 1.0)
        misfit[directions] -= _modes(circle[directions], misfit[directions], votes)
    found = np.zeros(len(active))
    found[rows] = sizes()
    return found


def _modes(group: np.ndarray, angles: np.ndarray, votes: np.ndarray) -> np.ndarray:
    """For each angle, the one in its group that most others agree with; of equals, the first."""
    keys = 20.0 * group + angles % (2 * np.pi)
    around = np.concatenate([keys - 2 * np.pi, keys, keys + 2 * np.pi])
    order = np.argsort(around)
    around, sums = around[order], np.concatenate([[0], np.cumsum(np.tile(votes, 3)[order])])
    low, high = (np.searchsorted(around, keys + side * WILD / 2) for side in (-1, 1))
    ranked = np.lexsort((-(sums[high] - sums[low]).round(3), group))
    members, first = np.unique(group[ranked], return_index=True)
    return angles[ranked[first]][np.searchsorted(members, group)]
