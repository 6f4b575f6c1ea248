"""Reads features so that a damaged file is an error: QGIS merely stops, or gives no geometry."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

from qgis.core import QgsFeature

from ..framework.sources import not_read_whole
from ..host.gdal_errors import collecting

_BATCH = 200


def checked_batches(features: Iterator[QgsFeature], name: str) -> Iterator[list[QgsFeature]]:
    """`name` is what the user calls the layer."""
    problems: list[str] = []
    while True:
        with collecting(problems):
            batch = list(islice(features, _BATCH))
        if problems:
            raise not_read_whole(name, problems[0])
        if not batch:
            return
        yield batch
