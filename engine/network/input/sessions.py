"""GNSS sessions. Their errors belong to the receivers, so m receivers give m − 1 baselines' worth.

Each baseline counts for a share of one. In a complete session that is 2/m, and weights times 2/m
give the very normal equations of the session's full covariance matrix. In any other it is the
baseline's leverage within its session, which is 1 where no loop goes through it.
"""

from __future__ import annotations

from collections import defaultdict
from functools import lru_cache

import numpy as np

from .disjoint_sets import DisjointSets

# Beyond this many receivers, all of a session's baselines get the same share.
_MOST_RECEIVERS = 200


def session_shares(sessions: np.ndarray, ends: np.ndarray) -> np.ndarray:
    """For each baseline. They sum to the number of non-trivial ones. A session of −1 is none."""
    members = defaultdict(list)
    for baseline, session in enumerate(sessions.tolist()):
        members[session].append(baseline)
    members.pop(-1, None)
    shares, pairs = np.ones(len(sessions)), ends.tolist()
    for own in members.values():
        numbers: dict[int, int] = {}
        figure = (tuple(numbers.setdefault(end, len(numbers)) for end in pairs[i]) for i in own)
        shares[own] = _leverages(tuple(figure))
    return shares


@lru_cache(maxsize=256)
def _leverages(figure: tuple[tuple[int, int], ...]) -> np.ndarray:
    joined = DisjointSets()
    non_trivial = sum(joined.join(*ends) for ends in figure)
    a, b = np.array(figure, dtype=np.intp).T
    receivers = max(a.max(), b.max()) + 1
    if non_trivial == len(figure) or receivers > _MOST_RECEIVERS:
        return np.full(len(figure), non_trivial / len(figure))
    normal = np.zeros((receivers, receivers))
    for row, column, sign in ((a, a, 1), (b, b, 1), (a, b, -1), (b, a, -1)):
        np.add.at(normal, (row, column), sign)
    inverse = np.linalg.pinv(normal, rcond=1e-10, hermitian=True)
    return inverse[a, a] + inverse[b, b] - 2 * inverse[a, b]
