"""From a solution and its tests to the result's columns."""

from __future__ import annotations

import numpy as np

from ...errors import listed
from ...messages import joined, numeral, tr
from ..input.corrections import CORRECTED
from ..input.indexed import COMPONENT_OF_AXIS, PLANE, VERTICAL
from ..input.tables import FIXED
from ..model.geometry import wrap
from ..model.ground import Ground, GroundFrame
from ..model.kinds import ZENITH_ANGLE
from ..solve.solver import Solution
from .diagnosis.findings import cause_words
from .misclosures import computable, misclosures, prediction_errors
from .precision import ellipses, point_cofactors
from .reliability import BASELINE_DELTA, DELTA, FLAG_LIMIT, UNCHECKED, Reliability, own_k
from .results import AdjustedObservations, AdjustedPoints
from .snooping import Snooping


def tabulate_points(solution: Solution, u0: float | None) -> AdjustedPoints:
    equations = solution.problem.equations
    network = equations.network
    is_fixed = network.roles == FIXED
    named = network.observed(np.ones(len(network.kind), dtype=bool))
    status = np.full(named.shape, "given", dtype=object)
    status[named & ~is_fixed] = "undetermined"
    status[named & is_fixed] = "fixed"
    status[equations.adjusted] = "adjusted"
    lost = (status == "undetermined")[:, COMPONENT_OF_AXIS]
    coordinates = np.where(equations.is_unknown, solution.coordinates, network.given)
    coordinates[lost] = np.nan

    covariance = point_cofactors(solution) * (1.0 if u0 is None else u0**2)
    has_u = ((status == "adjusted") | (status == "fixed"))[:, COMPONENT_OF_AXIS]
    covariance[~(has_u[:, :, None] & has_u[:, None, :])] = np.nan
    u = np.sqrt(np.maximum(np.diagonal(covariance, axis1=1, axis2=2), 0))
    a, b, theta = ellipses(covariance)
    return AdjustedPoints(
        id=network.points.id,
        role=network.roles[:, PLANE],
        h_role=network.roles[:, VERTICAL],
        status=status[:, PLANE],
        h_status=status[:, VERTICAL],
        north=coordinates[:, 0],
        east=coordinates[:, 1],
        h=coordinates[:, 2],
        u_n=u[:, 0],
        u_e=u[:, 1],
        u_h=u[:, 2],
        u_plan=np.hypot(u[:, 0], u[:, 1]),
        a=a,
        b=b,
        theta=theta,
        covariance=covariance,
        approximate=solution.coordinates[:, :2],
        geocentric=geocentric(coordinates, solution.problem.ground)
        if len(network.triples)
        else None,
    )


def geocentric(coordinates: np.ndarray, ground: Ground | None) -> np.ndarray | None:
    if ground is None:
        return None
    complete = np.isfinite(coordinates).all(axis=1, keepdims=True)
    return GroundFrame(np.where(complete, coordinates, np.nan), ground).geocentric()


def tabulate_observations(
    solution: Solution,
    tests: Reliability,
    snooping: Snooping,
    suspects: list[list[int]],
    unchecked: np.ndarray,
) -> AdjustedObservations:
    """`unchecked` marks the ends of baselines where the receiver is."""
    equations = solution.problem.equations
    network, rows = equations.network, equations.rows
    table = network.observations

    def spread(values: np.ndarray) -> np.ndarray:
        column = np.full(len(table), np.nan)
        column[rows] = values
        return column

    v, w, k = spread(solution.residuals), spread(tests.w), spread(own_k(solution, tests))
    error = spread(-tests.w / tests.spread)
    muf = np.where(network.is_baseline, BASELINE_DELTA, DELTA) / spread(tests.spread)
    outside = np.flatnonzero(~equations.active & computable(solution) & np.isfinite(network.value))
    if len(outside):
        v[outside] = misclosures(solution, outside)[0]
        error[outside] = -v[outside]
    snooped = np.intersect1d(outside, np.array(list(snooping.excluded), dtype=np.intp))
    for part in np.array_split(snooped, len(snooped) // 1000 + 1) if len(snooped) else []:
        values, covariance = prediction_errors(solution, part)
        w[part] = values / np.sqrt(covariance.diagonal())

    status = np.full(len(table), "excluded", dtype=object)
    status[rows] = np.where(tests.control < UNCHECKED, "unchecked", "ok")
    status[unchecked.any(axis=1)] = "unchecked"
    status[rows[tests.size > FLAG_LIMIT]] = "flagged"
    # A face-right zenith angle was mirrored on the way in.
    sign = np.where(network.measuring(ZENITH_ANGLE) & (wrap(table.value) < 0), -1.0, 1.0)
    value = np.where(network.angular, table.value, network.value)
    adjusted = value + sign * v
    adjusted[network.angular] %= 2 * np.pi
    return AdjustedObservations(
        obs_id=table.obs_id,
        type=table.type,
        from_id=table.from_id,
        to_id=table.to_id,
        back_id=table.back_id,
        set_id=table.set_id,
        angular=network.angular,
        value=value,
        adjusted=adjusted,
        u=np.where(network.held, 0.0, solution.problem.u),
        v=sign * v,
        k=k,
        w=sign * w,
        w_baseline=np.where(network.is_baseline & np.isfinite(w), spread(tests.size), np.nan),
        error=sign * error,
        muf=muf,
        yt=np.abs(1 - spread(tests.k)) * muf,
        u_adj=spread(tests.u_adjusted),
        status=status,
        note=_notes(solution, snooping, suspects, unchecked),
        snooped=np.isin(np.arange(len(table)), list(snooping.excluded)),
        baseline_id=np.where(network.is_baseline, network.names, ""),
        leads=network.leads,
        instrument=table.instrument,
        length=table.length,
    )


def _notes(
    solution: Solution, snooping: Snooping, suspects: list[list[int]], unchecked: np.ndarray
) -> np.ndarray:
    equations = solution.problem.equations
    table = equations.network.observations
    notes = np.full(len(table), "", dtype=object)
    rescaled = ~equations.network.angular & (np.abs(equations.network.value - table.value) > 0)
    notes[rescaled] = tr("the value is rescaled")
    notes[equations.network.held] = tr("held exactly")
    for row in np.flatnonzero(table.note != ""):
        notes[row] = CORRECTED if table.note[row].endswith(CORRECTED) else notes[row]
    notes[~equations.active] = tr("left out with an undetermined point")
    notes[~table.enabled] = table.note[~table.enabled]
    notes[~table.enabled & (table.note == "")] = tr("switched off")
    notes[snooping.reinstated] = tr("excluded by data snooping, then reinstated")
    for row in np.flatnonzero(unchecked.any(axis=1)).tolist():
        points = equations.network.ends[row, :2][unchecked[row]]
        names = listed(equations.network.point_names(points))
        notes[row] = tr("no other session checks {names}", names=names)
    number = 0
    for row, w in snooping.excluded.items():
        cause, first = snooping.causes.get(row, ("", row))
        number += int(row == first and equations.network.leads[row])
        why = cause_words(cause) if cause else joined(" = ", ["w", numeral(w, ".1f")])
        notes[row] = tr("data snooping, no. {number}: {why}", number=number, why=why)
    ids = equations.network.names
    for group in suspects:
        whole = list(dict.fromkeys(ids[group]))[:14]
        for row in group:
            others = listed(name for name in whole if name != ids[row])
            twins = tr("cannot be told apart from {others}", others=others)
            notes[row] = joined("; ", [notes[row], twins]) if notes[row] else twins
    return notes
