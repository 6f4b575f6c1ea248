"""In a levelling network the line between junctions or known points is the smallest unit."""

from __future__ import annotations

import numpy as np

from ....units import KM
from ...input.indexed import PLANE, VERTICAL, label_parts
from ...model.kinds import NEEDS
from ...solve.solver import Solution


def levelling_lines(solution: Solution) -> np.ndarray | None:
    """For each active row the number of its line, or None unless the network is of heights only."""
    equations = solution.problem.equations
    network = equations.network
    if NEEDS[network.kind[equations.rows], PLANE].any():
        return None
    ends = network.ends[equations.rows, :2].ravel()
    is_passed = np.bincount(ends, minlength=len(network.points)) == 2
    is_passed &= ~(network.control[:, VERTICAL] & np.isfinite(network.given[:, 2]))
    # Sighted from two stations, with no length of line: a target in a free-station network.
    sighted = ends[1::2][np.isnan(network.observations.length[equations.rows])]
    is_passed &= np.bincount(sighted, minlength=len(is_passed)) < 2
    meeting = np.flatnonzero(is_passed[ends])
    sections = meeting[np.argsort(ends[meeting], kind="stable")].reshape(-1, 2) // 2
    return label_parts(len(equations.rows), *sections.T)


def overall_k(solution: Solution) -> float:
    """f over the number of observations (6.1), or in a levelling network of lines."""
    lines = levelling_lines(solution)
    return solution.dof / (
        solution.problem.equations.observation_count if lines is None else int(lines.max()) + 1
    )


def section_lengths(solution: Solution) -> np.ndarray:
    """For each active row: as given, or else the straight distance. NaN if it is not levelled."""
    equations = solution.problem.equations
    network, rows = equations.network, equations.rows
    start, end = (solution.coordinates[ends, :2] for ends in network.ends[rows, :2].T)
    given = network.observations.length[rows]
    lengths = np.where(given > 0, given, np.hypot(*(end - start).T))
    return np.where(network.of_type("height_difference")[rows] & (lengths > 0), lengths, np.nan)


def u_per_km(solution: Solution) -> float | None:
    """The u that the weights give a typical 1 km, if it is levelling alone with known lengths."""
    equations = solution.problem.equations
    levelled = equations.network.of_type("height_difference")[equations.rows]
    lengths = section_lengths(solution)[levelled]
    if levelling_lines(solution) is None or not len(lengths) or np.isnan(lengths).any():
        return None
    # A total station's height differences, and held ones, do not go by their length.
    if equations.network.is_trigonometric or equations.network.held.any():
        return None
    u = solution.problem.u[equations.rows[levelled]]
    return float(np.median(u / np.sqrt(lengths / KM)))
