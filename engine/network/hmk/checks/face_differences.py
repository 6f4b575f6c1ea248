"""Compares the two faces. Within one set, nothing else can show that a reading is wrong."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from statistics import median

from ....units import MGON
from .outcome import Check, Scatter, from_level_two

_ENOUGH_FOR_A_MEDIAN = 3
# The most that an instrument in order shows, where too few pairs tell what this one does.
_ANY_INSTRUMENT = 20 * MGON


@dataclass(frozen=True)
class FacePairs:
    """Face 2 less face 1 for each set of one sight, and level II for the spread of its sets.

    `u` is that of one full set.
    """

    route: tuple[str, str]
    differences: Sequence[float]
    set_limit: float
    length: float
    u: float


def check_faces(kind: str, sights: Sequence[FacePairs]) -> Iterator[Check]:
    """Each sight's worst pair against the station's own collimation or index error."""
    at_station: dict[str, list[float]] = defaultdict(list)
    for sight in sights:
        at_station[sight.route[0]] += sight.differences
    everywhere = [difference for sight in sights for difference in sight.differences]
    usual = {
        name: median(own) for name, own in at_station.items() if len(own) >= _ENOUGH_FOR_A_MEDIAN
    }
    overall = median(everywhere) if len(everywhere) >= _ENOUGH_FOR_A_MEDIAN else None
    for sight in sights:
        expected = usual.get(sight.route[0], overall)
        # An error in one face goes into the set's mean by half.
        limit = 2 * sight.set_limit + (_ANY_INSTRUMENT if expected is None else 0.0)
        worst = max((difference - (expected or 0.0) for difference in sight.differences), key=abs)
        scatter = Scatter(2 * sight.u, tries=len(sight.differences))
        yield Check(
            kind, sight.route, worst, from_level_two(limit), True, sight.length, "", scatter
        )
