"""A coordinate that an adjustment only passes on is no result. The surveys are simulated."""

import csv

import pytest

from stomnat.engine.formats import read_survey
from support.layers import by_id, make_layer, rows_of, run
from support.network_layers import largest_error, layers_of, observation_rows
from support.networks import triangle_network
from support.reports import Page
from support.transformation_layers import Log

OUTPUTS = {"OUT_POINTS": "memory:", "OUT_CONTROL": "memory:"}


@pytest.fixture
def survey():
    """The field, points with rough values for all that is new, and its levelling."""
    field, corners = triangle_network(3, noise=False)
    points = [
        {"id": name, "role": "fixed", "north": north, "east": east, "h": h}
        if name in corners
        else {"id": name, "north": round(north) + 1.0, "east": round(east) + 1.0, "h": 38.0}
        for name, (north, east, h) in field.truth.items()
    ]
    points.append({"id": "idle", "north": 7777.0, "east": 8888.0, "h": 38.0})
    rises = [
        {**row, "type": "height_difference", "u": 1.0}
        | {"value": field.truth[row["to_id"]][2] - field.truth[row["from_id"]][2]}
        for row in observation_rows(field)
        if row["type"] == "distance"
    ]
    plane = layers_of(field, corners)["OBSERVATIONS"]
    return field, make_layer(points), plane, make_layer(rises)


def exported(layer, folder, **more):
    log, path = Log(), folder / "points.csv"
    run("export_survey", log, INPUT=layer, OUTPUT=str(path), **more)
    with path.open(encoding="utf-8-sig") as file:
        return {row["id"]: row for row in csv.DictReader(file)}, log


def test_a_plane_adjustment_gives_no_height(survey, tmp_path):
    _, points, plane, _ = survey
    page = Page(
        tmp_path, "hmk_adjustment", POINTS=points, OBSERVATIONS=plane, ONLY_ADJUSTED=True, **OUTPUTS
    )
    assert "38.0000" not in page.text and "7777" not in page.text
    assert {row["h"] for name in OUTPUTS for row in rows_of(page.result[name])} == {None}
    idle = by_id(page.result["OUT_POINTS"])["idle"]
    assert (idle["north"], idle["given_n"], idle["given_h"]) == (None, 7777, 38)

    for from_geometry in (True, False):
        rows, log = exported(page.result["OUT_POINTS"], tmp_path, FROM_GEOMETRY=from_geometry)
        assert not any(row.get("h") for row in rows.values())
    assert log.warned("heights are not adjusted")


def test_a_levelling_gives_no_north_and_east(survey, tmp_path):
    field, points, _, rises = survey
    page = Page(
        tmp_path, "hmk_adjustment", POINTS=points, OBSERVATIONS=rises, ONLY_ADJUSTED=True, **OUTPUTS
    )
    layer = page.result["OUT_POINTS"]
    assert list(page.rows("adjusted points")[0]) == ["Point", "Role", "Height", "u(H)"]
    assert {row["north"] for name in OUTPUTS for row in rows_of(page.result[name])} == {None}
    assert not any(row["geometry"].isNull() for row in rows_of(layer))

    rows, log = exported(layer, tmp_path)
    assert not any(row.get("north") for row in rows.values()) and log.warned("left out", "P4")
    assert float(rows["P4"]["h"]) == pytest.approx(field.truth["P4"][2], abs=1e-6)
    rows, log = exported(layer, tmp_path, FROM_GEOMETRY=True)
    assert float(rows["P4"]["north"]) == round(field.truth["P4"][0]) + 1
    assert log.warned("only place them")


def test_a_script_still_gets_what_is_passed_on_but_the_report_does_not(survey, tmp_path):
    _, points, plane, _ = survey
    page = Page(tmp_path, "hmk_adjustment", POINTS=points, OBSERVATIONS=plane, **OUTPUTS)
    point = by_id(page.result["OUT_POINTS"])["P4"]
    assert (point["h"], point["h_status"]) == (38, "given") and "38.0000" not in page.text


@pytest.mark.parametrize("only_adjusted", [False, True])
@pytest.mark.parametrize("ending", [".geo", ".k", ".pxy"])
def test_a_levelling_goes_to_a_format_that_needs_positions(survey, tmp_path, ending, only_adjusted):
    field, points, _, rises = survey
    given = {"POINTS": points, "OBSERVATIONS": rises, "ONLY_ADJUSTED": only_adjusted}
    layer = run("adjust_network", OUT_POINTS="memory:", **given)["OUT_POINTS"]
    log, path = Log(), tmp_path / f"points{ending}"
    run("export_survey", log, INPUT=layer, OUTPUT=str(path))
    written = read_survey(path).network.points
    row, (north, _, h) = list(written.id).index("P4"), field.truth["P4"]
    assert (written.north[row], written.h[row]) == pytest.approx((round(north) + 1, h), abs=1e-4)
    assert log.warned("only place them")


def test_the_rough_height_in_an_older_result_is_not_exported(tmp_path):
    point = {"north": 1.0, "east": 2.0, "h": 38.0, "status": "adjusted"}
    layer = make_layer([{"id": one, **point, "h_status": one} for one in ("given", "adjusted")])
    rows, _ = exported(layer, tmp_path)
    assert (rows["given"]["h"], float(rows["adjusted"]["h"])) == ("", 38)


def test_a_levellings_points_can_go_on_to_a_plane_adjustment_and_back(survey):
    field, points, plane, rises = survey
    for observations in (rises, plane):
        given = {"POINTS": points, "OBSERVATIONS": observations, "OUT_POINTS": "memory:"}
        points = run("adjust_network", ONLY_ADJUSTED=True, **given)["OUT_POINTS"]
    assert largest_error(field, by_id(points)) < 1e-5
    again = run("adjust_network", POINTS=points, OBSERVATIONS=rises, OUT_POINTS="memory:")
    assert by_id(again["OUT_POINTS"])["P4"]["h"] == pytest.approx(field.truth["P4"][2], abs=1e-6)
