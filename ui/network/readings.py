"""The HMK sequence shows means, but the user's decisions are about the readings in the input."""

from __future__ import annotations

from ...plugin.writing.rows import Row, Rows
from ..common.runner import Step


def readings_behind(step: Step, row: Row) -> list[Row]:
    """The row itself, if it is no mean. A table's one row for a baseline has three behind it."""
    if row["baseline_id"]:
        return list(named_rows(step.rows("OUT_OBSERVATIONS"), [row["baseline_id"]]))
    readings = step.rows("OUT_READINGS")
    own = readings.picked(readings.among("mean_id", {row["obs_id"]}))
    return [_as_observation(one) for one in own] or [row]


def as_read(step: Step, names: list[str]) -> Rows:
    """The observations and baselines with these ids, each as the input has it."""
    readings = step.rows("OUT_READINGS")
    found = {row["obs_id"]: row for row in named_rows(step.rows("OUT_OBSERVATIONS"), names)}
    for row in readings.picked(readings.among("obs_id", set(names))):
        found[row["obs_id"]] = _as_observation(row)
    return Rows.of(list(found.values()))


def named_rows(observations: Rows, names: list[str]) -> Rows:
    wanted = set(names)
    return observations.picked(
        observations.among("obs_id", wanted) | observations.among("baseline_id", wanted)
    )


def _as_observation(reading: Row) -> Row:
    from ...engine.network.model.kinds import ANGULAR_TYPES

    unit = "mgon" if reading["type"] in ANGULAR_TYPES else "mm"
    return {**reading, "baseline_id": None, "unit": unit}
