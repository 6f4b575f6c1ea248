"""A survey's points as rows for the writers of coordinate files."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from typing import Any

from ...errors import InputError, listed
from ...messages import tr
from ...progress import Progress
from .survey_file import SurveyFile
from .text import decode
from .values import format_number

_CONTROL_CHARACTER = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]")


@dataclass(frozen=True)
class PointRow:
    """`fields` holds the further fields that are not empty, as text."""

    id: str
    north: float
    east: float
    h: float
    fields: dict[str, str]


def placed_points(survey: SurveyFile, warnings: list[str], progress: Progress) -> list[PointRow]:
    """The points that have a position. The others are named in a warning."""
    points, rows, unplaced = survey.network.points, [], []
    for row, name in enumerate(progress.checking(points.id)):
        if math.isnan(points.north[row]) or math.isnan(points.east[row]):
            unplaced.append(name)
            continue
        texts = {key: field_text(values[row]) for key, values in survey.point_fields.items()}
        position = (float(column[row]) for column in (points.north, points.east, points.h))
        north, east, h = position
        fields = {key: text for key, text in texts.items() if text}
        rows.append(PointRow(one_line(name, name), north, east, h, fields))
    if not rows and not survey.lines:
        raise InputError(tr("No point has north and east, so there is nothing to write."))
    if unplaced:
        warnings.append(
            tr("These points have no position, and were left out: {names}.", names=listed(unplaced))
        )
    return rows


def field_text(value: Any) -> str:
    if isinstance(value, float):
        return format_number(value, 0) if math.isfinite(value) else ""
    return "" if value is None else str(value)


def one_line(text: str, owner: str) -> str:
    if _CONTROL_CHARACTER.search(text):
        raise InputError(
            tr(
                "{owner!r} has a line break or a control character in {text!r}, which this format "
                "cannot hold.",
                owner=owner,
                text=text[:60],
            ),
            [owner],
        )
    return text


def warn_of_lost_fields(rows: list[PointRow], kept: tuple[str, ...], warnings: list[str]) -> None:
    if lost := dict.fromkeys(key for row in rows for key in row.fields if key not in kept):
        warnings.append(
            tr("The format has no place for these fields: {names}.", names=listed(lost, 30))
        )


def windows_text(lines: list[str], warnings: list[str]) -> bytes:
    """In Windows-1252, which the older Swedish programs read, if that can hold the text."""
    text = "\n".join([*lines, ""])
    content = text.replace("\n", "\r\n").encode("cp1252", "replace")
    try:
        if decode(content, "").content == text:
            return content
    except InputError:
        pass
    warnings.append(
        tr("Some letters do not exist in Windows-1252, so the file is written in UTF-8.")
    )
    return text.replace("\n", "\r\n").encode()
