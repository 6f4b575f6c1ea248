"""Which points the displacements may be counted from."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...errors import InputError, listed
from ...messages import tr
from ..input.indexed import PLANE, VERTICAL
from ..input.tables import DATUM, FIXED, NEW, WEIGHTED, Network

KNOWN, ALL, NAMED = CANDIDATES = ("known", "all", "named")
# With fewer, one that has moved cannot be told from the rest.
_ENOUGH = 3
_SAME = 0.00005


@dataclass(frozen=True)
class Reference:
    """The `candidates` are the "known" and the `added` points (all, where those are fewer than
    three), "all" common points, or only those "named" in `added`. Those in `dropped` never are.

    `hold` holds the fixed and weighted points instead, less the `dropped`, and so takes them to be
    stable.
    """

    candidates: str = KNOWN
    added: tuple[str, ...] = ()
    dropped: tuple[str, ...] = ()
    hold: bool = False

    def __post_init__(self) -> None:
        if self.candidates not in CANDIDATES:
            raise InputError(tr("The candidates are one of {names}.", names=", ".join(CANDIDATES)))

    def among(self, ids: np.ndarray, known: set[str]) -> np.ndarray:
        """Which points of one connected part are candidates."""
        wanted = {*self.added, *(() if self.candidates == NAMED else known)}.intersection(ids)
        if self.candidates == ALL or (self.candidates == KNOWN and len(wanted) < _ENOUGH):
            wanted = set(ids)
        wanted.difference_update(self.dropped)
        return np.array([name in wanted for name in ids])


def known_ids(networks: Sequence[Network], component: int) -> set[str]:
    known = (np.isin(_roles(one, component), (FIXED, WEIGHTED, DATUM)) for one in networks)
    return {name for one, rows in zip(networks, known) for name in one.points.id[rows]}


def freed(network: Network) -> Network:
    """Known points only place the network. That one has moved is then no mistake in the epoch."""
    roles = network.points.role, network.points.h_role
    return _with_roles(network, *(np.where(np.isin(r, (FIXED, WEIGHTED)), DATUM, r) for r in roles))


def held_alike(first: Network, second: Network, dropped: Sequence[str] = ()) -> list[Network]:
    """Only what both epochs hold and measure is held, or its error would look like a movement."""
    networks, roles, count = (first, second), [], 0
    for component in (PLANE, VERTICAL):
        here, there = (_holdable(one, component) for one in networks)
        held = [name for name in here if name in there and name not in dropped]
        if differing := [name for name in held if abs(here[name] - there[name]) > _SAME]:
            text = tr(
                "These points cannot be held, since the epochs give them different coordinates: "
                "{names}.",
                names=listed(differing),
            )
            raise InputError(text, differing)
        count += len(held)
        rest, wanted = NEW if held else DATUM, set(held)
        roles.append([[FIXED if n in wanted else rest for n in one.points.id] for one in networks])
    if not count:
        raise InputError(tr("No known point is measured in both epochs, so none can be held."))
    return [_with_roles(*own) for own in zip(networks, *roles)]


def measured_ids(network: Network) -> set[str]:
    sights, baselines = network.observations, network.baselines
    measured = {*sights.back_id[sights.enabled]}
    for table in (sights, baselines):
        measured.update(table.from_id[table.enabled], table.to_id[table.enabled])
    return measured


def _holdable(network: Network, component: int) -> dict[str, complex]:
    points, measured = network.points, measured_ids(network)
    given = points.north + 1j * points.east if component == PLANE else points.h
    rows = np.isin(_roles(network, component), (FIXED, WEIGHTED)) & np.isfinite(given)
    return {name: at for name, at in zip(points.id[rows], given[rows]) if name in measured}


def _roles(network: Network, component: int) -> np.ndarray:
    points = network.points
    follows = (points.h_role == "") | (component == PLANE)
    return np.where(follows, points.role, points.h_role)


def _with_roles(network: Network, role: object, h_role: object) -> Network:
    return replace(network, points=replace(network.points, role=role, h_role=h_role))
