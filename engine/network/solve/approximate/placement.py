"""Lets heights, plane constructions and the search take turns until none gets further."""

from __future__ import annotations

import numpy as np

from ....messages import tr
from ....progress import Progress
from ...input.indexed import PLANE, VERTICAL, IndexedNetwork, label_parts
from ...model.kinds import NEEDS
from .heights import carry_heights
from .plane import PlanePlacer
from .search import MOST_UNKNOWNS, search
from .sightings import Sightings

_MOST_SEARCHES = 300


def approximate_coordinates(
    network: IndexedNetwork, active: np.ndarray, known: np.ndarray, progress: Progress
) -> tuple[np.ndarray, list[str]]:
    """`known` with its gaps filled as far as the observations allow, and any warnings."""
    network, coordinates = network.flattened(), known.copy()
    for axis, name in enumerate(("north", "east", "height")):
        rows = active & network.of_type(name) & np.isnan(coordinates[network.ends[:, 0], axis])
        coordinates[network.ends[rows, 0], axis] = network.value[rows]
    coordinates[np.isnan(coordinates[:, :2]).any(axis=1), :2] = np.nan
    observed = network.observed(active)
    warnings = []
    searched: set[bytes] = set()

    def missing() -> np.ndarray:
        return observed & np.isnan(coordinates[:, [0, 2]])

    arbitrary = _start_free_heights(network, active, coordinates)
    before = None
    while missing().any():
        if before == missing().sum() and not _search(
            network, active, coordinates, searched, progress
        ):
            break
        before = missing().sum()
        if missing()[:, VERTICAL].any():
            carry_heights(network, active, coordinates)
        if missing()[:, PLANE].any() and _place_in_plane(network, active, coordinates, progress):
            warnings.append(
                tr(
                    "Distances alone cannot tell a network from its mirror image. Give approximate "
                    "coordinates for three points to settle which it is."
                )
            )
    for members in arbitrary:
        coordinates[members, 2] += network.level - np.nanmean(coordinates[members, 2])
    return coordinates, warnings


def _start_free_heights(
    network: IndexedNetwork, active: np.ndarray, coordinates: np.ndarray
) -> list[np.ndarray]:
    """Gives a height to one point in each part that has none, and returns those parts."""
    rows = active & NEEDS[network.kind, VERTICAL]
    part = network.parts(rows)
    without = network.observed(rows)[:, VERTICAL] & ~np.isin(
        part, part[np.isfinite(coordinates[:, 2])]
    )
    points = np.flatnonzero(without)
    labels, first = np.unique(part[points], return_index=True)
    coordinates[points[first], 2] = network.level
    return [points[part[points] == label] for label in labels]


def _place_in_plane(
    network: IndexedNetwork, active: np.ndarray, coordinates: np.ndarray, progress: Progress
) -> bool:
    """Returns whether a mirror image had to be chosen at will."""
    rows = active & NEEDS[network.kind, PLANE]
    placed = np.flatnonzero(np.isfinite(coordinates[:, 0]) & network.observed(rows)[:, PLANE])
    known = dict(zip(placed.tolist(), (coordinates[placed, :2] @ [1, 1j]).tolist()))
    placer = PlanePlacer(Sightings(network, rows, coordinates[:, 2]), known, progress)
    placer.anchor(network.parts(rows))
    points, positions = list(placer.positions), np.array(list(placer.positions.values()), complex)
    coordinates[points, 0], coordinates[points, 1] = positions.real, positions.imag
    return placer.mirror_is_arbitrary


def _search(
    network: IndexedNetwork,
    active: np.ndarray,
    coordinates: np.ndarray,
    searched: set[bytes],
    progress: Progress,
) -> bool:
    """Search each cluster of unplaced points; in a large cluster, each point by itself."""
    missing = network.observed(active) & np.isnan(coordinates[:, [0, 2]])
    is_missing = missing.any(axis=1)
    open_rows = active & network.depending_on(missing)
    in_open_set = np.isin(network.circle, network.circle[open_rows & (network.circle >= 0)])
    candidates = np.flatnonzero(open_rows | (active & in_open_set))
    ends, needs = network.ends[candidates], NEEDS[network.kind[candidates]]
    circle = network.circle[candidates]
    pairs = np.vstack([ends[:, pair] for pair in ([0, 1], [0, 2], [1, 2])])
    cluster = label_parts(len(missing), *pairs[is_missing[pairs].all(axis=1)].T)
    found = False
    for label in np.unique(cluster[is_missing]):
        members = np.flatnonzero(is_missing & (cluster == label))
        too_many = (missing[members] @ [2, 1]).sum() > MOST_UNKNOWNS
        for group in members[:, None] if too_many else [members]:
            progress.check()
            sought = np.zeros_like(missing)
            sought[group] = missing[group]
            usable = ~((missing & ~sought)[ends].any(axis=1) & needs).any(axis=1)
            touching = usable & (sought[ends].any(axis=1) & needs).any(axis=1)
            orienting = usable & np.isin(circle, circle[touching & (circle >= 0)])
            rows = candidates[touching | orienting]
            # More targets for a set that is oriented already tell nothing new about the group.
            oriented = np.unique(circle[orienting & ~touching])
            key = b"/".join(one.tobytes() for one in (group, candidates[touching], oriented))
            if touching.any() and key not in searched and len(searched) < _MOST_SEARCHES:
                searched.add(key)
                found |= search(network, rows, coordinates, sought, progress)
    return found
