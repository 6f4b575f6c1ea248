"""HMK's rules for the shape of levelling and traverse networks, other than k.

They are those of HMK Stommätning 2024, 3.2.1, and of HMK-TR 2018:3, chapter 11.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from scipy.spatial import cKDTree

from ....errors import listed
from ....messages import tr
from ....units import KM
from ....verdict import PASSED, WARNING, Verdict
from ...analysis.judging.levelling_lines import levelling_lines, section_lengths, u_per_km
from ...analysis.judging.verdicts import CONNECTING, WORKING
from ...analysis.results import Adjustment
from ...input.indexed import PLANE, VERTICAL
from ...solve.solver import Solution
from .routes import LineGraph, Route
from .traverses import traverse_sides

_LONGEST_CONNECTING, _LONGEST_WORKING = 1 * KM, 250.0
_MOST_NEW_POINTS = 4
_SHORTEST_SIDE = 50.0
# HMK asks for lines of about equal length, and speaks of parallel traverses, without figures.
_EQUALLY_LONG = 2.0
_PARALLEL = np.cos(np.radians(30))


def judge_line_design(adjustment: Adjustment) -> list[Verdict]:
    """None for other kinds of network. A rule that is broken is a warning."""
    solution = adjustment._solution
    lines = levelling_lines(solution)
    return list(_traverses(solution) if lines is None else _levelling(solution, lines))


def _levelling(solution: Solution, line: np.ndarray) -> Iterator[Verdict]:
    equations = solution.problem.equations
    network, ends = equations.network, equations.network.ends[equations.rows, :2]
    ids, paired = network.points.id, ends[:, 0] != ends[:, 1]
    known = network.control[:, VERTICAL] & np.isfinite(network.given[:, 2])
    known[ends[~paired]] = True
    count = int((known & equations.observed[:, VERTICAL]).sum())
    outcome = PASSED if count > 1 else WARNING
    yield Verdict(tr("Known benchmarks"), outcome, str(count), tr("at least {least}", least=2))

    degree = np.bincount(ends.ravel(), minlength=len(ids))
    termini: dict[int, list[int]] = {one: [] for one in line[paired].tolist()}
    # Where a line passes a point, the point's two rows have the same line.
    is_passed = np.bincount(ends.ravel(), np.repeat(line, 2))[ends] == 2 * line[:, None]
    is_passed &= (~known & (degree == 2))[ends]
    for row, side in zip(*np.nonzero(~is_passed & paired[:, None])):
        termini[line[row]].append(ends[row, side])
    # A ring with no junction is named by any of its points.
    termini = {one: own or [ends[line == one][0, 0]] * 2 for one, own in termini.items()}
    is_dead_end = (degree == 1) & ~known
    loose = [own for own in termini.values() if own[0] == own[1] or is_dead_end[own].any()]
    yield _rule(
        tr("Lines between two different known points or junctions"),
        tr("{count} of {total}", count=len(termini) - len(loose), total=len(termini)),
        tr("all"),
        [ids[own] for own in loose],
    )

    if (stated := u_per_km(solution)) is None:
        return
    lengths = np.nan_to_num(section_lengths(solution))
    most, limit = _LONGEST_WORKING, tr("at most 250 m in a working network")
    if stated < (CONNECTING + WORKING) / 2:
        most, limit = _LONGEST_CONNECTING, tr("at most 1 km in a connecting network")
    value = tr("the longest is {length:.0f} m", length=lengths.max())
    yield _rule(tr("Length of sections"), value, limit, list(ids[ends[lengths > most + 0.5]]))

    totals = np.bincount(line, lengths)
    own = totals[totals > 0]
    is_odd = np.abs(np.log(own / np.median(own))) > np.log(_EQUALLY_LONG) + 1e-9
    yield _rule(
        tr("Lines of about equal length"),
        tr("{least:.2f} to {most:.2f} km", least=own.min() / KM, most=own.max() / KM),
        tr("within a factor {factor:g} of the median", factor=_EQUALLY_LONG),
        [ids[termini[one]] for one in np.flatnonzero(totals > 0)[is_odd]],
    )


def _traverses(solution: Solution) -> Iterator[Verdict]:
    equations = solution.problem.equations
    network, plane = equations.network, solution.coordinates[:, :2]
    if len(network.triples) or not (pairs := list(traverse_sides(network, equations.active))):
        return
    ids, sides = network.points.id, np.array(pairs)
    lengths = np.hypot(*(plane[sides[:, 1]] - plane[sides[:, 0]]).T)
    known = set(np.flatnonzero(network.control[:, PLANE]).tolist())
    lines = LineGraph(dict(zip(pairs, lengths.tolist())), known).lines
    value = tr("the shortest is {length:.0f} m", length=lengths.min())
    limit = tr("at least {length:.0f} m", length=_SHORTEST_SIDE)
    yield _rule(tr("Length of sides"), value, limit, list(ids[sides[lengths < _SHORTEST_SIDE]]))
    if not lines:
        return
    yield _rule(
        tr("New points in a traverse"),
        tr("up to {count}", count=max(map(len, lines)) - 2),
        tr("at most {count}", count=_MOST_NEW_POINTS),
        [ids[[line[0], line[-1]]] for line in lines if len(line) - 2 > _MOST_NEW_POINTS],
    )
    missing = [
        ids[list(pair)] for pair in _cross_ties([one for one in lines if len(one) > 2], plane)
    ]
    yield _rule(
        tr("Cross-ties"),
        tr("{count} missing", count=len(missing)),
        tr("between parallel traverses closer than a third of their length"),
        missing,
    )


def _cross_ties(lines: Sequence[Route], plane: np.ndarray) -> Iterator[tuple[int, int]]:
    """For traverses that run side by side, the two middle points to tie."""
    if len(lines) < 2:
        return
    lengths = np.array([np.hypot(*np.diff(plane[list(line)], axis=0).T).sum() for line in lines])
    chords = np.array([plane[line[-1]] - plane[line[0]] for line in lines])
    centres = np.array([plane[list(line[1:-1])].mean(axis=0) for line in lines])
    for a, b in sorted(cKDTree(centres).query_pairs(lengths.max() / 2)):
        first, second = np.hypot(*chords[[a, b]].T)
        if not abs(chords[a] @ chords[b]) > _PARALLEL * first * second:
            continue
        along, (north, east) = chords[a] / first, centres[b] - centres[a]
        is_beside = abs(north * along[0] + east * along[1]) < min(first, second) / 2
        if is_beside and abs(east * along[0] - north * along[1]) < lengths[[a, b]].mean() / 3:
            start, inner = lines[a][len(lines[a]) // 2], list(lines[b][1:-1])
            yield start, inner[np.hypot(*(plane[inner] - plane[start]).T).argmin()]


def _rule(check: str, value: str, limit: str, breaking: Sequence[np.ndarray]) -> Verdict:
    names = listed(("–".join(ends) for ends in breaking), 5)
    return Verdict(check, WARNING if len(breaking) else PASSED, value, limit, names)
