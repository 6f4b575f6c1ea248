"""Tells a levelling's turning points, which only share a number, from marks that were revisited.

To merge two points puts a false height difference in the network, while to part one only loses a
tie. So a doubtful name is kept only if the levelled heights bear it out.
"""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from dataclasses import dataclass
from typing import Union

_NUMBERED = re.compile(r"(.*?)(\d{0,9})", re.ASCII | re.DOTALL)
_USUAL_PREFIXES = ("", "TP", "CP", "WP", "VP", "W", "T", "FP")
_LOWEST_MARK_NUMBER = 100
# A counter skips a number when a reading is deleted or a line is closed.
_LARGEST_SKIP = 3
_SAME_HEIGHT = 0.02
# The ending of a turning point that was made a point of its own: its line in the file.
OWN_ENDING = "@[0-9]+$"

# A name, or the number of the leg that ends on a point which may be its own.
_Node = Union[str, int]


def is_turning_point(name: str) -> bool:
    return "@" in name and re.search(OWN_ENDING, name) is not None


@dataclass
class Leg:
    """A set-up's height difference. `follows` is the number of the leg that ended on its back."""

    back: str
    fore: str
    rise: float
    follows: int | None
    ends_line: bool = True


def own_points(legs: list[Leg], side_sights: set[str]) -> set[int]:
    """The numbers of the legs whose fore point is not the same as others of its name."""
    nameless = {"", "0"} | {leg.fore for leg in legs if leg.fore == leg.back}
    passed = [n for n, leg in enumerate(legs) if not leg.ends_line]
    own = {n for n in passed if legs[n].fore in nameless}
    own |= {n for n, leg in enumerate(legs) if leg.fore in ("", leg.back)}
    # A line that was left without naming its end ends on the counter's next number.
    counted = [n for n, leg in enumerate(legs) if leg.ends_line and _counts_on(leg.back, leg.fore)]
    uses = Counter(legs[n].fore for n in counted)
    passed += [n for n in counted if uses[legs[n].fore] > 1 and legs[n].follows is not None]
    series = _series(legs, [n for n in passed if n not in own])
    loose = own.union(*series)
    heights = _heights(legs, loose)
    for members in series:
        by_name: dict[str, list[_Node]] = defaultdict(list)
        for n in members:
            by_name[legs[n].fore].append(n)
        for name, nodes in by_name.items():
            nodes += [name] * (name in heights)
        restarts = sum(_starts_count(legs, n) for n in members) > 1
        if restarts or any(_differ(nodes, heights) for nodes in by_name.values()):
            shared = {name for name, nodes in by_name.items() if nodes[1:]}
            own |= {n for n in members if legs[n].fore in shared or legs[n].fore in side_sights}
    return own


def _parts(name: str) -> tuple[str, int]:
    """What stands before a name's number, and the number, which is -1 if there is none."""
    match = _NUMBERED.fullmatch(name[-40:])
    assert match is not None
    return name[:-40] + match[1], int(match[2] or -1)


def _counts_on(name: str, following: str) -> bool:
    (prefix, before), (same, number) = _parts(name), _parts(following)
    return prefix == same and before >= 0 and number == before + 1


def _starts_count(legs: list[Leg], n: int) -> bool:
    return legs[n].fore == "1" and legs[n].back != "2"


def _series(legs: list[Leg], passed: list[int]) -> list[list[int]]:
    """The legs, grouped by runs of numbers that look like a counter's."""
    groups: list[list[int]] = []
    last = None
    for (prefix, number), n in sorted((_parts(legs[n].fore), n) for n in passed):
        if last is None or prefix != last[0] or number > last[1] + _LARGEST_SKIP:
            groups.append([])
        groups[-1].append(n)
        last = prefix, number

    steps = {n for m, n in zip(passed, passed[1:]) if _counts_on(legs[m].fore, legs[n].fore)}
    steps |= {n for n in passed if _counts_on(legs[n].back, legs[n].fore)}

    def is_counter(members: list[int]) -> bool:
        prefix, lowest = _parts(legs[members[0]].fore)
        is_usual = prefix.upper().strip(" _-.") in _USUAL_PREFIXES and lowest < _LOWEST_MARK_NUMBER
        return is_usual or not steps.isdisjoint(members)

    return list(filter(is_counter, groups))


def _heights(legs: list[Leg], loose: set[int]) -> dict[_Node, tuple[_Node, float]]:
    """Each node's first node of the same connected part, and its height above that."""
    links: dict[_Node, list[tuple[_Node, float]]] = defaultdict(list)
    for n, leg in enumerate(legs):
        start = leg.follows if leg.follows is not None and leg.follows in loose else leg.back
        end = n if n in loose else leg.fore
        links[start].append((end, leg.rise))
        links[end].append((start, -leg.rise))
    heights: dict[_Node, tuple[_Node, float]] = {}
    for root in links:
        queue = [] if root in heights else [root]
        heights.setdefault(root, (root, 0.0))
        for here in queue:
            for other, rise in links[here]:
                if other not in heights:
                    heights[other] = root, heights[here][1] + rise
                    queue.append(other)
    return heights


def _differ(nodes: list[_Node], heights: dict[_Node, tuple[_Node, float]]) -> bool:
    """A line may start from a point that another passed, with nothing else to join them."""
    for one, other in zip(nodes, nodes[1:]):
        (part, height), (other_part, other_height) = heights[one], heights[other]
        if part == other_part and abs(height - other_height) > _SAME_HEIGHT:
            return True
        if part != other_part and isinstance(other, int):
            return True
    return False
