"""Misclosures in angle and position along sights that are observed from both ends."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator

import numpy as np

from ....units import KM, MGON, MM
from ...input.indexed import IndexedNetwork
from ...model.frame import Frame
from ...model.instruments import Instrument
from ...solve.approximate.sightings import TO_NORTH, Sightings, turn
from .closures import Closures
from .outcome import Check, from_level_two
from .routes import Route


class TraverseClosures(Closures):
    """`frame` holds the points that a route may start from, end at or be oriented by."""

    def __init__(
        self, network: IndexedNetwork, active: np.ndarray, frame: Frame, instrument: Instrument
    ) -> None:
        super().__init__(network)
        self._frame, self._instrument = frame, instrument
        self._sightings = sightings = Sightings(network, active, network.given[:, 2])
        sighted = {
            (b.station, target) for target, bundles in sightings.towards.items() for b in bundles
        }
        # A traverse may also end at a known point where no instrument stood.
        placed = np.isfinite(frame.coordinates[:, 0])
        for a, b in sighted:
            if b in sightings.distances[a] and (
                (b, a) in sighted or (placed[b] and not sightings.at[b])
            ):
                self.sides[min(a, b), max(a, b)] = sightings.distances[a][b]
        rows = np.flatnonzero(active & network.of_type("direction"))
        sets = np.where(network.observations.n_sets > 0, network.observations.n_sets, 1.0)
        self._stated = {
            tuple(network.ends[row, :2].tolist()): (network.u[row], sets[row]) for row in rows
        }

    def close(self, route: Route, place: str) -> Iterator[Check]:
        closed = route[0] == route[-1]
        stations = (*route, route[1]) if closed else route
        angles = [self._angle(*corner) for corner in zip(stations, stations[1:], stations[2:])]
        if math.isnan(sum(angles)):
            return
        sides = np.array([self._sightings.distances[a][b] for a, b in zip(route, route[1:])])
        turns = np.array(angles) - math.pi
        if closed:
            angular, radial = _loop(sides, turns)
            count = len(turns)
        else:
            angular, radial, count = self._open(route, sides, turns)
        names, length = self.names(route), float(sides.sum())
        if place == "loop":
            angle_limit = 2 * math.hypot(
                *(self._u(*s) for a, b in zip(route, route[1:]) for s in ((a, b), (b, a)))
            )
            radial_limit = (10 + 1.5 * count**1.5) * MM
        else:
            angle_limit, radial_limit = (
                2 * math.sqrt(count) * MGON,
                40 * math.sqrt(length / KM) * MM,
            )
        if not math.isnan(angular):
            yield Check(
                f"traverse angles {place}",
                names,
                angular,
                from_level_two(angle_limit),
                True,
                length,
            )
        yield Check(
            f"traverse position {place}", names, radial, from_level_two(radial_limit), False, length
        )

    def _open(self, route: Route, sides: np.ndarray, turns: np.ndarray) -> tuple[float, float, int]:
        """On the ground around the first point. An unoriented traverse checks only its length."""
        start, end = route[0], route[-1]
        first, last = self._bearing(start, start, route[1]), self._bearing(start, end, route[-2])
        count = len(turns) + 2
        angular = (
            turn(first + turns.sum() + math.pi - last) if not math.isnan(first + last) else math.nan
        )
        bearings = np.concatenate([[0.0], np.cumsum(turns)])
        if not math.isnan(angular):
            bearings += first - angular * np.arange(1, count) / count
        elif not math.isnan(first):
            bearings += first
        else:
            bearings += last - math.pi - bearings[-1] if not math.isnan(last) else 0.0
        reached, known = complex(sides @ np.exp(1j * bearings)), self._seen_from(start, end)
        unoriented = math.isnan(first) and math.isnan(last)
        return (
            angular,
            abs(abs(reached) - abs(known)) if unoriented else abs(reached - known),
            count,
        )

    def _seen_from(self, origin: int, point: int) -> complex:
        if point == origin:
            return 0j
        sights = self._frame.sights(np.array([origin]), np.array([point]), np.zeros(1), np.zeros(1))
        return cmath.rect(sights.horizontal()[0], sights.bearing()[0])

    def _bearing(self, origin: int, station: int, target: int) -> float:
        """Of a direction, from the station's other placed targets; the far ones count most."""
        here, total = self._seen_from(origin, station), 0j
        for bundle in self._sightings.at[station]:
            if target in bundle.angles:
                for other in bundle.angles.keys() - {target, TO_NORTH}:
                    if np.isfinite(self._frame.coordinates[other, 0]):
                        angle = bundle.angles[target] - bundle.angles[other]
                        total += (self._seen_from(origin, other) - here) * cmath.rect(1, angle)
        return cmath.phase(total) if total else math.nan

    def _angle(self, back: int, station: int, fore: int) -> float:
        for bundle in self._sightings.at[station]:
            if back in bundle.angles and fore in bundle.angles:
                return bundle.angles[fore] - bundle.angles[back]
        return math.nan

    def _u(self, station: int, target: int) -> float:
        u, sets = self._stated.get((station, target), (math.nan, 1.0))
        length = np.array(self._sightings.distances[station][target])
        return float(u if u > 0 else self._instrument.direction_u(length, np.array(sets)))


def _loop(sides: np.ndarray, turns: np.ndarray) -> tuple[float, float]:
    """The angles' misclosure, and the position's once that is spread over the angles."""
    angular = turn(float(turns.sum()))
    bearings = np.concatenate([[0.0], np.cumsum(turns - angular / len(turns))[:-1]])
    return angular, float(abs(sides @ np.exp(1j * bearings)))
