"""What to convert: a whole source, or a layer as it is seen. Taken on the layer's own thread."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDataSourceUri,
    QgsProcessingContext,
    QgsProviderRegistry,
    QgsVectorLayer,
)
from qgis.PyQt.QtXml import QDomDocument

from ...engine.errors import listed
from ...engine.messages import tr
from ..framework.sources import Source
from ..host.compat import is_null
from . import servers, styles
from .fields import GeoFields
from .styles import Style


@dataclass(frozen=True)
class Input:
    """GDAL opens `path` with `options`, and takes the tables in `only`, or else all.

    `crs` and `fields` go by table, with "" for any. A layer is `seen` through its filter, edits
    and added fields; it is `live` if its rows must come from QGIS. `key` asks for a field to
    become the row id, where there is none. The caller converts the rasters `elsewhere` itself.
    A source's only table gets the `lone_name`, by which scripts since release 0.1.0 know it.
    """

    path: str = ""
    only: Sequence[str | int] = ()
    crs: Mapping[str, QgsCoordinateReferenceSystem] = field(default_factory=dict)
    fields: Mapping[str, GeoFields] = field(default_factory=dict)
    encoding: str = ""
    options: Sequence[str] = ()
    name: str = ""
    geometry: str = ""
    key: str = ""
    seen: Source | None = None
    live: bool = False
    styles: Sequence[Style] = ()
    metadata: str = ""
    notes: Sequence[str] = ()
    elsewhere: Sequence[str] = ()
    lone_name: str = ""
    server_styles: Sequence[Style] = ()

    @classmethod
    def of_path(cls, path: str, **details: Any) -> Input:
        return cls(str(path), **details)

    @classmethod
    def of_layer(
        cls, layer: QgsVectorLayer, fields: GeoFields | None = None, seen: Source | None = None
    ) -> Input:
        seen, parts = seen or Source.of_layer(layer), _parts(layer)
        origin, subset, notes = seen.origin, layer.subsetString(), []
        if subset:
            notes.append(
                tr("Only the features that pass its filter are taken: {text}", text=subset)
            )
        if kind := parts.get("geometryType"):
            notes.append(tr("Only the geometries of the type {kind} are taken.", kind=kind))
        if hidden := servers.hidden_rows(layer):
            notes.append(
                tr(
                    "Rows of its table with another type of geometry or another CRS are left out: "
                    "{count}.",
                    count=hidden,
                )
            )
        if origin.edited:
            notes.append(tr("Its unsaved edits are included."))
        if added := [name for name in seen.fields.names() if name not in origin.names]:
            notes.append(
                tr(
                    "Its virtual and joined fields become ordinary ones: {names}.",
                    names=listed(added, 100),
                )
            )
        is_query = subset.lstrip().lower().startswith("select ")
        live = "path" not in parts or origin.edited or is_query
        keys = [layer.fields().at(key).name() for key in layer.primaryKeyAttributes()]
        is_part = bool(subset or kind or seen.partial)
        return cls(
            parts.get("path", ""),
            [parts.get("layerName", parts.get("layerId", 0))],
            {"": layer.crs()},
            {"": fields or GeoFields()},
            origin.encoding,
            parts.get("openOptions", ()),
            layer.name(),
            parts.get("geometry", ""),
            keys[0] if origin.storage == "GPKG" and len(keys) == 1 else "",
            replace(seen, partial=is_part),
            live,
            [one.without("expressionfields") for one in styles.of_layer(layer)],
            _metadata(layer),
            notes + [tr("Only the selected features are taken.")] * seen.partial,
            server_styles=servers.stored_styles(layer),
        )

    @classmethod
    def of_parameter(
        cls, layer: QgsVectorLayer, context: QgsProcessingContext, seen: Source | None = None
    ) -> Input:
        """Given a path, Processing opens its first layer, under the file's name and unstyled."""
        given, parts = cls.of_layer(layer, seen=seen), _parts(layer)
        if given.live or context.temporaryLayerStore().mapLayer(layer.id()) is None:
            return given
        given = replace(given, name=parts.get("layerName", given.name), styles=(), encoding="")
        if given.notes or parts.keys() & {"layerName", "layerId"}:
            return given
        return replace(given, only=(), crs={}, name="", lone_name=given.name)


def _parts(layer: QgsVectorLayer) -> dict[str, Any]:
    """Of the source. It has a path only if GDAL can read the layer from a file."""
    if layer.providerType() == "spatialite":
        uri = QgsDataSourceUri(layer.source())
        is_table = not uri.table().startswith("(")
        found = {"path": uri.database(), "layerName": uri.table(), "geometry": uri.geometryColumn()}
        return found if is_table else {}
    if layer.providerType() != "ogr":
        return {}
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    parts = {key: value for key, value in parts.items() if not is_null(value) and value != ""}
    path = parts.pop("path", "")
    if Path(path).exists():
        parts["path"] = parts.get("vsiPrefix", "") + path + parts.get("vsiSuffix", "")
    return parts


def _metadata(layer: QgsVectorLayer) -> str:
    """What the user has written under Metadata, as QGIS stores it."""
    own, document = layer.metadata(), QDomDocument()
    if own.title() or own.abstract() or own.keywords() or own.contacts() or own.history():
        layer.exportNamedMetadata(document, "")
    return str(document.toString())
