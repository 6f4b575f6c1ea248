"""Carries one step's exclusions and releases over to the network of the next."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ....messages import tr
from ...analysis.results import Adjustment
from ...input.tables import NEW, Network, Points
from .control_fit import ControlFit, height_roles


def passed_on(network: Network, free: Adjustment, control: ControlFit) -> Network:
    """Without what the free adjustment excluded, and with the released points as new ones."""
    snooped, notes = free.observations.snooped, free.observations.note.copy()
    notes[snooped] = [tr("free adjustment, {why}", why=why) for why in notes[snooped]]
    rest = switched_off(network, snooped, notes)
    return replace(rest, points=without_released(network.points, control))


def switched_off(network: Network, out: np.ndarray, notes: np.ndarray) -> Network:
    """`out` and `notes` have a row for each observation of an adjustment of the network."""
    count = len(network.observations)
    tables: list[Any] = []
    for table, rows in (
        (network.observations, np.arange(count)),
        (network.baselines, count + 3 * np.arange(len(network.baselines))),
    ):
        note = np.where(out[rows], notes[rows], table.note)
        tables.append(replace(table, enabled=table.enabled & ~out[rows], note=note))
    return replace(network, observations=tables[0], baselines=tables[1])


def without_released(points: Points, control: ControlFit) -> Points:
    wrong_plane = np.isin(points.id, list(control.released))
    # Coordinates that are plainly wrong are no start values either.
    far_off = wrong_plane & np.isin(points.id, control.mistaken)
    wrong_height = np.isin(points.id, list(control.released_heights))
    return replace(
        points,
        role=np.where(wrong_plane, NEW, points.role),
        north=np.where(far_off, np.nan, points.north),
        east=np.where(far_off, np.nan, points.east),
        h=np.where(wrong_height, np.nan, points.h),
        h_role=np.where(wrong_height, NEW, height_roles(points)),
    )
