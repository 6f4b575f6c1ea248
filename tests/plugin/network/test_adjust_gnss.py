import csv

import pytest
from qgis.core import QgsProcessingException

from support.ground import geocentric, gnss_field
from support.layers import by_id, make_layer, rows_of, run
from support.network_layers import SINKS, baseline_layer, largest_error, point_rows


def test_the_czech_campaign_agrees_with_its_answer(reference_data):
    folder = reference_data / "gnss"
    result = run(
        "adjust_gnss",
        POINTS=str(folder / "czech_points.csv"),
        BASELINES=str(folder / "czech_baselines.csv"),
        OUT_POINTS="memory:",
    )
    points = by_id(result["OUT_POINTS"])

    assert (result["DOF"], result["U0"]) == (21504, pytest.approx(6.8942, abs=5e-5))
    with (folder / "czech_expected.csv").open() as file:
        for row in csv.DictReader(file):
            assert [points[row["id"]][axis] for axis in "xyz"] == pytest.approx(
                [float(row[axis]) for axis in "xyz"], abs=1e-4
            )


@pytest.mark.parametrize("form", ["projected", "geocentric"])
def test_control_points_of_either_form_give_results_on_the_map(form):
    field, corners, baselines = gnss_field(noise=False, geoid=23.5)
    at = geocentric(field, "EPSG:3011", 23.5)
    points = make_layer(point_rows(field, corners), "PointZ", "EPSG:3011")
    if form == "geocentric":
        points = make_layer(
            [{"id": name, "role": "fixed", **dict(zip("xyz", at[name]))} for name in corners]
        )
    result = run(
        "adjust_gnss",
        POINTS=points,
        BASELINES=baseline_layer(baselines),
        CRS="EPSG:3011",
        GEOID_HEIGHT=23.5,
        **SINKS,
    )
    found = by_id(result["OUT_POINTS"])

    assert largest_error(field, found, ("north", "east", "h")) < 1e-5
    assert [found["P5"][axis] for axis in "xyz"] == pytest.approx(at["P5"], abs=1e-5)
    assert rows_of(result["OUT_OBSERVATIONS"])[0]["u"] == pytest.approx(4.0)


def test_residual_vectors_show_a_baselines_plane_and_height():
    field, _, baselines = gnss_field(noise=False, side=2)
    field.truth["P1"] += [0.003, 0.004, 0.02]
    points = make_layer(point_rows(field, list(field.truth)), "PointZ", "EPSG:3011")
    result = run("adjust_gnss", POINTS=points, BASELINES=baseline_layer(baselines), **SINKS)
    rows = [
        row
        for row in rows_of(result["OUT_RESIDUALS"])
        if (row["from_id"], row["to_id"]) == ("P0", "P1")
    ]
    assert {row["type"]: row["v"] for row in rows} == pytest.approx(
        {"baseline_plane": 5, "baseline_up": 20}, abs=0.02
    )


@pytest.mark.parametrize(
    ("crs", "message"), [("EPSG:3021", "modern geocentric datum"), ("", "need a map projection")]
)
def test_baselines_are_refused_in_an_old_or_local_system(crs, message):
    field, corners, baselines = gnss_field()
    with pytest.raises(QgsProcessingException, match=message):
        run(
            "adjust_gnss",
            POINTS=make_layer(point_rows(field, corners), "PointZ", crs),
            BASELINES=baseline_layer(baselines),
        )
