"""How deformation looks: white below 10⁻⁴, then yellow to dark red on a logarithmic scale."""

from __future__ import annotations

import math
from dataclasses import dataclass

from qgis.core import (
    QgsColorRampShader,
    QgsFeatureRequest,
    QgsFillSymbol,
    QgsGraduatedSymbolRenderer,
    QgsLayerTreeLayer,
    QgsMapLayer,
    QgsRasterLayer,
    QgsRasterShader,
    QgsRendererRange,
    QgsSingleBandPseudoColorRenderer,
    QgsSymbol,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ...engine.messages import tr
from ..host.language import translated
from . import palette
from .density import Density
from .symbols import cased, fill, has_status, line, marker, set_labels, set_rules

UNDEFORMED = 1e-4
# The most by which two equal lengths come to differ, over the RMS of a square that is evenly
# strained. It is reached by a stretch along the square's diagonal.
WORST_DIFFERENCE = 2 * math.sqrt(3)
# The steepest tilt of a plane, over the RMS of the tilts of a square's six lines.
WORST_TILT = math.sqrt(2)
# RMS × 10⁴.
_LIMITS = (1, 1.5, 2, 3, 5, 7, 10, 15, 20, 30, 50)
_RAMP = ((255, 247, 140), (254, 196, 60), (247, 125, 35), (214, 40, 30), (103, 0, 13))


@dataclass(frozen=True)
class _Class:
    low: float
    high: float
    colour: QColor
    span: str

    def label(self, of_heights: bool) -> str:
        """What the class's upper limit can do to 10 m. Even scaling is no part of the RMS."""
        if self.low >= _LIMITS[-1] * UNDEFORMED:
            return self.span
        mm = (
            math.ceil(
                self.high / UNDEFORMED * (WORST_TILT if of_heights else WORST_DIFFERENCE) * 10
            )
            / 10
        )
        mm = mm if mm < 10 else math.ceil(mm)
        if of_heights:
            return tr("{span}: 10 m tilts by ≤ {mm:g} mm", span=self.span, mm=mm)
        return tr("{span}: 10 m walls differ by ≤ {mm:g} mm", span=self.span, mm=mm)


def _classes() -> list[_Class]:
    classes = [_Class(0, UNDEFORMED, QColor(palette.WHITE), "< 1")]
    for low, high in zip(_LIMITS, (*_LIMITS[1:], 1e12)):
        span = f"{low:g}–{high:g}" if low < _LIMITS[-1] else f"> {low:g}"
        position = math.log(low) / math.log(_LIMITS[-1]) * (len(_RAMP) - 1)
        index = min(int(position), len(_RAMP) - 2)
        rgb = (round(a + (position - index) * (b - a)) for a, b in zip(*_RAMP[index : index + 2]))
        classes.append(_Class(low * UNDEFORMED, high * UNDEFORMED, QColor(*rgb), span))
    return classes


def _graduate(symbols: list[QgsSymbol], labels: list[str]) -> QgsGraduatedSymbolRenderer:
    ranges = [
        QgsRendererRange(one.low, one.high, symbol, translated(label))
        for one, symbol, label in zip(_classes(), symbols, labels)
    ]
    return QgsGraduatedSymbolRenderer("rms", ranges)


def cells(layer: QgsVectorLayer, of_heights: bool = False) -> None:
    # An outline of the cell's own colour hides the seams that antialiasing leaves.
    colours = [one.colour.name() for one in _classes()]
    symbols = [
        QgsFillSymbol.createSimple({"color": name, "outline_color": name, "outline_width": "0"})
        for name in colours
    ]
    layer.setRenderer(_graduate(symbols, [one.label(of_heights) for one in _classes()]))


def features(layer: QgsVectorLayer) -> None:
    """The worst lie on top, with outlines wide enough to show when the map is zoomed out."""
    is_line = layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry
    symbols = []
    for rank, one in enumerate(_classes()):
        edge = one.colour.name() if rank > 2 else palette.GREY
        width = 0.1 + 0.12 * max(0, rank - 2)
        if is_line:
            symbols.append(line(one.colour.name() if rank else edge, 0.25 + 0.12 * rank))
        else:
            symbols.append(fill(one.colour.name(), 1, edge, width))
    # The RMS of a narrow shape sets no bound in millimetres.
    renderer = _graduate(symbols, [f"RMS × 10⁴ {one.span}" for one in _classes()])
    renderer.setOrderBy(QgsFeatureRequest.OrderBy([QgsFeatureRequest.OrderByClause("rms", True)]))
    renderer.setOrderByEnabled(True)
    layer.setRenderer(renderer)


def raster(layer: QgsRasterLayer, of_heights: bool = False) -> None:
    ramp = QgsColorRampShader(0, _LIMITS[-1] * UNDEFORMED)
    ramp.setColorRampType(QgsColorRampShader.Type.Discrete)
    ramp.setColorRampItemList(
        [
            QgsColorRampShader.ColorRampItem(
                one.high, one.colour, translated(one.label(of_heights))
            )
            for one in _classes()
        ]
    )
    shader = QgsRasterShader(0, _LIMITS[-1] * UNDEFORMED)
    shader.setRasterShaderFunction(ramp)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
    renderer.setClassificationMin(0)
    renderer.setClassificationMax(_LIMITS[-1] * UNDEFORMED)
    layer.setRenderer(renderer)


def raster_rows(layer: QgsMapLayer, in_use: bool = False) -> list[int]:
    """The rows of a deformation raster's legend that are classes; none for any other layer.

    QGIS heads them with "Band 1: rms (Gray)", which no style can switch off.
    """
    if not (isinstance(layer, QgsRasterLayer) and layer.bandName(1).endswith(": rms")):
        return []
    classes, node = _classes(), QgsLayerTreeLayer(layer)
    first = len(layer.legend().createLayerTreeModelLegendNodes(node)) - len(classes)
    if first not in (0, 1):
        return []
    low, high = 0.0, math.inf
    if in_use:
        statistics = layer.dataProvider().bandStatistics(1)
        low, high = statistics.minimumValue, statistics.maximumValue
    return [row for row, one in enumerate(classes, first) if one.low <= high and one.high >= low]


def worst_triangles(layer: QgsVectorLayer) -> None:
    set_rules(
        layer, [(tr("Numbered by rank"), "", cased(fill(palette.WHITE, 0, palette.INK, 0.35)))]
    )
    set_labels(layer, "rank")


def prediction_errors(layer: QgsVectorLayer, density: Density) -> None:
    suspect, shrinking = has_status("suspect"), density.shrinking
    rules = [
        (tr("As expected"), has_status("ok"), shrinking(marker("circle", palette.BLUE, 2), 0.4)),
        (
            tr("Suspect: over 3 × the usual"),
            suspect,
            shrinking(marker("circle", palette.VERMILION, 4), 0.6),
        ),
        (
            tr("On the hull: extrapolated"),
            has_status("hull"),
            shrinking(marker("square", palette.WHITE, 2), 0.4),
        ),
    ]
    set_rules(layer, rules, draw_order=f'if({suspect}, 1e9, 0) + "error_mm"')
    set_labels(
        layer, "id", f"if({suspect}, 10, 3)", shown=f"{suspect} OR {density.has_room_for_label}"
    )


def protected_shapes(layer: QgsVectorLayer) -> None:
    looks = [
        (tr("Rigid"), "rigid", palette.SKY, 0.1),
        (tr("Rigid about a control point"), "anchored", palette.GREEN, 0.4),
        (tr("Rigid with a close neighbour"), "joined", palette.ORANGE, 0.4),
        (tr("Relaxed: not rigid"), "relaxed", palette.VERMILION, 0.8),
    ]
    rules = [(label, has_status(s), fill(colour, 0.8, colour, w)) for label, s, colour, w in looks]
    set_rules(layer, rules, draw_order=has_status("relaxed"))
