"""Where a network does not fit as a whole: whether it would with other axes or units."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...errors import InputError, StomnatError, listed
from ...messages import joined, tr
from ...progress import Progress
from ...units import DEGREE, GON
from ..input.indexed import COMPONENT_OF_AXIS, IndexedNetwork
from ..input.parameters import NO_POINT
from ..input.settings import Settings
from ..input.tables import NEW
from ..input.validation import describe
from .approximate import approximate_coordinates
from .plain import moved_far, solve_plainly, uses
from .problem import BAD_FIT, SolverRun
from .wild import relative_misfits

_MUCH_BETTER = 15.0
_LARGE = 2000


class NoFitError(StomnatError):
    """No large part of the network is consistent, or it fits only under another reading."""


def better_reading(
    network: IndexedNetwork, best: SolverRun, settings: Settings, progress: Progress, rival: float
) -> str:
    """A hint for the user, or nothing. It must give a lower u0 than the `rival` explanation."""
    far_count = moved_far(best.solution).sum() if best.solution else 0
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
            tried, _ = solve_plainly(other, trial_settings, progress)
        except InputError:
            continue
        if tried.solution is None or not tried.converged or uses(tried) < uses(best):
            continue
        fits_better = best.fit > BAD_FIT and tried.fit < min(best.fit / _MUCH_BETTER, 1000, rival)
        # Two control points fit a mirror image too; only the new points' coordinates show it.
        lies_closer = far_count > 1 and not moved_far(tried.solution).any()
        if (tried.solution.dof > 0 and fits_better) or (swapped and lies_closer):
            return hint
    return ""


def no_fit(best: SolverRun, hint: str = "") -> NoFitError:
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
    misfits = relative_misfits(network.flattened(), equations.active, best.start)[equations.rows]
    worst = equations.rows[np.argsort(-misfits, kind="stable")[:5]]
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


def _looks_better(other: IndexedNetwork, best: SolverRun, progress: Progress) -> bool:
    network, active = best.problem.equations.network, best.problem.equations.active
    known = np.where((other.roles == NEW)[:, COMPONENT_OF_AXIS], np.nan, other.given)
    start = approximate_coordinates(other, active, known, progress)[0]
    wrong = relative_misfits(other.flattened(), active, start) > 1
    wrong |= active & other.depending_on(np.isnan(start[:, [0, 2]]))
    before = relative_misfits(network.flattened(), active, best.start) > 1
    return bool(wrong.sum() < before.sum() / 2)
