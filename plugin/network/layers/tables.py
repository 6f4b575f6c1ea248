"""The engine's network as layers that the algorithms can read again."""

from __future__ import annotations

from functools import partial

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....engine.formats.tables.layout import COVARIANCES
from ....engine.messages import tr
from ....engine.network import Baselines, Network, Observations, Points
from ....engine.network.model.kinds import ANGULAR_TYPES
from ....engine.units import GON, KM, MGON, MM
from ...styles.density import Density
from ...writing import result_layer
from ...writing.result_layer import NO_SHAPES, ResultLayer, Shapes
from ..styles import input_points


def points_layer(
    points: Points,
    crs: QgsCoordinateReferenceSystem,
    title: str,
    extra: dict[str, np.ndarray] | None = None,
) -> ResultLayer:
    columns = {
        name: getattr(points, name) for name in ("id", "north", "east", "h", "role", "h_role")
    }
    columns.update({name: _typed(getattr(points, name) / MM) for name in ("u_n", "u_e", "u_h")})
    columns.update(extra or {})
    if {"x", "y", "z"} <= set(columns) and np.isnan(points.north).all():
        # Empty fields for north, east and h would hide the geocentric coordinates.
        for name in ("north", "east", "h"):
            del columns[name]
    heights = points.h[np.isfinite(points.north + points.east)]
    if len(heights) and np.isfinite(heights).all():
        shapes = result_layer.points_with_z(points.north, points.east, points.h)
    else:
        shapes = result_layer.points(points.north, points.east)
    control = ~np.isin(points.role, ("", "new"))
    style = partial(
        input_points,
        density=Density.of(points.north, points.east),
        of_control=Density.of(points.north[control], points.east[control]),
    )
    return ResultLayer.from_columns(title, columns, shapes, crs, {tr("By role"): style})


def observations_layer(
    observations: Observations,
    title: str,
    extra: dict[str, np.ndarray] | None = None,
    shapes: Shapes = NO_SHAPES,
    crs: QgsCoordinateReferenceSystem | None = None,
) -> ResultLayer:
    angular = np.isin(observations.type, ANGULAR_TYPES)
    columns = {
        **{name: getattr(observations, name) for name in ("obs_id", "type", "from_id", "to_id")},
        "value": _typed(observations.value / np.where(angular, GON, 1.0)),
        "u": _typed(observations.u / np.where(angular, MGON, MM)),
        **{
            name: getattr(observations, name)
            for name in ("back_id", "set_id", "n_sets", "hi", "ht")
        },
        "length_km": _typed(observations.length / KM),
        "enabled": observations.enabled.astype(int),
        "note": observations.note,
    }
    if any(observations.instrument):
        columns["instrument"] = observations.instrument
    columns.update(extra or {})
    return ResultLayer.from_columns(title, columns, shapes, crs)


def baselines_layer(baselines: Baselines, title: str, extra: dict[str, np.ndarray]) -> ResultLayer:
    columns = {
        **{
            name: getattr(baselines, name)
            for name in ("obs_id", "from_id", "to_id", "dx", "dy", "dz")
        },
        **{name: _typed(getattr(baselines, name) / MM**2) for name in COVARIANCES},
        "session": baselines.session,
        "enabled": baselines.enabled.astype(int),
        "note": baselines.note,
    }
    return ResultLayer.from_columns(title, {**columns, **extra})


def covariances_layer(network: Network, title: str) -> ResultLayer:
    observations, covariances = network.observations, network.covariances
    unit = dict(
        zip(observations.obs_id, np.where(np.isin(observations.type, ANGULAR_TYPES), MGON, MM))
    )
    units = np.array([unit[a] * unit[b] for a, b in zip(covariances.obs_a, covariances.obs_b)])
    columns = {
        "obs_a": covariances.obs_a,
        "obs_b": covariances.obs_b,
        "cov": _typed(covariances.cov / units),
    }
    return ResultLayer.from_columns(title, columns)


def _typed(values: np.ndarray) -> np.ndarray:
    """Without the rounding that a trip through radians leaves in the sixteenth digit."""
    distinct, places = np.unique(values, return_inverse=True)
    return np.array([float(f"{value:.15g}") for value in distinct.tolist()], dtype=float)[places]
