"""From a first solution to the hypotheses that explain its misfit."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from ....progress import Progress
from ....units import MM
from ...input.indexed import PLANE, IndexedNetwork
from ...input.settings import Settings
from ...model.kinds import KINDS, NEEDS
from ...solve.control import with_control_observed
from ...solve.solver import Solution
from ...solve.start import solution_if_any
from ...solve.wild import relative_misfits
from ..reliability import UNCHECKED, Reliability, propagate, reliability
from ..snooping import Snooping, snoop
from .basis import NONLINEAR, Basis
from .comparison import Comparison, Outcome
from .findings import CONTROL_POINT, GROSS_ERROR
from .hypothesis import Hypothesis
from .identities import identity_hypotheses
from .selection import Choice, Selection
from .suspects import Evidence, control_hypotheses, reorientations, row_hypotheses, setup_hypotheses
from .systematic import prism_hypotheses, systematic_hypotheses

_MOST_BASES = 4
_MOST_PASSES = 4
_MOST_TWINS = 24
_MOST_WEAK_ROWS = 40
_MOST_MISNAMED = 6
# A step that has a larger effect of the second order on a sight needs a new linearisation.
_SECOND_ORDER = 0.5 * MM
_LEAST_FOR_A_SCALE = 15
_MEDIAN_OF_W = 0.6745


@dataclass(frozen=True, eq=False)
class Explanation:
    comparison: Comparison
    selection: Selection
    choice: Choice
    outcome: Outcome
    is_confirmed: bool = True

    @property
    def basis(self) -> Basis:
        return self.comparison.basis

    @property
    def coordinates(self) -> np.ndarray:
        return self.basis.solution.coordinates + self.basis.equations.per_point(self.outcome.step)

    @property
    def is_linear(self) -> bool:
        network, shift = self.basis.network, self.basis.equations.per_point(self.outcome.step)
        start, end, _ = network.ends[self.basis.tested & network.sighted].T
        at = self.basis.solution.coordinates
        length = np.linalg.norm(np.nan_to_num(at[end] - at[start]), axis=1)
        square = ((shift[end] - shift[start]) ** 2).sum(axis=1)
        return bool((square <= 2 * length * _SECOND_ORDER).all())

    def size(self, member: int) -> float:
        """The square root of what the member takes off vᵀPv, or would take if it is not chosen."""
        sums = (
            self.selection.square_sum(c) for c in (self.choice - {member}, self.choice | {member})
        )
        return max(next(sums) - next(sums), 0.0) ** 0.5

    def evidence(self) -> Evidence:
        """What is left to explain."""
        basis, residuals = self.basis, self.outcome.residuals.copy()
        for member in self.choice:
            if (one := self.comparison.hypotheses[member]).discards:
                residuals[one.rows] = 0.0
        signal = basis.solution.problem.weights @ residuals[basis.equations.rows]
        size = np.where(basis.tests.control > UNCHECKED, np.abs(signal) / basis.tests.spread, 0.0)
        return Evidence(*map(basis.spread, (signal, basis.tests.variance, size)))


def explain(
    solution: Solution, tests: Reliability, settings: Settings, progress: Progress
) -> tuple[Basis, Explanation | None]:
    basis = _linear_basis(solution, tests, settings, progress)
    first = found = _explanation(basis)
    is_rescaled = False
    for _ in range(_MOST_BASES):
        if found is None or not found.choice:
            break
        network, active = basis.network, _trusted_rows(found)
        if found.is_linear or (active == basis.equations.active).all():
            if is_rescaled or (scale := _too_optimistic(found)).max() == 1:
                break
            network, is_rescaled = replace(network, u_scale=network.u_scale * scale), True
        again = _solved(network, active, found.coordinates, settings, progress)
        if again is None or (again.problem.equations.observed != basis.equations.observed).any():
            break
        basis = _linear_basis(again, reliability(again, progress), settings, progress)
        found = _explanation(basis)
    if first is not None and found is not None and not found.is_linear:
        # It could not be confirmed, so all that is known is which rows contradict the rest.
        choice = _all_out(first.comparison) or first.choice
        outcome = first.comparison.outcome(choice)
        return first.basis, replace(first, choice=choice, outcome=outcome, is_confirmed=False)
    return basis, found


def _solved(
    network: IndexedNetwork,
    active: np.ndarray,
    start: np.ndarray,
    settings: Settings,
    progress: Progress,
) -> Solution | None:
    """With the control points as observations."""
    loosened = with_control_observed(network, start, settings.instrument)
    active = np.concatenate([active, loosened.observations.enabled[len(active) :]])
    return solution_if_any(loosened, active, start, settings, progress)


def _linear_basis(
    solution: Solution, tests: Reliability, settings: Settings, progress: Progress
) -> Basis:
    """Without the few rows that bend it. If they are many, it is the weights that are wrong."""
    if tests.size.max(initial=0.0) > NONLINEAR:
        equations, record = solution.problem.equations, Snooping()
        network, loosened = equations.network, solution
        if (equations.observed & ~equations.adjusted).any():
            again = _solved(network, equations.active, solution.coordinates, settings, progress)
            loosened = again or solution
        most = 8 + len(equations.rows) // 5
        limited = replace(settings, exclusion_limit=NONLINEAR, keep=())
        snooped, snooped_tests = snoop(loosened, record, limited, progress, most)
        if len(record.excluded) <= most:
            solution, tests = snooped, snooped_tests
    return Basis(solution, tests, progress)


def _explanation(basis: Basis) -> Explanation | None:
    """Each pass looks for new suspects in what the last left unexplained."""
    sizes, twins = _sizes_with_twins(basis)
    evidence = Evidence(basis.spread(basis.tests.signal), basis.spread(basis.tests.variance), sizes)
    out = np.flatnonzero(basis.out)
    known: dict[Hashable, Hypothesis] = {}
    fresh: Iterable[Hypothesis] = [
        *_suspects(basis, evidence),
        *systematic_hypotheses(basis),
        *identity_hypotheses(basis, out),
        *(identity_hypotheses(basis, np.union1d(out, twins)) if len(twins) else ()),
    ]
    found: Explanation | None = None
    for _ in range(_MOST_PASSES):
        count = len(known)
        for one in fresh:
            if one.reread is None or np.isfinite(one.reread.misfit).all():
                known.setdefault(one.key, one)
        if len(known) == count:
            break
        comparison = Comparison(basis, list(known.values()))
        selection = Selection(comparison, sizes)
        choice = selection.best(found.choice if found else _all_out(comparison))
        if not choice and not len(out):
            return None
        new = choice - found.choice if found else choice
        found = Explanation(comparison, selection, choice, comparison.outcome(choice))
        if not new:
            break
        fresh = [*_suspects(basis, found.evidence()), *_misnamed(found, new)]
    return found


def _suspects(basis: Basis, evidence: Evidence) -> Iterator[Hypothesis]:
    for source in (
        row_hypotheses,
        control_hypotheses,
        setup_hypotheses,
        reorientations,
        prism_hypotheses,
    ):
        yield from source(basis, evidence)


def _all_out(comparison: Comparison) -> Choice:
    """The basis's own state: each row that is out is a mistake of its own."""
    left, choice = comparison.basis.out.copy(), set()
    hypotheses = comparison.hypotheses
    for number in sorted(range(len(hypotheses)), key=lambda n: len(hypotheses[n].rows)):
        one = hypotheses[number]
        if (
            one.cause in (GROSS_ERROR, CONTROL_POINT)
            and one.effect is None
            and left[one.rows].all()
        ):
            choice.add(number)
            left[one.rows] = False
    return frozenset(choice)


