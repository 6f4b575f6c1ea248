"""Data snooping: exclusion one by one, reinstatement, and suspects that cannot be told apart.

Leaving out an observation changes the others' test values by one step of Gaussian elimination
on P·Qvv·P. So one adjustment serves a whole run of exclusions, each made on updated values.
"""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ...progress import Progress
from ..input.settings import Settings
from ..solve.problem import solve
from ..solve.solver import Solution
from .misclosures import computable, prediction_errors
from .reliability import (
    FLAG_LIMIT,
    TESTABLE,
    Reliability,
    reliability,
    signal_covariance,
    triples_among,
    whole_w,
)

_MOST_CANDIDATES = 1000
_MOST_SUSPECTS = 64
_INSEPARABLE = 0.99
# A gross error bends the linearisation, so far smaller ones wait for the next adjustment.
_RANGE_OF_ONE_ROUND = 50.0


@dataclass
class Snooping:
    """Rows of the network. `excluded` keeps the order of exclusion, with each row's w at the time;
    `twins` lists the rows that could as well have been it. The rows of a mistake that is understood
    are not tried again, and `causes` has its cause and its first row for each.
    """

    excluded: dict[int, float] = field(default_factory=dict)
    reinstated: list[int] = field(default_factory=list)
    twins: dict[int, list[int]] = field(default_factory=dict)
    causes: dict[int, tuple[str, int]] = field(default_factory=dict)
    gave_up: bool = False


def snoop(
    solution: Solution,
    record: Snooping,
    settings: Settings,
    progress: Progress,
    most: float = np.inf,
    tests: Reliability | None = None,
) -> tuple[Solution, Reliability]:
    """Exclude until no |w| is above the limit, or more than `most` are out.

    `record` is continued. `tests` are the solution's, if they are made already.
    """
    network, limit = solution.problem.equations.network, settings.exclusion_limit
    rounds, kept = 0, network.named(settings.keep)
    while True:
        rounds += 1
        progress.step(1 - 0.7**rounds)
        quiet = progress.part(1 - 0.7**rounds, 1 - 0.7**rounds)
        tests = tests or reliability(solution, progress)
        if len(record.excluded) > most:
            break
        out, twins = _exclusions(solution, tests, limit, kept, progress)
        # Each gets one more chance only, or two could take turns for ever.
        waiting = [row for row in record.excluded if row not in record.causes]
        waiting = [row for row in waiting if row not in record.reinstated]
        back = [] if out else _reinstatements(solution, np.array(waiting, dtype=np.intp), limit)
        if not out and not back:
            break
        active = solution.problem.equations.active.copy()
        active[list(out)], active[back] = False, True
        again = solve(network, active, solution.coordinates, settings, quiet)
        if again.solution is None or not again.converged:
            record.gave_up = True
            break
        solution, tests = again.solution, None
        record.excluded.update(out)
        record.twins.update(twins)
        for row in back:
            del record.excluded[row]
            record.twins.pop(row, None)
        record.reinstated += back
    record.reinstated = [row for row in record.reinstated if row not in record.excluded]
    return solution, tests


def inseparable_suspects(solution: Solution, tests: Reliability) -> list[list[int]]:
    """Among the worst flagged rows, the groups whose w are all but perfectly correlated."""
    size = np.where(tests.control > TESTABLE, tests.size, 0.0)
    flagged = np.argsort(-size, kind="stable")[: np.count_nonzero(size > FLAG_LIMIT)]
    worst, flagged = flagged[:_MOST_SUSPECTS], flagged[: 50 * _MOST_SUSPECTS]
    spread = tests.spread
    correlation = signal_covariance(solution, flagged, worst) / np.outer(
        spread[flagged], spread[worst]
    )
    rows = solution.problem.equations.rows
    taken = np.zeros(len(flagged), dtype=bool)
    groups = []
    for position, column in enumerate(correlation.T):
        members = (np.abs(column) > _INSEPARABLE) & ~taken
        if not taken[position] and members.sum() > 1:
            groups.append(sorted(rows[flagged[members]].tolist()))
            taken |= members
    return groups


