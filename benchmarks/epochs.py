"""What it costs to compare two epochs of a large network."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from stomnat.engine.network import adjust
from stomnat.engine.network.epochs import Comparison, Reference, compare_epochs

from .measuring import compare, peak_gigabytes, seconds
from .simulator import lattice_network

_POINTS, _MOVED, _MOVEMENT = 10_000, 20, 0.05


def epochs(folder: Path) -> None:
    first, generator = lattice_network(_POINTS), np.random.default_rng(3)
    known = generator.choice(np.flatnonzero(first.points.role == "fixed"), 5, replace=False)
    others = generator.choice(np.flatnonzero(first.points.role == "new"), _MOVED - 5, replace=False)
    moves = np.zeros(_POINTS, dtype=complex)
    moves[[*known, *others]] = _MOVEMENT * np.exp(2j * np.pi * generator.random(_MOVED))
    second, moved = lattice_network(_POINTS, moves=moves), set(first.points.id[moves != 0])
    plain = seconds(lambda: adjust(first))
    for candidates in ("known", "all"):
        results: list[Comparison] = []
        reference = Reference(candidates)
        ours = seconds(
            lambda: results.append(compare_epochs(first, second, reference=reference)),  # noqa: B023
            2,
        )
        found = set(results[0].id[results[0].status == "moved"])
        work = (
            f"Two epochs of 10,000 points, {candidates} points as candidates ({len(found & moved)} "
            f"of {_MOVED} found, {len(found - moved)} false; peak {peak_gigabytes():.2f} GB)"
        )
        compare(work, ours, "one adjustment", plain, 8)
