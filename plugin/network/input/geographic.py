"""Control points given in latitude and longitude, put on the map of the chosen CRS."""

from __future__ import annotations

import re

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....engine import InputError
from ....engine.formats.common.names import plain
from ....engine.formats.common.values import is_sexagesimal, parse_dms, parse_number
from ....engine.messages import tr
from ....engine.units import DEGREE
from ...framework.run import Run
from ...reading.positions import Positions, drawn_positions
from ...reading.table import InputTable
from ...report.document import crs_text
from .geocentric import suits_gnss
from .geodesy import (
    angular_unit,
    ground_of,
    has_ellipsoidal_heights,
    is_modern,
    read_geoid,
    share_datum,
    to_map,
)

HEADINGS = {
    "latitude": "lat(itude?)?(deg|dd|dms)?",
    "longitude": "(lon|lng|long(itude?)?)(deg|dd|dms)?",
}
ELLIPSOIDAL = "h?ell(ips.*|h|height|hojd)?m?|(height|hojd)ell.*"
_LIMITS = {"latitude": 90, "longitude": 360}


def is_geographic(table: InputTable, chosen: QgsCoordinateReferenceSystem) -> bool:
    """If so, the table gets its fields for latitude, longitude and the ellipsoidal height."""
    if not chosen.isValid() and table.crs.isGeographic():
        raise InputError(
            tr(
                "{title}: {crs} is a geographic CRS, in degrees, so set 'CRS' to the projection "
                "that the result is to be in. A local system needs a layer with no CRS.",
                title=table.title,
                crs=crs_text(table.crs),
            )
        )
    if not chosen.isValid() or table.has("north"):
        return False
    found = {field: _column(table, pattern) for field, pattern in HEADINGS.items()}
    columns = {field: at for field, at in found.items() if at is not None}
    is_drawn = any(not geometry.isNull() for geometry in table.geometries)
    if not (is_drawn and table.crs.isGeographic()):
        if len(columns) < 2 or table.has("x") or (is_drawn and table.crs.isValid()):
            return False
        table.positions.update(columns)
    if not table.has("h") and (at := _column(table, ELLIPSOIDAL)) is not None:
        table.positions["h"] = at
    return True


def projected(run: Run, table: InputTable, crs: QgsCoordinateReferenceSystem) -> Positions:
    """No datum is shifted, since a general shift is far too rough for control points."""
    drawn = drawn_positions(table)
    if table.has("latitude"):
        latitude, longitude = (_degrees(table, field) * DEGREE for field in HEADINGS)
    else:
        latitude, longitude = np.array([drawn.north, drawn.east]) * angular_unit(table.crs)
    for row in np.flatnonzero(np.isnan(latitude) != np.isnan(longitude))[:1]:
        raise table.error(row, None, tr("only one of latitude and longitude is given"))
    _check_datum(run, table, crs)
    north, east = to_map(crs, latitude, longitude)
    for row in np.flatnonzero(np.isfinite(latitude) & np.isnan(north))[:1]:
        raise table.error(row, None, tr("it cannot be projected to {crs}", crs=crs_text(crs)))
    run.info(tr("The latitudes and longitudes are projected to {crs}.", crs=crs_text(crs)))

    h = table.heights("h") if table.has("h") else drawn.h
    geoid = read_geoid(run, crs)
    is_ellipsoidal = has_ellipsoidal_heights(table.crs) or bool(
        re.fullmatch(ELLIPSOIDAL, plain(table.heading("h")))
    )
    if geoid is None and is_ellipsoidal and table.has("geoid_height"):
        h = h - table.heights("geoid_height")
    if geoid is None or np.isnan(h).all():
        return Positions(north, east, h)
    if not is_ellipsoidal:
        run.warn(
            tr(
                "The heights beside the latitudes and longitudes are taken as above the geoid. If "
                "they are above the ellipsoid, name their field h_ell."
            )
        )
        return Positions(north, east, h)
    above = h - ground_of(crs, geoid).geoid_heights(np.column_stack([north, east]))
    for row in np.flatnonzero(np.isfinite(h) & np.isnan(above))[:1]:
        raise table.error(row, None, tr("the geoid model has no value for it"))
    run.info(tr("The heights are above the ellipsoid, and the geoid height is taken off them."))
    return Positions(north, east, above)


def _column(table: InputTable, pattern: str) -> int | None:
    headings = table.cells.headings
    return next(
        (at for at in table.other_columns() if re.fullmatch(pattern, plain(headings[at]))), None
    )


def _degrees(table: InputTable, field: str) -> np.ndarray:
    """A plain number is decimal degrees."""
    values = np.full(len(table), np.nan)
    for row in np.flatnonzero(~table.is_empty(field)).tolist():
        text = table.texts(field)[row]
        try:
            values[row] = parse_dms(text) / DEGREE if is_sexagesimal(text) else parse_number(text)
        except ValueError as error:
            raise table.value_error(row, field, error.args[0]) from error
        if abs(values[row]) > _LIMITS[field]:
            raise table.value_error(row, field, tr("too large for degrees"))
    return values


def _check_datum(run: Run, table: InputTable, crs: QgsCoordinateReferenceSystem) -> None:
    own = table.crs
    if own.isGeographic() and share_datum(own, crs):
        return
    if own.isGeographic() and not (is_modern(own) and suits_gnss(crs)):
        raise InputError(
            tr(
                "{title}: {own} and {crs} have different datums. Choose a projection of the "
                "layer's own datum, and transform the result.",
                title=table.title,
                own=crs_text(own),
                crs=crs_text(crs),
            )
        )
    run.warn(
        tr(
            "The latitudes and longitudes are taken to be in the datum of {crs}. Nothing is "
            "shifted between datums.",
            crs=crs_text(crs),
        )
    )
