"""Once an algorithm is prepared, its work needs nothing of the project."""

from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProject,
    QgsProperty,
    QgsRasterLayer,
)
from qgis.PyQt.QtCore import QCoreApplication

from stomnat.plugin.host.compat import make_field
from support.control_points import ORIGIN
from support.layers import make_layer, run
from support.rasters import write_raster
from support.transformation_layers import SWEREF, Log, model_file, polygon_layer

NORTH, EAST = 6_580_000.0, 150_000.0
PLACES = {"A": (0, 0), "B": (300, 0), "C": (0, 400), "D": (300, 400), "E": (150, 180)}


def points(shift=0.0):
    rows = [
        {"id": name, "role": "fixed" if name in "AB" else "new"}
        | {"wkt": f"PointZ({EAST + e + shift * n / 300} {NORTH + n} {10 + shift})"}
        for name, (n, e) in PLACES.items()
    ]
    return make_layer(rows, "PointZ", SWEREF)


def distances():
    rows = [
        {"type": "distance", "from_id": a, "to_id": b, "metres": abs(complex(*p) - complex(*q))}
        for a, p in PLACES.items()
        for b, q in PLACES.items()
        if a != b
    ]
    layer = make_layer(rows)
    layer.addExpressionField('"metres" + 0.001', make_field("value", float))
    return layer


@pytest.fixture
def project():
    project = QgsProject.instance()
    project.setCrs(QgsCoordinateReferenceSystem(SWEREF))
    yield project
    project.clear()


@pytest.fixture
def cases(project, tmp_path, reference_data):
    """Parameters for each algorithm, which name all that they can by its place in the project."""

    def added(layer):
        return project.addMapLayer(layer).id()

    geoid = QgsRasterLayer(str(reference_data / "gnss" / "se_lantmateriet_SWEN17_RH2000.tif"))
    control = points()
    network = {"POINTS": QgsProcessingFeatureSourceDefinition(added(control), True)}
    control.selectAll()
    network |= {"OBSERVATIONS": added(distances()), "CRS": control.id(), "GEOID": added(geoid)}
    network["U_CENTRING"] = QgsProperty.fromExpression(f"aggregate('{control.id()}', 'count', id)")
    vectors = [
        {"from_id": "G", "to_id": "H", "dx": 9.0 + d, "dy": 5.0, "dz": 1.0} for d in (0, 0.01)
    ]
    geocentric = {"id": "G", "x": 3_100_000.0, "y": 1_010_000.0, "z": 5_463_000.0, "role": "fixed"}
    fit = {"SOURCE": control.id(), "TARGET": added(points(0.1)), "TARGET_CRS": "ProjectCrs"}
    houses = added(polygon_layer([np.add(ORIGIN, [[200, 200], [200, 260], [240, 260]])], SWEREF))
    model = {"MODEL": model_file(tmp_path, source_crs=SWEREF)}
    (tmp_path / "in.csv").write_text(f"id,x,y\nA,{NORTH},{EAST}")
    point = f"0 SECTION 2 ENTITIES 0 POINT 10 {EAST} 20 {NORTH} 0 ENDSEC 0 EOF"
    (tmp_path / "a.dxf").write_text(point.replace(" ", "\n"))
    plan = write_raster(tmp_path / "a.tif", np.eye(9), (EAST, 1, 0, NORTH + 99, 0, -1))
    (tmp_path / "levelled.csv").write_text("type,from,to,value,u\nheight_difference,A,B,1,1\n")
    survey = {"INPUTS": [str(tmp_path / "levelled.csv")]}
    run("import_to_job", **survey, JOB=str(tmp_path / "job.gpkg"))
    return {
        "import_to_job": {**survey, "CONTROL_LAYER": control.id(), "JOB": str(tmp_path / "j.gpkg")},
        "run_job": {"JOB": str(tmp_path / "job.gpkg")},
        **dict.fromkeys(("adjust_network", "check_observations"), network),
        **dict.fromkeys(("hmk_adjustment", "simulate_network"), network),
        "compare_epochs": {**network, "OBSERVATIONS_2": added(distances())},
        "adjust_gnss": {
            "POINTS": added(make_layer([geocentric])),
            "BASELINES": added(make_layer(vectors)),
        },
        **dict.fromkeys(("fit_transformation", "fit_heights", "compare_methods"), fit),
        "import_survey": {"INPUT": str(tmp_path / "in.csv"), "CRS": "ProjectCrs"},
        "export_survey": {"INPUT": control.id(), "OUTPUT": str(tmp_path / "a.gkf")}
        | {"OBSERVATIONS": network["OBSERVATIONS"]},
        "transform_project": {**model, "OUTPUT": str(tmp_path / "a.qgz"), "DRY_RUN": True},
        "transform_layer": {**model, "INPUT": houses},
        "feature_deformation": {**model, "INPUT": houses},
        "transform_layers": {**model, "LAYERS": [houses], "OUTPUT": str(tmp_path / "a.gpkg")},
        "protect_shapes": {**model, "LAYERS": [houses], "OUTPUT": str(tmp_path / "b.json")},
        "deformation_grid": {**model, "EXTENT": houses, "CELL_SIZE": 10},
        "transform_raster": {**model, "INPUT": added(QgsRasterLayer(plan))}
        | {"OUTPUT": str(tmp_path / "b.tif")},
        "transform_drawing": {**model, "INPUT": str(tmp_path / "a.dxf")},
        "export_tinshift": {**model, "OUTPUT": str(tmp_path / "c.json")},
        "export_grid": {**model, "EXTENT": houses, "OUTPUT": str(tmp_path / "a.gsb")},
        "model_from_relation": {"AREAS": houses, "SHIFT_FIELD": "number"}
        | {"TARGET_CRS": "ProjectCrs", "MODEL": str(tmp_path / "d.json")},
        "chain_models": {"FIRST": model["MODEL"], "MODEL": str(tmp_path / "e.json")}
        | {"SECOND": run("model_from_relation", HEIGHT_SHIFT=1, MODEL=f"{tmp_path}/f")["MODEL"]},
    }


