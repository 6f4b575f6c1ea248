"""From field files to a report, and carrying on elsewhere."""

import csv
import json
import os
import shutil
import sqlite3
import sys
from contextlib import closing
from pathlib import Path

import pytest
from qgis.PyQt.QtWidgets import QToolButton

from stomnat.plugin.job.file import read_job
from stomnat.ui.network.remedies import BAD_ROW, LOOSE_PART, OPEN_AXES, REMEDIES
from support.jobs import add, field_file, known_file, points_in, tables_of, write_table
from support.layers import by_id, crs_name
from support.network_layers import largest_error, layers_of
from support.networks import triangle_network
from support.panel_user import row_where, settle
from support.stored import query

LOCAL = "A local system"


@pytest.fixture
def page(panel):
    return panel.network


@pytest.fixture
def begin(user, page, tmp_path):
    def begin(field, corners):
        (folder := tmp_path / "site").mkdir()
        user.drop(
            field_file(folder / "day.csv", field), known_file(folder / "k.csv", field, corners)
        )
        user.name_file()
        user.choose(page.known.crs, LOCAL)
        return folder / "day.gpkg"

    return begin


def with_blunder(size=0.05):
    field, corners = triangle_network()
    row = next(n for n, one in enumerate(field.rows) if n > 40 and one["type"] == "distance")
    field.rows[row]["value"] += size
    return field, corners, str(row + 1)


def press(user, page, title):
    user.click(
        next(
            b for b in page.offers.findChildren(QToolButton) if b.text() == title and b.isVisible()
        )
    )
    user.wait()


def test_eight_actions_lead_from_two_files_to_a_pdf(user, page, begin):
    field, corners = triangle_network()
    job = begin(field, corners)
    user.go_on()
    assert f"{len(field.rows)} readings" in page.checks.verdicts.toPlainText()
    user.go_on()
    assert page.mode.currentText() == "The HMK sequence"
    user.go_on()
    assert page.deliver.conclusion.text().startswith("The result can be used")
    user.click(page.deliver.pdf_button)
    user.name_file()
    assert job.with_suffix(".pdf").read_bytes().startswith(b"%PDF")
    assert largest_error(field, points_in(job)) < 0.006


def test_the_delivery_has_a_print_layout_and_coordinates_without_rough_heights(
    user, page, begin, project
):
    field, corners = triangle_network()
    job = begin(field, corners)
    user.go_to(page.deliver)
    user.type(page.deliver.facts.editors["ASSIGNMENT"], "Bridge 7")
    page.layout_button.menu().actions()[1].trigger()
    [layout] = project.layoutManager().printLayouts()
    size = layout.pageCollection().page(0).pageSize()
    assert "Bridge 7" in layout.name() and sorted([size.width(), size.height()]) == [297, 420]
    page.save_button.menu().actions()[-1].menu().actions()[0].trigger()
    user.name_file()
    with job.with_name("day_result.csv").open(encoding="utf-8-sig") as file:
        rows = {row["id"]: row for row in csv.DictReader(file)}
    places = {name: {n: float(row[n]) for n in ("north", "east")} for name, row in rows.items()}
    assert largest_error(field, places) < 0.006 and not any(row.get("h") for row in rows.values())


def test_the_crs_is_asked_for_before_anything_is_computed(user, page, tmp_path):
    field, corners = triangle_network()
    known = known_file(tmp_path / "k.csv", field, corners, (6_580_000, 150_000))
    user.drop(field_file(tmp_path / "day.csv", field), known)
    user.name_file()
    user.go_to(page.deliver)
    assert page.steps.currentWidget() is page.known and page.result is None
    assert page.known.crs.findText(f"{crs_name(3006)} (EPSG:3006)") < 0
    user.choose(page.known.crs, crs_name(3011))
    user.go_to(page.adjusting)
    assert (
        page.layer("OUT_POINTS").crs().authid() == page.place.project.crs().authid() == "EPSG:3011"
    )


def test_a_moved_project_opens_its_own_copy_of_the_job_and_changes_nothing(
    user, page, begin, project, tmp_path
):
    field, corners, wrong = with_blunder()
    job = begin(field, corners)
    user.go_to(page.adjusting)
    user.tick(page.observations, row_where(page.observations, obs_id="2"))
    user.give_reason("Sun on the tripod")
    user.go_to(page.deliver)
    user.type(page.deliver.facts.editors["CLIENT"], "The town")
    u0 = page.result.step.values["U0"]
    assert project.write(str(job.with_suffix(".qgz")))
    project.clear()
    settle()
    copy = Path(shutil.copytree(job.parent, tmp_path / "copy")) / job.name
    before = copy.read_bytes()
    assert project.read(str(copy.with_suffix(".qgz")))
    user.wait()
    assert Path(page.choices.file) == copy and copy.read_bytes() == before
    assert page.result.step.values["U0"] == u0 and page.choices.values["CLIENT"] == "The town"
    assert by_id(page.layer("OUT_OBSERVATIONS"), "obs_id")[wrong]["status"] == "excluded"
    [(reason, when)] = query(copy, "SELECT reason, decided_at FROM decisions")
    assert reason == "Sun on the tripod" and when.startswith("20")


