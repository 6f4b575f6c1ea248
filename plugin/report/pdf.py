"""A report as PDF/A-1b on A4, drawn with Qt."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import QBuffer, QByteArray, QIODevice, QMarginsF, QPointF, QRectF, Qt
from qgis.PyQt.QtGui import (
    QColor,
    QFont,
    QFontMetricsF,
    QPagedPaintDevice,
    QPageSize,
    QPainter,
    QPdfWriter,
    QPen,
    QTextLayout,
    QTextOption,
)
from qgis.PyQt.QtSvg import QSvgRenderer

from ...engine import Progress
from ...engine.messages import Translator, tr
from ...engine.verdict import FAILED, PASSED, WARNING
from ..host.language import wording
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
    byline,
    verdict_table,
    worded_block,
)

# About 200 pages. The HTML report and the layers have every row.
MOST_ROWS = 12_000

# The unit is a tenth of a point, so that whole-numbered font sizes are fine enough.
_RESOLUTION = 720
_MARGIN, _GAP, _PAD = 480.0, 60.0, 32.0
_FILLS = {PASSED: "#d9ecf7", WARNING: "#fbe9b7", FAILED: "#f2a878"}


def to_pdf(report: Report, language: str, progress: Progress) -> bytes:
    say = wording(language)
    title = say(report.title)
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setPdfVersion(QPagedPaintDevice.PdfVersion.PdfVersion_A1b)
    writer.setTitle(title)
    writer.setResolution(_RESOLUTION)
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageMargins(QMarginsF(0, 0, 0, 0))
    painter = QPainter(writer)
    try:
        pages = _Pages(writer, painter, title, say, progress)
        pages.text(title, _font(160, bold=True))
        pages.text(say(byline()), _font(85))
        for block, following in zip(report.blocks, [*report.blocks[1:], None]):
            pages.add(worded_block(block, say), following)
    finally:
        painter.end()
    return bytes(buffer.data())


def _font(size: int, bold: bool = False) -> QFont:
    font = QFont("Arial")
    font.setStyleHint(QFont.StyleHint.SansSerif)
    font.setPixelSize(size)
    font.setBold(bold)
    return font


def _wrapped(text: str, font: QFont, width: float) -> list[str]:
    layout = QTextLayout(text, font)
    option = QTextOption()
    option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
    layout.setTextOption(option)
    layout.beginLayout()
    # Qt counts in UTF-16 units.
    units, lines = text.encode("utf-16-le"), []
    while (line := layout.createLine()).isValid():
        line.setLineWidth(width)
        lines.append(units[2 * line.textStart() :][: 2 * line.textLength()].decode("utf-16-le"))
    layout.endLayout()
    return lines


class _Pages:
    def __init__(
        self, writer: QPdfWriter, painter: QPainter, title: str, say: Translator, progress: Progress
    ) -> None:
        self._writer, self._painter, self._title, self._progress = writer, painter, title, progress
        self._width, self._bottom = writer.width() - 2 * _MARGIN, writer.height() - 1.3 * _MARGIN
        self._say = say
        self._page, self._y = 1, _MARGIN
        self._footer()

    def add(self, block: Block, following: Block | None) -> None:
        if isinstance(block, Heading):
            self._y += 2 * _GAP
            self._room(700 + (self._height_of(following) if isinstance(following, Figure) else 0))
            self.text(block.text, _font(125 if block.level == 2 else 100, bold=True))
        elif isinstance(block, Paragraph):
            self.text(block.text, _font(90))
        elif isinstance(block, Bullets):
            self._table(
                ReportTable((), "ll", [("•", item) for item in block.items]), 90, ruled=False
            )
        elif isinstance(block, Facts):
            self._table(ReportTable((), "ll", block.pairs), 85)
        elif isinstance(block, Verdicts):
            fills = [_FILLS[one.outcome] for one in block.verdicts]
            self._table(verdict_table(block, self._say), 80, fills)
        elif isinstance(block, Figure):
            height = self._height_of(block)
            self._room(height + 300)
            self._painter.save()
            self._painter.setFont(_font(90))
            self._renderer(block).render(
                self._painter, QRectF(_MARGIN, self._y, self._width, height)
            )
            self._painter.restore()
            self._y += height
            self.text(block.caption, _font(80))
        else:
            self._table(ReportTable(block.header, block.align, block.rows[:MOST_ROWS]), 72)
            if len(block.rows) > MOST_ROWS:
                cut = tr(
                    "These are the first {limit} of {count} rows. The HTML report has them all.",
                    limit=MOST_ROWS,
                    count=len(block.rows),
                )
                self.text(self._say(cut), _font(90, bold=True))

    def text(self, text: str, font: QFont) -> None:
        step = 1.3 * font.pixelSize()
        for line in _wrapped(text, font, self._width):
            self._room(step)
            self._painter.setFont(font)
            self._painter.drawText(QPointF(_MARGIN, self._y + font.pixelSize()), line)
            self._y += step
        self._y += _GAP

    def _renderer(self, figure: Figure) -> QSvgRenderer:
        return QSvgRenderer(QByteArray(figure.draw(self._say).encode()))

    def _height_of(self, figure: Figure) -> float:
        box = self._renderer(figure).viewBoxF()
        return self._width * box.height() / box.width()

    def _table(
        self, table: ReportTable, size: int, fills: Sequence[str] = (), ruled: bool = True
    ) -> None:
        if not table.align:
            return
        plain, bold = _font(size), _font(size, bold=True)
        widths = self._column_widths(table, plain, bold)
        for number, row in enumerate(table.rows):
            lines = self._cells(row, plain, widths)
            height = 1.25 * size * max(map(len, lines)) + 20
            # A row taller than a page goes on over the next.
            while lines and any(lines):
                if (self._room(min(height + 200, 2000)) or number == 0) and table.header:
                    self._row(
                        self._cells(table.header, bold, widths),
                        table.align,
                        widths,
                        bold,
                        "#eceff1",
                        len(widths),
                    )
                fitting = max(int((self._bottom - self._y) / (1.25 * size)), 1)
                self._row(
                    [cell[:fitting] for cell in lines],
                    table.align,
                    widths,
                    plain,
                    fills[number] if fills else "",
                    1,
                )
                lines = [cell[fitting:] for cell in lines]
            if ruled:
                self._painter.setPen(QPen(QColor("#d0d0d0"), 3))
                self._painter.drawLine(
                    QPointF(_MARGIN, self._y), QPointF(_MARGIN + sum(widths), self._y)
                )
                self._painter.setPen(QColor(Qt.GlobalColor.black))
        self._y += 1.5 * _GAP

    def _column_widths(self, table: ReportTable, plain: QFont, bold: QFont) -> list[float]:
        """As wide as their text. If that is too much, the widest columns of text give way."""
        body, head = QFontMetricsF(plain), QFontMetricsF(bold)
        widths = []
        for column in range(len(table.align)):
            longest = sorted({row[column] for row in table.rows}, key=len)[-30:]
            heading = head.horizontalAdvance(table.header[column]) if table.header else 0.0
            widths.append(max([heading, *map(body.horizontalAdvance, longest)]) + 2 * _PAD + 6)
        limit = self._width
        while (
            sum(
                capped := [
                    w if side == "r" else min(w, limit) for w, side in zip(widths, table.align)
                ]
            )
            > self._width
        ):
            limit *= 0.97
            if limit < 250:
                return [width * self._width / sum(capped) for width in capped]
        return capped

    @staticmethod
    def _cells(row: Sequence[str], font: QFont, widths: list[float]) -> list[list[str]]:
        advance = QFontMetricsF(font).horizontalAdvance
        return [
            [text] if advance(text) <= width - 2 * _PAD else _wrapped(text, font, width - 2 * _PAD)
            for text, width in zip(row, widths)
        ]

    def _row(
        self,
        cells: list[list[str]],
        align: str,
        widths: list[float],
        font: QFont,
        fill: str,
        filled: int,
    ) -> None:
        painter, size, x = self._painter, font.pixelSize(), _MARGIN
        height = 1.25 * size * max(map(len, cells)) + 20
        if fill:
            painter.fillRect(QRectF(x, self._y, sum(widths[:filled]), height), QColor(fill))
        painter.setFont(font)
        advance = QFontMetricsF(font).horizontalAdvance
        for lines, side, width in zip(cells, align, widths):
            for number, line in enumerate(lines):
                left = x + _PAD if side == "l" else x + width - _PAD - advance(line)
                painter.drawText(QPointF(left, self._y + size * (1 + 1.25 * number) + 8), line)
            x += width
        self._y += height

    def _room(self, height: float) -> bool:
        """Turn the page unless this much still fits; says whether it did."""
        if self._y + height <= self._bottom or self._y == _MARGIN:
            return False
        self._progress.check()
        self._writer.newPage()
        self._page, self._y = self._page + 1, _MARGIN
        self._footer()
        return True

    def _footer(self) -> None:
        self._painter.setFont(_font(75))
        area = QRectF(_MARGIN, self._bottom + 200, self._width, 120)
        title = QFontMetricsF(_font(75)).elidedText(
            self._title, Qt.TextElideMode.ElideRight, self._width - 500
        )
        self._painter.drawText(area, title, QTextOption(Qt.AlignmentFlag.AlignLeft))
        self._painter.drawText(area, str(self._page), QTextOption(Qt.AlignmentFlag.AlignRight))
