"""Map tools: one picks a row, and one adds sights from point to point."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import QgsGeometry, QgsPointXY, QgsWkbTypes
from qgis.gui import QgsMapCanvas, QgsMapTool, QgsRubberBand
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QAbstractButton

from ...plugin.styles import palette
from .link import remove_band

NamedPoint = tuple[str, QgsPointXY]


class ButtonTool(QgsMapTool):
    """Active while its button is down."""

    clicked = pyqtSignal(QgsPointXY)

    def __init__(self, canvas: QgsMapCanvas, button: QAbstractButton) -> None:
        super().__init__(canvas)
        self._button = button
        self.setCursor(Qt.CursorShape.CrossCursor)
        button.setCheckable(True)
        button.clicked.connect(self.switch)

    def switch(self, on: bool) -> None:
        if on:
            self.canvas().setMapTool(self)
        else:
            self.canvas().unsetMapTool(self)
        self._button.setChecked(on)

    def deactivate(self) -> None:
        self._button.setChecked(False)
        super().deactivate()

    def canvasReleaseEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.clicked.emit(event.mapPoint())


class SightTool(ButtonTool):
    """Each click ends a sight and starts the next. A right click or Esc ends the chain."""

    sighted = pyqtSignal(str, str)
    missed = pyqtSignal()

    def __init__(
        self,
        canvas: QgsMapCanvas,
        button: QAbstractButton,
        point_at: Callable[[QgsPointXY], NamedPoint | None],
    ) -> None:
        super().__init__(canvas, button)
        self._point_at = point_at
        self._start: NamedPoint | None = None
        self._band: QgsRubberBand | None = None

    def canvasReleaseEvent(self, event: Any) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
            self._end_chain()
        elif (point := self._point_at(event.mapPoint())) is None:
            self.missed.emit()
        else:
            start, self._start = self._start, point
            self.canvasMoveEvent(event)
            if start is not None and start[0] != point[0]:
                self.sighted.emit(start[0], point[0])

    def canvasMoveEvent(self, event: Any) -> None:
        if self._start is None:
            return
        if self._band is None:
            self._band = QgsRubberBand(self.canvas(), QgsWkbTypes.GeometryType.LineGeometry)
            self._band.setColor(QColor(palette.GREEN))
            self._band.setWidth(3)
            self._band.setLineStyle(Qt.PenStyle.DashLine)
        line = QgsGeometry.fromPolylineXY([self._start[1], event.mapPoint()])
        self._band.setToGeometry(line, None)

    def keyPressEvent(self, event: Any) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._end_chain()

    def deactivate(self) -> None:
        self._end_chain()
        super().deactivate()

    def _end_chain(self) -> None:
        remove_band(self.canvas(), self._band)
        self._start = self._band = None
