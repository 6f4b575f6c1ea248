"""Robust estimation: nothing is excluded, but an observation loses weight as its residual grows.

The weight function redescends, so that a gross error keeps no pull at all. Such a function needs a
start that the errors have not bent, and gets the solution without the mistakes that were found.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...messages import tr
from ...progress import Progress
from ...verdict import WARNING, Verdict
from ..input.settings import Settings
from ..solve.problem import solve
from ..solve.solver import Solution
from .misclosures import computable, misclosures
from .reliability import reliability

# Up to this |w| an observation keeps its weight; beyond it, the weight falls as the fourth power.
FULL_WEIGHT = 2.5
_LEAST_K = 0.05
_SETTLED = 0.02
_MOST_ITERATIONS = 20


def down_weighted(
    solution: Solution, suspects: np.ndarray, settings: Settings, progress: Progress
) -> tuple[Solution, np.ndarray]:
    """With the `suspects` back in. Also gives the factor on each row's u."""
    network, u = solution.problem.equations.network, solution.problem.u
    suspects = suspects[computable(solution)[suspects]]
    active = solution.problem.equations.active.copy()
    active[suspects] = True
    size, factors = np.zeros(len(u)), np.ones(len(u))
    size[suspects] = np.abs(misclosures(solution, suspects)[0]) / u[suspects]
    for _ in range(_MOST_ITERATIONS):
        rows, k = solution.problem.equations.rows, reliability(solution, progress).k
        size[rows] = np.abs(solution.residuals) / u[rows] / np.sqrt(np.clip(k, _LEAST_K, 1))
        size[network.triples] = size[network.triples].max(axis=1, keepdims=True)
        wanted = np.maximum(size / FULL_WEIGHT, 1.0) ** 2
        if np.abs(wanted / factors - 1).max() < _SETTLED and len(rows) == active.sum():
            break
        scaled = replace(network, u_scale=network.u_scale * wanted)
        run = solve(scaled, active, solution.coordinates, settings, progress)
        if run.solution is None or not run.converged:
            break
        solution, factors[:] = run.solution, wanted
    return solution, factors


def judge_robust(lowered: int) -> Verdict:
    return Verdict(
        tr("Robust estimation"),
        WARNING,
        tr("{count} with less weight", count=lowered),
        tr("for looking only"),
        tr("Its uncertainties and tests do not hold. Deliver a least-squares adjustment."),
    )
