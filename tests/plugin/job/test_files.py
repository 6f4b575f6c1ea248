"""Files come into a job once, whole, and without mixing with each other."""

import hashlib
import json
import re
from dataclasses import replace

import pytest
from pyproj import Transformer
from qgis.core import QgsProcessingException

from examples import make_field_files as example
from stomnat.plugin.job.choices import CORRECTED, IN_JOB, ROLE, Decision
from stomnat.plugin.job.file import read_job, save_choices
from support.instrument_files import dini_line, m5
from support.jobs import add, field_file, known_file, points_in, tables_of, write_table
from support.layers import crs_name, make_layer, rows_of, run
from support.network_layers import largest_error, layers_of, observation_rows
from support.networks import triangle_network
from support.stored import query

STOCKHOLM = (6_580_000.0, 150_000.0)


@pytest.fixture
def job(tmp_path):
    return tmp_path / "job å.gpkg"


@pytest.fixture
def survey(tmp_path):
    field, corners = triangle_network()
    files = (
        field_file(tmp_path / "day1.csv", field),
        known_file(tmp_path / "known.csv", field, corners),
    )
    return field, corners, *files


def count(job, table="observations"):
    return query(job, f"SELECT count(*) FROM {table}")[0][0]


def test_a_job_names_its_files_and_gives_the_true_coordinates(job, survey, tmp_path):
    field, corners, readings, known = survey
    add(job, readings, CONTROL=known)
    result = run("run_job", JOB=str(job), REPORT=str(tmp_path / "r.html"))
    points = points_in(job)
    assert largest_error(field, points) < 0.006
    assert {name for name, row in points.items() if row["status"] == "fixed"} == set(corners)
    stations = {row["from_id"] for row in field.rows if row["type"] == "direction"}
    assert result["DOF"] == len(field.rows) - len(stations) - 2 * (len(points) - len(corners))
    checksum = hashlib.sha256((tmp_path / "day1.csv").read_bytes()).hexdigest()
    assert query(job, "SELECT sha256 FROM files WHERE name = 'day1.csv'") == [(checksum,)]
    assert ("result_points",) in query(job, "SELECT f_table_name FROM layer_styles")


def test_a_second_day_has_sets_of_its_own_and_outdates_the_results(job, survey, tmp_path):
    field, _, readings, known = survey
    add(job, readings, CONTROL=known)
    run("run_job", JOB=str(job))
    again, _ = triangle_network(seed=1)
    for number, row in enumerate(again.rows):
        row["value"] += 1.0 if row["type"] == "direction" else 0.0001 * (1 + number % 3)
    add(job, field_file(tmp_path / "day2.csv", again))
    assert not any(name.startswith("result") for name in tables_of(job))
    assert query(job, "SELECT count(DISTINCT obs_id) FROM observations") == [(2 * len(field.rows),)]
    assert run("run_job", JOB=str(job))["OUTCOME"] != "failed"
    assert largest_error(field, points_in(job)) < 0.006


@pytest.mark.parametrize("ending", [b"\r\n", b"\n"])
def test_a_file_is_not_added_twice_whatever_its_name_and_line_ends(job, survey, tmp_path, ending):
    add(job, survey[2])
    run("run_job", JOB=str(job))
    before, copy = job.read_bytes(), tmp_path / "copy.csv"
    copy.write_bytes((tmp_path / "day1.csv").read_bytes().replace(b"\r\n", ending))
    assert "copy.csv is already in the job, as day1.csv" in add(job, copy)
    assert job.read_bytes() == before


def test_an_export_that_goes_on_adds_only_what_is_new(job, survey, tmp_path):
    field, _, whole, _ = survey
    add(job, field_file(tmp_path / "monday.csv", field, 40))
    add(job, field_file(tmp_path / "tuesday.csv", field, 70))
    assert "Its first 70 readings are in the job already" in add(job, whole)
    assert count(job) == len(field.rows)
    with pytest.raises(QgsProcessingException, match=r"tuesday\.csv goes on from a file"):
        add(job, REMOVE="1")


