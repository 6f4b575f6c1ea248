from pathlib import Path

import numpy as np
import pytest
from pyproj import Transformer
from qgis.core import QgsFeature, QgsGeometry, QgsProcessingException

from stomnat.engine.transform import Systems, read_model, write_model
from support.control_points import ORIGIN, distances, lattice, model_of, named, queries, scattered
from support.layers import by_id, make_layer, rows_of, run
from support.transformation_layers import (
    CONTROL,
    SWEREF,
    Log,
    control_layers,
    path_text,
    point_layer,
    vertices_of,
)

SINKS = dict.fromkeys(("OUT_POINTS", "OUT_RESIDUALS", "OUT_TRIANGLES"), "memory:")


@pytest.fixture
def model(tmp_path):
    return str(tmp_path / "model.json")


@pytest.fixture
def gtrans(reference_data):
    folder = reference_data / "fit"
    return {"SOURCE": str(folder / "gtrans_from.csv"), "TARGET": str(folder / "gtrans_to.csv")}


def moved_by(model, points, crs="", **options):
    layer = point_layer(map(str, range(len(points))), points, crs)
    result = run("transform_layer", INPUT=layer, MODEL=model, OUTPUT="memory:", **options)
    rows = rows_of(result["OUTPUT"])
    return np.vstack([vertices_of(row["geometry"]) for row in rows])[:, : points.shape[1]]


def test_the_gtrans_example_reaches_the_layers_and_the_report(gtrans, model, tmp_path):
    result = run(
        "fit_transformation", **gtrans, **SINKS, MODEL=model, REPORT=str(tmp_path / "r.html")
    )
    assert (round(result["U0"], 4), result["DOF"], round(result["SCALE_PPM"], 1)) == (
        0.0126,
        6,
        23.8,
    )
    d = by_id(result["OUT_POINTS"])["D"]
    misfits = [round(d[field], 1) for field in ("v_n_mm", "v_e_mm", "e_n_mm", "e_e_mm")]
    assert (misfits, round(d["t"], 2), d["status"]) == (
        [-4.3, -20.6, -7.8, -37.5],
        11.19,
        "flagged",
    )
    start, end = vertices_of(by_id(result["OUT_RESIDUALS"])["D"]["geometry"])[:, :2]
    assert start.tolist() == [-500.005, -500.0126]
    assert end - start == pytest.approx([-0.0043, -0.0206], abs=5e-5)
    report = Path(result["REPORT"]).read_text("utf-8")
    for printed in ("+23.8 ± 8.9 ppm", "0.552 ± 0.567", "0.552 ± 0.776", "0.0172", "5.79", "11.19"):
        assert printed in report


def test_snooping_and_exclusions_by_hand_keep_their_reasons(gtrans, model, tmp_path):
    snooped = run("fit_transformation", **gtrans, **SINKS, SNOOPING=1)
    assert by_id(snooped["OUT_POINTS"])["D"]["reason"].startswith("Data snooping")
    report = tmp_path / "r.html"
    by_hand = run(
        "fit_transformation",
        **gtrans,
        **SINKS,
        EXCLUDE="B: <b>lost</b>: 1987\nE",
        MODEL=model,
        REPORT=str(report),
    )
    assert [(one.id, one.reason) for one in read_model(model).excluded] == [
        ("B", "<b>lost</b>: 1987"),
        ("E", "Excluded by hand"),
    ]
    assert by_id(by_hand["OUT_POINTS"])["B"]["status"] == "excluded"
    assert "&lt;b&gt;lost" in report.read_text("utf-8")
    assert "table 7.b" in report.read_text("utf-8")


