"""What goes wrong in real use. No existing file is lost, and no wrong result is passed off."""

import contextlib
import os
import resource
import shutil
import sqlite3

import pytest
from qgis.core import QgsProcessingException, QgsProcessingFeedback, QgsProject, QgsVectorLayer

from stomnat.engine import InputError
from stomnat.plugin.writing.geopackage import replacing_tables
from support.layers import rows_of, run
from support.network_layers import layers_of
from support.networks import triangle_network

TABLE = "ogr:dbname='{}' table=\"{}\" (geom)"


@pytest.fixture(scope="module")
def small():
    return layers_of(*triangle_network(3))


@pytest.fixture(scope="module")
def large():
    return layers_of(*triangle_network(16), approximate=True)


@contextlib.contextmanager
def disk_full_at(size):
    """No file can grow beyond this size, which is how a full disk looks to a writer."""
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)


@pytest.mark.parametrize("name", ["o.gpkg", "o.shp", "o.csv", "o.geojson", "r.html", "r.pdf"])
@pytest.mark.parametrize("room", [0.1, 0.97])
def test_a_full_disk_is_an_error_and_the_old_file_stays(large, tmp_path, name, room):
    output = {"REPORT" if name[0] == "r" else "OUT_OBSERVATIONS": str(tmp_path / name)}
    run("adjust_network", **large, **output)
    before = {path.name: path.read_bytes() for path in tmp_path.iterdir()}
    largest = max(len(content) for content in before.values())

    with disk_full_at(int(room * largest)), pytest.raises(QgsProcessingException):
        run("adjust_network", **large, **output, DATUM=1)
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_a_disk_that_fills_while_a_table_is_replaced_leaves_the_old_table(small, large, tmp_path):
    path, alone = tmp_path / "all.gpkg", tmp_path / "alone.gpkg"
    run("adjust_network", **large, OUT_OBSERVATIONS=str(alone))
    run(
        "adjust_network",
        **large,
        OUT_OBSERVATIONS=TABLE.format(path, "other"),
        OUT_ELLIPSES=TABLE.format(path, "more"),
    )
    old = run("adjust_network", **small, OUT_OBSERVATIONS=TABLE.format(path, "mine"))[
        "OUT_OBSERVATIONS"
    ]
    count = QgsVectorLayer(old).featureCount()
    assert path.stat().st_size > 1.3 * alone.stat().st_size

    with (
        disk_full_at(path.stat().st_size),
        pytest.raises(QgsProcessingException, match="Cannot write mine"),
    ):
        run("adjust_network", **large, OUT_OBSERVATIONS=TABLE.format(path, "mine"))
    assert len(rows_of(old)) == count


def test_a_place_that_cannot_be_written_to_is_refused(small, tmp_path):
    locked = tmp_path / "locked.gpkg"
    locked.write_text("old")
    locked.chmod(0o444)
    # Permissions do not stop root, but /proc does.
    for path in ["/proc/stomnat.gpkg", *([] if os.geteuid() == 0 else [str(locked)])]:
        with pytest.raises(QgsProcessingException, match="Cannot write"):
            run("adjust_network", **small, OUT_POINTS=path)
    assert locked.read_text() == "old"


def test_a_geopackage_that_is_open_in_the_project_gets_the_new_table_and_keeps_the_rest(
    small, large, tmp_path, qgis_new_project
):
    path = tmp_path / "Mätning på ön" / "stomnät.gpkg"
    run("adjust_network", **small, OUT_POINTS=str(path))
    run("adjust_network", **small, OUT_ELLIPSES=TABLE.format(path, "äldre ellipser"))
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(f"{path}|layername=stomnät"))
    assert len(rows_of(layer)) == 9

    result = run("adjust_network", **large, OUT_POINTS=str(path))

    layer.reload()
    assert len(rows_of(layer)) == len(rows_of(result["OUT_POINTS"])) == 256
    assert QgsVectorLayer(result["OUT_POINTS"]).labelsEnabled()
    QgsProject.instance().removeAllMapLayers()
    copy = shutil.copytree(path.parent, tmp_path / "copy") / path.name
    assert len(rows_of(f"{copy}|layername=äldre ellipser")) == 5


class CancelAtCheck(QgsProcessingFeedback):
    def __init__(self, number):
        super().__init__()
        self.number, self.asked = number, 0

    def isCanceled(self):
        self.asked += 1
        return self.asked >= self.number


@pytest.mark.parametrize(
    "algorithm", ["adjust_network", "hmk_adjustment", "simulate_network", "check_observations"]
)
def test_a_cancel_in_any_phase_stops_at_that_check_and_writes_nothing(tmp_path, algorithm):
    inputs = layers_of(*triangle_network(3), approximate=algorithm == "simulate_network")
    sink = "OUT_CHECKS" if algorithm == "check_observations" else "OUT_POINTS"
    counting = CancelAtCheck(10**9)
    outputs = {sink: str(tmp_path / "a" / "o.gpkg"), "REPORT_PDF": str(tmp_path / "a" / "r.pdf")}
    run(algorithm, counting, **inputs, **outputs)
    shutil.rmtree(tmp_path / "a")
    for number in {*range(1, counting.asked, counting.asked // 8 + 1), counting.asked}:
        feedback = CancelAtCheck(number)
        assert run(algorithm, feedback, **inputs, **outputs) == {}
        assert (feedback.asked, list(tmp_path.rglob("*.*"))) == (number, [])


def test_a_disk_that_fills_at_any_point_of_replacing_a_table_leaves_all_as_it_was(
    small, large, tmp_path
):
    path, staged = tmp_path / "all.gpkg", tmp_path / "new.gpkg"
    run("adjust_network", **large, OUT_POINTS=TABLE.format(path, "other"))
    run("adjust_network", **small, OUT_OBSERVATIONS=TABLE.format(path, "mine"))
    run("adjust_network", **large, OUT_OBSERVATIONS=TABLE.format(staged, "mine"))
    before = path.read_bytes()
    for size in range(4096, len(before) + staged.stat().st_size // 2, 24_000):
        with (
            disk_full_at(size),
            pytest.raises(InputError, match="Cannot write mine"),
            replacing_tables(staged, path, ["mine"]),
        ):
            pass
        # Whoever opens the file next finishes a rollback that had no room.
        with contextlib.closing(sqlite3.connect(path)) as database:
            database.execute("SELECT * FROM mine")
        assert path.read_bytes() == before
