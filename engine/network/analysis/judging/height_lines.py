"""The checks of what went into a total station's height differences, which no residual shows."""

from __future__ import annotations

import math
from collections.abc import Iterator

from ....errors import listed
from ....messages import tr
from ....units import MM
from ....verdict import FAILED, PASSED, Verdict
from ...input.settings import Settings
from ...input.trigonometric import HeightLines
from ...model.ground import EARTH_RADIUS, REFRACTION
from ..diagnosis.hypothesis import chance_limit

# Near the ground the coefficient strays by this much, and the mean of both ends does not mind.
_U_REFRACTION = 0.5


def judge_lines(lines: HeightLines, settings: Settings) -> Iterator[Verdict]:
    refraction = REFRACTION if settings.ground is None else settings.ground.refraction
    pairs = [ways for ways in lines.ways.values() if len(ways) == 2]
    apart = []
    for there, back in pairs:
        gap = sum(way.rise + way.bend(refraction) for way in (there, back))
        u = math.hypot(there.u, back.u, _U_REFRACTION * there.level**2 / EARTH_RADIUS)
        if abs(gap) > chance_limit(len(pairs)) * u:
            apart.append(f"{'–'.join(there.ends)} ({abs(gap) / MM:.0f} mm)")
    if pairs:
        comment = tr(
            "Check the instrument and target heights, and the zenith angles, of {lines}.",
            lines=listed(apart),
        )
        yield Verdict(
            tr("Reciprocal sights that disagree"),
            FAILED if apart else PASSED,
            tr("{count} of {total}", count=len(apart), total=len(pairs)),
            tr("none"),
            comment if apart else "",
        )
    # Each direction has several pairs of readings that could be the furthest apart.
    every = [way for ways in lines.ways.values() for way in ways]
    limit = chance_limit(sum(len(way.rows) ** 2 for way in every))
    if scattered := ["–".join(way.ends) for way in every if way.scatter > limit]:
        yield Verdict(
            tr("Repeated readings that disagree"),
            FAILED,
            listed(scattered),
            tr("none"),
            tr("Find the wrong reading among them, and exclude it."),
        )


def line_warnings(lines: HeightLines) -> Iterator[str]:
    counts = [len(ways) for ways in lines.ways.values()]
    yield tr(
        "The sights hold no plane network, so they are adjusted as height differences. Lines "
        "measured from both ends, and meaned: {both}. From one end only: {one}.",
        both=counts.count(2),
        one=counts.count(1),
    )
    if lines.unused:
        yield tr(
            "A height difference needs both a zenith angle and a distance, so these are not used: "
            "{rows}.",
            rows=listed(lines.unused),
        )
