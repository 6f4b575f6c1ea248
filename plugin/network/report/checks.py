"""The sections of a report on checks and misclosures."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby

import numpy as np

from ....engine.formats.instruments.fieldbook.turning_points import is_turning_point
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


def _short(route: Sequence[str]) -> str:
    """Of turning points in a row, the first is enough to tell which line was taken."""
    parts = []
    for are_turning, (first, *others) in groupby(route[1:-1], is_turning_point):
        parts += [first, *(["…"] if are_turning and others else others)]
    return " – ".join([route[0], *parts, *route[1:][-1:]])


def suspect_text(suspect: SuspectLine) -> str:
    route, failures = _short(suspect.route), suspect.failures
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
        own = [check for check in checks if check.kind == kind]
        columns = {**check_columns(own), "route": [_short(check.route) for check in own]}
        worst_first = np.argsort(-np.abs(columns["value"]) / columns["limit_2"], kind="stable")
        yield Heading(capitalised(word(kind)), 3)
        yield table_of(columns, _LAYOUT, worst_first, worst_first=True)
