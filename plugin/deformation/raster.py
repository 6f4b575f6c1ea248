"""The deformation grid as a GeoTIFF, written a band of rows at a time."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsRasterLayer

from ...engine import InputError
from ...engine.deformation import Grid
from ...engine.messages import tr
from ..styles import deformation as styles


class DeformationRaster:
    """Has a band for each column that it is given. Close it whether or not all went well."""

    def __init__(self, path: Path, grid: Grid, crs: QgsCoordinateReferenceSystem) -> None:
        if path.suffix.lower() not in (".tif", ".tiff"):
            raise InputError(tr("The raster must be a GeoTIFF, with a name that ends in .tif."))
        self._path, self._grid, self._crs = path, grid, crs
        self._dataset: Any = None

    def write(self, first_row: int, columns: Mapping[str, np.ndarray]) -> None:
        with _gdal_errors():
            if self._dataset is None:
                self._create(list(columns))
            values = np.array(list(columns.values()), dtype=np.float32)
            _, rows, width = values.shape
            self._dataset.WriteRaster(0, first_row, width, rows, values.tobytes())
            # Or GDAL would keep the rows in its cache, which may be gigabytes.
            self._dataset.FlushCache()

    def finish(self, of_heights: bool) -> None:
        """Close the file, and put its style beside it."""
        with _gdal_errors():
            self.close()
        options = QgsRasterLayer.LayerOptions(False, QgsCoordinateTransformContext())
        options.skipCrsValidation = True
        layer = QgsRasterLayer(str(self._path), "", "gdal", options)
        if not layer.isValid():
            raise InputError(tr("The raster could not be read back. Is the disk full?"))
        styles.raster(layer, of_heights)
        message, saved = layer.saveNamedStyle(str(self._path.with_suffix(".qml")))
        if not saved:
            raise InputError(tr("Cannot store the raster's style: {message}", message=message))

    def close(self) -> None:
        self._dataset = None

    def _create(self, names: list[str]) -> None:
        grid = self._grid
        options = [
            "COMPRESS=DEFLATE",
            "ZLEVEL=1",
            "INTERLEAVE=BAND",
            "BLOCKYSIZE=1",
            "BIGTIFF=IF_SAFER",
        ]
        self._dataset = gdal.GetDriverByName("GTiff").Create(
            str(self._path), grid.columns, grid.rows, len(names), gdal.GDT_Float32, options
        )
        if self._dataset is None:
            raise RuntimeError(gdal.GetLastErrorMsg())
        self._dataset.SetGeoTransform([grid.west, grid.cell, 0, grid.north, 0, -grid.cell])
        if self._crs.isValid():
            variant = QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL
            self._dataset.SetProjection(self._crs.toWkt(variant))
        for number, name in enumerate(names, start=1):
            self._dataset.GetRasterBand(number).SetDescription(name)


@contextmanager
def _gdal_errors() -> Iterator[None]:
    """GDAL raises, or only notes, its errors, as the last plugin to set that has chosen."""
    gdal.ErrorReset()
    try:
        yield
        if gdal.GetLastErrorType() >= gdal.CE_Failure:
            raise RuntimeError(gdal.GetLastErrorMsg())
    except RuntimeError as error:
        raise InputError(tr("Cannot write the raster: {error}", error=str(error))) from error
