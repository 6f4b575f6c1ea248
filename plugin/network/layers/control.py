"""The control points as the HMK sequence found them."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....engine.messages import joined, tr
from ....engine.network import AdjustedPoints, Points
from ....engine.network.hmk.sequence.control_fit import ControlFit
from ....engine.transform import Fit
from ....engine.units import MM
from ....engine.words import word
from ...writing import result_layer
from ...writing.result_layer import ResultLayer
from ..styles import control_by_status
from .drawing import Drawing, drawn_layer


def control_columns(control: ControlFit, points: Points) -> dict[str, Any]:
    index = {name: row for row, name in enumerate(points.id)}
    rows = [index[name] for name in control.ids]
    plane, plane_status = _fit_columns(control.plane, control.released, control.ids, "ne", "t")
    height, height_status = _fit_columns(
        control.height, control.released_heights, control.ids, "h", "t_h"
    )
    worst_first = ("released", "flagged", "ok", "unchecked")
    reasons = (
        [
            joined(": ", [word(what), reasons[name]])
            for what, reasons in (("plane", control.released), ("height", control.released_heights))
            if name in reasons
        ]
        for name in control.ids
    )
    return {
        "id": control.ids,
        **{name: getattr(points, name)[rows] for name in ("north", "east", "h")},
        **plane,
        **height,
        "status": [min(both, key=worst_first.index) for both in zip(plane_status, height_status)],
        "reason": [joined("; ", parts) for parts in reasons],
    }


def control_layer(
    control: ControlFit,
    points: Points,
    adjusted: AdjustedPoints,
    drawing: Drawing,
    crs: QgsCoordinateReferenceSystem,
    only_adjusted: bool,
) -> ResultLayer:
    columns = control_columns(control, points)
    places, sketched = (
        np.column_stack([columns["north"], columns["east"]]),
        drawing.sketches(control.ids),
    )
    for row in np.flatnonzero(sketched):
        places[row] = drawing.positions[control.ids[row]]
    rows = adjusted.rows(control.ids)
    for names, status in ((("north", "east"), adjusted.status), (("h",), adjusted.h_status)):
        is_hidden = (status[rows] == "given") & only_adjusted
        columns |= {name: np.where(is_hidden, np.nan, columns[name]) for name in names}
    styles = {tr("By status"): partial(control_by_status, density=drawing.density)}
    return drawn_layer(
        tr("Control points"), columns, result_layer.points(*places.T), crs, styles, sketched
    )


def _fit_columns(
    fit: Fit | None, released: dict[str, str], ids: tuple[str, ...], axes: str, t_name: str
) -> tuple[dict[str, np.ndarray], np.ndarray]:
    names = [f"{kind}_{axis}_mm" for kind in "ve" for axis in axes] + [t_name]
    values = np.full((len(ids), len(names)), np.nan)
    status = np.full(len(ids), "unchecked", dtype=object)
    if fit is not None:
        index = {name: row for row, name in enumerate(ids)}
        rows = [index[name] for name in fit.control.ids]
        values[rows] = np.column_stack([fit.v / MM, fit.e / MM, fit.t])
        status[rows] = [one if one != "excluded" else "unchecked" for one in fit.status]
    status[np.array([name in released for name in ids], dtype=bool)] = "released"
    return dict(zip(names, values.T)), status
