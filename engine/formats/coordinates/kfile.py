"""Reads and writes GTRANS k-files: series of records, each series closed by a slash."""

from __future__ import annotations

import math
import re

from ...errors import InputError, listed
from ...messages import tr
from ...progress import Progress
from ..common.collector import Collector
from ..common.crs_names import crs_name, note_crs
from ..common.point_rows import placed_points, warn_of_lost_fields, windows_text
from ..common.survey_file import SurveyFile
from ..common.values import format_number, is_number

_HEIGHT = tr("the height")
_START = re.compile(r"^[ \t]*KFIL\b", re.IGNORECASE | re.MULTILINE)
_WORD = re.compile(r"""\"(?:[^"]|"")*"(?!\S)|'[^']*'(?!\S)|\S+""")
_COORDINATES = ("XY", "XYH", "XYZ", "NE", "NEH")
_DESCRIPTIONS = ("KFIL", "IDENT", "SYSTEM", "ATTRIBUT")
_ENDS = ("SLUT", "STOP")
_LONGEST_NAME = 200
_HIGHEST = 100_000.0


def is_kfile(head: str) -> bool:
    return _START.search(head) is not None


def read_kfile(text: str, out: Collector) -> None:
    out.facts.update(
        {
            tr("Format"): tr("GTRANS k-file"),
            tr("Units"): "m",
            tr("Axes"): tr("x is north, y is east"),
        }
    )
    series, described = "", dict[str, str]()
    ended, number = False, 0
    for number, line in out.numbered(text):
        line = line.strip()
        closes = line.endswith("/")
        words = _WORD.findall(line[:-1] if closes else line)
        keyword = words[0].upper() if words else ""
        if ended or (not described and keyword != "KFIL") or line.startswith(("#", "!", "//")):
            if words:
                out.note(
                    tr("These lines are outside the data, and were passed over: {items}."), number
                )
            continue
        if len(words) == 1 and keyword in _ENDS:
            ended = True
        elif words and _opens_series(series, keyword, len(words)):
            series = keyword
            if series not in _COORDINATES + _DESCRIPTIONS:
                raise out.error(
                    number,
                    tr(
                        "'{series}' is not a known series; coordinates need XY or XYH",
                        series=words[0][:40],
                    ),
                )
            if series == "SYSTEM" and described.get(series, "") not in ("", " ".join(words[1:])):
                raise out.error(number, tr("a k-file can have only one coordinate system"))
            described[series] = " ".join(words[1:])
            if series in _COORDINATES and len(words) > 1:
                _read_point(out, number, words[1:], series, "ATTRIBUT" in described)
        elif words and series in _COORDINATES:
            _read_point(out, number, words, series, "ATTRIBUT" in described)
        elif words and series == "SYSTEM":
            described[series] = " ".join([described[series], *words])[:_LONGEST_NAME]
        if closes:
            series = ""
    if not ended:
        if series:
            raise out.error(
                number, tr("the file ends without SLUT / or STOP /, so it is cut short")
            )
        out.warnings.append(
            tr("The file has no SLUT / or STOP / at its end, and may be cut short.")
        )
    note_crs(out, described.get("SYSTEM", ""))


def _opens_series(series: str, keyword: str, count: int) -> bool:
    """A keyword alone on its line counts even if the slash before it was forgotten."""
    return not series or (count == 1 and keyword in _COORDINATES)


def _read_point(out: Collector, line: int, words: list[str], series: str, attributes: bool) -> None:
    if len(words) < 3:
        raise out.error(line, tr("a point needs an id, x and y"))
    point = {
        "id": _unquoted(words[0]),
        "north": out.number(line, "x", words[1]),
        "east": out.number(line, "y", words[2]),
    }
    rest = words[3:]
    has_heights = len(series) == 3
    if rest and (is_number(rest[0]) if has_heights or not attributes else False):
        # An id with a space in it would shift the coordinates by one place.
        if not has_heights and words[1].isdigit() and not words[2].isdigit():
            raise out.error(
                line, tr("an XY record has three numbers; put an id with spaces in quotes")
            )
        point["h"] = height = out.number(line, _HEIGHT, rest.pop(0))
        if abs(height) > _HIGHEST:
            raise out.error(
                line, tr("the third number is no height; geocentric XYZ is not supported")
            )
        if not has_heights:
            out.note(
                tr("A third number in an XY series was read as a height, in lines {items}."), line
            )
    elif rest and has_heights and re.match(r"[+-]?\d+[.,]", rest[0]):
        out.number(line, _HEIGHT, rest[0])
    if rest:
        point["remark"] = " ".join(map(_unquoted, rest))
    out.points.append(point)


def _unquoted(word: str) -> str:
    if len(word) > 1 and word[0] == word[-1] and word[0] in "\"'":
        return word[1:-1].replace('""', '"').strip()
    return word


def write_kfile(survey: SurveyFile, warnings: list[str], progress: Progress) -> bytes:
    rows = placed_points(survey, warnings, progress)
    if not rows:
        raise InputError(tr("A k-file holds only points. Write lines to a .geo file."))
    warn_of_lost_fields(rows, (), warnings)
    lines = ["KFIL  Stomnat", "/"]
    if system := crs_name(survey.crs):
        lines.append(f"SYSTEM {system} /")
    lines.append("XY" if all(math.isnan(row.h) for row in rows) else "XYH")
    quoted = []
    for row in progress.checking(rows):
        name = row.id
        if re.search(r"""[\s/"']|^[#!]|^$""", name):
            quoted.append(name)
            name = '"' + name.replace('"', '""') + '"'
        numbers = (format_number(v) for v in (row.north, row.east, row.h) if not math.isnan(v))
        lines.append(f"{name:<12}" + "".join(f"  {number:>12}" for number in numbers))
    if quoted:
        warnings.append(
            tr(
                "These ids hold a space or a sign that has a meaning in a k-file. They are "
                "written in quotes; check that the receiving program accepts that: {names}.",
                names=listed(quoted),
            )
        )
    return windows_text([*lines, "/", "STOP /"], warnings)
