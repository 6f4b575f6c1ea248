"""Take one layer through a model."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterFeatureSink, QgsWkbTypes

from ...engine import InputError
from ...engine.messages import tr
from ..conversion.inputs import Input
from ..conversion.parameters import add_conversion
from ..framework.algorithm import TRANSFORMATION, StomnatAlgorithm
from ..framework.run import Run
from ..framework.sources import layer_of
from ..transform import parameters
from ..writing.destinations import Destination

if TYPE_CHECKING:
    from ..conversion.account import Account


class TransformLayer(StomnatAlgorithm):
    ID = "transform_layer"
    TITLE = tr("Transform a layer")
    GROUP = TRANSFORMATION
    HELP = tr(
        "Moves every vertex through a model from 'Fit a transformation', 'Fit heights' or "
        "'Protect shapes', or through a PROJ tinshift file. Z, M, arcs, attributes and styles "
        "are kept, and vertices that coincided still do. Write to a GeoPackage, which also keeps "
        "domains, constraints and metadata.\n"
        "Name the fields that hold heights, coordinates or angles, and they are converted too. "
        "Those that the style uses for labels and symbols need not be named.\n"
        "A model bends long straight lines. Densify to keep a point that lies on a line on it.\n"
        "Whatever cannot be kept or converted is named in the log and the report. A dry run gives "
        "that list, and writes no data."
    )

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.addParameter(parameters.table("INPUT", tr("Layer")))
        add_conversion(self)
        self.addParameter(
            QgsProcessingParameterFeatureSink("OUTPUT", tr("Transformed"), optional=True)
        )
        self.add_report()

    def take_from_project(self, run: Run) -> None:
        seen, layer = run.source("INPUT"), layer_of(self, run.parameters, "INPUT", run.context)
        self._inputs = [Input.of_parameter(layer, run.context, seen)]

    def execute(self, run: Run) -> dict[str, Any]:
        from ..conversion.converter import Converter
        from ..conversion.results import read_back, to_load
        from ..writing.geopackage import fid_field

        given, seen = self._inputs.pop(), run.source("INPUT")
        given = replace(given, key=given.key or fid_field(seen.fields), lone_name="")
        output = run.outputs.destination("OUTPUT")
        is_package = output is None or (output.is_geopackage and not output.appends)
        with Converter(run) as converter:
            package, table, source = converter.scratch_package(), "", ""
            if output and is_package and not converter.dry_run:
                package, table, source = run.outputs.table("OUTPUT")
            is_table = bool(output and output.table) or "|layername=" in source
            account, *_ = converter.convert(
                given, package, run.progress, name=table, first_only=is_table or not is_package
            )
            converter.finish()
            is_mixed = account.wkb_type == QgsWkbTypes.Type.Unknown
            as_file = bool(is_mixed and output and output.is_temporary and not is_package)
            if account.has_rules and (is_table or not (is_package or as_file)):
                run.warn(
                    tr(
                        "'{name}' has domains, constraints, defaults or indexes, which may be lost "
                        "in this output. A GeoPackage of its own keeps them.",
                        name=account.name,
                    )
                )
            run.outputs.group.name = tr("Transformed")
            if source:
                run.outputs.written("OUTPUT", to_load(account), source)
            elif as_file and not converter.dry_run:
                run.outputs.temporary_file("OUTPUT", to_load(account), package.path)
            elif output and not (is_package or as_file):
                _check_format(run, output, account)
                if not converter.dry_run:
                    result = read_back(package.path, account, seen, output.in_memory)
                    run.outputs.layer("OUTPUT", result)
            run.outputs.report(converter.report(tr("Transformed layers")))
            return converter.numbers()


def _check_format(run: Run, output: Destination, account: Account) -> None:
    if account.wkb_type == QgsWkbTypes.Type.Unknown and not output.is_file:
        raise InputError(
            tr(
                "'{name}' mixes geometry types, which this output cannot hold. Choose a "
                "GeoPackage.",
                name=account.name,
            )
        )
    if output.is_local:
        run.warn(
            tr(
                "A {ending} file may lose arcs, Z, M, decimals, long texts or the "
                "whole geometry. A GeoPackage holds them all.",
                ending=output.path.suffix,
            )
        )
