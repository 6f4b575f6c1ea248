"""The adjustment from start to end."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..errors import InputError, StomnatError, listed
from ..messages import tr
from ..progress import SILENT, Progress
from ..verdict import Verdict
from .analysis.diagnosis.consequences import judge_exclusions, judge_findings, ranked
from .analysis.diagnosis.findings import EXCLUDED, REMAINS
from .analysis.diagnosis.remedies import Policy, Remedied
from .analysis.estimates import estimates
from .analysis.held import check_held
from .analysis.judging.flat_earth import judge_flat_earth
from .analysis.judging.height_lines import judge_lines, line_warnings
from .analysis.judging.levelling_lines import overall_k
from .analysis.judging.receivers import judge_receivers, unchecked_receivers
from .analysis.judging.verdicts import judge
from .analysis.judging.warnings import result_warnings
from .analysis.optimism import judge_optimism
from .analysis.reliability import Reliability, reliability
from .analysis.results import AdjustedObservations, Adjustment
from .analysis.robust import down_weighted, judge_robust
from .analysis.screening import screen
from .analysis.snooping import Snooping, inseparable_suspects, snoop
from .analysis.tabulate import tabulate_observations, tabulate_points
from .analysis.variance import VarianceGroup, reweight, squares
from .input.indexed import PLANE, IndexedNetwork
from .input.indexing import index_network
from .input.settings import Settings
from .input.tables import Network, Observations
from .input.trigonometric import with_heights_meaned
from .input.validation import RowError
from .model.kinds import BASELINE, DISTANCE
from .solve.datum import check_parts_are_anchored
from .solve.solver import Solution

_MOST_TURNS = 5


def adjust(
    network: Network, settings: Settings | None = None, progress: Progress = SILENT
) -> Adjustment:
    """Adjust a levelling, plane, 3D or GNSS network by least squares, and analyse it."""
    return adjust_with(network, settings or Settings(), Policy(), progress)


def adjust_with(
    network: Network, settings: Settings, policy: Policy, progress: Progress
) -> Adjustment:
    network = with_heights_meaned(network, settings)
    if not (lines := network.height_lines):
        return _adjusted(network, settings, policy, progress)
    try:
        result = _adjusted(network, settings, policy, progress)
    except RowError as error:
        if error.table is not Observations:
            raise
        # Its row is no longer the user's, but the text names it by its id.
        raise InputError(error.args[0], error.ids) from error
    # A correction must name the user's own rows.
    findings = tuple(
        replace(one, correction=None) if lines.ways.keys() & one.obs_ids else one
        for one in result.findings
    )
    return replace(
        result,
        findings=findings,
        reduced=settings.ground is not None,
        verdicts=(*result.verdicts, *judge_lines(lines, settings)),
        warnings=(*line_warnings(lines), *result.warnings),
    )


def _adjusted(
    network: Network, settings: Settings, policy: Policy, progress: Progress
) -> Adjustment:
    indexed = index_network(network, settings, progress=progress)
    check_parts_are_anchored(indexed, indexed.observations.enabled)
    warnings, ground = list(indexed.warnings), settings.ground
    if ground is not None and ground.local_level is None and not _is_on_the_map(indexed):
        settings = replace(settings, ground=None, on_ground=True)
        warnings.append(
            tr("No point has coordinates, so nothing is reduced and the frame is local.")
        )

    progress.step(0.05)
    screened = screen(network, indexed, settings, policy, progress.part(0.05, 0.55))
    start, remedied, tests = screened.start, screened.remedied, screened.tests
    solution, snooping, findings = remedied.solution, remedied.snooping, remedied.findings
    snoops = settings.snooping and policy.doubtful and remedied.is_clean and not settings.robust
    premises = []
    if screened.optimism:
        snoops = False
        premises.append(judge_optimism(screened.optimism, network, settings))
    if settings.on_ground and settings.ground is None:
        premises += judge_flat_earth(solution, network)
    groups: tuple[VarianceGroup, ...] = ()
    settled = True
    # Blunders inflate the variances, and wrong variances mislead the snooping: they take turns.
    for turn in range(_MOST_TURNS):
        before = set(snooping.excluded)
        if settings.reweighting != "none":
            solution, groups, settled = reweight(solution, settings, progress.part(0.6, 0.6))
            tests = None
        if snoops and (not groups or turn < _MOST_TURNS - 1):
            share = progress.part(0.6, 0.6 if groups else 0.9)
            solution, tests = snoop(solution, snooping, settings, share, tests=tests)
        if not groups or before == set(snooping.excluded):
            break
    warnings += start.warnings
    if not settled:
        warnings.append(
            tr("The variance components did not settle; a group may have too little redundancy.")
        )
    if settings.robust:
        result = _robust_view(
            solution, remedied, settings, warnings, groups, progress.part(0.9, 0.9)
        )
        return _with_premises(result, premises)
    tests = tests or reliability(solution, progress)
    progress.step(0.9)
    result = conclude(solution, tests, snooping, settings, warnings, groups)
    determined = start.best.problem.equations.observed
    exclusions = judge_exclusions(solution, tests, snooping, settings.exclusion_limit, determined)
    verdicts = (*result.verdicts, *exclusions, judge_findings(findings))
    return _with_premises(replace(result, verdicts=verdicts, findings=ranked(findings)), premises)


def _with_premises(result: Adjustment, premises: list[Verdict]) -> Adjustment:
    """Their verdicts come straight after u0's, since they explain it."""
    first, *rest = result.verdicts
    return replace(result, verdicts=(first, *premises, *rest), premises=tuple(premises))


