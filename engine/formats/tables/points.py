"""A table of points."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...errors import InputError
from ...messages import tr
from ...units import MM
from ..common.names import ROLE_SYNONYMS, plain
from ..common.survey_file import ReadOptions
from .fields import FieldTable
from .unused import warn_of_unused

_ROLES = {plain(w): role for role, words in ROLE_SYNONYMS.items() for w in (role, *words.split())}
_EARTH_RADII = (6.3e6, 6.4e6)
_HIGHEST = 100_000.0


def roles_and_uncertainties(table: FieldTable) -> dict[str, Any]:
    """Those of the columns that the table has. An unknown role stays as it is written."""
    columns: dict[str, Any] = {}
    for field in filter(table.has, ("role", "h_role")):
        roles = {text: _ROLES.get(plain(text), text) for text in set(table.texts(field))}
        columns[field] = [roles[text] for text in table.texts(field)]
    for field in filter(table.has, ("u_n", "u_e", "u_h")):
        columns[field] = table.numbers(field) * MM
    return columns


def warn_of_unused_by_points(
    table: FieldTable, columns: list[int], drawn: bool = False, with_z: bool = False
) -> None:
    """A geometry can stand for the position and the height."""
    needed = ["role", *["north"] * (not drawn and not table.has("x")), *["h"] * (not with_z)]
    is_whole = table.has("h") and (table.has("north") or table.has("x"))
    warn_of_unused(table, columns, needed, any_numbers=not drawn and not is_whole)


def point_columns(table: FieldTable, options: ReadOptions) -> dict[str, Any]:
    """The columns of the network's points, and further ones such as codes."""
    out, heading = table.out, table.heading
    named = table.has("north") and table.has("east")
    if not named and (table.has("x") != table.has("y") or table.has("north") != table.has("east")):
        raise InputError(
            tr(
                "{name} has the column '{found}', but none for the other axis.",
                name=out.name,
                found=next(filter(None, map(heading, ("north", "east", "x", "y")))),
            )
        )
    first, second = map(table.numbers, ("north", "east") if named else ("x", "y"))
    for row in np.flatnonzero(np.isnan(first) != np.isnan(second))[:1]:
        raise table.error(row, None, tr("only one of the two coordinates is given"))
    coordinates = {"north": first, "east": second, "h": table.heights("h")}
    if named:
        axes = tr(
            "'{north}' is north, '{east}' is east", north=heading("north"), east=heading("east")
        )
        out.fact(tr("Axes"), axes)
    elif not table.has("x"):
        out.warnings.append(
            tr("No columns for north and east were found; the points have heights only.")
        )
    elif not np.isnan(first).all():
        coordinates = _with_settled_axes(table, options, first, second, coordinates["h"])
    if named or table.has("x"):
        table.note(tr("The points in {places} have no position."), np.isnan(first))
    texts = {field: field for field in ("code", "special_code", "remark")}
    texts.update({field: f"{field}_file" for field in ("x", "y") if named})
    return {
        "id": table.ids("id"),
        **coordinates,
        **roles_and_uncertainties(table),
        **{name: table.texts(field) for field, name in texts.items() if table.has(field)},
    }


def _with_settled_axes(
    table: FieldTable, options: ReadOptions, x: np.ndarray, y: np.ndarray, z: np.ndarray
) -> dict[str, np.ndarray]:
    radii = np.sqrt(x**2 + y**2 + z**2)
    if ((_EARTH_RADII[0] < radii) & (radii < _EARTH_RADII[1]) & (np.abs(z) > _HIGHEST)).any():
        table.out.fact(tr("Axes"), tr("geocentric x, y and z"))
        return {"x": x, "y": y, "z": z}
    x_is_north = options.x_is_north(x, y) if callable(options.x_is_north) else options.x_is_north
    heading = table.heading("x")
    if x_is_north is None:
        raise InputError(
            tr(
                "{name}: '{heading}', the first coordinate, can be north (Swedish usage) or east "
                "(GIS usage), and no CRS settles it. Give the CRS, or set 'Fields named x and y' "
                "under the advanced parameters.",
                name=table.out.name,
                heading=heading,
            )
        )
    table.out.fact(
        tr("Axes"),
        tr("'{heading}' is north", heading=heading)
        if x_is_north
        else tr("'{heading}' is east", heading=heading),
    )
    return {"north": x, "east": y, "h": z} if x_is_north else {"north": y, "east": x, "h": z}