def _sizes_with_twins(basis: Basis) -> tuple[np.ndarray, np.ndarray]:
    """Rows that could have been out in the place of one that is take over its size."""
    sizes, out = basis.size.copy(), np.flatnonzero(basis.out)
    if not len(out):
        return sizes, out
    solution, design = basis.solution, basis.outside.design
    own = basis.u[out] ** 2
    predicted = own + propagate(solution, design, design).diagonal()
    weak = np.flatnonzero(predicted > 2.5 * own)[:_MOST_WEAK_ROWS]
    shared = propagate(solution, solution.cofactors.weighted_design, design[weak]) ** 2
    floor = np.maximum(basis.tests.variance, 1e-9 * basis.tests.weight)
    twins = []
    for index, column in zip(weak, shared.T):
        correlation = column / (column + predicted[index] * floor)
        closest = np.argsort(-correlation, kind="stable")[:_MOST_TWINS]
        rows = basis.equations.rows[closest[correlation[closest] > 0.02]]
        sizes[rows] = np.maximum(sizes[rows], basis.size[out[index]])
        twins += rows[correlation[closest[: len(rows)]] > 0.5].tolist()
    return sizes, np.unique(twins).astype(np.intp)


def _misnamed(found: Explanation, members: Choice) -> Iterator[Hypothesis]:
    """Whether the gross errors among the members are wrong ids."""
    basis, hypotheses = found.basis, found.comparison.hypotheses
    gross = [one for one in sorted(members) if hypotheses[one].cause == GROSS_ERROR]
    for member in sorted(gross, key=found.size, reverse=True)[:_MOST_MISNAMED]:
        rows = hypotheses[member].rows
        if NEEDS[basis.network.kind[rows], PLANE].any():
            if not basis.out[rows].any():
                yield from identity_hypotheses(basis, rows)
            continue
        # Any section of a levelling line may be the wrong one, and each gives other heights.
        for one in (member, *found.selection.rivals(found.choice, member)[:_MOST_TWINS]):
            step = found.comparison.outcome(found.choice - {member} | {one}).step
            yield from identity_hypotheses(basis, hypotheses[one].rows, step)


def _trusted_rows(found: Explanation) -> np.ndarray:
    """Without the large mistakes, but with a direction in each set to orient it."""
    basis = found.basis
    active, circle = basis.tested.copy(), basis.network.circle
    for member in found.choice:
        one = found.comparison.hypotheses[member]
        is_local = not one.unknown and (one.cause != CONTROL_POINT or one.discards)
        if is_local and found.size(member) > NONLINEAR / 2:
            active[one.rows] = False
    wild = relative_misfits(basis.network.flattened(), active, found.coordinates) > 1
    active[basis.network.whole_baselines(np.flatnonzero(wild))] = False
    emptied = np.flatnonzero(basis.tested & (circle >= 0) & ~np.isin(circle, circle[active]))
    active[emptied[np.unique(circle[emptied], return_index=True)[1]]] = True
    return active


def _too_optimistic(found: Explanation) -> np.ndarray:
    """For each row, the factor by which its group's uncertainties are clearly too small."""
    network, size = found.basis.network, found.evidence().size
    group = np.unique([kind.group for kind in KINDS], return_inverse=True)[1][network.kind]
    factors = np.ones(len(size))
    for one in np.unique(group):
        sizes = size[(group == one) & (size > 0)]
        if len(sizes) >= _LEAST_FOR_A_SCALE:
            factor = np.median(sizes) / _MEDIAN_OF_W
            factors[group == one] = factor if factor > 1.1 + 3 / np.sqrt(len(sizes)) else 1.0
    return factors
