"""The checks of what went into a total station's height differences, which no residual shows."""

from __future__ import annotations

import math
from collections.abc import Iterator

from ...errors import listed
from ...messages import tr
from ...units import MM
from ...verdict import FAILED, PASSED, Verdict
from ..input.indexed import with_defaults
from ..input.settings import Settings
from ..input.tables import Network
from ..input.trigonometric import HeightLines
from ..input.validation import describe
from ..model.ground import EARTH_RADIUS, REFRACTION
from .diagnosis.hypothesis import chance_limit

# Near the ground the coefficient strays by this much, and the mean of both ends does not mind.
_U_REFRACTION = 0.5


def judge_lines(lines: HeightLines, settings: Settings) -> Iterator[Verdict]:
    table = lines.network.observations
    refraction = REFRACTION if settings.ground is None else settings.ground.refraction
    pairs = {row: ways for row, ways in enumerate(lines.ways) if len(ways) == 2}
    apart = {}
    for row, (there, back) in pairs.items():
        gap = sum(way.rise + way.bend(refraction) for way in (there, back))
        u = math.hypot(there.u, back.u, _U_REFRACTION * there.level**2 / EARTH_RADIUS)
        if abs(gap) > chance_limit(len(pairs)) * u:
            apart[row] = f"{table.from_id[row]}–{table.to_id[row]} ({abs(gap) / MM:.0f} mm)"
    if pairs:
        comment = tr(
            "Check the instrument and target heights, and the zenith angles, of {lines}.",
            lines=listed(apart.values()),
        )
        yield Verdict(
            tr("Reciprocal sights that disagree"),
            FAILED if apart else PASSED,
            tr("{count} of {total}", count=len(apart), total=len(pairs)),
            tr("none"),
            comment if apart else "",
        )
    # Each direction has several pairs of readings that could be the furthest apart.
    limit = chance_limit(sum(len(way.rows) ** 2 for ways in lines.ways for way in ways))
    if rows := [r for r, ways in enumerate(lines.ways) if any(w.scatter > limit for w in ways)]:
        yield Verdict(
            tr("Repeated readings that disagree"),
            FAILED,
            listed(f"{table.from_id[row]}–{table.to_id[row]}" for row in rows),
            tr("none"),
            tr("Find the wrong reading among them, and exclude it."),
        )


def line_warnings(lines: HeightLines, given: Network) -> Iterator[str]:
    counts = [len(ways) for ways in lines.ways]
    yield tr(
        "The sights hold no plane network, so they are adjusted as height differences. Lines "
        "measured from both ends, and meaned: {both}. From one end only: {one}.",
        both=counts.count(2),
        one=counts.count(1),
    )
    if lines.unused:
        table = with_defaults(given.observations)
        yield tr(
            "A height difference needs both a zenith angle and a distance, so these are not used: "
            "{rows}.",
            rows=listed(describe(table, row) for row in lines.unused),
        )
