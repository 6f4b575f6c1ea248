"""A model as triangles for PROJ, refined until they follow it to a tolerance."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import breadth_first_order

from ..errors import InputError
from ..formats.coordinates.tinshift import Tinshift, tinshift_text
from ..messages import tr
from ..progress import SILENT, Progress
from ..units import MM
from .arrays import cross, dot, lattice, only_cancel
from .framed import bends, beside_shapes, covered_part, leading_fit, refuse_jumps, required_extent
from .functions import Affine
from .mesh import Mesh, doubled_areas
from .methods import Interpolation
from .model import Model
from .refine import refine
from .transformation import Transformation


@dataclass(frozen=True)
class TinshiftExport:
    """`largest_error` is the most that the triangles departed from the model where tried, in m."""

    text: str
    vertices: int
    triangles: int
    tolerance: float
    largest_error: float


def export_tinshift(
    model: Transformation,
    tolerance: float | None = None,
    margin: float = 0,
    progress: Progress = SILENT,
    extent: np.ndarray | None = None,
) -> TinshiftExport:
    """The model over its mesh and a `margin` around it, from the source CRS to the target CRS.

    The tolerance is by default 0.1 mm for triangles or an affine fit alone, and otherwise 1 mm.
    An `extent`, as two corners, takes the place of the mesh and margin.
    """
    refuse_jumps(model)
    fit = leading_fit(model) if extent is None else None
    linear = (
        fit is model
        and fit is not None
        and fit.interpolation in (Interpolation.TRIANGLES, Interpolation.NONE)
        and isinstance(fit.position, (Affine, type(None)))
        and fit.shapes is None
    )
    if tolerance is None:
        tolerance = (0.1 if linear else 1) * MM
    if not (tolerance > 0 and margin >= 0):
        raise InputError(tr("The tolerance must be above zero, and the margin not below."))

    def changes(places: np.ndarray) -> np.ndarray:
        points = np.column_stack([places, np.zeros(len(places))])
        return model.forward(points, only_cancel(progress))

    if fit is None:
        box = required_extent(model) if extent is None else extent
        box = covered_part(box, lambda places: model.covers(np.insert(places, 2, 0, axis=1)))
        mesh = _rectangle(box)
        counts = (np.ptp(box, axis=0) / model.sample_spacing()).clip(2, 500).astype(int)
        probes = np.vstack([lattice(box, counts), bends(model)])
        probes = probes[((probes >= box[0]) & (probes <= box[1])).all(axis=1)]
    else:
        mesh = _first_mesh(fit, margin)
        mesh = Mesh(fit.systems.unproject(mesh.points), mesh.triangles)
        probes = fit.systems.unproject(beside_shapes(fit.shapes))
    if linear and not model.systems.reprojection and not margin:
        values, error = changes(mesh.points), 0.0
    else:
        # A reprojection's source may be in degrees: only the errors, in the target, are metres.
        first_new = len(mesh.points)
        mesh, values, error = refine(mesh, changes, tolerance, probes, progress)
        if np.ptp(mesh.points, axis=0).min() > 360 and tolerance >= 0.1 * MM:
            # Not degrees, so micrometres will do for the new inner points: PROJ limits the size.
            inner = np.setdiff1d(np.arange(first_new, len(values)), mesh.boundary)
            points, values = mesh.points.copy(), values.copy()
            points[inner], values[inner] = points[inner].round(6), values[inner].round(6)
            mesh = Mesh(points, mesh.triangles)
    if (doubled_areas(values[mesh.triangles][..., :2]) <= 0).any():
        raise InputError(tr("The model folds over within the exported area. Try a smaller margin."))
    tin = Tinshift(
        source=mesh.points,
        triangles=_with_safe_first_sides(mesh),
        source_crs=model.systems.source_crs,
        target_crs=model.systems.target_crs,
        description=f"Stomnat model ({model.description}), to within {tolerance / MM:g} mm",
    )
    if model.changes_position:
        tin = replace(tin, target=values[:, :2])
    if model.changes_height:
        tin = replace(tin, height_change=values[:, 2])
    return TinshiftExport(tinshift_text(tin), len(values), len(mesh.triangles), tolerance, error)


def _first_mesh(model: Model, margin: float) -> Mesh:
    if model.residuals is not None:
        return _with_skirt(model.residuals.mesh, margin) if margin else model.residuals.mesh
    low = model.control.places.min(axis=0) - max(margin, 1)
    high = model.control.places.max(axis=0) + max(margin, 1)
    return _rectangle(np.array([low, high]))


def _rectangle(box: np.ndarray) -> Mesh:
    low, high = box
    corners = np.array([low, [high[0], low[1]], high, [low[0], high[1]]])
    return Mesh(corners, np.array([[0, 1, 2], [0, 2, 3]]))


def _with_skirt(mesh: Mesh, margin: float) -> Mesh:
    """Adds a strip outside each side and a fan at each corner: TRIAD's rule is linear in these."""
    following = dict(mesh.boundary.tolist())
    ring = [int(mesh.boundary[0, 0])]
    while len(ring) < len(following) and following[ring[-1]] != ring[0]:
        ring.append(following[ring[-1]])
    corners = mesh.points[ring]
    arriving = corners - np.roll(corners, 1, axis=0)
    leaving = np.roll(arriving, -1, axis=0)
    turns = np.arctan2(cross(arriving, leaving), dot(arriving, leaving))
    if len(ring) < len(mesh.boundary) or turns.min() < -1e-3:
        raise InputError(
            tr(
                "A margin needs a convex mesh: outside a bay or in a hole the model has seams that "
                "triangles cannot follow. Export with no margin."
            )
        )
    outwards = np.arctan2(arriving[:, 1], arriving[:, 0]) - math.pi / 2
    points, triangles, fans = mesh.points.tolist(), mesh.triangles.tolist(), []
    for index, corner, direction, turn in zip(ring, corners, outwards, turns):
        steps = math.ceil(turn / 0.3) if turn > 1e-6 else 0
        angles = direction + (np.linspace(0, turn, steps + 1) if steps else np.array([turn / 2]))
        # Far enough out that the fan's chords, too, keep the margin.
        offsets = margin / math.cos(0.15) * np.column_stack([np.cos(angles), np.sin(angles)])
        fans.append(range(len(points), len(points) + len(angles)))
        points += (corner + offsets).tolist()
        triangles += [[index, outer, outer + 1] for outer in fans[-1][:-1]]
    for position, index in enumerate(ring):
        before, first, last = ring[position - 1], fans[position - 1][-1], fans[position][0]
        triangles += [[before, first, last], [before, last, index]]
    return Mesh(np.array(points), np.array(triangles))


