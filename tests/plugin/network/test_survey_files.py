import zipfile

import pytest
from qgis.core import QgsProcessingException, QgsProcessingFeedback

from stomnat.engine.formats import read_survey
from support.instrument_files import INSTRUMENT_SAMPLES
from support.layers import by_id, make_layer, rows_of, run
from support.survey_files import GEO, GEOREFERENCER, SAMPLES, WIDE_TABLE, positions

SINKS = ("POINTS", "OBSERVATIONS", "COVARIANCES", "LINES", "READINGS", "BASELINES")


def imported(folder, text, feedback=None, **parameters):
    (folder / "in.txt").write_text(text, "utf-8")
    outputs = dict.fromkeys(SINKS, "memory:")
    return run("import_survey", feedback, INPUT=str(folder / "in.txt"), **{**outputs, **parameters})


@pytest.mark.parametrize("name", [*SAMPLES, *INSTRUMENT_SAMPLES])
def test_each_format_is_imported_to_geopackages_and_described(tmp_path, name):
    feedback = QgsProcessingFeedback()
    files = {sink: str(tmp_path / f"{sink}.gpkg") for sink in SINKS}
    results = imported(tmp_path, {**SAMPLES, **INSTRUMENT_SAMPLES}[name], feedback, **files)
    assert rows_of(results["POINTS"]) or rows_of(results["OBSERVATIONS"])
    for fact in ("Format: ", "Encoding: UTF-8", "Units: ", "CRS: ", "Points: "):
        assert fact in feedback.textLog()


@pytest.mark.parametrize("row", ["6580000,674000", "674000,6580000"])
def test_the_crs_settles_x_and_y(tmp_path, row):
    feedback = QgsProcessingFeedback()
    results = imported(tmp_path, f"id,x,y\nA,{row}", feedback, CRS="EPSG:3006")
    assert by_id(results["POINTS"])["A"]["geometry"].asWkt() == "Point (674000 6580000)"
    assert "since only that puts the points in the area" in feedback.textLog()


def test_without_a_crs_the_setting_for_x_and_y_is_asked_for(tmp_path):
    with pytest.raises(QgsProcessingException, match="Fields named x and y"):
        imported(tmp_path, "id,x,y\nA,1,2")
    assert by_id(imported(tmp_path, "id,x,y\nA,1,2", AXES=2)["POINTS"])["A"]["north"] == 2


def test_geo_points_and_lines_go_out_as_they_came_in(tmp_path):
    results = imported(tmp_path, GEO)
    assert results["POINTS"].crs().authid() == "EPSG:3011"
    assert rows_of(results["LINES"])[0]["geometry"].constGet().numPoints() == 4
    original = read_survey(tmp_path / "in.txt")
    for name in ("POINTS", "LINES"):
        run("export_survey", INPUT=results[name], OUTPUT=str(tmp_path / f"{name}.geo"))
    points, lines = (read_survey(tmp_path / f"{name}.geo") for name in ("POINTS", "LINES"))
    assert (positions(points), points.point_fields) == (positions(original), original.point_fields)
    assert (str(lines.lines), lines.crs) == (str(original.lines), "EPSG:3011")


def test_georeferencer_points_are_fitted_without_those_switched_off(tmp_path):
    points = imported(tmp_path, GEOREFERENCER)["POINTS"]
    fit = run("fit_transformation", SOURCE=points, MODEL=str(tmp_path / "model.json"))
    assert (fit["DOF"], fit["U0"]) == (2, pytest.approx(0, abs=1e-6))


def test_fields_that_a_transformation_left_behind_are_not_exported_silently(tmp_path):
    layer = make_layer([{"id": "A", "north": 1.0, "east": 2.0, "wkt": "Point(2.02 1)"}], "Point")
    feedback, path = QgsProcessingFeedback(), tmp_path / "a.k"
    with pytest.raises(QgsProcessingException, match="contradicts the geometry"):
        run("export_survey", INPUT=layer, OUTPUT=str(path))
    run("export_survey", feedback, INPUT=layer, INPUT_NORTH="north", OUTPUT=str(path))
    assert "the geometry lies more than 0.001 m from them" in feedback.textLog()
    run("export_survey", INPUT=layer, FROM_GEOMETRY=True, OUTPUT=str(path))
    assert positions(read_survey(path)) == [("A", 1, 2.02, None)]


