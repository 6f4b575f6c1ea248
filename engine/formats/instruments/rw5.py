"""Reads Carlson's and TDS's RW5: comma-separated records, whose fields begin with a tag."""

from __future__ import annotations

import math
import re

from ...messages import tr
from ...network.input.tables import DATUM
from ..common.collector import Collector
from .fieldbook.book import MEANS, FieldBook
from .fieldbook.points import Position
from .fieldbook.sights import Place, Sight, SightSet
from .fieldbook.units import DMS, FEET, GONS, METRES, US_FEET, Unit

_MARKS = re.compile(
    r"^(?:(?:--)?(?:JB,NM|MO,AD\d)|OC,OP[^,\n]*,N |(?:SS|TR|BD|FD),OP[^,\n]*,FP|SP,PN[^,\n]*,N )",
    re.MULTILINE,
)
_RECORD = re.compile(r"[A-Z][A-Z\d]{1,2}(,|$)")
_LENGTHS = {"0": FEET, "1": METRES, "2": US_FEET}
_ANGLES = {"": DMS, "0": DMS, "1": GONS}
_IN_ROUNDS = ("BD", "BR", "FD", "FR", "RB", "RF")
_SINGLE = ("SS", "TR")
# The circle's reading at an angle of zero, and the angle's sense.
_TURNS = {"AL": (0.0, -1), "DR": (math.pi, 1), "DL": (math.pi, -1)}
_MEASURED = re.compile(r"--Measured: .*, HD(-?[\d.]+), Z(-?[\d.]+)")
_STAMP = re.compile(r"--DT(\d\d)-(\d\d)-(\d{4})|--TM(\d\d:\d\d:\d\d)")
_MEAN = tr("Taken to be the controller's mean of the rounds before it")


def is_rw5(head: str) -> bool:
    return _MARKS.search(head) is not None


def read_rw5(text: str, out: Collector) -> None:
    reader = _Reader(FieldBook(out, "RW5"))
    for number, line in out.numbered(text):
        line = line.strip()
        if line.startswith("--") and not line.startswith(("--MO,", "--GS,")):
            reader.remark(line)
            continue
        # A note ends a record, so one that has its note has all its numbers.
        if ",--" not in line:
            out.refuse_open_end(text, number)
        reader.record(number, line.removeprefix("--"))
    reader.book.finish()


