"""The search for mistakes, made with uncertainties that can be believed.

Too optimistic baselines are rescaled for it, and what is held exactly gets some slack. The
solution that comes out has the given uncertainties again.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...progress import Progress
from ..input.indexed import IndexedNetwork
from ..input.settings import Settings
from ..input.tables import Network
from ..solve.misreadings import no_fit
from ..solve.problem import solve
from ..solve.solver import Solution
from ..solve.start import Start, first_solution
from .diagnosis.diagnose import diagnose
from .diagnosis.remedies import Policy, Remedied, apply_remedies
from .held import sparing_held
from .optimism import CERTAIN, Scatter, find_optimism
from .reliability import SLACK, Reliability


@dataclass(frozen=True, eq=False)
class Screened:
    """`tests` are the solution's, if they are made. `optimism` is one that no setting mends."""

    start: Start
    remedied: Remedied
    tests: Reliability | None
    optimism: Scatter | None


def screen(
    network: Network,
    indexed: IndexedNetwork,
    settings: Settings,
    policy: Policy,
    progress: Progress,
) -> Screened:
    quiet = progress.part(1.0, 1.0)
    trial = replace(indexed, u_scale=np.where(indexed.held, SLACK, 1.0))
    start = first_solution(trial, settings, progress.part(0.0, 0.9))
    if optimism := find_optimism(network, start.best, settings, quiet):
        trial = replace(trial, u_scale=np.where(trial.is_baseline, optimism.factor, trial.u_scale))
        start = replace(start, best=_rescaled(start.best, trial.u_scale, settings, quiet))
    alone = indexed.is_baseline[indexed.observations.enabled].all()
    if settings.reweighting == "groups" or (settings.reweighting == "u0" and alone):
        optimism = None
    elif optimism:
        settings = replace(settings, exclusion_limit=max(settings.exclusion_limit, CERTAIN))
    diagnosis = sparing_held(diagnose(trial, start, settings, quiet), indexed)
    remedied = apply_remedies(trial, start, diagnosis, settings, policy, quiet)
    solution = _rescaled(remedied.solution, indexed.u_scale, settings, quiet)
    tests = diagnosis.tests if solution is start.plain else None
    return Screened(start, replace(remedied, solution=solution), tests, optimism)


def _rescaled(
    solution: Solution, scale: np.ndarray, settings: Settings, progress: Progress
) -> Solution:
    """The solution may have further rows, for control points that it treats as observed."""
    equations = solution.problem.equations
    scale = np.append(scale, equations.network.u_scale[len(scale) :])
    if (scale == equations.network.u_scale).all():
        return solution
    network = replace(equations.network, u_scale=scale)
    run = solve(network, equations.active, solution.coordinates, settings, progress)
    if run.solution is None or not run.converged:
        raise no_fit(run)
    return run.solution
