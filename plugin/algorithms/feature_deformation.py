"""Measure what a model does to each feature's own shape."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

from qgis.core import QgsFeature, QgsFields, QgsProcessingParameterFeatureSource

from ...engine.messages import tr
from ...engine.units import MGON, MM
from ..framework.algorithm import DEFORMATION, StomnatAlgorithm
from ..framework.run import Run
from ..host.compat import make_field
from ..reading.input_layer import InputLayer
from ..styles import deformation as styles
from ..transform import parameters

# Each new field, with the engine's name for it and its unit.
_FIELDS = {
    "rms": ("rms", 1),
    "side_mm": ("side_change", MM),
    "net_side_mm": ("net_side_change", MM),
    "corner_mgon": ("corner_change", MGON),
    "area_m2": ("area_change", 1),
    "net_area_m2": ("net_area_change", 1),
}


class FeatureDeformation(StomnatAlgorithm):
    ID = "feature_deformation"
    TITLE = tr("Deformation of features")
    GROUP = DEFORMATION
    HELP = tr(
        "Shows what a model would do to each building, parcel or line: the RMS over its own sides "
        "and diagonals, the largest change of a side and of a corner, and the change of area. The "
        "net figures leave out the fit's own scale.\n"
        "Give the layer as it is before the conversion. The result keeps its geometry and "
        "attributes, and the worst features stand out."
    )

    def initAlgorithm(self, configuration: Any = None) -> None:
        kinds = [parameters.KINDS.TypeVectorPolygon, parameters.KINDS.TypeVectorLine]
        self.addParameter(QgsProcessingParameterFeatureSource("INPUT", tr("Layer"), kinds))
        parameters.add_model(self)
        parameters.add_ignore_crs(self)
        self.add_sink("OUTPUT", tr("Deformation"), parameters.KINDS.TypeVectorAnyGeometry)
        self.add_numbers(MEAN_RMS=tr("Mean RMS"), MAX_RMS=tr("Largest RMS"))

    def execute(self, run: Run) -> dict[str, Any]:
        import numpy as np

        from ...engine.deformation import shape_deformation
        from ...engine.transform.arrays import only_cancel
        from ..deformation.frames import frame_for_layer
        from ..reading.positions import usable_crs
        from ..transform.placement import Placement
        from ..transform.systems import load_model, target_crs
        from ..writing.result_layer import ResultLayer

        model, layer = load_model(run), InputLayer.of_source(run.source("INPUT"))
        layer.require_shapes()
        usable_crs(target_crs(model), tr("The model's target"))
        frame = frame_for_layer(run, model, layer)
        fields = _with_new_fields(run, layer.fields)
        count, total, most = 0, 0.0, 0.0

        def features() -> Iterator[QgsFeature]:
            nonlocal count, total, most
            for batch, wkb in Placement(run, model, layer).batches(straighten=True):
                found = shape_deformation(frame, wkb.outlines(), only_cancel(run.progress))
                known = found.rms[np.isfinite(found.rms)]
                count, total = count + len(known), total + float(known.sum())
                most = float(known.max(initial=most))
                table = np.column_stack([getattr(found, n) / unit for n, unit in _FIELDS.values()])
                for feature, row in zip(batch.features, table.tolist()):
                    values = feature.attributes() + [v if math.isfinite(v) else None for v in row]
                    feature.setFields(fields, False)
                    feature.setAttributes(values)
                    yield feature
                run.progress.step(batch.share_done)

        title, looks = tr("Deformation, RMS × 10⁴"), {tr("Deformation"): styles.features}
        result = ResultLayer(title, fields, layer.wkb_type, layer.crs, features(), looks)
        run.outputs.group.name = tr("Deformation of features")
        run.outputs.layer("OUTPUT", result)
        for _ in result.features:
            pass
        return {"MEAN_RMS": total / count if count else None, "MAX_RMS": most if count else None}


def _with_new_fields(run: Run, given: QgsFields) -> QgsFields:
    """The new fields keep their names, which styles and scripts rely on; the layer's give way."""
    fields = QgsFields()
    taken = {name.lower() for name in given.names()} | set(_FIELDS)
    for field in given:
        if field.name().lower() in _FIELDS:
            name = field.name()
            while name.lower() in taken:
                name = f"old_{name}"
            run.warn(
                tr(
                    "The layer's own field '{field_name}' is called '{name}' in the result.",
                    field_name=field.name(),
                    name=name,
                )
            )
            field.setName(name)
        fields.append(field)
    for name in _FIELDS:
        fields.append(make_field(name, float))
    return fields
