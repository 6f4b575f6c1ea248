"""Which triangle PROJ takes, where several of a tinshift file hold a point.

It takes the first that its quadtree yields, and that is not the first in the file. It builds one
tree over the source coordinates, and another over the target's for the inverse.
"""

from __future__ import annotations

from functools import cached_property

import numpy as np

from .locator import Locator
from .mesh import Mesh

_CAPACITY = 8
_SHARE = 0.55

# South, west, north and east.
Box = tuple[float, float, float, float]


class ProjMesh(Mesh):
    """Its triangles may overlap, and the first wins."""

    @cached_property
    def locate(self) -> Locator:
        return Locator(self.corners, in_order=True)


def search_order(points: np.ndarray, triangles: np.ndarray) -> np.ndarray:
    """The triangles' indices: those that fit in no quarter of a node, then each quarter's in turn.

    A node is split only by a triangle that arrives when it is full, and that fits in a quarter.
    """
    low, high = points[triangles].min(axis=1), points[triangles].max(axis=1)
    order = []
    nodes = [((*points.min(axis=0), *points.max(axis=0)), np.arange(len(triangles)))]
    while nodes:
        box, members = nodes.pop()
        if len(members) > _CAPACITY:
            quarters = [quarter for half in _halves(box) for quarter in _halves(half)]
            limits = np.array(quarters)[:, None]
            fits = ((low[members] >= limits[..., :2]) & (high[members] <= limits[..., 2:])).all(2)
            if fits[:, _CAPACITY:].any() and box not in quarters:
                home = np.where(fits.any(axis=0), fits.argmax(axis=0), -1)
                nodes += [(quarters[index], members[home == index]) for index in (3, 2, 1, 0)]
                members = members[home < 0]
        order.append(members)
    return np.concatenate(order)


def _halves(box: Box) -> tuple[Box, Box]:
    """They overlap, so that few triangles fit in neither."""
    south, west, north, east = box
    if east - west > north - south:
        part = (east - west) * _SHARE
        return (south, west, north, west + part), (south, east - part, north, east)
    part = (north - south) * _SHARE
    return (south, west, south + part, east), (north - part, west, north, east)
