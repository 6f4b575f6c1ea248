"""Planted mistakes and systematic errors, as a script meets them."""

import json
import math

import pytest
from qgis.core import QgsApplication, QgsProcessingException, QgsProcessingFeedback, QgsVectorLayer

from stomnat.engine.network.model.unknowns import CHOICES
from stomnat.plugin.network.parameters import ESTIMATE_TITLES
from support.ground import gnss_field
from support.layers import by_id, make_layer, rows_of, run
from support.mistakes import add_to_distances, swap_targets
from support.network_layers import largest_error, layers_of, point_rows
from support.networks import GON, levelling_grid, triangle_network

OUTPUTS = dict.fromkeys(
    ("OUT_POINTS", "OUT_OBSERVATIONS", "OUT_FINDINGS", "OUT_PARAMETERS"), "memory:"
)


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.lines = []

    def pushInfo(self, text):
        self.lines.append(text)

    pushWarning = pushInfo


@pytest.fixture
def adjusted(tmp_path):
    """Runs an algorithm, and adds its log and its report's text to the results."""

    def adjusted(layers, name="adjust_network", **more):
        log, path = Log(), tmp_path / "report.html"
        result = run(name, log, **{**layers, **OUTPUTS, **more}, REPORT=str(path))
        return {**result, "log": log.lines, "report": path.read_text("utf-8")}

    return adjusted


def places_of(finding):
    return [(point.y(), point.x()) for point in finding["geometry"].asMultiPoint()]


def failed(result):
    return [one["check"] for one in json.loads(result["VERDICTS"]) if one["outcome"] == "failed"]


def gnss_layers(field, corners, baselines):
    rows = [{k: v * 1e6 if k[0] == "c" else v for k, v in row.items()} for row in baselines]
    points = make_layer(point_rows(field, corners), "PointZ", "EPSG:3011")
    return {"POINTS": points, "BASELINES": make_layer(rows)}


def test_the_options_of_estimate_are_the_engines():
    assert tuple(ESTIMATE_TITLES) == CHOICES


@pytest.mark.parametrize(
    ("asked", "names"),
    [
        (None, []),
        ([], []),
        (0, ["additive_constant"]),
        (1, ["scale"]),
        ([1, 0], ["additive_constant", "scale"]),
        ("0,1", ["additive_constant", "scale"]),
    ],
)
def test_estimate_takes_a_list_a_number_or_text(adjusted, asked, names):
    result = adjusted(layers_of(*triangle_network()), ESTIMATE=asked)
    assert [row["name"] for row in rows_of(result["OUT_PARAMETERS"])] == names
    assert ("Estimated parameters" in result["report"]) == bool(names)


@pytest.mark.parametrize("name", ["adjust_network", "hmk_adjustment"])
def test_a_prism_constant_is_found_and_the_offered_estimate_mends_it(adjusted, name):
    field, corners = triangle_network()
    add_to_distances(field, 0.030)
    first = adjusted(layers_of(field, corners), name, SNOOPING=1)
    (finding,) = rows_of(first["OUT_FINDINGS"])
    assert (finding["cause"], finding["outcome"]) == ("additive_constant", "failed")
    assert (finding["estimate"], finding["unit"]) == (pytest.approx(-30, abs=2), "mm")
    assert finding["shown_at"] == "network" and len(places_of(finding)) == 1

    second = adjusted(layers_of(field, corners), name, ESTIMATE=finding["to_estimate"])
    (constant,) = rows_of(second["OUT_PARAMETERS"])
    assert constant["value"] == pytest.approx(-30, abs=3 * constant["u"]) and constant["u"] < 1
    assert (constant["unit"], constant["significant"]) == ("mm", True)
    assert not rows_of(second["OUT_FINDINGS"])
    assert largest_error(field, by_id(second["OUT_POINTS"])) < 0.006
    assert f">{constant['value']:.3f}<" in second["report"] and constant["text"] in second["log"]


def test_each_instrument_gets_its_own_constant_and_shows_in_the_observations(adjusted):
    field, corners = triangle_network(5)
    for number, row in enumerate(one for one in field.rows if one["type"] == "distance"):
        row["instrument"] = "AB"[number % 2]
        row["value"] += 0.02 * (number % 2)
    result = adjusted(layers_of(field, corners), ESTIMATE=[0])
    found = by_id(result["OUT_PARAMETERS"], "instrument")
    assert [found[one]["value"] for one in "AB"] == pytest.approx([0, -20], abs=1.5)
    assert [found[one]["significant"] for one in "AB"] == [False, True]
    listed = [row["instrument"] for row in rows_of(result["OUT_OBSERVATIONS"])]
    assert listed == [row.get("instrument") for row in field.rows]


