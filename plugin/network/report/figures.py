"""The network's map and the histogram of w, as SVG."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable, Sequence

import numpy as np
from scipy import special

from ....engine.formats.instruments.fieldbook.turning_points import is_turning_point
from ....engine.messages import joined, tr
from ....engine.network import Adjustment, Check
from ....engine.network.hmk.checks.closures import SuspectLine
from ....engine.verdict import FAILED
from ...report.document import Figure
from ...report.sheet import WIDTH, Sheet, round_size, svg, text
from ...styles import palette
from ...styles.exaggeration import factor_text
from ..layers.drawing import Drawing
from ..layers.findings import Mark
from ..layers.shapes import NetworkShapes
from ..styles import AT_POINTS

_MOST_ELLIPSES = _MOST_DOTS = 400
_MOST_RINGED = 12
# Beyond this share, the flags say that the weights are wrong, and not which observations are.
_MOST_FLAGGED = 0.25


def network_map(
    adjustment: Adjustment, shapes: NetworkShapes, marks: Sequence[Mark]
) -> Figure | None:
    """What is wrong lies on top of the points, and is labelled first."""
    points, observations = adjustment.points, adjustment.observations
    shown = np.isfinite(shapes.points) & ((points.status != "given") | (points.h_status != "given"))
    if shown.sum() < 2:
        return None
    sheet, status, captions = Sheet(shapes.points[shown]), observations.status, []
    tested = (status == "ok") | (status == "flagged")
    if np.isnan(observations.v).all():
        rank = np.digitize(-observations.k, [-0.5, -0.3], right=True)
        labels = [
            tr("k {least} or more", least=0.5),
            tr("k {least} to {most}", least=0.3, most=0.5),
            tr("k below {most}", most=0.3),
        ]
    elif (status == "flagged").mean() > _MOST_FLAGGED and (adjustment.u0 or 0) > 2:
        rank = np.digitize(observations.size / (adjustment.u0 or 1), [2, 3])
        labels = ["|w|/u0 < 2", "|w|/u0 2–3", "|w|/u0 > 3"]
        captions.append(tr("So many observations are flagged that w is shown divided by u0."))
    else:
        rank = (status == "flagged") * np.where(observations.size > 3, 2, 1)
        labels = [tr("Accepted"), tr("Flagged"), tr("|w| above 3")]

    def lines(
        label: str, rows: np.ndarray, colour: str, width: float, dashes: str = "none"
    ) -> None:
        start, end = (
            np.tile(shapes.station[rows], 2),
            np.append(shapes.target[rows], shapes.back[rows]),
        )
        sheet.lines(label, start, end, colour, width * max(sheet.size, 0.5), dashes)

    lines(labels[0], tested & (rank == 0), palette.SKY, 0.8)
    lines(tr("Unchecked"), status == "unchecked", palette.PURPLE, 1.4, "2 3")
    is_control = np.where(points.status == "given", points.h_role, points.role) != "new"
    sheet.markers(tr("New point"), shapes.points[shown & ~is_control], 8, 2.5, palette.WHITE)
    sheet.markers(tr("Control point"), shapes.points[shown & is_control], 3, 6, palette.INK)
    captions += _ellipses(sheet, adjustment, shapes)
    wrong = (rank > 0) & tested | (status == "excluded")
    # Sights along a railway are shorter on the sheet than a line is wide.
    tiny = (np.abs(shapes.target - shapes.station) * sheet.scale < 8) & (wrong.sum() <= _MOST_DOTS)
    for label, rows, colour, width, dashes in (
        (labels[1], tested & (rank == 1), palette.ORANGE, 2.0, "none"),
        (labels[2], tested & (rank == 2), palette.VERMILION, 3.6, "none"),
        (tr("Excluded"), status == "excluded", palette.INK, 2.4, "7 5"),
    ):
        lines(label, rows, colour, width, dashes)
        middles = (shapes.station + shapes.target)[rows & tiny] / 2
        sheet.markers("", middles, 4, 6 / sheet.size, colour)

    named = {name for mark in marks[:_MOST_RINGED] for name in mark.finding.point_ids}
    ends = {*observations.from_id[wrong], *observations.to_id[wrong]}
    visits = Counter(np.append(observations.from_id, observations.to_id))

    def urgency(row: int) -> tuple[int, ...]:
        name = points.id[row]
        return name in named, is_control[row] and is_few, name in ends, visits[name]

    is_few = is_control[shown].sum() <= 20
    order = sorted(np.flatnonzero(shown), key=urgency, reverse=True)
    captions += _labels(sheet, points.id[order].tolist(), shapes.points[order])
    ringed = {
        n: mark
        for n, mark in enumerate(marks[:_MOST_RINGED], start=1)
        if mark.shown_at == AT_POINTS
    }
    for number, mark in reversed(ringed.items()):
        _rings(sheet, number, mark)
    if ringed:
        captions.append(tr("Numbered rings mark the points of the findings."))
    if ringed and len(marks) > _MOST_RINGED:
        captions.append(tr("Only the first {count} are marked.", count=_MOST_RINGED))
    return _finished(sheet, shapes.sketched[shown], captions)


def _labels(sheet: Sheet, names: Sequence[str], places: np.ndarray) -> list[str]:
    """In this order, and none for turning points. Returns the caption, if any."""
    marks = [row for row, name in enumerate(names) if not is_turning_point(name)]
    if sheet.labels([names[row] for row in marks], places[marks]):
        return []
    return [tr("Only the ids that find room are shown.")]


def _finished(sheet: Sheet, sketched: np.ndarray, captions: list[str]) -> Figure:
    to_scale = (~sketched).sum() > 1
    if not to_scale:
        first = tr("A sketch of how the points are joined, with no north and no scale.")
    elif sketched.any():
        first = tr("The network, north up. Points that have no coordinates are only sketched.")
    else:
        first = tr("The network, north up.")
    return sheet.figure(joined(" ", [first, *captions]), to_scale)


def _ellipses(sheet: Sheet, adjustment: Adjustment, shapes: NetworkShapes) -> list[str]:
    """As large as the points' spacing on the sheet allows. Returns the caption, if any."""
    points = adjustment.points
    rows = np.flatnonzero(points.a > 0)
    if not 0 < len(rows) <= _MOST_ELLIPSES:
        return []
    size = min(max(0.4 * sheet.spacing, 8), 25) / sheet.scale
    factor = max(round_size(size / np.quantile(points.a[rows], 0.9)), 1)
    for row, (x, y) in zip(rows, sheet.place(shapes.points[rows]).tolist()):
        a, b = (axis[row] * factor * sheet.scale for axis in (points.a, points.b))
        sheet.parts.append(
            f'<ellipse rx="{b:.1f}" ry="{a:.1f}" fill="none" stroke="{palette.GREEN}" '
            f'transform="translate({x} {y}) rotate({math.degrees(points.theta[row]):.0f})"/>'
        )
    return [tr("Standard ellipses are drawn {factor}.", factor=factor_text(factor))]


