"""Keeps an exclusion tied to the observation that the user meant.

Without an `obs_id` field an observation's id is its row number, which changes when rows come or
go. So each exclusion also records what it was about, and every result is held against that.
"""

from __future__ import annotations

import math
from collections.abc import Iterable

from ...engine import InputError
from ...engine.units import PPM
from ...plugin.host.language import local
from ...plugin.job.choices import EXCLUDED, UNPLANNED, Choices, Decision
from ..tables.model import Row

_IDENTITY = ("type", "from_id", "to_id")


def is_baseline(row: Row) -> bool:
    return bool(row["baseline_id"])


def id_of(row: Row) -> str:
    """A baseline's three rows are excluded as one."""
    return str(row["baseline_id"] or row["obs_id"])


def exclusion_kinds(planned: bool) -> tuple[str, ...]:
    """What is only left out of a plan stays in an adjustment."""
    return (UNPLANNED, EXCLUDED) if planned else (EXCLUDED,)


def exclusion_of(row: Row, choices: Choices, planned: bool, scale_ppm: float | None) -> Decision:
    subject = {name: row[name] for name in _IDENTITY}
    if not planned:
        subject.update(value=row["value"], scale_ppm=scale_ppm)
    vectors = "SESSION_PLAN" if planned else "BASELINES"
    layer = choices.owner(vectors if is_baseline(row) else "OBSERVATIONS")
    kind = UNPLANNED if planned else EXCLUDED
    return Decision(kind, layer or choices.owner("POINTS"), id_of(row), subject=subject)


def check_exclusions(
    excluded: Iterable[Row], choices: Choices, planned: bool, scale_ppm: float | None
) -> None:
    waiting = choices.decided(*exclusion_kinds(planned))
    for row in excluded:
        if (decision := waiting.get(id_of(row))) is None:
            continue
        subject = decision.subject
        same = all(row[name] == subject.get(name) for name in _IDENTITY)
        if same and (planned or has_same_value(row["value"], scale_ppm, subject)):
            del waiting[decision.id]
    for decision in waiting.values():
        raise InputError(
            local(
                "Observation {id} is no longer the one from {start} to {end} that you excluded: "
                "the table has changed. Undo that under Decisions, and run again.",
                id=decision.id,
                start=decision.subject.get("from_id") or "–",
                end=decision.subject.get("to_id") or "–",
            )
        )


def has_same_value(value: float | None, scale_ppm: float | None, subject: Row) -> bool:
    """The HMK sequence may have rescaled the value, in this result or in the earlier one."""
    if value is None or subject.get("value") is None:
        return value == subject.get("value")
    return any(
        math.isclose(value / (1 + now * PPM), subject["value"] / (1 + then * PPM), abs_tol=1e-9)
        for now in (0, scale_ppm or 0)
        for then in (0, subject.get("scale_ppm") or 0)
    )
