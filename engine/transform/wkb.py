"""The vertices of many WKB geometries as one array, and back again, with all else untouched."""

from __future__ import annotations

import struct
from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ..errors import InputError
from ..messages import tr
from .arrays import expand
from .outlines import Outlines

# What a run of vertices is. FIXED is a triangle's ring, which cannot take more vertices.
POINT, STRAIGHT, ARCS, FIXED = range(4)

_HEADER = struct.Struct("<BI")
_COUNT = struct.Struct("<I")
_OLD_Z_FLAG = 0x80000000
_LINES = {2: STRAIGHT, 8: ARCS}
_POLYGONS = {3: STRAIGHT, 17: FIXED}
_COLLECTIONS = {4, 5, 6, 7, 9, 10, 11, 12, 15, 16}


class WkbBatch:
    """Little-endian WKB, as QGIS writes it; an empty item is a missing geometry.

    `vertices` has columns north, east, z and m, with NaN where there is no z or m. They come in
    runs (a point, a line or a ring), each of `sizes` vertices and belonging to geometry `owner`.
    """

    def __init__(self, geometries: Sequence[bytes]) -> None:
        self._data = b"".join(geometries)
        self._ends = np.fromiter(map(len, geometries), np.int64, len(geometries)).cumsum()
        self._runs: list[tuple[int, int, int, int, int]] = []
        starts = np.append(np.int64(0), self._ends)[:-1]
        plain, plain_runs = _lone_runs(self._data, starts, self._ends)
        for offset, end in zip(starts[~plain].tolist(), self._ends[~plain].tolist()):
            while offset < end:
                offset = self._read(offset)
            if offset > end:
                raise struct.error("a geometry is cut short")
        runs = np.vstack([plain_runs, np.array(self._runs, dtype=np.int64).reshape(-1, 5)])
        self._offsets, self.sizes, layout, self.kinds, self.rings = runs[np.argsort(runs[:, 0])].T
        self.owner = np.searchsorted(self._ends, self._offsets, side="right")
        self._has_z, self._has_m = layout % 2 == 1, layout >= 2
        self._widths = 2 + self._has_z.astype(int) + self._has_m
        self.run_of_vertex, rank = expand(self.sizes)
        self._at = self._offsets[self.run_of_vertex] + 8 * self._widths[self.run_of_vertex] * rank

    def __len__(self) -> int:
        return len(self._ends)

    def _read(self, offset: int) -> int:
        order, code = _HEADER.unpack_from(self._data, offset)
        layout, shape = (1, code - _OLD_Z_FLAG) if code & _OLD_Z_FLAG else divmod(code, 1000)
        known = shape == 1 or shape in _POLYGONS or shape in _LINES or shape in _COLLECTIONS
        if order != 1 or layout > 3 or not known:
            raise InputError(tr("Geometries of WKB type {code} cannot be transformed.", code=code))
        step = (16, 24, 24, 32)[layout]
        offset += 5
        if shape == 1:
            if not np.isnan(struct.unpack_from("<2d", self._data, offset)).all():
                self._runs.append((offset, 1, layout, POINT, 0))
            return offset + step
        (count,) = _COUNT.unpack_from(self._data, offset)
        offset += 4
        if shape in _LINES:
            if count:
                self._runs.append((offset, count, layout, _LINES[shape], 0))
            return offset + step * count
        for part in range(count):
            if shape in _COLLECTIONS:
                offset = self._read(offset)
                continue
            (size,) = _COUNT.unpack_from(self._data, offset)
            if size:
                self._runs.append((offset + 4, size, layout, _POLYGONS[shape], -1 if part else 1))
            offset += 4 + step * size
        return offset

    @property
    def owner_of_vertex(self) -> np.ndarray:
        return self.owner[self.run_of_vertex]

    @cached_property
    def vertices(self) -> np.ndarray:
        doubles = _doubles(self._data)
        vertices = np.full((len(self._at), 4), np.nan)
        vertices[:, 0], vertices[:, 1] = doubles[self._at + 8], doubles[self._at]
        has_z, has_m = self._has_z[self.run_of_vertex], self._has_m[self.run_of_vertex]
        vertices[has_z, 2] = doubles[self._at[has_z] + 16]
        vertices[has_m, 3] = doubles[(self._at + 16 + 8 * has_z)[has_m]]
        return vertices

    def outlines(self) -> Outlines:
        """The geometries' plane outlines. Arcs must have been made straight sides before."""
        return Outlines(self.vertices[:, :2].copy(), self.sizes, self.owner, self.rings, len(self))

    def surely_valid(self, points: np.ndarray) -> np.ndarray:
        """The geometries that are one ring, all of which its own centre sees, at these `points`.

        Such a ring cannot cross itself. Most buildings are like that, and need no further test.
        """
        run = self.run_of_vertex
        places = points[:, 0] + 1j * points[:, 1]
        sums = np.bincount(run, places.real) + 1j * np.bincount(run, places.imag)
        rays = places - (sums / self.sizes)[run]
        inside = run[1:] == run[:-1]
        turns, of_turn = np.angle(rays[1:] * rays[:-1].conj())[inside], run[1:][inside]
        total = np.bincount(of_turn, turns, len(self.sizes))
        forward = turns * np.sign(total)[of_turn]
        doubtful = np.bincount(of_turn, ~((forward > 1e-6) & (forward < 3.14)), len(self.sizes))
        last = np.cumsum(self.sizes) - 1
        closed = places[last] == places[last - self.sizes + 1]
        simple = closed & (doubtful == 0) & (np.abs(np.abs(total) - 2 * np.pi) < 1)
        alone = np.bincount(self.owner, minlength=len(self)) == 1
        valid = np.zeros(len(self), dtype=bool)
        valid[self.owner[simple & (self.rings == 1)]] = True
        return valid & alone

    def with_points(self, points: np.ndarray) -> list[bytes]:
        """The geometries with north, east and z from `points`, a row for each vertex."""
        data = bytearray(self._data)
        doubles = _doubles(data)
        doubles[self._at + 8], doubles[self._at] = points[:, 0], points[:, 1]
        has_z = self._has_z[self.run_of_vertex]
        doubles[self._at[has_z] + 16] = points[has_z, 2]
        return _cut(bytes(data), self._ends)

    def with_runs(self, vertices: np.ndarray, sizes: np.ndarray) -> WkbBatch:
        """The geometries with vertices added, so that the runs have these sizes."""
        pieces, copied = [], 0
        growth = np.zeros(len(self), dtype=np.int64)
        starts = np.cumsum(sizes) - sizes
        for run in np.flatnonzero(sizes != self.sizes):
            columns = np.array([1, 0, 2, 3])[[True, True, self._has_z[run], self._has_m[run]]]
            rows = vertices[starts[run] : starts[run] + sizes[run], columns].astype("<f8")
            pieces += [self._data[copied : self._offsets[run] - 4], _COUNT.pack(sizes[run])]
            pieces.append(rows.tobytes())
            copied = self._offsets[run] + 8 * self._widths[run] * self.sizes[run]
            growth[self.owner[run]] += 8 * self._widths[run] * (sizes[run] - self.sizes[run])
        data = b"".join([*pieces, self._data[copied:]])
        return WkbBatch(_cut(data, self._ends + np.cumsum(growth)))


