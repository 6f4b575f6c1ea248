"""Adds the vertices that keep a line on its course when a transformation bends it.

Every side is worked from its lower end, whichever way it is drawn, so that neighbours who share
a side get exactly the same new vertices.
"""

from __future__ import annotations

import math

import numpy as np

from .arrays import PointMap, cross, dot, expand, largest, length, slices_by_load
from .wkb import ARCS, STRAIGHT, WkbBatch

_SHORTEST_SIDE = 1e-3
_MOST_SAMPLES = 20_000
_ARC_SAMPLES = 8
_MOST_SUBARCS = 1024


def densify(
    batch: WkbBatch, transform: PointMap, tolerance: float, spacing: float, marked: np.ndarray
) -> WkbBatch:
    """The geometries, still in the source system, with vertices added where they are needed.

    `transform` takes rows of north, east and height. Z and M are interpolated along the line,
    but a new vertex beside one whose Z is `marked` as no height gets that marker.
    """
    vertices, run = batch.vertices, batch.run_of_vertex
    sides = np.flatnonzero(run[:-1] == run[1:])
    straight = sides[batch.kinds[run[sides]] == STRAIGHT]
    rank = sides - (np.cumsum(batch.sizes) - batch.sizes)[run[sides]]
    is_arc = (batch.kinds[run[sides]] == ARCS) & (batch.sizes[run[sides]] % 2 == 1)
    arcs = sides[is_arc & (rank % 2 == 0)]

    parts = [(np.arange(len(vertices)), np.zeros(len(vertices)), vertices)]
    lengths = length(vertices[straight + 1] - vertices[straight])
    counts = np.ceil(lengths / spacing).clip(1, _MOST_SAMPLES).astype(int)
    for some in slices_by_load(counts, 200_000):
        parts.append(_on_sides(vertices, straight[some], counts[some], transform, tolerance))
    for start in range(0, len(arcs), 200):
        parts += _on_arcs(vertices, arcs[start : start + 200], transform, tolerance, spacing)
    after, share, rows = (np.concatenate(column) for column in zip(*parts))
    for beside in (after[len(vertices) :] + 1, after[len(vertices) :]):
        rows[len(vertices) :][marked[beside], 2] = vertices[beside[marked[beside]], 2]
    sizes = np.bincount(run[after], minlength=len(batch.sizes))
    return batch.with_runs(rows[np.lexsort((share, after))], sizes)


