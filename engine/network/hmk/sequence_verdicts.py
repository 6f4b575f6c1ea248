"""The verdicts and the advice of the HMK sequence."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...errors import listed
from ...messages import joined, tr
from ...transform import Fit
from ...units import MM, PPM
from ...verdict import FAILED, PASSED, WARNING, Verdict
from ..analysis.diagnosis.consequences import MISTAKES, judge_findings
from ..analysis.diagnosis.findings import RELEASED, Finding
from ..analysis.results import Adjustment
from .checks import Check, judge_checks
from .checks.closures import SuspectLine
from .control_fit import ControlFit

_ALLOWED_RISE = 1.1


def judge_sequence(
    free: Adjustment,
    control: ControlFit,
    fixed: Adjustment | None,
    strained: Adjustment | None,
    has_scale: bool,
    scale: float,
) -> tuple[tuple[Verdict, ...], str]:
    verdicts = _under(tr("Free"), free.verdicts)
    if (free.points.status == "adjusted").any():
        verdicts.append(
            _control_points(tr("Fit: control points in plane"), control.plane, control.released)
        )
        if has_scale:
            verdicts.append(_scale(control, scale))
    if (free.points.h_status == "adjusted").any():
        verdicts.append(
            _control_points(
                tr("Fit: control points in height"), control.height, control.released_heights
            )
        )
    if fixed is None or strained is None:
        return tuple(verdicts), tr("There are too few control points to connect the network to.")
    connection = list(_connection(free, control, strained, scale))
    fits = [fit for fit in (control.plane, control.height) if fit is not None]
    kept = list(dict.fromkeys(name for fit in fits for name in fit.control.named(fit.flagged)))
    if not connection:
        advice = tr(
            "There is too little redundancy to say whether the control points are good enough."
        )
    elif kept and strains(free, strained):
        advice = tr(
            "The control points strain the network, and these are flagged: {points}. Check them "
            "and release those that have moved, or use the fitted free network.",
            points=listed(kept),
        )
    elif all(verdict.outcome == PASSED for verdict in connection):
        advice = tr("The control points are good enough: use the fixed adjustment.")
    elif not strains(free, strained):
        # (8.3) ignores that errors add up between distant control points, so it is the stricter.
        advice = tr(
            "The control points do not strain the network, but agree with it less well than its "
            "neighbouring points do. Use the fixed adjustment, unless the local shape matters "
            "most: then the fitted free network."
        )
    else:
        advice = tr(
            "The control points are less certain than the new network, and a fixed adjustment "
            "strains it. Use the fitted free network, unless the points must agree with them."
        )
    return (*verdicts, *_under(tr("Fixed"), fixed.verdicts), *connection), advice


def judge_line_network(
    before: Sequence[Check],
    suspects: Sequence[SuspectLine],
    final: Adjustment,
    after: Sequence[Check],
) -> tuple[tuple[Verdict, ...], str]:
    # A line network is weak by nature, and is judged by its misclosures and u0, not by k and w.
    own = [
        verdict for verdict in final.verdicts if not verdict.check.startswith(("Level", "Flagged"))
    ]
    if (final.points.status != "given").any():
        own = [verdict for verdict in own if not verdict.check.startswith("Redundancy")]
    verdicts = (*judge_checks(before), *_under(tr("Adjustment"), own), *judge_checks(after))
    failed = [check for check in (*after, *before) if check.status == "failed"]
    if suspects:
        advice = tr(
            "Measure again: {names}.", names=listed("–".join(line.route) for line in suspects)
        )
    elif failed:
        advice = tr(
            "Look for an error along: {names}.",
            names=listed(dict.fromkeys("–".join(c.route) for c in failed), 5),
        )
    elif final.verdicts[0].outcome == FAILED:
        advice = tr(
            "u0 is too large, although no misclosure is beyond level III. Look at the flagged "
            "observations and at the weights."
        )
    elif before or after:
        advice = tr("No misclosure is beyond level III: use the fixed adjustment.")
    else:
        advice = tr(
            "The network has no loop and no line between known points, so nothing is checked."
        )
    return verdicts, advice


def with_findings(
    verdicts: Sequence[Verdict], advice: str, findings: Sequence[Finding], adds: bool
) -> tuple[tuple[Verdict, ...], str]:
    """While a mistake is left, the other advice is given only if it `adds` to the finding."""
    if open_ones := [one for one in findings if one.outcome == FAILED]:
        first = open_ones[0]
        stop = tr(
            "Do not use the result yet. {text} {remedy}", text=first.text, remedy=first.remedy
        )
        advice = joined(" ", [stop, advice]) if adds else stop
    elif released := [one.point_ids[0] for one in findings if one.status == RELEASED]:
        advice = tr(
            "These control points are wrong, and released: {names}. As for the rest: {advice}",
            names=listed(dict.fromkeys(released)),
            advice=advice,
        )
    return (*verdicts, judge_findings(findings)), advice


def with_premises(advice: str, final: Adjustment) -> str:
    """Wrong settings spoil every test, so their remedy goes before all other advice."""
    if not final.premises:
        return advice
    return tr("Do not use the result yet. {text}", text=final.premises[0].comment)


def strains(free: Adjustment, fixed: Adjustment) -> bool:
    """Whether fixing the control points raises u0 by more than (8.2) allows."""
    before, after = _u0_as_given(free), _u0_as_given(fixed)
    # Below 0.001, the residuals are rounding and their ratio means nothing.
    return before is not None and after is not None and after > _ALLOWED_RISE * max(before, 1e-3)


def _under(step: str, verdicts: Sequence[Verdict]) -> list[Verdict]:
    """The mistakes get one verdict, for all the steps."""
    own = (verdict for verdict in verdicts if verdict.check != MISTAKES)
    return [replace(verdict, check=joined(": ", [step, verdict.check])) for verdict in own]


def _control_points(check: str, fit: Fit | None, released: dict[str, str]) -> Verdict:
    if fit is None or fit.t_limit is None:
        count = tr("under 2") if fit is None else str(len(fit.control))
        return Verdict(
            check,
            WARNING,
            tr("{count} points", count=count),
            tr("more are needed"),
            tr("Too few control points to test."),
        )
    flagged = fit.control.named(fit.flagged)
    comments = [tr("Released: {names}.", names=listed(released))] if released else []
    comments += [tr("Flagged and kept: {names}.", names=listed(flagged))] if flagged else []
    value = tr(
        "{released} released and {flagged} flagged of {total}",
        released=len(released),
        flagged=len(flagged),
        total=len(fit.control),
    )
    return Verdict(
        check,
        WARNING if comments else PASSED,
        value,
        tr("T at most {t_limit:.2f}", t_limit=fit.t_limit),
        joined(" ", comments),
    )


def _scale(control: ControlFit, applied: float) -> Verdict:
    test = control.scale
    if test is None:
        return Verdict(
            tr("Fit: scale"),
            WARNING,
            tr("not tested"),
            tr("needs 3 points"),
            tr("Too few control points to test."),
        )
    scale = test.helmert.parameters["scale"]
    value = f"{(scale.value - 1) / PPM:+.1f} ± {(scale.u or 0) / PPM:.1f} ppm"
    limit = tr("within {quotient_limit:.2f} u", quotient_limit=test.quotient_limit)
    if not test.significant:
        return Verdict(tr("Fit: scale"), PASSED, value, limit)
    if applied == 1:
        return Verdict(
            tr("Fit: scale"),
            FAILED,
            value,
            limit,
            tr("Significant, and the distances are not rescaled."),
        )
    return Verdict(
        tr("Fit: scale"),
        WARNING,
        value,
        limit,
        tr("Significant, so the distances are rescaled by it."),
    )


def _connection(
    free: Adjustment, control: ControlFit, fixed: Adjustment, scale: float
) -> Iterator[Verdict]:
    # With reweighting, each u0 is near 1 and the factors carry the news.
    before, after = (_u0_as_given(one) for one in (free, fixed))
    if before is not None and after is not None:
        good = not strains(free, fixed)
        limit = tr(
            "at most {allowed_rise} × {before:.3f}", allowed_rise=_ALLOWED_RISE, before=before
        )
        yield Verdict(
            tr("Connection: u0 fixed against free (8.2)"),
            PASSED if good else WARNING,
            f"{after:.3f}",
            limit,
        )
    if control.scale is not None and free.local_uncertainty is not None:
        u0 = (control.scale.helmert if scale != 1 else control.scale.unitary).u0 or 0.0
        outcome = PASSED if u0 < free.local_uncertainty else WARNING
        limit = tr(
            "below {local_uncertainty:.1f} mm", local_uncertainty=free.local_uncertainty / MM
        )
        yield Verdict(
            tr("Connection: u0 of the fit against the local uncertainty (8.3)"),
            outcome,
            f"{u0 / MM:.1f} mm",
            limit,
        )


def _u0_as_given(adjustment: Adjustment) -> float | None:
    groups = adjustment.variance_groups
    if adjustment.u0 is None or not groups:
        return adjustment.u0
    return (sum(g.redundancy * (g.factor or 1.0) ** 2 for g in groups) / adjustment.dof) ** 0.5
