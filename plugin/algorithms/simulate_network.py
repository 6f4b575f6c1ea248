"""Judge a network before it is measured."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterNumber,
)

from ...engine.messages import tr
from ..framework.algorithm import NETWORKS, StomnatAlgorithm
from ..framework.run import Run
from ..network import parameters as shared


class SimulateNetwork(StomnatAlgorithm):
    ID = "simulate_network"
    TITLE = tr("Simulate network")
    GROUP = NETWORKS
    HELP = tr(
        "<p>Gives all that needs no measured value: ellipses, k, MUF, YT and the uncertainty of "
        "distances, with a verdict on each of HMK's design criteria. It proposes the extra "
        "observations that would do most for the weakest ones.</p>"
        "<p><b>Points</b> need an <i>id</i>, a <i>role</i> and a rough position.</p>"
        "<p>Plan the sights in any of three ways: an observation table without values; lines drawn "
        "from point to point; or a <b>range</b>, within which all points sight each other. A line "
        "or row without a <i>type</i> gets the observations of the chosen <b>programme</b>.</p>"
        "<p><b>GNSS</b> is planned by a table of <i>session</i> and <i>id</i>, or of baselines "
        "without values. Stomnat can also propose the sessions.</p>"
        "<p><b>Distances to assess</b> is a table of <i>from_id</i> and <i>to_id</i>, or lines "
        "between points, observed or not.</p>"
    )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        shared.add_table(self, "POINTS", tr("Points"), shared.POINT_FIELDS, optional=False)
        shared.add_table(
            self,
            "OBSERVATIONS",
            tr("Planned observations or sights"),
            shared.OBSERVATION_FIELDS,
            optional=True,
        )
        shared.add_number(
            self, "RANGE", tr("Also sight all neighbours within this range (m)"), advanced=False
        )
        programmes = list(shared.PROGRAMME_TITLES.values())
        self.addParameter(
            QgsProcessingParameterEnum(
                "PROGRAMME", tr("Programme for each sight"), programmes, defaultValue=0
            )
        )
        whole = QgsProcessingParameterNumber.Type.Integer
        self.addParameter(
            QgsProcessingParameterNumber("SETS", tr("Full sets"), whole, 2, minValue=1)
        )
        shared.add_table(
            self, "SESSION_PLAN", tr("GNSS session plan"), shared.SESSION_FIELDS, optional=True
        )
        self.addParameter(
            QgsProcessingParameterBoolean(
                "PLAN_SESSIONS", tr("Propose GNSS sessions for all points"), False
            )
        )
        shared.add_table(
            self,
            "BASELINES",
            tr("Planned baselines"),
            shared.PLANNED_BASELINE_FIELDS,
            optional=True,
            advanced=True,
        )
        shared.add_table(
            self, "DISTANCES", tr("Distances to assess"), ("from_id", "to_id"), optional=True
        )
        shared.add_table(
            self,
            "COVARIANCES",
            tr("Covariances"),
            shared.COVARIANCE_FIELDS,
            optional=True,
            advanced=True,
        )
        shared.add_decisions(self)
        shared.add_reading(self)
        shared.add_datum(self)
        shared.add_instrument(self)
        shared.add_gnss_model(self)
        shared.add_number(self, "TARGET_K", tr("Target for each observation's k"), 0.5)
        for name, title, default, least in (
            ("MOST_PROPOSALS", tr("Propose at most this many observations"), 20, 0),
            ("RECEIVERS", tr("GNSS receivers"), 4, 2),
        ):
            self.add_advanced(
                QgsProcessingParameterNumber(name, title, whole, default, minValue=least)
            )
        self.add_sink(
            "OUT_PROPOSALS", tr("Proposed observations"), QgsProcessing.SourceType.TypeVectorLine
        )
        shared.add_only_adjusted(self)
        shared.add_adjustment_outputs(self, residuals=False)
        self.add_sink(
            "OUT_DISTANCES",
            tr("Assessed distances"),
            QgsProcessing.SourceType.TypeVectorLine,
            by_default=False,
        )
        self.add_sink(
            "OUT_SESSIONS",
            tr("Session plan"),
            QgsProcessing.SourceType.TypeVector,
            by_default=False,
        )
        self.add_numbers(MIN_K=tr("Smallest k"), SESSIONS=tr("GNSS sessions for as many points"))

    def execute(self, run: Run) -> dict[str, Any]:
        from ...engine.network import Settings, simulate
        from ..network.input.plan import read_plan
        from ..network.input.settings import read_instrument
        from ..network.outputs.plan import write_simulation

        source = read_plan(run)
        settings = Settings(free=run.choice("DATUM") == 1, instrument=read_instrument(run))
        with source.naming_rows():
            simulation = simulate(
                source.network,
                settings,
                run.progress.part(0.1, 0.8),
                target_k=run.number("TARGET_K"),
                most_proposals=int(run.number("MOST_PROPOSALS")),
            )
        return write_simulation(run, source, simulation)
