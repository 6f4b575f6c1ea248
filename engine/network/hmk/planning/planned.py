"""The adjustment of a plan: the equations at the planned positions, with no misfit."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....errors import InputError, listed
from ....messages import tr
from ....progress import Progress
from ...input.indexed import PLANE, VERTICAL
from ...input.indexing import index_network
from ...input.settings import Settings
from ...input.tables import FIXED, WEIGHTED, Network
from ...model.frame import Frame
from ...solve.approximate import approximate_coordinates
from ...solve.datum import check_parts_are_anchored
from ...solve.problem import build_problem
from ...solve.solver import Cofactors, Solution


def solve_plan(network: Network, settings: Settings, progress: Progress) -> Solution:
    points = network.points
    # A plan needs no heights; where a control point has none, any will do.
    level = np.nanmean(points.h) if np.isfinite(points.h).any() else 0.0
    held = np.isin(np.where(points.h_role == "", points.role, points.h_role), [FIXED, WEIGHTED])
    points = replace(points, h=np.where(held & np.isnan(points.h), level, points.h))
    indexed = index_network(replace(network, points=points), settings, need_values=False)
    active = indexed.observations.enabled
    check_parts_are_anchored(indexed, active)
    observed = indexed.observed(active)

    coordinates = indexed.given.copy()
    if (measured := active & np.isfinite(indexed.value)).any():
        coordinates = approximate_coordinates(indexed, measured, coordinates, progress)[0]
    coordinates[observed[:, VERTICAL] & np.isnan(coordinates[:, 2]), 2] = level
    if (unplaced := observed[:, PLANE] & np.isnan(coordinates[:, 0])).any():
        names = indexed.point_names(unplaced)
        raise InputError(
            tr(
                "A plan needs a position for each point, and these have none: {names}.",
                names=listed(names),
            ),
            names,
        )

    indexed = replace(indexed, value=np.nan_to_num(indexed.value))
    problem = build_problem(indexed, active, coordinates, settings, progress)
    frame = Frame(coordinates)
    parameters = problem.equations.start_values(frame)
    linear = problem.equations.linearise(frame, parameters)
    design = linear.design
    cofactors = Cofactors(problem.structure, design, problem.weights, problem.datum, progress)
    return Solution(
        problem,
        coordinates,
        parameters,
        design,
        np.zeros(design.shape[0]),
        cofactors,
        0,
        True,
        linear.gradients,
    )
