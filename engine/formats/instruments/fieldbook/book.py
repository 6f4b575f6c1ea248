"""Takes what a reader finds in an instrument's file, and makes the points and rows of it."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator
from functools import cache
from heapq import merge
from operator import itemgetter
from typing import Any

from ....messages import joined, tr
from ....units import MM
from ....words import word
from ...common.collector import Collector
from .levelling import Levelling
from .points import Position, merged_points, note_twins, settle_roles
from .self_check import SelfCheck
from .sights import Correction, Sight, SightSet
from .units import Numbers
from .vectors import Vector, add_baselines

DELETED = tr("Deleted or repeated records, not counted")
MEANS = tr("Means and reductions that the controller stored, not counted")
_IMPOSSIBLE = tr("The zenith angle or the distance is impossible, so the record is damaged")
_SIGHT_TEXTS = ("code", "remark", "time")


class FieldBook:
    """`is_scaled` says that the file's coordinates were computed with a scale factor."""

    def __init__(self, out: Collector, format_name: str) -> None:
        out.facts[tr("Format")] = format_name
        self.out = out
        self.numbers = Numbers(out)
        self.positions: list[Position] = []
        self.geodetic = out.geodetic
        self.vectors: list[Vector] = []
        self._check = SelfCheck(out)
        self.levelling = Levelling(out, self.positions, self._check)
        self.is_scaled = False
        self._sets: list[SightSet] = []
        self._corrections: set[Correction] = set()
        self._left_out: Counter[str] = Counter()
        self._unread: dict[str, int] = {}

    def add_sight(self, to: SightSet, sight: Sight, correction: Correction | None = None) -> None:
        """This is the one place where a distance is corrected."""
        if not sight.target:
            raise self.out.error(sight.line, tr("the target is missing"))
        if sight.slope == 0 and math.isclose(sight.zenith or 0, math.pi / 2, abs_tol=1e-12):
            sight.zenith_doubt = tr("Exactly level beside a distance of zero, so not measured")
        sight.slope, sight.level = sight.slope or None, sight.level or None
        if not (sight.rise or sight.slope or sight.level):
            sight.rise = None
        if not sight.readings():
            self.out.note(tr("These lines hold no reading or coordinate: {items}."), sight.line)
            return
        if min(sight.slope or 0, sight.level or 0) < 0 or not 0 <= (sight.zenith or 0) <= math.tau:
            sight.switch_off(_IMPOSSIBLE)
        if correction is not None and (sight.slope or sight.level):
            self._corrections.add(correction)
            sight.slope = sight.slope and correction.applied_to(sight.slope)
            sight.level = sight.level and correction.applied_to(sight.level)
        if to.sights and None not in (to.sights[-1].hi, to.hi) and to.sights[-1].hi != to.hi:
            self.out.note(
                tr("The instrument height changes within a set, in lines {items}."), sight.line
            )
        if not to.sights:
            self._sets.append(to)
        sight.hi = to.hi
        to.sights.append(sight)

    def add_position(self, position: Position) -> None:
        if (position.north is None) != (position.east is None):
            raise self.out.error(position.line, tr("only one of north and east is given"))
        self.positions.append(position)

    def leave_out(self, why: str) -> None:
        """Count a record that is rightly no observation: `DELETED`, or one of the `MEANS`."""
        self._left_out[why] += 1

    def pass_over(self, kind: str, line: int) -> None:
        """A kind of record that may matter, but is not read."""
        self._unread.setdefault(kind[:40], line)

    def finish(self, keep_all_positions: bool = False) -> None:
        out = self.out
        levelled = self.levelling.finish()
        self._describe(bool(levelled))
        if keep_all_positions and not (self._sets or levelled):
            out.points += [position.row() for position in self.positions]
            return
        points = merged_points(out, self.positions, keep_all_positions)
        self._add_backsights(points)
        self._check.sights(self._sets, points, self.is_scaled)
        if self.vectors:
            add_baselines(out, self.vectors, self.geodetic, self._check)
        by_line = itemgetter("line")
        out.add_observations(merge(self._rows(), sorted(levelled, key=by_line), key=by_line))
        observed = out.observed_points()
        for name in observed:
            points.setdefault(name, {"id": name})
        self._add_geodetic(points)
        settle_roles(out, points.values(), observed, self._only_aimed_at())
        note_twins(out, points, {one.station for one in self._sets})
        out.points += points.values()
        out.readings.sort(key=by_line)
        if observed and not self._check.has_compared:
            out.facts[tr("Self-check")] = tr("the file has no results to compare the readings with")

    def _describe(self, is_levelled: bool) -> None:
        facts = self.out.facts
        facts[tr("Units")] = joined(", ", self.numbers.units) or tr("none")
        names = [one.instrument for one in self._sets] + [v.instrument for v in self.vectors]
        names += [self.levelling.instrument] * is_levelled
        if instruments := dict.fromkeys(filter(None, names)):
            facts[tr("Instruments")] = joined(", ", instruments)
        counts = {
            tr("Station set-ups"): sum(one.is_new_setup for one in self._sets),
            tr("Sets of directions"): len(self._sets),
            tr("Sightings"): sum(len(one.sights) for one in self._sets),
            tr("Staff readings"): len(self.out.readings),
            **self._left_out,
        }
        facts.update({title: str(count) for title, count in counts.items() if count})
        if self._sets:
            facts[tr("Corrections of distances")] = self._corrections_in_words()
        for kind, line in self._unread.items():
            self.out.note(
                tr("These kinds of record are not read: {items}."),
                tr("{kind} (first in line {line})", kind=kind, line=line),
            )

    def _corrections_in_words(self) -> str:
        def span(values: list[float]) -> str:
            return " … ".join(f"{value:.1f}" for value in sorted({min(values), max(values)}))

        applied = []
        if any(ppm := [one.ppm for one in self._corrections]):
            applied.append(tr("atmosphere {values} ppm", values=span(ppm)))
        if any(mm := [one.prism / MM for one in self._corrections if not one.prism_is_included]):
            applied.append(tr("prism constant {values} mm", values=span(mm)))
        if self._corrections and not applied:
            return tr("none")
        if not applied:
            return tr("none applied; the prism constant and the atmosphere count as included")
        return tr("applied on import: {corrections}", corrections=joined("; ", applied))

    def _add_backsights(self, points: dict[str, dict[str, Any]]) -> None:
        """A backsight that is neither a point nor a target only stands for a bearing."""
        known = {*points, *(sight.target for one in self._sets for sight in one.sights)}
        for one in self._sets:
            back = one.backsight
            if back is None or back.direction is None or back.target not in known:
                continue
            sighted = {s.target for s in one.sights if s.direction is not None and s.enabled}
            if back.target not in sighted | {one.station}:
                back.note, back.hi = tr("The circle as it was set on the backsight"), one.hi
                one.sights.insert(0, back)

    def _only_aimed_at(self) -> set[str]:
        sights = [sight for one in self._sets for sight in one.sights]
        reached = {sight.target for sight in sights if sight.slope or sight.level}
        reached.update((one.station for one in self._sets), (v.end for v in self.vectors))
        return {sight.target for sight in sights} - reached

    def _rows(self) -> Iterator[dict[str, Any]]:
        out = self.out
        sights = [(s, str(n), one) for n, one in enumerate(self._sets, start=1) for s in one.sights]
        has_heights = any((s.hi, s.ht) != (None, None) for s, _, _ in sights)
        for sight, set_id, one in sorted(sights, key=lambda entry: entry[0].line):
            if not sight.enabled:
                out.note_reason(sight.note, sight.line)
            elif has_heights and sight.zenith is not None and None in (sight.hi, sight.ht):
                out.note_place(
                    tr("The instrument height is missing, and counts as 0, in {places}.")
                    if sight.hi is None
                    else tr("The target height is missing, and counts as 0, in {places}."),
                    sight.line,
                )
            shared: dict[str, Any] = {"from_id": one.station, "to_id": sight.target}
            shared |= {"hi": sight.hi, "ht": sight.ht, "set_id": set_id, "line": sight.line}
            shared |= {name: text for name in _SIGHT_TEXTS if (text := getattr(sight, name))}
            for kind, value, why in sight.readings():
                if why:
                    out.facts[_kept(kind)] = why
                yield {
                    **shared,
                    "type": kind,
                    "value": value % math.tau if kind == "direction" else value,
                    "enabled": sight.enabled and not why,
                    "note": why or sight.note,
                    "instrument": one.instrument,
                }

    def _add_geodetic(self, points: dict[str, dict[str, Any]]) -> None:
        """Baselines need to know how far the heights lie from the ellipsoid."""
        has_heights = any(points.get(name, {}).get("h") is not None for name in self.geodetic)
        for name, (latitude, longitude, height) in self.geodetic.items():
            point = points.setdefault(name, {"id": name})
            point.update(latitude=math.degrees(latitude), longitude=math.degrees(longitude))
            if not has_heights:
                point["h"] = height
                self.out.note(tr("These heights are above the ellipsoid: {items}."), name)
            elif point.get("h") is not None:
                point["geoid_height"] = round(height - point["h"], 6)


@cache
def _kept(kind: str) -> str:
    return tr("Kept, but not enabled ({kind})", kind=word(kind))
