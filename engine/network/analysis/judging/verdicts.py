"""HMK's tests of a whole adjustment."""

from __future__ import annotations

import numpy as np
from scipy import special

from ....errors import counted
from ....messages import joined, numeral, tr
from ....units import MM
from ....verdict import FAILED, PASSED, WARNING, Verdict
from ....words import word
from ...model.kinds import KINDS
from ..diagnosis.hypothesis import chance_limit
from ..reliability import ALPHA, FLAG_LIMIT
from ..results import AdjustedObservations, AdjustedPoints, Adjustment
from ..variance import VarianceGroup
from .chance import BEYOND_LEVELS, RARE, VERY_RARE, chance_of_any, chance_of_count, explained
from .levelling_lines import u_per_km

UNIT_WEIGHT = tr("Unit weight u0")
# Table 42: the u of a double run of 1 km, in connecting and in working networks.
CONNECTING, WORKING = 1 * MM, 2 * MM


def u0_limit(dof: float) -> float:
    """T: u0 is accepted from 1/T to T (HMK Stommätning 2024, table 41)."""
    return float(np.sqrt(special.chdtri(dof, ALPHA) / dof))


def judge(adjustment: Adjustment) -> tuple[Verdict, ...]:
    observations, dof = adjustment.observations, adjustment.dof
    lowered = lowered_by_snooping(adjustment)
    verdicts = [judge_unit_weight(adjustment, lowered), judge_redundancy(adjustment)]
    # A baseline counts once, with the |w| of the whole.
    size = observations.size[(observations.status != "excluded") & observations.leads]
    if len(size := size[np.isfinite(size)]):
        verdicts += [*_three_levels(size, dof), _flagged(size, dof)]
    return (
        *verdicts,
        *_per_kilometre(adjustment),
        *judge_coverage(adjustment.points, observations),
        *_weights(adjustment.variance_groups, lowered),
    )


def judge_redundancy(adjustment: Adjustment) -> Verdict:
    observations, k = adjustment.observations, adjustment.k
    used = observations.status != "excluded"
    levelling = np.isin(observations.type[used], [one.name for one in KINDS if not one.plane]).all()
    least = 0.3 if levelling else 0.5
    return Verdict(
        tr("Redundancy k"),
        PASSED if k >= least else WARNING,
        numeral(k, ".2f"),
        tr("at least {least}", least=least),
        tr("It counts lines between junctions or known points.") if levelling else "",
    )


def lowered_by_snooping(adjustment: Adjustment) -> float:
    """u0 over what it would be with those observations back whose |w| chance can give."""
    observations, u0, dof = adjustment.observations, adjustment.u0, adjustment.dof
    w = np.abs(observations.w[observations.snooped])
    w = w[w < chance_limit(len(observations))]
    if not u0 or not len(w):
        return 1.0
    return min(u0 / float(np.sqrt((u0**2 * dof + w @ w) / (dof + len(w)))), 1.0)


def judge_coverage(points: AdjustedPoints, observations: AdjustedObservations) -> list[Verdict]:
    verdicts = []
    if unchecked := np.count_nonzero((observations.status == "unchecked") & observations.leads):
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


def _weights(groups: tuple[VarianceGroup, ...], lowered: float) -> list[Verdict]:
    verdicts = []
    for group in groups:
        check = tr("A priori uncertainty: {name}", name=word(group.name))
        if group.factor is None:
            verdicts.append(Verdict(check, WARNING, tr("not estimated"), tr("needs redundancy")))
            continue
        most = u0_limit(max(group.redundancy, 1.0))
        right = lowered / most <= group.factor <= most
        comment = "" if right else tr("The given uncertainties were wrong by this factor.")
        if right and group.factor < 1 / most:
            comment = _snooping_explains(lowered)
        limit = tr("{least:.2f} to {most:.2f}", least=1 / most, most=most)
        value = joined(" ", ["×", numeral(group.factor, ".2f")])
        verdicts.append(Verdict(check, PASSED if right else WARNING, value, limit, comment))
    return verdicts


