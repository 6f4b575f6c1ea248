"""The whole HMK sequence in one run."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
)

from ...engine.messages import tr
from ..framework.algorithm import NETWORKS, StomnatAlgorithm
from ..framework.run import Run
from ..network import parameters as shared
from ..network.result_parameters import add_adjustment_results


class HmkAdjustment(StomnatAlgorithm):
    ID = "hmk_adjustment"
    TITLE = tr("Adjust by the HMK sequence")
    GROUP = NETWORKS
    HELP = tr(
        "<p>Takes a control survey through HMK Stommätning 2024 and documents it. The layers are "
        "those of <i>Adjust network</i> and <i>Adjust GNSS baselines</i>.</p>"
        "<p><b>Raw readings</b> in faces, sets and double runs are checked, and their means are "
        "adjusted. A reading that contradicts its repeats is found and excluded alone.</p>"
        "<p><b>Triangle, free-station and GNSS networks:</b> a free adjustment finds errors in the "
        "measurements. A fit to the control points finds moved points and a difference in scale. A "
        "fixed adjustment follows, with advice on whether it or the fitted free network is the "
        "better result.</p>"
        "<p><b>Levelling and traverse networks</b> are too weak for that. They are tested by their "
        "misclosures before and after the adjustment. Only a mistake that is certain is excluded, "
        "and only a control point that is certainly wrong is released.</p>"
        "<p><b>Findings</b>, <b>Corrections</b> and <b>Also estimate</b> work as in <i>Adjust "
        "network</i>.</p>"
        "<p>Releasing control points and rescaling distances are the client's decisions. The "
        "report states both. Distances are never rescaled by control points that know the scale "
        "less well than the instrument, nor when the result is the fitted free network.</p>"
    )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        shared.add_network_tables(self)
        endings = [tr("The fixed adjustment"), tr("The free network, fitted to the control points")]
        self.addParameter(
            QgsProcessingParameterEnum("FINAL", tr("Result"), endings, defaultValue=0)
        )
        for name, title in (
            ("RELEASE", tr("Release control points that are found wrong")),
            ("RESCALE", tr("Rescale the distances if the scale is significant")),
        ):
            self.addParameter(QgsProcessingParameterBoolean(name, title, True))
        kinds = [
            tr("Decide from the observations"),
            tr("Triangle, free-station or GNSS"),
            tr("Levelling or traverses"),
        ]
        self.add_advanced(
            QgsProcessingParameterEnum("NETWORK_TYPE", tr("Type of network"), kinds, defaultValue=0)
        )
        shared.add_adjustment_settings(self, delivers=True)
        self.add_sink("OUT_CONTROL", tr("Control points"), QgsProcessing.SourceType.TypeVectorPoint)
        shared.add_only_adjusted(self)
        shared.add_adjustment_outputs(self)
        shared.add_finding_outputs(self)
        self.add_sink(
            "OUT_CHECKS",
            tr("Misclosures"),
            QgsProcessing.SourceType.TypeVectorLine,
            by_default=False,
        )
        table = QgsProcessing.SourceType.TypeVector
        self.add_sink("OUT_READINGS", tr("Readings"), table, by_default=False)
        add_adjustment_results(self)
        self.addOutput(QgsProcessingOutputString("ADVICE", tr("Advice")))
        self.add_numbers(SCALE_PPM=tr("Scale of the control points against the free network (ppm)"))

    def execute(self, run: Run) -> dict[str, Any]:
        from ...engine.network import Decisions, hmk_sequence
        from ..network.input.corrections import with_corrections
        from ..network.input.settings import read_settings
        from ..network.input.tables import read_network
        from ..network.outputs.sequence import write_sequence

        source = read_network(run)
        decisions = Decisions(
            release=run.flag("RELEASE"),
            rescale=run.flag("RESCALE"),
            fitted=run.choice("FINAL") == 1,
            by_lines=(None, False, True)[run.choice("NETWORK_TYPE")],
        )
        settings = read_settings(run, source)
        source = with_corrections(run, source, settings.ground)
        with source.naming_rows():
            sequence = hmk_sequence(
                source.network, settings, decisions, run.progress.part(0.1, 0.8)
            )
        return write_sequence(run, source, sequence)