@pytest.mark.parametrize(("second", "wkt"), [("7", "PointZ (2 1 3)"), ("", "Point (2 1)")])
def test_heights_last_through_an_export_from_the_geometry(tmp_path, second, wkt):
    points = imported(tmp_path, f"id,north,east,h\nA,1,2,3\nB,5,6,{second}")["POINTS"]
    assert by_id(points)["A"]["geometry"].asWkt().replace(" Z", "Z") == wkt
    run("export_survey", INPUT=points, FROM_GEOMETRY=True, OUTPUT=str(tmp_path / "a.k"))
    assert positions(read_survey(tmp_path / "a.k"))[0] == ("A", 1, 2, 3)


def test_a_chosen_crs_belongs_to_the_fields_and_must_not_contradict_the_geometry(tmp_path):
    row = {"id": "A", "north": 6580000.0, "east": 153000.0, "wkt": "Point(677000 6581000)"}
    layer, path = make_layer([row], "Point", "EPSG:3006"), tmp_path / "a.k"
    run("export_survey", INPUT=layer, CRS="EPSG:3011", OUTPUT=str(path))
    written = read_survey(path)
    assert (positions(written), written.crs) == ([("A", 6580000, 153000, None)], "EPSG:3011")
    with pytest.raises(QgsProcessingException, match="is in EPSG:3006, but EPSG:3011 is chosen"):
        run("export_survey", INPUT=layer, CRS="EPSG:3011", FROM_GEOMETRY=True, OUTPUT=str(path))


@pytest.mark.parametrize("other", ["POINTS", "OBSERVATIONS"])
def test_a_network_is_exported_from_either_of_its_layers(tmp_path, other):
    layers = {
        "POINTS": make_layer([{"id": "B", "north": 1.0, "east": 2.0, "h": 3.0, "role": "fast"}]),
        "OBSERVATIONS": imported(tmp_path, WIDE_TABLE)["OBSERVATIONS"],
    }
    given = {other: layers.pop(other), "INPUT": layers.popitem()[1]}
    run("export_survey", **given, OUTPUT=str(tmp_path / "a.gkf"))
    text = (tmp_path / "a.gkf").read_text("utf-8")
    assert '<point id="B" x="1" y="2" z="3" fix="xyz"/>' in text
    assert '<z-angle to="B" val="99.1234"' in text


@pytest.mark.parametrize(
    ("name", "message"), [("a.dxf", "must end in"), ("a.gkf", "needs the observations")]
)
def test_a_failed_export_leaves_the_old_file(tmp_path, name, message):
    (tmp_path / name).write_text("old")
    layer = make_layer([{"id": "A", "north": 1.0, "east": 2.0}])
    with pytest.raises(QgsProcessingException, match=message):
        run("export_survey", INPUT=layer, OUTPUT=str(tmp_path / name))
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


@pytest.mark.parametrize("ending", ["csv", "xlsx", "ods"])
def test_ids_stay_text_in_layers_saved_as_spreadsheets(tmp_path, ending):
    path = tmp_path / f"points.{ending}"
    imported(tmp_path, "id,north,east\n=1+1,1,2\nof:=2+2,3,4", POINTS=str(path))
    if ending == "csv":
        assert "'=1+1," in path.read_text()
    else:
        with zipfile.ZipFile(path) as archive:
            content = b"".join(map(archive.read, archive.namelist()))
        assert b"<f>" not in content and b"table:formula" not in content
    assert read_survey(path).network.points.id.tolist() == ["=1+1", "of:=2+2"]


def test_geocentric_points_stay_geocentric(tmp_path):
    points = imported(tmp_path, "id;X;Y;Z\nA;3100000,5;1010000,5;5463000,5")["POINTS"]
    assert by_id(points)["A"]["z"] == 5463000.5
    with pytest.raises(QgsProcessingException, match="is geocentric"):
        run("export_survey", INPUT=points, AXES=1, OUTPUT=str(tmp_path / "a.k"))
