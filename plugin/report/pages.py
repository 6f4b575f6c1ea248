"""Lays text, tables and pictures out on pages, and paints them once all pages are counted."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial
from typing import Any, Callable

from qgis.PyQt.QtCore import QByteArray, QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen, QTextLayout, QTextOption
from qgis.PyQt.QtSvg import QSvgRenderer

from ...engine import Progress

_MARGIN, _GAP, _PAD = 480.0, 60.0, 20.0
_SMALLEST_FONT = 48


def font(size: int, bold: bool = False) -> QFont:
    made = QFont("Arial")
    made.setStyleHint(QFont.StyleHint.SansSerif)
    made.setPixelSize(size)
    made.setBold(bold)
    return made


def _wrapped(text: str, face: QFont, width: float) -> list[str]:
    layout = QTextLayout(text := "\u2028".join(text.splitlines()), face)
    option = QTextOption()
    option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
    layout.setTextOption(option)
    layout.beginLayout()
    # Qt counts in UTF-16 units.
    units, lines = text.encode("utf-16-le"), []
    while (line := layout.createLine()).isValid():
        line.setLineWidth(width)
        part = units[2 * line.textStart() :][: 2 * line.textLength()]
        lines.append(part.decode("utf-16-le").rstrip())
    layout.endLayout()
    return lines


class Pages:
    def __init__(self, width: float, height: float, progress: Progress) -> None:
        self._width, self._bottom = width - 2 * _MARGIN, height - 1.3 * _MARGIN
        self._progress, self._y = progress, _MARGIN
        self._pages: list[list[Callable[[QPainter], None]]] = [[]]

    @property
    def number(self) -> int:
        return len(self._pages)

    def paint(self, painter: QPainter, new_page: Callable[[], Any], footer: str) -> None:
        area = QRectF(_MARGIN, self._bottom + 200, self._width, 120)
        elide = QFontMetricsF(font(75)).elidedText
        footer = elide(footer, Qt.TextElideMode.ElideRight, self._width - 700)
        for number, strokes in enumerate(self._pages, start=1):
            self._progress.check()
            if number > 1:
                new_page()
            for stroke in strokes:
                stroke(painter)
            painter.setFont(font(75))
            painter.drawText(area, footer, QTextOption(Qt.AlignmentFlag.AlignLeft))
            count = f"{number} ({self.number})"
            painter.drawText(area, count, QTextOption(Qt.AlignmentFlag.AlignRight))

    def turn(self) -> None:
        self._progress.check()
        self._pages.append([])
        self._y = _MARGIN

    def room(self, height: float) -> bool:
        """Turn the page unless this much still fits; says whether it did."""
        if self._y + height <= self._bottom or not self._pages[-1]:
            return False
        self.turn()
        return True

    def space(self, height: float) -> None:
        self._y += height

    def text(self, text: str, face: QFont, fill: str = "") -> None:
        for line in _wrapped(text, face, self._width - 2 * _PAD):
            self.room(1.25 * face.pixelSize())
            self._row([[line]], "l", [self._width], face, 80 if fill else 5, fill)
        self._y += _GAP

    def entry(self, text: str, page: Callable[[], int]) -> None:
        """A line of the contents."""
        face, width = font(95), self._width
        lines = _wrapped(text, face, width - 500)
        self.room(120 * len(lines) + 60)
        y = self._y
        self._pages[-1].append(
            lambda painter: _paint_row([[str(page())]], "r", [width], face, y + 30, painter)
        )
        self._row([lines], "l", [width], face, 60)
        self._rule(width)

    def height_of(self, svg: str) -> float:
        box = QSvgRenderer(QByteArray(svg.encode())).viewBoxF()
        return self._width * box.height() / box.width()

    def picture(self, svg: str) -> None:
        height = self.height_of(svg)
        self.room(height + 400)
        self._pages[-1].append(
            partial(_paint_svg, svg, QRectF(_MARGIN, self._y, self._width, height))
        )
        self._y += height

    def table(
        self,
        header: Sequence[str],
        align: str,
        rows: Sequence[Sequence[str]],
        size: int,
        fills: Sequence[str] = (),
        ruled: bool = True,
        padding: float = 20,
    ) -> None:
        """`fills` colour each row's first cell."""
        if not align:
            return
        longest = [sorted({row[at] for row in rows}, key=len)[-30:] for at in range(len(align))]
        size, widths = self._fitted(header, align, longest, size)
        plain, bold = font(size), font(size, bold=True)
        for number, row in enumerate(rows):
            lines = _cells(row, plain, widths)
            height = 1.25 * size * max(map(len, lines)) + padding
            # A row taller than a page goes on over the next.
            while any(lines):
                if (self.room(min(height + 200, 2000)) or number == 0) and header:
                    head = _cells(header, bold, widths)
                    self._row(head, align, widths, bold, padding, "#eceff1", len(widths))
                fitting = max(int((self._bottom - self._y) / (1.25 * size)), 1)
                fill = fills[number] if fills else ""
                self._row([cell[:fitting] for cell in lines], align, widths, plain, padding, fill)
                lines = [cell[fitting:] for cell in lines]
            if ruled:
                self._rule(sum(widths))
        self._y += 1.5 * _GAP

    def _fitted(
        self, header: Sequence[str], align: str, longest: list[list[str]], size: int
    ) -> tuple[int, list[float]]:
        """The font's size and the columns' widths. They are as wide as their text. If that is too
        much, the widest give way down to their longest word, and then the font shrinks.
        """
        body, head = (QFontMetricsF(font(size, bold)).horizontalAdvance for bold in (False, True))
        whole, least = [], []
        for column, side in enumerate(align):
            texts = longest[column]
            heading = header[column] if header else ""
            parts = texts if side == "r" else [part for text in texts for part in text.split()]
            whole.append(max([head(heading), *map(body, texts)]))
            word = max([0.0, *map(head, heading.split()), *map(body, parts)])
            least.append(min(word, self._width / 3))
        room, limit = self._width - len(align) * (2 * _PAD + 6), self._width
        shares = [math.sqrt(width / (max(whole) or 1)) for width in whole]
        columns = list(zip(least, whole, shares))
        while sum(widths := [max(a, min(b, limit * share)) for a, b, share in columns]) > room:
            limit *= 0.97
            if limit < 50 and size > _SMALLEST_FONT:
                return self._fitted(header, align, longest, size - 3)
            if limit < 50:
                widths = [width * room / sum(widths) for width in widths]
                break
        spare = min((room - sum(widths)) / len(widths), 6 * _PAD)
        return size, [width + spare + 2 * _PAD + 6 for width in widths]

    def _row(
        self,
        cells: list[list[str]],
        align: str,
        widths: list[float],
        face: QFont,
        padding: float,
        fill: str = "",
        filled: int = 1,
    ) -> None:
        height = 1.25 * face.pixelSize() * max(map(len, cells)) + padding
        if fill:
            area = QRectF(_MARGIN, self._y, sum(widths[:filled]), height)
            self._pages[-1].append(lambda painter: painter.fillRect(area, QColor(fill)))
        self._pages[-1].append(
            partial(_paint_row, cells, align, widths, face, self._y + padding / 2)
        )
        self._y += height

    def _rule(self, width: float) -> None:
        self._pages[-1].append(partial(_paint_rule, self._y, width))


