"""An adjustment as result layers, in the users' units."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any, Callable

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....engine.messages import tr
from ....engine.network import AdjustedObservations, AdjustedPoints, Adjustment
from ....engine.network.analysis.horizon import baselines_in_horizon
from ....engine.network.model.kinds import BASELINE
from ....engine.units import GON, MGON, MM
from ...reading.table import PASSED_ON
from ...writing import result_layer
from ...writing.result_layer import ResultLayer, Shapes
from .. import styles
from .drawing import drawn_layer
from .shapes import NetworkShapes, ellipse_rings

_ELLIPSE_FIELDS = ("id", "a_mm", "b_mm", "theta_gon", "u_plan_mm")
_RESIDUAL_FIELDS = ("obs_id", "type", "from_id", "to_id", "v", "unit", "w", "status")
_MOST_BADGES = 30
# Flags say little when more than this share, of at least so many observations, is above 3.
_MOSTLY, _MANY = 0.25, 50


def point_columns(points: AdjustedPoints, only_adjusted: bool = True) -> dict[str, Any]:
    """A coordinate that no observation depends on is no result, and has a field of its own.
    Unless `only_adjusted`, it is also passed on among the results, where scripts expect it.
    """
    millimetres = ("u_n", "u_e", "u_h", "u_plan", "a", "b")
    plane, height = points.status == "given", points.h_status == "given"
    passed_on = {"north": plane, "east": plane, "h": height}
    geocentric = () if points.geocentric is None else points.geocentric.T

    def shown(values: np.ndarray, is_given: np.ndarray) -> np.ndarray:
        return np.where(is_given & only_adjusted, np.nan, values)

    return {
        "id": points.id,
        "role": points.role,
        **{name: shown(getattr(points, name), rows) for name, rows in passed_on.items()},
        **{name: shown(axis, plane | height) for name, axis in zip("xyz", geocentric)},
        **{f"{name}_mm": getattr(points, name) / MM for name in millimetres},
        "theta_gon": points.theta / GON,
        **{name: getattr(points, name) for name in ("h_role", "status", "h_status")},
        **{
            PASSED_ON[name]: np.where(rows, getattr(points, name), np.nan)
            for name, rows in passed_on.items()
        },
    }


def observation_columns(observations: AdjustedObservations) -> dict[str, Any]:
    large = np.where(observations.angular, GON, 1.0)
    small = np.where(observations.angular, MGON, MM)

    def columns(*names: str, unit: np.ndarray | None = None) -> dict[str, Any]:
        found = {name: getattr(observations, name) for name in names}
        return found if unit is None else {name: value / unit for name, value in found.items()}

    return {
        **columns("obs_id", "type", "from_id", "to_id"),
        # Rounded far below any instrument's digits, so that the input comes back as it was typed.
        "value": np.round(observations.value / large, 11),
        **columns("adjusted", unit=large),
        **columns("u", "v", unit=small),
        **columns("k", "w"),
        **columns("muf", "yt", "u_adj", unit=small),
        **columns("status", "note"),
        **columns("error", unit=small),
        "unit": np.where(observations.angular, "mgon", "mm"),
        **columns("back_id", "set_id", "w_baseline", "baseline_id", "instrument"),
    }


def points_layer(
    columns: Mapping[str, Any],
    shapes: NetworkShapes,
    crs: QgsCoordinateReferenceSystem,
    title: str,
    style: Callable[..., None],
) -> ResultLayer:
    drawing, places = shapes.drawing, result_layer.points(shapes.points.real, shapes.points.imag)
    roles = np.where(columns["status"] == "given", columns["h_role"], columns["role"])
    style = partial(style, density=drawing.density, of_control=drawing.density_of(roles != "new"))
    return drawn_layer(title, columns, places, crs, {tr("By role"): style}, drawing.sketched)


def adjustment_layers(
    adjustment: Adjustment,
    shapes: NetworkShapes,
    crs: QgsCoordinateReferenceSystem,
    ellipse_factor: float,
    vector_factor: float,
    only_adjusted: bool,
) -> dict[str, ResultLayer]:
    """By output name, the topmost first."""
    points, observations = (
        point_columns(adjustment.points, only_adjusted),
        observation_columns(adjustment.observations),
    )
    baselines, local = (
        baselines_in_horizon(adjustment),
        np.full((len(observations["v"]), 3), np.nan),
    )
    local[baselines.rows] = baselines.v[:, None] / MM
    observations.update(zip(("v_n", "v_e", "v_u"), local.T))
    adjusted = np.flatnonzero(adjustment.points.status == "adjusted")
    rings = ellipse_rings(adjustment.points, adjusted)
    # A baseline's first two rows stand for its residual in plane and in height.
    first = adjustment.observations.measuring(BASELINE) & adjustment.observations.leads
    second, third = np.roll(first, 1), np.roll(first, 2)
    used = np.flatnonzero((adjustment.observations.status != "excluded") & ~third)
    vectors = np.column_stack([shapes.anchor, shapes.anchor + shapes.residual])[used]
    residuals = _picked(observations, _RESIDUAL_FIELDS, used)
    for rows, name, size in (
        (first[used], "baseline_plane", np.abs(shapes.residual[used])),
        (second[used], "baseline_up", shapes.residual[used].real),
    ):
        residuals["type"][rows], residuals["v"][rows] = name, size[rows] / MM
        residuals["w"][rows] = adjustment.observations.w_baseline[used][rows]
    residuals["length_mm"] = np.abs(shapes.residual[used]) / MM

    drawing, ranking = shapes.drawing, _ranking(adjustment.observations)
    sketched = drawing.sketches(observations["from_id"]) | drawing.sketches(observations["to_id"])
    arrows = partial(
        styles.residual_vectors,
        factor=vector_factor,
        density=drawing.density,
        ranking=ranking,
        vertical=sorted(set(residuals["type"][shapes.vertical[used]].tolist())),
        in_plane=not shapes.vertical[used].all(),
    )
    by_w = partial(styles.observations_by_w, density=drawing.density)
    looks = {
        **({tr("By rank"): partial(by_w, ranking=ranking)} if ranking.limits else {}),
        tr("By w"): partial(by_w, ranking=replace(ranking, limits=())),
        tr("By k"): partial(styles.observations_by_k, density=drawing.density),
    }
    return {
        "OUT_RESIDUALS": drawn_layer(
            tr("Residual vectors"),
            residuals,
            result_layer.lines(vectors.real, vectors.imag),
            crs,
            {tr("Exaggerated"): arrows},
            sketched[used],
        ),
        "OUT_POINTS": points_layer(
            points, shapes, crs, tr("Adjusted points"), styles.points_by_role
        ),
        "OUT_ELLIPSES": ResultLayer.from_columns(
            tr("Ellipses"),
            _picked(points, _ELLIPSE_FIELDS, adjusted),
            result_layer.polygons(rings.real, rings.imag),
            crs,
            {
                tr("Exaggerated"): partial(
                    styles.ellipses, factor=ellipse_factor, density=drawing.density
                )
            },
        ),
        "OUT_OBSERVATIONS": drawn_layer(
            tr("Observations"), observations, _sight_lines(shapes), crs, looks, sketched
        ),
    }


def _ranking(observations: AdjustedObservations) -> styles.Ranking:
    tested = np.isin(observations.status, ("ok", "flagged")) & observations.leads
    sizes = np.sort(observations.size[tested & np.isfinite(observations.size)])
    # Whole numbers, so that excluding an observation seldom changes the style.
    worst = int(np.ceil(sizes[-_MOST_BADGES])) if (sizes > 1.96).sum() > _MOST_BADGES else 0
    if len(sizes) < _MANY or (sizes > 3).mean() <= _MOSTLY:
        return styles.Ranking(worst)
    low, high = np.floor(np.quantile(sizes, [0.9, 0.98])).tolist()
    return styles.Ranking(worst, (low, max(high, low + 1)))


def _picked(columns: Mapping[str, Any], names: tuple[str, ...], rows: np.ndarray) -> dict[str, Any]:
    return {name: columns[name][rows] for name in names}


def _sight_lines(shapes: NetworkShapes) -> Shapes:
    """From station to target; an angle's line starts at its back point."""
    vertices = np.column_stack([shapes.back, shapes.station, shapes.target])
    angles, sights = (result_layer.lines(v.real, v.imag) for v in (vertices, vertices[:, 1:]))
    return Shapes(sights.wkb_type, (angle or sight for angle, sight in zip(angles.wkb, sights.wkb)))
