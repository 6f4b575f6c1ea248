"""The displacements as a map in the report, one for plane and one for height."""

from __future__ import annotations

import numpy as np

from ...engine.errors import listed
from ...engine.messages import joined, numeral, tr
from ...engine.network.epochs import Displacements
from ...engine.units import MM
from ..network.layers.shapes import rings_about
from ..report.document import Figure
from ..report.sheet import Sheet, round_size
from ..styles import palette
from ..styles.exaggeration import factor_text
from .layers import ComparisonMap
from .styles import COLOURS, IN_DATUM, STATUSES

_MOST_DRAWN = 400
_CORNERS = {"stable": (8, 3), "unchecked": (4, 3.5), "moved": (4, 6)}


def displacement_map(drawn: ComparisonMap, found: Displacements, factor: float) -> Figure | None:
    shown = np.flatnonzero(np.isfinite(drawn.places) & (found.status != ""))
    if len(shown) < 2:
        return None
    in_plane, status, places = found.shift.shape[1] == 2, found.status[shown], drawn.places[shown]
    vectors = factor * (drawn.vectors if in_plane else found.shift[:, 0])[shown]
    # One very long vector would otherwise shrink the network to a dot.
    longest = max(np.ptp(places.real), np.ptp(places.imag))
    if (cut := (np.abs(vectors) > longest) & (longest > 0)).any():
        vectors[cut] *= longest / np.abs(vectors[cut])
    tips = places + vectors
    a, b, theta = factor * found.a[shown], factor * found.b[shown], found.theta[shown]
    detailed = (a > 0) & ((status == "moved") | (len(shown) <= _MOST_DRAWN))
    if in_plane:
        rings = rings_about(places, a, b, theta)[detailed]
    else:
        rings = places[detailed, None] + a[detailed, None] * [1, -1]
    sheet = Sheet(np.concatenate([places, tips[np.isfinite(tips)], rings.ravel()]))
    sheet.size = 1.0 if len(shown) <= _MOST_DRAWN else 0.3
    if in_plane:
        ends = rings.ravel(), np.roll(rings, 1, axis=1).ravel()
        sheet.lines(tr("Confidence ellipse"), *ends, palette.GREEN, 1.0)
    else:
        tick = 6j / sheet.scale
        sheet.lines("", rings[:, 0], rings[:, 1], palette.GREEN, 0.6)
        ends = rings.ravel() - tick, rings.ravel() + tick
        sheet.lines(tr("Limit in height"), *ends, palette.GREEN, 1.2)
    sheet.markers(IN_DATUM, places[found.in_datum[shown]], 3, 9, "none")
    for name, (corners, radius) in _CORNERS.items():
        rows, width = detailed & (status == name), 2.4 if name == "moved" else 1.2
        start, end = places[rows], tips[rows]
        sheet.lines("", start, end, COLOURS[name], width if in_plane else 2.5 * width)
        head = np.exp(1j * np.angle(start - end)) * np.minimum(
            4 * width / sheet.scale, abs(end - start)
        )
        for side in (0.45j, -0.45j) if in_plane else ():
            sheet.lines("", end, end + head * np.exp(side), COLOURS[name], width)
        sheet.markers(STATUSES[name], places[status == name], corners, radius, COLOURS[name])
    length = round_size(30 / sheet.scale / factor)
    sheet.key(numeral(length / MM, "g", "mm"), length * factor * sheet.scale, palette.INK)

    captions = [
        tr("Displacements and ellipses are drawn {factor}.", factor=factor_text(factor))
        if in_plane
        else tr(
            "Changes of height are drawn {factor}, with up as north.", factor=factor_text(factor)
        )
    ]
    if cut.any():
        names = listed(drawn.comparison.id[shown][cut])
        captions.append(tr("These are too long to be drawn in full: {names}.", names=names))
    order = np.lexsort([~found.in_datum[shown], status != "moved"])
    if not sheet.labels(drawn.comparison.id[shown][order], places[order]):
        captions.append(tr("Only the ids that find room are shown."))
    if len(shown) > _MOST_DRAWN:
        captions.append(tr("Only the moved points have their displacements drawn."))
    if drawn.sketched[shown].any():
        captions.append(tr("Points that have no coordinates are only sketched."))
    return sheet.figure(joined(" ", captions), (~drawn.sketched[shown]).sum() > 1)
