"""The sections of a report on mistakes, on their corrections, and on estimated parameters."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ....engine.messages import joined, tr
from ....engine.network import Correction, Estimate, Finding
from ...report.document import Block, Facts, Heading, Paragraph, ReportTable
from ..layers.estimates import estimate_columns
from ..layers.findings import heading_of, size_text, what_was_done
from .tables import table_of

_ESTIMATES = (
    ("title", tr("Parameter"), None),
    ("instrument", tr("Instrument"), None),
    ("value", tr("Value"), 3),
    ("u", "u", 3),
    ("unit", tr("Unit"), None),
    ("assumed", tr("Tested against"), 2),
    ("t", "t", 2),
    ("t_limit", tr("Limit"), 2),
    ("verdict", tr("Significant"), None),
)


def finding_sections(findings: Sequence[Finding]) -> Iterator[Block]:
    if findings:
        yield Heading(tr("Findings"))
    for number, one in enumerate(findings, start=1):
        facts = [
            (tr("Size"), size_text(one)),
            (tr("Remedy"), one.remedy),
            (tr("What was done"), what_was_done(one)),
        ]
        yield from (Heading(heading_of(number, one), 3), Paragraph(one.text))
        yield Facts([fact for fact in facts if fact[1]])


def finding_line(number: int, finding: Finding) -> str:
    """For the log."""
    body = joined(" ", [finding.text, finding.remedy, what_was_done(finding)])
    return tr("Finding {number}: {text}", number=number, text=body)


def correction_sections(corrections: Sequence[Correction]) -> Iterator[Block]:
    if not corrections:
        return
    yield Heading(tr("Corrections made by hand"))
    yield Paragraph(
        tr("They were made in this order, on a copy of the input. The input itself is as it was.")
    )
    rows = [
        (str(number), one.describe(), one.reason or tr("No reason was given."))
        for number, one in enumerate(corrections, start=1)
    ]
    yield ReportTable((tr("No."), tr("Correction"), tr("Reason")), "rll", rows)


def estimate_sections(estimates: Sequence[Estimate]) -> Iterator[Block]:
    if not estimates:
        return
    yield Heading(tr("Estimated parameters"))
    yield Paragraph(
        tr(
            "A constant, scale or rotation is the correction to what was measured, and refraction "
            "is the coefficient itself. Each is tested against what the adjustment would otherwise "
            "assume: t is the difference divided by u, and the risk is 5 %. The coordinates "
            "include them all, significant or not."
        )
    )
    columns = {
        **estimate_columns(estimates),
        "title": [one.title for one in estimates],
        "verdict": [tr("yes") if one.significant else tr("no") for one in estimates],
    }
    yield table_of(columns, _ESTIMATES)
