"""HMK's design criteria (HMK-TR 2018:3, chapter 9)."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy.spatial import ConvexHull

from ....errors import listed
from ....messages import filled, tr
from ....units import MM
from ....verdict import FAILED, PASSED, WARNING, Verdict
from ...analysis.judging.levelling_lines import levelling_lines
from ...analysis.judging.verdicts import judge_coverage, judge_redundancy
from ...analysis.reliability import DELTA, TESTABLE
from ...analysis.results import Adjustment
from ...input.tables import NEW
from ...model.kinds import DISTANCE
from ..checks.design import judge_line_design

# HMK asks for near-circular ellipses and for balance, and gives no figure for either.
_FLATTEST_ELLIPSE = 0.5
_LARGEST_IMBALANCE = 2.0


def weak_points(plan: Adjustment) -> tuple[np.ndarray, np.ndarray]:
    """The points with a flat ellipse, and the new ones outside the control points' hull."""
    points = plan.points
    flat = points.b < _FLATTEST_ELLIPSE * points.a
    used = np.isin(points.status, ["adjusted", "fixed"])
    plane = (
        points.approximate - np.nanmean(points.approximate[used], axis=0)
        if used.any()
        else points.approximate
    )
    control = plane[used & (points.role != NEW)]
    outside = used & (points.role == NEW)
    if len(control) > 2 and np.linalg.svd(control - control.mean(axis=0), compute_uv=False)[1] > MM:
        sides = ConvexHull(control).equations
        outside &= (plane @ sides[:, :2].T + sides[:, 2] > MM).any(axis=1)
    return flat, outside


def judge_design(plan: Adjustment, target: float) -> tuple[Verdict, ...]:
    overall = judge_redundancy(plan)
    verdicts = [
        overall
        if overall.outcome == PASSED
        else Verdict(overall.check, FAILED, overall.value, overall.limit)
    ]
    verdicts += _per_observation(plan, target)
    if (plan.points.status == "adjusted").any():
        flat, outside = weak_points(plan)
        ratio = plan.points.b[plan.points.a > 0] / plan.points.a[plan.points.a > 0]
        value = tr("smallest b/a {least:.2f}", least=ratio.min(initial=1.0))
        verdicts += [
            _about_points(
                tr("Near-circular ellipses"),
                value,
                tr("at least {least}", least=_FLATTEST_ELLIPSE),
                plan.points.id[flat],
            ),
            _about_points(
                tr("New points inside the control points"),
                tr("{count} outside", count=outside.sum()),
                tr("none"),
                plan.points.id[outside],
            ),
        ]
    coverage = judge_coverage(plan.points, plan.observations)
    return (*verdicts, *_balance(plan), *judge_line_design(plan), *coverage)


def _per_observation(plan: Adjustment, target: float) -> Iterator[Verdict]:
    observations = plan.observations
    used = observations.status != "excluded"
    k, u = observations.k[used], observations.u[used]
    muf, yt = (
        np.where(np.isnan(one[used]), np.inf, one[used] / u)
        for one in (observations.muf, observations.yt)
    )
    lines = levelling_lines(plan._solution)
    if by_lines := lines is not None and lines.max() + 1 < len(k):
        k = np.bincount(lines, k)
        muf = np.where(k > TESTABLE, DELTA / np.sqrt(np.maximum(k, TESTABLE)), np.inf)
        yt = np.abs(1 - k) * muf
    # HMK holds a levelling network to its overall k.
    bad = FAILED if (plan.points.status != "given").any() else WARNING

    def verdict(check: str, value: str, limit: str, failing: np.ndarray) -> Verdict:
        if not failing.any():
            return Verdict(check, PASSED, value, limit)
        counts = {"count": failing.sum(), "total": len(failing)}
        if by_lines:
            return Verdict(
                check, bad, value, limit, tr("{count} of {total} lines miss it.", **counts)
            )
        comment = tr("{count} of {total} observations miss it.", **counts)
        return Verdict(check, bad, value, limit, comment)

    yield verdict(
        tr("k of each line") if by_lines else tr("k of each observation"),
        tr("smallest {least:.2f}", least=k.min()),
        tr("at least {target:g}", target=target),
        k < target - 1e-9,
    )
    for name, ratio, limit, rule in (
        ("MUF", muf, 4, tr("a smallest detectable error of at most {limit} u")),
        ("YT", yt, 2, tr("an undetected error moves the adjusted value at most {limit} u")),
    ):
        value = (
            tr("largest {most:.1f} u", most=ratio.max())
            if np.isfinite(ratio.max())
            else tr("unbounded")
        )
        yield verdict(name, value, filled(rule, limit=limit), ratio > limit)


def _about_points(check: str, value: str, limit: str, failing: np.ndarray) -> Verdict:
    return Verdict(check, WARNING if len(failing) else PASSED, value, limit, listed(failing))


def _balance(plan: Adjustment) -> Iterator[Verdict]:
    observations, points = plan.observations, plan.points
    used = observations.status != "excluded"
    turning = used & np.isin(observations.type, ["direction", "angle"])
    measuring = used & observations.measuring(DISTANCE)
    check, limit = (
        tr("Balance of directions and distances"),
        tr("within a factor {largest_imbalance:g}", largest_imbalance=_LARGEST_IMBALANCE),
    )
    if not (turning.any() and measuring.any()):
        if turning.any() or measuring.any():
            yield Verdict(check, WARNING, tr("only one of them is planned"), limit)
        return
    start, end = (
        points.approximate[points.rows(ids[turning])]
        for ids in (observations.from_id, observations.to_id)
    )
    per_direction = observations.u[turning] / np.where(
        observations.type[turning] == "angle", np.sqrt(2), 1
    )
    across, along = (
        (per_direction * np.hypot(*(end - start).T)).mean(),
        observations.u[measuring].mean(),
    )
    outcome = PASSED if 1 / _LARGEST_IMBALANCE <= across / along <= _LARGEST_IMBALANCE else WARNING
    value = tr("{across:.1f} mm across, {along:.1f} mm along", across=across / MM, along=along / MM)
    yield Verdict(
        check,
        outcome,
        value,
        limit,
        tr(
            "{turning} directions, {measuring} distances.",
            turning=turning.sum(),
            measuring=measuring.sum(),
        ),
    )
