"""What the user has decided, which can be undone even when a run fails on it."""

from __future__ import annotations

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QWidget

from ...engine.messages import tr
from ...plugin.host.language import local
from ...plugin.job.choices import (
    CORRECTED,
    EXCLUDED,
    KEPT,
    RELEASED,
    ROLE,
    SIGHT,
    UNPLANNED,
    Decision,
)
from ..common.widgets import column_in, plain_label, row_of, tool_button
from ..common.words import role_words, when
from ..tables.model import Column
from ..tables.view import FeatureTable

_KINDS = {
    EXCLUDED: tr("Excluded"),
    RELEASED: tr("Released"),
    CORRECTED: tr("Corrected"),
    KEPT: tr("Kept"),
    ROLE: tr("Role"),
    SIGHT: tr("Added sight"),
    UNPLANNED: tr("Left out of the plan"),
}
_COLUMNS = (
    Column("kind", tr("Decision"), words=_KINDS),
    Column("id", tr("Id")),
    Column("from_id", tr("From")),
    Column("to_id", tr("To")),
    Column("text", tr("Correction")),
    Column("role", tr("Role"), words=role_words),
    Column("reason", tr("Reason")),
    Column("by", tr("By")),
    Column("at", tr("When"), words=when),
)


def question_about(decision: Decision) -> str:
    if decision.kind == CORRECTED:
        return local("{correction}. Why is that right?", correction=decision.subject.get("text"))
    if decision.kind == KEPT:
        return local("Why is {id} kept, although it fails the test?", id=decision.id)
    if decision.kind == ROLE:
        return local("Why has {id} this role?", id=decision.id)
    return local("Why is {id} left out?", id=decision.id)


class DecisionList(QWidget):
    undone = pyqtSignal(object)
    reason_wanted = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self.table = FeatureTable()
        self._empty = plain_label(local("Nothing is left out. Untick a row to leave it out."))
        self.undo = tool_button(
            local("Undo"), "/mActionUndo.svg", lambda: self.undone.emit(self._selected())
        )
        self.reword = tool_button(
            local("Change the reason…"), action=lambda: self.reason_wanted.emit(self._selected())
        )
        column_in(self, self._empty, self.table, row_of(self.undo, self.reword, None))
        self.table.selectionModel().selectionChanged.connect(self._enable)
        self.table.rows.modelReset.connect(self._enable)

    def present(self, decisions: list[Decision]) -> None:
        rows = [{**one.subject, **vars(one), "decision": one} for one in decisions]
        for row in rows:
            if row["kind"] in (SIGHT, CORRECTED):
                row["id"] = None
        self.table.fill(_COLUMNS, rows)
        self._empty.setVisible(not rows)

    def _selected(self) -> Decision | None:
        row = self.table.selected()
        return None if row is None else row["decision"]

    def _enable(self) -> None:
        decision = self._selected()
        self.undo.setEnabled(decision is not None)
        self.reword.setEnabled(decision is not None and decision.kind != SIGHT)