class _Elimination:
    """Test values from a vector and its covariance matrix, as entry after entry is eliminated.

    An entry is testable while its variance is not negligible beside its `reference`.
    """

    def __init__(
        self, values: np.ndarray, covariance: np.ndarray, reference: np.ndarray, triples: np.ndarray
    ) -> None:
        self._values, self._variances = values.copy(), covariance.diagonal().copy()
        self._covariance, self._reference, self._triples = covariance, reference, triples
        self._blocks = covariance[triples[:, :, None], triples[:, None, :]]
        self._factor = np.zeros_like(covariance)
        self._count = 0

    def w(self) -> np.ndarray:
        """A baseline's rows all get the |w| of the whole."""
        w, triples = self._values / self._spread(), self._triples
        if len(triples):
            w[triples] = whole_w(self._values[triples], self._blocks, self._reference[triples])[
                :, None
            ]
        return w

    def unit_of(self, index: int) -> list[int]:
        """The entry, or all three of its baseline."""
        return self._triples[(self._triples == index).any(axis=1)].ravel().tolist() or [index]

    def eliminate(self, unit: list[int]) -> np.ndarray:
        """Marks the other entries that were all but perfectly correlated with these."""
        alike = np.zeros(len(self._values), dtype=bool)
        for index in unit:
            spread = self._spread()
            done = self._factor[: self._count]
            column = (self._covariance[index] - done[:, index] @ done) / spread[index]
            alike |= np.abs(column) / spread > _INSEPARABLE
            self._values -= column * self._values[index] / spread[index]
            self._variances -= column**2
            self._blocks -= column[self._triples][:, :, None] * column[self._triples][:, None, :]
            self._factor[self._count] = column
            self._count += 1
        alike[unit] = False
        return alike

    def _spread(self) -> np.ndarray:
        testable = self._variances > 10 * TESTABLE * self._reference
        return np.sqrt(np.where(testable, self._variances, np.inf))


def _exclusions(
    solution: Solution, tests: Reliability, limit: float, kept: np.ndarray, progress: Progress
) -> tuple[dict[int, float], dict[int, list[int]]]:
    size = tests.size
    above = np.count_nonzero(size > limit)
    if not above:
        return {}, {}
    equations = solution.problem.equations
    ranked = np.argsort(-size, kind="stable")
    worst_rows = equations.rows[ranked[: min(above + max(above // 2, 200), _MOST_CANDIDATES)]]
    worst_rows = worst_rows[~equations.network.held[worst_rows]]
    rows = np.array(equations.network.whole_baselines(worst_rows))
    candidates = np.searchsorted(equations.rows, rows)
    # An observation outside the candidates may by now be the worst, unless ours is worse still.
    best_outside = np.delete(size, candidates).max(initial=0.0)
    floor = max(limit, size.max() / _RANGE_OF_ONE_ROUND, 0.999 * best_outside)
    state = _Elimination(
        tests.signal[candidates],
        signal_covariance(solution, candidates, candidates),
        tests.weight[candidates],
        triples_among(equations.network.triples, rows),
    )
    out: dict[int, float] = {}
    twins = {}
    while len(out) < solution.spare_rows:
        progress.check()
        w = state.w()
        worst = int(np.argmax(np.abs(w)))
        if abs(w[worst]) <= floor:
            break
        unit = state.unit_of(worst)
        if kept[rows[worst]]:
            # It stays, but its neighbours are judged without it, or they would go in its place.
            state.eliminate(unit)
            continue
        out.update(dict.fromkeys(rows[unit].tolist(), float(w[worst])))
        if (alike := state.eliminate(unit)).any():
            twins[int(rows[worst])] = rows[alike].tolist()
    return out, twins


def _reinstatements(solution: Solution, waiting: np.ndarray, limit: float) -> list[int]:
    """First out, first in: each is tested with those before it back in."""
    network = solution.problem.equations.network
    waiting = waiting[computable(solution)[waiting]]
    back: list[int] = []
    while len(waiting):
        taken = np.isin(waiting, network.whole_baselines(waiting[:_MOST_CANDIDATES]))
        rows, waiting = waiting[taken], waiting[~taken]
        values, covariance = prediction_errors(solution, rows)
        triples = triples_among(network.triples, rows)
        state = _Elimination(values, covariance, 1e-6 * covariance.diagonal(), triples)
        w = state.w()
        for index in range(len(rows)):
            if abs(w[index]) <= limit and index == min(unit := state.unit_of(index)):
                state.eliminate(unit)
                back += rows[unit].tolist()
                w = state.w()
    return back
