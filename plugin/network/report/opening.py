"""What every network report begins with, from the title page to the map."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ....engine.messages import tr
from ....engine.network import Conclusion, Finding, Ground
from ....engine.verdict import Verdict
from ...framework.delivery import remark_sections, title_page
from ...framework.run import Run
from ...report.document import Facts, Figure, Heading, Outcome, Paragraph, Report, Verdicts
from ..input.tables import NetworkInput
from .findings import correction_sections, finding_sections
from .settings import title_facts


def open_report(
    run: Run,
    title: str,
    source: NetworkInput,
    ground: Ground | None,
    conclusion: Conclusion,
    verdicts: Sequence[Verdict],
    facts: Sequence[tuple[str, str]],
    figure: Figure | None,
    advice: str = "",
    findings: Sequence[Finding] = (),
) -> Report:
    # The advice on a failed result only repeats the conclusion and the findings.
    advice = "" if advice.startswith(conclusion.headline) else advice
    report = Report(title, title_page=title_page(run, title_facts(run, source, ground)))
    report.add(
        Heading(tr("Conclusion")),
        Outcome(conclusion.outcome, conclusion.headline, conclusion.reason),
        *([Paragraph(advice)] if advice else []),
        *finding_sections(findings),
    )
    told = {conclusion.reason, *(finding.text for finding in findings)}
    if verdicts := [replace(one, comment="") if one.comment in told else one for one in verdicts]:
        report.add(Heading(tr("Verdicts")), Verdicts(verdicts))
    report.add_warnings(run.warnings)
    report.add(*remark_sections(run), *correction_sections(source.corrections))
    if figure is not None:
        report.add(Heading(tr("Network")), figure)
    report.add(Heading(tr("Method and settings")), Facts(facts))
    return report