def _lone_runs(data: bytes, starts: np.ndarray, ends: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Which geometries are one point, line or ring, and their runs, found all at once."""
    padded = data + bytes(32)
    orders = np.frombuffer(padded, np.uint8)
    words: np.ndarray = np.ndarray((len(padded) - 3,), "<u4", padded, strides=(1,))
    is_wrapped = np.isin(words[starts + 1] % 1000, (4, 5, 6)) & (words[starts + 5] == 1)
    part = starts + 9 * is_wrapped
    layout, shape = np.divmod(words[part + 1].astype(np.int64), 1000)
    offsets = part + 1 + 4 * shape.clip(1, 3)
    sizes = np.where(shape == 1, 1, words[offsets - 4].astype(np.int64))
    lone = (orders[starts] == 1) & (orders[part] == 1) & (layout <= 3) & (sizes > 0)
    lone &= offsets + sizes * (16 + 8 * (layout % 2 + layout // 2)) == ends
    # An empty point is written as NaN.
    is_point = (shape == 1) & ~np.isnan(_doubles(padded)[offsets])
    lone &= is_point | (shape == 2) | ((shape == 3) & (words[part + 5] == 1))
    kinds = np.where(shape == 1, POINT, STRAIGHT)
    return lone, np.column_stack([offsets, sizes, layout, kinds, shape == 3])[lone].astype(np.int64)


def _doubles(data: bytes | bytearray) -> np.ndarray:
    """The double that begins at each byte: WKB does not align its numbers."""
    return np.ndarray((max(len(data) - 7, 0),), "<f8", data, strides=(1,))


def _cut(data: bytes, ends: np.ndarray) -> list[bytes]:
    limits = ends.tolist()
    return [data[start:end] for start, end in zip([0, *limits], limits)]
