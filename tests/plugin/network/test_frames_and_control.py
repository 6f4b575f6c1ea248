import json
import math
from pathlib import Path

import pytest
from qgis.core import QgsProcessingException

from support.ground import gnss_field, local_survey, move_to, to_degrees
from support.heights import height_survey
from support.layers import by_id, make_layer, rows_of, run
from support.network_layers import (
    SINKS,
    baseline_layer,
    largest_error,
    layers_of,
    observation_rows,
)
from support.networks import triangle_network

SPACE = ("north", "east", "h")
ALGORITHMS = pytest.mark.parametrize("algorithm", ["adjust_network", "hmk_adjustment"])


def failed(result):
    return json.dumps([one for one in json.loads(result["VERDICTS"]) if one["outcome"] == "failed"])


@ALGORITHMS
def test_a_local_system_fails_as_cartesian_and_is_right_on_the_curved_earth(algorithm, tmp_path):
    field, corners = local_survey()
    given = layers_of(field, corners) | SINKS
    assert "LOCAL_FRAME" in failed(run(algorithm, **given))
    assert "LOCAL_FRAME" not in failed(run(algorithm, REDUCE=False, LOCAL_FRAME=1, **given))

    result = run(algorithm, LOCAL_FRAME=1, REPORT=str(tmp_path / "r.html"), **given)
    assert largest_error(field, by_id(result["OUT_POINTS"]), SPACE) < 2e-4
    assert "LOCAL_FRAME" not in failed(result)
    assert "true to scale at the height 800.0 m" in Path(result["REPORT"]).read_text("utf-8")


def test_coordinates_like_a_projections_get_a_warning_without_a_crs():
    field, corners = triangle_network(3)
    assert "look like" not in run("adjust_network", **layers_of(field, corners))["WARNINGS_TEXT"]
    move_to(field, 6_580_000, 160_000)
    assert "look like" in run("adjust_network", **layers_of(field, corners))["WARNINGS_TEXT"]


@ALGORITHMS
@pytest.mark.parametrize("frame", [{"LOCAL_FRAME": 1}, {"CRS": "EPSG:3011"}])
def test_a_total_stations_heights_need_only_benchmarks(algorithm, frame, tmp_path):
    field, corners = height_survey()
    del field.rows[10:12]
    result = run(
        algorithm,
        POINTS=make_layer([{"id": n, "h": field.truth[n][2], "role": "fixed"} for n in corners]),
        OBSERVATIONS=make_layer(observation_rows(field)),
        EXCLUDE="1+3: the target was not plumb",
        REPORT=str(tmp_path / "r.html"),
        **frame | SINKS,
    )
    heights = {name: row["h"] for name, row in by_id(result["OUT_POINTS"]).items()}
    line = rows_of(result["OUT_OBSERVATIONS"])[0]

    assert heights == pytest.approx({name: at[2] for name, at in field.truth.items()}, abs=1e-4)
    assert (line["obs_id"], line["note"], result["DOF"]) == ("1+3", "the target was not plumb", 6)
    assert failed(result) == "[]"


@ALGORITHMS
def test_a_u_of_0_holds_a_bearing(algorithm, tmp_path):
    field, _ = triangle_network()
    field.truth["P3"][1] = field.truth["P0"][1]
    field.rows = []
    field.sight("P0", ["P3", "P5"]).sight("P5", ["P0", "P3"]).add("azimuth", "P0", "P3")
    field.rows[-1].update(
        u=0.0, value=0.0 if field.truth["P3"][0] > field.truth["P0"][0] else math.pi
    )
    result = run(algorithm, **layers_of(field, ["P0"]), **SINKS, REPORT=str(tmp_path / "r.html"))
    assert by_id(result["OUT_POINTS"])["P3"]["east"] == pytest.approx(
        field.truth["P0"][1], abs=1e-7
    )
    assert "held exactly" in result["WARNINGS_TEXT"]


def sexagesimal(degrees):
    minutes, seconds = divmod(degrees * 3600, 60)
    return f"{minutes // 60:.0f} {minutes % 60:.0f} {seconds:.6f}"


def in_degrees(form, crs=""):
    field, corners, baselines = gnss_field(noise=False, geoid=23.5)
    rows = []
    for name in corners:
        (latitude, longitude), h = (
            to_degrees("EPSG:3011")(*field.truth[name][:2]),
            field.truth[name][2],
        )
        forms = {
            "drawn": {"wkt": f"PointZ({longitude} {latitude} {h + 23.5 * (crs == 'EPSG:4977')})"},
            "fields": {"Latitude": latitude, "Longitude": longitude, "h": h},
            "dms": {"lat": sexagesimal(latitude), "lon": sexagesimal(longitude), "h_ell": h + 23.5},
        }
        rows.append({"id": name, "role": "fixed", **forms[form]})
    points = make_layer(rows, "PointZ" if form == "drawn" else "None", crs)
    return field, {"POINTS": points, "BASELINES": baseline_layer(baselines), "GEOID_HEIGHT": 23.5}


@pytest.mark.parametrize(
    ("form", "crs"),
    [
        ("drawn", "EPSG:4619"),
        ("drawn", "EPSG:4977"),
        ("drawn", "EPSG:4326"),
        ("fields", ""),
        ("dms", ""),
    ],
)
def test_control_points_in_latitude_and_longitude_give_results_in_the_crs(form, crs):
    field, given = in_degrees(form, crs)
    result = run("adjust_gnss", CRS="EPSG:3011", **given, **SINKS)
    assert largest_error(field, by_id(result["OUT_POINTS"]), SPACE) < 1e-4
    assert result["OUT_POINTS"].crs().authid() == "EPSG:3011"
    assert ("Nothing is shifted" in result["WARNINGS_TEXT"]) == (crs in ("", "EPSG:4326"))


@pytest.mark.parametrize(
    ("own", "chosen", "message"),
    [
        ("EPSG:4124", "EPSG:3011", "different datums"),
        ("EPSG:4619", "EPSG:3021", "different datums"),
        ("EPSG:4619", "", "set 'CRS'"),
        ("EPSG:4619", "EPSG:3018", "outside the area"),
    ],
)
def test_degrees_that_cannot_be_put_on_that_map_are_refused(own, chosen, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("adjust_gnss", CRS=chosen, **in_degrees("drawn", own)[1])


def test_the_points_own_geoid_heights_are_taken_off_ellipsoidal_ones():
    field, given = in_degrees("dms")
    rows = [row | {"geoid_height": 23.5, "geometry": None} for row in rows_of(given["POINTS"])]
    given |= {"POINTS": make_layer(rows), "GEOID_HEIGHT": None}
    result = run("adjust_gnss", CRS="EPSG:3011", **given, **SINKS)
    assert largest_error(field, by_id(result["OUT_POINTS"]), SPACE) < 1e-4


def test_a_bad_latitude_is_named():
    given = in_degrees("fields")[1]
    given["POINTS"] = make_layer([{"id": "P0", "role": "fixed", "lat": 592012.3, "lon": 18.0}])
    with pytest.raises(QgsProcessingException, match=r"row 1, point P0, field 'lat'.*degrees"):
        run("adjust_gnss", CRS="EPSG:3011", **given)
