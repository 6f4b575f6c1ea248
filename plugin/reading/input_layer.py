"""An input layer, caught on QGIS's main thread so that an algorithm can read it from another."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import chain
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFields,
    QgsProcessingContext,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...engine import InputError
from ...engine.messages import tr
from ..framework.algorithm import StomnatAlgorithm
from ..framework.run import Run
from ..framework.sources import Source
from ..host.compat import is_null
from ..writing.existing_geopackage import tables_in
from .features import checked_batches

_FEATURES_PER_BATCH = 4000
_BYTES_PER_BATCH = 4_000_000


@dataclass(frozen=True)
class Batch:
    features: list[QgsFeature]
    wkb: list[bytes]
    share_done: float

    @property
    def ids(self) -> list[int]:
        return [feature.id() for feature in self.features]


@dataclass(frozen=True)
class InputLayer:
    """Invalid geometries are read as they are. `count` is −1 if the provider does not know it."""

    name: str
    fields: QgsFields
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem
    count: int
    features: Callable[[], Iterator[QgsFeature]]

    @classmethod
    def of_source(cls, source: Source) -> InputLayer:
        kind = source.wkb_type
        return cls(source.name, source.fields, kind, source.crs, source.count, source.features)

    @property
    def has_geometry(self) -> bool:
        return bool(self.wkb_type != QgsWkbTypes.Type.NoGeometry)

    def require_shapes(self) -> None:
        is_points = (
            QgsWkbTypes.geometryType(self.wkb_type) == QgsWkbTypes.GeometryType.PointGeometry
        )
        if is_points or not self.has_geometry:
            raise InputError(
                tr("'{name}' has no lines or polygons, and so no shapes.", name=self.name)
            )

    def batches(self, straighten: bool = False) -> Iterator[Batch]:
        """A bounded number of features at a time. With `straighten`, the WKB has no arcs."""
        features: list[QgsFeature] = []
        wkb: list[bytes] = []
        size = done = 0
        for feature in chain.from_iterable(checked_batches(self.features(), self.name)):
            geometry = feature.geometry()
            if straighten:
                geometry.convertToStraightSegment()
            features.append(feature)
            wkb.append(bytes(geometry.asWkb()))
            size += len(wkb[-1])
            if len(features) == _FEATURES_PER_BATCH or size > _BYTES_PER_BATCH:
                done += len(features)
                yield Batch(features, wkb, min(1, done / max(self.count, 1)))
                features, wkb, size = [], [], 0
        if features:
            yield Batch(features, wkb, 1)


def _is_first_of_many(layer: QgsVectorLayer, context: QgsProcessingContext) -> bool:
    """Given only the path of a GeoPackage, QGIS opens its first table and ignores the rest."""
    by_path = context.temporaryLayerStore().mapLayer(layer.id()) is not None
    if not (by_path and layer.storageType() == "GPKG" and "|" not in layer.source()):
        return False
    return list(tables_in(Path(layer.source())).values()).count(False) > 1


def chosen_layers(run: Run) -> list[QgsVectorLayer]:
    """Those of the parameter LAYERS. Call it on the main thread."""
    given = run.parameters.get("LAYERS")
    found = run.algorithm.parameterAsLayerList(run.parameters, "LAYERS", run.context)
    usable = [one for one in found if isinstance(one, QgsVectorLayer) and one.isValid()]
    # QGIS leaves out of the list, without a word, any layer that it cannot open.
    if lost := max(len(found), len(given) if isinstance(given, list) else 0) - len(usable):
        raise InputError(tr("{lost} of the layers cannot be opened as a vector layer.", lost=lost))
    if not usable:
        raise InputError(tr("Choose at least one layer."))
    return usable


class ManyLayersAlgorithm(StomnatAlgorithm):
    """An algorithm that reads the features of the parameter LAYERS."""

    def take_from_project(self, run: Run) -> None:
        layers = chosen_layers(run)
        for path in (one.source() for one in layers if _is_first_of_many(one, run.context)):
            raise InputError(
                tr("{path} holds several layers. Name each as {path}|layername=...", path=path)
            )
        self._layers = [
            replace(InputLayer.of_source(Source.of_layer(one)), name=_name(one, run.context))
            for one in layers
        ]

    def layers(self) -> list[InputLayer]:
        layers, self._layers = self._layers, []
        return layers


def _name(layer: QgsVectorLayer, context: QgsProcessingContext) -> str:
    """Given a path, Processing names a layer after its file, and not its table."""
    table = QgsProviderRegistry.instance().decodeUri("ogr", layer.source()).get("layerName")
    by_path = context.temporaryLayerStore().mapLayer(layer.id()) is not None
    return str(table if by_path and not is_null(table) and table else layer.name())
