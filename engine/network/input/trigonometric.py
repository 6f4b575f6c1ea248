"""Zenith angles and distances that give no plane network, as height differences (HMK E.1)."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...errors import InputError
from ...messages import tr
from ..model.ground import EARTH_RADIUS, REFRACTION
from ..model.instruments import Instrument
from ..model.kinds import DISTANCE, KINDS, ZENITH_ANGLE, types_measuring
from .indexing import with_defaults
from .settings import Settings
from .tables import DATUM, FIXED, JOINER, WEIGHTED, Network, Observations
from .validation import describe, validate_observations

_SIGHTED = types_measuring(ZENITH_ANGLE, DISTANCE)
_IN_HEIGHT = [kind.name for kind in KINDS if not kind.plane]
# A height difference is named by the ids of its zenith angles, with this between them.


@dataclass(frozen=True)
class OneWay:
    """The mean of the zenith angles in `rows`, as a `rise` from mark to mark on a flat earth.

    `level` is the horizontal distance. `scatter` is how far the readings disagree, in their u.
    """

    ends: tuple[str, str]
    rows: list[int]
    rise: float
    u: float
    level: float
    scatter: float

    def bend(self, refraction: float) -> float:
        return (1 - refraction) * self.level**2 / (2 * EARTH_RADIUS)


@dataclass(frozen=True, eq=False)
class HeightLines:
    """`ways` has the one or two directions behind each height difference, by its obs_id.

    `unused` describes the rows that give no height difference.
    """

    ways: dict[str, list[OneWay]]
    unused: list[str]

    def __bool__(self) -> bool:
        return bool(self.ways or self.unused)

    def neglected(self, obs_ids: np.ndarray) -> np.ndarray:
        """What these rows lack on a flat earth."""
        bends = ([way.bend(REFRACTION) for way in self.ways.get(name, ())] for name in obs_ids)
        return np.array([_mean(own) for own in bends])


def _is_height_network(network: Network, free: bool) -> bool:
    """Whether it has zenith angles, and no directions or coordinates that could hold its plane."""
    table, points = network.observations, network.points
    types = set(table.type[table.enabled])
    if len(network.baselines) or "zenith" not in types or types - {*_SIGHTED, *_IN_HEIGHT}:
        return False
    sighted = table.take(table.enabled & np.isin(table.type, _SIGHTED))
    names = {*sighted.from_id, *sighted.to_id}

    def placed(*roles: str) -> set[str]:
        own = np.isin(points.role, roles) if roles else True
        return names & set(points.id[np.isfinite(points.north) & own])

    if len(placed() if free else placed(FIXED, WEIGHTED, DATUM)) < 2:
        return True
    held = placed(FIXED, WEIGHTED)
    measured = sighted.take(np.isin(sighted.type, types_measuring(DISTANCE)))
    if not len(measured):
        return False
    lines = {frozenset(ends) for ends in zip(measured.from_id, measured.to_id)}
    spare = sum(not line <= held for line in lines) - 2 * len(names - held)
    spare += (3, 1, 0)[min(len(held), 2)]
    # Distances that only just hold a point leave it a mirror image, unless it has a position.
    return spare < 0 or (spare == 0 and placed() != names)


def with_heights_meaned(network: Network, settings: Settings) -> Network:
    """With the same observations, unless its sights give heights only. That is decided once.

    Each direction of a line is meaned by itself, and then the two, which cancels refraction.
    """
    if network.height_lines is not None:
        return network
    if not _is_height_network(network, settings.free):
        return replace(network, height_lines=HeightLines({}, []))
    table = with_defaults(network.observations)
    validate_observations(table, need_values=True)
    sighted = np.isin(table.type, _SIGHTED)
    if np.isin(
        [*network.covariances.obs_a, *network.covariances.obs_b], table.obs_id[sighted]
    ).any():
        raise InputError(tr("Sights that are meaned into heights cannot have covariances."))
    sights = _Sights(table, settings.instrument)
    refraction = 1.0 if settings.ground is None else settings.ground.refraction
    changes: dict[int, dict[str, object]] = {}
    named = {}
    for ways in sights.lines():
        rows = sorted(row for way in ways for row in way.rows)
        name = JOINER.join(table.obs_id[rows])
        if table.enabled[rows[0]]:
            named[name] = ways
        changes[rows[0]] = {
            "type": "height_difference",
            "value": _mean([way.rise + way.bend(refraction) for way in ways]),
            "u": math.hypot(*(way.u for way in ways)) / len(ways),
            "length": max(ways[0].level, 1e-3),
            "obs_id": name,
            "hi": None,
            "ht": None,
        }
    # What is switched off stays in the results, with its reason.
    for row in set(np.flatnonzero(sighted & ~table.enabled).tolist()) - sights.used:
        changes[row] = {"type": "height_difference", "value": None, "u": None}
    changes |= {row: {} for row in np.flatnonzero(np.isin(table.type, _IN_HEIGHT)).tolist()}
    if not table.enabled[list(changes)].any():
        raise InputError(tr("A zenith angle needs a distance along its line to give a height."))
    made = [
        {name: getattr(table, name)[row] for name in table.names()} | changes[row]
        for row in sorted(changes)
    ]
    unused = np.setdiff1d(np.flatnonzero(sighted & table.enabled), list(sights.used)).tolist()
    lines = HeightLines(named, [describe(table, row) for row in unused])
    return replace(network, observations=Observations.from_rows(made), height_lines=lines)


def _mean(ways: Sequence[float]) -> float:
    """The second direction counts backwards."""
    return (ways[0] - ways[1]) / 2 if len(ways) == 2 else sum(ways)


class _Sights:
    def __init__(self, table: Observations, instrument: Instrument) -> None:
        self._table, self._instrument = table, instrument
        hi, ht = np.nan_to_num(table.hi), np.nan_to_num(table.ht)
        self._lift = ht - hi
        self._keys = list(zip(table.from_id, table.to_id, hi.tolist(), ht.tolist()))
        self._rows: dict[tuple[str, frozenset[str]], list[int]] = defaultdict(list)
        # Zenith angles that are switched off for one reason make a line of their own.
        self._zeniths: dict[tuple[frozenset[str], str | None], list[int]] = defaultdict(list)
        for row in np.flatnonzero(np.isfinite(table.value)).tolist():
            line, is_on = frozenset(self._keys[row][:2]), table.enabled[row]
            if table.type[row] == "zenith":
                self._zeniths[line, None if is_on else table.note[row]].append(row)
            elif is_on:
                self._rows[table.type[row], line].append(row)
        self.used: set[int] = set()

    def lines(self) -> list[list[OneWay]]:
        lines = []
        for (line, _), zeniths in self._zeniths.items():
            by_station = defaultdict(list)
            for row in zeniths:
                by_station[self._table.from_id[row]].append(row)
            ways = [self._one_way(rows, line) for rows in by_station.values()]
            lines.append([way for way in ways if way is not None])
        return [ways for ways in lines if ways]

    def _one_way(self, rows: list[int], line: frozenset[str]) -> OneWay | None:
        table = self._table
        slope, u_slope, spread = np.array([self._slope(row, line) for row in rows]).T
        if not np.isfinite(slope).all():
            return None
        self.used.update(rows)
        cos, sin = np.cos(table.value[rows]), np.sin(table.value[rows])
        rises, level = slope * cos - self._lift[rows], slope * np.abs(sin)
        faces = [face for face in (sin >= 0, sin < 0) if face.any()]
        # The mean of the two faces' means is free of the index error, even if one has more.
        weights = sum(face / face.sum() for face in faces) / len(faces)
        sets = np.where(table.n_sets[rows] > 0, table.n_sets[rows], 0.5 if len(rows) > 1 else 1.0)
        given = table.u[rows]
        each = np.where(given > 0, given, self._instrument.zenith_u(slope, sets))
        u_angle = float(np.linalg.norm(weights * each))
        if not (given > 0).any():
            # More sets do not improve the measured instrument and target heights.
            u_angle = float(self._instrument.zenith_u(slope.mean(), sets.sum()))
        u = math.hypot(u_angle * level.mean(), (u_slope * np.abs(cos)).mean())
        single = np.maximum(np.hypot(each * level, u_slope * cos), 1e-9)
        scatter = max(np.ptp(rises[face]) / (2**0.5 * single[face].max()) for face in faces)
        return OneWay(
            self._keys[rows[0]][:2],
            rows,
            float(weights @ rises),
            u,
            float(level.mean()),
            max(scatter, *spread),
        )

    def _slope(self, zenith: int, line: frozenset[str]) -> tuple[float, float, float]:
        """The sight's length, its u and its readings' scatter: its own, or else the line's."""
        table, sin = self._table, abs(math.sin(self._table.value[zenith]))
        slopes = self._rows.get(("slope_distance", line), [])
        lengths = {r: table.value[r] for r in slopes if self._keys[r] == self._keys[zenith]}
        if not lengths and sin > 0.1:
            lengths = {
                row: table.value[row] / sin for row in self._rows.get(("distance", line), [])
            }
            for row in slopes:
                # Between other heights above the marks, the sight rises by that much more.
                sign = 1 if table.from_id[row] == table.from_id[zenith] else -1
                more = sign * self._lift[row] - self._lift[zenith]
                along = math.sqrt(max(table.value[row] ** 2 - (more * sin) ** 2, 0.0))
                lengths[row] = along - more * math.cos(table.value[zenith])
        if not lengths:
            return math.nan, math.nan, 0.0
        self.used.update(lengths)
        values, given = np.array(list(lengths.values())), table.u[list(lengths)]
        u = float(np.where(given >= 0, given, self._instrument.distance_u(values)).mean())
        return float(values.mean()), u, float(np.ptp(values)) / (2**0.5 * max(u, 1e-9))
