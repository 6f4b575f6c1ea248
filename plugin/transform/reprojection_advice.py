"""Tries the reprojection that the user did not ask for, and tells if it would fit much better."""

from __future__ import annotations

from copy import copy

from qgis.core import QgsProcessingFeedback

from ...engine import InputError
from ...engine.messages import tr
from ...engine.transform import ControlPoints, Fit, FitMethod, fit_points
from ...engine.units import MM
from ..framework.run import Run
from .control_points import Matched
from .systems import horizontal, reprojecting, same_plane_system

# Of u0. The projections then cause at least half of the squared misfit.
_MUCH_BETTER = 0.7


def advise_reprojection(run: Run, matched: Matched, fit: Fit) -> None:
    source, target = horizontal(matched.source.crs), horizontal(matched.target.crs)
    if not fit.method.is_plane or run.flag("REPROJECT") or same_plane_system(source, target):
        return
    # Blunders would drown the difference. HMK's test also flags the distortion that is sought.
    plain = fit.control.subset(fit.used & ~(fit.flagged & fit.by_neighbours))
    method = FitMethod.HELMERT if fit.method is FitMethod.DIFFERENCES else fit.method
    quiet = copy(run)
    quiet.feedback = QgsProcessingFeedback()
    try:
        places = reprojecting(quiet, source, target, plain.places).reproject(plain.places)
        moved = ControlPoints(plain.ids, places, plain.target)
        without, with_it = (
            fit_points(points, method, degree=fit.degree or 1).u0 or 0 for points in (plain, moved)
        )
    except InputError:
        return  # A local system, or no way between the two: there is nothing to advise.
    if with_it < min(_MUCH_BETTER * without, without - 1 * MM):
        run.warn(
            tr(
                "Reprojecting first would fit much better, with u0 {with_it:.4f} m against "
                "{without:.4f} m. Switch on '{title}' (REPROJECT).",
                with_it=with_it,
                without=without,
                title=run.title("REPROJECT"),
            )
        )
