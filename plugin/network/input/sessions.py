"""Planned baselines: listed, in a session plan, or in one that Stomnat proposes."""

from __future__ import annotations

from collections import defaultdict

from ....engine import InputError
from ....engine.messages import tr
from ....engine.network import Baselines, Points
from ....engine.network.hmk.planning import plan_sessions, session_baselines
from ...framework.run import Run
from ...reading.table import InputTable
from ..parameters import PLANNED_BASELINE_FIELDS, SESSION_FIELDS


def read_planned_baselines(run: Run, points: Points) -> tuple[Baselines, InputTable | None]:
    """Those of the table come first, so that its rows are theirs."""
    baselines, table = Baselines(), None
    if run.given("BASELINES"):
        table = InputTable(run, "BASELINES", PLANNED_BASELINE_FIELDS)
        table.require("from_id", "to_id")
        table.log_unused()
        baselines = Baselines(
            obs_id=[name or f"B{row}" for name, row in zip(table.ids("obs_id"), table.row_numbers)],
            enabled=table.flags("enabled"),
            **{field: table.ids(field) for field in ("from_id", "to_id")},
            **{field: table.texts(field) for field in ("session", "note")},
        )
    if run.flag("PLAN_SESSIONS"):
        if run.given("SESSION_PLAN") or table is not None:
            raise InputError(
                tr("Give your own sessions or baselines, or ask for a plan, not both.")
            )
        return session_baselines(
            plan_sessions(points, int(run.number("RECEIVERS")), run.progress)
        ), None
    return baselines.joined(session_baselines(_given_sessions(run))), table


def _given_sessions(run: Run) -> dict[str, list[str]]:
    sessions: dict[str, list[str]] = defaultdict(list)
    if run.given("SESSION_PLAN"):
        table = InputTable(run, "SESSION_PLAN", SESSION_FIELDS)
        table.log_unused()
        for session, name in zip(table.required_ids("session"), table.required_ids("id")):
            sessions[session].append(name)
    return sessions
