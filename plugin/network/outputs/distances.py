"""The distances in DISTANCES, observed or not, with their uncertainties."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....engine.messages import tr
from ....engine.network import Adjustment, Points
from ....engine.units import MM
from ...framework.run import Run
from ...reading.table import InputTable
from ...report.document import Block, Heading
from ...writing import result_layer
from ...writing.result_layer import ResultLayer, Shapes
from .. import styles
from ..input.sights import read_sights
from ..report.tables import table_of

_MOST_LOGGED = 20
_TITLE = tr("Assessed distances")


class AssessedDistances:
    def __init__(self, run: Run, adjustment: Adjustment, crs: QgsCoordinateReferenceSystem) -> None:
        self._adjustment, self._crs, points = adjustment, crs, adjustment.points
        sights = []
        if run.given("DISTANCES"):
            table = InputTable(run, "DISTANCES", ("from_id", "to_id"), with_geometry=True)
            sights = read_sights(run, table, Points(points.id, *points.approximate.T), crs)
        start, end = [sight[1] for sight in sights], [sight[2] for sight in sights]
        length, u = adjustment.distances(start, end) if sights else np.zeros((2, 0))
        self._columns = {"from_id": start, "to_id": end, "distance": length, "u_mm": u / MM}
        for a, b, one in list(zip(start, end, u / MM))[:_MOST_LOGGED]:
            text = tr(
                "The distance from {a} to {b} has a standard uncertainty of {u:.1f} mm.",
                a=a,
                b=b,
                u=one,
            )
            run.info(text)

    def layer(self) -> ResultLayer:
        lines = lines_between(self._adjustment, self._columns["from_id"], self._columns["to_id"])
        style = {tr("Uncertainty"): styles.assessed_distances}
        return ResultLayer.from_columns(_TITLE, self._columns, lines, self._crs, style)

    def sections(self, decimals: int) -> Iterator[Block]:
        if len(self._columns["from_id"]):
            layout = (
                ("from_id", tr("From"), None),
                ("to_id", tr("To"), None),
                ("distance", tr("Distance (m)"), decimals),
                ("u_mm", "u (mm)", 1),
            )
            yield from (Heading(_TITLE), table_of(self._columns, layout))


def lines_between(adjustment: Adjustment, from_ids: Any, to_ids: Any) -> Shapes:
    points = adjustment.points
    ends = np.stack([points.approximate[points.rows(ids)] for ids in (from_ids, to_ids)], axis=1)
    return result_layer.lines(ends[:, :, 0], ends[:, :, 1])