def prepared(name, parameters, project, feedback):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"stomnat:{name}")
    context = QgsProcessingContext()
    context.setProject(project)
    assert algorithm.prepare(parameters, context, feedback)
    return algorithm, context


def test_every_algorithm_works_alike_after_the_project_is_emptied(cases, project):
    algorithms = QgsApplication.processingRegistry().providerById("stomnat").algorithms()
    assert set(cases) == {algorithm.name() for algorithm in algorithms}
    expected, waiting = {}, {}
    for name, parameters in cases.items():
        undisturbed, feedback = QgsProcessingFeedback(), QgsProcessingFeedback()
        algorithm, context = prepared(name, parameters, project, undisturbed)
        expected[name] = (
            algorithm.runPrepared(parameters, context, undisturbed),
            undisturbed.textLog(),
        )
        waiting[name] = *prepared(name, parameters, project, feedback), feedback
    project.clear()
    Path(cases["import_to_job"]["JOB"]).unlink()
    for name, (algorithm, context, feedback) in waiting.items():
        results = algorithm.runPrepared(cases[name], context, feedback)
        assert (results, feedback.textLog()) == expected[name], name


def test_layers_can_come_and_go_during_background_runs(cases, project):
    parameters = {**cases["adjust_network"], "OUT_POINTS": "memory:"}
    expected = run("adjust_network", **parameters)["U0"]
    algorithm = QgsApplication.processingRegistry().algorithmById("stomnat:adjust_network")
    for _ in range(4):
        context, feedback, ends = QgsProcessingContext(), Log(), []
        context.setProject(project)
        task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, feedback)
        task.executed.connect(lambda done, results, ends=ends: ends.append((done, results)))
        QgsApplication.taskManager().addTask(task)
        while not ends:
            others = project.addMapLayers([make_layer([{"a": 1}]) for _ in range(10)])
            project.removeMapLayers([layer.id() for layer in others])
            QCoreApplication.processEvents()
        [(done, results)] = ends
        assert done and results["U0"] == expected
        assert context.getMapLayer(results["OUT_POINTS"]).featureCount() == len(PLACES)


def test_an_error_while_preparing_reaches_the_user_as_a_plain_message(tmp_path):
    path = tmp_path / "a.csv"
    path.write_text("id,north,east\nA,1,2")
    with pytest.raises(QgsProcessingException, match="would overwrite the input") as caught:
        run("export_survey", INPUT=str(path), OUTPUT=str(path))
    assert "InputError" not in str(caught.value)


@pytest.mark.parametrize(("crs", "cells"), [("", 40), (" [EPSG:3011]", 40), (" [EPSG:3010]", 0)])
def test_an_extent_is_in_the_crs_that_it_names_and_never_the_projects(
    project, tmp_path, crs, cells
):
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:3007"))
    north, east = ORIGIN + 100
    parameters = {"EXTENT": f"{east},{east + 80},{north},{north + 50}{crs}", "CELL_SIZE": 10}
    parameters["MODEL"] = model_file(tmp_path, source_crs=SWEREF)
    if cells:
        assert (
            run("deformation_grid", **parameters, OUTPUT="memory:")["OUTPUT"].featureCount()
            == cells
        )
    else:
        with pytest.raises(QgsProcessingException, match="nowhere near"):
            run("deformation_grid", **parameters)
