"""Writing to a GeoPackage that exists: its other tables, and those who have it open, stay safe."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsProject, QgsProviderRegistry

from ...engine import InputError
from ...engine.errors import listed
from ...engine.messages import tr
from ..host.gdal_errors import collecting

_VECTOR_TYPES = ("features", "attributes", "aspatial")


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


def table_name_for(path: Path) -> str:
    """The file's own name, less the signs that QGIS or GDAL refuse in a table's."""
    return re.sub(r"[^\w -]", "_", path.stem).lstrip("_ -") or "layer"


def is_open_in(project: QgsProject | None, path: Path) -> bool:
    registry = QgsProviderRegistry.instance()
    for layer in project.mapLayers().values() if project is not None else ():
        source = registry.decodeUri(layer.providerType(), layer.source()).get("path")
        if source and Path(source).resolve() == path.resolve():
            return True
    return False


def replace_tables(staged: Path, target: Path, tables: Sequence[str]) -> None:
    """Copy the tables in one transaction, so that a failure leaves the old ones as they were."""
    arguments = [
        "-update",
        "-overwrite",
        "-preserve_fid",
        "-ds_transaction",
        "-gt",
        "unlimited",
        *tables,
    ]
    problems: list[str] = []
    with collecting(problems):
        # The dataset is closed as soon as it has been tested.
        if gdal.VectorTranslate(str(target), str(staged), options=arguments) is None:
            problems.append("")
    if problems:
        raise InputError(
            tr(
                "Cannot write {names} to {target}: {problem}",
                names=listed(tables),
                target=target,
                problem=problems[0],
            )
        )
