"""What the network algorithms read of a file: as each kind of layer, and after an import."""

import math
from urllib.parse import quote

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)

from stomnat.plugin.framework.run import Run
from stomnat.plugin.network.input.tables import observation_table, read_observations, read_points
from support.layers import run

WAYS = ("imported", "gdal", "delimited")


def delimited(path, delimiter=";", **settings):
    pairs = {"type": "csv", "delimiter": delimiter, **settings}
    if "xField" not in pairs and "wktField" not in pairs:
        pairs["geomType"] = "none"
    query = "&".join(f"{key}={quote(str(value), safe=';:,')}" for key, value in pairs.items())
    return QgsVectorLayer(f"{path.as_uri()}?{query}", path.stem, "delimitedtext")


def opened(path, way, table, feedback=None, **parameters):
    """The layer of `table`, POINTS or OBSERVATIONS, that this way makes of the file."""
    if way == "imported":
        outputs = {table: "memory:", **parameters}
        return run("import_survey", feedback, INPUT=str(path), **outputs)[table]
    if way == "delimited" and path.suffix not in (".xlsx", ".ods"):
        return delimited(path)
    return QgsVectorLayer(str(path), path.stem, "ogr")


def _run_with(feedback, **parameters):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("stomnat:adjust_network")
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    return Run(algorithm, parameters, context, feedback or QgsProcessingFeedback())


def _rows(table, names):
    def plain(value):
        return value if isinstance(value, str) else None if math.isnan(value) else round(value, 9)

    return [tuple(map(plain, row)) for row in zip(*(getattr(table, n).tolist() for n in names))]


def points_of(layer, feedback=None, names=("id", "north", "east", "h"), **parameters):
    return _rows(read_points(_run_with(feedback, POINTS=layer, **parameters))[0], names)


def observations_of(layer, *names, feedback=None, **parameters):
    one = _run_with(feedback, OBSERVATIONS=layer, **parameters)
    return _rows(read_observations(one, observation_table(one)).observations, names)
