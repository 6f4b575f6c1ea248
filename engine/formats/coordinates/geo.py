"""Reads and writes SBG Geo files (SBG Object Text): points, lines and their attributes."""

from __future__ import annotations

import csv
import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from ...errors import InputError
from ...messages import tr
from ...progress import Progress
from ...words import word
from ..common.collector import Collector, further_field
from ..common.crs_names import crs_name, note_crs
from ..common.point_rows import PointRow, one_line, placed_points
from ..common.survey_file import Line, SurveyFile
from ..common.values import format_number

MAX_DEPTH = 100
_START = re.compile(r'^\s{0,99}FileHeader\s+"', re.IGNORECASE | re.MULTILINE)
_ARGUMENT = r'\s{{0,99}}(?:{quoted}\s{{0,99}}|([^,"\s][^,]*)?)(,|$)'
_DOUBLED_QUOTES = re.compile(_ARGUMENT.format(quoted=r'"((?:[^"]|"")*)"'))
# A text ends at the first quote that is followed by nothing, or by what can be another argument.
_BARE_QUOTES = re.compile(
    _ARGUMENT.format(quoted=r'"(.*?)"(?=\s{0,99}(?:$|,[-+.\d\s]{0,99}(?:,|$)|,\s{0,99}"))')
)
_HEIGHT = tr("the height")
_TEXT_FIELDS = ("code", "special_code", "remark")


@dataclass
class _Statement:
    keyword: str
    arguments: list[str]
    line: int
    block: list[_Statement] = field(default_factory=list)
    used: bool = False

    def each(self, keyword: str) -> Iterator[_Statement]:
        for statement in self.block:
            if statement.keyword == keyword:
                statement.used = True
                yield statement

    def listed(self, keyword: str) -> Iterator[_Statement]:
        """Such as each Point of the PointList in this block."""
        for container in self.each(f"{keyword}list"):
            yield from container.each(keyword)

    def argument(self, position: int) -> str:
        return self.arguments[position].strip() if position < len(self.arguments) else ""


def is_geo(head: str) -> bool:
    return _START.search(head) is not None


def read_geo(text: str, out: Collector) -> None:
    out.facts.update(
        {tr("Format"): "SBG Geo", tr("Units"): "m", tr("Axes"): tr("north, east, height")}
    )
    root = _parse(text, out)
    for header in root.each("fileheader"):
        if header.argument(1).lower() not in ("", "coordinate document"):
            out.warnings.append(
                tr(
                    "The file is a '{header}', not a coordinate document.",
                    header=header.argument(1),
                )
            )
        for info in header.each("fileinfo"):
            if info.argument(0).lower() == "coordinate system":
                note_crs(out, info.argument(1))
    out.points += [_point(statement, out) for statement in root.listed("point")]
    out.lines += [_line(statement, out) for statement in root.listed("line")]
    out.facts.update(
        {tr("Attribute '{key}'", key=key): value for key, value in _attributes(root).items()}
    )
    _note_unused(root, out)


def _parse(text: str, out: Collector) -> _Statement:
    path = [_Statement("", [], 0)]
    for number, line in out.numbered(text):
        keyword, *rest = line.split(None, 1)
        keyword, block = keyword.lower(), path[-1].block
        if keyword == "begin":
            if not block or len(path) > MAX_DEPTH:
                raise out.error(
                    number,
                    tr(
                        "'begin' follows no statement, or is nested more than {limit} deep",
                        limit=MAX_DEPTH,
                    ),
                )
            path.append(block[-1])
        elif keyword == "end":
            if len(path) == 1:
                raise out.error(number, tr("'end' has no 'begin'"))
            path.pop()
        else:
            arguments = _arguments("".join(rest).strip())
            if arguments is None and keyword == "point":
                raise out.error(number, tr("a quote is not closed"))
            block.append(_Statement(keyword, arguments or next(csv.reader(rest), []), number))
    if len(path) > 1:
        raise out.error(path[-1].line, tr("this block has no 'end', so the file is cut short"))
    return path[0]


def _arguments(text: str) -> list[str] | None:
    """Geo does not double a quote inside a text, as in 2" pipe. None if a text is not closed."""
    for pattern in (_DOUBLED_QUOTES, _BARE_QUOTES):
        arguments, position = [], 0
        while match := pattern.match(text, position):
            quoted, plain, comma = match.groups()
            is_doubled = quoted and pattern is _DOUBLED_QUOTES
            arguments.append(quoted.replace('""', '"') if is_doubled else quoted or plain or "")
            if not comma:
                return arguments
            position = match.end()
    return None


