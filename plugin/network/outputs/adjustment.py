"""Writes an adjustment's log lines, layers and report."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from ....engine.messages import joined, tr
from ....engine.network import Adjustment, Conclusion, Estimate, Finding, conclusion_of
from ....engine.network.analysis.judging.verdicts import u0_per_km
from ....engine.units import MM
from ....engine.verdict import PASSED, Verdict
from ...framework.run import Run
from ...host.language import translated
from ...report.document import Block, Heading
from ...report.terms import add_terms
from ...styles.exaggeration import factor_text
from ..input.tables import NetworkInput
from ..layers.adjustment import adjustment_layers
from ..layers.estimates import estimate_text, estimates_layer
from ..layers.findings import findings_layer, marks_of
from ..layers.shapes import network_shapes, suitable_exaggeration
from ..report.adjustment import summary
from ..report.figures import network_map
from ..report.findings import estimate_sections, finding_line
from ..report.observations import observation_sections
from ..report.opening import open_report
from ..report.points import control_sections, description_sections, point_listing
from ..report.settings import settings_facts
from ..report.terms import TERMS
from .distances import AssessedDistances

_ROBUST = tr(
    "This is a robust estimate, for looking at the network. Observations with large residuals have "
    "less weight, so u0, the uncertainties and the tests look better than the measurements are. "
    "Deal with the mistakes, and deliver a least-squares adjustment."
)


def log_conclusion(run: Run, conclusion: Conclusion) -> dict[str, str]:
    """Also gives it as outputs."""
    text = translated(conclusion.text)
    push = run.feedback.pushInfo if conclusion.outcome == PASSED else run.feedback.pushWarning
    push(text)
    return {"CONCLUSION": text, "OUTCOME": conclusion.outcome}


def log_outcome(
    run: Run,
    verdicts: Sequence[Verdict],
    warnings: Iterable[str],
    findings: Sequence[Finding] = (),
    estimates: Sequence[Estimate] = (),
) -> None:
    for number, finding in enumerate(findings, start=1):
        # Not by `run.warn`, which would repeat them among the report's warnings.
        run.feedback.pushWarning(translated(finding_line(number, finding)))
    for estimate in estimates:
        run.info(estimate_text(estimate))
    run.judge(verdicts)
    for warning in warnings:
        run.warn(warning)


class AdjustmentOutput:
    def __init__(
        self,
        run: Run,
        source: NetworkInput,
        adjustment: Adjustment,
        findings: Sequence[Finding] = (),
    ) -> None:
        self._run, self._source, self._adjustment = run, source, adjustment
        self.shapes = shapes = network_shapes(adjustment)
        self._marks = marks_of(findings, adjustment, shapes.drawing)
        both = run.optional_number("EXAGGERATION")
        self.factor = both or suitable_exaggeration(adjustment.points.a, shapes)
        self.vector_factor = (
            run.optional_number("VECTOR_EXAGGERATION")
            or both
            or suitable_exaggeration(abs(shapes.residual), shapes)
        )
        self.only_adjusted = run.flag("ONLY_ADJUSTED")
        self.layers = adjustment_layers(
            adjustment, shapes, source.crs, self.factor, self.vector_factor, self.only_adjusted
        )
        self.distances = AssessedDistances(run, adjustment, source.crs)
        self.layers = {"OUT_DISTANCES": self.distances.layer(), **self.layers}

    def write_layers(self, title: str) -> None:
        run = self._run
        run.outputs.group.name = joined(": ", [title, self._source.name])
        run.info(
            tr(
                "Ellipses are drawn {factor}, and vectors {vectors}. Change that in the Stomnat "
                "panel.",
                factor=factor_text(self.factor),
                vectors=factor_text(self.vector_factor),
            )
        )
        layers = {
            "OUT_FINDINGS": findings_layer(self._marks, self.shapes.drawing, self._source.crs),
            **self.layers,
            "OUT_PARAMETERS": estimates_layer(self._adjustment.parameters),
        }
        for number, (name, layer) in enumerate(layers.items()):
            run.progress.step(0.8 + 0.15 * number / len(layers))
            run.outputs.layer(name, layer)

    def write_report(
        self,
        title: str,
        conclusion: Conclusion,
        verdicts: Sequence[Verdict],
        chapters: Iterable[Block],
        facts: Sequence[tuple[str, str]] = (),
        advice: str = "",
    ) -> None:
        """The result follows the `chapters`. One of the `facts` replaces a setting of its name."""
        adjustment, source = self._adjustment, self._source
        settings = settings_facts(adjustment, source)
        settings += [
            (tr("Released by hand: {name}", name=name), why)
            for name, why in source.released.items()
        ]
        report = open_report(
            self._run,
            joined(": ", [title, source.name]),
            source,
            adjustment.settings.ground,
            conclusion,
            verdicts,
            list(dict([*settings, *facts]).items()),
            network_map(adjustment, self.shapes, self._marks),
            advice,
            [mark.finding for mark in self._marks],
        )
        if not source.is_planned:
            report.add(
                *control_sections(source.network.points, adjustment.points, source.descriptions)
            )
        report.add(
            *chapters,
            *estimate_sections(adjustment.parameters),
            Heading(tr("Planned points") if source.is_planned else tr("Result: adjusted points")),
            *point_listing(adjustment.points, source.is_planned),
            *self.distances.sections(1 if source.is_planned else 4),
            *description_sections(adjustment.points, source.descriptions),
        )
        add_terms(report, TERMS)
        self._run.outputs.report(report)

    def numbers(self) -> dict[str, Any]:
        return {"U0": self._adjustment.u0, "DOF": self._adjustment.dof, "K": self._adjustment.k}

    def measured_numbers(self) -> dict[str, Any]:
        per_km = u0_per_km(self._adjustment)
        return {**self.numbers(), "U0_KM": None if per_km is None else per_km / MM}


def write_adjustment(run: Run, source: NetworkInput, adjustment: Adjustment) -> dict[str, Any]:
    findings, is_robust = adjustment.findings, adjustment.settings.robust
    conclusion = conclusion_of(adjustment)
    concluded = log_conclusion(run, conclusion)
    log_outcome(run, adjustment.verdicts, adjustment.warnings, findings, adjustment.parameters)
    title = tr("Robust estimate, not for delivery") if is_robust else tr("Adjustment")
    output = AdjustmentOutput(run, source, adjustment, findings)
    output.write_layers(title)
    if run.outputs.wants_report():
        advice = _ROBUST if is_robust else ""
        chapters = (
            Heading(tr("Adjustment")),
            summary(adjustment),
            *observation_sections(adjustment, run.progress),
        )
        output.write_report(title, conclusion, adjustment.verdicts, chapters, advice=advice)
    return {**output.measured_numbers(), **concluded}
