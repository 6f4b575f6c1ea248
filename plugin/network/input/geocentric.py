"""Control points given as geocentric X, Y and Z, and the map projection to adjust GNSS in."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....engine import InputError
from ....engine.messages import tr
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
    """The chosen CRS, else the project's if it suits, else SWEREF 99 TM or the UTM zone."""
    if chosen.isValid():
        return chosen
    latitude, longitude = (float(np.degrees(np.nanmedian(a))) for a in latitude_longitude(xyz)[:2])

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
    crs = next(fitting, QgsCoordinateReferenceSystem(f"EPSG:{zone}"))
    run.info(
        tr(
            "The points are geocentric. The results are in {crs}; 'CRS' chooses another.",
            crs=crs_text(crs),
        )
    )
    return crs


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
