"""One try at a solution from given start coordinates: leave out what is loose, and iterate."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...errors import InputError, listed
from ...messages import tr
from ...progress import Progress
from ..input.indexed import PLANE, IndexedNetwork
from ..input.parameters import NO_POINT
from ..input.settings import Settings
from ..input.tables import FIXED
from ..model.ground import Ground, GroundFrame
from ..model.kinds import NEEDS
from .datum import LOOSE, Datum, analyse_datum
from .equations import Equations
from .estimable import undetermined_parameters
from .solver import Problem, Solution, iterate
from .weights import uncertainties, weight_matrix

# Above this u0, something is wrong beyond optimistic weights.
BAD_FIT = 20.0
# Where a point's loci only touch, the iteration never settles. This finds such points.
_NEARLY_LOOSE = 0.03
_LARGEST_SCALE_ERROR = 0.01


@dataclass(frozen=True, eq=False)
class SolverRun:
    """`solution` is None if the iteration ran away. `problem` holds the observations in use."""

    problem: Problem
    start: np.ndarray
    solution: Solution | None

    @property
    def converged(self) -> bool:
        return self.solution is not None and self.solution.converged

    @property
    def fit(self) -> float:
        """u0, or infinity if the iteration did not converge."""
        if self.solution is None or not self.solution.converged:
            return np.inf
        return self.solution.u0 or 0.0


def solve(
    network: IndexedNetwork,
    active: np.ndarray,
    start: np.ndarray,
    settings: Settings,
    progress: Progress,
) -> SolverRun:
    problem = build_problem(network, active, start, settings, progress)
    solution = iterate(problem, start, progress)
    if solution is not None and not solution.converged and (solution.u0 or 0.0) < BAD_FIT:
        equations, last = problem.equations, solution.coordinates
        plain = _without_shared(network, equations.active)
        loose = analyse_datum(plain, plain.structure(last, progress), last, progress, _NEARLY_LOOSE)
        if not isinstance(loose, Datum):
            rest = equations.active & ~network.depending_on(loose)
            problem = build_problem(network, rest, start, settings, progress)
            solution = iterate(problem, start, progress)
    if solution is not None and solution.converged:
        # Modelled uncertainties depend on the sights' lengths, so on the start coordinates.
        rows, active = problem.equations.rows, problem.equations.active
        u = uncertainties(network, solution.coordinates, settings.instrument, active)
        if np.abs(u[rows] / problem.u[rows] - 1).max() > 1e-3:
            problem = replace(problem, u=u, weights=weight_matrix(network, u, rows))
            solution = iterate(problem, solution.coordinates, progress)
    return SolverRun(problem, start, solution)


def build_problem(
    network: IndexedNetwork,
    active: np.ndarray,
    start: np.ndarray,
    settings: Settings,
    progress: Progress,
) -> Problem:
    """The problem of the `active` observations, less those of points that they do not determine."""
    wanted = network.observed(active)
    loose = wanted & np.isnan(start[:, [0, 2]])
    while True:
        active = active & ~network.depending_on(loose)
        equations = _without_shared(network, active)
        if not active.any() or (equations.coordinate_count == 0 and loose.any()):
            names = network.point_names(
                (wanted & ~equations.observed & (network.roles != FIXED)).any(axis=1)
            )
            raise InputError(
                tr(
                    "The observations determine none of the new points: {names}. They need more "
                    "observations, or approximate coordinates if two positions fit.",
                    names=listed(names),
                ),
                names,
            )
        structure = equations.structure(start, progress)
        datum = analyse_datum(equations, structure, start, progress, LOOSE)
        if isinstance(datum, Datum):
            break
        loose = datum
    ground = settings.ground if NEEDS[network.kind[active], PLANE].any() else None
    if ground is not None:
        _check_ground(equations, start, ground)
    u = uncertainties(network, start, settings.instrument, active)
    weights = weight_matrix(network, u, equations.rows)
    problem = Problem(equations, structure, datum, u, weights, ground)
    wanted_equations = Equations(network, active) if network.estimate else equations
    if not len(wanted_equations.shared_parameters):
        return problem
    equations = Equations(
        network, active, undetermined_parameters(problem, wanted_equations, start, progress)
    )
    # The datum concerns the coordinates, whose columns come first.
    carrying = np.zeros(equations.size, dtype=bool)
    carrying[np.flatnonzero(datum.carrying)] = True
    structure = equations.structure(start, progress)
    return Problem(equations, structure, Datum(datum.pins, carrying), u, weights, ground)


def _without_shared(network: IndexedNetwork, active: np.ndarray) -> Equations:
    return Equations(network, active, np.flatnonzero(network.parameters.owner == NO_POINT))


def _check_ground(equations: Equations, coordinates: np.ndarray, ground: Ground) -> None:
    points = np.flatnonzero(equations.observed[:, PLANE])
    frame = GroundFrame(coordinates[points], ground)
    axes = np.nan_to_num(frame.grid_axes)
    scales = np.linalg.svd(axes, compute_uv=False)
    distorted = (np.abs(scales - 1) > _LARGEST_SCALE_ERROR).any(axis=1) | (np.linalg.det(axes) < 0)
    if distorted.any():
        names = equations.network.point_names(points[distorted])
        raise InputError(
            tr(
                "The map projection is mirrored, or its scale is off by more than 1 %, at "
                "{names}. Check the CRS and that north and east are not swapped, or switch off "
                "the reductions.",
                names=listed(names),
            ),
            names,
        )
    if np.isnan(frame.geoid).any():
        names = equations.network.point_names(points[np.isnan(frame.geoid)])
        raise InputError(tr("The geoid model has no value at {names}.", names=listed(names)), names)
