"""Where the points of a table lie: from its fields if it has them, else from its geometry."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsRectangle,
    QgsUnitTypes,
    QgsWkbTypes,
)

from ...engine import InputError
from ...engine.errors import listed
from ...engine.messages import tr
from ...engine.words import word
from ..framework.run import Run
from ..report.document import crs_text
from ..writing.local_system import is_local
from .field_parameters import AXES, AXES_BY_CRS, X_IS_NORTH
from .table import PASSED_ON, InputTable

POSITION_FIELDS = ("north", "east", "h", "x", "y")

# Projections are used somewhat beyond their registered area.
_AREA_MARGIN = 100_000.0
_GEOMETRY_TOLERANCE = 1.0


@dataclass(frozen=True)
class Positions:
    """Metres, with NaN where a row has none."""

    north: np.ndarray
    east: np.ndarray
    h: np.ndarray

    def apart_in_plane(self, north: np.ndarray, east: np.ndarray, tolerance: float) -> np.ndarray:
        return np.hypot(north - self.north, east - self.east) > tolerance

    def apart_in_height(self, h: np.ndarray, tolerance: float) -> np.ndarray:
        # A z of 0 is what many formats store for no height.
        return (np.abs(h - self.h) > tolerance) & (self.h != 0)


def usable_crs(crs: QgsCoordinateReferenceSystem, owner: str) -> QgsCoordinateReferenceSystem:
    """The CRS if it is in metres, or an invalid one for a local system; else an error."""
    if is_local(crs):
        return QgsCoordinateReferenceSystem()
    if crs.isGeographic():
        raise InputError(
            tr(
                "{owner}: {crs} is a geographic CRS, in degrees. Use a projected CRS in metres, "
                "such as a SWEREF 99 zone, or no CRS for a local system.",
                owner=owner,
                crs=crs_text(crs),
            )
        )
    if crs.mapUnits() != QgsUnitTypes.DistanceUnit.DistanceMeters:
        raise InputError(tr("{owner}: {crs} is not in metres.", owner=owner, crs=crs_text(crs)))
    return crs


def points_crs(
    table: InputTable, chosen: QgsCoordinateReferenceSystem, from_geometry: bool = False
) -> QgsCoordinateReferenceSystem:
    """The CRS of the table's positions; `chosen` is the user's, and may be invalid."""
    # A layer drawn in one system can carry fields in another; the chosen CRS is then theirs.
    if chosen.isValid() and table.has("north") and not from_geometry:
        return chosen
    own = usable_crs(table.crs, table.title)
    if chosen.isValid() and own.isValid() and own != chosen:
        raise InputError(
            tr(
                "{title}: the layer is in {own}, but {chosen} is chosen as the CRS. Leave the CRS "
                "empty, or reproject the layer.",
                title=table.title,
                own=own.authid(),
                chosen=chosen.authid(),
            )
        )
    return own if own.isValid() else chosen


def read_positions(
    run: Run,
    table: InputTable,
    crs: QgsCoordinateReferenceSystem,
    tolerance: float = _GEOMETRY_TOLERANCE,
    drawn: Positions | None = None,
) -> Positions:
    """The table must have been read with its geometry and with `POSITION_FIELDS`.

    Fields go before the geometry, with a warning if they differ by more than `tolerance`.
    `drawn` is the table's `drawn_positions`, if the caller has them already.
    """
    drawn = drawn or drawn_positions(table)
    h = table.heights("h") if table.has("h") else drawn.h
    if len(apart := np.flatnonzero(drawn.apart_in_height(h, tolerance))):
        run.warn(
            tr(
                "{title}: the field '{heading}' was used, but the geometry's z differs by more "
                "than {tolerance:g} m in rows {names}.",
                title=table.title,
                heading=table.heading("h"),
                tolerance=tolerance,
                names=listed(table.row_numbers[row] for row in apart),
            )
        )
    if table.has("north") or table.has("east"):
        table.require("north", "east")
        north, east = table.numbers("north"), table.numbers("east")
        apart = np.flatnonzero(drawn.apart_in_plane(north, east, tolerance))
        if len(apart):
            run.warn(
                tr(
                    "{title}: the fields '{north}' and '{east}' were used, but the geometry lies "
                    "more than {tolerance:g} m from them in rows {names}.",
                    title=table.title,
                    north=table.heading("north"),
                    east=table.heading("east"),
                    tolerance=tolerance,
                    names=listed(table.row_numbers[row] for row in apart),
                )
            )
    elif table.has("x") and table.has("y") and np.isnan(drawn.north).all():
        x, y = table.numbers("x"), table.numbers("y")
        north, east = (x, y) if _x_is_north(run, table, crs, x, y) else (y, x)
    else:
        north, east = drawn.north, drawn.east
        # A table added to QGIS with its defaults has x as east, whatever the file meant.
        if table.has("x") and table.has("y") and _drawn_from_x_and_y(table, drawn):
            owner = tr("{title}: '{heading}'", title=table.title, heading=table.heading("x"))
            decision = decide_axes(run, crs, east, north, owner)
            if decision is None:
                run.info(tr("{owner} is read as east, as the layer is drawn.", owner=owner))
            elif decision:
                run.warn(
                    tr(
                        "{owner} is read as north, although the layer is drawn with it as east.",
                        owner=owner,
                    )
                )
                north, east = east, north
    for row in np.flatnonzero(np.isnan(north) != np.isnan(east))[:1]:
        raise table.error(row, None, tr("only one of north and east is given"))
    return _with_passed_on(run, table, Positions(north, east, h))


def _with_passed_on(run: Run, table: InputTable, positions: Positions) -> Positions:
    """So that the points of a levelling can go on to a plane adjustment, and the other way."""
    filled, headings = {}, []
    for field, heading in PASSED_ON.items():
        own, given = getattr(positions, field), table.numbers(heading)
        filled[field] = np.where(np.isnan(own), given, own)
        headings += [heading] if (np.isnan(own) & np.isfinite(given)).any() else []
    if headings:
        run.info(
            tr(
                "{title}: coordinates that were not adjusted are read from {names}.",
                title=table.title,
                names=listed(headings),
            )
        )
    return Positions(**filled)


def lies_in_area(
    run: Run, crs: QgsCoordinateReferenceSystem, north: np.ndarray, east: np.ndarray
) -> bool | None:
    """Whether the points' middle is in the CRS's area of use; None if that cannot be told."""
    known = np.isfinite(north) & np.isfinite(east)
    if not crs.isValid() or crs.bounds().isEmpty() or not known.any():
        return None
    degrees = QgsCoordinateReferenceSystem("EPSG:4326")
    to_map = QgsCoordinateTransform(degrees, crs, run.context.transformContext())
    try:
        area = QgsRectangle(to_map.transformBoundingBox(crs.bounds()))
    except QgsCsException:
        return None
    area.grow(_AREA_MARGIN)
    x, y = np.median(east[known]), np.median(north[known])
    return bool(area.xMinimum() <= x <= area.xMaximum() and area.yMinimum() <= y <= area.yMaximum())


def decide_axes(
    run: Run, crs: QgsCoordinateReferenceSystem, x: np.ndarray, y: np.ndarray, owner: str
) -> bool | None:
    """Whether x is north, by the setting or else by the CRS; None if neither settles it."""
    setting = run.choice(AXES) if run.given(AXES) else AXES_BY_CRS
    if setting != AXES_BY_CRS:
        axis = word("north" if setting == X_IS_NORTH else "east")
        run.info(tr("{owner} is read as {axis}, as the setting says.", owner=owner, axis=axis))
        return setting == X_IS_NORTH
    as_north, as_east = lies_in_area(run, crs, x, y), lies_in_area(run, crs, y, x)
    if as_north == as_east:
        return None
    run.info(
        tr(
            "{owner} is read as {axis}, since only that puts the points in the area of {crs}.",
            owner=owner,
            axis=word("north" if as_north else "east"),
            crs=crs_text(crs),
        )
    )
    return bool(as_north)


def _x_is_north(
    run: Run, table: InputTable, crs: QgsCoordinateReferenceSystem, x: np.ndarray, y: np.ndarray
) -> bool:
    if np.isnan(x).all() and np.isnan(y).all():
        return True
    owner = tr("{title}: '{heading}'", title=table.title, heading=table.heading("x"))
    decision = decide_axes(run, crs, x, y, owner)
    if decision is None:
        raise InputError(
            tr(
                "{owner} can be north (Swedish usage) or east (GIS usage), and the CRS does not "
                "settle it. Set 'Fields named x and y' under the advanced parameters.",
                owner=owner,
            )
        )
    return decision


def _drawn_from_x_and_y(table: InputTable, drawn: Positions) -> bool:
    """Whether the geometry merely repeats the fields, with x as east."""
    try:
        apart = np.hypot(table.numbers("x") - drawn.east, table.numbers("y") - drawn.north)
    except InputError:
        return False
    placed = np.isfinite(drawn.north)
    return bool((apart[placed] < _GEOMETRY_TOLERANCE).all())


def drawn_positions(table: InputTable) -> Positions:
    coordinates = []
    kinds = QgsWkbTypes.Type
    single = {kinds.Point, kinds.PointZ, kinds.PointM, kinds.PointZM, kinds.Point25D}
    for row, geometry in enumerate(table.progress.checking(table.geometries)):
        kind = geometry.wkbType()
        if kind not in single and not geometry.isEmpty():
            is_points = geometry.type() == QgsWkbTypes.GeometryType.PointGeometry
            if not is_points or geometry.constGet().nCoordinates() > 1:
                name = QgsWkbTypes.displayString(kind)
                raise table.error(
                    row, None, tr("the geometry is a {kind}, not a single point", kind=name)
                )
        # That of an empty geometry has NaN for its coordinates.
        point = geometry.vertexAt(0)
        coordinates.append((point.y(), point.x(), point.z()))
    north, east, z = np.array(coordinates).reshape(-1, 3).T
    return Positions(north, east, table.without_no_data(z))
