import json

import numpy as np
import pytest
from pyproj import Transformer
from scipy.spatial import Delaunay

from stomnat.engine import InputError
from stomnat.engine.deformation import Outlines, protect_shapes
from stomnat.engine.transform import (
    FitMethod,
    Interpolation,
    export_tinshift,
    read_model,
    write_model,
)
from stomnat.engine.transform.locator import Locator
from support.control_points import (
    distances,
    distorted,
    model_of,
    named,
    queries,
    read_csv,
    rectangle,
    reference_points,
)


def by_proj(path, points):
    proj = Transformer.from_pipeline(f"+proj=tinshift +file={path}")
    heights = points[:, 2] if points.shape[1] > 2 else np.zeros(len(points))
    east, north, heights = proj.transform(points[:, 1], points[:, 0], heights)
    return np.column_stack([north, east, heights])[:, : points.shape[1]]


def exported(tmp_path, model, **options):
    (tmp_path / "tin.json").write_text(export_tinshift(model, **options).text)
    return tmp_path / "tin.json"


def in_every_triangle(mesh):
    weights = np.random.default_rng(0).dirichlet([1, 1, 1], len(mesh.triangles))
    return np.einsum("tk,tkc->tc", weights, mesh.corners)


def test_proj_agrees_with_the_exported_finnish_triangles(reference_data, tmp_path):
    control = reference_points(reference_data, "finland_ykj", "finland_etrs35fin")
    model = model_of(control)
    edges = model.mesh.points[model.mesh.sides[model.mesh.twins >= 0]].mean(axis=1)
    tried = np.vstack([in_every_triangle(model.mesh), control.source, edges])
    assert distances(by_proj(exported(tmp_path, model), tried), model.forward(tried)).max() < 1e-6


def test_the_official_finnish_height_model_agrees_with_proj(reference_data):
    path = reference_data / "fit" / "fi_nls_n60_n2000.json"
    model = read_model(path)
    places = in_every_triangle(model.mesh)
    tried = np.column_stack([places, np.linspace(0, 300, len(places))])
    assert distances(model.forward(tried), by_proj(path, tried)).max() < 1e-6
    assert distances(model.inverse(by_proj(path, tried)), tried).max() < 1e-6
    source, target = (
        read_csv(reference_data / "fit" / f"finland_{name}.csv")[1] for name in ("n60", "n2000")
    )
    assert distances(model.forward(source), target).max() < 1e-6


def test_a_fitted_height_model_is_exported_with_its_tilt(reference_data, tmp_path):
    control = reference_points(reference_data, "finland_n60", "finland_n2000")
    model = model_of(control, method=FitMethod.HEIGHT_PLANE)
    places = in_every_triangle(model.mesh)
    tried = np.column_stack([places, np.full(len(places), 50)])
    assert distances(by_proj(exported(tmp_path, model), tried), model.forward(tried)).max() < 1e-6


@pytest.mark.parametrize(
    ("interpolation", "method"),
    [
        (Interpolation.NATURAL_NEIGHBOUR, FitMethod.HELMERT),
        (Interpolation.THIN_PLATE_SPLINE, FitMethod.HELMERT),
        (Interpolation.TRIANGLES, FitMethod.POLYNOMIAL),
        (Interpolation.NONE, FitMethod.CONFORMAL),
    ],
)
def test_a_smooth_model_is_followed_to_the_tolerance(tmp_path, interpolation, method):
    model = model_of(distorted(3), interpolation, method)
    tried = queries(3, 50_000)
    path = exported(tmp_path, model, tolerance=0.0005)
    assert distances(by_proj(path, tried), model.forward(tried)).max() <= 0.0005


def test_a_smooth_model_that_needs_no_more_triangles_is_exported(tmp_path):
    model = model_of(distorted(3), Interpolation.NATURAL_NEIGHBOUR)
    tried = queries(3, 1000)
    path = exported(tmp_path, model, tolerance=1.0)
    assert len(json.loads(path.read_text())["vertices"]) == len(model.control.ids)
    assert distances(by_proj(path, tried), model.forward(tried)).max() <= 1.0