def test_a_corrected_copy_is_refused_until_the_first_is_removed(job, survey, tmp_path):
    field, _, readings, _ = survey
    add(job, readings)
    field.rows[3]["value"] += 0.01
    corrected = field_file(tmp_path / "corrected.csv", field)
    with pytest.raises(QgsProcessingException, match=r"remove day1\.csv from the job first"):
        add(job, corrected)
    add(job, corrected, REMOVE="1")
    assert count(job) == len(field.rows)
    listing = "SELECT name, removed_at IS NOT NULL FROM files"
    assert query(job, listing) == [("day1.csv", 1), ("corrected.csv", 0)]


@pytest.mark.parametrize(
    ("second", "points"), [("B=.2 1=.7 2=.9 C=.4", 7), ("B=.2 2=.301 1=.1 A=0", 4)]
)
def test_turning_points_of_two_days_are_one_only_if_their_heights_agree(
    job, tmp_path, second, points
):
    for day, line in enumerate(("A=0 1=.1 2=.3 B=.2", second)):
        add(job, levelled(tmp_path / f"{day}.dat", line))
    assert len({*sum(query(job, "SELECT from_id, to_id FROM observations"), ())}) == points


def levelled(path, *lines):
    records = []
    for line in lines:
        names, heights = zip(*(point.split("=") for point in line.split()))
        records += dini_line("BF", names, list(map(float, heights)))
    path.write_text(m5(*records))
    return path


def test_an_export_that_goes_on_returns_over_its_own_turning_points(job, tmp_path):
    out = "B=.3 1=.8 2=1.35 3=1.1 4=1.6 5=1.9 6=2.2 C=2.5"
    add(
        job,
        levelled(tmp_path / "monday.dat", "A=0 1=.1 2=.25 3=.4 B=.3"),
        CONTROL=write_table(tmp_path / "k.csv", [{"id": "A", "h": 0.5}]),
    )
    add(job, levelled(tmp_path / "noon.dat", out))
    add(job, levelled(tmp_path / "evening.dat", out, " ".join(out.split()[::-1])))
    run("run_job", JOB=str(job))
    assert [points_in(job)[name]["h"] for name in "BC"] == pytest.approx([0.8, 3.0], abs=1e-6)


@pytest.mark.parametrize("change", ["id", "rounding", "order"])
def test_other_copies_are_refused_too(job, survey, tmp_path, change):
    field, _, readings, _ = survey
    if change == "order":
        late = write_table(tmp_path / "late.csv", observation_rows(field)[50:])
        add(job, late, field_file(tmp_path / "early.csv", field, 50))
    else:
        add(job, readings)
    if change == "id":
        field.rows[3]["to_id"] = "other"
    for row in field.rows if change == "rounding" else ():
        row["value"] = round(row["value"], 3) if row["type"] == "distance" else row["value"]
    with pytest.raises(QgsProcessingException, match="would then count twice"):
        add(job, field_file(tmp_path / "copy.csv", field))


def test_the_rows_keep_their_ids_when_an_earlier_file_goes(job, survey, tmp_path):
    add(job, survey[2], field_file(tmp_path / "day2.csv", triangle_network(seed=2)[0]))
    listing = "SELECT fid, obs_id FROM observations WHERE file = 2"
    before = query(job, listing)
    add(job, REMOVE="1")
    assert query(job, listing) == before


def test_a_removed_files_way_of_reducing_and_roles_go_with_it(
    job, survey, tmp_path, reference_data
):
    add(job, next(reference_data.rglob("railway-survey.gkf")), CONTROL=survey[3])
    assert read_job(job).choices.values["REDUCE"] is False
    add(job, survey[2], REMOVE="2")
    stored = read_job(job)
    assert stored.choices.values["REDUCE"] is True
    role = Decision(ROLE, IN_JOB, "P0", "", {"role": "fixed/new"})
    save_choices(stored, replace(stored.choices, decisions=[role]))
    assert "decisions about P0 went" in add(job, REMOVE="1")


@pytest.fixture
def forms(tmp_path):
    """The example's known points in files of each form."""
    to_degrees, to_space = (Transformer.from_crs(*ends) for ends in ((3011, 4619), (4977, 4976)))
    rows = {"degrees": [], "ellipsoid": [], "space": [], "heights": []}
    for name in example.KNOWN_IDS:
        north, east, h = example.truth()[name]
        lat, lon = to_degrees.transform(north, east)
        rows["degrees"].append({"id": name, "Lat": lat, "Lon": lon})
        rows["ellipsoid"].append({"id": name, "Lat": lat, "Lon": lon, "h_ell": h + 23})
        rows["space"].append({"id": name, **dict(zip("xyz", to_space.transform(lat, lon, h + 23)))})
        rows["heights"].append({"id": name, "h": h})
    return {"grid": str(example.KNOWN)} | {
        n: write_table(tmp_path / f"{n}.csv", r) for n, r in rows.items()
    }


