"""Lets a network algorithm work on a job, and puts its layers there too."""

from __future__ import annotations

import base64
import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem

from ...engine import InputError
from ...engine.messages import tr
from ..framework.algorithm import StomnatAlgorithm
from ..framework.outputs import Outputs
from ..framework.run import Run
from ..framework.sources import Raster, Source
from ..host.gdal_errors import collecting
from ..host.language import report_language
from ..network.parameters import BASELINE_FIELDS, COVARIANCE_FIELDS, OBSERVATION_FIELDS
from ..writing.columns import Columns
from ..writing.geopackage import GeoPackage
from ..writing.result_layer import ResultLayer
from .choices import FREE, REPORT_SETTINGS, chosen_crs, decision_parameters, setting_parameters
from .file import GEOID, RESULT_PREFIX, Job, Row, columns_of

_FIELDS = {
    "OBSERVATIONS": OBSERVATION_FIELDS,
    "BASELINES": BASELINE_FIELDS,
    "COVARIANCES": COVARIANCE_FIELDS,
}


@contextmanager
def run_on(
    run: Run, algorithm: StomnatAlgorithm, job: Job, points: list[Row], mode: str
) -> Iterator[Run]:
    """What `run` itself is given for the report goes before the job's."""
    choices, files = job.choices, job.current_files()
    parameters = {**setting_parameters(algorithm, choices.values), **decision_parameters(choices)}
    for name, value in parameters.items():
        definition = algorithm.parameterDefinition(name)
        if name != "CRS" and definition and not definition.checkValueIsAcceptable(value):
            raise InputError(
                tr("The job's setting {name} cannot be '{value}'.", name=name, value=value)
            )
    parameters.update(DATUM=int(mode == FREE), ONLY_ADJUSTED=True)
    parameters["INPUT_FILES"] = "\n".join(
        "\t".join([one["name"], one["sha256"], one.get("added_at", "")[:10]]) for one in files
    )
    for name in (*REPORT_SETTINGS, "EXAGGERATION", "VECTOR_EXAGGERATION"):
        if run.given(name) and run.parameters[name]:
            parameters[name] = run.parameters[name]
    taken: dict[str, Any] = {"CRS": chosen_crs(choices.values)}
    points = [{name: one for name, one in row.items() if name != "file"} for row in points]
    taken["POINTS"] = Source.of_columns(job.path.stem, columns_of(points))
    for name, fields in _FIELDS.items():
        if rows := job.tables[name.lower()]:
            columns = {n: own for n, own in columns_of(rows).items() if n in fields}
            taken[name] = Source.of_columns(job.path.stem, columns)
    with _geoid_of(job) as geoid:
        own = run.standing_for(algorithm, parameters, {**taken, **geoid})
        run.outputs.language = own.choice("REPORT_LANGUAGE")
        for file in files:
            for warning in file["warnings"].get(report_language(run.outputs.language), ()):
                run.warn(str(warning))
            if file.get("rows_sha256") != job.digest(file["number"]):
                text = tr("The rows from {name} have been edited in the job.", name=file["name"])
                run.warn(text)
        yield own


@contextmanager
def _geoid_of(job: Job) -> Iterator[dict[str, Raster]]:
    file = next((one for one in job.current_files() if one["holds"] == GEOID), None)
    if file is None:
        yield {}
        return
    address = f"/vsimem/{secrets.token_hex(8)}{Path(file['name']).suffix}"
    try:
        content = "".join(str(row.get("content")) for row in job.tables["geoid"])
        gdal.FileFromMemBuffer(address, base64.b64decode(content + "=="))
        with collecting([]):
            raster = gdal.Open(address)
        crs = QgsCoordinateReferenceSystem.fromWkt(raster.GetProjection() if raster else "")
        yield {"GEOID": Raster(Path(file["name"]).stem, "gdal", address, crs)}
    finally:
        gdal.Unlink(address)


class AlsoIntoJob:
    """Stands for a run's outputs. Every result layer goes into the package too."""

    def __init__(self, outputs: Outputs, package: GeoPackage) -> None:
        self._outputs, self._package = outputs, package

    def __getattr__(self, name: str) -> Any:
        return getattr(self._outputs, name)

    def wanted(self, name: str) -> bool:
        return name.startswith("OUT_") or self._outputs.wanted(name)

    def layer(self, name: str, layer: ResultLayer) -> None:
        assert isinstance(layer.features, Columns)
        names = layer.fields.names()
        parts = [(dict(zip(names, one.values)), one.wkb) for one in layer.features.batches()]
        layer = replace(layer, features=Columns(layer.fields, parts))
        if parts or name == "OUT_FINDINGS":
            self._package.add(layer, table=RESULT_PREFIX + name[len("OUT_") :].lower())
        self._outputs.layer(name, layer)
