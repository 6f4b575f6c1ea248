"""The third step: the means of the readings, and the checks that need no adjustment."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QSplitter, QWidget

from ...engine.messages import tr
from ...plugin.host.language import local
from ..common.runner import IN_MEMORY, Job
from ..common.widgets import column_in, row_of, tool_button
from ..common.words import type_word
from ..job.verdicts import Verdicts
from ..tables.model import Column
from ..tables.view import FeatureTable
from .remedies import for_result

if TYPE_CHECKING:
    from .page import NetworkPage

_COLUMNS = (
    Column("from_id", tr("From")),
    Column("to_id", tr("To")),
    Column("value", tr("Value"), 1),
    Column("limit_2", tr("Limit"), 1, help=tr("The tolerance of level II")),
    Column("unit", tr("Unit")),
    Column("check", tr("Check"), words=type_word),
    Column("status", tr("Status"), words=type_word),
    Column("route", tr("Route")),
    Column("note", tr("Note")),
)


class ChecksStep(QWidget):
    def __init__(self, page: NetworkPage) -> None:
        super().__init__()
        self._page = page
        self._report = ""
        self.verdicts, self.table = Verdicts(), FeatureTable(page.place.link)
        self.verdicts.setPlaceholderText(local("Add field files first, or choose layers."))
        self.report_button = tool_button(
            local("Report"), "/mActionNewReport.svg", self._open_report
        )
        splitter = QSplitter(Qt.Orientation.Vertical)
        splitter.setChildrenCollapsible(False)
        splitter.addWidget(self.verdicts)
        splitter.addWidget(self.table)
        splitter.setSizes([500, 500])
        buttons = row_of(None, self.report_button, page.steps.onward(self))
        column_in(self, splitter, buttons).setStretch(0, 1)

    def forget(self) -> None:
        self.verdicts.clear()
        self.table.fill((), [])
        self.report_button.setEnabled(False)

    def present(self) -> None:
        page = self._page
        self.forget()
        page.place.runner.start(self, self._job, page.fail, page.layers_in_use())

    def _job(self, folder: Path) -> Job:
        page, sinks = self._page, dict.fromkeys(("OUT_CHECKS", "OUT_MEANS"), IN_MEMORY)
        report = str(folder / "checks.html")
        step = page.input_step(
            "check_observations", page.choices, CHECK_ONLY=True, REPORT=report, **sinks
        )
        yield step
        page.place.runner.keep(self, folder)
        means, rows = step.rows("OUT_MEANS"), step.rows("OUT_CHECKS")
        counts = {"readings": round(means.sizes("readings").sum()), "count": len(means)}
        figures = local("{readings} readings gave {count} means", **counts) if means else ""
        self.verdicts.present(figures, step.values, [], (), for_result(page, step))
        self._report, step.parameters = report, {}
        self.report_button.setEnabled(True)
        if page.steps.currentWidget() is self:
            [layer] = page.steps.show_layers({"OUT_CHECKS": step.layers["OUT_CHECKS"]}, "checks")
            share = rows.sizes("value") / rows.sizes("limit_2").clip(min=1e-9)
            self.table.fill(_COLUMNS, rows.sorted_by(-rows.sizes("level"), -share), layer)

    def _open_report(self) -> None:
        QDesktopServices.openUrl(QUrl.fromLocalFile(self._report))
