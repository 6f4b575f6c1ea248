"""The verdicts on a comparison, and what they come to."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
from scipy import special

from ...errors import counted, listed
from ...messages import joined, numeral, tr
from ...units import MM, PPM
from ...verdict import FAILED, PASSED, WARNING, Verdict, failures_of, remarks_on
from ..analysis.diagnosis.consequences import MISTAKES
from ..analysis.judging.chance import RARE, VERY_RARE, explained
from ..analysis.judging.conclusion import Conclusion
from ..analysis.judging.verdicts import UNIT_WEIGHT
from ..analysis.reliability import ALPHA
from ..analysis.results import Adjustment
from .datum import Stable
from .epoch import AXES, Epoch, of_epoch
from .groups import Limits
from .reference import Reference
from .result import MOVED, STABLE, UNCHECKED, Displacements

WHERE = (tr("in plane"), tr("in height"))
# Why a point is unchecked.
BARE = tr("a field mistake would look the same as a movement")
MISTAKEN = tr("an epoch has a mistake that is not dealt with")
DISPUTED = tr("two equally good groups disagree on it")
IS_DATUM = tr("the datum needs it, so it cannot be tested")
NO_DATUM = tr("no stable group to count from")
OTHER_MARK = tr("it lies where another point was, so the id may be wrong in one epoch")
HELD = tr("held, and so not tested")


def limits_for(epochs: Sequence[Adjustment], tests: int) -> Limits:
    """Uncertainties that the epochs show to be too small would make movements of their noise."""
    too_large = [one.u0**2 for one in epochs if one.u0 and _chance(one) < RARE]
    dof = sum(one.dof for one in epochs)
    squares = sum(one.dof * (one.u0 or 0.0) ** 2 for one in epochs)
    if dof and special.chdtrc(dof, squares) < ALPHA:
        too_large.append(squares / dof)
    estimated = sum(one.dof for one in epochs if one.variance_groups)
    return Limits.of(tests, max(too_large, default=1.0), estimated)


def _chance(epoch: Adjustment) -> float:
    """Of so large a u0."""
    return float(special.chdtrc(epoch.dof, epoch.dof * epoch.u0**2)) if epoch.u0 else 1.0


def judge_epochs(epochs: Sequence[Adjustment]) -> Iterator[Verdict]:
    """Of what an epoch passes, only the main tests. Two tests of u0 would fail one sound
    comparison in ten, so they fail only on what is rare.
    """
    for number, epoch in enumerate(epochs):
        for one in epoch.verdicts:
            if one.check == UNIT_WEIGHT and one.outcome == FAILED and _chance(epoch) > RARE:
                one = replace(one, outcome=WARNING, comment=explained(_chance(epoch)))
            if one.outcome != PASSED or one.check in (UNIT_WEIGHT, MISTAKES):
                yield replace(one, check=of_epoch(number, one.check))
    yield _judge_weights(*epochs)


def _judge_weights(first: Adjustment, second: Adjustment) -> Verdict:
    check = tr("The epochs' weights agree: second u0 over first")
    if not (first.u0 and second.u0):
        return Verdict(check, WARNING, tr("not tested"), tr("needs redundancy"))
    least, most = np.sqrt(special.fdtri(second.dof, first.dof, [ALPHA / 2, 1 - ALPHA / 2])).tolist()
    ratio, limit = second.u0 / first.u0, tr("{least:.2f} to {most:.2f}", least=least, most=most)
    if least <= ratio <= most:
        return Verdict(check, PASSED, numeral(ratio, ".2f"), limit)
    comment = tr("One epoch's a priori uncertainties suit it worse. Correct or rescale them.")
    return Verdict(check, WARNING, numeral(ratio, ".2f"), limit, comment)


def judge_congruence(misfit: tuple[float, int], limits: Limits, component: int) -> list[Verdict]:
    squares, freedom = misfit
    if freedom < 1:
        return []
    t, most = squares / limits.variance / freedom, limits.limit(freedom, ALPHA)
    check = tr("Congruence of all common points {where}", where=WHERE[component])
    limit = tr(
        "at most {most:.2f}, for {degrees} of freedom",
        most=most,
        degrees=counted(freedom, "degree"),
    )
    outcome, comment = (PASSED, "") if t <= most else (WARNING, tr("The shape has changed."))
    return [Verdict(check, outcome, numeral(t, ".2f"), limit, comment)]


def judge_datum(
    parts: Sequence[Stable],
    ids: np.ndarray,
    tied: np.ndarray,
    misfit: tuple[float, int],
    limits: Limits,
    component: int,
) -> Iterator[Verdict]:
    """A verdict for each connected part."""
    check = tr("Stable reference points {where}", where=WHERE[component])
    squares, freedom = misfit
    is_strained = freedom and squares / limits.variance > freedom * limits.limit(freedom, VERY_RARE)
    for part in parts:
        count, total = int(tied[part.candidates].sum()), len(part.candidates)
        outcome, left = FAILED, ids[part.candidates[~tied[part.candidates]]]
        if part.scale is not None:
            comment = tr(
                "The second epoch is {ppm:+.1f} ppm in scale against the first, which explains the "
                "differences as well as movements do. Check the distances' corrections and "
                "reductions.",
                ppm=part.scale / PPM,
            )
        elif total < 2:
            comment = tr("A part of the network has too few reference points.")
            # Its points are unchecked, and the other parts are none the worse.
            outcome = WARNING if tied.any() else FAILED
        elif not count:
            comment = tr("No stable group exists among {names}.", names=listed(left))
        elif len(part.rival):
            comment = tr(
                "Two groups are equally good: [{first}] and [{second}]. Choose the reference "
                "points by what you know of the ground.",
                first=listed(ids[part.group]),
                second=listed(ids[part.rival]),
            )
        elif 2 * count <= total:
            comment = tr(
                "Only {names} agree, which may be chance, or because they moved together. Choose "
                "the reference points by what you know of the ground.",
                names=listed(ids[part.candidates[tied[part.candidates]]]),
            )
        elif is_strained:
            comment = tr("No single point stands out, but the group has not kept its shape.")
        elif np.isnan(part.margins).any():
            outcome = WARNING
            comment = tr(
                "The datum is {names}, which are too few to tell which of them has moved.",
                names=listed(ids[part.group]),
            )
        elif len(left):
            outcome, comment = WARNING, tr("Left out of the datum: {names}.", names=listed(left))
        else:
            outcome, comment = PASSED, ""
        value = tr("{snooped} of {total}", snooped=count, total=total)
        yield Verdict(check, outcome, value, tr("one group, with more than half"), comment)


def judge_points(found: Displacements, ids: np.ndarray, component: int) -> Iterator[Verdict]:
    where, order = WHERE[component], np.argsort(-np.nan_to_num(found.t), kind="stable")
    status, ids, beyond = found.status[order], ids[order], found.t[order] > found.limit
    if np.isin(status, (STABLE, MOVED)).any():
        moved = ids[status == MOVED]
        check = tr("Points that have moved {where}", where=where)
        yield Verdict(
            check, WARNING if len(moved) else PASSED, listed(moved) or tr("none"), tr("none")
        )
    if (unchecked := (status == UNCHECKED) & (found.note[order] != HELD)).any():
        comment = _on_differing(ids[unchecked & beyond])
        check = tr("Points that are unchecked {where}", where=where)
        yield Verdict(check, WARNING, listed(ids[unchecked]), tr("none"), comment)


def _on_differing(ids: np.ndarray) -> str:
    text = tr("These differ between the epochs, and may have moved: {names}.", names=listed(ids))
    return text if len(ids) else ""


def warnings_of(
    epochs: Sequence[Epoch], only: Sequence[Sequence[str]], common: np.ndarray, reference: Reference
) -> Iterator[str]:
    if reference.hold and (reference.added or reference.candidates != Reference.candidates):
        yield tr("The known points are held, so no reference points are chosen.")
    for number, epoch in enumerate(epochs):
        if only[number]:
            text = tr("these points are in this epoch only: {names}.", names=listed(only[number]))
            yield of_epoch(number, text)
        for component in AXES:
            if epoch.equations.observed[:, component].any() and not common[:, component].any():
                text = tr("what it measures {where} cannot be compared.", where=WHERE[component])
                yield of_epoch(number, text)
        yield from (of_epoch(number, text) for text in epoch.adjustment.warnings)
    if common[:, 0].any() and len({one.adjustment.reduced for one in epochs}) > 1:
        yield tr("Only one epoch is reduced from the ground, which can look like movements.")


def conclude(
    ids: np.ndarray,
    status: np.ndarray,
    components: Sequence[Displacements],
    verdicts: Sequence[Verdict],
) -> Conclusion:
    if any(one.outcome == FAILED for one in verdicts):
        reason = tr("What looks like a movement may be none.")
        headline = tr("Do not use the result yet.")
        return Conclusion(FAILED, headline, joined(" ", [failures_of(verdicts), reason]))
    moved, reasons = ids[status == MOVED], []
    sizes = [
        joined(" ", [numeral(one.detectable[tested].max() / MM, ".1f", "mm"), where])
        for one, where in zip(components, WHERE)
        if (tested := np.isin(one.status, (STABLE, MOVED))).any()
    ]
    beyond = np.any([one.t > one.limit for one in components], axis=0)
    differing = ids[beyond & (status == UNCHECKED)]
    if len(moved):
        headline = tr(
            "Movement is found at {count} of {total} points.", count=len(moved), total=len(ids)
        )
        reasons.append(tr("Moved: {names}.", names=listed(moved)))
    elif len(differing):
        headline = tr("Unchecked points may have moved.")
    else:
        headline = tr("No movement is found.") if sizes else tr("The result is not checked.")
    reasons.append(_on_differing(differing))
    if sizes:
        text = tr(
            "At any tested point, a movement of {size} is found at least four times in five.",
            size=listed(sizes),
        )
        reasons.append(text)
    remarks = remarks_on(verdicts)
    outcome = WARNING if remarks or not sizes else PASSED
    return Conclusion(outcome, headline, joined(" ", filter(None, [*reasons, remarks])))
