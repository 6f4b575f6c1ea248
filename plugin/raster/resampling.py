"""Has GDAL resample one tile, told from where each pixel comes."""

from __future__ import annotations

import os
import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, Callable

import numpy as np
from osgeo import gdal, gdal_array

from ...engine import InputError
from ...engine.messages import tr
from ...engine.transform.lattice import Lattice
from ..host.gdal_errors import collecting
from .pixel_map import Origins, Tile
from .source import has_alpha, read

# The lattice is the tile's geolocation array, in the source's pixels. GDAL only interpolates in
# such an array, so the table that it builds for the other direction is made as small as can be.
# Without a fixed scale, it would take a turned tile for a reduced one, and blur it.
_OPTIONS = (
    "-to SRC_METHOD=NO_GEOTRANSFORM -to DST_METHOD=GEOLOC_ARRAY "
    "-to GEOLOC_BACKMAP_OVERSAMPLE_FACTOR=0.1 -wo XSCALE=1 -wo YSCALE=1 -wo SOURCE_EXTRA=2 "
    "-ovr NONE -nomd"
)
# In nodes. GDAL 3.10 fills the rim of a hole where that table fails, as it does near its edges.
_MARGIN = 8


@contextmanager
def resampler(
    tile: Tile, origins: Origins, corner: tuple[int, int] = (0, 0)
) -> Iterator[Callable[..., np.ndarray]]:
    """A function that gives the tile as [band, row, column], with `empty` where nothing comes.

    The datasets that it is given begin at the old raster's pixel `corner`.
    """
    step, strip_width = origins.lattice.step, origins.strip_width
    if strip_width:
        # GDAL is faster if it may take rows as straight, but its own test of that looks only at
        # their middle, and would miss kinks. So it gets straight strips, one below the other.
        # It finds what to read from samples along the sides, which must pass each strip's ends.
        strips = _extended(origins.strips(strip_width), (0, 1, 0, 0))
        nodes, first_node = np.concatenate(strips), 0.5
        width, height, top, parts = strip_width, len(nodes) * step, step, len(strips)
    else:
        nodes = _extended(origins.lattice.values, (_MARGIN, _MARGIN, 0))
        first_node = 0.5 - _MARGIN * step
        width, height, top, parts = tile.width, tile.height, 0, 1
    rows, columns, _ = nodes.shape
    path = f"/vsimem/stomnat-{secrets.token_hex(8)}.tif"
    array = gdal.GetDriverByName("GTiff").Create(path, columns, rows, 2, gdal.GDT_Float64)
    array.WriteRaster(0, 0, columns, rows, np.moveaxis(nodes - corner, 2, 0).tobytes())
    del array
    location = {"X_DATASET": path, "X_BAND": "1", "Y_DATASET": path, "Y_BAND": "2"}
    for axis, spacing in (("PIXEL", strip_width or step), ("LINE", step)):
        location.update({f"{axis}_OFFSET": str(first_node), f"{axis}_STEP": str(spacing)})
    placing = f"-et {origins.is_straight:d} -wo SAMPLE_STEPS={max(rows + 1, 21)}"
    threads = gdal.GetConfigOption("GDAL_NUM_THREADS") or min(os.cpu_count() or 1, 4)

    def resampled(source: Any, method: str, data_type: int, empty: float = 0) -> np.ndarray:
        count = source.RasterCount
        part = gdal.GetDriverByName("MEM").Create("", width, height, count, data_type)
        part.SetMetadata(location, "GEOLOCATION")
        options = f"{_OPTIONS} -r {method} {placing} -wo NUM_THREADS={threads}"
        options += f" -wo INIT_DEST={empty!r} -wo SKIP_NOSOURCE=NO"
        if has_alpha(source):
            options += " -dstalpha"
        # Told of the no-data value, GDAL keeps real values off it, but is slower.
        if source.GetRasterBand(1).GetNoDataValue() is not None or (empty and method == "cubic"):
            options += f" -dstnodata {empty!r}"
        if not gdal.Warp(part, source, options=options):
            raise RuntimeError(gdal.GetLastErrorMsg())
        stacked = read(part).reshape(count, parts, -1, width)[:, :, top : top + tile.height]
        return stacked.swapaxes(1, 2).reshape(count, tile.height, -1)[..., : tile.width]

    try:
        yield resampled
    finally:
        gdal.Unlink(path)


def _extended(nodes: np.ndarray, counts: tuple[int, ...]) -> np.ndarray:
    """Carried on outwards by so many nodes, at both ends of each axis."""
    return np.pad(nodes, [(count, count) for count in counts], "reflect", reflect_type="odd")


def check_gdal() -> None:
    """Versions of GDAL differ in how they read a geolocation array, so this one is tried out."""
    columns, rows = np.meshgrid(*[np.arange(40) + 0.5] * 2)
    lattice = Lattice(
        np.dstack([columns + rows / 7 + 5, rows + columns**2 / 90 + 3])[:17:8, :17:8], 8
    )
    ramp, expected = gdal_array.OpenArray(np.array([columns, rows])), lattice.everywhere(16, 16)
    problems: list[str] = []
    found = []
    for origins in (Origins(lattice), Origins(lattice, True, 8)):
        with collecting(problems), resampler(Tile(0, 0, 16, 16), origins) as resampled:
            found.append(np.moveaxis(resampled(ramp, "bilinear", gdal.GDT_Float64), 0, -1))
    if problems or not np.allclose(found, expected, 0, 1e-3):
        raise InputError(
            tr(
                "This QGIS has GDAL {version}, which does not place a raster's pixels exactly "
                "enough. Use a QGIS with GDAL 3.6 or later.",
                version=gdal.__version__,
            )
        )
