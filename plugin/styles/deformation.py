"""How deformation looks: white below 10⁻⁴, then yellow to dark red on a logarithmic scale."""

from __future__ import annotations

import math
from dataclasses import dataclass

from qgis.core import (
    QgsColorRampShader,
    QgsFeatureRequest,
    QgsFillSymbol,
    QgsGraduatedSymbolRenderer,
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
from .symbols import fill, has_status, line, marker, set_labels, set_rules

UNDEFORMED = 1e-4
# RMS × 10⁴, which is also millimetres on 10 m.
_LIMITS = (1, 1.5, 2, 3, 5, 7, 10, 15, 20, 30, 50)
_RAMP = ((255, 247, 140), (254, 196, 60), (247, 125, 35), (214, 40, 30), (103, 0, 13))


@dataclass(frozen=True)
class _Class:
    low: float
    high: float
    colour: QColor
    label: str


def _classes() -> list[_Class]:
    classes = [_Class(0, UNDEFORMED, QColor(palette.WHITE), tr("< 1: under 1 mm on a 10 m house"))]
    for low, high in zip(_LIMITS, (*_LIMITS[1:], 1e12)):
        span = f"{low:g}–{high:g}" if low < _LIMITS[-1] else f"> {low:g}"
        position = math.log(low) / math.log(_LIMITS[-1]) * (len(_RAMP) - 1)
        index = min(int(position), len(_RAMP) - 2)
        rgb = (round(a + (position - index) * (b - a)) for a, b in zip(*_RAMP[index : index + 2]))
        label = tr("{span}: {span} mm on a 10 m house", span=span)
        classes.append(_Class(low * UNDEFORMED, high * UNDEFORMED, QColor(*rgb), label))
    return classes


def _graduate(symbols: list[QgsSymbol]) -> QgsGraduatedSymbolRenderer:
    ranges = [
        QgsRendererRange(one.low, one.high, symbol, translated(one.label))
        for one, symbol in zip(_classes(), symbols)
    ]
    return QgsGraduatedSymbolRenderer("rms", ranges)


def cells(layer: QgsVectorLayer) -> None:
    # An outline of the cell's own colour hides the seams that antialiasing leaves.
    colours = [one.colour.name() for one in _classes()]
    symbols = [
        QgsFillSymbol.createSimple({"color": name, "outline_color": name, "outline_width": "0"})
        for name in colours
    ]
    layer.setRenderer(_graduate(symbols))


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
    renderer = _graduate(symbols)
    renderer.setOrderBy(QgsFeatureRequest.OrderBy([QgsFeatureRequest.OrderByClause("rms", True)]))
    renderer.setOrderByEnabled(True)
    layer.setRenderer(renderer)


def raster(layer: QgsRasterLayer) -> None:
    ramp = QgsColorRampShader(0, _LIMITS[-1] * UNDEFORMED)
    ramp.setColorRampType(QgsColorRampShader.Type.Discrete)
    ramp.setColorRampItemList(
        [
            QgsColorRampShader.ColorRampItem(one.high, one.colour, translated(one.label))
            for one in _classes()
        ]
    )
    shader = QgsRasterShader(0, _LIMITS[-1] * UNDEFORMED)
    shader.setRasterShaderFunction(ramp)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
    renderer.setClassificationMin(0)
    renderer.setClassificationMax(_LIMITS[-1] * UNDEFORMED)
    layer.setRenderer(renderer)


def worst_triangles(layer: QgsVectorLayer) -> None:
    set_rules(layer, [(tr("Numbered by rank"), "", fill(palette.WHITE, 0, palette.INK, 0.35))])
    set_labels(layer, "rank")


def prediction_errors(layer: QgsVectorLayer) -> None:
    rules = [
        (tr("As expected"), has_status("ok"), marker("circle", palette.BLUE, 2)),
        (
            tr("Suspect: over 3 × the usual"),
            has_status("suspect"),
            marker("circle", palette.VERMILION, 4),
        ),
        (tr("On the hull: extrapolated"), has_status("hull"), marker("square", palette.WHITE, 2)),
    ]
    set_rules(layer, rules, draw_order='"error_mm"')
    set_labels(layer, "id", priority=f"if({has_status('suspect')}, 10, 3)")


def protected_shapes(layer: QgsVectorLayer) -> None:
    looks = [
        (tr("Rigid"), "rigid", palette.SKY, 0.1),
        (tr("Rigid about a control point"), "anchored", palette.GREEN, 0.4),
        (tr("Rigid with a close neighbour"), "joined", palette.ORANGE, 0.4),
        (tr("Relaxed: not rigid"), "relaxed", palette.VERMILION, 0.8),
    ]
    rules = [(label, has_status(s), fill(colour, 0.8, colour, w)) for label, s, colour, w in looks]
    set_rules(layer, rules, draw_order=has_status("relaxed"))
