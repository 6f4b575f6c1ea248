"""Everything about a network that needs no measured value."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ....errors import InputError
from ....messages import tr
from ....progress import SILENT, Progress
from ....verdict import Verdict
from ...adjustment import conclude
from ...analysis.reliability import reliability
from ...analysis.results import Adjustment
from ...analysis.snooping import Snooping
from ...input.settings import Settings
from ...input.tables import Network, Observations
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
    """`reach` is the longest sight to propose; by default twice the median of the planned ones."""
    if len(network.baselines):
        raise InputError(
            tr("Plan baselines as delta_north, delta_east and height_difference, with u.")
        )
    settings = replace(
        settings or Settings(), ground=None, snooping=False, reweighting="none", estimate=()
    )
    solution = solve_plan(network, settings, progress)
    progress.step(0.3)
    tests = reliability(solution, progress)
    warnings = list(solution.problem.equations.network.warnings)
    plan = conclude(solution, tests, Snooping(), settings, warnings, measured=False)
    nothing = np.full(len(plan.observations), np.nan)
    blank = dict.fromkeys(("adjusted", "v", "w", "error"), nothing)
    plan = replace(plan, observations=replace(plan.observations, **blank))
    verdicts = judge_design(plan, target_k)

    progress.step(0.5)
    proposals = propose(solution, tests.k, settings, target_k, reach, most_proposals, progress)
    after = tests.k
    if len(proposals):
        progress.step(0.8)
        extended = replace(network, observations=network.observations.joined(proposals))
        after = reliability(solve_plan(extended, settings, progress), progress).k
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
    weakest, weakest_after = float(tests.k.min()), float(after.min())
    return Simulation(
        replace(plan, verdicts=verdicts),
        verdicts,
        words[flat + 2 * outside],
        proposals,
        weakest,
        weakest_after,
    )


def sessions_needed(points: int, receivers: int) -> int:
    """GNSS observing sessions for a network of quadrilaterals (HMK-TR 2018:3, chapter 11)."""
    if receivers < 2:
        raise InputError(tr("A baseline needs at least two receivers."))
    return math.ceil(2 * (points - math.sqrt(points)) / (receivers - 1))