def test_protected_shapes_are_followed_to_the_tolerance(tmp_path):
    houses = [[rectangle(north, 700, 30, 14, north)] for north in range(300, 1700, 90)]
    model = protect_shapes(model_of(distorted(3, noise=0.08)), Outlines.from_polygons(houses)).model
    around = np.random.default_rng(1).normal(0, 6, (300, 1, 2))
    tried = (np.vstack([house[0] for house in houses]) + around).reshape(-1, 2)
    path = exported(tmp_path, model, tolerance=0.0003)
    assert distances(by_proj(path, tried), model.forward(tried)).max() <= 0.0003


def test_proj_fails_outside_the_hull_unless_a_margin_carries_triad_s_rule(tmp_path):
    model = model_of(distorted(4))
    tried = queries(4, 3000, -350, 2350)
    outside = model.distance_outside(tried) > 0
    assert (np.isinf(by_proj(exported(tmp_path, model), tried)[:, 0]) == outside).all()
    path = exported(tmp_path, model, margin=500)
    assert distances(by_proj(path, tried), model.forward(tried)).max() < 1e-5


def test_a_margin_around_a_mesh_with_bays_is_refused(reference_data):
    model = read_model(reference_data / "fit" / "fi_nls_ykj_etrs35fin.json")
    with pytest.raises(InputError, match="convex"):
        export_tinshift(model, margin=100)


def test_a_tolerance_that_needs_too_many_triangles_is_refused():
    with pytest.raises(InputError, match="larger tolerance"):
        export_tinshift(model_of(distorted(1), Interpolation.NATURAL_NEIGHBOUR), tolerance=1e-8)


def test_pointwise_affine_cannot_be_exported():
    with pytest.raises(InputError, match="discontinuous"):
        export_tinshift(model_of(distorted(1), Interpolation.POINTWISE_AFFINE))


def test_an_export_read_back_is_the_same_model_inside_and_outside(tmp_path):
    control = distorted(5)
    model, tried = model_of(named(control.source, control.target)), queries(5, 500, -900, 2900)
    again = read_model(exported(tmp_path, model))
    assert distances(again.forward(tried), model.forward(tried)).max() < 1e-7


BOTH = {
    "file_type": "triangulation_file",
    "format_version": "1.1",
    "fallback_strategy": "nearest_side",
    "transformed_components": ["horizontal", "vertical"],
    "vertices_columns": ["offset_z", "target_y", "target_x", "source_y", "source_x", "note"],
    "triangles_columns": ["idx_vertex3", "idx_vertex1", "idx_vertex2"],
    "vertices": [
        [0.1, 59.0001, 18.0002, 59, 18, "a"],
        [0.2, 59.0002, 18.1001, 59, 18.1, "b"],
        [0.4, 59.1003, 18.0001, 59.1, 18, "c"],
        [0.0, 0, 0, 0, 0, "in no triangle"],
    ],
    "triangles": [[0, 1, 2], [0, 0, 1]],
}


def test_a_file_in_degrees_with_both_components_and_odd_columns_agrees_with_proj(tmp_path):
    (tmp_path / "both.json").write_text(json.dumps(BOTH))
    model, tried = read_model(tmp_path / "both.json"), np.array([[59.02, 18.03, 10]])
    expected = by_proj(tmp_path / "both.json", tried)
    assert model.forward(tried) == pytest.approx(expected, abs=1e-12, rel=0)
    assert model.inverse(expected) == pytest.approx(tried, abs=1e-11, rel=0)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"triangles": [[0, 1, 7]]}, "7 is not one of"),
        ({"triangles": [[0, 1]]}, "row 1 needs 3"),
        ({"triangles": []}, "too few"),
        ({"vertices_columns": list("abcdef")}, "lacks 'source_y'"),
        ({"transformed_components": ["sideways"]}, "horizontal or vertical"),
        ({"format_version": "2.0"}, "version 2.0"),
    ],
)
def test_a_damaged_tinshift_file_is_refused(tmp_path, change, cause):
    (tmp_path / "tin.json").write_text(json.dumps({**BOTH, **change}))
    with pytest.raises(InputError, match=rf"tin\.json is damaged.*{cause}"):
        read_model(tmp_path / "tin.json")


