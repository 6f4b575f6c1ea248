"""An algorithm's layers and files. Nothing reaches its destination until all is written."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsDataSourceUri,
    QgsFeature,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...engine import InputError, Progress
from ...engine.files import StagedFile
from ...engine.messages import tr
from ..host.gdal_errors import collecting
from ..host.language import report_language, translated
from ..report.document import Report
from ..report.html import to_html
from ..report.pdf import to_pdf
from ..styles.storing import apply_styles, store_styles
from .destinations import Destination, find_destination, refuse_overwriting
from .existing_geopackage import is_open_in, replace_tables, table_name_for, tables_in
from .layer_group import LayerGroup
from .local_system import for_geopackage
from .spreadsheet_text import guarded_for

if TYPE_CHECKING:
    from .result_layer import ResultLayer

_BATCH = 2000


@dataclass
class _Pending:
    """A written layer. `source` is its staged file, or the id of a layer in memory.

    `table` is set if it joins a GeoPackage rather than replaces a file.
    """

    destination: Destination
    layer: ResultLayer
    source: str
    table: str = ""


class Outputs:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        progress: Progress,
    ) -> None:
        self._algorithm = algorithm
        self._parameters = parameters
        self._context = context
        self._progress = progress
        self._files: dict[str, StagedFile] = {}
        self._packages: dict[Path, StagedFile] = {}
        self._layers: dict[str, _Pending] = {}
        self.group = LayerGroup(algorithm.displayName())

    def check_destinations(self) -> None:
        refuse_overwriting(self._algorithm, self._parameters, self._context)

    def wanted(self, name: str) -> bool:
        return self._destination(name) is not None

    def file(self, name: str) -> StagedFile | None:
        """The staged file to write this output to; None if it is not wanted."""
        destination = self._destination(name)
        if destination is None:
            return None
        if destination.is_geopackage and is_open_in(
            self._context.project(), Path(destination.text)
        ):
            raise InputError(
                tr(
                    "{text} is open in the project, and would be replaced. Remove its layers, or "
                    "choose another file.",
                    text=destination.text,
                )
            )
        self._files[name] = StagedFile(destination.text)
        return self._files[name]

    def wants_report(self) -> bool:
        return self.wanted("REPORT") or self.wanted("REPORT_PDF")

    def report(self, report: Report) -> None:
        choice = self._algorithm.parameterAsEnum(self._parameters, "REPORT_LANGUAGE", self._context)
        language = report_language(choice)
        for name in ("REPORT", "REPORT_PDF"):
            staged = self.file(name)
            if staged is None:
                continue
            as_pdf = name == "REPORT_PDF" or staged.target.suffix.lower() == ".pdf"
            staged.write_bytes(
                to_pdf(report, language, self._progress)
                if as_pdf
                else to_html(report, language, self._progress).encode()
            )

    def layer(self, name: str, layer: ResultLayer) -> None:
        """Write a result layer, if it is wanted. In the group, earlier layers lie above later."""
        destination = self._destination(name)
        if destination is None:
            return
        spatial = layer.wkb_type != QgsWkbTypes.Type.NoGeometry
        if spatial and destination.is_local and destination.path.suffix.lower() == ".tab":
            raise InputError(
                tr("A MapInfo TAB file would round the coordinates. Choose a GeoPackage.")
            )
        layer = guarded_for(destination.text, layer)
        table = self._table_to_join(destination)
        if table:
            if destination.path not in self._packages:
                package = self._packages[destination.path] = StagedFile(destination.path)
                # QGIS takes all that follows the first dot for the format's ending.
                package.path = package.path.with_name("tables.gpkg")
            uri = QgsDataSourceUri()
            uri.setDatabase(str(self._packages[destination.path].path))
            uri.setDataSource("", table, "geom")
            target = QgsProcessingOutputLayerDefinition(f"ogr:{uri.uri()}")
        elif destination.is_file:
            self._files[name] = StagedFile(destination.text)
            target = QgsProcessingOutputLayerDefinition(str(self._files[name].path))
        else:
            target = QgsProcessingOutputLayerDefinition("memory:")
        staged = bool(table) or destination.is_file
        target.createOptions = {"fileEncoding": "UTF-8", **destination.options} if staged else {}
        geopackage = staged and destination.is_geopackage
        source = self._write(name, target, layer, layer.features, self._progress, geopackage)
        self._layers[name] = _Pending(destination, layer, source, table)
        if staged:
            self._store_styles(source, layer)

    def commit(self) -> dict[str, Any]:
        """Move everything into place, and return each output's name with its destination."""
        results: dict[str, Any] = {}
        for staged in (*self._files.values(), *self._packages.values()):
            staged.check_room()
        # What can still fail goes before the renaming, which hardly can.
        for name, pending in self._layers.items():
            if not (pending.table or pending.destination.is_file):
                results[name] = self._deliver_from_memory(name, pending)
        for path, staged in self._packages.items():
            results.update(self._deliver_tables(path, staged))
        for name, staged in self._files.items():
            staged.commit()
            results[name] = str(staged.target)
        for name, pending in self._layers.items():
            if pending.destination.project is not None:
                self.group.load_later(
                    self._context, results[name], name, pending.destination, pending.layer
                )
        self._layers = {}
        return results

    def discard(self) -> None:
        """Remove whatever was not committed."""
        for staged in (*self._files.values(), *self._packages.values()):
            staged.discard()
        for pending in self._layers.values():
            self._context.temporaryLayerStore().removeMapLayer(pending.source)

    def _destination(self, name: str) -> Destination | None:
        definition = self._algorithm.parameterDefinition(name)
        return find_destination(definition, self._parameters.get(name), self._context)

    def _table_to_join(self, destination: Destination) -> str:
        """A GeoPackage is not replaced as a file if it holds more, or is open in the project."""
        if not destination.is_geopackage or destination.appends:
            return ""
        path = destination.path
        tables = tables_in(path)
        table = destination.table or table_name_for(path)
        if any(raster and name.lower() == table.lower() for name, raster in tables.items()):
            raise InputError(
                tr("'{table}' in {path} is a raster. Choose another name.", table=table, path=path)
            )
        if not destination.is_file:
            return destination.table
        in_use = set(tables) - {path.stem} or (tables and is_open_in(self._context.project(), path))
        return table if in_use else ""

    def _deliver_tables(self, path: Path, staged: StagedFile) -> dict[str, str]:
        own = {
            name: one
            for name, one in self._layers.items()
            if one.table and one.destination.path == path
        }
        sources = {name: f"{path}|layername={one.table}" for name, one in own.items()}
        if not path.exists():
            staged.commit()
            return sources
        replace_tables(staged.path, path, [one.table for one in own.values()])
        for name, one in own.items():
            self._store_styles(sources[name], one.layer)
        return sources

    def _write(
        self,
        name: str,
        target: Any,
        layer: ResultLayer,
        features: Iterable[QgsFeature],
        progress: Progress,
        geopackage: bool,
    ) -> str:
        spatial = layer.wkb_type != QgsWkbTypes.Type.NoGeometry
        crs = for_geopackage(layer.crs) if geopackage and spatial else layer.crs
        try:
            sink, source = self._algorithm.parameterAsSink(
                {name: target}, name, self._context, layer.fields, layer.wkb_type, crs
            )
        except QgsProcessingException as error:
            raise InputError(
                tr("Cannot write '{title}': {error}", title=layer.title, error=str(error))
            ) from error
        problems: list[str] = []
        try:
            remaining = iter(features)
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
            raise InputError(
                tr("Cannot write '{title}': {problem}", title=layer.title, problem=problems[0])
            )
        return source

    def _deliver_from_memory(self, name: str, pending: _Pending) -> str:
        held = self._context.getMapLayer(pending.source)
        if pending.destination.in_memory:
            held.setName(translated(pending.layer.title))
            # Given no CRS, a memory layer takes WGS 84.
            held.setCrs(pending.layer.crs)
            apply_styles(held, pending.layer.styles)
            return pending.source
        # A table on a server cannot be moved into place, so it is copied there last.
        target = self._parameters[name]
        source = self._write(name, target, pending.layer, held.getFeatures(), Progress(), False)
        self._context.temporaryLayerStore().removeMapLayer(pending.source)
        return source

    def _store_styles(self, source: str, layer: ResultLayer) -> None:
        if not layer.styles or Path(source).suffix.lower() in (".csv", ".xlsx", ".ods"):
            return
        options = QgsVectorLayer.LayerOptions(self._context.transformContext(), False)
        options.skipCrsValidation = True
        written = QgsVectorLayer(source, translated(layer.title), "ogr", options)
        try:
            store_styles(written, layer.styles)
        finally:
            del written
