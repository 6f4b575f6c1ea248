"""Outputs are prepared on the project's thread, and written on another."""

from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsProcessingContext, QgsProject, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QThread

from stomnat.engine import Progress
from stomnat.plugin.writing.outputs import Outputs
from stomnat.plugin.writing.result_layer import ResultLayer, points
from support.layers import rows_of


def result(count):
    numbers = np.arange(count)
    return ResultLayer.from_columns("result", {"n": numbers}, points(numbers * 1.0, numbers * 2.0))


def prepared(parameters, context):
    algorithm = QgsApplication.processingRegistry().algorithmById("stomnat:adjust_network")
    outputs = Outputs(algorithm, parameters, context, Progress())
    outputs.check_destinations()
    return outputs


def test_the_writing_needs_neither_the_project_nor_its_context(tmp_path):
    path, project, context = tmp_path / "open.gpkg", QgsProject(), QgsProcessingContext()
    context.setProject(project)
    first = prepared({"OUT_POINTS": str(path)}, context)
    first.layer("OUT_POINTS", result(2))
    first.commit()
    project.addMapLayer(QgsVectorLayer(str(path)))
    sinks = {
        "OUT_POINTS": str(path),
        "OUT_ELLIPSES": str(tmp_path / "e.shp"),
        "OUT_RESIDUALS": "memory:",
    }
    outputs = prepared(sinks, context)
    for gone in (context, project):
        sip.delete(gone)

    def work():
        own = QgsProcessingContext()
        for name in sinks:
            outputs.layer(name, result(5))
        sources = outputs.commit(own)
        outputs.discard()
        held = own.temporaryLayerStore().mapLayer(sources.pop("OUT_RESIDUALS"))
        return sources, held.featureCount(), held.thread() == QThread.currentThread()

    with ThreadPoolExecutor() as pool:
        sources, count, is_on_its_thread = pool.submit(work).result()
    assert (count, is_on_its_thread) == (5, True)
    assert sources["OUT_POINTS"] == f"{path}|layername=open"
    assert [len(rows_of(source)) for source in sources.values()] == [5, 5]


def test_the_context_of_another_thread_is_given_no_layers():
    outputs = prepared({"OUT_POINTS": "memory:"}, QgsProcessingContext())
    with ThreadPoolExecutor() as pool, pytest.raises(RuntimeError, match="context of the thread"):
        pool.submit(outputs.commit).result()
