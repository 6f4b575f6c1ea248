from support.ground import local_survey
from support.heights import height_survey
from support.layers import by_id
from support.network_layers import largest_error, layers_of
from support.panel_user import row_where


def choose_layers(user, page, project, layers):
    user.use_layers()
    for name, layer in layers.items():
        layer.setName(name)
        project.addMapLayer(layer)
        user.wait()
        user.choose(page.form.editors[name], name)


def test_new_work_lies_on_the_curved_earth(user, panel, project):
    page, (field, corners) = panel.network, local_survey()
    assert page.form.editors["LOCAL_FRAME"].currentText() == "On the curved earth"
    choose_layers(user, page, project, layers_of(field, corners))
    user.run()
    assert largest_error(field, by_id(page.layer("OUT_POINTS")), ("north", "east", "h")) < 2e-4


def test_a_saved_project_keeps_its_cartesian_frame(user, panel, project, tmp_path):
    page = panel.network
    choose_layers(user, page, project, layers_of(*local_survey()))
    del page.choices.values["LOCAL_FRAME"]
    page.changed()
    assert project.write(str(tmp_path / "old.qgz"))
    project.clear()
    assert project.read(str(tmp_path / "old.qgz"))
    user.wait()
    user.choose(page.mode, "Free")
    assert page.form.editors["LOCAL_FRAME"].currentText() == "Cartesian"
    assert "LOCAL_FRAME" not in page.choices.values


def test_a_meaned_height_difference_can_be_excluded(user, panel, project):
    page = panel.network
    choose_layers(user, page, project, layers_of(*height_survey(1), "EPSG:3011"))
    user.run()
    user.tick(page.observations, row_where(page.observations, obs_id="5+7"))
    user.give_reason("haze")
    user.run()
    assert (page.notice.text(), page.result.step.values["DOF"]) == ("", 6)


def test_sessions_are_proposed_and_a_baseline_can_be_left_out(user, network):
    user.choose(network.mode, "Simulate")
    user.open_tab(network.form)
    user.choose(network.form.editors["OBSERVATIONS"], "(none)")
    network.form.editors["PLAN_SESSIONS"].click()
    user.run()
    rows = network.observations.rows.rows
    assert {row["status"] for row in rows} == {"ok"}
    user.tick(network.observations, 0)
    user.give_reason("under trees")
    user.wait()
    assert sum(row["status"] == "excluded" for row in network.observations.rows.rows) == 1
