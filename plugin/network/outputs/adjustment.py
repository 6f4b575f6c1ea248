"""Writes an adjustment's log lines, layers and report."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from ....engine.messages import joined, tr
from ....engine.network import Adjustment, Conclusion, Correction, Estimate, Finding, conclusion_of
from ....engine.network.analysis.judging.verdicts import u0_per_km
from ....engine.units import MM
from ....engine.verdict import PASSED, Verdict
from ...framework.run import Run
from ...host.language import translated
from ...report.document import Facts, Figure, Heading, Paragraph, Report, Verdicts
from ...styles.exaggeration import factor_text
from ..input.tables import NetworkInput
from ..layers.adjustment import adjustment_layers
from ..layers.estimates import estimate_text, estimates_layer
from ..layers.findings import findings_layer, marks_of
from ..layers.shapes import network_shapes, suitable_exaggeration
from ..report import adjustment as sections
from ..report.figures import network_map
from ..report.findings import correction_sections, estimate_sections, finding_line, finding_sections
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


def open_report(
    run: Run,
    title: str,
    verdicts: Sequence[Verdict],
    facts: Sequence[tuple[str, str]],
    figure: Figure | None,
    advice: str = "",
    findings: Sequence[Finding] = (),
    corrections: Sequence[Correction] = (),
    conclusion: Conclusion | None = None,
) -> Report:
    """What every network report begins with, from the conclusion to the map."""
    report = Report(title)
    if conclusion is not None:
        report.add(Heading(conclusion.headline, 3), Paragraph(conclusion.reason))
    report.add(*finding_sections(findings))
    told = {finding.text for finding in findings}
    verdicts = [replace(one, comment="") if one.comment in told else one for one in verdicts]
    report.add(
        Heading(tr("Verdicts")), *([Paragraph(advice)] if advice else []), Verdicts(verdicts)
    )
    report.add_warnings(run.warnings)
    report.add(*correction_sections(corrections))
    if run.given("REMARKS"):
        report.add(
            Heading(tr("Assignment and remarks")), *map(Paragraph, run.text("REMARKS").splitlines())
        )
    report.add(Heading(tr("Reference system and settings")), Facts(facts))
    if figure is not None:
        report.add(Heading(tr("Network")), figure)
    return report


class AdjustmentOutput:
    def __init__(
        self,
        run: Run,
        source: NetworkInput,
        adjustment: Adjustment,
        findings: Sequence[Finding] = (),
    ) -> None:
        self._run, self._source, self._adjustment = run, source, adjustment
        self._marks = marks_of(findings, adjustment)
        self.shapes = network_shapes(adjustment)
        self.factor = run.optional_number("EXAGGERATION") or suitable_exaggeration(
            adjustment, self.shapes
        )
        self.layers = adjustment_layers(adjustment, self.shapes, source.crs, self.factor)
        self.distances = AssessedDistances(run, adjustment, source.crs)
        self.layers = {"OUT_DISTANCES": self.distances.layer(), **self.layers}

    def write_layers(self, title: str) -> None:
        run = self._run
        run.outputs.group.name = joined(": ", [title, self._source.name])
        run.info(
            tr(
                "Ellipses and vectors are drawn {factor}. Change that in the Stomnat panel.",
                factor=factor_text(self.factor),
            )
        )
        layers = {
            "OUT_FINDINGS": findings_layer(self._marks, self._source.crs),
            **self.layers,
            "OUT_PARAMETERS": estimates_layer(self._adjustment.parameters),
        }
        for number, (name, layer) in enumerate(layers.items()):
            run.progress.step(0.8 + 0.15 * number / len(layers))
            run.outputs.layer(name, layer)

    def open_report(
        self,
        title: str,
        verdicts: Sequence[Verdict],
        facts: Sequence[tuple[str, str]] = (),
        advice: str = "",
        conclusion: Conclusion | None = None,
    ) -> Report:
        """One of the `facts` replaces a setting of the same name."""
        settings = sections.settings_facts(self._adjustment, self._source.crs)
        settings += [
            (tr("Released by hand: {name}", name=name), why)
            for name, why in self._source.released.items()
        ]
        figure = network_map(self._adjustment, self.shapes, self.factor, self._marks)
        report = open_report(
            self._run,
            joined(": ", [title, self._source.name]),
            verdicts,
            list(dict([*settings, *facts]).items()),
            figure,
            advice,
            [mark.finding for mark in self._marks],
            self._source.corrections,
            conclusion,
        )
        report.add(*estimate_sections(self._adjustment.parameters))
        return report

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
        report = output.open_report(title, adjustment.verdicts, (), advice, conclusion)
        report.add(
            Heading(tr("Result")), sections.summary(adjustment), *output.distances.sections(4)
        )
        report.add(
            *sections.snooping_sections(adjustment), *sections.listings(adjustment, run.progress)
        )
        run.outputs.report(report)
    return {**output.measured_numbers(), **concluded}
