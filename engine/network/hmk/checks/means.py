"""From raw readings to one observation per sight and type, with the checks that repeats allow."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from typing import Any, Callable

import numpy as np

from ....messages import joined, tr
from ....units import MGON
from ....words import word
from ...input.faces import faces_by_zenith
from ...input.indexed import IndexedNetwork
from ...input.tables import Observations
from ...model.geometry import wrap
from ...model.instruments import Instrument
from ...model.kinds import DISTANCE, KIND_INDEX, KINDS, types_measuring
from .face_differences import FacePairs, check_faces
from .outcome import Check, from_level_two
from .rounds import (
    Reading,
    Round,
    face_differences,
    faces_are_assumed,
    mean_directions,
    split_rounds,
)

# Two measurements may differ by 2·√2 times the uncertainty of one (4.3).
TWO_MEASUREMENTS = 2.8


@dataclass(frozen=True, eq=False)
class Means:
    """`readings` counts the rows behind each mean, and `spread` is the range of their sets."""

    observations: Observations
    readings: np.ndarray
    spread: np.ndarray
    checks: list[Check]
    assumed_faces: list[str]


def set_spread_limit(length: float) -> float:
    """Level II for the spread between sets (table 4.d); a row serves the lengths nearest it.

    The table starts at 100 m. Shorter sights are allowed the same 2.4 mm across.
    """
    if length < 100:
        return 1.5 * MGON * 100 / length
    return (2.5 if length > 1500 else 2.0 if length > 350 else 1.5) * MGON


def form_means(network: IndexedNetwork, instrument: Instrument) -> Means:
    former = _Former(network, instrument)
    former.directions()
    former.zenith_angles()
    former.angles()
    former.distances()
    former.height_differences()
    return former.result()


class _Former:
    def __init__(self, network: IndexedNetwork, instrument: Instrument) -> None:
        self._network, self._table, self._instrument = network, network.observations, instrument
        self._ends = network.ends.tolist()
        self._hi, self._ht = (np.nan_to_num(h).tolist() for h in (self._table.hi, self._table.ht))
        self._merged: dict[int, dict[str, Any]] = {}
        self._used: set[int] = set()
        self._checks: list[Check] = []
        self._assumed_faces: dict[str, None] = {}
        measured = self._grouped(types_measuring(DISTANCE), self._line)
        self._lengths = {line: float(network.value[rows[0]]) for line, rows in measured.items()}

    def result(self) -> Means:
        """Rows that have no repeat, or are switched off, pass unchanged."""
        rows, readings, spread = [], [], []
        for row in np.flatnonzero(~self._network.is_baseline).tolist():
            if row in self._merged or row not in self._used:
                mean = self._merged.get(row, {})
                readings.append(mean.pop("readings", 1))
                spread.append(mean.pop("spread", math.nan))
                rows.append(
                    {name: getattr(self._table, name)[row] for name in Observations.names()} | mean
                )
        return Means(
            Observations.from_rows(rows),
            np.array(readings, int),
            np.array(spread, float),
            self._checks,
            list(self._assumed_faces),
        )

    def directions(self) -> None:
        table = self._table

        faces = faces_by_zenith(table).tolist()

        def set_up(row: int) -> Hashable:
            return int(self._network.circle[row]), self._hi[row]

        stations: dict[Hashable, list[tuple[list[Round], list[int]]]] = defaultdict(list)
        for rows in self._grouped(("direction",), set_up).values():
            readings = [Reading(r, self._ends[r][1], float(table.value[r]), faces[r]) for r in rows]
            rounds, targets = split_rounds(readings), {reading.target for reading in readings}
            if faces_are_assumed(readings, rounds):
                self._assumed_faces[table.from_id[rows[0]]] = None
            series = stations[self._ends[rows[0]][0], self._hi[rows[0]]]
            # Sets from one set-up are joined where two common targets relate and check them.
            for earlier_rounds, earlier_rows in series:
                if len(targets & {target for one in earlier_rounds for target in one}) > 1:
                    earlier_rounds += rounds
                    earlier_rows += rows
                    break
            else:
                series.append((rounds, list(rows)))
        pairs: list[FacePairs] = []
        names: Counter[tuple[str, str]] = Counter()
        for rounds, rows in (one for series in stations.values() for one in series):
            # Two set-ups under one set_id must not share an orientation in the adjustment.
            name = table.set_id[rows[0]]
            names[table.from_id[rows[0]], name] += 1
            if (count := names[table.from_id[rows[0]], name]) > 1:
                name = f"{name}/{count}"
            by_target = defaultdict(list)
            for row in rows:
                by_target[self._ends[row][1]].append(row)
            for mean in mean_directions(_connected_order(rounds)):
                own = by_target[mean.target]
                self._angular_mean(own, mean.value, mean.sets, mean.spread, "spread of directions")
                self._merged[own[0]]["set_id"] = name
            pairs += [
                self._pairs(by_target[t][0], own) for t, own in face_differences(rounds).items()
            ]
        self._checks += check_faces("faces of directions", pairs)

    def zenith_angles(self) -> None:
        pairs = []
        for rows in self._grouped(("zenith",), self._sight).values():
            values, second = self._network.value[rows], wrap(self._table.value[rows]) < 0
            faces = [face for face in (values[~second], values[second]) if len(face)]
            full = min(len(face) for face in faces)
            sets = np.mean([face[:full] for face in faces], axis=0)
            # The mean of the two faces' means is free of the index error, even if one has more.
            mean = float(np.mean([face.mean() for face in faces]))
            spread = float(np.ptp(sets)) if full > 1 else math.nan
            self._angular_mean(rows, mean, len(rows) / 2, spread, "spread of zenith angles")
            if len(faces) == 2:
                pairs.append(self._pairs(rows[0], (faces[1][:full] - faces[0][:full]).tolist()))
        self._checks += check_faces("faces of zenith angles", pairs)

    def angles(self) -> None:
        for kind in ("angle", "azimuth"):
            for rows in self._grouped((kind,), lambda row: tuple(self._ends[row])).values():
                if len(rows) > 1:
                    first = self._network.value[rows[0]]
                    off = wrap(self._network.value[rows] - first)
                    mean = (first + off.mean()) % math.tau
                    self._angular_mean(
                        rows, mean, len(rows), float(np.ptp(off)), "spread of directions"
                    )

    def distances(self) -> None:
        """A slope distance depends on hi and ht, so those from the two ends stay apart."""
        for kind in types_measuring(DISTANCE):
            key = self._sight if KINDS[KIND_INDEX[kind]].height else self._line
            for rows in self._grouped((kind,), key).values():
                if len(rows) > 1:
                    values, given = self._network.value[rows], self._network.u[rows]
                    u = np.where(np.isnan(given), self._instrument.distance_u(values), given)
                    forward = self._network.ends[rows, 0] == self._ends[rows[0]][0]
                    ways = [values[way].mean() for way in (forward, ~forward) if way.any()]
                    mean = {"value": float(np.mean(ways)), "u": float(given.mean())}
                    self._double(rows, mean, values, u, float(values.mean()), "repeated distance")

    def height_differences(self) -> None:
        """Each of several rows for one line is a single run."""
        for rows in self._grouped(("height_difference",), self._line).values():
            if len(rows) > 1:
                forward = self._network.ends[rows, 0] == self._ends[rows[0]][0]
                values = np.where(forward, 1, -1) * self._network.value[rows]
                lengths = self._table.length[rows]
                length = (
                    float(np.nanmean(lengths))
                    if np.isfinite(lengths).any()
                    else self._length(rows[0])
                )
                single = self._instrument.levelling * np.sqrt(
                    2 * np.where(lengths > 0, lengths, length) / 1000
                )
                u = np.where(np.isnan(self._network.u[rows]), single, self._network.u[rows])
                weights = u**-2.0 if np.isfinite(u).all() and u.all() else np.ones(len(u))
                mean = {"value": float(np.average(values, weights=weights)), "length": length}
                mean["u"] = float(np.linalg.norm(weights * u) / weights.sum())
                self._double(rows, mean, values, u, length, "repeated height difference")

    def _pairs(self, row: int, differences: list[float]) -> FacePairs:
        route, length = (self._table.from_id[row], self._table.to_id[row]), self._length(row)
        return FacePairs(route, differences, set_spread_limit(length), length)

    def _double(
        self,
        rows: list[int],
        mean: dict[str, Any],
        values: np.ndarray,
        u: np.ndarray,
        length: float,
        kind: str,
    ) -> None:
        limit = TWO_MEASUREMENTS * float(np.sqrt(np.mean(u**2)))
        self._merge(rows, mean, float(np.ptp(values)), limit, kind, length)

    def _angular_mean(
        self, rows: list[int], value: float, sets: float, spread: float, kind: str
    ) -> None:
        mean = {"value": value}
        if len(rows) > 1:
            # Rows that are means already say how many sets they hold.
            stated = self._table.n_sets[rows]
            mean["n_sets"] = float(stated.sum()) if (stated > 1).all() else sets
            mean["u"] = float(self._network.u[rows].mean()) / math.sqrt(max(sets, 1))
        length = self._length(rows[0])
        self._merge(rows, mean, spread, set_spread_limit(length), kind, length)

    def _merge(
        self,
        rows: list[int],
        mean: dict[str, Any],
        spread: float,
        limit: float,
        kind: str,
        length: float,
    ) -> None:
        first = rows[0]
        self._used.update(rows)
        self._merged[first] = {**mean, "readings": len(rows), "spread": spread}
        if math.isfinite(spread + limit):
            route = self._table.from_id[first], self._table.to_id[first]
            angular = bool(self._network.angular[first])
            check = Check(
                kind,
                route,
                spread,
                from_level_two(limit),
                angular,
                length,
                tr("{count} readings", count=len(rows)),
            )
            self._checks.append(check)
            if check.status != "ok":
                self._merged[first]["note"] = joined(": ", [word(kind), word(check.status)])

    def _grouped(
        self, kinds: Iterable[str], key: Callable[[int], Hashable]
    ) -> dict[Hashable, list[int]]:
        groups = defaultdict(list)
        measured = self._table.enabled & ~self._network.held
        for row in np.flatnonzero(measured & self._network.of_type(*kinds)).tolist():
            groups[key(row)].append(row)
        return groups

    def _line(self, row: int) -> Hashable:
        return frozenset(self._ends[row][:2])

    def _sight(self, row: int) -> Hashable:
        return (*self._ends[row][:2], self._hi[row], self._ht[row])

    def _length(self, row: int) -> float:
        start, end = self._network.given[self._ends[row][:2], :2]
        return self._lengths.get(self._line(row), math.dist(start, end) or math.nan)


def _connected_order(rounds: list[Round]) -> list[Round]:
    """Each set after one that it shares a target with."""
    ordered: list[Round] = []
    seen: set[int] = set()
    while rounds:
        following = next((one for one in rounds if seen & one.keys()), rounds[0])
        rounds = [one for one in rounds if one is not following]
        ordered.append(following)
        seen |= following.keys()
    return ordered
