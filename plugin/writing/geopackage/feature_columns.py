"""Turns features from any provider into columns of the values that a GeoPackage stores."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsWkbTypes
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, Qt, QTime

from ...host.compat import is_null
from ..columns import Batch

_ROWS_PER_BATCH = 4000
_BYTES_PER_BATCH = 4_000_000
_PLAIN = {int, float, str, bool, type(None)}


def batches_of(features: Iterable[QgsFeature], wkb_type: Any) -> Iterator[Batch]:
    rows: list[list[Any]] = []
    wkb: list[bytes] = []
    size = 0
    for feature in features:
        geometry = feature.geometry()
        if geometry.wkbType() != wkb_type:
            _widen(geometry, wkb_type)
        rows.append(feature.attributes())
        wkb.append(bytes(geometry.asWkb()))
        size += len(wkb[-1])
        if len(rows) == _ROWS_PER_BATCH or size > _BYTES_PER_BATCH:
            yield Batch(list(map(_column, zip(*rows))), wkb)
            rows, wkb, size = [], [], 0
    if rows:
        yield Batch(list(map(_column, zip(*rows))), wkb)


def _widen(geometry: QgsGeometry, wkb_type: Any) -> None:
    """Give it the parts, Z and M that the table's type has. Nothing is taken away."""
    if geometry.isNull():
        return
    if QgsWkbTypes.isMultiType(wkb_type):
        geometry.convertToMultiType()
    if QgsWkbTypes.hasZ(wkb_type):
        geometry.get().addZValue(0)
    if QgsWkbTypes.hasM(wkb_type):
        geometry.get().addMValue(0)


def _column(values: Sequence[Any]) -> np.ndarray:
    column = np.empty(len(values), dtype=object)
    column[:] = values if set(map(type, values)) <= _PLAIN else list(map(_stored, values))
    return column


def _stored(value: Any) -> Any:
    if type(value) in _PLAIN:
        return value
    if is_null(value):
        return None
    if isinstance(value, (QDate, QDateTime, QTime)):
        whole_seconds = isinstance(value, QTime) and not value.msec()
        form = Qt.DateFormat.ISODate if whole_seconds else Qt.DateFormat.ISODateWithMs
        return value.toString(form) or None
    if isinstance(value, (QByteArray, bytes)):
        return bytes(value)
    if isinstance(value, (list, dict)):
        return json.dumps(value, ensure_ascii=False, separators=(",", ":"), default=_in_json)
    return value.asWkt() if isinstance(value, QgsGeometry) else str(value)


def _in_json(value: Any) -> Any:
    stored = _stored(value)
    return stored.hex() if isinstance(stored, bytes) else stored