def test_undoing_an_automatic_exclusion_lasts(user, page, begin, project):
    field, corners, wrong = with_blunder()
    job = begin(field, corners)
    user.go_to(page.adjusting)
    user.click_text(page.verdicts, "Keep…")
    user.give_reason("Checked with a tape")
    user.run()
    project.clear()
    settle()
    user.drop(job)
    row = row_where(page.observations, obs_id=wrong)
    assert page.observations.rows.rows[row]["status"] == "flagged"
    assert page.result.step.values["OUTCOME"] == "failed"
    user.tick(page.observations, row)
    user.run()
    assert by_id(page.layer("OUT_OBSERVATIONS"), "obs_id")[wrong]["status"] == "excluded"


def test_roles_are_set_in_the_table_and_on_the_map(user, page, begin):
    field, corners = triangle_network()
    job, (first, second, *rest) = begin(field, corners), corners
    user.tick(page.known.table, row_where(page.known.table, id=first))
    user.click(page.known.map_button)
    user.click_map(field.truth[second][1], field.truth[second][0])
    menu = page.known.role_button.menu()
    assert menu.isVisible()
    next(action for action in menu.actions() if action.text() == "New").trigger()
    menu.close()
    assert "Known in plane: 2" in page.known.outline.text()
    user.go_to(page.adjusting)
    assert {name for name, row in points_in(job).items() if row["status"] == "fixed"} == set(rest)


def test_own_layers_get_roles_too_and_come_back_when_a_job_is_closed(user, page, project, tmp_path):
    field, corners = triangle_network()
    user.use_layers()
    for name, layer in layers_of(field, (), approximate=True).items():
        page.form.choose_layer(name, project.addMapLayer(layer).id())
    user.run()
    assert "no datum" in page.notice.text()
    press(user, page, "Known points")
    for name in corners:
        user.tick(page.known.table, row_where(page.known.table, id=name))
    user.drop(field_file(tmp_path / "day.csv", field))
    user.name_file()
    user.go_to(page.files)
    user.click(page.files.close_button)
    user.run()
    points = by_id(page.layer("OUT_POINTS"))
    assert {name for name, row in points.items() if row["status"] == "fixed"} == set(corners)


def test_a_network_with_no_datum_goes_free_at_a_click(user, page, project):
    user.use_layers()
    for name, layer in layers_of(triangle_network()[0], (), approximate=True).items():
        page.form.choose_layer(name, project.addMapLayer(layer).id())
    user.run()
    press(user, page, "Adjust free")
    assert page.mode.currentText() == "Free adjustment" and page.result is not None


def test_x_and_y_that_nothing_settles_are_asked_about(user, page, tmp_path):
    user.drop(write_table(tmp_path / "k.csv", [{"id": "A", "x": 10.5, "y": 20.5}]))
    user.name_file()
    press(user, page, "x is east")
    assert query(tmp_path / "k.gpkg", "SELECT north, east FROM points") == [(20.5, 10.5)]


def test_a_removed_file_takes_its_decisions_with_it(user, page, begin):
    job = begin(*triangle_network())
    user.go_to(page.adjusting)
    user.tick(page.observations, 0)
    user.give_reason("Haze")
    user.go_to(page.files)
    user.click_row(page.files.table, row_where(page.files.table, name="day.csv"))
    user.click(page.files.remove_button)
    user.answer()
    user.wait()
    assert read_job(job).choices.decisions == [] and "observations" not in tables_of(job)
    assert "went with the removed file" in page.notice.text() and page.result is None


def test_a_file_that_a_script_adds_to_the_open_job_is_shown_with_the_next_run(user, page, begin):
    job = begin(*triangle_network())
    add(job, field_file(job.with_name("more.csv"), triangle_network(seed=2)[0]))
    user.go_to(page.adjusting)
    assert "more.csv" in page.files.table.rows.rows.column("name")
    assert len(page.observations.rows.rows) == len(query(job, "SELECT fid FROM observations"))


def test_an_edit_of_the_jobs_tables_reaches_its_results(user, page, begin):
    field, corners = triangle_network()
    job = begin(field, corners)
    user.go_to(page.adjusting)
    page.files.open(str(job))
    user.wait()
    with closing(sqlite3.connect(job)) as database, database:
        database.execute("UPDATE points SET north = north + 1")
    user.go_to(page.deliver)
    assert points_in(job)["P5"]["north"] == pytest.approx(field.truth["P5"][0] + 1, abs=0.006)


