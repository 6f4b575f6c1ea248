"""The few extra observations that do most for the weakest ones.

A new observation c raises another's k by p·(a·Q·a_cᵀ)² / (u_c² + a_c·Q·a_cᵀ). The one that lowers
the squared shortfall from the target most is taken, Q is updated, and so on.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import sparse
from scipy.spatial import cKDTree

from ....progress import Progress
from ...analysis.reliability import propagate
from ...input.indexing import index_network
from ...input.settings import Settings
from ...input.tables import FIXED, NEW, Network, Observations
from ...model.frame import Frame
from ...model.kinds import KINDS, NEEDS
from ...solve.equations import Equations
from ...solve.solver import Solution
from ...solve.weights import uncertainties

_PROPOSED_TYPES = ("direction", "distance", "slope_distance", "zenith", "height_difference")
_MOST_WEAK = 500
_MOST_CANDIDATES = 1500
_NEIGHBOURS = 10


def propose(
    solution: Solution,
    k: np.ndarray,
    settings: Settings,
    target: float,
    reach: float | None,
    most: int,
    progress: Progress,
) -> Observations:
    """At most `most` observations along new sights no longer than `reach`, the best first."""
    weak = np.argsort(k, kind="stable")[: min(np.count_nonzero(k < target - 1e-9), _MOST_WEAK)]
    candidates = _candidates(solution, solution.problem.equations.rows[weak], reach)
    if not len(candidates) or most < 1:
        return Observations()
    design, u = _equations(solution, candidates, settings)
    own_u = solution.problem.u[solution.problem.equations.rows[weak]]
    rows = sparse.diags(1 / np.concatenate([own_u, u])) @ sparse.vstack(
        [solution.design[weak], design]
    )
    rows = rows.tocsr()
    # Covariances of the adjusted values in units of each u: the weak rows, then the candidates.
    covariance = propagate(solution, rows, rows[len(weak) :])
    redundancy = np.concatenate([k[weak], np.zeros(len(u))])
    counted = np.arange(len(redundancy)) < len(weak)
    chosen: list[int] = []
    while len(chosen) < most:
        progress.check()
        own_k = 1 / (1 + covariance[len(weak) :].diagonal())
        now = redundancy[counted]
        after = now[:, None] + covariance[counted] ** 2 * own_k
        shortfall = (np.maximum(target - after, 0) ** 2).sum(axis=0) + np.maximum(
            target - own_k, 0
        ) ** 2
        shortfall[chosen] = np.inf
        best = int(np.argmin(shortfall))
        if shortfall[best] > (np.maximum(target - now, 0) ** 2).sum() - 1e-9:
            break
        column = covariance[:, best].copy()
        redundancy += column**2 * own_k[best]
        redundancy[len(weak) + best], counted[len(weak) + best] = own_k[best], True
        covariance -= np.outer(column, column[len(weak) :]) * own_k[best]
        chosen.append(best)
    picked = candidates.take(np.array(chosen, dtype=np.intp))
    return replace(picked, obs_id=[f"proposal {number + 1}" for number in range(len(chosen))])


def _candidates(solution: Solution, weak_rows: np.ndarray, reach: float | None) -> Observations:
    """Observations of the types in use, from the weak ones' points to their neighbours.

    Repeats are not proposed, since they share their errors with the first.
    """
    equations = solution.problem.equations
    network, table = equations.network, equations.network.observations
    plane = solution.coordinates[:, :2]
    placed = np.flatnonzero(equations.observed.any(axis=1) & np.isfinite(plane[:, 0]))
    start, end, _ = network.ends[equations.rows].T
    lengths = np.hypot(*(plane[end] - plane[start]).T)
    if not (lengths > 0).any():
        return Observations()
    reach = reach or 2 * float(np.median(lengths[lengths > 0]))

    # A proposal is made like the last planned one of its type, at that station if there is one.
    pattern: dict[tuple[int, int], int] = {}
    taken = set()
    for row, kind, a, b in zip(
        equations.rows.tolist(), network.kind[equations.rows].tolist(), start.tolist(), end.tolist()
    ):
        if table.u[row] != 0:
            pattern[kind, -1] = pattern[kind, a] = row
        taken |= {(kind, a, b), (kind, b, a)} if not KINDS[kind].angular else {(kind, a, b)}
    kinds = [
        kind for kind, station in pattern if station < 0 and KINDS[kind].name in _PROPOSED_TYPES
    ]

    tree = cKDTree(plane[placed])
    rows: list[dict[str, object]] = []
    for point in dict.fromkeys(network.ends[weak_rows].ravel().tolist()):
        if len(rows) >= _MOST_CANDIDATES or np.isnan(plane[point, 0]):
            continue
        distances, found = tree.query(plane[point], _NEIGHBOURS + 1, distance_upper_bound=reach)
        for other in placed[found[np.isfinite(distances) & (distances > 0)]].tolist():
            for kind, (a, b) in (
                (kind, ends) for kind in kinds for ends in ((point, other), (other, point))
            ):
                no_station = KINDS[kind].angular and (kind, a) not in pattern
                if (
                    (kind, a, b) in taken
                    or no_station
                    or (NEEDS[kind] & ~equations.observed[[a, b]]).any()
                ):
                    continue
                taken |= {(kind, a, b), (kind, b, a)} if not KINDS[kind].angular else {(kind, a, b)}
                like = pattern.get((kind, a), pattern[kind, -1])
                row = {
                    name: getattr(table, name)[like] for name in ("type", "set_id", "n_sets", "u")
                }
                if KINDS[kind].name == "height_difference":
                    length = float(np.hypot(*(plane[b] - plane[a])))
                    row.update(
                        length=length, u=row["u"] * np.sqrt(length / _length_of(solution, like))
                    )
                rows.append({**row, "from_id": network.points.id[a], "to_id": network.points.id[b]})
    return Observations.from_rows(rows)


def _length_of(solution: Solution, row: int) -> float:
    network = solution.problem.equations.network
    start, end = solution.coordinates[network.ends[row, :2], :2]
    return float(np.fmax(np.fmax(network.observations.length[row], np.hypot(*(end - start))), 1.0))


def _equations(
    solution: Solution, candidates: Observations, settings: Settings
) -> tuple[sparse.csr_matrix, np.ndarray]:
    """The candidates' design matrix in the solution's unknowns, and their uncertainties."""
    equations = solution.problem.equations
    old = equations.network.observations
    names = [f"candidate {number}" for number in range(len(candidates))]
    # Only the unknowns of the old rows matter here, and a baseline's are those of its differences.
    old = replace(old, type=[KINDS[kind].name for kind in equations.network.flattened().kind])
    table = old.joined(replace(candidates, obs_id=names))
    # The weighted points' coordinates are among the old rows already.
    roles = np.where(equations.network.roles == FIXED, FIXED, NEW)
    points = replace(equations.network.points, role=roles[:, 0], h_role=roles[:, 1])
    network = index_network(
        Network(points, table), replace(settings, free=False), need_values=False
    )
    is_new = np.arange(len(table)) >= len(old)
    active = np.concatenate([equations.active, np.zeros(len(candidates), dtype=bool)])
    at_rest = np.zeros(len(network.parameters))
    linear = Equations(network, active).linearise(
        Frame(solution.coordinates), at_rest, np.flatnonzero(is_new)
    )
    return linear.design, uncertainties(network, solution.coordinates, settings.instrument, is_new)[
        is_new
    ]
