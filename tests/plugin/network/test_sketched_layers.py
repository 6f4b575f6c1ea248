"""A sketch is drawn, and is never read as a position."""

import pytest
from qgis.core import QgsFeatureRequest, QgsProcessingException, QgsVectorLayer

from support.layers import by_id, make_layer, rows_of, run
from support.network_layers import SINKS
from support.transformation_layers import model_file

ROUTE = ["A", "n1", "n2", "B", "n3", "A"]


def levelling(placed):
    points = [{"id": "A", "role": "fixed", "h": 10.0}, {"id": "B", "role": "fixed", "h": 10.0}]
    if placed:
        points[0].update(north=6_580_100.0, east=150_100.0)
        points[1].update(north=6_580_400.0, east=150_500.0)
    sections = [
        {"type": "dh", "from_id": a, "to_id": b, "value": 0.0002, "length_km": 0.3}
        for a, b in zip(ROUTE, ROUTE[1:])
    ]
    return {"POINTS": make_layer(points), "OBSERVATIONS": make_layer(sections)}


@pytest.mark.parametrize("placed", [False, True])
def test_levelled_points_are_drawn_and_marked_but_get_no_coordinates(placed):
    result = run("hmk_adjustment", **levelling(placed), **SINKS, OUT_CONTROL="memory:")
    points = by_id(result["OUT_POINTS"])
    sketched = {name for name, row in points.items() if row["drawn_as"] == "sketch"}
    assert sketched == set(ROUTE) - ({"A", "B"} if placed else set())
    assert {points[name][axis] for name in sketched for axis in ("north", "east")} == {None}
    assert (points["B"]["geometry"].asWkt() == "Point (150500 6580400)") == placed
    lengths = [row["geometry"].length() for row in rows_of(result["OUT_OBSERVATIONS"])]
    assert lengths == pytest.approx([300] * 5, rel=0.1)
    for name in ("OUT_POINTS", "OUT_OBSERVATIONS", "OUT_RESIDUALS"):
        assert result[name].name().endswith("(sketch)")
    assert result["OUT_CONTROL"].name().endswith("(sketch)") != placed
    for name, row in by_id(result["OUT_CONTROL"]).items():
        assert row["geometry"].equals(points[name]["geometry"])


def test_the_checks_of_a_levelling_are_sketched():
    checks = rows_of(
        run("check_observations", **levelling(False), OUT_CHECKS="memory:")["OUT_CHECKS"]
    )
    assert checks and all(row["drawn_as"] and row["geometry"].length() > 500 for row in checks)


@pytest.mark.parametrize("file", ["", "p.gpkg", "p.shp", "p.geojson"])
@pytest.mark.parametrize("bare", [False, True])
def test_a_sketch_gives_no_position_to_an_adjustment_an_export_or_a_fit(tmp_path, file, bare):
    given, target = levelling(False), str(tmp_path / file) if file else "memory:"
    points = run("adjust_network", **given, CRS="EPSG:3011", OUT_POINTS=target)["OUT_POINTS"]
    if bare:
        # With no fields for north and east, a reader turns to the geometry.
        points = QgsVectorLayer(points).materialize(QgsFeatureRequest()) if file else points
        fields = [points.fields().indexOf(name) for name in ("north", "east")]
        assert points.dataProvider().deleteAttributes(fields)
        points.updateFields()

    again = run("adjust_network", **{**given, "POINTS": points}, OUT_POINTS="memory:")
    assert {(row["north"], row["drawn_as"]) for row in rows_of(again["OUT_POINTS"])} == {
        (None, "sketch")
    }

    for from_geometry in (False, True):
        with pytest.raises(QgsProcessingException, match="No point has north and east"):
            run(
                "export_survey",
                INPUT=points,
                OUTPUT=str(tmp_path / "p.geo"),
                FROM_GEOMETRY=from_geometry,
            )

    with pytest.raises(QgsProcessingException, match="position|coordinates"):
        run("fit_transformation", SOURCE=points, TARGET=points)


def test_sketched_lines_are_not_exported_and_a_converted_sketch_is_still_one(tmp_path):
    result = run("adjust_network", **levelling(True), **SINKS)
    lines = result["OUT_OBSERVATIONS"]
    lines.dataProvider().deleteAttributes([lines.fields().indexOf("value")])
    lines.updateFields()
    with pytest.raises(QgsProcessingException, match="no points|nothing"):
        run("export_survey", INPUT=lines, OUTPUT=str(tmp_path / "lines.geo"))
    moved = run(
        "transform_layer", INPUT=result["OUT_POINTS"], MODEL=model_file(tmp_path), OUTPUT="memory:"
    )
    assert by_id(moved["OUTPUT"])["n1"]["drawn_as"] == "sketch"
