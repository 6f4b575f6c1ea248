"""Misclosures in height."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from ...input.indexed import IndexedNetwork
from ...model.instruments import Instrument
from .closures import Closures
from .outcome import Check, Scatter
from .returned_sights import slope_sights
from .routes import Route

# For two points, the lower index first: each measurement's rise, its u, and the line's length.
Runs = dict[tuple[int, int], list[tuple[float, float, float]]]


class _HeightClosures(Closures):
    """The limits are 1, 2 and 3 times the route's u, and 0.7 times that after adjustment."""

    def __init__(
        self, network: IndexedNetwork, runs: Runs, heights: np.ndarray, method: str
    ) -> None:
        super().__init__(network)
        self._heights, self._method = heights, method
        # After an adjustment: each section's k, both ways.
        self.k: dict[tuple[int, int], float] = defaultdict(float)
        # For each side, both ways: the rise, its variance and the length.
        self._sections: dict[tuple[int, int], np.ndarray] = {}
        for (a, b), rows in runs.items():
            rises, u, lengths = np.array(rows).T
            section = np.array(
                [np.average(rises, weights=u**-2), 1 / (u**-2).sum(), lengths.mean()]
            )
            self._sections[a, b], self._sections[b, a] = section, section * [-1, 1, 1]
            self.sides[a, b] = float(section[1])

    def close(self, route: Route, place: str) -> Iterator[Check]:
        rise, variance, length = np.sum(
            [self._sections[side] for side in zip(route, route[1:])], axis=0
        ).tolist()
        u = scatter = math.sqrt(variance)
        if route[0] != route[-1]:
            rise -= self._heights[route[-1]] - self._heights[route[0]]
            scatter = math.sqrt(variance + self.variances[[route[0], route[-1]], 2].sum())
        if place == "after adjustment":
            # Table 43 presumes that the line's k is 0.5.
            k = min(sum(self.k[side] for side in zip(route, route[1:])), 1.0)
            u, scatter = 0.7 * u, math.sqrt(max(k, 0.0)) * u
        kind, limits = f"{self._method} {place}", (u, 2 * u, 3 * u)
        yield Check(kind, self.names(route), rise, limits, length=length, scatter=Scatter(scatter))


class TrigonometricClosures(_HeightClosures):
    def __init__(self, network: IndexedNetwork, instrument: Instrument, refraction: float) -> None:
        index = {name: point for point, name in enumerate(network.points.id)}
        runs: Runs = defaultdict(list)
        for route, sight in slope_sights(network, instrument, refraction):
            a, b = (index[name] for name in sorted(route))
            if sight.u_rise > 0:
                rise = sight.rise if a < b else -sight.rise
                runs[min(a, b), max(a, b)].append((rise, sight.u_rise, sight.slope))
        super().__init__(network, runs, network.given[:, 2], "trigonometric height")


class LevellingClosures(_HeightClosures):
    """A route's u is A·√L (table 43), unless its rows have their own."""

    def __init__(
        self,
        network: IndexedNetwork,
        active: np.ndarray,
        coordinates: np.ndarray,
        instrument: Instrument,
    ) -> None:
        runs: Runs = defaultdict(list)
        for row in np.flatnonzero(active & network.of_type("height_difference")).tolist():
            a, b = network.ends[row, :2].tolist()
            length = network.observations.length[row]
            length = length if length > 0 else math.dist(coordinates[a, :2], coordinates[b, :2])
            u = network.u[row] if network.u[row] > 0 else instrument.levelling_u(np.array(length))
            if u > 0:
                runs[min(a, b), max(a, b)].append(
                    (network.value[row] * (1 if a < b else -1), float(u), length)
                )
        super().__init__(network, runs, coordinates[:, 2], "levelling")
