"""Planted mistakes, from the panel's first result to a sound one."""

import json
import math

import pytest
from qgis.core import QgsVectorFileWriter, QgsVectorLayer, edit

from support.ground import gnss_field
from support.layers import by_id, make_layer
from support.mistakes import add_to_distances, swap_targets
from support.network_layers import largest_error, layers_of, point_rows
from support.networks import triangle_network
from support.panel_layers import content_of, report_of
from support.panel_user import row_where, settle


@pytest.fixture
def page(panel):
    return panel.network


@pytest.fixture
def run_on(user, page, project):
    def run_on(layers):
        user.go_to(page.adjusting)
        for name, layer in layers.items():
            page.form.choose_layer(name, project.addMapLayer(layer).id())
        settle()
        user.run()

    return run_on


@pytest.fixture
def swapped(run_on):
    field, corners = triangle_network()
    targets, _ = swap_targets(field, "P5")
    run_on(layers_of(field, corners))
    return field, targets


def causes(page):
    return [row["cause"] for row in page.rows_of("OUT_FINDINGS")]


def error_of(page, field):
    return largest_error(field, by_id(page.layer("OUT_POINTS")))


def stored_version(project):
    return json.loads(project.readEntry("Stomnat", "panel")[0])["version"]


def accept(user, page, reason="The field book says so"):
    user.click_text(page.verdicts, "Accept")
    user.give_reason(reason)


def test_a_finding_comes_first_and_a_click_highlights_its_points_and_sights(user, page, swapped):
    field, targets = swapped
    assert page.verdicts.toPlainText().splitlines()[3].startswith("1. Swapped ids")
    assert page.group.node().children()[0].layer() is page.layer("OUT_FINDINGS")
    user.click_text(page.verdicts, "seem to be swapped")
    sights, points = (band.asGeometry() for band in page.place.link.highlights)

    def names(vertices):
        places = {name: at[:2] for name, at in field.truth.items()}
        return {min(places, key=lambda n: math.dist(places[n], (v.y(), v.x()))) for v in vertices}

    assert names(points.vertices()) == names(sights.vertices()) == {"P5", *targets}
    assert user.canvas.extent().contains(points.boundingBox())


def test_an_accepted_correction_is_a_decision_that_is_saved_and_can_be_undone(
    user, page, swapped, project
):
    before = content_of(page.chosen("OBSERVATIONS"))
    user.choose(page.form.editors["LOCAL_FRAME"], "Cartesian")
    page.run_with(MEANS=False)
    user.wait()
    assert stored_version(project) == 1
    accept(user, page, 'The "field book" says so')
    user.click_text(page.verdicts, "Accept")
    assert user.dialog() is None and "decided already" in page.notice.text()
    user.run()
    assert causes(page) == [] and error_of(page, swapped[0]) < 0.006
    assert "The &quot;field book&quot; says so" in report_of(page)
    assert content_of(page.chosen("OBSERVATIONS")) == before and stored_version(project) == 2

    user.open_tab(page.decisions)
    user.click_row(page.decisions.table, 0)
    user.click(page.decisions.undo)
    user.run()
    assert causes(page) == ["swapped_ids"] and stored_version(project) == 1


def test_a_reopened_project_makes_its_corrections_again(user, page, run_on, project, tmp_path):
    field, corners = triangle_network()
    swap_targets(field, "P5")
    files = {}
    for name, layer in layers_of(field, corners).items():
        path = str(tmp_path / f"{name}.gpkg")
        options = QgsVectorFileWriter.SaveVectorOptions()
        QgsVectorFileWriter.writeAsVectorFormatV3(layer, path, project.transformContext(), options)
        files[name] = QgsVectorLayer(path, name)
    run_on(files)
    accept(user, page)
    assert project.write(str(tmp_path / "job.qgz"))
    project.clear()
    assert project.read(str(tmp_path / "job.qgz"))
    user.wait()
    assert causes(page) == [] and error_of(page, field) < 0.006
    assert "The field book says so" in report_of(page)


