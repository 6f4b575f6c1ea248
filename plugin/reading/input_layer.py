"""An input layer, caught on QGIS's main thread so that an algorithm can read it from another."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import chain
from pathlib import Path
from typing import Any, Callable

from osgeo import ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFields,
    QgsProcessingContext,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...engine import InputError, Progress
from ...engine.messages import tr
from ..framework.algorithm import StomnatAlgorithm
from ..framework.run import Run
from ..framework.sources import Source
from ..host.compat import is_null
from ..styles.copying import styles_of
from ..styles.storing import Styles
from ..writing.existing_geopackage import tables_in
from .features import checked_batches

_FEATURES_PER_BATCH = 4000
_BYTES_PER_BATCH = 4_000_000


@dataclass(frozen=True)
class Batch:
    features: list[QgsFeature]
    wkb: list[bytes]
    share_done: float


@dataclass(frozen=True)
class Traits:
    """What only the layer itself can tell, on the main thread.

    `key` is the field with a GeoPackage's row ids. `generic` is for a table of any geometry,
    which QGIS presents as having the type of its first feature.
    """

    name: str = ""
    styles: Styles = field(default_factory=dict)
    key: str = ""
    generic: bool = False

    @classmethod
    def of(cls, layer: QgsVectorLayer, context: QgsProcessingContext) -> Traits:
        if layer.providerType() != "ogr":
            return cls(layer.name(), styles_of(layer))
        uri = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
        table = "" if is_null(uri.get("layerName")) else uri["layerName"]
        name, styled = layer.name(), layer
        # Given a path, Processing opens a layer under its file's name and without its style.
        if _given_by_path(layer, context):
            options = QgsVectorLayer.LayerOptions(context.transformContext(), True)
            options.skipCrsValidation = True
            name, styled = table or name, QgsVectorLayer(layer.source(), "", "ogr", options)
        keys = layer.primaryKeyAttributes()
        # Features that are not saved yet have no row id.
        keyed = layer.storageType() == "GPKG" and len(keys) == 1 and not layer.isModified()
        key = layer.fields().at(keys[0]).name() if keyed else ""
        return cls(name, styles_of(styled), key, _may_be_generic(layer, uri["path"], table))


def _given_by_path(layer: QgsVectorLayer, context: QgsProcessingContext) -> bool:
    return context.temporaryLayerStore().mapLayer(layer.id()) is not None


def _may_be_generic(layer: QgsVectorLayer, path: str, table: str) -> bool:
    if layer.storageType() != "GPKG":
        return layer.storageType() != "ESRI Shapefile"
    try:
        dataset = ogr.Open(path)
        found = dataset.GetLayerByName(table) if table else dataset.GetLayer(0)
        return bool(ogr.GT_Flatten(found.GetGeomType()) == ogr.wkbUnknown)
    except (AttributeError, RuntimeError):
        return True


@dataclass(frozen=True)
class InputLayer:
    """Invalid geometries are read as they are. `count` is −1 if the provider does not know it."""

    name: str
    fields: QgsFields
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem
    count: int
    traits: Traits
    features: Callable[[], Iterator[QgsFeature]]
    mixed_with_z_or_m: bool = False

    @classmethod
    def of_source(cls, source: Source, traits: Traits) -> InputLayer:
        name, kind = traits.name or source.name, source.wkb_type
        return cls(name, source.fields, kind, source.crs, source.count, traits, source.features)

    def with_true_type(self, progress: Progress) -> InputLayer:
        """With a type that holds all the geometries: a writer would drop Z and M to fit it."""
        unknown = QgsWkbTypes.Type.Unknown
        if not (self.has_geometry and (self.traits.generic or self.wkb_type == unknown)):
            return self
        kinds = set()
        for feature in self.features():
            progress.check()
            if feature.hasGeometry():
                kinds.add(feature.geometry().wkbType())
        if len(kinds) > 1:
            kinds = {QgsWkbTypes.multiType(kind) for kind in kinds}
        if len(kinds) > 1:
            more = any(QgsWkbTypes.coordDimensions(kind) > 2 for kind in kinds)
            return replace(self, wkb_type=unknown, mixed_with_z_or_m=more)
        return replace(self, wkb_type=kinds.pop()) if kinds else self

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
    by_path = _given_by_path(layer, context)
    if not (by_path and layer.storageType() == "GPKG" and "|" not in layer.source()):
        return False
    return list(tables_in(Path(layer.source())).values()).count(False) > 1


class ManyLayersAlgorithm(StomnatAlgorithm):
    """An algorithm with the parameter LAYERS."""

    def take_from_project(self, run: Run) -> None:
        context, given = run.context, run.parameters.get("LAYERS")
        found = self.parameterAsLayerList(run.parameters, "LAYERS", context)
        usable = [one for one in found if isinstance(one, QgsVectorLayer) and one.isValid()]
        # QGIS leaves out of the list, without a word, any layer that it cannot open.
        if lost := max(len(found), len(given) if isinstance(given, list) else 0) - len(usable):
            raise InputError(
                tr("{lost} of the layers cannot be opened as a vector layer.", lost=lost)
            )
        for path in (one.source() for one in usable if _is_first_of_many(one, context)):
            raise InputError(
                tr("{path} holds several layers. Name each as {path}|layername=...", path=path)
            )
        if not usable:
            raise InputError(tr("Choose at least one layer."))
        self._layers = [
            InputLayer.of_source(Source.of_layer(one), Traits.of(one, context)) for one in usable
        ]

    def layers(self) -> list[InputLayer]:
        layers, self._layers = self._layers, []
        return layers
