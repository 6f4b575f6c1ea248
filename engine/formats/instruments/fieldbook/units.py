"""The units that instruments count in, and their numbers as metres and radians."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import TypeVar

from ....messages import tr
from ....units import DEGREE, GON
from ...common.collector import Collector
from ...common.values import parse_dms

_Meaning = TypeVar("_Meaning")


@dataclass(frozen=True)
class Unit:
    name: str
    size: float


METRES = Unit("m", 1.0)
FEET = Unit(tr("feet of 0.3048 m"), 0.3048)
US_FEET = Unit(tr("US survey feet"), 1200 / 3937)
GONS = Unit("gon", GON)
DEGREES = Unit(tr("degrees"), DEGREE)
MILS = Unit("mil", math.tau / 6400)
RADIANS = Unit("rad", 1.0)
# Written as dd.mmss.
DMS = Unit(tr("degrees, minutes and seconds"), DEGREE)


class Numbers:
    """Reads values, and remembers the names of the `units` that they were in."""

    def __init__(self, out: Collector) -> None:
        self._out = out
        self.units: dict[str, None] = {}

    def read(self, line: int, what: str, text: str, unit: Unit | None = None) -> float | None:
        """None for an empty text, which was not measured."""
        text = text.strip()
        if not text:
            return None
        # In fixed columns a space is the edge of the next field, and never groups thousands.
        if " " in text:
            problem = tr("'{text}' in {what} is not a number", text=text[:40], what=what)
            raise self._out.error(line, problem)
        value = self._out.number(line, what, text)
        if unit is None:
            return value
        self.units[unit.name] = None
        if unit is not DMS:
            return value * unit.size
        try:
            return parse_dms(text)
        except ValueError as error:
            problem = tr("'{text}' in {what} is no angle as dd.mmss", text=text[:40], what=what)
            raise self._out.error(line, problem) from error

    def required(self, line: int, what: str, text: str, unit: Unit | None = None) -> float:
        value = self.read(line, what, text, unit)
        if value is None:
            raise self._out.error(line, tr("{what} is missing", what=what))
        return value

    def option(self, line: int, what: str, text: str, known: Mapping[str, _Meaning]) -> _Meaning:
        """What a unit or a setting means. One that is not known is never guessed."""
        if text not in known:
            problem = tr("'{text}' is no known value of {what}", text=text[:40], what=what)
            raise self._out.error(line, problem)
        return known[text]
