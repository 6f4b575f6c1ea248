"""The sections of a report on points: what was given, what came out, and how they are marked."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache

import numpy as np

from ....engine.messages import joined, tr
from ....engine.network import AdjustedPoints, Points
from ....engine.network.hmk.sequence.control_fit import height_roles
from ....engine.units import MM
from ....engine.words import word
from ...report.document import Block, Heading, Paragraph
from ..input.descriptions import Descriptions
from ..layers.adjustment import point_columns
from .tables import Column, table_of

_NAMES: tuple[Column, ...] = (("id", tr("Point"), None), ("shown_role", tr("Role"), None))
_PLACE: tuple[Column, ...] = (
    ("north", tr("North"), 4),
    ("east", tr("East"), 4),
    ("h", tr("Height"), 4),
)
_UNCERTAINTIES: tuple[Column, ...] = (
    ("u_n_mm", "u(N)", 1),
    ("u_e_mm", "u(E)", 1),
    ("u_h_mm", "u(H)", 1),
    ("u_plan_mm", "u(plan)", 1),
    ("a_mm", "a", 1),
    ("b_mm", "b", 1),
    ("theta_gon", "θ", 1),
)
_DESCRIPTIONS: tuple[Column, ...] = (
    ("code", tr("Code"), None),
    ("marker", tr("Marker"), None),
    ("description", tr("Description"), None),
)


def control_sections(
    given: Points, adjusted: AdjustedPoints, descriptions: Descriptions
) -> Iterator[Block]:
    """Of each control point, the coordinates that the network is tied to."""
    rows = adjusted.rows(given.id.tolist())
    plane, height = (
        np.isin(role, ["fixed", "weighted", "datum"])
        & (status[rows] != "given")
        & np.isfinite(value)
        for role, status, value in (
            (given.role, adjusted.status, given.north),
            (height_roles(given), adjusted.h_status, given.h),
        )
    )
    if not (plane | height).any():
        return
    roles = np.where(plane, given.role, ""), np.where(height, height_roles(given), "")
    columns = {
        "id": given.id,
        "shown_role": list(map(_role, *roles)),
        "origin": [descriptions.get("origin", {}).get(name, "") for name in given.id],
    }
    for name, u, used, role in (
        ("north", "u_n", plane, roles[0]),
        ("east", "u_e", plane, roles[0]),
        ("h", "u_h", height, roles[1]),
    ):
        columns[name] = np.where(used, getattr(given, name), np.nan)
        columns[f"{u}_mm"] = np.where(role == "weighted", getattr(given, u) / MM, np.nan)
    yield Heading(tr("Control points"))
    yield Paragraph(tr("As they were given, in m."))
    units = [(key, f"{heading} (mm)", decimals) for key, heading, decimals in _UNCERTAINTIES]
    layout = (*_NAMES, *_PLACE, *units, ("origin", tr("Origin"), None))
    yield table_of(columns, layout, plane | height)


def point_listing(
    points: AdjustedPoints, is_planned: bool = False, note: str = ""
) -> Iterator[Block]:
    """A plan has only rough positions, which are no result."""
    columns, roles = point_columns(points), shown_roles(points)
    for key, _, _ in _UNCERTAINTIES:
        status = points.h_status if key == "u_h_mm" else points.status
        columns[key] = np.where(status == "adjusted", columns[key], np.nan)
    units = tr("Coordinates are in m, and standard uncertainties in mm.")
    if is_planned:
        units = tr("The expected standard uncertainties, in mm.")
    yield Paragraph(joined(" ", filter(None, [note, units])))
    layout = (*_NAMES, *(() if is_planned else _PLACE), *_UNCERTAINTIES)
    yield table_of({**columns, "shown_role": roles}, layout, roles != "")


def description_sections(points: AdjustedPoints, descriptions: Descriptions) -> Iterator[Block]:
    ids = points.id[shown_roles(points) != ""]
    columns = {
        key: [descriptions.get(key, {}).get(name, "") for name in ids]
        for key, _, _ in _DESCRIPTIONS
    }
    rows = np.array(list(map(any, zip(*columns.values()))), dtype=bool)
    if rows.any():
        yield Heading(tr("Markers and descriptions"))
        yield table_of({"id": ids, **columns}, (_NAMES[0], *_DESCRIPTIONS), rows)


def shown_roles(points: AdjustedPoints) -> np.ndarray:
    """Such as 'fixed' or 'fixed, height new'; empty for a point that nothing observes."""
    plane, height = (
        np.select([status == "given", status == "undetermined"], ["", "undetermined"], role)
        for role, status in ((points.role, points.status), (points.h_role, points.h_status))
    )
    return np.array(list(map(_role, plane, height)), dtype=object)


@cache
def _role(plane: str, height: str) -> str:
    if plane and height and plane != height:
        return tr("{plane}, height {height}", plane=word(plane), height=word(height))
    return word(plane or height)
