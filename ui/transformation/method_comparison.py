"""The residual models side by side, with a button that takes one into use."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QPushButton, QWidget

from ...engine.messages import tr
from ...plugin.host.language import local, translated
from ...plugin.transform.method_names import INTERPOLATIONS
from ..common.runner import Step
from ..common.widgets import column_in, plain_label, row_of
from ..tables.model import Column, rows_of
from ..tables.view import FeatureTable
from .kept import Kept

_COLUMNS = (
    Column("method", tr("Method"), words=INTERPOLATIONS),
    Column("cv_rms_mm", tr("Error (mm)"), 1, help=tr("RMS of the errors of prediction")),
    Column(
        "mean",
        tr("Deformation"),
        2,
        help=tr("Mean RMS × 10⁴. At 1, two 10 m walls differ by up to 3.5 mm"),
    ),
    Column("cv_max_mm", tr("Largest error (mm)"), 1),
    Column("largest", tr("Largest deformation"), 2),
    Column("folds", tr("Folds at")),
)
_INTRODUCTION = tr("Each control point is left out in turn, and predicted from the others.")


class MethodComparison(QWidget):
    chosen = pyqtSignal(str)
    logged = pyqtSignal(str)

    def __init__(self, project: QgsProject) -> None:
        super().__init__()
        self._kept = Kept(project, "comparison")
        self.text = plain_label()
        self.table = FeatureTable()
        self.compare = QPushButton(local("Compare"))
        self.use = QPushButton(local("Use the selected method"))
        column_in(
            self, row_of(self.text, self.compare, stretch=0), self.table, row_of(None, self.use)
        )
        self.table.selectionModel().selectionChanged.connect(self._enable)
        self.table.rows.modelReset.connect(self._enable)
        self.use.clicked.connect(self._use)
        self.clear()

    def clear(self) -> None:
        self.text.setText(translated(_INTRODUCTION))
        self.table.fill((), [])

    def present(self, step: Step, grounds: str, points: str) -> None:
        """It is kept in the project, for these choices and control points."""
        rows, log = rows_of(step.layers["OUTPUT"]), "\n".join(step.feedback.log)
        self._kept.keep(grounds, {"points": points, "rows": rows, "log": log})
        self._show(rows, log)

    def restore(self, grounds: str, points: str | None) -> bool:
        """Show the kept one, if it is for these. With no `points`, any will do."""
        kept = self._kept.content(grounds)
        with suppress(AttributeError, KeyError, TypeError):
            if points in (None, kept["points"]):
                self._show(kept["rows"], kept["log"])
                return True
        self.clear()
        return False

    def _show(self, rows: list[dict[str, Any]], log: str) -> None:
        self.logged.emit(log)
        for row in rows:
            row["status"] = "recommended" if row["recommended"] else ""
            for name, field in (("mean", "mean_rms"), ("largest", "max_rms")):
                row[name] = None if row[field] is None else row[field] * 1e4
        rows.sort(
            key=lambda row: (not row["recommended"], row["cv_rms_mm"] is None, row["cv_rms_mm"])
        )
        self.table.fill(_COLUMNS, rows)
        if best := rows[0]["recommended"] and rows[0]["method"]:
            self.table.selectRow(0)
            text = local(
                "Recommended: {method}. The log says why.", method=translated(INTERPOLATIONS[best])
            )
        else:
            text = local("No method can be recommended. The log says why.")
        self.text.setText(text)

    def _enable(self) -> None:
        self.use.setEnabled(self.table.selected() is not None)

    def _use(self) -> None:
        if (row := self.table.selected()) is not None:
            self.chosen.emit(row["method"])
