"""Where to measure a model that is no fit, and so has no control points to go by."""

from __future__ import annotations

import numpy as np

from ...engine.deformation import Grid
from ...engine.messages import tr
from ...engine.transform import Model, Transformation
from ...engine.transform.arrays import box_around, lattice
from ...engine.transform.framed import Frame, covered_part, framed, required_extent, shaping_step
from ...engine.transform.wkb import WkbBatch
from ..framework.run import Run
from ..reading.input_layer import InputLayer
from ..reading.positions import usable_crs
from ..transform.systems import given_extent, source_crs, target_crs


def require_metres(model: Transformation) -> None:
    """A fit measures after its reprojection, and any other model in its source system."""
    step = shaping_step(model)
    if not isinstance(step, Model):
        usable_crs(source_crs(step), tr("The model's source"))


def frame_for_layer(run: Run, model: Transformation, layer: InputLayer) -> Frame:
    """One for the whole layer, so that its net figures leave out one and the same scale."""
    require_metres(model)
    places = [np.zeros((0, 2))]
    for batch in [] if isinstance(shaping_step(model), Model) else layer.batches():
        run.progress.check()
        vertices = WkbBatch(batch.wkb).vertices[:, :2]
        vertices = vertices[np.isfinite(vertices).all(axis=1)]
        places += [vertices[:1], box_around(vertices)] if len(vertices) else []
    return framed(model, np.vstack(places))


def grid_on_relation(
    run: Run, model: Transformation, in_target: bool, cell: float | None
) -> tuple[Frame, Grid]:
    """Over as much of the extent as the model covers."""
    require_metres(model)
    crs = target_crs(model) if in_target else source_crs(model)
    box = given_extent(run, crs) if run.given("EXTENT") else required_extent(model, in_target)
    grid = Grid.covering(box[0], box[1], cell)
    wanted = np.array([box[0], [grid.north, grid.west + grid.columns * grid.cell]])
    box = covered_part(wanted, lambda places: model.covers(places, in_target))
    places = lattice(box, 9)
    frame = framed(model, model.inverse(places) if in_target and model.changes_position else places)
    if in_target:
        back = frame.similarity.inverted()
        box = covered_part(box, lambda places: model.covers(back(places)))
    if (box != wanted).any():
        run.warn(tr("The grid is cut down to a rectangle that the model covers all over."))
        grid = Grid.covering(box[0], box[1] - grid.cell, grid.cell)
    return frame, grid
