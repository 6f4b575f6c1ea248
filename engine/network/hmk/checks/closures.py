"""What the misclosures of levelling, traverse and GNSS networks have in common."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass

import numpy as np

from ....progress import Progress
from ...input.indexed import IndexedNetwork
from .outcome import Check
from .routes import LineGraph, Route


@dataclass(frozen=True)
class SuspectLine:
    """A line that is part of `failures` loops or routes beyond level II, or a known point that
    they all rest on. That is a `route` of one.
    """

    route: tuple[str, ...]
    failures: int

    @property
    def is_known_point(self) -> bool:
        return len(self.route) == 1


class Closures:
    """A subclass fills `sides` with the lengths between neighbours, and defines `close`."""

    def __init__(self, network: IndexedNetwork) -> None:
        self.network = network
        self.sides: dict[tuple[int, int], float] = {}
        points = network.points
        # Of the known points' north, east and height; 0 where none is given.
        self.variances = np.nan_to_num(np.column_stack([points.u_n, points.u_e, points.u_h])) ** 2

    def close(self, route: Route, place: str) -> Iterator[Check]:
        """The checks of a "loop", a route "between known points" or a line "after adjustment"."""
        raise NotImplementedError

    def rests_on(self, route: Route) -> set[int]:
        """The known points that the misclosure of a route between two of them depends on."""
        return {route[0], route[-1]}

    def names(self, route: Route) -> tuple[str, ...]:
        return tuple(self.network.points.id[list(route)])

    def before_adjustment(
        self, known: Collection[int], progress: Progress
    ) -> tuple[list[Check], list[SuspectLine]]:
        graph = LineGraph(self.sides, known)
        routes = [(route, "loop") for route in graph.loops(progress)]
        routes += [(route, "between known points") for route in graph.routes_between_known()]
        checks, levels = [], []
        for route, place in routes:
            progress.check()
            found = list(self.close(route, place))
            checks += found
            if found:
                parts = {graph.lines[line] for line in graph.lines_along(route)}
                parts |= {(point,) for point in (self.rests_on(route) if place != "loop" else ())}
                levels.append((parts, max(found, key=lambda check: (check.level, check.excess))))
        return checks, [SuspectLine(self.names(part), n) for part, n in _common_lines(levels)]

    def after_adjustment(self, known: Collection[int]) -> list[Check]:
        lines = LineGraph(self.sides, known).lines
        return [check for line in lines for check in self.close(line, "after adjustment")]


def _common_lines(levels: list[tuple[set[Route], Check]]) -> Iterator[tuple[Route, int]]:
    """The lines or known points that explain most failed routes, each with their number.

    Those that explain the same routes equally well are all named.
    """
    cleared = Counter(line for lines, check in levels if check.status == "ok" for line in lines)
    failed = [(lines, check) for lines, check in levels if check.status != "ok"]
    while failed:
        through = defaultdict(list)
        for lines, check in failed:
            for line in lines:
                through[line].append(check)
        count = {line: len(checks) for line, checks in through.items()}
        # One error gives large misclosures in all its routes, where chance gives a slight one.
        score = {
            line: (sum(min(check.excess, 3.0) for check in checks), -cleared[line])
            for line, checks in through.items()
            if len(checks) > 1 and any(check.status == "failed" for check in checks)
        }
        if not score:
            return
        best = max(score.values())
        worst = sorted((line for line in score if score[line] == best), key=lambda r: (len(r), r))
        yield from ((line, count[line]) for line in worst)
        failed = [(lines, check) for lines, check in failed if lines.isdisjoint(worst)]
