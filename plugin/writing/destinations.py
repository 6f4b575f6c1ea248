"""Where a parameter says that an output shall go, and that it overwrites no input."""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsProperty,
    QgsProviderRegistry,
)

from ...engine import InputError
from ...engine.messages import tr
from ..host.compat import is_null

# One letter before a colon is a Windows drive.
_PROVIDER = re.compile(r"[a-z0-9]{2,}:")
_SHAPEFILE_PARTS = (".shp", ".shx", ".dbf")
_LAYER_PARAMETERS = ("source", "vector", "raster", "layer", "multilayer")
_FILES = QgsProcessing.SourceType.TypeFile


@dataclass(frozen=True)
class Destination:
    """`text` is a file's path, `memory:` or a database table such as `ogr:dbname=... table=...`."""

    text: str
    project: QgsProject | None = None
    layer_name: str = ""
    options: dict[str, Any] = field(default_factory=dict)
    appends: bool = False
    is_temporary: bool = False

    @property
    def in_memory(self) -> bool:
        return self.text.startswith("memory:")

    @property
    def is_file(self) -> bool:
        """Whether the output is a whole file."""
        return self.is_local and not self.appends and not self.table

    @property
    def is_local(self) -> bool:
        """Whether it is a file, or a table in one."""
        return not self.in_memory and (
            self.text.startswith("ogr:") or not _PROVIDER.match(self.text)
        )

    @property
    def path(self) -> Path:
        """The file of a local destination."""
        return Path(
            self._uri.database() if self.text.startswith("ogr:") else self.text.split("|")[0]
        ).resolve()

    @property
    def table(self) -> str:
        """Empty if the whole file is written."""
        return (
            self._uri.table()
            if self.text.startswith("ogr:")
            else self.text.partition("|layername=")[2]
        )

    @property
    def is_geopackage(self) -> bool:
        return self.is_local and self.path.suffix.lower() == ".gpkg"

    @property
    def _uri(self) -> QgsDataSourceUri:
        return QgsDataSourceUri(self.text[len("ogr:") :])


def find_destination(
    definition: QgsProcessingParameterDefinition, value: Any, context: QgsProcessingContext
) -> Destination | None:
    """The destination that a parameter's value stands for; None if the output is not wanted."""
    details: dict[str, Any] = {}
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        details = {
            "project": value.destinationProject,
            "layer_name": value.destinationName,
            "options": value.createOptions,
            "appends": value.useRemapping(),
        }
        value = value.sink
    if isinstance(value, QgsProperty):
        value = value.valueAsString(context.expressionContext())[0]
    if is_null(value) or not str(value):
        return None
    text = str(value)
    if text == "TEMPORARY_OUTPUT":
        text, details["is_temporary"] = definition.generateTemporaryDestination(), True
    if Destination(text).is_file and not Path(text).suffix:
        text += f".{definition.defaultFileExtension()}"
    return Destination(text, **details)


def refuse_overwriting(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> None:
    """Raise if an output would replace an input, or another output."""
    taken: list[tuple[Path, str, str]] = []
    for definition in algorithm.parameterDefinitions():
        if not definition.isDestination():
            for path, table in _input_places(
                definition, parameters.get(definition.name()), context
            ):
                taken.append(
                    (
                        path,
                        table,
                        tr("the input '{description}'", description=definition.description()),
                    )
                )
    for definition in algorithm.destinationParameterDefinitions():
        destination = find_destination(definition, parameters.get(definition.name()), context)
        if destination is None or not destination.is_local:
            continue
        path, table = destination.path, destination.table.lower()
        for other_path, other_table, owner in taken:
            if path == other_path and (not table or not other_table or table == other_table):
                raise InputError(
                    tr(
                        "'{description}' would overwrite {owner} in {path}. Choose another file, "
                        "or a table of its own with 'Save to GeoPackage'.",
                        description=definition.description(),
                        owner=owner,
                        path=path,
                    )
                )
        taken.append(
            (path, table, tr("the output '{description}'", description=definition.description()))
        )


def files_open_in(project: QgsProject | None) -> set[Path]:
    files: set[Path] = set()
    for layer in project.mapLayers().values() if project is not None else ():
        # The source of an unrelated layer may be out of reach, or no path at all.
        with suppress(OSError, ValueError):
            files.update(path for path, _ in _places_of(layer))
    return files


def _input_places(
    definition: QgsProcessingParameterDefinition, value: Any, context: QgsProcessingContext
) -> list[tuple[Path, str]]:
    if isinstance(value, (list, tuple)):
        return [place for item in value for place in _input_places(definition, item, context)]
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    if isinstance(value, QgsProperty):
        value = value.valueAsString(context.expressionContext())[0]
    if isinstance(value, str) and value:
        takes_files = definition.type() == "multilayer" and definition.layerType() == _FILES
        if definition.type() == "file" or takes_files:
            return [(Path(value).resolve(), "")]
        if definition.type() in _LAYER_PARAMETERS:
            value = QgsProcessingUtils.mapLayerFromString(value, context)
    return _places_of(value) if isinstance(value, QgsMapLayer) else []


def _places_of(layer: QgsMapLayer) -> list[tuple[Path, str]]:
    """The files that the layer is read from, each with the table in it, if any."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    if not parts.get("path"):
        return []
    path = Path(parts["path"]).resolve()
    table = "" if is_null(parts.get("layerName")) else parts["layerName"].lower()
    if path.is_dir():
        files = [one for one in path.iterdir() if table in ("", one.stem.lower())]
        return [(path, table), *((one.resolve(), "") for one in files)]
    if path.suffix.lower() in _SHAPEFILE_PARTS:
        endings = (path.suffix, *_SHAPEFILE_PARTS)
        return [(path.with_suffix(ending), "") for ending in endings]
    return [(path, table)]
