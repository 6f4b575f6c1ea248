"""From simulated readings in layers to one conclusion, means, and assessed distances."""

import json
import math

import pytest
from qgis.core import QgsProcessingException, QgsProcessingFeedback

from support.layers import by_id, make_layer, rows_of, run
from support.network_layers import layers_of
from support.networks import levelling_grid, triangle_network
from support.readings import double_runs
from support.reports import plain


def levelled(field, known):
    for row in field.rows:
        row["length_km"] = row.pop("length") / 1000
    return layers_of(field, known)


@pytest.mark.parametrize("algorithm", ["adjust_network", "hmk_adjustment"])
@pytest.mark.parametrize(
    ("error", "failed", "headline"),
    [(0, False, "The result can be used"), (0.05, True, "Do not use the result yet.")],
)
def test_one_conclusion_comes_first_in_the_log_and_the_report(
    algorithm, error, failed, headline, tmp_path
):
    field, corners = triangle_network(4, seed=2)
    next(row for row in field.rows[40:] if row["type"] == "distance")["value"] += error
    feedback, path = QgsProcessingFeedback(), tmp_path / "r.html"
    result = run(algorithm, feedback, **layers_of(field, corners), SNOOPING=0, REPORT=str(path))

    assert (result["OUTCOME"] == "failed", result["CONCLUSION"].startswith(headline)) == (
        failed,
        True,
    )
    body = plain(path.read_text(encoding="utf-8").partition("</nav>")[2])
    assert " ".join(body.split()).startswith(f"1. Conclusion {headline}")
    log = feedback.textLog()
    assert log.index(result["CONCLUSION"]) < min(
        log.index("Unit weight"), log.find("1. Gross") % len(log)
    )


def test_one_document_has_the_checks_of_the_readings_and_the_adjustment_of_their_means(tmp_path):
    sinks = dict.fromkeys(("OUT_OBSERVATIONS", "OUT_CHECKS", "OUT_READINGS"), "memory:")
    path = tmp_path / "r.html"
    result = run(
        "hmk_adjustment",
        **levelled(*double_runs(4)),
        **sinks,
        EXCLUDE="4: The staff slipped",
        REPORT=str(path),
    )

    assert (result["DOF"], result["K"], result["U0_KM"]) == (
        12,
        0.5,
        pytest.approx(2 * result["U0"]),
    )
    rows = by_id(result["OUT_OBSERVATIONS"], "obs_id")
    assert (len(rows), rows["4"]["note"], rows["3"]["u"]) == (
        73,
        "The staff slipped",
        pytest.approx(2 * math.sqrt(4 / 3)),
    )
    assert by_id(result["OUT_READINGS"], "obs_id")["2"]["mean_id"] == "1"
    assert [row["check"] for row in rows_of(result["OUT_CHECKS"])].count(
        "repeated height difference"
    ) == 71
    report = path.read_text(encoding="utf-8")
    assert all(
        text in report
        for text in (
            "142 readings gave 71 means",
            "<h3>Repeated height difference",
            "Step 2: adjustment",
            "mm/√km",
        )
    )


def test_the_checks_name_the_known_point_that_the_failed_routes_share():
    field, corners = levelling_grid(seed=1)
    field.truth["J00"][2] += 0.08
    result = run("check_observations", **levelled(field, corners), OUT_CHECKS="memory:")
    (suspect,) = (row for row in rows_of(result["OUT_CHECKS"]) if row["status"] == "suspect")
    assert (suspect["check"], suspect["route"]) == ("known point common to failed routes", "J00")
    assert "The known point J00 is common to" in result["WARNINGS_TEXT"]
    assert (
        result["OUTCOME"],
        "failed" in {v["outcome"] for v in json.loads(result["VERDICTS"])},
    ) == ("failed", True)


@pytest.mark.parametrize("algorithm", ["adjust_network", "hmk_adjustment"])
def test_a_distance_that_was_not_measured_has_the_simulations_uncertainty_times_u0(
    algorithm, tmp_path
):
    field, corners = triangle_network(4, seed=2)
    (n1, e1, _), (n2, e2, _) = field.truth["P1"], field.truth["P14"]
    drawn = make_layer([{"wkt": f"LineString({e1} {n1}, {e2} {n2})"}], "LineString")
    asked = {"DISTANCES": drawn, "OUT_DISTANCES": "memory:"}
    plan = run("simulate_network", **layers_of(field, corners, approximate=True), **asked)
    result = run(algorithm, **layers_of(field, corners), **asked, REPORT=str(tmp_path / "r.html"))

    (planned,), (found,) = (rows_of(one["OUT_DISTANCES"]) for one in (plan, result))
    assert found["u_mm"] == pytest.approx(planned["u_mm"] * result["U0"], rel=1e-3)
    assert found["distance"] == pytest.approx(math.hypot(n2 - n1, e2 - e1), abs=0.004)
    assert "Assessed distances" in (tmp_path / "r.html").read_text(encoding="utf-8")


def test_a_distance_to_an_unknown_point_is_refused_by_name():
    asked = make_layer([{"from_id": "P1", "to_id": "Q"}])
    with pytest.raises(QgsProcessingException, match="no point Q"):
        run("adjust_network", **layers_of(*triangle_network(3)), DISTANCES=asked)
