"""Adjust a levelling, plane or 3D network."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessing, QgsProcessingParameterBoolean

from ...engine.messages import tr
from ..framework.algorithm import NETWORKS, StomnatAlgorithm
from ..framework.run import Run
from ..network import parameters as shared
from ..network.result_parameters import add_adjustment_results


class AdjustNetwork(StomnatAlgorithm):
    ID = "adjust_network"
    TITLE = tr("Adjust network")
    GROUP = NETWORKS
    MAIN_TABLE = "OBSERVATIONS"
    HELP = tr(
        "<p>Adjusts a levelling, plane or 3D network by least squares, and tests it as HMK "
        "prescribes.</p>"
        "<p><b>Points</b> need an <i>id</i> and a <i>role</i>: new (the default), fixed, weighted "
        "or datum. <i>h_role</i> gives the height another role. The position comes from the fields "
        "<i>north</i>, <i>east</i> and <i>h</i>, or else from the geometry. A new point needs "
        "neither coordinates nor a row.</p>"
        "<p><b>Observations</b> need <i>type</i>, <i>from_id</i>, <i>to_id</i> and <i>value</i>, "
        "in m and gon. The types are direction, angle, azimuth, distance, slope_distance, zenith, "
        "height_difference, delta_north, delta_east, north, east and height. <i>u</i> is the "
        "standard uncertainty in mm or mgon; where it is empty, the instrument class gives it. "
        "Optional fields: <i>obs_id</i>, <i>back_id</i>, <i>set_id</i>, <i>n_sets</i>, <i>hi</i>, "
        "<i>ht</i>, <i>length_km</i>, <i>enabled</i>, <i>instrument</i>.</p>"
        "<p><b>Reductions</b> need a projected CRS, heights and the geoid. Switch them off if the "
        "observations are already reduced to the map.</p>"
        "<p><b>Findings</b> name the likely cause of each mistake, such as swapped ids, a wrong "
        "control point or a prism constant. Ids and values change only by the <b>Corrections</b> "
        "that you give. <b>Also estimate</b> solves for a systematic error. <b>Robust "
        "estimation</b> gives large residuals less weight; it is for looking at a network, not "
        "for delivery.</p>"
        "<p><b>Results</b> are styled layers and a report. Lines are coloured by the "
        "standardised residual w; the layer's Styles menu has a second style by the redundancy k. "
        "Ellipses and vectors are stored at true size and drawn enlarged by the factor in the "
        "legend, which the Stomnat panel changes.</p>"
    )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        shared.add_network_tables(self, self.MAIN_TABLE)
        shared.add_datum(self)
        shared.add_adjustment_settings(self)
        shared.add_only_adjusted(self)
        shared.add_adjustment_outputs(self)
        shared.add_finding_outputs(self)
        add_adjustment_results(self)
        title = tr("Adjust the means of repeated readings")
        self.addParameter(QgsProcessingParameterBoolean("MEANS", title, False))
        table = QgsProcessing.SourceType.TypeVector
        self.add_sink("OUT_READINGS", tr("Readings"), table, by_default=False)

    def execute(self, run: Run) -> dict[str, Any]:
        from ...engine.network import adjust
        from ...engine.network.hmk.sequence.readings import adjust_means
        from ..network.input.corrections import with_corrections
        from ..network.input.settings import read_settings
        from ..network.input.tables import read_network
        from ..network.layers.readings import readings_layer
        from ..network.outputs.adjustment import write_adjustment

        source = read_network(run)
        settings = read_settings(run, source)
        source = with_corrections(run, source, settings.ground)
        network, share = source.network, run.progress.part(0.1, 0.8)
        with source.naming_rows():
            if run.flag("MEANS"):
                adjustment, behind = adjust_means(network, settings, share)
            else:
                adjustment, behind = adjust(network, settings, share), {}
        if run.outputs.wanted("OUT_READINGS"):
            run.outputs.layer("OUT_READINGS", readings_layer(network.observations, behind))
        return write_adjustment(run, source, adjustment)
