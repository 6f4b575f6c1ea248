"""How well the observations check each other, and how they fit (HMK-TR 2018:3, chapter 6)."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import optimize, sparse, special

from ...progress import Progress
from ..solve.solver import Solution

ALPHA = 0.05
POWER = 0.80
FLAG_LIMIT = float(special.ndtri(1 - ALPHA / 2))
DELTA = FLAG_LIMIT + float(special.ndtri(POWER))
# The same for a baseline, whose three components are tested together.
BASELINE_DELTA = optimize.brentq(
    lambda delta: special.chndtr(special.chdtri(3, ALPHA), 3, delta**2) - (1 - POWER), 1, 9
)

# Below the first, an observation counts as unchecked; below the second, w is only rounding.
UNCHECKED = 1e-3
TESTABLE = 1e-6

# While mistakes are sought, what is held exactly has its u times this, so that it can be doubted.
SLACK = 1000.0

_ROUNDING = 4 * np.finfo(float).eps
_CHUNK_COLUMNS = 128


@dataclass(frozen=True, eq=False)
class Reliability:
    """For each active row, with the a priori uncertainties.

    `signal` is P·v and `variance` the diagonal of P·Qvv·P. `control` is that diagonal over P's,
    which equals k for an uncorrelated observation and lies between 0 and 1 for any. `triples`
    holds each baseline's rows, and `blocks` its part of P·Qvv·P.
    """

    k: np.ndarray
    u_adjusted: np.ndarray
    signal: np.ndarray
    variance: np.ndarray
    control: np.ndarray
    triples: np.ndarray
    blocks: np.ndarray
    weight: np.ndarray

    @property
    def spread(self) -> np.ndarray:
        return np.sqrt(np.where(self.control > TESTABLE, self.variance, np.nan))

    @property
    def w(self) -> np.ndarray:
        return self.signal / self.spread

    @cached_property
    def size(self) -> np.ndarray:
        """What the tests go by: |w|, or for a baseline's rows the |w| of the whole."""
        size = np.nan_to_num(np.abs(self.w))
        size[self.triples] = whole_w(
            self.signal[self.triples], self.blocks, self.weight[self.triples]
        )[:, None]
        return size


def whole_w(signals: np.ndarray, blocks: np.ndarray, weights: np.ndarray) -> np.ndarray:
    """For each baseline, the |w| that is as unlikely as its χ² test value."""
    scale = 1 / np.sqrt(weights)
    shares, directions = np.linalg.eigh(blocks * scale[:, :, None] * scale[:, None, :])
    along = np.einsum("nij,ni->nj", directions, signals * scale)
    tested = shares > 10 * TESTABLE
    square = (along**2 / np.where(tested, shares, np.inf)).sum(axis=1)
    count = np.maximum(tested.sum(axis=1), 1)
    # Far out, the tail probability underflows, and its asymptote takes over.
    far = np.sqrt(np.abs(square - (count - 1) * np.log(np.maximum(square, 1))))
    return np.where(square < 1000, np.abs(special.ndtri(special.chdtrc(count, square) / 2)), far)


def triples_among(triples: np.ndarray, rows: np.ndarray) -> np.ndarray:
    """The baselines that are among these rows, as positions in `rows`."""
    order = np.argsort(rows)
    return order[np.searchsorted(rows[order], triples[np.isin(triples[:, 0], rows)])]


def own_k(solution: Solution, tests: Reliability) -> np.ndarray:
    """The k that is reported: a baseline's is by other sessions, not by its own trivial ones."""
    shares = solution.problem.equations.shares
    return np.where(shares < 1, np.maximum(1 - (1 - tests.k) / shares, 0.0).round(9), tests.k)


def reliability(solution: Solution, progress: Progress) -> Reliability:
    weights = solution.problem.weights
    design, weighted = solution.design, solution.cofactors.weighted_design
    diagonal, weight = solution.cofactors.diagonal, weights.diagonal()
    adjusted = diagonal(design, design, progress)
    k, variance = 1 - weight * adjusted, weight * (1 - weight * adjusted)
    correlated = np.flatnonzero(np.diff(weights.indptr) > 1)
    if len(correlated):
        own = weighted[correlated]
        k[correlated] = 1 - diagonal(design[correlated], own, progress)
        variance[correlated] = weight[correlated] - diagonal(own, own, progress)
    # k is a difference, and for a row that outweighs its neighbours hugely only rounding is left.
    terms = abs(design) @ np.sqrt(np.abs(solution.cofactors.selected.diagonal()))
    is_rounding = np.abs(k) < _ROUNDING * weight * terms**2
    variance[is_rounding & (np.diff(weights.indptr) == 1)] = 0.0
    k = np.where(is_rounding | (np.abs(k) < 1e-9), 0.0, k)
    u_adjusted = np.sqrt(np.maximum(adjusted, 0))
    equations = solution.problem.equations
    # While it is tight, what is held exactly is no observation to test.
    variance[(equations.network.held & (equations.network.u_scale < SLACK))[equations.rows]] = 0.0
    triples = triples_among(equations.network.triples, equations.rows)
    blocks = variance[triples][:, :, None] * np.eye(3)
    for a, b in ((0, 1), (0, 2), (1, 2)) if len(triples) else ():
        first, second = triples[:, a], triples[:, b]
        own = np.asarray(weights[first, second]).ravel()
        taken = diagonal(weighted[first], weighted[second], progress)
        blocks[:, a, b] = blocks[:, b, a] = own - taken
    signal = weights @ solution.residuals
    return Reliability(k, u_adjusted, signal, variance, variance / weight, triples, blocks, weight)


def signal_covariance(solution: Solution, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
    """These rows and columns of P·Qvv·P, counted among the active observations."""
    weighted = solution.cofactors.weighted_design
    own = solution.problem.weights[rows][:, columns].toarray()
    left = weighted[rows]
    return own - propagate(solution, left, left if rows is columns else weighted[columns])


def propagate(solution: Solution, left: sparse.csr_matrix, right: sparse.csr_matrix) -> np.ndarray:
    """left·N⁻¹·rightᵀ, for functions of the unknowns that do not depend on the datum."""
    factor = solution.cofactors.factor
    if left is right:
        return factor.inner(left.T.tocsc())
    result = np.zeros((left.shape[0], right.shape[0]))
    for start in range(0, right.shape[0], _CHUNK_COLUMNS):
        span = slice(start, start + _CHUNK_COLUMNS)
        result[:, span] = left @ factor.solve(right[span].T.toarray("C"))
    return result
