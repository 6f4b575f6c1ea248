"""Reads a table of points or observations, from text or from the sheets of a workbook."""

from __future__ import annotations

import re

from ...errors import InputError, listed
from ...messages import tr
from ..common.collector import Collector
from ..common.heading_units import is_unit, stated_unit
from ..common.names import plain
from ..common.survey_file import ReadOptions
from .cells import Cells
from .delimited import (
    MAX_TITLE_LINES,
    SEPARATORS,
    SPACES,
    WIDE_SPACES,
    find_separator,
    place_cells,
    split_rows,
)
from .headerless import guess_headings
from .layout import POINTS, Layout, Row, find_layout, is_numeric, looks_like_data
from .observations import read_observations
from .points import read_points

_TOTALS = ("total", "totalt", "totals", "sum", "summa", "medel", "medelvarde", "mean", "average")


def read_text_table(text: str, out: Collector, options: ReadOptions) -> None:
    out.facts[tr("Format")] = tr("text table")
    # Excel's way to name the separator, and the rule under a header, are no rows.
    lines = [
        (number, line)
        for number, line in out.numbered(text)
        if not re.fullmatch(r'"?sep=."?|[-=_+| \t]+|```\w*', line.strip(), re.IGNORECASE)
    ]
    separator = find_separator(lines)
    out.facts[tr("Separator")] = SEPARATORS[separator]
    spaced = separator in (SPACES, WIDE_SPACES)
    layout, header, rows = _lay_out(split_rows(lines, separator, out), spaced, out, options)
    if spaced:
        rows = place_cells(rows, layout, header, lines, out)
    elif separator == "," and header:
        _refuse_ragged_rows(rows, layout, out)
    _read(Cells(layout, rows, out, strict=True), options)


def read_sheets(sheets: dict[str, list[Row]], out: Collector, options: ReadOptions) -> None:
    name = out.name
    if options.sheet and options.sheet not in sheets:
        raise InputError(
            tr(
                "{name} has no sheet '{sheet}', only {names}.",
                name=name,
                sheet=options.sheet,
                names=listed(sheets),
            )
        )
    chosen = [title for title, rows in sheets.items() if rows and options.sheet in ("", title)]
    with_header = [title for title in chosen if _find_header(sheets[title])]
    read = with_header or chosen[:1]
    out.unit_of_place = tr("row")
    for title in read:
        out.name = tr("{name}, sheet '{title}'", name=name, title=title)
        before = len(out.points)
        layout, _, rows = _lay_out(sheets[title], False, out, options)
        out.fact_owner = title if len(read) > 1 else ""
        _read(Cells(layout, rows, out, strict=False), options)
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


def _find_header(rows: list[Row]) -> tuple[int, Layout] | None:
    """A title can hold words such as 'point' and 'height', so the best line above the data wins."""
    best = None
    for position, row in enumerate(rows[:MAX_TITLE_LINES]):
        if best and looks_like_data(row.cells):
            break
        layout = find_layout(row.cells)
        if layout and (not best or len(layout.columns) >= len(best[1].columns)):
            best = position, layout
    return best


def _lay_out(
    rows: list[Row], spaced: bool, out: Collector, options: ReadOptions
) -> tuple[Layout, int | None, list[Row]]:
    """The layout, the line of the header if there is one, and the rows of data."""
    if not rows:
        raise InputError(tr("{name} is empty.", name=out.name))
    found = None if options.columns else _find_header(rows)
    if found:
        start, layout = found
        header, data = rows[start].line, rows[start + 1 :]
        if data and all(map(is_unit, filter(None, data[0].cells))):
            layout = _with_units(layout, data.pop(0), out)
        for row in data:
            if row.cells == rows[start].cells:
                out.note(tr("The header is repeated in these lines: {items}."), row.line)
        data = [row for row in data if row.cells != rows[start].cells]
    else:
        least = 1 if options.columns else 2
        starts = (n for n, r in enumerate(rows) if r.cells[1:] and looks_like_data(r.cells, least))
        start = next(starts, len(rows))
        header, data = None, rows[start:]
        layout = _without_header(rows[:start], data, spaced, out, options)
    while data and plain(next(filter(None, data[-1].cells))) in _TOTALS:
        out.note(tr("These lines are totals, and were passed over: {items}."), data.pop().line)
    for row in rows[:start]:
        out.note(tr("These lines are titles or comments, and were passed over: {items}."), row.line)
    return layout, header, data


def _with_units(layout: Layout, row: Row, out: Collector) -> Layout:
    units = [cell.strip("()[]") for cell in row.cells]
    if len(units) < len(layout.headings) and all(units) and set(units) != {"m"}:
        raise out.error(row.line, tr("it is not clear which columns these units belong to"))
    headings = list(layout.headings)
    for position, unit in enumerate(units[: len(headings)]):
        if unit and not stated_unit(headings[position]):
            headings[position] += f" ({unit})"
    return Layout(layout.kind, headings, layout.columns)


def _without_header(
    above: list[Row], data: list[Row], spaced: bool, out: Collector, options: ReadOptions
) -> Layout:
    if not data:
        raise out.error(
            above[0].line,
            tr(
                "this is not a known survey format, nor a table with headings such as 'id north "
                "east' or 'type from_id to_id value'"
            ),
        )
    if above and not options.columns:
        words = [cell for cell in above[-1].cells if cell]
        if len(words) >= sum(map(bool, data[0].cells)) and not any(map(is_numeric, words)):
            raise out.error(
                above[-1].line,
                tr(
                    "the headings {names} are not those of points or observations. Rename them, "
                    "or name the columns under the advanced parameters",
                    names=listed(words),
                ),
            )
    headings = list(options.columns) or guess_headings(data, spaced, out)
    layout = find_layout(headings)
    if layout is None:
        raise InputError(
            tr(
                "The columns {names} are not those of points or observations.",
                names=listed(headings),
            )
        )
    return layout


def _refuse_ragged_rows(rows: list[Row], layout: Layout, out: Collector) -> None:
    """A decimal comma adds a cell, which can pass for the next column if the last are empty."""
    width = len(layout.headings)
    for row in rows:
        if len(row.cells) > width and any(len(other.cells) == width for other in rows[:100]):
            raise out.error(
                row.line,
                tr(
                    "it has {count} values for {width} columns; is a comma decimal?",
                    count=len(row.cells),
                    width=width,
                ),
            )


def _read(cells: Cells, options: ReadOptions) -> None:
    (read_points if cells.layout.kind == POINTS else read_observations)(cells, options)
