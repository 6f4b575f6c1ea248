"""Simulated rasters in a local system, and models that take them to SWEREF 99 18 00."""

import math

import numpy as np
from osgeo import gdal, gdal_array

from stomnat.engine.transform import FitMethod, Interpolation, Systems, write_model
from support.control_points import ORIGIN, lattice, model_of, named, turned
from support.layers import run
from support.transformation_layers import SWEREF

TURN = math.radians(3)
PLACES = np.vstack([lattice(2, 2, 1000), [[560, 430]]])


def to_new(places):
    """The true relation: 3 degrees clockwise."""
    return turned(np.asarray(places, dtype=float), TURN) + ORIGIN


def saved(folder, model, name="model.json"):
    write_model(model, folder / name)
    return str(folder / name)


def turning(folder):
    model = model_of(named(PLACES, to_new(PLACES)), systems=Systems("", SWEREF))
    return saved(folder, model)


def bending(noise, interpolation=Interpolation.TRIANGLES, size=1000, count=40):
    random = np.random.default_rng(3)
    old = size * np.vstack([lattice(2, 2, 1), lattice(6, 6, 0.16) + 0.1])[:count]
    old[4:] += random.uniform(-0.05, 0.05, old[4:].shape) * size
    control = named(old, to_new(old) + random.normal(0, noise, old.shape))
    return model_of(control, interpolation, systems=Systems("", SWEREF))


def rise_at(places):
    return 0.5 + np.asarray(places)[..., 1] * 1e-4


def rising(folder):
    old = np.column_stack([PLACES, np.full(5, 10.0)])
    new = np.column_stack([PLACES, 10 + rise_at(PLACES)])
    return saved(folder, model_of(named(old, new), method=FitMethod.HEIGHT_PLANE), "heights.json")


def write_raster(path, values, place=(0, 5, 0, 1000, 0, -5), options=(), edit=None, driver="GTiff"):
    memory = gdal.GetDriverByName("MEM").CreateCopy("", gdal_array.OpenArray(np.array(values)))
    if place:
        memory.SetGeoTransform(place)
    if edit:
        edit(memory, memory.GetRasterBand(1))
    gdal.GetDriverByName(driver).CreateCopy(str(path), memory, options=list(options))
    return str(path)


def converted(source, model, feedback=None, name="new.tif", **parameters):
    output = source.rpartition("/")[0] + "/" + name
    run("transform_raster", feedback, INPUT=source, MODEL=model, OUTPUT=output, **parameters)
    return gdal.Open(output)


def places_of(pixels, place):
    column, row = np.moveaxis(pixels, -1, 0)
    east, a, b, north, c, d = place
    return np.stack([north + c * column + d * row, east + a * column + b * row], axis=-1)


def centres(height, width):
    """[row, column, column or row]"""
    return np.moveaxis(np.indices((height, width))[::-1], 0, -1) + 0.5


def places_in(dataset):
    return places_of(centres(dataset.RasterYSize, dataset.RasterXSize), dataset.GetGeoTransform())


def has_data(dataset):
    return dataset.GetRasterBand(1).GetMaskBand().ReadAsArray() > 0
