"""Scale, rotation and shear of a plane map, and of each control triangle."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..progress import SILENT, Progress
from .arrays import determinants, only_cancel
from .mesh import Mesh
from .model import Model
from .transformation import Transformation

SLIVER_ANGLE = math.radians(4.5)  # 5 gon


@dataclass(frozen=True, eq=False)
class Strain:
    """`scale` is the root of the change of area, and `rotation` is clockwise, in radians.

    `shear` is the largest scale in any direction less the smallest, over `scale`. It is also the
    largest change of a right angle, in radians.
    """

    scale: np.ndarray
    rotation: np.ndarray
    shear: np.ndarray

    @classmethod
    def of(cls, derivatives: np.ndarray) -> Strain:
        a, b, c, d = (derivatives[..., row, column] for row in (0, 1) for column in (0, 1))
        scale = np.sqrt(np.abs(determinants(derivatives)))
        return cls(scale, np.arctan2(c - b, a + d), np.hypot(a - d, b + c) / scale.clip(min=1e-300))

    def beyond(self, overall: np.ndarray) -> Strain:
        """Without the scale and rotation of the 2×2 derivative `overall`."""
        base = Strain.of(overall)
        turn = (self.rotation - base.rotation + math.pi) % math.tau - math.pi
        return Strain(self.scale / base.scale, turn, self.shear)


def local_derivatives(
    model: Transformation, points: np.ndarray, inverse: bool = False
) -> np.ndarray:
    """[point, new north or east, old north or east], of the whole model. See `Strain.of`."""
    points = np.asarray(points, dtype=float)
    if not model.changes_position:
        return np.tile(np.eye(2), (len(points), 1, 1))
    work = model.inverse if inverse else model.forward
    columns = []
    for axis, shift in enumerate(np.eye(2, points.shape[1]) * model.sample_spacing(inverse) / 200):
        # One-sided at the edge of a grid.
        ahead, behind = (
            np.where(model.covers(beside, inverse)[:, None], beside, points)
            for beside in (points + shift, points - shift)
        )
        columns.append((work(ahead) - work(behind))[:, :2] / (ahead - behind)[:, axis, None])
    return np.stack(columns, axis=2)


def triangle_derivatives(model: Model, mesh: Mesh, progress: Progress = SILENT) -> np.ndarray:
    """The affine map of each triangle's corners: [triangle, north or east or height, axis]."""
    moved = model.move(
        np.column_stack([mesh.points, np.zeros(len(mesh.points))]), only_cancel(progress)
    )
    return mesh.gradients(moved)
