"""A digital level's staff readings as height differences, one per set-up or side sight."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import dataclass, field
from statistics import fmean
from typing import Any

from ....messages import tr
from ...common.collector import Collector
from .points import Position
from .self_check import SelfCheck
from .turning_points import Leg, own_points

BACK, FORE, BACK_2, FORE_2 = "back", "fore", "second_back", "second_fore"
SINGLE, INTERMEDIATE, SETTING_OUT = "single", "intermediate", "setting_out"
RISE = "rise"
SECOND = {BACK: BACK_2, FORE: FORE_2}
_UNUSED = tr(
    "The staff readings in these lines belong to no complete set-up, so they give no height "
    "difference and are only among the readings: {items}."
)
_RENAMED = tr(
    "These turning points have a running number or a name that is used again, so each was made a "
    "point of its own, with the file's line number after @: {items}."
)
# Two readings and two heights are each rounded by half a step.
_STEPS_OF_ROUNDING = 2.01
_ROUNDING_OF_DISTANCES = 0.02


@dataclass
class Reading:
    """`step` is the size of its last digit, and `height` the level's own result for its point."""

    line: int
    point: str
    staff: float
    distance: float | None
    step: float
    time: str = ""
    height: Position | None = None


@dataclass
class _SetUp:
    """`run` names its levelling line, and `height` is what the level took its back point to be."""

    run: int
    height: float | None = None
    readings: dict[str, Reading] = field(default_factory=dict)
    side_sights: list[Reading] = field(default_factory=list)
    closed: bool = False

    def side(self, kind: str) -> list[Reading]:
        """A second reading counts only if the other staff has one too."""
        is_double = FORE not in self.readings or {BACK_2, FORE_2} <= set(self.readings)
        kinds = (kind, SECOND[kind]) if is_double else (kind,)
        return [self.readings[one] for one in kinds if one in self.readings]

    def rise_to(self, fores: list[Reading]) -> float:
        return round(fmean(r.staff for r in self.side(BACK)) - fmean(r.staff for r in fores), 10)


