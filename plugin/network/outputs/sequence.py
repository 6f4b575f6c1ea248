"""Writes the HMK sequence's log lines, layers and report."""

from __future__ import annotations

from typing import Any

from ....engine.messages import tr
from ....engine.network import Sequence
from ....engine.network.hmk.sequence.control_fit import ControlFit
from ....engine.units import PPM
from ...framework.run import Run
from ..input.tables import NetworkInput
from ..layers.checks import checks_layer
from ..layers.control import control_layer
from ..layers.readings import readings_layer
from ..report.sequence import ENDINGS, count_of_means, decision_facts, steps
from .adjustment import AdjustmentOutput, log_conclusion, log_outcome

_TITLE = tr("HMK adjustment")


def write_sequence(run: Run, source: NetworkInput, sequence: Sequence) -> dict[str, Any]:
    final, points = sequence.final, source.network.points
    concluded = log_conclusion(run, sequence.conclusion)
    log_outcome(run, sequence.verdicts, sequence.warnings, sequence.findings, final.parameters)
    advice = tr(
        "{advice} The result here is {ending}.",
        advice=sequence.advice,
        ending=ENDINGS[sequence.ending],
    )
    run.info(advice)
    if counts := count_of_means(sequence):
        run.info(counts)
    output = AdjustmentOutput(run, source, final, sequence.findings)
    is_control = (final.points.status == "fixed") | (final.points.h_status == "fixed")
    control = sequence.control or ControlFit(tuple(final.points.id[is_control]))
    drawing = output.shapes.drawing
    output.layers = {
        "OUT_CONTROL": control_layer(
            control, points, final.points, drawing, source.crs, output.only_adjusted
        ),
        **output.layers,
        "OUT_CHECKS": checks_layer(
            (*sequence.repeats, *sequence.before, *sequence.after),
            sequence.suspects,
            drawing,
            source.crs,
        ),
        "OUT_READINGS": readings_layer(source.network.observations, sequence.readings),
    }
    output.write_layers(_TITLE)
    if run.outputs.wants_report():
        output.write_report(
            _TITLE,
            sequence.conclusion,
            sequence.verdicts,
            steps(sequence, points, run.progress),
            decision_facts(sequence),
            advice,
        )
    scale = (
        None
        if control.scale is None
        else (control.scale.helmert.parameters["scale"].value - 1) / PPM
    )
    return {**output.measured_numbers(), **concluded, "ADVICE": sequence.advice, "SCALE_PPM": scale}
