"""Misclosures of baselines: in loops, between repeats, and against measured distances."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ....messages import joined
from ....units import KM, MM
from ....words import word
from ...input.baselines import baseline_horizons, vectors_of
from ...input.indexed import IndexedNetwork
from ...input.tables import Baselines
from ...model.ground import EARTH_RADIUS
from ...model.instruments import Instrument
from ...model.kinds import DISTANCE
from .closures import Closures
from .outcome import TWO_MEASUREMENTS, Check, Limits, Scatter, from_level_two
from .routes import Route

# Table 40: A in mm for levels II and III. B is 1 and 1.5 mm/km.
_LOOP_CONSTANTS = {
    "north": (4, 6),
    "east": (4, 6),
    "up": (10, 15),
    "plane": (6, 15),
    "3D": (12, 18),
}
# Added to each length, so that a loop of few baselines goes before a short one.
_COST_OF_A_BASELINE = 1e6


def loop_limits(component: str, count: int, length: float) -> Limits:
    two, three = (
        (constant * count + growth * length / KM) / math.sqrt(count) * MM
        for constant, growth in zip(_LOOP_CONSTANTS[component], (1.0, 1.5))
    )
    return two / 2, two, three


class BaselineClosures(Closures):
    """`positions` is geocentric, NaN where unknown. Without any, the tests are in 3D only."""

    def __init__(
        self,
        network: IndexedNetwork,
        baselines: Baselines,
        positions: np.ndarray,
        instrument: Instrument,
    ) -> None:
        super().__init__(network)
        self._positions, self._instrument = positions, instrument
        index = {name: point for point, name in enumerate(network.points.id)}
        horizons = baseline_horizons(baselines, dict(zip(network.points.id, positions)))
        self._runs: dict[tuple[int, int], list[np.ndarray]] = defaultdict(list)
        self._horizons = {}
        for start, end, vector, horizon in zip(
            baselines.from_id, baselines.to_id, vectors_of(baselines), horizons
        ):
            a, b = index[start], index[end]
            self._runs[min(a, b), max(a, b)].append(vector if a < b else -vector)
            self._horizons[a, b] = self._horizons[b, a] = horizon
        self._vectors = {}
        for (a, b), runs in self._runs.items():
            mean = np.mean(runs, axis=0)
            self._vectors[a, b], self._vectors[b, a] = mean, -mean
            self.sides[a, b] = float(np.linalg.norm(mean)) + _COST_OF_A_BASELINE

    def close(self, route: Route, place: str) -> Iterator[Check]:
        vectors = np.array([self._vectors[side] for side in zip(route, route[1:])])
        gap, length = vectors.sum(axis=0), float(np.linalg.norm(vectors, axis=1).sum())
        if route[0] != route[-1]:
            gap -= self._positions[route[-1]] - self._positions[route[0]]
        limits = {name: loop_limits(name, len(vectors), length) for name in _LOOP_CONSTANTS}
        yield self._worst(f"baselines {place}", route, gap, limits, length)

    def repeats(self) -> Iterator[Check]:
        """Against the standard model, since the processing's covariances are far too small."""
        for side, runs in self._runs.items():
            length = float(np.linalg.norm(runs[0]))
            for later in runs[1:]:
                u = self._instrument.baseline_u(np.array([length]))[0]
                named = {"north": u[0], "east": u[1], "up": u[2], "3D": np.linalg.norm(u)}
                limits = {
                    name: from_level_two(TWO_MEASUREMENTS * float(one))
                    for name, one in named.items()
                }
                yield self._worst("repeated baseline", side, later - runs[0], limits, length)

    def against_distances(self) -> Iterator[Check]:
        network, table = self.network, self.network.observations
        for row in np.flatnonzero(table.enabled & network.measuring(DISTANCE)):
            side = tuple(network.ends[row, :2].tolist())
            if side not in self._vectors:
                continue
            vector, up = self._vectors[side], self._horizons[side][2]
            hi, ht = np.nan_to_num([table.hi[row], table.ht[row]])
            lift = ht - hi
            if table.type[row] == "distance":
                vector = vector - (vector @ up) * up
            elif lift or np.isfinite(up).all():
                # The plumb lines diverge, so the sight is longer than the line between the marks.
                vector = vector * (1 + (hi + ht) / (2 * EARTH_RADIUS)) + lift * up
            length = np.array([np.linalg.norm(vector)])
            u = network.u[row] if network.u[row] > 0 else self._instrument.distance_u(length)[0]
            limit = 2 * math.hypot(u, self._instrument.baseline_u(length)[0, 0])
            if math.isfinite(limit):
                difference = float(length[0] - network.value[row])
                yield Check(
                    "baseline against distance",
                    self.names(side),
                    difference,
                    from_level_two(limit),
                    length=float(length[0]),
                )

    def _worst(
        self, kind: str, route: Route, gap: np.ndarray, limits: dict[str, Limits], length: float
    ) -> Check:
        """The check of the component that is furthest out."""
        north, east, up = (self._horizons[route[0], route[1]] @ gap).tolist()
        values = {
            "north": north,
            "east": east,
            "up": up,
            "plane": math.hypot(north, east),
            "3D": float(np.linalg.norm(gap)),
        }
        parts = (
            ""
            if math.isnan(up)
            else f" (N {north / MM:.0f}, E {east / MM:.0f}, U {up / MM:.0f} mm)"
        )
        checks = [
            Check(
                kind,
                self.names(route),
                values[name],
                limits[name],
                length=length,
                note=word(name),
            )
            for name in limits
            if not math.isnan(values[name])
        ]
        worst = max(checks, key=lambda check: (check.level, check.excess))
        scatter = Scatter(worst.limits[2] / 3, tries=len(checks))
        return replace(worst, note=joined("", [worst.note, parts]), scatter=scatter)
