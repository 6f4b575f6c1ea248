"""Puts the layers of one run into a named group when QGIS has loaded them."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import (
    QgsLayerTreeGroup,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
)

from ..host.language import translated
from ..styles.deformation import raster_rows
from ..styles.storing import Styles, apply_styles
from .destinations import Destination

if TYPE_CHECKING:
    from .result_layer import ResultLayer

# QGIS keeps only the C++ half of a post-processor alive.
_AWAITED: set[_Arrival] = set()


class LayerGroup:
    """The group is made when its first layer arrives; `name` can be set until then."""

    def __init__(self, name: str) -> None:
        self.name = name
        self._node: QgsLayerTreeGroup | None = None
        self._expected = 0
        self._ranks: dict[str, int] = {}

    def load_later(
        self,
        context: QgsProcessingContext,
        source: str,
        output: str,
        destination: Destination,
        layer: ResultLayer,
    ) -> None:
        title = destination.layer_name or translated(layer.title)
        details = QgsProcessingContext.LayerDetails(title, destination.project, output)
        details.forceName = True
        context.addLayerToLoadOnCompletion(source, details)
        if not destination.appends:
            styles = {} if destination.in_memory else layer.styles
            self.adopt(context, source, styles)

    def adopt(self, context: QgsProcessingContext, source: str, styles: Styles) -> None:
        """Style and group a layer that is already listed for loading."""
        details = context.layerToLoadOnCompletionDetails(source)
        arrival = _Arrival(self, self._expected, styles, details.project)
        _AWAITED.add(arrival)
        details.setPostProcessor(arrival)
        self._expected += 1

    def place(self, layer: QgsMapLayer, rank: int, project: QgsProject) -> None:
        root = project.layerTreeRoot()
        if self._node is None:
            name = title = translated(self.name)
            number = 1
            while root.findGroup(name) is not None:
                number += 1
                name = f"{title} ({number})"
            self._node = root.insertGroup(0, name)
        # QGIS may have put the layer in this very group, so positions are counted from the nodes.
        loose = root.findLayer(layer.id())
        above = [
            position
            for position, node in enumerate(self._node.findLayers())
            if self._ranks.get(node.layerId(), rank) < rank
        ]
        placed = self._node.insertLayer(max(above, default=-1) + 1, layer)
        if rows := raster_rows(layer):
            QgsMapLayerLegendUtils.setLegendNodeOrder(placed, rows)
        self._ranks[layer.id()] = rank
        if loose is not None:
            loose.parent().removeChildNode(loose)
        # The legend holds the exaggeration, and QGIS unfolds it only on a change.
        placed.setExpanded(False)
        placed.setExpanded(True)


class _Arrival(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, group: LayerGroup, rank: int, styles: Styles, project: QgsProject) -> None:
        super().__init__()
        self._group = group
        self._rank = rank
        self._styles = styles
        self._project = project

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        _AWAITED.discard(self)
        apply_styles(layer, self._styles)
        self._group.place(layer, self._rank, self._project)
