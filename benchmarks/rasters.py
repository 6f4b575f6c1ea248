"""Simulated rasters of 100 megapixels through the old map's triangles, beside gdalwarp."""

from __future__ import annotations

import itertools
import time
from functools import partial
from pathlib import Path
from typing import Any, Callable

import numpy as np
from osgeo import gdal

from examples import old_map
from stomnat.engine.transform import (
    ControlPoints,
    Interpolation,
    build_model,
    fit_points,
    write_model,
)

from .measuring import compare, peak_gigabytes, run

_RASTERS = (
    ("an orthophoto", 3, gdal.GDT_Byte, 0.16, None),
    ("an elevation model", 1, gdal.GDT_Float32, 0.5, None),
    ("a grey picture", 1, gdal.GDT_Byte, 0.16, None),
    ("an orthophoto with no-data", 3, gdal.GDT_Byte, 0.16, 0),
    ("an elevation model with no-data", 1, gdal.GDT_Float32, 0.5, -9999),
)


def megapixels(folder: Path, side: int = 10_000) -> None:
    # Ours would use several cores, and an ordinary gdalwarp one.
    gdal.SetConfigOption("GDAL_NUM_THREADS", "1")
    old = old_map.simulate(100, 100)
    fit = fit_points(ControlPoints(tuple(old.ids), old.local, old.sweref))
    write_model(build_model(fit, Interpolation.TRIANGLES), folder / "model.json")
    north, east = old.local.mean(axis=0)
    source = str(folder / "old.tif")
    parameters = {"INPUT": source, "MODEL": str(folder / "model.json")}
    parameters["OUTPUT"] = str(folder / "new.tif")
    for case, compression in itertools.product(_RASTERS, ("DEFLATE", "NONE")):
        name, bands, kind, cell, no_data = case
        options = ["TILED=YES", f"COMPRESS={compression}"]
        raster = gdal.GetDriverByName("GTiff").Create(source, side, side, bands, kind, options)
        raster.SetGeoTransform((east - cell * side / 2, cell, 0, north + cell * side / 2, 0, -cell))
        _fill(raster, no_data)
        del raster
        results: dict[str, Any] = {}
        ours = _processor_seconds(lambda r=results: r.update(run("transform_raster", parameters)))
        work = f"{side**2 / 1e6:.0f} megapixels of {name}, compression {compression}"
        work += f", within {results['ERROR_PIXELS']:.3f} px"
        if case is _RASTERS[0] and compression == "DEFLATE":
            work += f" and in {peak_gigabytes():.2f} GB"
        # From one zone of SWEREF 99 to the next, which turns the raster about as much.
        view = gdal.Open(source)
        view = gdal.Translate("", view, format="VRT", outputSRS="EPSG:3010")
        view.SetGeoTransform((150_000, cell, 0, 6_580_000, 0, -cell))
        how = {"dstSRS": "EPSG:3011", "resampleAlg": "bilinear", "creationOptions": options}
        baseline = _processor_seconds(partial(gdal.Warp, str(folder / "warped.tif"), view, **how))
        compare(work, ours, "gdalwarp", baseline, 1.5)
        del view
        for written in ("new.tif", "warped.tif"):
            (folder / written).unlink()


def _fill(raster: Any, no_data: float | None) -> None:
    """With a no-data value, one corner has it."""
    side, random = raster.RasterXSize, np.random.default_rng(1)
    for top in range(0, side, 256):
        rows, columns = np.ogrid[top : min(top + 256, side), :side]
        values = 120 + 80 * np.sin(rows / 170) * np.cos(columns / 230)
        for band in range(raster.RasterCount):
            noisy = values + random.integers(0, 8, values.shape)
            if no_data is not None:
                noisy[rows + columns < 0.3 * side] = no_data
                raster.GetRasterBand(band + 1).SetNoDataValue(no_data)
            raster.GetRasterBand(band + 1).WriteArray(noisy, 0, top)
        raster.FlushCache()


def _processor_seconds(work: Callable[[], object]) -> float:
    """On one core this is the time taken, less disturbed by the rest of the machine."""
    start = time.process_time()
    work()
    return time.process_time() - start
