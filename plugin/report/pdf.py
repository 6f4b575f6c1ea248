"""A report as PDF/A-1b on A4, drawn with Qt."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial

from qgis.PyQt.QtCore import QBuffer, QIODevice, QMarginsF
from qgis.PyQt.QtGui import QPagedPaintDevice, QPageSize, QPainter, QPdfWriter

from ...engine import Progress
from ...engine.messages import Translator, tr
from ...engine.verdict import FAILED, PASSED, WARNING
from ..host.language import report_wording
from .document import (
    Block,
    Bullets,
    Facts,
    Figure,
    Heading,
    Outcome,
    Paragraph,
    Report,
    ReportTable,
    Verdicts,
    arranged,
    byline,
    heading_text,
    verdict_table,
    worded_block,
    worded_table,
)
from .pages import Pages, font

# About 200 pages. The HTML report and the layers have every row.
MOST_ROWS = 12_000

# The unit is a tenth of a point, so that whole-numbered font sizes are fine enough.
_RESOLUTION = 720
_FILLS = {PASSED: "#d9ecf7", WARNING: "#fbe9b7", FAILED: "#f2a878"}


def to_pdf(report: Report, language: str, progress: Progress) -> bytes:
    say = report_wording(language)
    title, blocks = say(report.title), arranged(report)
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setPdfVersion(QPagedPaintDevice.PdfVersion.PdfVersion_A1b)
    writer.setTitle(title)
    writer.setResolution(_RESOLUTION)
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageMargins(QMarginsF(0, 0, 0, 0))
    pages = Pages(writer.width(), writer.height(), progress)
    pages.space(700 if report.title_page else 0)
    pages.text(title, font(200 if report.title_page else 160, bold=True))
    pages.text(say(byline()), font(85))
    chapters: dict[str, int] = {}
    if report.title_page:
        pages.space(200)
        _add(pages, report.title_page, say, chapters, roomy=True)
        _contents(pages, blocks, say, chapters)
    _add(pages, blocks, say, chapters)
    painter = QPainter(writer)
    try:
        pages.paint(painter, writer.newPage, title)
    finally:
        painter.end()
    return bytes(buffer.data())


def _contents(
    pages: Pages, blocks: Sequence[Block], say: Translator, chapters: Mapping[str, int]
) -> None:
    """`chapters` will hold each chapter's page by the time they are painted."""
    pages.turn()
    pages.text(say(tr("Contents")), font(125, bold=True))
    for block in blocks:
        if isinstance(block, Heading) and block.label:
            pages.entry(say(heading_text(block)), partial(chapters.__getitem__, block.label))
        elif isinstance(block, ReportTable) and len(block.rows) > MOST_ROWS:
            pages.text(say(_cut_short(block)), font(80, bold=True))
    pages.turn()


def _cut_short(table: ReportTable) -> str:
    return tr(
        "These are the first {limit} of {count} rows. The HTML report has them all.",
        limit=MOST_ROWS,
        count=len(table.rows),
    )


def _add(
    pages: Pages,
    blocks: Sequence[Block],
    say: Translator,
    chapters: dict[str, int],
    roomy: bool = False,
) -> None:
    for given, following in zip(blocks, [*blocks[1:], None]):
        if isinstance(given, ReportTable):
            _table(pages, given, say)
            continue
        block = worded_block(given, say)
        if isinstance(block, Heading):
            if block.label == "A":
                pages.turn()
            pages.space(120)
            picture = pages.height_of(following.draw(say)) if isinstance(following, Figure) else 0
            pages.room(900 + picture)
            chapters[block.label] = pages.number
            pages.text(block.text, font(125 if block.level == 2 else 100, bold=True))
        elif isinstance(block, Paragraph):
            pages.text(block.text, font(90))
        elif isinstance(block, Outcome):
            pages.text(block.headline, font(115, bold=True), _FILLS[block.outcome])
            pages.text(block.reason, font(100))
        elif isinstance(block, Bullets):
            pages.table((), "ll", [("•", item) for item in block.items], 90, ruled=False)
        elif isinstance(block, Facts):
            size, padding = (95, 110) if roomy else (85, 20)
            pages.table((), "ll", block.pairs, size, ruled=not roomy, padding=padding)
        elif isinstance(block, Verdicts):
            table = verdict_table(block, say)
            fills = [_FILLS[one.outcome] for one in block.verdicts]
            pages.table(table.header, table.align, table.rows, 80, fills)
        elif isinstance(block, Figure):
            pages.picture(block.draw(say))
            pages.text(block.caption, font(80))


def _table(pages: Pages, table: ReportTable, say: Translator) -> None:
    """One that is cut short says so at both ends."""
    notice = [say(_cut_short(table))] if len(table.rows) > MOST_ROWS else []
    shown = worded_table(replace(table, rows=table.rows[:MOST_ROWS]), say)
    for text in notice:
        pages.text(text, font(90, bold=True))
    pages.table(shown.header, shown.align, shown.rows, 75)
    for text in notice:
        pages.text(text, font(90, bold=True))
