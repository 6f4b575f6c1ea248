"""Everything about a network that needs no measured value."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ....messages import tr
from ....progress import SILENT, Progress
from ....verdict import FAILED, WARNING, Verdict
from ...adjustment import conclude
from ...analysis.judging.receivers import judge_receivers, unchecked_receivers
from ...analysis.reliability import Reliability, own_k, reliability
from ...analysis.results import Adjustment
from ...analysis.snooping import Snooping
from ...input.settings import Settings
from ...input.tables import Network, Observations
from ...model.kinds import BASELINE
from ...solve.solver import Solution
from ...solve.weights import HELD
from .criteria import judge_design, weak_points
from .planned import solve_plan
from .proposals import propose


@dataclass(frozen=True, eq=False)
class Simulation:
    """`plan` is an adjustment with a priori uncertainties, and with no u0, v or w.

    `weakness` has a text for each point. `weakest_k_after` is the smallest k with the `proposals`.
    """

    plan: Adjustment
    verdicts: tuple[Verdict, ...]
    weakness: np.ndarray
    proposals: Observations
    weakest_k: float
    weakest_k_after: float


def simulate(
    network: Network,
    settings: Settings | None = None,
    progress: Progress = SILENT,
    *,
    target_k: float = 0.5,
    most_proposals: int = 20,
    reach: float | None = None,
) -> Simulation:
    """`reach` is the longest sight to propose; by default twice the median of the planned ones.

    Baselines need no values, and are weighted by the standard model. Their three rows are north,
    east and up.
    """
    settings = replace(
        settings or Settings(), ground=None, snooping=False, reweighting="none", estimate=()
    )
    solution = solve_plan(network, settings, progress)
    progress.step(0.3)
    tests = reliability(solution, progress)
    warnings = list(solution.problem.equations.network.warnings)
    plan = conclude(solution, tests, Snooping(), settings, warnings, measured=False)
    nothing = np.full(len(plan.observations), np.nan)
    blank = dict.fromkeys(("adjusted", "v", "w", "w_baseline", "error"), nothing)
    plan = replace(plan, observations=replace(plan.observations, **blank))
    verdicts = _judged(plan, target_k)

    progress.step(0.5)
    before = after = _k_to_raise(solution, tests)
    proposals = propose(solution, before, settings, target_k, reach, most_proposals, progress)
    if len(proposals):
        progress.step(0.8)
        extended = replace(network, observations=network.observations.joined(proposals))
        improved = solve_plan(extended, settings, progress)
        after = _k_to_raise(improved, reliability(improved, progress))
    flat, outside = weak_points(plan)
    words = np.array(
        [
            "",
            tr("flat ellipse"),
            tr("outside the control"),
            tr("flat ellipse, outside the control"),
        ],
        dtype=object,
    )
    weakest, weakest_after = float(before.min()), float(after.min())
    return Simulation(
        replace(plan, verdicts=verdicts),
        verdicts,
        words[flat + 2 * outside],
        proposals,
        weakest,
        weakest_after,
    )


def _k_to_raise(solution: Solution, tests: Reliability) -> np.ndarray:
    """Nothing can check what is held exactly."""
    equations = solution.problem.equations
    return np.where(equations.network.held[equations.rows], 1.0, own_k(solution, tests))


def _judged(plan: Adjustment, target_k: float) -> tuple[Verdict, ...]:
    """HMK's limits for MUF and YT suit the test of one value, so a baseline is held to its k.

    Even HMK's own session plans have baselines with a low k, so that is only a warning.
    """
    observations = plan.observations
    is_vector, is_held = observations.measuring(BASELINE), observations.u == 0
    single = replace(
        observations,
        muf=np.where(is_vector, 0.0, observations.muf),
        yt=np.where(is_vector, 0.0, observations.yt),
        status=np.where(is_held & ~is_held.all(), "excluded", observations.status),
        u=np.where(is_held, HELD, observations.u),
    )
    verdicts = judge_design(replace(plan, observations=single), target_k)
    if is_vector.all():
        verdicts = tuple(
            replace(one, outcome=WARNING)
            if one.check == "k of each observation" and one.outcome == FAILED
            else one
            for one in verdicts
            if one.check not in ("MUF", "YT")
        )
    return (*verdicts, *judge_receivers(plan._solution, unchecked_receivers(plan._solution)))
