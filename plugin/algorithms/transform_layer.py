"""Take one layer through a model."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsWkbTypes,
)

from ...engine import InputError
from ...engine.messages import tr
from ..framework.algorithm import TRANSFORMATION, StomnatAlgorithm
from ..framework.run import Run
from ..framework.sources import layer_of
from ..reading.input_layer import InputLayer, Traits
from ..transform import parameters

_WHOLE_FORMATS = (".gpkg", ".fgb")


class TransformLayer(StomnatAlgorithm):
    ID = "transform_layer"
    TITLE = tr("Transform a layer")
    GROUP = TRANSFORMATION
    HELP = tr(
        "Moves every vertex through a model from 'Fit a transformation', 'Fit heights' or "
        "'Protect shapes', or through a PROJ tinshift file. Z, M, arcs, attributes and the style "
        "are kept, and vertices that coincided still do.\n"
        "A model bends long straight lines. Densify to keep a point that lies on a line on it.\n"
        "Features outside the control points' hull, and those made invalid, are listed in the log."
    )

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.addParameter(QgsProcessingParameterFeatureSource("INPUT", tr("Layer")))
        parameters.add_conversion(self)
        self.addParameter(
            QgsProcessingParameterFeatureSink("OUTPUT", tr("Transformed"), optional=True)
        )

    def take_from_project(self, run: Run) -> None:
        layer = layer_of(self, run.parameters, "INPUT", run.context)
        self._traits = Traits() if layer is None else Traits.of(layer, run.context)

    def execute(self, run: Run) -> dict[str, Any]:
        from ..transform.conversion import Conversion
        from ..transform.systems import load_model

        layer = InputLayer.of_source(run.source("INPUT"), self._traits)
        conversion = Conversion(run, load_model(run), layer, run.progress)
        if conversion.obstacle():
            raise InputError(conversion.obstacle())
        output = run.outputs.destination("OUTPUT")
        mixed = conversion.layer.wkb_type == QgsWkbTypes.Type.Unknown
        if mixed and output and (conversion.layer.mixed_with_z_or_m or not output.is_file):
            raise InputError(
                tr(
                    "'{name}' mixes geometry types, which this output cannot hold with all their "
                    "Z and M. Use 'Transform layers to a GeoPackage', which can.",
                    name=layer.name,
                )
            )
        if output and output.is_local and output.path.suffix.lower() not in _WHOLE_FORMATS:
            run.warn(
                tr(
                    "A {ending} file may lose arcs, M, decimals, long texts or the whole "
                    "geometry. A GeoPackage holds them all.",
                    ending=output.path.suffix,
                )
            )
        result = conversion.result()
        run.outputs.group.name = tr("Transformed")
        run.outputs.layer("OUTPUT", result)
        # With no output, the run still says what would happen.
        for _ in result.features:
            pass
        tally = conversion.tally
        return {"OUTSIDE": tally.outside.count, "INVALID": tally.made_invalid.count}
