"""Ids that seem to stand for different marks in the two epochs, which neither can show alone."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from .result import MOVED, STABLE, UNCHECKED, Displacements
from .verdicts import OTHER_MARK

# In metres. Marks can stand closer than a real movement is long.
_LEAP = 1.0
# Two points that change places by fewer times their limit may do so by chance.
_BEYOND_CHANCE = 10


def with_other_marks_unchecked(
    places: np.ndarray, plane: Displacements, height: Displacements
) -> list[Displacements]:
    """`places` has north, east and height in the first epoch."""
    doubtful = _leaps(places[:, :2], plane)
    doubtful |= _swaps(places[:, :2], plane)
    # Where a point is measured in plane too, a swap shows there.
    doubtful |= _swaps(places[:, 2:], height) & (plane.status == "")
    marked = []
    for one in (plane, height):
        status, note = one.status.copy(), one.note.copy()
        rows = doubtful & np.isin(status, (MOVED, STABLE))
        status[rows], note[rows] = UNCHECKED, [OTHER_MARK]
        marked.append(replace(one, status=status, note=note))
    return marked


def _leaps(places: np.ndarray, found: Displacements) -> np.ndarray:
    """Those that end far nearer to where another point was."""
    lengths = np.linalg.norm(np.nan_to_num(found.shift), axis=1)
    if (far := (lengths > _LEAP) & (found.status == MOVED)).any():
        tree = cKDTree(places[found.status != ""])
        far[far] = tree.query((places + found.shift)[far])[0] < lengths[far] / 2
    return far


def _swaps(places: np.ndarray, found: Displacements) -> np.ndarray:
    lengths = np.linalg.norm(np.nan_to_num(found.shift), axis=1)
    if (far := (lengths > _BEYOND_CHANCE * np.nan_to_num(found.a)) & (found.status == MOVED)).any():
        before, after = places[far], (places + found.shift)[far]
        off = cKDTree(np.hstack([before, after])).query(np.hstack([after, before]))[0]
        far[far] = off < 2 * found.a[far]
    return far
