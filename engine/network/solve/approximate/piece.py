"""A piece of the network that grows point by point in a frame of its own."""

from __future__ import annotations

import cmath
import heapq
import math
from collections import Counter, defaultdict
from collections.abc import Mapping
from itertools import islice

from ....progress import Progress
from .locate import Evidence, locate
from .sightings import TO_NORTH, Bundle, Sightings, central

_ORIENTING_TARGETS = 5
_MOST_EVIDENCE = 8


class Piece:
    """Without `scaled`, distances are not used; without `handed`, the piece may be a mirror image
    and directions are not used. `north` is the bearing of north in the frame, once that is known.

    `world` holds the points placed on the map. A piece takes these in only to be tied to them.
    """

    def __init__(
        self,
        sightings: Sightings,
        world: Mapping[int, complex],
        scaled: bool = True,
        handed: bool = True,
        north: float | None = None,
    ) -> None:
        self.positions: dict[int, complex] = {}
        self.scaled, self.handed, self.north = scaled, handed, north
        self._sightings = sightings
        self._world = world
        self._ties: list[int] = []
        self._orientations: dict[Bundle, float] = {}
        self._placed_targets: dict[Bundle, list[int]] = defaultdict(list)
        self._support: Counter[int] = Counter()
        self._queue: list[tuple[int, int, int]] = []
        self._waiting: dict[int, int] = {}
        self._tickets = 0

    def add(self, positions: Mapping[int, complex]) -> None:
        new = [point for point in positions if point not in self.positions]
        self.positions.update((point, positions[point]) for point in new)
        for point in new:
            is_tie = point in self._world
            if is_tie:
                self._ties.append(point)
            for neighbour in self._sightings.neighbours[point]:
                if not (is_tie and neighbour in self._world):
                    self._support[neighbour] += 1
                    self._enqueue(neighbour)
            if self.handed:
                self._orient_around(point)

    def grow(self, progress: Progress) -> None:
        """Place all that can be placed, the best supported first, so that errors spread slowly."""
        while self._queue:
            _, ticket, point = heapq.heappop(self._queue)
            if self._waiting.get(point) != ticket or point in self.positions:
                continue
            progress.check()
            del self._waiting[point]
            first_triangle = not self.handed and len(self.positions) == 2
            position = locate(self._evidence(point), take_either=first_triangle)
            if position is not None:
                self.add({point: position})

    def _enqueue(self, point: int) -> None:
        if point != TO_NORTH and point not in self.positions:
            self._tickets += 1
            self._waiting[point] = self._tickets
            heapq.heappush(self._queue, (-self._support[point], self._tickets, point))

    def _orient_around(self, point: int) -> None:
        for bundle in self._sightings.towards[point]:
            targets = self._placed_targets[bundle]
            targets.append(point)
            if bundle.station in self.positions and len(targets) <= _ORIENTING_TARGETS:
                self._orient(bundle)
        for bundle in self._sightings.at[point]:
            self._orient(bundle)

    def _orient(self, bundle: Bundle) -> None:
        if TO_NORTH in bundle.angles and self.north is not None:
            orientation = self.north - bundle.angles[TO_NORTH]
        elif estimates := self._orientation_estimates(bundle):
            orientation = central(estimates)
        else:
            return
        if bundle not in self._orientations:
            for target in bundle.angles:
                if not (bundle.station in self._world and target in self._world):
                    self._enqueue(target)
        self._orientations[bundle] = orientation
        if TO_NORTH in bundle.angles and self.north is None:
            self.north = orientation + bundle.angles[TO_NORTH]
            for point in self.positions:
                for other in self._sightings.at[point]:
                    if TO_NORTH in other.angles:
                        self._orient(other)

    def _orientation_estimates(self, bundle: Bundle) -> list[float]:
        """The most reliable first: a returned sight hands on a bearing, whatever the positions."""
        here = self.positions[bundle.station]
        ranked = []
        for target in self._placed_targets[bundle][:_ORIENTING_TARGETS]:
            length, bearing = cmath.polar(self.positions[target] - here)
            for back in self._sightings.at[target]:
                if back in self._orientations and bundle.station in back.angles:
                    bearing = self._orientations[back] + back.angles[bundle.station] + math.pi
                    length = math.inf
            if length > 0:
                ranked.append((length, bearing - bundle.angles[target]))
        return [estimate for _, estimate in sorted(ranked, key=lambda pair: -pair[0])]

    def _evidence(self, point: int) -> Evidence:
        positions, sightings = self.positions, self._sightings
        evidence = Evidence()
        if self.scaled:
            placed = (other for other in sightings.distances[point] if other in positions)
            for other in islice(placed, _MOST_EVIDENCE):
                evidence.ranges[positions[other]] = sightings.distances[point][other]
            if point in self._world:
                for tie in self._ties[:2]:
                    if span := abs(self._world[tie] - self._world[point]):
                        evidence.ranges.setdefault(positions[tie], span)
        oriented = (bundle for bundle in sightings.towards[point] if bundle in self._orientations)
        for bundle in islice(oriented, _MOST_EVIDENCE):
            bearing = self._orientations[bundle] + bundle.angles[point]
            evidence.rays[positions[bundle.station]] = bearing
        for bundle in sightings.at[point]:
            targets = self._placed_targets[bundle][:_MOST_EVIDENCE]
            if len(targets) > 1:
                evidence.views.append({positions[t]: bundle.angles[t] for t in targets})
        return evidence
