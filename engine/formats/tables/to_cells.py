"""Text, a workbook's sheet and a layer's columns as cells under their true header."""

from __future__ import annotations

import re
from dataclasses import replace

from ...messages import tr
from ..common.collector import Collector
from .cells import Cells, Row, cell_text
from .delimited import SEPARATORS, SPACES, WIDE_SPACES, find_separator, place_cells, split_rows
from .header import MAX_TITLE_LINES, Expected, find_header, is_row_of_units, lay_out
from .layout import is_numeric

# Excel's way to name the separator, and the rule under a header, are no rows.
_NO_ROW = re.compile(r'"?sep=."?[,;\t]*|[-=_+| \t]+|```\w*', re.IGNORECASE)


def text_cells(text: str, out: Collector, expected: Expected) -> Cells:
    lines = [(n, line) for n, line in out.numbered(text) if not _NO_ROW.fullmatch(line.strip())]
    separator = find_separator(lines, expected)
    out.facts[tr("Separator")] = SEPARATORS[separator]
    spaced = separator in (SPACES, WIDE_SPACES)
    layout, header, rows = lay_out(split_rows(lines, separator, out), spaced, out, expected)
    if spaced:
        rows = place_cells(rows, layout, header, lines, out)
    _refuse_shifted_rows(rows, len(layout.headings), separator, bool(header), out)
    return Cells.of_rows(layout.headings, rows, header, separator)


def sheet_cells(rows: list[Row], out: Collector, expected: Expected) -> Cells:
    layout, header, data = lay_out(rows, False, out, expected)
    return Cells.of_rows(layout.headings, data, header)


def under_true_header(cells: Cells, out: Collector, expected: Expected) -> Cells:
    """A layer that was made from a sheet can have its header or its units among its rows."""

    def rows(count: int) -> list[Row]:
        texts = zip(*(map(cell_text, column[:count]) for column in cells.columns))
        filled = [Row(line, list(row)) for line, row in zip(cells.lines, texts) if any(row)]
        return [Row(0, cells.headings), *filled]

    top = rows(MAX_TITLE_LINES)
    found = find_header(top, expected.fields)
    # Nothing above a header looks like data, and a lone pair of words can be two ids.
    is_lower = found and found[0] and len(found[1].columns) > 2 and not find_header(top[:1])
    if not (is_lower or (found and top[1:] and is_row_of_units(top[1].cells))):
        return cells
    whole = sheet_cells(
        rows(len(cells.lines))[bool(is_lower) :], out, Expected((), expected.fields)
    )
    return replace(whole, after_gap=cells.after_gap)


def _refuse_shifted_rows(
    rows: list[Row], width: int, separator: str, has_header: bool, out: Collector
) -> None:
    """A separator in a value adds a cell, and moves the later ones. A note beside moves none."""
    regular = [row.cells for row in rows[:100] if len(row.cells) <= width]
    for row in rows:
        extra = row.cells[width:]
        if not extra or _is_note_beside(row.cells, width, separator, regular):
            continue
        # The added cell can pass for the next column if the last ones are empty.
        if separator == "," and has_header and any(len(cells) == width for cells in regular):
            problem = tr(
                "it has {count} values for {width} columns; is a comma decimal?",
                count=len(row.cells),
                width=width,
            )
            raise out.error(row.line, problem)
        if any(extra):
            problem = tr(
                "it has {count} values for {headings} columns. Does a number or a text hold the "
                "separator?",
                count=len(row.cells),
                headings=width,
            )
            raise out.error(row.line, problem)


def _is_note_beside(cells: list[str], width: int, separator: str, regular: list[list[str]]) -> bool:
    """Words beyond the last column, in a row that has its numbers where other rows do."""
    note = next(filter(None, cells[width:]), "")
    if not note or is_numeric(note) or separator in (SPACES, WIDE_SPACES):
        return False
    numeric = {n for other in regular for n, cell in enumerate(other) if is_numeric(cell)}
    in_place = all(n in numeric for n in range(1, width) if is_numeric(cells[n]))
    # With commas, a decimal comma can move a number to a column of numbers.
    return in_place if separator != "," and regular else not cells[width] and cells[width - 1] != ""
