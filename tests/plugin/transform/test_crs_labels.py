"""Files name one plane system in many ways."""

import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException

from support.layers import make_layer, rows_of, run
from support.old_maps import one_table
from support.relations import relation_file

RT90 = "+proj=tmerc +lon_0=15.8082777778 +k=1 +x_0=1500000 +ellps=bessel +units=m"
CHECK_POINT = "6580000 1628000 6578500 153000"
SHIFT = "+towgs84=414.1,41.3,603.1,-0.855,2.141,-7.023,0"


def converted(folder, ending, label):
    systems = {"SOURCE_CRS": "EPSG:3021", "TARGET_CRS": "EPSG:3011"}
    stated = {"HELMERT": "x0=-1500 y0=-1475000 a=1 b=0", "CHECK_POINT": CHECK_POINT}
    model = relation_file(folder, **stated, **systems)
    old = one_table(folder / "old.gpkg", [{"wkt": "POINT (1628000 6580000)", "name": "a"}])
    path = str(folder / f"labelled.{ending}")
    gdal.VectorTranslate(path, old, dstSRS=label, reproject=False)
    new = run("transform_layer", INPUT=path, MODEL=model, OUTPUT="memory:")["OUTPUT"]
    return tuple(rows_of(new)[0]["geometry"].asPoint())


@pytest.mark.parametrize(
    ("ending", "label"), [("tab", "EPSG:3021"), ("shp", RT90), ("gpkg", f"{RT90} {SHIFT}")]
)
def test_the_models_own_projection_is_known_without_its_code(tmp_path, ending, label):
    assert converted(tmp_path, ending, label) == pytest.approx((153_000, 6_578_500), abs=0.02)


@pytest.mark.parametrize(
    "label",
    [
        RT90.replace("15.8082777778", "15.8082"),
        RT90.replace("bessel", "GRS80"),
        f"{RT90} +towgs84=100,0,0",
    ],
)
def test_another_meridian_ellipsoid_or_datum_shift_is_refused(tmp_path, label):
    with pytest.raises(QgsProcessingException, match="but the model takes RT90"):
        converted(tmp_path, "gpkg", label)


def test_a_layer_in_the_new_plane_system_is_told_to_take_the_old_heights_first(tmp_path):
    rows = [
        {"id": f"P{at}", "east": east, "north": north, "h": 10.0, "target_h": 10.5}
        for at, (east, north) in enumerate([(0.0, 0.0), (0.0, 900.0), (900.0, 0.0)])
    ]
    model = str(tmp_path / "heights.json")
    run("fit_heights", SOURCE=make_layer(rows), TARGET_CRS="EPSG:3011", MODEL=model)
    new = make_layer([{"wkt": "PointZ (150500 6580500 12)"}], "PointZ", "EPSG:3011")
    with pytest.raises(QgsProcessingException, match="Convert the heights before the plane"):
        run("transform_layer", INPUT=new, MODEL=model, OUTPUT="memory:")
