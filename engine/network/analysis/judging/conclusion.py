"""The verdicts summed up for a client."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ....errors import listed
from ....messages import joined, numeral, tr
from ....units import MM
from ....verdict import FAILED, PASSED, WARNING, Verdict, failures_of, remarks_on
from ..diagnosis.findings import Finding, cause_words
from ..results import Adjustment

_MOST_NAMED = 3


@dataclass(frozen=True)
class Conclusion:
    """`outcome` is "passed", "warning" or "failed". The `reason` follows the `headline`."""

    outcome: str
    headline: str
    reason: str

    @property
    def text(self) -> str:
        return joined(" ", [self.headline, self.reason])


def conclusion_of(
    adjustment: Adjustment,
    verdicts: Sequence[Verdict] | None = None,
    findings: Sequence[Finding] | None = None,
) -> Conclusion:
    """By the adjustment's own verdicts and findings, unless those of a sequence are given."""
    verdicts = adjustment.verdicts if verdicts is None else verdicts
    findings = adjustment.findings if findings is None else findings
    has_failed = any(verdict.outcome == FAILED for verdict in verdicts)
    if adjustment.settings.robust:
        headline = tr("Robust estimate, not for delivery.")
        reason = tr("It is for looking at the network.")
        return Conclusion(FAILED if has_failed else WARNING, headline, reason)
    if has_failed:
        mistakes = [one for one in findings if one.outcome == FAILED]
        reason = _mistake(mistakes[0]) if mistakes else failures_of(verdicts)
        reason = adjustment.premises[0].comment if adjustment.premises else reason
        return Conclusion(FAILED, tr("Do not use the result yet."), reason)
    if adjustment.u0 is None:
        reason = tr("Nothing is measured twice over, so a mistake would go unnoticed.")
        return Conclusion(WARNING, tr("The result is not checked."), reason)
    points = adjustment.points
    parts = [
        joined(" ", [numeral(np.nanmax(u) / MM, ".1f", "mm"), where])
        for u, where in ((points.u_plan, tr("in plane")), (points.u_h, tr("in height")))
        if (u > 0).any()
    ]
    reasons = [tr("No mistake is left that the tests can find.")]
    if parts and adjustment.settings.free:
        within = tr(
            "The largest standard uncertainty within the network is {u}, apart from that of the "
            "control points.",
            u=listed(parts),
        )
        reasons.append(within)
    elif parts:
        reasons.append(tr("The largest standard uncertainty is {u}.", u=listed(parts)))
    if remarks := remarks_on(verdicts):
        headline = tr("The result can be used, with remarks.")
        return Conclusion(WARNING, headline, joined(" ", [*reasons, remarks]))
    return Conclusion(PASSED, tr("The result can be used."), joined(" ", reasons))


def conclusion_of_checks(verdicts: Sequence[Verdict]) -> Conclusion:
    if not verdicts:
        reason = tr("There are no repeats, loops or lines between known points to check.")
        return Conclusion(WARNING, tr("The observations are not checked."), reason)
    if any(verdict.outcome == FAILED for verdict in verdicts):
        return Conclusion(
            FAILED, tr("The observations contradict each other."), failures_of(verdicts)
        )
    if remarks := remarks_on(verdicts):
        return Conclusion(WARNING, tr("The observations can be adjusted, with remarks."), remarks)
    reason = tr("They agree as well as HMK asks, when chance is allowed for.")
    return Conclusion(PASSED, tr("The observations can be adjusted."), reason)


def conclusion_of_plan(verdicts: Sequence[Verdict]) -> Conclusion:
    if any(verdict.outcome == FAILED for verdict in verdicts):
        return Conclusion(FAILED, tr("The plan needs strengthening."), failures_of(verdicts))
    if remarks := remarks_on(verdicts):
        return Conclusion(WARNING, tr("The plan can be measured, with remarks."), remarks)
    return Conclusion(
        PASSED, tr("The plan can be measured."), tr("It meets HMK's design criteria.")
    )


def _mistake(finding: Finding) -> str:
    what = cause_words(finding.cause)
    if finding.point_ids and not finding.to_estimate:
        what = joined("", [what, " (", listed(finding.point_ids, _MOST_NAMED), ")"])
    return tr("There is a mistake to deal with, most likely this: {what}.", what=what)
