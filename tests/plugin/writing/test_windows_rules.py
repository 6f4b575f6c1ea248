"""Windows's rules for files, imposed on whatever system runs the tests."""

import errno
import os
import stat
from pathlib import Path

import pytest
from qgis.core import (
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)

from stomnat.engine import InputError
from stomnat.engine.files import write_text
from support.layers import rows_of, run
from support.network_layers import layers_of
from support.networks import triangle_network
from support.transformation_layers import model_file

TABLE = "ogr:dbname='{}' table=\"{}\" (geom)"


@pytest.fixture
def inputs(qgis_new_project):
    yield layers_of(*triangle_network(3))
    QgsProject.instance().removeAllMapLayers()


@pytest.fixture
def held_open(monkeypatch):
    """The files in this set can be read and written, but not renamed, replaced or removed."""
    held = set()

    def refusing(original):
        def call(*paths):
            if held & {Path(path) for path in paths}:
                raise PermissionError(errno.EACCES, "The file is being used by another process")
            return original(*paths)

        return call

    for name in ("replace", "rename"):
        monkeypatch.setattr(Path, name, refusing(getattr(Path, name)))
    return held


class Watcher(QgsProcessingFeedback):
    """Notes whether the work began, and does something when it has ended."""

    def __init__(self, at_the_end=lambda: None):
        super().__init__()
        self.shares = []
        self.progressChanged.connect(self.shares.append)
        self.progressChanged.connect(lambda share: share == 100 and at_the_end())


def contents(folder):
    return {path.name: path.is_file() and path.read_bytes() for path in folder.iterdir()}


def test_no_output_is_made_in_a_folder_for_its_owner_alone(inputs, tmp_path, monkeypatch):
    """Python gives a folder of mode 0o700 a private ACL, which its files keep when they move."""
    modes, replace = [], Path.replace

    def noting(path, target):
        modes.append(stat.S_IMODE(path.parent.stat().st_mode))
        return replace(path, target)

    monkeypatch.setattr(Path, "replace", noting)
    before = os.umask(0o022)
    try:
        files = {"OUT_POINTS": "p.gpkg", "OUT_ELLIPSES": "e.shp", "REPORT": "r.html"}
        run("adjust_network", **inputs, **{k: str(tmp_path / v) for k, v in files.items()})
        write_text(tmp_path / "model.json", "{}")
    finally:
        os.umask(before)
    assert set(modes) == {0o755}
    assert {stat.S_IMODE(path.stat().st_mode) for path in tmp_path.iterdir()} == {0o644}


def test_a_read_only_folder_is_refused_at_the_first_try(inputs, tmp_path, monkeypatch):
    """`os.access` calls every folder writable there, so that `tempfile` keeps trying."""
    tries = []

    def refusing(path, *_, **__):
        tries.append(path)
        raise PermissionError(errno.EACCES, "Access is denied")

    monkeypatch.setattr(os, "mkdir", refusing)
    monkeypatch.setattr(Path, "mkdir", refusing)
    watcher = Watcher()
    with pytest.raises(QgsProcessingException, match=r"Cannot write .*p\.gpkg: Access is denied"):
        run("adjust_network", watcher, **inputs, OUT_POINTS=str(tmp_path / "p.gpkg"))
    with pytest.raises(InputError, match="Access is denied"):
        write_text(tmp_path / "model.json", "{}")
    assert (len(tries), watcher.shares) == (2, [])
    assert all(Path(path).name.startswith(".stomnat-") for path in tries)


@pytest.mark.parametrize(
    ("name", "opened"), [("e.shp", "e.shp"), ("e.shp", "e.dbf"), ("e.csv", "e.csv")]
)
def test_a_file_that_is_open_in_the_project_is_refused_before_the_work(
    inputs, tmp_path, name, opened
):
    outputs = {"OUT_POINTS": str(tmp_path / "p.gpkg"), "OUT_ELLIPSES": str(tmp_path / name)}
    run("adjust_network", **inputs, **outputs)
    assert QgsProject.instance().addMapLayer(QgsVectorLayer(str(tmp_path / opened))).isValid()
    before, watcher = contents(tmp_path), Watcher()
    with pytest.raises(QgsProcessingException, match="is open in the project"):
        run("adjust_network", watcher, **inputs, **outputs, DATUM=1)
    assert (contents(tmp_path), watcher.shares) == (before, [])


