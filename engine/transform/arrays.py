"""Small array idioms that the transformation modules share.

A point must get the same bits whichever batch it comes in, or shared vertices would part. So
nothing that evaluates a model uses a matrix product, whose rounding depends on the row's place.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable

import numpy as np

from ..progress import SILENT, Progress

PointMap = Callable[[np.ndarray], np.ndarray]


def cross(a: np.ndarray, b: np.ndarray) -> np.ndarray:
    """The plane cross product, positive when `b` lies clockwise of `a` on the map."""
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]


def dot(a: np.ndarray, b: np.ndarray) -> np.ndarray:
    return a[..., 0] * b[..., 0] + a[..., 1] * b[..., 1]


def length(a: np.ndarray) -> np.ndarray:
    return np.sqrt(dot(a, a))


def box_around(points: np.ndarray) -> np.ndarray:
    """The south-west and north-east corners."""
    return np.array([points[:, :2].min(axis=0), points[:, :2].max(axis=0)])


def lattice(box: np.ndarray, count: int | np.ndarray) -> np.ndarray:
    """Nodes from corner to corner, a row at a time from the south: `count` along each side."""
    axes = map(np.linspace, box[0], box[1], np.broadcast_to(count, 2))
    return np.stack(np.meshgrid(*axes, indexing="ij"), axis=-1).reshape(-1, 2)


def times(matrix: np.ndarray, vectors: np.ndarray) -> np.ndarray:
    """`matrix` applied to each row of `vectors`."""
    result = np.zeros((len(vectors), len(matrix)))
    for row, factors in enumerate(matrix):
        for column, factor in enumerate(factors):
            result[:, row] += factor * vectors[:, column]
    return result


def share_along(points: np.ndarray, start: np.ndarray, end: np.ndarray) -> np.ndarray:
    """Where each segment is nearest to its point, from 0 at `start` to 1 at `end`."""
    side = end - start
    return np.clip(dot(points - start, side) / np.maximum(dot(side, side), 1e-300), 0, 1)


def distance_to_segments(points: np.ndarray, start: np.ndarray, end: np.ndarray) -> np.ndarray:
    share = share_along(points, start, end)
    return length(points - start - share[..., None] * (end - start))


def segments_cross(a: np.ndarray, b: np.ndarray, c: np.ndarray, d: np.ndarray) -> np.ndarray:
    """Whether ab and cd cross at a point inside both."""
    return (cross(b - a, c - a) * cross(b - a, d - a) < 0) & (
        cross(d - c, a - c) * cross(d - c, b - c) < 0
    )


def expand(counts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For counts (2, 0, 1): the owners (0, 0, 2) and the ranks within each owner (0, 1, 0).

    Callers multiply these into keys, which Windows's default integer of 32 bits could not hold.
    """
    owner = np.repeat(np.arange(len(counts), dtype=np.intp), counts)
    first = np.cumsum(counts, dtype=np.intp) - counts
    return owner, np.arange(len(owner), dtype=np.intp) - first[owner]


def largest(owner: np.ndarray, values: np.ndarray, count: int) -> np.ndarray:
    """The largest of each owner's non-negative values, or 0 where it has none."""
    result = np.zeros(count)
    np.maximum.at(result, owner, values)
    return result


def slices_by_load(loads: np.ndarray, most: int) -> Iterator[slice]:
    """Consecutive slices whose loads sum to at most `most`, or that hold one item."""
    total = np.cumsum(loads, dtype=np.int64)
    start = 0
    while start < len(loads):
        before = total[start] - loads[start]
        end = max(start + 1, int(np.searchsorted(total, before + most, side="right")))
        yield slice(start, end)
        start = end


def only_cancel(progress: Progress) -> Progress:
    """For an inner step, which should notice a cancel but leave the progress bar alone."""
    return Progress(lambda _: progress.check())


def in_chunks(
    work: PointMap, points: np.ndarray, size: int, progress: Progress = SILENT
) -> np.ndarray:
    """`work(points)`, a few at a time: memory stays bounded and a cancel is noticed."""
    if len(points) <= size:
        progress.step(0)
        return work(points)
    parts = []
    for start in range(0, len(points), size):
        progress.step(start / len(points))
        parts.append(work(points[start : start + size]))
    return np.concatenate(parts)


def jacobians(work: PointMap, points: np.ndarray, step: float) -> np.ndarray:
    """Derivatives [point, output, input] of a plane map, by central differences."""
    columns = [(work(points + shift) - work(points - shift)) for shift in np.eye(2) * step]
    return np.stack(columns, axis=2) / (2 * step)


def determinants(matrices: np.ndarray) -> np.ndarray:
    return cross(matrices[..., 0], matrices[..., 1])