def _rings(sheet: Sheet, number: int, mark: Mark) -> None:
    ink, width = f'stroke="{palette.INK}"', 2.5 if mark.finding.outcome == FAILED else 1.2
    for x, y in sheet.place(mark.places).tolist():
        sheet.parts += [
            f'<circle cx="{x}" cy="{y}" r="13" fill="none" {ink} stroke-width="{width}"/>',
            f'<circle cx="{x - 16:.1f}" cy="{y + 16:.1f}" r="9" fill="#fff" {ink}/>',
            text(x - 16, y + 20, str(number), "middle"),
        ]


def checks_map(
    checks: Sequence[Check], suspects: Sequence[SuspectLine], drawing: Drawing
) -> Figure | None:
    worst_first = sorted(checks, key=lambda check: -check.level)
    row_of = {name: row for row, name in enumerate(drawing.ids)}
    is_placed = np.isfinite(drawing.places)
    rows = {
        name: row_of[name]
        for check in worst_first
        for name in check.route
        if name in row_of and is_placed[row_of[name]]
    }
    if len(rows) < 2:
        return None
    places = drawing.places[list(rows.values())]
    sheet, placed = Sheet(places), dict(zip(rows, places))

    def lines(label: str, routes: Iterable[Sequence[str]], colour: str, width: float) -> None:
        chains = ([placed[name] for name in route if name in placed] for route in routes)
        sides = np.array([side for one in chains for side in zip(one, one[1:])], complex)
        start, end = sides.reshape(-1, 2).T
        sheet.lines(label, start, end, colour, width * max(sheet.size, 0.5))

    lines(tr("Within level II"), (c.route for c in checks if c.status == "ok"), palette.SKY, 0.8)
    sheet.markers("", places, 8, 2.5, palette.WHITE)
    lines(tr("Warning"), (c.route for c in checks if c.status == "warning"), palette.ORANGE, 2.0)
    lines(tr("Failed"), (c.route for c in checks if c.status == "failed"), palette.VERMILION, 3.6)
    lines(tr("Common to failed loops"), (one.route for one in suspects), palette.INK, 5.0)
    captions = [tr("Each line shows the worst check along it.")]
    captions += _labels(sheet, list(placed), places)
    return _finished(sheet, drawing.sketched[list(rows.values())], captions)


def histogram_of_w(w: np.ndarray) -> Figure:
    edges = np.linspace(-4, 4, 33)
    counts = np.histogram(np.clip(w, -3.99, 3.99), edges)[0]
    expected = len(w) * np.diff(special.ndtr(edges))
    base, left, step = 220, 60, (WIDTH - 120) / len(counts)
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
            parts.append(text(x + step / 2, top - 4, str(count), "middle", 10))
    curve = " ".join(
        f"{left + (n + 0.5) * step:.1f},{base - e * rise:.1f}" for n, e in enumerate(expected)
    )
    parts.append(f'<polyline points="{curve}" fill="none" stroke="{palette.INK}"/>')
    parts.append(f'<path d="M{left} {base}H{WIDTH - left}" stroke="{palette.INK}"/>')
    parts += [
        text(left + (tick + 4) * 4 * step, base + 18, str(tick), "middle") for tick in range(-4, 5)
    ]
    caption = tr(
        "Standardised residuals w, and the normal curve that they should follow. The outer bars "
        "hold all beyond."
    )
    return Figure(lambda _: svg(base + 28, parts), caption)
