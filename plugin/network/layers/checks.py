"""Checks as a line layer."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ....engine.messages import tr
from ....engine.network import Check
from ....engine.network.hmk.checks.closures import SuspectLine
from ....engine.units import KM, MGON, MM
from ...writing import result_layer
from ...writing.result_layer import ResultLayer, Shapes
from ..styles import checks_by_status
from .drawing import Drawing, drawn_layer

_SUSPECTS = {False: "line common to failed loops", True: "known point common to failed routes"}


def check_columns(checks: Sequence[Check], suspects: Sequence[SuspectLine] = ()) -> dict[str, Any]:
    """A row for each check, and then one for each suspect line or known point."""
    routes = [one.route for one in checks] + [one.route for one in suspects]
    blank = [np.nan] * len(suspects)
    units = [MGON if check.angular else MM for check in checks]
    return {
        "check": [check.kind for check in checks]
        + [_SUSPECTS[one.is_known_point] for one in suspects],
        "from_id": [route[0] for route in routes],
        "to_id": [route[-1] for route in routes],
        "route": [" – ".join(route) for route in routes],
        "value": np.array([check.value / unit for check, unit in zip(checks, units)] + blank),
        "unit": ["mgon" if check.angular else "mm" for check in checks] + [""] * len(suspects),
        **{
            f"limit_{level + 1}": np.array(
                [c.limits[level] / u for c, u in zip(checks, units)] + blank
            )
            for level in range(3)
        },
        "level": np.array([check.level for check in checks] + [4] * len(suspects), dtype=int),
        "status": [check.status for check in checks] + ["suspect"] * len(suspects),
        "length_km": np.array([check.length / KM for check in checks] + blank),
        "note": [check.note for check in checks]
        + [tr("in {failures} failed loops or routes", failures=one.failures) for one in suspects],
    }


def checks_layer(
    checks: Sequence[Check],
    suspects: Sequence[SuspectLine],
    drawing: Drawing,
    crs: QgsCoordinateReferenceSystem,
) -> ResultLayer:
    def drawn(route: Sequence[str]) -> bytes | None:
        placed = np.array([drawing.positions.get(name, [np.nan, np.nan]) for name in route])
        north, east = placed[np.isfinite(placed[:, 0])].T
        return (
            next(iter(result_layer.lines(north[None], east[None]).wkb)) if len(north) > 1 else None
        )

    routes = [one.route for one in checks] + [one.route for one in suspects]
    shapes = Shapes(QgsWkbTypes.Type.LineString, map(drawn, routes))
    columns = check_columns(checks, suspects)
    styles = {tr("By status"): partial(checks_by_status, density=drawing.density)}
    sketched = [drawing.sketches(route).any() for route in routes]
    return drawn_layer(tr("Checks"), columns, shapes, crs, styles, sketched)
