"""Text on a layout. Lengths are millimetres on paper, and font sizes are points."""

from __future__ import annotations

import re

from qgis.core import QgsLayout, QgsLayoutItemLabel, QgsLayoutUtils, QgsTextFormat
from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QFont

# Tried in turn, until the text fits.
SIZES = (8.0, 7.0, 6.0, 5.0)
_WITHIN_A_NUMBER = re.compile(r"(?<=[0-9≤]) (?=[0-9%]|m?m\b)")
_JOINER = "\u2060"


def font_of(size: float) -> QFont:
    font = QFont()
    font.setPointSizeF(size)
    return font


def format_of(size: float) -> QgsTextFormat:
    return QgsTextFormat.fromQFont(font_of(size))


def wrapped(text: str, size: float, width: float) -> list[str]:
    """Lines no wider than `width`, in which QGIS finds neither [% %] nor $CURRENT_DATE."""
    font, lines = font_of(size), []
    text = text.replace("[%", f"[{_JOINER}%").replace("$", f"${_JOINER}")
    for paragraph in _WITHIN_A_NUMBER.sub("\u00a0", text).splitlines():
        line = ""
        for letter in paragraph:
            # Versions of QGIS set text a little differently.
            if line and 1.04 * QgsLayoutUtils.textWidthMM(font, line + letter) > width:
                whole, _, rest = (line + letter).rpartition(" ")
                lines.append(whole or line)
                line = rest if whole else letter
            else:
                line += letter
        lines.append(line)
    return lines


def add_text(
    layout: QgsLayout, name: str, text: str, box: QRectF, sizes: tuple[float, ...] = SIZES
) -> QgsLayoutItemLabel:
    """At the top of `box`, and only as high as it needs. What no size fits ends in "…"."""
    for size in sizes:
        lines = wrapped(text, size, box.width())
        step = 1.1 * QgsLayoutUtils.fontHeightMM(font_of(size))
        if (most := int(box.height() / step)) >= len(lines):
            break
    if len(lines) > most:
        lines[most - 1 :] = ["…"]
    label = QgsLayoutItemLabel(layout)
    label.setId(name)
    label.setText("\n".join(lines))
    if hasattr(label, "setTextFormat"):
        label.setTextFormat(format_of(size))
    else:
        label.setFont(font_of(size))
    label.attemptSetSceneRect(QRectF(box.x(), box.y(), box.width(), len(lines) * step))
    layout.addLayoutItem(label)
    return label
