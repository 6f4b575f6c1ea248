"""Known points and geoid models on their way into a job."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsVectorLayer

from ...engine import InputError
from ...engine.errors import listed
from ...engine.formats.common.names import match_fields, plain
from ...engine.formats.tables.points import roles_and_uncertainties
from ...engine.messages import tr
from ...engine.network import Points
from ..framework.run import Run
from ..framework.sources import Source
from ..host.gdal_errors import collecting
from ..network.input.geocentric import geocentric_coordinates
from ..network.input.geographic import ELLIPSOIDAL, HEADINGS
from ..network.input.tables import read_points
from ..network.layers.survey import as_columns, further_fields
from ..network.layers.tables import points_layer
from ..reading.table import InputTable
from ..writing.existing_geopackage import tables_in
from ..writing.result_layer import ResultLayer
from .file import Row
from .points import NEW, has_height, has_position

GIS_ENDINGS = (".gpkg", ".shp", ".tab", ".geojson")
_LARGEST_GEOID = 50_000_000
_FIXED = "fixed"
_NORTHINGS, _EASTINGS = (6.0e6, 8.0e6), 2e6


def with_known_roles(run: Run, rows: list[Row], name: str) -> list[Row]:
    """Unless the file states roles, a point is fixed in what it has."""
    given = [row for row in rows if has_position(row) or has_height(row)]
    if not given:
        raise InputError(tr("{name} has no point with coordinates or a height.", name=name))
    if any("status" in row and "h_status" in row for row in given):
        # An earlier result is known in what was adjusted or fixed, whatever the roles were then.
        for row in given:
            for role, status in (("role", "status"), ("h_role", "h_status")):
                row[role] = _FIXED if row.pop(status, "") in ("adjusted", _FIXED) else NEW
        return given
    if any(row.get(role, NEW) != NEW for row in rows for role in ("role", "h_role")):
        return rows
    if rough := [row["id"] for row in given if _has_rough_height(row)]:
        run.warn(
            tr(
                "These known heights are whole metres: {names}. If they are rough, make the points "
                "fixed in plane only.",
                names=listed(rough),
            )
        )
    for row in given:
        row["role"] = _FIXED if has_position(row) else NEW
        row["h_role"] = _FIXED if has_height(row) else NEW
    return given


def _has_rough_height(row: Row) -> bool:
    """Beside a position in millimetres, a levelled height is seldom a whole number."""
    return "h" in row and row["h"] % 1 == 0 and any(row.get(n, 0) % 1 for n in ("north", "east"))


def known_layer(
    run: Run, path: Path | None, crs: QgsCoordinateReferenceSystem
) -> tuple[ResultLayer, QgsCoordinateReferenceSystem]:
    """With the layer's own CRS."""
    source = run.source("CONTROL_LAYER") if path is None else _source_in(path)
    own = run.standing_for(run.algorithm, {}, {"POINTS": source}, {"POINTS": source.name})
    points, crs, table = read_points(own)
    assert table is not None
    if geocentric_coordinates(table) is not None:
        raise InputError(tr("Give geocentric points as a text file or a workbook."))
    return points_layer(points, crs, source.name, as_columns(further_fields(table))), crs


def has_degrees(content: bytes) -> bool:
    """Whether it is a text table with latitudes and longitudes as its only position."""
    first = content[:2000].decode("utf-8-sig", "replace").splitlines()[:1]
    headings = [plain(one) for line in first for one in re.split("[,;\t]", line)]
    found = all(any(re.fullmatch(one, h) for h in headings) for one in HEADINGS.values())
    return found and not match_fields(headings, ("north", "x"))


def table_in_degrees(run: Run, path: Path) -> ResultLayer:
    """They stay as they are written until a run, which knows the CRS and the geoid."""
    own = run.standing_for(run.algorithm, {}, {"POINTS": _source_in(path)}, {"POINTS": path.name})
    table = InputTable(own, "POINTS", ("id", "h", "role", "h_role", "u_n", "u_e", "u_h"))
    table.require("id")
    points = Points(table.unique_ids(), h=table.heights("h"), **roles_and_uncertainties(table))
    fields = as_columns(further_fields(table))
    for name in (name for name in fields if re.fullmatch(ELLIPSOIDAL, plain(name))):
        table.positions[name] = list(table.cells.headings).index(name)
        fields[name] = table.heights(name)
    return points_layer(points, QgsCoordinateReferenceSystem(), path.name, fields)


def _source_in(path: Path) -> Source:
    if len(tables := tables_in(path)) > 1:
        raise InputError(
            tr(
                "{name} has several layers: {names}. Open the right one, and add it as a layer.",
                name=path.name,
                names=listed(tables),
            )
        )
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(str(path), path.name, "ogr", options)
    if not layer.isValid():
        raise InputError(tr("'{name}' could not be read.", name=path.name))
    return Source.of_layer(layer)


def x_is_nordic_north(run: Run, x: Any, y: Any) -> bool | None:
    """Before a job has its CRS, only a northing of the Nordic countries tells the axes apart."""
    middles = [np.nanmedian(x), np.nanmedian(y)]
    if not (_NORTHINGS[0] < max(middles) < _NORTHINGS[1] and abs(min(middles)) < _EASTINGS):
        return None
    run.info(tr("Of x and y, the one with seven digits is taken as north."))
    return bool(middles[0] > middles[1])


def check_geoid(path: Path) -> None:
    with collecting([]):
        raster = gdal.Open(str(path))
    if raster is None or raster.RasterCount != 1 or not raster.GetProjection():
        raise InputError(
            tr("The geoid model '{name}' must be a raster file with a CRS.", name=path.name)
        )
    if path.stat().st_size > _LARGEST_GEOID:
        raise InputError(
            tr(
                "{name} is too large to keep in a job. Clip it to the network's area.",
                name=path.name,
            )
        )
