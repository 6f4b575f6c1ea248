"""Reads Trimble Data Exchange files (TDEF): stations, and baselines with their covariances."""

from __future__ import annotations

import re
from datetime import datetime

from ...messages import tr
from ...network.input.tables import DATUM
from ..common.collector import Collector
from ..common.crs_names import note_zone
from ..common.names import plain
from .fieldbook.book import FieldBook
from .fieldbook.points import Position
from .fieldbook.units import DEGREES, FEET, METRES, US_FEET, Unit
from .fieldbook.vectors import Vector

_GENERAL = re.compile(r"^\[General\]\s*$", re.MULTILINE)
_OWN_KEYS = re.compile(r"^(?:GPSVectors=|MissingValue=|Vector=\d|\[Stations\])", re.MULTILINE)
_LENGTHS = {
    **dict.fromkeys(("meters", "metres", "meter", "metre"), METRES),
    **dict.fromkeys(("feet", "internationalfeet", "internationalfoot"), FEET),
    **dict.fromkeys(("ussurveyfeet", "ussurveyfoot", "usfeet", "surveyfeet"), US_FEET),
}
_STATION_FIELDS, _VECTOR_FIELDS, _WITH_TIMES = 9, 13, 24
_DISABLED = tr("Disabled in the file")


def is_tdef(head: str) -> bool:
    return bool(_GENERAL.search(head) and _OWN_KEYS.search(head))


def read_tdef(text: str, out: Collector) -> None:
    reader, section = _Reader(FieldBook(out, "Trimble Data Exchange (TDEF)")), ""
    for number, line in out.numbered(text):
        key, equals, value = (part.strip() for part in line.partition("="))
        if key.startswith("[") and key.endswith("]"):
            section = key
        elif not section or key.startswith((";", "#", "//")):
            out.note(
                tr("These lines are titles or comments, and were passed over: {items}."), number
            )
        elif not equals:
            raise out.error(number, tr("'{text}' is no record of this format", text=key[:24]))
        elif section == "[General]":
            reader.settings[key] = number, value
        elif key in ("Station", "Vector"):
            fields = reader.fields(
                number, value, _STATION_FIELDS if key == "Station" else _VECTOR_FIELDS
            )
            if len(fields) <= (_STATION_FIELDS if key == "Station" else _WITH_TIMES):
                out.refuse_open_end(text, number)
            (reader.station if key == "Station" else reader.vector)(number, fields)
        else:
            reader.book.pass_over(f"{section} {key}", number)
    note_zone(out, reader.setting("ProjCoordinateSystem"), reader.setting("ProjCoordinateZone"))
    reader.book.finish()
    # The layers are in metres, which a system in feet is not.
    out.crs = out.crs if reader.unit("CoordinateUnits") is METRES else ""


class _Reader:
    def __init__(self, book: FieldBook) -> None:
        self.book, self._numbers = book, book.numbers
        self.settings: dict[str, tuple[int, str]] = {}

    def setting(self, key: str, default: str = "") -> str:
        return self.settings.get(key, (0, ""))[1] or default

    def unit(self, key: str) -> Unit:
        line, name = self.settings.get(key, (0, "meters"))
        return self._numbers.option(line, key, plain(name), _LENGTHS)

    def fields(self, line: int, text: str, least: int) -> list[str]:
        fields = [field.strip() for field in text.split(self.setting("Separator", ":"))]
        if len(fields) < least:
            problem = tr(
                "it has {count} fields where {least} are needed", count=len(fields), least=least
            )
            raise self.book.out.error(line, problem)
        missing = self.setting("MissingValue", "?")
        return ["" if field == missing else field for field in fields]

    def station(self, line: int, fields: list[str]) -> None:
        name, read = fields[2], self._numbers.read
        plane, heights = self.unit("CoordinateUnits"), self.unit("ElevationHeightUnits")
        north, east = (read(line, "Station", text, plane) for text in fields[6:8])
        above_ellipsoid, h = (read(line, "Station", fields[n], heights) for n in (5, 8))
        self.book.add_position(Position(line, name, north, east, h, role=DATUM))
        if name and all(fields[3:5]) and above_ellipsoid is not None:
            latitude, longitude = (
                self._angle(line, fields[3], "NS"),
                self._angle(line, fields[4], "EW"),
            )
            self.book.geodetic[name] = latitude, longitude, above_ellipsoid

    def _angle(self, line: int, text: str, sides: str) -> float:
        sign = -1 if text.endswith(sides[1]) else 1
        return sign * self._numbers.required(line, "Station", text.rstrip(sides), DEGREES)

    def vector(self, line: int, fields: list[str]) -> None:
        out, required = self.book.out, self._numbers.required
        if self.setting("GPSVectors", "MarkToMark") != "MarkToMark":
            problem = tr("the vectors do not run from mark to mark. Export them so")
            raise out.error(self.settings["GPSVectors"][0], problem)
        if not all(fields[2:4]):
            raise out.error(line, tr("the point is missing"))
        unit = self.unit("DistanceUnits")
        delta = [required(line, "Vector", text, unit) for text in fields[4:7]]
        vector = Vector(line, fields[2], fields[3], delta)
        if any(fields[7:13]):
            vector.covariance = [required(line, "Vector", text) for text in fields[7:13]]
            if unit is not METRES:
                out.note(
                    tr("Lengths are feet, but covariances were read as m², in lines {items}."),
                    line,
                )
        fields += [""] * (_WITH_TIMES + 3 - len(fields))
        if all(fields[19:23]):
            vector.span = self._time(line, *fields[19:21]), self._time(line, *fields[21:23])
            vector.time = f"{vector.span[0]} – {vector.span[1]}"
        vector.note, vector.solution = _DISABLED if fields[23] == "D" else "", fields[26]
        self.book.vectors.append(vector)

    def _time(self, line: int, date: str, time: str) -> datetime:
        text = f"{date} {time}"
        try:
            day, month, year, hour, minute, second = map(int, re.split(r"\D+", text)[:6])
            return datetime(year, month, day, hour, minute, second)
        except (ValueError, OverflowError) as error:
            problem = tr("'{text}' is not a day, month, year and time", text=text[:40])
            raise self.book.out.error(line, problem) from error
