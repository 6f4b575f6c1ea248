"""What is done about the mistakes, and the solution that follows."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ....errors import InputError, StomnatError
from ....messages import tr
from ....progress import Progress
from ...input.indexed import COMPONENT_OF_AXIS, IndexedNetwork
from ...input.settings import Settings
from ...input.tables import FIXED, WEIGHTED
from ...solve.control import control_rows, released
from ...solve.misreadings import no_fit
from ...solve.solver import Solution
from ...solve.start import Start, solve_anyhow
from ..snooping import Snooping
from .diagnose import Diagnosis
from .findings import EXCLUDED, RELEASED, Finding
from .mistakes import Mistake


@dataclass(frozen=True)
class Policy:
    """Whether to `release` a wrong control point, and whether data snooping may also exclude what
    is `doubtful`: the likeliest of explanations that are open, and residuals that chance can give.
    """

    release: bool = False
    doubtful: bool = True


@dataclass(frozen=True, eq=False)
class Remedied:
    """`is_clean` says that no mistake is left in the solution to frame sound observations."""

    solution: Solution
    findings: tuple[Finding, ...]
    snooping: Snooping
    is_clean: bool


def apply_remedies(
    network: IndexedNetwork,
    start: Start,
    diagnosis: Diagnosis,
    settings: Settings,
    policy: Policy,
    progress: Progress,
) -> Remedied:
    mistakes = diagnosis.mistakes
    wanted = [one for one in mistakes if _is_allowed(network, one, settings, policy)]
    if any(one.finding.to_estimate for one in mistakes):
        # Under a systematic error, only what it cannot have caused is excluded.
        wanted = [one for one in wanted if one.wild or one.control]
    remedied = _first_that_converges(network, start, diagnosis, wanted, settings, policy, progress)
    # A small mistake is not worth points that hang on it. Either way the result fails.
    lost = start.best.problem.equations.observed & ~remedied.solution.problem.equations.observed
    costly = network.setup[network.depending_on(lost & ~network.control)] if lost.any() else []
    kept = [one for one in wanted if one.wild or not np.isin(network.setup[one.rows], costly).any()]
    if kept == wanted:
        return remedied
    return _first_that_converges(network, start, diagnosis, kept, settings, policy, progress)


def _first_that_converges(
    network: IndexedNetwork,
    start: Start,
    diagnosis: Diagnosis,
    wanted: list[Mistake],
    settings: Settings,
    policy: Policy,
    progress: Progress,
) -> Remedied:
    """Wild mistakes that were to stay are set aside after all, if the iteration needs that."""
    mistakes = diagnosis.mistakes
    needed = [one for one in mistakes if one in wanted or one.wild]
    failure = StomnatError(tr("The adjustment does not converge"))
    for taken in (wanted, needed) if needed != wanted else (wanted,):
        if not taken and start.plain is not None:
            return _recorded(network, start.plain, mistakes, taken, wanted, policy)
        if not taken and start.diverged and needed:
            continue
        changed, active = _without(network, taken)
        held = (changed.roles == FIXED)[:, COMPONENT_OF_AXIS] & np.isfinite(changed.given)
        coordinates = np.where(held, changed.given, diagnosis.coordinates)
        try:
            run = solve_anyhow(changed, active, coordinates, settings, progress)
        except InputError as error:
            failure = error
            continue
        if run.solution is not None and run.converged:
            return _recorded(network, run.solution, mistakes, taken, wanted, policy)
        failure = no_fit(run)
    if start.plain is not None:
        return _recorded(network, start.plain, mistakes, [], [], policy)
    raise failure


def _is_allowed(network: IndexedNetwork, one: Mistake, settings: Settings, policy: Policy) -> bool:
    excludes = settings.snooping or settings.robust
    if network.named(settings.keep)[one.rows].any():
        return False
    if one.control is None:
        is_large = one.finding.size > settings.exclusion_limit and len(one.rows) > 0
        return excludes and is_large and (one.finding.decided or policy.doubtful)
    if policy.release and one.finding.decided:
        return True
    # A free network's datum, or a weighted point's coordinates, can go without a role changing.
    is_optional = network.free or network.roles[one.control] == WEIGHTED
    return (excludes and (one.wild or is_optional)) or (network.free and one.wild)


def _without(network: IndexedNetwork, taken: list[Mistake]) -> tuple[IndexedNetwork, np.ndarray]:
    active, components = network.observations.enabled.copy(), np.zeros_like(network.control)
    for one in taken:
        active[one.rows] = False
        if one.control is not None:
            components[one.control] = True
    return released(network, components), active & ~control_rows(network, components)


def _recorded(
    network: IndexedNetwork,
    solution: Solution,
    mistakes: list[Mistake],
    taken: list[Mistake],
    wanted: list[Mistake],
    policy: Policy,
) -> Remedied:
    snooping, findings = Snooping(), []
    for one in mistakes:
        finding, rows = one.finding, one.rows
        if one in taken and one.control is not None:
            component = np.zeros_like(network.control)
            component[one.control] = True
            rows = np.flatnonzero(control_rows(network, component))
        if one in taken:
            snooping.excluded.update(dict.fromkeys(rows.tolist(), finding.size))
            snooping.causes.update({row: (finding.cause, int(rows[0])) for row in rows.tolist()})
            if one.control is None and one in wanted:
                finding = replace(finding, status=EXCLUDED)
            elif one.control is not None and policy.release and finding.decided:
                finding = replace(finding, status=RELEASED)
            else:
                finding = replace(finding, text=_set_aside(one))
        if one.twins:
            snooping.twins[int(rows[0])] = [*rows[1:].tolist(), *one.twins]
        findings.append(finding)
    return Remedied(solution, tuple(findings), snooping, len(taken) == len(mistakes))


def _set_aside(one: Mistake) -> str:
    if one.control is None:
        return tr("{text} It is left out, or there would be no result.", text=one.finding.text)
    return tr("{text} The result does not hold it.", text=one.finding.text)
