"""Where a layer of the project has its data, told from its source text alone."""

from __future__ import annotations

import os
import re
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Callable
from urllib.parse import quote, unquote

from qgis.core import QgsDataSourceUri, QgsPathResolver, QgsProviderRegistry
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ..conversion.fields import GeoFields
from ..conversion.servers import SERVERS
from ..host.compat import is_null

# A file that GDAL reads whole; a layer that only QGIS's provider can read; and the rest.
TABLES, RASTER, LAYER, SCRATCH, WEB, OTHER = "tables", "raster", "layer", "scratch", "web", "other"

_FILE_PROVIDERS = ("ogr", "gdal", "spatialite", "delimitedtext", "gpx")
_SERVICES = re.compile(r"wms|wfs|wcs|oapif|arcgis.*|geonode|sensorthings|xyzvectortiles")
_ADDRESS = re.compile(
    r"(https?|ftp)(:|%3A)|/vsi(curl|s3|gs|az|adls|oss|swift|hdfs|webhdfs)|<GDAL_WM", re.IGNORECASE
)
_SERVICE_FILE = re.compile(
    r"<GDAL_WM|<WCS_GDAL|<OGRWFS|/vsicurl|<S(ource|rc)\w+[^>]*>[\w:]*https?:"
)
_CONNECTION = re.compile(r"(PG|MSSQL|OCI|MySQL|ODBC|HANA):", re.IGNORECASE)
# As in NETCDF:"a.nc":band and GPKG:a.gpkg:table.
_SUBDATASET = re.compile(r'(\w{2,}:(?:\d+:)?"?)((?:[A-Za-z]:)?[^":]+)(.*)', re.DOTALL)
# In a virtual layer's source: the provider, and its source, which is encoded.
_EMBEDDED = re.compile(r"(?<=[?&]layer=)(\w+):([^:&]*)")


@dataclass(frozen=True)
class Source:
    """Equal sources are converted once. `location` opens all of it, with no filter.

    `file` is where it lies on disk, if it does. A `table` may be given by its number. `filtered`
    are the provider and the source that give the layer's own rows.
    """

    kind: str
    provider: str
    location: str
    options: tuple[str, ...] = ()
    file: Path | None = field(default=None, compare=False)
    table: str | int = field(default=0, compare=False)
    column: str = field(default="", compare=False)
    subset: str = field(default="", compare=False)
    parts: dict[str, Any] = field(default_factory=dict, compare=False)
    filtered: tuple[str, str] = field(default=("", ""), compare=False)

    @property
    def is_missing(self) -> bool:
        return self.file is not None and not os.path.exists(self.file)  # noqa: PTH110

    @property
    def name(self) -> str:
        """For the converted file. It never shows a password."""
        inner = Path(self.parts.get("vsiSuffix", "")).stem
        own = inner or (self.file.stem if self.file else self.parts.get("table", ""))
        table = self.parts.get("layerName", "") if self.kind != TABLES else ""
        return "_".join(filter(None, (own, table)))

    @property
    def position_fields(self) -> GeoFields:
        """Those from which delimited text has its points."""
        query = QUrlQuery(QUrl(self.location)) if self.provider == "delimitedtext" else QUrlQuery()
        east, north, height = (query.queryItemValue(f"{axis}Field") for axis in "xyz")
        return GeoFields((height,) * bool(height), ((east, north),) * bool(east and north))

    def in_same_format(self, path: str) -> str:
        if self.kind == RASTER:
            return path
        parts = {key: value for key, value in self.parts.items() if not key.startswith("vsi")}
        return str(QgsProviderRegistry.instance().encodeUri("ogr", {**parts, "path": path}))

    def in_geopackage(self, path: str, table: str) -> str:
        """The same rows of the converted table."""
        kept = {key: self.parts[key] for key in self.parts if key.endswith("eometryType")}
        parts = {**kept, "path": path, "layerName": table}
        if self.subset:
            # SQLite's LIKE ignores case already.
            parts["subset"] = re.sub(
                r"""('[^']*'|"[^"]*")|\bILIKE\b""",
                lambda m: m[1] or "LIKE",
                self.subset,
                flags=re.I,
            )
        return str(QgsProviderRegistry.instance().encodeUri("ogr", parts))


