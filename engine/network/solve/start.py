"""Finds a first solution, and where none fits, the likely reason."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...errors import InputError, StomnatError, listed
from ...messages import joined, tr
from ...progress import Progress
from ...units import DEGREE, GON
from ..input.indexed import COMPONENT_OF_AXIS, PLANE, IndexedNetwork
from ..input.parameters import NO_POINT
from ..input.settings import Settings
from ..input.tables import NEW
from ..input.validation import describe
from ..model.frame import Frame
from ..model.kinds import NEEDS
from .approximate import approximate_coordinates
from .equations import Equations
from .problem import BAD_FIT, SolverRun, solve
from .solver import Solution

# A point has moved far if it ends this share of a typical sight from where it was said to be.
_FAR = 0.2
# Misfits beyond this share of the sight's length are gross enough to stop the iteration.
_GROSS = 0.05
_MUCH_BETTER = 15.0
_LARGE = 2000


class NoFitError(StomnatError):
    """The adjustment does not converge, or fits only under another reading of the input."""


def first_solution(
    network: IndexedNetwork, settings: Settings, progress: Progress
) -> tuple[Solution, np.ndarray, list[str]]:
    """A converged solution, the rows set aside as grossly wrong to get it, and warnings."""
    enabled = network.observations.enabled
    gross = np.zeros(0, dtype=np.intp)
    best, warnings = _best_start(network, enabled, settings, progress)
    quiet = progress.part(1.0, 1.0)
    far = _moved_far(network, best)
    doubtful = best.fit > BAD_FIT or far.any()
    if doubtful and (hint := _better_reading(network, best, far.sum(), settings, quiet)):
        raise _no_fit(best, hint)
    if not best.converged and settings.snooping:
        equations = best.problem.equations
        gross = equations.rows[_relative_misfit(equations, best.start) > _GROSS]
        gross = np.array(network.whole_baselines(gross), dtype=np.intp)
        if 0 < len(gross) <= max(2, enabled.sum() // 10):
            rest = enabled.copy()
            rest[gross] = False
            retried = solve(network, rest, best.start, settings, quiet)
            best = retried if retried.converged else best
    if best.solution is None or not best.converged:
        raise _no_fit(best, "")
    if (far := _moved_far(network, best)).any():
        warnings.append(
            tr(
                "These points end far from their given coordinates; check their ids, and that "
                "north and east are not swapped: {names}.",
                names=listed(network.point_names(far)),
            )
        )
    return best.solution, gross, warnings


def _best_start(
    network: IndexedNetwork, active: np.ndarray, settings: Settings, progress: Progress
) -> tuple[SolverRun, list[str]]:
    """From the given coordinates; if that fits badly, without those of the new points."""
    start, warnings = approximate_coordinates(network, active, network.given, progress)
    guessed = (network.observed(active) & (network.roles == NEW))[:, COMPONENT_OF_AXIS]
    guessed &= np.isfinite(network.given)
    if not guessed.any():
        return solve(network, active, start, settings, progress), warnings
    runs, failures = [], []
    for trust_given in (True, False):
        if not trust_given:
            known = np.where(guessed, np.nan, network.given)
            own = approximate_coordinates(network, active, known, progress)[0]
            start, progress = np.where(np.isnan(own), start, own), progress.part(1.0, 1.0)
        try:
            runs.append(solve(network, active, start, settings, progress))
        except InputError as error:
            failures.append(error)
            continue
        if runs[-1].fit <= BAD_FIT and _uses(runs[-1]) == active.sum():
            break
    if not runs:
        raise failures[0]
    if not any(one.converged for one in runs):
        # Coordinates built from the observations show best which of them are wrong.
        return runs[-1], warnings
    return min(runs, key=lambda one: (not one.converged, -_uses(one), round(one.fit, 3))), warnings


def _uses(one: SolverRun) -> int:
    return len(one.problem.equations.rows)


def _moved_far(network: IndexedNetwork, best: SolverRun) -> np.ndarray:
    equations = best.problem.equations
    if best.solution is None or not equations.observed[:, PLANE].any():
        return np.zeros(len(network.points), dtype=bool)
    plane = best.solution.coordinates[:, :2]
    start, end, _ = network.ends[equations.active & NEEDS[network.kind, PLANE]].T
    sights = np.hypot(*(plane[end] - plane[start]).T)
    typical = np.median(sights[sights > 0]) if sights.any() else np.inf
    return np.hypot(*(plane - network.given[:, :2]).T) > _FAR * typical


def _other_readings(network: IndexedNetwork) -> Iterator[tuple[IndexedNetwork, str]]:
    if not network.angular[network.observations.enabled].any():
        return
    if not len(network.triples):
        yield (
            replace(network, given=network.given[:, [1, 0, 2]]),
            tr(
                "They fit if north and east are swapped in the points, or if the angles run "
                "anticlockwise."
            ),
        )
    for factor, hint in (
        (DEGREE / GON, tr("They fit if the angles are in degrees, and not in gon.")),
        (GON / DEGREE, tr("They fit if the angles are in gon, and not in degrees.")),
    ):
        value = np.where(network.angular, network.value * factor, network.value)
        yield replace(network, value=value), hint


def _better_reading(
    network: IndexedNetwork, best: SolverRun, far_count: int, settings: Settings, progress: Progress
) -> str:
    for other, hint in _other_readings(network):
        swapped = other.given is not network.given
        if best.fit <= BAD_FIT and not swapped:
            continue
        # A large network takes long to diverge, so there a reading must first look promising.
        is_tried = len(network.kind) < _LARGE or (swapped and far_count > 1)
        if not (is_tried or _looks_better(other, best, progress)):
            continue
        # Swapped coordinates can lie where the projection has no meaning.
        trial_settings = replace(settings, ground=None) if swapped else settings
        try:
            tried, _ = _best_start(other, network.observations.enabled, trial_settings, progress)
        except InputError:
            continue
        if tried.solution is None or not tried.converged or _uses(tried) < _uses(best):
            continue
        fits_better = best.fit > BAD_FIT and tried.fit < min(best.fit / _MUCH_BETTER, 1000)
        # Two control points fit a mirror image too; only the new points' coordinates show it.
        lies_closer = far_count > 1 and not _moved_far(other, tried).any()
        if (tried.solution.dof > 0 and fits_better) or (swapped and lies_closer):
            return hint
    return ""


def _looks_better(other: IndexedNetwork, best: SolverRun, progress: Progress) -> bool:
    equations = best.problem.equations
    known = np.where((other.roles == NEW)[:, COMPONENT_OF_AXIS], np.nan, other.given)
    start = approximate_coordinates(other, equations.active, known, progress)[0]
    wrong = ~(_relative_misfit(Equations(other, equations.active), start) <= _GROSS)
    return bool(wrong.sum() < (_relative_misfit(equations, best.start) > _GROSS).sum() / 2)


def _relative_misfit(equations: Equations, start: np.ndarray) -> np.ndarray:
    """At the start coordinates, where the errors have not yet been spread: radians, or shares."""
    frame, network = Frame(start), equations.network.flattened()
    equations = Equations(network, equations.active)
    misfit = np.abs(equations.linearise(frame).misfit)
    length = np.linalg.norm(np.nan_to_num(network.rows(equations.rows).sights(frame).grid), axis=1)
    return np.where(network.angular[equations.rows], misfit, misfit / np.maximum(length, 1.0))


def _no_fit(best: SolverRun, hint: str) -> NoFitError:
    equations = best.problem.equations
    network = equations.network
    solution = best.solution
    lost = solution.cofactors.factor.pinned if solution and (solution.u0 or 0) < BAD_FIT else []
    if lost and not hint:
        names = network.point_names(np.setdiff1d(equations.point_of[lost], NO_POINT))
        return NoFitError(
            tr(
                "The uncertainties around {names} differ too much to compute with. Raise the "
                "smallest ones, or fix the points instead.",
                names=listed(names),
            ),
            names,
        )
    worst = equations.rows[np.argsort(-_relative_misfit(equations, best.start), kind="stable")[:5]]
    what = (
        tr("The observations do not fit the points")
        if best.converged
        else tr("The adjustment does not converge")
    )
    advice = hint or tr("Check them, their point ids, and the coordinates of those points.")
    return NoFitError(
        tr(
            "{what}. These observations fit worst: {names}. {advice}",
            what=what,
            names=joined(", ", (describe(network.observations, row) for row in worst)),
            advice=advice,
        ),
        network.observations.obs_id[worst],
    )
