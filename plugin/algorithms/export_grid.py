"""Write a model as NTv2, or as another grid that PROJ reads."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFileDestination,
)

from ...engine import InputError
from ...engine.messages import tr
from ...engine.units import MM
from ..framework.algorithm import TRANSFORMATION, StomnatAlgorithm
from ..framework.run import Run
from ..transform import parameters


class ExportGrid(StomnatAlgorithm):
    ID = "export_grid"
    TITLE = tr("Export a model as a grid (NTv2)")
    GROUP = TRANSFORMATION
    HELP = tr(
        "Writes the model as a grid of shifts in latitude and longitude: NTv2 (.gsb), which "
        "ArcGIS, FME and instruments read, or PROJ's GeoTIFF (.tif). A height model becomes a "
        "vertical grid (.tif or .gtx). The source must have a CRS.\n"
        "Subgrids are added until the grid follows the model to the tolerance, within the control "
        "points' hull and the margin. PROJ then reads the file, and the log gives the largest "
        "error found and the pipeline that applies it."
    )

    def initAlgorithm(self, configuration: Any = None) -> None:
        parameters.add_model(self)
        self.addParameter(parameters.decimal("TOLERANCE", tr("Tolerance (mm)"), 1, 0.01))
        self.addParameter(
            parameters.decimal("MARGIN", tr("Margin around the control points (m)"), 0)
        )
        parameters.add_export_extent(self)
        self.add_advanced(QgsProcessingParameterBoolean("SUBGRIDS", tr("Allow subgrids"), True))
        kinds = tr("PROJ's GeoTIFF (*.tif);;GTX (*.gtx)")
        self.addParameter(
            QgsProcessingParameterFileDestination(
                "OUTPUT", tr("Grid"), tr("NTv2 (*.gsb);;PROJ's GeoTIFF (*.tif);;GTX (*.gtx)")
            )
        )
        title = tr("Grid of heights, for a model of both plane and height")
        self.addParameter(
            QgsProcessingParameterFileDestination(
                "OUT_HEIGHTS", title, kinds, optional=True, createByDefault=False
            )
        )
        self.add_numbers(
            MAX_ERROR_MM=tr("Largest error found (mm)"),
            SUBGRID_COUNT=tr("Subgrids"),
            NODES=tr("Nodes"),
        )
        self.addOutput(QgsProcessingOutputString("PIPELINE", tr("PROJ pipeline")))

    def execute(self, run: Run) -> dict[str, Any]:
        from ..relations.grid_export import GridExport
        from ..transform.systems import load_model

        model = load_model(run)
        export = GridExport(run, model)
        first, second = map(run.outputs.file, ("OUTPUT", "OUT_HEIGHTS"))
        if first is None:
            raise InputError(tr("Give the file to write."))
        has_both = model.changes_position and model.changes_height
        if second and not has_both:
            raise InputError(tr("Only a model of both plane and height has a second grid."))
        if has_both and not second:
            run.warn(
                tr(
                    "The grid holds only the change in plane. For heights, give '{title}'.",
                    title=run.title("OUT_HEIGHTS"),
                )
            )
        files = (first, second) if model.changes_position else (None, first)
        middle = 0.5 if second else float(model.changes_position)
        written = [
            export.write(staged, vertical, run.progress.part(*span))
            for staged, vertical, span in zip(files, (False, True), ((0, middle), (middle, 1)))
            if staged
        ]
        paths = [staged.target.as_posix() if staged else "" for staged in files]
        if "," in "".join(paths):
            run.warn(tr("PROJ cannot read a grid whose path holds a comma. Move it before use."))
        pipeline = export.pipeline(*paths)
        run.info(tr("With east first, the operation is: {pipeline}", pipeline=pipeline))
        return {
            "MAX_ERROR_MM": max(one.largest_error for one in written) / MM,
            "SUBGRID_COUNT": sum(one.subgrids for one in written),
            "NODES": sum(one.nodes for one in written),
            "PIPELINE": pipeline,
        }
