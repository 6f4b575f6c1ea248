"""Accepted corrections as decisions. Like exclusions, they record the rows that they were about."""

from __future__ import annotations

import json
import math

from ...engine import InputError
from ...plugin.host.language import local
from ...plugin.writing.rows import Row, Rows
from ..common.choices import CORRECTED, Choices, Decision
from .exclusions import has_same_value, is_baseline

# An antenna height changes a baseline, but by no more than this many metres.
_HIGHEST_ANTENNA = 5.0
_HALF_TURN = 200.0


def named_rows(observations: Rows, names: list[str]) -> Rows:
    wanted = set(names)
    return observations.picked(
        observations.among("obs_id", wanted) | observations.among("baseline_id", wanted)
    )


def correction_of(
    finding: Row, observations: Rows, choices: Choices, scale_ppm: float | None
) -> Decision:
    correction = json.loads(finding["correction"])
    rows = named_rows(observations, correction["obs_ids"])
    subject = {
        "correction": correction,
        "text": finding["proposal"],
        "values": {row["obs_id"]: row["value"] for row in rows},
        "scale_ppm": scale_ppm,
    }
    layer = choices.layers["BASELINES" if all(map(is_baseline, rows)) else "OBSERVATIONS"]
    return Decision(CORRECTED, layer, ", ".join(correction["obs_ids"]), subject=subject)


def accepted(choices: Choices) -> list[Decision]:
    """In their order. Several can be about the same rows."""
    return [one for one in choices.in_force() if one.kind == CORRECTED]


def correction_lines(choices: Choices) -> str:
    return "\n".join(
        json.dumps({**one.subject["correction"], "reason": one.reason}, ensure_ascii=False)
        for one in accepted(choices)
    )


def check_corrections(observations: Rows, choices: Choices, scale_ppm: float | None) -> None:
    for decision in accepted(choices):
        subject = decision.subject
        for row in named_rows(observations, subject["correction"].get("obs_ids", [])):
            if not _is_the_same(row, scale_ppm, subject):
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
