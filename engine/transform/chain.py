"""Several models, applied in turn."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from ..messages import joined
from ..progress import SILENT, Progress
from .arrays import box_around, lattice
from .systems import Systems, checked_points
from .transformation import Transformation


@dataclass(frozen=True, eq=False)
class Chain:
    """A `Transformation` of `steps`, none of which is a chain.

    `tinshifts` has the JSON of each step that is a tinshift file, by the step's index.
    """

    steps: tuple[Transformation, ...]
    systems: Systems
    tinshifts: Mapping[int, Any] = field(default_factory=dict)

    @property
    def description(self) -> str:
        return joined(" → ", [step.description for step in self.steps])

    @property
    def has_inverse(self) -> bool:
        return all(step.has_inverse for step in self.steps)

    @property
    def changes_position(self) -> bool:
        return any(step.changes_position for step in self.steps)

    @property
    def changes_height(self) -> bool:
        return any(step.changes_height for step in self.steps)

    @property
    def needs_height(self) -> bool:
        return any(step.needs_height for step in self.steps)

    def forward(self, points: np.ndarray, progress: Progress = SILENT) -> np.ndarray:
        return self._apply(points, False, progress)

    def inverse(self, points: np.ndarray, progress: Progress = SILENT) -> np.ndarray:
        return self._apply(points, True, progress)

    def covers(self, points: np.ndarray, inverse: bool = False) -> np.ndarray:
        *_, (_, rows, _) = self._walk(points, inverse)
        return np.isin(np.arange(len(points)), rows)

    def distance_outside(self, points: np.ndarray) -> np.ndarray:
        farthest = np.zeros(len(points))
        for step, rows, there in self._walk(points, False):
            # A height fit does nothing to a point without a height.
            used = ~np.isnan(there[:, 2]) | step.changes_position
            distances = step.distance_outside(there) * used
            farthest[rows] = np.maximum(farthest[rows], distances)
        return farthest

    def extent(self, inverse: bool = False) -> np.ndarray | None:
        return self._extents[inverse]

    def sample_spacing(self, inverse: bool = False) -> float:
        spacing = np.inf
        for step in self._plane_steps(not inverse) or self.steps[:1]:
            # From the unit in which the step ends to that in which it begins.
            own = step.sample_spacing(inverse)
            spacing = min(own, spacing * own / step.sample_spacing(not inverse))
        return spacing

    def _plane_steps(self, inverse: bool) -> list[Transformation]:
        return [step for step in self.steps[:: -1 if inverse else 1] if step.changes_position]

    @cached_property
    def _extents(self) -> tuple[np.ndarray | None, ...]:
        """Of the step with the smallest, which is carried to both ends. Heights limit no plane."""
        steps = self._plane_steps(False) or list(self.steps)
        sizes = {
            at: float(np.ptp(box, axis=0).prod()) * (1.2e10 if np.abs(box).max() <= 360 else 1)
            for at, step in enumerate(steps)
            if (box := step.extent()) is not None
        }
        if not sizes:
            return None, None
        at = min(sizes, key=sizes.__getitem__)
        ends = []
        for back, others in ((True, steps[:at][::-1]), (False, steps[at + 1 :])):
            box = steps[at].extent(not back)
            points = np.zeros((0, 3)) if box is None else np.insert(lattice(box, 9), 2, 0, axis=1)
            for step in others:
                points = points[: 0 if back and not step.has_inverse else None]
                if len(points):
                    points = points[step.covers(points, back)]
                    points = step.inverse(points) if back else step.forward(points)
            ends.append(box_around(points) if len(points) else None)
        return tuple(ends)

    def _with_heights(self, points: np.ndarray) -> np.ndarray:
        missing = np.nan if self.changes_position and not self.needs_height else 0
        return np.column_stack([points, np.full(len(points), missing)])[:, :3]

    def _apply(self, points: np.ndarray, inverse: bool, progress: Progress) -> np.ndarray:
        points = checked_points(points, self.changes_position, self.needs_height)
        moved, count = self._with_heights(points), len(self.steps)
        for at, step in enumerate(self.steps[:: -1 if inverse else 1]):
            work = step.inverse if inverse else step.forward
            moved = work(moved, progress.part(at / count, (at + 1) / count))
        return moved[:, : points.shape[1]]

    def _walk(
        self, points: np.ndarray, inverse: bool
    ) -> Iterator[tuple[Transformation, np.ndarray, np.ndarray]]:
        """Each step, with the rows that it and all before it cover, and where these then are."""
        rows, there = np.arange(len(points)), self._with_heights(points)
        for at, step in enumerate(self.steps[:: -1 if inverse else 1], start=1):
            covered = step.covers(there, inverse)
            rows, there = rows[covered], there[covered]
            yield step, rows, there
            if at < len(self.steps):
                there = step.inverse(there) if inverse else step.forward(there)
