"""Readings that repeat each other, and the means of distances and height differences."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from ....messages import tr
from ....units import KM
from ...input.groups import combined
from ...input.indexed import IndexedNetwork
from ...model.instruments import Instrument
from ...model.kinds import DISTANCE
from .outcome import TWO_MEASUREMENTS, Check, from_level_two, range_of

# Levelled lines whose lengths differ by more than this factor took different ways.
_SAME_WAY = 1.25


@dataclass(eq=False)
class Repeats:
    """The `rows` become one: the first, with the columns in `mean`."""

    rows: list[int]
    mean: dict[str, Any]
    spread: float = math.nan
    checks: list[Check] = field(default_factory=list)


class Grouping:
    """Groups the rows that may be meaned: those that are on, not held, and have no covariances."""

    def __init__(self, network: IndexedNetwork, correlated: np.ndarray) -> None:
        self.network, self.table, self.correlated = network, network.observations, correlated
        self.usable = self.table.enabled & ~correlated
        self.ends = network.ends.tolist()
        self.hi, self.ht = np.nan_to_num(self.table.hi), np.nan_to_num(self.table.ht)

    def groups(self, marked: np.ndarray, *keys: np.ndarray, least: int = 2) -> list[list[int]]:
        """The marked rows that agree in type, instrument and the `keys`, at `least` so many."""
        rows = np.flatnonzero(marked)
        if not len(rows):
            return []
        columns = (self.network.kind, self.network.instrument, *keys)
        label = combined(*(np.unique(key[rows], return_inverse=True)[1] for key in columns))
        kept = np.bincount(label)[label] >= least
        groups = defaultdict(list)
        for row, one in zip(rows[kept].tolist(), label[kept].tolist()):
            groups[one].append(row)
        return list(groups.values())

    @property
    def line(self) -> np.ndarray:
        return np.sort(self.network.ends[:, :2], axis=1).T

    @property
    def sight(self) -> tuple[np.ndarray, ...]:
        return (*self.network.ends[:, :2].T, self.hi, self.ht)

    def route(self, row: int) -> tuple[str, str]:
        return self.table.from_id[row], self.table.to_id[row]

    def length(self, row: int) -> float:
        start, end = self.network.given[self.ends[row][:2], :2]
        return self._lengths.get(frozenset(self.ends[row]), math.dist(start, end) or math.nan)

    @cached_property
    def _lengths(self) -> dict[frozenset[int], float]:
        rows = np.flatnonzero(self.table.enabled & self.network.measuring(DISTANCE))[::-1]
        return {frozenset(self.ends[row]): float(self.network.value[row]) for row in rows.tolist()}


def repeated_distances(grouping: Grouping, instrument: Instrument) -> Iterator[Repeats]:
    """A slope distance depends on hi and ht, so those from the two ends stay apart.

    Repeats share their errors, so each end counts as one measurement, and so does the mean.
    """
    network, usable = grouping.network, grouping.usable
    is_level = network.of_type("distance")
    groups = grouping.groups(usable & is_level, *grouping.line)
    groups += grouping.groups(usable & network.measuring(DISTANCE) & ~is_level, *grouping.sight)
    is_given = np.isfinite(network.u)
    every_u = np.where(is_given, network.u, instrument.distance_u(network.value)).tolist()
    every_value = network.value.tolist()
    for rows in groups:
        values, u = [every_value[row] for row in rows], [every_u[row] for row in rows]
        stations = [grouping.ends[row][0] for row in rows]
        weights = [one**-2 if all(u) else 1.0 for one in u]
        shares = [weight / stations.count(at) for weight, at in zip(weights, stations)]
        mean = {"value": sum(share * v for share, v in zip(shares, values)) / sum(shares)}
        if any(is_given[row] for row in rows):
            mean["u"] = math.sqrt(len(rows) / sum(weights))
        yield _doubled(grouping, rows, mean, values, u, mean["value"], "repeated distance")


def repeated_runs(
    grouping: Grouping, instrument: Instrument
) -> tuple[list[Repeats], dict[int, float]]:
    """Each of several rows for one line is a single run, even if the others are switched off.

    Also gives each run's own u.
    """
    network, table = grouping.network, grouping.table
    levelled = network.of_type("height_difference") & ~grouping.correlated
    own_u: dict[int, float] = {}
    found, lengths_given = [], np.where(table.length > 0, table.length, np.nan)
    for line in grouping.groups(levelled, *grouping.line):
        for runs in _by_way(line, lengths_given):
            rows = [row for row in runs if table.enabled[row]]
            if len(runs) < 2 or not rows:
                continue
            lengths = table.length[rows]
            given = lengths[lengths > 0]
            length = float(given.mean()) if len(given) else grouping.length(rows[0])
            single = instrument.levelling * np.sqrt(2 * np.where(lengths > 0, lengths, length) / KM)
            u = np.where(np.isnan(network.u[rows]), single, network.u[rows])
            own_u.update(zip(rows, u.tolist()))
            forward = network.ends[rows, 0] == grouping.ends[rows[0]][0]
            values = np.where(forward, 1, -1) * network.value[rows]
            weights = u**-2.0 if np.isfinite(u).all() and u.all() else np.ones(len(u))
            mean = {"value": float(np.average(values, weights=weights)), "length": length}
            mean["u"] = float(np.linalg.norm(weights * u) / weights.sum())
            kind = "repeated height difference"
            found.append(_doubled(grouping, rows, mean, values.tolist(), u.tolist(), length, kind))
    return found, own_u


def _by_way(rows: list[int], lengths: np.ndarray) -> list[list[int]]:
    ways: list[list[int]] = []
    for row in rows:
        ratios = (abs(math.log(lengths[row] / lengths[way[0]])) for way in ways)
        same = [way for way, ratio in zip(ways, ratios) if not ratio > math.log(_SAME_WAY)]
        if same:
            same[0].append(row)
        else:
            ways.append([row])
    return ways


def _doubled(
    grouping: Grouping,
    rows: list[int],
    mean: dict[str, Any],
    values: list[float],
    u: list[float],
    length: float,
    kind: str,
) -> Repeats:
    if len(rows) < 2:
        return Repeats(rows, mean)
    spread, typical = max(values) - min(values), math.sqrt(sum(one**2 for one in u) / len(u))
    limits, note = (
        from_level_two(TWO_MEASUREMENTS * typical),
        tr("{count} readings", count=len(rows)),
    )
    route, scatter = grouping.route(rows[0]), range_of(len(rows), typical)
    check = Check(kind, route, spread, limits, False, length, note, scatter)
    return Repeats(rows, mean, spread, [check] if math.isfinite(spread + typical) else [])
