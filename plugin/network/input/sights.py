"""Pairs of points: named in a table's fields, or drawn as lines between them."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsGeometry
from scipy.spatial import cKDTree

from ....engine.messages import tr
from ....engine.network import Points
from ...framework.run import Run
from ...reading.table import InputTable

# A vertex belongs to a point that is this much nearer than any other.
_CLEARLY_NEAREST = 4.0


def read_sights(
    run: Run, table: InputTable, points: Points, crs: QgsCoordinateReferenceSystem
) -> list[tuple[int, str, str]]:
    """Each sight's row, start and end. A line of several segments is several sights."""
    named = list(zip(table.ids("from_id"), table.ids("to_id")))
    placed = np.flatnonzero(np.isfinite(points.north))
    tree = cKDTree(np.column_stack([points.east, points.north])[placed].reshape(-1, 2))
    to_points = QgsCoordinateTransform(table.crs, crs, run.context.transformContext())
    sights = []
    for row, ((start, end), drawn) in enumerate(zip(named, table.geometries)):
        if start and end:
            sights.append((row, start, end))
            continue
        geometry = QgsGeometry(drawn)
        if to_points.isValid():
            geometry.transform(to_points)
        parts = [[(v.x(), v.y()) for v in part.vertices()] for part in geometry.constParts()]
        if not parts or min(map(len, parts)) < 2 or len(placed) < 2:
            raise table.error(
                row, None, tr("it needs from_id and to_id, or a line between two points")
            )
        for part in parts:
            distances, nearest = tree.query(part, 2)
            for vertex in np.flatnonzero(distances[:, 0] * _CLEARLY_NEAREST > distances[:, 1])[:1]:
                name, gap = points.id[placed[nearest[vertex, 0]]], distances[vertex, 0]
                raise table.error(
                    row,
                    None,
                    tr(
                        "vertex {vertex} is not at a point; the nearest is {name}, {gap:.1f} m "
                        "away",
                        vertex=vertex + 1,
                        name=name,
                        gap=gap,
                    ),
                )
            ids = points.id[placed[nearest[:, 0]]]
            sights += [(row, a, b) for a, b in zip(ids, ids[1:]) if a != b]
    return sights