def test_a_raster_that_is_open_in_the_project_is_refused(inputs, tmp_path):
    given = {"MODEL": model_file(tmp_path), "CELL_SIZE": 500, "RASTER": str(tmp_path / "r.tif")}
    run("deformation_grid", **given)
    QgsProject.instance().addMapLayer(QgsRasterLayer(given["RASTER"]))
    with pytest.raises(QgsProcessingException, match="is open in the project"):
        run("deformation_grid", **given)


@pytest.mark.parametrize("held", ["p.gpkg", "e.dbf", "r.html"])
def test_a_file_that_another_program_holds_is_refused_before_the_work(
    inputs, tmp_path, held_open, held
):
    files = {"OUT_POINTS": "p.gpkg", "OUT_ELLIPSES": "e.shp", "REPORT": "r.html"}
    outputs = {name: str(tmp_path / file) for name, file in files.items()}
    run("adjust_network", **inputs, **outputs)
    before, watcher = contents(tmp_path), Watcher()
    held_open.add(tmp_path / held)
    with pytest.raises(QgsProcessingException, match=f"{held}: it is open in QGIS or another"):
        run("adjust_network", watcher, **inputs, **outputs, DATUM=1)
    assert (contents(tmp_path), watcher.shares) == (before, [])


def test_an_open_geopackage_is_written_into_without_being_renamed(inputs, tmp_path, held_open):
    path = tmp_path / "p.gpkg"
    run("adjust_network", **inputs, OUT_POINTS=str(path))
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(str(path)))
    held_open.add(path)
    run("adjust_network", **layers_of(*triangle_network(4)), OUT_POINTS=str(path))
    layer.reload()
    assert len(rows_of(layer)) == 16


@pytest.mark.parametrize("held", ["p.gpkg", "e.shp", "e.dbf", "e.qml", "r.html"])
def test_a_rename_that_fails_takes_back_every_output(inputs, tmp_path, held_open, held):
    files = {"OUT_POINTS": "p.gpkg", "OUT_ELLIPSES": "e.shp", "REPORT": "r.html"}
    outputs = {name: str(tmp_path / file) for name, file in files.items()}
    outputs["OUT_OBSERVATIONS"] = TABLE.format(tmp_path / "all.gpkg", "lines")
    run("adjust_network", **inputs, **outputs)
    (tmp_path / "e.qix").write_text("an index")
    before, watcher = contents(tmp_path), Watcher(lambda: held_open.add(tmp_path / held))
    outputs["OUT_RESIDUALS"] = str(tmp_path / "new.gpkg")
    with pytest.raises(QgsProcessingException, match="used by another process"):
        run("adjust_network", watcher, **inputs, **outputs, DATUM=1)
    assert contents(tmp_path) == before


def test_a_geopackage_that_refuses_its_table_takes_back_the_other_outputs(inputs, tmp_path):
    outputs = {
        "OUT_POINTS": TABLE.format(tmp_path / "first.gpkg", "points"),
        "OUT_ELLIPSES": TABLE.format(tmp_path / "second.gpkg", "ellipses"),
        "REPORT": str(tmp_path / "r.html"),
    }
    run("adjust_network", **inputs, **outputs)
    (tmp_path / "second.gpkg").write_text("no database")
    before = contents(tmp_path)
    with pytest.raises(QgsProcessingException, match="Cannot write ellipses"):
        run("adjust_network", **inputs, **outputs, DATUM=1)
    assert contents(tmp_path) == before


def test_an_old_file_that_cannot_be_put_back_is_kept_and_its_place_told(tmp_path, monkeypatch):
    path, replace = tmp_path / "model.json", Path.replace
    path.write_text("old")

    def one_way(source, target):
        if target == path != source:
            raise PermissionError(errno.EACCES, "Access is denied")
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", one_way)
    with pytest.raises(InputError, match="could not be put back") as raised:
        write_text(path, "new")
    (kept,) = (one for one in tmp_path.rglob("model.json") if one.read_text() == "old")
    assert str(kept.parents[1]) in str(raised.value)