def _is_lower(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    north, east = (first[:, :2] - second[:, :2]).T
    return (north < 0) | ((north == 0) & (east < 0))


def _images(transform: PointMap, places: np.ndarray) -> np.ndarray:
    """At height zero, so that the third column shows how a height model bends the line."""
    return transform(np.column_stack([places[:, :2], np.zeros(len(places))]))


def _off_chord(points: np.ndarray, start: np.ndarray, end: np.ndarray) -> np.ndarray:
    chord, offset = end - start, points - start
    share = (dot(offset, chord) / dot(chord, chord).clip(min=1e-300)).clip(0, 1)
    return np.linalg.norm(offset - share[:, None] * chord, axis=1)


def _on_sides(
    vertices: np.ndarray, first: np.ndarray, counts: np.ndarray, transform: PointMap, limit: float
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """New vertices: the vertex that each follows, its share of the side, and its row."""
    backwards = _is_lower(vertices[first + 1], vertices[first])
    start, end = vertices[first + backwards], vertices[first + ~backwards]

    def at(side: np.ndarray, share: np.ndarray) -> np.ndarray:
        return start[side] + share[:, None] * (end[side] - start[side])

    side, rank = expand(counts + 1)
    share = rank / counts[side]
    image = _images(transform, at(side, share))
    lengths = length(image[share == 1] - image[share == 0])
    # Halve each step until its middle is within a quarter of the limit: then even a kink in it is
    # within half. The other half is spent on dropping the samples that are not needed.
    todo = np.flatnonzero(side[:-1] == side[1:])
    while len(todo):
        middle = (share[todo] + share[todo + 1]) / 2
        halfway = _images(transform, at(side[todo], middle))
        bent = np.linalg.norm(halfway - (image[todo] + image[todo + 1]) / 2, axis=1) > limit / 4
        bent &= (middle - share[todo]) * lengths[side[todo]] > _SHORTEST_SIDE
        todo = todo[bent]
        side = np.insert(side, todo + 1, side[todo])
        share = np.insert(share, todo + 1, middle[bent])
        image = np.insert(image, todo + 1, halfway[bent], axis=0)
        todo = ((todo + np.arange(len(todo)))[:, None] + [0, 1]).ravel()

    is_end = (share == 0) | (share == 1)
    new = _simplified(image, is_end.copy(), limit / 2) & ~is_end
    side, share = side[new], share[new]
    return first[side], np.where(backwards[side], 1 - share, share), at(side, share)


def _simplified(image: np.ndarray, kept: np.ndarray, limit: float) -> np.ndarray:
    """Douglas and Peucker's method, on all the stretches between kept samples at once."""
    while True:
        ends = np.flatnonzero(kept)
        loose = np.flatnonzero(~kept)
        stretch = np.searchsorted(ends, loose) - 1
        off = _off_chord(image[loose], image[ends[stretch]], image[ends[stretch + 1]])
        worst = (off > limit) & (off == largest(stretch, off, len(ends))[stretch])
        if not worst.any():
            return kept
        kept[loose[worst][np.unique(stretch[worst], return_index=True)[1]]] = True


def _on_arcs(
    vertices: np.ndarray, first: np.ndarray, transform: PointMap, limit: float, spacing: float
) -> list[tuple[np.ndarray, np.ndarray, np.ndarray]]:
    """An arc that would not stay an arc becomes 2, 4, 8 or more arcs, which keep its vertices."""
    backwards = _is_lower(vertices[first + 2], vertices[first])
    arcs = _Arcs(
        vertices[first + 2 * backwards], vertices[first + 1], vertices[first + 2 * ~backwards]
    )
    parts = []
    todo = np.flatnonzero(arcs.is_curved)
    pieces = 1
    while len(todo):
        good = np.ones(len(todo), dtype=bool)
        if pieces < _MOST_SUBARCS:
            good = arcs.errors(todo, pieces, transform, spacing) <= 0.7 * limit
        arc, rank = expand(np.full(good.sum(), 2 * pieces))
        arc, position = todo[good][arc[rank % pieces > 0]], rank[rank % pieces > 0] / pieces
        drawn = np.where(backwards[arc], 2 - position, position)
        parts.append((first[arc] + (drawn > 1), drawn % 1, arcs.at(arc, position)))
        todo, pieces = todo[~good], 2 * pieces
    return parts


class _Arcs:
    """Circular arcs by three vertices, which have the positions 0, 1 and 2."""

    def __init__(self, start: np.ndarray, middle: np.ndarray, end: np.ndarray) -> None:
        self._knots = np.stack([start, middle, end], axis=1)
        self._centre, self.is_curved = _centres(start[:, :2], middle[:, :2], end[:, :2])
        spokes = self._knots[..., :2] - self._centre[:, None]
        self._radius = length(spokes[:, 0])
        self._angles = np.arctan2(spokes[..., 1], spokes[..., 0])
        sense = np.where(cross(middle - start, end - middle) < 0, -1, 1)[:, None]
        self._sweeps = sense * (sense * np.diff(self._angles) % math.tau)

    def at(self, arc: np.ndarray, position: np.ndarray) -> np.ndarray:
        half = (position > 1).astype(int)
        share = position - half
        start, end = self._knots[arc, half], self._knots[arc, half + 1]
        rows = start + share[:, None] * (end - start)
        angle = self._angles[arc, half] + share * self._sweeps[arc, half]
        spokes = self._radius[arc, None] * np.column_stack([np.cos(angle), np.sin(angle)])
        rows[:, :2] = self._centre[arc] + spokes
        return rows

    def errors(
        self, arcs: np.ndarray, pieces: int, transform: PointMap, spacing: float
    ) -> np.ndarray:
        """How far each arc's image lies from the images of its pieces, drawn as arcs."""
        which, piece = expand(np.full(len(arcs), pieces))
        arc = arcs[which]
        start, middle, end = (
            _images(transform, self.at(arc, (2 * piece + step) / pieces)) for step in range(3)
        )
        sizes = self._radius[arc] * np.abs(self._sweeps[arc]).sum(axis=1) / pieces
        counts = np.ceil(sizes / spacing).clip(_ARC_SAMPLES, _MOST_SAMPLES).astype(int)
        owner, rank = expand(counts)
        along = 2 * (rank + 0.5) / counts[owner]
        image = _images(transform, self.at(arc[owner], (2 * piece[owner] + along) / pieces))

        centre, curved = _centres(start[:, :2], middle[:, :2], end[:, :2])
        off = np.abs(length(image[:, :2] - centre[owner]) - length(start[:, :2] - centre)[owner])
        off = np.where(curved[owner], off, _off_chord(image, start[owner], end[owner]))
        other = np.where(along > 1, end[owner, 2], start[owner, 2])
        height = middle[owner, 2] + np.abs(along - 1) * (other - middle[owner, 2])
        return largest(which[owner], np.hypot(off, image[:, 2] - height), len(arcs))


def _centres(
    start: np.ndarray, middle: np.ndarray, end: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The circles' centres, and which are circles at all. One that ends at its start is whole."""
    b, c = middle - start, end - start
    area = 2 * cross(b, c)
    curved = np.abs(area) > 1e-8 * length(b) * length(c)
    offset = dot(b, b)[:, None] * c - dot(c, c)[:, None] * b
    offset = offset[:, ::-1] * [1, -1] / np.where(curved, area, 1)[:, None]
    whole = (length(c) < 1e-6) & (length(b) > 1e-4)
    return start + np.where(whole[:, None], b / 2, offset), curved | whole
