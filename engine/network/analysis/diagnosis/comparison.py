"""vᵀPv under any combination of hypotheses, from the one factorisation of the basis.

A hypothesis adds unknowns β to rows that are in the basis, or lets in rows that are not, each with
a Lagrange multiplier λ. With the coordinates eliminated, both are entries of one small symmetric
system M·y = −b, and the chosen entries change vᵀPv by bᵀy:

    M = [CᵀPC  Xᵀ]  −  ZᵀN⁻¹Z,    Z = [AᵀPC  Aₓᵀ],    b = [CᵀPv]
        [X    −Σ ]                                        [ vₓ ]

C and X are the effects of β on the rows inside and outside, and Aₓ, Σ and vₓ belong to the latter.
"""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.linalg import lapack

from ...solve.weights import covariance_matrix
from .basis import Basis
from .hypothesis import Hypothesis

# Keeps the system regular where the network cannot test an unknown. Its cost is taken back out.
_RIDGE = 1e-9


@dataclass(frozen=True, eq=False)
class Outcome:
    """What a combination does: it changes the basis's unknowns by `step`, and leaves `residuals`
    for all of the network's rows. `values` has each of its hypotheses' own unknowns.
    """

    step: np.ndarray
    residuals: np.ndarray
    values: dict[int, np.ndarray]