def _robust_view(
    solution: Solution,
    remedied: Remedied,
    settings: Settings,
    warnings: list[str],
    groups: tuple[VarianceGroup, ...],
    progress: Progress,
) -> Adjustment:
    """The mistakes are back in, and so still to be dealt with."""
    suspects = np.array(list(remedied.snooping.excluded), dtype=np.intp)
    solution, factors = down_weighted(solution, suspects, settings, progress)
    active, record = solution.problem.equations.active, remedied.snooping
    record = replace(record, excluded={r: w for r, w in record.excluded.items() if not active[r]})
    result = conclude(solution, reliability(solution, progress), record, settings, warnings, groups)
    observations, lowered = result.observations, active & (factors > 1)
    notes = observations.note.copy()
    notes[lowered] = [tr("weight × {share:.2g}", share=one**-2) for one in factors[lowered]]
    observations = replace(
        observations,
        u=observations.u / factors,
        w=np.where(lowered, observations.w * factors, observations.w),
        w_baseline=np.where(lowered, observations.w_baseline * factors, observations.w_baseline),
        status=np.where(lowered, "flagged", observations.status),
        note=notes,
    )
    findings = [
        replace(f, status=REMAINS) if f.status == EXCLUDED else f for f in remedied.findings
    ]
    count = int((lowered & observations.leads).sum())
    verdicts = (*result.verdicts, judge_robust(count), judge_findings(findings))
    return replace(result, observations=observations, verdicts=verdicts, findings=ranked(findings))


def conclude(
    solution: Solution,
    tests: Reliability,
    snooping: Snooping,
    settings: Settings,
    warnings: list[str],
    groups: tuple[VarianceGroup, ...] = (),
    measured: bool = True,
) -> Adjustment:
    """A planned network is not `measured`, and has no u0."""
    problem = solution.problem
    network = problem.equations.network
    check_held(solution, tests)
    _check_arithmetic(solution, tests)
    suspects = [sorted([row, *twins]) for row, twins in snooping.twins.items()]
    suspects += inseparable_suspects(solution, tests)
    suspects = [list(g) for g in dict.fromkeys(tuple(network.whole_baselines(g)) for g in suspects)]
    suspects = [
        group for group in suspects if len(group) > (3 if network.is_baseline[group].all() else 1)
    ]
    u0 = None
    if measured and solution.dof > 0:
        u0 = float(np.sqrt(max(squares(solution).sum(), 0.0) / solution.dof))
    points = tabulate_points(solution, u0)
    unchecked = unchecked_receivers(solution)
    observations = tabulate_observations(solution, tests, snooping, suspects, unchecked)
    warnings = warnings + result_warnings(solution, points)
    if snooping.gave_up:
        warnings.append(tr("Data snooping stopped early: its next adjustment did not converge."))
    if suspects:
        named = listed((tr("[{names}]", names=network.describe(group)) for group in suspects), 5)
        warnings.append(
            tr("The tests cannot tell apart the suspects within each group: {named}.", named=named)
        )
    k = overall_k(solution)
    shares = problem.equations.shares[network.is_baseline[problem.equations.rows]]
    result = Adjustment(
        points=points,
        observations=observations,
        settings=settings,
        u0=u0,
        dof=solution.dof,
        k=k,
        unknowns=problem.equations.size,
        defect=len(problem.datum.pins),
        iterations=solution.iterations,
        reduced=problem.ground is not None,
        local_uncertainty=_local_uncertainty(observations, k),
        suspects=tuple(tuple(observations.obs_id[group]) for group in suspects),
        variance_groups=groups,
        trivial_ratio=1 / float(shares.mean()) if len(shares) else 1.0,
        verdicts=(),
        warnings=tuple(warnings),
        _solution=solution,
        parameters=estimates(solution, u0),
    )
    return replace(result, verdicts=(*judge(result), *judge_receivers(solution, unchecked)))


def _is_on_the_map(network: IndexedNetwork) -> bool:
    enabled = network.observations.enabled
    in_plane = network.observed(enabled)[:, PLANE]
    placed = (
        np.isfinite(network.given[in_plane, 0]).any() or network.of_type("north")[enabled].any()
    )
    return bool(placed or not in_plane.any())


def _check_arithmetic(solution: Solution, tests: Reliability) -> None:
    """The redundancy numbers must sum to the degrees of freedom; if not, digits were lost."""
    if not abs(tests.k.sum() - solution.spare_rows) < 0.05 + 1e-5 * solution.spare_rows:
        rows, u = solution.problem.equations.rows, solution.problem.u
        network = solution.problem.equations.network
        tightest = rows[np.argsort(u[rows])[:3]]
        raise StomnatError(
            tr(
                "The uncertainties differ too much, or the geometry is too weak, to compute "
                "reliably. The smallest uncertainties are those of {names}.",
                names=network.describe(tightest),
            ),
            network.observations.obs_id[tightest],
        )


def _local_uncertainty(observations: AdjustedObservations, k: float) -> float | None:
    """HMK-TR 2018:3 (6.11), with the distances' mean u standing for that of the mean side."""
    sides = observations.measuring(DISTANCE, BASELINE)
    u = observations.u[sides & (observations.status != "excluded") & (observations.u > 0)]
    return float(u.mean() * np.sqrt(1 - k)) if len(u) else None