def _point(statement: _Statement, out: Collector) -> dict[str, Any]:
    line, argument = statement.line, statement.argument
    # Decimal commas split each coordinate in two, and push numbers into the places of the codes.
    if any(map(str.strip, statement.arguments[7:])) or (
        len(statement.arguments) > 8 and all(argument(n).lstrip("-").isdigit() for n in range(1, 5))
    ):
        raise out.error(line, tr("the point has too many values; are there decimal commas?"))
    return {
        "id": argument(0),
        "north": out.number(line, word("north"), argument(1)),
        "east": out.number(line, word("east"), argument(2)),
        "h": out.number(line, _HEIGHT, argument(3), required=False),
        **{further_field(key): value for key, value in _attributes(statement).items()},
        **{name: argument(n) for n, name in enumerate(_TEXT_FIELDS, start=4) if argument(n)},
    }


def _line(statement: _Statement, out: Collector) -> Line:
    points = [_point(vertex, out) for vertex in statement.listed("point")]
    if len(points) < 2:
        out.note(tr("These lines have too few points to be drawn: {items}."), statement.argument(0))
    if any(len(point) > 4 for point in points):
        out.note(
            tr(
                "The codes and attributes of the vertices of these lines are not imported: {items}."
            ),
            statement.argument(0),
        )
    return Line(
        statement.argument(0),
        tuple((point["north"], point["east"], point["h"]) for point in points),
        statement.argument(1).lower() not in ("", "0", "false"),
        statement.argument(2),
        tuple(point["id"] for point in points),
        _attributes(statement),
    )


def _attributes(owner: _Statement) -> dict[str, str]:
    found: dict[str, str] = {}
    for statement in owner.listed("attribute"):
        key, value = statement.argument(0) or "attribute", statement.argument(1)
        found[key] = f"{found[key]}; {value}" if key in found else value
    return found


def _note_unused(parent: _Statement, out: Collector) -> None:
    for statement in parent.block:
        if statement.used:
            _note_unused(statement, out)
        elif statement.keyword == "point":
            raise out.error(
                statement.line, tr("the point is outside the begin and end of a PointList")
            )
        else:
            out.note(
                tr(
                    "These statements are not known, and were passed over with their blocks: "
                    "{items}."
                ),
                tr("line {line} ({keyword})", line=statement.line, keyword=statement.keyword[:20]),
            )


def write_geo(survey: SurveyFile, warnings: list[str], progress: Progress) -> bytes:
    info = ['FileInfo "Application","Stomnat"']
    if system := crs_name(survey.crs):
        info.append(f'FileInfo "Coordinate System","{system.replace("SWEREF", "Sweref")}"')
    rows = placed_points(survey, warnings, progress)
    points = [text for row in progress.checking(rows) for text in _point_lines(row)]
    lines = [
        *_block('FileHeader "SBG Object Text v2.01","Coordinate Document","UTF-8"', info),
        *_block("PointList ", points),
        *_block(
            "LineList ",
            [text for line in progress.checking(survey.lines) for text in _line_lines(line)],
        ),
        "AttributeList ",
    ]
    return "\r\n".join([*lines, ""]).encode()


def _block(statement: str, content: list[str]) -> list[str]:
    inner = ["begin", *(f"\t{line}" for line in content), "end"] if content else []
    return [statement, *inner]


def _quoted(text: str, owner: str) -> str:
    return '"' + one_line(text, owner).replace('"', '""') + '"' if text else ""


def _attribute_lines(attributes: Mapping[str, str], owner: str) -> list[str]:
    lines = [f"Attribute {_quoted(k, owner)},{_quoted(v, owner)}" for k, v in attributes.items()]
    return _block("AttributeList ", lines) if lines else []


def _point_lines(row: PointRow) -> list[str]:
    numbers = ("" if math.isnan(v) else format_number(v) for v in (row.north, row.east, row.h))
    texts = (_quoted(row.fields.get(name, ""), row.id) for name in _TEXT_FIELDS)
    others = {key: value for key, value in row.fields.items() if key not in _TEXT_FIELDS}
    statement = "Point " + ",".join([_quoted(row.id, row.id), *numbers, *texts])
    return _block(statement, _attribute_lines(others, row.id))


def _line_lines(line: Line) -> list[str]:
    names = line.vertex_ids or [f"{number:02}" for number in range(1, len(line.vertices) + 1)]
    if len(names) != len(line.vertices):
        raise InputError(
            tr("Line {id} needs an id for each vertex, or none.", id=line.id), [line.id]
        )
    if not all(math.isfinite(north + east) for north, east, _ in line.vertices):
        raise InputError(tr("Line {id} has a vertex without a position.", id=line.id), [line.id])
    rows = (PointRow(name, *vertex, {}) for name, vertex in zip(names, line.vertices))
    content = _block("PointList ", [text for row in rows for text in _point_lines(row)])
    arguments = (_quoted(line.id, line.id), "1" * line.closed, _quoted(line.code, line.id))
    attributes = _attribute_lines(line.attributes, line.id)
    return _block(f"Line {','.join(arguments)}", content + attributes)
