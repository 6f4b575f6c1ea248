"""Reads M5 files: a total station's sights here, and a DiNi's levelling in `m5_levelling`."""

from __future__ import annotations

import math
import re

from ...messages import tr
from ...network.input.tables import DATUM
from ..common.collector import Collector
from .fieldbook.book import DELETED, FieldBook
from .fieldbook.points import Position
from .fieldbook.sights import Place, Sight, SightSet
from .m5_levelling import Level
from .m5_records import Record, records

_STAFF = re.compile(r"\|(?:R[bfz ]|L[rvz ]) [ \d.,-]+ (?:m|ft|in)")
# An eccentric prism stands in front of its point, behind it, or to its left or right.
_OFFSETS = {"Tv": (1, 0), "Th": (-1, 0), "Tl": (0, 1), "Tr": (0, -1), "Ts": None}
_RESIDUALS = ("vy", "vx", "vz", "dy", "dx", "dz", "dl", "dq", "dr")
_STATIONING_MARKS = ("A", "B", "C", "D", "E", "!")


def read_m5(text: str, out: Collector) -> None:
    is_level = _STAFF.search(text) is not None and "|V1" not in text
    book = FieldBook(out, tr("M5 from a level") if is_level else "M5")
    reader = Level(book) if is_level else _TotalStation(book)
    is_repeated = False
    for record in records(text, book):
        if "#####" in record.info:
            book.leave_out(DELETED)
        elif record.is_text and re.search("repeated|wiederh", record.info.lower()):
            if not is_repeated:
                out.note(
                    tr(
                        "A measurement was repeated, but the old one is not marked with #####, "
                        "and may have been counted. Check before lines {items}."
                    ),
                    record.line,
                )
        else:
            reader.read(record)
        is_repeated = "#####" in record.info
    reader.finish()
    book.finish()


