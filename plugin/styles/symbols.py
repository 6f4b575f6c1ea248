"""Building blocks for styles. Sizes are millimetres on screen or paper."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import (
    QgsFeatureRequest,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsSimpleLineSymbolLayer,
    QgsSymbol,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ..host.language import translated
from . import palette


def marker(shape: str, fill: str, size: float, outline: str = palette.INK) -> QgsMarkerSymbol:
    return QgsMarkerSymbol.createSimple(
        {
            "name": shape,
            "color": fill,
            "size": str(size),
            "outline_color": outline,
            "outline_width": "0.6" if shape.startswith("cross") else "0.25",
        }
    )


def line(colour: str, width: float, pattern: str = "solid") -> QgsLineSymbol:
    """`pattern` is "solid", "dash" or "dot"."""
    return QgsLineSymbol.createSimple(
        {"color": colour, "width": str(width), "line_style": pattern, "capstyle": "flat"}
    )


def broken_line(colour: str, width: float, pattern: str) -> QgsLineSymbol:
    """On a white line, or the dashes of a sight and of its return would fill each other's gaps."""
    symbol = line(palette.WHITE, width)
    symbol.appendSymbolLayer(line(colour, width, pattern).takeSymbolLayer(0))
    return symbol


def cased(symbol: QgsSymbol) -> QgsSymbol:
    """With a white edge, so that a dark symbol shows on a dark map and in a dark legend."""
    edge = symbol.symbolLayer(0).clone()
    if isinstance(edge, QgsSimpleLineSymbolLayer):
        edge.setColor(QColor(palette.WHITE))
        edge.setWidth(edge.width() + 0.5)
    else:
        edge.setFillColor(QColor(Qt.GlobalColor.transparent))
        edge.setStrokeColor(QColor(palette.WHITE))
        edge.setStrokeWidth(edge.strokeWidth() + 0.5)
    symbol.insertSymbolLayer(0, edge)
    return symbol


def ring(shape: str, colour: str, size: float, width: float) -> QgsMarkerSymbol:
    symbol = marker(shape, "0,0,0,0", size, colour)
    symbol.symbolLayer(0).setStrokeWidth(width)
    return symbol


def bar(colour: str, width: float = 1.3) -> QgsLineSymbol:
    """A height's residual: a hollow column, which is like neither a sight nor an arrow."""
    symbol = line(colour, width)
    symbol.appendSymbolLayer(line(palette.WHITE, 0.25 * width).takeSymbolLayer(0))
    return symbol


def arrow(colour: str, width: float = 0.35) -> QgsLineSymbol:
    symbol = line(colour, width)
    head = QgsMarkerLineSymbolLayer.create({"placement": "lastvertex", "rotate": "1"})
    head.setSubSymbol(marker("filled_arrowhead", colour, 1.2 + 2.5 * width, colour))
    symbol.appendSymbolLayer(head)
    return symbol


def fill(colour: str, opacity: float, outline: str, width: float = 0.3) -> QgsFillSymbol:
    inside = QColor(colour)
    inside.setAlphaF(opacity)
    symbol = QgsFillSymbol.createSimple({"outline_color": outline, "outline_width": str(width)})
    symbol.setColor(inside)
    return symbol


def hatched(colour: str, pattern: Qt.BrushStyle, width: float) -> QgsFillSymbol:
    symbol = fill(colour, 1, colour, width)
    symbol.symbolLayer(0).setBrushStyle(pattern)
    return symbol


def set_rules(
    layer: QgsVectorLayer, rules: Iterable[tuple[str, str, QgsSymbol]], draw_order: str = ""
) -> None:
    """Draw by rules of (legend label, filter, symbol); the highest `draw_order` comes on top."""
    root = QgsRuleBasedRenderer.Rule(None)
    for label, condition, symbol in rules:
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, translated(label)))
    renderer = QgsRuleBasedRenderer(root)
    if draw_order:
        clause = QgsFeatureRequest.OrderByClause(draw_order, True, True)
        renderer.setOrderBy(QgsFeatureRequest.OrderBy([clause]))
        renderer.setOrderByEnabled(True)
    layer.setRenderer(renderer)


def set_labels(
    layer: QgsVectorLayer, field: str, priority: str = "", along_line: bool = False, shown: str = ""
) -> None:
    """Label by a field or an expression, where `shown`. A higher `priority` (0 to 10) wins."""
    text = QgsTextFormat()
    text.setSize(8)
    text.setColor(QColor(palette.INK))
    halo = text.buffer()
    halo.setEnabled(True)
    halo.setSize(0.7)
    text.setBuffer(halo)
    settings = QgsPalLayerSettings()
    settings.fieldName = field
    settings.isExpression = not field.isidentifier()
    if along_line:
        settings.placement = QgsPalLayerSettings.Placement.Line
    settings.setFormat(text)
    settings.dist = 1.8
    use_labels(layer, settings, Priority=priority, Show=shown)


def use_labels(layer: QgsVectorLayer, settings: QgsPalLayerSettings, **expressions: str) -> None:
    """`expressions` define the label properties of those names."""
    for name, expression in expressions.items():
        if expression:
            settings.dataDefinedProperties().setProperty(
                getattr(QgsPalLayerSettings.Property, name), QgsProperty.fromExpression(expression)
            )
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def has_status(status: str) -> str:
    return f"\"status\" = '{status}'"
