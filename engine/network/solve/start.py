"""Finds a first solution: of all observations if they allow it, else of those that agree."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ...errors import InputError
from ...progress import Progress
from ..input.indexed import IndexedNetwork
from ..input.settings import Settings
from .approximate import approximate_coordinates
from .consensus import Consensus, find_consensus
from .control import control_rows, released, with_control_observed
from .datum import NoDatumError
from .misreadings import better_reading, no_fit
from .plain import moved_far, solve_plainly, uses
from .problem import BAD_FIT, SolverRun, solve
from .solver import Solution
from .weights import uncertainties
from .wild import relative_misfits

# With more rows than this, least squares is not even tried on wild ones: it diverges too slowly.
_LARGE = 2000
# With a larger share of wild rows, the fault may be in the whole; and then nothing agrees at all.
_WIDESPREAD, _MOST_WILD = 0.1, 0.5


@dataclass(frozen=True, eq=False)
class Start:
    """`plain` has all observations, if that was tried and has not `diverged`. Where it does not
    fit, `best` is without the `wild` ones, and has the control points as observed coordinates.
    """

    best: Solution
    plain: Solution | None
    diverged: bool
    wild: np.ndarray
    warnings: list[str]


def first_solution(network: IndexedNetwork, settings: Settings, progress: Progress) -> Start:
    enabled, quiet = network.observations.enabled, progress.part(1.0, 1.0)
    first = approximate_coordinates(network, enabled, network.given, progress)
    is_wild = (relative_misfits(network.flattened(), enabled, first[0]) > 1).any()
    plain = None
    if not is_wild:
        plain, _ = solve_plainly(network, settings, progress, first)
    else:
        # A row that is set aside must still have an uncertainty to be tested by.
        placed = enabled & ~network.depending_on(np.isnan(first[0][:, [0, 2]]))
        uncertainties(network, first[0], settings.instrument, placed)
        if len(enabled) < _LARGE:
            with suppress(InputError):
                plain, _ = solve_plainly(network, settings, progress, first)

    consistent, is_local, wild = None, False, np.zeros_like(enabled)
    if plain is None or plain.fit > BAD_FIT or (is_wild and uses(plain) < enabled.sum()):
        consensus = find_consensus(network, enabled, quiet)
        share = consensus.wild.sum() / enabled.sum()
        is_needed = share > 0 or consensus.far.any() or not (plain and plain.converged)
        if is_needed and share < _MOST_WILD:
            consistent = _solve_consistent(network, consensus, settings, quiet)
        if consistent is not None:
            wild = consensus.wild
            is_local = share < _WIDESPREAD and consensus.far.any(axis=1).sum() < 2
            is_local &= plain is None or (consistent.u0 or 0.0) <= BAD_FIT
    if consistent is None:
        plain = plain or solve_plainly(network, settings, quiet, first)[0]
        _refuse_misreading(network, plain, settings, quiet)
        if plain.solution is None or not plain.converged:
            raise no_fit(plain)
        return Start(plain.solution, plain.solution, False, wild, first[1])
    if not is_local:
        with suppress(InputError):
            plain = plain or solve_plainly(network, settings, quiet, first)[0]
        if plain is not None:
            rival = max(consistent.u0 or 0.0, BAD_FIT)
            _refuse_misreading(network, plain, settings, quiet, rival)
    solution = plain.solution if plain and plain.converged else None
    return Start(consistent, solution, plain is not None and solution is None, wild, first[1])


def solve_anyhow(
    network: IndexedNetwork,
    active: np.ndarray,
    start: np.ndarray,
    settings: Settings,
    progress: Progress,
) -> SolverRun:
    """As a free network, if the control points that are left give it no datum."""
    try:
        return solve(network, active, start, settings, progress)
    except NoDatumError:
        return solve(replace(network, free=True), active, start, settings, progress)


def solution_if_any(
    network: IndexedNetwork,
    active: np.ndarray,
    start: np.ndarray,
    settings: Settings,
    progress: Progress,
) -> Solution | None:
    """None if these rows determine nothing, or do not converge."""
    try:
        run = solve_anyhow(network, active, start, settings, progress)
    except InputError:
        return None
    return run.solution if run.converged else None


def _refuse_misreading(
    network: IndexedNetwork,
    run: SolverRun,
    settings: Settings,
    progress: Progress,
    rival: float = np.inf,
) -> None:
    is_doubtful = run.solution is None or run.fit > BAD_FIT or moved_far(run.solution).any()
    if is_doubtful and (hint := better_reading(network, run, settings, progress, rival)):
        raise no_fit(run, hint)


def _solve_consistent(
    network: IndexedNetwork, consensus: Consensus, settings: Settings, progress: Progress
) -> Solution | None:
    loosened = with_control_observed(network, consensus.coordinates, settings.instrument)
    active = loosened.observations.enabled & ~control_rows(loosened, consensus.far)
    active[loosened.whole_baselines(np.flatnonzero(consensus.wild))] = False
    # Should the network have to take a datum from given coordinates, these are not to be used.
    forgotten = released(loosened, consensus.far & network.control)
    loosened = forgotten if network.free else replace(loosened, given=forgotten.given)
    return solution_if_any(loosened, active, consensus.coordinates, settings, progress)
