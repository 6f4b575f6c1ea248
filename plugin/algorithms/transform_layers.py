"""Take many layers through a model, into one GeoPackage."""

from __future__ import annotations

from itertools import accumulate
from typing import Any

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
)

from ...engine import InputError
from ...engine.messages import tr
from ..conversion.inputs import Input
from ..conversion.parameters import add_conversion
from ..framework.algorithm import TRANSFORMATION, StomnatAlgorithm
from ..framework.run import Run
from ..reading.input_layer import chosen_layers
from ..transform import parameters
from ..writing.destinations import Destination


class TransformLayers(StomnatAlgorithm):
    ID = "transform_layers"
    TITLE = tr("Transform layers to a GeoPackage")
    GROUP = TRANSFORMATION
    HELP = tr(
        "Does what 'Transform a layer' does, to many layers, and writes them with their styles "
        "to one GeoPackage. A file or database that is given by its path is converted whole, with "
        "all its layers and tables. Layers of any size pass through in small batches.\n"
        "The file appears when all of it is written, and then replaces any file of that name. A "
        "cancel or an error leaves everything as it was."
    )

    def initAlgorithm(self, configuration: Any = None) -> None:
        kind = parameters.KINDS.TypeVector
        self.addParameter(QgsProcessingParameterMultipleLayers("LAYERS", tr("Layers"), kind))
        add_conversion(self)
        self.addParameter(
            QgsProcessingParameterBoolean("LOAD", tr("Open the layers afterwards"), False)
        )
        self.addParameter(
            QgsProcessingParameterFileDestination(
                "OUTPUT", "GeoPackage", tr("GeoPackage (*.gpkg)"), optional=True
            )
        )
        self.add_report()

    def take_from_project(self, run: Run) -> None:
        self._inputs = [Input.of_parameter(one, run.context) for one in chosen_layers(run)]

    def execute(self, run: Run) -> dict[str, Any]:
        from ..conversion.converter import Converter
        from ..conversion.results import to_load
        from ..writing.geopackage import GeoPackage

        inputs, self._inputs = self._inputs, []
        with Converter(run) as converter:
            package, staged = converter.scratch_package(), None
            if not converter.dry_run:
                staged = run.outputs.file("OUTPUT")
                if staged is None or staged.path.suffix.lower() != ".gpkg":
                    raise InputError(tr("The output must be a file that ends in .gpkg."))
                package = GeoPackage(staged.path, run.progress)
            sizes = [max(one.seen.count if one.seen else 0, 1) for one in inputs]
            for given, size, done in zip(inputs, sizes, accumulate(sizes)):
                part = run.progress.part((done - size) / sum(sizes), done / sum(sizes))
                converter.convert(given, package, part)
            converter.finish()
            run.outputs.report(converter.report(tr("Transformed layers")))
        if staged and run.flag("LOAD") and run.context.project() is not None:
            run.outputs.group.name = staged.target.stem
            destination = Destination(str(staged.target), run.context.project())
            for one in converter.accounts:
                source = f"{staged.target}|layername={one.table}"
                layer = to_load(one)
                run.outputs.group.load_later(run.context, source, one.table, destination, layer)
        return converter.numbers()
