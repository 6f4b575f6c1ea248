"""Corrections that the user has accepted. They are applied to a copy; the input stays as it was."""

from __future__ import annotations

import json
import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...errors import InputError, listed
from ...messages import joined, tr
from ...units import MM
from ..model.ground import Ground, GroundFrame
from ..model.kinds import DIRECTION, HORIZONTAL_ANGLE, KINDS, types_measuring
from .baselines import baseline_horizons, baseline_ids, vectors_of
from .tables import Network

SWAP, RENAME, TURN, NEW_SET, HEIGHT = "swap", "rename", "turn", "new_set", "height"
_POINT_COUNTS = {SWAP: 2, RENAME: 2, TURN: 1, NEW_SET: 1, HEIGHT: 1}
_ENDS = ("from_id", "to_id", "back_id")


@dataclass(frozen=True)
class Correction:
    """Changes the observations or baselines in `obs_ids`, each of which must involve `points`.

    `action` is "swap" (the two points), "rename" (the first point to the second), "turn" (by
    200 gon, at the station), "new_set" (at the station) or "height" (adds `change` metres to the
    height of the instrument, target or antenna at the point).
    """

    action: str
    obs_ids: tuple[str, ...]
    points: tuple[str, ...]
    change: float = 0.0
    reason: str = ""

    def __post_init__(self) -> None:
        for name in ("obs_ids", "points"):
            given = getattr(self, name)
            items = given if isinstance(given, (list, tuple, np.ndarray)) else [given]
            object.__setattr__(self, name, tuple(map(str, items)))
        if self.action not in _POINT_COUNTS:
            raise InputError(
                tr("A correction's action is one of {names}.", names=", ".join(_POINT_COUNTS))
            )
        count = _POINT_COUNTS[self.action]
        is_whole = len(self.points) == len(set(self.points) - {""}) == count and self.obs_ids
        if (
            not is_whole
            or not math.isfinite(self.change)
            or bool(self.change) != (self.action == HEIGHT)
        ):
            raise InputError(
                tr(
                    "The correction '{action}' needs obs_ids and {count} in points. Only "
                    "'height' has a change, which it must have.",
                    action=self.action,
                    count=count,
                )
            )

    def to_json(self) -> str:
        stated = {name: value for name, value in vars(self).items() if value}
        return json.dumps(stated, ensure_ascii=False)

    @classmethod
    def from_json(cls, text: str) -> Correction:
        try:
            return cls(**json.loads(text))
        except (TypeError, ValueError) as error:
            raise InputError(
                tr("This is not a correction: {text} ({error})", text=text, error=str(error))
            ) from error

    def describe(self) -> str:
        names = {"point": self.points[0], "rows": listed(self.obs_ids)}
        if self.action == SWAP:
            return tr("{point} and {other} are swapped in {rows}", other=self.points[1], **names)
        if self.action == RENAME:
            return tr("{point} is renamed {other} in {rows}", other=self.points[1], **names)
        if self.action == TURN:
            return tr("At {point}, {rows} is turned by 200 gon", **names)
        if self.action == NEW_SET:
            return tr("At {point}, {rows} form a set of their own", **names)
        return tr(
            "The height above {point} is changed by {change:+.1f} mm in {rows}",
            change=self.change / MM,
            **names,
        )


def apply_corrections(
    network: Network, corrections: Iterable[Correction], ground: Ground | None = None
) -> Network:
    """One after another. Only an antenna height needs the `ground`."""
    for correction in corrections:
        network = _corrected(network, correction, ground)
    return network


def _corrected(network: Network, correction: Correction, ground: Ground | None) -> Network:
    observations, baselines = network.observations, network.baselines
    numbers = np.arange(1, len(observations) + 1).astype(str).astype(object)
    names = (
        np.where(observations.obs_id == "", numbers, observations.obs_id),
        baseline_ids(baselines),
    )
    wanted = set(correction.obs_ids)
    if unknown := wanted.difference(*names):
        raise _refusal(correction, tr("there is no {names}", names=listed(sorted(unknown))))
    rows, vectors = (np.array([name in wanted for name in ids], dtype=bool) for ids in names)
    given: list[Any] = [observations, baselines]
    tables = []
    for table, picked, ids in zip(given, (rows, vectors), names):
        if picked.any():
            if (unfit := picked & ~_applies(table, correction)).any():
                raise _refusal(
                    correction, tr("it does not apply to {names}", names=listed(ids[unfit]))
                )
            changes = _changes(network, table, picked, correction, ground)
            changes["note"] = [
                joined("; ", filter(None, [note, tr("corrected")])) if is_picked else note
                for note, is_picked in zip(table.note, picked)
            ]
            table = replace(table, **changes)
        tables.append(table)
    return replace(network, observations=tables[0], baselines=tables[1])


