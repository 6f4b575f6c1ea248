import json
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from stomnat.plugin.job.choices import IN_JOB, RELEASED, Decision
from stomnat.plugin.job.file import read_job, save_choices
from stomnat.plugin.styles import palette
from stomnat.plugin.styles.exaggeration import VECTORS, exaggeration_of, kind_of
from stomnat.plugin.styles.storing import is_result
from support.epochs import RIM, SITES, measured
from support.jobs import add, known_file, write_table
from support.layers import by_id, make_layer, rows_of, run
from support.maps import coloured, draw
from support.network_layers import baseline_layer, layers_of, observation_rows
from support.reports import Page

SINKS = dict.fromkeys(
    ("OUT_DISPLACEMENTS", "OUT_VECTORS", "OUT_ELLIPSES", "OUT_FINDINGS"), "memory:"
)
MOVES = {"P0": np.array([0.06, -0.05, 0]), "P6": np.array([0, 0, -0.04])}
PLAN = SITES["3D"]().plan


def readings(seed, moves=None, **more):
    return [{**row, **more} for row in observation_rows(measured(PLAN, seed, moves))]


def tables(first=None, second=None):
    return {
        "POINTS": layers_of(PLAN, RIM)["POINTS"],
        "REDUCE": False,
        "OBSERVATIONS": make_layer(first or readings(1)),
        "OBSERVATIONS_2": make_layer(second or readings(2, MOVES)),
    }


def moved(result):
    return {row["id"] for row in rows_of(result["OUT_DISPLACEMENTS"]) if row["status"] == "moved"}


def job(folder, name, rows, **more):
    path, known = folder / f"{name}.gpkg", known_file(folder / "known.csv", PLAN, RIM)
    add(path, write_table(folder / f"{name}.csv", rows), CONTROL=known, **more)
    return str(path)


def test_the_layers_have_the_movements_and_a_vector_leaves_its_ellipse_only_if_it_has_moved():
    result = run("compare_epochs", **tables(), **SINKS)
    points = by_id(result["OUT_DISPLACEMENTS"])
    assert (moved(result), result["MOVED"], result["OUTCOME"]) == ({"P0", "P6"}, 2, "warning")
    assert (points["P6"]["plane_status"], points["P6"]["h_status"]) == ("stable", "moved")
    for name, row in points.items():
        for axis, truth in zip("neh", MOVES.get(name, np.zeros(3))):
            assert row[f"d_{axis}_mm"] == pytest.approx(1000 * truth, abs=3.5 * row[f"u_{axis}_mm"])
    ellipses = by_id(result["OUT_ELLIPSES"])
    arrows = [row for row in rows_of(result["OUT_VECTORS"]) if row["component"] == "plane"]
    assert [
        r["id"] for r in arrows if not ellipses[r["id"]]["geometry"].contains(r["geometry"])
    ] == ["P0"]


def test_stored_ellipses_keep_the_vectors_exaggeration(tmp_path):
    sinks = {name: str(tmp_path / f"{name}.gpkg") for name in ("OUT_VECTORS", "OUT_ELLIPSES")}
    result = run("compare_epochs", **tables(), **sinks, EXAGGERATION=2000)
    for layer in (QgsVectorLayer(result[name]) for name in sinks):
        assert is_result(layer)
        assert (kind_of(layer), exaggeration_of(layer)) == (VECTORS, 2000)


def test_benchmarks_with_no_position_are_sketched(tmp_path):
    plan = SITES["levelling ladder"]().plan
    first, second = (
        make_layer(observation_rows(measured(plan, *own)))
        for own in ((1,), (2, {"B4": np.array([0, 0, -0.02])}))
    )
    page = Page(tmp_path, "compare_epochs", OBSERVATIONS=first, OBSERVATIONS_2=second, **SINKS)
    row = by_id(page.result["OUT_DISPLACEMENTS"])["B4"]
    assert (row["status"], row["drawn_as"], row["d_n_mm"]) == ("moved", "sketch", None)
    assert row["d_h_mm"] == pytest.approx(-20, abs=3)
    pixels, labels = draw([page.result[name] for name in ("OUT_DISPLACEMENTS", "OUT_VECTORS")], 0.8)
    assert coloured(pixels, palette.VERMILION).any()
    assert any(label.startswith("(B4)\nH -") for label in labels)
    assert "Displacements in plane" not in page.chapters
    assert "only sketched" in page.text


