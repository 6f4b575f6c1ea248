import json

import pytest

from stomnat.ui.common.choices import Store
from support.panel_layers import by_id, report_of
from support.panel_user import settle

# As the first release writes it. Every later release must read this.
VERSION_1 = """{"version": 1, "jobs": {"network": {"mode": "free",
  "layers": {"POINTS": "%(POINTS)s", "OBSERVATIONS": "%(OBSERVATIONS)s"},
  "values": {"GEOID_HEIGHT": "23,0", "INSTRUMENT": 1},
  "decisions": [{"kind": "excluded", "layer": "%(OBSERVATIONS)s", "id": "2", "reason": "Fel prisma",
    "subject": {"type": "distance", "from_id": "101", "to_id": "102", "value": 262.6088}}],
  "convert": [], "protect": [], "conversion": {}, "results": {}, "styled_for": ""}}}"""


def reopen(user, project, path):
    assert project.write(str(path))
    project.clear()
    settle()
    assert user.panel.network.result is None and not user.panel.network.choices.layers
    assert project.read(str(path))
    user.wait()


def test_choices_exclusions_and_results_come_back_with_the_project(
    user, network, project, tmp_path
):
    user.tick(network.observations, 0)
    user.give_reason("Wrong bolt")
    user.choose(network.mode, "Free")
    user.run()
    layers, u0 = set(project.mapLayers()), network.result.step.values["U0"]
    reopen(user, project, tmp_path / "town.qgz")
    assert set(project.mapLayers()) == layers and not project.isDirty()
    assert network.mode.currentText().startswith("Free")
    assert network.result.step.values["U0"] == u0
    assert network.layer("OUT_OBSERVATIONS").featureCount() == 213
    assert "Wrong bolt" in report_of(network)


def test_a_project_of_the_first_release_opens(user, network, project, tmp_path):
    project.writeEntry("Stomnat", "panel", VERSION_1 % network.choices.layers)
    reopen(user, project, tmp_path / "town.qgs")
    assert network.form.editors["INSTRUMENT"].currentText().startswith("T2")
    user.run()
    assert by_id(network.layer("OUT_OBSERVATIONS"), "obs_id")["2"]["note"] == "Fel prisma"


@pytest.mark.parametrize(
    "stored",
    [
        json.dumps({"version": 3, "jobs": {}}),
        "{",
        "[]",
        json.dumps({"version": 1, "jobs": {"network": {"decisions": [3]}}}),
    ],
)
def test_choices_that_cannot_be_read_are_reported_and_left_as_they_are(project, stored):
    project.writeEntry("Stomnat", "panel", stored)
    store = Store(project)
    store.of("network").mode = "free"
    store.save()
    assert "kept, but not used" in store.problem
    assert project.readEntry("Stomnat", "panel")[0] == stored


def test_opening_the_panel_changes_nothing_in_the_project(panel, project):
    assert not project.isDirty() and not project.readEntry("Stomnat", "panel")[1]
