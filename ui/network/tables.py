"""The columns of the network's tables, and what counts as worst."""

from __future__ import annotations

from collections.abc import Sequence

from ...engine.messages import tr
from ...plugin.writing.rows import Rows
from ..common.words import ROLES, STATUSES, type_word
from ..tables.model import WORST_FIRST, Column, Row, worst_first

_CONTROL_ROLES = {"fixed", "weighted", "datum"}

_SIGHT = (
    Column("from_id", tr("From")),
    Column("to_id", tr("To")),
    Column("type", tr("Type"), words=type_word),
)
_K = Column("k", tr("k"), 2, help=tr("Redundancy: the share of an error that shows"))
_UNIT = Column("unit", tr("Unit"), help=tr("The unit of v, u, MUF and YT"))
_RELIABILITY = (
    Column("muf", tr("MUF"), 1, help=tr("The smallest error that can be detected")),
    Column("yt", tr("YT"), 1, help=tr("What such an error does to the adjusted value")),
)
_U = Column("u", tr("u"), 2, help=tr("Standard uncertainty"))
_STATUS = Column("status", tr("Status"), words=STATUSES)
_END = (
    Column("obs_id", tr("Id")),
    Column("back_id", tr("Backsight")),
    Column("instrument", tr("Instrument")),
    Column("note", tr("Note")),
)
OBSERVATIONS = (
    *_SIGHT,
    Column("w", tr("w"), 2, help=tr("Standardised residual")),
    Column("v", tr("v"), 1, help=tr("Residual")),
    Column("v_n", tr("v north"), 1, help=tr("Residual")),
    Column("v_e", tr("v east"), 1, help=tr("Residual")),
    Column("v_u", tr("v up"), 1, help=tr("Residual")),
    _UNIT,
    _K,
    _U,
    *_RELIABILITY,
    _STATUS,
    *_END,
)
PLANNED = (*_SIGHT, _K, *_RELIABILITY, _UNIT, _U, *_END)
POINTS = (
    Column("id", tr("Point")),
    Column("role", tr("Role"), words=ROLES),
    _STATUS,
    Column("t", tr("T"), 1, help=tr("Test value in the fit to the control points")),
    Column("t_h", tr("T, height"), 1, help=tr("Test value in the fit to the control points")),
    Column("u_plan_mm", tr("u plane (mm)"), 1),
    Column("u_h_mm", tr("u height (mm)"), 1),
    Column("north", tr("North"), 3),
    Column("east", tr("East"), 3),
    Column("h", tr("Height"), 3),
    Column("reason", tr("Reason")),
)


def observations_worst_first(rows: Rows, planned: bool) -> Rows:
    rows = _with_whole_baselines(rows)
    return worst_first(rows, rows.sizes("k") if planned else -rows.sizes("w"))


def _with_whole_baselines(rows: Rows) -> Rows:
    """A baseline's first row stands for its three, with the test of the whole and the worst k."""
    if rows.is_empty("baseline_id"):
        return rows
    parts = (~rows.among("baseline_id", {None})).nonzero()[0].reshape(-1, 3)
    first = parts[:, 0]
    columns = {
        n: rows.column(n).astype(object)
        for n in ("type", "obs_id", "v", "u", "w", "k", "muf", "yt")
    }
    columns["type"][first], columns["v"][first], columns["u"][first] = "baseline", None, None
    for name, source in (("obs_id", "baseline_id"), ("w", "w_baseline")):
        columns[name][first] = rows.column(source)[first]
    columns["k"][first] = rows.column("k")[parts].min(axis=1)
    for name in ("muf", "yt"):
        columns[name][first] = rows.column(name)[parts].max(axis=1)
    shown = rows.among("baseline_id", {None})
    shown[first] = True
    return rows.with_columns(**columns).picked(shown)


def is_control(row: Row) -> bool:
    return bool(row["is_control"])


def points_worst_first(rows: Rows, control: Sequence[Row], released: set[str]) -> Rows:
    """With the control points' tests, where the HMK sequence made any."""
    status, role, h_status, h_role = map(rows.column, ("status", "role", "h_status", "h_role"))
    by_height = rows.among("status", {"given"}) | rows.among("h_status", {"undetermined"})
    status[by_height] = h_status[by_height]
    by_height &= ~rows.among("h_role", {None})
    role[by_height] = h_role[by_height]
    controls = rows.among("role", _CONTROL_ROLES) & ~by_height | rows.among(
        "h_role", _CONTROL_ROLES
    )
    tested, ids = {row["id"]: row for row in control}, rows.column("id")
    tests: dict[str, list] = {name: [None] * len(rows) for name in ("t", "t_h", "reason")}
    for place in rows.among("id", {*tested, *released}).nonzero()[0].tolist():
        if test := tested.get(ids[place]):
            controls[place] = True
            for name, values in tests.items():
                values[place] = test[name]
            if test["status"] in WORST_FIRST and status[place] != "undetermined":
                status[place] = test["status"]
        if ids[place] in released and status[place] != "undetermined":
            status[place] = "released"
    rows = rows.with_columns(status=status, role=role, is_control=controls, **tests)
    largest_test = rows.sizes("t").clip(min=rows.sizes("t_h"))
    return worst_first(rows, ~controls, -largest_test, -rows.sizes("u_plan_mm", "u_h_mm"))
