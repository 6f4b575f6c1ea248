"""Means and checks before an adjustment."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessing

from ...engine.messages import tr
from ..framework.algorithm import NETWORKS, StomnatAlgorithm
from ..framework.delivery import add_delivery_report
from ..framework.run import Run
from ..network import parameters as shared
from ..network.result_parameters import add_conclusion


class CheckObservations(StomnatAlgorithm):
    ID = "check_observations"
    TITLE = tr("Check observations and form means")
    GROUP = NETWORKS
    HELP = tr(
        "<p>Forms face and set means from raw readings, and holds what was measured twice against "
        "HMK's tolerances: sets, distances, height differences and baselines. It also finds the "
        "loops and the lines between known points in levelling, traverse and GNSS networks, and "
        "checks their misclosures. A line that several failed loops share is named.</p>"
        "<p>A check is <i>ok</i> within level II, a <i>warning</i> within level III, and else "
        "<i>failed</i>.</p>"
        "<p>Give the <b>Means</b> to the adjustment, and not the raw readings: repeats share their "
        "errors, and would make the network look better checked than it is. Baselines go to the "
        "adjustment as they are.</p>"
    )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        shared.add_network_tables(self, covariances=False)
        shared.add_instrument(self)
        shared.add_gnss_model(self)
        shared.add_reductions(self)
        self.add_sink("OUT_MEANS", tr("Means"), QgsProcessing.SourceType.TypeVector)
        self.add_sink("OUT_CHECKS", tr("Checks"), QgsProcessing.SourceType.TypeVectorLine)
        add_delivery_report(self)
        add_conclusion(self)
        self.add_numbers(
            WARNINGS=tr("Checks beyond level II"), FAILED=tr("Checks beyond level III")
        )

    def execute(self, run: Run) -> dict[str, Any]:
        from ...engine.network import Settings, check_observations
        from ..network.input.corrections import with_corrections
        from ..network.input.settings import read_ground, read_instrument
        from ..network.input.tables import read_network
        from ..network.outputs.checks import write_checks

        source = read_network(run)
        settings = Settings(instrument=read_instrument(run), ground=read_ground(run, source))
        source = with_corrections(run, source, settings.ground)
        with source.naming_rows():
            checked = check_observations(source.network, settings, run.progress.part(0.1, 0.8))
        return write_checks(run, source, settings, checked)
