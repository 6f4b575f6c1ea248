"""Imports a table of points, observations or baselines, from text or a workbook's sheets."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...errors import listed
from ...messages import joined, tr
from ...network import Observations
from ...words import word
from ..common.collector import Collector, further_field
from ..common.heading_units import stated_unit
from ..common.survey_file import ReadOptions
from .baselines import baseline_columns
from .cells import Cells, Row, cell_text
from .fields import FieldTable
from .header import Expected, find_header
from .layout import BASELINES, POINTS, find_layout, layout_as
from .observations import is_wide, observation_layout, read_long, read_wide
from .points import point_columns, warn_of_unused_by_points
from .to_cells import sheet_cells, text_cells
from .unused import unused_columns
from .workbooks import sheet_named


def read_text_table(text: str, out: Collector, options: ReadOptions) -> None:
    out.facts[tr("Format")] = tr("text table")
    _read(text_cells(text, out, Expected(options.columns)), out, options)


def read_sheets(sheets: dict[str, list[Row]], out: Collector, options: ReadOptions) -> None:
    name = out.name
    if options.sheet:
        sheets = {options.sheet: sheet_named(sheets, options.sheet, name)}
    chosen = [title for title, rows in sheets.items() if rows]
    read = [title for title in chosen if find_header(sheets[title])] or chosen[:1]
    out.unit_of_place = tr("row")
    for title in read:
        out.name = tr("{name}, sheet '{title}'", name=name, title=title)
        out.fact_owner = title if len(read) > 1 else ""
        before = len(out.points)
        _read(sheet_cells(sheets[title], out, Expected(options.columns)), out, options)
        for point in out.points[before:] if len(read) > 1 else ():
            point["sheet"] = title
    out.name, out.facts[tr("Sheets")] = name, listed(read)
    if others := [title for title in chosen if title not in read]:
        out.warnings.append(
            tr(
                "These sheets have no known header, and were not read: {names}.",
                names=listed(others),
            )
        )


def _read(cells: Cells, out: Collector, options: ReadOptions) -> None:
    found = find_layout(cells.headings)
    kind = POINTS if found is None else found.kind
    is_sighted = kind not in (POINTS, BASELINES)
    layout = observation_layout(cells) if is_sighted else layout_as(kind, cells.headings)
    table = FieldTable(cells, layout.columns, out)
    table.check()
    unused = unused_columns(table)
    further = _further_columns(table, unused)
    headings = {field: table.heading(field) for field in table.positions}
    named = (tr("'{heading}' as {field}", heading=h, field=f) for f, h in headings.items())
    out.fact(tr("Content"), layout.kind)
    out.fact(tr("Columns"), listed(named, 40))
    if further:
        out.fact(tr("Further columns, kept as text"), listed(further, 40))
    units = ["m"]
    if kind == POINTS:
        warn_of_unused_by_points(table, unused)
        _add_points(table, {**further, **point_columns(table, options)})
    elif kind == BASELINES:
        _add_baselines(table, {**further, **baseline_columns(table, unused)})
        units.append(tr("geocentric differences, with covariances in mm²"))
    else:
        sets = len(set(out.observations.get("set_id", ())))
        unit = options.angle_unit
        read = read_wide(table, unit, sets) if is_wide(table) else read_long(table, unit)
        read.warn_of_unused(unused)
        columns = {name: getattr(read.observations, name) for name in Observations.names()}
        for name, column in {**further, "line": table.cells.lines}.items():
            columns[name] = [column[row] for row in read.rows]
        out.add_observations(_as_rows(columns))
        units += map(word, read.angle_units)
    units += [
        tr("{unit} in '{heading}'", unit=stated_unit(heading), heading=heading)
        for heading in headings.values()
        if stated_unit(heading)
    ]
    out.fact(tr("Units"), joined(", ", units))


def _add_points(table: FieldTable, columns: dict[str, Any]) -> None:
    for line, point in zip(table.cells.lines, _as_rows(columns)):
        coordinates = (point.get(axis, math.nan) for axis in ("north", "h", "x"))
        if point["id"] or not all(map(math.isnan, coordinates)):
            table.out.points.append(point)
        else:
            table.out.note_place(tr("With no id and no coordinate, {places} gave no point."), line)


def _add_baselines(table: FieldTable, columns: dict[str, Any]) -> None:
    for field in ("from_id", "to_id", "dx", "dy", "dz"):
        for row in np.flatnonzero(table.is_empty(field) & columns["enabled"])[:1]:
            raise table.error(row, field, tr("{what} is missing", what=table.heading(field)))
    table.out.baselines += _as_rows({**columns, "line": table.cells.lines})


def _as_rows(columns: dict[str, Any]) -> list[dict[str, Any]]:
    lists = (one.tolist() if isinstance(one, np.ndarray) else one for one in columns.values())
    return [dict(zip(columns, row)) for row in zip(*lists)]


def _further_columns(table: FieldTable, unused: list[int]) -> dict[str, list[str | None]]:
    taken, further = set(table.positions), {}
    for position in unused:
        name = further_field(table.cells.name(position))
        if name.lower() in taken:
            name += f"_{position + 1}"
        taken.add(name.lower())
        further[name] = [cell_text(cell) or None for cell in table.cells.columns[position]]
    return further
