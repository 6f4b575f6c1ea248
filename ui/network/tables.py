"""The columns of the network's tables, and what counts as worst."""

from __future__ import annotations

from ...engine.messages import tr
from ..common.words import ROLES, STATUSES, TYPES
from ..tables.model import WORST_FIRST, Column, Row, rank

_CONTROL_ROLES = {"fixed", "weighted", "datum"}

_SIGHT = (
    Column("from_id", tr("From")),
    Column("to_id", tr("To")),
    Column("type", tr("Type"), words=TYPES),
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
    Column("note", tr("Note")),
)
OBSERVATIONS = (
    *_SIGHT,
    Column("w", tr("w"), 2, help=tr("Standardised residual")),
    Column("w_baseline", tr("w, baseline"), 2, help=tr("The test of the whole baseline")),
    Column("v", tr("v"), 1, help=tr("Residual")),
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


def observations_worst_first(rows: list[Row], planned: bool) -> list[Row]:
    if planned:
        return sorted(rows, key=lambda row: (rank(row), row["k"] or 0))
    return sorted(rows, key=lambda row: (rank(row), -abs(row.get("w_baseline") or row["w"] or 0)))


def is_control(row: Row) -> bool:
    return bool(row["is_control"])


def points_worst_first(rows: list[Row], control: list[Row], released: set[str]) -> list[Row]:
    """With the control points' tests, where the HMK sequence made any."""
    tested = {row["id"]: row for row in control}
    for row in rows:
        if row["status"] == "given" or row["h_status"] == "undetermined":
            row["status"], row["role"] = row["h_status"], row["h_role"] or row["role"]
        row["is_control"] = bool({row["role"], row["h_role"]} & _CONTROL_ROLES)
        if test := tested.get(row["id"]):
            row.update({name: test[name] for name in ("t", "t_h", "reason")}, is_control=True)
            if test["status"] in WORST_FIRST and row["status"] != "undetermined":
                row["status"] = test["status"]
        if row["id"] in released and row["status"] != "undetermined":
            row["status"] = "released"

    def badness(row: Row) -> tuple:
        test = max(abs(row.get("t") or 0), abs(row.get("t_h") or 0))
        return rank(row), not is_control(row), -test, -(row["u_plan_mm"] or row["u_h_mm"] or 0)

    return sorted(rows, key=badness)
