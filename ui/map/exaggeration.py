"""The sliders for ellipses and vectors, and the bar on the map that shows their true size."""

from __future__ import annotations

import math
from typing import Any

from qgis.core import QgsMapLayer, QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QEvent, Qt, QTimer, pyqtSignal
from qgis.PyQt.QtGui import QColor, QPainter, QPen
from qgis.PyQt.QtWidgets import QHBoxLayout, QLabel, QSlider, QWidget

from ...plugin.host.language import local, translated
from ...plugin.styles import palette
from ...plugin.styles.exaggeration import (
    ELLIPSES,
    VECTORS,
    exaggeration_of,
    factor_text,
    kind_of,
    set_exaggeration,
    true_size_bar,
)
from ..common.connections import Connections

FACTORS = [step * 10**power for power in range(6) for step in (1, 2, 5)] + [10**6]
_LONGEST_PIXELS = 120
_MARGIN = 8


class ReferenceBar(QWidget):
    """A bar for each kind and factor in use, so that none is read against the wrong one."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self._canvas = canvas
        self.bars: list[tuple[float, str]] = []
        self.hide()

    def measure(self, layers: list[QgsMapLayer]) -> None:
        layer_of = {(kind_of(layer), exaggeration_of(layer) or 1.0): layer for layer in layers}
        bars = (self._bar(layer_of[key], *key) for key in sorted(layer_of))
        self.bars = [bar for bar in bars if bar is not None]
        metrics = self.fontMetrics()
        widths = [round(pixels) + metrics.horizontalAdvance(text) for pixels, text in self.bars]
        self.resize(
            max(widths, default=0) + 3 * _MARGIN, len(self.bars) * metrics.height() + _MARGIN
        )
        self.move(_MARGIN, self._canvas.height() - self.height() - _MARGIN)
        self.setVisible(bool(self.bars))
        self.update()

    def _bar(self, layer: QgsMapLayer, kind: str, factor: float) -> tuple[float, str] | None:
        # Measured in the layer's own metres: the map may be in degrees, or in Web Mercator.
        settings, size = self._canvas.mapSettings(), self._canvas.mapSettings().outputSize()
        start, end = (
            settings.mapToLayerCoordinates(
                layer, settings.mapToPixel().toMapCoordinates(x, size.height() // 2)
            )
            for x in (size.width() // 2, size.width() // 2 + _LONGEST_PIXELS)
        )
        longest = start.distance(end)
        if not 0 < longest < math.inf:
            return None
        length, text = true_size_bar(kind, factor, longest)
        return _LONGEST_PIXELS * length * factor / longest, translated(text)

    def paintEvent(self, event: Any) -> None:
        painter = QPainter(self)
        painter.fillRect(self.rect(), QColor(255, 255, 255, 225))
        painter.setPen(QPen(QColor(palette.INK), 1))
        metrics = self.fontMetrics()
        for number, (pixels, text) in enumerate(self.bars):
            top = _MARGIN // 2 + number * metrics.height()
            middle, end = top + metrics.height() // 2, _MARGIN + round(pixels)
            painter.fillRect(_MARGIN, middle - 1, end - _MARGIN, 3, QColor(palette.INK))
            for x in (_MARGIN, end):
                painter.drawLine(x, middle - 4, x, middle + 4)
            painter.drawText(end + _MARGIN, top + metrics.ascent(), text)
        painter.end()


class FactorSlider(QWidget):
    """The factor of ellipses, or of vectors."""

    chosen = pyqtSignal(str, float)

    def __init__(self, kind: str) -> None:
        super().__init__()
        self.kind, name = kind, translated(kind)
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setRange(0, len(FACTORS) - 1)
        self.slider.setPageStep(1)
        self.slider.setAccessibleName(name)
        self.factor = QLabel()
        self.factor.setMinimumWidth(self.fontMetrics().horizontalAdvance(factor_text(50_000)))
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        for widget in (QLabel(name), self.slider, self.factor):
            layout.addWidget(widget)
        self.slider.valueChanged.connect(self._moved)

    def present(self, layers: list[QgsMapLayer]) -> None:
        factors = {exaggeration_of(one) or 1.0 for one in layers if kind_of(one) == self.kind}
        self.setEnabled(bool(factors))
        self.factor.setText(local("mixed") if len(factors) > 1 else "")
        if len(factors) == 1:
            self.factor.setText(factor_text(*factors))
        if factors:
            self.slider.blockSignals(True)
            self.slider.setValue(sum(step <= min(factors) for step in FACTORS[1:]))
            self.slider.blockSignals(False)

    def _moved(self, position: int) -> None:
        self.chosen.emit(self.kind, FACTORS[position])


class Exaggeration(QWidget):
    """It acts on all the visible layers that are drawn enlarged, wherever they came from."""

    def __init__(self, project: QgsProject, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self._project, self._canvas = project, canvas
        self.bar = ReferenceBar(canvas)
        self.setToolTip(local("How many times their true size ellipses and vectors are drawn"))
        self.ellipses, self.vectors = FactorSlider(ELLIPSES), FactorSlider(VECTORS)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(4, 0, 4, 0)
        for one in (self.ellipses, self.vectors):
            layout.addWidget(one)
            one.chosen.connect(self._apply)

        # Layers are half gone while the project signals, so they are read a moment later.
        self._soon = QTimer(self)
        self._soon.setSingleShot(True)
        self._soon.timeout.connect(self.refresh)
        self._connections = Connections()
        tree_signals = "visibilityChanged addedChildren removedChildren"
        self._connections.add(project.layerTreeRoot(), tree_signals, self._refresh_soon)
        map_signals = "extentsChanged destinationCrsChanged renderStarting"
        self._connections.add(canvas, map_signals, self._refresh_soon)

    def layers(self) -> list[QgsMapLayer]:
        visible = self._project.layerTreeRoot().checkedLayers()
        enlarged = (one for one in visible if one is not None and exaggeration_of(one) is not None)
        # A levelling network has a layer for ellipses, but none in it.
        return [one for one in enlarged if one.featureCount()]

    def refresh(self) -> None:
        layers = self.layers()
        self.ellipses.present(layers)
        self.vectors.present(layers)
        self.bar.measure(layers if self.isVisible() else [])

    def event(self, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Show, QEvent.Type.Hide):
            self._refresh_soon()
        return super().event(event)

    def shut_down(self) -> None:
        self._connections.clear()
        self._soon.timeout.disconnect()
        self.bar.setParent(None)
        self.bar.deleteLater()

    def _refresh_soon(self) -> None:
        self._soon.start(0)

    def _apply(self, kind: str, factor: float) -> None:
        for layer in self.layers():
            if kind_of(layer) == kind:
                set_exaggeration(layer, factor)
        self._project.setDirty(True)
        self.refresh()
