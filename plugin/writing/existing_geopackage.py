"""The tables that a GeoPackage holds, and the names that a new one can have."""

from __future__ import annotations

import re
from pathlib import Path

from osgeo import gdal

from ..host.gdal_errors import collecting

_VECTOR_TYPES = ("features", "attributes", "aspatial")
_RESERVED = re.compile(r"gpkg|sqlite_|rtree_|layer_styles$", re.IGNORECASE)


def tables_in(path: Path) -> dict[str, bool]:
    """A GeoPackage's tables, each with whether it is a raster; none if there is no such file."""
    tables: dict[str, bool] = {}
    with collecting([]):
        dataset = gdal.OpenEx(str(path), allowed_drivers=["GPKG"]) if path.is_file() else None
        if dataset is not None:
            rows = dataset.ExecuteSQL("SELECT table_name, data_type FROM gpkg_contents")
            tables = {row[0]: row[1] not in _VECTOR_TYPES for row in rows or ()}
            dataset.ReleaseResultSet(rows)
            for index in range(dataset.GetLayerCount()):
                tables.setdefault(dataset.GetLayer(index).GetName(), False)
    tables.pop("layer_styles", None)
    return tables


def usable_name(title: str) -> str:
    # QGIS cannot open a table with a bar in its name, nor GDAL make one that begins oddly.
    name = re.sub(r"^\W+", "", title.replace("|", "_")).strip() or "layer"
    return f"layer_{name}" if _RESERVED.match(name) else name


def table_name_for(path: Path) -> str:
    """The file's own name, less the signs that QGIS or GDAL refuse in a table's."""
    return re.sub(r"[^\w -]", "_", path.stem).lstrip("_ -") or "layer"
