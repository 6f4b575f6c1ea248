"""A session plan for GNSS: which points the receivers stand on together."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from itertools import combinations

import numpy as np

from ....errors import InputError
from ....messages import tr
from ....progress import SILENT, Progress
from ...input.tables import Baselines, Points


def sessions_needed(points: int, receivers: int) -> int:
    """GNSS observing sessions for a network of quadrilaterals (HMK-TR 2018:3, chapter 11)."""
    if receivers < 2:
        raise InputError(tr("A baseline needs at least two receivers."))
    return math.ceil(2 * (points - math.sqrt(points)) / (receivers - 1))


def session_baselines(sessions: Mapping[str, Sequence[str]]) -> Baselines:
    """All the baselines of each session, the trivial ones too, with no values."""
    rows = []
    for session, listed in sessions.items():
        names = list(dict.fromkeys(listed))
        if len(names) < 2:
            raise InputError(tr("Session {name} needs at least two points.", name=session))
        rows += [
            {"from_id": a, "to_id": b, "session": session, "obs_id": f"{session}:{a}>{b}"}
            for a, b in combinations(names, 2)
        ]
    return Baselines.from_rows(rows)


def plan_sessions(
    points: Points, receivers: int, progress: Progress = SILENT
) -> dict[str, list[str]]:
    """Sessions of neighbours that sweep the area, each with two points of the earlier ones.

    Every point is in at least two, and there are at least as many as HMK's formula gives.
    """
    placed = np.flatnonzero(np.isfinite(points.north))
    if len(placed) < 2:
        raise InputError(tr("A session plan needs at least two points with a position."))
    at, size = (points.north + 1j * points.east)[placed], min(receivers, len(placed))
    least = sessions_needed(len(at), size)
    sweep = np.argsort(np.abs(at - at[np.abs(at - at.mean()).argmax()]), kind="stable")
    placed, at = placed[sweep], at[sweep]
    visits = np.zeros(len(at), dtype=np.intp)
    sessions: list[list[str]] = []
    partners: list[list[int]] = [[] for _ in at]
    while visits.min() < 2 or len(sessions) < least:
        progress.check()
        # Two receivers can tie a point only if its second session comes straight after its first.
        first = int((visits < 2).argmax() if size == 2 and visits.min() < 2 else visits.argmin())
        # Near points are best, unless they are well visited or already measured with this one.
        cost = np.abs(at - at[first]) * (1 + np.maximum(visits - 1, 0) / 2)
        cost *= 1 + np.bincount(np.array(partners[first], dtype=np.intp), minlength=len(at))
        near = np.argsort(cost, kind="stable")
        ties = near[(visits[near] > 0) & (near != first)][: min(2, size - 1)]
        session = list(dict.fromkeys([first, *ties.tolist(), *near[: size + 1].tolist()]))[:size]
        visits[session] += 1
        for point in session:
            partners[point] += session
        sessions.append(points.id[placed[sorted(session)]].tolist())
    return {f"S{number}": names for number, names in enumerate(sessions, 1)}
