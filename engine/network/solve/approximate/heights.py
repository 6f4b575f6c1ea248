"""Approximate heights, carried from point to point along the observations."""

from __future__ import annotations

import math
from collections import defaultdict, deque
from statistics import median

import numpy as np

from ...input.indexed import IndexedNetwork
from .sightings import rows_by_type


def carry_heights(network: IndexedNetwork, active: np.ndarray, coordinates: np.ndarray) -> None:
    """Fill in the heights that follow from the known ones."""
    rises = _rises(network, active, coordinates)
    heights = coordinates[:, 2].tolist()
    queue = deque(point for point in rises if not math.isnan(heights[point]))
    while queue:
        for point, _ in rises[queue.popleft()]:
            if math.isnan(heights[point]):
                estimates = (heights[other] - rise for other, rise in rises[point])
                heights[point] = median(h for h in estimates if not math.isnan(h))
                queue.append(point)
    coordinates[:, 2] = heights


def _rises(
    network: IndexedNetwork, active: np.ndarray, coordinates: np.ndarray
) -> dict[int, list[tuple[int, float]]]:
    """For each point, how much higher its neighbours are."""
    rows = rows_by_type(network, active & ~network.of_type("direction", "angle"))
    slope = {row.line: row.value for row in rows["slope_distance"]}
    level = {row.line: row.value for row in rows["distance"]}
    found = [(row, row.value) for row in rows["height_difference"]]
    for row in rows["zenith"]:
        if row.line in slope:
            found.append((row, slope[row.line] * math.cos(row.value) - row.lift))
            continue
        apart = math.dist(coordinates[row.start, :2], coordinates[row.end, :2])
        distance = level.get(row.line, apart)
        if distance > 0 and math.sin(row.value) > 1e-3:
            found.append((row, distance / math.tan(row.value) - row.lift))
    rises = defaultdict(list)
    for row, rise in found:
        rises[row.start].append((row.end, rise))
        rises[row.end].append((row.start, -rise))
    return rises
