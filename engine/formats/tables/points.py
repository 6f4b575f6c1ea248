"""The rows of a table of points."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...errors import InputError
from ...messages import joined, tr
from ...units import MM
from ..common.names import ROLE_SYNONYMS, plain
from ..common.survey_file import ReadOptions
from .cells import Cells

_ROLES = {plain(w): role for role, words in ROLE_SYNONYMS.items() for w in (role, *words.split())}
_EARTH_RADII = (6.3e6, 6.4e6)
_HIGHEST = 100_000.0


def read_points(cells: Cells, options: ReadOptions) -> None:
    out, heading = cells.out, cells.layout.heading
    named = cells.has("north") and cells.has("east")
    first, second = ("north", "east") if named else ("x", "y")
    if not named and (cells.has("x") != cells.has("y") or cells.has("north") != cells.has("east")):
        found = next(filter(None, map(heading, ("north", "east", "x", "y"))))
        raise InputError(
            tr(
                "{name} has the column '{found}', but none for the other axis.",
                name=out.name,
                found=found,
            )
        )
    points: list[dict[str, Any]] = []
    for row in cells:
        a, b, h = (cells.number(row, field) for field in (first, second, "h"))
        if math.isnan(a) != math.isnan(b):
            raise out.error(row.line, tr("only one of the two coordinates is given"))
        point = {"id": cells.name(row, "id"), "north": a, "east": b, "h": h, **cells.further(row)}
        if not point["id"] and math.isnan(a) and math.isnan(h):
            out.note(
                tr("These lines have no id and no coordinate, and were passed over: {items}."),
                row.line,
            )
            continue
        if math.isnan(a) and cells.has(first):
            out.note(tr("The points in these lines have no position: {items}."), row.line)
        for field in filter(cells.has, ("role", "h_role")):
            point[field] = _ROLES.get(plain(cells.text(row, field)), cells.text(row, field))
        for field in filter(cells.has, ("u_n", "u_e", "u_h")):
            point[field] = cells.number(row, field) * MM
        for field in filter(cells.has, ("code", "special_code", "remark")):
            point[field] = cells.text(row, field)
        for field in filter(cells.has, ("x", "y") if named else ()):
            point[f"{field}_file"] = cells.text(row, field)
        points.append(point)
    cells.fact(tr("Units"), joined(", ", ["m", *cells.stated_units()]))
    if named:
        cells.fact(
            tr("Axes"),
            tr(
                "'{north}' is north, '{east}' is east", north=heading("north"), east=heading("east")
            ),
        )
    elif cells.has("x"):
        _settle_axes(points, cells, options)
    else:
        out.warnings.append(
            tr("No columns for north and east were found; the points have heights only.")
        )
    out.points += points


def _settle_axes(points: list[dict[str, Any]], cells: Cells, options: ReadOptions) -> None:
    x, y, z = (np.array([point[key] for point in points]) for key in ("north", "east", "h"))
    if np.isnan(x).all():
        return
    radii = np.sqrt(x**2 + y**2 + z**2)
    if ((_EARTH_RADII[0] < radii) & (radii < _EARTH_RADII[1]) & (np.abs(z) > _HIGHEST)).any():
        cells.fact(tr("Axes"), tr("geocentric x, y and z"))
        for point in points:
            point.update(x=point.pop("north"), y=point.pop("east"), z=point.pop("h"))
        return
    x_is_north = options.x_is_north(x, y) if callable(options.x_is_north) else options.x_is_north
    heading = cells.layout.heading("x")
    if x_is_north is None:
        raise InputError(
            tr(
                "{name}: '{heading}', the first coordinate, can be north (Swedish usage) or east "
                "(GIS usage), and no CRS settles it. Give the CRS, or set 'Fields named x and y' "
                "under the advanced parameters.",
                name=cells.out.name,
                heading=heading,
            )
        )
    cells.fact(
        tr("Axes"),
        tr("'{heading}' is north", heading=heading)
        if x_is_north
        else tr("'{heading}' is east", heading=heading),
    )
    for point in () if x_is_north else points:
        point["north"], point["east"] = point["east"], point["north"]
