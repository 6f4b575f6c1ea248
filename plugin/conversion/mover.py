"""The model as this run applies it, to points and to the values of fields."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...engine import InputError
from ...engine.formats.common.values import parse_number
from ...engine.messages import tr
from ...engine.transform.arrays import determinants, only_cancel
from ...engine.transform.densify import densify
from ...engine.transform.strain import Strain, local_derivatives
from ...engine.transform.wkb import WkbBatch
from ...engine.units import MM
from ..framework.run import Run
from ..transform.placement import within_reach
from ..transform.systems import (
    crs_from_text,
    height_system,
    horizontal,
    load_model,
    source_crs,
    target_crs,
)
from .fields import GeoFields

NO_VALUE = -999.0
# No place on land is so high or so low, so such a number is a marker, or is not in metres.
_NO_HEIGHT_FROM = 9000.0
_METRES_PER_DEGREE = 111_319.49


@dataclass
class Values:
    """Each field's new values, the rows that changed, and those that should have but could not."""

    columns: dict[str, list[Any]] = field(default_factory=dict)
    changed: dict[str, int] = field(default_factory=dict)
    left: dict[str, list[int]] = field(default_factory=dict)
    largest_shift: float = math.nan
    largest_rise: float = math.nan


class Mover:
    """Reads MODEL, INVERSE, DENSIFY and NO_HEIGHT. Points are rows of north, east and height."""

    def __init__(self, run: Run) -> None:
        self.model = model = load_model(run)
        self.inverse = run.flag("INVERSE")
        self._progress = only_cancel(run.progress)
        self._markers = [NO_VALUE, *([run.number("NO_HEIGHT")] if run.given("NO_HEIGHT") else [])]
        ends = [source_crs(model).isGeographic(), target_crs(model).isGeographic()]
        self.from_degrees, self.to_degrees = ends[::-1] if self.inverse else ends
        self.tolerance = 0.0 if model.needs_height else (run.optional_number("DENSIFY") or 0) * MM
        if self.inverse:
            model.inverse(np.zeros((0, 3)))
        if 0 < self.tolerance < 0.01 * MM:
            raise InputError(tr("The tolerance for densifying must be at least 0.01 mm."))
        if self.tolerance and self.to_degrees:
            raise InputError(tr("Densifying needs a result in metres, and this is in degrees."))
        self._spacing = model.sample_spacing(self.inverse) if self.tolerance else 0.0

    def crs_after(self, own: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
        model, systems = self.model, self.model.systems
        full = crs_from_text(systems.source_crs if self.inverse else systems.target_crs)
        if model.changes_height and height_system(own) and height_system(full):
            return full
        if not model.changes_position:
            return horizontal(own) if height_system(own) else own
        return source_crs(model) if self.inverse else target_crs(model)

    def points(self, points: np.ndarray) -> np.ndarray:
        return (self.model.inverse if self.inverse else self.model.forward)(points, self._progress)

    def is_marker(self, heights: np.ndarray) -> np.ndarray:
        # Single precision has blurred a marker such as -99.9.
        return (np.abs(heights[:, None] - self._markers) < 1e-4).any(axis=1)

    def is_no_height(self, heights: np.ndarray) -> np.ndarray:
        """A marker, or too large for a height in metres where the model changes heights."""
        is_limited = self.model.changes_height and not self.model.needs_height
        return self.is_marker(heights) | ((np.abs(heights) >= _NO_HEIGHT_FROM) & is_limited)

    def geometries(self, wkb: WkbBatch) -> tuple[WkbBatch, np.ndarray]:
        """The geometries with any added vertices, and where those go. What is no height stays."""
        if self.tolerance:
            marked = self.is_no_height(wkb.vertices[:, 2])
            wkb = densify(wkb, self.points, self.tolerance, self._spacing, marked)
        points = wkb.vertices[:, :3].copy()
        marked = self.is_no_height(points[:, 2])
        points[marked, 2] = np.nan
        moved = self.points(points)
        moved[marked, 2] = wkb.vertices[marked, 2]
        return wkb, moved

    def largest_changes(self, old: np.ndarray, new: np.ndarray) -> tuple[float, float]:
        """In the plane and in height; NaN if there is none, or if the unit changes."""
        north, east, height = (new - old[:, :3]).T
        if self.from_degrees and self.to_degrees:
            north, east = np.array([north, east]) * _metres_per_degree(old).T
        shifts = np.zeros(0) if self.from_degrees != self.to_degrees else north**2 + east**2
        shift, rise = (np.fmax.reduce(one, initial=np.nan) for one in (shifts, np.abs(height)))
        return math.sqrt(shift), float(rise)

    def turn(self, places: np.ndarray) -> np.ndarray:
        """Degrees clockwise; NaN where the model mirrors the map."""
        derivatives = self._derivatives(places)
        turn = np.degrees(Strain.of(derivatives).rotation).round(6)
        return np.where(determinants(derivatives) > 0, turn, np.nan)

    def applying(self, fields: GeoFields) -> GeoFields:
        """Those that this model changes."""
        changed = fields if self.model.changes_position else GeoFields()
        return replace(changed, heights=fields.heights * self.model.changes_height)

    def values(
        self, fields: GeoFields, columns: Mapping[str, Sequence[Any]], places: np.ndarray
    ) -> Values:
        """`places` are the features', with NaN for none; then its first coordinates stand in."""
        known, result = fields.among(columns), Values()
        fields, numbers = self.applying(known), {n: as_numbers(columns[n]) for n in known.names}
        at = np.full((len(places), 3), np.nan)
        at[:, : places.shape[1]] = places

        def put(name: str, new: np.ndarray, decimals: int, stays: Any = False) -> None:
            old, done = columns[name], np.isfinite(new) & ~np.asarray(stays)
            result.columns[name] = _written(old, np.where(done, new, np.nan), decimals)
            result.changed[name] = int(done.sum())
            result.left[name] = np.flatnonzero(~(done | stays | np.isnan(numbers[name]))).tolist()

        for east, north in known.coordinates:
            given = np.column_stack([numbers[north], numbers[east], at[:, 2]])
            moved = self._where_possible(self.points, given, near=True)
            at = np.where(np.isnan(at[:, :1]) & np.isfinite(moved[:, :1]), given, at)
            shift = self.largest_changes(given, moved)[0]
            result.largest_shift = np.fmax(result.largest_shift, shift)
            for axis, name in enumerate((north, east) if fields.coordinates else ()):
                put(name, moved[:, axis], 9 if self.to_degrees else 3)
        for name in fields.heights:
            old = numbers[name]
            given = np.column_stack([at[:, :2], np.where(self.is_no_height(old), np.nan, old)])
            moved = self._where_possible(self.points, given)
            result.largest_rise = np.fmax(
                result.largest_rise, self.largest_changes(given, moved)[1]
            )
            put(name, moved[:, 2], 3, self.is_marker(old))
        turn = self._where_possible(self.turn, at) if fields.angles else np.zeros(0)
        for name, unit in fields.angles:
            old, circle = numbers[name], 360 / abs(unit)
            new = np.where(np.isfinite(old), old, np.nan) + turn / unit
            within = np.maximum((new + 1e-5) % circle - 1e-5, 0)
            put(name, np.where((old >= 0) & (old <= circle), within, new), 5)
        for name in fields.sizes:
            scale = self._where_possible(self._change_of_unit, at)
            put(name, numbers[name] * scale, 3, scale == 1)
        return result

    def _where_possible(self, work: Any, points: np.ndarray, near: bool = False) -> np.ndarray:
        usable = np.isfinite(points[:, : 2 + self.model.needs_height]).all(axis=1)
        if near:
            usable[usable] = within_reach(self.model, points[usable, :2], self.inverse)
        usable[usable] = self.model.covers(points[usable], self.inverse)
        found = work(points[usable])
        result = np.full((len(points), *found.shape[1:]), np.nan)
        result[usable] = found
        return result

    def _derivatives(self, places: np.ndarray) -> np.ndarray:
        """In metres on the ground, on a side that is in degrees."""
        derivatives = local_derivatives(self.model, places, self.inverse)
        if self.from_degrees:
            derivatives /= _metres_per_degree(places)[:, None, :]
        if self.to_degrees:
            derivatives *= _metres_per_degree(self.points(places))[:, :, None]
        return derivatives

    def _change_of_unit(self, places: np.ndarray) -> np.ndarray:
        scale = np.sqrt(np.abs(determinants(local_derivatives(self.model, places, self.inverse))))
        return np.where(np.abs(scale - 1) < 0.01, 1, scale)


def _metres_per_degree(places: np.ndarray) -> np.ndarray:
    """North and east, on GRS 80."""
    latitude, eccentricity_squared = np.radians(places[:, 0]), 0.00669438
    squared = 1 - eccentricity_squared * np.sin(latitude) ** 2
    shares = np.column_stack([(1 - eccentricity_squared) / squared, np.cos(latitude)])
    return _METRES_PER_DEGREE * shares / np.sqrt(squared)[:, None]


def as_numbers(values: Sequence[Any]) -> np.ndarray:
    """NaN for NULL, blank text and −999; infinity for what is no number."""

    def number(value: Any) -> float:
        if value is None or (isinstance(value, str) and not value.strip()):
            return math.nan
        try:
            return parse_number(value) if isinstance(value, str) else float(value)
        except (TypeError, ValueError):
            return math.inf

    plain = set(map(type, values)) <= {float, int, type(None)}
    numbers = np.array(values if plain else list(map(number, values)), dtype=float)
    return np.where(numbers == NO_VALUE, np.nan, numbers)


def _written(old: Sequence[Any], new: np.ndarray, decimals: int) -> list[Any]:
    """The old value where there is no new one. Text stays text, with its decimal sign."""
    texts = [value for value in old if isinstance(value, str)]
    commas = sum("," in text for text in texts) > sum("." in text for text in texts)

    def as_text(text: str, value: float) -> str:
        found = re.search(r"([.,])(\d*)\s*$", text)
        sign, places = (found[1], len(found[2])) if found else (",."[not commas], 0)
        plus = "+" if text.lstrip().startswith("+") else ""
        return f"{value:{plus}.{max(places, decimals)}f}".replace(".", sign)

    return [
        before if value != value else as_text(before, value) if isinstance(before, str) else value
        for before, value in zip(old, new.tolist())
    ]
