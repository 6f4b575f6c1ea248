"""Find the points that have moved between two epochs of a network."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFile,
    QgsProcessingParameterString,
)

from ...engine.messages import joined, tr
from ..framework.algorithm import NETWORKS, StomnatAlgorithm
from ..framework.delivery import add_delivery_report
from ..framework.run import Run
from ..network import parameters as shared
from ..network.result_parameters import add_conclusion
from .adjust_network import AdjustNetwork
from .hmk_adjustment import HmkAdjustment

_TEXTS = {
    "REFERENCE": tr("Further reference points (a line each, as 'id' or 'id: reason')"),
    "NOT_REFERENCE": tr("Never reference points (a line each, as 'id' or 'id: reason')"),
    "EXCLUDE_2": tr("Observations to exclude, second epoch"),
    "KEEP_2": tr("Observations that data snooping may not exclude, second epoch"),
    "CORRECTIONS_2": tr("Corrections, second epoch"),
    "DATE": tr("Date of the first epoch (empty: from the readings)"),
    "DATE_2": tr("Date of the second epoch (empty: from the readings)"),
}


class CompareEpochs(StomnatAlgorithm):
    ID = "compare_epochs"
    TITLE = tr("Compare two epochs")
    GROUP = NETWORKS
    HELP = tr(
        "<p>Finds the points that have moved between two measurements of a levelling, plane, 3D or "
        "GNSS network. Give the observations or baselines of each epoch, as for <i>Adjust "
        "network</i>, or give two jobs. A job has its own settings and decisions, and is not "
        "changed.</p>"
        "<p>Each epoch is adjusted free and checked for mistakes. The largest group of "
        "<b>reference points</b> that has kept its shape becomes the datum, in plane and in height "
        "apart. Known points are only candidates, unless you hold them.</p>"
        "<p>Each common point is <i>stable</i>, <i>moved</i> or <i>unchecked</i>. It has moved if "
        "its vector leaves its ellipse. <i>detectable_mm</i> is the movement that is found four "
        "times in five, in the point's weakest direction.</p>"
    )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        shared.add_network_tables(self)
        for name, title, fields, advanced in (
            ("OBSERVATIONS_2", tr("Observations, second epoch"), shared.OBSERVATION_FIELDS, False),
            ("BASELINES_2", tr("Baselines, second epoch"), shared.BASELINE_FIELDS, False),
            ("COVARIANCES_2", tr("Covariances, second epoch"), shared.COVARIANCE_FIELDS, True),
            ("POINTS_2", tr("Points, if the second epoch has its own"), shared.POINT_FIELDS, True),
        ):
            shared.add_table(self, name, title, fields, optional=True, advanced=advanced)
        kind = tr("GeoPackage (*.gpkg)")
        for name, title in (("JOB", tr("Or the first job")), ("JOB_2", tr("And the second job"))):
            self.addParameter(
                QgsProcessingParameterFile(name, title, optional=True, fileFilter=kind)
            )
        # In the order of the engine's `CANDIDATES`.
        options = [
            tr("The known points, or all if they are too few"),
            tr("All common points"),
            tr("Only those that I name"),
        ]
        self.addParameter(
            QgsProcessingParameterEnum(
                "CANDIDATES", tr("Reference points"), options, defaultValue=0
            )
        )
        # Numbered as in an adjustment, where 0 holds the known points and 1 is free.
        title, options = tr("Known points"), [tr("Held, without a test"), tr("Free, and tested")]
        self.addParameter(QgsProcessingParameterEnum("DATUM", title, options, defaultValue=1))
        for name, title in _TEXTS.items():
            lines = not name.startswith("DATE")
            self.add_advanced(QgsProcessingParameterString(name, title, None, lines, True))
        shared.add_adjustment_settings(self, delivers=True)
        # At 3, chance takes observations from many a sound pair of epochs, and can fail it.
        self.parameterDefinition("EXCLUSION_LIMIT").setDefaultValue(3.5)
        title = tr("Form means even if every row has its own uncertainty")
        self.add_advanced(QgsProcessingParameterBoolean("MEANS", title, False))
        title, options = tr("Instrument class, second epoch"), [tr("As the first"), *shared.CLASSES]
        self.add_advanced(
            QgsProcessingParameterEnum("INSTRUMENT_2", title, options, defaultValue=0)
        )
        title = tr("Exaggeration of ellipses and vectors (empty: to suit the network)")
        for name in ("EXAGGERATION", "VECTOR_EXAGGERATION"):
            shared.add_number(self, name, title, least=1.0)
        # Here they are one factor, which the panel knows by the second name.
        alias = self.parameterDefinition("VECTOR_EXAGGERATION")
        alias.setFlags(alias.flags() | QgsProcessingParameterDefinition.Flag.FlagHidden)
        kinds = QgsProcessing.SourceType
        self.add_sink("OUT_DISPLACEMENTS", tr("Displacements"), kinds.TypeVectorPoint)
        self.add_sink("OUT_VECTORS", tr("Displacement vectors"), kinds.TypeVectorLine)
        self.add_sink("OUT_ELLIPSES", tr("Confidence ellipses"), kinds.TypeVectorPolygon)
        self.add_sink("OUT_FINDINGS", tr("Findings"), kinds.TypeVectorPoint)
        add_delivery_report(self)
        add_conclusion(self)
        self.add_numbers(MOVED=tr("Points that have moved"))

    def execute(self, run: Run) -> dict[str, Any]:
        from ...engine.network.epochs import EpochError, compare_epochs
        from ..epochs.input import epochs_of, read_reference
        from ..epochs.layers import ComparisonMap
        from ..epochs.report import comparison_report
        from ..job.choices import FREE, HMK
        from ..network.outputs.adjustment import log_conclusion, log_outcome

        algorithms = {FREE: AdjustNetwork(), HMK: HmkAdjustment()}
        for algorithm in algorithms.values():
            algorithm.initAlgorithm()
        with epochs_of(run, algorithms) as epochs:
            reference, reasons = read_reference(run, epochs)
            first, second = (one.source for one in epochs)
            try:
                comparison = compare_epochs(
                    first.network,
                    second.network,
                    epochs[0].settings,
                    epochs[1].settings,
                    reference,
                    run.progress.part(0.1, 0.8),
                    tuple(one.means for one in epochs),
                )
            except EpochError as problem:
                raise epochs[problem.number].worded(problem) from problem
        drawn = ComparisonMap(
            comparison, first.network.observations.joined(second.network.observations)
        )
        values = log_conclusion(run, comparison.conclusion)
        findings = [mark.finding for _, mark in drawn.marks]
        log_outcome(run, comparison.verdicts, comparison.warnings, findings)
        factor = run.optional_number("VECTOR_EXAGGERATION") or run.optional_number("EXAGGERATION")
        factor = factor or drawn.suitable_factor()
        names = joined(" – ", [first.name, second.name])
        run.outputs.group.name = title = joined(": ", [tr("Comparison of epochs"), names])
        crs = first.crs if first.crs.isValid() else second.crs
        for name, layer in drawn.layers(crs, factor).items():
            run.outputs.layer(name, layer)
        if run.outputs.wants_report():
            run.outputs.report(
                comparison_report(run, title, epochs, drawn, factor, reference, reasons)
            )
        return {**values, "MOVED": int((comparison.status == "moved").sum())}
