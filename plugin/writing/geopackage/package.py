"""Writes several layers, with their styles, into one new GeoPackage."""

from __future__ import annotations

import re
import struct
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path
from tempfile import TemporaryFile
from typing import IO

from osgeo import ogr
from qgis.core import (
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsGeometry,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...engine import InputError
from ...engine.messages import tr
from ..host.gdal_errors import collecting
from ..styles.storing import store_styles
from .local_system import for_geopackage
from .result_layer import ResultLayer

_BATCH = 2000
_SPOOLED = struct.Struct("<qQ")
_RESERVED = re.compile(r"gpkg|sqlite_|rtree_|layer_styles$", re.IGNORECASE)


class GeoPackage:
    def __init__(self, path: Path) -> None:
        self._path = path
        self._tables: set[str] = set()

    def add(self, layer: ResultLayer, key: str = "") -> str:
        """Write the layer, and return its table's name. The field `key` becomes the row id."""
        table = self._free_table(layer.title)
        taken = {name.lower() for name in layer.fields.names()}
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.driverName, options.layerName, options.fileEncoding = "GPKG", table, "UTF-8"
        # A field that happens to be called fid must stay an ordinary field, repeats and all.
        options.layerOptions = [
            f"FID={key or _unused('fid', taken)}",
            f"GEOMETRY_NAME={_unused('geom', taken)}",
        ]
        if self._tables:
            actions = QgsVectorFileWriter.ActionOnExistingFile
            options.actionOnExistingFile = actions.CreateOrOverwriteLayer
        self._tables.add(table.lower())
        crs = for_geopackage(layer.crs)
        context = QgsCoordinateTransformContext()
        writer = QgsVectorFileWriter.create(
            str(self._path), layer.fields, layer.wkb_type, crs, context, options
        )
        problems: list[str] = []
        with TemporaryFile(dir=self._path.parent) as spool:
            features = layer.features
            if layer.wkb_type == QgsWkbTypes.Type.Unknown:
                features = _spooling_z_and_m(features, key, spool)
            try:
                count = _pour(layer.title, features, writer)
            finally:
                # The table is complete, and the file closed, only once the writer is destroyed.
                with collecting(problems):
                    del writer
            if problems:
                raise InputError(
                    tr("Cannot write '{title}': {problem}", title=layer.title, problem=problems[0])
                )
            self._finish(table, layer, count, spool)
        return table

    def _free_table(self, title: str) -> str:
        # QGIS cannot open a table with a bar in its name, nor GDAL make one that begins oddly.
        name = re.sub(r"^\W+", "", title.replace("|", "_")).strip() or "layer"
        return _unused(f"layer_{name}" if _RESERVED.match(name) else name, self._tables)

    def _finish(self, table: str, layer: ResultLayer, count: int, spool: IO[bytes]) -> None:
        options = QgsVectorLayer.LayerOptions(QgsCoordinateTransformContext(), False)
        options.skipCrsValidation = True
        written = QgsVectorLayer(f"{self._path}|layername={table}", table, "ogr", options)
        try:
            whole = written.isValid() and _rows_in(self._path, table) == count
            spooled = _read_spool(spool)
            while whole and (geometries := dict(islice(spooled, _BATCH))):
                whole = written.dataProvider().changeGeometryValues(geometries)
            if not whole:
                raise InputError(
                    tr("'{title}' was not written whole. Is the disk full?", title=layer.title)
                )
            if layer.styles:
                store_styles(written, layer.styles)
        finally:
            del written


def _rows_in(path: Path, table: str) -> int:
    """QGIS counts only one kind of geometry in a mixed table."""
    dataset = ogr.Open(str(path))
    return dataset.GetLayerByName(table).GetFeatureCount()


def _pour(title: str, features: Iterable[QgsFeature], writer: QgsVectorFileWriter) -> int:
    count, remaining = 0, iter(features)
    written = writer.hasError() == QgsVectorFileWriter.WriterError.NoError
    while written and (batch := list(islice(remaining, _BATCH))):
        written = writer.addFeatures(batch)
        count += len(batch)
    if not written:
        raise InputError(
            tr("Cannot write '{title}': {problem}", title=title, problem=writer.errorMessage())
        )
    return count


def _spooling_z_and_m(
    features: Iterable[QgsFeature], key: str, spool: IO[bytes]
) -> Iterator[QgsFeature]:
    """In a table of mixed geometries the writer drops Z and M, so they are put back afterwards."""
    for row, feature in enumerate(features, start=1):
        if QgsWkbTypes.coordDimensions(feature.geometry().wkbType()) > 2:
            wkb = bytes(feature.geometry().asWkb())
            spool.write(_SPOOLED.pack(feature[key] if key else row, len(wkb)) + wkb)
        yield feature


def _read_spool(spool: IO[bytes]) -> Iterator[tuple[int, QgsGeometry]]:
    spool.seek(0)
    while header := spool.read(_SPOOLED.size):
        row, size = _SPOOLED.unpack(header)
        geometry = QgsGeometry()
        geometry.fromWkb(spool.read(size))
        yield row, geometry


def _unused(name: str, taken: set[str]) -> str:
    free, number = name, 1
    while free.lower() in taken:
        number += 1
        free = f"{name}_{number}"
    return free
