"""Free adjustment, fit to the control points, and fixed adjustment (HMK-TR 2018:3, chapter 8)."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from ....messages import tr
from ....progress import Progress
from ....transform import FitMethod, fit_points
from ....units import PPM
from ....verdict import FAILED
from ...adjustment import adjust, adjust_with
from ...analysis.diagnosis.basis import NONLINEAR
from ...analysis.diagnosis.consequences import HARMED, merged
from ...analysis.diagnosis.findings import (
    ADDITIVE_CONSTANT,
    CONTROL_POINT,
    EXCLUDED,
    GROSS_ERROR,
    REFRACTION,
    RELEASED,
    REMAINS,
    RESCALED,
    SCALE,
    Finding,
)
from ...analysis.diagnosis.remedies import Policy
from ...analysis.results import Adjustment
from ...analysis.tabulate import geocentric
from ...input.settings import Settings
from ...input.tables import Network
from ...model.kinds import BASELINE, DISTANCE
from ...solve.datum import NoDatumError
from .carry import passed_on, switched_off, without_released
from .connection import strains
from .control_fit import ControlFit, fit_to_control, knows_the_scale, with_own_scatter
from .result import Decisions, Sequence
from .verdicts import Steps, judge_steps, without_fixed

# With at least this k, the free adjustment has had its say on an observation.
_CHECKED = 0.1


def by_steps(
    network: Network,
    settings: Settings,
    decisions: Decisions,
    both_ways: np.ndarray,
    progress: Progress,
) -> Sequence:
    """`both_ways` has the obs_id of the distances that are means of both ends."""
    policy, settings = Policy(release=decisions.release), replace(settings, free=False)
    free = adjust_with(network, replace(settings, free=True), policy, progress.part(0.0, 0.4))
    # The fit can only compare control points with each other, and is blind where they are few. So
    # a first fixed adjustment looks for wrong ones, and for what would pass for a scale.
    warnings: list[str] = []
    tied = passed_on(network, free, ControlFit.releasing(free.findings))
    if decisions.fitted:
        tied = replace(tied, points=with_own_scatter(free, tied.points))
    try:
        first = adjust_with(
            tied, replace(settings, snooping=False), policy, progress.part(0.4, 0.6)
        )
    except NoDatumError:
        first = None
    known = merged(free.findings, first.findings if first else ())
    if settings.snooping and not decisions.fitted:
        network, known = _without_lone_sights(network, known, settings.keep)
    is_sound = not any(_spoils_fit(finding) for finding in known)
    control = fit_to_control(free, network.points, decisions.release and is_sound, known)
    if control.released_heights and free.reduced:
        # A wrong height has lifted the free network, and with it changed the scale.
        points = without_released(network.points, replace(control, released={}))
        free = adjust_with(
            replace(network, points=points), free.settings, policy, progress.part(0.6, 0.6)
        )
        control = fit_to_control(free, network.points, decisions.release and is_sound, known)
    for fit in (control.plane, control.height):
        warnings += [w for w in (fit.warnings if fit else ()) if "Flagged" not in w]
    has_scale = bool(free.observations.measuring(DISTANCE, BASELINE).any())
    has_scale &= not (first and any("scale" in one.name for one in first.parameters))
    scale, is_known = 1.0, has_scale and knows_the_scale(control, free)
    may_rescale = decisions.rescale and not decisions.fitted and is_sound and is_known
    if may_rescale and control.scale and control.scale.significant:
        scale = control.scale.helmert.parameters["scale"].value
    settings = replace(settings, distance_scale=scale)
    passed = passed_on(network, free, control)

    fixed = strained = None
    is_unchanged = scale == 1 and not control.released and not control.released_heights
    is_unchanged &= bool((passed.observations.enabled == tied.observations.enabled).all())
    try:
        fixed, strained = _fixed(
            passed,
            settings,
            free,
            warnings,
            progress.part(0.6, 0.9),
            first if is_unchanged and not decisions.fitted else None,
        )
    except NoDatumError as error:
        scale = 1.0
        warnings.append(without_fixed(error))
    final, ending = (free, "free") if fixed is None else (fixed, "fixed")
    if decisions.fitted and fixed is not None:
        again = adjust(passed, replace(settings, free=True), progress.part(0.9, 1.0))
        final, ending = _fitted(again, passed), "fitted"
    # Mistakes that only the control points show are in the fitted network too.
    left = [one for one in known if one.outcome == FAILED and ending == "fitted"]
    findings = merged(left, _dealt_with(known, control, scale), free.findings, final.findings)
    if ending == "fixed":
        findings = _without_strain(findings, free, passed, settings, progress.part(0.9, 1.0))
    if has_scale and not is_known:
        findings = tuple(_blamed_on_control(one, control) for one in findings)
    verdicts, advice = judge_steps(
        Steps(free, control, fixed, strained, ending, has_scale, is_known, scale, both_ways)
    )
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


def _without_lone_sights(
    network: Network, findings: tuple[Finding, ...], keep: tuple[str, ...]
) -> tuple[Network, tuple[Finding, ...]]:
    """Whether a remote mark or the only sight to it is wrong, the network is the same without."""
    table, kept = network.observations, []
    for one in findings:
        if one.cause == CONTROL_POINT and one.other_causes == (GROSS_ERROR,) and not one.decided:
            rows = table.enabled & np.any(
                [end == one.point_ids[0] for end in (table.from_id, table.to_id, table.back_id)], 0
            )
            is_lone = rows.sum() == 1 and table.obs_id[rows][0] not in keep
            if is_lone and {*table.from_id[rows], *table.to_id[rows]} == set(one.point_ids):
                note = np.where(
                    rows, np.array(tr("the only sight to a doubtful mark"), object), table.note
                )
                table = replace(table, enabled=table.enabled & ~rows, note=note)
                one = replace(one, obs_ids=tuple(table.obs_id[rows]), status=EXCLUDED, decided=True)
        kept.append(one)
    return replace(network, observations=table), tuple(kept)


def _spoils_fit(finding: Finding) -> bool:
    """What the fit would mistake for a scale, or for control points that have moved."""
    if {finding.cause, *finding.other_causes} & {ADDITIVE_CONSTANT, REFRACTION}:
        return True
    return finding.outcome == FAILED and finding.cause != SCALE and finding.size > NONLINEAR


def _dealt_with(known: Iterable[Finding], control: ControlFit, scale: float) -> list[Finding]:
    """What was found before the fit, and exclusions, releases or the rescaling took away."""
    findings = []
    for one in known:
        released = control.released_heights if one.in_height else control.released
        if one.cause == SCALE and scale != 1:
            findings.append(replace(one, status=RESCALED))
        elif one.cause == CONTROL_POINT and one.point_ids[0] in released:
            findings.append(replace(one, status=RELEASED))
        elif one.status == EXCLUDED:
            findings.append(one)
    return findings


def _without_strain(
    findings: tuple[Finding, ...],
    free: Adjustment,
    network: Network,
    settings: Settings,
    progress: Progress,
) -> tuple[Finding, ...]:
    """Poor control points that are held fixed frame sound observations. While they fail the
    network, only what is also found with them weighted by their scatter is told beside them.
    """
    left = {one.cause for one in findings if one.status == REMAINS}
    if CONTROL_POINT not in left or len(left) < 2:
        return findings
    loosened = replace(network, points=with_own_scatter(free, network.points))
    again = adjust(loosened, replace(settings, snooping=False), progress)
    real = {CONTROL_POINT, *(one.cause for one in (*again.findings, *free.findings))}
    return tuple(one for one in findings if one.status != REMAINS or one.cause in real)


def _blamed_on_control(finding: Finding, control: ControlFit) -> Finding:
    """A scale that the control points know less well than the instrument is their fault."""
    if finding.cause != SCALE or control.scale is None:
        return finding
    scale = control.scale.helmert.parameters["scale"]
    return replace(
        finding,
        cause=CONTROL_POINT,
        point_ids=control.ids,
        obs_ids=(),
        estimate=None,
        unit="",
        to_estimate="",
        text=tr(
            "The control points differ from the measurements in scale, by {scale:+.0f} ± {u:.0f} "
            "ppm. The instrument knows the scale better than they do.",
            scale=(scale.value - 1) / PPM,
            u=(scale.u or 0) / PPM,
        ),
        remedy=tr("Give the control points uncertainties, or use the fitted free network."),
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
        rest = switched_off(network, fair, snooped.observations.note)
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
