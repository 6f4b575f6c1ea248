"""A table's columns under their canonical names, as text and as numbers in the fields' units."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping, Sequence
from typing import Any, Callable

import numpy as np

from ...errors import InputError, listed
from ...messages import tr
from ..common.collector import LARGEST_NUMBER, Collector
from ..common.heading_systems import without_system
from ..common.heading_units import unit_factor
from ..common.names import find_column, plain
from ..common.values import doubtful_number, parse_flag, parse_number
from .cells import Cells, cell_text, cell_texts
from .layout import READINGS, TABLE_SYNONYMS
from .no_data import marks_no_height, may_mark_no_height

_EMPTY = {"", "-", "--", "–", "—", "null", "na", "n/a", "nan", "none", "<null>"}
_NUMBERS = {"north", "east", "h", "x", "y", "z", "value", "hi", "ht", "length_km", "u", *READINGS}
_HIGHEST_INSTRUMENT = 20.0


def holds_measures(field: str) -> bool:
    return field in _NUMBERS or field.startswith(("u_", "source_", "target_"))


class FieldTable:
    """The rows of `cells` that have a value in some field, or are among the `drawn`.

    `positions` says where each field stands, and `rows` which of the given rows are kept.
    """

    def __init__(
        self,
        cells: Cells,
        positions: Mapping[str, int],
        out: Collector,
        picked: Collection[str] = (),
        drawn: Sequence[bool] = (),
    ) -> None:
        self.cells, self.positions, self.out, self.picked = cells, dict(positions), out, picked
        self.progress = out.progress
        self._texts: dict[str, list[str]] = {}
        self.rows: Sequence[int] = range(len(self))
        self._drop_empty_rows(drawn)
        self._tell_instrument_from_its_height()

    def __len__(self) -> int:
        return len(self.cells.lines)

    def check(self) -> None:
        """Refuse headings and numbers that can be read in two ways."""
        if len(self):
            self._refuse_rival_columns()
            self._refuse_doubtful_marks()

    def has(self, field: str) -> bool:
        return field in self.positions

    def heading(self, field: str) -> str:
        """The table's own name for a canonical field; empty if it has none."""
        return self.cells.name(self.positions[field]) if self.has(field) else ""

    def other_columns(self) -> list[int]:
        return [at for at in range(len(self.cells.headings)) if at not in self.positions.values()]

    def error(self, row: int, field: str | None, problem: str) -> InputError:
        return self.out.error(self.cells.lines[row], problem)

    def value_error(self, row: int, field: str, problem: str) -> InputError:
        """`problem` completes 'the value is'."""
        text, heading = self.texts(field)[row][:40], self.heading(field)
        words = tr(
            "'{text}' in the column '{heading}' is {error}",
            text=text,
            heading=heading,
            error=problem,
        )
        return self.error(row, field, words)

    def note(self, warning: str, rows: Any) -> None:
        """`rows` is a mask of those that fill {places} in the warning."""
        for row in np.flatnonzero(rows):
            self.out.note_place(warning, self.cells.lines[row])

    def values(self, field: str) -> Sequence[Any]:
        return self.cells.columns[self.positions[field]] if self.has(field) else [None] * len(self)

    def texts(self, field: str) -> list[str]:
        if field not in self._texts:
            self.progress.check()
            self._texts[field] = (
                cell_texts(self.values(field)) if self.has(field) else [""] * len(self)
            )
        return self._texts[field]

    def ids(self, field: str) -> list[str]:
        texts = self.texts(field)
        if "\n" in "".join(texts):
            row = next(row for row, text in enumerate(texts) if "\n" in text)
            raise self.error(row, field, tr("an id runs over several lines; is a quote misplaced?"))
        return texts

    def is_empty(self, field: str) -> np.ndarray:
        return np.array([text.lower() in _EMPTY for text in self.texts(field)], dtype=bool)

    def factor(self, field: str) -> float:
        """From the unit that the heading states to the field's own."""
        return unit_factor(field, self.heading(field))

    def numbers(self, field: str) -> np.ndarray:
        """In the field's own unit, whatever its heading states; NaN where it is empty."""
        return self._limited(field, self.written_numbers(field)) * self.factor(field)

    def heights(self, field: str) -> np.ndarray:
        """Like `numbers`, with NaN for −999 and its kin."""
        heights = self.without_no_data(self.written_numbers(field), field in ("hi", "ht"))
        return self._limited(field, heights) * self.factor(field)

    def without_no_data(self, heights: np.ndarray, above_mark: bool = False) -> np.ndarray:
        """`above_mark` is for the heights of instruments and targets, which are never large."""
        missing, doubtful = marks_no_height(heights), may_mark_no_height(heights)
        if above_mark:
            missing |= doubtful
        self.note(tr("A height such as −999 was read as no height, in {places}."), missing)
        self.note(
            tr("A height of nines was used in {places}. If it means no height, empty the cell."),
            doubtful & ~missing,
        )
        return np.where(missing, np.nan, heights)

    def written_numbers(self, field: str) -> np.ndarray:
        """As they stand, in the heading's unit."""
        if not self.has(field):
            return np.full(len(self), math.nan)
        if self.is_numeric(field):
            numbers = np.array(self.values(field), dtype=float)
            if not np.isinf(numbers).any():
                return numbers
        return self.parsed(field, parse_number)

    def is_numeric(self, field: str) -> bool:
        """Whether it is stored as numbers, and not as text."""
        return set(map(type, self.values(field))) <= {float, int, type(None)}

    def parsed(self, field: str, parse: Callable[[str], float], rows: Any = None) -> np.ndarray:
        """Each distinct text is parsed once. NaN where empty, and outside the mask `rows`."""
        texts = self.texts(field)
        if rows is not None:
            texts = [text if wanted else "" for text, wanted in zip(texts, rows)]
        meaning = dict.fromkeys(texts, math.nan)
        for text in self.progress.checking(meaning):
            try:
                if text.lower() not in _EMPTY:
                    meaning[text] = parse(text)
            except ValueError as error:
                raise self.value_error(texts.index(text), field, error.args[0]) from error
        return np.array(list(map(meaning.__getitem__, texts)), dtype=float)

    def flags(self, field: str) -> np.ndarray:
        """True where empty."""
        return self.parsed(field, parse_flag) != 0

    def _limited(self, field: str, numbers: np.ndarray) -> np.ndarray:
        for row in np.flatnonzero(np.abs(numbers) > LARGEST_NUMBER)[:1]:
            raise self.value_error(row, field, tr("too large"))
        return numbers

    def _drop_empty_rows(self, drawn: Sequence[bool]) -> None:
        empty = [row for row in self.rows if not drawn[row]] if drawn else self.rows
        for field in self.positions:
            if empty:
                texts = self.texts(field)
                empty = [row for row in empty if not texts[row]]
        if not empty:
            return
        for row in empty if self.positions else ():
            others = (self.cells.columns[at] for at in self.other_columns())
            # A layer's own row id is a whole number.
            if any(type(column[row]) is not int and cell_text(column[row]) for column in others):
                self.out.note_place(
                    tr("Only columns that are not used have values in {places}."),
                    self.cells.lines[row],
                )
        self.rows = sorted(set(self.rows) - set(empty))
        self.cells, self._texts = self.cells.take(self.rows), {}

    def _tell_instrument_from_its_height(self) -> None:
        """A shapefile cuts both 'instrument_height' and 'instrumenthöjd' to 'instrument'."""
        is_cut = plain(self.heading("instrument")) == "instrument"
        if not is_cut or self.has("hi") or "instrument" in self.picked:
            return
        values = [value for value in set(self.values("instrument")) if cell_text(value)]
        try:
            heights = [abs(parse_number(str(value))) for value in values]
        except ValueError:
            return
        has_decimals = any(not str(value).strip().isdigit() for value in values)
        if has_decimals and min(heights) < _HIGHEST_INSTRUMENT:
            self.positions["hi"] = self.positions.pop("instrument")
            self._texts = {}

    def _refuse_rival_columns(self) -> None:
        others = [self.cells.headings[at] for at in self.other_columns()]
        for field in self.positions:
            heading = self.heading(field)
            if field in self.picked:
                continue
            if heading.casefold() in map(str.casefold, others):
                raise self.error(0, None, tr("two columns are headed '{heading}'", heading=heading))
            if without_system(heading) != heading:
                rivals = [h for h in others if find_column(field, [h], TABLE_SYNONYMS) is not None]
                if rivals:
                    raise InputError(
                        tr(
                            "{name}: any of the columns {names} can be '{field}'. Choose one "
                            "under the advanced parameters.",
                            name=self.out.name,
                            names=listed([heading, *rivals]),
                            field=field,
                        )
                    )

    def _refuse_doubtful_marks(self) -> None:
        """All numbers of a text file are expected to have the same decimal mark."""
        fields = [f for f in self.positions if holds_measures(f) and not self.is_numeric(f)]
        fields += [f for f in ("dx", "dy", "dz", "cov") if self.has(f) and not self.is_numeric(f)]
        # A workbook's own numbers have no mark.
        texts = [v if type(v) is str else "" for field in fields for v in self.values(field)]
        everything = "".join(texts)
        if "," not in everything or "." not in everything:
            return
        strict = bool(self.cells.separator)
        if (position := doubtful_number(list(map(str.strip, texts)), strict)) is not None:
            raise self.error(
                position % len(self),
                fields[position // len(self)],
                tr(
                    "the mark in '{text}' can separate decimals or thousands, since other numbers "
                    "have another decimal mark. Write all numbers in one way",
                    text=texts[position],
                ),
            )
