"""Computes again what the instrument computed. That proves units, axes, heights and constants."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ....messages import tr
from ....network.model.geometry import wrap
from ....network.model.ground import EARTH_RADIUS
from ....units import MM, PPM
from ...common.collector import Collector
from .points import AXES
from .sights import NOWHERE, Place, Sight, SightSet

# As a constant and a share of the length. The instrument's own results differ by rounding only,
# but coordinates that came from elsewhere differ by the errors of measurement too.
_OWN = (2 * MM, 10 * PPM)
_FOREIGN = (30 * MM, 100 * PPM)
_LARGEST_MAP_SCALE = 1500 * PPM
_SMALLEST_MAP_COORDINATE = 100_000.0
_FEWEST_TO_PLACE_STATION = 3
_MISREAD = tr("The file was changed afterwards, or is not read as it was meant.")
_MISMEASURED = tr("A point, its id or the measurement may be wrong, or the file misread.")


class SelfCheck:
    def __init__(self, out: Collector) -> None:
        self._out = out
        self.has_compared = False

    def report(
        self, title: str, lines: Sequence[int], misfits: Any, tolerances: Any, is_own: bool = True
    ) -> None:
        """`misfits` are in metres, and NaN where there was nothing to compare with."""
        misfits = np.abs(np.asarray(misfits, dtype=float))
        compared, beyond = int(np.isfinite(misfits).sum()), misfits > np.asarray(tolerances)
        if not compared:
            return
        self.has_compared = True
        self._out.facts[title] = tr(
            "{agreeing} of {compared} agree; the largest difference is {largest:.2f} mm",
            agreeing=compared - int(beyond.sum()),
            compared=compared,
            largest=float(np.nanmax(misfits)) / MM,
        )
        if beyond.any():
            self._out.warn_of_lines(
                tr(
                    "{title}: {count} of {compared} do not agree, by up to {largest:.2f} mm. "
                    "{cause}",
                    cause=_MISREAD if is_own else _MISMEASURED,
                    title=title,
                    count=int(beyond.sum()),
                    compared=compared,
                    largest=float(misfits[beyond].max()) / MM,
                ),
                np.asarray(lines)[beyond].tolist(),
            )

    def sights(
        self, sets: list[SightSet], points: Mapping[str, Mapping[str, Any]], is_scaled: bool
    ) -> None:
        """`is_scaled` says that the file has a scale factor for its coordinates."""

        def place_of(name: str) -> Place:
            north, east, h = map(points.get(name, {}).get, AXES)
            return north, east, h

        measured = [
            (number, sight)
            for number, one in enumerate(sets)
            for sight in one.sights
            if sight.enabled
        ]
        if not measured:
            return
        rays = _Rays(measured)
        lines = [sight.line for _, sight in measured]
        is_own = np.isfinite(rays.level) & [sight.recorded != NOWHERE for _, sight in measured]
        by_name = _array([place_of(one.station) for one in sets])[rays.sets]
        own = _array([one.place or place_of(one.station) for one in sets])[rays.sets]
        recorded = _array([sight.recorded for _, sight in measured])
        recorded[~is_own] = np.nan
        stated = recorded - rays.with_missing_stations(own, recorded)
        levels = _array([sight.recorded_level for _, sight in measured])
        is_mapped = is_scaled or (np.abs(by_name[:, :2]) > _SMALLEST_MAP_COORDINATE).any()

        misfits, tolerances, scale = rays.compare(stated, levels, _OWN, is_mapped)
        self.report(tr("Sights against the instrument's own results"), lines, misfits, tolerances)
        if scale != 1:
            self._out.facts[tr("Scale of the file's coordinates to its distances")] = (
                f"{(scale - 1) / PPM:+.0f} ppm"
            )
        stated = _array([place_of(sight.target) for _, sight in measured]) - by_name
        misfits, tolerances, _ = rays.compare(stated, levels * np.nan, _FOREIGN, is_mapped)
        title = tr("Other sights against their points' coordinates")
        self.report(title, lines, np.where(is_own, np.nan, misfits), tolerances, is_own=False)


def _array(values: list[Any]) -> np.ndarray:
    return np.array(values, dtype=float)


class _Rays:
    """The sights from mark to mark on a flat earth, each on its own set's circle."""

    def __init__(self, measured: list[tuple[int, Sight]]) -> None:
        self.sets = np.array([number for number, _ in measured], dtype=np.intp)
        direction, zenith, slope, level, rise, hi, ht = _array(
            [(s.direction, s.zenith, s.slope, s.level, s.rise, s.hi, s.ht) for _, s in measured]
        ).T
        hi, ht, is_sloping = np.nan_to_num(hi), np.nan_to_num(ht), np.isfinite(slope + zenith)
        self._has_face = np.isfinite(zenith)
        self._direction = direction + np.pi * (zenith > np.pi)
        self.level = np.where(is_sloping, np.abs(slope * np.sin(zenith)), level)
        self._rise = np.where(
            is_sloping, slope * np.cos(zenith) + hi - ht, np.where(hi == ht, rise, np.nan)
        )

    def with_missing_stations(self, stations: np.ndarray, targets: np.ndarray) -> np.ndarray:
        """A station that the file does not place is where most of its sights say that it is."""
        north, east = self.level * np.cos(self._direction), self.level * np.sin(self._direction)
        implied, stations = targets - np.column_stack([north, east, self._rise]), stations.copy()
        for axis in range(3):
            for rows in self._by_set(np.isnan(stations[:, axis]) & np.isfinite(implied[:, axis])):
                if len(rows) >= _FEWEST_TO_PLACE_STATION:
                    stations[rows, axis] = np.median(implied[rows, axis])
        return stations

    def compare(
        self, stated: np.ndarray, levels: np.ndarray, limit: tuple[float, float], is_mapped: bool
    ) -> tuple[np.ndarray, np.ndarray, float]:
        """Each sight's worst misfit to the `stated` differences, its tolerance, and the scale."""
        levels = np.where(np.isnan(levels), np.hypot(stated[:, 0], stated[:, 1]), levels)
        # A direction alone is checked across the distance between its points.
        level, is_ranged = (
            np.where(np.isnan(self.level), levels, self.level),
            np.isfinite(self.level),
        )
        levels = np.where(is_ranged, levels, np.nan)
        across, leverage = self._across(np.arctan2(stated[:, 1], stated[:, 0]), level)
        # The instrument may correct for curvature, with any refraction, or not at all.
        up = stated[:, 2] - self._rise
        up -= np.clip(up, 0, level**2 / (2 * EARTH_RADIUS))
        curving = level * np.abs(np.nan_to_num(self._rise)) / EARTH_RADIUS
        tolerances = limit[0] + limit[1] * level + curving + leverage * MM
        along, scale = np.abs(levels - level), 1.0
        known = np.isfinite(levels) & (level > 0)
        if is_mapped and (along > tolerances)[known].any():
            ratios = levels[known] / level[known]
            candidate = float(ratios[_middle(ratios, level[known])])
            scaled = np.abs(levels - level * candidate)
            is_better = (scaled > tolerances).sum() < (along > tolerances).sum()
            if is_better and abs(candidate - 1) < _LARGEST_MAP_SCALE:
                along, scale = scaled, candidate
        return np.fmax(np.fmax(along, np.abs(across)), np.abs(up)), tolerances, scale

    def _across(self, bearings: np.ndarray, levels: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Once each set is oriented by its middle sight, and how many times longer than it."""
        # Without a zenith angle the face is not known, but doubled it is the same in both.
        folds = np.where(self._has_face, 1, 2)
        turns = bearings - self._direction
        across, leverage = np.full(len(turns), np.nan), np.zeros(len(turns))
        for rows in self._by_set(np.isfinite(turns) & (levels > 0)):
            if len(rows) == 1:
                continue
            level, own, fold = levels[rows], turns[rows], folds[rows]
            rough = np.arctan2(np.sin(own).sum(), np.cos(own).sum())
            middle = _middle(wrap(own - rough), np.sqrt(level))
            fold = np.maximum(fold, fold[middle])
            across[rows] = level * wrap(fold * (own - own[middle])) / fold
            leverage[rows] = np.maximum(level / level[middle] - 1, 0)
        return across, leverage

    def _by_set(self, chosen: np.ndarray) -> list[np.ndarray]:
        rows = np.flatnonzero(chosen)
        return np.split(rows, np.flatnonzero(np.diff(self.sets[rows])) + 1) if len(rows) else []


def _middle(values: np.ndarray, weights: np.ndarray) -> int:
    """The position of the weighted median."""
    order = np.argsort(values)
    sums = np.cumsum(weights[order])
    return int(order[np.searchsorted(sums, sums[-1] / 2)])
