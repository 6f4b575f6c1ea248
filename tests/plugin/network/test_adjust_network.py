import math

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import (
    QgsCoordinateTransformContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsVectorFileWriter,
)

from examples import make_town
from support.ground import move_to, put_on_ground
from support.layers import by_id, make_layer, rows_of, run
from support.network_layers import SINKS, largest_error, layers_of, observation_rows, point_rows
from support.networks import ANGULAR, Field, triangle_network
from support.reference_networks import all_networks, assert_agrees

IN_3D = ("direction", "slope_distance", "zenith")


def test_all_reference_networks_agree_from_file_to_layers(reference_data):
    tables = ("POINTS", "OBSERVATIONS", "COVARIANCES")
    for path in all_networks(reference_data):
        imported = run("import_survey", INPUT=str(path), **dict.fromkeys(tables, "memory:"))
        result = run("adjust_network", **imported, **SINKS)
        points = {
            name: row
            | {"semi_major": (row["a_mm"] or 0) / 1e3, "semi_minor": (row["b_mm"] or 0) / 1e3}
            for name, row in by_id(result["OUT_POINTS"]).items()
        }
        k = [row["k"] for row in rows_of(result["OUT_OBSERVATIONS"])]
        assert_agrees(path, result["DOF"], result["U0"], points, k)


def test_the_example_towns_blunder_is_found_and_its_points_come_near_the_truth():
    result = run(
        "adjust_network",
        POINTS=str(make_town.FOLDER / "simulated_points.csv"),
        OBSERVATIONS=str(make_town.FOLDER / "simulated_observations.csv"),
        CRS=make_town.CRS,
        GEOID_HEIGHT=make_town.GEOID_HEIGHT,
        SNOOPING=1,
        **SINKS,
    )
    (excluded,) = (r for r in rows_of(result["OUT_OBSERVATIONS"]) if r["status"] == "excluded")
    assert (excluded["type"], excluded["from_id"], excluded["to_id"]) == make_town.BLUNDER[:3]
    assert excluded["v"] == pytest.approx(-1000 * make_town.BLUNDER[3], abs=3 * excluded["u"])
    assert largest_error(Field(make_town.simulate()[2]), by_id(result["OUT_POINTS"])) < 0.008


@pytest.mark.parametrize(
    ("crs", "east"), [("EPSG:3011", 185_000), ("EPSG:3006", 720_000), ("EPSG:5850", 185_000)]
)
@pytest.mark.parametrize("raster", [False, True])
def test_ground_observations_come_back_within_0_2_mm(tmp_path, crs, east, raster):
    def geoid(latitude, longitude):
        return 25.0 + raster * (2.0 * (latitude - 59) - 1.5 * (longitude - 18))

    field, corners = triangle_network(4, noise=False, kinds=IN_3D, spacing=1000.0)
    move_to(field, 6_580_000, east, 200)
    put_on_ground(field, crs.replace("5850", "3011"), geoid)
    source = {"GEOID_HEIGHT": 25.0}
    if raster:
        source = {"GEOID": str(tmp_path / "geoid.tif")}
        dataset = gdal.GetDriverByName("GTiff").Create(source["GEOID"], 30, 20, 1, gdal.GDT_Float64)
        dataset.SetGeoTransform((17, 0.1, 0, 60, 0, -0.1))
        reference = osr.SpatialReference()
        reference.ImportFromEPSG(4619)
        dataset.SetSpatialRef(reference)
        cells = geoid(59.95 - 0.1 * np.arange(20)[:, None], 17.05 + 0.1 * np.arange(30))
        dataset.GetRasterBand(1).WriteRaster(0, 0, 30, 20, cells.tobytes())
        dataset = None

    result = run("adjust_network", **layers_of(field, corners, crs), **source, **SINKS)

    assert largest_error(field, by_id(result["OUT_POINTS"]), ("north", "east", "h")) < 0.0002
    assert result["OUT_POINTS"].crs().authid() == crs


def test_the_swedish_geoid_model_is_read_as_proj_reads_it(reference_data):
    from pyproj import Transformer
    from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer

    from stomnat.plugin.framework.sources import Raster
    from stomnat.plugin.network.input.geodesy import GeoidRaster
    from support.ground import to_degrees

    path = reference_data / "gnss" / "se_lantmateriet_SWEN17_RH2000.tif"
    north, east = np.array([6_580_123.0, 7_300_456.0]), np.array([674_321.0, 650_987.0])
    latitude, longitude = to_degrees("EPSG:3006")(north, east)
    shift = Transformer.from_pipeline(f'+proj=vgridshift +grids="{path}" +multiplier=1')
    model = GeoidRaster(
        Raster.of(QgsRasterLayer(str(path))), QgsCoordinateReferenceSystem("EPSG:3006")
    )
    assert model(north, east) == pytest.approx(
        shift.transform(longitude, latitude, [0, 0])[2], abs=1e-4
    )


