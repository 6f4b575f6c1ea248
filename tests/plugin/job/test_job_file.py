"""A job keeps its last saved state, and is never mistaken for something else."""

import sqlite3
import subprocess
import sys
from contextlib import closing
from copy import deepcopy

import pytest
from qgis.core import QgsProcessingException, QgsProcessingFeedback

from stomnat.plugin.job.choices import EXCLUDED, IN_JOB, Decision
from stomnat.plugin.job.file import ChangedElsewhereError, read_job, save_choices
from stomnat.plugin.writing.geopackage import joining
from support.jobs import add, field_file, known_file, tables_of
from support.layers import by_id, run
from support.networks import triangle_network
from support.stored import query


@pytest.fixture
def job(tmp_path):
    field, corners = triangle_network()
    path = tmp_path / "job.gpkg"
    add(
        path,
        field_file(tmp_path / "a.csv", field),
        CONTROL=known_file(tmp_path / "k.csv", field, corners),
    )
    run("run_job", JOB=str(path))
    return path


def change(path, *statements):
    with closing(sqlite3.connect(path)) as database, database:
        for statement in statements:
            database.execute(statement)


def chosen(path, decisions=(), **values):
    job = read_job(path)
    choices = deepcopy(job.choices)
    choices.values.update(values)
    choices.decisions += decisions
    save_choices(job, choices)


def content(path):
    tables = sorted(tables_of(path) - {"layer_styles"})
    return {name: query(path, f"SELECT * FROM {name}") for name in tables}


def test_a_copy_recomputes_with_its_decisions_and_facts_and_no_other_file(job, tmp_path):
    before = run("run_job", JOB=str(job))["DOF"]
    decision = Decision(
        EXCLUDED, IN_JOB, "5", "Wrong bolt", {}, "tester", "2026-03-01T10:00:00+01:00"
    )
    chosen(job, [decision], CLIENT="The <town>")
    (tmp_path / "elsewhere").mkdir()
    copy = job.rename(tmp_path / "elsewhere" / "copy.gpkg")
    for source in tmp_path.glob("*.csv"):
        source.unlink()
    result = run("run_job", JOB=str(copy), REPORT=str(tmp_path / "r.html"), ASSIGNMENT="Bridge 7")
    assert result["DOF"] == before - 1
    notes = by_id(f"{copy}|layername=result_observations", "obs_id")
    assert notes["5"]["note"] == "Wrong bolt (tester, 2026-03-01)"
    report = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert all(text in report for text in ("The &lt;town&gt;", "Bridge 7", "a.csv", "tester"))
    assert [path.name for path in copy.parent.iterdir()] == ["copy.gpkg"]


def test_results_go_with_a_setting_but_stay_with_a_fact_for_the_report(job):
    chosen(job, CLIENT="The town")
    assert "result_points" in tables_of(job)
    chosen(job, INSTRUMENT=1)
    assert "result_points" not in tables_of(job)
    chosen(job, ESTIMATE=[0])
    run("run_job", JOB=str(job))
    assert "result_parameters" in tables_of(job)


def test_a_change_made_elsewhere_is_not_overwritten(job):
    mine = read_job(job)
    chosen(job, CLIENT="Theirs")
    with pytest.raises(ChangedElsewhereError):
        save_choices(mine, deepcopy(mine.choices))
    assert read_job(job).choices.values["CLIENT"] == "Theirs"


def test_a_result_is_not_stored_if_the_job_changed_during_the_run(job):
    class Meddler(QgsProcessingFeedback):
        def pushInfo(self, text):
            if "Suggested" in text:
                chosen(job, INSTRUMENT=0)

    assert "not stored" in run("run_job", Meddler(), JOB=str(job))["WARNINGS_TEXT"]
    assert "result_points" not in tables_of(job)


def test_readings_that_were_edited_in_the_job_are_told(job):
    assert "edited" not in run("run_job", JOB=str(job))["WARNINGS_TEXT"]
    change(job, "UPDATE observations SET value = value + 0.0001 WHERE fid = 3")
    assert "a.csv have been edited" in run("run_job", JOB=str(job))["WARNINGS_TEXT"]


def test_after_a_crash_in_the_middle_of_a_change_the_last_saved_state_opens(job):
    before, dof = content(job), query(job, "SELECT value FROM result_summary WHERE name = 'DOF'")
    crash = (
        "import os, sqlite3, sys; d = sqlite3.connect(sys.argv[1]);"
        "d.execute('PRAGMA cache_size = 1');"
        "d.execute('UPDATE observations SET value = 0, type = hex(randomblob(2000))'); os._exit(1)"
    )
    subprocess.run([sys.executable, "-c", crash, str(job)], check=False)
    assert job.with_name("job.gpkg-journal").exists()
    assert [(str(run("run_job", JOB=str(job), STORE=False)["DOF"]),)] == dof
    assert content(job) == before


@pytest.mark.parametrize("action", ["run", "add", "choose"])
def test_a_full_disk_leaves_the_last_saved_state(job, tmp_path, monkeypatch, action):
    chosen(job, INSTRUMENT=1)
    before, begin = content(job), joining._Transaction.begin

    def begin_on_a_full_disk(self, target):
        begin(self, target)
        self._execute("PRAGMA max_page_count = 1")

    change(job, "VACUUM")
    monkeypatch.setattr(joining._Transaction, "begin", begin_on_a_full_disk)
    with pytest.raises(Exception, match=r"Cannot write.*full"):
        if action == "run":
            run("run_job", JOB=str(job))
        elif action == "add":
            add(job, field_file(tmp_path / "b.csv", triangle_network(8, seed=5)[0]))
        else:
            chosen(job, REMARKS="long " * 50_000)
    assert content(job) == before


@pytest.mark.parametrize(
    ("statement", "message"),
    [
        ("UPDATE stomnat_job SET value = '2' WHERE name = 'format'", "A newer Stomnat"),
        ("DELETE FROM gpkg_contents WHERE table_name = 'stomnat_job'", "not a Stomnat job"),
        ("UPDATE settings SET value = '{'", "cannot be read"),
        ("DROP TABLE files", "cannot be read"),
    ],
)
def test_what_is_no_sound_job_is_refused_and_left_as_it_is(job, tmp_path, statement, message):
    change(job, statement)
    before = job.read_bytes()
    for work in (lambda: run("run_job", JOB=str(job)), lambda: add(job, tmp_path / "a.csv")):
        with pytest.raises(QgsProcessingException, match=message):
            work()
    assert job.read_bytes() == before


def test_a_jobs_settings_can_name_no_output_and_no_impossible_value(job, tmp_path):
    chosen(job, REPORT=str(tmp_path / "sneaked.html"))
    run("run_job", JOB=str(job))
    assert not (tmp_path / "sneaked.html").exists()
    chosen(job, WEIGHTS="heavy")
    with pytest.raises(QgsProcessingException, match="WEIGHTS cannot be 'heavy'"):
        run("run_job", JOB=str(job))
