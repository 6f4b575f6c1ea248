"""A PROJ tinshift file as a model."""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np

from ..errors import InputError, listed
from ..formats.coordinates.tinshift import Tinshift
from ..messages import tr
from ..progress import SILENT, Progress
from .control import ControlPoints, refuse_mirrored
from .fit import misfits
from .folds import find_folds
from .functions import HeightPlane, similarity
from .interpolators import Triangles
from .mesh import Mesh, doubled_areas
from .mesh_checks import overlapping, refuse_triangles
from .methods import FitMethod
from .model import Model
from .proj_order import ProjMesh, search_order
from .seams import FOLDS, steps_across
from .systems import Systems

# A file is damaged if this share of its area lies under other triangles, or if a corner folds a
# triangle by moving this share of the median side. A very long triangle is allowed more.
_MOST_COVERED = 0.01
_LARGEST_STEP = 1 / 4


@dataclass(frozen=True, eq=False)
class _UntidyModel(Model):
    """Where several triangles hold a point, forward or in `back`, it takes PROJ's choice."""

    back: Mesh | None = None

    def move_back(self, points: np.ndarray, progress: Progress = SILENT) -> np.ndarray:
        if self.back is None or self.shapes is not None:
            return super().move_back(points, progress)
        held = self.back.locate(points[:, :2])[0] >= 0
        changes = (self.control.target - self.control.source)[:, : points.shape[1]]
        found = points.copy()
        found[held, : changes.shape[1]] -= self.back.interpolate(changes, points[held, :2])
        found[~held] = super().move_back(points[~held], progress)
        return found


def model_from_tinshift(tin: Tinshift) -> Model:
    """The same as PROJ within the triangles; outside them, TRIAD's rule after a Helmert fit.

    The points are named by their index in the file. Small overlaps and folds give a warning.
    """
    # Published meshes hold triangles with no area and vertices in no triangle, which PROJ ignores.
    triangles = tin.triangles[_have_area(tin.source, tin.triangles)]
    if not len(triangles):
        raise InputError(tr("The mesh has no triangles."))
    kept, corners = np.unique(triangles, return_inverse=True)
    ids = tuple(f"vertex {index}" for index in kept)
    source = tin.source[kept]
    target = source if tin.target is None else tin.target[kept]
    mesh = Mesh(source, corners.reshape(-1, 3))
    refuse_mirrored(ids, source, target)
    position = None if tin.target is None else similarity(source, target)
    height = None
    if tin.height_change is not None:
        change = tin.height_change[kept]
        height = HeightPlane(source.mean(axis=0), float(change.mean()), np.zeros(2))
        source = np.column_stack([source, np.zeros(len(kept))])
        target = np.column_stack([target, change])
    control = ControlPoints(ids, source, target)
    corrections = [-misfits(function, control) for function in (position, height) if function]
    model = Model(
        method=FitMethod.HEIGHT_SHIFT if position is None else FitMethod.HELMERT,
        control=control,
        position=position,
        height=height,
        residuals=Triangles(mesh, np.hstack(corrections)),
        systems=Systems(tin.source_crs, tin.target_crs),
    )
    folded = find_folds(model)
    usual = np.maximum(mesh.median_side, np.ptp(mesh.corners, axis=1).max(axis=1) / 25)
    gross = folded & (steps_across(model, mesh.triangles) > _LARGEST_STEP * usual)
    if gross.any():
        refuse_triangles(ids, mesh.triangles[gross], FOLDS)
    faulty = np.union1d(mesh.triangles[folded], mesh.triangles[overlapping(mesh)])
    faulty = np.union1d(faulty, _torn(control))
    return _as_in_proj(model, tin, kept, faulty) if len(faulty) else model


def _have_area(points: np.ndarray, triangles: np.ndarray) -> np.ndarray:
    corners = points[triangles]
    return np.abs(doubled_areas(corners)) > 1e-12 * np.ptp(corners, axis=1).max(axis=1) ** 2


def _torn(control: ControlPoints) -> np.ndarray:
    """The vertices that repeat another's place, with a different target."""
    _, first, place = np.unique(control.places, axis=0, return_index=True, return_inverse=True)
    return np.flatnonzero((control.target != control.target[first[place.ravel()]]).any(axis=1))


def _as_in_proj(model: Model, tin: Tinshift, kept: np.ndarray, faulty: np.ndarray) -> Model:
    """`kept` has the file's index of each of the model's points."""

    def mesh_in(points: np.ndarray) -> Mesh:
        rows = tin.triangles[search_order(points, tin.triangles)]
        rows = rows[_have_area(points, rows) & np.isin(rows, kept).all(axis=1)]
        first = np.unique(np.sort(rows), axis=0, return_index=True)[1]
        return ProjMesh(points[kept], np.searchsorted(kept, rows[np.sort(first)]))

    mesh = mesh_in(tin.source)
    covered = mesh.locate(mesh.corners.mean(axis=1))[0] != np.arange(len(mesh.triangles))
    if mesh.areas[covered].sum() > _MOST_COVERED * mesh.areas.sum():
        message = tr("The mesh has overlapping triangles: {names}.")
        refuse_triangles(model.control.ids, mesh.triangles[covered], message)
    north, east = model.control.places[faulty[0]]
    warning = tr(
        "The file's triangles overlap, fold or part slightly at {names}; the first lies at north "
        "{north:.4f}, east {east:.4f}. The results are PROJ's. In those places they can jump, and "
        "the inverse may not bring a point back.",
        names=listed(model.control.named(faulty), 6),
        north=north,
        east=east,
    )
    assert model.residuals is not None
    parts = {one.name: getattr(model, one.name) for one in fields(model)}
    parts.update(residuals=Triangles(mesh, model.residuals.values), warnings=(warning,))
    return _UntidyModel(**parts, back=None if tin.target is None else mesh_in(tin.target))
