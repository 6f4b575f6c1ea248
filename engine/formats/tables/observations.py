"""The rows of a table of observations: long, with a row each, or wide, with a row per sighting."""

from __future__ import annotations

import math
from statistics import median
from typing import Any

from ...errors import InputError, listed
from ...messages import joined, tr
from ...network.model.kinds import ANGULAR_TYPES, KINDS
from ...units import ARC_SECOND, GON, KM, MGON, MM
from ...words import word
from ..common.heading_units import stated_angle_unit, stated_unit
from ..common.names import plain
from ..common.survey_file import ReadOptions
from ..common.values import is_sexagesimal, parse_angle, parse_flag
from .cells import Cells
from .layout import LONG, READINGS, TYPES, Row

_OF_ONE_POINT = {kind.name for kind in KINDS if kind.points == 1}
_LONGEST_LINE_IN_KM = 20


def read_observations(cells: Cells, options: ReadOptions) -> None:
    reader = _Reader(cells, options.angle_unit)
    start = len(cells.out.observations)
    (reader.read_long if cells.layout.kind == LONG else reader.read_wide)()
    cells.fact(
        tr("Units"), joined(", ", ["m", *map(word, reader.angle_units), *cells.stated_units()])
    )
    if unknown := cells.further_numbers():
        cells.out.warnings.append(
            tr(
                "These columns hold numbers, but their headings are not known, so they are only "
                "kept as text: {names}.",
                names=listed(unknown),
            )
        )
    sloping = ("zenith", "slope_distance")
    sights = [row for row in cells.out.observations[start:] if row["type"] in sloping]
    if not all(math.isnan(row["ht"]) for row in sights):
        for row in sights:
            if math.isnan(row["ht"]):
                cells.out.note(
                    tr("These lines have no target height, so it counts as 0: {items}."),
                    row["line"],
                )
    zeniths = [
        row["value"] / GON for row in cells.out.observations[start:] if row["type"] == "zenith"
    ]
    face_left = [value for value in zeniths if value < 200]
    if face_left and 80 < median(face_left) < 93 and "gon" in reader.angle_units:
        cells.out.warnings.append(
            tr(
                "The angles were read as gon, but the zenith angles lie near 90. If they are "
                "degrees, set the unit of angles under the advanced parameters."
            )
        )