def test_the_report_has_both_components_each_epoch_and_the_points_of_one_only(tmp_path):
    second = [row for row in readings(2, MOVES) if "P9" not in (row["from_id"], row["to_id"])]
    second[2]["value"] += 0.3
    reasons = {"NOT_REFERENCE": "P1: by the <b>quay", "CLIENT": "The harbour"}
    page = Page(tmp_path, "compare_epochs", **tables(second=second), **SINKS, **reasons)
    assert [(f["epoch"], f["cause"]) for f in rows_of(page.result["OUT_FINDINGS"])] == [
        (2, "gross_error")
    ]
    assert page.rows("Displacements in plane")[0]["Point"] == "P0"
    assert page.rows("Displacements in height")[0]["Point"] == "P6"
    assert {"Findings", "Points in one epoch only", "First epoch", "Second epoch"} < {
        *page.chapters
    }
    assert "this epoch only: P9" in page.result["WARNINGS_TEXT"]
    assert "by the <b>quay" in page.text and "The harbour" in page.title_page
    swedish = Page(tmp_path, "compare_epochs", **tables(), REPORT_LANGUAGE=2)
    assert swedish.rows("Förskjutningar i plan")[0]["Status"] == "har rört sig"


def test_each_epoch_has_its_own_exclusions_and_fields():
    second = [
        {("reading" if n == "value" else n): v for n, v in r.items()} for r in readings(2, MOVES)
    ]
    second[2]["reading"] += 0.3
    own = {"OBSERVATIONS_2_VALUE": "reading", "SNOOPING": 0, **tables(second=second), **SINKS}
    assert run("compare_epochs", **own, EXCLUDE="3")["OUTCOME"] == "failed"
    assert moved(run("compare_epochs", **own, EXCLUDE_2="3")) == {"P0", "P6"}


def test_two_jobs_are_compared_with_their_own_decisions_and_left_as_they_are(tmp_path):
    first = job(tmp_path, "spring", readings(1, time="2024-05-02 10:00"))
    second = job(tmp_path, "autumn", readings(2, MOVES, time="2024-10-07 09:30"))
    for path in map(Path, (first, second)):
        choices = read_job(path).choices
        choices.decisions.append(Decision(RELEASED, IN_JOB, "P1", "loose"))
        choices.values["REDUCE"] = False
        save_choices(read_job(path), choices)
    before = [Path(one).read_bytes() for one in (first, second)]
    page = Page(tmp_path, "compare_epochs", JOB=first, JOB_2=second, **SINKS)
    assert moved(page.result) == {"P0", "P6"}
    points = by_id(page.result["OUT_DISPLACEMENTS"])
    assert {name for name in points if points[name]["in_datum"]} == set(RIM) - {"P0", "P1"}
    for text in ("spring, 2024-05-02", "autumn, 2024-10-07", "spring.csv", "autumn.csv"):
        assert text in page.title_page
    assert [Path(one).read_bytes() for one in (first, second)] == before
    with pytest.raises(QgsProcessingException, match="swapped.*2024-10-07.*2024-05-02"):
        run("compare_epochs", JOB=second, JOB_2=first)
    with pytest.raises(QgsProcessingException, match="input"):
        run("compare_epochs", JOB=first, JOB_2=second, OUT_DISPLACEMENTS=second)


def test_jobs_in_different_systems_are_refused(tmp_path):
    rows = [{"type": "height_difference", "from_id": "P0", "to_id": "P1", "value": 1, "u": 1}]
    jobs = {
        name: job(tmp_path, name, rows, CRS=crs)
        for name, crs in (("JOB", "EPSG:3857"), ("JOB_2", "EPSG:3395"))
    }
    with pytest.raises(QgsProcessingException, match="different CRSs.*3857.*3395"):
        run("compare_epochs", **jobs)


@pytest.mark.parametrize("time", ["2023-01-31T08:00", "20230131", "31-Jan-23 08:00"])
def test_swapped_epochs_are_named_unless_the_dates_are_given(time):
    given = tables(readings(1, time="2024-05-02"), readings(2, time=time))
    with pytest.raises(QgsProcessingException, match="swapped.*2024-05-02.*2023-01-31"):
        run("compare_epochs", **given)
    verdicts = json.loads(run("compare_epochs", **given, DATE_2="2025-01-31")["VERDICTS"])
    assert {one["outcome"] for one in verdicts if "Congruence" in one["check"]} == {"passed"}


def test_bad_input_is_named_with_its_epoch():
    second = readings(2)
    second[4]["u"] = -1.0
    for given, problem in (
        (tables(second=second), "Second epoch: Observations, second epoch, row 5"),
        ({**tables(), "OBSERVATIONS_2": None}, "each of the two epochs"),
        ({**tables(), "DATE": "last spring"}, "'last spring' is no date"),
    ):
        with pytest.raises(QgsProcessingException, match=problem):
            run("compare_epochs", **given)


