"""The cells of a table under their canonical names, as text and numbers."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from typing import Callable, TypeVar

from ...errors import listed
from ...messages import joined, tr
from ..common.collector import Collector, further_field
from ..common.heading_units import stated_unit, unit_factor
from ..common.names import plain
from ..common.values import doubtful_number, is_number, unguard_text
from .layout import READINGS, Layout, Row

_EMPTY = {"", "-", "–", "—", "null", "na", "n/a", "nan", "none"}
_NUMBERS = {"north", "east", "h", "x", "y", "value", "hi", "ht", "length_km", "u", *READINGS}
Parsed = TypeVar("Parsed")


@lru_cache
def _column(heading: str) -> str:
    return tr("the column '{heading}'", heading=heading)


class Cells:
    """With `strict`, all numbers are expected to have the same decimal mark."""

    def __init__(self, layout: Layout, rows: list[Row], out: Collector, strict: bool) -> None:
        self.layout = layout
        self.out = out
        self._rows = rows
        self._factors: dict[tuple[str, str], float] = {}
        out.progress.check()
        self._check_shape()
        self._check_decimal_marks(strict)
        self._further = self._further_columns()
        named = (
            tr("'{heading}' as {field}", heading=layout.heading(field), field=field)
            for field in layout.columns
        )
        self.fact(tr("Content"), layout.kind)
        self.fact(tr("Columns"), listed(named, 40))
        if self._further:
            self.fact(tr("Further columns, kept as text"), listed(self._further, 40))

    def __iter__(self) -> Iterator[Row]:
        return self.out.progress.checking(self._rows)

    def fact(self, name: str, value: str) -> None:
        owner = self.out.fact_owner
        self.out.facts[joined(": ", [owner, name]) if owner else name] = value

    def has(self, field: str) -> bool:
        return field in self.layout.columns

    def stated_units(self) -> list[str]:
        headings = map(self.layout.heading, self.layout.columns)
        return [
            tr("{unit} in '{heading}'", unit=stated_unit(heading), heading=heading)
            for heading in headings
            if stated_unit(heading)
        ]

    def text(self, row: Row, field: str) -> str:
        position = self.layout.columns.get(field, len(row.cells))
        return unguard_text(row.cells[position]) if position < len(row.cells) else ""

    def name(self, row: Row, field: str) -> str:
        text = self.text(row, field)
        if "\n" in text:
            raise self.out.error(
                row.line, tr("an id runs over several lines; is a quote misplaced?")
            )
        return text.replace("\xa0", " ")

    def is_empty(self, row: Row, field: str) -> bool:
        return self.text(row, field).lower() in _EMPTY

    def number(self, row: Row, field: str, unit_of: str = "") -> float:
        """In the unit of the field `unit_of`, or its own. NaN if the cell is empty."""
        if self.is_empty(row, field):
            return math.nan
        heading = self.layout.heading(field)
        value = self.out.number(row.line, _column(heading), self.text(row, field))
        return value * self.factor(field, unit_of or field)

    def factor(self, field: str, unit_of: str) -> float:
        if (field, unit_of) not in self._factors:
            self._factors[field, unit_of] = unit_factor(unit_of, self.layout.heading(field))
        return self._factors[field, unit_of]

    def parsed(self, row: Row, field: str, parse: Callable[[str], Parsed]) -> Parsed:
        try:
            return parse(self.text(row, field))
        except ValueError as error:
            text, heading = self.text(row, field)[:40], self.layout.heading(field)
            raise self.out.error(
                row.line,
                tr(
                    "'{text}' in the column '{heading}' is {error}",
                    text=text,
                    heading=heading,
                    error=str(error),
                ),
            ) from error

    def further(self, row: Row) -> dict[str, str]:
        cells = {name: row.cells[n] for name, n in self._further.items() if n < len(row.cells)}
        return {name: unguard_text(text) for name, text in cells.items() if text}

    def further_numbers(self) -> list[str]:
        """The unknown columns that have decimal numbers in their first rows."""
        cells = (item for row in self._rows[:100] for item in self.further(row).items())
        return list(dict.fromkeys(n for n, text in cells if is_number(text) and not text.isdigit()))

    def _check_shape(self) -> None:
        headings = self.layout.headings
        for row in self._rows:
            if any(row.cells[len(headings) :]):
                raise self.out.error(
                    row.line,
                    tr(
                        "it has {count} values for {headings} columns. Does a number or a text "
                        "hold the separator?",
                        count=len(row.cells),
                        headings=len(headings),
                    ),
                )
        counts = Counter(map(plain, headings))
        for heading in map(self.layout.heading, self.layout.columns):
            if counts[plain(heading)] > 1 and self._rows:
                raise self.out.error(
                    self._rows[0].line, tr("two columns are headed '{heading}'", heading=heading)
                )

    def _check_decimal_marks(self, strict: bool) -> None:
        fields = [field for field in self.layout.columns if field in _NUMBERS or field[:2] == "u_"]
        texts = [self.text(row, field) for row in self._rows for field in fields]
        if (position := doubtful_number(texts, strict)) is not None:
            raise self.out.error(
                self._rows[position // len(fields)].line,
                tr(
                    "the mark in '{text}' can separate decimals or thousands, since other numbers "
                    "have another decimal mark. Write all numbers in one way",
                    text=texts[position],
                ),
            )

    def _further_columns(self) -> dict[str, int]:
        taken, further = set(self.layout.columns), {}
        for position, heading in enumerate(self.layout.headings):
            filled = any(row.cells[position : position + 1] not in ([], [""]) for row in self._rows)
            if position in self.layout.columns.values() or heading == "-" or not filled:
                continue
            name = further_field(unguard_text(heading) or f"column_{position + 1}")
            if name.lower() in taken:
                name += f"_{position + 1}"
            taken.add(name.lower())
            further[name] = position
        return further
