"""How observations that are not in the adjustment agree with its result."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ..input.tables import FIXED
from ..model.ground import make_scene
from ..solve.solver import Solution
from ..solve.weights import covariance_matrix
from .reliability import propagate


def computable(solution: Solution) -> np.ndarray:
    """The rows of the survey whose value follows from the solution."""
    equations = solution.problem.equations
    survey = equations.survey
    held = equations.observed | ((survey.roles == FIXED) & np.isfinite(survey.given[:, [0, 2]]))
    oriented = (survey.circle < 0) | (equations.circle_columns[survey.circle] >= 0)
    return ~survey.depending_on(~held) & oriented


def misclosures(solution: Solution, rows: np.ndarray) -> tuple[np.ndarray, sparse.csr_matrix]:
    """Computed minus observed for these `computable` rows, and their design matrix."""
    scene = make_scene(solution.coordinates, solution.problem.ground)
    linear = solution.problem.equations.linearise(scene, solution.orientations, rows)
    return linear.misfit, linear.design


def prediction_errors(solution: Solution, rows: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The misclosures less what correlated active observations explain, and their covariance.

    Each over its standard uncertainty is the w that the row would get if it were put back.
    """
    problem = solution.problem
    misfit, design = misclosures(solution, rows)
    covariance = covariance_matrix(problem.equations.survey, np.nan_to_num(problem.u))[rows]
    shared = covariance[:, problem.equations.rows]
    gain = shared @ problem.weights
    design = (design - gain @ solution.design).tocsr()
    own = (covariance[:, rows] - gain @ shared.T).toarray()
    return misfit - gain @ solution.residuals, own + propagate(solution, design, design)
