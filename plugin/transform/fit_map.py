"""The map of a fit's control points and residuals, for its report."""

from __future__ import annotations

import numpy as np

from ...engine.messages import filled, joined, numeral, tr
from ...engine.transform import Fit
from ...engine.units import MM
from ..report.document import Figure
from ..report.sheet import Sheet, round_size
from ..styles import palette
from ..styles.exaggeration import factor_text

# On the sheet. An excluded point can be kilometres off.
_LONGEST = 150


def residual_map(fit: Fit, geocentric: bool) -> Figure | None:
    """Geocentric points are seen from above their middle."""
    target, v = fit.control.target, fit.v
    if geocentric:
        y, x, z = target.mean(axis=0)
        east = np.array([x, -y, 0]) / (np.hypot(x, y) or 1)
        north = np.cross(east, [y, x, z]) / np.linalg.norm([y, x, z])
        target, v = (values @ np.column_stack([north, east]) for values in (target, v))
    places = target[:, :2] @ [1, 1j]
    if len(places) < 2:
        return None
    vectors = v[:, 0] + 0j if fit.method.is_height else v[:, :2] @ [1, 1j]
    sheet, status = Sheet(places), np.asarray(fit.status)
    is_out, is_flagged = status == "excluded", status == "flagged"
    usual = max(float(np.quantile(np.abs(vectors[fit.used]), 0.9)), 0.1 * MM)
    room = min(max(1.2 * sheet.spacing, 18), 45)
    factor = max(round_size(room / sheet.scale / usual), 1)
    drawn = vectors * factor
    excess = np.maximum(np.abs(drawn) * sheet.scale / _LONGEST, 1)
    ends = places + drawn / excess

    sheet.markers(tr("Control point", "fit"), places[~is_out], 8, 2.2, palette.WHITE)
    sheet.markers(tr("Excluded"), places[is_out], 4, 5 / sheet.size, palette.GREY)
    for label, rows, colour, width in (
        (tr("Residual", "fit"), ~is_out & ~is_flagged, palette.BLUE, 1.3),
        ("", is_out, palette.GREY, 1.3),
        (tr("Flagged"), is_flagged, palette.VERMILION, 2.2),
    ):
        starts, tips = places[rows], ends[rows]
        if fit.method.is_height:
            # A bar with a level cap, so that it is not taken for a movement to the north.
            barbs = [tips + side * 3j / sheet.scale for side in (-1, 1)]
        else:
            back = np.minimum(5 / sheet.scale, 0.4 * np.abs(tips - starts))
            barbs = [tips - back * np.exp(1j * (np.angle(tips - starts) + t)) for t in (-0.4, 0.4)]
        sheet.lines(label, np.concatenate([starts, *barbs]), np.tile(tips, 3), colour, width)
    key = round_size(50 / sheet.scale / factor)
    sheet.key(
        joined(" ", ["=", numeral(key / MM, "g", "mm")]), key * factor * sheet.scale, palette.BLUE
    )

    how = (
        tr(
            "North is up. A bar rises where the fitted height is above the target's, drawn "
            "{factor}."
        )
        if fit.method.is_height
        else tr("North is up. Arrows go from the target points to the fitted ones, drawn {factor}.")
    )
    captions = [filled(how, factor=factor_text(factor))]
    if (excess > 1).any():
        captions.append(tr("The longest are cut short."))
    order = np.argsort(-np.abs(vectors), kind="stable")
    if not sheet.labels([fit.control.ids[row] for row in order], places[order]):
        captions.append(tr("Only the ids that find room are shown."))
    return sheet.figure(joined(" ", captions))
