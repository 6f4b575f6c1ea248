"""A layer's rows held as columns, which is how every writer takes them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import islice
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsFields, QgsGeometry

from ...engine.messages import Message
from ..host.language import wording

# Few enough that no call keeps Python from the window's thread for long.
_ROWS_PER_BATCH = 5000


@dataclass(frozen=True)
class Batch:
    """An array for each field, with NaN or None for NULL; and WKB, empty where there is none."""

    values: list[np.ndarray]
    wkb: list[bytes]


class Columns:
    """Parts, each with an array per field and a geometry per row, to be read once."""

    def __init__(
        self, fields: QgsFields, parts: Iterable[tuple[Mapping[str, Any], Iterable[bytes | None]]]
    ) -> None:
        self._fields, self._parts = fields, parts

    def batches(self) -> Iterator[Batch]:
        for columns, wkb in self._parts:
            arrays = [
                values if isinstance(values, np.ndarray) else np.array(values, dtype=object)
                for values in columns.values()
            ]
            shapes = iter(wkb)
            for start in range(0, min(map(len, arrays), default=0), _ROWS_PER_BATCH):
                values = [_as_stored(array[start : start + _ROWS_PER_BATCH]) for array in arrays]
                batch = Batch(values, [one or b"" for one in islice(shapes, len(values[0]))])
                if any(len(array) != len(batch.wkb) for array in values):
                    raise ValueError("The columns and the shapes differ in length.")
                yield batch

    def __iter__(self) -> Iterator[QgsFeature]:
        return map(QgsFeature, passing_features(self._fields, self.batches()))


def kind_of(values: Any) -> type:
    code = values.dtype.kind if isinstance(values, np.ndarray) else "O"
    return {"f": float, "i": int, "u": int, "b": bool}.get(code, str)


def rows_as_bytes(table: np.ndarray) -> np.ndarray:
    """A `bytes` object for each row of a table of bytes."""
    return np.ascontiguousarray(table).view(f"V{table.shape[1]}").ravel().astype(object)


def passing_features(fields: QgsFields, batches: Iterable[Batch]) -> Iterator[QgsFeature]:
    """One feature that holds each row in turn, which takes half the time of one for each."""
    feature, geometry = QgsFeature(fields), QgsGeometry()
    for batch in batches:
        for row, wkb in zip(map(list, zip(*map(_attributes, batch.values))), batch.wkb):
            feature.setAttributes(row)
            if wkb:
                geometry.fromWkb(wkb)
                feature.setGeometry(geometry)
            else:
                feature.clearGeometry()
            yield feature


def _as_stored(values: np.ndarray) -> np.ndarray:
    kind = kind_of(values)
    if kind is float:
        return np.where(np.isfinite(values), values, np.nan)
    if kind is not str:
        return values
    texts = values.astype(object)
    if set(map(type, texts)) - {str, type(None)}:
        say = wording()
        texts[:] = [
            None if value is None else say(value) if type(value) is Message else str(value)
            for value in texts
        ]
    texts[texts == ""] = None
    return texts


def _attributes(values: np.ndarray) -> list[Any]:
    # numpy scalars as attributes make a sink fail without saying why.
    if values.dtype.kind == "f":
        return np.where(np.isnan(values), np.array(None), values).tolist()
    return values.tolist()
