"""What a Cartesian frame neglects, when the observations were made on the ground."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ....messages import tr
from ....units import MM
from ....verdict import FAILED, Verdict
from ...input.local_frame import local_ground
from ...input.tables import Network
from ...model.frame import Frame
from ...model.ground import GroundFrame
from ...model.kinds import DISTANCE, ZENITH_ANGLE, observe
from ...solve.solver import Solution
from ..misclosures import computable
from ..precision import point_uncertainties


def judge_flat_earth(solution: Solution, given: Network) -> Iterator[Verdict]:
    """Fails if an observation or a point is off by more than its u."""
    equations = solution.problem.equations
    network = equations.network
    # A long sight may have been excluded for this very effect.
    rows = np.flatnonzero(equations.active | (network.observations.enabled & computable(solution)))
    effect = _effects(solution, given, rows)
    if not effect.any():
        return
    load = solution.cofactors.weighted_design.T @ effect[np.searchsorted(rows, equations.rows)]
    step = solution.cofactors.factor.solve(load)
    shift = equations.per_point(step + solution.cofactors.to_datum(step))
    shift = np.column_stack([np.hypot(shift[:, 0], shift[:, 1]), np.abs(shift[:, 2])])
    in_rows = np.abs(effect) / solution.problem.u[rows] * ~network.held[rows]
    in_points = shift / np.maximum(point_uncertainties(solution), 0.01 * MM)
    if max(in_rows.max(), in_points.max()) <= 1:
        return
    row = rows[[in_rows.argmax()]]
    size = abs(effect[in_rows.argmax()])
    if network.angular[row[0]]:
        size *= network.rows(row).sights(Frame(solution.coordinates)).slope()[0]
    yield Verdict(
        tr("Curvature and refraction are neglected"),
        FAILED,
        tr(
            "{size:.1f} mm in {row}; points move up to {shift:.1f} mm",
            size=size / MM,
            row=network.describe(row),
            shift=shift.max() / MM,
        ),
        tr("within the uncertainties"),
        tr(
            "The frame is Cartesian. Set 'Local system' (LOCAL_FRAME) to the curved earth, or give "
            "the points a CRS. If the observations are reduced already, switch the reductions off."
        ),
    )


def _effects(solution: Solution, given: Network, rows: np.ndarray) -> np.ndarray:
    """How much larger these rows are on the earth."""
    network, effect = solution.problem.equations.network, np.zeros(len(rows))
    if given.height_lines:
        return given.height_lines.neglected(network.observations.obs_id[rows])
    own = network.measuring(ZENITH_ANGLE, DISTANCE)[rows]
    if own.any():
        ground = local_ground(given.points, given.observations)
        if "refraction" in network.estimate:
            # That unknown takes up the curvature of the sights too.
            ground = replace(ground, refraction=1.0)
        rows = rows[own]
        curved, flat = (
            observe(frame, network.kind[rows], network.rows(rows))[0]
            for frame in (GroundFrame(solution.coordinates, ground), Frame(solution.coordinates))
        )
        effect[own] = np.nan_to_num(curved - flat)
    return effect
