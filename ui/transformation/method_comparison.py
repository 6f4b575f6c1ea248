"""The residual models side by side, with a button that takes one into use."""

from __future__ import annotations

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QPushButton, QWidget

from ...engine.messages import tr
from ...plugin.host.language import local, translated
from ...plugin.transform.method_names import INTERPOLATIONS
from ..common.runner import Step
from ..common.widgets import column_in, plain_label, row_of
from ..tables.model import Column, rows_of
from ..tables.view import FeatureTable

_COLUMNS = (
    Column("method", tr("Method"), words=INTERPOLATIONS),
    Column("cv_rms_mm", tr("Error (mm)"), 1, help=tr("RMS of the errors of prediction")),
    Column("mean", tr("Deformation"), 2, help=tr("Mean RMS × 10⁴, or mm on a 10 m house")),
    Column("cv_max_mm", tr("Largest error (mm)"), 1),
    Column("largest", tr("Largest deformation"), 2),
    Column("folds", tr("Folds at")),
)
_INTRODUCTION = tr("Each control point is left out in turn, and predicted from the others.")


class MethodComparison(QWidget):
    chosen = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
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

    def present(self, step: Step) -> None:
        rows = rows_of(step.layers["OUTPUT"])
        for row in rows:
            row["status"] = "recommended" if row["recommended"] else ""
            for name, field in (("mean", "mean_rms"), ("largest", "max_rms")):
                row[name] = None if row[field] is None else row[field] * 1e4
        rows.sort(
            key=lambda row: (not row["recommended"], row["cv_rms_mm"] is None, row["cv_rms_mm"])
        )
        self.table.fill(_COLUMNS, rows)
        if best := step.values["RECOMMENDED"]:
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
