"""Rasters as other programs leave them: with no-data that is not as declared, or damaged."""

from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsRasterLayer, QgsRasterRange

from support.control_points import ORIGIN, turned
from support.layers import run
from support.rasters import TURN, centres, converted, has_data, places_in, turning, write_raster
from support.relations import chained, relation_file
from support.transformation_layers import Log

LOWEST = float(np.finfo("f4").min)
NOISE = np.random.default_rng(2).integers(1, 256, (3, 200, 200), dtype=np.uint8)


def half_a_metre(folder, moves):
    shift = relation_file(folder, HEIGHT_SHIFT=0.5)
    return chained(folder, turning(folder), shift) if moves else shift


def declaring(value):
    def edit(dataset, _):
        for number in range(dataset.RasterCount) if value is not None else ():
            dataset.GetRasterBand(number + 1).SetNoDataValue(value)

    return edit


@pytest.mark.parametrize("moves", [True, False])
@pytest.mark.parametrize(
    ("empty", "declared"),
    [(-9999, None), (-999, None), (np.nan, -9999), (-9999, -32768), (LOWEST, -3.4e38)],
)
def test_what_stands_for_no_data_at_a_sheets_edge_is_no_height(tmp_path, empty, declared, moves):
    values = np.full((2010, 2010), 20.25, "f4")
    values[:100] = empty
    place = (0, 0.4, 0, 900, 0, -0.4)
    source = write_raster(tmp_path / "old.tif", values, place, edit=declaring(declared))
    result = converted(source, half_a_metre(tmp_path, moves), log := Log())
    heights = result.ReadAsArray()[has_data(result)]
    assert (
        len(heights) == pytest.approx(1910 * 2010, abs=50) and np.abs(heights - 20.75).max() < 1e-5
    )
    assert log.warned("no data too") and log.warned("taken for heights in metres")


@pytest.mark.parametrize("bands", [1, 2])
@pytest.mark.parametrize("empty", [-3.4e38, LOWEST, 3.4e38])
def test_a_vast_no_data_value_is_blended_into_nothing(tmp_path, empty, bands):
    values = np.full((bands, 200, 200), 20.25, "f4")
    values[:, :50] = empty
    source = write_raster(tmp_path / "old.tif", values, edit=declaring(empty))
    result = converted(source, turning(tmp_path)).ReadAsArray()
    assert set(result.ravel()) == {np.float32(empty), 20.25}
    assert (result == 20.25).sum() == pytest.approx(bands * 150 * 200, abs=20)


def test_a_real_depth_of_9999_millimetres_stays_one(tmp_path):
    values = (-9999 + np.arange(40_000).reshape(200, 200) % 997).astype("i2")
    source = write_raster(tmp_path / "old.tif", values, edit=lambda _, band: band.SetUnitType("mm"))
    assert (converted(source, half_a_metre(tmp_path, False)).ReadAsArray() == values + 500).all()


def test_the_layers_own_no_data_is_no_height(tmp_path):
    layer = QgsRasterLayer(write_raster(tmp_path / "old.tif", (NOISE[0] > 50) * np.float32(20.25)))
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(0, 0)])
    output = str(tmp_path / "new.tif")
    run("transform_raster", INPUT=layer, MODEL=half_a_metre(tmp_path, True), OUTPUT=output)
    result = gdal.Open(output)
    assert np.abs(result.ReadAsArray()[has_data(result)] - 20.75).max() < 1e-5


@pytest.mark.parametrize("dtype", ["i2", "f4"])
def test_classes_of_any_type_are_neither_mixed_nor_raised(tmp_path, dtype):
    classes = np.kron(np.choose(NOISE[0, :20, :20] % 3, [11, 42, 111]), np.ones((10, 10)))
    source = write_raster(tmp_path / "old.tif", classes.astype(dtype))
    result = converted(source, half_a_metre(tmp_path, True), log := Log())
    assert set(result.ReadAsArray()[has_data(result)]) == {11, 42, 111}
    assert log.warned("not changed as heights")


@pytest.mark.parametrize("dtype", ["i2", "f4"])
def test_flat_ground_in_whole_metres_is_raised_by_a_model_of_heights_alone(tmp_path, dtype):
    terraces = np.kron(10 + NOISE[0, :20, :20] % 3, np.ones((10, 10))).astype(dtype)
    source = write_raster(tmp_path / "old.tif", terraces)
    result = converted(source, half_a_metre(tmp_path, False), log := Log())
    assert (result.ReadAsArray() == terraces + 0.5).all() and log.warned("taken for heights")


def test_the_mask_file_of_a_replaced_raster_hides_nothing_of_the_new_one(tmp_path):
    write_raster(tmp_path / "new.tif", NOISE)
    stale = write_raster(tmp_path / "new.tif.msk", 0 * NOISE[0])
    converted(write_raster(tmp_path / "old.tif", NOISE), turning(tmp_path))
    assert not Path(stale).exists()


@pytest.mark.parametrize("declared", [256, -9999, np.nan])
def test_a_no_data_value_that_bytes_cannot_hold_still_leaves_empty_corners(tmp_path, declared):
    source = write_raster(tmp_path / "old.tif", NOISE, edit=declaring(declared))
    assert has_data(converted(source, turning(tmp_path))).sum() == pytest.approx(200**2, abs=10)


@pytest.mark.parametrize("kind", ["no data", "mask"])
def test_tiles_with_and_without_holes_place_their_pixels_alike(tmp_path, kind):
    hole = np.zeros((1300, 1300), dtype=bool)
    hole[100:200, 100:200] = True

    def masking(dataset, band):
        dataset.CreateMaskBand(gdal.GMF_PER_DATASET)
        band.GetMaskBand().WriteArray(~hole * np.uint8(255))

    values = np.where(hole, -1, np.moveaxis(centres(1300, 1300), -1, 0))
    edit = masking if kind == "mask" else declaring(-1)
    source = write_raster(tmp_path / "old.tif", values, (0, 1, 0, 1300, 0, -1), edit=edit)
    result = converted(source, turning(tmp_path))
    north, east = turned(places_in(result).reshape(-1, 2) - ORIGIN, -TURN).T
    true = np.array([east, 1300 - north])
    depth = np.minimum(650 - np.abs(true - 650).max(axis=0), np.abs(true - 150).max(axis=0) - 50)
    assert (has_data(result).ravel() == (depth > 0))[np.abs(depth) > 0.01].all()
    assert np.abs(result.ReadAsArray().reshape(2, -1) - true)[:, depth > 1].max() < 0.01


def test_a_jpeg_that_is_cut_short_is_refused(tmp_path):
    source = Path(write_raster(tmp_path / "a.jpg", NOISE, options=["WORLDFILE=YES"], driver="JPEG"))
    source.write_bytes(source.read_bytes()[:9000])
    with pytest.raises(QgsProcessingException, match="Premature end"):
        converted(str(source), turning(tmp_path))
    assert not (tmp_path / "new.tif").exists()


def test_ground_control_points_on_a_line_are_refused(tmp_path):
    points = [gdal.GCP(100 * n, 100 * n, 0, 10 * n, 10 * n) for n in range(3)]
    source = write_raster(tmp_path / "a.tif", NOISE, None, edit=lambda d, _: d.SetGCPs(points, ""))
    with pytest.raises(QgsProcessingException, match="lie on a line"):
        converted(source, turning(tmp_path))
