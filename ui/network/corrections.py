"""Accepted corrections as decisions. Like exclusions, they record the rows that they were about."""

from __future__ import annotations

import json
import math

from ...engine import InputError
from ...plugin.host.language import local
from ...plugin.job.choices import CORRECTED, Choices, Decision
from ...plugin.writing.rows import Row
from ..common.runner import Step
from .exclusions import has_same_value, is_baseline
from .readings import as_read

# An antenna height changes a baseline, but by no more than this many metres.
_HIGHEST_ANTENNA = 5.0
_HALF_TURN = 200.0


def correction_of(finding: Row, step: Step, choices: Choices) -> Decision:
    correction = json.loads(finding["correction"])
    rows = as_read(step, correction["obs_ids"])
    subject = {
        "correction": correction,
        "text": finding["proposal"],
        "values": {row["obs_id"]: row["value"] for row in rows},
        "scale_ppm": step.values.get("SCALE_PPM"),
    }
    layer = choices.owner("BASELINES" if all(map(is_baseline, rows)) else "OBSERVATIONS")
    return Decision(CORRECTED, layer, ", ".join(correction["obs_ids"]), subject=subject)


def check_corrections(step: Step, choices: Choices) -> None:
    for decision in choices.corrections():
        subject = decision.subject
        for row in as_read(step, subject["correction"].get("obs_ids", [])):
            if not _is_the_same(row, step.values.get("SCALE_PPM"), subject):
                raise InputError(
                    local(
                        "Observation {id} is no longer the one that you corrected: the table has "
                        "changed. Undo that under Decisions, and run again.",
                        id=row["baseline_id"] or row["obs_id"],
                    )
                )


def _is_the_same(row: Row, scale_ppm: float | None, subject: Row) -> bool:
    """By its value, since a correction changes its points. That too, in two known ways."""
    now, then = row["value"], subject["values"].get(row["obs_id"])
    if now is not None and then is not None:
        if is_baseline(row):
            return abs(now - then) < _HIGHEST_ANTENNA
        if row["unit"] == "mgon":
            return abs(math.remainder(now - then, _HALF_TURN)) < 1e-9
    return has_same_value(now, scale_ppm, {**subject, "value": then})
