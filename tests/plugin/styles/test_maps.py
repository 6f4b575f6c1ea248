"""Maps suit their data."""

import re

import numpy as np
import pytest
from qgis.core import QgsLayerTreeModel, QgsProject
from qgis.PyQt.QtCore import Qt

from examples.qgis_session import run_and_load
from stomnat.engine.deformation.measure import SQUARE, square_rms, tilt_rms
from stomnat.plugin.styles import deformation, palette
from stomnat.plugin.styles.exaggeration import exaggeration_of
from support.layers import make_layer, rows_of, run
from support.maps import coloured, draw, legend_of
from support.network_layers import SINKS, layers_of
from support.networks import triangle_network
from support.transformation_layers import model_file


def levelled_grid(side, crs="", u=1.0, mistake=0.0):
    """Points 50 m apart, levelled with errors of 0.1 mm; one section has the `mistake`."""
    places = [(n, e) for n in range(side) for e in range(side)]
    points = [
        {"id": f"P{n}_{e}", "north": 6.58e6 + 50.0 * n, "east": 1.5e5 + 50.0 * e, "h": 10.0}
        for n, e in places
    ]
    points[0]["role"], random = "fixed", np.random.default_rng(1)
    sections = [
        {"type": "dh", "from_id": f"P{n}_{e}", "to_id": f"P{n + a}_{e + b}", "u": u}
        | {"value": random.normal(0, 1e-4) + mistake * (n == e == side // 2 and a)}
        for n, e in places
        for a, b in ((0, 1), (1, 0))
        if max(n + a, e + b) < side
    ]
    layers = {"POINTS": make_layer(points), "OBSERVATIONS": make_layer(sections)}
    return run("adjust_network", **layers, CRS=crs, **SINKS)


@pytest.mark.parametrize("crs", ["", "EPSG:3011"])
def test_a_crowd_has_small_symbols_and_few_labels_until_one_zooms_in(crs):
    points = levelled_grid(40, crs)["OUT_POINTS"]
    labels = draw([points])[1]
    assert 5 <= len(labels) <= 100 and "P0_0" in labels
    assert len(draw([points], zoom=8)[1]) >= 30
    points.setLabelsEnabled(False)
    inks = [(765 - draw([points], zoom)[0].sum(axis=-1)).sum() for zoom in (1, 8)]
    # There are 1,600 points in view, and then 48.
    assert inks[0] / 1600 < 0.3 * inks[1] / 48


def test_a_levelling_labels_its_benchmarks_and_its_turning_points_only_from_near():
    route = [f"BM{n}" if n % 40 == 0 else f"{n % 40}@{5 * n}" for n in range(320)]
    sections = [
        {"type": "dh", "from_id": a, "to_id": b, "value": 1e-5, "length_km": 0.05}
        for a, b in zip(route, [*route[1:], route[0]])
    ]
    fixed = make_layer([{"id": "BM0", "role": "fixed", "h": 10.0}])
    points = run("adjust_network", POINTS=fixed, OBSERVATIONS=make_layer(sections), **SINKS)
    layer = points["OUT_POINTS"]
    assert set(draw([layer])[1]) == {f"(BM{n})" for n in range(0, 320, 40)}
    near = next(row for row in rows_of(layer) if row["id"] == "20@100")["geometry"]
    layer.setExtent(near.buffer(150, 4).boundingBox())
    assert "(20@100)" in draw([layer])[1]


def test_a_flagged_line_too_short_to_see_is_marked_above_the_points():
    result = levelled_grid(40, mistake=0.005)
    assert [row["status"] for row in rows_of(result["OUT_OBSERVATIONS"])].count("flagged") == 1
    layers = [result["OUT_POINTS"], result["OUT_OBSERVATIONS"]]
    pixels, labels = draw(layers)
    assert labels.count("!") == 1 and coloured(pixels, palette.VERMILION).sum() > 60
    assert "!" not in draw(layers, zoom=8)[1]


def test_where_nearly_all_is_flagged_the_worst_tenth_stands_out():
    lines = levelled_grid(20, u=0.01)["OUT_OBSERVATIONS"]
    sizes = np.array([abs(row["w"]) for row in rows_of(lines)])
    low, high = map(float, re.findall("[0-9]+", legend_of(lines)[2]))
    assert (sizes > 3).mean() > 0.7
    assert 0.1 <= (sizes > low).mean() < 0.15 and 0.02 <= (sizes > high).mean() < 0.04
    assert sorted(lines.styleManager().styles()) == ["By k", "By rank", "By w"]
    pixels, _ = draw([lines])
    assert 0 < coloured(pixels, palette.VERMILION).sum() < coloured(pixels, palette.ORANGE).sum()


def test_residuals_in_height_and_in_plane_have_symbols_of_their_own():
    [height, _] = legend_of(levelled_grid(4)["OUT_RESIDUALS"])
    [plane, _] = legend_of(
        run("adjust_network", **layers_of(*triangle_network()), **SINKS)["OUT_RESIDUALS"]
    )
    assert height.startswith("Height residual") and plane.startswith("Residual")


@pytest.mark.parametrize(
    ("given", "factors"),
    [({"EXAGGERATION": 30}, [30, 30]), ({"EXAGGERATION": 30, "VECTOR_EXAGGERATION": 7}, [30, 7])],
)
def test_one_parameter_sets_both_factors_and_another_that_of_the_vectors(given, factors):
    result = run("adjust_network", **layers_of(*triangle_network()), **SINKS, **given)
    assert [exaggeration_of(result[name]) for name in ("OUT_ELLIPSES", "OUT_RESIDUALS")] == factors


def test_the_deformation_legend_gives_the_most_that_an_even_strain_or_tilt_can_do():
    differences, tilts = [], []
    for turn in np.radians(range(0, 180, 5)):
        way = np.array([np.cos(turn), np.sin(turn)])
        rise = 1e-5 * SQUARE @ way
        differences.append(1e-5 / square_rms(SQUARE + rise[:, None] * way))
        tilts.append(1e-5 / tilt_rms(rise, 1.0))
    assert max(differences) == pytest.approx(deformation.WORST_DIFFERENCE, rel=1e-4)
    assert max(tilts) == pytest.approx(deformation.WORST_TILT)


def test_the_rasters_legend_holds_only_its_classes(tmp_path):
    project = QgsProject()
    given = {"MODEL": model_file(tmp_path), "RASTER": tmp_path / "grid.tif", "CELL_SIZE": 100}
    raster = run_and_load("deformation_grid", given, project)["RASTER"]
    model = QgsLayerTreeModel(project.layerTreeRoot())
    nodes = model.layerLegendNodes(project.layerTreeRoot().findLayer(raster))
    labels = [node.data(Qt.ItemDataRole.DisplayRole) for node in nodes]
    assert (len(labels), labels[0]) == (12, "< 1: 10 m walls differ by ≤ 3.5 mm")
