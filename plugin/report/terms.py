"""The chapter that explains the terms which a report uses, and names their sources."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ...engine.messages import Message, joined, tr
from .document import (
    Block,
    Bullets,
    Facts,
    Figure,
    Heading,
    Paragraph,
    Report,
    ReportTable,
    Verdicts,
)

TECHNICAL_REPORT, HANDBOOK, ANDERSSON = "HMK-TR 2018:3", "HMK 2024", "Andersson 2004"
_SOURCES = {
    TECHNICAL_REPORT: "Persson, C.-G.: Beräkning och analys av stomnät. Teknisk rapport 2018:3.",
    HANDBOOK: "HMK – handbok i mät- och kartfrågor: Stommätning 2024.",
    ANDERSSON: tr(
        "Thesis on the deformation of fixed geometries in a change of reference system. KTH and "
        "Lantmäteriet."
    ),
}


@dataclass(frozen=True)
class Term:
    """`place` is where the `source` has it. It is in use where its name stands in the English
    report, or else where the regular expression `pattern` is found.
    """

    name: str
    meaning: str
    place: str = ""
    source: str = TECHNICAL_REPORT
    pattern: str = ""

    def is_in(self, text: str) -> bool:
        pattern = self.pattern or rf"(?<!\w){re.escape(self.name)}(?![\w(])"
        return bool(re.search(pattern, text, re.MULTILINE))


def add_terms(report: Report, terms: Sequence[Term]) -> None:
    text = "\n".join(text for block in report.blocks for text in _own_texts(block))
    used = [term for term in terms if term.is_in(text)]
    rows = [
        (term.name, term.meaning, joined(", ", filter(None, [term.source, term.place])))
        for term in used
    ]
    sources = dict.fromkeys([TECHNICAL_REPORT, *(term.source for term in used if term.source)])
    report.add(
        Heading(tr("Terms and sources")),
        ReportTable((tr("Term"), tr("Meaning"), tr("Reference")), "lll", rows),
        Bullets([joined(": ", [name, _SOURCES[name]]) for name in sources]),
    )


def _own_texts(block: Block) -> Iterator[str]:
    """Not the tables' rows, which hold the users' ids."""
    if isinstance(block, ReportTable):
        yield from block.header
        if len(block.rows) < 20:
            yield from (row[0] for row in block.rows if isinstance(row[0], Message))
    elif isinstance(block, Verdicts):
        yield from (verdict.sentence() for verdict in block.verdicts)
    elif isinstance(block, Facts):
        yield from (name for name, _ in block.pairs)
    elif isinstance(block, Figure):
        yield block.caption
    elif isinstance(block, (Heading, Paragraph)) and isinstance(block.text, Message):
        yield block.text
