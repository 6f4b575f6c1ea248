"""How a layer with no CRS is stored in a GeoPackage, and known again."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem

_PLACEHOLDERS = ("undefined geographic", "undefined cartesian", "undefined srs")


def is_local(crs: QgsCoordinateReferenceSystem) -> bool:
    """No CRS, or one of the placeholders that a GeoPackage has for none."""
    return not crs.isValid() or any(name in crs.toWkt().lower() for name in _PLACEHOLDERS)


def for_geopackage(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """Given no CRS at all, a layer would reopen as if it were in degrees."""
    if crs.isValid():
        return crs
    return QgsCoordinateReferenceSystem.fromWkt(
        'LOCAL_CS["Undefined Cartesian SRS",UNIT["metre",1]]'
    )
