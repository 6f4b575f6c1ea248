"""The lines of Zeiss's and Trimble's M5 format: an info block, and three values with units."""

from __future__ import annotations

import re
from collections.abc import Iterator

from ...messages import tr
from .fieldbook.book import FieldBook
from .fieldbook.units import DEGREES, DMS, FEET, GONS, METRES, MILS, US_FEET, Unit

_START = re.compile(r"^\s{0,9}For[ _]M5 ?\|", re.MULTILINE | re.IGNORECASE)
_LENGTHS = {
    "m": METRES,
    "mm": Unit("mm", 1e-3),
    "ft": FEET,
    "sf": US_FEET,
    "in": Unit("in", 0.0254),
}
_ANGLES = {"gon": GONS, "grd": GONS, "dms": DMS, "deg": DEGREES, "mil": MILS}
_GERMAN = {"Lr": "Rb", "Lv": "Rf", "Lz": "Rz", "L": "R", "Sr": "Db", "Sv": "Df"}
_BLOCKS = 3


def is_m5(head: str) -> bool:
    return _START.search(head) is not None


class Record:
    """`info` keeps its columns, and `values` holds each block's text by its type."""

    def __init__(self, book: FieldBook, line: int, text: str) -> None:
        self.line, self._numbers = line, book.numbers
        parts = text.split("|")
        if not _START.match(text) or len(parts) != _BLOCKS + 4 or len(parts[-1].strip()) > 1:
            problem = tr("it is not a whole M5 record, so it is damaged or cut short")
            raise book.out.error(line, problem)
        self.is_text, self.info = parts[2][:2] in ("TO", "TI"), parts[2][4:]
        blocks = filter(None, map(str.strip, parts[3:-1]))
        self.values = {_GERMAN.get(b[:2].strip(), b[:2].strip()): b[2:].strip() for b in blocks}

    def has(self, *types: str) -> bool:
        return any(one in self.values for one in types)

    def length(self, *types: str) -> float | None:
        """That of the first of these types that the record has."""
        return next((self._value(one, _LENGTHS) for one in types if one in self.values), None)

    def angle(self, *types: str) -> float | None:
        return next((self._value(one, _ANGLES) for one in types if one in self.values), None)

    def step(self, kind: str) -> float:
        """The size of a length's last digit."""
        number, unit = self._parts(kind, _LENGTHS)
        return unit.size / 10 ** min(len(number.partition(".")[2]), 9)

    def _value(self, kind: str, units: dict[str, Unit]) -> float | None:
        if not self.values[kind] or self.values[kind].lower() in units:
            return None
        return self._numbers.read(self.line, kind, *self._parts(kind, units))

    def _parts(self, kind: str, units: dict[str, Unit]) -> tuple[str, Unit]:
        number, _, name = self.values[kind].rpartition(" ")
        what = tr("the unit of {type}", type=kind)
        return number.strip(), self._numbers.option(self.line, what, name.lower(), units)


def records(text: str, book: FieldBook) -> Iterator[Record]:
    has_begun = False
    for number, line in book.out.numbered(text):
        has_begun |= "|" in line
        if has_begun and line.strip() != "END":
            yield Record(book, number, line)
        elif not has_begun:
            book.out.note(
                tr("These lines are titles or comments, and were passed over: {items}."), number
            )
