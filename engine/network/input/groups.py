"""The groups that rows belong to. Each is a label per row, from 0, and −1 for a row in none."""

from __future__ import annotations

from collections.abc import Hashable, Iterable

import numpy as np

from ..model.kinds import BASELINE, DIRECTION, measures
from .tables import Observations

_LARGEST_KEY = 2**60


def numbered(keys: Iterable[Hashable]) -> np.ndarray:
    """Equal keys get equal numbers, in the order in which they first come."""
    keys = list(keys)
    numbers = {key: number for number, key in enumerate(dict.fromkeys(keys))}
    if len(numbers) < 2:
        return np.zeros(len(keys), dtype=np.int64)
    return np.fromiter(map(numbers.__getitem__, keys), np.int64, len(keys))


def combined(*labels: np.ndarray) -> np.ndarray:
    """Labels that are equal where all of these are, and −1 where one of them is."""
    inside = np.all([label >= 0 for label in labels], axis=0)
    keys = np.zeros(inside.sum(), dtype=np.int64)
    for label in labels:
        if int(keys.max(initial=0)) * int(label.max(initial=0)) > _LARGEST_KEY:
            keys = np.unique(keys, return_inverse=True)[1].astype(np.int64)
        keys = keys * (int(label.max(initial=0)) + 1) + label[inside]
    result = np.full(len(inside), -1, dtype=np.int64)
    result[inside] = np.unique(keys, return_inverse=True)[1]
    return result


def direction_sets(observations: Observations, kind: np.ndarray) -> np.ndarray:
    """The directions that share an orientation."""
    rows = np.flatnonzero(measures(kind, DIRECTION))
    labels = np.full(len(kind), -1, dtype=np.int64)
    labels[rows] = numbered(
        zip(observations.from_id[rows].tolist(), observations.set_id[rows].tolist())
    )
    return labels


def setups(
    observations: Observations, kind: np.ndarray, ends: np.ndarray, sets: np.ndarray
) -> np.ndarray:
    """What was measured on one occasion: from one set-up, or in one GNSS session.

    Files often give a set_id to the directions alone. Other rows then belong to the set that is
    nearest before them at their station, or else to its first.
    """
    station, name = ends[:, 0].astype(np.int64), numbered(observations.set_id.tolist())
    unnamed = observations.set_id == ""
    labels = combined(station, name)
    order = np.argsort(station, kind="stable")
    places = np.flatnonzero(sets[order] >= 0)
    if len(places):
        strays = np.flatnonzero((unnamed & (sets < 0))[order])
        after = np.searchsorted(places, strays)
        for nearby in (np.minimum(after, len(places) - 1), np.maximum(after - 1, 0)):
            rows, hosts = order[strays], order[places[nearby]]
            same = station[rows] == station[hosts]
            labels[rows[same]] = labels[hosts[same]]
    vectors = np.flatnonzero(measures(kind, BASELINE))
    alone = name.max() + 1 + np.arange(len(vectors)) // 3
    labels[vectors] = labels.max() + 1 + np.where(unnamed[vectors], alone, name[vectors])
    return labels