class _Reader:
    def __init__(self, cells: Cells, angle_unit: str) -> None:
        self._cells = cells
        self._out = cells.out
        self._angle_unit = angle_unit
        self._station = ""
        self.angle_units: dict[str, None] = {}
        headings = {field: cells.layout.heading(field) for field in cells.layout.columns}
        self._stated = {field: stated_angle_unit(text) for field, text in headings.items()}

    def read_long(self) -> None:
        cells = self._cells
        for row in cells:
            kind = TYPES.get(plain(cells.text(row, "type")))
            if kind is None:
                raise self._out.error(
                    row.line,
                    tr(
                        "'{text}' is not a type of observation, such as direction, zenith, "
                        "distance, slope_distance or height_difference",
                        text=cells.text(row, "type")[:40],
                    ),
                )
            shared = self._shared(row)
            if kind in _OF_ONE_POINT:
                shared["from_id"] = cells.name(row, "from_id") or shared["to_id"]
            else:
                if self._station and not cells.text(row, "from_id"):
                    self._out.note(
                        tr("The station was taken from the row above in lines {items}."), row.line
                    )
                shared["from_id"] = self._station_of(row)
            if not shared["from_id"] or not (shared["to_id"] or kind in _OF_ONE_POINT):
                raise self._out.error(row.line, tr("the observed point is missing"))
            if cells.has("value") and cells.is_empty(row, "value"):
                self._out.note(
                    tr("The observations in these lines have no value: {items}."), row.line
                )
            shared |= {"obs_id": cells.text(row, "obs_id"), "set_id": cells.text(row, "set_id")}
            self._add(row, shared, kind, "value", "u")

    def read_wide(self) -> None:
        cells, kinds = self._cells, self._kinds()
        line_length = self._line_length_factor() if "length" not in kinds else 0.0
        sets = len({row["set_id"] for row in self._out.observations})
        # Where the station stands on its first row only, writing it again is a new set-up.
        sparse = any(cells.text(row, "to_id") and not cells.text(row, "from_id") for row in cells)
        hi, given_set, seen = math.nan, "", dict[tuple[str, str], int]()
        for row in cells:
            before, own_hi = self._station, cells.number(row, "hi")
            station = self._station_of(row)
            raised = not math.isnan(own_hi - hi) and own_hi != hi
            if station != before or raised or (sparse and cells.text(row, "from_id")):
                sets, hi, given_set = sets + 1, math.nan, ""
            hi = hi if math.isnan(own_hi) else own_hi
            given_set = cells.text(row, "set_id") or given_set
            set_id = given_set or (f"S{sets}" if cells.has("set_id") else str(sets))
            if sparse and seen.setdefault((station, set_id), sets) != sets:
                set_id += f"/{sets}"
            shared = {**self._shared(row), "from_id": station, "hi": hi, "set_id": set_id}
            if line_length:
                shared["length"] = cells.number(row, "length", "value") * line_length
            filled = [field for field in kinds if self._is_measured(row, field, kinds[field])]
            if filled and not shared["to_id"]:
                raise self._out.error(row.line, tr("the target is missing"))
            if not filled and (shared["to_id"] or not cells.text(row, "from_id")):
                self._out.note(tr("These lines hold no reading: {items}."), row.line)
            for field in filled:
                u = "u" if len(kinds) == 1 and cells.has("u") else f"u_{field}"
                kind = (
                    "direction" if field == "angle" and not cells.has("back_id") else kinds[field]
                )
                self._add(row, shared, kind, field, u)
        if cells.has("u") and len(kinds) > 1:
            self._out.warnings.append(
                tr(
                    "The column '{heading}' was not read, since a row has several readings. Head "
                    "it u_direction, u_zenith, u_slope_distance or the like.",
                    heading=cells.layout.heading("u"),
                )
            )

    def _kinds(self) -> dict[str, str]:
        """The type of observation in each column of readings."""
        cells = self._cells
        kinds = {field: field for field in READINGS if cells.has(field)}
        if set(kinds) == {"distance", "height_difference"} and self._is_plain_distance():
            cells.layout.columns["length"] = cells.layout.columns.pop("distance")
            kinds["length"] = kinds.pop("distance")
        if set(kinds) == {"length", "height_difference"}:
            del kinds["length"]
        vague = "length" if "length" in kinds else "distance" if self._is_plain_distance() else ""
        if vague:
            heading = cells.layout.heading(vague)
            sloping = cells.has("zenith") and not cells.has("slope_distance")
            kinds[vague] = "slope_distance" if sloping else "distance"
            if sloping:
                self._out.warnings.append(
                    tr(
                        "'{heading}' was read as slope distance, since the table has zenith "
                        "angles. If it is horizontal, head it horizontal_distance.",
                        heading=heading,
                    )
                )
            else:
                cells.fact(tr("Distances"), tr("'{heading}' is horizontal", heading=heading))
        return kinds

    def _is_plain_distance(self) -> bool:
        return plain(self._cells.layout.heading("distance")).startswith("distance")

    def _line_length_factor(self) -> float:
        """1 if the table has lengths of levelling lines that are clearly not in km, else 0."""
        cells, heading = self._cells, self._cells.layout.heading("length")
        if not heading:
            return 0.0
        lengths = [cells.number(row, "length") for row in cells]
        if not stated_unit(heading) and not any(n > _LONGEST_LINE_IN_KM for n in lengths):
            raise InputError(
                tr(
                    "{name}: the lengths in '{heading}' can be m or km. Head the column "
                    "'{heading} (m)' or '{heading} (km)'.",
                    name=self._out.name,
                    heading=heading,
                )
            )
        cells.fact(
            tr("Distances"), tr("'{heading}' is the length of the levelling line", heading=heading)
        )
        return 1.0

    def _is_measured(self, row: Row, field: str, kind: str) -> bool:
        if self._cells.is_empty(row, field):
            return False
        if kind.endswith("distance") and self._cells.number(row, field) == 0:
            self._out.note(
                tr("A distance of zero counts as not measured, in lines {items}."), row.line
            )
            return False
        return True

    def _station_of(self, row: Row) -> str:
        name = self._cells.name(row, "from_id") or self._station
        self._station = name or self._out.placeholder_station(row.line)
        return self._station

    def _shared(self, row: Row) -> dict[str, Any]:
        cells = self._cells
        return {
            **cells.further(row),
            **{field: cells.name(row, field) for field in ("to_id", "back_id")},
            **{field: cells.number(row, field) for field in ("n_sets", "hi", "ht")},
            "length": cells.number(row, "length_km") * KM,
            "enabled": cells.is_empty(row, "enabled") or cells.parsed(row, "enabled", parse_flag),
            "note": cells.text(row, "note"),
            "line": row.line,
        }

    def _add(self, row: Row, shared: dict[str, Any], kind: str, field: str, u_field: str) -> None:
        cells = self._cells
        u = cells.number(row, u_field, "u")
        if kind not in ANGULAR_TYPES:
            value, u = cells.number(row, field, "value"), u * MM
        else:
            unit = self._stated.get(field) or self._angle_unit
            unit = "dms" if is_sexagesimal(cells.text(row, field)) else unit
            self.angle_units[unit] = None
            u *= MGON if (self._stated.get(u_field) or unit) == "gon" else ARC_SECOND
            value = math.nan
            if not cells.is_empty(row, field):
                value = cells.parsed(row, field, lambda text: parse_angle(text, unit))
                value *= cells.factor(field, "value") if self._stated.get(field) else 1.0
        self._out.observations.append({**shared, "type": kind, "value": value, "u": u})
