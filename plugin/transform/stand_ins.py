"""Layers that give a fit its input again, made from its model when the real ones are gone."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsVectorLayer

from ...engine import InputError
from ...engine.messages import tr
from ...engine.transform import Model
from ..host.language import translated
from .systems import crs_from_text, open_model


def stand_ins(path: str) -> tuple[dict[str, Any], set[str]]:
    """Values for the fit's parameters, MESH among them, and the ids of the points."""
    model = open_model(path, lambda _: None)
    if not isinstance(model, Model):
        raise InputError(tr("The model has no control points."))
    control, out, systems = model.control, model.excluded, model.systems
    ids = [*control.ids, *(one.id for one in out)]
    source = np.vstack([control.source, *(one.source for one in out)])
    source[:, :2] = systems.unproject(source[:, :2])
    target = np.vstack([control.target, *(one.target for one in out)])
    parameters: dict[str, Any] = {}
    for side, points, crs in (
        ("SOURCE", source, systems.source_crs),
        ("TARGET", target, systems.target_crs),
    ):
        is_geocentric = points.shape[1] == 3 and np.abs(points[:, 2]).max() > 10_000
        axes = ("y", "x", "z") if is_geocentric else ("north", "east", "h")[: points.shape[1]]
        fields = "".join(f"&field={axis}:double" for axis in axes)
        rows = [([name, *place], QgsGeometry()) for name, place in zip(ids, points.tolist())]
        parameters[side] = _layer(f"None?field=id:string{fields}", rows)
        parameters[f"{side}_CRS"] = crs_from_text(crs) if crs else None
    corners = [QgsPointXY(east, north) for north, east, *_ in control.target.tolist()]
    triangles = [] if model.mesh is None else model.mesh.triangles.tolist()
    shapes = (QgsGeometry.fromPolygonXY([[corners[at] for at in one]]) for one in triangles)
    parameters["MESH"] = _layer("Polygon", [([], shape) for shape in shapes])
    parameters["MESH"].setCrs(crs_from_text(systems.target_crs))
    return parameters, set(ids)


def _layer(source: str, rows: list[tuple[list[Any], QgsGeometry]]) -> QgsVectorLayer:
    layer = QgsVectorLayer(source, translated(tr("The points kept in the project")), "memory")
    features = [QgsFeature(layer.fields()) for _ in rows]
    for feature, (values, geometry) in zip(features, rows):
        feature.setAttributes(values)
        feature.setGeometry(geometry)
    layer.dataProvider().addFeatures(features)
    return layer
