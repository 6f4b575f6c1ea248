"""Cumulative curves on a logarithmic axis, as SVG."""

from __future__ import annotations

import math
from collections.abc import Mapping
from html import escape

import numpy as np

from ...engine.messages import Translator, numeral
from ..styles import palette

_LEFT, _TOP, _WIDTH, _HEIGHT = 55, 15, 520, 300
_PENS = (
    (palette.BLUE, "none"),
    (palette.GREEN, "7 3"),
    (palette.ORANGE, "2 3"),
    (palette.GREY, "9 3 2 3"),
    (palette.VERMILION, "none"),
)
_MOST_STEPS = 300


def cumulative_curves(series: Mapping[str, np.ndarray], axis_title: str, say: Translator) -> str:
    """For each series, the share of its values that lie below each size. None may be empty."""
    values = np.concatenate(list(series.values()))
    high = math.ceil(math.log10(max(values.max(), 1)))
    low = min(high - 1, max(high - 4, math.floor(math.log10(max(np.quantile(values, 0.05), 0.1)))))

    def x(value: float) -> float:
        return _LEFT + _WIDTH * (math.log10(max(value, 10.0**low)) - low) / (high - low)

    def y(share: float) -> float:
        return _TOP + _HEIGHT * (1 - share)

    parts = []
    ticks = [step * 10.0**power for power in range(low, high) for step in (1, 2, 5)]
    for tick in [*ticks, 10.0**high]:
        parts.append(_line([(x(tick), y(0)), (x(tick), y(1))], "#e3e3e3"))
        parts.append(_text(x(tick), y(0) + 16, say(numeral(tick, "g")), "middle"))
    for share in (0, 0.25, 0.5, 0.75, 1):
        parts.append(_line([(_LEFT, y(share)), (_LEFT + _WIDTH, y(share))], "#e3e3e3"))
        parts.append(_text(_LEFT - 6, y(share) + 4, f"{share * 100:g} %", "end"))
    parts.append(_text(_LEFT + _WIDTH / 2, y(0) + 36, say(axis_title), "middle"))

    for position, ((name, sizes), pen) in enumerate(zip(series.items(), _PENS)):
        ordered = np.sort(sizes)
        counts = np.unique(np.linspace(0, len(ordered), _MOST_STEPS).round().astype(int))
        steps = [
            (x(ordered[count - 1]), y(reached / len(ordered)))
            for before, count in zip(counts, counts[1:])
            for reached in (before, count)
        ]
        key_x, key_y = _LEFT + _WIDTH + 20, _TOP + 14 + 22 * position
        parts.append(_line([*steps, (_LEFT + _WIDTH, y(1))], *pen, width=2))
        parts.append(_line([(key_x, key_y), (key_x + 30, key_y)], *pen, width=2))
        parts.append(_text(key_x + 38, key_y + 4, say(name), "start"))
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 790 360" width="790" role="img" '
        f'font-size="12" font-family="sans-serif">{"".join(parts)}</svg>'
    )


def _line(
    points: list[tuple[float, float]], colour: str, dash: str = "none", width: int = 1
) -> str:
    path = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
    return (
        f'<polyline points="{path}" fill="none" stroke="{colour}" stroke-width="{width}" '
        f'stroke-dasharray="{dash}"/>'
    )


def _text(x: float, y: float, text: str, anchor: str) -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}">{escape(text)}</text>'
