"""Model files and result layers of every release open whole."""

import json

import numpy as np
import pytest
from qgis.core import QgsVectorLayer

from stomnat.engine.formats import read_survey
from stomnat.engine.transform import read_model
from support.control_points import read_csv
from support.layers import rows_of, run
from support.stored import RELEASES, copy_of, layer_content, query, result_layers


@pytest.fixture(params=RELEASES)
def stored(request, tmp_path):
    return copy_of(request.param, tmp_path)


@pytest.mark.parametrize("name", ["plane", "height", "protected"])
def test_a_model_moves_points_as_it_did_and_remembers_how_it_was_made(stored, name):
    folder, values = stored
    path = folder / f"{name}.json"
    model, probes = read_model(path), np.array(values["models"]["probes"])
    images = np.array(values["models"][name])
    assert np.abs(model.forward(probes) - images).max() < 1e-8
    assert np.abs(model.inverse(images) - probes).max() < 1e-6

    (ids, old), (_, new) = (read_csv(folder / f"simulated_{n}.csv") for n in ("old", "new"))
    used, axes = np.array(ids) != "Ö6", [2] if name == "height" else [0, 1]
    assert np.abs(model.forward(old) - new)[used][:, axes].max() < 1e-8
    assert list(model.control.ids) == np.array(ids)[used].tolist()
    assert [(one.id, one.reason) for one in model.excluded] == [("Ö6", "Rubbad markering")]
    written = json.loads(path.read_text(encoding="utf-8"))
    assert model.systems.target_crs == (written["target_crs"] or "")
    assert model.statistics == written["statistics"]


def test_a_model_with_protected_houses_converts_their_layer(stored):
    folder, values = stored
    houses, model = str(folder / "simulated_houses.csv"), str(folder / "protected.json")
    layer = run("transform_layer", INPUT=houses, MODEL=model, OUTPUT="memory:")["OUTPUT"]
    corners = [row["geometry"].vertexAt(2) for row in rows_of(layer)]
    expected = np.array(values["models"]["protected"])[:3, :2]
    assert np.abs([(one.y(), one.x()) for one in corners] - expected).max() < 1e-8
    assert layer.crs().authid() == "EPSG:3011"


def test_results_keep_their_rows_and_styles_when_a_new_one_joins_them(stored):
    folder, values = stored
    path = folder / "results.gpkg"
    before = {name: query(path, f"SELECT * FROM {name}") for name in values["results"]}
    run(
        "import_survey",
        INPUT=str(folder / "simulated_points.csv"),
        POINTS=f"ogr:dbname='{path}' table=\"imported\" (geom)",
    )
    layers = result_layers(path)
    assert layers.pop("imported").featureCount() == 30
    assert {name: layer_content(layer) for name, layer in layers.items()} == values["results"]
    assert {name: query(path, f"SELECT * FROM {name}") for name in layers} == before


def test_adjusted_points_serve_as_input(stored):
    folder, _ = stored
    path = folder / "results.gpkg"
    layer = QgsVectorLayer(f"{path}|layername=network_points")
    run("export_survey", INPUT=layer, OUTPUT=str(folder / "points.csv"))
    points = read_survey(folder / "points.csv").network.points
    ids, roles, *coordinates = zip(*query(path, "SELECT id, role, north, east FROM network_points"))
    assert (tuple(points.id), tuple(points.role)) == (ids, roles)
    assert np.abs(np.array([points.north, points.east]) - coordinates).max() < 1e-4
