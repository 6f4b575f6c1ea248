"""The one way that layers, with their styles, are written to a new GeoPackage.

QGIS makes each table empty, and so chooses the fields' types and describes the CRS. The rows then
go in by columns through sqlite3.
"""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager
from pathlib import Path

from qgis.core import QgsCoordinateTransformContext, QgsFields, QgsVectorFileWriter

from ....engine import InputError, Progress
from ....engine.messages import tr
from ....engine.progress import SILENT
from ...host.compat import make_field
from ...host.gdal_errors import collecting
from ...host.gdal_options import configured
from ...styles.storing import store_styles
from ..columns import Batch, Columns
from ..existing_geopackage import usable_name
from ..local_system import for_geopackage
from ..result_layer import ResultLayer
from .feature_columns import batches_of
from .filling import fill_table
from .geometry_blobs import CorruptGeometryError


class GeoPackage:
    def __init__(self, path: Path, progress: Progress = SILENT) -> None:
        self.path, self._progress = path, progress
        self.tables: list[str] = []

    def add(self, layer: ResultLayer, key: str = "", table: str = "") -> str:
        """Write the layer, and return its table's name, which by default follows its title.

        The field `key` becomes the row id.
        """
        table = table or self.free_name(layer.title)
        names = layer.fields.names()
        # A field that happens to be called fid must stay an ordinary field, repeats and all.
        self.add_empty(layer, table, key or unused_name("fid", names), unused_name("geom", names))
        try:
            fill_table(self.path, table, self._batches(layer), names.index(key) if key else None)
        except (sqlite3.Error, UnicodeError, OverflowError, CorruptGeometryError) as error:
            raise _failure(layer, str(error)) from error
        with unsynced():
            store_styles(f"{self.path}|layername={table}", layer.title, layer.styles)
        return table

    def free_name(self, title: str, others: Sequence[str] = ()) -> str:
        return unused_name(usable_name(title), [*self.tables, *others])

    def add_empty(self, layer: ResultLayer, table: str, key: str, geometry: str) -> None:
        """Make the layer's table, with these names for its row id and its geometry."""
        problems: list[str] = []
        with unsynced(), collecting(problems):
            self._create(layer, table, key, geometry)
        if problems:
            raise _failure(layer, problems[0])
        self.tables.append(table)

    def _create(self, layer: ResultLayer, table: str, key: str, geometry: str) -> None:
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.driverName, options.layerName, options.fileEncoding = "GPKG", table, "UTF-8"
        options.layerOptions = [f"FID={key}", f"GEOMETRY_NAME={geometry or 'geom'}"]
        if self.tables:
            actions = QgsVectorFileWriter.ActionOnExistingFile
            options.actionOnExistingFile = actions.CreateOrOverwriteLayer
        crs, context = for_geopackage(layer.crs), QgsCoordinateTransformContext()
        writer = QgsVectorFileWriter.create(
            str(self.path), layer.fields, layer.wkb_type, crs, context, options
        )
        failed = writer.hasError() != QgsVectorFileWriter.WriterError.NoError
        problem = writer.errorMessage()
        # The table is made, and the file closed, only once the writer is destroyed.
        del writer
        if failed:
            raise RuntimeError(problem)

    def _batches(self, layer: ResultLayer) -> Iterator[Batch]:
        rows = layer.features
        for batch in (
            rows.batches() if isinstance(rows, Columns) else batches_of(rows, layer.wkb_type)
        ):
            self._progress.check()
            yield batch


def _failure(layer: ResultLayer, problem: str) -> InputError:
    return InputError(tr("Cannot write '{title}': {problem}", title=layer.title, problem=problem))


def fid_field(fields: QgsFields) -> str:
    """The field that QGIS's own algorithms would make the row id; empty if there is none."""
    for field in fields:
        # A shapefile holds a row id as a real number of 20 digits.
        is_real = field.type() == make_field("", float).type()
        is_whole = not is_real or (field.length(), field.precision()) == (20, 0)
        if field.name().lower() == "fid" and field.isNumeric() and is_whole:
            return str(field.name())
    return ""


def unsynced() -> AbstractContextManager[None]:
    """GDAL need not wait for the disk at each step: a staged file is flushed when it is whole."""
    return configured(OGR_SQLITE_SYNCHRONOUS="OFF")


def unused_name(name: str, names: list[str]) -> str:
    free, number, taken = name, 1, {one.lower() for one in names}
    while free.lower() in taken:
        number += 1
        free = f"{name}_{number}"
    return free
