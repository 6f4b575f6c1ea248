"""Rasters and drawings through grids, pipelines, height areas and chains, against real PROJ."""

import ezdxf
import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support import drawings
from support.rasters import centres, converted, has_data, places_in, places_of, write_raster
from support.relations import (
    GERMANY,
    chained,
    installed_grid,
    relation_file,
    through_grid,
)
from support.transformation_layers import polygon_layer

RAMP = np.moveaxis(centres(200, 200), -1, 0)
IN_GERMANY = (3_500_000, 50, 0, 5_500_000, 0, -50)


def test_a_raster_through_a_grid_lands_where_proj_puts_points(tmp_path):
    grid = installed_grid("BETA2007.gsb")
    model = relation_file(tmp_path, GRID=grid, **GERMANY)
    result = converted(write_raster(tmp_path / "old.tif", RAMP, IN_GERMANY), model)
    origins = np.moveaxis(result.ReadAsArray(), 0, -1)
    inner = ((origins > 1) & (origins < 199)).all(axis=-1)
    expected = through_grid(*GERMANY.values(), grid, places_of(origins[inner], IN_GERMANY))
    assert inner.sum() > 38_000 and np.abs(expected - places_in(result)[inner]).max() < 0.02 * 50
    back = converted(str(tmp_path / "new.tif"), model, name="back.tif", INVERSE=True)
    assert back.GetSpatialRef().GetAuthorityCode(None) == "31467"
    beyond = write_raster(tmp_path / "far.tif", RAMP, (3_500_000, 5000, 0, 5_500_000, 0, -5000))
    with pytest.raises(QgsProcessingException, match=r"'far'.*outside"):
        converted(beyond, model, name="none.tif")
    assert not (tmp_path / "none.tif").exists()


def test_height_areas_need_only_cover_the_pixels_that_have_heights(tmp_path):
    squares = [[[0, e], [0, e + 300], [1000, e + 300], [1000, e]] for e in (0, 300, 600)]
    model = relation_file(tmp_path, AREAS=polygon_layer(squares), SHIFT_FIELD="number")
    heights = np.full((200, 200), 10, "f4")
    with pytest.raises(QgsProcessingException, match="outside the area of the model"):
        converted(write_raster(tmp_path / "whole.tif", heights), model)
    heights[:, 180:] = np.nan
    result = converted(write_raster(tmp_path / "old.tif", heights), model)
    assert np.array_equal(result.ReadAsArray(), heights + np.arange(200) // 60, equal_nan=True)


def test_a_chain_moves_and_raises_heights_but_only_moves_a_photograph(tmp_path):
    plane = relation_file(tmp_path, HELMERT="x0=100 y0=200 a=1 b=0", name="a.json")
    model = chained(tmp_path, plane, relation_file(tmp_path, HEIGHT_SHIFT=0.525))
    for dtype, expected in (("i2", 7.525), ("u1", 7)):
        result = converted(write_raster(tmp_path / "old.tif", np.full((9, 9), 7, dtype)), model)
        assert result.ReadAsArray()[has_data(result)] == pytest.approx(expected)
        assert result.GetGeoTransform() == (200, 5, 0, 1100, 0, -5)
        with pytest.raises(QgsProcessingException, match="converted already"):
            converted(str(tmp_path / "new.tif"), plane, name="twice.tif")


def test_a_drawing_through_a_chain_lands_where_proj_puts_points(tmp_path):
    grid, old = installed_grid("BETA2007.gsb"), ezdxf.new()
    plane = relation_file(tmp_path, GRID=grid, **GERMANY, name="a.json")
    model = chained(tmp_path, plane, relation_file(tmp_path, HEIGHT_SHIFT=0.5))
    old.modelspace().add_line((3_500_000, 5_500_000, 12), (3_500_300, 5_500_000, 0))
    old.modelspace().add_linear_dim(
        (3_500_000, 5_499_990), (3_500_000, 5_500_000), (3_500_300, 5_500_000)
    ).render()
    line, dimension = drawings.converted(old, tmp_path, model).modelspace()
    expected = through_grid(*GERMANY.values(), grid, np.array([[5.5e6, 3.5e6], [5.5e6, 3_500_300]]))
    for ends in (
        (line.dxf.start, line.dxf.end),
        (dimension.dxf.defpoint2, dimension.dxf.defpoint3),
    ):
        assert np.abs(drawings.places(ends) - expected).max() < 1e-4
    assert (line.dxf.start.z, line.dxf.end.z) == (12.5, 0)