def test_with_reduce_off_the_frame_is_cartesian():
    field, corners = triangle_network(3, noise=False, kinds=IN_3D)
    move_to(field, 6_580_000, 720_000)
    result = run("adjust_network", **layers_of(field, corners, "EPSG:3006"), REDUCE=False, **SINKS)
    assert largest_error(field, by_id(result["OUT_POINTS"]), ("north", "east", "h")) < 1e-6


def test_fields_are_in_mm_and_mgon_and_geometry_has_its_true_size():
    field, corners = triangle_network(3)
    result = run("adjust_network", **layers_of(field, corners), **SINKS)
    observations = by_id(result["OUT_OBSERVATIONS"], "obs_id")

    for row in observations.values():
        assert row["u"] == pytest.approx(0.5 if row["type"] == "direction" else 2.0)
        assert math.remainder(row["adjusted"] - row["value"], 400) * 1000 == pytest.approx(
            row["v"], abs=1e-6
        )
        assert row["w"] == pytest.approx(row["v"] / row["u"] / row["k"] ** 0.5)
    for row in rows_of(result["OUT_ELLIPSES"]):
        assert row["geometry"].area() * 1e6 == pytest.approx(
            math.pi * row["a_mm"] * row["b_mm"], rel=0.005
        )
        centre, tip = row["geometry"].boundingBox().center(), row["geometry"].asPolygon()[0][0]
        assert centre.azimuth(tip) / 0.9 % 400 == pytest.approx(row["theta_gon"], abs=0.01)
    for row in rows_of(result["OUT_RESIDUALS"]):
        sight = observations[row["obs_id"]]["geometry"].length()
        across = sight * math.pi / 200 if row["type"] == "direction" else 1
        assert row["geometry"].length() * 1000 == pytest.approx(abs(row["v"]) * across, abs=1e-6)
    assert result["DOF"] == len(field.rows) - 19
    assert result["K"] == pytest.approx(1 - 19 / len(field.rows))


def test_a_levelling_network_needs_no_positions():
    points = make_layer([{"punkt": "A", "höjd": "10,000", "roll": "Fast"}])
    lines = [("A", 7.0, "1,002"), (7.0, "B", "1,000"), ("B", "A", "-2,000")]
    observations = make_layer(
        [
            {
                "Typ": "höjdskillnad",
                "Från": str(a).removesuffix(".0"),
                "Till": str(b).removesuffix(".0"),
                "Värde": v,
                "length_km": 1,
            }
            for a, b, v in lines
        ]
    )
    result = run("adjust_network", POINTS=points, OBSERVATIONS=observations, **SINKS)
    assert by_id(result["OUT_POINTS"])["7"]["h"] == pytest.approx(11.002 - 0.002 / 3)
    assert result["U0"] == pytest.approx(1 / 3**0.5)


@pytest.mark.parametrize("unit", [1, 2])
def test_angles_can_be_in_degrees(unit):
    field, corners = triangle_network(3)
    expected = run("adjust_network", **layers_of(field, corners))["U0"]
    rows = observation_rows(field)
    for row in rows:
        if row["type"] in ANGULAR:
            minutes, seconds = divmod(row["value"] * 3240, 60)
            dms = f"{minutes // 60:.0f}-{minutes % 60:02.0f}-{seconds:.6f}"
            row.update(value=dms if unit == 2 else row["value"] * 0.9, u=row["u"] * 3.24)
    layers = layers_of(field, corners) | {"OBSERVATIONS": make_layer(rows)}
    assert run("adjust_network", **layers, ANGLE_UNIT=unit)["U0"] == pytest.approx(
        expected, rel=1e-5
    )


def test_fields_can_be_picked_by_hand_and_rows_switched_off():
    field, corners = triangle_network(3, noise=False)
    rows = [
        {**row, "reading": row["value"], "value": 1.0, "enabled": 1}
        for row in observation_rows(field)
    ]
    rows[5].update(enabled=0, reading=rows[5]["reading"] + 0.5, note="branch in the way")
    layers = layers_of(field, corners) | {"OBSERVATIONS": make_layer(rows)}
    result = run("adjust_network", **layers, OBSERVATIONS_VALUE="reading", **SINKS)
    row = rows_of(result["OUT_OBSERVATIONS"])[5]
    assert (row["status"], row["note"], row["v"]) == (
        "excluded",
        "branch in the way",
        pytest.approx(-500),
    )


def test_an_undetermined_point_is_named_in_the_log_and_marked_in_the_layers():
    field, corners = triangle_network(3)
    field.truth["X9"] = np.array([100.0, 450, 0])
    field.add("direction", "P4", "X9")
    feedback = QgsProcessingFeedback()
    result = run("adjust_network", feedback, **layers_of(field, corners, approximate=True), **SINKS)
    point = by_id(result["OUT_POINTS"])["X9"]

    assert (point["status"], point["north"], point["geometry"].asPoint().x()) == (
        "undetermined",
        None,
        450,
    )
    assert rows_of(result["OUT_OBSERVATIONS"])[-1]["status"] == "excluded"
    assert "X9" in feedback.textLog()


