"""A map as SVG, with north up. It grows part by part, and ends with a legend and a scale bar."""

from __future__ import annotations

import math
from collections.abc import Sequence
from html import escape

import numpy as np
from scipy.spatial import cKDTree

from ...engine.messages import Translator, numeral
from .document import Figure

WIDTH, INK = 900, "#1a1a1a"
_TALLEST, _MARGIN = 900, 50
_MOST_LABELS = 120
# Qt cuts a path short at 32,767 elements.
_PIECES_PER_PATH = 2000


class Sheet:
    """Positions are complex, north + i·east. `size` is 1 with room, and less in a crowd."""

    def __init__(self, positions: np.ndarray) -> None:
        north, east = positions.real, positions.imag
        self.scale = min(
            (WIDTH - 2 * _MARGIN) / max(np.ptp(east), 1e-3),
            (_TALLEST - 2 * _MARGIN) / max(np.ptp(north), 1e-3),
        )
        self._top, self._middle = north.max(), (east.min() + east.max()) / 2
        self._height = np.ptp(north) * self.scale + 2 * _MARGIN
        places = self.place(positions)
        self.spacing = float(np.median(cKDTree(places).query(places, 2)[0][:, 1]))
        self.size = 1.0 if len(places) <= 50 else float(np.clip(self.spacing / 20, 0.3, 1))
        self.parts: list[str] = []
        self._legend: list[tuple[str, str]] = []

    def place(self, positions: np.ndarray) -> np.ndarray:
        x = WIDTH / 2 + (positions.imag - self._middle) * self.scale
        return np.round(np.stack([x, _MARGIN + (self._top - positions.real) * self.scale], -1), 1)

    def paths(self, label: str, pieces: Sequence[str], style: str, sample: str) -> None:
        """`sample` is the legend's path about (0, 0)."""
        for first in range(0, len(pieces), _PIECES_PER_PATH):
            path = "".join(pieces[first : first + _PIECES_PER_PATH])
            self.parts.append(f'<path d="{path}" {style}/>')
        if pieces and label:
            self._legend.append((label, f'd="{sample}" {style}'))

    def lines(
        self,
        label: str,
        start: np.ndarray,
        end: np.ndarray,
        colour: str,
        width: float,
        dashes: str = "none",
    ) -> None:
        drawn = np.isfinite(start + end)
        ends = zip(*(map(tuple, self.place(one[drawn]).tolist()) for one in (start, end)))
        sides = sorted({tuple(sorted(pair)) for pair in ends})
        style = (
            f'fill="none" stroke="{colour}" stroke-width="{width:.2f}" stroke-dasharray="{dashes}"'
        )
        self.paths(label, [f"M{a[0]} {a[1]}L{b[0]} {b[1]}" for a, b in sides], style, "M-13 0h26")

    def markers(
        self, label: str, positions: np.ndarray, corners: int, radius: float, fill: str
    ) -> None:
        """Regular polygons with a corner up."""

        def outline(size: float) -> str:
            steps = np.diff(-1j * size * np.exp(2j * np.pi * np.arange(corners) / corners))
            return f"m0 {-size:.1f}" + "".join(f"l{s.real:.2f} {s.imag:.2f}" for s in steps) + "z"

        shape = outline(radius * self.size)
        pieces = [f"M{x} {y}{shape}" for x, y in self.place(positions).tolist()]
        style = f'fill="{fill}" stroke="{INK}" stroke-width="{0.8 * self.size:.2f}"'
        self.paths(label, pieces, style, f"M0 0{outline(radius)}")

    def labels(self, names: Sequence[str], positions: np.ndarray) -> bool:
        """In this order, those that find room. Says whether all did."""
        boxes: list[tuple[float, float, float]] = []
        gap = 2 if len(names) <= _MOST_LABELS else 45
        for name, (x, y) in zip(names, self.place(positions).tolist()):
            width = 6.5 * len(name)
            sides = [
                (x + 6, y - 5),
                (x + 6, y + 13),
                (x - 6 - width, y - 5),
                (x - 6 - width, y + 13),
            ]
            for left, base in sides:
                if 0 < left < WIDTH - width and all(
                    abs(base - b) > 10 + gap or left > r + gap or left + width < a - gap
                    for a, r, b in boxes
                ):
                    boxes.append((left, left + width, base))
                    self.parts.append(text(left, base, name, size=11))
                    break
            if len(boxes) == _MOST_LABELS:
                break
        return len(boxes) == len(names)

    def key(self, label: str, length: float, colour: str) -> None:
        """A line in the legend that is `length` long on the sheet."""
        self._legend.append((label, f'd="M13 0h{-length:.1f}" stroke="{colour}" stroke-width="2"'))

    def figure(self, caption: str, to_scale: bool = True) -> Figure:
        bar = round_size(120 / self.scale)
        length = numeral(bar, "g", "m") if bar < 1000 else numeral(bar / 1000, "g", "km")

        def draw(say: Translator) -> str:
            parts, x, y = [], 40.0, self._height + 8
            if to_scale:
                line = f"M{WIDTH - 10} {y:.0f}h{-bar * self.scale:.1f}"
                parts.append(f'<path d="{line}" stroke="{INK}" stroke-width="3"/>')
                parts.append(text(WIDTH - 10, y - 8, say(length), "end"))
            for label, sample in self._legend:
                width = 55 + 6.5 * len(say(label))
                if x + width > WIDTH - 110:
                    x, y = 40.0, y + 22
                parts.append(f'<path transform="translate({x} {y:.0f})" {sample}/>')
                parts.append(text(x + 19, y + 4, say(label)))
                x += width
            return svg(y + 16, [*self.parts, *parts])

        return Figure(draw, caption)


def round_size(most: float) -> float:
    """The largest 1, 2 or 5 times a power of ten that is at most this."""
    power = 10.0 ** math.floor(math.log10(most))
    return max(step * power for step in (1, 2, 5) if step * power <= most * (1 + 1e-9))


def text(x: float, y: float, words: str, anchor: str = "start", size: int = 12) -> str:
    return (
        f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" '
        f'font-size="{size}">{escape(words)}</text>'
    )


def svg(height: float, parts: list[str]) -> str:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height:.0f}" '
        f'font-family="sans-serif">{"".join(parts)}</svg>'
    )
