"""Which of the parameters that belong to no point the observations determine."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...progress import Progress
from ..model.frame import Frame
from .equations import Equations
from .solver import Cofactors, Problem

# With less of its weight left than this, what seems to determine a parameter is the difference
# between the map and the ground.
_LEAST_SHARE = 1e-7


def undetermined_parameters(
    problem: Problem, wanted: Equations, start: np.ndarray, progress: Progress
) -> list[int]:
    """`problem` is without the shared parameters, and `wanted` has them.

    They are taken in turn, so of two that stand in for each other the first is kept.
    """
    frame, parameters = Frame(start), wanted.shared_parameters
    # In a Cartesian frame the baselines lie along the map's axes, so they must be measured so too.
    network = wanted.network.with_baselines_on_map()
    full = Equations(network, wanted.active).linearise(frame).design
    own = wanted.parameter_columns[parameters]
    design, columns = full[:, np.delete(np.arange(wanted.size), own)], full[:, own]
    cofactors = Cofactors(problem.structure, design, problem.weights, problem.datum, progress)
    alone = (columns.T @ problem.weights @ columns).toarray()
    left = alone - cofactors.factor.inner(sparse.csc_matrix(cofactors.weighted_design.T @ columns))
    useless = np.array([network.parameters.unknown_of(one).useless_u for one in parameters])
    least = np.maximum(useless**-2.0, _LEAST_SHARE * alone.diagonal())
    undetermined = []
    for index, parameter in enumerate(parameters.tolist()):
        if left[index, index] > least[index]:
            left = left - np.outer(left[index], left[index]) / left[index, index]
        else:
            undetermined.append(parameter)
    return undetermined
