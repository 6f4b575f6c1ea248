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
    QgsSymbol,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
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
    layer: QgsVectorLayer, field: str, priority: str = "", along_line: bool = False
) -> None:
    """Label by a field or an expression. Among labels, a higher `priority` (0 to 10) wins."""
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
    if priority:
        settings.dataDefinedProperties().setProperty(
            QgsPalLayerSettings.Property.Priority, QgsProperty.fromExpression(priority)
        )
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def has_status(status: str) -> str:
    return f"\"status\" = '{status}'"
