"""Whether a wrong antenna height or centring would show. It is in all of a receiver's baselines
of that session alike, so these do not check it, however many they are.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy import sparse

from ....errors import listed
from ....messages import tr
from ....progress import SILENT
from ....verdict import WARNING, Verdict
from ...input.groups import combined
from ...solve.solver import Solution
from ..reliability import UNCHECKED


def unchecked_receivers(solution: Solution) -> np.ndarray:
    """For each row of the network and each of its two ends, whether the receiver is unchecked."""
    equations = solution.problem.equations
    network, found = equations.network, np.zeros((len(equations.active), 2), dtype=bool)
    own = np.flatnonzero(network.session[equations.rows] >= 0)
    if not len(own):
        return found
    place, end = np.tile(own, 2), np.repeat([0, 1], len(own))
    rows = equations.rows[place]
    occupation = combined(network.session[rows], network.ends[rows, end])
    for axis in range(3):
        shift = sparse.csr_matrix(
            (solution.gradients[place, end, axis], (occupation, place)),
            shape=(occupation.max() + 1, len(equations.rows)),
        )
        whole = np.asarray((shift @ solution.problem.weights).multiply(shift).sum(axis=1)).ravel()
        load = (shift @ solution.cofactors.weighted_design).tocsr()
        absorbed = solution.cofactors.diagonal(load, load, SILENT)
        found[rows, end] |= (absorbed > (1 - UNCHECKED) * whole)[occupation]
    return found


def judge_receivers(solution: Solution, unchecked: np.ndarray) -> Iterator[Verdict]:
    network = solution.problem.equations.network
    if unchecked.any():
        yield Verdict(
            tr("Points that rest on one GNSS session"),
            WARNING,
            listed(network.point_names(np.unique(network.ends[:, :2][unchecked]))),
            tr("none"),
            tr(
                "A wrong antenna height or centring there would go unnoticed. Set them up anew in "
                "another session."
            ),
        )
