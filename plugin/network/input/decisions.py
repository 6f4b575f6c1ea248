"""Exclusions and releases that the user gives as parameters, so that no layer has to be edited."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ....engine import InputError
from ....engine.errors import listed
from ....engine.messages import tr
from ....engine.network import Network
from ....engine.network.input.baselines import component_ids
from ....engine.network.input.tables import NEW
from ....engine.network.input.trigonometric import JOINER
from ...framework.run import Run
from ...reading.exclusions import parse_exclusions


def apply_decisions(run: Run, network: Network) -> tuple[Network, dict[str, str]]:
    """The network with the decisions made, and the released points with their reasons."""
    observations, baselines, points = network.observations, network.baselines, network.points
    # The results name a baseline's components, and any of them stands for the whole.
    whole = {part: name for name in baselines.obs_id for part in component_ids(name)}
    excluded = _decided(run, "EXCLUDE", [*observations.obs_id, *baselines.obs_id, *whole])
    excluded = {whole.get(name, name): why for name, why in excluded.items()}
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


def _decided(
    run: Run, parameter: str, ids: list[str], reason: str = tr("Excluded by hand")
) -> dict[str, str]:
    if not run.given(parameter):
        return {}
    decided = parse_exclusions(run.text(parameter), ids, reason)
    known = set(ids)
    for name in [name for name in decided if name not in known]:
        # A total station's height difference is named by its zenith angles.
        if parameter == "EXCLUDE" and known.issuperset(parts := name.split(JOINER)):
            decided.update(dict.fromkeys(parts, decided.pop(name)))
    if unknown := sorted(decided.keys() - known):
        raise InputError(
            tr("{title}: there is no {names}.", title=run.title(parameter), names=listed(unknown)),
            unknown,
        )
    return decided
