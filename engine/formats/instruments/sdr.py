"""Reads Sokkia's SDR33 and SDR2x: records of a type, a derivation and fields that touch."""

from __future__ import annotations

import math
import re

from ...messages import tr
from ...network.input.tables import DATUM
from ...units import DEGREE
from ..common.collector import Collector
from .fieldbook.book import DELETED, MEANS, FieldBook
from .fieldbook.points import Position
from .fieldbook.sights import Place, Sight, SightSet
from .fieldbook.units import DEGREES, FEET, GONS, METRES, MILS, US_FEET, Unit

_HEADER = re.compile(r"^\x02?00[A-Z]{2}SDR(\d)", re.MULTILINE)
_RECORD = re.compile(r"\d\d[A-Z][A-Z\d]", re.ASCII)
_CHECKSUM = re.compile(r"\x03\d*|^\d{5}$")
_ANGLES = {"1": DEGREES, "2": GONS, "3": MILS, "4": MILS}
_LENGTHS = {"1": METRES, "2": FEET, "3": US_FEET}
_IS_SECOND = {"1": False, "2": True}
# Each record's ids (i) and numbers (n). A description of 16 characters may follow.
_FIELDS = {"02": "innnn", "03": "n", "06": "n", "07": "iinn", "08": "innn", "09": "iinnn"}
_DESCRIPTION = 16
_BAD_SET = tr("The set is marked as bad in the file")
_WIDEST_TURN = 0.1 * DEGREE


def is_sdr(head: str) -> bool:
    return _HEADER.search(head) is not None


def read_sdr(text: str, out: Collector) -> None:
    reader = _Reader(FieldBook(out, "Sokkia SDR"), text)
    for number, line in out.numbered(text):
        line = _CHECKSUM.sub("", line.lstrip("\x02"))
        if line.startswith("DD"):
            reader.book.leave_out(DELETED)
        elif line.strip():
            reader.read(number, line)
    reader.add_reduced_sights()
    reader.book.finish()


