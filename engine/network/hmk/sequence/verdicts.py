"""The verdicts and the advice of the HMK sequence."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from ....errors import listed
from ....messages import joined, tr, uncapitalised
from ....verdict import FAILED, PASSED, WARNING, Verdict
from ...analysis.diagnosis.consequences import MISTAKES, judge_findings
from ...analysis.diagnosis.findings import CONTROL_POINT, RELEASED, SCALE
from ...analysis.judging.verdicts import UNIT_WEIGHT, judge_unit_weight, lowered_by_snooping
from ...analysis.results import Adjustment
from ...solve.datum import NoDatumError
from ..checks import Check, judge_checks
from ..checks.design import judge_line_design
from ..checks.judging import beyond_chance
from .connection import judge_connection, judge_control_points, judge_scale, strains
from .control_fit import ControlFit
from .result import Sequence


@dataclass(frozen=True, eq=False)
class Steps:
    """`strained` is the fixed adjustment before its data snooping. `scale` is what was applied."""

    free: Adjustment
    control: ControlFit
    fixed: Adjustment | None
    strained: Adjustment | None
    ending: str
    has_scale: bool
    knows_scale: bool
    scale: float
    both_ways: np.ndarray


def judge_steps(steps: Steps) -> tuple[tuple[Verdict, ...], str]:
    free, control, fixed, fitted = steps.free, steps.control, steps.fixed, steps.ending == "fitted"
    verdicts = _under(
        tr("Free"), verdicts_of(free, steps.both_ways, decides=steps.ending != "fixed")
    )
    if (free.points.status == "adjusted").any():
        check = tr("Fit: control points in plane")
        verdicts.append(
            judge_control_points(check, control.plane, control.released, control.doubted)
        )
        if steps.has_scale:
            verdicts.append(judge_scale(control.scale, steps.knows_scale, steps.scale, fitted))
    if (free.points.h_status == "adjusted").any():
        check, doubted = tr("Fit: control points in height"), control.doubted_heights
        verdicts.append(
            judge_control_points(check, control.height, control.released_heights, doubted)
        )
    if fixed is None or steps.strained is None:
        return tuple(verdicts), tr("There are too few control points to connect the network to.")
    own = _under(tr("Fixed"), verdicts_of(fixed, steps.both_ways, before=lowered_by_snooping(free)))
    if fitted:
        why = tr("This step only informs, since the result is the fitted network.")
        own = _informing(own[:1], why)
    test = control.scale
    fit = None if test is None else test.helmert if steps.scale != 1 else test.unitary
    connection = list(judge_connection(free, steps.strained, fit))
    advice = _advice(connection, control, strains(free, steps.strained), fitted)
    return (*verdicts, *own, *connection), advice


def _advice(connection: list[Verdict], control: ControlFit, is_strained: bool, fitted: bool) -> str:
    kept = list(dict.fromkeys([*control.doubted, *control.doubted_heights]))
    if not connection:
        return tr(
            "There is too little redundancy to say whether the control points are good enough."
        )
    if kept and is_strained and not fitted:
        return tr(
            "The control points strain the network, and these are flagged: {points}. Check them "
            "and release those that have moved, or use the fitted free network.",
            points=listed(kept),
        )
    if all(verdict.outcome == PASSED for verdict in connection):
        if fitted:
            return tr("The control points are good enough for a fixed adjustment too.")
        return tr("The control points are good enough: use the fixed adjustment.")
    if not is_strained:
        return tr(
            "The control points do not strain the network, but agree with it less well than its "
            "neighbouring points do. Use the fixed adjustment, unless the local shape matters "
            "most: then the fitted free network."
        )
    return tr(
        "The control points are less certain than the new network, and a fixed adjustment "
        "strains it. Use the fitted free network, unless the points must agree with them."
    )


def judge_lines(sequence: Sequence, both_ways: np.ndarray) -> Sequence:
    final, before, after = sequence.final, sequence.before, sequence.after
    # A line network is weak by nature, and is judged by its misclosures and u0, not by k and w.
    weak = ("Level", "Flagged", *(["Redundancy"] if (final.points.status != "given").any() else []))
    own = [
        verdict for verdict in verdicts_of(final, both_ways) if not verdict.check.startswith(weak)
    ]
    among = _count_of_checks(sequence)
    verdicts = (
        *judge_checks(before, among),
        *_under(tr("Adjustment"), own),
        *judge_checks(after, among),
    )
    failed = _beyond_chance((*after, *before))
    if failed and sequence.suspects:
        lines = ["–".join(one.route) for one in sequence.suspects if not one.is_known_point]
        points = [one.route[0] for one in sequence.suspects if one.is_known_point]
        parts = [tr("Check the known points {names}.", names=listed(points))] if points else []
        parts += [tr("Measure again: {names}.", names=listed(lines))] if lines else []
        advice = joined(" ", parts)
    elif failed:
        advice = tr("Look for an error along: {names}.", names=listed(failed, 5))
    elif any(verdict.outcome == FAILED for verdict in verdicts):
        advice = tr(
            "The network as a whole fits too poorly, although no single misclosure stands out. "
            "Look at the flagged observations and at the weights."
        )
    elif before or after:
        advice = tr("No misclosure is larger than chance gives: use the adjustment.")
    else:
        advice = tr(
            "The network has no loop and no line between known points, so nothing is checked."
        )
    return replace(sequence, verdicts=(*verdicts, *judge_line_design(final)), advice=advice)


def judge_whole(sequence: Sequence, on_readings: Iterable[Verdict]) -> Sequence:
    """Adds the readings and the mistakes. While one is left, the other advice must add to it."""
    findings, advice, among = sequence.findings, sequence.advice, _count_of_checks(sequence)
    verdicts = [*on_readings, *judge_checks(sequence.repeats, among)]
    if any(one.outcome == FAILED for one in verdicts) and (
        names := _beyond_chance(sequence.repeats)
    ):
        advice = tr(
            "Check the readings of {names}, which contradict each other.", names=listed(names, 5)
        )
    adds = bool(sequence.suspects)
    if sequence.free is not None:
        why = tr("The adjustment tests the same observations, and decides.")
        verdicts += _informing(judge_checks(sequence.before, among), why)
        is_in_control = all(one.cause in (SCALE, CONTROL_POINT) for one in findings)
        adds = (
            is_in_control and sequence.fixed is not None and strains(sequence.free, sequence.fixed)
        )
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
            advice=uncapitalised(advice),
        )
    # Wrong settings spoil every test, so their remedy goes before all other advice.
    if premises := sequence.final.premises:
        advice = tr("Do not use the result yet. {text}", text=premises[0].comment)
    verdicts += [*sequence.verdicts, judge_findings(findings)]
    return replace(sequence, verdicts=tuple(verdicts), advice=advice)


def without_fixed(error: NoDatumError) -> str:
    return tr(
        "There is no fixed adjustment, so the result is the free network. {error}", error=str(error)
    )


def verdicts_of(
    adjustment: Adjustment, both_ways: np.ndarray, decides: bool = True, before: float = 1.0
) -> list[Verdict]:
    """Its verdicts, with u0 judged by what the means and the snooping `before` have done to it."""
    observations, wanted = adjustment.observations, set(both_ways)
    k = observations.k[[name in wanted for name in observations.obs_id]]
    meaned = float(np.sqrt(1 - np.nansum(k) / 2 / max(adjustment.dof, 1)))
    own = judge_unit_weight(adjustment, before * lowered_by_snooping(adjustment), meaned, decides)
    return [own if verdict.check == UNIT_WEIGHT else verdict for verdict in adjustment.verdicts]


def _informing(verdicts: Iterable[Verdict], why: str) -> list[Verdict]:
    return [
        replace(one, outcome=WARNING, comment=why) if one.outcome == FAILED else one
        for one in verdicts
    ]


def _count_of_checks(sequence: Sequence) -> int:
    return len(sequence.repeats) + len(sequence.before) + len(sequence.after)


def _beyond_chance(checks: tuple[Check, ...]) -> list[str]:
    routes = ("–".join(checks[n].route) for n in np.flatnonzero(beyond_chance(checks)))
    return list(dict.fromkeys(routes))


def _under(step: str, verdicts: Iterable[Verdict]) -> list[Verdict]:
    """The mistakes get one verdict, for all the steps."""
    own = (verdict for verdict in verdicts if verdict.check != MISTAKES)
    return [replace(verdict, check=joined(": ", [step, verdict.check])) for verdict in own]