class Levelling:
    """`back_first` says whether the method always begins with the back staff; None if unknown."""

    def __init__(self, out: Collector, positions: list[Position], check: SelfCheck) -> None:
        self._out, self._positions, self._check = out, positions, check
        self._setups: list[_SetUp] = []
        self._heights: dict[tuple[int, str], float | None] = {}
        self._sums: list[tuple[int, int, int, str, float]] = []
        self._runs = self.run = 0
        self.back_first: bool | None = None
        self.instrument = ""

    def start_line(self, back_first: bool | None) -> None:
        self._runs = self.run = self._runs + 1
        self.back_first = back_first

    def close_setup(self) -> None:
        if self._setups:
            self._setups[-1].closed = True

    def awaits_second(self, kind: str, point: str) -> bool:
        """Whether the open set-up has read this staff on this point just once."""
        setup = self._current()
        if setup is None or setup.closed or SECOND[kind] in setup.readings:
            return False
        return kind in setup.readings and setup.readings[kind].point == point

    def add(self, kind: str, reading: Reading) -> None:
        row = {"line": reading.line, "id": reading.point, "kind": kind, "staff": reading.staff}
        self._out.readings.append({**row, "distance": reading.distance})
        if kind == SINGLE:
            self._unused([reading])
            return
        setup, is_side_sight = self._current(), kind in (INTERMEDIATE, SETTING_OUT)
        if setup is None or (not is_side_sight and self._starts_setup(setup, kind, reading)):
            self._setups.append(setup := _SetUp(self.run))
        if is_side_sight:
            setup.side_sights.append(reading)
            return
        setup.readings[kind] = reading
        if kind == BACK:
            setup.height = self._heights.get((self.run, reading.point))

    def add_height(self, position: Position) -> None:
        """The level's height of the point that was just read, or of the one that starts a line."""
        self._positions.append(position)
        setup = self._current()
        if setup is not None:
            side = [one for one in setup.side_sights[-1:] if one.line == position.line]
            for reading in side or setup.side(FORE)[:1] or setup.side_sights[-1:]:
                if reading.point == position.name and reading.height is None:
                    reading.height = position
            back = setup.readings.get(BACK)
            if back is not None and back.line == position.line:
                setup.height = position.h
            if side:
                return
        self._heights[self.run, position.name] = position.h

    def add_sum(self, line: int, of: str, value: float) -> None:
        """The level's own sum for the line so far: of `RISE`, or the `BACK` or `FORE` distances."""
        self._sums.append((line, self.run, len(self._setups), of, value))

    def finish(self) -> list[dict[str, Any]]:
        """The rows of the height differences."""
        legs, follows = self._legs()
        side_sights = {one.point for setup in self._setups for one in setup.side_sights}
        own = own_points(list(legs.values()), side_sights)
        ends: list[str] = []
        rows, checks = [], []
        for at, setup in enumerate(self._out.progress.checking(self._setups)):
            targets = [(one.point, [one]) for one in setup.side_sights]
            if at in legs:
                fore = setup.readings[FORE]
                ends.append(self._renamed(fore) if len(ends) in own else fore.point)
                targets.append((ends[-1], setup.side(FORE)))
            if BACK not in setup.readings or not targets:
                self._unused([*setup.readings.values(), *setup.side_sights])
                continue
            used = [*setup.side(BACK), *setup.side(FORE)]
            self._unused([one for one in setup.readings.values() if one not in used])
            start = ends[follows[at]] if at in follows else setup.readings[BACK].point
            for end, fores in targets:
                if not (start and end):
                    problem = tr("the staff reading or its point id is missing")
                    raise self._out.error((fores if start else used)[0].line, problem)
                rows.append(self._row(at + 1, start, end, setup, fores))
                stated = fores[0].height
                if stated is not None and stated.h is not None and setup.height is not None:
                    misfit = stated.h - setup.height - rows[-1]["value"]
                    checks.append((stated.line, misfit, _STEPS_OF_ROUNDING * fores[0].step))
        if checks:
            lines, misfits, limits = zip(*checks)
            self._check.report(
                tr("Set-ups against the level's own heights"), lines, misfits, limits
            )
        self._check_sums(legs)
        return rows

    def _current(self) -> _SetUp | None:
        return self._setups[-1] if self._setups and self._setups[-1].run == self.run else None

    def _starts_setup(self, setup: _SetUp, kind: str, reading: Reading) -> bool:
        if setup.closed or kind in setup.readings:
            return True
        fore = setup.readings.get(FORE)
        if kind != BACK or fore is None:
            return False
        # Only alternating methods read the fore staff first. Elsewhere it was a repeated reading.
        return fore.point == reading.point if self.back_first is None else self.back_first

    def _legs(self) -> tuple[dict[int, Leg], dict[int, int]]:
        """By the set-up's place: the whole ones as legs, and which leg each one stands on."""
        legs: dict[int, Leg] = {}
        follows: dict[int, int] = {}
        ended_on: dict[tuple[int, str], int] = {}
        listed: list[Leg] = []
        runs: list[int] = []
        for at, setup in enumerate(self._setups):
            if BACK not in setup.readings:
                continue
            back = setup.readings[BACK].point
            before = ended_on.get((setup.run, back))
            if before is None and listed and listed[-1].fore == back:
                before = len(listed) - 1
            if before is not None:
                follows[at] = before
                listed[before].ends_line &= runs[before] != setup.run
            if FORE in setup.readings:
                self._refuse_other_second_points(setup)
                fore = setup.readings[FORE].point
                ended_on[setup.run, fore] = len(listed)
                legs[at] = Leg(back, fore, setup.rise_to(setup.side(FORE)), before)
                listed.append(legs[at])
                runs.append(setup.run)
        return legs, follows

    def _refuse_other_second_points(self, setup: _SetUp) -> None:
        for first, *others in map(setup.side, SECOND):
            if others and others[0].point != first.point:
                raise self._out.error(
                    others[0].line,
                    tr(
                        "the second reading is on {second_point}, but the first was on "
                        "{first_point}",
                        second_point=others[0].point,
                        first_point=first.point,
                    ),
                )

    def _renamed(self, fore: Reading) -> str:
        name = f"{fore.point}@{fore.line}"
        self._out.note(_RENAMED, name)
        if fore.height is not None:
            fore.height.name = name
        return name

    def _row(
        self, number: int, start: str, end: str, setup: _SetUp, fores: list[Reading]
    ) -> dict[str, Any]:
        backs = setup.side(BACK)
        sights = [[r.distance for r in side if r.distance] for side in (backs, fores)]
        return {
            "type": "height_difference",
            "from_id": start,
            "to_id": end,
            "value": setup.rise_to(fores),
            "length": sum(map(fmean, sights)) if all(sights) else None,
            "set_id": f"L{number}",
            "instrument": self.instrument,
            "line": fores[0].line,
            **({"time": fores[0].time} if fores[0].time else {}),
            **{f"back_{n}": reading.staff for n, reading in enumerate(backs, start=1)},
            **{f"fore_{n}": reading.staff for n, reading in enumerate(fores, start=1)},
        }

    def _check_sums(self, legs: dict[int, Leg]) -> None:
        sums: dict[tuple[int, str], float] = defaultdict(float)
        roundings: dict[tuple[int, str], float] = defaultdict(float)
        checks, done = [], 0
        for line, run, count, of, stated in self._sums:
            for at in filter(legs.__contains__, range(done, count)):
                setup = self._setups[at]
                sums[setup.run, RISE] += legs[at].rise
                roundings[setup.run, RISE] += _STEPS_OF_ROUNDING * setup.readings[FORE].step
                for kind in (BACK, FORE):
                    sums[setup.run, kind] += fmean(r.distance or math.nan for r in setup.side(kind))
                    roundings[setup.run, kind] += _ROUNDING_OF_DISTANCES
            checks.append((line, stated - sums[run, of], roundings[run, of]))
            done = count
        if checks:
            lines, misfits, limits = zip(*checks)
            self._check.report(tr("Lines against the level's own sums"), lines, misfits, limits)

    def _unused(self, readings: list[Reading]) -> None:
        for reading in readings:
            self._out.note(_UNUSED, reading.line)