def source_of(provider: str, uri: str, resolver: QgsPathResolver) -> Source:
    unfiltered = re.split(r"\|subset=|[?&]subset=| sql=", uri)[0]
    if _SERVICES.fullmatch(provider.lower()) or _ADDRESS.search(unfiltered):
        return Source(WEB, provider, uri)
    if provider == "memory":
        return Source(SCRATCH, provider, uri)
    registry = QgsProviderRegistry.instance()
    parts = {
        k: value for k, value in registry.decodeUri(provider, uri).items() if not is_null(value)
    }
    source = Source(OTHER, provider, uri, subset=parts.get("subset", ""), parts=parts)
    if provider.lower() in SERVERS:
        address = QgsDataSourceUri(uri)
        source = replace(source, kind=LAYER, subset=address.sql(), filtered=(provider, uri))
        address.setSql("")
        return replace(source, location=address.uri(False))
    if provider == "ogr" and _CONNECTION.match(uri):
        return replace(source, kind=LAYER, location=unfiltered, filtered=(provider, uri))
    if provider not in _FILE_PROVIDERS or _CONNECTION.match(uri):
        return source

    before, path, after = (parts.get(key, "") for key in ("vsiPrefix", "path", "vsiSuffix"))
    match = _SUBDATASET.fullmatch(uri.partition("|")[0])
    if (
        provider == "gdal"
        and match
        and not uri.startswith(("attachment:", "localized:", "inbuilt:"))
    ):
        before, path, after = match.groups()
    path = resolver.readPath(path.replace("attachment:///", "attachment:")) or path or uri
    source = replace(source, location=f"{before}{path}{after}", file=Path(path))
    if _describes_service(path):
        return Source(WEB, provider, uri)
    if provider == "gdal":
        return replace(source, kind=RASTER)
    if provider == "spatialite" and (address := QgsDataSourceUri(uri)).table().startswith("("):
        # A query is no table that GDAL could find.
        address.setDatabase(path)
        source = replace(source, subset=address.sql(), filtered=(provider, address.uri()), parts={})
        address.setSql("")
        return replace(source, kind=LAYER, location=address.uri())
    if provider == "gpx":
        return replace(source, kind=LAYER, location=f"{path}?{uri.rpartition('?')[2]}")
    if provider == "delimitedtext":
        query, url = QUrlQuery(QUrl.fromEncoded(uri.encode())), QUrl.fromLocalFile(path)
        addresses = []
        for key in ("watchFile", "subset"):
            query.removeAllQueryItems(key)
            url.setQuery(query)
            addresses.append(bytes(url.toEncoded()).decode())
        return replace(source, kind=LAYER, location=addresses[1], filtered=(provider, addresses[0]))
    return replace(
        source,
        kind=TABLES,
        provider="ogr",
        options=tuple(parts.get("openOptions", ())),
        table=parts.get("layerName") or parts.get("layerId", 0),
        column=parts.get("geometryColumn", ""),
        filtered=(provider, registry.encodeUri(provider, {**parts, "path": path})),
    )


def _describes_service(path: str) -> bool:
    with suppress(OSError, ValueError):
        if path.lower().endswith((".vrt", ".xml")):
            with Path(path).open(encoding="latin-1") as file:
                return bool(_SERVICE_FILE.search(file.read(100_000)))
    return False


def embedded(uri: str) -> list[tuple[str, str]]:
    """The providers and sources within a virtual layer's source."""
    return [(provider, unquote(source)) for provider, source in _EMBEDDED.findall(uri)]


def with_embedded(uri: str, change: Callable[[str, str], tuple[str, str]]) -> str:
    def anew(match: re.Match[str]) -> str:
        provider, source = change(match[1], unquote(match[2]))
        return f"{provider}:{quote(source, safe='')}"

    return _EMBEDDED.sub(anew, uri) if uri.startswith(("?", "file:")) else uri
