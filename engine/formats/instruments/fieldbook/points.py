"""The coordinates in an instrument's file, as one row for each point."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ....errors import listed
from ....messages import tr
from ....network.input.tables import DATUM, FIXED
from ...common.collector import Collector

AXES = ("north", "east", "h")
# Repeated measurements of one mark lie within this of each other.
SAME_MARK = 0.05
_SEVERAL = tr(
    "The file gives these points several coordinates. The points have one set of them, and all "
    "are among the readings: {items}."
)


@dataclass
class Position:
    """One record of a point's coordinates. The first holds, until one comes that `replaces` it.

    `role` is fixed for what the file calls control, and datum for other given points.
    """

    line: int
    name: str
    north: float | None = None
    east: float | None = None
    h: float | None = None
    code: str = ""
    remark: str = ""
    role: str = ""
    replaces: bool = False

    def row(self) -> dict[str, Any]:
        row = {"id": self.name, "north": self.north, "east": self.east, "h": self.h}
        texts = {"code": self.code, "remark": self.remark}
        return {**row, "line": self.line, **{name: text for name, text in texts.items() if text}}


def merged_points(
    out: Collector, positions: list[Position], keep_all: bool
) -> dict[str, dict[str, Any]]:
    """The records of a point that they disagree on go to the readings; with `keep_all`, all do."""
    points: dict[str, dict[str, Any]] = {}
    positions = sorted(positions, key=lambda position: position.line)
    for position in out.progress.checking(positions):
        row = position.row()
        point = points.setdefault(position.name or f"@{position.line}", row)
        for axes in (("north", "east", "line"), ("h",), ("code",), ("remark",)):
            if row.get(axes[0]) is not None and (position.replaces or point.get(axes[0]) is None):
                point.update({axis: row[axis] for axis in axes})
        if position.role and point.get("role") != FIXED:
            point["role"] = position.role
    tolerance = 0.0 if keep_all else SAME_MARK
    disputed = {
        one.name: None
        for one in positions
        for axis in AXES
        if one.name
        and (value := getattr(one, axis)) is not None
        and abs(value - points[one.name][axis]) > tolerance
    }
    for name in disputed:
        out.note(_SEVERAL, name)
    out.readings += [
        {**one.row(), "kind": "coordinates"}
        for one in positions
        if keep_all or one.name in disputed
    ]
    return points


def settle_roles(
    out: Collector,
    points: Iterable[dict[str, Any]],
    observed: Collection[str],
    only_aimed_at: set[str],
) -> None:
    """A given point that nothing was measured to is no part of the datum. One that was only aimed
    at orients nothing unless it is held, and then all the given points are.
    """
    given = [point for point in points if "role" in point]
    are_held = any(point["role"] == DATUM and point["id"] in only_aimed_at for point in given)
    names: dict[str, list[str]] = {FIXED: [], DATUM: []}
    for point in given:
        role = point.pop("role")
        is_placed = any(point.get(axis) is not None for axis in AXES)
        if is_placed and (role == FIXED or point["id"] in observed):
            point["role"] = FIXED if are_held else role
            names[point["role"]].append(point["id"])
    for title, role in (
        (tr("Control points, with the role fixed"), FIXED),
        (tr("Given points, with the role datum"), DATUM),
    ):
        if names[role]:
            out.facts[title] = listed(names[role], 30)


def note_twins(out: Collector, points: dict[str, dict[str, Any]], stations: set[str]) -> None:
    """A traverse often ends on its first point under a new name, and then is not closed."""
    marks = [
        point
        for name, point in points.items()
        if (name in stations or "role" in point) and point.get("north") is not None
    ]
    if len(marks) < 2:
        return
    plane = np.array([(mark["north"], mark["east"]) for mark in marks])
    # A free station can stand at 0, 0 any number of times, and equal places make the search slow.
    places, first = np.unique(plane, axis=0, return_index=True)
    apart, nearest = cKDTree(places).query(places, k=[2], distance_upper_bound=SAME_MARK)
    for at in np.flatnonzero(np.isfinite(apart[:, 0])):
        one, other = (marks[n]["id"] for n in sorted(first[[at, nearest[at, 0]]]))
        if stations & {one, other}:
            out.note(
                tr(
                    "These stations lie within 5 cm of another point. If they are the same mark, "
                    "give them one id, so that the traverse is closed: {items}."
                ),
                f"{other} ≈ {one}",
            )
