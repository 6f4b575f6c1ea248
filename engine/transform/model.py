"""A complete transformation: reprojection, fit, residual model and protected shapes."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ..errors import InputError, counted
from ..messages import tr
from ..progress import SILENT, Progress
from .arrays import box_around, determinants, in_chunks, jacobians, length, only_cancel
from .control import ControlPoints, are_collinear
from .functions import Affine, HeightPlane, PositionFunction, similarity
from .interpolators import Interpolator
from .inverse import solve_inverse
from .mesh import CHUNK, Mesh, delaunay
from .methods import FitMethod, Interpolation
from .rigid import RigidShapes
from .systems import Systems, checked_points


@dataclass(frozen=True)
class Exclusion:
    """A control point that the model does not use."""

    id: str
    reason: str
    source: tuple[float, ...]
    target: tuple[float, ...]


@dataclass(frozen=True, eq=False)
class Model:
    """Moves rows of north, east and perhaps height from the source system to the target system.

    Apart from `forward`, `inverse` and `distance_outside`, all is in the frame of the fit: the
    source system after any reprojection. The residuals have columns for north and east if there
    is a `position`, and a last one for the height if there is a `height`.
    """

    method: FitMethod
    control: ControlPoints
    position: PositionFunction | None = None
    height: HeightPlane | None = None
    residuals: Interpolator | None = None
    systems: Systems = field(default_factory=Systems)
    excluded: tuple[Exclusion, ...] = ()
    shapes: RigidShapes | None = None
    statistics: Mapping[str, Any] = field(default_factory=dict)
    # What whoever applies the model should know. They are not stored in its file.
    warnings: tuple[str, ...] = ()

    def forward(self, points: np.ndarray, progress: Progress = SILENT) -> np.ndarray:
        """The points in the target system. A missing height (NaN) stays missing."""

        def work(some: np.ndarray) -> np.ndarray:
            some[:, :2] = self.systems.reproject(some[:, :2])
            return self.move(some, only_cancel(progress))

        return in_chunks(work, self._checked(points), CHUNK, progress)

    def inverse(self, points: np.ndarray, progress: Progress = SILENT) -> np.ndarray:
        """The points that `forward` would bring here. Raises where there is none."""
        if not self.has_inverse:
            raise InputError(
                tr(
                    "Pointwise affine has no inverse: it is discontinuous, so some places are "
                    "reached twice and others never. Fit a model in the other direction instead."
                )
            )

        def work(some: np.ndarray) -> np.ndarray:
            some = self.move_back(some, only_cancel(progress))
            some[:, :2] = self.systems.unproject(some[:, :2])
            return some

        return in_chunks(work, self._checked(points), CHUNK, progress)

    def distance_outside(self, points: np.ndarray) -> np.ndarray:
        """How far source points lie outside the control points' hull, or the edited mesh."""
        places = self.systems.reproject(np.asarray(points, dtype=float)[:, :2])
        if self.mesh is None:
            return cKDTree(self.control.places).query(places)[0]
        return self.mesh.distance_outside(places)

    def covers(self, points: np.ndarray, inverse: bool = False) -> np.ndarray:
        return np.ones(len(points), dtype=bool)

    def extent(self, inverse: bool = False) -> np.ndarray:
        if inverse and self.changes_position:
            return box_around(self.control.target)
        return box_around(self.systems.unproject(self.control.places))

    def sample_spacing(self, inverse: bool = False) -> float:
        spacing = max(self.size / 20, 10.0)
        if self.residuals is not None:
            start, end = self.residuals.mesh.points[self.residuals.mesh.edges.T]
            spacing = max(float(np.quantile(length(end - start), 0.05)) / 4, self.size / 20_000)
        if self.shapes is not None:
            spacing = min(spacing, self.shapes.reach / 8)
        if inverse or not self.systems.reprojection:
            return spacing
        # The source may be in degrees.
        start, end = self.systems.unproject(self.control.places[0] + np.array([[0, 0], [1, 0]]))
        return spacing * float(length(end - start))

    @property
    def steps(self) -> tuple[Model]:
        return (self,)

    @property
    def description(self) -> str:
        return tr("Fit to {points}", points=counted(len(self.control), "control point"))

    @property
    def needs_height(self) -> bool:
        return self.method is FitMethod.SPATIAL

    @property
    def interpolation(self) -> Interpolation:
        return Interpolation.NONE if self.residuals is None else self.residuals.method

    @property
    def has_inverse(self) -> bool:
        return self.interpolation is not Interpolation.POINTWISE_AFFINE

    @property
    def changes_position(self) -> bool:
        return self.position is not None

    @property
    def changes_height(self) -> bool:
        return self.height is not None or self.method is FitMethod.SPATIAL

    @cached_property
    def mesh(self) -> Mesh | None:
        """The control points' triangles, whether or not the model interpolates in them."""
        if self.residuals is not None:
            return self.residuals.mesh
        places = self.control.places
        if self.method is FitMethod.SPATIAL:
            places = np.unique(places.round(3), axis=0)
        return None if are_collinear(places) else delaunay(self.control.ids, places)

    @cached_property
    def size(self) -> float:
        """The diagonal of the control points' extent; 1 for a single point."""
        return float(length(np.ptp(self.control.places, axis=0))) or 1.0

    @cached_property
    def overall(self) -> np.ndarray:
        """The 2×2 derivative of the fit alone, in the middle of the control points."""
        if self.position is None:
            return np.eye(2)
        if isinstance(self.position, Affine):
            return self.position.matrix[:2, :2]
        return jacobians(self.position, self.position.centre[None], self.size / 1000)[0]

    @property
    def scale(self) -> float:
        """The fit's scale: the square root of its change of area."""
        if isinstance(self.position, Affine) and self.method is FitMethod.SPATIAL:
            return float(np.linalg.det(self.position.matrix) ** (1 / 3))
        return float(np.sqrt(abs(determinants(self.overall))))

    def move(self, points: np.ndarray, progress: Progress = SILENT) -> np.ndarray:
        """`forward` without the reprojection."""
        if self.position is not None and self.method is FitMethod.SPATIAL:
            return self.position(points)
        places, moved = points[:, :2], points.copy()
        corrections = None if self.residuals is None else self.residuals(places, progress)
        if self.position is not None:
            moved[:, :2] = self.position(places)
            if corrections is not None:
                moved[:, :2] += corrections[:, :2]
            if self.shapes is not None:
                moved[:, :2] += self.shapes.departures(places, moved[:, :2], only_cancel(progress))
        if self.height is not None and points.shape[1] > 2:
            moved[:, 2:] += self.height(places) + (
                0 if corrections is None else corrections[:, -1:]
            )
        return moved

    def move_back(self, points: np.ndarray, progress: Progress = SILENT) -> np.ndarray:
        if isinstance(self.position, Affine) and self.method is FitMethod.SPATIAL:
            return self.position.inverted()(points)
        found = points.copy()
        if self.position is not None:
            found[:, :2] = solve_inverse(
                lambda places: self.move(places, progress),
                points[:, :2],
                self._guess_source(points[:, :2]),
                self._roughly.inverted().matrix,
                self.size,
            )
        if self.height is not None and points.shape[1] > 2:
            found[:, 2] -= self.height_change(found[:, :2], progress)
        return found

    def height_change(self, places: np.ndarray, progress: Progress = SILENT) -> np.ndarray:
        return self.move(np.column_stack([places, np.zeros(len(places))]), progress)[:, 2]

    @cached_property
    def similarity(self) -> Affine:
        """The plane Helmert transformation of the control points."""
        return similarity(self.control.places, self.control.target[:, :2])

    @cached_property
    def _roughly(self) -> Affine:
        if isinstance(self.position, Affine) and self.residuals is None:
            return Affine(self.position.centre[:2], self.position.image[:2], self.overall)
        return self.similarity

    @cached_property
    def _target_mesh(self) -> Mesh | None:
        if self.interpolation not in (Interpolation.TRIANGLES, Interpolation.NATURAL_NEIGHBOUR):
            return None
        return self.mesh and Mesh(self.control.target[:, :2], self.mesh.triangles)

    def _guess_source(self, targets: np.ndarray) -> np.ndarray:
        back = self._roughly.inverted()
        if self._target_mesh is None:
            return back(targets)
        missed = self.control.places - back(self._target_mesh.points)
        return back(targets) + self._target_mesh.interpolate(missed, targets)

    def _checked(self, points: np.ndarray) -> np.ndarray:
        return checked_points(points, self.changes_position, self.needs_height)