def test_a_correction_is_refused_when_its_ids_come_to_mean_other_rows(user, page, run_on):
    field, corners = triangle_network()
    first, second, *_ = (r for r in field.rows if (r["from_id"], r["type"]) == ("P5", "direction"))
    first["value"] = (first["value"] + math.pi) % math.tau
    layers = layers_of(field, corners)
    run_on(layers)
    accept(user, page)
    user.run()
    assert causes(page) == [] and not page.notice.isVisible()
    table = layers["OBSERVATIONS"]
    with edit(table):
        for old, new in ((first, second), (second, first)):
            field_number = table.fields().indexOf("obs_id")
            table.changeAttributeValue(int(old["obs_id"]), field_number, new["obs_id"])
    user.run()
    assert "no longer the one that you corrected" in page.notice.text()


def test_a_prism_constant_is_estimated_at_a_click_and_saved_with_the_layers(
    user, page, run_on, project, tmp_path
):
    field, corners = triangle_network()
    add_to_distances(field, 0.030)
    run_on(layers_of(field, corners))
    user.click_text(page.verdicts, "Estimate it")
    assert page.form.editors["ESTIMATE"].checkedItems() == ["Additive constant"]
    user.wait()
    (constant,) = page.rows_of("OUT_PARAMETERS")
    assert constant["value"] == pytest.approx(-30, abs=2) and error_of(page, field) < 0.006
    assert constant["text"] in page.verdicts.toPlainText() and stored_version(project) == 2

    page.save_button.menu().actions()[2].trigger()
    user.name_file(tmp_path / "saved.gpkg")
    saved = QgsVectorLayer(f"{tmp_path / 'saved.gpkg'}|layername=network_parameters")
    assert [one["value"] for one in saved.getFeatures()] == [pytest.approx(constant["value"])]

    user.open_tab(page.form)
    box = page.form.editors["ESTIMATE"]
    box.showPopup()
    user.click(box.view().viewport(), box.view().visualRect(box.model().index(0, 0)).center())
    box.view().window().hide()
    user.run()
    assert causes(page) == ["additive_constant"] and page.layer("OUT_PARAMETERS") is None


@pytest.mark.parametrize("metres", [0.08, 10_000])
def test_a_wrong_control_point_is_released_from_its_finding(user, page, run_on, metres):
    field, corners = triangle_network()
    field.truth["P0"][0] += metres
    run_on(layers_of(field, corners))
    field.truth["P0"][0] -= metres
    user.click_text(page.verdicts, "Release P0")
    user.give_reason("Mistyped")
    user.run()
    assert causes(page) == [] and error_of(page, field) < 0.01
    assert "Mistyped" in report_of(page)


def test_robust_estimation_is_marked_and_does_not_follow_into_the_hmk_sequence(user, page, swapped):
    user.open_tab(page.form)
    user.choose(page.form.editors["SNOOPING"], "Robust")
    user.run()
    assert page.verdicts.toPlainText().startswith("Robust estimate, not for delivery")
    user.choose(page.mode, "The HMK")
    assert page.form.editors["SNOOPING"].currentText() == "Exclude one by one"
    user.run()
    assert [row["status"] for row in page.rows_of("OUT_FINDINGS")] == ["excluded"]


def test_a_baseline_is_excluded_by_its_own_id(user, page, run_on):
    field, corners, baselines = gnss_field()
    rows = [
        {"obs_id": f"day:{number}", **{k: v for k, v in row.items() if k[0] != "c"}}
        for number, row in enumerate(baselines)
    ]
    points = make_layer(point_rows(field, corners), "PointZ", "EPSG:3011")
    run_on({"POINTS": points, "BASELINES": make_layer(rows)})
    user.tick(page.observations, row_where(page.observations, obs_id="day:7"))
    user.give_reason("Trees")
    user.run()
    out = [row["baseline_id"] for row in page.observations.rows.rows if row["status"] == "excluded"]
    assert out == ["day:7"]
