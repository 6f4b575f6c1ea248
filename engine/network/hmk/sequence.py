"""The HMK sequence: free adjustment, fit to the control points, fixed adjustment, advice."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...messages import tr
from ...progress import SILENT, Progress
from ...transform import FitMethod, fit_points
from ...verdict import FAILED, Verdict
from ..adjustment import adjust, adjust_with
from ..analysis.diagnosis.basis import NONLINEAR
from ..analysis.diagnosis.consequences import HARMED, merged
from ..analysis.diagnosis.findings import (
    ADDITIVE_CONSTANT,
    CONTROL_POINT,
    REFRACTION,
    RELEASED,
    RESCALED,
    SCALE,
    Finding,
)
from ..analysis.diagnosis.remedies import Policy
from ..analysis.results import Adjustment
from ..analysis.tabulate import geocentric
from ..input.settings import Settings
from ..input.tables import NEW, Network, Points
from ..model.kinds import BASELINE, DISTANCE
from ..solve.datum import NoDatumError
from .checks import Check, check_lines, check_observations, is_line_network
from .checks.closures import SuspectLine
from .control_fit import ControlFit, fit_to_control
from .sequence_verdicts import judge_line_network, judge_sequence, strains, with_findings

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
    `findings` holds those of all the steps.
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
    findings: tuple[Finding, ...] = ()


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

    policy, settings = Policy(release=decisions.release), replace(settings, free=False)
    free = adjust_with(network, replace(settings, free=True), policy, progress.part(0.0, 0.4))
    # The fit can only compare control points with each other, and is blind where they are few. So
    # a first fixed adjustment looks for wrong ones, and for what would pass for a scale.
    warnings: list[str] = []
    try:
        first = adjust_with(
            _passed(network, free, ControlFit.releasing(free.findings)),
            replace(settings, snooping=False),
            policy,
            progress.part(0.4, 0.6),
        )
    except NoDatumError:
        first = None
    known = merged(free.findings, first.findings if first else ())
    is_sound = not any(_spoils_fit(finding) for finding in known)
    control = fit_to_control(free, network.points, decisions.release and is_sound, known)
    if control.released_heights and free.reduced:
        # A wrong height has lifted the free network, and with it changed the scale.
        points = _without_released(network.points, replace(control, released={}))
        free = adjust_with(
            replace(network, points=points), free.settings, policy, progress.part(0.6, 0.6)
        )
        control = fit_to_control(free, network.points, decisions.release and is_sound, known)
    for fit in (control.plane, control.height):
        warnings += [w for w in (fit.warnings if fit else ()) if "Flagged" not in w]
    has_scale = bool(free.observations.measuring(DISTANCE, BASELINE).any())
    has_scale &= not (first and any("scale" in one.name for one in first.parameters))
    scale = 1.0
    if control.scale and control.scale.significant and has_scale and decisions.rescale and is_sound:
        scale = control.scale.helmert.parameters["scale"].value
    settings = replace(settings, distance_scale=scale)
    passed = _passed(network, free, control)

    fixed = strained = None
    is_unchanged = scale == 1 and not control.released and not control.released_heights
    try:
        fixed, strained = _fixed(
            passed,
            settings,
            free,
            warnings,
            progress.part(0.6, 0.9),
            first if is_unchanged else None,
        )
    except NoDatumError as error:
        scale = 1.0
        warnings.append(_without_fixed(error))
    final, ending = (free, "free") if fixed is None else (fixed, "fixed")
    if decisions.fitted and fixed is not None:
        again = adjust(passed, replace(settings, free=True), progress.part(0.9, 1.0))
        final, ending = _fitted(again, passed), "fitted"
    findings = merged(_dealt_with(known, control, scale), free.findings, final.findings)
    verdicts, advice = judge_sequence(free, control, fixed, strained, has_scale, scale)
    is_in_control = all(one.cause in (SCALE, CONTROL_POINT) for one in findings)
    adds = is_in_control and strained is not None and strains(free, strained)
    verdicts, advice = with_findings(verdicts, advice, findings, adds)
    warnings += dict.fromkeys(final.warnings + tuple(w for w in free.warnings if "tell apart" in w))
    return Sequence(
        final,
        ending,
        decisions,
        verdicts,
        advice,
        tuple(warnings),
        free,
        control,
        fixed,
        scale,
        findings=findings,
    )


def _spoils_fit(finding: Finding) -> bool:
    """What the fit would mistake for a scale, or for control points that have moved."""
    if {finding.cause, *finding.other_causes} & {ADDITIVE_CONSTANT, REFRACTION}:
        return True
    return finding.outcome == FAILED and finding.cause != SCALE and finding.size > NONLINEAR


def _dealt_with(known: Iterable[Finding], control: ControlFit, scale: float) -> list[Finding]:
    """What was found before the fit, and the releases or the rescaling then took away."""
    findings = []
    for one in known:
        released = control.released_heights if one.in_height else control.released
        if one.cause == SCALE and scale != 1:
            findings.append(replace(one, status=RESCALED))
        elif one.cause == CONTROL_POINT and one.point_ids[0] in released:
            findings.append(replace(one, status=RELEASED))
    return findings


def _without_fixed(error: NoDatumError) -> str:
    return tr(
        "There is no fixed adjustment, so the result is the free network. {error}", error=str(error)
    )


def _fixed(
    network: Network,
    settings: Settings,
    free: Adjustment,
    warnings: list[str],
    progress: Progress,
    whole: Adjustment | None = None,
) -> tuple[Adjustment, Adjustment]:
    """The fixed adjustment, and the one that shows how the control points strain the network.

    Data snooping could hide a wrong control point by excluding the sound observations around it.
    So under strain it may only take what the free adjustment could not check. `whole` is
    the adjustment without snooping, if that is made already.
    """
    whole = whole or adjust(network, replace(settings, snooping=False), progress.part(0.0, 0.4))
    used = whole.observations.status != "excluded"
    is_flagged = (whole.observations.size[used] > settings.exclusion_limit).any()
    if not settings.snooping or not (is_flagged or whole.findings):
        return replace(whole, settings=settings), whole
    snooped = adjust(network, settings, progress.part(0.4, 1.0))
    if not strains(free, whole):
        return snooped, whole
    checked = free.observations.obs_id[free.observations.k >= _CHECKED]
    fair = snooped.observations.snooped & ~np.isin(snooped.observations.obs_id, checked)
    if fair[: len(network.observations) + 3 * len(network.baselines)].any():
        rest = _switched_off(network, fair, snooped.observations.note)
        fixed, strained = _fixed(rest, settings, free, warnings, progress.part(1.0, 1.0))
        names = set(snooped.observations.obs_id[fair]) | set(snooped.observations.baseline_id[fair])
        gone = [one for one in snooped.findings if one.obs_ids and names.issuperset(one.obs_ids)]
        harm = [one for one in snooped.verdicts if one.check == HARMED]
        findings = merged(gone, fixed.findings)
        return replace(fixed, findings=findings, verdicts=(*fixed.verdicts, *harm)), strained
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
    """A line's observations can seldom be told apart, so only what is certain is excluded."""
    policy, warnings = Policy(decisions.release, doubtful=False), []
    settings = replace(settings, free=decisions.fitted)
    try:
        final = adjust_with(network, settings, policy, progress.part(0.0, 0.6))
        ending = "fitted" if decisions.fitted else "fixed"
    except NoDatumError as error:
        final = adjust_with(network, replace(settings, free=True), policy, progress.part(0.6, 0.6))
        ending = "free"
        warnings.append(_without_fixed(error))
    control = ControlFit.releasing(final.findings)
    checked = check_observations(
        _passed(network, final, control), settings, progress.part(0.6, 0.95)
    )
    after = check_lines(final)
    verdicts, advice = judge_line_network(checked.checks, checked.suspects, final, after)
    verdicts, advice = with_findings(verdicts, advice, final.findings, bool(checked.suspects))
    is_held = (final.points.status == "fixed") | (final.points.h_status == "fixed")
    ids = tuple(dict.fromkeys([*final.points.id[is_held], *control.ids]))
    return Sequence(
        final,
        ending,
        decisions,
        verdicts,
        advice,
        (*checked.warnings, *warnings, *final.warnings),
        control=replace(control, ids=ids) if control.ids else None,
        fixed=final if ending == "fixed" else None,
        before=checked.checks,
        suspects=checked.suspects,
        after=after,
        findings=final.findings,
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
    wrong_plane = np.isin(points.id, list(control.released))
    # Coordinates that are plainly wrong are no start values either.
    far_off = wrong_plane & np.isin(points.id, control.mistaken)
    wrong_height = np.isin(points.id, list(control.released_heights))
    return replace(
        points,
        role=np.where(wrong_plane, NEW, points.role),
        north=np.where(far_off, np.nan, points.north),
        east=np.where(far_off, np.nan, points.east),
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
