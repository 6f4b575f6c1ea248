"""Layers on a PostGIS server of the test's own, which listens only in its folder."""

import json
import os
import shutil
import subprocess
import tempfile
from pathlib import Path

import pytest
from qgis.core import QgsProject, QgsVectorLayer, QgsVectorLayerUtils

from support.geopackages import ask
from support.layers import run
from support.old_maps import converted, new_place, read

TABLES = """
CREATE EXTENSION postgis;
CREATE TABLE mixed (id serial PRIMARY KEY, extra jsonb, photo bytea, geom geometry);
INSERT INTO mixed (extra, photo, geom) VALUES ('"old"', NULL, 'POINT(100 200)'),
    ('{"k": [1]}', 'ab', 'POINT(300 200)'), (NULL, NULL, 'LINESTRING(0 0, 5 5)');
CREATE TABLE wells (id serial PRIMARY KEY, geom geometry(Point));
INSERT INTO wells VALUES (7, 'POINT(100 200)'), (9, NULL);
"""


@pytest.fixture(scope="module")
def server():
    found = list(Path("/usr/share/postgresql").glob("*/extension/postgis.control"))
    if not found:
        pytest.skip("It needs Debian's package postgresql-postgis.")
    programs, folder = Path("/usr/lib/postgresql", found[0].parts[-3], "bin"), tempfile.mkdtemp()
    # PostgreSQL refuses to run as root.
    user = "postgres" if os.geteuid() == 0 else None
    if user:
        shutil.chown(folder, user)

    def call(program, *arguments):
        subprocess.run([programs / program, *arguments], check=True, user=user, cwd=folder)

    call("initdb", "-N", "-A", "trust", "-U", "tester", "data")
    call("pg_ctl", "-D", "data", "-l", "log", "-o", f"-F -h '' -p 5432 -k {folder}", "start")
    try:
        call("psql", "-h", folder, "-p", "5432", "-c", TABLES, "postgres", "tester")
        yield f"dbname='postgres' host={folder} port=5432 user='tester' key='id' type=Point"
    finally:
        call("pg_ctl", "-D", "data", "stop")
        shutil.rmtree(folder)


def points(server, table):
    return QgsVectorLayer(f'{server} table="public"."{table}" (geom)', table, "postgres")


def test_the_rows_that_a_layer_of_one_type_hides_are_counted(server, plane):
    new, log = converted([points(server, "mixed"), points(server, "wells")], plane)
    assert [len(read(new, table)) for table in ("mixed", "wells")] == [2, 2]
    assert log.warned("mixed", "left out: 1.") and not log.warned("wells", "left out")


def test_json_stays_json_and_null_stays_null(server, plane):
    rows = ask(converted([points(server, "mixed")], plane)[0], "SELECT extra, photo FROM mixed")
    assert [(json.loads(a), b) for a, b in rows] == [("old", None), ({"k": [1]}, b"ab")]


def test_the_styles_that_the_server_stores_for_the_table_are_kept(server, plane):
    for table in ("mixed", "wells"):
        points(server, table).saveStyleToDatabase(f"for {table}", "", False, "")
    new, _ = converted([points(server, "wells")], plane)
    assert ask(new, "SELECT styleName FROM layer_styles") == [("default",), ("for wells",)]


def test_in_a_project_the_key_goes_on_numbering_new_features(server, plane, tmp_path):
    project = QgsProject()
    project.addMapLayer(points(server, "wells"))
    assert project.write(str(tmp_path / "old.qgz"))
    files = {"PROJECT": str(tmp_path / "old.qgz"), "OUTPUT": str(tmp_path / "new.qgz")}
    assert project.read(run("transform_project", MODEL=plane, **files)["OUTPUT"])
    (layer,) = project.mapLayers().values()
    assert layer.dataProvider().addFeatures([QgsVectorLayerUtils.createFeature(layer)])[0]
    assert [one.attributes() for one in layer.getFeatures()] == [[7], [9], [10]]
    place = layer.getFeature(7).geometry().asPoint()
    assert (place.x(), place.y()) == pytest.approx(new_place(100, 200), abs=1e-6, rel=0)
