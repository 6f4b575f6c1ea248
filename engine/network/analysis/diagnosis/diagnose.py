"""From a first solution to a list of mistakes."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ....messages import tr
from ....progress import Progress
from ...input.indexed import IndexedNetwork
from ...input.settings import Settings
from ...solve.start import Start
from ..reliability import Reliability, reliability
from .basis import NONLINEAR
from .findings import GROSS_ERROR, Finding
from .free_control import control_off_free_network
from .mistakes import Mistake, mistakes_in
from .search import explain
from .wording import describe_rows


@dataclass(frozen=True, eq=False)
class Diagnosis:
    """`mistakes` has the largest first, and `coordinates` are as without them. `tests` are
    those of the start's plain solution, if they were made.
    """

    mistakes: list[Mistake]
    coordinates: np.ndarray
    tests: Reliability | None


def diagnose(
    network: IndexedNetwork, start: Start, settings: Settings, progress: Progress
) -> Diagnosis:
    tests = reliability(start.best, progress)
    basis, found = explain(start.best, tests, settings, progress)
    coordinates = basis.solution.coordinates if found is None else found.coordinates
    mistakes = [] if found is None else mistakes_in(found, network.given)
    for point, shift in (one.moved for one in mistakes if one.moved):
        coordinates[point] += shift
    if network.free:
        mistakes += control_off_free_network(network, basis, coordinates)
    # Too few control points were left to hold the network, or the last linearisation did not hold.
    if basis.network.free != network.free or (found is not None and not found.is_confirmed):
        mistakes = [replace(one, finding=replace(one.finding, decided=False)) for one in mistakes]
    if len(rows := np.flatnonzero(start.wild & ~basis.tested[: len(start.wild)])):
        mistakes.append(_beyond_testing(network, rows))
    mistakes.sort(key=lambda one: -one.finding.size)
    return Diagnosis(mistakes, coordinates, tests if start.best is start.plain else None)


def _beyond_testing(network: IndexedNetwork, rows: np.ndarray) -> Mistake:
    finding = Finding(
        GROSS_ERROR,
        tuple(dict.fromkeys(network.point_names(network.ends[rows].ravel()))),
        tuple(dict.fromkeys(network.names[rows])),
        None,
        "",
        tr(
            "These contradict the rest of the network, and no cause was found: {rows}.",
            rows=describe_rows(network, rows),
        ),
        tr("Check them, their point ids, and the coordinates of those points."),
        NONLINEAR,
        decided=False,
    )
    return Mistake(finding, rows, wild=True)