@pytest.mark.parametrize("fit", range(7))
@pytest.mark.parametrize("interpolation", [0, 1, 4])
def test_every_fit_lands_the_control_points(model, tmp_path, fit, interpolation):
    options = {"FIT": fit, "INTERPOLATION": interpolation, "REPORT": str(tmp_path / "r.html")}
    result = run("fit_transformation", **control_layers(), **SINKS, **options, MODEL=model)
    assert result["OUT_POINTS"].crs().authid() == SWEREF
    assert distances(moved_by(model, CONTROL.source), CONTROL.target).max() < 1e-7


def test_unmatched_points_are_listed_and_spreadsheet_ids_matched():
    source = point_layer(["007", "B", "C", "D", "old"], scattered(1)[:5])
    target = point_layer(["new", "D", "C", "B", "7"], scattered(1)[[9, 3, 2, 1, 0]] + 5)
    log = Log()
    result = run("fit_transformation", log, SOURCE=source, TARGET=target, **SINKS)
    assert list(by_id(result["OUT_POINTS"])) == ["007", "B", "C", "D"]
    assert result["U0"] < 1e-8
    assert log.warned("Source", "old") and log.warned("Target", "new") and log.warned("7 = 007")


@pytest.mark.parametrize(
    "headings",
    [
        ("north", "east", "target_north", "target_east"),
        ("Från N", "Från E", "Till N", "Till E"),
        ("xf", "yf", "xt", "yt"),
    ],
)
def test_one_table_can_hold_both_coordinate_pairs(model, headings):
    rows = [
        {"Punkt": name, **dict(zip(headings, row))}
        for name, row in zip(CONTROL.ids, np.hstack([CONTROL.source, CONTROL.target]).tolist())
    ]
    run("fit_transformation", SOURCE=make_layer(rows), TARGET_CRS=SWEREF, MODEL=model)
    assert (read_model(model).control.target == CONTROL.target).all()
    assert (read_model(model).control.source == CONTROL.source).all()
    assert read_model(model).systems.target_crs == SWEREF


@pytest.mark.parametrize("source_crs", ["EPSG:3021", "EPSG:4124"])
def test_reprojecting_first_leaves_only_the_network_s_own_distortion(model, tmp_path, source_crs):
    def proj(points, start, end):
        moved = Transformer.from_crs(start, end, always_xy=True).transform(*points.T[::-1])
        return np.column_stack(moved[::-1])

    true = scattered(2, size=40_000)
    old = proj(true, SWEREF, source_crs)
    true = proj(old, source_crs, SWEREF)
    layers = control_layers(named(old, true), source_crs)
    assert run("fit_transformation", **layers, REPROJECT=True, MODEL=model)["U0"] < 0.002
    if source_crs == "EPSG:3021":
        assert run("fit_transformation", **layers)["U0"] > 0.1

    tried = proj(queries(2, high=40_000), SWEREF, source_crs)
    moved = moved_by(model, tried, source_crs)
    assert distances(moved, proj(tried, source_crs, SWEREF)).max() < 0.002
    assert distances(moved_by(model, old, source_crs), true).max() < 1e-7
    back = moved_by(model, moved, SWEREF, INVERSE=True)
    assert distances(proj(back, source_crs, SWEREF), proj(tried, source_crs, SWEREF)).max() < 1e-6

    path = str(tmp_path / "tin.json")
    # Degrees curve too much for triangles to follow them closely.
    options = {"TOLERANCE": 50} if source_crs == "EPSG:4124" else {}
    run("export_tinshift", MODEL=model, OUTPUT=path, **options)
    east, north = Transformer.from_pipeline(f"+proj=tinshift +file={path}").transform(
        *tried.T[::-1]
    )
    assert (
        distances(np.column_stack([north, east]), moved).max()
        < options.get("TOLERANCE", 0.1) / 1000
    )


def test_metres_labelled_as_wgs_84_are_taken_as_a_local_system(model):
    log = Log()
    run("fit_transformation", log, **control_layers(source_crs="EPSG:4326"), MODEL=model)
    assert log.warned("not degrees")
    assert distances(moved_by(model, CONTROL.source, "EPSG:4326"), CONTROL.target).max() < 1e-7


