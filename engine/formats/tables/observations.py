"""A table of observations: long, with a row each, or wide, with a row per sighting."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...errors import InputError
from ...messages import tr
from ...network import Observations
from ...network.model.kinds import ANGULAR_TYPES, DISTANCE, KINDS, types_measuring
from ...units import GON, KM
from ..common.names import plain
from .cells import Cells, cell_text
from .fields import FieldTable
from .layout import LONG, READINGS, TYPES, WIDE, Layout, is_type, layout_as
from .readings import Readings, read_column
from .setups import carried_down, stations_of, wide_setups
from .unused import warn_of_unused
from .wide import kinds_of_columns, line_lengths

_OF_ONE_POINT = [kind.name for kind in KINDS if kind.points == 1]
_ONLY_MEASURED = set(READINGS) - {"length", "distance", "azimuth"}
_SLOPING = [kind.name for kind in KINDS if kind.quantity.sighted and kind.height]
# The engine's columns whose field has another name.
_FIELD_OF_COLUMN = {"length": "length_km"}


@dataclass(frozen=True, eq=False)
class ObservationRows:
    """The observations, with the `rows` of the table and the `fields` that their values are from.

    `u_units` is the size of the unit of each one's uncertainty, which its covariances share.
    """

    observations: Observations
    table: FieldTable
    rows: np.ndarray
    fields: Sequence[str]
    u_units: np.ndarray
    angle_units: list[str]

    def __len__(self) -> int:
        return len(self.rows)

    def error(self, row: int, column: str, problem: str) -> InputError:
        """An error in an observation's column, named by the table's row and field."""
        field = self.fields[row]
        names = {**_FIELD_OF_COLUMN, "value": field, "u": _u_field(self.table, field)}
        return self.table.error(self.rows[row], names.get(column, column), problem)

    def warn_of_unused(self, columns: list[int]) -> None:
        sloping = any(kind in _SLOPING for kind in set(self.observations.type))
        heights = ["hi", "ht"] * sloping
        any_numbers = is_wide(self.table) or not all(map(self.table.has, heights))
        needed = [*heights, "enabled", *["u"] * bool(np.isnan(self.observations.u).all())]
        warn_of_unused(self.table, columns, needed, any_numbers)


def observation_layout(
    cells: Cells, picked: Mapping[str, int] | None = None, planned: bool = False
) -> Layout:
    """Long, unless the table has columns of readings and none of types.

    A `planned` table of sights may tell their lengths and azimuths, which are no readings.
    """
    long, wide = (layout_as(kind, cells.headings, picked) for kind in (LONG, WIDE))
    if not wide.is_complete or {"type", "value"} & set(picked or ()):
        return long
    read = (cells.columns[at] for f, at in wide.columns.items() if f in _ONLY_MEASURED)
    if planned and not any(cell_text(cell) for column in read for cell in column):
        return long
    if "type" not in long.columns:
        # Beside a value, a length is that of a levelling line.
        is_measured = "value" not in long.columns or _ONLY_MEASURED & set(wide.columns)
        return wide if is_measured else long
    # A wide table can have a column 'type' for the type of point.
    types = map(cell_text, set(cells.columns[long.columns["type"]]))
    return long if "value" in long.columns or any(map(is_type, types)) else wide


def is_wide(table: FieldTable) -> bool:
    return any(map(table.has, READINGS))


def read_long(
    table: FieldTable, angle_unit: str, planned: bool = False, numbers: Sequence[int] = ()
) -> ObservationRows:
    """A `planned` row needs no type and no points, since it can be drawn.

    A row with no `obs_id` gets its number among `numbers`, if they are given.
    """
    names = table.texts("type")
    known = {name: TYPES.get(plain(name), "") for name in dict.fromkeys(names)}
    for name in (name for name, kind in known.items() if not kind and (name or not planned)):
        problem = tr(
            "'{text}' is an unknown type of observation; use one such as direction, zenith, "
            "distance, slope_distance or height_difference",
            text=name[:40],
        )
        raise table.error(names.index(name), "type", problem if name else tr("the type is missing"))
    types = np.array(list(map(known.__getitem__, names)), dtype=object)
    columns = _sight_columns(table)
    if not planned:
        _fill_stations(table, columns, _is_among(types, _OF_ONE_POINT))
    readings = read_column(table, "value", "u", _is_among(types, ANGULAR_TYPES), angle_unit)
    if table.has("value") and not planned:
        table.note(tr("The observations in {places} have no value."), np.isnan(readings.value))
    ids = table.ids("obs_id")
    if numbers and not all(ids):
        ids = [name or str(number) for name, number in zip(ids, numbers)]
    columns.update(type=types, obs_id=ids, set_id=table.texts("set_id"))
    return _gathered(table, columns, readings, np.arange(len(table)), ["value"] * len(table))


def read_wide(table: FieldTable, angle_unit: str, sets_before: int = 0) -> ObservationRows:
    """The sets that the table does not name are numbered on from `sets_before`."""
    kinds, columns = kinds_of_columns(table), _sight_columns(table)
    columns.update(wide_setups(table, columns["hi"], sets_before))
    if table.has("length") and "length" not in kinds:
        columns["length"] = line_lengths(table)
    if table.has("u") and len(kinds) > 1:
        table.out.warnings.append(
            tr(
                "The column '{heading}' was not read, since a row has several readings. Head it "
                "u_direction, u_zenith, u_slope_distance or the like.",
                heading=table.heading("u"),
            )
        )
    each = []
    for field, kind in kinds.items():
        angular = np.full(len(table), kind in ANGULAR_TYPES)
        u_field = "u" if len(kinds) == 1 and table.has("u") else f"u_{field}"
        each.append(read_column(table, field, u_field, angular, angle_unit))
        if kind in types_measuring(DISTANCE):
            zero = each[-1].value == 0
            table.note(tr("A distance of zero counts as not measured, in {places}."), zero)
            each[-1].value[zero] = np.nan
    measured = np.column_stack([np.isfinite(one.value) for one in each])
    has_reading, has_target = measured.any(axis=1), columns["to_id"] != ""
    for row in np.flatnonzero(has_reading & ~has_target)[:1]:
        raise table.error(row, "to_id", tr("the target is missing"))
    starts_setup = ~has_target & ~table.is_empty("from_id")
    table.note(tr("There is no reading in {places}."), ~has_reading & ~starts_setup)

    rows, which = np.nonzero(measured)
    value, u, u_unit = (
        np.column_stack([getattr(one, name) for one in each])[measured]
        for name in ("value", "u", "u_unit")
    )
    units = dict.fromkeys(unit for one in each for unit in one.angle_units)
    readings = Readings(value, u, u_unit, list(units))
    columns = {name: column[rows] for name, column in columns.items()}
    columns["type"] = np.array(list(kinds.values()), dtype=object)[which]
    fields = list(kinds)
    return _gathered(table, columns, readings, rows, [fields[n] for n in which])


def _u_field(table: FieldTable, field: str) -> str:
    return f"u_{field}" if table.has(f"u_{field}") else "u"


def _is_among(types: np.ndarray, names: Sequence[str]) -> np.ndarray:
    return np.fromiter(map(set(names).__contains__, types), dtype=bool, count=len(types))


def _sight_columns(table: FieldTable) -> dict[str, Any]:
    texts = {
        **{field: table.ids(field) for field in ("from_id", "to_id", "back_id")},
        **{field: table.texts(field) for field in ("note", "instrument")},
    }
    return {
        **{field: np.array(column, dtype=object) for field, column in texts.items()},
        **{field: table.heights(field) for field in ("hi", "ht")},
        "n_sets": table.numbers("n_sets"),
        "length": table.numbers("length_km") * KM,
        "enabled": table.flags("enabled"),
    }


def _fill_stations(table: FieldTable, columns: dict[str, Any], of_one_point: np.ndarray) -> None:
    start, end = columns["from_id"], columns["to_id"]
    blank = start == ""
    for row in np.flatnonzero((end == "") & (blank | ~of_one_point))[:1]:
        raise table.error(row, "to_id", tr("the point is missing"))
    if (carried := blank & ~of_one_point).any():
        sights = np.flatnonzero(~of_one_point)
        start[sights] = stations_of(table, sights)
        table.note(tr("The station was taken from the row above in {places}."), carried)
        for field in ("hi", "instrument"):
            columns[field][sights] = carried_down(columns[field][sights], ~blank[sights])
    columns["from_id"] = np.where(blank & of_one_point, end, start)


def _gathered(
    table: FieldTable,
    columns: dict[str, Any],
    readings: Readings,
    rows: np.ndarray,
    fields: Sequence[str],
) -> ObservationRows:
    observations = Observations(**columns, value=readings.value, u=readings.u)
    found = ObservationRows(
        observations, table, rows, fields, readings.u_unit, readings.angle_units
    )
    _warn_of_missing_heights(found)
    zeniths = observations.value[observations.type == "zenith"] / GON
    face_left = zeniths[zeniths < 200]
    if len(face_left) and 80 < np.median(face_left) < 93 and "gon" in readings.angle_units:
        table.out.warnings.append(
            tr(
                "The angles were read as gon, but the zenith angles lie near 90. If they are "
                "degrees, set the unit of angles under the advanced parameters."
            )
        )
    return found


def _warn_of_missing_heights(found: ObservationRows) -> None:
    """With no height at all, the sights are taken to be from mark to mark."""
    table, observations = found.table, found.observations
    if np.isnan(observations.hi).all() and np.isnan(observations.ht).all():
        return
    sloping = _is_among(observations.type, _SLOPING) & observations.enabled
    for heights, warning in (
        (observations.hi, tr("The instrument height is missing, and counts as 0, in {places}.")),
        (observations.ht, tr("The target height is missing, and counts as 0, in {places}.")),
    ):
        for n in np.flatnonzero(sloping & np.isnan(heights)):
            sight = f"{observations.from_id[n]} → {observations.to_id[n]}"
            table.out.note_place(warning, f"{table.cells.lines[found.rows[n]]} ({sight})")