def test_files_that_are_dropped_while_others_are_read_wait_their_turn(user, page, begin):
    job = begin(*triangle_network())
    for seed in (2, 3):
        page.files.add([field_file(job.with_name(f"{seed}.csv"), triangle_network(seed=seed)[0])])
    page.steps.enter(page.checks)
    for _ in range(2):
        user.wait()
    assert query(job, "SELECT name FROM files")[2:] == [("2.csv",), ("3.csv",)]


def test_a_read_only_job_is_shown_and_can_be_carried_on_as_a_copy(user, page, begin, monkeypatch):
    job = begin(*triangle_network())
    before = job.read_bytes()
    monkeypatch.setattr(os, "access", lambda path, mode: Path(path) != job)
    page.files.open(str(job))
    user.wait()
    user.tick(page.observations, 0)
    user.give_reason("Haze")
    press(user, page, "Work on a copy…")
    user.name_file(copy := job.with_name("mine.gpkg"))
    assert query(copy, "SELECT reason FROM decisions") == [
        ("Haze",)
    ] and "result_points" in tables_of(copy)
    assert job.read_bytes() == before


def test_a_row_that_stops_a_real_file_can_be_excluded(user, page, reference_data, tmp_path):
    user.drop(reference_data / "instruments" / "sample.m5")
    user.name_file(tmp_path / "m5.gpkg")
    user.choose(page.known.crs, LOCAL)
    user.go_to(page.adjusting)
    assert "is the station itself" in page.notice.text()
    press(user, page, "Exclude…")
    user.give_reason("The station itself")
    user.run()
    press(user, page, "Adjust free")
    assert len(page.points.rows.rows) > 270


def test_a_job_that_is_gone_is_named_and_the_project_keeps_its_place(user, page, begin, project):
    job = begin(*triangle_network())
    user.go_to(page.adjusting)
    assert project.write(str(job.with_suffix(".qgz")))
    project.clear()
    job.unlink()
    assert project.read(str(job.with_suffix(".qgz")))
    user.wait()
    assert "day.gpkg is not there" in page.notice.text() and not job.exists()


def test_the_railway_is_adjusted_as_gnu_gama_does(user, page, reference_data, tmp_path):
    path = next(reference_data.rglob("railway-survey.gkf"))
    user.drop(path)
    user.name_file(tmp_path / "railway.gpkg")
    user.choose(page.known.crs, LOCAL)
    user.go_to(page.adjusting)
    answer = json.loads(path.with_suffix(".json").read_text())
    assert page.result.step.values["DOF"] == answer["dof"]
    assert page.result.step.values["U0"] == pytest.approx(answer["u0"], abs=0.001)


def test_real_baselines_are_a_row_each_and_their_weights_are_rescaled_at_a_click(
    user, page, reference_data, tmp_path
):
    user.drop(reference_data / "instruments" / "tdef_example.asc")
    user.name_file(tmp_path / "gnss.gpkg")
    user.go_to(page.adjusting)
    # Of the 31 baselines, 14 are non-trivial.
    assert (len(page.observations.rows.rows), page.result.step.values["DOF"]) == (31, 3 * (14 - 10))
    assert {"v_n", "v_e", "v_u"} <= {column.field for column in page.observations.rows.columns}
    user.click_text(page.verdicts, "Rescale")
    user.wait()
    assert page.result.step.values["U0"] == pytest.approx(1, abs=0.02)


def test_a_real_levelling_is_sketched_and_its_loose_loop_can_be_left_out(
    user, page, reference_data, tmp_path
):
    bench = write_table(tmp_path / "bench.csv", [{"id": "G", "h": 100.1234}])
    user.drop(reference_data / "instruments" / "levelling.gsi", bench)
    user.name_file(tmp_path / "levelling.gpkg")
    assert all(point.hasGeometry() for point in page.known.table.layer().getFeatures())
    user.go_to(page.adjusting)
    press(user, page, "Leave that part out…")
    user.give_reason("Another site")
    user.run()
    points = by_id(page.layer("OUT_POINTS"))
    assert points["G"]["h"] == 100.1234 and points["F"]["h_status"] == "adjusted"
    assert points["P"]["h"] is None


def test_every_remedy_belongs_to_a_message_that_exists():
    sys.path.insert(0, str(Path(__file__).parents[3] / "scripts"))
    from update_translations import templates

    sys.path.pop(0)
    known = [template for template, _ in templates()]
    assert [
        part
        for part in (*REMEDIES, BAD_ROW, LOOSE_PART, OPEN_AXES)
        if not any(part in one for one in known)
    ] == []
