"""An algorithm's layers and files. Nothing reaches its destination until all is written."""

from __future__ import annotations

import os
import shutil
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QThread

from ...engine import InputError, Progress
from ...engine.files import StagedFile, check_writable, committing
from ...engine.messages import tr
from ..host.language import report_language
from ..report.document import Report
from ..report.html import to_html
from ..report.pdf import to_pdf
from ..styles.storing import store_styles
from ..writing.destinations import Destination, files_open_in, find_destination, refuse_overwriting
from ..writing.existing_geopackage import table_name_for, tables_in, usable_name
from ..writing.kept_rows import KEPT_ROWS
from ..writing.layer_group import LayerGroup
from ..writing.spreadsheet_text import guarded_for

if TYPE_CHECKING:
    from ..writing.geopackage import GeoPackage
    from ..writing.result_layer import ResultLayer

# In a destination's metadata: the file is added to, and not replaced.
IS_EXTENDED = "stomnat_is_extended"


@dataclass
class _Written:
    """It is `held` in memory, or staged in a file and then found at `source`."""

    layer: ResultLayer
    source: str = ""
    held: QgsVectorLayer | None = None


class Outputs:
    """Made, and `check_destinations` called, on the project's thread: only they look at it.

    They make no QObject. All the rest is for the thread that does the work.
    """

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
        self._destinations = {
            one.name(): find_destination(one, parameters.get(one.name()), context)
            for one in algorithm.destinationParameterDefinitions()
        }
        self.language = 0
        if algorithm.parameterDefinition("REPORT_LANGUAGE") is not None:
            self.language = algorithm.parameterAsEnum(parameters, "REPORT_LANGUAGE", context)
        self._open_files: set[Path] = set()
        self._files: dict[str, StagedFile] = {}
        self._packages: dict[Path, tuple[StagedFile, GeoPackage]] = {}
        self._dropped: dict[Path, Sequence[str]] = {}
        self._layers: dict[str, _Written] = {}
        self.group = LayerGroup(algorithm.displayName())

    def check_destinations(self) -> None:
        """Refuse, before the work, what could not be written after it."""
        refuse_overwriting(self._algorithm, self._parameters, self._context)
        local = {name: one for name, one in self._destinations.items() if one and one.is_local}
        if any(os.path.lexists(one.path) for one in local.values()):
            self._open_files = files_open_in(self._context.project())
        for name, destination in local.items():
            definition = self._algorithm.parameterDefinition(name)
            joins = definition.type() == "sink" and bool(self._table_to_join(destination))
            joins |= IS_EXTENDED in definition.metadata()
            replacing = destination.is_file and not joins
            if replacing and destination.path in self._open_files and destination.path.exists():
                raise InputError(
                    tr(
                        "{text} is open in the project, and would be replaced. Remove its layers, "
                        "or choose another file.",
                        text=destination.text,
                    )
                )
            if replacing or joins:
                check_writable(destination.path, replacing)

    def destination(self, name: str) -> Destination | None:
        """None if the output is not wanted."""
        return self._destinations.get(name)

    def wanted(self, name: str) -> bool:
        return self.destination(name) is not None

    def file(self, name: str) -> StagedFile | None:
        """The staged file to write this output to; None if it is not wanted."""
        destination = self.destination(name)
        if destination is None:
            return None
        self._files[name] = StagedFile(destination.text)
        return self._files[name]

    def package(self, path: Path, dropping: Sequence[str] = ()) -> GeoPackage:
        """Its tables go into the GeoPackage at `path`, from which those in `dropping` then go."""
        from ..writing.geopackage import GeoPackage

        if path not in self._packages:
            staged = StagedFile(path, replacing=False)
            self._packages[path] = staged, GeoPackage(staged.path, self._progress)
        self._dropped[path] = [*self._dropped.get(path, ()), *dropping]
        return self._packages[path][1]

    def abandon(self, path: Path) -> None:
        """Leave that GeoPackage as it is."""
        self._packages.pop(path)[0].discard()

    def wants_report(self) -> bool:
        return self.wanted("REPORT") or self.wanted("REPORT_PDF")

    def report(self, report: Report) -> None:
        language = report_language(self.language)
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
        destination = self.destination(name)
        if destination is None:
            return
        spatial = layer.wkb_type != QgsWkbTypes.Type.NoGeometry
        if spatial and destination.is_local and destination.path.suffix.lower() == ".tab":
            raise InputError(
                tr("A MapInfo TAB file would round the coordinates. Choose a GeoPackage.")
            )
        layer = guarded_for(destination.text, layer)
        if destination.is_geopackage and not destination.appends:
            written = _Written(layer, self._to_geopackage(name, layer))
        elif destination.is_file:
            written = _Written(layer, self._to_other_file(name, destination, layer))
        else:
            written = _Written(layer, held=self._to_memory(name, layer))
        self._layers[name] = written

    def table(self, name: str) -> tuple[GeoPackage, str, str]:
        """Where to write an output that is a GeoPackage's table, its name, and its later source."""
        from ..writing.geopackage import GeoPackage

        destination = self._destinations[name] or Destination("")
        path = destination.path
        if table := self._table_to_join(destination):
            return self.package(path), table, f"{path}|layername={table}"
        staged = self._files[name] = StagedFile(destination.text)
        return GeoPackage(staged.path, self._progress), _only_table(path), str(staged.target)

    def written(self, name: str, layer: ResultLayer, source: str) -> None:
        """Announce a layer that the algorithm has written to its `table`."""
        self._layers[name] = _Written(layer, source)

    def temporary_file(self, name: str, layer: ResultLayer, package: Path) -> None:
        """Give a finished GeoPackage, for a temporary layer that memory cannot hold."""
        path = QgsProcessingUtils.generateTempFilename(f"{name}.gpkg")
        self._destinations[name] = replace(self._destinations[name] or Destination(""), text=path)
        staged = self._files[name] = StagedFile(path)
        shutil.copyfile(package, staged.path)
        self.written(name, layer, str(staged.target))

    def commit(self, context: QgsProcessingContext | None = None) -> dict[str, Any]:
        """Move everything into place, and return each output's name with its destination.

        The layers go to `context`. In a background task that must be the one that
        `processAlgorithm` was given, which is not the one that `prepareAlgorithm` was.
        """
        from ..writing.geopackage import replacing_tables

        context = self._context if context is None else context
        if context.thread() != QThread.currentThread():
            raise RuntimeError("The outputs need the context of the thread that wrote them.")
        for staged in self._staged():
            staged.check_room()
        joined = {path: one for path, one in self._packages.items() if path.exists()}
        new = [staged for path, (staged, _) in self._packages.items() if path not in joined]
        with committing([*self._files.values(), *new]), ExitStack() as transactions:
            self._copy_to_servers(context)
            for path, (staged, package) in joined.items():
                change = replacing_tables(staged.path, path, package.tables, self._dropped[path])
                transactions.enter_context(change)
        results = {name: str(staged.target) for name, staged in self._files.items()}
        for name, written in self._layers.items():
            if written.held is not None:
                written.source = context.temporaryLayerStore().addMapLayer(written.held).id()
            results[name], destination = written.source, self.destination(name)
            if destination is not None and destination.project is not None:
                self.group.load_later(context, written.source, name, destination, written.layer)
        return results

    def discard(self) -> None:
        """Remove whatever was not committed."""
        for staged in self._staged():
            staged.discard()
        self._layers = {}

    def _staged(self) -> list[StagedFile]:
        return [*self._files.values(), *(staged for staged, _ in self._packages.values())]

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
        own = [name for name in tables if name in (path.stem, _only_table(path))]
        if len(own) == len(tables) == 1 and not tables[own[0]]:
            return own[0] if path in self._open_files else ""
        return table if tables else ""

    def _to_geopackage(self, name: str, layer: ResultLayer) -> str:
        from ..writing.geopackage import fid_field

        package, table, source = self.table(name)
        package.add(layer, fid_field(layer.fields), table)
        return source

    def _to_other_file(self, name: str, destination: Destination, layer: ResultLayer) -> str:
        from ..writing.sinks import to_sink

        if (
            destination.path.suffix.lower() == ".shp"
            and layer.wkb_type == QgsWkbTypes.Type.NoGeometry
        ):
            raise InputError(
                tr(
                    "'{title}' has no geometry, so it cannot be a shapefile. Choose a GeoPackage "
                    "or a CSV file.",
                    title=layer.title,
                )
            )
        staged = self._files[name] = StagedFile(destination.text)
        target = QgsProcessingOutputLayerDefinition(str(staged.path))
        target.createOptions = {"fileEncoding": "UTF-8", **destination.options}
        context = QgsProcessingContext()
        source = to_sink(self._algorithm, name, target, context, layer, self._progress)
        if staged.path.suffix.lower() not in (".csv", ".xlsx", ".ods"):
            store_styles(source, layer.title, layer.styles)
        return str(staged.target)

    def _to_memory(self, name: str, layer: ResultLayer) -> QgsVectorLayer:
        from ..writing.columns import Columns, passing_features
        from ..writing.rows import Rows
        from ..writing.sinks import to_memory

        if not isinstance(layer.features, Columns):
            return to_memory(layer, layer.features, self._progress)
        batches: Any = layer.features.batches()
        if kept := self._parameters.get(KEPT_ROWS):
            batches = list(batches)
            kept.of_output[name] = Rows.of_batches(layer.fields.names(), batches)
        return to_memory(layer, passing_features(layer.fields, batches), self._progress)

    def _copy_to_servers(self, context: QgsProcessingContext) -> None:
        """A table on a server, or one that is appended to, cannot be moved into place."""
        from ..writing.sinks import to_sink

        for name, written in self._layers.items():
            destination = self.destination(name)
            if written.held is not None and destination and not destination.in_memory:
                layer = replace(written.layer, features=written.held.getFeatures())
                target = self._parameters[name]
                written.source = to_sink(self._algorithm, name, target, context, layer, Progress())
                written.held = None


def _only_table(path: Path) -> str:
    """As QGIS names it: after the file, up to the first dot."""
    return usable_name(path.name.partition(".")[0])
