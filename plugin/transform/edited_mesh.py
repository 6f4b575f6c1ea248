"""A layer of triangles, edited by the user, as triples of control point ids."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsWkbTypes
from scipy.spatial import cKDTree

from ...engine.messages import tr
from ..framework.run import Run
from ..reading.table import InputTable
from .control_points import Matched

_SNAP = 0.01


def read_triangles(run: Run, matched: Matched, used: np.ndarray) -> list[list[str]]:
    """Only the geometry counts, since an edit leaves the fields behind.

    The layer may lie in the source or in the target system.
    """
    table = InputTable(run, "MESH", [], with_geometry=True)
    rows, corners = [], []
    for row, geometry in enumerate(table.geometries):
        for part in geometry.constParts():
            vertices = list(dict.fromkeys((vertex.y(), vertex.x()) for vertex in part.vertices()))
            if len(vertices) != 3 or part.dimension() != 2:
                kind = QgsWkbTypes.displayString(part.wkbType())
                raise table.error(
                    row,
                    None,
                    tr(
                        "a {kind} with {count} corners is no triangle",
                        kind=kind,
                        count=len(vertices),
                    ),
                )
            rows.append(row)
            corners += vertices
    if not corners:
        return []

    # An excluded point is named only where no used one lies as near, as its twin does.
    lift = np.where(used, 0, _SNAP / 2)
    level = np.column_stack([corners, np.zeros(len(corners))])
    distance, nearest = min(
        (
            cKDTree(np.column_stack([places[:, :2], lift])).query(level)
            for places in (matched.control.target, matched.as_given)
        ),
        key=lambda found: float(np.median(found[0])),
    )
    for corner in np.flatnonzero(distance > _SNAP)[:1]:
        raise table.error(
            rows[corner // 3],
            None,
            tr(
                "a corner is {distance:.3f} m from the nearest control point, {name}. Snap the "
                "corners to the control points",
                distance=distance[corner],
                name=matched.control.ids[nearest[corner]],
            ),
        )
    return [matched.control.named(triangle) for triangle in nearest.reshape(-1, 3)]
