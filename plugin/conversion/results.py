"""A converted table as a result layer: to be loaded, or written to another kind of output."""

from __future__ import annotations

import json
import sqlite3
from collections.abc import Iterator
from contextlib import closing, suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeature,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsMapLayer,
    QgsMemoryProviderUtils,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, Qt, QTime

from ..framework.sources import Source
from ..host.compat import make_field
from ..writing.geopackage.geometry_blobs import wkb_of
from ..writing.geopackage.sql import quoted
from ..writing.result_layer import ResultLayer
from .account import Account
from .live_layers import JSON_TYPES, type_number
from .record import STYLE_KEY
from .styles import Style

_READERS: dict[int, Any] = {
    1: bool,
    12: QByteArray,
    14: lambda text: QDate.fromString(text[:10], Qt.DateFormat.ISODate),
    15: lambda text: QTime.fromString(text, Qt.DateFormat.ISODateWithMs),
    16: lambda text: QDateTime.fromString(text, Qt.DateFormat.ISODateWithMs),
    **dict.fromkeys(JSON_TYPES, json.loads),
}


def to_load(account: Account) -> ResultLayer:
    """Its title and styles; the rows are in the GeoPackage."""
    styles = {style.name: style.apply for style in account.styles}
    return ResultLayer(account.name, QgsFields(), account.wkb_type, account.crs, (), styles)


def read_back(path: Path, account: Account, seen: Source, in_memory: bool) -> ResultLayer:
    """With the fields as they were `seen`, where those can hold the new values.

    The styles carry the record. Lists and maps are text, except `in_memory` in a newer QGIS.
    """
    layer = QgsVectorLayer(f"{path}|layername={account.table}", "", "ogr", _options())
    stored = layer.fields()
    sip.delete(layer)
    fields = QgsFields()
    with closing(sqlite3.connect(path)) as database:
        for one in stored:
            name, at = one.name(), seen.fields.indexOf(one.name())
            if name == account.key and at < 0:
                continue
            is_as_seen = at >= 0 and name not in account.fields.names
            field = QgsField(seen.fields.at(at) if is_as_seen else one)
            if type_number(field) in JSON_TYPES and not (in_memory and _memory_holds(field)):
                field = make_field(name, str)
            query = f"SELECT max(length({quoted(name)})) FROM {quoted(account.table)}"  # nosec B608
            if (
                not field.isNumeric()
                and (database.execute(query).fetchone()[0] or 0) > field.length() > 0
            ):
                field.setLength(0)
            fields.append(field)
    styles = {one.name: partial(_with_record, one, account.record) for one in account.styles}
    styles = styles or {"default": partial(_with_record, None, account.record)}
    features = _features(path, account, fields)
    return replace(to_load(account), fields=fields, features=features, styles=styles)


def _memory_holds(field: QgsField) -> bool:
    fields = QgsFields()
    fields.append(field)
    held = QgsMemoryProviderUtils.createMemoryLayer("", fields)
    return [type_number(one) for one in held.fields()] == [type_number(field)]


def _options() -> QgsVectorLayer.LayerOptions:
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    return options


def _with_record(style: Style | None, record: str, layer: QgsMapLayer) -> None:
    if style is not None:
        style.apply(layer)
    layer.setCustomProperty(STYLE_KEY, record)


def _features(path: Path, account: Account, fields: QgsFields) -> Iterator[QgsFeature]:
    readers = [(at, _READERS.get(type_number(one))) for at, one in enumerate(fields)]
    with closing(sqlite3.connect(path)) as database:
        database.text_factory = lambda raw: raw.decode("utf-8", "replace")
        query = "SELECT column_name FROM gpkg_geometry_columns WHERE table_name = ?"
        blob = [quoted(row[0]) for row in database.execute(query, [account.table])] or ["NULL"]
        terms = ", ".join([*blob, *map(quoted, fields.names())])
        for blob, *values in database.execute(f"SELECT {terms} FROM {quoted(account.table)}"):  # nosec B608
            for at, read in readers:
                if read is not None and values[at] is not None:
                    with suppress(ValueError, TypeError):
                        values[at] = read(values[at])
            feature, geometry = QgsFeature(fields), QgsGeometry()
            feature.setAttributes(values)
            if blob is not None:
                geometry.fromWkb(wkb_of(blob))
                feature.setGeometry(geometry)
            yield feature
