"""Writes an adjustment's log lines, layers and report."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from ....engine.messages import joined, tr
from ....engine.network import Adjustment
from ....engine.verdict import Verdict
from ...framework.run import Run
from ...report.document import Facts, Figure, Heading, Paragraph, Report, Verdicts
from ...styles.exaggeration import factor_text
from ..input.tables import NetworkInput
from ..layers.adjustment import adjustment_layers
from ..layers.shapes import network_shapes, suitable_exaggeration
from ..report import adjustment as sections
from ..report.figures import network_map


def log_outcome(run: Run, verdicts: Sequence[Verdict], warnings: Iterable[str]) -> None:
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
) -> Report:
    """The verdicts, warnings, settings and map, with which every network report begins."""
    report = Report(title)
    report.add(
        Heading(tr("Verdicts")), *([Paragraph(advice)] if advice else []), Verdicts(verdicts)
    )
    report.add_warnings(run.warnings)
    if run.given("REMARKS"):
        report.add(
            Heading(tr("Assignment and remarks")), *map(Paragraph, run.text("REMARKS").splitlines())
        )
    report.add(Heading(tr("Reference system and settings")), Facts(facts))
    if figure is not None:
        report.add(Heading(tr("Network")), figure)
    return report


class AdjustmentOutput:
    def __init__(self, run: Run, source: NetworkInput, adjustment: Adjustment) -> None:
        self._run, self._source, self._adjustment = run, source, adjustment
        self.shapes = network_shapes(adjustment)
        self.factor = run.optional_number("EXAGGERATION") or suitable_exaggeration(
            adjustment, self.shapes
        )
        self.layers = adjustment_layers(adjustment, self.shapes, source.crs, self.factor)

    def write_layers(self, title: str) -> None:
        run = self._run
        run.outputs.group.name = joined(": ", [title, self._source.name])
        run.info(
            tr(
                "Ellipses and vectors are drawn {factor}. Change that in the Stomnat panel.",
                factor=factor_text(self.factor),
            )
        )
        for number, (name, layer) in enumerate(self.layers.items()):
            run.progress.step(0.8 + 0.15 * number / len(self.layers))
            run.outputs.layer(name, layer)

    def open_report(
        self,
        title: str,
        verdicts: Sequence[Verdict],
        facts: Sequence[tuple[str, str]] = (),
        advice: str = "",
    ) -> Report:
        settings = sections.settings_facts(self._adjustment, self._source.crs)
        settings += [
            (tr("Released by hand: {name}", name=name), why)
            for name, why in self._source.released.items()
        ]
        figure = network_map(self._adjustment, self.shapes, self.factor)
        return open_report(
            self._run,
            joined(": ", [title, self._source.name]),
            verdicts,
            [*settings, *facts],
            figure,
            advice,
        )

    def numbers(self) -> dict[str, Any]:
        return {"U0": self._adjustment.u0, "DOF": self._adjustment.dof, "K": self._adjustment.k}


def write_adjustment(run: Run, source: NetworkInput, adjustment: Adjustment) -> dict[str, Any]:
    log_outcome(run, adjustment.verdicts, adjustment.warnings)
    output = AdjustmentOutput(run, source, adjustment)
    output.write_layers(tr("Adjustment"))
    if run.outputs.wants_report():
        report = output.open_report(tr("Adjustment"), adjustment.verdicts)
        report.add(Heading(tr("Result")), sections.summary(adjustment))
        report.add(
            *sections.snooping_sections(adjustment), *sections.listings(adjustment, run.progress)
        )
        run.outputs.report(report)
    return output.numbers()