class Comparison:
    """Hypotheses go by their places in `hypotheses`."""

    def __init__(self, basis: Basis, hypotheses: Sequence[Hypothesis]) -> None:
        self.basis, self.hypotheses = basis, hypotheses
        solution, active = basis.solution, basis.equations.rows
        self._effects, self._own, freed = _effects(basis, hypotheses)
        count = self._effects.shape[1]
        out = np.flatnonzero(basis.out)
        rereads = [(n, one) for n, one in enumerate(hypotheses) if one.reread is not None]
        source = np.concatenate([out, *(one.rows for _, one in rereads)])
        owner = np.concatenate([np.full(len(out), -1), *([n] * len(h.rows) for n, h in rereads)])
        linear = [basis.outside, *(one.reread for _, one in rereads if one.reread)]
        design = sparse.vstack([one.design for one in linear])
        misfit = np.concatenate([basis.misfit[out], *(one.misfit for one in linear[1:])])
        outside = self._effects[source].toarray()
        # A reread row shares its original's other mistakes, but not its freedom.
        outside[:, list({column for columns in freed for column in columns})] = 0.0
        for number, one in rereads:
            if one.effect is not None:
                outside[np.ix_(owner == number, self._own[number])] = one.effect
        covariance = np.zeros((0, 0))
        if len(source):
            whole = covariance_matrix(basis.network, np.nan_to_num(basis.u))
            covariance = whole[source][:, source].toarray() * (owner[:, None] == owner)

        inside = self._effects[active]
        weighted = solution.problem.weights @ inside
        alone = (inside.T @ weighted).toarray()
        self._loads = sparse.hstack([solution.design.T @ weighted, design.T]).tocsc()
        matrix = np.block([[alone, outside.T], [outside, -covariance]])
        matrix -= solution.cofactors.factor.inner(self._loads)
        weight = alone.diagonal() + (outside**2 / covariance.diagonal()[:, None]).sum(axis=0)
        weight = np.concatenate([np.where(weight > 0, weight, 1.0), 1 / covariance.diagonal()])
        self._scale = np.where(np.arange(len(weight)) < count, weight**-0.5, weight**0.5)
        self._matrix: np.ndarray = matrix * np.outer(self._scale, self._scale)
        own = np.arange(count)
        self._right = np.concatenate([inside.T @ basis.tests.signal, misfit]) * self._scale
        # What the basis cannot test is rounding there, which a huge value would magnify.
        blind = own[self._matrix[own, own] < _RIDGE]
        self._matrix[blind, :count] = self._matrix[:count, blind] = self._right[blind] = 0.0
        self._matrix[own, own] = self._matrix.diagonal()[:count] + _RIDGE
        self._count, self._square_sum = count, solution.square_sum
        # Trivial baselines add no freedom, whether they are in the basis or out.
        tested = round(float(basis.network.shares(basis.tested)[basis.tested].sum()))
        self.dof = solution.dof + tested - basis.equations.observation_count

        # For each hypothesis, the entries that it switches on, and those that it switches off.
        self._on = np.zeros((len(hypotheses), len(weight)), dtype=bool)
        self._off, concerned = self._on.copy(), self._on.copy()
        for number, one in enumerate(hypotheses):
            self._on[number, [*self._own[number], *freed[number]]] = True
            self._on[number, count:] = owner == number
            concerned[number, count : count + len(out)] = np.isin(out, one.rows)
            self._off[number] = concerned[number] & one.discards
        self._by_default = np.concatenate([np.zeros(count, dtype=bool), owner == -1])
        self._concerned = concerned | self._on

    def square_sum(self, chosen: Collection[int]) -> float:
        entries, values = self._solved(chosen)
        unknowns = values[entries < self._count]
        change = self._right[entries] @ values - _RIDGE * (unknowns @ unknowns)
        if not np.isfinite(change):
            return np.inf
        return max(self._square_sum + float(change), 0.0)

    def outcome(self, chosen: Collection[int]) -> Outcome:
        basis, solution = self.basis, self.basis.solution
        entries, solved = self._solved(chosen)
        values = np.zeros(len(self._right))
        values[entries] = solved * self._scale[entries]
        step = -solution.cofactors.factor.solve(self._loads @ values)
        residuals = basis.misfit + self._effects @ values[: self._count]
        residuals[basis.equations.rows] += solution.design @ step
        residuals[basis.out] += basis.outside.design @ step
        for number in chosen:
            # A row that may have any value shows its whole misfit.
            if self.hypotheses[number].effect is None:
                freed = np.flatnonzero(self._on[number, : self._count])
                rows = self.hypotheses[number].rows
                residuals[rows] -= self._effects[rows][:, freed] @ values[freed]
        step += solution.cofactors.to_datum(step)
        return Outcome(step, residuals, {n: values[self._own[n]] for n in chosen})

    def uncertainty(self, number: int) -> float:
        """Of a hypothesis's first unknown, by the rows in the basis."""
        entry = self._own[number][0]
        return float(self._scale[entry] / np.sqrt(self._matrix[entry, entry]))

    def coupled(self, number: int, least: float) -> np.ndarray:
        """The hypotheses with an entry that is at least so correlated with one of this one's."""
        spread = np.sqrt(np.abs(self._matrix.diagonal()))
        own = self._concerned[number]
        near = (np.abs(self._matrix[own]) >= least * np.outer(spread[own], spread)).any(axis=0)
        return np.flatnonzero(self._concerned[:, near].any(axis=1))

    def _solved(self, chosen: Collection[int]) -> tuple[np.ndarray, np.ndarray]:
        numbers = list(chosen)
        taken = self._on[numbers].any(axis=0) | (self._by_default & ~self._off[numbers].any(axis=0))
        entries = np.flatnonzero(taken)
        if not len(entries):
            return entries, np.zeros(0)
        *_, values, failed = lapack.dgesv(self._matrix[entries][:, entries], -self._right[entries])
        return entries, values * (np.nan if failed else 1.0)


def _effects(
    basis: Basis, hypotheses: Sequence[Hypothesis]
) -> tuple[sparse.csr_matrix, list[list[int]], list[list[int]]]:
    """The effects on the network's rows; each hypothesis's own columns; and those that free the
    active rows that it discards, which hypotheses share.
    """
    active = basis.equations.active
    discarded = [one.rows[active[one.rows] & one.discards] for one in hypotheses]
    free = np.unique(np.concatenate(discarded))
    entries = [(np.ones(len(free)), free, np.arange(len(free)))]
    count, own = len(free), []
    for one in hypotheses:
        width = 0 if one.effect is None else one.effect.shape[1]
        own.append(list(range(count, count + width)))
        count += width
        if one.effect is not None and one.reread is None:
            entries.append(
                (one.effect.ravel(), one.rows.repeat(width), np.tile(own[-1], len(one.rows)))
            )
    data, rows, columns = (np.concatenate(arrays) for arrays in zip(*entries))
    effects = sparse.csr_matrix((data, (rows, columns)), shape=(len(active), count))
    return effects, own, [np.searchsorted(free, rows).tolist() for rows in discarded]