class _TotalStation:
    """While the instrument is being stationed, `_unnamed` holds the sets that await its name."""

    def __init__(self, book: FieldBook) -> None:
        self._book, self._out = book, book.out
        self._set: SightSet | None = None
        self._unnamed: list[SightSet] = []
        self._hi: float | None = None
        self._ht: float | None = None
        self._is_stationing = self._has_fresh_heights = False
        self._columns = (10, 15)
        self._offset: Record | None = None
        self._last: Sight | None = None
        self._instrument = ""

    def read(self, record: Record) -> None:
        if record.is_text:
            self._text(record)
        if (hi := record.length("ih")) is not None:
            self._hi = hi
        if (ht := record.length("th")) is not None:
            self._ht = ht
        self._has_fresh_heights |= record.has("ih", "th")
        if record.has("Om") and self._set is not None:
            self._set = self._set.following()
        if not record.is_text:
            self._point(record)

    def finish(self) -> None:
        """A stationing that was broken off has no name."""
        if sets := [one for one in self._unnamed if one.sights]:
            self._name_station(self._out.placeholder_station(sets[0].sights[0].line))

    def _text(self, record: Record) -> None:
        values, numbers, line = record.values, self._book.numbers, record.line
        if record.has("01"):
            self._instrument = " ".join(f"{values['01']} {values.get('02', '')}".split())
        if record.has("21") and record.has("22"):
            code, name = (int(numbers.required(line, key, values[key])) - 1 for key in ("21", "22"))
            self._columns = code, name
        if values.get("05") == "2":
            raise self._out.error(
                line, tr("the instrument is set to axes where Y is north, which is not read")
            )
        if record.has("m") and numbers.read(line, "m", values["m"]) not in (None, 1):
            self._book.is_scaled = True
            self._out.note(
                tr(
                    "The instrument has a scale factor. The distances were read as they stand, "
                    "and may include it. It is set in lines {items}."
                ),
                line,
            )
        words = record.info.split()
        if "STAT" in words:
            self._is_stationing, self._has_fresh_heights = True, False
            if words[0] != "EL":
                self.finish()
                self._set = None
        elif words and words[0] not in ("INPUT", "PR", "DR"):
            self._is_stationing = False

    def _point(self, record: Record) -> None:
        code, name = self._code_and_name(record)
        place = record.length("X", "n", "N"), record.length("Y", "e", "E"), record.length("Z")
        is_placed = record.has("X", "Y", "Z", "n", "N")
        if record.has(*_OFFSETS):
            self._offset = record
        elif record.has("Hz", "SD", "V1"):
            self._sight(record, name, code)
        elif is_placed and code == "S" and not (self._last and self._last.target == name):
            self._station(record.line, name, place)
        elif is_placed:
            is_given = self._is_stationing and code in _STATIONING_MARKS
            if self._last is not None and self._last.target == name and not is_given:
                self._last.recorded = place
            code, role = ("", DATUM) if is_given else (code, "")
            self._book.add_position(Position(record.line, name, *place, code, role=role))
            self._last = None
        elif record.values and not record.has("th", "ih", "Om", *_RESIDUALS):
            self._book.pass_over(" ".join(record.values), record.line)

    def _code_and_name(self, record: Record) -> tuple[str, str]:
        """The header says where the code of 5 columns and the point number of 12 begin."""
        (code, name), info = self._columns, record.info
        if (
            info[name : name + 12].strip()
            or not info.strip()
            or info[code : code + 5].strip() == info.strip()
        ):
            return info[code : code + 5].strip(), info[name : name + 12].strip()
        self._out.note(
            tr("The id is not in its usual columns. The first word was taken in lines {items}."),
            record.line,
        )
        return "", info.split()[0]

    def _station(self, line: int, name: str, place: Place) -> None:
        current = self._set
        if place[0] is None and current is not None and name in ("", current.station):
            # Only the height was determined.
            north, east, _ = current.place or place
            self._set = current.following()
            name, self._set.place = current.station, (north, east, place[2])
        else:
            name = name or self._out.placeholder_station(line)
            self._set = SightSet(name, self._hi, place, is_new_setup=not self._unnamed)
        self._name_station(name)
        self._book.add_position(Position(line, name, *place, replaces=place[0] is None))

    def _name_station(self, name: str) -> None:
        for one in self._unnamed:
            one.station = name
        self._unnamed = []

    def _sight(self, record: Record, name: str, code: str) -> None:
        if self._set is None:
            self._set = SightSet("")
        current = self._set
        if not current.station and current not in self._unnamed[-1:]:
            self._unnamed.append(current)
        is_marked = self._is_stationing and code in _STATIONING_MARKS
        sight = Sight(record.line, name, record.angle("Hz"), record.angle("V1"), ht=self._ht)
        sight.slope, sight.level, sight.rise = map(record.length, ("SD", "HD", "h"))
        sight.code = "" if is_marked else code
        if (elevation := record.angle("V2", "V3")) is not None:
            sight.zenith = (math.pi / 2 - elevation) % math.tau
        if record.has("V4"):
            self._book.pass_over("V4", record.line)
        # For a direction alone the instrument asks for no heights, and holds the last station's.
        if is_marked and not (sight.slope or self._has_fresh_heights):
            sight.zenith_doubt = tr("Read to orient the instrument, before hi and ht were entered")
        self._apply_offset(sight)
        if not name and is_marked:
            self._book.pass_over(f"PI1 {code}", record.line)
            return
        current.hi, current.instrument = self._hi, self._instrument
        self._book.add_sight(current, sight)
        self._last = None if is_marked else sight

    def _apply_offset(self, sight: Sight) -> None:
        offset, self._offset = self._offset, None
        if offset is None or self._code_and_name(offset)[1] != sight.target:
            return
        for kind in filter(offset.has, _OFFSETS):
            size, way = offset.length(kind) or 0.0, _OFFSETS[kind]
            if way is None:
                sight.switch_off(tr("The prism stood beside the point"))
            else:
                sight.move(way[0] * size, way[1] * size)
