"""Makes a project draw its old layers through a model, with no change to their data.

The layers get a stand-in CRS in the project, and the project an operation from it to the target.
The stand-in lies nowhere on the earth, so nothing else can take it for a real system. Call all of
this on the project's thread.
"""

from __future__ import annotations

import json
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsMapLayer,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
)

from ...engine import InputError
from ...engine.messages import tr
from ...engine.transform import Model, Transformation, export_tinshift
from ...engine.transform.arrays import lattice, length
from ...engine.transform.functions import Affine
from ...engine.transform.pipeline import Pipeline, inverted, pipeline_text, steps_of, unpacked
from ...engine.transform.relation import PlaneHelmert, Protected
from ...engine.units import MM
from ..transform.systems import (
    crs_as_text,
    crs_from_text,
    horizontal,
    open_model,
    same_plane_system,
    source_crs,
    target_crs,
)

_ENTRY = ("stomnat", "preview")
# By this name, the algorithms take it as no CRS.
_STAND_IN = 'LOCAL_CS["Undefined Cartesian SRS, drawn through a Stomnat model",UNIT["metre",1]]'
_PROJ_9_1_LIMIT = 10 * 2**20


@dataclass
class Preview:
    """`notes` are messages for the user."""

    layers: list[QgsMapLayer]
    notes: list[str] = field(default_factory=list)


def is_previewing(project: QgsProject) -> bool:
    return bool(project.readEntry(*_ENTRY)[0])


def start_preview(
    project: QgsProject, model_path: str, layers: Iterable[QgsMapLayer] | None = None
) -> Preview:
    """Replaces any earlier preview. With no `layers`, it takes those in the model's source."""
    notes: list[str] = []
    model = open_model(model_path, notes.append)
    target = target_crs(model)
    if not model.changes_position or model.needs_height:
        raise InputError(
            tr("Only a model that moves points in plane alone can be drawn on the fly.")
        )
    if not target.isValid():
        raise InputError(tr("Drawing on the fly needs a CRS for the model's target."))
    folder = Path(QgsApplication.qgisSettingsDirPath(), "stomnat", "previews")
    steps = [
        s for step in model.steps if step.changes_position for s in _steps(step, folder, notes)
    ]
    stand_in, context = QgsCoordinateReferenceSystem.fromWkt(_STAND_IN), project.transformContext()
    context.addCoordinateOperation(stand_in, target, pipeline_text(steps), False)
    _check(model, QgsCoordinateTransform(stand_in, target, context))

    stop_preview(project)
    if layers is None:
        layers = [layer for layer in project.mapLayers().values() if _is_old(layer, model)]
    if not (layers := list(layers)):
        raise InputError(tr("No layer of the project lies in the model's source system."))
    before = {layer.id(): crs_as_text(layer.crs()) for layer in layers}
    state = {"layers": before, "crs": crs_as_text(project.crs()), "target": crs_as_text(target)}
    project.writeEntry(*_ENTRY, json.dumps(state))
    context = project.transformContext()
    context.addCoordinateOperation(stand_in, target, pipeline_text(steps), False)
    project.setTransformContext(context)
    project.setCrs(target)
    for layer in layers:
        layer.setCrs(stand_in)
        layer.triggerRepaint()
    return Preview(layers, notes)


def stop_preview(project: QgsProject) -> None:
    """Gives the layers and the project their CRSs back, unless the user has changed them since."""
    if not is_previewing(project):
        return
    state = json.loads(project.readEntry(*_ENTRY)[0])
    stand_in, target = (
        QgsCoordinateReferenceSystem.fromWkt(_STAND_IN),
        crs_from_text(state["target"]),
    )
    for layer in project.mapLayers().values():
        # A duplicate that was made meanwhile has the stand-in too, and is left with no CRS.
        if "through a Stomnat model" in layer.crs().toWkt():
            layer.setCrs(crs_from_text(state["layers"].get(layer.id(), "")))
            layer.triggerRepaint()
    context = project.transformContext()
    context.removeCoordinateOperation(stand_in, target)
    project.setTransformContext(context)
    if project.crs() == target:
        project.setCrs(crs_from_text(state["crs"]))
    project.removeEntry(*_ENTRY)


def _is_old(layer: QgsMapLayer, model: Transformation) -> bool:
    label, source, box = horizontal(layer.crs()), source_crs(model), model.extent()
    if not (layer.isValid() and layer.isSpatial()) or (
        label.isValid() and not (source.isValid() and same_plane_system(label, source))
    ):
        return False
    if box is None:
        return True
    (south, west), (north, east) = box
    return bool(layer.extent().intersects(QgsRectangle(west, south, east, north)))


def _steps(step: Transformation, folder: Path, notes: list[str]) -> list[str]:
    """PROJ's steps for one model."""
    if isinstance(step, Protected):
        notes.append(tr("The protected shapes are drawn as by the plain model."))
        step = step.plain
    if isinstance(step, Pipeline):
        # As in the model, the position is that at height zero.
        steps = steps_of(step.located(folder))
        steps = inverted(steps) if step.scope.backwards else steps
        return ["+proj=push +v_3", "+proj=set +v_3=0", *steps, "+proj=pop +v_3"]
    if isinstance(step, PlaneHelmert):
        return [_affine(step.function.inverted() if step.scope.backwards else step.function)]
    assert isinstance(step, Model)
    if step.residuals is None and step.shapes is None and isinstance(step.position, Affine):
        first = steps_of(step.systems.reprojection) if step.systems.reprojection else []
        return [*first, _affine(step.position)]
    return [f'+proj=tinshift +file="{unpacked(_triangles(step, notes), folder)}"']


def _affine(function: Affine) -> str:
    ((north, east),), ((nn, ne), (en, ee)) = (
        function(np.zeros((1, 2))).tolist(),
        function.matrix.tolist(),
    )
    return f"+proj=affine +xoff={east} +yoff={north} +s11={ee} +s12={en} +s21={ne} +s22={nn}"


def _triangles(model: Model, notes: list[str]) -> bytes:
    """With a margin if the mesh can have one, and as finely as any PROJ reads."""
    problem = InputError(tr("The model is too detailed to be drawn on the fly."))
    for tolerance in (5 * MM, 50 * MM):
        for margin in (model.size / 4, 0):
            try:
                export = export_tinshift(model, tolerance, margin)
            except InputError as error:
                problem = error
                continue
            if len(content := export.text.encode()) <= _PROJ_9_1_LIMIT:
                notes.append(
                    tr(
                        "The layers are drawn within {tolerance:g} mm of the model. What reaches "
                        "more than {margin:.0f} m outside its triangles is not drawn.",
                        tolerance=tolerance / MM,
                        margin=margin,
                    )
                )
                return content
    raise problem


def _check(model: Transformation, transform: QgsCoordinateTransform) -> None:
    """Given an operation that it cannot set up, QGIS would quietly use another, or none."""
    transform.setAllowFallbackTransforms(False)
    box = model.extent()
    places = lattice(np.array([[0, 0], [1e3, 1e3]]) if box is None else box, 23)
    places = places[model.covers(places)]
    places = places[np.argsort(model.distance_outside(places), kind="stable")[:9]]
    for (north, east), expected in zip(places.tolist(), model.forward(places)):
        with suppress(QgsCsException):
            drawn = transform.transform(QgsPointXY(east, north))
            if length(expected - [drawn.y(), drawn.x()]) < (
                1e-6 if target_crs(model).isGeographic() else 0.1
            ):
                return
    raise InputError(tr("This QGIS cannot draw through the model."))
