"""Control points given as geocentric X, Y and Z, and the projection and geoid for GNSS."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem
from scipy.spatial import cKDTree

from ....engine import InputError
from ....engine.messages import tr
from ....engine.network import Points
from ....engine.network.model.ground import GRS80_SEMI_MAJOR, latitude_longitude
from ...framework.run import Run
from ...reading.positions import Positions
from ...reading.table import InputTable
from ...report.document import crs_text
from .geodesy import ground_of, read_geoid, to_map

_EARTH = (6.33e6, 6.40e6)
# No height is this large, so a third coordinate beyond it must be geocentric.
_HIGHEST_HEIGHT = 10_000.0


def geocentric_coordinates(table: InputTable) -> np.ndarray | None:
    """The rows' X, Y and Z, with NaN where empty; None if the table is not geocentric."""
    third = "z" if table.has("z") else "h"
    if table.has("north"):
        return None
    if table.has("x") and table.has("y") and table.has(third):
        xyz = np.column_stack([table.numbers("x"), table.numbers("y"), table.heights(third)])
    elif table.crs.isValid() and "+proj=geocent" in table.crs.toProj():
        vertices = [geometry.vertexAt(0) for geometry in table.geometries]
        xyz = np.array([(v.x(), v.y(), v.z()) for v in vertices]).reshape(-1, 3)
    else:
        return None
    if not (np.abs(xyz[:, 2]) > _HIGHEST_HEIGHT).any():
        return None
    radius = np.linalg.norm(xyz, axis=1)
    off = np.isfinite(xyz).any(axis=1) & ~((radius > _EARTH[0]) & (radius < _EARTH[1]))
    for row in np.flatnonzero(off)[:1]:
        raise table.error(
            row, None, tr("x, y and z are not a geocentric point on the Earth's surface")
        )
    return xyz


def crs_for(
    run: Run, xyz: np.ndarray, chosen: QgsCoordinateReferenceSystem
) -> QgsCoordinateReferenceSystem:
    if chosen.isValid():
        return chosen
    crs = suitable_crs(run, *latitude_longitude(xyz)[:2])
    run.info(
        tr(
            "The points are geocentric. The results are in {crs}; 'CRS' chooses another.",
            crs=crs_text(crs),
        )
    )
    return crs


def suitable_crs(run: Run, *radians: np.ndarray) -> QgsCoordinateReferenceSystem:
    """For latitudes and longitudes: the project's if it suits, else SWEREF 99 TM or a UTM zone."""
    latitude, longitude = (float(np.degrees(np.nanmedian(angles))) for angles in radians)

    def covers(crs: QgsCoordinateReferenceSystem) -> bool:
        area = crs.bounds()
        # A CRS for the whole world, such as a web map's, is no projection for surveying.
        local = 0 < area.width() < 40
        return (
            local
            and area.xMinimum() <= longitude <= area.xMaximum()
            and area.yMinimum() <= latitude <= area.yMaximum()
        )

    zone = (32600 if latitude >= 0 else 32700) + int((longitude + 180) // 6) % 60 + 1
    candidates = [run.project_crs, QgsCoordinateReferenceSystem("EPSG:3006")]
    fitting = (
        c
        for c in candidates
        if c.isValid() and not c.isGeographic() and covers(c) and suits_gnss(c)
    )
    return next(fitting, QgsCoordinateReferenceSystem(f"EPSG:{zone}"))


def suits_gnss(crs: QgsCoordinateReferenceSystem) -> bool:
    """An old datum has another ellipsoid and other axes than the satellites' frame."""
    return (
        "+proj=geocent" not in crs.toProj()
        and abs(ground_of(crs).semi_major - GRS80_SEMI_MAJOR) < 0.01
    )


def check_suits_gnss(crs: QgsCoordinateReferenceSystem) -> None:
    if not suits_gnss(crs):
        raise InputError(
            tr(
                "{crs} is not a projection of a modern geocentric datum. Adjust GNSS in one such "
                "as SWEREF 99, and transform the result.",
                crs=crs_text(crs),
            )
        )


def on_map(run: Run, xyz: np.ndarray, crs: QgsCoordinateReferenceSystem) -> Positions:
    """With a geoid the heights are above it, and else above the ellipsoid."""
    check_suits_gnss(crs)
    ground = ground_of(crs, read_geoid(run, crs))
    latitude, longitude, height = latitude_longitude(xyz, ground.semi_major, ground.flattening)
    north, east = to_map(crs, latitude, longitude)
    geoid = ground.geoid_heights(np.column_stack([north, east]))
    if (outside := np.isfinite(height) & np.isnan(geoid)).any():
        raise InputError(
            tr("The geoid model has no value at {count} of the points.", count=outside.sum())
        )
    return Positions(north, east, height - geoid)


class PointGeoid:
    """The geoid height of the nearest point that has one."""

    name = tr("the points' own geoid heights")

    def __init__(self, plane: np.ndarray, heights: np.ndarray) -> None:
        self._tree, self._heights = cKDTree(plane), heights

    def __call__(self, north: np.ndarray, east: np.ndarray) -> np.ndarray:
        return self._heights[self._tree.query(np.column_stack([north, east]))[1]]


def point_geoid(run: Run, points: Points, table: InputTable) -> PointGeoid | None:
    """A controller's heights are above its geoid model, which an import keeps point by point."""
    heights = table.heights("geoid_height")
    known = np.isfinite(heights + points.north + points.east)
    if not known.any() or geocentric_coordinates(table) is not None:
        return None
    run.warn(
        tr(
            "No geoid is given, so each point has the geoid height in the field '{heading}', or "
            "else that of the nearest point that has one.",
            heading=table.heading("geoid_height"),
        )
    )
    return PointGeoid(np.column_stack([points.north, points.east])[known], heights[known])
