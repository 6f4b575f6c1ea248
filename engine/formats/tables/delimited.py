"""Splits a text table into cells, whichever separator it has."""

from __future__ import annotations

import csv
import re
from collections.abc import Sequence

from ...messages import tr
from ..common.collector import MAX_COLUMNS, Collector
from ..common.heading_units import is_unit
from .cells import Row
from .header import MAX_TITLE_LINES, Expected, note_title
from .layout import POINTS, Layout, find_layout, looks_like_data

SPACES, WIDE_SPACES = " ", "  "
SEPARATORS = {
    "\t": tr("tab"),
    ";": tr("semicolon"),
    "|": tr("vertical bar"),
    ",": tr("comma"),
    WIDE_SPACES: tr("runs of spaces"),
    SPACES: tr("spaces"),
}
_WORD = re.compile(r'"[^"]*"(?!\S)|[^ \t]+')
_PHRASE = re.compile(r"[^ \t]+(?: [^ \t]+)*")
_COMMENT = ("#", "//")
_QUOTED_CELL = re.compile(r'(?<![^,;|\t\n]) *"[^"]*(?:""[^"]*)*"(?= *(?:[,;|\t\n]|$))')

Lines = Sequence[tuple[int, str]]


def find_separator(lines: Lines, expected: Expected) -> str:
    """The separator that shows the best header, or else the most rows of numbers."""
    best, most, named = "", 0, ""
    sample = lines[:MAX_TITLE_LINES]
    for position, (_, line) in enumerate(sample):
        split = _splits(line.lstrip("#/ "))
        if best and any(map(looks_like_data, split.values())):
            break
        # GDAL can take the decimal commas in a row of data for separators.
        is_data = any(looks_like_data(split[mark]) for mark in "\t;|")
        for separator in (key for key in split if key != "," or not is_data):
            named = named or (separator if expected.is_named_by(split[separator]) else "")
        layouts = {key: find_layout(cells, expected.fields) for key, cells in split.items()}
        for separator, layout in layouts.items():
            if not layout or (separator == WIDE_SPACES and _hides_columns(layout, layouts[SPACES])):
                continue
            following = sample[position + 1 : position + 6]
            is_spaced = separator in (SPACES, WIDE_SPACES)
            if len(layout.columns) >= most and not (
                is_spaced and _fits_a_mark_better(separator, split, following)
            ):
                best, most = separator, len(layout.columns)
            break
    if best or named:
        return best or named

    def score(separator: str) -> tuple[int, int]:
        # With spaces as separators, a comma cuts '100,123 200,456' into what looks like numbers.
        rows = [_cells(line, separator) for _, line in sample]
        rows = [[c for c in cells if separator != "," or " " not in c] for cells in rows]
        return sum(map(looks_like_data, rows)), sum(looks_like_data(r, 1) for r in rows if r[1:])

    return max((key for key in SEPARATORS if key != WIDE_SPACES), key=score)


def _splits(line: str) -> dict[str, list[str]]:
    return {separator: _cells(line, separator) for separator in SEPARATORS}


def _fits_a_mark_better(spaces: str, header: dict[str, list[str]], following: Lines) -> bool:
    """Whether the spaces lie within headings, as in 'Point ID<tab>Rod Height'."""
    rows = [_splits(line) for _, line in following]
    fitting = {
        separator: sum(len(row[separator]) == len(cells) > 1 for row in rows)
        for separator, cells in header.items()
    }
    return any(fitting[mark] > fitting[spaces] for mark in "\t;|,")


def _hides_columns(wide: Layout, narrow: Layout | None) -> bool:
    """Whether a heading of several words is in fact several headings, one space apart."""
    unknown = [text for n, text in enumerate(wide.headings) if n not in wide.columns.values()]
    has_more = narrow is not None and len(narrow.columns) > len(wide.columns)
    return has_more and any(" " in heading for heading in unknown)


def split_rows(lines: Lines, separator: str, out: Collector) -> list[Row]:
    """All rows that are not empty or comments. A header may be marked as a comment."""
    kept: list[tuple[int, str]] = []
    for position, (number, line) in enumerate(lines):
        if not line.lstrip().startswith(_COMMENT):
            kept.append((number, line))
        elif position < MAX_TITLE_LINES and find_layout(_cells(line.lstrip("#/ "), separator)):
            marks = len(line) - len(line.lstrip("#/ "))
            kept.append((number, " " * marks + line[marks:]))
        else:
            note_title(out, number)
    if separator in (SPACES, WIDE_SPACES):
        rows = [Row(number, _cells(line, separator)) for number, line in kept]
    else:
        rows = _quoted_rows(kept, separator, out)
    for row in rows:
        if len(row.cells) > MAX_COLUMNS:
            raise out.error(
                row.line, tr("it has more than the limit of {limit:,} columns", limit=MAX_COLUMNS)
            )
    return [row for row in rows if any(row.cells)]


