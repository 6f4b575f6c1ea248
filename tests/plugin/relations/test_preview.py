from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFillSymbol,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize

from stomnat.engine import InputError
from stomnat.plugin.relations.preview import is_previewing, start_preview, stop_preview
from support.control_points import Interpolation, rectangle
from support.layers import run
from support.relations import GERMANY, chained, installed_grid, relation_file
from support.transformation_layers import CONTROL, SWEREF, model_file, polygon_layer

HOUSES = [rectangle(north, east, 6, 4, 0.4) for north in (700, 712) for east in (900, 915)]


def drawn(project, layer, extent):
    """Which pixels the layer covers."""
    layer.renderer().setSymbol(
        QgsFillSymbol.createSimple({"color": "black", "outline_style": "no"})
    )
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setDestinationCrs(project.crs())
    settings.setTransformContext(project.transformContext())
    settings.setOutputSize(QSize(800, 800))
    settings.setExtent(extent)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    return np.frombuffer(image.constBits().asstring(800 * 800 * 4), np.uint8)[::4] < 128


def assert_lands(project, old, new, zoom=1.2):
    ours, theirs = (drawn(project, layer, new.extent().scaled(zoom)) for layer in (old, new))
    assert theirs.sum() > 50 and (ours != theirs).sum() <= 0.003 * theirs.sum()


def converted(layer, model):
    return run("transform_layer", INPUT=layer, MODEL=model, OUTPUT="memory:")["OUTPUT"]


def helmert_and_height(folder):
    plane = relation_file(folder, HELMERT="x0=9 y0=5 scale=9ppm rotation=1mgon", TARGET_CRS=SWEREF)
    return chained(folder, plane, relation_file(folder, name="h.json", HEIGHT_SHIFT=1))


def german(folder):
    return relation_file(folder, GRID=installed_grid("BETA2007.gsb"), **GERMANY)


@pytest.mark.parametrize(
    ("model_in", "crs", "offset"),
    [
        (model_file, "", 0),
        (lambda folder: model_file(folder, source_crs=SWEREF), SWEREF, 0),
        (lambda folder: model_file(folder, CONTROL, Interpolation.NATURAL_NEIGHBOUR), "", 0),
        (lambda folder: model_file(folder, CONTROL, Interpolation.NONE), "", 0),
        (helmert_and_height, "", 0),
        (german, "EPSG:31467", [-1e6, 3.35e6]),
    ],
)
def test_an_old_layer_is_drawn_on_its_converted_copy_until_undone(tmp_path, model_in, crs, offset):
    project, model = QgsProject(), model_in(tmp_path)
    old = project.addMapLayer(polygon_layer([house + offset for house in HOUSES], crs))
    other = project.addMapLayer(polygon_layer(HOUSES, "EPSG:3007"))
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:3006"))
    new = converted(old, model)
    assert start_preview(project, model).layers == [old]
    assert_lands(project, old, new)
    assert start_preview(project, model).layers == [old] and is_previewing(project)
    assert converted(old, model).extent() == new.extent()
    stop_preview(project)
    assert [one.crs().authid() for one in (old, other, project)] == [crs, "EPSG:3007", "EPSG:3006"]
    assert not is_previewing(project) and not project.transformContext().coordinateOperations()


def test_a_view_far_wider_than_the_model_still_shows_the_layer(tmp_path):
    project, model = QgsProject(), model_file(tmp_path)
    old = project.addMapLayer(polygon_layer([rectangle(1000, 1000, 1500, 1500)]))
    new = converted(old, model)
    start_preview(project, model)
    for zoom in (2, 8, 60):
        assert_lands(project, old, new, zoom)


def test_a_preview_outlasts_reopening_and_never_touches_the_file(tmp_path):
    path, model, project = str(tmp_path / "old.shp"), model_file(tmp_path), QgsProject()
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "ESRI Shapefile"
    QgsVectorFileWriter.writeAsVectorFormatV3(
        polygon_layer(HOUSES), path, project.transformContext(), options
    )
    files = {one: one.read_bytes() for one in tmp_path.glob("old.*")}
    new = converted(project.addMapLayer(QgsVectorLayer(path, "old")), model)
    start_preview(project, model)
    assert project.write(str(tmp_path / "a.qgz"))
    Path(model).unlink()
    reopened = QgsProject()
    assert reopened.read(str(tmp_path / "a.qgz"))
    (old,) = reopened.mapLayers().values()
    assert_lands(reopened, old, new)
    stop_preview(reopened)
    assert not old.crs().isValid() and not reopened.transformContext().coordinateOperations()
    assert {one: one.read_bytes() for one in tmp_path.glob("old.*")} == files


def test_a_preview_that_cannot_be_made_changes_nothing(tmp_path):
    project = QgsProject()
    with pytest.raises(InputError, match="No layer"):
        start_preview(project, model_file(tmp_path))
    with pytest.raises(InputError, match="in plane"):
        start_preview(project, relation_file(tmp_path, HEIGHT_SHIFT=1))
    assert not is_previewing(project) and not project.transformContext().coordinateOperations()
