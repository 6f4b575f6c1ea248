from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsRasterLayer, QgsVectorLayer

from examples import old_map
from stomnat.engine.transform import FitMethod, Interpolation, read_model
from support.control_points import ORIGIN, distances, lattice, named, rectangle, scattered
from support.layers import by_id, make_layer, rows_of, run
from support.transformation_layers import (
    CONTROL,
    SWEREF,
    Log,
    control_layers,
    model_file,
    near_origin,
    point_layer,
    polygon_layer,
    vertices_of,
)

PUBLISHED_RECTANGLE = 4.080443575e-4


@pytest.fixture
def stretched(tmp_path):
    """A model that makes everything 10 mm per 10 m longer northwards."""
    source = ORIGIN + lattice(2, 2, 1000)
    control = named(source, source + (source - ORIGIN) * [0.001, 0])
    return model_file(tmp_path, control, Interpolation.TRIANGLES, FitMethod.UNITARY)


def extent(south, west, north, east):
    return f"{ORIGIN[1] + west},{ORIGIN[1] + east},{ORIGIN[0] + south},{ORIGIN[0] + north}"


def test_the_grid_of_an_affine_model_has_the_published_value_everywhere(stretched):
    result = run(
        "deformation_grid",
        MODEL=stretched,
        EXTENT=extent(100, 200, 150, 280),
        CELL_SIZE=10,
        OUTPUT="memory:",
    )
    rows = rows_of(result["OUTPUT"])
    assert len(rows) == 40
    for row in rows:
        assert row["rms"] == pytest.approx(PUBLISHED_RECTANGLE, abs=1e-10)
        assert (row["scale_ppm"], row["shear_ppm"]) == pytest.approx((499.875, 999.5), abs=0.01)
        assert row["geometry"].area() == 100
    assert (result["MEAN_RMS"], result["MAX_RMS"]) == pytest.approx([PUBLISHED_RECTANGLE] * 2, 1e-6)
    ranges = result["OUTPUT"].renderer().ranges()
    assert (ranges[0].upperValue(), ranges[0].symbol().color().name()) == (1e-4, "#ffffff")
    # Here the walls differ by 10 mm.
    assert ranges[4].label() == "3–5: 10 m walls differ by ≤ 18 mm"


@pytest.mark.parametrize("frame", [0, 1])
def test_the_raster_and_the_polygons_agree_place_by_place(tmp_path, frame):
    path = str(tmp_path / "grid.tif")
    options = {"CELL_SIZE": 100, "FRAME": frame, "OUTPUT": "memory:", "RASTER": path}
    result = run("deformation_grid", MODEL=model_file(tmp_path), **options)
    raster = QgsRasterLayer(path)
    places = (CONTROL.source, CONTROL.target)[frame]
    assert raster.extent().xMinimum() == places[:, 1].min()
    assert raster.crs().authid() == ("", SWEREF)[frame]
    assert raster.renderer().type() == "singlebandpseudocolor"
    dataset = gdal.Open(path)
    assert dataset.GetRasterBand(3).GetDescription() == "rotation_mgon"
    for row in rows_of(result["OUTPUT"]):
        centre = row["geometry"].centroid().asPoint()
        assert raster.dataProvider().sample(centre, 1)[0] == pytest.approx(row["rms"], rel=1e-6)