@pytest.mark.parametrize(
    ("table", "change", "message"),
    [
        ("POINTS", {"id": "P0"}, "Points, row 3, point P0, field 'id': duplicate id.*row 1"),
        ("POINTS", {"role": "stone"}, "Points, row 3, point P6, field 'role': 'stone' is not"),
        ("POINTS", {"wkt": None}, "Points, row 3, point P6.*needs north and east"),
        (
            "OBSERVATIONS",
            {"type": "tilt"},
            "Observations, row 3, field 'type': 'tilt' is an unknown",
        ),
        (
            "OBSERVATIONS",
            {"value": "12.3x"},
            "Observations, row 3, field 'value': '12.3x' is not a",
        ),
        ("OBSERVATIONS", {"value": math.nan}, "Observations, row 3, field 'value'"),
        ("OBSERVATIONS", {"u": 0.0}, "Observations, row 3, field 'u': the uncertainty must be"),
        ("OBSERVATIONS", {"hi": "high"}, "Observations, row 3, field 'hi': 'high' is not a number"),
        ("OBSERVATIONS", {"obs_id": "1"}, "Duplicate observation ids: 1"),
    ],
)
def test_bad_input_names_the_row_and_field_and_writes_nothing(tmp_path, table, change, message):
    field, corners = triangle_network(3)
    rows = {"POINTS": point_rows(field, corners), "OBSERVATIONS": observation_rows(field)}
    rows[table][2].update(change)
    with pytest.raises(QgsProcessingException, match=message) as error:
        run(
            "adjust_network",
            POINTS=make_layer(rows["POINTS"], "PointZ"),
            OBSERVATIONS=make_layer(rows["OBSERVATIONS"]),
            OUT_POINTS=str(tmp_path / "points.gpkg"),
        )
    assert "Traceback" not in str(error.value)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("crs", "north", "east", "message"),
    [
        ("EPSG:4326", 0, 0, "geographic CRS"),
        ("EPSG:2263", 0, 0, "not in metres"),
        ("EPSG:3011", 150_000, 6_580_000, "inside it if north and east are swapped"),
        ("EPSG:3011", 1000, 1000, "outside the area"),
    ],
)
def test_an_unfit_crs_is_refused(crs, north, east, message):
    field, corners = triangle_network(3)
    move_to(field, north, east)
    with pytest.raises(QgsProcessingException, match=message):
        run("adjust_network", **layers_of(field, corners, crs))


def test_the_report_opens_with_the_verdicts_and_keeps_ids_as_text(tmp_path):
    name = "<script>alert('&')</script>"
    field = Field({"A": (0, 0), "B": (0, 200), name: (150, 90)}, seed=1)
    field.sight(name, "AB").sight("A", ["B", name])
    run("adjust_network", **layers_of(field, "AB"), REPORT=str(tmp_path / "report.html"))
    html = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "<script" not in html
    assert html.count("&lt;script&gt;") > 3
    assert "1. Conclusion</h2>" in html and "2. Verdicts</h2>" in html


def test_decisions_given_as_parameters_reach_the_layers_and_the_report(tmp_path):
    field, corners = triangle_network(3)
    decisions = {"EXCLUDE": "7: a lorry stood in the way", "RELEASE_POINTS": "P2: the bolt is bent"}
    result = run(
        "adjust_network",
        **layers_of(field, corners),
        **decisions,
        **SINKS,
        REPORT=str(tmp_path / "r.html"),
    )
    row = by_id(result["OUT_OBSERVATIONS"], "obs_id")["7"]
    html = (tmp_path / "r.html").read_text(encoding="utf-8")

    assert (row["status"], row["note"]) == ("excluded", "a lorry stood in the way")
    assert by_id(result["OUT_POINTS"])["P2"]["status"] == "adjusted"
    assert "a lorry stood in the way" in html
    assert "the bolt is bent" in html
    with pytest.raises(QgsProcessingException, match="there is no 999"):
        run("adjust_network", **layers_of(field, corners), EXCLUDE="999")


@pytest.mark.parametrize("ending", ["gpkg", "xlsx", "csv", "geojson", None])
def test_a_field_that_is_empty_until_the_last_row_is_still_read(tmp_path, ending):
    field, corners = triangle_network(6)
    rows = [{**row, "hi": None, "note": None, "enabled": None} for row in observation_rows(field)]
    rows[-1]["enabled"] = 0
    layers = layers_of(field, corners) | {"OBSERVATIONS": make_layer(rows)}
    if ending:
        options, path = QgsVectorFileWriter.SaveVectorOptions(), str(tmp_path / f"rows.{ending}")
        options.driverName = QgsVectorFileWriter.driverForExtension(ending)
        QgsVectorFileWriter.writeAsVectorFormatV3(
            layers["OBSERVATIONS"], path, QgsCoordinateTransformContext(), options
        )
        layers["OBSERVATIONS"] = path
    statuses = [
        row["status"]
        for row in rows_of(run("adjust_network", **layers, **SINKS)["OUT_OBSERVATIONS"])
    ]
    assert (len(rows) > 250, statuses.count("excluded"), statuses[-1]) == (True, 1, "excluded")
