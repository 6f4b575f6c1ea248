"""The menu, the toolbar button and the dock that they open."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QIcon
from qgis.PyQt.QtWidgets import QAction

from ..plugin.help.manual import manual_url
from ..plugin.host.language import local
from ..plugin.provider import ICON
from .common.choices import has_open_job

_TITLE = "Stomnat"
_WIDTH_IN_LETTERS = 66


class Menu:
    """The dock is there from the start, so that QGIS restores its place. It is filled on demand."""

    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self.panel: Any = None
        self.dock = QgsDockWidget(_TITLE, iface.mainWindow())
        self.dock.setObjectName("StomnatPanel")
        self.dock.hide()
        iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dock)
        self.dock.hide()
        self.action = QAction(QIcon(ICON), _TITLE, iface.mainWindow())
        self.action.setObjectName("StomnatAction")
        self.dock.setToggleVisibilityAction(self.action)
        self.dock.visibilityChanged.connect(self._fill)
        self.action.triggered.connect(self._widen)
        self.manual = QAction(local("Manual"), iface.mainWindow())
        self.manual.triggered.connect(self._open_manual)
        for action in (self.action, self.manual):
            iface.addPluginToMenu(_TITLE, action)
        iface.addToolBarIcon(self.action)
        QgsProject.instance().readProject.connect(self._follow_project)

    def remove(self) -> None:
        QgsProject.instance().readProject.disconnect(self._follow_project)
        self.dock.visibilityChanged.disconnect(self._fill)
        if self.panel is not None:
            self.panel.shut_down()
        for action in (self.action, self.manual):
            self._iface.removePluginMenu(_TITLE, action)
        self._iface.removeToolBarIcon(self.action)
        self._iface.removeDockWidget(self.dock)
        # A reload adds new ones before these are deleted, and must not find them by name.
        for part in (self.dock, self.action, self.manual):
            part.setParent(None)
            part.deleteLater()
        self.panel = None

    def _open_manual(self) -> None:
        url = manual_url()
        if not (url and QDesktopServices.openUrl(QUrl(url))):
            problem = local(
                "The manual could not be opened. It is in the plugin's folder, under docs."
            )
            self._iface.messageBar().pushWarning(_TITLE, problem)

    def _follow_project(self) -> None:
        """A job's layers are empty until the panel has filled them."""
        if has_open_job(QgsProject.instance()):
            self.dock.setUserVisible(True)

    def _fill(self, visible: bool) -> None:
        if visible and self.panel is None:
            from .panel import Panel

            self.panel = Panel(
                QgsProject.instance(), self._iface.mapCanvas(), self._iface.openLayoutDesigner
            )
            self.dock.setWidget(self.panel)

    def _widen(self, opened: bool) -> None:
        width = _WIDTH_IN_LETTERS * self.dock.fontMetrics().horizontalAdvance("n")
        if opened and self.dock.width() < width:
            self._iface.mainWindow().resizeDocks([self.dock], [width], Qt.Orientation.Horizontal)
