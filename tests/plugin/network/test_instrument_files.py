"""From an instrument's file to adjusted layers, with nothing edited."""

import math

import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsProcessingFeedback,
    QgsProject,
)

from support import instrument_files as made
from support.layers import by_id, rows_of, run

AXES = ("north", "east", "h")


def imported(path, feedback=None, **parameters):
    sinks = dict.fromkeys(("POINTS", "OBSERVATIONS", "BASELINES"), "memory:")
    return run("import_survey", feedback, INPUT=str(path), **sinks, **parameters)


def adjusted(layers, algorithm="adjust_gnss", table="BASELINES", **parameters):
    inputs = {name: layers[name] for name in ("POINTS", table)}
    result = run(algorithm, **inputs, OUT_POINTS="memory:", **parameters)
    return by_id(result["OUT_POINTS"]), result


def shifts(before, after, axes=AXES):
    return [math.dist(*([p[name][a] for a in axes] for p in (before, after))) for name in before]


def projected(code):
    systems = (QgsCoordinateReferenceSystem(name) for name in ("EPSG:4619", code))
    transform = QgsCoordinateTransform(*systems, QgsProject.instance())
    points = {name: transform.transform(lon, lat) for name, (lat, lon, _) in made.GEODETIC.items()}
    return {name: (point.y(), point.x()) for name, point in points.items()}


@pytest.mark.parametrize(
    ("grid", "zone", "crs", "warning"),
    [
        ("EPSG:3011", "SWEREF 99 18 00", "EPSG:3011", ""),
        ("EPSG:3006", "Unknown", "EPSG:3006", ""),
        ("EPSG:3011", "Unknown", "EPSG:3006", "own grid is not known"),
        (None, "Unknown", "EPSG:3006", "own grid is not known"),
    ],
)
def test_baselines_get_a_crs_that_fits_their_stations(tmp_path, grid, zone, crs, warning):
    feedback, path = QgsProcessingFeedback(), tmp_path / "no_ending"
    path.write_text(made.tdef(grid and projected(grid), zone), "utf-8")
    layers = imported(path, feedback)
    assert (layers["POINTS"].crs().authid(), warning in feedback.textLog()) == (crs, True)
    points, _ = adjusted(layers)
    for name, place in projected(crs).items():
        truth = (*place, made.GEODETIC[name][2] - made.GEOID)
        assert [points[name][axis] for axis in AXES] == pytest.approx(truth, abs=1e-4)


def test_a_chosen_crs_that_the_latitudes_contradict_is_questioned(tmp_path):
    feedback, path = QgsProcessingFeedback(), tmp_path / "job.asc"
    path.write_text(made.tdef(projected("EPSG:3011")), "utf-8")
    imported(path, feedback, CRS="EPSG:3010")
    assert "so the CRS may be wrong: P, Q, Ö" in feedback.textLog()


def test_a_given_geoid_goes_before_the_points_own(tmp_path):
    path = tmp_path / "job.asc"
    path.write_text(made.tdef(), "utf-8")
    layers = imported(path)
    assert "geoid_height" in adjusted(layers)[1]["WARNINGS_TEXT"]
    assert "geoid_height" not in adjusted(layers, GEOID_HEIGHT=23.0)[1]["WARNINGS_TEXT"]


def test_the_real_tdef_network_stays_by_its_stations(reference_data):
    layers = imported(reference_data / "instruments" / "tdef_example.asc")
    points, result = adjusted(layers)
    # Sessions of ten and six receivers have 9 and 5 non-trivial baselines among the 31.
    assert result["DOF"] == 3 * (9 + 5 - 10)
    assert max(shifts(by_id(layers["POINTS"]), points, AXES[:2])) < 0.01
    assert max(shifts(by_id(layers["POINTS"]), points)) < 0.05


def test_the_real_rtk_vectors_give_the_controllers_grid_coordinates(reference_data):
    layers = imported(reference_data / "instruments" / "141108-KIERZKOWO.jxl")
    given, ends = by_id(layers["POINTS"]), by_id(layers["BASELINES"], "to_id")
    assert max(shifts({name: given[name] for name in ends}, adjusted(layers)[0])) < 0.001


def test_the_real_traverse_follows_the_controllers_stations(reference_data):
    layers = imported(reference_data / "instruments" / "Trav_19leg.rw5")
    points, _ = adjusted(layers, "adjust_network", "OBSERVATIONS")
    stations = {row["from_id"] for row in rows_of(layers["OBSERVATIONS"])}
    given = {name: row for name, row in by_id(layers["POINTS"]).items() if name in stations}
    assert (len(given), max(shifts(given, points, AXES[:2])) < 0.03) == (19, True)


def test_a_real_table_of_baselines_comes_out_as_it_went_in(reference_data):
    table = rows_of(imported(reference_data / "gnss" / "czech_baselines.csv")["BASELINES"])
    first = [table[0][name] for name in ("from_id", "dx", "cxy")]
    assert (len(table), first) == (10137, ["06100300", 2805.256, 0.62181499])
