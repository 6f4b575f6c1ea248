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
from ...engine.transform.folds import find_folds
from ...engine.transform.framed import Frame
from ...engine.transform.seams import Draft
from ...engine.transform.strain import SLIVER_ANGLE, Strain, triangle_derivatives
from ...engine.units import GON, MGON, MM, PPM
from ..styles import deformation as deformation_styles
from ..styles.density import Density
from ..styles.exaggeration import choose_factor
from ..styles.storing import Styles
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
    places = fit.control.target[:, :2]
    suspects = places[np.isin(fit.status, ("flagged", "excluded"))]
    style = partial(
        styles.control_points, density=Density.of(*places.T), of_suspects=Density.of(*suspects.T)
    )
    return ResultLayer.from_columns(
        tr("Control points", "fit"), columns, points(*places.T), crs, {tr("Status"): style}
    )


def residuals_layer(fit: Fit, crs: QgsCoordinateReferenceSystem) -> ResultLayer:
    """From the target towards the fitted point. A height residual points north if positive."""
    start = fit.control.target[:, :2]
    vectors = fit.v * [1, 0] if fit.method.is_height else fit.v[:, :2]
    # Long enough to reach out of the markers also when the whole of a large fit is in view.
    room = np.hypot(*np.ptp(start, axis=0)) * max(0.5 / np.sqrt(len(start)), 0.04)
    factor = choose_factor(np.quantile(np.hypot(*vectors[fit.used].T), 0.9), room)
    columns = {"id": fit.control.ids, **_misfit_columns("v", fit.v), "status": fit.status}
    shapes = lines(*np.stack([start, start + vectors]).T)
    style = partial(
        styles.residuals,
        factor=factor,
        density=Density.of(*start.T),
        of_heights=fit.method.is_height,
    )
    return ResultLayer.from_columns(tr("Residuals"), columns, shapes, crs, {tr("Residuals"): style})


def triangle_columns(
    model: Model, progress: Progress, draft: Draft | None = None
) -> dict[str, Any]:
    """A row for each of the model's triangles. Only its `draft` knows the seams."""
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
    folded = draft.folded if draft else find_folds(model, progress)
    seam = draft.seam if draft else np.zeros_like(folded)
    status = np.select([folded, seam, smallest < SLIVER_ANGLE], ["folded", "seam", "sliver"], "ok")
    return {
        **columns,
        "rms": triangle_rms(model),
        "min_angle_gon": smallest / GON,
        "status": status,
    }


def strain_columns(strain: Strain, model: Frame) -> dict[str, np.ndarray]:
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
    mesh = partial(styles.triangles, density=Density.of(*places.T))
    looks: Styles = {tr("Mesh"): mesh, tr("Deformation"): deformation_styles.features}
    crs = target_crs(model) if in_target else source_crs(model)
    return ResultLayer.from_columns(title, chosen or {"status": []}, shapes, crs, looks)


def _misfit_columns(prefix: str, misfits: np.ndarray) -> dict[str, np.ndarray]:
    axes = axis_names(misfits.shape[1])
    columns = {f"{prefix}_{axis}_mm": values / MM for axis, values in zip(axes, misfits.T)}
    return {**columns, f"{prefix}_mm": np.linalg.norm(misfits, axis=1) / MM}
