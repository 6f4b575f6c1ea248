"""WKB as a GeoPackage stores it: behind a header with the CRS and the bounding box."""

from __future__ import annotations

import struct
from collections.abc import Sequence

import numpy as np
from osgeo import gdal, ogr

from ..columns import rows_as_bytes

# The bytes before the WKB, by the kind of box.
HEADER_BYTES = (8, 40, 56, 56, 72)
# In the header's flags. Its numbers are little-endian; a point needs no box.
_NO_BOX, _WITH_BOX, _EMPTY = 0b1, 0b11, 0b10001
_POINT, _LINE, _POLYGON, _COLLECTION = 1, 2, 3, 7
_MULTIS = (4, 5, 6)
_VERTICES_FROM = {_POINT: 5, _LINE: 9, _POLYGON: 13}
_FEWEST_AT_ONCE = 8


class CorruptGeometryError(ValueError):
    """GDAL cannot read the WKB."""


def wkb_of(blob: bytes | None) -> bytes:
    """Little-endian; empty for no geometry."""
    if not blob:
        return b""
    wkb = blob[HEADER_BYTES[blob[3] >> 1 & 7] :]
    if blob[:2] != b"GP" or (wkb[0] != 1 and ogr.CreateGeometryFromWkb(wkb) is None):
        raise CorruptGeometryError("not the geometry of a GeoPackage")
    return wkb if wkb[0] == 1 else bytes(ogr.CreateGeometryFromWkb(wkb).ExportToIsoWkb(ogr.wkbNDR))


class BlobEncoder:
    """Notes what the table must declare: Z, M, and the types that are extensions."""

    def __init__(self, srs_id: int) -> None:
        self._srs_id = srs_id
        self.has_z = self.has_m = False
        self.extended_types: set[str] = set()

    def encode(self, wkb: Sequence[bytes]) -> tuple[np.ndarray, np.ndarray]:
        """The blobs, or None; and rows of least x, greatest x, least y and greatest y, or NaN."""
        sizes = np.fromiter(map(len, wkb), np.int64, len(wkb))
        blobs, boxes = np.full(len(wkb), None), np.full((len(wkb), 4), np.nan)
        left = sizes > 0
        distinct, counts = np.unique(sizes[left], return_counts=True)
        for size in distinct[counts >= _FEWEST_AT_ONCE].tolist():
            rows = np.flatnonzero(sizes == size)
            table = np.frombuffer(b"".join([wkb[row] for row in rows.tolist()]), np.uint8)
            left[self._encode_alike(table.reshape(-1, size), rows, blobs, boxes)] = False
        for row in np.flatnonzero(left).tolist():
            blobs[row], boxes[row] = self._encode_one(wkb[row])
        return blobs, boxes

    def _encode_alike(
        self, table: np.ndarray, rows: np.ndarray, blobs: np.ndarray, boxes: np.ndarray
    ) -> np.ndarray:
        """Encode the points, lines or lone rings that are laid out as the first; return which."""
        first = table[0].tobytes()
        order, code, count = struct.unpack_from("<BII", first)
        wrapping = 9 if (order, count) == (1, 1) and code % 1000 in _MULTIS else 0
        order, code, count = struct.unpack_from("<BII", first, wrapping)
        layout, shape = divmod(code, 1000)
        plain = shape in (_POINT, _LINE) or (shape, count) == (_POLYGON, 1)
        if order != 1 or layout > 3 or not plain or len(first) == wrapping + _VERTICES_FROM[shape]:
            return rows[:0]
        start, width = wrapping + _VERTICES_FROM[shape], (2, 3, 3, 4)[layout]
        alike = (table[:, :start] == table[0, :start]).all(axis=1)
        table, rows = table[alike], rows[alike]
        vertices = table[:, start:].copy().view("<f8").reshape(len(table), -1, width)
        x, y = (np.ascontiguousarray(vertices[..., axis].T) for axis in (0, 1))
        box = np.column_stack([x.min(axis=0), x.max(axis=0), y.min(axis=0), y.max(axis=0)])
        # An empty point is written as NaN, and needs a flag of its own.
        whole = np.isfinite(box).all(axis=1)
        table, rows, box = table[whole], rows[whole], box[whole]
        is_point = shape == _POINT and not wrapping
        header = np.frombuffer(self._header(_NO_BOX if is_point else _WITH_BOX), np.uint8)
        between = [] if is_point else [box.astype("<f8").view(np.uint8)]
        joined = np.hstack([np.tile(header, (len(rows), 1)), *between, table])
        blobs[rows], boxes[rows] = rows_as_bytes(joined), box
        self.has_z |= layout in (1, 3)
        self.has_m |= layout in (2, 3)
        return rows

    def _encode_one(self, wkb: bytes) -> tuple[bytes, Sequence[float]]:
        try:
            geometry = ogr.CreateGeometryFromWkb(wkb)
        except RuntimeError as error:
            raise CorruptGeometryError(str(error)) from error
        if geometry is None:
            raise CorruptGeometryError(gdal.GetLastErrorMsg())
        self.has_z |= bool(geometry.Is3D())
        self.has_m |= bool(geometry.IsMeasured())
        self._note_types(geometry)
        # QGIS may give the older codes for Z, which a GeoPackage does not allow.
        standard = bytes(geometry.ExportToIsoWkb(ogr.wkbNDR))
        if geometry.IsEmpty():
            return self._header(_EMPTY) + standard, [np.nan] * 4
        box = geometry.GetEnvelope()
        return self._header(_WITH_BOX) + struct.pack("<4d", *box) + standard, box

    def _note_types(self, geometry: ogr.Geometry) -> None:
        shape = ogr.GT_Flatten(geometry.GetGeometryType())
        if shape > _COLLECTION:
            self.extended_types.add(geometry.GetGeometryName())
        if shape >= _COLLECTION and ogr.GT_IsSubClassOf(shape, ogr.wkbGeometryCollection):
            for part in range(geometry.GetGeometryCount()):
                self._note_types(geometry.GetGeometryRef(part))

    def _header(self, flags: int) -> bytes:
        return struct.pack("<2sBBi", b"GP", 0, flags, self._srs_id)
