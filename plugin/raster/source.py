"""A raster to convert: where its pixels lie, and what they hold."""

from __future__ import annotations

from enum import IntEnum
from functools import cached_property
from typing import Any

import numpy as np
from osgeo import gdal, gdal_array
from qgis.core import QgsCoordinateReferenceSystem

from ...engine import InputError, Progress
from ...engine.messages import tr

_METRES = {"": 1, "m": 1, "metre": 1, "meter": 1, "metres": 1, "meters": 1, "möh": 1}
_METRES_IN = {**_METRES, "dm": 0.1, "cm": 0.01, "mm": 0.001, "ft": 0.3048, "foot": 0.3048}
USUAL_NO_DATA = (-999, -9999, -32767, -32768, -99999, float(np.finfo(np.float32).min))
_SAMPLED_WHOLE = 4_000_000
_FEW_VALUES = 32


class Content(IntEnum):
    AUTOMATIC = 0
    PICTURE = 1
    CLASSES = 2
    HEIGHTS = 3


class SourceRaster:
    """`pixels` is a view with no CRS or control points, which GDAL would otherwise apply."""

    def __init__(self, uri: str, name: str) -> None:
        self.name = name
        self.dataset = dataset = gdal.OpenEx(uri, gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR)
        if dataset is None:
            raise RuntimeError(gdal.GetLastErrorMsg())
        if not dataset.RasterCount:
            raise InputError(
                tr("'{name}' holds several rasters, or none. Choose one as a layer.", name=name)
            )
        self.size = np.array([dataset.RasterXSize, dataset.RasterYSize], dtype=float)
        self.bands = [dataset.GetRasterBand(n + 1) for n in range(dataset.RasterCount)]
        self.band = first = self.bands[0]
        self.dtype = np.dtype(gdal_array.GDALTypeCodeToNumericTypeCode(first.DataType))
        self.has_alpha = has_alpha(dataset)
        self.colours = len(self.bands) - self.has_alpha
        flags = first.GetMaskFlags()
        self.has_mask = bool(flags & gdal.GMF_PER_DATASET) and not flags & gdal.GMF_ALPHA
        if len({(b.DataType, repr(b.GetNoDataValue())) for b in self.bands[: self.colours]}) > 1:
            raise InputError(
                tr(
                    "The bands of '{name}' differ in data type or no-data value, which a GeoTIFF "
                    "cannot hold. Convert them one at a time.",
                    name=name,
                )
            )
        # A transparent colour of all the bands together is a mask.
        self.no_data = None if self.has_mask and flags & gdal.GMF_NODATA else first.GetNoDataValue()
        # ArcGIS gives bytes the no-data value 256, which the new corners could not have.
        if flags & gdal.GMF_ALL_VALID and not first.GetMetadataItem("PIXELTYPE", "IMAGE_STRUCTURE"):
            self.no_data = None
        self.declares_no_data = self.no_data is not None
        self.bits = int(first.GetMetadataItem("NBITS", "IMAGE_STRUCTURE") or 0)
        self._read_georeference()
        self.pixels = self.view("-nogcp")
        self.set_no_data(self.no_data)

    def view(self, options: str) -> Any:
        view = gdal.Translate("", self.dataset, options=f"-of VRT {options}")
        view.SetProjection("")
        return view

    def set_no_data(self, value: float | None) -> None:
        self.no_data = value
        for number in range(1, self.colours + 1):
            band = self.pixels.GetRasterBand(number)
            band.DeleteNoDataValue() if value is None else band.SetNoDataValue(value)

    def _read_georeference(self) -> None:
        dataset, self._by_points = self.dataset, None
        self.geotransform = dataset.GetGeoTransform()
        _, a, b, _, c, d = self.geotransform
        wkt = dataset.GetProjection()
        if self.geotransform == (0, 1, 0, 0, 0, 1) or not abs(a * d - b * c) > 0:
            if dataset.GetGCPCount() < 3:
                raise InputError(
                    tr(
                        "'{name}' has no georeference: no position in the file, no world file, and "
                        "not three ground control points. Place it with the Georeferencer first.",
                        name=self.name,
                    )
                )
            self._by_points = gdal.Transformer(dataset, None, ["SRC_METHOD=GCP_POLYNOMIAL"])
            if self._by_points is None:
                raise InputError(
                    tr("The ground control points of '{name}' lie on a line.", name=self.name)
                )
            self.geotransform, wkt = None, dataset.GetGCPProjection()
        self.crs = QgsCoordinateReferenceSystem.fromWkt(wkt)

    def places(self, pixels: np.ndarray) -> np.ndarray:
        """North and east of rows of column and row, counted from the raster's corner."""
        if self._by_points is not None:
            found = self._by_points.TransformPoints(0, pixels.tolist())[0] if len(pixels) else []
            return np.reshape(found, (-1, 3))[:, 1::-1]
        east, a, b, north, c, d = self.geotransform
        column, row = pixels.T
        return np.column_stack([north + c * column + d * row, east + a * column + b * row])

    @cached_property
    def sample(self) -> np.ndarray:
        """Rows of the first band: all of a small raster, and patches of a large one."""
        band = self.band
        if self.size.prod() <= _SAMPLED_WHOLE:
            return read(band)
        patch = np.minimum(self.size, 256).astype(int)
        lefts, tops = np.linspace(0, self.size - patch, 7).astype(int)[1:-1].T.tolist()
        return np.vstack([read(band, x, y, *patch.tolist()) for y in tops for x in lefts])

    def sampled_data(self) -> np.ndarray:
        finite = self.sample[np.isfinite(self.sample)]
        return finite if self.no_data is None else finite[finite != self.no_data]

    @property
    def metres_per_unit(self) -> float | None:
        return _METRES_IN.get(self.band.GetUnitType().strip().lower())

    @property
    def may_have_holes(self) -> bool:
        return self.no_data is not None or self.has_alpha or self.has_mask

    @property
    def is_coded(self) -> bool:
        """Whether the file itself says that its values are classes."""
        band = self.band
        table = band.GetDefaultRAT() if self.dtype.kind != "f" else None
        named = band.GetCategoryNames() or (table and table.GetTableType() == gdal.GRTT_THEMATIC)
        return bool(named or band.GetColorTable() is not None or self.bits == 1)

    def looks_like_heights(self, is_expected: bool) -> bool:
        """Plain whole numbers with no sign may as well be the greys of a photograph.

        Whole metres on flat ground look like classes, and count only if that `is_expected`.
        """
        if self.colours > 1 or self.is_coded or self.metres_per_unit is None:
            return False
        if self.states_heights or self.dtype.kind not in "fi":
            return self.states_heights
        return is_expected or not (self.looks_like_classes() and self._varies())

    @property
    def states_heights(self) -> bool:
        band = self.band
        measured = band.GetUnitType() or band.GetScale() not in (None, 1) or band.GetOffset()
        return bool(measured or "VERT_CS" in self.crs.toWkt())

    def _varies(self) -> bool:
        """A sheet of nothing but water is as much an elevation model as its neighbours."""
        data = self.sampled_data()
        data = data[data > max(USUAL_NO_DATA)]
        return bool((data != data[:1]).any())

    def looks_like_classes(self) -> bool:
        """Whole numbers that are few, or that change only here and there."""
        if self.is_coded or self.colours > 1 or self.dtype.kind == "c":
            return self.is_coded
        # QGIS's own tools store classes as decimals, unless told otherwise.
        sample = np.nan_to_num(self.sample)
        if self.dtype.kind == "f" and (
            self.states_heights or (sample != np.floor(sample)).any() or not self._varies()
        ):
            return False
        changes = sample[:, 1:] != sample[:, :-1]
        running = (changes[:, 1:] & changes[:, :-1]).sum()
        return bool(running < changes.sum() / 4 or len(np.unique(sample)) <= _FEW_VALUES)

    def undeclared_no_data(self) -> float | None:
        if self.no_data is not None:
            return None
        data = self.sampled_data()
        lowest = float(data.min(initial=0))
        if lowest in USUAL_NO_DATA and data[data != lowest].min(initial=0) > lowest / 2:
            return lowest
        return np.nan if np.isnan(self.sample).any() else None

    def unused_value(self, progress: Progress) -> float | None:
        """A value that can stand for no data, if there is one."""
        if self.dtype.kind == "f":
            return np.nan
        if self.dtype.kind == "c" or self.bits or self.dtype.itemsize > 4:
            return None
        limits, (width, height) = np.iinfo(self.dtype), self.size.astype(int).tolist()
        free = [limits.min, limits.max] if limits.min else [limits.max]
        for top in range(0, height, 512):
            progress.check()
            rows = read(self.band, 0, top, width, min(512, height - top))
            self.band.FlushCache()
            if not (free := [one for one in free if one not in (rows.min(), rows.max())]):
                return None
        return float(free[0])


def has_alpha(dataset: Any) -> bool:
    last = dataset.GetRasterBand(dataset.RasterCount)
    return dataset.RasterCount > 1 and last.GetColorInterpretation() == gdal.GCI_AlphaBand


def read(part: Any, *window: int) -> np.ndarray:
    values = part.ReadAsArray(*window)
    if values is None:
        raise RuntimeError(gdal.GetLastErrorMsg())
    return values
