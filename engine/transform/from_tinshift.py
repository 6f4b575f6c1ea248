"""A PROJ tinshift file as a model."""

from __future__ import annotations

import numpy as np

from ..formats.coordinates.tinshift import Tinshift
from .build import refuse_folds
from .control import ControlPoints, refuse_mirrored
from .fit import misfits
from .functions import HeightPlane, similarity
from .interpolators import Triangles
from .mesh import doubled_areas
from .mesh_checks import checked_mesh
from .methods import FitMethod
from .model import Model
from .systems import Systems


def model_from_tinshift(tin: Tinshift) -> Model:
    """The same as PROJ within the triangles; outside them, TRIAD's rule after a Helmert fit.

    The points are named by their index in the file.
    """
    # Published meshes hold triangles with no area and vertices in no triangle, which PROJ ignores.
    triangles = tin.triangles[doubled_areas(tin.source[tin.triangles]) != 0]
    kept, corners = np.unique(triangles, return_inverse=True)
    ids = tuple(f"vertex {index}" for index in kept)
    source = tin.source[kept]
    target = source if tin.target is None else tin.target[kept]
    mesh = checked_mesh(ids, source, corners.reshape(-1, 3), allow_gaps=True)
    refuse_mirrored(ids, source, target)
    position = None if tin.target is None else similarity(source, target)
    height = None
    if tin.height_change is not None:
        change = tin.height_change[kept]
        height = HeightPlane(source.mean(axis=0), float(change.mean()), np.zeros(2))
        source = np.column_stack([source, np.zeros(len(kept))])
        target = np.column_stack([target, change])
    control = ControlPoints(ids, source, target)
    corrections = [-misfits(function, control) for function in (position, height) if function]
    model = Model(
        method=FitMethod.HEIGHT_SHIFT if position is None else FitMethod.HELMERT,
        control=control,
        position=position,
        height=height,
        residuals=Triangles(mesh, np.hstack(corrections)),
        systems=Systems(tin.source_crs, tin.target_crs),
    )
    refuse_folds(model, advise=False)
    return model