@pytest.mark.parametrize("given", ["degrees heights", "heights degrees", "ellipsoid", "space"])
def test_known_points_can_be_geocentric_or_in_degrees(job, forms, given):
    for name in given.split():
        add(job, CONTROL=forms[name], CRS="EPSG:3011")
    add(job, example.READINGS)
    stored = read_job(job)
    save_choices(
        stored, replace(stored.choices, values={**stored.choices.values, "GEOID_HEIGHT": 23})
    )
    assert "not used" not in run("run_job", JOB=str(job))["WARNINGS_TEXT"]
    for name, row in points_in(job).items():
        assert [row["north"], row["east"], row["h"]] == pytest.approx(
            example.truth()[name], abs=0.005
        )


@pytest.mark.parametrize(
    "given", ["space heights", "heights space", "grid degrees", "grid space", "ellipsoid heights"]
)
def test_known_points_that_cannot_be_compared_are_refused(job, forms, given):
    first, second = given.split()
    add(job, example.READINGS, CONTROL=forms[first], CRS="EPSG:3011")
    with pytest.raises(QgsProcessingException, match="cannot be compared"):
        add(job, CONTROL=forms[second])


def test_of_a_register_only_the_observed_points_are_used_and_near_misses_are_named(job, tmp_path):
    legs = [("0101", "B", 1.0), ("B", "Fix7", 1.0), ("Fix7", "0101", -2.001)]
    rows = [
        {"type": "height_difference", "from": a, "to": b, "value": v, "u": 1} for a, b, v in legs
    ]
    register = [{"id": name, "h": h} for name, h in (("101", 10.5), ("FIX 7", 12.5), ("far", 3.25))]
    log = add(
        job,
        write_table(tmp_path / "l.csv", rows),
        CONTROL=write_table(tmp_path / "k.csv", register),
    )
    assert "101 = 0101" in log and "FIX 7 ≈ Fix7" in log
    run("run_job", JOB=str(job))
    heights = {name: row["h"] for name, row in points_in(job).items()}
    assert heights == pytest.approx({"0101": 10.5, "B": 11.50033, "Fix7": 12.50067}, abs=1e-5)


def test_newer_known_points_are_used_and_the_difference_is_told(job, survey, tmp_path):
    field, corners, readings, known = survey
    add(job, readings, CONTROL=known)
    log = add(job, CONTROL=known_file(tmp_path / "new.csv", field, corners, (0.003, 0.004)))
    assert "by up to 0.0050 m. Those of new.csv are used" in log
    assert "new.csv are used" in run("run_job", JOB=str(job))["WARNINGS_TEXT"]
    name = next(iter(corners))
    assert points_in(job)[name]["east"] == pytest.approx(field.truth[name][1] + 0.004, abs=1e-9)


def test_an_instruments_own_system_gives_way_to_the_known_points(job, survey, tmp_path):
    field, corners, readings, _ = survey
    own = known_file(tmp_path / "own.csv", field, field.truth, (1000, 1000))
    add(job, readings, own, CONTROL=known_file(tmp_path / "k.csv", field, corners))
    assert "far from" not in run("run_job", JOB=str(job))["WARNINGS_TEXT"]
    assert largest_error(field, points_in(job)) < 0.006


@pytest.mark.parametrize("headings", ["xy", "yx"])
def test_swedish_x_and_y_need_no_crs(job, survey, tmp_path, headings):
    rows = [{"id": "P0", **dict(zip(headings, STOCKHOLM))}]
    add(job, survey[2], CONTROL=write_table(tmp_path / "xy.csv", rows))
    assert query(job, "SELECT north, east FROM points WHERE north NOT NULL") == [STOCKHOLM]