class _Reader:
    def __init__(self, book: FieldBook, text: str) -> None:
        self.book, self._out, self._text = book, book.out, text
        self._line = 0
        self._widths: dict[str, int] = {}
        self._length, self._angle = METRES, DEGREES
        self._east_first = self._anticlockwise = self._from_horizon = self._is_bad = False
        self._set: SightSet | None = None
        self._ht: float | None = None
        self._last: Sight | None = None
        self._reduced: list[Sight] = []
        self._sighted: set[str] = set()
        self._places: dict[str, Place] = {}
        self._instrument = self._time = ""

    def read(self, line: int, text: str) -> None:
        self._line, kind, derivation = line, text[:2], text[2:4]
        if header := _HEADER.match(text):
            self._header(text.rstrip()[-6:], header[1] == "3")
        elif not self._widths and not _RECORD.match(text):
            self._out.note(
                tr("These lines are titles or comments, and were passed over: {items}."), line
            )
        elif not _RECORD.match(text):
            raise self._out.error(line, tr("'{text}' is no record of this format", text=text[:24]))
        elif not self._widths:
            raise self._out.error(line, tr("no earlier record states the units"))
        elif kind in _FIELDS:
            self._record(kind, derivation, self._fields(text))
        else:
            self._setting(kind, derivation, text[4:])

    def _header(self, options: str, is_wide: bool) -> None:
        option, line = self.book.numbers.option, self._line
        self._out.facts[tr("Format")] = "Sokkia SDR33" if is_wide else "Sokkia SDR2x"
        self._widths = {"i": 16, "n": 16} if is_wide else {"i": 4, "n": 10}
        self._angle = option(line, tr("the unit of angles"), options[0], _ANGLES)
        self._length = option(line, tr("the unit of lengths"), options[1], _LENGTHS)
        self._east_first = option(line, tr("the order of coordinates"), options[4], _IS_SECOND)
        self._anticlockwise = option(line, tr("the sense of angles"), options[5], _IS_SECOND)
        self._out.facts[tr("Axes")] = (
            tr("east, north, height") if self._east_first else tr("north, east, height")
        )

    def _setting(self, kind: str, derivation: str, body: str) -> None:
        numbers, line = self.book.numbers, self._line
        if kind == "01":
            # The theodolite's name and number, or else the distance meter's.
            model = body[23:39].strip() or body[1:17].strip()
            serial = body[39:45] if body[39:45].strip(" 0") else body[17:23]
            self._instrument = f"{model} {serial}".strip()
            if body[47 : 47 + 2 * self._widths["n"]].strip(" 0."):
                self.book.pass_over(tr("the offsets in 01"), line)
            what, vertical = tr("the kind of vertical angle"), body[46:47].strip() or "1"
            self._from_horizon = numbers.option(line, what, vertical, _IS_SECOND)
        elif kind == "12":
            self._set = self._set and self._set.following()
            self._is_bad = body[self._widths["i"] + 6 :].startswith("2")
        elif kind == "13" and derivation == "TS":
            self._time = body.strip()
        elif kind == "13" and derivation == "DU":
            self._length = numbers.option(line, tr("the unit of lengths"), body[:1], _LENGTHS)
        elif (kind == "10" and body[18:19] == "2") or body.startswith("Atmos crn: Y"):
            self._out.warn_of_lines(
                tr(
                    "The job has the atmospheric correction switched on. Sokkia's field books put "
                    "it in the distances, so it was not applied again; other programs may not."
                ),
                [line],
            )
        elif kind not in ("05", "10", "13"):
            self.book.pass_over(kind, line)

    def _fields(self, text: str) -> list[str]:
        """With the description last."""
        widths = [self._widths[letter] for letter in _FIELDS[text[:2]]]
        if len(text) < 4 + sum(widths):
            self._out.refuse_open_end(self._text, self._line)
        # An instrument that writes UTF-8 fills its columns by bytes.
        by_bytes = not text.isascii() and len(text.encode()) - 4 - sum(widths) in (0, _DESCRIPTION)
        data, fields, start = text.encode() if by_bytes else text, [], 4
        for width in (*widths, len(data)):
            field = data[start : start + width]
            fields.append(
                (field.decode(errors="replace") if isinstance(field, bytes) else field).strip()
            )
            start += width
        if self._widths["i"] == 4:
            ids = _FIELDS[text[:2]].count("i")
            fields[:ids] = [name.lstrip("0") or name[:1] for name in fields[:ids]]
        return fields

    def _number(self, text: str, unit: Unit | None) -> float | None:
        return self.book.numbers.read(self._line, tr("a field"), text, unit)

    def _direction(self, text: str) -> float | None:
        angle = self._number(text, self._angle)
        return -angle if angle and self._anticlockwise else angle

    def _record(self, kind: str, derivation: str, fields: list[str]) -> None:
        if kind == "02":
            self._last = None
            place = self._point(derivation, *fields[:4], fields[5])
            self._occupy(fields[0], self._number(fields[4], self._length), place)
        elif kind == "03":
            self._ht = self._number(fields[0], self._length)
        elif kind == "06":
            self.book.is_scaled |= self._number(fields[0], None) not in (None, 1)
        elif kind == "07":
            self._set, self._is_bad = self._set_at(fields[0]).following(), False
            self._set.backsight = Sight(self._line, fields[1], self._direction(fields[3]))
            self._check_axes(fields[0], fields[1], self._number(fields[2], self._angle))
        elif kind == "08":
            self._point(derivation, *fields)
        else:
            self._sight(derivation, *fields)

    def _point(self, derivation: str, name: str, *fields: str) -> Place:
        first, second, h = (self._number(text, self._length) for text in fields[:3])
        place = (second, first, h) if self._east_first else (first, second, h)
        last, self._last = self._last, None
        is_result = last is not None and last.target == name and derivation == "TP"
        if last is not None and is_result:
            last.recorded = place
        role = DATUM if derivation in ("KI", "CO") else ""
        self.book.add_position(
            Position(self._line, name, *place, fields[3], role=role, replaces=bool(role))
        )
        self._places[name] = place
        return place

    def _occupy(self, name: str, hi: float | None, place: Place | None) -> SightSet:
        self.add_reduced_sights()
        name = name or self._out.placeholder_station(self._line)
        self._set, self._is_bad = SightSet(name, hi, place), False
        return self._set

    def _set_at(self, station: str) -> SightSet:
        if self._set is None or station not in ("", self._set.station):
            return self._occupy(station, None, None)
        return self._set

    def _sight(self, derivation: str, station: str, target: str, *fields: str) -> None:
        current = self._set_at(station)
        slope, vertical = (
            self._number(fields[0], self._length),
            self._number(fields[1], self._angle),
        )
        sight = Sight(self._line, target, self._direction(fields[2]), vertical, slope, ht=self._ht)
        sight.code, sight.time = fields[3], self._time
        if derivation == "MC":
            self._reduced.append(sight)
            return
        if derivation not in ("F1", "F2", "MD"):
            self.book.pass_over(f"09{derivation}", self._line)
            return
        if vertical is not None and self._from_horizon:
            sight.zenith = (math.pi / 2 - vertical) % math.tau
        if self._is_bad:
            sight.switch_off(_BAD_SET)
        current.instrument, self._last = self._instrument, sight
        self._sighted.add(target)
        self.book.add_sight(current, sight)

    def add_reduced_sights(self) -> None:
        """MC is oriented and runs from mark to mark. It counts where the raw sight is missing."""
        own = SightSet(self._set.station if self._set else "", 0.0, None, self._instrument)
        for sight in self._reduced:
            if sight.target in self._sighted:
                self.book.leave_out(MEANS)
                continue
            sight.ht = 0.0
            self.book.add_sight(own, sight)
            self._out.note(
                tr(
                    "These lines have only corrected observations (MC). They were read as from "
                    "mark to mark, in a set of their own: {items}."
                ),
                sight.line,
            )
        self._reduced, self._sighted = [], set()

    def _check_axes(self, station: str, back: str, azimuth: float | None) -> None:
        """Some programs write north first whatever the header says."""
        ends = [self._places.get(name, (None,))[:2] for name in (station, back)]
        if azimuth is None or None in ends[0] + ends[1]:
            return
        north, east = ((end or 0) - (start or 0) for start, end in zip(*ends))
        as_read, swapped = (
            abs(math.remainder(math.atan2(*pair) - azimuth, math.tau)) < _WIDEST_TURN
            for pair in ((east, north), (north, east))
        )
        if swapped and not as_read:
            self._out.note(
                tr(
                    "The backsight's bearing fits the coordinates only if north and east are "
                    "swapped, in lines {items}."
                ),
                self._line,
            )
