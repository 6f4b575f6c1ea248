"""An adjustment as result layers, in the users' units."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....engine.messages import tr
from ....engine.network import AdjustedObservations, AdjustedPoints, Adjustment
from ....engine.network.model.kinds import BASELINE
from ....engine.units import GON, MGON, MM
from ...writing import result_layer
from ...writing.result_layer import ResultLayer, Shapes
from .. import styles
from .shapes import NetworkShapes, ellipse_rings

_ELLIPSE_FIELDS = ("id", "a_mm", "b_mm", "theta_gon", "u_plan_mm")
_RESIDUAL_FIELDS = ("obs_id", "type", "from_id", "to_id", "v", "unit", "w", "status")


def point_columns(points: AdjustedPoints) -> dict[str, Any]:
    millimetres = ("u_n", "u_e", "u_h", "u_plan", "a", "b")
    return {
        **{name: getattr(points, name) for name in ("id", "role", "north", "east", "h")},
        **({} if points.geocentric is None else dict(zip("xyz", points.geocentric.T))),
        **{f"{name}_mm": getattr(points, name) / MM for name in millimetres},
        "theta_gon": points.theta / GON,
        **{name: getattr(points, name) for name in ("h_role", "status", "h_status")},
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
    columns: Mapping[str, Any], shapes: NetworkShapes, crs: QgsCoordinateReferenceSystem
) -> ResultLayer:
    places = result_layer.points(shapes.points.real, shapes.points.imag)
    return ResultLayer.from_columns(
        tr("Adjusted points"), columns, places, crs, {tr("By role"): styles.points_by_role}
    )


def adjustment_layers(
    adjustment: Adjustment,
    shapes: NetworkShapes,
    crs: QgsCoordinateReferenceSystem,
    exaggeration: float,
) -> dict[str, ResultLayer]:
    """By output name, the topmost first."""
    points, observations = (
        point_columns(adjustment.points),
        observation_columns(adjustment.observations),
    )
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
    layer = partial(ResultLayer.from_columns, crs=crs)
    return {
        "OUT_POINTS": points_layer(points, shapes, crs),
        "OUT_ELLIPSES": layer(
            tr("Ellipses"),
            _picked(points, _ELLIPSE_FIELDS, adjusted),
            result_layer.polygons(rings.real, rings.imag),
            styles={tr("Exaggerated"): partial(styles.ellipses, factor=exaggeration)},
        ),
        "OUT_RESIDUALS": layer(
            tr("Residual vectors"),
            residuals,
            result_layer.lines(vectors.real, vectors.imag),
            styles={tr("Exaggerated"): partial(styles.residual_vectors, factor=exaggeration)},
        ),
        "OUT_OBSERVATIONS": layer(
            tr("Observations"),
            observations,
            _sight_lines(shapes),
            styles={tr("By w"): styles.observations_by_w, tr("By k"): styles.observations_by_k},
        ),
    }


def _picked(columns: Mapping[str, Any], names: tuple[str, ...], rows: np.ndarray) -> dict[str, Any]:
    return {name: columns[name][rows] for name in names}


def _sight_lines(shapes: NetworkShapes) -> Shapes:
    """From station to target; an angle's line starts at its back point."""
    vertices = np.column_stack([shapes.back, shapes.station, shapes.target])
    angles, sights = (result_layer.lines(v.real, v.imag) for v in (vertices, vertices[:, 1:]))
    return Shapes(sights.wkb_type, (angle or sight for angle, sight in zip(angles.wkb, sights.wkb)))
