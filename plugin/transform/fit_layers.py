"""The result layers of a fit: control points, residual vectors and triangles."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...engine import Progress
from ...engine.deformation.grid import triangle_rms
from ...engine.messages import tr
from ...engine.transform import Fit, Model
from ...engine.transform.build import folded_triangles
from ...engine.transform.strain import SLIVER_ANGLE, Strain, triangle_derivatives
from ...engine.units import GON, MGON, MM, PPM
from ..styles import deformation as deformation_styles
from ..styles.exaggeration import choose_factor
from ..writing.result_layer import ResultLayer, lines, points, polygons
from . import styles
from .systems import source_crs, target_crs


def axis_names(width: int) -> str:
    """The letters in the names of fields such as v_n_mm, for residuals with this many columns."""
    return {1: "h", 2: "ne", 3: "neh"}[width]


def points_layer(fit: Fit, crs: QgsCoordinateReferenceSystem) -> ResultLayer:
    columns: dict[str, Any] = {"id": fit.control.ids}
    for name, values in zip(("north", "east", "h"), fit.control.target.T):
        columns[name] = values
    for prefix, misfits in (("v", fit.v), ("e", fit.e)):
        columns.update(_misfit_columns(prefix, misfits))
    reasons = [fit.excluded.get(name) for name in fit.control.ids]
    columns.update(t=fit.t, status=fit.status, reason=reasons)
    shapes = points(*fit.control.target[:, :2].T)
    return ResultLayer.from_columns(
        tr("Control points", "fit"), columns, shapes, crs, {tr("Status"): styles.control_points}
    )


def residuals_layer(fit: Fit, crs: QgsCoordinateReferenceSystem) -> ResultLayer:
    """From the target towards the fitted point. A height residual points north if positive."""
    start = fit.control.target[:, :2]
    vectors = fit.v * [1, 0] if fit.method.is_height else fit.v[:, :2]
    spacing = float(np.hypot(*np.ptp(start, axis=0)) / np.sqrt(len(start)))
    factor = choose_factor(np.quantile(np.hypot(*vectors[fit.used].T), 0.9), 0.5 * spacing)
    columns = {"id": fit.control.ids, **_misfit_columns("v", fit.v), "status": fit.status}
    shapes = lines(*np.stack([start, start + vectors]).T)
    style = partial(styles.residuals, factor=factor)
    return ResultLayer.from_columns(tr("Residuals"), columns, shapes, crs, {tr("Residuals"): style})


def triangle_columns(model: Model, progress: Progress) -> dict[str, Any]:
    """A row for each of the model's triangles. It must have a mesh."""
    mesh = model.mesh
    if mesh is None:
        return {}
    derivatives = triangle_derivatives(model, mesh, progress)
    smallest = mesh.angles.min(axis=1)
    columns: dict[str, Any] = {
        f"id_{letter}": model.control.named(corners)
        for letter, corners in zip("abc", mesh.triangles.T)
    }
    if model.changes_position:
        columns.update(strain_columns(Strain.of(derivatives[:, :2]), model))
    else:
        columns["tilt_ppm"] = np.hypot(*derivatives[:, 2].T) / PPM
    folded = {tuple(corners) for corners in folded_triangles(model, progress).tolist()}
    is_folded = [tuple(corners) in folded for corners in mesh.triangles.tolist()]
    status = np.select([is_folded, smallest < SLIVER_ANGLE], ["folded", "sliver"], "ok")
    return {
        **columns,
        "rms": triangle_rms(model),
        "min_angle_gon": smallest / GON,
        "status": status,
    }


def strain_columns(strain: Strain, model: Model) -> dict[str, np.ndarray]:
    """The whole change, and with net_ what goes beyond the fit's own scale and rotation."""
    local = strain.beyond(model.overall)
    return {
        "scale_ppm": (strain.scale - 1) / PPM,
        "rotation_mgon": strain.rotation / MGON,
        "shear_ppm": strain.shear / PPM,
        "net_scale_ppm": (local.scale - 1) / PPM,
        "net_rotation_mgon": local.rotation / MGON,
    }


def triangles_layer(
    model: Model, columns: dict[str, Any], rows: np.ndarray, title: str, in_target: bool = True
) -> ResultLayer:
    """These `rows` of `triangle_columns`."""
    places = model.control.target[:, :2]
    if not in_target:
        places = model.systems.unproject(model.control.places)
    triangles = np.zeros((0, 3), dtype=int) if model.mesh is None else model.mesh.triangles[rows]
    shapes = polygons(places[triangles, 0], places[triangles, 1])
    chosen = {name: np.asarray(values)[rows] for name, values in columns.items()}
    looks = {tr("Mesh"): styles.triangles, tr("Deformation"): deformation_styles.features}
    crs = target_crs(model) if in_target else source_crs(model)
    return ResultLayer.from_columns(title, chosen or {"status": []}, shapes, crs, looks)


def _misfit_columns(prefix: str, misfits: np.ndarray) -> dict[str, np.ndarray]:
    axes = axis_names(misfits.shape[1])
    columns = {f"{prefix}_{axis}_mm": values / MM for axis, values in zip(axes, misfits.T)}
    return {**columns, f"{prefix}_mm": np.linalg.norm(misfits, axis=1) / MM}
