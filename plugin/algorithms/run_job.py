"""Compute a job again, from its own readings, settings and decisions."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFile,
)

from ... import __version__
from ...engine import InputError
from ...engine.messages import tr
from ..framework.algorithm import NETWORKS, StomnatAlgorithm
from ..framework.run import Run
from ..network import parameters as shared
from ..network.result_parameters import add_conclusion
from .adjust_gnss import AdjustGnss
from .adjust_network import AdjustNetwork
from .check_observations import CheckObservations
from .hmk_adjustment import HmkAdjustment


class RunJob(StomnatAlgorithm):
    ID = "run_job"
    TITLE = tr("Run a job")
    GROUP = NETWORKS
    HELP = tr(
        "<p>Adjusts a job with its own settings and decisions, as the panel does, and writes the "
        "styled result layers into it. Unless the job says otherwise, a network with known points "
        "goes through the HMK sequence, and one without is adjusted free.</p>"
        "<p>What you give here for the report goes before the job's own, and is not stored.</p>"
    )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        kinds = QgsProcessing.SourceType
        self.addParameter(
            QgsProcessingParameterFile("JOB", tr("Job"), fileFilter=tr("GeoPackage (*.gpkg)"))
        )
        for name, title, default in (
            ("STORE", tr("Write the result layers into the job"), True),
            ("CHECK_ONLY", tr("Only check the readings, and leave the job as it is"), False),
        ):
            self.add_advanced(QgsProcessingParameterBoolean(name, title, default))
        self.add_sink("OUT_CONTROL", tr("Control points"), kinds.TypeVectorPoint)
        shared.add_adjustment_outputs(self)
        shared.add_finding_outputs(self)
        self.add_sink("OUT_CHECKS", tr("Checks"), kinds.TypeVectorLine, by_default=False)
        for name, title in (("OUT_READINGS", tr("Readings")), ("OUT_MEANS", tr("Means"))):
            self.add_sink(name, title, kinds.TypeVector, by_default=False)
        add_conclusion(self)
        self.addOutput(QgsProcessingOutputString("ADVICE", tr("Advice")))
        self.add_numbers(
            U0_KM=tr("u0 of a levelling network (mm/√km)"),
            SCALE_PPM=tr("Scale of the control points against the free network (ppm)"),
        )

    def execute(self, run: Run) -> dict[str, Any]:
        from ..job.choices import FIXED, FREE, HMK, algorithm_for, stamp
        from ..job.file import FINGERPRINT, MEASURED, SUMMARY, named_values, read_job
        from ..job.outline import Outline
        from ..job.points import points_of
        from ..job.running import AlsoIntoJob, run_on

        job = read_job(Path(run.file("JOB")).resolve())
        if not any(job.tables[name] for name in MEASURED):
            raise InputError(tr("The job has no readings yet. Add a field file."))
        points = points_of(job)
        outline = Outline.of(job, points.rows, job.choices)
        mode = job.choices.mode or outline.mode
        if mode not in (FREE, FIXED, HMK):
            raise InputError(
                tr("The job's setting {name} cannot be '{value}'.", name="MODE", value=mode)
            )
        run.info(outline.text())
        for warning in points.warnings:
            run.warn(warning)
        kinds = {one.ID: one for one in (AdjustNetwork, AdjustGnss, HmkAdjustment)}
        kind = kinds[algorithm_for(mode, outline.only_baselines)]
        algorithm = CheckObservations() if run.flag("CHECK_ONLY") else kind()
        algorithm.initAlgorithm()
        with run_on(run, algorithm, job, points.rows, mode) as own:
            if run.flag("CHECK_ONLY") or not run.flag("STORE"):
                return algorithm.execute(own)
            package = run.outputs.package(job.path, job.results)
            own.outputs = AlsoIntoJob(run.outputs, package)  # type: ignore[assignment]
            values = algorithm.execute(own)
        facts = dict(zip(("computed_by", "computed_at"), stamp()), stomnat=__version__, mode=mode)
        package.add(named_values(SUMMARY, {**values, **facts, FINGERPRINT: job.fingerprint()}))
        if read_job(job.path, ()).state() != job.state():
            run.outputs.abandon(job.path)
            run.warn(tr("The job was changed during the run, so this result is not stored in it."))
        return values
