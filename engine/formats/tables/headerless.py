"""Names the columns of a table that has no header, where its content leaves no doubt."""

from __future__ import annotations

import re

from ...messages import tr
from ..common.collector import Collector
from ..common.values import is_number, parse_number
from .cells import Row
from .layout import is_numeric, is_type

_INTEGER = re.compile(r"[+-]?\d+")
# An id such as 1.10 is told from a coordinate by being far smaller than both.
_LARGEST_DECIMAL_ID = 10_000


def guess_headings(rows: list[Row], spaced: bool, out: Collector) -> list[str]:
    width = max(max(n for n, cell in enumerate(row.cells, start=1) if cell) for row in rows)
    columns = [
        [r.cells[n] for r in rows if r.cells[n : n + 1] not in ([], [""])] for n in range(width)
    ]
    numeric = [2 * sum(map(is_numeric, column)) > len(column) for column in columns]
    whole = [all(map(_INTEGER.fullmatch, column)) for column in columns]
    typed = [bool(column) and all(map(is_type, column)) for column in columns]
    headings = []
    if width in (4, 5) and all(numeric[3:]) and (typed[0] or typed[2]):
        headings = ["type", "from_id", "to_id"] if typed[0] else ["from_id", "to_id", "type"]
        headings += ["value", "u"][: width - 3]
    elif width >= 3 and numeric[1] and numeric[2] and _holds_ids(columns):
        # Whole numbers before decimals are a second id, or a coordinate split at its comma.
        second_id = whole[1] and not whole[2]
        more_numbers = any(numeric[n] and (not whole[n] or whole[1]) for n in range(4, width))
        if not second_id and not more_numbers:
            headings = ["id", "x", "y", *["h"] * (width > 3 and numeric[3])]
            headings += ["code"] * (len(headings) < width)
            headings += [f"column_{n + 1}" for n in range(len(headings), width)]
    if not headings:
        raise out.error(
            rows[0].line,
            tr(
                "no header was recognised, and the values do not show what the columns are. Add a "
                "header such as 'id north east h', or name the columns under the advanced "
                "parameters"
            ),
        )
    if spaced and headings[0] == "id" and not whole[1]:
        fewest = min(len(row.cells) for row in rows)
        for row in rows:
            if len(row.cells) > max(fewest, 3) and _INTEGER.fullmatch(row.cells[1]):
                raise out.error(
                    row.line,
                    tr("'{text}' can be part of the id, or a coordinate", text=row.cells[1]),
                )
    out.warnings.append(
        tr("The table has no header. Its columns were read as {names}.", names=", ".join(headings))
    )
    return headings


def _holds_ids(columns: list[list[str]]) -> bool:
    first = columns[0]
    decimals = [cell for cell in first if is_number(cell) and not _INTEGER.fullmatch(cell)]
    if 2 * len(decimals) <= len(first):
        return bool(first)
    others = [abs(parse_number(c)) for column in columns[1:3] for c in column if is_number(c)]
    largest = max(abs(parse_number(cell)) for cell in decimals)
    return largest < _LARGEST_DECIMAL_ID < min(others, default=0)
