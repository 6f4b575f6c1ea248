"""Which face of the instrument a raw direction was read in."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from ..model.geometry import wrap
from .tables import Observations


def _sightings(table: Observations, kind: str) -> dict[tuple[str, str, str], list[int]]:
    groups = defaultdict(list)
    rows = np.flatnonzero(table.enabled & (table.type == kind))
    for row, *key in zip(rows.tolist(), table.from_id[rows], table.to_id[rows], table.set_id[rows]):
        groups[key[0], key[1], key[2]].append(row)
    return groups


def faces_by_zenith(table: Observations) -> np.ndarray:
    """1 or 2 for the directions that each have a zenith angle beside them, and else 0."""
    faces = np.zeros(len(table), dtype=int)
    zeniths = _sightings(table, "zenith")
    for key, rows in _sightings(table, "direction").items():
        if len(zeniths.get(key, ())) == len(rows):
            faces[rows] = np.where(wrap(table.value[zeniths[key]]) < 0, 2, 1)
    return faces


def in_second_face(table: Observations) -> np.ndarray:
    """The repeated directions in face 2. Without zenith angles, a target's first is in face 1."""
    faces, second = faces_by_zenith(table), np.zeros(len(table), dtype=bool)
    for rows in _sightings(table, "direction").values():
        if len(rows) > 1:
            opposite = np.abs(wrap(table.value[rows] - table.value[rows[0]])) > 0.98 * np.pi
            second[rows] = faces[rows] == 2 if faces[rows[0]] else opposite
    return second
