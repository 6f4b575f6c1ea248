"""Verdicts on the control points: each of them, their scale, and the connection to them."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy import special

from ....errors import listed
from ....messages import joined, numeral, plus_minus, tr
from ....transform import Fit, ScaleTest
from ....units import MM, PPM
from ....verdict import FAILED, PASSED, WARNING, Verdict
from ...analysis.judging.chance import VERY_RARE, explained
from ...analysis.judging.verdicts import u0_limit
from ...analysis.reliability import ALPHA
from ...analysis.results import Adjustment

_ALLOWED_RISE = 1.1


def strains(free: Adjustment, fixed: Adjustment) -> bool:
    """Whether fixing the control points raises u0 by more than (8.2) allows."""
    before, after = _u0_as_given(free), _u0_as_given(fixed)
    # Below 0.001, the residuals are rounding and their ratio means nothing.
    return before is not None and after is not None and after > _ALLOWED_RISE * max(before, 1e-3)


def judge_control_points(
    check: str, fit: Fit | None, released: dict[str, str], doubted: tuple[str, ...]
) -> Verdict:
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
    if flagged and not doubted:
        comments.append(tr("Their misfits are no larger than the measurements can give."))
    value = tr(
        "{released} released and {flagged} flagged of {total}",
        released=len(released),
        flagged=len(flagged),
        total=len(fit.control),
    )
    return Verdict(
        check,
        WARNING if released or doubted else PASSED,
        value,
        tr("test quotient T at most {t_limit:.2f}", t_limit=fit.t_limit),
        joined(" ", comments),
    )


def judge_scale(test: ScaleTest | None, is_known: bool, applied: float, fitted: bool) -> Verdict:
    """`is_known` says that the control points know the scale as well as the instrument does."""
    check = tr("Fit: scale")
    if test is None:
        comment = tr("Too few control points to test.")
        return Verdict(check, WARNING, tr("not tested"), tr("needs 3 points"), comment)
    scale = test.helmert.parameters["scale"]
    value = plus_minus((scale.value - 1) / PPM, (scale.u or 0) / PPM, 1, "ppm")
    limit = tr("within {quotient_limit:.2f} u", quotient_limit=test.quotient_limit)
    chance = 2 * special.stdtr(test.helmert.dof, -test.quotient)
    if not test.significant:
        outcome, comment = PASSED, ""
    elif applied != 1:
        outcome, comment = WARNING, tr("Significant, so the distances are rescaled by it.")
    elif not is_known:
        outcome = WARNING
        comment = tr(
            "Significant, but the instrument knows the scale better than the control points do, "
            "so the distances are not rescaled."
        )
    elif fitted:
        outcome, comment = WARNING, tr("Significant, but the fitted network keeps its own scale.")
    else:
        outcome, comment = FAILED, tr("Significant, and the distances are not rescaled.")
        if chance > VERY_RARE:
            outcome, comment = WARNING, joined(" ", [comment, explained(chance)])
    return Verdict(check, outcome, value, limit, comment)


def judge_connection(free: Adjustment, fixed: Adjustment, fit: Fit | None) -> Iterator[Verdict]:
    """`fit` is the Helmert fit if the distances are rescaled, and else the unitary one."""
    # With reweighting, each u0 is near 1 and the factors carry the news.
    before, after = (_u0_as_given(one) for one in (free, fixed))
    if before is not None and after is not None:
        outcome, comment = PASSED, tr("Holding the control points raises u0 by at most 10 %.")
        if strains(free, fixed):
            strain = tr(
                "Holding the control points raises u0 by over 10 %: they strain the network."
            )
            added, more = after**2 * fixed.dof - before**2 * free.dof, fixed.dof - free.dof
            chance = (
                special.chdtrc(more, max(added, 0) / max(min(before, 1), 1e-3) ** 2)
                if more > 0
                else 0
            )
            outcome, comment = (PASSED, explained(chance)) if chance > ALPHA else (WARNING, strain)
        limit = tr(
            "at most {allowed_rise} × {before:.3f}", allowed_rise=_ALLOWED_RISE, before=before
        )
        check = tr("Connection: u0 fixed against free, by HMK (8.2)")
        yield Verdict(check, outcome, numeral(after, ".3f"), limit, comment)
    if fit is not None and free.local_uncertainty is not None:
        yield _table_8(free, fit, free.local_uncertainty)


def _table_8(free: Adjustment, fit: Fit, local: float) -> Verdict:
    """About equal is what chance gives for the fit's degrees of freedom. Errors add up between
    distant points, so the network's own uncertainty at the control points counts too.
    """
    u0, margin = fit.u0 or 0.0, max(u0_limit(fit.dof), _ALLOWED_RISE)
    u_plan = free.points.u_plan[free.points.rows(fit.control.named(fit.used))]
    own = float(np.sqrt(np.mean(u_plan**2) / 2)) / max(free.u0 or 1.0, 1.0)
    if u0 > margin * max(local, own):
        outcome, comment = WARNING, tr("The control points are less certain than the new points.")
    elif u0 > local / margin:
        outcome, comment = (
            PASSED,
            tr("The control points and the new points are about equally certain."),
        )
    else:
        outcome, comment = PASSED, tr("The control points are more certain than the new points.")
    check = tr("Connection: u0 of the fit against the local uncertainty, by HMK (8.3)")
    limit = tr("below or about {local_uncertainty:.1f} mm", local_uncertainty=local / MM)
    return Verdict(check, outcome, numeral(u0 / MM, ".1f", "mm"), limit, comment)


def _u0_as_given(adjustment: Adjustment) -> float | None:
    groups = adjustment.variance_groups
    if adjustment.u0 is None or not groups:
        return adjustment.u0
    return (sum(g.redundancy * (g.factor or 1.0) ** 2 for g in groups) / adjustment.dof) ** 0.5
