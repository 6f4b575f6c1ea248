"""Roles, kept observations and means, as parameters."""

import pytest
from qgis.core import QgsProcessingException

from support.layers import by_id, rows_of, run
from support.network_layers import SINKS, layers_of
from support.networks import triangle_network
from support.readings import in_sets


@pytest.mark.parametrize("algorithm", ["adjust_network", "hmk_adjustment"])
@pytest.mark.parametrize("error", [0.016, 0.2])
def test_a_kept_observation_stays_and_no_neighbour_goes_in_its_place(algorithm, error):
    field, corners = triangle_network(noise=False)
    row = next(n for n, one in enumerate(field.rows) if n > 40 and one["type"] == "distance")
    field.rows[row]["value"] += error

    def excluded(**more):
        result = run(algorithm, **layers_of(field, corners), SNOOPING=1, **SINKS, **more)
        rows = rows_of(result["OUT_OBSERVATIONS"])
        return [one["obs_id"] for one in rows if one["status"] == "excluded"], result

    assert excluded()[0] == [str(row + 1)]
    gone, result = excluded(KEEP=f"{row + 1}: measured again")
    assert gone == [] and "measured again" in result["WARNINGS_TEXT"]
    assert result["OUTCOME"] == "failed"


def test_roles_are_set_in_plane_and_height_without_editing_the_layer():
    field, corners = triangle_network(kinds=("direction", "slope_distance", "zenith"))
    first, second, third, _ = corners
    roles = f"{first}, {second}: fixed\n{third}: Fixed / new"
    layers = layers_of(field, (), approximate=True)
    points = by_id(run("adjust_network", **layers, ROLES=roles, **SINKS)["OUT_POINTS"])
    assert {n for n, p in points.items() if p["status"] == "fixed"} == {first, second, third}
    assert {n for n, p in points.items() if p["h_status"] == "fixed"} == {first, second}
    for text, message in ((f"{first}: firm", "cannot have the role 'firm'"), ("X: fixed", "no X")):
        with pytest.raises(QgsProcessingException, match=message):
            run("adjust_network", **layers, ROLES=text)


@pytest.mark.parametrize("error", [0, 0.05])
def test_one_adjustment_can_take_the_means_and_a_wrong_reading_is_not_averaged_away(error):
    field, corners = in_sets(3, zenith=False)
    for row in field.rows:
        row["u"] = None
    wrong = next(row for row in field.rows[200:] if row["type"] == "distance")
    wrong["value"] += error
    result = run(
        "adjust_network", **layers_of(field, corners), MEANS=True, OUT_FINDINGS="memory:", **SINKS
    )
    findings = rows_of(result["OUT_FINDINGS"])
    assert [one["obs_ids"] for one in findings] == [f'["{wrong["obs_id"]}"]'] * bool(error)
    assert (result["OUTCOME"] == "failed") == bool(error)
    if not error:
        sights = {(row["from_id"], row["to_id"]) for row in field.rows}
        assert result["OUT_OBSERVATIONS"].featureCount() == len(sights) * 3 // 2
