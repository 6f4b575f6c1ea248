from itertools import combinations
from pathlib import Path

import pytest
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QObject, Qt, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QDialogButtonBox

from examples import make_town
from support.panel_layers import by_id, content_of, editable_copy, report_of
from support.panel_user import row_where, settle

KIND, START, END, _ = make_town.BLUNDER


def is_ticked(table, row):
    state = table.rows.data(table.rows.index(row, 0), Qt.ItemDataRole.CheckStateRole)
    return state == Qt.CheckState.Checked


def exclude_blunder(user, network, reason="Wrong bolt"):
    table = network.observations
    user.tick(table, row_where(table, type=KIND, from_id=START, to_id=END))
    user.give_reason(reason)


def use_copy(user, network, table):
    copy = editable_copy(network.chosen(table), "Own")
    settle()
    user.open_tab(network.form)
    user.choose(network.form.editors[table], "Own")
    return copy


def test_the_example_opens_with_failed_verdicts_and_the_planted_blunder_on_top(network):
    worst = network.observations.rows.rows[0]
    assert (worst["type"], worst["from_id"], worst["to_id"]) == (KIND, START, END)
    assert network.verdicts.isVisible()
    assert network.verdicts.toPlainText().splitlines()[1:3].count("Failed") == 1


def test_an_excluded_blunder_updates_the_same_layers_and_its_reason_reaches_the_report(
    user, network, project
):
    layers, own = set(project.mapLayers()), content_of(network.chosen("OBSERVATIONS"))
    exclude_blunder(user, network, "<b>Wrong</b> bolt: see {photo}")
    assert network.outdated.isVisible() and not network.report_button.isEnabled()
    user.run()

    assert not network.outdated.isVisible() and set(project.mapLayers()) == layers
    assert network.observations.rows.rows[0]["status"] == "excluded"
    assert not is_ticked(network.observations, 0)
    assert "&lt;b&gt;Wrong&lt;/b&gt; bolt: see {photo}" in report_of(network)
    assert content_of(network.chosen("OBSERVATIONS")) == own
    truth = make_town.simulate()[2]
    for name, point in by_id(network.layer("OUT_POINTS")).items():
        assert (point["north"], point["east"]) == pytest.approx(truth[name][:2], abs=0.008)

    user.tick(network.observations, 0)
    assert is_ticked(network.observations, 0)
    user.run()
    assert network.observations.rows.rows[0]["status"] == "flagged"


def test_nothing_is_excluded_without_a_reason(user, network):
    user.tick(network.observations, 0)
    kinds = QDialogButtonBox.StandardButton
    assert not user.dialog().findChild(QDialogButtonBox).button(kinds.Ok).isEnabled()
    user.answer(kinds.Cancel)
    assert is_ticked(network.observations, 0) and not network.choices.decisions


def test_a_released_control_point_is_adjusted_and_gives_two_degrees_of_freedom_back(user, network):
    before = network.result.step.values["DOF"]
    user.open_tab(network.points)
    user.tick(network.points, row_where(network.points, id="116"))
    user.give_reason("Hit by a plough")
    user.run()
    assert network.result.step.values["DOF"] == before - 2
    assert by_id(network.layer("OUT_POINTS"))["116"]["status"] == "adjusted"
    assert network.points.rows.rows[0]["id"] == "116" and not is_ticked(network.points, 0)
    assert "Hit by a plough" in report_of(network)


def test_each_kind_of_adjustment_runs_with_the_exclusion_and_keeps_the_factor(panel, user, network):
    exclude_blunder(user, network)
    panel.exaggeration.ellipses.slider.setValue(9)
    # 212 observations, less 30 orientations and the coordinates, plus the datum defect.
    for mode, freedom in (("Free", 212 - 30 - 60 + 3), ("Simulate", 132), ("The HMK", 132)):
        user.choose(network.mode, mode)
        user.run()
        assert network.notice.text() == ""
        assert network.result.step.values["DOF"] == freedom
        assert panel.exaggeration.ellipses.factor.text() == "×1 000"
    assert network.layer("OUT_CONTROL").featureCount() == 5
    assert "|w|" in network.layer("OUT_OBSERVATIONS").renderer().rootRule().children()[0].label()


