"""Finds what a source holds besides the layers that GDAL offers: it passes over the rest."""

from __future__ import annotations

import re
from collections.abc import Collection
from pathlib import Path
from typing import Any

from osgeo import gdal

from ..host.gdal_errors import collecting
from ..writing.existing_geopackage import tables_in

# What lies beside a layer's own files, and holds no features.
_COMPANIONS = "shx prj qpj cpg qix sbn sbx idm ind dat id map mid csvt qml qmd sld shp.xml"
_TABLE_ITEM = re.compile(r"<(typens:)?DE(FeatureClass|Table)Info")


def unread_parts(dataset: Any, layers: Collection[str]) -> list[str]:
    """The tables that a database lists, or the files in a folder, that none of `layers` is."""
    driver, path = dataset.GetDriver(), dataset.GetDescription()
    with collecting([]):
        if driver.ShortName == "GPKG":
            names = [name for name, is_raster in tables_in(Path(path)).items() if not is_raster]
        elif driver.ShortName.endswith("FileGDB"):
            items = dataset.GetLayerByName("GDB_Items") or ()
            names = [row["Name"] for row in items if _TABLE_ITEM.search(row["Definition"] or "")]
        else:
            return _other_files(path, driver, layers)
    read = {name.lower() for name in layers}
    return [name for name in names if name.lower() not in read]


def _other_files(folder: str, driver: Any, layers: Collection[str]) -> list[str]:
    """GDAL takes one format from a folder or an archive, and does not look in its subfolders."""
    status = gdal.VSIStatL(folder)
    if status is None or not status.IsDirectory():
        return []
    endings = f"{driver.GetMetadataItem('DMD_EXTENSIONS') or ''} {_COMPANIONS}".split()
    read = {f"{layer}.{ending}".lower() for layer in layers for ending in endings}
    names = gdal.ReadDir(folder) or ()
    return sorted(name for name in names if name[0] != "." and name.lower() not in read)
