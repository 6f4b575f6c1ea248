"""Fits one set of positions to another by the best half of them, so that a few wrong ones show."""

from __future__ import annotations

from itertools import combinations

import numpy as np

_MOST_PAIRS = 300
_AGREEING = 8.0


def plane_misfits(source: np.ndarray, target: np.ndarray, scaled: bool) -> np.ndarray:
    """Target less fitted source, as north + i·east, by least median of squares.

    The fit is unitary if the source is `scaled`, and else Helmert's. It needs three points.
    """
    count = len(source)
    if count * (count - 1) // 2 <= _MOST_PAIRS:
        a, b = np.array(list(combinations(range(count), 2))).T
    else:
        a, b = np.random.default_rng(0).integers(count, size=(2, _MOST_PAIRS))
    apart = (source[a] != source[b]) & (target[a] != target[b])
    a, b = a[apart], b[apart]
    if not len(a):
        return np.zeros(count, dtype=complex)
    factor = (target[a] - target[b]) / (source[a] - source[b])
    factor /= np.abs(factor) if scaled else 1.0
    shift = (target[a] + target[b] - factor * (source[a] + source[b])) / 2
    off = np.abs(target - shift[:, None] - factor[:, None] * source)
    half = max(count // 2 + 1, 2 if scaled else 3)
    nearest = np.argsort(off, axis=1)[:, :half]
    best = nearest[np.argmin(np.take_along_axis(off, nearest, axis=1)[:, -1])]
    misfits = _misfits(source, target, best, scaled)
    # Half of the points hold the fit poorly, so all that agree with them then join in.
    agreeing = np.abs(misfits) <= _AGREEING * np.abs(misfits[best]).max()
    return _misfits(source, target, agreeing, scaled)


def _misfits(source: np.ndarray, target: np.ndarray, best: np.ndarray, scaled: bool) -> np.ndarray:
    here, there = source - source[best].mean(), target - target[best].mean()
    turn = np.vdot(here[best], there[best])
    size = abs(turn) if scaled else np.vdot(here[best], here[best]).real
    return there - here * (turn / size if size else 1.0)