def test_a_row_zooms_to_its_line_and_a_line_on_the_map_selects_its_rows(panel, user, network):
    points, table = by_id(network.layer("OUT_POINTS")), network.observations
    whole = user.canvas.extent()
    user.click_row(table, 0)
    assert user.canvas.extent().width() < whole.width()
    ends = [points[name].geometry().asPoint() for name in (START, END)]
    assert all(map(user.canvas.extent().contains, ends))
    assert panel.place.link.highlights[0].asGeometry().asPolyline() == ends

    user.canvas.setExtent(whole)
    user.click(network.pick_button)
    a, b, picked = points["122"], points["128"], set()
    for _ in range(3):
        user.click_map((a["east"] + b["east"]) / 2, (a["north"] + b["north"]) / 2)
        assert {table.selected()["from_id"], table.selected()["to_id"]} == {"122", "128"}
        picked.add(table.selected()["obs_id"])
    assert len(picked) == 3

    network.layer("OUT_OBSERVATIONS").selectByExpression("obs_id = '7'")
    assert table.selected()["obs_id"] == "7"


def test_a_click_on_a_heading_sorts_and_the_tick_stays_with_its_observation(user, network):
    table = network.observations
    user.sort_by(table, "obs_id")
    assert [row["obs_id"] for row in table.rows.rows] == [str(n) for n in range(1, 214)]
    user.tick(table, 9)
    user.give_reason("Tenth")
    user.sort_by(table, "obs_id")
    assert [row for row in range(213) if not is_ticked(table, row)] == [213 - 10]


def test_an_exclusion_never_slides_to_another_row_when_the_table_changes(user, network):
    own = use_copy(user, network, "OBSERVATIONS")
    own.dataProvider().deleteAttributes([own.fields().indexOf("obs_id")])
    own.updateFields()
    user.run()
    exclude_blunder(user, network)
    user.run()
    own.startEditing()
    own.deleteFeature(next(own.getFeatures()).id())
    assert network.outdated.isVisible()
    user.run()
    assert "no longer the one from 113 to 114" in network.notice.text()
    assert network.outdated.isVisible()

    user.open_tab(network.decisions)
    user.click_row(network.decisions.table, 0)
    user.click(network.decisions.undo)
    user.run()
    assert len(network.observations.rows.rows) == 212


def test_a_field_that_is_not_found_is_named_and_can_be_picked(user, network):
    freedom = network.result.step.values["DOF"]
    own = use_copy(user, network, "OBSERVATIONS")
    own.dataProvider().renameAttributes(
        {own.fields().indexOf("value"): "reading", own.fields().indexOf("from_id"): "Från"}
    )
    own.updateFields()
    user.run()
    assert "'value'" in network.notice.text() and "Traceback" not in network.notice.text()
    user.click(network.form.field_buttons["OBSERVATIONS"])
    assert user.dialog().boxes["from_id"].currentText() == "Automatic: Från"
    user.choose(user.dialog().boxes["value"], "reading")
    user.answer()
    user.run()
    assert network.notice.text() == "" and network.result.step.values["DOF"] == freedom


def test_a_bad_number_is_refused_and_the_geoid_height_does_not_follow_to_other_points(
    user, network
):
    user.open_tab(network.form)
    user.type(network.form.editors["GEOID_HEIGHT"], "23 m")
    user.run()
    assert "'23 m' is not a number" in network.notice.text()
    use_copy(user, network, "POINTS")
    assert network.form.editors["GEOID_HEIGHT"].text() == ""
    assert "GEOID_HEIGHT" not in network.form.parameters()