def _with_safe_first_sides(mesh: Mesh) -> np.ndarray:
    """The triangles, each begun so that PROJ finds the points that lie on their edges.

    PROJ allows for rounding on all sides but the first. So that side must not be on the boundary,
    nor the first of both its triangles: each triangle takes the side to its parent in a tree.
    """
    count = len(mesh.triangles)
    sides = np.flatnonzero(mesh.twins >= 0)
    if not len(sides):
        return mesh.triangles
    # The root's own side is kept out of the tree, which still holds if it ends at an inner point.
    root_side = sides[np.argmin(np.isin(mesh.sides[sides, 0], mesh.boundary))]
    sides = sides[(sides != root_side) & (sides != mesh.twins[root_side])]
    links = coo_matrix((np.ones(len(sides)), (sides // 3, mesh.twins[sides] // 3)), (count, count))
    parent = breadth_first_order(links.tocsr(), root_side // 3, directed=False)[1]
    neighbours = np.where(mesh.twins < 0, -1, mesh.twins // 3).reshape(-1, 3)
    first = np.argmax(2 * (neighbours == parent[:, None]) + (neighbours >= 0), axis=1)
    first[root_side // 3] = root_side % 3
    return np.take_along_axis(mesh.triangles, (first[:, None] + np.arange(3)) % 3, axis=1)
