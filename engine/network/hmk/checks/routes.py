"""Finds loops, and routes between known points, in a network of lines."""

from __future__ import annotations

import heapq
import math
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence

from ....progress import Progress
from ...input.disjoint_sets import DisjointSets

# The points along a route, in order. A loop ends where it starts.
Route = tuple[int, ...]
# How many junctions are searched for a line's own shortest loops.
_NEARBY = 300


class LineGraph:
    """The network as lines that run between junctions, ends and known points.

    `sides` gives the length between each two neighbouring points, once per pair.
    """

    def __init__(self, sides: Mapping[tuple[int, int], float], known: Collection[int]) -> None:
        around: dict[int, dict[int, float]] = defaultdict(dict)
        for (a, b), length in sides.items():
            around[a][b] = around[b][a] = length
        self._known = [point for point in around if point in known]
        # Dead ends belong to no loop and no route.
        ends = [point for point in around if len(around[point]) == 1 and point not in known]
        while ends:
            for other in around.pop(point := ends.pop()):
                del around[other][point]
                if len(around[other]) == 1 and other not in known:
                    ends.append(other)
        self.lines: list[Route] = []
        self._lengths: list[float] = []
        self._at: dict[int, list[tuple[int, int]]] = defaultdict(list)
        self._line_of: dict[tuple[int, int], int] = {}
        junctions = {point for point in around if len(around[point]) != 2 or point in known}
        # What is left after the junctions' lines is rings, which may start anywhere.
        for start in sorted(around, key=lambda point: point not in junctions):
            for second in around[start]:
                if (start, second) not in self._line_of:
                    self._add_line(around, junctions, start, second)

    def lines_along(self, route: Route) -> set[int]:
        return {self._line_of[side] for side in zip(route, route[1:])}

    def loops(self, progress: Progress) -> list[Route]:
        """All the independent loops, and short ones: in a flat network, its meshes."""
        found = {}
        joined = DisjointSets()
        later = set(range(len(self.lines)))
        for line in sorted(later, key=self._lengths.__getitem__):
            progress.check()
            start, end = self.lines[line][0], self.lines[line][-1]
            paths = [self._shortest(end, start, {line}, _NEARBY)]
            if paths[0]:
                paths.append(self._shortest(end, start, {line, *paths[0]}, _NEARBY))
            # The loops that each line closes among the shorter ones make the set complete.
            if not joined.join(start, end):
                paths.append(self._shortest(end, start, later, math.inf))
            later.remove(line)
            for path in paths:
                if path is not None:
                    found[frozenset([line, *path])] = self._route(start, [line, *path])
        loops = []
        basis: dict[int, frozenset[int]] = {}
        for lines in sorted(found, key=lambda lines: sum(self._lengths[line] for line in lines)):
            rest = lines
            while rest and max(rest) in basis:
                rest = rest ^ basis[max(rest)]
            if rest:
                basis[max(rest)] = rest
                loops.append(found[lines])
        return loops

    def routes_between_known(self) -> list[Route]:
        """The shortest route between each two known points whose surroundings touch."""
        reached: dict[int, tuple[float, int, tuple[int, ...]]] = {}
        queue: list[tuple[float, int, int, tuple[int, ...]]]
        queue = [(0.0, point, point, ()) for point in sorted(self._known)]
        while queue:
            distance, point, source, path = heapq.heappop(queue)
            if point not in reached:
                reached[point] = distance, source, path
                for other, line in self._at[point]:
                    heapq.heappush(
                        queue, (distance + self._lengths[line], other, source, (*path, line))
                    )
        best: dict[frozenset[int], tuple[float, Route]] = {}
        for line, points in enumerate(self.lines):
            if points[0] in reached:
                (before, start, out), (after, end, home) = reached[points[0]], reached[points[-1]]
                pair, length = frozenset([start, end]), before + self._lengths[line] + after
                if start != end and length < best.get(pair, (math.inf,))[0]:
                    best[pair] = length, self._route(start, [*out, line, *home[::-1]])
        return [route for _, route in best.values()]

    def _add_line(
        self,
        around: Mapping[int, Mapping[int, float]],
        junctions: set[int],
        start: int,
        second: int,
    ) -> None:
        points = [start, second]
        while points[-1] not in junctions and points[-1] != start:
            points.append(next(other for other in around[points[-1]] if other != points[-2]))
        line = len(self.lines)
        for a, b in zip(points, points[1:]):
            self._line_of[a, b] = self._line_of[b, a] = line
        self.lines.append(tuple(points))
        self._lengths.append(sum(around[a][b] for a, b in zip(points, points[1:])))
        self._at[start].append((points[-1], line))
        self._at[points[-1]].append((start, line))

    def _shortest(self, start: int, end: int, closed: set[int], most: float) -> list[int] | None:
        """Dijkstra's search without the `closed` lines, given up after `most` junctions."""
        came: dict[int, tuple[int, int]] = {}
        queue = [(0.0, start, start, -1)]
        while queue and len(came) < most:
            distance, point, previous, line = heapq.heappop(queue)
            if point in came:
                continue
            came[point] = previous, line
            if point == end:
                path = []
                while point != start:
                    point, line = came[point]
                    path.append(line)
                return path[::-1]
            for other, line in self._at[point]:
                if other not in came and line not in closed:
                    heapq.heappush(queue, (distance + self._lengths[line], other, point, line))
        return None

    def _route(self, start: int, lines: Sequence[int]) -> Route:
        route = [start]
        for line in lines:
            points = self.lines[line]
            route += points[1:] if points[0] == route[-1] else points[-2::-1]
        return tuple(route)
