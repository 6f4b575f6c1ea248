"""The means of angles over faces and sets."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Hashable
from dataclasses import replace
from typing import Any

import numpy as np

from ....messages import tr
from ....units import MGON
from ...input.faces import faces_by_zenith
from ...input.groups import combined
from ...model.geometry import wrap
from ...model.instruments import Instrument
from .face_differences import FacePairs, check_faces
from .outcome import Check, from_level_two, range_of
from .repeats import Grouping, Repeats
from .rounds import (
    Reading,
    Round,
    collimation_of,
    face_differences,
    faces_are_assumed,
    half_difference,
    mean_directions,
    readings_of,
    split_rounds,
    with_faces_of_the_intact,
)


def set_spread_limit(length: float) -> float:
    """Level II for the spread between sets (table 4.d); a row serves the lengths nearest it.

    The table starts at 100 m. Shorter sights are allowed the same 2.4 mm across.
    """
    if length < 100:
        return 1.5 * MGON * 100 / length
    return (2.5 if length > 1500 else 2.0 if length > 350 else 1.5) * MGON


class Angles:
    """`alone` has the columns that let a reading be adjusted as a row of its own: in face 1, free
    of the instrument's errors, and with a set_id for each set.
    """

    def __init__(self, grouping: Grouping, instrument: Instrument) -> None:
        self._grouping, self._instrument = grouping, instrument
        self._network, self._table = grouping.network, grouping.table
        self.repeats: list[Repeats] = []
        self.alone: dict[int, dict[str, Any]] = {}
        self.assumed_faces: dict[str, None] = {}
        self._names: Counter[tuple[str, str]] = Counter()
        self._directions()
        self._zenith_angles()
        self._angles()

    def _directions(self) -> None:
        pairs: list[tuple[Repeats, FacePairs]] = []
        for rounds in (part for series in self._series() for part in _connected(series)):
            by_target = defaultdict(list)
            for row, target in sorted(
                (r.row, r.target) for one in rounds for _, r in readings_of(one)
            ):
                by_target[target].append(row)
            name, differences = (
                self._unique_name(min(by_target.values())[0]),
                face_differences(rounds),
            )
            for mean in mean_directions(rounds):
                rows, kind = by_target[mean.target], "spread of directions"
                one = self._add(rows, mean.value, mean.sets, mean.spread, kind)
                one.mean["set_id"] = name
                if mean.target in differences:
                    pairs.append((one, self._pairs(rows, differences[mean.target])))
            collimation = collimation_of(rounds)
            for number, own in enumerate(rounds):
                set_id = f"{name}#{number + 1}" if number else name
                for face, reading in readings_of(own):
                    value = (reading.value + (-collimation if face else collimation)) % math.tau
                    self._set_alone(reading.row, value, bool(differences), set_id=set_id)
        self._check_faces("faces of directions", pairs)

    def _series(self) -> list[list[Round]]:
        """Sets from one set-up are joined where two common targets relate and check them."""
        grouping, network, table = self._grouping, self._network, self._table
        is_direction = network.of_type("direction")
        if not is_direction.any():
            return []
        faces = self._faces()
        is_raw = np.isin(network.ends[:, 0], self._raw_stations(is_direction, faces))
        stations: dict[Hashable, list[list[Round]]] = defaultdict(list)
        for every in grouping.groups(is_direction & is_raw, network.circle, grouping.hi, least=1):
            off = {row for row in every if not table.enabled[row]}
            read = [Reading(r, grouping.ends[r][1], float(table.value[r]), faces[r]) for r in every]
            if not (readings := with_faces_of_the_intact(read, off)):
                continue
            rounds, first = split_rounds(readings), readings[0].row
            if faces_are_assumed([one for one in read if one.row not in off], rounds):
                self.assumed_faces[table.from_id[first]] = None
            targets = {reading.target for reading in readings}
            known = stations[grouping.ends[first][0], grouping.hi[first], table.instrument[first]]
            for series in known:
                if len(targets & {t for one in series for t in one}) > 1:
                    series += rounds
                    break
            else:
                known.append(rounds)
        return [series for known in stations.values() for series in known]

    def _faces(self) -> np.ndarray:
        """A zenith angle shows the face of its direction also if one of them is switched off."""
        table = self._table
        if not (table.type == "zenith").any():
            return np.zeros(len(table), dtype=int)
        faces = faces_by_zenith(table)
        if table.enabled.all():
            return faces
        with_all = faces_by_zenith(replace(table, enabled=np.isfinite(table.value)))
        return np.where(with_all > 0, with_all, faces)

    def _raw_stations(self, is_direction: np.ndarray, faces: np.ndarray) -> np.ndarray:
        """Those with a repeat, a second face, or two set-ups under one set_id. Directions with
        covariances leave their whole station as it is.
        """
        grouping, network = self._grouping, self._network
        station, used = network.ends[:, 0], is_direction & self._table.enabled
        rows = [rows[0] for rows in grouping.groups(used, *network.ends[:, :2].T)]
        rows += np.flatnonzero(used & (faces == 2)).tolist()
        if len(heights := np.unique(grouping.hi[used])) > 1:
            set_up = combined(
                np.where(used, network.circle, -1), np.searchsorted(heights, grouping.hi)
            )
            _, firsts, counts = np.unique(set_up, return_index=True, return_counts=True)
            firsts = firsts[used[firsts] & (counts > 1)]
            rows += firsts[np.bincount(network.circle[firsts])[network.circle[firsts]] > 1].tolist()
        return np.setdiff1d(station[rows], station[used & grouping.correlated])

    def _unique_name(self, row: int) -> str:
        """Two set-ups under one set_id must not share an orientation in the adjustment."""
        station, name = self._table.from_id[row], self._table.set_id[row]
        self._names[station, name] += 1
        count = self._names[station, name]
        return f"{name}/{count}" if count > 1 else name

    def _zenith_angles(self) -> None:
        grouping, network, table = self._grouping, self._network, self._table
        used = grouping.usable & network.of_type("zenith")
        station, is_second = network.ends[:, 0], wrap(table.value) < 0
        repeated = [rows[0] for rows in grouping.groups(used, *grouping.sight)]
        sights = grouping.groups(
            used & np.isin(station, station[repeated]), *grouping.sight, least=1
        )
        both = [[network.value[rows][is_second[rows] == n] for n in (0, 1)] for rows in sights]
        differences = [[b - a for a, b in zip(*faces)] for faces in both]
        at_station: dict[Hashable, list[float]] = defaultdict(list)
        for rows, own in zip(sights, differences):
            at_station[station[rows[0]], table.instrument[rows[0]]] += own
        index = {key: half_difference(own) for key, own in at_station.items() if own}
        pairs = []
        for rows, (first, second), own in zip(sights, both, differences):
            error = index.get((station[rows[0]], table.instrument[rows[0]]))
            faces = [face for face in (first + (error or 0), second - (error or 0)) if len(face)]
            full = min(len(face) for face in faces)
            sets = np.mean([face[:full] for face in faces], axis=0)
            # The mean of the two faces' means is free of the index error, even if one has more.
            mean = float(np.mean([face.mean() for face in faces]))
            spread = float(np.ptp(sets)) if full > 1 else math.nan
            one = self._add(rows, mean, len(rows) / 2, spread, "spread of zenith angles")
            if own:
                pairs.append((one, self._pairs(rows, own)))
            for row in rows:
                value = network.value[row] + (error or 0) * (-1 if is_second[row] else 1)
                self._set_alone(row, value, error is not None)
        self._check_faces("faces of zenith angles", pairs)

    def _angles(self) -> None:
        grouping, network = self._grouping, self._network
        used = grouping.usable & network.of_type("angle", "azimuth")
        for rows in grouping.groups(used, *network.ends.T):
            first = network.value[rows[0]]
            off = wrap(network.value[rows] - first)
            mean = (first + off.mean()) % math.tau
            self._add(rows, mean, len(rows), float(np.ptp(off)), "spread of directions")

    def _set_alone(self, row: int, value: float, is_one_face: bool, **more: str) -> None:
        self.alone[row] = {"value": value, **more}
        if is_one_face and not self._table.n_sets[row] > 1:
            self.alone[row] |= {"n_sets": 0.5, "u": self._network.u[row] * math.sqrt(2)}

    def _add(self, rows: list[int], value: float, sets: float, spread: float, kind: str) -> Repeats:
        one = Repeats(rows, {"value": value}, spread)
        if len(rows) > 1:
            # Rows that are means already say how many sets they hold.
            stated = self._table.n_sets[rows]
            one.mean["n_sets"] = float(stated.sum()) if (stated > 1).all() else sets
            one.mean["u"] = float(self._network.u[rows].mean()) / math.sqrt(max(sets, 1))
        if math.isfinite(spread):
            length, route = self._grouping.length(rows[0]), self._grouping.route(rows[0])
            limits, note = (
                from_level_two(set_spread_limit(length)),
                tr("{count} readings", count=len(rows)),
            )
            scatter = range_of(max(round(sets), 2), self._u_of_a_set(rows[0]))
            one.checks.append(Check(kind, route, spread, limits, True, length, note, scatter))
        self.repeats.append(one)
        return one

    def _u_of_a_set(self, row: int) -> float:
        """Without the centring, which the sets of a set-up share."""
        kind, instrument = self._table.type[row], self._instrument
        usual = instrument.zenith if kind == "zenith" else instrument.direction
        given = float(self._network.u[row])
        return given if given > 0 else usual * (math.sqrt(2) if kind == "angle" else 1.0)

    def _pairs(self, rows: list[int], differences: list[float]) -> FacePairs:
        route, length = self._grouping.route(rows[0]), self._grouping.length(rows[0])
        limit, u = set_spread_limit(length), self._u_of_a_set(rows[0])
        return FacePairs(route, differences, limit, length, u)

    def _check_faces(self, kind: str, pairs: list[tuple[Repeats, FacePairs]]) -> None:
        for (one, _), check in zip(pairs, check_faces(kind, [faces for _, faces in pairs])):
            one.checks.append(check)


def _connected(rounds: list[Round]) -> list[list[Round]]:
    """Each set after one that it shares a target with; one that shares none begins anew."""
    parts: list[list[Round]] = []
    seen: set[int] = set()
    while rounds:
        following = next((one for one in rounds if seen & one.keys()), rounds[0])
        if seen.isdisjoint(following):
            parts.append([])
        rounds = [one for one in rounds if one is not following]
        parts[-1].append(following)
        seen |= following.keys()
    return parts