def _applies(table: Any, correction: Correction) -> np.ndarray:
    """An id that is a row number can come to mean another row, so the points must agree too."""
    named = correction.points if correction.action == SWAP else correction.points[:1]
    ends = [getattr(table, end) for end in _ENDS if hasattr(table, end)]
    involved = np.any([end == name for end in ends for name in named], axis=0)
    if correction.action in (SWAP, RENAME):
        return involved
    if not hasattr(table, "type"):
        return involved & (correction.action == HEIGHT)
    if correction.action == HEIGHT:
        return involved & np.isin(table.type, [k.name for k in KINDS if k.quantity.sighted])
    turned = (DIRECTION, HORIZONTAL_ANGLE) if correction.action == TURN else (DIRECTION,)
    return (table.from_id == named[0]) & np.isin(table.type, types_measuring(*turned))


def _changes(
    network: Network, table: Any, rows: np.ndarray, correction: Correction, ground: Ground | None
) -> dict[str, Any]:
    action, point = correction.action, correction.points[0]
    is_baselines = table is network.baselines
    if action == TURN:
        return {"value": np.where(rows, (table.value + math.pi) % math.tau, table.value)}
    if action == NEW_SET:
        return {"set_id": _in_sets_of_their_own(table, rows)}
    if action == HEIGHT and is_baselines:
        return _antenna_raised(network, rows, correction, ground)
    if action == HEIGHT:
        return {
            height: np.where(
                rows & (getattr(table, end) == point),
                np.nan_to_num(getattr(table, height)) + correction.change,
                getattr(table, height),
            )
            for height, end in (("hi", "from_id"), ("ht", "to_id"))
        }
    other = correction.points[1]
    renamed = {point: other, other: point} if action == SWAP else {point: other}
    changes: dict[str, Any] = {}
    for end in _ENDS[: 2 if is_baselines else 3]:
        changes[end] = getattr(table, end).copy()
        changes[end][rows] = [renamed.get(name, name) for name in changes[end][rows]]
    if not is_baselines:
        # At its new station, a set must not share the orientation of one that is there already.
        changes["set_id"] = _in_sets_of_their_own(table, changes["from_id"] != table.from_id)
    return changes


def _in_sets_of_their_own(table: Any, rows: np.ndarray) -> np.ndarray:
    taken, mark = set(table.set_id), "*"
    while any(name + mark in taken for name in set(table.set_id[rows])):
        mark += "*"
    return np.where(rows, table.set_id + mark, table.set_id)


def _antenna_raised(
    network: Network, rows: np.ndarray, correction: Correction, ground: Ground | None
) -> dict[str, Any]:
    """An antenna that stood higher than was noted leaves its mark lower."""
    points, baselines = network.points, network.baselines
    if ground is None:
        raise _refusal(correction, tr("an antenna height needs the CRS"))
    frame = GroundFrame(np.column_stack([points.north, points.east, points.h]), ground)
    known, vectors = dict(zip(points.id, frame.geocentric())), vectors_of(baselines)
    for along, ends, sign in ((0.0, baselines.from_id, 1), (1.0, baselines.to_id, -1)):
        own = rows & (ends == correction.points[0])
        vectors[own] += (
            sign * correction.change * baseline_horizons(baselines, known, along)[own, 2]
        )
    return dict(zip(("dx", "dy", "dz"), vectors.T))


def _refusal(correction: Correction, problem: str) -> InputError:
    return InputError(
        tr(
            "The correction '{correction}' cannot be made: {problem}.",
            correction=correction.describe(),
            problem=problem,
        ),
        correction.obs_ids,
    )
