import tempfile
import threading
from contextlib import contextmanager

import pytest
from qgis.core import QgsApplication

from stomnat.plugin.framework.run import Run
from support.panel_layers import content_of
from support.panel_user import settle


@pytest.fixture(autouse=True)
def scratch(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    return tmp_path


@pytest.fixture
def held_run(network, monkeypatch):
    """A run whose worker waits at its start, so that the project changes while it is under way."""

    @contextmanager
    def hold():
        released, work_in = threading.Event(), Run.work_in
        monkeypatch.setattr(Run, "work_in", lambda *given: released.wait(60) and work_in(*given))
        network.run()
        try:
            yield
        finally:
            released.set()

    return hold


def test_qgis_is_told_not_to_close_the_project_during_a_run(user, network, project, held_run):
    observations = project.mapLayer(network.choices.layers["OBSERVATIONS"])
    with held_run():
        assert QgsApplication.taskManager().tasksDependentOnLayer(observations)
    user.wait()


def test_a_cancelled_run_leaves_the_result_as_it_was(panel, user, network, scratch):
    before = content_of(network.layer("OUT_POINTS"))
    user.choose(network.mode, "Free")
    network.run()
    assert panel.progress.isVisible()
    panel.cancel_button.click()
    user.wait()
    assert "cancelled" in network.notice.text() and not panel.progress.isVisible()
    assert content_of(network.layer("OUT_POINTS")) == before and network.outdated.isVisible()
    assert len(list(scratch.iterdir())) == 1


def test_removing_an_input_during_a_run_cancels_it_and_no_other_layer_is_taken(
    user, network, project, held_run
):
    with held_run():
        project.removeMapLayer(network.choices.layers["OBSERVATIONS"])
    user.wait()
    assert "a layer was removed" in network.notice.text()
    assert network.form.editors["OBSERVATIONS"].currentText() == "(removed from the project)"
    user.run()
    assert "no longer in the project" in network.notice.text()


def test_removed_results_leave_the_table_and_come_back_with_the_next_run(
    panel, user, network, project, held_run
):
    user.click_row(network.observations, 0)
    project.removeMapLayer(network.layer("OUT_OBSERVATIONS").id())
    settle()
    assert not network.observations.rows.rows and not panel.place.link.highlights
    with held_run():
        project.removeMapLayers(list(network.choices.results.values()))
    user.wait()
    assert len(network.group.node().findLayers()) == 5
    assert len(network.observations.rows.rows) == 213


def test_closing_the_project_during_a_run_leaves_it_empty(
    panel, user, network, project, scratch, held_run
):
    user.tick(network.observations, 0)
    with held_run():
        project.clear()
    user.wait()
    assert not project.mapLayers() and not project.layerTreeRoot().children()
    assert not project.readEntry("Stomnat", "panel")[1] and user.dialog() is None
    assert not panel.exaggeration.bar.isVisible() and network.notice.text() == ""
    assert list(scratch.iterdir()) == []


def test_a_second_run_replaces_one_that_is_under_way(user, network):
    network.run()
    network.mode.setCurrentIndex(network.mode.findData("free"))
    network.mode.activated.emit(0)
    network.run()
    user.wait()
    assert network.result.step.values["DOF"] == 213 - 30 - 60 + 3
    assert not network.outdated.isVisible()
