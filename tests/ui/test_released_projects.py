"""The panel opens the projects and the result layers of every release."""

import json
from dataclasses import asdict

import pytest

from stomnat.plugin.styles.exaggeration import exaggeration_of
from support.panel_layers import by_id, report_of
from support.panel_user import settle
from support.stored import RELEASES, copy_of, query, result_layers

pytestmark = pytest.mark.parametrize("release", RELEASES)


def test_a_project_comes_back_with_its_choices_and_gives_the_same_results(
    release, user, panel, project, tmp_path
):
    folder, values = copy_of(release, tmp_path)
    assert project.read(str(folder / "project.qgz"))
    jobs, layers = json.loads(project.readEntry("Stomnat", "panel")[0])["jobs"], project.mapLayers()
    pages = [getattr(panel, name) for name in jobs]
    for page in pages:
        stored = jobs[page.JOB]
        unsigned = [{**one, "by": "", "at": ""} for one in stored["decisions"]]
        assert asdict(page.choices).items() >= {**stored, "decisions": unsigned}.items()
    for page in pages:
        user.wait()
        user.open_job(page)
        user.wait()
        recorded = values["project"][page.JOB]
        assert {name: page.result.step.values[name] for name in recorded} == pytest.approx(recorded)
        assert all(one["reason"] in report_of(page) for one in jobs[page.JOB]["decisions"])
        assert all(layers[one].featureCount() for one in jobs[page.JOB]["results"].values())

    assert panel.network.form.editors["INSTRUMENT"].currentText().startswith("T2")
    assert panel.transformation.fit.currentText().startswith("Affine")
    assert panel.transformation.conversion.settings.editors["DENSIFY"].text() == "2,5"
    points = by_id(panel.network.layer("OUT_POINTS"))
    saved = query(folder / "results.gpkg", "SELECT id, north, east FROM network_points")
    assert len(saved) == len(points)
    for name, *place in saved:
        assert [points[name]["north"], points[name]["east"]] == pytest.approx(place, abs=1e-6)


def test_the_slider_finds_and_changes_the_exaggeration_of_saved_results(
    release, panel, project, tmp_path
):
    folder, values = copy_of(release, tmp_path)
    layers = result_layers(folder / "results.gpkg")
    project.addMapLayers(list(layers.values()))
    settle()
    shown = panel.exaggeration.ellipses.factor.text().replace(" ", "")
    assert shown == "×" + values["results"]["network_ellipses"]["exaggeration"]
    panel.exaggeration.ellipses.slider.setValue(9)
    panel.exaggeration.vectors.slider.setValue(9)
    for layer in (layers["network_ellipses"], layers["network_residuals"]):
        assert exaggeration_of(layer) == 1000
        assert layer.renderer().legendSymbolItems()[0].label().endswith("(×1 000)")
