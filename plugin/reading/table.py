"""An input layer as columns under their canonical names. Every algorithm reads through this."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from typing import Any, Callable

from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ...engine import InputError
from ...engine.errors import counted, listed
from ...engine.formats.common.collector import Collector
from ...engine.formats.common.heading_systems import without_system
from ...engine.formats.common.heading_units import stated_unit
from ...engine.formats.common.names import find_column, match_fields
from ...engine.formats.tables.cells import Cells, Numeral, cell_text
from ...engine.formats.tables.fields import FieldTable
from ...engine.formats.tables.header import Expected
from ...engine.formats.tables.unused import unused_columns
from ...engine.messages import joined, tr
from ..framework.run import Run
from .field_parameters import field_parameter_name
from .layer_cells import LayerCells, layer_cells
from .point_ids import matcher_of

_ID_FIELDS = {
    "points": ("id", "from_id", "to_id", "back_id"),
    "observations": ("obs_id", "obs_a", "obs_b"),
}
# Where an adjustment's points have the coordinates that it only passed on.
PASSED_ON = {"north": "given_n", "east": "given_e", "h": "given_h"}
# From the cells and the fields that are picked by hand to the position of each field.
Matching = Callable[[Cells, Mapping[str, int]], Mapping[str, int]]


class InputTable(FieldTable):
    """The rows of the layer in `parameter`, without those that are empty in all its fields.

    `fields` may be picked by hand, and are found by their names unless `matching` is given.
    """

    def __init__(
        self,
        run: Run,
        parameter: str,
        fields: Sequence[str],
        with_geometry: bool = False,
        matching: Matching | None = None,
    ) -> None:
        source = run.source(parameter)
        self._run = run
        self.title = run.title(parameter)
        self.layer_name, self.crs, self.wkb_type = source.name, source.crs, source.wkb_type
        names = {field: field_parameter_name(parameter, field) for field in fields}
        picks = {field: run.text(name) for field, name in names.items() if run.given(name)}
        out = Collector(self.title, run.progress)
        found = layer_cells(source, Expected(fields=fields, picked=bool(picks)), out, with_geometry)
        if found.drawn_from and source.wkb_type == QgsWkbTypes.Type.NoGeometry:
            # QGIS gives a layer neither points nor a CRS if it can read none of its coordinates.
            kinds = QgsWkbTypes.Type
            self.wkb_type = kinds.PointZ if found.drawn_from[2:] else kinds.Point
            self.crs = QgsCoordinateReferenceSystem(found.crs)
        picked = {field: self._place_of(found, name) for field, name in picks.items()}
        hidden = self._columns_of_other_systems(found)
        headings = [
            "" if at in hidden else heading for at, heading in enumerate(found.cells.headings)
        ]
        open_cells = Cells(headings, found.cells.columns, found.cells.lines)
        positions = (
            matching(open_cells, picked) if matching else match_fields(headings, fields, picked)
        )
        positions = {**positions} | {
            name: headings.index(name)
            for field, name in PASSED_ON.items()
            if name in headings and field in positions and headings[positions[field]] == field
        }
        drawn = [not geometry.isNull() for geometry in found.geometries]
        super().__init__(found.cells, positions, out, picked, drawn)
        self._layer = found.take(self.rows) if len(self) < len(found.row_numbers) else found
        self.row_numbers, self.geometries = self._layer.row_numbers, self._layer.geometries
        self.is_as_layer_shows = not found.file and found.cells.headings == source.fields.names()
        self._log_reading(found.row_numbers)
        self.check()
        self._match_ids()

    def require(self, *fields: str) -> None:
        for field in fields:
            if not self.has(field):
                raise InputError(
                    tr(
                        "{title}: no field for '{field}' was found among {among}. Rename the "
                        "field, or pick it under the advanced parameters.",
                        title=self.title,
                        field=field,
                        among=listed(filter(None, self.cells.headings), 30) or tr("its fields"),
                    )
                )

    def error(self, row: int, field: str | None, problem: str) -> InputError:
        """An error that names the table, the row and the field."""
        number, layer = self.row_numbers[row], self._layer
        place = tr("{title}, row {row}", title=self.title, row=number)
        if layer.file:
            place = tr(
                "{place} ({unit_of_place} {line} in {file})",
                place=place,
                unit_of_place=self.out.unit_of_place,
                line=self.cells.lines[row],
                file=layer.file,
            )
        elif layer.feature_ids[row] != number:
            place = tr(
                "{place} (feature id {feature})", place=place, feature=layer.feature_ids[row]
            )
        if name := self.texts("id")[row]:
            place = tr("{place}, point {name}", place=place, name=name)
        if field is not None and self.has(field):
            place = tr("{place}, field '{heading}'", place=place, heading=self.heading(field))
        return InputError(tr("{place}: {problem}.", place=place, problem=problem))

    def value_error(self, row: int, field: str, problem: str) -> InputError:
        value = self.texts(field)[row][:40]
        return self.error(row, field, tr("'{value}' is {error}", value=value, error=problem))

    def required_ids(self, field: str) -> list[str]:
        ids = self.ids(field)
        if not all(ids):
            self.require(field)
            raise self.error(ids.index(""), field, tr("the value is missing"))
        return ids

    def unique_ids(self) -> list[str]:
        ids = self.required_ids("id")
        first: dict[str, int] = {}
        for row, name in enumerate(ids):
            if first.setdefault(name, row) != row:
                earlier = self.row_numbers[first[name]]
                raise self.error(
                    row, "id", tr("duplicate id, already used in row {earlier}", earlier=earlier)
                )
        return ids

    def other_fields(self) -> dict[str, list[Any]]:
        """The values, or None, of the columns that stand for none of the canonical fields."""
        fields: dict[str, list[Any]] = {}
        for at in self.other_columns():
            name, column = self.cells.name(at), self.cells.columns[at]
            values = [
                (str(v) if isinstance(v, str) else v) if cell_text(v) else None for v in column
            ]
            if self.cells.headings[at] or any(values):
                fields[f"{name}_{at + 1}" if name in fields else name] = values
        return fields

    def log_unused(self, but: Collection[int] = ()) -> list[int]:
        """Name the columns with values that are not read, and return them."""
        is_used = {*but, *self._layer.drawn_from}.__contains__
        name = self.cells.name
        unused = [at for at in unused_columns(self) if not is_used(at) and name(at) != "fid"]
        if unused:
            names = joined(", ", map(name, unused))
            self._run.info(tr("{title}: not used: {names}.", title=self.title, names=names))
        return unused

    def log_findings(self) -> None:
        """Pass on what the reading has found since the last call."""
        for name, value in self.out.facts.items():
            self._run.info(joined(": ", [self.title, name, value]))
        self.out.facts.clear()
        for warning in self.out.take_warnings():
            self._run.warn(joined(": ", [self.title, warning]))

    def _place_of(self, found: LayerCells, name: str) -> int:
        if (at := found.place_of(name)) is None:
            raise InputError(tr("{title} has no field '{text}'.", title=self.title, text=name))
        return at

    def _columns_of_other_systems(self, found: LayerCells) -> set[int]:
        """Fields such as N_RT90 must not go before a geometry, which is in the layer's system."""
        if all(geometry.isNull() for geometry in found.geometries):
            return set()
        axes = ["north", "east", "x", "y", *["h"] * QgsWkbTypes.hasZ(self.wkb_type)]
        return {
            at
            for at, heading in enumerate(found.cells.headings)
            if at not in found.drawn_from
            and without_system(heading) != heading
            and any(find_column(axis, [heading]) is not None for axis in axes)
        }

    def _log_reading(self, all_rows: Sequence[int]) -> None:
        info, title = self._run.info, self.title
        if self._layer.file:
            info(tr("{title}: read from {file}.", title=title, file=self._layer.file))
        headings = {field: self.heading(field) for field in self.positions}
        renamed = [
            tr("'{heading}' as {field}", heading=heading, field=field)
            for field, heading in headings.items()
            if heading.lower() != field
        ]
        if renamed:
            info(tr("{title}: reading {names}.", title=title, names=joined(", ", renamed)))
        for field, heading in headings.items():
            if self.factor(field) != 1:
                info(
                    tr(
                        "{title}: '{heading}' is converted from {unit}.",
                        title=title,
                        heading=heading,
                        unit=stated_unit(heading),
                    )
                )
        if headings and len(self) < len(all_rows):
            empty = sorted(set(all_rows) - set(self.row_numbers))
            info(
                tr(
                    "{title}: skipped {empty_rows} ({names}).",
                    title=title,
                    empty_rows=counted(len(empty), "empty row"),
                    names=listed(empty),
                )
            )
        self.log_findings()

    def _match_ids(self) -> None:
        """An id that an earlier layer has as the same number gets that layer's spelling."""
        for what, names in _ID_FIELDS.items():
            if what == "observations" and not self._run.given("COVARIANCES"):
                continue
            fields = list(filter(self.has, names))
            ids: dict[tuple[str, bool], None] = {}
            for field in fields:
                kinds = set(map(type, filter(None, self.values(field))))
                as_numbers = kinds <= {int, float, Numeral}
                ids.update({(text, as_numbers): None for text in dict.fromkeys(self.texts(field))})
            if renamed := matcher_of(self._run, what).match(self._run, self.title, ids):
                for field in fields:
                    self._texts[field] = [renamed.get(text, text) for text in self.texts(field)]