def test_the_scale_of_baselines_comes_in_ppm_and_their_rows_name_their_baseline(adjusted):
    field, corners, baselines = gnss_field()
    for number, row in enumerate(baselines):
        row.update({axis: row[axis] * (1 + 8e-6) for axis in ("dx", "dy", "dz")})
        row["obs_id"] = f"day:1:{number}"
    result = adjusted(gnss_layers(field, corners, baselines), "adjust_gnss", ESTIMATE=3)
    scale, *rotations = rows_of(result["OUT_PARAMETERS"])
    assert (scale["value"], scale["unit"]) == (pytest.approx(-8, abs=1), "ppm")
    assert [one["unit"] for one in rotations] == ["mgon"] * 3
    names = [row["baseline_id"] for row in rows_of(result["OUT_OBSERVATIONS"])]
    assert names == [row["obs_id"] for row in baselines for _ in "xyz"]


@pytest.mark.parametrize("name", ["adjust_network", "hmk_adjustment"])
def test_a_swap_opens_log_and_report_and_its_correction_gives_the_truth(adjusted, name):
    field, corners = triangle_network()
    targets, rows = swap_targets(field, "P5")
    layers = layers_of(field, corners)
    before = [one.attributes() for one in layers["OBSERVATIONS"].getFeatures()]
    first = adjusted(layers, name, SNOOPING=1)
    (finding,) = rows_of(first["OUT_FINDINGS"])
    points = json.loads(finding["point_ids"])
    assert (finding["cause"], finding["status"]) == ("swapped_ids", "excluded")
    assert set(points) == {"P5", *targets} and set(json.loads(finding["obs_ids"])) == set(rows)
    assert len(places_of(finding)) == 3
    for point, place in zip(points, places_of(finding)):
        assert math.dist(place, field.truth[point][:2]) < 0.01
    judged = [line for line in first["log"] if line.startswith(("Finding", "Passed", "Warning"))]
    assert finding["text"] in judged[0]
    assert first["report"].index(finding["remedy"]) < first["report"].index("Verdicts</h2>")

    line = json.dumps({**json.loads(finding["correction"]), "reason": "<b>See</b> {the} book"})
    second = adjusted(layers, name, SNOOPING=0, CORRECTIONS=f"\n{line}\r\n")
    assert not rows_of(second["OUT_FINDINGS"])
    assert largest_error(field, by_id(second["OUT_POINTS"])) < 0.006
    assert "&lt;b&gt;See&lt;/b&gt; {the} book" in second["report"]
    assert any("<b>See</b> {the} book" in one for one in second["log"])
    assert [one.attributes() for one in layers["OBSERVATIONS"].getFeatures()] == before


def turned_direction():
    field, corners = triangle_network()
    row = next(one for one in field.rows if (one["from_id"], one["type"]) == ("P5", "direction"))
    true_value, row["value"] = row["value"], (row["value"] + math.pi) % math.tau
    turn = {"action": "turn", "obs_ids": [row["obs_id"]], "points": ["P5"], "reason": "Face 2"}
    return layers_of(field, corners), turn, true_value / GON


@pytest.mark.parametrize(
    "form", [json.dumps, lambda one: json.dumps([one], indent=2), lambda one: [one]]
)
def test_corrections_come_as_lines_or_as_one_list(adjusted, form):
    layers, turn, true_value = turned_direction()
    result = adjusted(layers, CORRECTIONS=form(turn))
    row = by_id(result["OUT_OBSERVATIONS"], "obs_id")[turn["obs_ids"][0]]
    assert row["value"] == pytest.approx(true_value) and "Face 2" in result["report"]


def test_the_means_are_formed_from_the_corrected_readings(tmp_path):
    layers, turn, true_value = turned_direction()
    path, lines = tmp_path / "report.html", json.dumps(turn)
    result = run(
        "check_observations", **layers, CORRECTIONS=lines, OUT_MEANS="memory:", REPORT=str(path)
    )
    means = [row["value"] for row in rows_of(result["OUT_MEANS"]) if row["from_id"] == "P5"]
    assert pytest.approx(true_value) in means and "Face 2" in path.read_text("utf-8")


def test_a_correction_without_a_reason_is_made_with_a_warning(adjusted):
    layers, turn, _ = turned_direction()
    result = adjusted(layers, CORRECTIONS=json.dumps({**turn, "reason": " "}))
    assert "no reason given" in result["WARNINGS_TEXT"] and not rows_of(result["OUT_FINDINGS"])


@pytest.mark.parametrize(
    ("change", "problem"),
    [
        ("swap 31 32", "not a whole correction"),
        ({}, "repeats an earlier"),
        ({"obs_id": "1"}, "has no 'obs_id'"),
        ({"action": "mirror"}, "action is one of"),
        ({"obs_ids": ["999"]}, "there is no 999"),
        ({"points": ["P6"]}, "does not apply"),
        ({"action": "height", "change": "0,1"}, "must be a number"),
        ({"reason": 5}, "must be text"),
    ],
)
def test_a_bad_correction_is_refused_by_its_line(adjusted, change, problem):
    layers, turn, _ = turned_direction()
    bad = change if isinstance(change, str) else json.dumps({**turn, **change})
    with pytest.raises(QgsProcessingException, match=f"Corrections, line 3: .*{problem}"):
        adjusted(layers, CORRECTIONS=f"{json.dumps(turn)}\n\n{bad}")


