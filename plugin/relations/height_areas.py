"""A polygon layer with a height shift for each area."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsGeometry, QgsSpatialIndex

from ...engine import InputError
from ...engine.errors import listed
from ...engine.messages import tr
from ...engine.transform.outlines import Outlines
from ...engine.transform.relation import ON_BORDER
from ...engine.transform.wkb import WkbBatch
from ..framework.run import Run
from ..framework.sources import Source
from ..reading.features import checked_batches

# Small pieces make it quick to find the area that holds a point.
_MOST_VERTICES = 64


def read_areas(run: Run, layer: Source, field: str) -> tuple[np.ndarray, Outlines]:
    """The shifts and their areas, in the layer's order."""
    if layer.fields.lookupField(field) < 0:
        raise InputError(tr("Choose the field of '{name}' that holds the shifts.", name=layer.name))
    ids: list[int] = []
    shifts: list[float] = []
    areas: list[QgsGeometry] = []
    index = QgsSpatialIndex()
    for batch in checked_batches(layer.features(), layer.name):
        for feature in batch:
            run.progress.check()
            area, problem = feature.geometry(), ""
            area.convertToStraightSegment()
            if not math.isfinite(shift := _number(feature[field])):
                problem = tr("'{field}' holds no number", field=field)
            elif not (area.isGeosValid() and area.area() > 0):
                problem = tr("it is not a valid polygon")
            for at in [] if problem else index.intersects(area.boundingBox()):
                common = area.intersection(areas[at]).buffer(-ON_BORDER, 2)
                if shifts[at] != shift and not common.isEmpty():
                    problem = tr(
                        "it overlaps feature {other}, which has another shift, at {place}",
                        other=ids[at],
                        place=_place(common),
                    )
            if problem:
                raise InputError(
                    tr(
                        "'{name}', feature {id}: {problem}.",
                        name=layer.name,
                        id=feature.id(),
                        problem=problem,
                    )
                )
            index.addFeature(len(areas), area.boundingBox())
            ids.append(feature.id())
            shifts.append(shift)
            areas.append(area)
    if not areas:
        raise InputError(tr("'{name}' has no areas.", name=layer.name))
    _warn_of_gaps(run, areas)
    pieces = [bytes(area.subdivide(_MOST_VERTICES).asWkb()) for area in areas]
    return np.array(shifts), WkbBatch(pieces).outlines()


def _number(value: object) -> float:
    try:
        return float(str(value).replace(",", ".").replace("−", "-"))
    except ValueError:
        return math.nan


def _warn_of_gaps(run: Run, areas: list[QgsGeometry]) -> None:
    whole = QgsGeometry.unaryUnion(areas)
    gaps = whole.removeInteriorRings().difference(whole).buffer(-ON_BORDER, 2)
    if not gaps.isEmpty():
        run.warn(
            tr(
                "The areas leave gaps, in which points will be refused: at {places}.",
                places=listed(f"({_place(gap)})" for gap in gaps.asGeometryCollection()),
            )
        )


def _place(area: QgsGeometry) -> str:
    point = area.pointOnSurface().asPoint()
    return f"N {point.y():.3f}, E {point.x():.3f}"
