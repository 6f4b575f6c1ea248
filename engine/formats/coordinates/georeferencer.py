"""Reads the control points that QGIS's georeferencer saves in a .points file."""

from __future__ import annotations

import re

from ...messages import tr
from ..common.collector import Collector
from ..common.values import parse_flag
from ..tables.delimited import split_rows

_HEADER = re.compile(
    r'^[ "]*mapX[ "]*([,;\t| ])[ "]*mapY\W+(pixel|source)X', re.IGNORECASE | re.MULTILINE
)
_NAMES = ("mapX", "mapY", "sourceX", "sourceY")


def is_georeferencer(head: str) -> bool:
    return _HEADER.search(head) is not None


def read_georeferencer(text: str, out: Collector) -> None:
    out.facts[tr("Format")] = tr("QGIS georeferencer points")
    out.facts[tr("Units")] = tr("those of the map's CRS, and of the source image or layer")
    out.facts[tr("Axes")] = tr("x is east, y is north")
    lines = list(out.numbered(text))
    for start, (number, line) in enumerate(lines):  # noqa: B007
        if header := _HEADER.match(line):
            break
        if line.startswith("#CRS:"):
            out.crs = line[len("#CRS:") :].strip()
        else:
            out.note(
                tr("These lines are titles or comments, and were passed over: {items}."), number
            )
    else:
        raise out.error(1, tr("the headings are not on one line"))
    headings, *rows = split_rows(lines[start:], header[1], out)
    for row in rows:
        if len(row.cells) != len(headings.cells) or len(row.cells) < len(_NAMES):
            raise out.error(
                row.line,
                tr(
                    "it has {count} values, but {headings} headings",
                    count=len(row.cells),
                    headings=len(headings.cells),
                ),
            )
        east, north, source_east, source_north = (
            out.number(row.line, name, cell) for name, cell in zip(_NAMES, row.cells)
        )
        try:
            enabled = parse_flag(row.cells[4]) if len(row.cells) > 4 else True
        except ValueError as error:
            raise out.error(
                row.line, tr("'{text}' in enable is {error}", text=row.cells[4], error=str(error))
            ) from error
        name = str(len(out.points) + 1)
        if not enabled:
            out.note(
                tr(
                    "These points are switched off in the georeferencer. Their target_north and "
                    "target_east are empty, so that a fit leaves them out: {items}."
                ),
                name,
            )
        out.points.append(
            {
                "id": name,
                "north": north,
                "east": east,
                "source_north": source_north,
                "source_east": source_east,
                "target_north": north if enabled else None,
                "target_east": east if enabled else None,
                "enabled": int(enabled),
            }
        )