def test_the_worst_triangles_point_at_the_wrong_control_point(tmp_path):
    source = (
        ORIGIN
        + lattice(6, 6, 200)
        + np.random.default_rng(0).uniform(-1, 1, (36, 2)) * 30 * (lattice(6, 6, 1) % 5 > 0)
    )
    control = named(source, source + np.outer(np.arange(36) == 14, [0.3, 0]))
    report = tmp_path / "grid.html"
    result = run(
        "deformation_grid",
        MODEL=model_file(tmp_path, control),
        WORST=4,
        OUT_TRIANGLES="memory:",
        REPORT=str(report),
    )
    rows = rows_of(result["OUT_TRIANGLES"])
    assert [row["rank"] for row in rows] == [1, 2, 3, 4]
    assert all("P14" in (row["id_a"], row["id_b"], row["id_c"]) for row in rows)
    assert "Check P14" in report.read_text("utf-8")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"EXTENT": "0,100,0,100"}, "nowhere near"),
        ({"CELL_SIZE": 0.01}, "larger cells"),
        ({"CELL_SIZE": 0.5, "OUTPUT": "memory:"}, "too many to hold in memory"),
    ],
)
def test_an_impossible_grid_is_refused(stretched, options, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("deformation_grid", MODEL=stretched, **options)


def test_a_cancelled_grid_leaves_no_raster(stretched, tmp_path):
    run(
        "deformation_grid",
        Log(cancel_at=30),
        MODEL=stretched,
        CELL_SIZE=1,
        RASTER=str(tmp_path / "a.tif"),
    )
    assert [path.name for path in tmp_path.iterdir()] == ["model.json"]


def test_features_get_their_changes_and_keep_their_own_fields(stretched):
    square = polygon_layer([rectangle(500, 500, 10, 10)])
    wkt = rows_of(square)[0]["geometry"].asWkt()
    layer = make_layer([{"RMS": "mine", "wkt": wkt}, {"RMS": "no geometry"}], "Polygon")
    house, nothing = rows_of(
        run("feature_deformation", INPUT=layer, MODEL=stretched, OUTPUT="memory:")["OUTPUT"]
    )
    assert house["rms"] == pytest.approx(PUBLISHED_RECTANGLE, abs=1e-10)
    assert (house["side_mm"], house["area_m2"]) == pytest.approx((10, 0.1), abs=1e-5)
    assert house["corner_mgon"] == pytest.approx(0, abs=1e-4)
    assert (house["old_RMS"], nothing["rms"]) == ("mine", None)


def test_round_houses_and_lines_are_measured_too(stretched):
    def measured(wkt):
        result = run(
            "feature_deformation", INPUT=near_origin(wkt), MODEL=stretched, OUTPUT="memory:"
        )
        return rows_of(result["OUTPUT"])[0]

    tower = measured("CurvePolygon (CircularString (490 500, 510 500, 490 500))")
    assert tower["area_m2"] == pytest.approx(0.1 * np.pi, rel=1e-3)
    assert tower["rms"] == pytest.approx(0.0005 / 2**0.5, rel=0.01)
    fence = measured("LineString (500 500, 530 530, 560 500)")
    assert fence["corner_mgon"] == pytest.approx(2 * (np.arctan(1.001) - np.pi / 4) * 2e5 / np.pi)
    assert fence["area_m2"] is None
    with pytest.raises(QgsProcessingException, match="no lines or polygons"):
        measured("Point (500 500)")


@pytest.mark.parametrize(
    ("source", "target"),
    [
        ("ykj", "etrs35fin"),
        ("n60", "n2000"),
    ],
)
def test_the_finnish_comparison_is_as_the_manual_says(reference_data, tmp_path, source, target):
    source, target = (
        str(reference_data / "fit" / f"finland_{name}.csv") for name in (source, target)
    )
    report = tmp_path / "r.html"
    result = run(
        "compare_methods", SOURCE=source, TARGET=target, OUTPUT="memory:", REPORT=str(report)
    )
    manual = (Path(__file__).parents[3] / "docs/validation.md").read_text("utf-8")
    for row in rows_of(result["OUTPUT"]):
        assert f"| {row['cv_rms_mm']:.1f} | {row['cv_max_mm']:.1f} |" in manual
    assert result["RECOMMENDED"] == "thin_plate_spline"
    text = report.read_text("utf-8")
    chart = ElementTree.fromstring(text[text.index("<svg") : text.index("</svg>") + 6])
    assert sum(len(line.get("points", "").split()) > 100 for line in chart) == 5


def test_the_point_layer_marks_the_moved_point_of_the_example():
    old = old_map.simulate()
    layers = {"SOURCE": point_layer(old.ids, old.local), "TARGET": point_layer(old.ids, old.sweref)}
    points = by_id(run("compare_methods", **layers, OUT_POINTS="memory:")["OUT_POINTS"])
    assert [name for name, row in points.items() if row["status"] == "suspect"] == [
        old_map.MOVED_POINT
    ]
    assert points["P1"]["status"] == "hull"


def test_check_points_are_held_out_of_the_fit():
    source = scattered(2)
    control = named(source, source + np.outer(np.arange(40) >= 36, [0.03, 0.04]))
    check = control_layers(control.subset(np.arange(36, 40)))
    result = run(
        "compare_methods",
        **control_layers(control),
        CHECK_SOURCE=check["SOURCE"],
        CHECK_TARGET=check["TARGET"],
        OUTPUT="memory:",
    )
    assert [row["cv_rms_mm"] for row in rows_of(result["OUTPUT"])] == pytest.approx([50] * 5)
    assert result["RECOMMENDED"] == "none"


def test_a_fence_still_meets_a_protected_house_and_a_long_wall_is_marked(tmp_path):
    house = rectangle(700, 900, 20, 10)
    fence = near_origin("LineString (905 710, 960 790)", "fence")
    wall = near_origin("LineStringZ (40 100 0, 40 1900 0)", "wall")
    protected, log = str(tmp_path / "protected.json"), Log()
    layers = [polygon_layer([house]), wall]
    result = run(
        "protect_shapes",
        log,
        MODEL=model_file(tmp_path),
        LAYERS=layers,
        OUTPUT=protected,
        OUT_SHAPES="memory:",
    )
    rows = by_id(result["OUT_SHAPES"], "layer")
    assert (rows["houses"]["status"], rows["wall"]["reason"]) == ("rigid", "too_large")
    assert rows["wall"]["departure_mm"] == pytest.approx(20, abs=1e-4)
    assert rows["wall"]["geometry"].area() > 0
    assert log.warned("wall 1")
    moved_house, moved_fence = (
        vertices_of(
            rows_of(run("transform_layer", INPUT=one, MODEL=protected, OUTPUT="memory:")["OUTPUT"])[
                0
            ]["geometry"]
        )
        for one in (layers[0], fence)
    )
    assert (moved_fence[0, :2] == moved_house[2, :2]).all()
    bent = run("feature_deformation", INPUT=layers[0], MODEL=protected)
    assert bent["MAX_RMS"] < 1e-9


def test_50_000_protected_buildings_keep_their_distances_and_stay_valid(tmp_path):
    old = old_map.simulate(rows=100, columns=50)
    tables = old_map.write(tmp_path / "old.gpkg", old)
    plain, protected, new = (str(tmp_path / name) for name in ("a.json", "b.json", "new.gpkg"))
    control = {"SOURCE": tables["control_local"], "TARGET": tables["control_sweref"]}
    scale = 1 + run("fit_transformation", **control, MODEL=plain)["SCALE_PPM"] * 1e-6
    result = run("protect_shapes", MODEL=plain, LAYERS=[tables["buildings"]], OUTPUT=protected)
    assert result["RELAXED"] == 0
    layers = [tables["buildings"], tables["parcels"]]
    assert run("transform_layers", LAYERS=layers, MODEL=protected, OUTPUT=new)["INVALID"] == 0

    written = QgsVectorLayer(f"{new}|layername=buildings")
    wkb = b"".join(bytes(feature.geometry().asWkb())[13:] for feature in written.getFeatures())
    after = np.frombuffer(wkb).reshape(50_000, 5, 2)[:, :4]
    first, second = np.triu_indices(4, 1)

    def largest_change(corners):
        old_lengths = distances(old.buildings[:, first], old.buildings[:, second])
        return np.abs(distances(corners[:, first], corners[:, second]) - scale * old_lengths).max()

    unprotected = read_model(plain).forward(old.buildings.reshape(-1, 2)).reshape(-1, 4, 2)
    assert largest_change(unprotected) > 0.01
    assert largest_change(after) < 1e-7
    assert distances(read_model(protected).forward(old.local), old.sweref).max() < 1e-7
