"""The records of a Zeiss or Trimble DiNi level in an M5 file."""

from __future__ import annotations

import re

from .fieldbook.book import FieldBook
from .fieldbook.levelling import BACK, FORE, INTERMEDIATE, RISE, SECOND, SINGLE, Reading
from .fieldbook.points import Position
from .m5_records import Record

_KINDS = {"Rb": BACK, "Rf": FORE, "Rz": INTERMEDIATE, "R": SINGLE}
_SUMS = {"Sh": RISE, "Db": BACK, "Df": FORE}
# BF, BFFB, BFBF, BBFF or FBBF, with a for alternating; in German with R and V.
_METHOD = re.compile(r"\ba?([BF]{2}|[BF]{4}|[RV]{2}|[RV]{4})\b")
_NEW_LINE = ("start-line", "zugbeginn", "zuganfang")
_TIME = re.compile(r"\d\d:\d\d:\d\d")


class Level:
    def __init__(self, book: FieldBook) -> None:
        self._book, self._levelling = book, book.levelling
        self._is_double = True
        self._awaits_reference = False
        self._lines: dict[str, tuple[int, bool]] = {}
        self._levelling.back_first = False

    def read(self, record: Record) -> None:
        if record.is_text:
            self._text(record.info.strip())
            return
        name, levelling = record.info[:8].strip(), self._levelling
        kinds = list(filter(record.has, _KINDS))
        for kind in kinds:
            self._staff(record, name, kind)
        for type_id in filter(record.has, _SUMS):
            if (value := record.length(type_id)) is not None:
                levelling.add_sum(record.line, _SUMS[type_id], value)
        # The closing rows repeat the last height, and give the one that it should have had.
        if record.has(*_SUMS):
            return
        if (height := record.length("Z")) is not None:
            code = "" if _TIME.search(record.info[:16]) else record.info[8:13].strip()
            levelling.add_height(Position(record.line, name, h=height, code=code))
            if not kinds:
                levelling.close_setup()
        elif not kinds and record.values and not record.has("dz"):
            self._book.pass_over(" ".join(record.values), record.line)

    def finish(self) -> None:
        self._levelling.close_setup()

    def _text(self, text: str) -> None:
        words, method = text.lower().split() or [""], _METHOD.search(text)
        if words[0] == "cont-line" and words[-1] in self._lines:
            self._levelling.run, self._is_double = self._lines[words[-1]]
        elif words[0] in _NEW_LINE or (method and words[0] != "cont-line"):
            self._levelling.start_line(back_first=False)
            self._is_double = method is None or len(method[1]) == 4
            self._lines[words[-1]] = self._levelling.run, self._is_double
        elif words[0] in ("backsight", "rückblickmessung"):
            self._levelling.start_line(back_first=False)
            self._awaits_reference = True

    def _staff(self, record: Record, name: str, type_id: str) -> None:
        staff, kind = record.length(type_id), _KINDS[type_id]
        if staff is None:
            self._book.pass_over(type_id, record.line)
            return
        if kind == SINGLE and self._awaits_reference:
            kind = BACK
        elif kind in SECOND and self._is_double and self._levelling.awaits_second(kind, name):
            kind = SECOND[kind]
        self._awaits_reference = False
        time, distance = _TIME.search(record.info), record.length("HD", "E") or None
        reading = Reading(
            record.line, name, staff, distance, record.step(type_id), time[0] if time else ""
        )
        self._levelling.add(kind, reading)
