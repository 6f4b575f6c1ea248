"""Input layers, caught on the main thread so that another can read them without the project."""

from __future__ import annotations

import json
from collections.abc import Iterator
from dataclasses import asdict, dataclass, replace
from itertools import islice
from typing import Any, Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...engine import InputError
from ...engine.messages import tr
from ..host.compat import is_null, make_field
from ..host.gdal_errors import collecting

_COPY_OF = "stomnat/copy_of"


@dataclass(frozen=True)
class Origin:
    """Where a layer's rows are stored, and how the layer departs from that.

    `names` are the stored fields, and `joined` the origins of the layers that add others.
    `feature_ids` are the original's, if the layer is a copy in memory.
    """

    provider: str
    storage: str
    uri: str
    encoding: str
    names: list[str]
    filtered: bool
    edited: bool
    joined: list[Origin]
    feature_ids: list[int] | None = None

    @classmethod
    def of(cls, layer: QgsVectorLayer) -> Origin:
        if stored := layer.property(_COPY_OF):
            return cls._of_dict(json.loads(stored))
        provider = layer.dataProvider()
        others = (join.joinLayer() for join in layer.vectorJoins())
        return cls(
            layer.providerType(),
            layer.storageType(),
            layer.source(),
            provider.encoding(),
            provider.fields().names(),
            bool(layer.subsetString()),
            layer.isModified() or (layer.isEditable() and provider.transaction() is not None),
            [cls.of(other) for other in others if other is not None and other.isValid()],
        )

    @classmethod
    def _of_dict(cls, values: dict[str, Any]) -> Origin:
        return cls(**{**values, "joined": [cls._of_dict(one) for one in values["joined"]]})

    def hand_to(self, copy: QgsVectorLayer, feature_ids: list[int]) -> None:
        """Let a copy in memory be read as its original would."""
        # A custom property would go with the style into the results.
        copy.setProperty(_COPY_OF, json.dumps(asdict(replace(self, feature_ids=feature_ids))))


def _leans_on_project(layer: QgsVectorLayer) -> bool:
    """Whether its rows are more than what is stored: edits, joins and expressions add to them."""
    fields, origin = layer.fields(), Origin.of(layer)
    is_copy = origin.feature_ids is not None
    return not is_copy and (
        origin.edited or origin.provider == "virtual" or fields.names() != origin.names
    )


@dataclass(frozen=True)
class Source:
    """`partial` is for a selection or a limit. `count` is −1 if the provider does not know it."""

    name: str
    fields: QgsFields
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem
    count: int
    origin: Origin
    partial: bool
    _open: Callable[[QgsFeatureRequest], Any]
    columns: list[list[Any]] | None = None

    @classmethod
    def of_columns(cls, name: str, columns: dict[str, list[Any]]) -> Source:
        """A table that is read already, with None for NULL. It has no features."""
        fields, values = QgsFields(), list(columns.values())
        for heading in columns:
            fields.append(make_field(heading, str))
        origin = Origin("memory", "", "", "UTF-8", list(columns), False, False, [])
        traits = name, fields, QgsWkbTypes.Type.NoGeometry, QgsCoordinateReferenceSystem()
        return cls(*traits, len(values[0]), origin, False, lambda _: (), values)

    @classmethod
    def of_layer(cls, layer: QgsVectorLayer) -> Source:
        if _leans_on_project(layer):
            return cls._read_now(layer, layer.getFeatures(), False)
        # A layer's own iterator reads the project's variables, and its provider's does not.
        stored = layer.dataProvider().featureSource()
        return cls._of(layer, layer.featureCount(), False, stored.getFeatures)

    @classmethod
    def of_parameter(
        cls,
        algorithm: QgsProcessingAlgorithm,
        values: dict[str, Any],
        name: str,
        context: QgsProcessingContext,
    ) -> Source | None:
        given, layer = values[name], layer_of(algorithm, values, name, context)
        if layer is None or not layer.isValid():
            return None
        if not isinstance(given, QgsProcessingFeatureSourceDefinition):
            return cls.of_layer(layer)
        is_limited = given.featureLimit >= 0 or getattr(given, "filterExpression", "")
        if is_limited or (given.selectedFeaturesOnly and _leans_on_project(layer)):
            unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
            source = algorithm.parameterAsSource(values, name, context)
            return cls._read_now(layer, source.getFeatures(QgsFeatureRequest(), unchecked), True)
        whole, ids = cls.of_layer(layer), layer.selectedFeatureIds()
        if not given.selectedFeaturesOnly:
            return whole
        return cls._of(layer, len(ids), True, lambda asked: whole._open(asked.setFilterFids(ids)))

    @classmethod
    def _read_now(cls, layer: QgsVectorLayer, iterator: Any, partial: bool) -> Source:
        problems: list[str] = []
        features: list[QgsFeature] = []
        with collecting(problems):
            features += iterator
        if problems:
            raise not_read_whole(layer.name(), problems[0])
        return cls._of(layer, len(features), partial, lambda _: map(QgsFeature, features))

    @classmethod
    def _of(cls, layer: QgsVectorLayer, count: int, partial: bool, opener: Any) -> Source:
        traits = layer.name(), layer.fields(), layer.wkbType(), layer.crs()
        return cls(*traits, count, Origin.of(layer), partial, opener)

    def empty_fields(self, candidates: list[int]) -> list[int]:
        """Those of these fields that are NULL in all rows; none if that cannot be asked."""
        while candidates:
            names = (QgsExpression.quotedColumnRef(self.fields.at(at).name()) for at in candidates)
            request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry).setLimit(1)
            request.setFilterExpression(" OR ".join(f"{name} IS NOT NULL" for name in names))
            found = list(islice(self._open(request), 1))
            if not found:
                break
            left = [at for at in candidates if is_null(found[0][at])]
            candidates = left if len(left) < len(candidates) else []
        return candidates

    def features(self, with_geometry: bool = True) -> Iterator[QgsFeature]:
        """Invalid geometries are read as they are."""
        request = QgsFeatureRequest()
        if not with_geometry:
            request.setFlags(QgsFeatureRequest.Flag.NoGeometry)
        iterator = self._open(request)
        # Not `yield from`, which would take the iterator's `close` for a generator's.
        for feature in iterator:  # noqa: UP028
            yield feature
        if hasattr(iterator, "isValid") and not iterator.isValid():
            raise InputError(tr("'{name}' could not be read.", name=self.name))


def layer_of(
    algorithm: QgsProcessingAlgorithm,
    values: dict[str, Any],
    name: str,
    context: QgsProcessingContext,
) -> QgsVectorLayer | None:
    """The layer behind a feature source parameter."""
    given = values.get(name)
    if isinstance(given, QgsProcessingFeatureSourceDefinition):
        given = given.source
    return algorithm.parameterAsVectorLayer({name: given}, name, context)


def not_read_whole(name: str, problem: str) -> InputError:
    return InputError(tr("'{name}' could not be read whole: {problem}", name=name, problem=problem))


@dataclass(frozen=True)
class Raster:
    name: str
    provider: str
    uri: str
    crs: QgsCoordinateReferenceSystem

    @classmethod
    def of(cls, layer: QgsRasterLayer) -> Raster:
        return cls(layer.name(), layer.providerType(), layer.source(), layer.crs())
