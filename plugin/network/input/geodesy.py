"""A CRS and a geoid raster as the plain functions that the engine asks for."""

from __future__ import annotations

import numpy as np
from osgeo import gdal, osr
from qgis.core import QgsCoordinateReferenceSystem
from scipy.ndimage import map_coordinates

from ....engine import InputError
from ....engine.messages import tr
from ....engine.network import Ground
from ....engine.network.model.ground import GRS80_SEMI_MAJOR, Geoid
from ...framework.run import Run
from ...framework.sources import Raster

# The geoid lies between −107 and +86 m everywhere.
_LARGEST_GEOID_HEIGHT = 120.0


def ground_of(crs: QgsCoordinateReferenceSystem, geoid: Geoid | None = None) -> Ground:
    """The projection and ellipsoid of a projected CRS."""
    projected, geographic = _with_geographic(crs)
    inverse = osr.CoordinateTransformation(projected, geographic)
    radians = geographic.GetAngularUnits()

    def to_geographic(north: np.ndarray, east: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        longitude, latitude = _transformed(inverse, east, north) * radians
        return latitude, longitude

    major, minor = geographic.GetSemiMajor(), geographic.GetSemiMinor()
    return Ground(to_geographic, major, 1 - minor / major, geoid)


def to_map(
    crs: QgsCoordinateReferenceSystem, latitude: np.ndarray, longitude: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """North and east from radians on the CRS's own ellipsoid."""
    projected, geographic = _with_geographic(crs)
    forward, radians = (
        osr.CoordinateTransformation(geographic, projected),
        geographic.GetAngularUnits(),
    )
    east, north = np.full((2, len(latitude)), np.nan)
    known = np.isfinite(latitude)
    east[known], north[known] = _transformed(
        forward, longitude[known] / radians, latitude[known] / radians
    )
    return north, east


def share_datum(a: QgsCoordinateReferenceSystem, b: QgsCoordinateReferenceSystem) -> bool:
    return bool(_horizontal(a).IsSameGeogCS(_horizontal(b)))


def is_modern(geographic: QgsCoordinateReferenceSystem) -> bool:
    """Whether it has the satellites' ellipsoid."""
    return bool(abs(_horizontal(geographic).GetSemiMajor() - GRS80_SEMI_MAJOR) < 0.01)


def angular_unit(geographic: QgsCoordinateReferenceSystem) -> float:
    """In radians."""
    return float(_horizontal(geographic).GetAngularUnits())


def has_ellipsoidal_heights(crs: QgsCoordinateReferenceSystem) -> bool:
    if not crs.isGeographic():
        return False
    reference = _whole(crs)
    return bool(reference.GetAxesCount() > 2 and not reference.IsCompound())


def read_geoid(run: Run, crs: QgsCoordinateReferenceSystem) -> Geoid | None:
    if not run.given("GEOID"):
        return run.optional_number("GEOID_HEIGHT")
    if run.given("GEOID_HEIGHT"):
        raise InputError(tr("Give a geoid model or a constant geoid height, not both."))
    return GeoidRaster(run.raster("GEOID"), crs)


class GeoidRaster:
    """Geoid heights at map coordinates, bilinear between the cells' centres; NaN outside."""

    def __init__(self, layer: Raster, crs: QgsCoordinateReferenceSystem) -> None:
        self.name = layer.name
        dataset = gdal.Open(layer.uri) if layer.provider == "gdal" else None
        if dataset is None or not layer.crs.isValid():
            raise InputError(
                tr("The geoid model '{name}' must be a raster file with a CRS.", name=self.name)
            )
        self._dataset = dataset
        self._to_raster = osr.CoordinateTransformation(_horizontal(crs), _horizontal(layer.crs))
        self._to_cell = gdal.InvGeoTransform(self._dataset.GetGeoTransform())

    def __call__(self, north: np.ndarray, east: np.ndarray) -> np.ndarray:
        x, y = _transformed(self._to_raster, east, north)
        c = self._to_cell
        column, row = c[0] + c[1] * x + c[2] * y - 0.5, c[3] + c[4] * x + c[5] * y - 0.5
        width, height = self._dataset.RasterXSize, self._dataset.RasterYSize
        inside = (np.abs(column - (width - 1) / 2) <= width / 2) & (
            np.abs(row - (height - 1) / 2) <= height / 2
        )
        heights = np.full(len(north), np.nan)
        if inside.any():
            cells = np.clip([row[inside], column[inside]], 0, [[height - 1], [width - 1]])
            first, last = np.floor(cells.min(axis=1)), np.ceil(cells.max(axis=1))
            window = self._window(
                *first.astype(int).tolist(), *(last - first + 1).astype(int).tolist()
            )
            heights[inside] = map_coordinates(
                window, cells - first[:, None], order=1, mode="nearest"
            )
        if (np.abs(heights) > _LARGEST_GEOID_HEIGHT).any():
            raise InputError(
                tr(
                    "'{name}' is no geoid model in metres: it has values beyond ±120.",
                    name=self.name,
                )
            )
        return heights

    def _window(self, row: int, column: int, rows: int, columns: int) -> np.ndarray:
        band = self._dataset.GetRasterBand(1)
        data = band.ReadRaster(column, row, columns, rows, buf_type=gdal.GDT_Float64)
        if data is None:
            raise InputError(tr("The geoid model '{name}' cannot be read.", name=self.name))
        values = np.frombuffer(data, dtype=float).reshape(rows, columns)
        if band.GetNoDataValue() is not None:
            values = np.where(np.isclose(values, band.GetNoDataValue()), np.nan, values)
        return values * (band.GetScale() or 1.0) + (band.GetOffset() or 0.0)


def _with_geographic(
    crs: QgsCoordinateReferenceSystem,
) -> tuple[osr.SpatialReference, osr.SpatialReference]:
    projected = _horizontal(crs)
    if not projected.IsProjected():
        raise InputError(
            tr(
                "{description} is not a map projection, so nothing can be reduced to it.",
                description=crs.description(),
            )
        )
    geographic = projected.CloneGeogCS()
    geographic.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return projected, geographic


def _whole(crs: QgsCoordinateReferenceSystem) -> osr.SpatialReference:
    reference = osr.SpatialReference()
    reference.ImportFromWkt(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))
    return reference


def _horizontal(crs: QgsCoordinateReferenceSystem) -> osr.SpatialReference:
    reference = _whole(crs)
    if reference.GetAxesCount() > 2:
        reference.DemoteTo2D()
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return reference


def _transformed(
    transform: osr.CoordinateTransformation, x: np.ndarray, y: np.ndarray
) -> np.ndarray:
    """Rows of x and y, with NaN where PROJ fails."""
    try:
        result = np.array(transform.TransformPoints(np.column_stack([x, y]).tolist())).T[:2]
    except RuntimeError:
        return np.full((2, len(x)), np.nan)
    return np.where(np.isfinite(result), result, np.nan)
