"""Least squares on all observations, from the given coordinates or from constructed ones."""

from __future__ import annotations

import numpy as np

from ...errors import InputError
from ...progress import Progress
from ..input.indexed import COMPONENT_OF_AXIS, IndexedNetwork
from ..input.settings import Settings
from ..input.tables import NEW
from .approximate import approximate_coordinates
from .problem import BAD_FIT, SolverRun, solve
from .solver import Solution
from .wild import typical_sight

# A point has moved far if it ends this share of a typical sight from where it was said to be.
_FAR = 0.2


def solve_plainly(
    network: IndexedNetwork,
    settings: Settings,
    progress: Progress,
    first: tuple[np.ndarray, list[str]] | None = None,
) -> tuple[SolverRun, list[str]]:
    """From the given coordinates; if that fits badly, without those of the new points.

    `first` is the first start with its warnings, if that is made already.
    """
    active = network.observations.enabled
    start, warnings = first or approximate_coordinates(network, active, network.given, progress)
    guessed = (network.observed(active) & (network.roles == NEW))[:, COMPONENT_OF_AXIS]
    guessed &= np.isfinite(network.given)
    if not guessed.any():
        return solve(network, active, start, settings, progress), warnings
    runs, failures = [], []
    for trust_given in (True, False):
        if not trust_given:
            known = np.where(guessed, np.nan, network.given)
            own = approximate_coordinates(network, active, known, progress)[0]
            start, progress = np.where(np.isnan(own), start, own), progress.part(1.0, 1.0)
        try:
            runs.append(solve(network, active, start, settings, progress))
        except InputError as error:
            failures.append(error)
            continue
        if runs[-1].fit <= BAD_FIT and uses(runs[-1]) == active.sum():
            break
    if not runs:
        raise failures[0]
    if not any(one.converged for one in runs):
        # Coordinates built from the observations show best which of them are wrong.
        return runs[-1], warnings
    return min(runs, key=lambda one: (not one.converged, -uses(one), round(one.fit, 3))), warnings


def uses(run: SolverRun) -> int:
    return len(run.problem.equations.rows)


def moved_far(solution: Solution) -> np.ndarray:
    equations, coordinates = solution.problem.equations, solution.coordinates
    typical = typical_sight(equations.network, equations.active, coordinates)
    off = np.hypot(*(coordinates - equations.network.given)[:, :2].T)
    return equations.adjusted[:, 0] & (off > _FAR * typical)
