"""A comparison as result layers, in the users' units."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property, partial
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...engine.messages import tr
from ...engine.network import Observations
from ...engine.network.epochs import Comparison
from ...engine.network.epochs.epoch import of_epoch
from ...engine.units import GON, MM
from ...engine.verdict import FAILED
from ..network.layers.drawing import Drawing, drawn_layer
from ..network.layers.findings import Mark, findings_layer, marks_of
from ..network.layers.shapes import rings_about
from ..styles.exaggeration import choose_factor
from ..writing import result_layer
from ..writing.result_layer import ResultLayer
from . import styles


class ComparisonMap:
    """`places` and `vectors` are north + i·east, with a row for each common point."""

    def __init__(self, comparison: Comparison, observations: Observations) -> None:
        self.comparison = comparison
        named = (name for epoch in comparison.epochs for name in epoch.points.id)
        ids = list(dict.fromkeys([*comparison.id, *named]))
        positions = [comparison.positions.get(name, (np.nan, np.nan)) for name in ids]
        self.drawing = Drawing.of(ids, np.array(positions, dtype=float), observations)
        self.places = self.drawing.places[: len(comparison.id)]
        self.sketched = self.drawing.sketched[: len(comparison.id)]
        self.vectors = comparison.plane.shift @ [1, 1j]

    def suitable_factor(self) -> float:
        """Most ellipses keep clear of their neighbours, and most vectors stay on the map."""
        plane, height = self.comparison.plane, self.comparison.height
        placed = self.places[np.isfinite(self.places)]
        limits = np.append(plane.a, height.a)
        if len(placed) < 2 or not (limits > 0).any():
            return 1.0
        span = max(np.ptp(placed.real), np.ptp(placed.imag))
        room = min(self.drawing.density.spacing, span / 2)
        sizes = np.abs(np.append(self.vectors, height.shift))
        moved = sizes[np.append(plane.status, height.status) == "moved"]
        factor = choose_factor(np.nanpercentile(limits, 90), 0.4 * room)
        return min(factor, choose_factor(np.median(moved), span / 3)) if len(moved) else factor

    @cached_property
    def columns(self) -> dict[str, Any]:
        """`t`, `t_limit` and `detectable_mm` are in plane, or in height for a levelled point."""
        plane, height = self.comparison.plane, self.comparison.height
        either = partial(np.where, plane.status != "")
        u = np.sqrt(np.hstack([np.diagonal(one.covariance, 0, 1, 2) for one in (plane, height)]))
        return {
            "id": self.comparison.id,
            "status": self.comparison.status,
            "d_n_mm": plane.shift[:, 0] / MM,
            "d_e_mm": plane.shift[:, 1] / MM,
            "d_h_mm": height.shift[:, 0] / MM,
            "d_plan_mm": np.abs(self.vectors) / MM,
            "t": either(plane.t, height.t),
            "t_limit": either(plane.limit, height.limit),
            "detectable_mm": either(plane.detectable / MM, height.detectable / MM),
            "t_h": height.t,
            "h_detectable_mm": height.detectable / MM,
            "plane_status": plane.status,
            "h_status": height.status,
            **dict(zip(("u_n_mm", "u_e_mm", "u_h_mm"), u.T * self.comparison.factor / MM)),
            "a_mm": plane.a / MM,
            "b_mm": plane.b / MM,
            "theta_gon": plane.theta / GON,
            "h_limit_mm": height.a / MM,
            "candidate": plane.candidate | height.candidate,
            "in_datum": plane.in_datum,
            "h_in_datum": height.in_datum,
            "note": np.where(plane.note != "", plane.note, height.note),
        }

    @cached_property
    def marks(self) -> list[tuple[int, Mark]]:
        """Each finding with its epoch, the most serious first."""
        marks, row_of = [], {name: row for row, name in enumerate(self.drawing.ids)}
        for number, epoch in enumerate(self.comparison.epochs):
            rows = [row_of[name] for name in epoch.points.id]
            own = Drawing(epoch.points.id, self.drawing.places[rows], self.drawing.sketched[rows])
            named = [replace(one, text=of_epoch(number, one.text)) for one in epoch.findings]
            marks += [(number + 1, mark) for mark in marks_of(named, epoch, own)]
        return sorted(marks, key=lambda one: one[1].finding.outcome != FAILED)

    def layers(self, crs: QgsCoordinateReferenceSystem, factor: float) -> dict[str, ResultLayer]:
        """By output name, the topmost first."""
        plane, density = self.comparison.plane, self.drawing.density
        rows = np.flatnonzero(plane.a > 0)
        rings = rings_about(self.places[rows], plane.a[rows], plane.b[rows], plane.theta[rows])
        ellipses = {name: self.columns[name][rows] for name in ("id", "a_mm", "b_mm", "theta_gon")}
        epochs = np.array([number for number, _ in self.marks], dtype=np.int64)
        return {
            "OUT_FINDINGS": findings_layer(
                [mark for _, mark in self.marks], self.drawing, crs, epoch=epochs
            ),
            "OUT_DISPLACEMENTS": drawn_layer(
                tr("Displacements"),
                self.columns,
                result_layer.points(self.places.real, self.places.imag),
                crs,
                {tr("By status"): partial(styles.points_by_status, density=density)},
                self.sketched,
            ),
            "OUT_VECTORS": self._vector_layer(crs, factor),
            "OUT_ELLIPSES": ResultLayer.from_columns(
                tr("Confidence ellipses"),
                {**ellipses, "status": plane.status[rows]},
                result_layer.polygons(rings.real, rings.imag),
                crs,
                {tr("Exaggerated"): partial(styles.ellipses, factor=factor, density=density)},
            ),
        }

    def _vector_layer(self, crs: QgsCoordinateReferenceSystem, factor: float) -> ResultLayer:
        """What is vertical is drawn with up as north."""
        plane, height = self.comparison.plane, self.comparison.height
        vectors = np.array([self.vectors, height.shift[:, 0], height.a, -height.a])
        kinds, rows = np.nonzero(np.abs(np.nan_to_num(vectors)) > 0)
        names = np.array([styles.PLANE, styles.HEIGHT, *[styles.HEIGHT_LIMIT] * 2], dtype=object)
        columns = {
            "id": self.comparison.id[rows],
            "component": names[kinds],
            "status": np.choose(kinds, [plane.status[rows], height.status[rows], "", ""]),
            "length_mm": np.abs(vectors[kinds, rows]) / MM,
        }
        ends = np.column_stack([self.places[rows], self.places[rows] + vectors[kinds, rows]])
        style = partial(
            styles.vectors, factor=factor, density=self.drawing.density, components={*names[kinds]}
        )
        shapes, looks = result_layer.lines(ends.real, ends.imag), {tr("Exaggerated"): style}
        return drawn_layer(
            tr("Displacement vectors"), columns, shapes, crs, looks, self.sketched[rows]
        )
