"""Verdicts on the mistakes, and on what the exclusions have done to the network."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from scipy import special

from ....errors import listed
from ....messages import tr
from ....verdict import FAILED, PASSED, WARNING, Verdict
from ...input.indexed import COMPONENT_OF_AXIS
from ...solve.solver import Solution
from ..misclosures import computable, misclosures
from ..precision import point_uncertainties
from ..reliability import ALPHA, UNCHECKED, Reliability, propagate
from ..snooping import Snooping
from .findings import Finding
from .hypothesis import RISK

MISTAKES = tr("Mistakes found")
HARMED = tr("Points harmed by exclusions")
_MUCH_WEAKER = 3.0
_FEW_MISTAKES = 3
_MOST_ROWS = 200


def ranked(findings: Sequence[Finding]) -> tuple[Finding, ...]:
    """The most serious first."""
    return tuple(sorted(findings, key=lambda one: (one.outcome != FAILED, -one.size)))


def merged(*steps: Sequence[Finding]) -> tuple[Finding, ...]:
    """Of several adjustments. Where two find the same, the later has the last word."""
    found: dict[object, Finding] = {}
    for step in steps:
        found |= {
            (f.cause, f.in_height, f.obs_ids or f.point_ids[:1] or n): f for n, f in _numbered(step)
        }
    return ranked(list(found.values()))


def _numbered(findings: Sequence[Finding]) -> Iterator[tuple[int, Finding]]:
    """Within each cause, since two instruments can have the same."""
    for number, one in enumerate(findings):
        yield sum(other.cause == one.cause for other in findings[:number]), one


def judge_findings(findings: Sequence[Finding]) -> Verdict:
    if not findings:
        return Verdict(MISTAKES, PASSED, tr("none"), tr("none"))
    settled = sum(one.outcome != FAILED for one in findings)
    value = tr("{count}, of which {settled} dealt with", count=len(findings), settled=settled)
    outcome = WARNING if settled == len(findings) else FAILED
    return Verdict(MISTAKES, outcome, value, tr("none"), ranked(findings)[0].text)


def judge_exclusions(
    solution: Solution, tests: Reliability, snooping: Snooping, limit: float, before: np.ndarray
) -> Iterator[Verdict]:
    """`before` marks the components that were determined before anything was excluded."""
    if not snooping.excluded:
        return
    equations = solution.problem.equations
    network = equations.network
    rows = np.array(list(snooping.excluded), dtype=np.intp)
    count = int(network.leads[rows].sum())
    total = count + int(network.leads[equations.rows].sum())
    unexplained = sum(network.leads[row] for row in snooping.excluded if row not in snooping.causes)
    mistakes = len({first for _, first in snooping.causes.values()})
    outcome, comment = WARNING if count > ALPHA * total else PASSED, ""
    if unexplained and special.bdtrc(unexplained - 1, total, 2 * special.ndtr(-limit)) < RISK:
        outcome = FAILED
        comment = tr(
            "{count} of them have no known cause, which is more than chance gives. Are the a "
            "priori uncertainties too small?",
            count=unexplained,
        )
    elif mistakes > max(_FEW_MISTAKES, ALPHA * total):
        outcome, comment = FAILED, tr("With so many mistakes, what is left cannot be trusted.")
    value = tr("{snooped} of {total}", snooped=count, total=total)
    yield Verdict(tr("Excluded by data snooping"), outcome, value, tr("at most 5 %"), comment)

    rows = rows[computable(solution)[rows]]
    lost = before & ~equations.observed & ~network.control
    for harmed, comment in (
        (lost.any(axis=1), tr("They are no longer determined.")),
        (_unchecked(solution, tests, rows), tr("Nothing checks them any more.")),
        (_weakened(solution, rows), tr("Their uncertainties have more than tripled.")),
    ):
        if harmed.any():
            names = listed(network.point_names(harmed))
            yield Verdict(HARMED, FAILED, names, tr("none"), comment)
            return


def _unchecked(solution: Solution, tests: Reliability, excluded: np.ndarray) -> np.ndarray:
    """The points that depend on an observation which only the excluded ones checked."""
    equations = solution.problem.equations
    network, harmed = equations.network, np.zeros(len(equations.columns), dtype=bool)
    # The only direction of its set determines nothing but the orientation.
    circle = network.circle[equations.rows]
    is_alone = (circle >= 0) & (np.bincount(circle + 1)[circle + 1] == 1)
    bare = np.flatnonzero((tests.control < UNCHECKED) & ~is_alone)
    if len(bare) and len(excluded):
        design = misclosures(solution, excluded)[1]
        predicted = (
            solution.problem.u[excluded] ** 2 + propagate(solution, design, design).diagonal()
        )
        shared = propagate(solution, solution.cofactors.weighted_design[bare], design)
        was_checked = (shared**2 / predicted).max(axis=1) > 20 * UNCHECKED * tests.weight[bare]
        harmed[network.ends[equations.rows[bare[was_checked]]]] = True
    return harmed & equations.adjusted.any(axis=1)


def _weakened(solution: Solution, excluded: np.ndarray) -> np.ndarray:
    equations, cofactors = solution.problem.equations, solution.cofactors
    design, variance = misclosures(solution, excluded)[1], solution.problem.u[excluded] ** 2
    covariance = propagate(solution, design, design)
    # An observation that the rest predict well added little to them.
    needed = np.flatnonzero(covariance.diagonal() > 2 * variance)[:_MOST_ROWS]
    if not len(needed):
        return np.zeros(len(equations.columns), dtype=bool)
    gains = cofactors.factor.solve(design[needed].T.toarray())
    gains += cofactors.to_datum(gains)
    predicted = covariance[np.ix_(needed, needed)] + np.diag(variance[needed])
    lost = equations.per_point((gains * np.linalg.solve(predicted, gains.T).T).sum(axis=1))
    lost = lost @ np.eye(2)[COMPONENT_OF_AXIS]
    now = point_uncertainties(solution) ** 2
    return (now > _MUCH_WEAKER**2 * (now - lost)).any(axis=1) & (lost > 0).any(axis=1)
