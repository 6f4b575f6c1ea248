"""The HMK sequence: free adjustment, fit to the control points, fixed adjustment, advice."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...messages import tr
from ...progress import SILENT, Progress
from ...transform import FitMethod, fit_points
from ...verdict import Verdict
from ..adjustment import adjust
from ..analysis.results import Adjustment
from ..analysis.tabulate import geocentric
from ..input.settings import Settings
from ..input.tables import NEW, Network, Points
from ..model.kinds import BASELINE, DISTANCE
from ..solve.datum import NoDatumError
from .checks import Check, check_lines, check_observations, is_line_network
from .checks.closures import SuspectLine
from .control_fit import ControlFit, fit_to_control
from .sequence_verdicts import judge_line_network, judge_sequence, strains

# With at least this k, the free adjustment has had its say on an observation.
_CHECKED = 0.1


@dataclass(frozen=True)
class Decisions:
    """What HMK leaves to the client.

    `fitted` makes the fitted free network the result. `by_lines` chooses misclosures (True) or
    free and fit (False) as the test; None decides from the network.
    """

    release: bool = True
    rescale: bool = True
    fitted: bool = False
    by_lines: bool | None = None


@dataclass(frozen=True, eq=False)
class Sequence:
    """`final` is the result, and `ending` says which it is: "fixed", "fitted" or "free".

    A step that was not taken is None or empty. `distance_scale` is what distances were scaled by.
    """

    final: Adjustment
    ending: str
    decisions: Decisions
    verdicts: tuple[Verdict, ...]
    advice: str
    warnings: tuple[str, ...]
    free: Adjustment | None = None
    control: ControlFit | None = None
    fixed: Adjustment | None = None
    distance_scale: float = 1.0
    before: tuple[Check, ...] = ()
    suspects: tuple[SuspectLine, ...] = ()
    after: tuple[Check, ...] = ()


def hmk_sequence(
    network: Network,
    settings: Settings | None = None,
    decisions: Decisions | None = None,
    progress: Progress = SILENT,
) -> Sequence:
    """By default with data snooping, and with failed control points released."""
    settings, decisions = settings or Settings(snooping=True), decisions or Decisions()
    by_lines = is_line_network(network) if decisions.by_lines is None else decisions.by_lines
    if by_lines:
        return _by_lines(network, settings, decisions, progress)

    free = adjust(network, replace(settings, free=True), progress.part(0.0, 0.45))
    control = fit_to_control(free, network.points, decisions.release)
    if control.released_heights and free.reduced:
        # A wrong height has lifted the free network, and with it changed the scale.
        points = _without_released(network.points, replace(control, released={}))
        free = adjust(
            replace(network, points=points), replace(settings, free=True), progress.part(0.45, 0.45)
        )
        control = fit_to_control(free, network.points, decisions.release)
    warnings = [
        w
        for fit in (control.plane, control.height)
        if fit
        for w in fit.warnings
        if "Flagged" not in w
    ]
    has_scale = bool(free.observations.measuring(DISTANCE, BASELINE).any())
    scale = 1.0
    if control.scale is not None and control.scale.significant and has_scale and decisions.rescale:
        scale = control.scale.helmert.parameters["scale"].value
    settings = replace(settings, free=False, distance_scale=scale)
    passed = _passed(network, free, control)

    fixed = strained = None
    try:
        fixed, strained = _fixed(passed, settings, free, warnings, progress.part(0.45, 0.9))
    except NoDatumError as error:
        scale = 1.0
        warnings.append(
            tr(
                "There is no fixed adjustment, so the result is the free network. {error}",
                error=str(error),
            )
        )
    final, ending = (free, "free") if fixed is None else (fixed, "fixed")
    if decisions.fitted and fixed is not None:
        again = adjust(passed, replace(settings, free=True), progress.part(0.9, 1.0))
        final, ending = _fitted(again, passed), "fitted"
    verdicts, advice = judge_sequence(free, control, fixed, strained, has_scale, scale)
    warnings += dict.fromkeys(final.warnings + tuple(w for w in free.warnings if "tell apart" in w))
    return Sequence(
        final, ending, decisions, verdicts, advice, tuple(warnings), free, control, fixed, scale
    )


def _fixed(
    network: Network, settings: Settings, free: Adjustment, warnings: list[str], progress: Progress
) -> tuple[Adjustment, Adjustment]:
    """The fixed adjustment, and the one that shows how the control points strain the network.

    Data snooping could hide a wrong control point by excluding the sound observations around it.
    So under strain it may only take what the free adjustment could not check.
    """
    whole = adjust(network, replace(settings, snooping=False), progress.part(0.0, 0.4))
    used = whole.observations.status != "excluded"
    if (
        not settings.snooping
        or not (whole.observations.size[used] > settings.exclusion_limit).any()
    ):
        return replace(whole, settings=settings), whole
    snooped = adjust(network, settings, progress.part(0.4, 1.0))
    if not strains(free, whole):
        return snooped, whole
    checked = free.observations.obs_id[free.observations.k >= _CHECKED]
    fair = snooped.observations.snooped & ~np.isin(snooped.observations.obs_id, checked)
    if fair[: len(network.observations) + 3 * len(network.baselines)].any():
        rest = _switched_off(network, fair, snooped.observations.note)
        return _fixed(rest, settings, free, warnings, progress.part(1.0, 1.0))
    warnings.append(
        tr(
            "Nothing more is excluded in the fixed adjustment. Its large residuals are in "
            "observations that passed the free one, so they come from the control points."
        )
    )
    return whole, whole


def _by_lines(
    network: Network, settings: Settings, decisions: Decisions, progress: Progress
) -> Sequence:
    """A line's observations cannot be told apart, so none is excluded automatically."""
    checked = check_observations(network, settings, progress.part(0.0, 0.4))
    settings, warnings = (
        replace(settings, snooping=False, free=decisions.fitted),
        list(checked.warnings),
    )
    try:
        final = adjust(network, settings, progress.part(0.4, 0.9))
        ending = "fitted" if decisions.fitted else "fixed"
    except NoDatumError as error:
        final, ending = (
            adjust(network, replace(settings, free=True), progress.part(0.9, 0.9)),
            "free",
        )
        warnings.append(
            tr(
                "There is no fixed adjustment, so the result is the free network. {error}",
                error=str(error),
            )
        )
    after = check_lines(final)
    verdicts, advice = judge_line_network(checked.checks, checked.suspects, final, after)
    return Sequence(
        final,
        ending,
        decisions,
        verdicts,
        advice,
        (*warnings, *final.warnings),
        fixed=final if ending == "fixed" else None,
        before=checked.checks,
        suspects=checked.suspects,
        after=after,
    )


