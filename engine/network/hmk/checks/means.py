"""From raw readings to one observation per sight and type, with the checks that repeats allow."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ....errors import listed
from ....messages import joined, tr
from ....words import word
from ...input.indexing import index_network
from ...input.settings import Settings
from ...input.tables import Network, Observations
from ...input.validation import validate_points
from ...model.instruments import Instrument
from .judging import beyond_chance
from .outcome import Check
from .repeats import Grouping, Repeats, repeated_distances, repeated_runs
from .sets import Angles


@dataclass(frozen=True, eq=False)
class Means:
    """`readings` counts the rows behind each mean, and `spread` is the range of their sets.

    A mean has the obs_id of its first reading, and `behind` gives those of all its readings.
    It also has the readings that stand alone and may have been reduced.
    """

    observations: Observations
    readings: np.ndarray
    spread: np.ndarray
    behind: dict[str, tuple[str, ...]]


class Readings:
    """`table` is the network's observations, each with an obs_id."""

    def __init__(self, network: Network, instrument: Instrument) -> None:
        validate_points(network.points)
        self.table, self.warnings = network.observations, []
        self.repeats: list[Repeats] = []
        self._alone: dict[int, dict[str, Any]] = {}
        self._sighted = np.zeros(0, dtype=bool)
        if not len(self.table) and len(network.baselines):
            return
        unroled = replace(network.points, role="", h_role="")
        indexed = index_network(Network(unroled, self.table), Settings())
        self.table = replace(self.table, obs_id=indexed.observations.obs_id)
        self._sighted = indexed.sighted
        named = {*network.covariances.obs_a, *network.covariances.obs_b}
        grouping = Grouping(indexed, _among(self.table.obs_id, named) | indexed.held)
        angles = Angles(grouping, instrument)
        runs, own_u = repeated_runs(grouping, instrument)
        self.repeats = [*angles.repeats, *repeated_distances(grouping, instrument), *runs]
        self._alone = angles.alone | {row: {"u": u} for row, u in own_u.items()}
        if angles.assumed_faces:
            self.warnings.append(
                tr(
                    "Without zenith angles, each target's first reading in a set is taken as "
                    "face 1 at {stations}. If the faces alternate, some means are 200 gon wrong.",
                    stations=listed(angles.assumed_faces),
                )
            )

    def checks(self, excluded: Collection[str] = ()) -> list[Check]:
        """Of the means that are not `excluded`, kind by kind."""
        kept = (one for one in self.repeats if self.table.obs_id[one.rows[0]] not in excluded)
        by_kind = defaultdict(list)
        for check in (check for one in kept for check in one.checks):
            by_kind[check.kind].append(check)
        return [check for own in by_kind.values() for check in own]

    def contradicted(self) -> set[str]:
        """The readings behind the means whose checks fail by more than chance."""
        owners = [one for one in self.repeats for _ in one.checks]
        failed = beyond_chance([check for one in self.repeats for check in one.checks])
        return {name for n in np.flatnonzero(failed) for name in self.table.obs_id[owners[n].rows]}

    def is_split_by(self, obs_ids: Collection[str]) -> bool:
        """Whether these are some, but not all, of the readings behind a mean."""
        rows = set(np.flatnonzero(_among(self.table.obs_id, set(obs_ids))).tolist())
        return any(
            not rows.isdisjoint(o.rows) and not rows.issuperset(o.rows) for o in self.repeats
        )

    def means(self, apart: Collection[str] = ()) -> Means:
        """Rows that have no repeat, or are switched off, pass unchanged. The readings in `apart`
        stay rows of their own, with their repeats and all else that was read at their station.
        """
        table, count = self.table, len(self.table)
        columns = {name: getattr(table, name).copy() for name in Observations.names()}
        is_apart = self._apart(apart)
        kept, readings, spread = np.ones(count, bool), np.ones(count, int), np.full(count, np.nan)
        behind = {}
        for one in self.repeats:
            first = one.rows[0]
            changes = {first: one.mean}
            if apart and is_apart[one.rows].any():
                changes = {row: self._alone.get(row, {}) for row in one.rows}
            elif len(one.rows) > 1:
                for row in one.rows[1:]:
                    kept[row] = False
                readings[first], spread[first] = len(one.rows), one.spread
                behind[table.obs_id[first]] = tuple(table.obs_id[row] for row in one.rows)
                for check in (check for check in one.checks if check.status != "ok"):
                    columns["note"][first] = joined(": ", [word(check.kind), word(check.status)])
            for row, changed in changes.items():
                behind.setdefault(table.obs_id[row], (table.obs_id[row],))
                for name, value in changed.items():
                    columns[name][row] = value
        if apart:
            self._follow_directions(is_apart, columns["set_id"])
        means = Observations(**{name: column[kept] for name, column in columns.items()})
        return Means(means, readings[kept], spread[kept], behind)

    def _apart(self, obs_ids: Collection[str]) -> np.ndarray:
        """A wrong reading upsets the splitting into sets, and a wrong id is in all of a sight."""
        table = self.table
        named = _among(table.obs_id, set(obs_ids))
        stations = set(table.from_id[named & self._sighted & (table.type != "distance")])
        return named | (self._sighted & _among(table.from_id, stations))

    def _follow_directions(self, is_apart: np.ndarray, set_id: np.ndarray) -> None:
        """The n-th reading of each type in a sight belongs to the set of its n-th direction."""
        table = self.table
        sights: dict[tuple[str, str], dict[str, list[int]]] = defaultdict(lambda: defaultdict(list))
        for row in np.flatnonzero(is_apart & self._sighted & table.enabled).tolist():
            sights[table.from_id[row], table.to_id[row]][table.type[row]].append(row)
        for by_type in sights.values():
            directions = by_type.get("direction", [])
            for rows in by_type.values():
                if len(rows) == len(directions):
                    set_id[rows] = set_id[directions]


def _among(names: np.ndarray, wanted: set[str]) -> np.ndarray:
    if not wanted:
        return np.zeros(len(names), dtype=bool)
    return np.fromiter(map(wanted.__contains__, names), bool, len(names))
