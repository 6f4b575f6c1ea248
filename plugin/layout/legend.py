"""A legend of the classes that the map shows, made to fit its box."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from qgis.core import (
    QgsExpressionContextUtils,
    QgsFeatureRequest,
    QgsLayerTreeLayer,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutUtils,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsMapSettings,
    QgsRasterLayer,
    QgsRenderContext,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF, QSizeF, Qt

from ...engine.messages import Translator, tr
from ..styles.deformation import raster_rows
from ..styles.density import SIZE_VARIABLE
from .text import SIZES, add_text, font_of, format_of, wrapped

# The widest symbol, and the gap after it.
_INDENT = 13.0
_NOTE_HEIGHT = 6.0


@dataclass(frozen=True)
class Entry:
    """A row of a layer's own legend."""

    layer: QgsMapLayer
    row: int
    label: str


def entries_in_use(view: QgsLayoutItemMap) -> list[Entry]:
    """A raster has entries only if it is a deformation grid: others are backgrounds."""
    pixels = view.rect().size() * (96 / 25.4)
    settings = view.mapSettings(view.extent(), pixels, 96, True)
    entries = []
    for layer in view.layers():
        rows = []
        if isinstance(layer, QgsRasterLayer):
            rows = raster_rows(layer, in_use=True)
        elif isinstance(layer, QgsVectorLayer) and layer.renderer() is not None:
            rows = _rows_in_use(layer, settings)
        node = QgsLayerTreeLayer(layer)
        labels = layer.legend().createLayerTreeModelLegendNodes(node) if rows else []
        entries += [
            Entry(layer, row, labels[row].data(Qt.ItemDataRole.DisplayRole) or "") for row in rows
        ]
    return entries


def _rows_in_use(layer: QgsVectorLayer, settings: QgsMapSettings) -> list[int]:
    """QgsMapHitTest would say the same, but takes seconds for a large network."""
    context, renderer = QgsRenderContext.fromMapSettings(settings), layer.renderer().clone()
    scope = context.expressionContext()
    scope.appendScope(QgsExpressionContextUtils.layerScope(layer))
    request = QgsFeatureRequest(settings.outputExtentToLayerExtent(layer, settings.visibleExtent()))
    keys: set[str] = set()
    renderer.startRender(context, layer.fields())
    for feature in layer.getFeatures(request):
        scope.setFeature(feature)
        keys.update(renderer.legendKeysForFeature(feature, context))
    renderer.stopRender(context)
    return [row for row, item in enumerate(renderer.legendSymbolItems()) if item.ruleKey() in keys]


def add_legend(
    view: QgsLayoutItemMap, entries: Sequence[Entry], box: QRectF, say: Translator
) -> None:
    """The text shrinks to fit. If that is not enough, a note counts the entries left out."""
    legend = QgsLayoutItemLegend(view.layout())
    legend.setId("legend")
    view.layout().addLayoutItem(legend)
    legend.setLinkedMap(view)
    legend.setAutoUpdateModel(False)
    legend.setBoxSpace(0)
    QgsExpressionContextUtils.setLayoutItemVariable(legend, SIZE_VARIABLE, 1)
    # No box has room for more rows than it has millimetres.
    shown = entries[: int(box.height())]
    for size in SIZES:
        if (height := _fill(legend, shown, size, box.width())) <= box.height():
            break
    if height > box.height():
        room = box.height() - _NOTE_HEIGHT
        while shown and height > room:
            shown = shown[: int(len(shown) * room / height)]
            height = _fill(legend, shown, size, box.width())
        note = say(tr("… and {count} more classes", count=len(entries) - len(shown)))
        add_text(view.layout(), "left out", note, box.adjusted(0, height + 1, 0, 0), SIZES[-1:])
    legend.attemptSetSceneRect(QRectF(box.topLeft(), QSizeF(box.width(), height)))


def _fill(
    legend: QgsLayoutItemLegend, entries: Sequence[Entry], size: float, width: float
) -> float:
    """Put these entries in the legend, and return its height."""
    styles = QgsLegendStyle.Style
    for style in (styles.Subgroup, styles.SymbolLabel):
        if hasattr(QgsLegendStyle, "setTextFormat"):
            legend.rstyle(style).setTextFormat(format_of(size))
        else:
            legend.setStyleFont(style, font_of(size))
            legend.setLineSpacing(0.5)
    legend.setSymbolHeight(0.4 * size)
    legend.rstyle(styles.Symbol).setMargin(QgsLegendStyle.Side.Top, 0.15 * size)
    root = legend.model().rootGroup()
    root.removeAllChildren()
    for layer in dict.fromkeys(entry.layer for entry in entries):
        node, own = root.addLayer(layer), [entry for entry in entries if entry.layer is layer]
        # A layer with one symbol has its name beside that, and not above it.
        title = "\n".join(wrapped(layer.name(), size, width - _INDENT))
        node.setCustomProperty("legend/title-label", title)
        for entry in own:
            label = "\n".join(wrapped(entry.label, size, width - _INDENT))
            QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, entry.row, label)
        QgsMapLayerLegendUtils.setLegendNodeOrder(node, [entry.row for entry in own])
        legend.model().refreshLayerLegend(node)
    context = QgsLayoutUtils.createRenderContextForLayout(legend.layout(), None)
    context.setExpressionContext(legend.createExpressionContext())
    return QgsLegendRenderer(legend.model(), legend.legendSettings()).minimumSize(context).height()
