"""A job's result layers in the project. A new result fills the same layers again."""

from __future__ import annotations

from collections.abc import Mapping
from threading import Thread

from qgis.core import (
    QgsDataProvider,
    QgsFeatureSource,
    QgsLayerTreeGroup,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QTimer

from ...engine import StomnatError
from ...plugin.host.language import local
from ...plugin.job.choices import Choices
from ...plugin.styles import sketch
from ...plugin.styles.copying import styles_of
from ...plugin.styles.exaggeration import (
    ELLIPSES,
    VECTORS,
    exaggeration_of,
    kind_of,
    set_exaggeration,
)
from ...plugin.styles.storing import apply_styles, suited_to
from ..common.runner import Step

_JOB_PROPERTY = "stomnat/job"
_SUITED_PROPERTY = "stomnat/styled_for"
_PARAMETERS = {ELLIPSES: "EXAGGERATION", VECTORS: "VECTOR_EXAGGERATION"}
_HOLD_MS = 5000


class ResultGroup:
    def __init__(self, project: QgsProject, job: str, title: str) -> None:
        self._project, self._job, self._title = project, job, title

    def node(self) -> QgsLayerTreeGroup | None:
        groups = self._project.layerTreeRoot().findGroups(True)
        return next((g for g in groups if g.customProperty(_JOB_PROPERTY) == self._job), None)

    def layer(self, choices: Choices, output: str) -> QgsVectorLayer | None:
        layer = self._project.mapLayer(choices.results.get(output, ""))
        # A layer that was made permanent is the user's own from then on.
        return layer if layer is not None and layer.providerType() == "memory" else None

    def layers(self, choices: Choices) -> list[QgsVectorLayer]:
        found = (self.layer(choices, output) for output in choices.results)
        return [layer for layer in found if layer is not None]

    def exaggerations(self, choices: Choices) -> dict[str, float]:
        """The layers' factors, by the parameters that set them."""
        factors = ((kind_of(one), exaggeration_of(one)) for one in self.layers(choices))
        return {_PARAMETERS[kind]: factor for kind, factor in factors if factor}

    def is_visible(self) -> bool:
        node = self.node()
        return node is not None and node.isVisible()

    def set_visible(self, visible: bool) -> None:
        if (node := self.node()) is not None:
            node.setItemVisibilityChecked(visible)

    def update(
        self, choices: Choices, fresh: Mapping[str, QgsVectorLayer], kind: str, keep_factor: bool
    ) -> None:
        """`fresh` has the topmost first.

        Styles are kept while the `kind` of result is the same, and they still suit the data.
        """
        kept = self.exaggerations(choices) if keep_factor else {}
        for output in set(choices.results) - set(fresh):
            if (layer := self.layer(choices, output)) is not None:
                self._project.removeMapLayer(layer.id())
            del choices.results[output]
        for position, (output, new) in enumerate(fresh.items()):
            layer = self.layer(choices, output)
            factor, suits = (
                kept.get(_PARAMETERS[kind_of(new)]) or exaggeration_of(new),
                suited_to(new),
            )
            if layer is None:
                layer = self._add(new, position)
                choices.results[output] = layer.id()
            else:
                _refill(layer, new, kind != choices.styled_for or self._outgrown(layer, new))
            if (node := self._project.layerTreeRoot().findLayer(layer.id())) is not None:
                # On the node, since the layer's own properties change with its named styles.
                node.setCustomProperty(_SUITED_PROPERTY, suits)
            if factor and exaggeration_of(layer) not in (None, factor):
                set_exaggeration(layer, factor)
            layer.setReadOnly(True)
            # The panel computes them again, so QGIS need not warn that they will be lost.
            layer.setCustomProperty("skipMemoryLayersCheck", 1)
        choices.styled_for = kind
        self.set_visible(True)

    def _outgrown(self, layer: QgsVectorLayer, new: QgsVectorLayer) -> bool:
        node, suits = self._project.layerTreeRoot().findLayer(layer.id()), suited_to(new)
        was, is_sketch = (sketch.FIELD in one.fields().names() for one in (layer, new))
        return was != is_sketch or (
            node is not None and node.customProperty(_SUITED_PROPERTY, suits) != suits
        )

    def _add(self, layer: QgsVectorLayer, position: int) -> QgsVectorLayer:
        node = self.node()
        if node is None:
            node = self._project.layerTreeRoot().insertGroup(0, self._title)
            node.setCustomProperty(_JOB_PROPERTY, self._job)
        crs = layer.crs()
        self._project.addMapLayer(layer, False)
        layer.setCrs(crs)
        node.insertLayer(min(position, len(node.children())), layer)
        _unfold(node)
        return layer


def _unfold(group: QgsLayerTreeGroup) -> None:
    """The tree's view leaves a group folded if it was empty when it came."""
    for expanded in (False, True):
        group.setExpanded(expanded)


def _refill(layer: QgsVectorLayer, new: QgsVectorLayer, restyle: bool) -> None:
    """The features are shared rather than copied, and keep the ids that the tables know."""
    layer.removeSelection()
    # A filter would hide rows from the panel's table.
    layer.setSubsetString("")
    old = [layer.dataProvider().featureSource()]
    if layer.hasSpatialIndex() == QgsFeatureSource.SpatialIndexPresence.SpatialIndexPresent:
        # An index that the user has made would still describe the old features.
        layer.setDataSource(new.source(), layer.name(), "memory", QgsDataProvider.ProviderOptions())
    provider = layer.dataProvider()
    provider.truncate()
    if provider.fields() != new.fields():
        provider.deleteAttributes(provider.attributeIndexes())
        provider.addAttributes(new.fields().toList())
        layer.updateFields()
    provider.handlePostCloneOperations(new.dataProvider())
    # Even freeing the old features would freeze the window. They are held until the map has
    # stopped drawing them, and then dropped on another thread: a feature source is no QObject.
    QTimer.singleShot(_HOLD_MS, lambda: Thread(target=old.clear).start())
    if provider.featureCount() != new.featureCount():
        raise StomnatError(
            local("'{name}' could not be updated. Remove it, and run again.", name=layer.name())
        )
    if restyle:
        manager = layer.styleManager()
        for name in set(manager.styles()) - {manager.currentStyle()}:
            manager.removeStyle(name)
        apply_styles(layer, styles_of(new))
        layer.setName(new.name())
    layer.setCrs(new.crs())
    layer.updateExtents()
    # An open attribute table reads the layer again on this signal.
    layer.dataChanged.emit()
    layer.triggerRepaint()


def load_outputs(project: QgsProject, step: Step) -> dict[str, QgsVectorLayer]:
    """Add the layers that the algorithm asks to have opened, as the toolbox does."""
    loaded = {}
    for source, details in step.context.layersToLoadOnCompletion().items():
        layer = QgsProcessingUtils.mapLayerFromString(source, step.context)
        if layer is None:
            raise StomnatError(local("The layer '{name}' cannot be read.", name=source))
        layer.setName(details.name)
        # A post-processor puts the layer in its group.
        placer = details.postProcessor()
        project.addMapLayer(step.context.temporaryLayerStore().takeMapLayer(layer), placer is None)
        if placer is not None:
            placer.postProcessLayer(layer, step.context, step.feedback)
            _unfold(project.layerTreeRoot().findLayer(layer.id()).parent())
        loaded[details.outputName] = layer
    return loaded
