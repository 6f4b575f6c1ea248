"""An input layer as columns under their canonical names. Every algorithm reads through this."""

from __future__ import annotations

import math
import unicodedata
from collections.abc import Collection, Iterable, Sequence
from itertools import compress
from typing import Any, Callable

import numpy as np
from qgis.core import QgsFeature, QgsFeatureRequest, QgsGeometry, QgsProcessingFeatureSource

from ...engine import InputError
from ...engine.errors import counted, listed
from ...engine.formats.common.heading_units import stated_angle_unit, stated_unit, unit_factor
from ...engine.formats.common.names import find_column
from ...engine.formats.common.values import doubtful_number, parse_flag, parse_number, unguard_text
from ...engine.messages import joined, tr
from ...engine.words import word
from ..framework.run import Run
from ..host.compat import is_null
from .features import BATCH, checked_batches
from .field_parameters import ANGLE_UNITS, field_parameter_name
from .point_ids import matcher_of

_ID_FIELDS = {
    "points": ("id", "from_id", "to_id", "back_id"),
    "observations": ("obs_id", "obs_a", "obs_b"),
}


class InputTable:
    """The rows of the layer in `parameter`, without those that are empty in all of `fields`."""

    def __init__(
        self, run: Run, parameter: str, fields: Sequence[str], with_geometry: bool = False
    ) -> None:
        source = run.source(parameter)
        self.progress = run.progress
        self.title = run.title(parameter)
        self.layer_name: str = source.sourceName()
        self.crs = source.sourceCrs()
        self.wkb_type = source.wkbType()
        self._headings: list[str] = source.fields().names()
        self._positions = self._match(run, parameter, fields)
        self.row_numbers: list[int] = []
        self.geometries: list[QgsGeometry] = []
        self._feature_ids: list[int] = []
        self._columns: list[list[Any]] = [[] for _ in self._headings]
        self._read(run, source, with_geometry)
        self._factors = self._unit_factors(run)
        self._renamed = self._match_ids(run)

    def __len__(self) -> int:
        return len(self.row_numbers)

    def has(self, field: str) -> bool:
        return field in self._positions

    def heading(self, field: str) -> str:
        """The layer's own name for a canonical field."""
        return self._headings[self._positions[field]]

    def other_fields(self) -> dict[str, list[Any]]:
        """The values of the fields that stand for none of the canonical ones."""
        return {
            heading: self._columns[position]
            for position, heading in enumerate(self._headings)
            if position not in self._positions.values()
        }

    def require(self, *fields: str) -> None:
        for field in fields:
            if not self.has(field):
                among = listed(self._headings, 30) or tr("its fields")
                raise InputError(
                    tr(
                        "{title}: no field for '{field}' was found among {among}. Rename the "
                        "field, or pick it under the advanced parameters.",
                        title=self.title,
                        field=field,
                        among=among,
                    )
                )

    def error(self, row: int, field: str | None, problem: str) -> InputError:
        """An error that names the table, the row and the field."""
        place = tr("{title}, row {row}", title=self.title, row=self.row_numbers[row])
        if self._feature_ids[row] != self.row_numbers[row]:
            place = tr(
                "{place} (feature id {feature})", place=place, feature=self._feature_ids[row]
            )
        if self.has("id") and (name := _text(self.values("id")[row])):
            place = tr("{place}, point {name}", place=place, name=name)
        if field is not None and self.has(field):
            place = tr("{place}, field '{heading}'", place=place, heading=self.heading(field))
        return InputError(tr("{place}: {problem}.", place=place, problem=problem))

    def values(self, field: str) -> list[Any]:
        """The raw values, with None where they are empty or the field is missing."""
        if not self.has(field):
            return [None] * len(self)
        return self._columns[self._positions[field]]

    def texts(self, field: str, required: bool = False) -> list[str]:
        """Trimmed text. A whole number has no decimals, so that 101.0 matches '101'.

        An id that an earlier layer of the run has as the same number gets that layer's spelling.
        """
        self.progress.check()
        values = self.values(field)
        if set(map(type, values)) <= {str, type(None)}:
            cleaned = {value: _text(value) for value in set(values)}
            texts = [cleaned[value] for value in values]
        else:
            texts = [_text(value) for value in values]
        if renamed := self._renamed.get(field):
            texts = [renamed.get(text, text) for text in texts]
        if required and not all(texts):
            self.require(field)
            raise self.error(texts.index(""), field, tr("the value is missing"))
        return texts

    def unique_ids(self) -> list[str]:
        ids = self.texts("id", required=True)
        first: dict[str, int] = {}
        for row, name in enumerate(ids):
            if first.setdefault(name, row) != row:
                earlier = self.row_numbers[first[name]]
                raise self.error(
                    row, "id", tr("duplicate id, already used in row {earlier}", earlier=earlier)
                )
        return ids

    def numbers(self, field: str) -> np.ndarray:
        """Floats in the field's own unit, whatever its heading states; NaN where it is empty."""
        if not self.has(field):
            return np.full(len(self), math.nan)
        values, factor = self.values(field), self._factors[field]
        if set(map(type, values)) <= {float, type(None)}:
            numbers = np.array(values, dtype=float)
            if not np.isinf(numbers).any():
                return numbers * factor
        texts = [value.strip() if isinstance(value, str) else "" for value in values]
        if any(texts) and (row := doubtful_number(texts, strict=False)) is not None:
            raise self.error(
                row, field, tr("'{text}' can have decimals or thousands", text=texts[row])
            )
        return np.array([self.parsed(row, field) for row in range(len(self))], dtype=float)

    def parsed(self, row: int, field: str, parse: Callable[[str], float] = parse_number) -> float:
        value = self.values(field)[row]
        if value is None:
            return math.nan
        try:
            return parse(str(value)) * self._factors[field]
        except ValueError as error:
            raise self.error(
                row, field, tr("'{value}' is {error}", value=value, error=str(error))
            ) from error

    def flags(self, field: str, default: bool) -> np.ndarray:
        texts, meaning = self.texts(field), {"": default}
        for row, text in enumerate(texts):
            if text not in meaning:
                meaning[text] = bool(self.parsed(row, field, parse_flag))
        return np.array([meaning[text] for text in texts], dtype=bool)

    def _unit_factors(self, run: Run) -> dict[str, float]:
        factors = {field: unit_factor(field, self.heading(field)) for field in self._positions}
        for field, factor in factors.items():
            heading = self.heading(field)
            if factor != 1:
                run.info(
                    tr(
                        "{title}: '{heading}' is converted from {unit}.",
                        title=self.title,
                        heading=heading,
                        unit=stated_unit(heading),
                    )
                )
            stated = stated_angle_unit(heading) if field in ("value", "u") else ""
            if stated and run.algorithm.parameterDefinition("ANGLE_UNIT") is not None:
                chosen = ANGLE_UNITS[run.choice("ANGLE_UNIT")]
                if stated != chosen and (field == "value" or "gon" in (stated, chosen)):
                    raise InputError(
                        tr(
                            "{title}: the field '{heading}' is in {stated}, but the unit of "
                            "angles is set to {chosen}. Change it under the advanced parameters.",
                            title=self.title,
                            heading=heading,
                            stated=word(stated),
                            chosen=word(chosen),
                        )
                    )
        return factors

    def _match_ids(self, run: Run) -> dict[str, dict[str, str]]:
        renamed = {}
        for what, fields in _ID_FIELDS.items():
            if what == "observations" and not run.given("COVARIANCES"):
                continue
            values = (value for field in filter(self.has, fields) for value in self.values(field))
            ids = [
                (_text(value), isinstance(value, (int, float)))
                for value in dict.fromkeys(
                    value for value in values if isinstance(value, (str, int, float))
                )
            ]
            renamed.update(dict.fromkeys(fields, matcher_of(run, what).match(run, self.title, ids)))
        return renamed

    def _match(self, run: Run, parameter: str, fields: Sequence[str]) -> dict[str, int]:
        positions: dict[str, int] = {}
        for field in fields:
            name = field_parameter_name(parameter, field)
            if run.given(name):
                if run.text(name) not in self._headings:
                    raise InputError(
                        tr("{title} has no field '{text}'.", title=self.title, text=run.text(name))
                    )
                positions[field] = self._headings.index(run.text(name))
        for field in fields:
            free = ["" if i in positions.values() else h for i, h in enumerate(self._headings)]
            if field not in positions and (position := find_column(field, free)) is not None:
                positions[field] = position
        renamed = [
            tr("'{heading}' as {field}", heading=self._headings[position], field=field)
            for field, position in positions.items()
            if self._headings[position].lower() != field
        ]
        if renamed:
            run.info(tr("{title}: reading {names}.", title=self.title, names=joined(", ", renamed)))
        return positions

    def _read(self, run: Run, source: QgsProcessingFeatureSource, with_geometry: bool) -> None:
        request = QgsFeatureRequest()
        if not with_geometry:
            request.setFlags(QgsFeatureRequest.Flag.NoGeometry)
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        features = source.getFeatures(request, unchecked)
        filled_columns = None
        for batch in checked_batches(features, self.layer_name):
            run.progress.check()
            if filled_columns is None:
                filled_columns = _filled_columns(source, batch, len(self._columns))
            if len(filled_columns) == len(self._columns):
                by_column: Iterable[Sequence[Any]] = zip(*(one.attributes() for one in batch))
            else:
                by_column = ([one[position] for one in batch] for position in filled_columns)
            for position, values in zip(filled_columns, by_column):
                self._columns[position] += _with_none_for_empty(values)
            self._feature_ids += [feature.id() for feature in batch]
            if with_geometry:
                self.geometries += [feature.geometry() for feature in batch]

        for column in self._columns:
            column += [None] * (len(self._feature_ids) - len(column))
        filled = np.zeros(len(self._feature_ids), dtype=bool)
        if with_geometry:
            filled[:] = [not geometry.isNull() for geometry in self.geometries]
        used = list(self._positions.values())
        for position in used:
            if not filled.all():
                filled |= np.array(
                    [value is not None for value in self._columns[position]], dtype=bool
                )
        self.row_numbers = (np.flatnonzero(filled) + 1).tolist()
        empty = (np.flatnonzero(~filled) + 1).tolist()
        if empty:
            for column in (*self._columns, self._feature_ids, self.geometries):
                column[:] = compress(column, filled)
        if empty and used:
            run.info(
                tr(
                    "{title}: skipped {empty_rows} ({names}).",
                    title=self.title,
                    empty_rows=counted(len(empty), "empty row"),
                    names=listed(empty),
                )
            )


def _filled_columns(
    source: QgsProcessingFeatureSource, first: list[QgsFeature], count: int
) -> list[int]:
    """Those with any value. PyQGIS takes four times as long to hand over a NULL as a value."""
    if len(first) < BATCH:
        return list(range(count))
    return [
        position
        for position in range(count)
        if not all(is_null(feature[position]) for feature in first)
        or not _only_null(source.uniqueValues(position, 2))
    ]


def _only_null(values: Collection[Any]) -> bool:
    # No value at all is a provider that could not answer.
    return len(values) > 0 and all(map(is_null, values))


def _with_none_for_empty(values: Sequence[Any]) -> Sequence[Any]:
    kinds = set(map(type, values))
    if kinds - {str, float, int}:
        values = [None if is_null(value) else value for value in values]
    if str in kinds:
        values = [None if type(value) is str and not value.strip() else value for value in values]
    if float in kinds:
        values = [value if value == value else None for value in values]
    return values


def _text(value: Any) -> str:
    if value is None:
        return ""
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    text = unguard_text(str(value).strip())
    # A space or an å can be stored in two ways that look the same.
    return text if text.isascii() else unicodedata.normalize("NFC", text.replace("\xa0", " "))
