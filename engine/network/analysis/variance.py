"""Variance components: how much larger or smaller each group's uncertainties really are."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...progress import Progress
from ..input.settings import Settings
from ..model.kinds import KINDS
from ..solve.problem import solve
from ..solve.solver import Solution
from .reliability import Reliability, reliability

# With less redundancy than this, the estimate says more about chance than about the group.
LEAST_REDUNDANCY = 3.0
_SETTLED = 0.002
_MOST_ITERATIONS = 40
_SMALLEST_FACTOR = 1e-3


@dataclass(frozen=True)
class VarianceGroup:
    """The group's uncertainties were multiplied by `factor`; None if it could not be estimated."""

    name: str
    count: int
    redundancy: float
    factor: float | None


def squares(solution: Solution) -> np.ndarray:
    """Each active row's part of vᵀPv."""
    return solution.residuals * (solution.problem.weights @ solution.residuals)


def redundancies(solution: Solution, tests: Reliability) -> np.ndarray:
    """Each active row's part of f. What a trivial baseline repeats is none of it."""
    return tests.k - (1 - solution.problem.equations.shares)


def reweight(
    solution: Solution, settings: Settings, progress: Progress
) -> tuple[Solution, tuple[VarianceGroup, ...], bool]:
    """Scale each group until its vᵀPv equals its share of the redundancy (Förstner's iteration).

    Also says whether the factors settled.
    """
    network = solution.problem.equations.network
    by_kind = [kind.group if settings.reweighting == "groups" else "all" for kind in KINDS]
    group_of = np.array(by_kind)[network.kind]
    group_of[network.held] = ""
    for iteration in range(_MOST_ITERATIONS):
        equations = solution.problem.equations
        k, shares = redundancies(solution, reliability(solution, progress)), squares(solution)
        scale = equations.network.u_scale.copy()
        groups = []
        for name in filter(None, dict.fromkeys(group_of[equations.rows].tolist())):
            members = group_of[equations.rows] == name
            redundancy, factor = float(k[members].sum()), float(scale[group_of == name][0])
            enough = redundancy >= (LEAST_REDUNDANCY if name != "all" else 0.5)
            if enough:
                step = np.sqrt(max(shares[members].sum(), 0.0) / redundancy)
                scale[group_of == name] = max(factor * step, _SMALLEST_FACTOR)
            found = factor if enough or factor != 1 else None
            groups.append(VarianceGroup(name, int(members.sum()), redundancy, found))
        settled = np.abs(scale / equations.network.u_scale - 1).max() < (
            _SETTLED if iteration else 1e-9
        )
        if settled or iteration == _MOST_ITERATIONS - 1:
            break
        scaled = replace(equations.network, u_scale=scale)
        again = solve(scaled, equations.active, solution.coordinates, settings, progress)
        if again.solution is None or not again.converged:
            break
        solution = again.solution
    return solution, tuple(groups), bool(settled)
