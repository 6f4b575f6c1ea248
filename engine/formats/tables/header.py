"""Finds a table's header and its rows of data, among titles, units, totals and notes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ...errors import InputError, listed
from ...messages import tr
from ..common.collector import Collector
from ..common.heading_units import is_unit, stated_unit
from ..common.names import plain
from .cells import Row
from .headerless import guess_headings
from .layout import Layout, find_layout, is_numeric, looks_like_data

MAX_TITLE_LINES = 200
_NO_UNIT = "()[]-–"
_TOTALS = ("total", "totalt", "totals", "sum", "summa", "medel", "medelvarde", "mean", "average")


@dataclass(frozen=True)
class Expected:
    """What is known of a table before it is read.

    `columns` are the user's names for all columns in order. The rest is for a layer: the `fields`
    that are sought, its own `names` for the columns, and whether some are `picked` by hand.
    """

    columns: Sequence[str] = ()
    fields: Sequence[str] = ()
    names: Sequence[str] = ()
    picked: bool = False

    def is_named_by(self, cells: Sequence[str]) -> bool:
        """Whether this is the row that the layer has its names from, and rightly so."""
        same = sum(cell == name for cell, name in zip(cells, self.names))
        if len(cells) < 2 or not same or 2 * same < len(self.names):
            return False
        # Columns can be headed by years.
        whole = all(cell.isdigit() for cell in cells if is_numeric(cell))
        return not looks_like_data(cells) or (self.picked and whole)


def note_title(out: Collector, line: int) -> None:
    out.note_place(tr("Titles and comments were passed over in {places}."), line)


def find_header(rows: list[Row], fields: Sequence[str] = ()) -> tuple[int, Layout] | None:
    """A title can hold words such as 'point' and 'height', so the best line above the data wins."""
    best = None
    for position, row in enumerate(rows[:MAX_TITLE_LINES]):
        if best and looks_like_data(row.cells):
            break
        layout = find_layout(row.cells, fields)
        if layout and (not best or len(layout.columns) >= len(best[1].columns)):
            best = position, layout
    return best


def is_row_of_units(cells: Sequence[str]) -> bool:
    """A dash stands for no unit."""
    return any(cells) and all(is_unit(cell) for cell in cells if cell.strip(_NO_UNIT))


def lay_out(
    rows: list[Row], spaced: bool, out: Collector, expected: Expected
) -> tuple[Layout, int, list[Row]]:
    """The layout, the line of the header or else 0, and the rows of data."""
    if not rows:
        raise InputError(tr("{name} is empty.", name=out.name))
    least = 1 if expected.columns or expected.picked else 2
    starts = (n for n, r in enumerate(rows) if r.cells[1:] and looks_like_data(r.cells, least))
    first_data = next(starts, len(rows))
    found = None if expected.columns else find_header(rows, expected.fields)
    if expected.names:
        found = _header_of_layer(rows, first_data, found, expected)
    if found:
        start, layout = found
        header, data = rows[start].line, rows[start + 1 :]
        if data and is_row_of_units(data[0].cells):
            layout = _with_units(layout, data.pop(0), out)
        for row in data:
            if row.cells == rows[start].cells:
                out.note_place(tr("The header is repeated in {places}."), row.line)
        data = [row for row in data if row.cells != rows[start].cells]
    else:
        start, header, data = first_data, 0, rows[first_data:]
        layout = _without_header(rows[:start], data, spaced, out, expected)
    for row in rows[:start]:
        note_title(out, row.line)
    return layout, header, _without_footer(data, out)


def _header_of_layer(
    rows: list[Row], first_data: int, found: tuple[int, Layout] | None, expected: Expected
) -> tuple[int, Layout] | None:
    """A layer's headings need not be known, since its fields can be picked by hand."""
    top = rows[:MAX_TITLE_LINES]
    named = next((n for n, row in enumerate(top) if expected.is_named_by(row.cells)), None)
    # Below unknown headings, the ids in a row of data can happen to be known words.
    if found and (named is None or found[0] < first_data or found[1].kind):
        return found
    if named is None and first_data == len(rows):
        named = 0
    elif named is None and first_data:
        above, below = (sum(map(bool, row.cells)) for row in rows[first_data - 1 : first_data + 1])
        named = first_data - 1 if above >= below else None
    return None if named is None else (named, Layout("", rows[named].cells, {}))


def _without_footer(data: list[Row], out: Collector) -> list[Row]:
    """A note is a lone phrase, which an empty line parts from the table."""
    end = len(data)
    while end and _is_lone_phrase(data[end - 1]):
        end -= 1
    while 0 < end < len(data) and data[end].line == data[end - 1].line + 1:
        end += 1
    if end:
        for row in data[end:]:
            note_title(out, row.line)
        data = data[:end]
    while data and plain(next(filter(None, data[-1].cells))) in _TOTALS:
        out.note_place(tr("Totals were passed over in {places}."), data.pop().line)
    return data


def _is_lone_phrase(row: Row) -> bool:
    filled = list(filter(None, row.cells))
    return len(filled) == 1 and " " in filled[0]


def _with_units(layout: Layout, row: Row, out: Collector) -> Layout:
    units = [cell.strip(_NO_UNIT) for cell in row.cells]
    if len(units) < len(layout.headings) and all(row.cells) and set(units) != {"m"}:
        raise out.error(row.line, tr("it is not clear which columns these units belong to"))
    headings = list(layout.headings)
    for position, unit in enumerate(units[: len(headings)]):
        if unit and not stated_unit(headings[position]):
            headings[position] += f" ({unit})"
    return Layout(layout.kind, headings, layout.columns)


def _without_header(
    above: list[Row], data: list[Row], spaced: bool, out: Collector, expected: Expected
) -> Layout:
    if not data:
        raise out.error(
            above[0].line,
            tr(
                "this is not a known survey format, nor a table with headings such as 'id north "
                "east' or 'type from_id to_id value'"
            ),
        )
    if expected.picked:
        return Layout("", [""] * max(len(row.cells) for row in data), {})
    if above and not expected.columns:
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
    headings = list(expected.columns) or guess_headings(data, spaced, out)
    layout = find_layout(headings)
    if layout is None:
        raise InputError(
            tr(
                "The columns {names} are not those of points or observations.",
                names=listed(headings),
            )
        )
    return layout
