"""Many lines and polygons as flat arrays, and what lies near them or inside them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..errors import InputError
from ..messages import tr
from ..progress import SILENT, Progress
from .arrays import cross, expand, length, slices_by_load


@dataclass(frozen=True, eq=False)
class Outlines:
    """Objects made of paths. A path is a line, or a ring that repeats its first vertex.

    Path p belongs to object `owner[p]`, and has the next `sizes[p]` vertices. `ring[p]` is 1 for a
    polygon's outer ring, −1 for a hole and 0 for a line. An object may have no paths.
    """

    vertices: np.ndarray
    sizes: np.ndarray
    owner: np.ndarray
    ring: np.ndarray
    count: int

    def __post_init__(self) -> None:
        if not np.isfinite(self.vertices).all():
            raise InputError(tr("A shape has a vertex whose coordinates are not numbers."))

    @classmethod
    def from_polygons(cls, polygons: Iterable[Sequence[np.ndarray]]) -> Outlines:
        """Each polygon is its outer ring and then its holes, as rows of north and east."""
        paths, owner, ring = [np.zeros((0, 2))], [], []
        count = 0
        for count, rings in enumerate(polygons, start=1):
            for position, corners in enumerate(rings):
                path = np.asarray(corners, dtype=float)
                paths.append(path if (path[0] == path[-1]).all() else np.vstack([path, path[0]]))
                owner.append(count - 1)
                ring.append(-1 if position else 1)
        sizes = np.array([len(path) for path in paths[1:]], dtype=np.intp)
        return cls(np.vstack(paths), sizes, np.array(owner, np.intp), np.array(ring, int), count)

    @classmethod
    def joined(cls, parts: Sequence[Outlines]) -> Outlines:
        parts = parts or [cls.from_polygons([])]
        offsets = np.cumsum([0] + [part.count for part in parts])
        return cls(
            np.vstack([part.vertices for part in parts]),
            np.concatenate([part.sizes for part in parts]),
            np.concatenate([part.owner + offset for part, offset in zip(parts, offsets)]),
            np.concatenate([part.ring for part in parts]),
            int(offsets[-1]),
        )

    @cached_property
    def path_of_vertex(self) -> np.ndarray:
        return np.repeat(np.arange(len(self.sizes)), self.sizes)

    @property
    def owner_of_vertex(self) -> np.ndarray:
        return self.owner[self.path_of_vertex]

    @cached_property
    def sides(self) -> np.ndarray:
        """The vertices at which a side starts. It ends at the next vertex."""
        return np.flatnonzero(self.path_of_vertex[:-1] == self.path_of_vertex[1:])

    def areas(self, vertices: np.ndarray) -> np.ndarray:
        """Each object's area, if its vertices were these."""
        path = self.path_of_vertex
        centred = vertices - vertices[(np.cumsum(self.sizes) - self.sizes)[path]]
        terms = cross(centred[self.sides], centred[self.sides + 1])
        areas = np.abs(np.bincount(path[self.sides], terms, len(self.sizes))) / 2
        return np.bincount(self.owner, self.ring * areas, self.count)

    def pieces(self, longest: float) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The starts, ends and owners of the sides, cut into pieces. A lone vertex is a piece."""
        lone = np.flatnonzero(self.sizes[self.path_of_vertex] == 1)
        first = np.concatenate([self.sides, lone])
        start, end = self.vertices[first], self.vertices[np.concatenate([self.sides + 1, lone])]
        counts = np.ceil(length(end - start) / longest).clip(min=1).astype(np.intp)
        side, rank = expand(counts)
        step = ((end - start) / counts[:, None])[side]
        starts = start[side] + rank[:, None] * step
        return starts, starts + step, self.owner_of_vertex[first][side]

    def containing(
        self, points: np.ndarray, progress: Progress = SILENT
    ) -> tuple[np.ndarray, np.ndarray]:
        """Pairs of a point's index and an object whose area holds it."""
        rings, boxes = self._ring_boxes
        point, found = boxes.holding(points)
        ring = rings[found]
        first = np.cumsum(self.sizes) - self.sizes
        inside = np.zeros(len(point), dtype=bool)
        for some in slices_by_load(self.sizes[ring], 500_000):
            progress.check()
            pair, rank = expand(self.sizes[ring[some]] - 1)
            vertex, at = first[ring[some]][pair] + rank, points[point[some]][pair]
            start, end = self.vertices[vertex] - at, self.vertices[vertex + 1] - at
            rising = end[:, 1] > 0
            crosses_ray = (rising != (start[:, 1] > 0)) & ((cross(start, end) > 0) == rising)
            inside[some] = np.bincount(pair[crosses_ray], minlength=len(ring[some])) % 2
        keys, which = np.unique(
            point[inside] * self.count + self.owner[ring[inside]], return_inverse=True
        )
        held = keys[np.bincount(which, self.ring[ring[inside]], len(keys)) > 0]
        return held // max(self.count, 1), held % max(self.count, 1)

    @cached_property
    def _ring_boxes(self) -> tuple[np.ndarray, BoxIndex]:
        low = np.full((len(self.sizes), 2), np.inf)
        high = -low
        np.minimum.at(low, self.path_of_vertex, self.vertices)
        np.maximum.at(high, self.path_of_vertex, self.vertices)
        rings = np.flatnonzero((self.ring != 0) & (self.sizes > 3))
        return rings, BoxIndex(low[rings], high[rings])


class BoxIndex:
    """Finds the boxes that hold each point, through the occupied cells of a grid."""

    def __init__(self, low: np.ndarray, high: np.ndarray) -> None:
        self._low, self._high = low, high
        self._origin = low.min(axis=0) if len(low) else np.zeros(2)
        extents = high - low if len(low) else np.ones((1, 2))
        self._cell = max(float(np.median(extents)) * 0.7, 0.1)
        while (extents / self._cell + 2).prod(axis=1).sum() > 20 * len(low) + 100_000:
            self._cell *= 2
        first, last = self._cells(low), self._cells(high)
        spans = last - first + 1
        box, rank = expand(spans.prod(axis=1))
        keys = self._keys(first[box] + np.column_stack(np.divmod(rank, spans[box, 1])))
        order = np.argsort(keys, kind="stable")
        self._sorted_keys, self._boxes = keys[order], box[order]

    def _cells(self, points: np.ndarray) -> np.ndarray:
        return ((points - self._origin) / self._cell).clip(0, 2**30).astype(np.int64)

    @staticmethod
    def _keys(cells: np.ndarray) -> np.ndarray:
        return cells[:, 0] * 2**31 + cells[:, 1]

    def holding(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Pairs of a point's index and a box's, in rising order."""
        keys = self._keys(self._cells(points))
        first = np.searchsorted(self._sorted_keys, keys)
        point, rank = expand(np.searchsorted(self._sorted_keys, keys, side="right") - first)
        box = self._boxes[first[point] + rank]
        at = points.take(point, axis=0)
        within = (at >= self._low.take(box, axis=0)) & (at <= self._high.take(box, axis=0))
        holds = within[:, 0] & within[:, 1]
        return point[holds], box[holds]
