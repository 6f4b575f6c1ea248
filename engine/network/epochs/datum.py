"""The stable points of one connected part, and what makes them doubtful."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...progress import Progress
from ..analysis.judging.chance import RARE, VERY_RARE
from ..input.indexed import PLANE
from .differences import Differences, Part
from .epoch import SLIGHT, basis_of
from .groups import EQUALLY_GOOD, Group, Limits, Search

# Of more candidates, a sample of this size is searched, and the others are then tested against it.
_MOST_SEARCHED = 120


@dataclass(frozen=True, eq=False)
class Stable:
    """Indices of points. `group` is empty if none is found, and so is `rival` unless it is as
    good and has a point that has moved against the group. `scale` is a change of scale from the
    first epoch to the second, if that explains the candidates as well as movements do.
    `margins` are those of `Search`, for the group.
    """

    candidates: np.ndarray
    searched: np.ndarray
    group: np.ndarray
    rival: np.ndarray
    margins: np.ndarray
    scale: float | None = None


def stable_points(
    differences: Differences, part: Part, wanted: np.ndarray, limits: Limits, progress: Progress
) -> Stable:
    """`wanted` marks the candidates among the part's members."""
    chosen = np.sort(np.random.default_rng(0).permutation(np.flatnonzero(wanted))[:_MOST_SEARCHED])
    points, motions = part.members[chosen], part.motions[chosen]
    stable = Stable(part.members[wanted], points, points[:0], points[:0], np.zeros(0))
    if len(points) < 2:
        return stable
    values, cofactors = differences.values[points], differences.cofactors(points)

    def among(members: np.ndarray, risk: float = RARE) -> Search:
        rows = np.repeat(members, values.shape[1])
        own = values[members], cofactors[np.ix_(rows, rows)], motions[members]
        return Search(*own, limits, progress, risk)

    groups = Search(values, cofactors, motions, limits, progress).largest()
    # Among many points, some two keep their distance by chance.
    best = groups[0] if groups and (groups[0].size > 2 or len(points) <= 4) else None
    if differences.component == PLANE and (best is None or not best.members.all()):
        spokes = differences.places[0][points, :2]
        spokes = spokes - spokes.mean(axis=0)
        scale = _scale(values, cofactors, motions, spokes, best, limits, progress)
        stable = replace(stable, scale=scale)
    if best is None:
        return stable

    rivals, rest = [points[one.members] for one in groups[1:]], ~best.members
    if rest.sum() >= best.size:
        # Two groups with no point in common do not share their noise, so their fits differ more.
        others = among(rest, VERY_RARE).largest()
        rivals[:0] = [points[rest][one.members] for one in others if one.size >= best.size]
    moved = points[best.t > limits.limit(values.shape[1])]
    rival = next((one for one in rivals if np.isin(one, moved).any()), stable.rival)
    is_whole = len(points) == len(stable.candidates)
    margins = among(best.members).margins() if is_whole else np.ones(best.size)
    return replace(stable, group=points[best.members], rival=rival, margins=margins)


def _scale(
    values: np.ndarray,
    cofactors: np.ndarray,
    motions: np.ndarray,
    spokes: np.ndarray,
    best: Group | None,
    limits: Limits,
    progress: Progress,
) -> float | None:
    """No free adjustment sees a wrong scale of the distances, which then looks like movements."""
    free = basis_of(motions.reshape(values.size, -1), 1e-7)
    if np.linalg.norm(free.T @ spokes.ravel()) >= (1 - SLIGHT) * np.linalg.norm(spokes):
        return None
    motions = np.dstack([motions, spokes / np.linalg.norm(spokes)])
    for group in Search(values, cofactors, motions, limits, progress).largest()[:1]:
        gain = group.size - (best.size if best else 0)
        # Each further point brings two degrees of freedom, and the scale takes one.
        is_as_good = best is None or group.squares < best.squares + EQUALLY_GOOD * (2 * gain - 1)
        if gain > 0 and is_as_good and 3 * group.size >= 2 * len(values):
            design = motions[group.members].reshape(2 * group.size, -1)
            amounts = np.linalg.lstsq(design, values[group.members].ravel(), rcond=None)[0]
            return float(amounts[-1] / np.linalg.norm(spokes))
    return None