class _Reader:
    def __init__(self, book: FieldBook) -> None:
        self.book = book
        self._line = 0
        self._fields: dict[str, str] = {}
        self._units: tuple[Unit, Unit] | None = None
        self._set: SightSet | None = None
        self._hi: float | None = None
        self._ht: float | None = None
        self._bearing: float | None = None
        self._circle = 0.0
        self._round: dict[tuple[str, bool], None] = {}
        self._last: Sight | None = None
        self._instrument = self._date = self._time = ""

    def remark(self, text: str) -> None:
        """SurvCE notes the time and its own results after a sight, and the time before a round."""
        if text.startswith("--Equipment:"):
            self._instrument = text.partition(":")[2].strip()
        elif text.startswith(("--SS,", "--TR,")):
            self.book.leave_out(MEANS)
        elif (stamp := _STAMP.match(text)) and stamp[1]:
            self._date = f"{stamp[3]}-{stamp[1]}-{stamp[2]}"
        elif stamp and self._last:
            self._last.time, self._time = f"{self._date} {stamp[4]}".strip(), ""
        elif stamp:
            self._time = f"{self._date} {stamp[4]}".strip()
        elif (measured := _MEASURED.match(text)) and self._last:
            self._fields = dict(zip(("HD", "EL"), measured.groups()))
            self._last.recorded_level = self._length("HD")
            self._last.recorded = None, None, self._length("EL")

    def record(self, line: int, text: str) -> None:
        is_first, self._line, self._last = not self._line, line, None
        if not _RECORD.match(text):
            if not is_first:
                raise self.book.out.error(
                    line, tr("'{text}' is no record of this format", text=text[:24])
                )
            self._line = 0
            self.book.out.note(
                tr("These lines are titles or comments, and were passed over: {items}."), line
            )
            return
        body, _, note = text.partition(",--")
        kind, *parts = (part.strip() for part in body.split(","))
        self._fields = fields = {}
        for part in filter(None, parts):
            width = 1 if part[0] in "NE" and not part[1:2].isalpha() else 2
            is_known = kind in (*_IN_ROUNDS, *_SINGLE, "OC", "SP", "LS", "BK")
            if is_known and (not part[:width].isalpha() or part[:width] in fields):
                raise self.book.out.error(
                    line, tr("'{text}' is no field of this record", text=part[:24])
                )
            fields[part[:width]] = part[width:].strip()
        if kind == "MO":
            self._mode()
        elif kind in ("SP", "AP", "GS"):
            self._add_point(fields.get("PN", ""), note, "" if kind == "GS" else DATUM)
        elif kind == "OC":
            self._occupy(self._add_point(fields.get("OP", ""), note))
        elif kind == "LS":
            self._heights()
        elif kind == "BK":
            self._backsight()
        elif kind in (*_IN_ROUNDS, *_SINGLE):
            self._sight(kind, note.strip())
        elif kind != "JB":
            self.book.pass_over(kind, line)

    def _mode(self) -> None:
        numbers, line, get = self.book.numbers, self._line, self._fields.get
        self._units = (
            numbers.option(line, "UN", get("UN", ""), _LENGTHS),
            numbers.option(line, "AU", get("AU", ""), _ANGLES),
        )
        self.book.is_scaled |= numbers.read(line, "SF", get("SF", "")) not in (None, 1)
        if numbers.read(line, "EO", get("EO", "")):
            self.book.pass_over("MO EO", line)

    def _value(self, tag: str, is_angle: bool) -> float | None:
        text = self._fields.get(tag, "")
        if not text.strip("-"):
            return None
        if self._units is None:
            raise self.book.out.error(self._line, tr("no earlier record states the units"))
        return self.book.numbers.read(self._line, tag, text, self._units[is_angle])

    def _length(self, tag: str) -> float | None:
        return self._value(tag, False)

    def _angle(self, tag: str) -> float | None:
        return self._value(tag, True)

    def _add_point(self, name: str, code: str, role: str = "") -> Place:
        """The controller writes over a point's coordinates, so the last ones hold."""
        place = self._length("N"), self._length("E"), self._length("EL")
        self.book.add_position(
            Position(self._line, name, *place, code.strip(), role=role, replaces=True)
        )
        return place

    def _occupy(self, place: Place | None) -> SightSet:
        name = self._fields.get("OP") or self.book.out.placeholder_station(self._line)
        self._set, self._round = SightSet(name, self._hi, place), {}
        self._bearing, self._circle, self._time = None, 0.0, ""
        return self._set

    def _current(self) -> SightSet:
        if self._set is None or self._fields.get("OP", self._set.station) != self._set.station:
            return self._occupy(None)
        return self._set

    def _heights(self) -> None:
        if (hi := self._length("HI")) is not None:
            self._hi = hi
        if (ht := self._length("HR")) is not None:
            self._ht = ht

    def _backsight(self) -> None:
        self._set, self._round = self._current().following(), {}
        self._bearing, self._circle = self._angle("BS"), self._angle("BC") or 0.0
        self._set.backsight = Sight(self._line, self._fields.get("BP", ""), self._angle("BC"))

    def _sight(self, kind: str, code: str) -> None:
        current, fields = self._current(), self._fields
        self._heights()
        target = fields.get("FP") or fields.get("BP", "")
        sight = Sight(self._line, target, self._direction(), self._angle("ZE"), ht=self._ht)
        sight.slope, sight.level, sight.rise = map(self._length, ("SD", "HD", "CE"))
        sight.code, sight.time = code, self._time
        if (elevation := self._angle("VA")) is not None and sight.zenith is None:
            sight.zenith = (math.pi / 2 - elevation) % math.tau
        if kind in _IN_ROUNDS:
            is_reversed = kind in ("BR", "FR") or (sight.zenith or 0) > math.pi
            # The circle may be moved between rounds, with no record of it.
            if len(self._round) > 1 and next(iter(self._round)) == (target, is_reversed):
                current = self._set = current.following()
                self._round = {}
            self._round[target, is_reversed] = None
        elif len(self._round) > 2 and (target, False) in self._round:
            sight.switch_off(_MEAN)
        else:
            self._round = {}
        current.hi, current.instrument = self._hi, self._instrument
        self.book.add_sight(current, sight)
        self._last = sight

    def _direction(self) -> float | None:
        if "AR" in self._fields:
            return self._angle("AR")
        if self._bearing is not None and (azimuth := self._angle("AZ")) is not None:
            return azimuth - self._bearing + self._circle
        for tag, (zero, sense) in _TURNS.items():
            # Programs differ in where these count from, unless the circle is zero on the backsight.
            if not self._circle and (angle := self._angle(tag)) is not None:
                return zero + sense * angle
        for tag in {"AZ", "BR", *_TURNS} & set(self._fields):
            self.book.pass_over(f"SS {tag}", self._line)
        return None