def test_the_stored_operation_is_used_or_the_model_refused(model):
    def stored(operation):
        systems = Systems("EPSG:3021", SWEREF, operation)
        write_model(model_of(named(CONTROL.source, CONTROL.source), systems=systems), model)
        return model

    tried = queries(1, 5)
    moved = moved_by(stored("+proj=affine +xoff=12 +yoff=34"), tried, "EPSG:3021")
    assert distances(moved, tried + np.array([34, 12])).max() < 1e-8
    with pytest.raises(QgsProcessingException, match="cannot run the model's reprojection"):
        moved_by(stored("+proj=hgridshift +grids=./missing.gsb"), tried, "EPSG:3021")


def test_triangles_carry_scale_rotation_shear_and_the_sliver_mark():
    source = ORIGIN + np.array([[0, 0], [1000, 0], [0, 1000], [-20, 500]])
    target = source + (source - ORIGIN) @ np.array([[1e-4, 0], [0, 0]])
    result = run("fit_transformation", **control_layers(named(source, target)), **SINKS, FIT=4)
    rows = rows_of(result["OUT_TRIANGLES"])
    for row in rows:
        assert (row["scale_ppm"], row["shear_ppm"]) == pytest.approx((50, 100), abs=0.01)
        assert row["rotation_mgon"] == pytest.approx(0, abs=1e-4)

    source[3, 0] += 40
    rows = rows_of(
        run("fit_transformation", **control_layers(named(source, source)), **SINKS)["OUT_TRIANGLES"]
    )
    (sliver,) = [row for row in rows if row["status"] == "sliver"]
    assert {sliver[f"id_{letter}"] for letter in "abc"} == {"P0", "P2", "P3"}
    assert sliver["min_angle_gon"] == pytest.approx(np.arctan(20 / 500) * 200 / np.pi)


@pytest.fixture
def square():
    """Four points of which one moves, and their triangle layer."""
    source = ORIGIN + lattice(2, 2, 100)
    target = source + np.array([[0.2, 0], [0, 0], [0, 0], [0, 0]]) + 7000
    layers = {**control_layers(named(source, target)), "FIT": 4}
    return layers, target, run("fit_transformation", **layers, **SINKS)["OUT_TRIANGLES"]


def redraw(layer, *polygons):
    layer.dataProvider().truncate()
    for corners in polygons:
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromWkt(f"Polygon (({path_text([*corners, corners[0]])}))"))
        layer.dataProvider().addFeature(feature)
    return layer


@pytest.mark.parametrize(
    ("mesh", "north"), [([[0, 1, 3], [0, 2, 3]], 0.1), ([[0, 1, 2], [1, 2, 3]], 0)]
)
def test_an_edited_triangle_layer_becomes_the_mesh(square, model, mesh, north):
    layers, target, triangles = square
    run("fit_transformation", **layers, MESH=redraw(triangles, *target[mesh]), MODEL=model)
    moved = moved_by(model, ORIGIN[None] + 50)[0] - ORIGIN - 7050
    assert moved == pytest.approx([north, 0], abs=1e-8)


def test_faults_in_an_edited_layer_name_the_row_or_the_points(square):
    layers, target, triangles = square
    for polygons, message in (
        (target[[[0, 1, 3], [0, 1, 2]]], "overlapping.*P0"),
        ([target[[0, 1, 3, 2]]], "row 1.*4 corners"),
        (
            [target[[0, 1, 3]], target[[0, 2, 3]] + np.array([[0, 0], [0.5, 0], [0, 0]])],
            "row 2.*0.500 m.*P2",
        ),
    ):
        with pytest.raises(QgsProcessingException, match=message):
            run("fit_transformation", **layers, MESH=redraw(triangles, *polygons))


