"""Draws millimetre-sized ellipses and vectors large enough to see.

The geometry keeps its true size. The factor is a layer variable, which the symbols read and
the legend repeats, so it is saved with the style.
"""

from __future__ import annotations

import math
import re

from qgis.core import (
    QgsExpressionContextUtils,
    QgsFillSymbol,
    QgsGeometryGeneratorSymbolLayer,
    QgsMapLayer,
    QgsMapLayerStyle,
    QgsRuleBasedRenderer,
    QgsSymbol,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...engine.messages import tr
from ..host.compat import switch_off_simplification
from .density import SCALE

VARIABLE = "stomnat_exaggeration"
ELLIPSES, VECTORS = tr("Ellipses", "short"), tr("Vectors")

_WITH_VECTORS = "stomnat/with_vectors"
_SCALE_ABOUT = (
    "with_variable('c', {anchor}, translate(affine_transform("
    "translate($geometry, -x(@c), -y(@c)), 0, 0, 0, {factor}, {factor}), x(@c), y(@c)))"
)
_FACTOR_IN_LABEL = re.compile(r" \(×[^)]*\)$")


def choose_factor(true_size: float, shown_size: float) -> float:
    """The 1, 2 or 5 times a power of ten that brings `true_size` closest below `shown_size`."""
    if not (true_size > 0 and shown_size > true_size):
        return 1.0
    return round_down(min(shown_size / true_size, 1e6))


def round_down(value: float) -> float:
    """To 1, 2 or 5 times a power of ten."""
    power = 10.0 ** math.floor(math.log10(value * (1 + 1e-9)))
    return max(step * power for step in (1, 2, 5) if step * power <= value * (1 + 2e-9))


def exaggerated(symbol: QgsSymbol) -> QgsSymbol:
    """The same symbol, on a polygon enlarged about its centre or a line from its start."""
    is_polygon = isinstance(symbol, QgsFillSymbol)
    anchor = "centroid(bounds($geometry))" if is_polygon else "start_point($geometry)"
    # The legend's sample has no feature behind it, and must keep its size.
    factor = f"if(geometry($currentfeature) IS NULL, 1, coalesce(to_real(@{VARIABLE}), 1))"
    generator = QgsGeometryGeneratorSymbolLayer.create(
        {
            "geometryModifier": _SCALE_ABOUT.format(anchor=anchor, factor=factor),
            "SymbolType": "Fill" if is_polygon else "Line",
        }
    )
    wrapper = type(symbol)()
    generator.setSubSymbol(symbol)
    wrapper.changeSymbolLayer(0, generator)
    return wrapper


def longer_than(millimetres: float, field: str) -> str:
    """A filter for what is drawn larger than this; `field` has its true size in mm."""
    return f'coalesce("{field}" * to_real(@{VARIABLE}) / {SCALE} > {millimetres}, true)'


def kind_of(layer: QgsVectorLayer) -> str:
    """ELLIPSES or VECTORS, which have a factor each."""
    is_polygon = layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry
    return ELLIPSES if is_polygon and not layer.customProperty(_WITH_VECTORS) else VECTORS


def follow_vectors(layer: QgsVectorLayer) -> None:
    """For ellipses that vectors are judged against, and which must therefore share their factor."""
    layer.setCustomProperty(_WITH_VECTORS, 1)


def true_size_bar(kind: str, factor: float, longest: float) -> tuple[float, str]:
    """A round length in metres that is drawn no longer than `longest`, and its caption."""
    length = round_down(longest / factor)
    size = f"{length * 1000:.10g} mm" if length < 1 else f"{length:.10g} m"
    return length, tr(
        "{kind}: {size}, drawn {factor}", kind=kind, size=size, factor=factor_text(factor)
    )


def exaggeration_of(layer: QgsMapLayer) -> float | None:
    """The layer's factor, or None if it is not drawn exaggerated."""
    try:
        return float(QgsExpressionContextUtils.layerScope(layer).variable(VARIABLE))
    except (TypeError, ValueError):
        return None


def frozen_style(layer: QgsMapLayer) -> str:
    """The layer's style as XML, with today's factor written into it.

    QGIS 3.44 takes variables from the layer, and not from a style that overrides the layer's.
    """
    style = QgsMapLayerStyle()
    style.readFromLayer(layer)
    factor = exaggeration_of(layer)
    return style.xmlData().replace(f"@{VARIABLE}", repr(factor)) if factor else style.xmlData()


def set_exaggeration(layer: QgsVectorLayer, factor: float) -> None:
    """Set the factor of a layer with `exaggerated` symbols, and show it in the legend."""
    QgsExpressionContextUtils.setLayerVariable(layer, VARIABLE, f"{factor:.10g}")
    # Simplified for the screen, a true-size ellipse would be a dot before it is enlarged.
    switch_off_simplification(layer)
    if isinstance(layer.renderer(), QgsRuleBasedRenderer):
        renderer = layer.renderer().clone()
        for rule in renderer.rootRule().children():
            rule.setLabel(f"{_FACTOR_IN_LABEL.sub('', rule.label())} ({factor_text(factor)})")
        layer.setRenderer(renderer)
    layer.triggerRepaint()


def factor_text(factor: float) -> str:
    return f"×{factor:,.10g}".replace(",", " ")
