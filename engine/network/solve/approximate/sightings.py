"""The observations as plane geometry: bundles of directions, and horizontal distances."""

from __future__ import annotations

import cmath
import math
from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from ...input.indexed import IndexedNetwork
from ...model.kinds import KINDS

# Stands among a bundle's targets for the direction to north.
TO_NORTH = -1


@dataclass(eq=False)
class Bundle:
    """Directions from one station that share an orientation."""

    station: int
    angles: dict[int, float]


def turn(angle: float) -> float:
    """The same angle between −π and π."""
    return math.remainder(angle, math.tau)


class Sightings:
    def __init__(self, network: IndexedNetwork, active: np.ndarray, heights: np.ndarray) -> None:
        self.at: dict[int, list[Bundle]] = defaultdict(list)
        self.towards: dict[int, list[Bundle]] = defaultdict(list)
        self.distances: dict[int, dict[int, float]] = defaultdict(dict)
        self.neighbours: dict[int, set[int]] = defaultdict(set)
        rows = rows_by_type(network, active)
        self._add_bundles(rows)
        self._add_distances(rows, heights)
        for bundle in (bundle for bundles in self.at.values() for bundle in bundles):
            for target in bundle.angles.keys() - {TO_NORTH}:
                self.towards[target].append(bundle)
                self._link(bundle.station, target)

    def _link(self, a: int, b: int) -> None:
        self.neighbours[a].add(b)
        self.neighbours[b].add(a)

    def _add_bundles(self, rows: dict[str, list[Row]]) -> None:
        sets: dict[int, Bundle] = {}
        for row in rows["direction"]:
            sets.setdefault(row.circle, Bundle(row.start, {})).angles.setdefault(row.end, row.value)
        for bundle in sets.values():
            self._merge(bundle)
        for row in rows["angle"]:
            self._merge(Bundle(row.start, {row.back: 0.0, row.end: row.value}))
        for row in rows["azimuth"]:
            self._add_azimuth(row.start, row.end, row.value)
        east = {(row.start, row.end): row.value for row in rows["delta_east"]}
        for row in rows["delta_north"]:
            if (row.start, row.end) in east:
                length, azimuth = cmath.polar(complex(row.value, east[row.start, row.end]))
                self._add_azimuth(row.start, row.end, azimuth)
                self._add_distance(row.start, row.end, length)

    def _add_azimuth(self, start: int, end: int, azimuth: float) -> None:
        self._merge(Bundle(start, {TO_NORTH: 0.0, end: azimuth}))
        self._merge(Bundle(end, {TO_NORTH: 0.0, start: azimuth + math.pi}))

    def _merge(self, new: Bundle) -> None:
        """Bundles at one station that share a target become one."""
        kept = []
        for old in self.at[new.station]:
            shared = old.angles.keys() & new.angles.keys()
            if shared:
                offset = central([old.angles[target] - new.angles[target] for target in shared])
                for target, angle in new.angles.items():
                    old.angles.setdefault(target, angle + offset)
                new = old
            else:
                kept.append(old)
        self.at[new.station] = [*kept, new]

    def _add_distances(self, rows: dict[str, list[Row]], heights: np.ndarray) -> None:
        for row in rows["distance"]:
            self._add_distance(row.start, row.end, row.value)
        zenith = {row.line: row.value for row in rows["zenith"]}
        for row in rows["slope_distance"]:
            rise = heights[row.end] - heights[row.start] + row.lift
            if row.line in zenith:
                self._add_distance(row.start, row.end, row.value * math.sin(zenith[row.line]))
            elif abs(rise) < row.value:
                self._add_distance(row.start, row.end, math.sqrt(row.value**2 - rise**2))

    def _add_distance(self, a: int, b: int, length: float) -> None:
        length = max(length, 1e-6)
        self.distances[a].setdefault(b, length)
        self.distances[b].setdefault(a, length)
        self._link(a, b)


def central(angles: list[float]) -> float:
    """The angle closest to the others, which a blunder cannot pull; of two, the first."""
    if len(angles) < 3:
        return angles[0]
    return min(angles[:9], key=lambda one: sum(abs(turn(one - other)) for other in angles[:9]))


@dataclass
class Row:
    """One observation. `lift` is the target's height less the instrument's."""

    start: int
    end: int
    back: int
    circle: int
    value: float
    lift: float

    @property
    def line(self) -> tuple[int, int]:
        """The same for both directions of a sight."""
        return (self.start, self.end) if self.start < self.end else (self.end, self.start)


def rows_by_type(network: IndexedNetwork, active: np.ndarray) -> dict[str, list[Row]]:
    found = {}
    for number, kind in enumerate(KINDS):
        index = np.flatnonzero(active & (network.kind == number))
        rows = network.rows(index)
        columns = rows.start, rows.end, rows.back, network.circle[index], network.value[index]
        values = (column.tolist() for column in (*columns, rows.ht - rows.hi))
        found[kind.name] = [Row(*row) for row in zip(*values)]
    return found