def record_lines(text: str) -> dict[int, bool]:
    """The lines on which rows begin, whatever the separator, and whether each holds a value."""
    # The line ends in a quoted cell become marks, which keep the count of lines.
    marked = _QUOTED_CELL.sub(lambda cell: cell[0].replace("\n", "\0"), text)
    records, number = {}, 1
    for record in marked.split("\n"):
        if record:
            records[number] = bool(record.strip(' \t\xa0,;|"\0'))
        number += 1 + record.count("\0")
    return records


def _quoted_rows(lines: Lines, separator: str, out: Collector) -> list[Row]:
    reader = csv.reader(
        (f"{line}\n" for _, line in lines), delimiter=separator, skipinitialspace=True
    )
    rows, done = [], 0
    try:
        for cells in out.progress.checking(reader):
            number = lines[done][0]
            if "\n" in "".join(cells):
                if sum(line.count('"') for _, line in lines[done : reader.line_num]) % 2:
                    raise out.error(number, tr("a quote is not closed"))
                out.note(
                    tr("A text in quotes runs over several lines, from these lines: {items}."),
                    number,
                )
            rows.append(Row(number, list(map(str.strip, cells))))
            done = reader.line_num
    except csv.Error as error:
        raise out.error(lines[done][0], tr("a quote is not closed")) from error
    return rows


def _cells(line: str, separator: str) -> list[str]:
    if separator == WIDE_SPACES:
        return [_unquoted(phrase) for phrase in _PHRASE.findall(line)][: MAX_COLUMNS + 1]
    if separator != SPACES:
        cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])
        return [cell.strip() for cell in cells[: MAX_COLUMNS + 1]]
    words: list[str] = []
    for word in _WORD.findall(line)[: MAX_COLUMNS + 1]:
        if words and word[0] in "([" and is_unit(word):
            words[-1] += f" {word}"
        else:
            words.append(_unquoted(word))
    return words


def _unquoted(text: str) -> str:
    return (text[1:-1] if len(text) > 1 and text[0] == text[-1] == '"' else text).strip()


def place_cells(
    rows: list[Row], layout: Layout, header: int, lines: Lines, out: Collector
) -> list[Row]:
    """Spaces do not mark an empty cell, so a short row is placed by where its words stand."""
    texts, width = dict(lines), len(layout.headings)
    spans = _heading_spans(texts[header], layout.headings) if header else []
    whole = {}
    for row in rows:
        splits = (_cells(texts[row.line], separator) for separator in (WIDE_SPACES, SPACES))
        whole[row.line] = next((cells for cells in splits if len(cells) == width), None)
    aligned = bool(spans) and all(
        _by_position(texts[line], spans) == cells for line, cells in whole.items() if cells
    )
    numbers = [layout.columns.get(field, -1) for field in ("id", "north", "east", "x", "y")]
    placed = []
    for row in rows:
        cells = _by_position(texts[row.line], spans) if aligned else None
        cells = cells or whole[row.line] or _cells(texts[row.line], SPACES)
        if len(cells) < width and not (layout.kind == POINTS and max(numbers) < len(cells)):
            raise out.error(
                row.line,
                tr(
                    "it has {count} values for {width} columns, and spaces do not show which are "
                    "missing. Line up the columns, or separate them with tabs or semicolons",
                    count=len(cells),
                    width=width,
                ),
            )
        if len(cells) < width - 1 or (len(cells) < width and layout.columns.get("h") != width - 1):
            out.note(
                tr("The last columns were taken to be the empty ones in lines {items}."), row.line
            )
        placed.append(Row(row.line, cells))
    return placed


def _heading_spans(line: str, headings: list[str]) -> list[tuple[int, int]]:
    spans, end = [], 0
    for heading in headings:
        start = line.find(heading, end)
        if start < 0:
            return []
        end = start + len(heading)
        spans.append((start, end))
    return spans


def _by_position(line: str, spans: list[tuple[int, int]]) -> list[str] | None:
    """The cells, if each word stands under one heading of its own."""
    for pattern in (_PHRASE, _WORD):
        cells = [""] * len(spans)
        for word in pattern.finditer(line):
            under = [n for n, (a, b) in enumerate(spans) if a < word.end() and word.start() < b]
            if len(under) != 1 or cells[under[0]]:
                break
            cells[under[0]] = _unquoted(word[0])
        else:
            return cells
    return None
