"""A digital level's staff readings as height differences, one per set-up or side sight."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field
from statistics import fmean

from ...messages import tr
from ..common.collector import Collector
from .gsi_words import Block

BACK, FORE, BACK_2, FORE_2 = 331, 332, 335, 336
STAFF_WORDS = {
    330: "single",
    BACK: "back",
    FORE: "fore",
    333: "intermediate",
    334: "setting_out",
    BACK_2: "second_back",
    FORE_2: "second_fore",
}
_SIDE_SIGHTS = (333, 334)
_BACK_FIRST_METHODS = ("1", "2")
_CHECK_AND_ADJUST = "10"
_UNUSED = tr(
    "The staff readings in these lines belong to no complete set-up, so they give no height "
    "difference and are only among the readings: {items}."
)


@dataclass(frozen=True)
class _Reading:
    line: int
    point: str
    staff: float
    distance: float | None


@dataclass
class _SetUp:
    """`run` numbers the levelling lines."""

    run: int
    readings: dict[int, _Reading] = field(default_factory=dict)
    side_sights: list[_Reading] = field(default_factory=list)
    closed: bool = False


class Levelling:
    def __init__(self, out: Collector) -> None:
        self._out = out
        self._setups: list[_SetUp] = []
        self.run = 0
        self._method = ""
        self.renamed: dict[tuple[int, str], str] = {}

    def start_line(self, method: str) -> None:
        self.run += 1
        self._method = method

    def close_setup(self) -> None:
        if self._setups:
            self._setups[-1].closed = True

    def read(self, block: Block) -> None:
        for word in filter(block.has, STAFF_WORDS):
            staff, distance = block.length(word), block.length(32) or None
            if staff is None or not block.text(11):
                raise self._out.error(
                    block.line, tr("the staff reading or its point id is missing")
                )
            reading = _Reading(block.line, block.text(11), staff, distance)
            self._out.readings.append(
                {
                    "line": block.line,
                    "id": reading.point,
                    "kind": STAFF_WORDS[word],
                    "staff": staff,
                    "distance": distance,
                }
            )
            if word == 330 or self._method == _CHECK_AND_ADJUST:
                self._out.note(_UNUSED, block.line)
            elif word in _SIDE_SIGHTS:
                self._setup(fresh=False).side_sights.append(reading)
            else:
                self._setup(self._starts_setup(word, reading)).readings[word] = reading

    def finish(self) -> None:
        """Add the height differences."""
        running = self._running_numbers()
        previous = (-1, "", "")
        for number, setup in enumerate(self._setups, start=1):
            back, fore = setup.readings.get(BACK), setup.readings.get(FORE)
            if back is None:
                self._unused([*setup.readings.values(), *setup.side_sights])
                continue
            start = previous[2] if previous[:2] == (setup.run, back.point) else back.point
            for sight in setup.side_sights:
                backs = [setup.readings[word] for word in (BACK, BACK_2) if word in setup.readings]
                self._add(number, start, sight.point, backs, [sight])
            if fore is None:
                if not setup.side_sights:
                    self._unused(list(setup.readings.values()))
                continue
            end = fore.point
            if fore.line in running or end in ("0", back.point):
                end = self.renamed[setup.run, fore.point] = f"{fore.point}@{fore.line}"
                self._out.note(
                    tr(
                        "These turning points have a running number or a name that is used again, "
                        "so each was made a point of its own, with the file's line number after "
                        "@: {items}."
                    ),
                    end,
                )
            self._add(number, start, end, *self._pairs(setup))
            previous = (setup.run, fore.point, end)

    def _setup(self, fresh: bool) -> _SetUp:
        if fresh or not self._setups or self._setups[-1].run != self.run:
            self._setups.append(_SetUp(self.run))
        return self._setups[-1]

    def _starts_setup(self, word: int, reading: _Reading) -> bool:
        if not self._setups or self._setups[-1].closed or word in self._setups[-1].readings:
            return True
        fore = self._setups[-1].readings.get(FORE)
        if word != BACK or fore is None:
            return False
        # Only alternating methods read the fore staff first. Elsewhere it was a repeated reading.
        return self._method in _BACK_FIRST_METHODS or (
            not self._method and fore.point == reading.point
        )

    def _running_numbers(self) -> set[int]:
        """The lines of turning points numbered 1, 2, 3 ... anew in several levelling lines."""
        fores: list[tuple[_SetUp, _Reading]] = [
            (setup, setup.readings[FORE])
            for setup in self._setups
            if FORE in setup.readings and BACK in setup.readings
        ]
        counted = []
        expected: Counter[int] = Counter()
        for (setup, fore), (following, _) in zip(fores, fores[1:]):
            if following.run == setup.run and fore.point == str(expected[setup.run] + 1):
                expected[setup.run] += 1
                counted.append(fore)
        uses = Counter(fore.point for _, fore in fores)
        restarts = sum(fore.point == "1" for fore in counted) > 1
        return {fore.line for fore in counted if restarts and uses[fore.point] > 1}

    def _pairs(self, setup: _SetUp) -> tuple[list[_Reading], list[_Reading]]:
        readings = setup.readings
        backs, fores = [readings[BACK]], [readings[FORE]]
        if BACK_2 not in readings or FORE_2 not in readings:
            self._unused([readings[word] for word in (BACK_2, FORE_2) if word in readings])
            return backs, fores
        for first, second in ((backs[0], readings[BACK_2]), (fores[0], readings[FORE_2])):
            if first.point != second.point:
                raise self._out.error(
                    second.line,
                    tr(
                        "the second reading is on {second_point}, but the first was on "
                        "{first_point}",
                        second_point=second.point,
                        first_point=first.point,
                    ),
                )
        return [*backs, readings[BACK_2]], [*fores, readings[FORE_2]]

    def _add(
        self, number: int, start: str, end: str, backs: list[_Reading], fores: list[_Reading]
    ) -> None:
        rise = fmean(r.staff for r in backs) - fmean(r.staff for r in fores)
        sights = [[r.distance for r in side if r.distance] for side in (backs, fores)]
        self._out.observations.append(
            {
                "type": "height_difference",
                "from_id": start,
                "to_id": end,
                "value": round(rise, 10),
                "length": sum(map(fmean, sights)) if all(sights) else None,
                "set_id": f"L{number}",
                "line": fores[0].line,
                **{f"back_{n}": reading.staff for n, reading in enumerate(backs, start=1)},
                **{f"fore_{n}": reading.staff for n, reading in enumerate(fores, start=1)},
            }
        )

    def _unused(self, readings: list[_Reading]) -> None:
        for reading in readings:
            self._out.note(_UNUSED, reading.line)
