"""For the tools that work in the frame of a fit, and over its area: the same for any model."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Callable, Union

import numpy as np

from ..errors import InputError
from ..messages import tr
from ..progress import SILENT, Progress
from .arrays import box_around, determinants, lattice, length
from .functions import Affine, similarity
from .model import Model
from .relation import HeightShifts
from .rigid import RigidShapes
from .systems import Systems
from .transformation import Transformation

_NODES = 201


@dataclass(frozen=True, eq=False)
class Framed:
    """A model that is no fit. The similarity nearest to it at `places` stands for the fit."""

    model: Transformation
    places: np.ndarray
    systems = Systems()
    mesh = None

    @property
    def changes_position(self) -> bool:
        return self.model.changes_position

    @property
    def needs_height(self) -> bool:
        return self.model.needs_height

    @cached_property
    def similarity(self) -> Affine:
        places = self.places[self.model.covers(self.places)]
        # If none is covered, the model's own error names one.
        places = places if len(places) else self.places
        return similarity(places, self.move(places)[:, :2])

    @property
    def overall(self) -> np.ndarray:
        return self.similarity.matrix

    @property
    def scale(self) -> float:
        return float(np.sqrt(determinants(self.overall)))

    def move(self, points: np.ndarray, progress: Progress = SILENT) -> np.ndarray:
        """In plane alone, if the model changes that."""
        heights = np.nan if self.changes_position and not self.needs_height else 0
        moved = self.model.forward(np.insert(points[:, :2], 2, heights, axis=1), progress)
        return np.nan_to_num(moved)[:, : points.shape[1]]


Frame = Union[Model, Framed]


def shaping_step(model: Transformation) -> Transformation:
    """The one step that moves points in plane, if it is only one; else the model."""
    steps = [step for step in model.steps if step.changes_position] or list(model.steps)
    return steps[0] if len(steps) == 1 else model


def framed(model: Transformation | Frame, places: np.ndarray) -> Frame:
    """The frame for work at these places in the source system."""
    if isinstance(model, Framed):
        return model
    step = shaping_step(model)
    if isinstance(step, Model):
        return step
    box = box_around(places) if len(places) else np.zeros((2, 2))
    box += np.array([[-1], [1]]) * (length(box[1] - box[0]) < 1)
    return Framed(step, np.vstack([lattice(box, 9), places[:: len(places) // 9 + 1, :2]]))


def leading_fit(model: Transformation) -> Model | None:
    """A fit that begins in the model's own source system; one in plane rather than in height."""
    found = None
    for step in model.steps:
        if isinstance(step, Model) and (step.changes_position or found is None):
            found = step
        if step.changes_position:
            break
    return found


def beside_shapes(shapes: RigidShapes | None) -> np.ndarray:
    """Places on and beside the protected shapes, which a large triangle would not notice."""
    if shapes is None:
        return np.zeros((0, 2))
    start, end, _ = shapes.outlines.pieces(shapes.reach / 8)
    along = (end - start) / length(end - start).clip(min=1e-9)[:, None]
    across = along[:, ::-1] * [1, -1] * shapes.reach
    return np.vstack([end, *(start + share * across for share in (-0.5, -0.2, 0, 0.2, 0.5))])


def bends(model: Transformation, shares: Sequence[float] = (0.02, 0.5, 0.98)) -> np.ndarray:
    """Source places where the model bends sharply: at `shares` along its mesh, and by shapes."""
    found = np.zeros((0, 2))
    for step in reversed(model.steps):
        if len(found) and step.changes_position:
            found = np.insert(found, 2, 0, axis=1)
            can = step.has_inverse
            found = (step.inverse(found[step.covers(found, True)]) if can else found[:0])[:, :2]
        own = beside_shapes(getattr(step, "shapes", None))
        if isinstance(step, Model) and step.residuals is not None:
            mesh = step.residuals.mesh
            start, end = mesh.points[mesh.edges.T]
            own = np.vstack([own, mesh.points, *(start + one * (end - start) for one in shares)])
        found = np.vstack([found, step.systems.unproject(own)])
    return found


def refuse_jumps(model: Transformation) -> None:
    """For an export, whose values are interpolated and do not depend on the height."""
    if model.needs_height:
        raise InputError(
            tr("A seven-parameter model depends on the height, which a grid or tinshift cannot.")
        )
    for step in model.steps:
        if isinstance(step, Model) and not step.has_inverse:
            raise InputError(
                tr("Pointwise affine is discontinuous, so no grid or triangles can follow it.")
            )
        if isinstance(step, HeightShifts) and np.ptp(step.shifts):
            raise InputError(
                tr(
                    "Height shifts by areas jump at the borders, so no grid or triangles can "
                    "follow them."
                )
            )


def required_extent(model: Transformation, inverse: bool = False) -> np.ndarray:
    box = model.extent(inverse)
    if box is None:
        raise InputError(tr("This model applies anywhere, so it has no extent. Give one."))
    return box


def covered_part(box: np.ndarray, covers: Callable[[np.ndarray], np.ndarray]) -> np.ndarray:
    """The box, or a large one within it that is covered all over."""
    nodes = lattice(box, _NODES)
    missing = ~covers(nodes).reshape(_NODES, _NODES)
    if not missing.any():
        return box
    ends = np.array([[0, 0], [_NODES - 1, _NODES - 1]])
    while (part := missing[ends[0, 0] : ends[1, 0] + 1, ends[0, 1] : ends[1, 1] + 1]).any():
        worst = np.argmax([side.mean() for side in (part[0], part[:, 0], part[-1], part[:, -1])])
        ends.flat[worst] += 1 if worst < 2 else -1
    # The edge of what is covered may bulge between two nodes.
    ends += [[1], [-1]]
    if (ends[1] <= ends[0]).any():
        raise InputError(tr("The model covers too little of the extent. Give one within it."))
    return nodes[ends[:, 0] * _NODES + ends[:, 1]]
