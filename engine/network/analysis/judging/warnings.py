"""Warnings about what an adjustment left out or had to assume."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....errors import counted, listed
from ....messages import tr
from ....units import GON
from ...input.indexed import PLANE, VERTICAL
from ...input.tables import NEW
from ...model.ground import Ground, GroundFrame
from ...model.kinds import DISTANCE, HORIZONTAL_ANGLE, KINDS, NEEDS, POINT_COUNT
from ...solve.plain import moved_far
from ...solve.solver import Solution
from ..estimates import not_estimated
from ..results import AdjustedPoints

_WEAK_FACTOR = 100.0
_WEAK_AT_LEAST = 0.1
_HEIGHT_PER_PPM = 6.4


def result_warnings(solution: Solution, points: AdjustedPoints) -> list[str]:
    found = [
        *_moved(solution),
        *_left_out(solution, points),
        *_weak(solution, points),
        *_assumed(solution),
    ]
    if solution.problem.ground is not None:
        found += _reductions(solution, solution.problem.ground)
    return found


def _left_out(solution: Solution, points: AdjustedPoints) -> Iterator[str]:
    for status, what in ((points.status, tr("position")), (points.h_status, tr("height"))):
        if (lost := status == "undetermined").any():
            yield tr(
                "The observations do not determine the {what} of {points}, left out with the "
                "observations that need it: {names}. Add observations, or approximate coordinates "
                "if two solutions fit.",
                what=what,
                points=counted(lost.sum(), "point"),
                names=listed(points.id[lost], 50),
            )
    if names := not_estimated(solution):
        yield tr(
            "The network cannot determine these, so they are not estimated: {names}.",
            names=listed(names),
        )
    idle = (points.status == "given") & (points.h_status == "given") & (points.role == NEW)
    if idle.any():
        yield tr(
            "These new points have no observations, and are left out: {names}.",
            names=listed(points.id[idle]),
        )


def _moved(solution: Solution) -> Iterator[str]:
    if (far := moved_far(solution)).any():
        yield tr(
            "These points end far from their given coordinates; check their ids, and that "
            "north and east are not swapped: {names}.",
            names=listed(solution.problem.equations.network.point_names(far)),
        )


def _weak(solution: Solution, points: AdjustedPoints) -> Iterator[str]:
    for u, what in ((points.a, tr("position")), (points.u_h, tr("height"))):
        if (u > 0).any():
            limit = max(_WEAK_FACTOR * np.median(u[u > 0]), _WEAK_AT_LEAST * (solution.u0 or 1.0))
            if (u > limit).any():
                yield tr(
                    "The {what} of these points is barely determined: {names}.",
                    what=what,
                    names=listed(points.id[u > limit]),
                )


def _assumed(solution: Solution) -> Iterator[str]:
    equations, datum = solution.problem.equations, solution.problem.datum
    network, active = equations.network, equations.active
    table = network.observations
    carrying = equations.per_point(datum.carrying.astype(float)) > 0
    for axis, what in ((0, tr("plane coordinates")), (2, tr("heights"))):
        if (carrying[:, axis] & np.isnan(network.given[:, axis])).any():
            yield tr(
                "Too few {what} are given to place the free network, so its {what} are arbitrary.",
                what=what,
            )
    if network.free and (rows := np.flatnonzero(active & (POINT_COUNT[network.kind] == 1))).size:
        yield tr(
            "Observed coordinates still tie the free network: {names}.",
            names=network.describe(rows),
        )
    levelled = active & network.of_type("height_difference")
    if (rows := np.flatnonzero(levelled & np.isnan(network.u) & np.isnan(table.length))).size:
        yield tr(
            "For want of a levelled length, the straight distance weights: {names}.",
            names=network.describe(rows),
        )
    between_marks = active & ~NEEDS[network.kind, PLANE]
    if (rows := np.flatnonzero(between_marks & (np.nan_to_num(table.hi - table.ht) != 0))).size:
        yield tr(
            "hi and ht are not applied to height differences: {names}.",
            names=network.describe(rows),
        )
    # Levelling there and back, or twice, gives independent runs; a total station's repeats do not.
    sighted = np.flatnonzero(
        active & network.sighted & ~network.measuring(HORIZONTAL_ANGLE) & ~network.held
    )
    keys = (network.ends[sighted, 0] * len(network.points) + network.ends[sighted, 1]) * len(
        KINDS
    ) + network.kind[sighted]
    repeats = len(keys) - len(np.unique(keys))
    if repeats:
        yield tr(
            "{observations} repeat another from the same station. Raw repeats share their errors, "
            "so they inflate k and shrink the uncertainties. Adjust their means.",
            observations=counted(repeats, "observation"),
        )


def _reductions(solution: Solution, ground: Ground) -> Iterator[str]:
    equations = solution.problem.equations
    network, active = equations.network, equations.active
    measured = active & network.measuring(DISTANCE)
    if measured.any() and ground.geoid is None:
        yield tr(
            "No geoid is given, so its height is taken as 0. Each {step} m changes distances by "
            "1 ppm.",
            step=_HEIGHT_PER_PPM,
        )
    if len(network.triples) and ground.geoid is None:
        yield tr("No geoid is given, so all heights are taken as heights above the ellipsoid.")
    lacking = network.observed(measured)[:, PLANE] & np.isnan(solution.coordinates[:, 2])
    has_height, is_local = (
        np.isfinite(solution.coordinates).all(axis=1).any(),
        ground.local_level is not None,
    )
    if lacking.any() and ground.mean_height is None and (has_height or not is_local):
        taken = tr("that of the nearest point with a height") if has_height else "0"
        yield tr(
            "To reduce the distances, the height of {names} is taken as {taken}. Each {step} m "
            "changes distances by 1 ppm; give heights or a mean height.",
            names=listed(network.point_names(lacking)),
            taken=taken,
            step=_HEIGHT_PER_PPM,
        )
    scaled = (measured | (active & network.is_baseline)).any() and not is_local
    heights = network.given[equations.observed[:, VERTICAL], 2]
    if scaled and len(heights) and np.isnan(heights).all() and ground.mean_height is None:
        yield tr(
            "No height is given, so the network is reduced as if it lay at sea level. Each {step} "
            "m changes its scale by 1 ppm; give a height or a mean height.",
            step=_HEIGHT_PER_PPM,
        )
    stations = network.ends[active & network.of_type("azimuth"), 0]
    if len(stations) and not ground.grid_azimuths:
        convergence = GroundFrame(solution.coordinates[stations[:1]], ground).convergence[0]
        yield tr(
            "Azimuths are taken from true north, which is {convergence:.4f} gon from grid north "
            "here. If they are bearings on the map, change that setting.",
            convergence=abs(convergence) / GON,
        )