def test_a_layer_of_known_points_brings_its_crs_and_another_crs_is_refused(job, survey):
    rows = [{"id": "P0", "markering": "dubb", "wkt": "Point(150000 6580000)"}]
    add(job, survey[2], CONTROL_LAYER=make_layer(rows, "Point", "EPSG:3011"))
    assert query(job, "SELECT value FROM settings WHERE name = 'CRS'") == [('"EPSG:3011"',)]
    assert query(job, "SELECT role, markering FROM points WHERE north NOT NULL") == [
        ("fixed", "dubb")
    ]
    with pytest.raises(QgsProcessingException, match=re.escape(f"The job is in {crs_name(3011)}")):
        add(job, CONTROL_LAYER=make_layer(rows, "Point", "EPSG:3010"))


def test_an_earlier_result_is_known_in_what_was_adjusted(job, survey, tmp_path):
    field, corners, readings, _ = survey
    layers = layers_of(field, corners, approximate=True)
    add(
        job,
        readings,
        CONTROL_LAYER=run("adjust_network", **layers, OUT_POINTS="memory:")["OUT_POINTS"],
    )
    roles = query(job, "SELECT role, h_role FROM points WHERE north NOT NULL")
    assert roles == [("fixed", "new")] * len(field.truth)


def test_a_geoid_model_travels_in_the_job(job, survey, tmp_path, reference_data):
    field, corners, readings, _ = survey
    model = reference_data / "gnss" / "se_lantmateriet_SWEN17_RH2000.tif"
    (copy := tmp_path / "geoid.tif").write_bytes(model.read_bytes())
    known = known_file(tmp_path / "k.csv", field, corners, STOCKHOLM)
    add(job, readings, CONTROL=known, CRS="EPSG:3011")
    without = run("run_job", JOB=str(job))
    add(job, copy)
    copy.unlink()
    result = run("run_job", JOB=str(job))
    assert "No geoid" in without["WARNINGS_TEXT"] and "No geoid" not in result["WARNINGS_TEXT"]
    # The geoid is 23 m above the ellipsoid there, which shortens distances on their way down.
    assert result["SCALE_PPM"] - without["SCALE_PPM"] == pytest.approx(23 / 6.39, abs=0.1)


@pytest.mark.parametrize(
    "name", ["2019-zeman", "Wolf_3D_DistanceVerticalAngle_fix", "Krumm_Height_dyn"]
)
def test_a_gama_file_gives_gamas_answer(job, reference_data, name):
    add(job, reference_data / "networks" / f"{name}.gkf")
    answer = json.loads((reference_data / "networks" / f"{name}.json").read_text())
    result = run("run_job", JOB=str(job), STORE=False)
    assert (result["DOF"], result["U0"]) == (answer["dof"], pytest.approx(answer["u0"], abs=0.001))


def test_one_bad_file_leaves_the_job_as_it_was(job, survey, tmp_path):
    (bad := tmp_path / "bad.gsi").write_bytes(bytes(range(256)))
    with pytest.raises(QgsProcessingException, match=r"bad\.gsi"):
        add(job, survey[2], bad)
    assert not job.exists()
    add(job, CONTROL=survey[3])
    before = job.read_bytes()
    with pytest.raises(QgsProcessingException, match=r"bad\.gsi"):
        add(job, survey[2], bad)
    assert job.read_bytes() == before and not list(tmp_path.glob(".stomnat*"))


def test_the_examples_field_file_gives_its_true_points_once_the_swap_is_corrected(job):
    add(job, example.READINGS, CONTROL=str(example.KNOWN), CRS="EPSG:3011")
    assert example.READINGS.read_text().splitlines() == example.simulate()
    [finding] = rows_of(run("run_job", JOB=str(job), OUT_FINDINGS="memory:")["OUT_FINDINGS"])
    assert finding["cause"] == "swapped_ids" and set(example.SWAP[1:]) <= set(
        json.loads(finding["point_ids"])
    )
    stored = read_job(job)
    subject = {"correction": json.loads(finding["correction"]), "values": {}}
    decisions = [Decision(CORRECTED, IN_JOB, "", "sketch", subject)]
    values = {**stored.choices.values, "GEOID_HEIGHT": "23"}
    save_choices(stored, replace(stored.choices, values=values, decisions=decisions))
    assert run("run_job", JOB=str(job))["OUTCOME"] != "failed"
    for name, row in points_in(job).items():
        place = [row["north"], row["east"], row["h"]]
        assert place == pytest.approx(example.truth()[name], abs=0.004)
