"""Writes points as CSV that a spreadsheet can open without running anything."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from typing import Any

from ...errors import InputError
from ...messages import tr
from ...progress import Progress
from ...units import MM
from ..common.point_rows import field_text
from ..common.survey_file import SurveyFile
from ..common.values import format_number, guard_text


def write_csv(survey: SurveyFile, decimal_comma: bool, progress: Progress) -> bytes:
    points = survey.network.points
    if not len(points):
        raise InputError(tr("There are no points to write. Write lines to a .geo file."))
    columns: dict[str, Sequence[Any]] = {
        name: getattr(points, name).tolist() for name in ("id", "north", "east", "h")
    }
    for name in ("role", "h_role"):
        if any(getattr(points, name)):
            columns[name] = getattr(points, name).tolist()
    for name in ("u_n", "u_e", "u_h"):
        if not all(map(math.isnan, getattr(points, name))):
            columns[name] = [float(f"{u / MM:.15g}") for u in getattr(points, name)]
    for name, values in survey.point_fields.items():
        columns[f"{name}_file" if name in columns else name] = values

    def cell(value: Any, decimals: int) -> str:
        if isinstance(value, float):
            text = format_number(value, decimals) if math.isfinite(value) else ""
            return text.replace(".", ",") if decimal_comma else text
        text = guard_text(field_text(value))
        # Both separators are quoted, since the spreadsheet chooses one by the user's locale.
        return '"' + text.replace('"', '""') + '"' if re.search(r'[,;"\s#/]', text) else text

    rows = [[cell(name, 0) for name in columns]]
    for row in progress.checking(zip(*columns.values())):
        rows.append([cell(value, 3 if n < 4 else 0) for n, value in enumerate(row)])
    separator = ";" if decimal_comma else ","
    # Without the byte-order mark, Excel reads UTF-8 as the Windows code page.
    return "".join(separator.join(row) + "\r\n" for row in rows).encode("utf-8-sig")
