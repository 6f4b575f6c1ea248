"""From planned sights to the observations made along them."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
from scipy.spatial import cKDTree

from ....errors import InputError
from ....messages import tr
from ....programmes import along_sight
from ...input.tables import Observations, Points

_MOST_SIGHTS = 1_000_000


def planned_observations(
    sights: Iterable[tuple[str, str]], programme: str = "plane", sets: float = 1
) -> Observations:
    """A sight that is listed twice, in either direction, counts once."""
    rows = []
    for a, b in {frozenset(sight): sight for sight in sights}.values():
        for kind, start, end in along_sight(programme, a, b):
            name = f"{start}>{end}:{kind}"
            rows.append(
                {"type": kind, "from_id": start, "to_id": end, "obs_id": name, "n_sets": sets}
            )
    return Observations.from_rows(rows)


def neighbours_within(points: Points, reach: float) -> list[tuple[str, str]]:
    placed = np.flatnonzero(np.isfinite(points.north))
    if not len(placed):
        return []
    tree = cKDTree(np.column_stack([points.north, points.east])[placed])
    if tree.count_neighbors(tree, reach) > 2 * _MOST_SIGHTS:
        raise InputError(
            tr(
                "A range of {reach:g} m gives over {limit:,} sights. Shorten it.",
                reach=reach,
                limit=_MOST_SIGHTS,
            )
        )
    ids = points.id[placed]
    return [(ids[a], ids[b]) for a, b in sorted(tree.query_pairs(reach))]
