"""The sections of a report on checks and misclosures."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ....engine.messages import capitalised, tr
from ....engine.network import Check
from ....engine.network.hmk.checks.closures import SuspectLine
from ....engine.words import word
from ...report.document import Block, Bullets, Heading, Paragraph
from ..layers.checks import check_columns
from .tables import table_of

_LAYOUT = (
    ("route", tr("Points"), None),
    ("length_km", "km", 3),
    ("value", tr("Value"), 1),
    ("unit", tr("Unit"), None),
    ("limit_1", "I", 1),
    ("limit_2", "II", 1),
    ("limit_3", "III", 1),
    ("status", tr("Status"), None),
    ("note", tr("Note"), None),
)


def suspect_text(suspect: SuspectLine) -> str:
    route, failures = " – ".join(suspect.route), suspect.failures
    if suspect.is_known_point:
        return tr(
            "The known point {name} is common to {failures} failed routes.",
            name=route,
            failures=failures,
        )
    return tr(
        "The line {route} is common to {failures} failed loops or routes.",
        route=route,
        failures=failures,
    )


def check_sections(
    checks: Sequence[Check], suspects: Sequence[SuspectLine] = ()
) -> Iterator[Block]:
    if suspects:
        yield Heading(tr("What the failed loops and routes share"), 3)
        yield Bullets([suspect_text(one) for one in suspects])
    if not checks:
        yield Paragraph(tr("There are no repeats, loops or lines between known points to check."))
    for kind in dict.fromkeys(check.kind for check in checks):
        columns = check_columns([check for check in checks if check.kind == kind])
        worst_first = np.argsort(-np.abs(columns["value"]) / columns["limit_2"], kind="stable")
        yield Heading(capitalised(word(kind)), 3)
        yield table_of(columns, _LAYOUT, worst_first, worst_first=True)
