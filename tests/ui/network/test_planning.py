import pytest
from qgis.core import QgsFeature, QgsProject, QgsVectorLayer

from examples.qgis_session import run_and_load
from stomnat.plugin.network.parameters import PROGRAMME_TITLES
from stomnat.ui.network.planning import sight_between, with_sights
from support.panel_layers import by_id, editable_copy
from support.panel_user import RIGHT, row_where


@pytest.fixture
def plan(user, network):
    user.choose(network.mode, "Simulate")
    user.run()
    return network


def click_points(user, plan, *names):
    for name in names:
        point = by_id(plan.chosen("POINTS"))[int(name)]
        user.click_map(point["east"] + 5, point["north"])
        user.wait()


def test_clicked_sights_add_redundancy_and_shrink_the_ellipses(user, plan):
    before, ellipse = dict(plan.result.step.values), by_id(plan.layer("OUT_ELLIPSES"))["109"]
    user.click(plan.sight_button)
    click_points(user, plan, "109", "101", "108")
    # Two directions and a distance for each sight, and no new unknown.
    assert plan.result.step.values["DOF"] == before["DOF"] + 6
    assert plan.result.step.values["K"] == pytest.approx((before["DOF"] + 6) / (213 + 6))
    assert by_id(plan.layer("OUT_ELLIPSES"))["109"]["u_plan_mm"] < ellipse["u_plan_mm"]
    assert plan.chosen("OBSERVATIONS").featureCount() == 213

    user.click(user.canvas.viewport(), button=RIGHT)
    click_points(user, plan, "101", "109")
    assert len(plan.choices.decisions) == 2

    user.tick(plan.observations, row_where(plan.observations, from_id="109", to_id="101"))
    user.wait()
    assert plan.result.step.values["DOF"] == before["DOF"] + 3


def test_a_plan_can_start_from_points_alone(user, plan):
    user.open_tab(plan.form)
    user.choose(plan.form.editors["OBSERVATIONS"], "(none)")
    user.click(plan.sight_button)
    click_points(user, plan, "101", "107", "125")
    # Four directions and two distances, for three orientations and one new point.
    assert plan.notice.text() == "" and plan.result.step.values["DOF"] == 6 - 3 - 2


def test_a_click_beside_all_points_adds_nothing(user, plan):
    user.click(plan.sight_button)
    corner = user.canvas.extent()
    user.click_map(corner.xMinimum() + 20, corner.yMaximum() - 20)
    assert "no point here" in plan.notice.text() and not plan.choices.decisions


def test_what_is_left_out_of_the_plan_stays_in_the_adjustment(user, plan):
    user.tick(plan.observations, 0)
    user.give_reason("Trees")
    user.wait()
    assert plan.result.step.values["DOF"] == 132
    user.choose(plan.mode, "Fixed")
    user.run()
    assert plan.result.step.values["DOF"] == 133


def test_clicked_sights_get_the_observations_that_the_algorithm_gives_a_sight(network):
    points = editable_copy(network.chosen("POINTS"), "Points")
    pairs = [("101", "102"), ("102", "106"), ("101", "106")]
    table = QgsVectorLayer("None?field=from_id:string&field=to_id:string", "Sights", "memory")
    for pair in pairs:
        feature = QgsFeature(table.fields())
        feature.setAttributes(list(pair))
        table.dataProvider().addFeature(feature)

    def planned(observations, settings):
        given = {"POINTS": points, "OBSERVATIONS": observations, "OUT_OBSERVATIONS": "memory:"}
        project = QgsProject()
        lines = run_and_load("simulate_network", {**given, **settings}, project)["OUT_OBSERVATIONS"]
        fields = ("type", "from_id", "to_id", "u")
        return sorted(tuple(one[name] for name in fields) for one in lines.getFeatures())

    for programme in range(len(PROGRAMME_TITLES)):
        settings = {"PROGRAMME": programme, "SETS": 3}
        clicked = with_sights(None, [sight_between(*pair, "") for pair in pairs], settings)
        assert planned(clicked, settings) == planned(table, settings)