def test_an_antenna_height_is_corrected_on_the_ground(adjusted):
    field, corners, baselines = gnss_field(noise=False)
    rows = [f"B{n}" for n, one in enumerate(baselines, 1) if "P5" in one.values()]
    height = {"action": "height", "obs_ids": rows, "points": ["P5"], "change": 0.1, "reason": "x"}
    layers = gnss_layers(field, corners, baselines)
    result = adjusted(layers, "adjust_gnss", CORRECTIONS=json.dumps(height))
    lowered = field.truth["P5"][2] - 0.1
    assert by_id(result["OUT_POINTS"])["P5"]["h"] == pytest.approx(lowered, abs=1e-4)


def test_what_fails_comes_first_also_in_a_styled_geopackage(adjusted, tmp_path):
    field, corners = triangle_network(5)
    swap_targets(field, "P18")
    field.truth["P0"] += [0.08, 0, 0]
    path = str(tmp_path / "findings.gpkg")
    adjusted(layers_of(field, corners), SNOOPING=1, OUT_FINDINGS=path)
    layer = QgsVectorLayer(path)
    found = [(row["fid"], row["cause"], row["outcome"]) for row in rows_of(layer)]
    assert found == [(1, "control_point", "failed"), (2, "swapped_ids", "warning")]
    assert layer.labelsEnabled() and layer.labeling().settings().fieldName == "label"


@pytest.mark.parametrize("suffix", ["shp", "csv", "geojson"])
def test_findings_and_parameters_can_go_to_other_files(adjusted, tmp_path, suffix):
    field, corners = triangle_network()
    swap_targets(field, "P5")
    paths = {"OUT_FINDINGS": f"{tmp_path}/found.{suffix}", "OUT_PARAMETERS": f"{tmp_path}/p.csv"}
    result = adjusted(layers_of(field, corners), SNOOPING=1, ESTIMATE=0, **paths)
    assert [row["cause"] for row in rows_of(result["OUT_FINDINGS"])] == ["swapped_ids"]
    assert [row["name"] for row in rows_of(result["OUT_PARAMETERS"])] == ["additive_constant"]


def test_a_table_without_geometry_is_refused_as_a_shapefile(adjusted, tmp_path):
    with pytest.raises(QgsProcessingException, match="has no geometry"):
        adjusted(layers_of(*triangle_network()), ESTIMATE=0, OUT_PARAMETERS=f"{tmp_path}/p.shp")
    assert not list(tmp_path.glob("p.*"))


@pytest.mark.parametrize("placed", [True, False])
def test_a_levelling_error_is_shown_at_its_sketched_points(adjusted, placed):
    field, corners = levelling_grid(seed=1)
    for row in list(field.rows):
        field.add("height_difference", row["to_id"], row["from_id"], u=0.0016)
    wrong = next(row for row in field.rows if row["from_id"] == "J00J01a")
    wrong["value"] += 0.1
    for row in field.rows:
        row["u"] = 0.0016
    layers = layers_of(field, corners)
    if not placed:
        heights = [{"id": one, "role": "fixed", "h": field.truth[one][2]} for one in corners]
        layers["POINTS"] = make_layer(heights)
    (finding,) = rows_of(adjusted(layers)["OUT_FINDINGS"])
    assert json.loads(finding["obs_ids"]) == [wrong["obs_id"]]
    assert (finding["shown_at"], finding["drawn_as"]) == ("points", "sketch")
    assert len(places_of(finding)) == len(json.loads(finding["point_ids"]))


def test_a_wrong_benchmark_is_released_in_the_layer_and_the_report(adjusted):
    field, corners = levelling_grid(seed=1)
    for row in field.rows:
        row["u"] = 0.0016
    field.truth["J00"][2] += 0.2
    result = adjusted(layers_of(field, corners), "hmk_adjustment", OUT_CONTROL="memory:")
    statuses = {name: row["status"] for name, row in by_id(result["OUT_CONTROL"]).items()}
    assert statuses == {**dict.fromkeys(corners, "unchecked"), "J00": "released"}
    assert [row["status"] for row in rows_of(result["OUT_FINDINGS"])] == ["released"]
    assert "Released control points</h3>\n<ul><li>J00, height: off by" in result["report"]
    assert "only if it is certain" in result["report"] and "Distances are" not in result["report"]


def test_robust_estimation_resists_an_error_and_says_that_it_is_not_for_delivery(adjusted):
    field, corners = triangle_network()
    next(row for row in field.rows[40:] if row["type"] == "distance")["value"] += 0.5
    result = adjusted(layers_of(field, corners), SNOOPING=2)
    assert largest_error(field, by_id(result["OUT_POINTS"])) < 0.006
    assert "excluded" not in {row["status"] for row in rows_of(result["OUT_OBSERVATIONS"])}
    assert "<h1>Robust estimate, not for delivery" in result["report"] and failed(result)
    hmk = QgsApplication.processingRegistry().algorithmById("stomnat:hmk_adjustment")
    assert len(hmk.parameterDefinition("SNOOPING").options()) == 2
