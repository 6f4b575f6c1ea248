"""Models that are stated rather than fitted, and so have no control points."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Optional

import numpy as np

from ..errors import InputError, counted
from ..messages import tr
from ..progress import SILENT, Progress
from ..units import MM
from .arrays import distance_to_segments, in_chunks, length
from .functions import Affine
from .mesh import CHUNK
from .outlines import BoxIndex, Outlines
from .rigid import RigidShapes
from .systems import Systems, checked_points, refuse_points
from .transformation import Transformation

ON_BORDER = 1 * MM
Box = Optional[np.ndarray]


@dataclass(frozen=True, eq=False)
class Scope:
    """Each pair is for the source and the target. `metre` is a metre in their coordinates.

    `stated` is the relation as the user gave it, and `backwards` that it was from the target.
    """

    stated: str = ""
    extents: tuple[Box, Box] = (None, None)
    metre: tuple[float, float] = (1.0, 1.0)
    spacing: float = 100.0
    backwards: bool = False


@dataclass(frozen=True, eq=False)
class Relation:
    """A `Transformation`, once a subclass has given `_move` and a `description`."""

    systems: Systems
    scope: Scope

    @property
    def description(self) -> str:
        raise NotImplementedError

    def _move(self, points: np.ndarray, back: bool) -> np.ndarray:
        """Rows of three, in the stated direction or `back`. North is NaN where it cannot."""
        raise NotImplementedError

    @property
    def has_inverse(self) -> bool:
        return True

    @property
    def changes_position(self) -> bool:
        return True

    @property
    def changes_height(self) -> bool:
        return False

    @property
    def needs_height(self) -> bool:
        return False

    @property
    def steps(self) -> tuple[Transformation, ...]:
        return (self,)

    def forward(self, points: np.ndarray, progress: Progress = SILENT) -> np.ndarray:
        return self._apply(points, False, progress)

    def inverse(self, points: np.ndarray, progress: Progress = SILENT) -> np.ndarray:
        if not self.has_inverse:
            raise InputError(tr("This model has no inverse: {model}.", model=self.description))
        return self._apply(points, True, progress)

    def covers(self, points: np.ndarray, inverse: bool = False) -> np.ndarray:
        return np.isfinite(self.tried(points, inverse)[:, 0])

    def tried(
        self, points: np.ndarray, inverse: bool = False, progress: Progress = SILENT
    ) -> np.ndarray:
        """The moved points with heights, which are 0 unless given; NaN for those outside."""
        points = np.column_stack([points, np.zeros(len(points))])[:, :3]
        back = inverse != self.scope.backwards
        moved = in_chunks(lambda some: self._move(some, back), points, CHUNK, progress)
        if not self.changes_position:
            moved[:, :2] = np.where(np.isnan(moved[:, :1]), np.nan, points[:, :2])
            # With no height there is nothing to change, wherever the point lies.
            flat = np.isnan(points[:, 2])
            moved[flat] = points[flat]
        return moved

    def distance_outside(self, points: np.ndarray) -> np.ndarray:
        return np.zeros(len(points))

    def extent(self, inverse: bool = False) -> Box:
        return self.scope.extents[inverse]

    def sample_spacing(self, inverse: bool = False) -> float:
        return self.scope.spacing * self.scope.metre[inverse]

    def _apply(self, points: np.ndarray, inverse: bool, progress: Progress) -> np.ndarray:
        points = checked_points(points, self.changes_position, self.needs_height)
        moved = self.tried(points, inverse, progress)
        problem = tr("lies outside what the model covers ({model})", model=self.description)
        refuse_points(points, np.isnan(moved[:, 0]), problem)
        return moved[:, : points.shape[1]]


@dataclass(frozen=True, eq=False)
class PlaneHelmert(Relation):
    function: Affine

    @property
    def description(self) -> str:
        return tr("Helmert parameters")

    def _move(self, points: np.ndarray, back: bool) -> np.ndarray:
        function = self.function.inverted() if back else self.function
        return np.column_stack([function(points[:, :2]), points[:, 2]])


@dataclass(frozen=True, eq=False)
class HeightShifts(Relation):
    """A shift for each of the `areas`, or one for everywhere. A border goes to the first area."""

    shifts: np.ndarray
    areas: Outlines | None = None

    @property
    def description(self) -> str:
        if self.areas is None:
            return tr("Constant height shift")
        return tr("Height shifts in {areas}", areas=counted(self.areas.count, "area"))

    @property
    def changes_position(self) -> bool:
        return False

    @property
    def changes_height(self) -> bool:
        return True

    @cached_property
    def _borders(self) -> tuple[np.ndarray, np.ndarray, np.ndarray, BoxIndex]:
        assert self.areas is not None
        start, end, area = self.areas.pieces(float(np.ptp(self.areas.vertices, axis=0).max()) / 200)
        low, high = np.minimum(start, end) - ON_BORDER, np.maximum(start, end) + ON_BORDER
        return start, end, area, BoxIndex(low, high)

    def _move(self, points: np.ndarray, back: bool) -> np.ndarray:
        first = np.zeros(len(points), dtype=np.intp)
        if self.areas is not None:
            places = np.ascontiguousarray(points[:, :2])
            start, end, area, boxes = self._borders
            point, piece = boxes.holding(places)
            near = distance_to_segments(places[point], start[piece], end[piece]) <= ON_BORDER
            first[:] = self.areas.count
            np.minimum.at(first, point[near], area[piece[near]])
            np.minimum.at(first, *self.areas.containing(places))
        shifts = np.append(self.shifts, np.nan)[first]
        return points + shifts[:, None] * [0, 0, -1 if back else 1]


@dataclass(frozen=True, eq=False)
class Protected(Relation):
    """A relation in plane, with shapes that move as rigid bodies."""

    plain: Relation
    shapes: RigidShapes

    @classmethod
    def of(cls, plain: Relation, shapes: RigidShapes) -> Protected:
        spacing = min(plain.scope.spacing, shapes.reach / 8)
        return cls(
            plain.systems, replace(plain.scope, spacing=spacing, backwards=False), plain, shapes
        )

    @property
    def description(self) -> str:
        return tr("{model}, with protected shapes", model=self.plain.description)

    @property
    def has_inverse(self) -> bool:
        return self.plain.has_inverse

    def _move(self, points: np.ndarray, back: bool) -> np.ndarray:
        moved = self.plain.tried(points, back)
        todo = np.flatnonzero(np.isfinite(moved[:, 0]))
        if not back:
            moved[todo, :2] += self.shapes.departures(points[todo, :2], moved[todo, :2])
            return moved
        # The departures are gentle, so each round gains about a digit.
        aim = points.copy()
        for _ in range(60):
            miss = self._move(moved[todo], False)[:, :2] - points[todo, :2]
            far = length(miss) > 1e-3 * MM
            todo = todo[far]
            if not len(todo):
                break
            aim[todo, :2] -= miss[far]
            moved[todo] = self.plain.tried(aim[todo], True)
        moved[todo] = np.nan
        return moved
