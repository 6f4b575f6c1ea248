"""A layer's rows as columns: through QGIS, or in bulk from a GeoPackage that is as it was saved."""

from __future__ import annotations

import sqlite3
from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass
from itertools import chain
from pathlib import Path
from typing import Any

from qgis.core import QgsFeature, QgsGeometry, QgsProviderRegistry, QgsWkbTypes

from ...engine import Progress
from ..framework.sources import Source
from ..host.compat import is_null
from ..host.sqlite_address import address
from .features import checked_batches

# The bytes before the WKB of a GeoPackage's geometry, by its kind of envelope.
_HEADER_BYTES = (8, 40, 56, 56, 72)
# So few that the rows are gone before the garbage collector looks at them.
_ROWS_PER_FETCH = 300
_MANY_ROWS = 1000


@dataclass(frozen=True)
class StoredRows:
    """A column for each field, with None for NULL. `geometries` is empty unless asked for."""

    columns: list[Sequence[Any]]
    feature_ids: Sequence[int]
    geometries: list[QgsGeometry]


def stored_rows(source: Source, with_geometry: bool, progress: Progress) -> StoredRows:
    if source.columns is not None:
        shapes = [QgsGeometry()] * (source.count * with_geometry)
        return StoredRows(list(source.columns), range(1, source.count + 1), shapes)
    origin = source.origin
    is_as_saved = origin.feature_ids is None and source.fields.names() == origin.names
    is_as_saved &= not (source.partial or origin.filtered or origin.edited)
    if is_as_saved and (origin.provider, origin.storage) == ("ogr", "GPKG"):
        try:
            if rows := _from_geopackage(source, with_geometry, progress):
                return rows
        except (sqlite3.Error, ValueError, IndexError):
            # GDAL reads more than SQLite alone, and words what it cannot.
            pass
    return _from_features(source, with_geometry, progress)


def _from_features(source: Source, with_geometry: bool, progress: Progress) -> StoredRows:
    features = source.features(with_geometry)
    if source.partial and not source.origin.edited:
        # A selection comes in any order.
        selection = chain.from_iterable(checked_batches(features, source.name))
        features = iter(sorted(selection, key=QgsFeature.id))
    columns: list[list[Any]] = [[] for _ in source.fields]
    ids: list[int] = []
    geometries: list[QgsGeometry] = []
    empty: list[int] = []
    for batch in checked_batches(features, source.name):
        progress.check()
        if not ids and source.count > _MANY_ROWS:
            # PyQGIS takes four times as long to hand over a NULL as a value.
            empty = source.empty_fields(
                [n for n in range(len(columns)) if not any(_cells(batch, n))]
            )
        for at, column in enumerate(columns):
            column += [None] * len(batch) if at in empty else _cells(batch, at)
        ids += map(QgsFeature.id, batch)
        geometries += map(QgsFeature.geometry, batch if with_geometry else ())
    return StoredRows(list(columns), source.origin.feature_ids or ids, geometries)


def _cells(features: list[QgsFeature], position: int) -> list[Any]:
    values = [feature[position] for feature in features]
    if set(map(type, values)) <= {str, float, int}:
        return values
    return [None if is_null(value) else value for value in values]


def _from_geopackage(source: Source, with_geometry: bool, progress: Progress) -> StoredRows | None:
    """None if the layer is anything but one whole table."""
    parts = QgsProviderRegistry.instance().decodeUri("ogr", source.origin.uri)
    parts = {key: value for key, value in parts.items() if not is_null(value) and value != ""}
    if not parts.keys() <= {"path", "layerName"}:
        return None
    with closing(sqlite3.connect(address(Path(parts["path"]), "ro"), uri=True)) as database:
        database.execute("BEGIN")
        listing = "SELECT table_name FROM gpkg_contents WHERE table_name <> 'layer_styles'"
        [table] = [parts["layerName"]] if "layerName" in parts else _firsts(database, listing)
        [key] = _firsts(database, "SELECT name FROM pragma_table_info(?) WHERE pk", table)
        shape = []
        if with_geometry and source.wkb_type != QgsWkbTypes.Type.NoGeometry:
            listing = "SELECT column_name FROM gpkg_geometry_columns WHERE table_name = ?"
            shape = [_firsts(database, listing, table)[0]]
        names = source.fields.names()
        values = _read_columns(database, table, key, [*names, *shape], progress)
    ids = values[key]
    columns = [values[name] for name in names]
    for position, field in enumerate(source.fields):
        if field.typeName().lower() == "boolean":
            columns[position] = [None if v is None else bool(v) for v in columns[position]]
    blobs = values[shape[0]] if shape else [None] * (len(ids) * with_geometry)
    return StoredRows(columns, ids, list(map(_geometry, progress.checking(blobs))))


def _firsts(database: sqlite3.Connection, query: str, *values: str) -> list[Any]:
    return [row[0] for row in database.execute(query, values)]


def _read_columns(
    database: sqlite3.Connection, table: str, key: str, names: list[str], progress: Progress
) -> dict[str, Sequence[Any]]:
    def quoted(name: str) -> str:
        return "`" + name.replace("`", "``") + "`"

    def select(terms: list[str]) -> sqlite3.Cursor:
        query = f"SELECT {', '.join(terms)} FROM {quoted(table)} ORDER BY {quoted(key)}"  # nosec B608
        return database.execute(query)

    # Most optional fields are empty, and counting their values is far quicker than fetching them.
    names = list(dict.fromkeys([key, *names]))
    counts = select([f"count({quoted(name)})" for name in names]).fetchone()
    filled: dict[str, list[Any]] = {name: [] for name, count in zip(names, counts) if count}
    cursor = select([quoted(name) for name in filled or [key]])
    while rows := cursor.fetchmany(_ROWS_PER_FETCH):
        progress.check()
        for column, values in zip(filled.values(), zip(*rows)):
            column += values
    return {name: filled.get(name) or [None] * counts[0] for name in names}


def _geometry(blob: Any) -> QgsGeometry:
    geometry = QgsGeometry()
    if blob is not None:
        if blob[:2] == b"GP":
            geometry.fromWkb(blob[_HEADER_BYTES[blob[3] >> 1 & 7] :])
        if geometry.isNull():
            raise ValueError("not the geometry of a GeoPackage")
    return geometry
