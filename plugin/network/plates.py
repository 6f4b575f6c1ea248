"""Labels that point out what is wrong. QGIS draws labels above every layer."""

from __future__ import annotations

from qgis.core import (
    QgsFontMarkerSymbolLayer,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsPalLayerSettings,
    QgsProperty,
    QgsSymbol,
    QgsSymbolLayer,
    QgsTextBackgroundSettings,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QSizeF
from qgis.PyQt.QtGui import QColor

from ...engine.messages import tr
from ..styles import palette
from ..styles.density import SCALE, Density
from ..styles.symbols import (
    marker,
    set_labels,
    use_labels,
)

_ON_MAP = (
    "if(@layer_crs NOT IN ('', @map_crs) AND @map_crs != '', transform($geometry, @layer_crs, "
    "@map_crs), $geometry)"
)
_FINDINGS_ALWAYS_LABELLED = 3


def _plates(layer: QgsVectorLayer, content: str, anchor: str) -> QgsPalLayerSettings:
    """Labels on a ground of their own, over the point `anchor`."""
    set_labels(layer, content)
    settings = layer.labeling().settings()
    text = settings.format()
    text.buffer().setEnabled(False)
    text.background().setEnabled(True)
    text.background().setSize(QSizeF(1.0, 0.4))
    text.background().setStrokeWidth(0.2)
    settings.setFormat(text)
    settings.geometryGenerator, settings.geometryGeneratorEnabled = anchor, True
    settings.geometryGeneratorType = QgsWkbTypes.GeometryType.PointGeometry
    settings.placement = QgsPalLayerSettings.Placement.OverPoint
    settings.obstacleSettings().setIsObstacle(False)
    return settings


def label_findings(layer: QgsVectorLayer, density: Density, colour: str) -> None:
    """On top of all other labels. The most serious are never left out, and the rest need room."""
    settings = _plates(layer, "label", "point_n($geometry, 1)")
    settings.priority = 10
    number = "to_int(regexp_substr(\"label\", '^[0-9]+'))"
    is_first = f"{number} <= {_FINDINGS_ALWAYS_LABELLED}"
    # It leans away from the map's edges. The quadrants count by rows: 1 is above, and 7 below.
    x, y = (f"({axis}(point_n({_ON_MAP}, 1)) - {axis}(@map_extent_center))" for axis in "xy")
    is_low = f"{y} < -0.25 * @map_extent_height"
    quadrant = f"if({is_low}, 1, 7) - round(clamp(-1, 3 * {x} / @map_extent_width, 1))"
    gap = f"(2 + 5 * {density.size(0.4)})"
    use_labels(
        layer,
        settings,
        ShapeFillColor=colour,
        OffsetQuad=f"coalesce({quadrant}, 7)",
        OffsetXY=f"'0,' || if({is_low}, -{gap}, {gap})",
        AlwaysShow=is_first,
        Show=f"{is_first} OR {density.size(0)} > 0.6",
        ZIndex=f"10 + 1 / {number}",
    )


def add_badges(
    layer: QgsVectorLayer, wrong: str, colour: str, priority: str
) -> tuple[str, str, QgsSymbol]:
    """A line too short to see gets a "!". Labels have no legend, so this returns a rule for one."""
    settings = _plates(layer, "'!'", "centroid($geometry)")
    text = settings.format()
    text.setSize(7)
    text.background().setType(QgsTextBackgroundSettings.ShapeType.ShapeCircle)
    text.background().setSize(QSizeF(0.2, 0.2))
    text.background().setStrokeColor(QColor(palette.WHITE))
    settings.setFormat(text)
    settings.zIndex = 5
    shown = f"{wrong} AND length($geometry) * 1000 / {SCALE} < 5"
    use_labels(layer, settings, Show=shown, ShapeFillColor=colour, Priority=f"9 + {priority} / 10")
    badge = marker("circle", palette.ORANGE, 3.2, palette.WHITE)
    badge.appendSymbolLayer(QgsFontMarkerSymbolLayer(text.font().family(), "!", 2.5))
    sample = QgsMarkerLineSymbolLayer.create({"placement": "centralpoint"})
    sample.setSubSymbol(badge)
    # It is drawn only in the legend, which has no fields.
    sample.setDataDefinedProperty(
        QgsSymbolLayer.Property.PropertyLayerEnabled, QgsProperty.fromExpression('"status" IS NULL')
    )
    symbol = QgsLineSymbol()
    symbol.changeSymbolLayer(0, sample)
    return tr("Flagged, and too short to see"), shown, symbol
