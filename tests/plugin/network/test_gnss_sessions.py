import json
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support.gnss import Campaign
from support.ground import BASELINE_COVARIANCE
from support.layers import by_id, make_layer, rows_of, run
from support.network_layers import SINKS, baseline_layer, point_rows


def layers_of(campaign, approximate=False):
    points = point_rows(campaign.field, campaign.corners, approximate)
    return {
        "POINTS": make_layer(points, "PointZ", "EPSG:3011"),
        "BASELINES": baseline_layer(campaign.rows),
    }


def failed(result):
    return [one for one in json.loads(result["VERDICTS"]) if one["outcome"] == "failed"]


@pytest.mark.parametrize("algorithm", ["adjust_gnss", "hmk_adjustment"])
def test_too_small_covariances_fail_with_a_remedy_that_works(algorithm, tmp_path):
    stated = BASELINE_COVARIANCE / 400
    campaign = Campaign(side=5, covariance=stated + 0.002**2 * np.eye(3), stated=stated)
    given = layers_of(campaign) | SINKS | {"SNOOPING": 1, "REPORT": str(tmp_path / "r.html")}

    result = run(algorithm, **given)
    assert "Add centring and antenna height" in json.dumps(failed(result))
    assert "excluded" not in {row["status"] for row in rows_of(result["OUT_OBSERVATIONS"])}
    result = run(algorithm, ADD_CENTRING=True, **given)
    assert (result["U0"], result["DOF"], failed(result)) == (pytest.approx(1, abs=0.15), 81, [])
    report = Path(result["REPORT"]).read_text("utf-8")
    assert "centring and antenna height are added" in report and "50 % of all" in report


def test_covariances_join_baselines_and_the_standard_model_sets_them_aside():
    campaign = Campaign()
    complete = run("adjust_gnss", **layers_of(campaign))
    table = make_layer([row | {"cov": row["cov"] * 1e6} for row in campaign.as_stars()])
    stars = layers_of(campaign)

    joined = run("adjust_gnss", COVARIANCES=table, **stars)
    assert (joined["U0"], joined["DOF"]) == (pytest.approx(complete["U0"], 1e-5), complete["DOF"])
    assert (
        run("adjust_gnss", COVARIANCES=table, STANDARD_MODEL=True, **stars)["U0"]
        == (run("adjust_gnss", STANDARD_MODEL=True, **stars)["U0"])
    )


@pytest.mark.parametrize("form", ["BASELINES", "SESSION_PLAN"])
def test_planned_sessions_foretell_the_adjustment(form):
    campaign = Campaign()
    measured = run("adjust_gnss", STANDARD_MODEL=True, **layers_of(campaign), **SINKS)
    given = layers_of(campaign, approximate=True)
    if form == "SESSION_PLAN":
        pairs = {
            (row["session"], row[end]) for row in campaign.rows for end in ("from_id", "to_id")
        }
        del given["BASELINES"]
        given[form] = make_layer([{"session": s, "id": name} for s, name in sorted(pairs)])
    planned = run("simulate_network", **given, **SINKS)

    assert (planned["DOF"], planned["K"]) == (measured["DOF"], pytest.approx(measured["K"]))
    assert by_id(planned["OUT_POINTS"])["P5"]["u_h_mm"] == pytest.approx(
        by_id(measured["OUT_POINTS"])["P5"]["u_h_mm"] / measured["U0"], rel=2e-3
    )


def test_a_proposed_plan_is_reported_and_can_be_simulated_again(tmp_path):
    points = layers_of(Campaign(), approximate=True)["POINTS"]
    outputs = {"OUT_SESSIONS": "memory:", "REPORT": str(tmp_path / "r.html")}
    proposed = run("simulate_network", POINTS=points, PLAN_SESSIONS=True, RECEIVERS=3, **outputs)
    sessions = {row["session"] for row in rows_of(proposed["OUT_SESSIONS"])}

    assert proposed["DOF"] == 3 * (2 * len(sessions) - 12)
    assert "Session plan" in Path(proposed["REPORT"]).read_text("utf-8")
    again = {"POINTS": points, "SESSION_PLAN": proposed["OUT_SESSIONS"]}
    assert run("simulate_network", **again)["MIN_K"] == pytest.approx(proposed["MIN_K"])
    with pytest.raises(QgsProcessingException, match="not both"):
        run("simulate_network", PLAN_SESSIONS=True, **again)
