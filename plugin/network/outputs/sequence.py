"""Writes the HMK sequence's log lines, layers and report."""

from __future__ import annotations

from typing import Any

from ....engine.messages import tr
from ....engine.network import Sequence
from ....engine.network.hmk.control_fit import ControlFit
from ....engine.units import PPM
from ...framework.run import Run
from ..input.tables import NetworkInput
from ..layers.checks import checks_layer
from ..layers.control import control_layer
from ..report import adjustment as sections
from ..report.sequence import ENDINGS, decision_facts, steps
from .adjustment import AdjustmentOutput, log_outcome

_TITLE = tr("HMK adjustment")


def write_sequence(run: Run, source: NetworkInput, sequence: Sequence) -> dict[str, Any]:
    final, points = sequence.final, source.network.points
    log_outcome(run, sequence.verdicts, sequence.warnings, sequence.findings, final.parameters)
    conclusion = tr(
        "{advice} The result here is {ending}.",
        advice=sequence.advice,
        ending=ENDINGS[sequence.ending],
    )
    run.info(conclusion)
    output = AdjustmentOutput(run, source, final, sequence.findings)
    is_control = (final.points.status == "fixed") | (final.points.h_status == "fixed")
    control = sequence.control or ControlFit(tuple(final.points.id[is_control]))
    positions = dict(zip(final.points.id, final.points.approximate))
    output.layers = {
        "OUT_CONTROL": control_layer(control, points, source.crs),
        **output.layers,
        "OUT_CHECKS": checks_layer(
            (*sequence.before, *sequence.after), sequence.suspects, positions, source.crs
        ),
    }
    output.write_layers(_TITLE)
    if run.outputs.wants_report():
        report = output.open_report(_TITLE, sequence.verdicts, decision_facts(sequence), conclusion)
        report.add(*steps(sequence, points), *sections.listings(final, run.progress))
        run.outputs.report(report)
    scale = (
        None
        if control.scale is None
        else (control.scale.helmert.parameters["scale"].value - 1) / PPM
    )
    return {**output.numbers(), "ADVICE": sequence.advice, "SCALE_PPM": scale}