def test_held_points_give_the_shifts_and_variances_of_gnu_gama(reference_data):
    folder, given = reference_data / "epochs", {}
    for number, suffix, undeclared in ((1, "", "k"), (2, "_2", "e")):
        sinks = {"POINTS": "memory:", "OBSERVATIONS": "memory:"}
        read = run("import_survey", INPUT=str(folder / f"data-{number}.gkf"), **sinks)
        read["OBSERVATIONS"].setSubsetString(f"'{undeclared}' NOT IN (from_id, to_id)")
        given.update({name + suffix: read[name] for name in sinks})
    points = by_id(run("compare_epochs", **given, **SINKS, DATUM=0)["OUT_DISPLACEMENTS"])
    lines = [line.split() for line in (folder / "data-1-2.txt").read_text().splitlines()]
    lines = [line for line in lines if line and line[0] != "#"]
    for place, (name, _, _, _, east, north, *_) in enumerate(lines[:7]):
        found = [points[name]["d_e_mm"], points[name]["d_n_mm"]]
        assert found == pytest.approx([1000 * float(east), 1000 * float(north)], abs=0.1)
        variances = [float(lines[8 + 2 * place + axis][0]) for axis in (0, 1)]
        assert [points[name][f"u_{a}_mm"] ** 2 for a in "en"] == pytest.approx(variances, 0.01)
    assert {points[name]["status"] for name in "ABC"} == {"unchecked"}


def test_baselines_show_that_a_known_point_has_moved():
    site = SITES["GNSS"]()
    first, second = (baseline_layer(site.baselines(*own)) for own in ((1,), (2, MOVES)))
    points = layers_of(site.plan, RIM, "EPSG:3011")["POINTS"]
    given = {"POINTS": points, "BASELINES": first, "BASELINES_2": second, "GEOID_HEIGHT": 0}
    result = run("compare_epochs", **given, **SINKS)
    assert moved(result) == {"P0", "P6"}
    for name, row in by_id(result["OUT_DISPLACEMENTS"]).items():
        for axis, truth in zip("neh", MOVES.get(name, np.zeros(3))):
            assert row[f"d_{axis}_mm"] == pytest.approx(1000 * truth, abs=3.5 * row[f"u_{axis}_mm"])


def test_repeats_are_meaned_unless_every_row_states_its_uncertainty():
    def uncertainty(changed, **more):
        first, second = (changed(readings(None, m, obs_id=None)) for m in (None, MOVES))
        result = run("compare_epochs", **tables(first, second), **SINKS, **more)
        return by_id(result["OUT_DISPLACEMENTS"])["P6"]["u_n_mm"]

    def four_times(rows):
        return rows * 4

    def raw(rows):
        return [{**row, "u": None} for row in rows] * 4

    def as_means_of_four(rows):
        """Four angles in one face are worth two sets. Repeated distances share their errors."""
        return [{**r, "u": r["u"] / (1 if "distance" in r["type"] else 2**0.5)} for r in rows]

    once = uncertainty(lambda rows: raw(rows)[: len(rows)])
    assert uncertainty(raw) == uncertainty(raw, MEANS=True) > 0.7 * once
    assert uncertainty(four_times) == pytest.approx(uncertainty(list) / 2, rel=0.01)
    assert uncertainty(four_times, MEANS=True) == pytest.approx(
        uncertainty(as_means_of_four), rel=0.01
    )


def test_a_second_job_needs_no_known_points_of_its_own(tmp_path):
    site = SITES["GNSS"]()
    known, jobs = known_file(tmp_path / "known.csv", site.plan, RIM), {}
    for name, own, more in (("JOB", (1,), {"CONTROL": known}), ("JOB_2", (2, MOVES), {})):
        jobs[name] = str(tmp_path / f"{name}.gpkg")
        table = write_table(tmp_path / f"{name}.csv", site.baselines(*own))
        add(Path(jobs[name]), table, CRS="EPSG:3011", **more)
    assert moved(run("compare_epochs", **jobs, **SINKS)) == {"P0", "P6"}


def test_one_very_long_vector_is_cut_in_the_reports_map(tmp_path):
    second = readings(2, {**MOVES, "P9": np.array([3.0, 0, 0]), "P5": MOVES["P0"]})
    page = Page(tmp_path, "compare_epochs", **tables(second=second))
    assert page.text.count("too long to be drawn in full: P9.") == 1
