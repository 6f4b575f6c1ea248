"""The panel's hold on the map: highlighting, zooming, and finding what lies under a click."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsPointXY,
    QgsRectangle,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.gui import QgsMapCanvas, QgsRubberBand
from qgis.PyQt.QtGui import QColor

# No result is drawn in this colour.
_HIGHLIGHT = "#e500ff"
_REACH_PIXELS = 10
_ROOM_AROUND_LINE = 3.0
# A point is shown with this share of its layer around it.
_ROOM_AROUND_POINT = 0.4


def features_at(canvas: QgsMapCanvas, layer: QgsVectorLayer, point: QgsPointXY) -> list[QgsFeature]:
    """The feature nearest to a click, and those that lie on top of it."""
    reach = _REACH_PIXELS * canvas.mapUnitsPerPixel()
    box = QgsRectangle(point.x() - reach, point.y() - reach, point.x() + reach, point.y() + reach)
    settings = canvas.mapSettings()
    box = settings.mapToLayerCoordinates(layer, box)
    click = QgsGeometry.fromPointXY(settings.mapToLayerCoordinates(layer, point))
    request = QgsFeatureRequest(box).setFlags(QgsFeatureRequest.Flag.ExactIntersect)
    found = [(one.geometry().distance(click), one) for one in layer.getFeatures(request)]
    nearest = min((distance for distance, _ in found), default=0.0)
    return [one for distance, one in found if distance <= nearest + box.width() * 1e-6]


def remove_band(canvas: QgsMapCanvas, band: QgsRubberBand | None) -> None:
    if band is not None:
        canvas.scene().removeItem(band)


class MapLink:
    def __init__(self, canvas: QgsMapCanvas) -> None:
        self.canvas = canvas
        self.highlights: list[QgsRubberBand] = []

    def show(self, layer: QgsVectorLayer, feature_id: int, zoom: bool) -> None:
        self.clear()
        geometry = layer.getFeature(feature_id).geometry()
        if not geometry.isEmpty():
            self._highlight(layer, geometry)
            if zoom:
                self._zoom(layer, geometry.boundingBox())

    def show_together(self, parts: Sequence[tuple[QgsVectorLayer, Iterable[int]]]) -> None:
        """Features of layers in one CRS. The first layer says how much to show around a point."""
        self.clear()
        shown = []
        for layer, ids in parts:
            found = (layer.getFeature(one).geometry() for one in ids)
            if geometries := [one for one in found if not one.isEmpty()]:
                self._highlight(layer, QgsGeometry.collectGeometry(geometries))
                shown += [QgsPointXY(vertex) for one in geometries for vertex in one.vertices()]
        if shown:
            self._zoom(parts[0][0], QgsGeometry.fromMultiPointXY(shown).boundingBox())

    def _highlight(self, layer: QgsVectorLayer, geometry: QgsGeometry) -> None:
        is_point = geometry.type() == QgsWkbTypes.GeometryType.PointGeometry
        colour = QColor(_HIGHLIGHT)
        colour.setAlpha(200 if is_point else 90)
        band = QgsRubberBand(self.canvas, geometry.type())
        self.highlights.append(band)
        band.setStrokeColor(colour)
        band.setFillColor(QColor(0, 0, 0, 0))
        band.setWidth(3 if is_point else 11)
        band.setIcon(QgsRubberBand.IconType.ICON_CIRCLE)
        band.setIconSize(30)
        band.setToGeometry(geometry, layer)

    def _zoom(self, layer: QgsVectorLayer, box: QgsRectangle) -> None:
        whole, is_point = layer.extent(), max(box.width(), box.height()) == 0
        if not is_point:
            box.scale(_ROOM_AROUND_LINE)
        else:
            box.grow(max(whole.width(), whole.height(), 10) * _ROOM_AROUND_POINT / 2)
        box = self.canvas.mapSettings().layerExtentToOutputExtent(layer, box)
        if is_point and self.canvas.extent().height() < box.height():
            self.canvas.setCenter(box.center())
        else:
            # The canvas refuses an extent without width or height.
            box.grow(max(box.width(), box.height()) / 100)
            self.canvas.setExtent(box)
        self.canvas.refresh()

    def bring_into_view(self, layers: Iterable[QgsVectorLayer], always: bool = False) -> None:
        """Zoom to the layers, unless some part of them is in view already."""
        box, settings = QgsRectangle(), self.canvas.mapSettings()
        for layer in layers:
            if layer.isSpatial() and not layer.extent().isEmpty():
                extent = settings.layerExtentToOutputExtent(layer, layer.extent())
                if box.isEmpty():
                    box = extent
                box.combineExtentWith(extent)
        if not box.isEmpty() and (always or not box.intersects(self.canvas.extent())):
            box.scale(1.15)
            self.canvas.setExtent(box)
            self.canvas.refresh()

    def clear(self) -> None:
        while self.highlights:
            remove_band(self.canvas, self.highlights.pop())