def judge_unit_weight(
    adjustment: Adjustment, snooped: float, meaned: float = 1.0, decides: bool = True
) -> Verdict:
    """Data snooping and the means of distances have multiplied u0 by `snooped` and `meaned`.

    Of a sequence's adjustments only the result `decides` at a risk of 5 %, or the risks would add.
    """
    u0, dof = adjustment.u0, adjustment.dof
    if u0 is None:
        comment = tr("Nothing is checked, and the uncertainties are a priori.")
        return Verdict(UNIT_WEIGHT, WARNING, tr("none"), tr("needs redundancy"), comment)
    most, outcome, comment = u0_limit(dof), PASSED, ""
    if u0 > most:
        outcome, comment = FAILED, tr("Gross errors, or too small a priori u.")
        if not decides and (chance := special.chdtrc(dof, dof * u0**2)) > VERY_RARE:
            decided = tr("The u0 of the result decides.")
            outcome, comment = WARNING, joined(" ", [explained(chance), decided])
    elif u0 < snooped * meaned / most:
        outcome, comment = WARNING, tr("The a priori u are too large.")
    elif u0 < 1 / most:
        by_means = tr(
            "HMK gives a distance measured from both ends the u of one measurement, which can "
            "lower u0 by {percent:.0f} %.",
            percent=100 * (1 - meaned),
        )
        reasons = ((snooped, _snooping_explains(snooped)), (meaned, by_means))
        comment = joined(" ", [reason for factor, reason in reasons if factor < 1])
    limit = tr(
        "{least:.3f} to {most:.3f}, for {degrees} of freedom",
        least=1 / most,
        most=most,
        degrees=counted(dof, "degree"),
    )
    return Verdict(UNIT_WEIGHT, outcome, numeral(u0, ".3f"), limit, comment)


def u0_per_km(adjustment: Adjustment) -> float | None:
    """Of a levelling network, in metres: the standard uncertainty of a line of 1 km."""
    stated = u_per_km(adjustment._solution)
    return None if stated is None or adjustment.u0 is None else adjustment.u0 * stated


def _snooping_explains(lowered: float) -> str:
    return tr(
        "Data snooping has lowered it by {percent:.1f} %, which is no sign of wrong weights.",
        percent=100 * (1 - lowered),
    )


def _per_kilometre(adjustment: Adjustment) -> list[Verdict]:
    """It says which class the network is good for. Whether the weights hold is u0's test."""
    if (found := u0_per_km(adjustment)) is None:
        return []
    most = u0_limit(adjustment.dof)
    if found <= most * CONNECTING:
        outcome, comment = PASSED, tr("Good enough for a connecting network.")
    elif found <= most * WORKING:
        outcome, comment = PASSED, tr("Good enough for a working network, not a connecting one.")
    else:
        outcome, comment = WARNING, tr("Not good enough for a working network.")
    limit = tr(
        "at most {connecting:.2f} in connecting and {working:.2f} in working networks",
        connecting=most * CONNECTING / MM,
        working=most * WORKING / MM,
    )
    value = numeral(found / MM, ".2f", "mm/√km")
    return [Verdict(tr("u0 per kilometre, by HMK (table 42)"), outcome, value, limit, comment)]


def _share(is_met: bool, count: int, total: int, share: float, dof: int) -> tuple[str, str]:
    """The outcome and comment for `count` values beyond a limit. Only `dof` are independent."""
    if is_met:
        return PASSED, ""
    chance = chance_of_count(count, total, share, dof)
    return (
        (PASSED, explained(chance)) if chance > RARE else (WARNING, tr("More than chance gives."))
    )


def _three_levels(size: np.ndarray, dof: int) -> list[Verdict]:
    verdicts, total = [], len(size)
    for level, share, limit in ((1, 2 / 3, tr("at least 2/3")), (2, 0.95, tr("at least 95 %"))):
        found, beyond = float(np.mean(size < level)), np.count_nonzero(size >= level)
        is_met = bool(found >= share - 1e-12)
        outcome, comment = _share(is_met, beyond, total, BEYOND_LEVELS[level - 1], dof)
        check = tr("Level {numeral}: |w| below {level}", numeral="I" * level, level=level)
        verdicts.append(Verdict(check, outcome, numeral(100 * found, ".1f", "%"), limit, comment))
    above, outcome, comment = np.count_nonzero(size > 3), PASSED, ""
    if above:
        so_many = chance_of_count(above, total, BEYOND_LEVELS[2], dof)
        so_large = float(chance_of_any(2 * special.ndtr(-size.max()), total))
        chance = min(so_many, so_large)
        outcome, comment = PASSED if chance > ALPHA else WARNING, explained(chance)
        if so_large < RARE or so_many < VERY_RARE:
            outcome, comment = FAILED, tr("More than chance gives.")
    value = tr("{above}; the largest is {most:.2f}", above=above, most=size.max())
    return [*verdicts, Verdict(tr("Level III: |w| above 3"), outcome, value, tr("none"), comment)]


def _flagged(size: np.ndarray, dof: int) -> Verdict:
    count, total = np.count_nonzero(size > FLAG_LIMIT), len(size)
    outcome, comment = _share(count <= ALPHA * total, count, total, ALPHA, dof)
    value = tr(
        "{count} of {total} ({share:.1f} %)", count=count, total=total, share=100 * count / total
    )
    check = tr("Flagged: |w| above {flag_limit:.2f}", flag_limit=FLAG_LIMIT)
    return Verdict(check, outcome, value, tr("at most 5 %"), comment)
