"""Take many layers through a model, into one GeoPackage."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
)

from ...engine import InputError
from ...engine.messages import tr
from ..framework.algorithm import TRANSFORMATION
from ..framework.run import Run
from ..reading.input_layer import ManyLayersAlgorithm
from ..report.document import Facts, Heading, Paragraph, Report, ReportTable, fixed
from ..transform import parameters
from ..writing.destinations import Destination

if TYPE_CHECKING:
    from ...engine.transform import Model
    from ..transform.conversion import Tally


class TransformLayers(ManyLayersAlgorithm):
    ID = "transform_layers"
    TITLE = tr("Transform layers to a GeoPackage")
    GROUP = TRANSFORMATION
    HELP = tr(
        "Does what 'Transform a layer' does, to many layers, and writes them with their styles "
        "to one GeoPackage. Layers of any size pass through in small batches.\n"
        "The file appears when all of it is written, and then replaces any file of that name. A "
        "cancel or an error leaves everything as it was.\n"
        "Tables without geometry are copied unchanged."
    )

    def initAlgorithm(self, configuration: Any = None) -> None:
        kind = parameters.KINDS.TypeVector
        self.addParameter(QgsProcessingParameterMultipleLayers("LAYERS", tr("Layers"), kind))
        parameters.add_conversion(self)
        self.addParameter(
            QgsProcessingParameterBoolean("LOAD", tr("Open the layers afterwards"), False)
        )
        self.addParameter(
            QgsProcessingParameterFileDestination("OUTPUT", "GeoPackage", tr("GeoPackage (*.gpkg)"))
        )
        self.add_report()

    def execute(self, run: Run) -> dict[str, Any]:
        from ..transform.conversion import Conversion
        from ..transform.systems import load_model
        from ..writing.geopackage import GeoPackage

        model, staged = load_model(run), run.outputs.file("OUTPUT")
        if staged is None or staged.path.suffix.lower() != ".gpkg":
            raise InputError(tr("The output must be a file that ends in .gpkg."))
        package, layers = GeoPackage(staged.path, run.progress), self.layers()
        total, done = sum(max(layer.count, 1) for layer in layers), 0
        conversions = []
        for layer in layers:
            start, done = done, done + max(layer.count, 1)
            progress = run.progress.part(start / total, done / total)
            conversions.append(Conversion(run, model, layer, progress))
        if all(conversion.obstacle() for conversion in conversions):
            raise InputError(conversions[0].obstacle())

        results, tables = [], []
        for layer, conversion in zip(layers, conversions):
            if conversion.obstacle():
                run.warn(tr("{obstacle} It is copied unchanged.", obstacle=conversion.obstacle()))
            results.append(conversion.result())
            tables.append(package.add(results[-1], layer.traits.key))
        tallies = [conversion.tally for conversion in conversions]
        run.outputs.report(_report(run, model, tallies, tables))
        if run.flag("LOAD") and run.context.project() is not None:
            run.outputs.group.name = staged.target.stem
            destination = Destination(str(staged.target), run.context.project())
            for table, result in zip(tables, results):
                source = f"{staged.target}|layername={table}"
                run.outputs.group.load_later(run.context, source, table, destination, result)
        return {
            "OUTSIDE": sum(tally.outside.count for tally in tallies),
            "INVALID": sum(tally.made_invalid.count for tally in tallies),
        }


def _report(run: Run, model: Model, tallies: list[Tally], tables: list[str]) -> Report:
    from ..transform.model_facts import model_facts

    header = (
        tr("Layer"),
        tr("Table"),
        tr("Features"),
        tr("Vertices"),
        tr("Added"),
        tr("Outside the hull"),
    )
    header_end = (tr("Farthest (m)"), tr("Made invalid"), tr("Invalid before"))
    rows = [
        [
            tally.name,
            table,
            *map(str, (tally.features, tally.vertices, tally.added, tally.outside.count)),
            fixed(tally.farthest, 1),
            *map(str, (tally.made_invalid.count, tally.already_invalid.count)),
        ]
        for tally, table in zip(tallies, tables)
    ]
    densified = run.optional_number("DENSIFY")
    settings = [
        (tr("Model file"), run.file("MODEL")),
        (tr("Direction"), tr("inverse") if run.flag("INVERSE") else tr("forward")),
        (
            tr("Densified"),
            tr("to {densified:g} mm", densified=densified) if densified else tr("no"),
        ),
    ]
    report = Report(tr("Transformed layers"))
    report.add(ReportTable(header + header_end, "llrrrrrrr", rows))
    for tally in tallies:
        if tally.already_invalid.count:
            report.add(
                Paragraph(
                    tr(
                        "Invalid before in '{name}': {already_invalid}.",
                        name=tally.name,
                        already_invalid=str(tally.already_invalid),
                    )
                )
            )
    report.add_warnings(run.warnings)
    report.add(Heading(tr("Model")), Facts(settings + model_facts(model)))
    return report
