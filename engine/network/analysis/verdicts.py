"""HMK's tests of a whole adjustment."""

from __future__ import annotations

import numpy as np
from scipy import special

from ...errors import counted
from ...messages import tr
from ...verdict import FAILED, PASSED, WARNING, Verdict
from ...words import word
from ..model.kinds import KINDS
from .reliability import ALPHA, FLAG_LIMIT
from .results import AdjustedObservations, AdjustedPoints
from .variance import VarianceGroup


def u0_limit(dof: float) -> float:
    """T: u0 is accepted from 1/T to T (HMK Stommätning 2024, table 41)."""
    return float(np.sqrt(special.chdtri(dof, ALPHA) / dof))


def judge(
    points: AdjustedPoints, observations: AdjustedObservations, u0: float | None, dof: int, k: float
) -> tuple[Verdict, ...]:
    used = observations.status != "excluded"
    verdicts = [_unit_weight(u0, dof), judge_redundancy(observations, k)]
    # A baseline counts once, with the |w| of the whole.
    used &= observations.leads
    size = observations.size[used]
    if len(size := size[np.isfinite(size)]):
        verdicts += [*_three_levels(size), _flagged(size)]
    return (*verdicts, *judge_coverage(points, observations))


def judge_redundancy(observations: AdjustedObservations, k: float) -> Verdict:
    used = observations.status != "excluded"
    levelling = np.isin(observations.type[used], [one.name for one in KINDS if not one.plane]).all()
    least = 0.3 if levelling else 0.5
    outcome = PASSED if k >= least else WARNING
    return Verdict(tr("Redundancy k"), outcome, f"{k:.2f}", tr("at least {least}", least=least))


def judge_coverage(points: AdjustedPoints, observations: AdjustedObservations) -> list[Verdict]:
    verdicts = []
    if unchecked := np.count_nonzero(observations.status == "unchecked"):
        comment = tr("An error in these would go unnoticed.")
        verdicts.append(
            Verdict(tr("Unchecked observations"), WARNING, str(unchecked), tr("none"), comment)
        )
    if lost := np.count_nonzero(
        (points.status == "undetermined") | (points.h_status == "undetermined")
    ):
        comment = tr("They are left out, with their observations.")
        verdicts.append(Verdict(tr("Undetermined points"), WARNING, str(lost), tr("none"), comment))
    return verdicts


def judge_weights(groups: tuple[VarianceGroup, ...]) -> list[Verdict]:
    verdicts = []
    for group in groups:
        check = tr("A priori uncertainty: {name}", name=word(group.name))
        if group.factor is None:
            verdicts.append(Verdict(check, WARNING, tr("not estimated"), tr("needs redundancy")))
            continue
        most = u0_limit(max(group.redundancy, 1.0))
        right = 1 / most <= group.factor <= most
        comment = "" if right else tr("The given uncertainties were wrong by this factor.")
        limit = tr("{least:.2f} to {most:.2f}", least=1 / most, most=most)
        verdicts.append(
            Verdict(check, PASSED if right else WARNING, f"× {group.factor:.2f}", limit, comment)
        )
    return verdicts


def _unit_weight(u0: float | None, dof: int) -> Verdict:
    check = tr("Unit weight u0")
    if u0 is None:
        comment = tr("Nothing is checked, and the uncertainties are a priori.")
        return Verdict(check, WARNING, tr("none"), tr("needs redundancy"), comment)
    most = u0_limit(dof)
    limit = tr(
        "{least:.3f} to {most:.3f}, for {degrees} of freedom",
        least=1 / most,
        most=most,
        degrees=counted(dof, "degree"),
    )
    if u0 > most:
        return Verdict(
            check, FAILED, f"{u0:.3f}", limit, tr("Gross errors, or too small a priori u.")
        )
    if u0 < 1 / most:
        return Verdict(check, WARNING, f"{u0:.3f}", limit, tr("The a priori u are too large."))
    return Verdict(check, PASSED, f"{u0:.3f}", limit)


def _three_levels(size: np.ndarray) -> list[Verdict]:
    verdicts = []
    for level, share, limit in ((1, 2 / 3, tr("at least 2/3")), (2, 0.95, tr("at least 95 %"))):
        found = np.mean(size < level)
        outcome = PASSED if found >= share - 1e-12 else WARNING
        verdicts.append(
            Verdict(
                tr("Level {numeral}: |w| below {level}", numeral="I" * level, level=level),
                outcome,
                f"{100 * found:.1f} %",
                limit,
            )
        )
    above = np.count_nonzero(size > 3)
    value = tr("{above}; the largest is {most:.2f}", above=above, most=size.max())
    by_chance = round(2 * special.ndtr(-3) * len(size))
    comment = (
        tr("Chance alone gives about {count} among so many.", count=by_chance)
        if above and by_chance > 1
        else ""
    )
    outcome = FAILED if above else PASSED
    return [*verdicts, Verdict(tr("Level III: |w| above 3"), outcome, value, tr("none"), comment)]


def _flagged(size: np.ndarray) -> Verdict:
    count = np.count_nonzero(size > FLAG_LIMIT)
    outcome = WARNING if count > ALPHA * len(size) else PASSED
    value = tr(
        "{count} of {total} ({share:.1f} %)",
        count=count,
        total=len(size),
        share=100 * count / len(size),
    )
    return Verdict(
        tr("Flagged: |w| above {flag_limit:.2f}", flag_limit=FLAG_LIMIT),
        outcome,
        value,
        tr("at most 5 %"),
    )
