"""Files that QGIS would overwrite, cut short or round without a word."""

import os

import pytest
from osgeo import gdal
from qgis.core import (
    QgsCoordinateTransformContext,
    QgsProcessingException,
    QgsVectorFileWriter,
)

from support.control_points import ORIGIN
from support.layers import make_layer, run
from support.transformation_layers import Log, model_file, near_origin, point_layer


@pytest.fixture
def model(tmp_path):
    return model_file(tmp_path)


def saved(path, table="", count=1):
    layer = point_layer([f"Ö{n}" for n in range(count)], [ORIGIN + n for n in range(count)])
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    options.layerName = table
    if path.exists():
        options.actionOnExistingFile = QgsVectorFileWriter.CreateOrOverwriteLayer
    context = QgsCoordinateTransformContext()
    assert QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), context, options)[0] == 0
    return path


def transformed(model, output, feedback=None):
    layer = near_origin("Point (300 400)")
    run("transform_layer", feedback, INPUT=layer, MODEL=model, OUTPUT=str(output))


def raster_package(path, table):
    options = [f"RASTER_TABLE={table}"]
    raster = gdal.GetDriverByName("GPKG").Create(str(path), 4, 4, 1, options=options)
    raster.SetGeoTransform([0, 1, 0, 0, 0, -1])
    raster.GetRasterBand(1).Fill(3)
    return path


def test_a_layer_joins_a_geopackage_that_holds_only_a_raster(model, tmp_path):
    path = raster_package(tmp_path / "map.gpkg", "photo")
    transformed(model, path)
    dataset = gdal.OpenEx(str(path))
    assert dataset.ReadAsArray()[0, 0, 0] == 3
    assert dataset.GetLayerByName("map").GetFeatureCount() == 1


@pytest.mark.parametrize(
    ("name", "table"), [("map v1.2", "map v1_2"), ("town's", "town_s"), ("(new) map", "new_ map")]
)
def test_a_layer_joins_a_geopackage_whose_name_no_table_can_have(model, tmp_path, name, table):
    path = saved(tmp_path / f"{name}.gpkg", "other")
    transformed(model, path)
    dataset = gdal.OpenEx(str(path))
    assert [dataset.GetLayerByName(one).GetFeatureCount() for one in ("other", table)] == [1, 1]


def test_a_raster_of_the_same_name_is_not_replaced(model, tmp_path):
    path = raster_package(tmp_path / "map.gpkg", "map")
    before = path.read_bytes()
    with pytest.raises(QgsProcessingException, match="is a raster"):
        transformed(model, path)
    assert path.read_bytes() == before


@pytest.mark.parametrize("source", ["{}|layername=points", "{}/points.dbf"])
def test_a_shapefile_opened_by_another_name_is_not_overwritten(model, tmp_path, source):
    path = saved(tmp_path / "points.shp")
    before = path.read_bytes()
    with pytest.raises(QgsProcessingException, match="would overwrite the input"):
        run("transform_layer", INPUT=source.format(tmp_path), MODEL=model, OUTPUT=str(path))
    assert path.read_bytes() == before


@pytest.mark.parametrize("part", [".shp", ".dbf"])
def test_a_shapefile_that_is_cut_short_is_an_error(model, tmp_path, part):
    path = saved(tmp_path / "points.shp", count=500)
    os.truncate(path.with_suffix(part), path.with_suffix(part).stat().st_size // 2)
    for name, parameters, output in (
        ("transform_layers", {"LAYERS": [str(path)], "MODEL": model}, tmp_path / "new.gpkg"),
        ("export_survey", {"INPUT": str(path)}, tmp_path / "new.geo"),
    ):
        with pytest.raises(QgsProcessingException, match="'points' could not be read whole"):
            run(name, **parameters, OUTPUT=str(output))
        assert not output.exists()


def test_the_path_of_a_geopackage_does_not_stand_for_its_first_layer(model, tmp_path):
    path = saved(saved(tmp_path / "map.gpkg", "first"), "second")
    with pytest.raises(QgsProcessingException, match="holds several layers"):
        run("protect_shapes", LAYERS=[str(path)], MODEL=model, OUTPUT=str(tmp_path / "new.json"))


def test_formats_that_lose_something_are_warned_of_or_refused(model, tmp_path):
    log = Log()
    transformed(model, tmp_path / "new.shp", log)
    assert log.warned(".shp", "may lose arcs")
    assert (tmp_path / "new.cpg").read_text() == "UTF-8"
    with pytest.raises(QgsProcessingException, match="would round the coordinates"):
        transformed(model, tmp_path / "new.tab")


@pytest.mark.parametrize(("field", "wkt"), [("north", "(20 10.5 3)"), ("h", "(20 10 3.5)")])
def test_fields_that_contradict_the_geometry_are_exported_only_when_picked(tmp_path, field, wkt):
    row = {"id": "A", "north": 10.0, "east": 20.0, "h": 3.0, "wkt": f"PointZ {wkt}"}
    given = {"INPUT": make_layer([row], "PointZ"), "OUTPUT": str(tmp_path / "out.csv")}
    with pytest.raises(QgsProcessingException, match=f"point A, field '{field}': .* contradicts"):
        run("export_survey", **given)
    run("export_survey", **given, **{f"INPUT_{field.upper()}": field})
    values = (tmp_path / "out.csv").read_text().splitlines()[1].split(",")
    assert [float(value) for value in values[1:4]] == [10, 20, 3]
