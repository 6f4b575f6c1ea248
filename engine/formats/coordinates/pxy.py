"""Reads and writes PXY: two header lines, then a point per line in fixed columns."""

from __future__ import annotations

import math
import re
from datetime import date

from ...errors import InputError, listed
from ...messages import tr
from ...progress import Progress
from ...units import MM
from ..common.collector import Collector
from ..common.point_rows import PointRow, one_line, placed_points, warn_of_lost_fields, windows_text
from ..common.survey_file import SurveyFile
from ..common.values import format_number, is_number

_MARK = "XYZ-COORD-FILE"
_WIDTH = 12
_NUMBERS = {"north": slice(14, 26), "east": slice(26, 38), "h": slice(38, 50)}
_TEXTS = {"code": slice(51, 59), "special_code": slice(60, 62), "remark": slice(62, 74)}
_RIGHT_ALIGNED = re.compile(r" *[+-]?\d*[.,]?\d+")
_DECIMAL = re.compile(r"[+-]?\d*[.,]\d+")


def is_pxy(head: str) -> bool:
    return re.search(f"^[ \t]*{_MARK}", head, re.MULTILINE) is not None


def read_pxy(text: str, out: Collector) -> None:
    out.facts.update({tr("Format"): "PXY", tr("Units"): "m", tr("Axes"): tr("north, east, height")})
    lines = list(out.numbered(text))
    start = next(position for position, (_, line) in enumerate(lines) if _MARK in line)
    for number, _ in lines[:start]:
        out.note(tr("These lines are titles or comments, and were passed over: {items}."), number)
    body = lines[start + 1 :]
    second = body[0][1] if body else ""
    if second and not _in_columns(second) and (second.count(",") == 2 or not _loose(second)):
        out.facts[tr("Description")] = body.pop(0)[1].strip(" ,") or tr("none")
    closed = [line.rstrip().endswith(",") for _, line in lines[-2:]]
    if body and closed == [True, False] and (len(body) > 1 or not text.endswith("\n")):
        raise out.error(
            body[-1][0], tr("the line lacks its closing comma, so the file is cut short")
        )
    for number, line in body:
        line = line.rstrip().removesuffix(",")
        if _in_columns(line):
            cells = {"id": line[:14], **{key: line[part] for key, part in _NUMBERS.items()}}
            cells |= {"code": line[50:60], "special_code": line[60:62], "remark": line[62:]}
        elif cells := _loose(line):
            out.note(
                tr("These lines are not in PXY's columns, and were split at spaces: {items}."),
                number,
            )
        else:
            raise out.error(number, tr("north and east are not numbers in the columns 15 to 38"))
        point = {key: out.number(number, key, cells.pop(key, ""), key != "h") for key in _NUMBERS}
        texts = {key: text.strip() for key, text in cells.items() if text.strip()}
        out.points.append({"id": "", **point, **texts})
    if zeros := sum(point["h"] == 0 for point in out.points):
        out.facts[tr("Heights of exactly 0, which some programs write for no height")] = str(zeros)


def _in_columns(line: str) -> bool:
    """Whether each number ends where its column does. Shifted columns would cut off digits."""
    north, east, h = (line[part] for part in _NUMBERS.values())
    overflows = line[12:14].strip() and (north[:1].strip() or " " in line[:14].strip())
    return (
        len(east) == _WIDTH
        and not overflows
        and all(_RIGHT_ALIGNED.fullmatch(text) for text in (north, east))
        and (not h.strip() or (len(h) == _WIDTH and _RIGHT_ALIGNED.fullmatch(h) is not None))
        and line[50:51] in ("", " ", ",")
        and not (h.strip() and h[0] != " " and not re.search("[.,]", h))
    )


def _loose(line: str) -> dict[str, str]:
    """An id if any, then two or three numbers with decimals, then a code."""
    words = line.rstrip(" ,").split()
    name = words.pop(0) if words and (line[:_WIDTH].strip() or not is_number(words[0])) else ""
    count = next((n for n, word in enumerate(words) if not _DECIMAL.fullmatch(word)), len(words))
    if count not in (2, 3) or (count == 2 and words[2:] and words[2][0] in "+-0123456789"):
        return {}
    return {"id": name, **dict(zip(_NUMBERS, words[:count])), "code": " ".join(words[count:])}


def write_pxy(survey: SurveyFile, warnings: list[str], progress: Progress) -> bytes:
    rows = placed_points(survey, warnings, progress)
    if not rows:
        raise InputError(tr("A PXY file holds only points. Write lines to a .geo file."))
    if long_ids := [row.id for row in rows if len(row.id) > _WIDTH]:
        raise InputError(
            tr(
                "PXY has room for ids of {width} characters. Shorten these, or write a .geo file: "
                "{names}.",
                width=_WIDTH,
                names=listed(long_ids),
            ),
            long_ids,
        )
    warn_of_lost_fields(rows, tuple(_TEXTS), warnings)
    lines = [f"{_MARK:<16},V1.00,{date.today().isoformat()},{'':40},", f"{'':40},{'':33},"]
    cut: list[str] = []
    rounding = 0.0
    for row in progress.checking(rows):
        line = f"{row.id:<14}"
        for value in (row.north, row.east, row.h):
            text = "" if math.isnan(value) else _fitted(value, row)
            rounding = max(rounding, abs(float(text) - value) if text else 0.0)
            line += f"{text:>{_WIDTH}}"
        for key, part in _TEXTS.items():
            text = one_line(row.fields.get(key, ""), row.id)
            if len(text) > part.stop - part.start:
                cut.append(f"{row.id} ({key})")
            line = f"{line:<{part.start}}{text}"[: part.stop]
        lines.append(f"{line:<74},")
    if cut:
        warnings.append(
            tr("These texts were cut to the width of PXY's columns: {names}.", names=listed(cut))
        )
    if rounding:
        warnings.append(
            tr(
                "PXY has {width} characters for a number, so coordinates were rounded by up to "
                "{rounding:.2g} mm. A .geo file keeps every digit.",
                width=_WIDTH,
                rounding=rounding / MM,
            )
        )
    return windows_text(lines, warnings)


def _fitted(value: float, row: PointRow) -> str:
    text = format_number(value)
    # Many programs split at spaces, so a number fills its column only to keep 0.1 mm.
    if len(text) >= _WIDTH and len(text.partition(".")[2]) > 4:
        room = _WIDTH - 2 - len(text.partition(".")[0])
        text = format_number(round(value, max(room, 4)))
    if len(text) > _WIDTH:
        text = f"{value:.3f}"
    if len(text) > _WIDTH:
        raise InputError(
            tr("Point {id}: {text} is too wide for a column of PXY.", id=row.id, text=text),
            [row.id],
        )
    return text
