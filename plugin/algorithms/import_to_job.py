"""Add field files and known points to a job."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterString,
)

from ...engine import InputError
from ...engine.messages import tr
from ..framework.algorithm import FILES, StomnatAlgorithm
from ..framework.outputs import IS_EXTENDED
from ..framework.run import Run
from ..network.file_parameters import add_file_options


class ImportToJob(StomnatAlgorithm):
    ID = "import_to_job"
    TITLE = tr("Add files to a job")
    GROUP = FILES
    HELP = tr(
        "<p>A job is one GeoPackage with a survey's readings, known points, settings, decisions "
        "and results. This makes the job if it is missing, and adds files to it: all that "
        "<i>Import survey</i> reads, and a geoid model as .tif or .gtx.</p>"
        "<p><b>Known points</b> are held fixed in what they have, plane or height, unless their "
        "file gives roles. Only those that the readings name are used.</p>"
        "<p>A file that the job has already is not added again. Adding or removing a file drops "
        "the job's results; <i>Run a job</i> computes them anew.</p>"
    )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        kinds = QgsProcessing.SourceType
        self.addParameter(
            QgsProcessingParameterMultipleLayers(
                "INPUTS", tr("Field files"), kinds.TypeFile, optional=True
            )
        )
        self.addParameter(
            QgsProcessingParameterFile("CONTROL", tr("File of known points"), optional=True)
        )
        self.addParameter(QgsProcessingParameterCrs("CRS", tr("CRS"), optional=True))
        job = QgsProcessingParameterFileDestination("JOB", tr("Job"), tr("GeoPackage (*.gpkg)"))
        job.setMetadata({IS_EXTENDED: True, "widget_wrapper": {"dontconfirmoverwrite": True}})
        self.addParameter(job)
        self.add_advanced(
            QgsProcessingParameterFeatureSource(
                "CONTROL_LAYER", tr("Layer of known points"), [kinds.TypeVector], optional=True
            )
        )
        title = tr("Take a field file that has nothing but points as known points")
        self.add_advanced(QgsProcessingParameterBoolean("POINTS_ARE_KNOWN", title, False))
        title = tr("Numbers of the job's files to remove")
        self.add_advanced(QgsProcessingParameterString("REMOVE", title, optional=True))
        add_file_options(self)

    def take_from_project(self, run: Run) -> None:
        given = self.parameterAsFileList(run.parameters, "INPUTS", run.context)
        self._inputs = list(map(Path, given)) if run.given("INPUTS") else []

    def execute(self, run: Run) -> dict[str, Any]:
        from ..job import adding
        from ..job.file import (
            INPUT_TABLES,
            ChangedElsewhereError,
            Job,
            differs,
            read_job,
            write_input,
        )
        from ..job.points import points_of
        from ..reading.positions import usable_crs

        destination = run.outputs.destination("JOB")
        if destination is None or not destination.is_file or not destination.is_geopackage:
            raise InputError(tr("A job is a GeoPackage, so its name must end in .gpkg."))
        path = destination.path
        job = read_job(path) if path.exists() else Job.new(path)
        before = read_job(path, ()) if path.exists() else None
        adding.set_crs(job, usable_crs(run.crs("CRS"), "CRS"))
        numbers = {str(one["number"]): one["number"] for one in job.current_files()}
        for text in re.findall(r"[^\s,;]+", run.text("REMOVE")):
            if text not in numbers:
                raise InputError(tr("The job has no file with the number {text}.", text=text))
        adding.remove_files(
            run, job, map(numbers.__getitem__, re.findall(r"\d+", run.text("REMOVE")))
        )
        # The known points come first, since they tell the CRS, and which points are marks.
        if run.given("CONTROL"):
            adding.add_file(run, job, Path(run.file("CONTROL")), as_known=True)
        if run.given("CONTROL_LAYER"):
            adding.add_layer(run, job, None)
        for number, file in enumerate(self._inputs):
            run.progress.step(0.8 * number / len(self._inputs))
            adding.add_file(run, job, file, None if run.flag("POINTS_ARE_KNOWN") else False)
        if not job.files:
            raise InputError(tr("Give the files to add."))
        adding.drop_void_decisions(run, job)
        for warning in points_of(job).warnings:
            run.warn(warning)
        if before is None or before.state() != job.state():
            emptied = [name for name in INPUT_TABLES if not job.tables[name]]
            write_input(run.outputs.package(path, [*job.results, *emptied]), job)
            now = before and read_job(path, ())
            if before and now and (now.state() != before.state() or differs(now, before.choices)):
                raise ChangedElsewhereError(path)
        return {"JOB": str(path)}
