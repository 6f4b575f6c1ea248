"""A total station's sets and sights, their corrections, and the rows that they become."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from typing import Optional

from ....messages import tr
from ....units import PPM

# North, east and height.
Place = tuple[Optional[float], Optional[float], Optional[float]]
NOWHERE: Place = (None, None, None)

_UNCLEAR = tr("It is not known whether hi and ht are included in this value")
_DERIVED = tr("Computed by the instrument from the other readings of this sighting")


@dataclass
class Sight:
    """One pointing, in metres and radians. None was not measured.

    `level` is a horizontal distance, and `rise` a height difference. `recorded` and
    `recorded_level` are what the instrument computed from this very sight. `zenith_doubt` is a
    reason not to use the zenith angle alone.
    """

    line: int
    target: str
    direction: float | None = None
    zenith: float | None = None
    slope: float | None = None
    level: float | None = None
    rise: float | None = None
    hi: float | None = None
    ht: float | None = None
    code: str = ""
    remark: str = ""
    time: str = ""
    note: str = ""
    enabled: bool = True
    zenith_doubt: str = ""
    recorded: Place = NOWHERE
    recorded_level: float | None = None

    def switch_off(self, reason: str) -> None:
        self.enabled, self.note = False, reason

    def readings(self) -> list[tuple[str, float, str]]:
        """Each one's type and value, and the reason why it is not to be used, if there is one."""
        has_zenith = self.zenith is not None
        # Instruments differ in whether a height difference counts from the marks or the telescope.
        unclear = _UNCLEAR if (self.hi or 0) != (self.ht or 0) else ""
        readings = (
            ("direction", self.direction, ""),
            ("zenith", self.zenith, self.zenith_doubt),
            ("slope_distance", self.slope, _DERIVED if self.level and not has_zenith else ""),
            ("distance", self.level, _DERIVED if self.slope and has_zenith else ""),
            ("height_difference", self.rise, _DERIVED if has_zenith else unclear),
        )
        return [(kind, value, why) for kind, value, why in readings if value is not None]

    def move(self, away: float, right: float) -> None:
        """From the prism to a point beside it, at the same height."""
        if self.slope is None or self.zenith is None or self.direction is None:
            self.switch_off(tr("The prism stood beside the point"))
            return
        across, up = self.slope * math.sin(self.zenith), self.slope * math.cos(self.zenith)
        onwards = abs(across) + away
        level = math.copysign(math.hypot(onwards, right), across)
        self.direction += math.atan2(right, onwards)
        self.zenith, self.slope = math.atan2(level, up) % math.tau, math.hypot(level, up)
        self.note = tr("Moved from the prism to the point, by the offset in the file")


@dataclass(frozen=True)
class Correction:
    """What a measured distance still lacks. Some files have the prism constant in it already."""

    ppm: float = 0.0
    prism: float = 0.0
    prism_is_included: bool = False

    def applied_to(self, distance: float) -> float:
        measured = distance - self.prism if self.prism_is_included else distance
        return measured * (1 + self.ppm * PPM) + self.prism


@dataclass(eq=False)
class SightSet:
    """The sights on one setting of the circle.

    `place` is where the instrument took itself to be; None means at its point's coordinates.
    `backsight` is the direction that oriented it, which becomes a row unless a sight repeats it.
    """

    station: str
    hi: float | None = None
    place: Place | None = None
    instrument: str = ""
    backsight: Sight | None = None
    is_new_setup: bool = True
    sights: list[Sight] = field(default_factory=list)

    def following(self) -> SightSet:
        """The next set on the same set-up; itself while it has no sights."""
        if not self.sights:
            return self
        return replace(self, backsight=None, is_new_setup=False, sights=[])