def test_geocentric_points_get_seven_parameters(model):
    xyz = np.array([3_100_000, 1_000_000, 5_460_000]) + np.random.default_rng(1).normal(
        0, 3e3, (8, 3)
    )
    proj = Transformer.from_pipeline(
        "+proj=helmert +x=414 +y=41 +z=603 +rz=-7 +s=2 +convention=position_vector +exact"
    )
    moved = np.column_stack(proj.transform(*xyz.T))
    source, target = (
        make_layer([{"id": n, **dict(zip("xyz", row))} for n, row in enumerate(points.tolist())])
        for points in (xyz, moved)
    )
    result = run("fit_transformation", SOURCE=source, TARGET=target, FIT=7, MODEL=model, **SINKS)
    assert (result["DOF"], result["SCALE_PPM"]) == (17, pytest.approx(2, abs=1e-6))
    assert distances(moved_by(model, xyz[:, [1, 0, 2]]), moved[:, [1, 0, 2]]).max() < 1e-7
    with pytest.raises(QgsProcessingException, match="feature 1.*no height"):
        moved_by(model, xyz[:, [1, 0]])
    with pytest.raises(QgsProcessingException, match="geocentric"):
        run("fit_transformation", SOURCE=source, TARGET=target)


@pytest.mark.parametrize("height_fit", [0, 1])
def test_a_height_model_changes_z_alone(model, tmp_path, height_fit):
    source = np.column_stack([scattered(3), np.linspace(10, 60, 40)])

    def change(points):
        return 0.4 + (points[:, :2] - ORIGIN) @ [3e-5, -1e-5]

    ids = [f"H{number}" for number in range(40)]
    heights = (source[:, 2] + change(source)).tolist()
    target = make_layer([{"punkt": name, "höjd": h} for name, h in zip(ids, heights)])
    layers = {"SOURCE": point_layer(ids, source, SWEREF), "TARGET": target, **SINKS}
    report = str(tmp_path / "r.html")
    result = run("fit_heights", **layers, HEIGHT_FIT=height_fit, MODEL=model, REPORT=report)
    assert result["U0"] == pytest.approx(0 if height_fit else change(source).std(ddof=1), abs=1e-9)
    assert "v_h_mm" in result["OUT_POINTS"].fields().names()
    tried = np.column_stack([queries(3), np.full(300, 25.0)])
    moved = moved_by(model, tried, SWEREF)
    assert (moved[:, :2] == tried[:, :2]).all()
    assert moved[:, 2] == pytest.approx(25 + change(tried), abs=1e-9)
    with pytest.raises(QgsProcessingException, match="no Z values"):
        moved_by(model, tried[:, :2], SWEREF)


SQUARE = ORIGIN + lattice(2, 2, 100)


@pytest.mark.parametrize(
    ("ids", "source", "target", "crs", "message"),
    [
        ("A", SQUARE[:1], SQUARE[:1], "", "Too few.*A"),
        ("ABC", ORIGIN + lattice(3, 1, 50), ORIGIN + lattice(3, 1, 50), "", "collinear.*A, B, C"),
        ("ABCB", SQUARE, SQUARE, "", "point B.*duplicate"),
        ("ABCD", SQUARE[[0, 1, 2, 2]], SQUARE, "", "same place.*C and D"),
        ("ABCD", SQUARE, SQUARE[:, ::-1], "", "mirror.*A, B, C, D"),
        ("ABCD", lattice(2, 2, 1), SQUARE, "EPSG:4326", "geographic"),
    ],
)
def test_bad_control_points_are_refused_and_nothing_is_written(
    tmp_path, model, ids, source, target, crs, message
):
    layers = {"SOURCE": point_layer(ids, source, crs), "TARGET": point_layer(ids, target)}
    with pytest.raises(QgsProcessingException, match=message):
        run("fit_transformation", **layers, MODEL=model, OUT_POINTS=str(tmp_path / "p.gpkg"))
    assert not list(tmp_path.iterdir())
