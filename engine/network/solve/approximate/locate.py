"""The position of one point from those already placed.

Positions are complex numbers, north + i·east, so that the argument is a clockwise bearing.
"""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass, field
from itertools import combinations
from statistics import median

from .sightings import central, turn

_MOST_LOCI = 7
# Loci that cross at a smaller angle (its sine) fix no position worth building on.
_NARROWEST_CROSSING = 0.02
# Misfits are in radians or shares of a length. A mirror solution must be worse by this much.
_CLEARLY_WORSE = 0.004
_CONTRADICTS = 0.02
_FEW_PAIRS = 4


@dataclass(frozen=True)
class _Line:
    through: complex
    along: complex


@dataclass(frozen=True)
class _Circle:
    centre: complex
    radius: float


@dataclass
class Evidence:
    """`rays` maps a placed station to the bearing from it, and `ranges` a placed point to the
    distance. Each of `views` maps placed points to their directions in a bundle at the point.
    """

    rays: dict[complex, float] = field(default_factory=dict)
    ranges: dict[complex, float] = field(default_factory=dict)
    views: list[dict[complex, float]] = field(default_factory=list)

    def misfit(self, position: complex, most: float = math.inf) -> float:
        """With each term counted up to `most`."""
        terms = [abs(turn(cmath.phase(position - at) - aim)) for at, aim in self.rays.items()]
        terms += [min(abs(abs(position - at) / d - 1), 1.0) for at, d in self.ranges.items()]
        for view in self.views:
            offsets = [cmath.phase(at - position) - angle for at, angle in view.items()]
            orientation = central(offsets)
            terms += [abs(turn(offset - orientation)) for offset in offsets]
        return sum(terms) if max(terms, default=0) < most else sum(min(t, most) for t in terms)


def locate(evidence: Evidence, take_either: bool = False) -> complex | None:
    """None if the evidence leaves the point open, or fits two places and not `take_either`."""
    direct = _polar_points(evidence) + _free_stations(evidence, _FEW_PAIRS)
    if len(direct) > 2:
        direct.append(complex(median(z.real for z in direct), median(z.imag for z in direct)))
    if len(direct) == 1:
        return direct[0]
    if direct:
        misfits = [evidence.misfit(one) for one in direct]
        if min(misfits) < _CONTRADICTS:
            return direct[misfits.index(min(misfits))]
        # The evidence disagrees, so the place that most of it agrees on is taken.
        direct += _free_stations(evidence, None)
        return min(direct, key=lambda one: evidence.misfit(one, _CONTRADICTS))

    known = [*evidence.rays, *evidence.ranges, *(at for view in evidence.views for at in view)]
    size = max((abs(at - known[0]) for at in known), default=0.0)
    size = max([size, *evidence.ranges.values()])
    best: tuple[float, float, complex] | None = None
    for first, second in combinations(_loci(evidence)[:_MOST_LOCI], 2):
        # The circles of a resection also meet at the target that they share.
        crossings = [
            z for z in _cross(first, second) if min(abs(z - k) for k in known) > 1e-6 * size
        ]
        scored = sorted(((evidence.misfit(z), z) for z in crossings), key=lambda pair: pair[0])
        if scored and (best is None or scored[0][0] < best[0]):
            best = scored[0][0], scored[1][0] if len(scored) > 1 else math.inf, scored[0][1]
    if best is None:
        return None
    misfit, mirror_misfit, position = best
    decided = mirror_misfit > 2 * misfit + _CLEARLY_WORSE
    return position if misfit < 1.5 and (decided or take_either) else None


def _polar_points(evidence: Evidence) -> list[complex]:
    ranges = evidence.ranges
    return [at + cmath.rect(ranges[at], aim) for at, aim in evidence.rays.items() if at in ranges]


def _free_stations(evidence: Evidence, most_pairs: int | None) -> list[complex]:
    stations = []
    for view in evidence.views:
        seen = {
            at: cmath.rect(evidence.ranges[at], view[at]) for at in view if at in evidence.ranges
        }
        pairs = sorted(combinations(seen, 2), key=lambda pair: -abs(pair[0] - pair[1]))
        for a, b in pairs[:most_pairs]:
            if seen[a] != seen[b]:
                rotation = cmath.rect(1, cmath.phase((b - a) / (seen[b] - seen[a])))
                stations.append((a + b - rotation * (seen[a] + seen[b])) / 2)
    return stations


def _loci(evidence: Evidence) -> list[_Line | _Circle]:
    loci: list[_Line | _Circle] = [
        _Line(at, cmath.rect(1, aim)) for at, aim in evidence.rays.items()
    ]
    loci += [_Circle(at, distance) for at, distance in evidence.ranges.items()]
    for view in evidence.views:
        for a, b in combinations(list(view)[:4], 2):
            # All that see a and b at one angle lie on a circle through both.
            angle = view[b] - view[a]
            if abs(math.sin(angle)) < 1e-4:
                loci.append(_Line(a, (b - a) / abs(b - a)))
            else:
                centre = (a + b) / 2 + 0.5j * (b - a) / math.tan(angle)
                loci.append(_Circle(centre, abs(a - centre)))
    return loci


def _cross(first: _Line | _Circle, second: _Line | _Circle) -> list[complex]:
    if isinstance(first, _Line) and isinstance(second, _Line):
        sine = (first.along / second.along).imag
        if abs(sine) < _NARROWEST_CROSSING:
            return []
        reach = ((second.through - first.through) / second.along).imag / sine
        return [first.through + reach * first.along]
    if isinstance(first, _Line) and isinstance(second, _Circle):
        centre = (second.centre - first.through) / first.along
        half_square = second.radius**2 - centre.imag**2
        if half_square < (_NARROWEST_CROSSING * second.radius) ** 2:
            return []
        reaches = (centre.real + sign * math.sqrt(half_square) for sign in (1, -1))
        return [first.through + reach * first.along for reach in reaches]
    if isinstance(first, _Circle) and isinstance(second, _Circle):
        gap = abs(second.centre - first.centre)
        if gap == 0:
            return []
        along = (first.radius**2 - second.radius**2 + gap**2) / (2 * gap)
        aside = math.sqrt(max(first.radius**2 - along**2, 0.0))
        if aside * gap < _NARROWEST_CROSSING * first.radius * second.radius:
            return []
        unit = (second.centre - first.centre) / gap
        return [first.centre + complex(along, sign * aside) * unit for sign in (1, -1)]
    return _cross(second, first)
