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
    QgsRuleBasedRenderer,
    QgsSymbol,
    QgsVectorLayer,
)

from ..host.compat import switch_off_simplification

VARIABLE = "stomnat_exaggeration"

_SCALE_ABOUT = (
    "with_variable('c', {anchor}, translate(affine_transform("
    "translate($geometry, -x(@c), -y(@c)), 0, 0, 0, {factor}, {factor}), x(@c), y(@c)))"
)
_FACTOR_IN_LABEL = re.compile(r" \(×[^)]*\)$")


def choose_factor(true_size: float, shown_size: float) -> float:
    """The 1, 2 or 5 times a power of ten that brings `true_size` closest below `shown_size`."""
    if not (true_size > 0 and shown_size > true_size):
        return 1.0
    wanted = min(shown_size / true_size, 1e6)
    power = 10.0 ** math.floor(math.log10(wanted))
    return max(step * power for step in (1, 2, 5) if step * power <= wanted * (1 + 1e-9))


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


def exaggeration_of(layer: QgsMapLayer) -> float | None:
    """The layer's factor, or None if it is not drawn exaggerated."""
    try:
        return float(QgsExpressionContextUtils.layerScope(layer).variable(VARIABLE))
    except (TypeError, ValueError):
        return None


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
