"""A layer as cells. Those of a text file or workbook come from the file, as they do on import."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from qgis.core import QgsGeometry, QgsPoint, QgsWkbTypes

from ...engine import InputError
from ...engine.formats.common.collector import Collector
from ...engine.formats.tables.cells import Cells
from ...engine.formats.tables.delimited import SPACES, WIDE_SPACES
from ...engine.formats.tables.fields import FieldTable
from ...engine.formats.tables.header import Expected
from ...engine.formats.tables.to_cells import under_true_header
from ...engine.messages import tr
from ..framework.sources import Origin, Source
from ..styles import sketch
from .stored_rows import StoredRows, stored_rows
from .table_file import TableFile

_UNREADABLE = "\ufffd"


@dataclass(frozen=True)
class LayerCells:
    """`row_numbers` count the layer's rows, and `places` has the column of each of its fields.

    With a `file`, the cells' lines are that file's. `drawn_from` are the columns of x, y and z,
    and `crs` is theirs.
    """

    cells: Cells
    row_numbers: Sequence[int]
    places: dict[str, int]
    feature_ids: Sequence[int] = ()
    geometries: list[QgsGeometry] = field(default_factory=list)
    file: str = ""
    drawn_from: Sequence[int] = ()
    crs: str = ""

    def place_of(self, name: str) -> int | None:
        """The column that a user means by this heading, or by this field of the layer."""
        headings = [self.cells.name(at) for at in range(len(self.cells.headings))]
        return headings.index(name) if name in headings else self.places.get(name)

    def take(self, rows: Sequence[int]) -> LayerCells:
        def taken(values: Sequence[Any]) -> list[Any]:
            return [values[row] for row in rows] if values else []

        return replace(
            self,
            cells=self.cells.take(rows),
            row_numbers=taken(self.row_numbers),
            feature_ids=taken(self.feature_ids),
            geometries=taken(self.geometries),
        )


def layer_cells(
    source: Source, expected: Expected, out: Collector, with_geometry: bool = False
) -> LayerCells:
    origin = source.origin
    for other in origin.joined:
        _refuse_lost_rows(other, out)
    file = TableFile.of(origin, out)
    is_spatial = source.wkb_type != QgsWkbTypes.Type.NoGeometry
    if not file or origin.edited or not file.has_usual_form or (is_spatial and not file.drawn_from):
        if file:
            file.lines_of_features()
        return _from_layer(source, expected, out, with_geometry, is_text=bool(file))
    out.unit_of_place = tr("row") if file.is_workbook else tr("line")
    cells = file.cells(expected)
    found = LayerCells(cells, file.row_numbers(cells), _places(origin, cells), file=file.name)
    if source.partial or origin.filtered or source.fields.names() != origin.names:
        rows = stored_rows(source, False, out.progress)
        found = _as_layer_shows(found, source, rows, file.lines_of_features())
    return _drawn(replace(found, crs=file.crs), file.drawn_from, out) if with_geometry else found


def _refuse_lost_rows(origin: Origin, out: Collector) -> None:
    if file := TableFile.of(origin, out):
        file.lines_of_features()
    for other in origin.joined:
        _refuse_lost_rows(other, out)


def _from_layer(
    source: Source, expected: Expected, out: Collector, with_geometry: bool, is_text: bool
) -> LayerCells:
    out.unit_of_place = tr("row")
    rows, names = stored_rows(source, with_geometry, out.progress), source.fields.names()
    texts = (value for column in (names, *rows.columns) for value in column if type(value) is str)
    if is_text and (garbled := next((text for text in texts if _UNREADABLE in text), "")):
        # Å1 and Ö1 would be one point.
        raise InputError(
            tr(
                "{title}: QGIS cannot read the letters in '{text}'. Set the layer's encoding, "
                "which is often windows-1252.",
                title=out.name,
                text=garbled[:40],
            )
        )
    numbers = range(1, len(rows.feature_ids) + 1)
    given = Cells(names, rows.columns, numbers, after_gap=_gaps(source, numbers, rows.feature_ids))
    places = {name: at for at, name in enumerate(names)}
    found = LayerCells(given, numbers, places, rows.feature_ids, _unsketched(rows, names, out))
    cells = under_true_header(given, out, expected)
    if cells is given:
        return found
    return replace(found.take([line - 1 for line in cells.lines]), cells=cells)


def _unsketched(rows: StoredRows, names: list[str], out: Collector) -> list[QgsGeometry]:
    """The geometries, without those that Stomnat has only sketched."""
    marks = dict(zip(map(str.lower, names), rows.columns)).get(sketch.FIELD, ())
    if not rows.geometries or sketch.SKETCH not in marks:
        return rows.geometries
    out.fact(
        tr("Rows that are only sketched, and have no position"), str(marks.count(sketch.SKETCH))
    )
    pairs = zip(marks, rows.geometries)
    return [QgsGeometry() if mark == sketch.SKETCH else geometry for mark, geometry in pairs]


def _gaps(source: Source, lines: Sequence[int], stored: Sequence[int]) -> frozenset[int]:
    """The lines before which rows are left out. `stored` counts the rows from 1."""
    if not (source.partial or source.origin.filtered):
        return frozenset()
    pairs = zip(lines, [0, *stored], stored)
    return frozenset(line for line, before, own in pairs if own != before + 1)


def _places(origin: Origin, cells: Cells) -> dict[str, int]:
    """A field such as Field3 is the third column, if QGIS has split the lines as the engine has."""
    width = max((n for n, heading in enumerate(cells.headings, start=1) if heading), default=0)
    count = len(origin.names)
    if count < width or (cells.separator in (SPACES, WIDE_SPACES) and count != len(cells.headings)):
        return {}
    return {name: at for at, name in enumerate(origin.names[: len(cells.headings)])}


def _as_layer_shows(
    whole: LayerCells, source: Source, rows: StoredRows, lines: dict[int, int]
) -> LayerCells:
    """The file's rows that are features of the source, with its joined and virtual fields."""
    feature_at = {lines.get(fid): n for n, fid in enumerate(rows.feature_ids)}
    kept = [row for row, line in enumerate(whole.cells.lines) if line in feature_at]
    found = whole.take(kept)
    cells, features = found.cells, [feature_at[line] for line in found.cells.lines]
    added = {
        name: [column[n] for n in features]
        for name, column in zip(source.fields.names(), rows.columns)
        if name not in source.origin.names
    }
    cells = replace(
        cells,
        headings=[*cells.headings, *added],
        columns=[*cells.columns, *added.values()],
        after_gap=_gaps(source, cells.lines, [row + 1 for row in kept]),
    )
    is_part = source.partial or source.origin.filtered
    numbers = [n + 1 for n in features] if is_part else found.row_numbers
    return replace(found, cells=cells, row_numbers=numbers)


def _drawn(found: LayerCells, names: list[str], out: Collector) -> LayerCells:
    """With points from the columns that the layer draws, also in rows that QGIS has dropped."""
    if not names:
        return replace(found, geometries=[QgsGeometry()] * len(found.row_numbers))
    places = {}
    for axis, name in zip("xyz", names):
        if (at := found.place_of(name)) is None:
            raise InputError(tr("{title} has no field '{text}'.", title=out.name, text=name))
        places[axis] = at
    table = FieldTable(found.cells, places, out, drawn=[True] * len(found.row_numbers))
    geometries = []
    for row, (x, y, z) in enumerate(zip(*(table.numbers(axis).tolist() for axis in "xyz"))):
        if math.isnan(x) != math.isnan(y):
            raise table.error(row, None, tr("only one of the two coordinates is given"))
        geometries.append(QgsGeometry() if math.isnan(x) else QgsGeometry(QgsPoint(x, y, z)))
    return replace(found, geometries=geometries, drawn_from=list(places.values()))
