"""GDAL resamples in strips, and the mask is computed. Neither may move or lose a pixel."""

import numpy as np
import pytest
from osgeo import gdal, gdal_array

from stomnat.engine.transform.lattice import Lattice
from stomnat.plugin.raster.pixel_map import Origins, Tile
from stomnat.plugin.raster.resampling import resampler
from support.control_points import ORIGIN, lattice, model_of, named, turned
from support.rasters import (
    PLACES,
    centres,
    converted,
    has_data,
    places_in,
    places_of,
    saved,
    to_new,
    write_raster,
)

PARTS = 10_000


def ramp(path, size, place):
    """Each pixel holds its column and row. As whole numbers, so that the corners get a mask."""
    return write_raster(path, (np.moveaxis(centres(size, size), -1, 0) * PARTS).astype("u4"), place)


def through_a_random_mesh(folder, seed, size):
    """The largest error of any pixel, and how far from the outline any is wrongly masked."""
    random, place = np.random.default_rng(seed), (0, 1, 0, size, 0, -1)
    old = size * np.vstack([lattice(2, 2, 1.2) - 0.1, random.random((random.integers(5, 80), 2))])
    noise = random.normal(0, 10 ** random.uniform(-2.3, -0.7), old.shape)
    # Points close beside others make slivers.
    old = np.vstack([old, old[4:9] + turned(np.full((5, 2), 3.0), random.uniform(0, 7))])
    noise = np.vstack([noise, noise[4:9] + random.normal(0, noise.std() / 4, (5, 2))])
    turn = random.choice([0.01, 0.1, 3]) * random.uniform(-1, 1)
    model = model_of(named(old, turned(old, turn) + ORIGIN + noise))
    result = converted(ramp(folder / "old.tif", size, place), saved(folder, model))
    origins, places = np.dstack(result.ReadAsArray()) / PARTS, places_in(result)
    covered = has_data(result)
    assert (covered == origins.any(axis=-1)).all()
    inner = ((origins > 0.5) & (origins < size - 0.5)).all(axis=-1)
    misses = np.hypot(*(model.forward(places_of(origins[inner], place)) - places[inner]).T)
    depth = size / 2 - np.abs(model.inverse(places[~inner]) - size / 2).max(axis=1)
    assert depth.max() < 0.55
    return misses.max(), np.abs(depth[(depth > 0) != covered[~inner]]).max(initial=0)


@pytest.mark.parametrize("seed", range(4))
def test_pixels_and_mask_follow_a_mesh_with_slivers(tmp_path, seed):
    assert max(through_a_random_mesh(tmp_path, seed, 800)) < 0.05


def test_the_mask_agrees_with_the_values_when_centres_fall_on_the_outline(tmp_path):
    model = saved(tmp_path, model_of(named(PLACES, PLACES + ORIGIN + 2.5)))
    result = converted(ramp(tmp_path / "old.tif", 200, (0, 5, 0, 1000, 0, -5)), model)
    assert (has_data(result) == result.ReadAsArray().any(axis=0)).all()
    assert has_data(result).sum() == pytest.approx(200**2, abs=401)


def test_holes_keep_their_rims_all_over_several_tiles(tmp_path):
    holes = np.kron(np.random.default_rng(1).random((300, 300)) < 0.3, np.ones((4, 4))) > 0
    place, model = (0, 1, 0, 1200, 0, -1), model_of(named(PLACES, to_new(PLACES)))
    source = write_raster(tmp_path / "old.tif", np.where(holes, np.nan, 1), place)
    result = converted(source, saved(tmp_path, model))
    old = model.inverse(places_in(result).reshape(-1, 2))
    clear = ((old > 0) & (old < 1200) & (np.abs(old - old.round()) > 0.01)).all(axis=1)
    north, east = old[clear].astype(int).T
    assert (has_data(result).ravel()[clear] == holes[1199 - north, east]).sum() == 0


@pytest.mark.parametrize("strip_width", [None, 16, 64])
@pytest.mark.parametrize("corner", [(0, 0), (0, 1), (1, 0), (1, 1)])
def test_a_tile_that_only_touches_the_raster_with_a_corner_gets_its_pixels(corner, strip_width):
    corner = np.array(corner)
    for turn in (-0.3, 0.3):
        # The tile's corner lies three pixels within the opposite corner of the raster.
        def origin(pixels, _=None, turn=turn):
            return turned(pixels - 255 * corner, turn) + np.where(corner, 3, 497)

        origins = Origins(Lattice.of(origin, 256, 256, 32, 0.01), True, strip_width)
        with resampler(Tile(0, 0, 256, 256), origins) as resampled:
            found = resampled(gdal_array.OpenArray(np.ones((500, 500))), "near", gdal.GDT_Byte)
        expected = (np.abs(origin(centres(256, 256).reshape(-1, 2) - 0.5) - 250) < 250).all(axis=1)
        assert expected.any() and (found.ravel() == expected).all()
