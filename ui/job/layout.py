"""The widgets of a job's page, from the run button down to the report button."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QPlainTextEdit,
    QPushButton,
    QSplitter,
    QStackedWidget,
    QTabBar,
    QWidget,
)

from ...plugin.host.language import local
from ..common.widgets import Notice, Offers, column_in, menu_button, row_of, tool_button
from .decision_list import DecisionList
from .verdicts import Verdicts


class PageLayout(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.run_button = QPushButton(QgsApplication.getThemeIcon("/mActionStart.svg"), "")
        self.run_button.setText(local("Run"))
        self.notice, self.outdated = Notice(), Notice()
        self.tabs = QTabBar()
        self.tabs.setExpanding(False)
        self.tabs.setDocumentMode(True)
        self.verdicts = Verdicts()
        self.decisions = DecisionList()
        self.log = QPlainTextEdit()
        self.log.setReadOnly(True)
        self.pick_button = tool_button(local("Pick"), "/mActionSelect.svg")
        self.pick_button.setToolTip(local("Click on the map to find a row"))
        self.report_button = tool_button(local("Report"), "/mActionNewReport.svg")
        self.save_button = menu_button(local("Save"), "/mActionFileSave.svg")
        self.layout_button = menu_button(local("Print layout"), "/mActionNewLayout.svg")
        self.offers = Offers()
        self._stack = QStackedWidget()
        self._judged: list[QWidget] = []

    def arrange(
        self,
        header: list[QWidget],
        tabs: dict[str, QWidget],
        judged: list[QWidget],
        tools: list[QWidget],
        within: QWidget | None = None,
        last: QWidget | None = None,
    ) -> None:
        """The verdicts stand above the `judged` tabs.

        A page that has steps puts all this `within` one of them, and the notice above them all.
        """
        self._judged = judged
        for title, widget in {
            **tabs,
            local("Decisions"): self.decisions,
            local("Log"): self.log,
        }.items():
            self.tabs.addTab(title)
            self._stack.addWidget(widget)
        splitter = QSplitter(Qt.Orientation.Vertical)
        splitter.setChildrenCollapsible(False)
        splitter.addWidget(self.verdicts)
        splitter.addWidget(self._stack)
        splitter.setSizes([400, 600])
        top = row_of(*header, self.run_button)
        for position in range(len(header)):
            top.layout().setStretch(position, 1)
        ending = [last] if last else [self.layout_button, self.save_button]
        bottom = row_of(self.pick_button, *tools, None, self.report_button, *ending)
        notices = [self.notice, self.offers] if within is None else []
        layout = column_in(
            within or self, top, *notices, self.outdated, self.tabs, margin=4 * (within is None)
        )
        layout.addWidget(splitter, 1)
        layout.addWidget(bottom)
        self.tabs.currentChanged.connect(self._show_tab)
        self._show_tab(0)

    def open_tab(self, widget: QWidget) -> None:
        self.tabs.setCurrentIndex(self._stack.indexOf(widget))

    def current_tab(self) -> QWidget:
        return self._stack.currentWidget()

    def _show_tab(self, position: int) -> None:
        self._stack.setCurrentIndex(position)
        self.verdicts.setVisible(self.current_tab() in self._judged)
