"""Both epochs in one sparse adjustment, in which the stable points are tied together.

The unknowns are the first epoch's, the second's that it does not share, a displacement for each
common point, and the motions between the two datums. A tie is an observation that a displacement
is zero. So one structure serves every choice of stable points, and a tie's residual tests it.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...errors import StomnatError
from ...messages import tr
from ...progress import Progress
from ...sparse.cholesky import Cholesky
from ...sparse.structure import Structure
from ..solve.solver import Solution
from .differences import Differences, picking
from .epoch import basis_of
from .groups import mean_squares

# The weight of a micrometre, which is far below any survey and leaves digits for the residual.
_TIE = 1e12
_LOST_PIVOT = 1e-15


@dataclass(frozen=True, eq=False)
class Tied:
    """A tied point's `shift` is against the other tied ones. Where these cannot give the datum
    without it, it is 0 and has no `cofactors`. Both are NaN in a part that has no datum.
    `misfit` is what the ties add to vᵀPv, and to the degrees of freedom.
    """

    shift: np.ndarray
    cofactors: np.ndarray
    misfit: tuple[float, int]

    @property
    def t(self) -> np.ndarray:
        t, known = np.full(len(self.shift), np.nan), np.isfinite(self.cofactors[:, 0, 0])
        t[known] = mean_squares(self.shift[known], self.cofactors[known])
        return t


class Joint:
    def __init__(self, differences: Differences, progress: Progress) -> None:
        self._differences, self._progress = differences, progress
        (first, second), parts = differences.epochs, differences.parts
        shared, count = differences.columns[1].ravel(), differences.values.size
        self._index = np.arange(count).reshape(differences.values.shape)
        sizes = first.equations.size, second.equations.size
        order = self._index[np.concatenate([one.members for one in parts])]
        blocks = [
            sparse.coo_matrix(one.motions.reshape(self._index[one.members].size, -1))
            for one in parts
        ]
        motions = picking(order, count) @ sparse.block_diag(blocks)
        onto = picking(shared, sizes[1])
        # The second epoch's change; the first's is the first unknowns. A displacement takes the
        # place of the second epoch's coordinate.
        copied = onto @ picking(differences.columns[0], sizes[0]).T
        change = sparse.hstack([copied, sparse.identity(sizes[1]), onto @ motions]).tocsr()
        own = sparse.eye(sizes[0], change.shape[1], format="csr")
        self._terms = [
            (own, _normal(first.solution), np.zeros(sizes[0])),
            (change, _normal(second.solution), onto @ differences.values.ravel()),
        ]
        self._matrix = sum(to.T @ normal @ to for to, normal, _ in self._terms).tocsr()
        self._right = sum(to.T @ (normal @ given) for to, normal, given in self._terms)
        self._shifts = sizes[0] + differences.columns[1]
        self._motions = np.split(
            sum(sizes) + np.arange(motions.shape[1]), np.cumsum([b.shape[1] for b in blocks])[:-1]
        )
        self._structure = self._ordered()

    def misfit(self, tied: np.ndarray) -> tuple[float, int]:
        return self._misfit(tied, self._factor(tied).solve(self._right))

    def _misfit(self, tied: np.ndarray, unknowns: np.ndarray) -> tuple[float, int]:
        changes = ((to @ unknowns - given, normal) for to, normal, given in self._terms)
        taken = sum(p.motions.shape[2] for p in self._differences.parts if tied[p.members].any())
        squares = sum(float(change @ (normal @ change)) for change, normal in changes)
        return squares, self._shifts[tied].size - taken

    def solve(self, tied: np.ndarray) -> Tied:
        factor, columns = self._factor(tied), self._shifts
        unknowns = factor.solve(self._right)
        shift, axes = unknowns[columns], columns.shape[1]
        pairs = np.repeat(columns, axes, axis=1).ravel(), np.tile(columns, axes).ravel()
        cofactors = np.asarray(factor.selected_inverse()[pairs]).reshape(-1, axes, axes)
        tested = tied.copy()
        for part in self._differences.parts:
            own = tied[part.members]
            if own.any():
                tested[part.members[own]] = _dispensable(part.motions[own])
            elif part.motions.size:
                shift[part.members] = cofactors[part.members] = np.nan
        cofactors[tested] = np.linalg.inv(np.eye(axes) - _TIE * cofactors[tested]) / _TIE
        shift[tested] = _TIE * np.einsum("nij,nj->ni", cofactors[tested], shift[tested])
        shift[tied & ~tested], cofactors[tied & ~tested] = 0.0, np.nan
        return Tied(shift, cofactors, self._misfit(tied, unknowns))

    def _factor(self, tied: np.ndarray) -> Cholesky:
        ties = np.zeros(len(self._right))
        ties[self._shifts[tied]] = _TIE
        for part, columns in zip(self._differences.parts, self._motions):
            ties[columns] = 0.0 if tied[part.members].any() else _TIE
        matrix = self._matrix + sparse.diags(ties)
        factor = Cholesky(self._structure, matrix, self._progress, _LOST_PIVOT)
        if factor.pinned:
            raise StomnatError(tr("The reference points hold the two epochs together too weakly."))
        return factor

    def _ordered(self) -> Structure:
        first, second = self._differences.epochs
        twins = first.rows(second.ids)
        nodes = np.where(twins < 0, len(first.ids) + np.arange(len(twins)), twins)
        owners = first.equations.point_of, np.append(nodes, -1)[second.equations.point_of]
        node_of = np.concatenate([*owners, np.full(sum(map(len, self._motions)), -1)])
        places = np.vstack([one.solution.coordinates[:, :2] for one in (first, second)])
        owned = np.flatnonzero(node_of >= 0)
        member = picking(node_of[owned], len(places)) @ picking(owned, len(node_of)).T
        return Structure(member @ abs(self._matrix) @ member.T, places, node_of, self._progress)


def _normal(solution: Solution) -> sparse.csr_matrix:
    """Made regular as the solution's own factor is."""
    normal = (solution.design.T @ solution.cofactors.weighted_design).tocsr()
    pins, diagonal = solution.problem.datum.pins, normal.diagonal()
    stiffness = np.zeros(len(diagonal))
    stiffness[pins] = np.where(diagonal[pins] > 0, diagonal[pins], diagonal.max())
    return normal + sparse.diags(stiffness)


def _dispensable(motions: np.ndarray) -> np.ndarray:
    """Which points the others can take up these motions without."""
    count, axes, _ = motions.shape
    basis = basis_of(motions.reshape(count * axes, -1), 0.0).reshape(count, axes, -1)
    return np.linalg.eigvalsh(basis @ basis.transpose(0, 2, 1))[:, -1] < 1 - 1e-7
