"""How observations that are not in the adjustment agree with its result."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ..input.tables import FIXED
from ..model.ground import make_frame
from ..solve.solver import Solution
from ..solve.weights import covariance_matrix
from .reliability import propagate


def computable(solution: Solution) -> np.ndarray:
    """The rows of the network whose value follows from the solution."""
    equations = solution.problem.equations
    network = equations.network
    held = equations.observed | ((network.roles == FIXED) & np.isfinite(network.given[:, [0, 2]]))
    known = ~network.depending_on(~held)
    for block in network.parameters.blocks:
        if not block.unknown.choice:
            known &= (block.of_row < 0) | (equations.parameter_columns[block.of_row] >= 0)
    return known


def misclosures(solution: Solution, rows: np.ndarray) -> tuple[np.ndarray, sparse.csr_matrix]:
    """Computed minus observed for these `computable` rows, and their design matrix."""
    frame = make_frame(solution.coordinates, solution.problem.ground)
    linear = solution.problem.equations.linearise(frame, solution.parameters, rows)
    return linear.misfit, linear.design


def prediction_errors(solution: Solution, rows: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The misclosures less what correlated active observations explain, and their covariance.

    Each over its standard uncertainty is the w that the row would get if it were put back.
    """
    problem = solution.problem
    misfit, design = misclosures(solution, rows)
    covariance = covariance_matrix(problem.equations.network, np.nan_to_num(problem.u))[rows]
    shared = covariance[:, problem.equations.rows]
    gain = shared @ problem.weights
    design = (design - gain @ solution.design).tocsr()
    own = (covariance[:, rows] - gain @ shared.T).toarray()
    return misfit - gain @ solution.residuals, own + propagate(solution, design, design)
