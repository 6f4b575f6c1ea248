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
from ...model.kinds import DISTANCE
from ...solve.approximate.sightings import TO_NORTH, Sightings, turn
from .closures import Closures
from .outcome import Check, Scatter, from_level_two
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
        sets = np.where(network.observations.n_sets > 0, network.observations.n_sets, 1.0)
        self._stated: dict[tuple[int, int], tuple[float, float]] = {}
        for row in np.flatnonzero(active & network.of_type("angle")):
            station, *targets = network.ends[row].tolist()
            self._stated |= {(station, t): (network.u[row] / 2**0.5, sets[row]) for t in targets}
        for row in np.flatnonzero(active & network.of_type("direction")):
            self._stated[network.ends[row, 0], network.ends[row, 1]] = network.u[row], sets[row]
        rows = np.flatnonzero(active & network.measuring(DISTANCE))
        self._stated_sides = dict(zip(map(frozenset, network.ends[rows].tolist()), network.u[rows]))

    def close(self, route: Route, place: str) -> Iterator[Check]:
        closed = route[0] == route[-1]
        stations = (route[-2], *route) if closed else route
        corners = list(zip(stations, stations[1:], stations[2:]))
        turns = np.array([self._angle(*corner) for corner in corners]) - math.pi
        if math.isnan(turns.sum()):
            return
        sides = np.array([self._sightings.distances[a][b] for a, b in zip(route, route[1:])])
        variances = [self._u(at, back) ** 2 + self._u(at, fore) ** 2 for back, at, fore in corners]
        if closed:
            angular = turn(float(turns.sum()))
            legs = sides * np.exp(1j * np.cumsum(turns - angular / len(turns)))
            radial, oriented = float(abs(legs.sum())), (True, True)
        else:
            (first, at_start), (last, at_end) = (
                self._bearing(route[0], *sight) for sight in (route[:2], route[:-3:-1])
            )
            angular, radial, legs = self._open(route, sides, turns, first, last)
            variances = [at_start, *variances, at_end]
            oriented = not math.isnan(first), not math.isnan(last)
        names, length, count = self.names(route), float(sides.sum()), len(variances)
        u_angles = math.sqrt(sum(variances))
        # Tables 44 and 45 are for a single traverse after the adjustment; table 39 for before.
        angle_limit, radial_limit = 2 * u_angles, (10 + 1.5 * count**1.5) * MM
        if place == "after adjustment":
            angle_limit, radial_limit = 2 * count**0.5 * MGON, 40 * (length / KM) ** 0.5 * MM
        if not math.isnan(angular):
            limits, scatter = from_level_two(angle_limit), Scatter(u_angles)
            yield Check(
                f"traverse angles {place}", names, angular, limits, True, length, "", scatter
            )
        limits = from_level_two(radial_limit)
        scatter = self._radial_scatter(route, legs, np.array(variances), oriented)
        yield Check(f"traverse position {place}", names, radial, limits, False, length, "", scatter)

    def rests_on(self, route: Route) -> set[int]:
        ends = (route[:2], route[:-3:-1])
        return super().rests_on(route) | {p for sight in ends for p, _ in self._orienting(*sight)}

    def _radial_scatter(
        self, route: Route, legs: np.ndarray, variances: np.ndarray, oriented: tuple[bool, bool]
    ) -> Scatter:
        """An angle's error turns the traverse about its station, and swings the end that is not
        oriented. Once the angles' misclosure is spread, it is the centroid that swings.
        """
        places = np.concatenate([[0], np.cumsum(legs)])[: len(variances)]
        swung = places.mean() if all(oriented) else places[-1] if oriented[0] else places[0]
        u_sides = [self._u_side(a, b) for a, b in zip(route, route[1:])]
        shifts = np.concatenate(
            [1j * (swung - places) * variances**0.5, legs / abs(legs) * u_sides]
        )
        given = self.variances[[route[0], route[-1]], :2].mean() * 2 * (route[0] != route[-1])
        if not any(oriented):
            along = (shifts * cmath.rect(1, -cmath.phase(legs.sum()))).real
            return Scatter(math.sqrt(along @ along + given))
        parts = np.array([shifts.real, shifts.imag])
        axes = np.linalg.eigvalsh(parts @ parts.T) + given
        if not axes.any():
            return Scatter(0.0)
        # Satterthwaite's χ² for the square of a vector whose components differ in variance.
        return Scatter(math.sqrt(axes @ axes / axes.sum()), float(axes.sum() ** 2 / (axes @ axes)))

    def _open(
        self, route: Route, sides: np.ndarray, turns: np.ndarray, first: float, last: float
    ) -> tuple[float, float, np.ndarray]:
        """On the ground around the first point. An unoriented traverse checks only its length."""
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
        legs = sides * np.exp(1j * bearings)
        reached, known = complex(legs.sum()), self._seen_from(route[0], route[-1])
        unoriented = math.isnan(first) and math.isnan(last)
        return angular, abs(abs(reached) - abs(known)) if unoriented else abs(reached - known), legs

    def _seen_from(self, origin: int, point: int) -> complex:
        if point == origin:
            return 0j
        sights = self._frame.sights(np.array([origin]), np.array([point]), np.zeros(1), np.zeros(1))
        return cmath.rect(sights.horizontal()[0], sights.bearing()[0])

    def _orienting(self, station: int, target: int) -> Iterator[tuple[int, float]]:
        """The station's other placed targets, each with its angle to this one."""
        for bundle in self._sightings.at[station]:
            if target in bundle.angles:
                for other in bundle.angles.keys() - {target, TO_NORTH}:
                    if np.isfinite(self._frame.coordinates[other, 0]):
                        yield other, bundle.angles[target] - bundle.angles[other]

    def _bearing(self, origin: int, station: int, target: int) -> tuple[float, float]:
        """Of a direction, and its variance; NaN and 0 if it has none. Far targets count most."""
        here, total, across = self._seen_from(origin, station), 0j, 0.0
        for other, angle in self._orienting(station, target):
            if sight := self._seen_from(origin, other) - here:
                total += sight * cmath.rect(1, angle)
                across += (abs(sight) * self._u(station, other, abs(sight))) ** 2
                across += self.variances[[station, other], :2].mean() * 2
        if not total:
            return math.nan, 0.0
        return cmath.phase(total), across / abs(total) ** 2 + self._u(station, target) ** 2

    def _angle(self, back: int, station: int, fore: int) -> float:
        for bundle in self._sightings.at[station]:
            if back in bundle.angles and fore in bundle.angles:
                return bundle.angles[fore] - bundle.angles[back]
        return math.nan

    def _u(self, station: int, target: int, length: float | None = None) -> float:
        u, sets = self._stated.get((station, target), (math.nan, 1.0))
        sight = np.array(length or self._sightings.distances[station][target])
        return float(u if u > 0 else self._instrument.direction_u(sight, np.array(sets)))

    def _u_side(self, a: int, b: int) -> float:
        u = self._stated_sides.get(frozenset((a, b)), math.nan)
        length = np.array(self._sightings.distances[a][b])
        return float(u if u > 0 else self._instrument.distance_u(length))


def traverse_sides(network: IndexedNetwork, active: np.ndarray) -> dict[tuple[int, int], float]:
    """The sides of a network of traverses, where most stations lie between two neighbours.
    Any other network has none.
    """
    turning = active & network.of_type("direction", "angle")
    stations, count = np.unique(network.ends[turning, 0]), len(network.points)
    frame = Frame(np.full_like(network.given, np.nan))
    sides = TraverseClosures(network, active, frame, Instrument()).sides
    degree = np.bincount(np.array(list(sides), dtype=np.intp).ravel(), minlength=count)
    sights = np.unique(network.ends[turning | (active & network.measuring(DISTANCE)), :2], axis=0)
    # Targets seen from several stations brace a network, whatever the stations see of each other.
    braced = np.bincount(sights[:, 1], minlength=count)[degree == 0] > 1
    in_line = np.isin(degree[stations], [1, 2]).sum()
    return sides if in_line > len(stations) / 2 and braced.sum() < len(stations) / 2 else {}