def _cells(row: Sequence[str], face: QFont, widths: list[float]) -> list[list[str]]:
    advance = QFontMetricsF(face).horizontalAdvance
    return [
        [text]
        if advance(text) <= width - 2 * _PAD and "\n" not in text
        else _wrapped(text, face, width - 2 * _PAD)
        for text, width in zip(row, widths)
    ]


def _paint_row(
    cells: list[list[str]],
    align: str,
    widths: list[float],
    face: QFont,
    y: float,
    painter: QPainter,
) -> None:
    painter.setFont(face)
    advance, size, x = QFontMetricsF(face).horizontalAdvance, face.pixelSize(), _MARGIN
    for lines, side, width in zip(cells, align, widths):
        for number, line in enumerate(lines):
            left = x + _PAD if side == "l" else x + width - _PAD - advance(line)
            painter.drawText(QPointF(left, y + size * (1 + 1.25 * number)), line)
        x += width


def _paint_rule(y: float, width: float, painter: QPainter) -> None:
    painter.setPen(QPen(QColor("#d0d0d0"), 3))
    painter.drawLine(QPointF(_MARGIN, y), QPointF(_MARGIN + width, y))
    painter.setPen(QColor(Qt.GlobalColor.black))


def _paint_svg(svg: str, area: QRectF, painter: QPainter) -> None:
    painter.save()
    painter.setFont(font(90))
    QSvgRenderer(QByteArray(svg.encode())).render(painter, area)
    painter.restore()
