"""Keeps users' text from becoming formulas when a result layer is saved as CSV or ods."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsFeature

from ...engine.formats.common.values import guard_text

if TYPE_CHECKING:
    from .result_layer import ResultLayer


def guarded_for(path: str, layer: ResultLayer) -> ResultLayer:
    """The layer as it should be written to `path`. An xlsx file marks its text as text itself."""
    ending = Path(path).suffix.lower()
    if ending not in (".csv", ".tsv", ".ods"):
        return layer
    return replace(layer, features=_guarded(layer.features, ending == ".ods"))


def _guarded(features: Iterable[QgsFeature], ods: bool) -> Iterator[QgsFeature]:
    for feature in features:
        for position, value in enumerate(feature.attributes()):
            if isinstance(value, str) and not ods and not value.startswith("'"):
                feature.setAttribute(position, guard_text(value))
            elif isinstance(value, str) and value.startswith("of:="):
                # GDAL writes such text as a formula, and all other text as text.
                feature.setAttribute(position, f" {value}")
        yield feature