def _passed(network: Network, free: Adjustment, control: ControlFit) -> Network:
    """Without what the free adjustment excluded, and with the released points as new ones."""
    snooped, notes = free.observations.snooped, free.observations.note.copy()
    notes[snooped] = [tr("free adjustment, {why}", why=why) for why in notes[snooped]]
    rest = _switched_off(network, snooped, notes)
    return replace(rest, points=_without_released(network.points, control))


def _switched_off(network: Network, out: np.ndarray, notes: np.ndarray) -> Network:
    """`out` and `notes` have a row for each observation of an adjustment of the network."""
    count = len(network.observations)
    tables: list[Any] = []
    for table, rows in (
        (network.observations, np.arange(count)),
        (network.baselines, count + 3 * np.arange(len(network.baselines))),
    ):
        note = np.where(out[rows], notes[rows], table.note)
        tables.append(replace(table, enabled=table.enabled & ~out[rows], note=note))
    return replace(network, observations=tables[0], baselines=tables[1])


def _without_released(points: Points, control: ControlFit) -> Points:
    h_role = np.where(
        points.h_role == "", np.where(np.isnan(points.h), "", points.role), points.h_role
    )
    wrong_height = np.isin(points.id, list(control.released_heights))
    return replace(
        points,
        role=np.where(np.isin(points.id, list(control.released)), NEW, points.role),
        h=np.where(wrong_height, np.nan, points.h),
        h_role=np.where(wrong_height, NEW, h_role),
    )


def _fitted(free: Adjustment, network: Network) -> Adjustment:
    """The datum has fitted the network as far as it was free to move; this does the rest.

    Baselines and azimuths hold the rotation, and baselines the tilt, in a free adjustment.
    """
    control, points = fit_to_control(free, network.points, release=False), free.points
    coordinates = np.column_stack([points.north, points.east, points.h])
    places = coordinates[:, :2].copy()
    if control.plane is not None:
        rows = points.status == "adjusted"
        coordinates[rows, :2] = fit_points(control.plane.control, FitMethod.UNITARY).function(
            places[rows]
        )
    if control.height is not None and control.height.method is FitMethod.HEIGHT_PLANE:
        rows = points.h_status == "adjusted"
        coordinates[rows, 2:] += control.height.function(places[rows])
    north, east, h = coordinates.T
    moved = replace(
        points,
        north=north,
        east=east,
        h=h,
        approximate=np.where(np.isfinite(places), coordinates[:, :2], points.approximate),
        geocentric=None
        if points.geocentric is None
        else geocentric(coordinates, free.settings.ground),
    )
    return replace(free, points=moved)
