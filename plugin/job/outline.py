"""What kind of network a job holds, and how it is best adjusted."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from statistics import median

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsPointXY,
    QgsProject,
    QgsVectorLayer,
)

from ...engine import Progress
from ...engine.messages import joined, tr
from ...engine.units import KM
from .choices import FIXED, FREE, HMK, RELEASED, ROLE, Choices
from .file import Job, Row
from .points import NEW

_HELD = ("fixed", "weighted")
_SWEREF_99, _MARGIN = range(3006, 3019), 5000.0


def with_decided_roles(points: Sequence[Row], choices: Choices) -> list[Row]:
    roles = {name: one.subject["role"] for name, one in choices.decided(ROLE).items()}
    roles.update(dict.fromkeys(choices.decided(RELEASED), NEW))
    return [
        {**row, **dict(zip(("role", "h_role"), 2 * roles[row["id"]].split("/")))}
        if row["id"] in roles
        else row
        for row in points
    ]


def role_layer(
    points: Sequence[Row], observations: Sequence[Row], crs: QgsCoordinateReferenceSystem
) -> QgsVectorLayer:
    """The points as they are given, to be shown before there is a result."""
    import numpy as np

    from ...engine.network import Observations, Points
    from ..network.layers.drawing import Drawing, drawn_layer
    from ..network.styles import input_points
    from ..writing import result_layer
    from ..writing.sinks import to_memory

    names = ("id", "north", "east", "h", "role", "h_role")
    table = Points(**{name: [row.get(name) for row in points] for name in names})
    levelled = [row for row in observations if row.get("type") == "height_difference"]
    sections = Observations(
        **{name: [row.get(name) for row in levelled] for name in ("type", "from_id", "to_id")},
        length=[row.get("length_km", np.nan) * KM for row in levelled],
    )
    drawing = Drawing.of(table.id, np.column_stack([table.north, table.east]), sections)
    of_control = drawing.density_of((table.role != NEW) | (table.h_role != NEW))
    layer = drawn_layer(
        tr("Points"),
        {name: getattr(table, name) for name in names},
        result_layer.points(drawing.places.real, drawing.places.imag),
        crs,
        {tr("By role"): partial(input_points, density=drawing.density, of_control=of_control)},
        drawing.sketched,
    )
    return to_memory(layer, layer.features, Progress())


def likely_systems(
    points: Sequence[Row], project: QgsProject
) -> list[QgsCoordinateReferenceSystem]:
    """The project's CRS and SWEREF 99's projections, where their area holds the points."""
    placed = [row for row in points if "north" in row]
    degrees, found = QgsCoordinateReferenceSystem("EPSG:4326"), []
    swedish = list(map(QgsCoordinateReferenceSystem.fromEpsgId, _SWEREF_99))
    for crs in swedish if project.crs() in swedish else [project.crs(), *swedish]:
        if not crs.isValid() or crs.isGeographic() or crs.bounds().width() > 90:
            continue
        with suppress(QgsCsException):
            area = QgsCoordinateTransform(degrees, crs, project).transformBoundingBox(crs.bounds())
            middle = [median(row[name] for row in placed) for name in ("east", "north") if placed]
            found += (
                [crs] if not placed or area.buffered(_MARGIN).contains(QgsPointXY(*middle)) else []
            )
    return found


@dataclass(frozen=True)
class Outline:
    """`held` counts the control points in plane and in height; None for what is not measured."""

    kind: str
    points: int
    held: tuple[int | None, int | None]
    has_datum_points: bool
    has_baselines: bool
    only_baselines: bool
    is_gama: bool

    @classmethod
    def of(cls, job: Job, points: Sequence[Row], choices: Choices) -> Outline:
        from ...engine.network.model.kinds import KINDS

        types, baselines = (
            {r.get("type") for r in job.tables["observations"]},
            job.tables["baselines"],
        )
        kinds = [kind for kind in KINDS if kind.name in types]
        plane = bool(baselines) or any(kind.plane for kind in kinds)
        height = bool(baselines) or any(kind.height for kind in kinds)
        if baselines:
            kind = tr("GNSS and ground observations") if types else tr("GNSS network")
        elif plane:
            kind = tr("Network in plane and height") if height else tr("Plane network")
        else:
            kind = tr("Levelling network")
        rows = with_decided_roles(points, choices)
        in_plane, in_height = (
            sum(row[role] in _HELD for row in rows) if measured else None
            for role, measured in (("role", plane), ("h_role", height))
        )
        has_datum = any("datum" in (row["role"], row["h_role"]) for row in rows)
        is_gama = all(str(one.get("format")).startswith("gama") for one in job.current_files())
        held = in_plane, in_height
        return cls(kind, len(rows), held, has_datum, bool(baselines), not types, is_gama)

    @property
    def mode(self) -> str:
        """The sequence needs something to connect to, and tells itself if that is too little."""
        return FREE if not any(self.held) else FIXED if self.is_gama else HMK

    def text(self) -> str:
        parts = [tr("{kind} of {count} points.", kind=self.kind, count=self.points)]
        in_plane, in_height = self.held
        if self.mode == FREE:
            parts.append(
                tr("Suggested: a free adjustment on its datum points.")
                if self.has_datum_points
                else tr(
                    "No point is known, so it can only be adjusted free, in a system of its own."
                )
            )
            return joined(" ", parts)
        if in_plane is not None:
            parts.append(tr("Known in plane: {count}.", count=in_plane))
        if in_height is not None:
            parts.append(tr("Known in height: {count}.", count=in_height))
        if self.mode == FIXED:
            return joined(" ", [*parts, tr("Suggested: a fixed adjustment, as GNU Gama makes it.")])
        return joined(" ", [*parts, tr("Suggested: the HMK sequence.")])
