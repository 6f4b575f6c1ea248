"""A result layer before it is written, and geometries for it from arrays."""

from __future__ import annotations

import math
import struct
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import chain, repeat
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsFields, QgsWkbTypes

from ..host.compat import make_field
from ..styles.storing import Styles
from .columns import Columns, kind_of, rows_as_bytes


@dataclass(frozen=True)
class Shapes:
    """A geometry per row, as WKB; None where a row has no position."""

    wkb_type: Any
    wkb: Iterable[bytes | None]


NO_SHAPES = Shapes(QgsWkbTypes.Type.NoGeometry, repeat(None))


@dataclass(frozen=True)
class ResultLayer:
    """`features` is read once, and may be a generator. The first of `styles` is the default."""

    title: str
    fields: QgsFields
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem
    features: Iterable[QgsFeature]
    styles: Styles = field(default_factory=dict)

    @classmethod
    def from_columns(
        cls,
        title: str,
        columns: Mapping[str, Any],
        shapes: Shapes = NO_SHAPES,
        crs: QgsCoordinateReferenceSystem | None = None,
        styles: Styles | None = None,
    ) -> ResultLayer:
        """Arrays of floats, integers or booleans keep their type, and all else is text.

        NaN and empty text become NULL, and messages are put in QGIS's language.
        """
        return cls.from_parts(title, [(columns, shapes)], crs, styles)

    @classmethod
    def from_parts(
        cls,
        title: str,
        parts: Iterable[tuple[Mapping[str, Any], Shapes]],
        crs: QgsCoordinateReferenceSystem | None = None,
        styles: Styles | None = None,
    ) -> ResultLayer:
        """As `from_columns`, for rows that are too many to hold at once. The first part is read."""
        remaining = iter(parts)
        columns, shapes = first = next(remaining)
        fields = QgsFields()
        for name, values in columns.items():
            fields.append(make_field(name, kind_of(values)))
        features = Columns(fields, ((one, drawn.wkb) for one, drawn in chain([first], remaining)))
        crs = QgsCoordinateReferenceSystem() if crs is None else crs
        return cls(title, fields, shapes.wkb_type, crs, features, styles or {})


def points(north: np.ndarray, east: np.ndarray) -> Shapes:
    return Shapes(QgsWkbTypes.Type.Point, _wkb(struct.pack("<BI", 1, 1), north, east))


def points_with_z(north: np.ndarray, east: np.ndarray, h: np.ndarray) -> Shapes:
    return Shapes(QgsWkbTypes.Type.PointZ, _wkb(struct.pack("<BI", 1, 1001), north, east, h))


def lines(north: np.ndarray, east: np.ndarray) -> Shapes:
    """A line per row of the two arrays, with a vertex per column."""
    header = struct.pack("<BII", 1, 2, north.shape[1])
    return Shapes(QgsWkbTypes.Type.LineString, _wkb(header, north, east))


def polygons(north: np.ndarray, east: np.ndarray) -> Shapes:
    """A polygon per row of the two arrays, with a corner per column. The rings are closed here."""
    north, east = (np.column_stack([corners, corners[:, 0]]) for corners in (north, east))
    header = struct.pack("<BIII", 1, 3, 1, north.shape[1])
    return Shapes(QgsWkbTypes.Type.Polygon, _wkb(header, north, east))


def _wkb(
    header: bytes, north: np.ndarray, east: np.ndarray, *h: np.ndarray
) -> Iterator[bytes | None]:
    vertices = np.stack([east, north, *h], axis=-1).astype("<f8")
    complete = np.isfinite(vertices).all(axis=tuple(range(1, vertices.ndim)))
    head = np.tile(np.frombuffer(header, np.uint8), (complete.sum(), 1))
    body = vertices[complete].reshape(len(head), math.prod(vertices.shape[1:])).view(np.uint8)
    wkb = np.full(len(vertices), None)
    wkb[complete] = rows_as_bytes(np.hstack([head, body]))
    yield from wkb.tolist()