def untidy(seed, count=1500):
    """A simulated mesh in degrees: east, north and their targets, and triangles."""
    random = np.random.default_rng(seed)
    source = random.uniform([5, 58], [12, 63], (count, 2))
    source[-60:] = source[:60] + random.normal(0, 2e-5, (60, 2))
    triangles = Delaunay(source).simplices
    source[-30:] += random.normal(0, 3e-5, (30, 2))  # overlaps
    target = source + 0.005 + 1e-4 * np.sin(3 * source) + random.normal(0, 2e-5, source.shape)
    vertices = np.hstack([source, target])
    # Vertices twice over, half of them with another target, and triangles twice or with no area.
    twice = triangles[:10, 0].copy()
    triangles[:10, 0] = count + np.arange(10)
    again = vertices[twice] + np.outer(np.arange(10) % 2, [0, 0, 1e-6, 0])
    triangles = np.vstack([triangles, triangles[50:53], [[1, 1, 2], [twice[0], count, 7]]])
    return np.vstack([vertices, again]), random.permutation(triangles)


def written(tmp_path, vertices, triangles):
    content = {
        **{key: BOTH[key] for key in ("file_type", "triangles_columns")},
        "format_version": "1.0",
        "transformed_components": ["horizontal", "vertical"],
        "vertices_columns": ["source_x", "source_y", "target_x", "target_y", "offset_z"],
        "vertices": np.column_stack([vertices, np.arange(len(vertices)) % 7]).tolist(),
        "triangles": triangles.tolist(),
    }
    (tmp_path / "tin.json").write_text(json.dumps(content))
    return tmp_path / "tin.json"


@pytest.mark.parametrize("seed", range(4))
def test_a_file_with_overlaps_and_folds_gives_proj_s_answers_and_a_warning(tmp_path, seed):
    vertices, triangles = untidy(seed)
    path = written(tmp_path, vertices, triangles)
    model, proj = read_model(path), Transformer.from_pipeline(f"+proj=tinshift +file={path}")
    assert "overlap, fold or part" in model.warnings[0]
    # PROJ can miss a point on a side, which is all that a triangle with no area holds.
    triangles = triangles[np.linalg.det(np.diff(vertices[triangles, :2], axis=1)) != 0]
    weights = np.random.default_rng(0).dirichlet([2, 2, 2], 5)
    for work, direction, places in (
        (model.forward, "FORWARD", vertices[:, :2]),
        (model.inverse, "INVERSE", vertices[:, 2:]),
    ):
        east, north = np.einsum("pk,tkc->ctp", weights, places[triangles]).reshape(2, -1)
        expected = np.column_stack(proj.transform(east, north, 0 * east, direction=direction))
        miss = np.abs(work(np.column_stack([north, east, 0 * east])) - expected[:, [1, 0, 2]])
        assert miss[:, :2].max() < 1e-10 and miss[:, 2].max() < 1e-5
    with pytest.raises(InputError):
        write_model(model, tmp_path / "model.json")


@pytest.mark.filterwarnings("error")
def test_a_triangle_with_no_area_holds_no_point():
    flat, sound = [[0, 0], [1, 1], [2, 2]], [[0, 0], [2, 0], [2, 2]]
    found = Locator(np.array([flat, sound], dtype=float))(np.array([[1.5, 0.5], [0.5, 1.5]]))[0]
    assert found.tolist() == [1, -1]


def test_a_tidy_official_file_gives_no_warning(reference_data):
    assert not read_model(reference_data / "fit" / "fi_nls_ykj_etrs35fin.json").warnings


def test_wrong_vertices_or_triangles_are_more_than_untidy(tmp_path):
    vertices, triangles = untidy(0)
    with pytest.raises(InputError, match=r"damaged.*overlapping"):
        read_model(written(tmp_path, vertices, np.vstack([triangles, [[100, 200, 300]]])))
    with pytest.raises(InputError, match="damaged"):
        read_model(written(tmp_path, vertices, (triangles + 1) % len(vertices)))
    vertices[500, 2] += 1
    with pytest.raises(InputError, match=r"damaged.*fold over.*vertex 500"):
        read_model(written(tmp_path, vertices, triangles))
