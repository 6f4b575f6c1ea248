"""Writes a layer through QGIS: to memory, to a server, or to a file other than a GeoPackage."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import islice
from typing import Any

from qgis.core import (
    QgsFeature,
    QgsMemoryProviderUtils,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsVectorLayer,
)

from ...engine import InputError, Progress
from ...engine.messages import tr
from ..host.gdal_errors import collecting
from ..host.language import translated
from ..styles.storing import apply_styles
from .result_layer import ResultLayer

_BATCH = 2000


def to_memory(
    layer: ResultLayer, features: Iterable[QgsFeature], progress: Progress
) -> QgsVectorLayer:
    """Each feature is copied as it comes. The new layer belongs to the calling thread."""
    held = QgsMemoryProviderUtils.createMemoryLayer(
        translated(layer.title), layer.fields, layer.wkb_type, layer.crs
    )
    provider = held.dataProvider()
    if not (held.isValid() and all(map(provider.addFeature, progress.checking(features)))):
        raise _failure(layer, provider.lastError())
    held.updateExtents()
    # Found here, the extent is not left for the window's thread to find.
    held.extent()
    # Given no CRS, a memory layer takes WGS 84.
    held.setCrs(layer.crs)
    apply_styles(held, layer.styles)
    return held


def to_sink(
    algorithm: QgsProcessingAlgorithm,
    name: str,
    target: Any,
    context: QgsProcessingContext,
    layer: ResultLayer,
    progress: Progress,
) -> str:
    """Write to `target`, a value for the parameter `name`, and return the layer's source."""
    try:
        sink, source = algorithm.parameterAsSink(
            {name: target}, name, context, layer.fields, layer.wkb_type, layer.crs
        )
    except QgsProcessingException as error:
        raise _failure(layer, str(error)) from error
    problems: list[str] = []
    try:
        remaining = iter(layer.features)
        while not problems and (batch := list(islice(remaining, _BATCH))):
            progress.check()
            with collecting(problems):
                if not sink.addFeatures(batch):
                    problems.append(sink.lastError())
    finally:
        with collecting(problems):
            if not sink.flushBuffer():
                problems.append(sink.lastError())
            # A file is complete and closed only once its sink is destroyed.
            del sink
    if problems:
        raise _failure(layer, problems[0])
    return str(source)


def _failure(layer: ResultLayer, problem: str) -> InputError:
    return InputError(tr("Cannot write '{title}': {problem}", title=layer.title, problem=problem))
