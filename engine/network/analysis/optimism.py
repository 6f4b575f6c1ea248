"""Whether the baselines' uncertainties are too small as a whole, as those from processing are.

Every baseline then looks wrong, so this must be known before any of them is accused.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import special

from ...messages import joined, numeral, tr
from ...progress import Progress
from ...verdict import FAILED, Verdict
from ..input.indexing import index_network
from ..input.settings import Settings
from ..input.tables import Network
from ..solve.solver import Solution
from ..solve.start import solution_if_any
from .diagnosis.hypothesis import RISK
from .diagnosis.search import explain
from .reliability import reliability
from .variance import redundancies, squares

OPTIMISTIC = tr("The baselines' uncertainties are too small")
# Until the weights are mended, a mistake is excluded only if it is this large on rescaled ones.
CERTAIN = 10.0
_LEAST_FACTOR = 1.3
_LEAST_REDUNDANCY = 5.0
# Beyond this redundancy, a few mistakes cannot pass for the rule.
_AMPLE = 3000.0
# A baseline whose squares are this many times the mean is a mistake, and has no say.
_OUTLYING = 12.0


@dataclass(frozen=True)
class Scatter:
    """The baselines scatter `factor` times as much as they should, by this much `redundancy`."""

    factor: float
    redundancy: float

    @property
    def limit(self) -> float:
        dof = max(self.redundancy, 1.0)
        return max(_LEAST_FACTOR, float(np.sqrt(special.chdtri(dof, RISK) / dof)))

    @property
    def is_too_large(self) -> bool:
        return self.redundancy >= _LEAST_REDUNDANCY and self.factor > self.limit


def find_optimism(
    network: Network, first: Solution, settings: Settings, progress: Progress
) -> Scatter | None:
    """In the free network and without its mistakes, so that neither control points nor blunders
    are taken for it. `first` is the network's first solution.
    """
    if not len(network.baselines) or not _scatter(first, progress).is_too_large:
        return None
    solution = first if settings.free else _freed(network, first, settings, progress)
    scatter = _scatter(solution, progress)
    if scatter.redundancy < _LEAST_REDUNDANCY:
        # Only the control points check the baselines.
        solution, scatter = first, _scatter(first, progress)
    if scatter.is_too_large and scatter.redundancy < _AMPLE:
        scatter = _scatter(_without_mistakes(solution, settings, progress), progress)
    return scatter if scatter.is_too_large else None


def judge_optimism(scatter: Scatter, network: Network, settings: Settings) -> Verdict:
    remedy = tr("Set 'Weights' to rescale them group by group.")
    if np.isfinite(network.baselines.cxx).any() and not settings.add_centring:
        remedy = tr(
            "That is usual for covariances from baseline processing. Add centring and antenna "
            "height to them, set 'Weights' to rescale them group by group, or use the standard "
            "model."
        )
    problem = tr(
        "The baselines scatter {factor:.1f} times as much as their uncertainties allow, so sound "
        "ones look wrong, and only unmistakable errors can be excluded.",
        factor=scatter.factor,
    )
    return Verdict(
        OPTIMISTIC,
        FAILED,
        joined(" ", ["×", numeral(scatter.factor, ".1f")]),
        tr("at most {limit:.1f}", limit=scatter.limit),
        joined(" ", [problem, remedy]),
    )


def _freed(network: Network, first: Solution, settings: Settings, progress: Progress) -> Solution:
    equations, free = first.problem.equations, index_network(network, replace(settings, free=True))
    own = slice(len(free.kind))
    free = replace(free, given=first.coordinates, u_scale=equations.network.u_scale[own])
    return (
        solution_if_any(free, equations.active[own], first.coordinates, settings, progress) or first
    )


def _without_mistakes(solution: Solution, settings: Settings, progress: Progress) -> Solution:
    basis, found = explain(solution, reliability(solution, progress), settings, progress)
    if found is None:
        return solution
    active = basis.tested.copy()
    for one in (found.comparison.hypotheses[member] for member in found.choice):
        if not one.unknown:
            active[one.rows] = False
    network = basis.network
    # The search may have rescaled the uncertainties, and it is the given ones that are judged.
    given = replace(network, u_scale=np.where(network.is_baseline, 1.0, network.u_scale))
    return solution_if_any(given, active, found.coordinates, settings, progress) or solution


def _scatter(solution: Solution, progress: Progress) -> Scatter:
    tests = reliability(solution, progress)
    parts, k = (
        values[tests.triples].sum(axis=1)
        for values in (squares(solution), redundancies(solution, tests))
    )
    # By the k that counts trivial baselines, since a misclosure within a session is no outlier.
    sizes = parts / np.maximum(tests.k[tests.triples].sum(axis=1), 0.3)
    kept = np.ones(len(parts), dtype=bool)
    while True:
        redundancy = float(k[kept].sum())
        variance = max(float(parts[kept].sum()), 0.0) / max(redundancy, 1e-9)
        if not (outlying := kept & (sizes > _OUTLYING * variance)).any():
            return Scatter(variance**0.5, redundancy)
        kept &= ~outlying
