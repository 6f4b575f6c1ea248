"""Reads features so that a damaged file is an error: QGIS merely stops, or gives no geometry."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice
from typing import Any

from qgis.core import QgsFeature

from ...engine import InputError
from ...engine.messages import tr
from ..host.gdal_errors import collecting

BATCH = 200


def checked_batches(features: Any, name: str) -> Iterator[list[QgsFeature]]:
    """`features` is a `QgsFeatureIterator`, and `name` is what the user calls the layer."""
    problems: list[str] = []
    while True:
        with collecting(problems):
            batch = list(islice(features, BATCH))
        if problems:
            raise InputError(
                tr("'{name}' could not be read whole: {problem}", name=name, problem=problems[0])
            )
        if not batch:
            return
        yield batch
