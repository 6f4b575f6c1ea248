"""Tells what lies in the system that the model leads from, and moves it. East comes first."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry

from ...engine import InputError
from ...engine.messages import tr
from ...engine.transform.strain import local_derivatives
from ..conversion.converter import Converter
from ..framework.run import Run
from ..transform.systems import horizontal, same_plane_system, source_crs, target_crs

# As for layers: as far from the model as it is wide, and at least this far.
_LEAST_REACH = 2000.0
# A scale nearer to 1 is distortion, and not another unit.
_SAME_UNIT = 0.01


class OldSystem:
    """A box is west, south, east and north. What cannot be moved raises `InputError`."""

    def __init__(self, run: Run, converter: Converter) -> None:
        self._mover, self.model = converter.mover, converter.mover.model
        self._inverse, self._ignores_crs = run.flag("INVERSE"), run.flag("IGNORE_CRS")
        systems = source_crs(self.model), target_crs(self.model)
        self.crs, self.new_crs = systems[::-1] if self._inverse else systems
        self._reach = self._around(self._inverse, self.crs)
        self._new_reach = self._around(not self._inverse, self.new_crs)
        # Such as Helmert parameters with no CRSs: only a label can then save a background map.
        self._moves_anything = self._reach is None and self.model.changes_position

    def is_named(self, crs: QgsCoordinateReferenceSystem) -> bool:
        """Whether this is the old system's own CRS."""
        return bool(self.crs.isValid() and same_plane_system(crs, self.crs))

    def holds(self, crs: QgsCoordinateReferenceSystem, place: np.ndarray) -> bool:
        """QGIS often gives a local map the project's CRS, so the place can outweigh the label."""
        if self.is_named(crs):
            return True
        if not self.is_near(place):
            return False
        if self._ignores_crs or not horizontal(crs).isValid():
            return True
        if crs.isGeographic():
            return bool(np.abs(place).max() > 360)
        if self.crs.isValid() or same_plane_system(crs, self.new_crs):
            is_new = self._new_reach is None or _within(place, self._new_reach)
            return same_plane_system(crs, self.new_crs) and not is_new
        return not self._moves_anything

    def excludes(self, crs: QgsCoordinateReferenceSystem, place: np.ndarray | None) -> bool:
        """Whether a layer surely is in another system. If not, its features will tell."""
        if not horizontal(crs).isValid() or self.is_named(crs) or self._ignores_crs:
            return False
        if place is None:
            return self.crs.isValid() or self._moves_anything
        return not self.holds(crs, place)

    def is_near(self, place: np.ndarray) -> bool:
        return self._reach is None or _within(place, self._reach)

    def is_coordinate(self, number: float) -> bool:
        """Whether it could be an easting or a northing near the model."""
        reach = self._reach
        return reach is not None and bool(((reach[0] <= number) & (number <= reach[1])).any())

    def moved(self, places: np.ndarray) -> np.ndarray:
        if not np.isfinite(places).all():
            raise InputError(tr("A coordinate is no number."))
        return self._mover.points(self._north_first(places))[:, 1::-1]

    def turn(self, place: np.ndarray) -> float:
        """In degrees, clockwise."""
        return float(self._mover.turn(place[None, ::-1])[0])

    def view(self, box: np.ndarray) -> np.ndarray:
        """Of the same size on the ground, and so at the same scale, around the same place."""
        middle, half = centre(box)[None], (box[2:] - box[:2]) / 2
        new = self.moved(middle)[0]
        northwards = local_derivatives(self.model, self._north_first(middle), self._inverse)[
            0, :, 0
        ]
        scale = float(np.hypot(*northwards))
        half = half * (1 if abs(scale - 1) < _SAME_UNIT else scale)
        return np.concatenate([new - half, new + half])

    def bounds(self, box: np.ndarray) -> np.ndarray:
        """Holding all that the box held."""
        corners = self.moved(box[[[0, 1], [0, 3], [2, 1], [2, 3]]])
        return np.concatenate([corners.min(axis=0), corners.max(axis=0)])

    def shape(self, wkt: str) -> str:
        geometry = QgsGeometry.fromWkt(wkt)
        old = list(geometry.vertices())
        for number, (east, north) in enumerate(self.moved(vertices(wkt)).tolist()):
            new = old[number]
            new.setX(east)
            new.setY(north)
            geometry.moveVertex(new, number)
        return str(geometry.asWkt())

    def _north_first(self, places: np.ndarray) -> np.ndarray:
        heights = np.zeros((len(places), int(self.model.needs_height)))
        return np.hstack([places[:, ::-1], heights])

    def _around(self, inverse: bool, crs: QgsCoordinateReferenceSystem) -> np.ndarray | None:
        box = self.model.extent(inverse)
        if box is None:
            return None
        size = float(np.hypot(*np.ptp(box, axis=0)))
        margin = size if crs.isGeographic() else max(size, _LEAST_REACH)
        return box[:, ::-1] + [[-margin], [margin]]


def centre(box: np.ndarray) -> np.ndarray:
    return (box[:2] + box[2:]) / 2


def vertices(wkt: str) -> np.ndarray:
    geometry = QgsGeometry.fromWkt(wkt)
    return np.array([(one.x(), one.y()) for one in geometry.vertices()]).reshape(-1, 2)


def _within(place: np.ndarray, reach: np.ndarray) -> bool:
    return bool((reach[0] <= place).all() and (place <= reach[1]).all())