def test_saving_writes_the_report_and_the_layers(user, network, tmp_path):
    exclude_blunder(user, network)
    for action, name in zip(network.save_button.menu().actions(), ("r.pdf", "r.html", "n.gpkg")):
        action.trigger()
        settle()
        user.name_file(tmp_path / name)
        assert network.notice.text() == f"Saved {name}."
    assert (tmp_path / "r.pdf").read_bytes().startswith(b"%PDF")
    assert "Wrong bolt" in (tmp_path / "r.html").read_text(encoding="utf-8")
    saved = QgsVectorLayer(f"{tmp_path / 'n.gpkg'}|layername=network_observations")
    assert [one["note"] for one in saved.getFeatures("status = 'excluded'")] == ["Wrong bolt"]


def test_the_report_opens_in_the_chosen_language_while_the_panel_stays_in_english(user, network):
    class Browser(QObject):
        @pyqtSlot(QUrl)
        def show(self, url):
            self.page = Path(url.toLocalFile()).read_text(encoding="utf-8")

    user.go_to(network.deliver)
    user.choose(network.deliver.facts.editors["REPORT_LANGUAGE"], "Svenska")
    user.go_to(network.adjusting)
    user.run()
    browser = Browser()
    QDesktopServices.setUrlHandler("file", browser, "show")
    user.click(network.report_button)
    QDesktopServices.unsetUrlHandler("file")
    assert "frihetsgrader" in browser.page.lower()
    assert "degrees of freedom" in network.verdicts.toPlainText()


def test_an_excluded_distance_stays_recognised_when_the_sequence_rescales(user, network):
    exclude_blunder(user, network)
    own = use_copy(user, network, "POINTS")
    user.type(network.form.editors["GEOID_HEIGHT"], "23")
    own.startEditing()
    for point in own.getFeatures():
        for name, centre in zip(("north", "east"), make_town.CENTRE.tolist()):
            point[name] = centre + (point[name] - centre) * 1.00005
        own.updateFeature(point)
    user.choose(network.mode, "The HMK")
    user.run()
    assert network.notice.text() == ""
    assert network.result.step.values["SCALE_PPM"] == pytest.approx(50, abs=3)

    user.tick(network.observations, row_where(network.observations, obs_id="2"))
    user.give_reason("Decided on the rescaled value")
    user.choose(network.mode, "Free")
    user.run()
    assert network.notice.text() == ""

    # As if a repeated measurement of the same line had taken its place.
    network.choices.decisions[-1].subject["value"] += 0.0001
    user.run()
    assert "no longer the one from 101 to 102" in network.notice.text()


def test_a_baseline_is_excluded_as_a_whole(panel, user, project, tmp_path):
    offsets = {"A": (0, 0, 0), "B": (900, 100, -500), "C": (100, 800, -200), "D": (-500, 300, 200)}
    (tmp_path / "p.csv").write_text("id,x,y,z,role\nA,3100000,1010000,5463000,fixed\n")
    lines = ["from_id,to_id,dx,dy,dz"]
    for a, b in combinations(offsets, 2):
        dx, dy, dz = (end - start for start, end in zip(offsets[a], offsets[b]))
        lines.append(f"{a},{b},{dx + 0.05 * (a + b == 'BC')},{dy},{dz}")
    (tmp_path / "b.csv").write_text("\n".join(lines))
    page = panel.network
    user.use_layers()
    for table, name in (("POINTS", "p"), ("BASELINES", "b")):
        layer = project.addMapLayer(QgsVectorLayer(str(tmp_path / f"{name}.csv"), name))
        page.form.choose_layer(table, layer.id())
    user.run()
    worst = page.observations.rows.rows[0]
    assert (worst["from_id"], worst["to_id"]) == ("B", "C")
    user.tick(page.observations, 0)
    user.give_reason("Wrong antenna height")
    assert [is_ticked(page.observations, row) for row in range(6)] == [False] + [True] * 5
    user.run()
    assert page.result.step.values["DOF"] == 15 - 9
    assert page.result.step.values["U0"] == pytest.approx(0, abs=1e-3)
