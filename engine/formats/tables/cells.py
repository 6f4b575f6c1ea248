"""What a file and a layer both become: headings, and a column of cells under each."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest
from typing import Any

from ..common.values import unguard_text

_UNTIDY = re.compile(r"\0[\s']|\s\0")


class Numeral(str):
    """The text of a cell that a workbook stores as a number, and so without its leading zeros."""


@dataclass(frozen=True)
class Row:
    """The cells are trimmed."""

    line: int
    cells: list[str]


@dataclass(frozen=True)
class Cells:
    """A cell is a text, a number or None. `lines` are the rows' numbers in messages.

    `header_line` is 0 if the headings stand on no line, and `separator` is a text file's.
    `after_gap` holds the lines that follow rows which a selection or a filter left out.
    """

    headings: list[str]
    columns: list[Sequence[Any]]
    lines: Sequence[int]
    header_line: int = 0
    separator: str = ""
    after_gap: frozenset[int] = frozenset()

    @classmethod
    def of_rows(
        cls, headings: list[str], rows: list[Row], header_line: int, separator: str = ""
    ) -> Cells:
        """Cells beyond the headings get columns with no heading."""
        whole = list(zip_longest(headings, *(row.cells for row in rows), fillvalue=""))
        columns: list[Sequence[Any]] = [column[1:] for column in whole]
        lines = [row.line for row in rows]
        return cls([column[0] for column in whole], columns, lines, header_line, separator)

    def take(self, rows: Sequence[int]) -> Cells:
        columns: list[Sequence[Any]] = [[column[row] for row in rows] for column in self.columns]
        return replace(self, columns=columns, lines=[self.lines[row] for row in rows])

    def name(self, position: int) -> str:
        return unguard_text(self.headings[position]) or f"column_{position + 1}"


def cell_texts(values: Sequence[Any]) -> list[str]:
    """Each distinct value is cleaned once, and a column of tidy text not at all."""
    distinct = set(values)
    if distinct == {None}:
        return [""] * len(values)
    if set(map(type, distinct - {None})) <= {str}:
        text = "\0".join(["", *filter(None, distinct), ""])
        if text.isascii() and not _UNTIDY.search(text):
            return [value or "" for value in values]
    cleaned = {value: cell_text(value) for value in distinct}
    return [cleaned[value] for value in values]


def cell_text(value: Any) -> str:
    """Trimmed text. A whole number has no decimals, so that 101.0 matches '101'."""
    if value is None or value != value:
        return ""
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    text = unguard_text(str(value).strip())
    # A space or an å can be stored in two ways that look the same.
    return text if text.isascii() else unicodedata.normalize("NFC", text.replace("\xa0", " "))
