import pytest
from qgis.core import (
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProject,
)

from stomnat.engine.formats.common.names import find_column
from support.both_ways import observations_of, points_of
from support.layers import by_id, make_layer, run


def levelled(points, starts, feedback=None, value="value", **parameters):
    """The adjusted points, with each of `starts` levelled 1.5 up to the point N."""
    rows = [{"type": "dh", "from_id": name, "to_id": "N", value: 1.5, "u": 1.0} for name in starts]
    if isinstance(points, list):
        points = make_layer([{"id": name, "h": 10.0, "role": "fixed"} for name in points])
    layers = {"POINTS": points, "OBSERVATIONS": make_layer(rows), "OUT_POINTS": "memory:"}
    return by_id(run("adjust_network", feedback, **layers, **parameters)["OUT_POINTS"])


@pytest.mark.parametrize(
    ("points", "starts", "matched"),
    [
        (["007", "1.10"], [7.0, 1.1], "7 = 007, 1.1 = 1.10"),
        ([7.0, 1.1], ["007", "1.10"], "007 = 7, 1.10 = 1.1"),
        (["007", "1.10"], ["7", "1.1"], "7 = 007, 1.1 = 1.10"),
    ],
)
def test_ids_that_a_spreadsheet_made_numeric_are_matched_and_named(points, starts, matched):
    feedback = QgsProcessingFeedback()
    adjusted = levelled(points, starts, feedback)
    assert (len(adjusted), adjusted["N"]["h"]) == (3, pytest.approx(11.5))
    assert matched in feedback.textLog()


@pytest.mark.parametrize(("points", "starts"), [(["1.1", "1.10"], [1.1]), ([7], ["07", "007"])])
def test_a_number_that_fits_two_ids_is_an_error(points, starts):
    with pytest.raises(QgsProcessingException, match="can mean any of"):
        levelled(points, starts)


def test_text_ids_that_are_equal_as_numbers_stay_apart():
    assert set(levelled(["1.1", "1.10"], ["1.1", "1.10"])) == {"1.1", "1.10", "N"}
    rows = [{"id": name, "h": h, "role": "fixed"} for name, h in (("1.10", 1.0), ("1.1", 2.0))]
    assert levelled(make_layer(rows), ["1.1"])["N"]["h"] == pytest.approx(3.5)
    assert levelled(["1.1"], ["1.1", "1.10"])["1.10"]["role"] == "new"


def test_untidy_fields_values_and_selections_are_read():
    rows = [
        {"PUNKT": " A ", "Höjd (m)": " 1 010,25", "Roll": "Fast", "wkt": "MultiPoint((1 2))"},
        {"PUNKT": " "},
        {"PUNKT": "A", "Höjd (m)": "not selected"},
    ]
    layer = QgsProject.instance().addMapLayer(make_layer(rows, "MultiPoint"))
    layer.selectByIds([1, 2])
    try:
        adjusted = levelled(QgsProcessingFeatureSourceDefinition(layer.id(), True), ["A"])
    finally:
        QgsProject.instance().removeMapLayer(layer)
    assert adjusted["N"]["h"] == pytest.approx(1011.75)


def test_a_unit_in_a_heading_is_obeyed():
    assert levelled(["A"], ["A"], value="Värde (mm)")["N"]["h"] == pytest.approx(10.0015)


@pytest.mark.parametrize(
    ("field", "heading"),
    [
        ("hi", "instrument"),
        ("ht", "reflektorh"),
        ("ht", "signalhöj"),
        ("u", "standardos"),
        ("u_n", "u_n_mm"),
    ],
)
def test_cut_and_suffixed_names_are_known(field, heading):
    assert find_column(field, ["other", heading]) == 1


def test_a_swedish_table_drawn_with_x_as_east_is_turned_by_its_crs():
    row = {"id": "A", "x": 6580000.0, "y": 674000.0, "h": 1.0, "role": "fixed"}
    layer = make_layer([{**row, "wkt": "Point(6580000 674000)"}], "Point", "EPSG:3006")
    feedback = QgsProcessingFeedback()
    assert levelled(layer, ["A"], feedback, REDUCE=False)["A"]["north"] == 6580000
    assert "although the layer is drawn with it as east" in feedback.textLog()


def test_a_value_far_down_in_an_otherwise_empty_field_is_read():
    rows = [{"type": "dh", "from": "A", "to": "B", "value": 1.0, "u": None, "hi": None}] * 1500
    layer = make_layer([*rows, {**rows[0], "u": 2.0}, {**rows[0], "enabled": 0}])
    assert observations_of(layer, "u", "enabled")[-3:] == [(None, 1), (0.002, 1), (None, 0)]


@pytest.mark.parametrize("kind", ["Point", "MultiPoint"])
def test_an_empty_geometry_is_no_position(kind):
    layer = make_layer([{"id": "A", "wkt": f"{kind} EMPTY"}, {"id": "B"}], kind)
    assert points_of(layer) == [("A", None, None, None), ("B", None, None, None)]
