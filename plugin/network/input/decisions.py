"""Roles, exclusions and releases, given as parameters so that no layer has to be edited."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ....engine import InputError
from ....engine.errors import listed
from ....engine.messages import tr
from ....engine.network import Network, Points
from ....engine.network.input.baselines import component_ids
from ....engine.network.input.tables import JOINER, NEW, ROLES
from ...framework.run import Run
from ...reading.exclusions import parse_exclusions


def with_roles(run: Run, points: Points) -> Points:
    """A line of ROLES is `id: role`, or `id: role in plane / role in height`."""
    given = _decided(run, "ROLES", list(points.id), "")
    if not given:
        return points
    role, h_role = points.role.copy(), points.h_role.copy()
    for row, name in enumerate(points.id):
        if name in given:
            words = [word.strip().lower() for word in given[name].split("/")]
            if len(words) > 2 or not set(words) <= set(ROLES):
                raise InputError(
                    tr(
                        "The point {name} cannot have the role '{role}'. The roles are {roles}.",
                        name=name,
                        role=given[name],
                        roles=", ".join(ROLES),
                    )
                )
            role[row], h_role[row] = (*words, "")[:2]
    run.info(tr("Roles set by hand: {names}.", names=listed(given)))
    return replace(points, role=role, h_role=h_role)


def kept_observations(run: Run, network: Network) -> tuple[str, ...]:
    """Those that data snooping may not exclude."""
    kept = _observations_in(run, "KEEP", network, tr("no reason is given"))
    tables = (network.observations, network.baselines)
    if off := [name for one in tables for name in one.obs_id[~one.enabled] if name in kept]:
        run.warn(
            tr("These stay out, since the input switches them off: {names}.", names=listed(off))
        )
        kept = {name: why for name, why in kept.items() if name not in off}
    for reason in dict.fromkeys(kept.values()):
        names = listed(name for name, own in kept.items() if own == reason)
        run.warn(
            tr("Kept by hand, whatever the tests say: {names} ({why}).", names=names, why=reason)
        )
    return tuple(kept)


def apply_decisions(run: Run, network: Network) -> tuple[Network, dict[str, str]]:
    """The network with the decisions made, and the released points with their reasons."""
    observations, baselines, points = network.observations, network.baselines, network.points
    excluded = _observations_in(run, "EXCLUDE", network, tr("Excluded by hand"))
    released = _decided(run, "RELEASE_POINTS", list(points.id), tr("Released by hand"))
    if released:
        freed = np.isin(points.id, list(released))
        roles = {name: np.where(freed, NEW, getattr(points, name)) for name in ("role", "h_role")}
        points = replace(points, **roles)
        run.info(tr("Released by hand: {names}.", names=listed(released)))

    def without(table: Any) -> Any:
        if not excluded:
            return table
        notes = [excluded.get(name, note) for name, note in zip(table.obs_id, table.note)]
        return replace(
            table, enabled=table.enabled & ~np.isin(table.obs_id, list(excluded)), note=notes
        )

    return Network(points, without(observations), network.covariances, without(baselines)), released


def _observations_in(run: Run, parameter: str, network: Network, reason: str) -> dict[str, str]:
    if not run.given(parameter):
        return {}
    # The results name a baseline's components, and any of them stands for the whole.
    whole = {part: name for name in network.baselines.obs_id for part in component_ids(name)}
    ids = [*network.observations.obs_id, *network.baselines.obs_id, *whole]
    return {
        whole.get(name, name): why for name, why in _decided(run, parameter, ids, reason).items()
    }


def _decided(run: Run, parameter: str, ids: list[str], reason: str) -> dict[str, str]:
    if not run.given(parameter):
        return {}
    decided = parse_exclusions(run.text(parameter), ids, reason)
    known = set(ids)
    for name in [name for name in decided if name not in known]:
        # A total station's height difference is named by its zenith angles.
        if parameter in ("EXCLUDE", "KEEP") and known.issuperset(parts := name.split(JOINER)):
            decided.update(dict.fromkeys(parts, decided.pop(name)))
    if unknown := sorted(decided.keys() - known):
        raise InputError(
            tr("{title}: there is no {names}.", title=run.title(parameter), names=listed(unknown)),
            unknown,
        )
    return decided
