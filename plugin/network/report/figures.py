"""The network's map and the histogram of w, as SVG."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from html import escape

import numpy as np
from scipy import special

from ....engine.messages import Translator, joined, tr
from ....engine.network import Adjustment, Check
from ....engine.network.hmk.checks.closures import SuspectLine
from ....engine.verdict import FAILED
from ...report.document import Figure
from ...styles import palette
from ...styles.exaggeration import choose_factor, factor_text
from ..layers.findings import Mark
from ..layers.shapes import NetworkShapes
from ..styles import AT_POINTS

_WIDTH, _MAP_HEIGHT, _MARGIN = 900, 640, 45
# Beyond these counts, labels and ellipses would hide the map.
_MOST_LABELS, _MOST_ELLIPSES = 150, 2000
# Qt cuts a path short at 32,767 elements.
_SIDES_PER_PATH = 5000


class _Sheet:
    """A map with north up, that grows line by line and ends with a legend and a scale bar."""

    def __init__(self, positions: np.ndarray) -> None:
        north, east = positions.real, positions.imag
        self.scale = min(
            (_WIDTH - 2 * _MARGIN) / max(np.ptp(east), 1e-3),
            (_MAP_HEIGHT - 2 * _MARGIN) / max(np.ptp(north), 1e-3),
        )
        self.crowded = len(positions) > _MOST_ELLIPSES
        self.labelled = len(positions) <= _MOST_LABELS
        self.parts: list[str] = []
        self._top, self._middle = north.max(), (east.min() + east.max()) / 2
        self._height = np.ptp(north) * self.scale + 2 * _MARGIN
        self._legend: list[tuple[str, str]] = []

    def place(self, positions: np.ndarray) -> np.ndarray:
        x = _WIDTH / 2 + (positions.imag - self._middle) * self.scale
        return np.round(
            np.column_stack([x, _MARGIN + (self._top - positions.real) * self.scale]), 1
        )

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
        if not drawn.any():
            return
        ends = zip(*(map(tuple, self.place(one[drawn]).tolist()) for one in (start, end)))
        sides = [
            f"M{a[0]} {a[1]}L{b[0]} {b[1]}"
            for a, b in sorted({tuple(sorted(pair)) for pair in ends})
        ]
        stroke = f'fill="none" stroke="{colour}" stroke-dasharray="{dashes}"'
        drawn_width = width * (0.4 if self.crowded else 1)
        for first in range(0, len(sides), _SIDES_PER_PATH):
            path = "".join(sides[first : first + _SIDES_PER_PATH])
            self.parts.append(f'<path d="{path}" {stroke} stroke-width="{drawn_width}"/>')
        self._legend.append((label, f'{stroke} stroke-width="{width}"'))

    def point(self, name: str, x: float, y: float, is_control: bool) -> None:
        if is_control:
            self.parts.append(f'<path d="M{x} {y - 5:.1f}l4.5 8h-9z" fill="{palette.INK}"/>')
        elif not self.crowded:
            self.parts.append(
                f'<circle cx="{x}" cy="{y}" r="2" fill="#fff" stroke="{palette.INK}"/>'
            )
        if self.labelled:
            self.parts.append(_text(x + 6, y - 6, name, size=11))

    def rings(self, number: int, mark: Mark) -> None:
        colour, width = palette.INK, 2.5 if mark.finding.outcome == FAILED else 1.2
        for x, y in self.place(mark.places).tolist():
            self.parts += [
                f'<circle cx="{x}" cy="{y}" r="13" fill="none" stroke="{colour}" '
                f'stroke-width="{width}"/>',
                f'<circle cx="{x - 16:.1f}" cy="{y + 16:.1f}" r="9" fill="#fff" '
                f'stroke="{colour}"/>',
                _text(x - 16, y + 20, str(number), "middle"),
            ]

    def figure(self, caption: str) -> Figure:
        bar, right, y = choose_factor(1.0, 120 / self.scale), _WIDTH - 10, self._height + 12
        line = (
            f'<path d="M{right} {y:.0f}h{-bar * self.scale:.1f}" stroke="{palette.INK}" '
            'stroke-width="3"/>'
        )

        def draw(say: Translator) -> str:
            legend, x = [], 10.0
            for label, stroke in self._legend:
                legend += [
                    f'<path d="M{x} {y:.0f}h26" {stroke}/>',
                    _text(x + 32, y + 4, say(label)),
                ]
                x += 50 + 6.5 * len(say(label))
            scale_bar = [line, _text(right, y - 8, f"{bar:g} m", "end")]
            return _svg(y + 16, [*self.parts, *legend, *scale_bar])

        return Figure(draw, caption)


def network_map(
    adjustment: Adjustment, shapes: NetworkShapes, factor: float, marks: Sequence[Mark]
) -> Figure | None:
    points, observations = adjustment.points, adjustment.observations
    shown = np.isfinite(shapes.points) & ((points.status != "given") | (points.h_status != "given"))
    if shown.sum() < 2:
        return None
    sheet, size, status = _Sheet(shapes.points[shown]), observations.size, observations.status
    if np.isnan(observations.v).all():
        good = (tr("k 0.5 or more"), observations.k >= 0.5)
        poor = (tr("k 0.3 to 0.5"), (observations.k < 0.5) & (observations.k >= 0.3))
        bad = (tr("k below 0.3"), (observations.k < 0.3) & (status == "ok"))
    else:
        good = (tr("Accepted"), status == "ok")
        poor = (tr("Flagged"), (status == "flagged") & ~(size > 3))
        bad = (tr("|w| above 3"), (status == "flagged") & (size > 3))
    for (label, rows), colour, width, dashes in (
        (good, palette.SKY, 0.8, "none"),
        ((tr("Unchecked"), status == "unchecked"), palette.PURPLE, 1.4, "2 3"),
        (poor, palette.ORANGE, 2.0, "none"),
        (bad, palette.VERMILION, 3.2, "none"),
        ((tr("Excluded"), status == "excluded"), palette.INK, 2.0, "7 5"),
    ):
        sheet.lines(label, shapes.station[rows], shapes.target[rows], colour, width, dashes)

    has_ellipses = bool((points.a > 0).any()) and not sheet.crowded
    roles = np.where(points.status == "given", points.h_role, points.role)
    for row, (x, y) in zip(np.flatnonzero(shown), sheet.place(shapes.points[shown]).tolist()):
        if has_ellipses and points.a[row] > 0:
            a, b = (axis[row] * factor * sheet.scale for axis in (points.a, points.b))
            sheet.parts.append(
                f'<ellipse rx="{b:.1f}" ry="{a:.1f}" fill="none" stroke="{palette.GREEN}" '
                f'transform="translate({x} {y}) rotate({math.degrees(points.theta[row]):.0f})"/>'
            )
        sheet.point(points.id[row], x, y, roles[row] != "new")
    caption = tr("The network, north up. Triangles are control or datum points.")
    if has_ellipses:
        caption = joined(
            " ", [caption, tr("Standard ellipses are drawn {factor}.", factor=factor_text(factor))]
        )
    ringed = {n: mark for n, mark in enumerate(marks, start=1) if mark.shown_at == AT_POINTS}
    for number, mark in reversed(ringed.items()):
        sheet.rings(number, mark)
    if ringed:
        caption = joined(" ", [caption, tr("Numbered rings mark the points of the findings.")])
    return sheet.figure(caption)


def checks_map(
    checks: Sequence[Check], suspects: Sequence[SuspectLine], positions: Mapping[str, np.ndarray]
) -> Figure | None:
    checked = {name for check in checks for name in check.route}
    placed = {
        name: complex(*at)
        for name, at in positions.items()
        if name in checked and np.isfinite(at[0])
    }
    if len(placed) < 2:
        return None
    sheet = _Sheet(np.array(list(placed.values())))
    for label, routes, colour, width in (
        (tr("Within level II"), [c.route for c in checks if c.status == "ok"], palette.SKY, 0.8),
        (tr("Warning"), [c.route for c in checks if c.status == "warning"], palette.ORANGE, 2.0),
        (tr("Failed"), [c.route for c in checks if c.status == "failed"], palette.VERMILION, 3.2),
        (tr("Common to failed loops"), [line.route for line in suspects], palette.INK, 5.0),
    ):
        lines = ([placed[name] for name in route if name in placed] for route in routes)
        sides = np.array([side for line in lines for side in zip(line, line[1:])], complex).reshape(
            -1, 2
        )
        sheet.lines(label, sides[:, 0], sides[:, 1], colour, width)
    for name, (x, y) in zip(placed, sheet.place(np.array(list(placed.values()))).tolist()):
        sheet.point(name, x, y, is_control=False)
    return sheet.figure(tr("The checked lines, north up. Each shows the worst check along it."))


def histogram_of_w(w: np.ndarray) -> Figure:
    edges = np.linspace(-4, 4, 33)
    counts = np.histogram(np.clip(w, -3.99, 3.99), edges)[0]
    expected = len(w) * np.diff(special.ndtr(edges))
    base, left, step = 220, 60, (_WIDTH - 120) / len(counts)
    rise = (base - 25) / max(counts.max(), expected.max())
    parts = []
    for number, (count, edge) in enumerate(zip(counts, edges)):
        middle = abs(edge + 0.125)
        colour = palette.SKY if middle < 2 else palette.ORANGE if middle < 3 else palette.VERMILION
        x, top = left + number * step, base - count * rise
        if count:
            parts.append(
                f'<rect x="{x:.1f}" y="{top:.1f}" width="{step - 1:.1f}" '
                f'height="{count * rise:.1f}" fill="{colour}"/>'
            )
            parts.append(_text(x + step / 2, top - 4, str(count), "middle", 10))
    curve = " ".join(
        f"{left + (n + 0.5) * step:.1f},{base - e * rise:.1f}" for n, e in enumerate(expected)
    )
    parts.append(f'<polyline points="{curve}" fill="none" stroke="{palette.INK}"/>')
    parts.append(f'<path d="M{left} {base}H{_WIDTH - left}" stroke="{palette.INK}"/>')
    parts += [
        _text(left + (tick + 4) * 4 * step, base + 18, str(tick), "middle") for tick in range(-4, 5)
    ]
    caption = tr(
        "Standardised residuals w, and the normal curve that they should follow. The outer bars "
        "hold all beyond."
    )
    return Figure(lambda _: _svg(base + 28, parts), caption)


def _text(x: float, y: float, text: str, anchor: str = "start", size: int = 12) -> str:
    return (
        f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" '
        f'font-size="{size}">{escape(text)}</text>'
    )


def _svg(height: float, parts: list[str]) -> str:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {height:.0f}" '
        f'font-family="sans-serif">{"".join(parts)}</svg>'
    )
