"""Write a model as a triangle file for PROJ."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterFileDestination

from ...engine import InputError
from ...engine.messages import tr
from ...engine.units import MM
from ..framework.algorithm import TRANSFORMATION, StomnatAlgorithm
from ..framework.run import Run
from ..transform import parameters

_PROJ_9_1_LIMIT = 10 * 1024 * 1024


class ExportTinshift(StomnatAlgorithm):
    ID = "export_tinshift"
    TITLE = tr("Export a model for PROJ (tinshift)")
    GROUP = TRANSFORMATION
    HELP = tr(
        "Writes the model as a tinshift file, with which ogr2ogr, PostGIS and anything else built "
        "on PROJ 7.2 or later can convert whole databases. Any reprojection is part of the file.\n"
        "A smooth model is followed by ever smaller triangles, to the tolerance. That is by "
        "default 1 mm, and 0.1 mm for a model of triangles.\n"
        "PROJ refuses points outside the file's triangles, where Stomnat extrapolates. A margin "
        "adds triangles there, so that the two agree."
    )

    def initAlgorithm(self, configuration: Any = None) -> None:
        parameters.add_model(self)
        self.addParameter(parameters.decimal("TOLERANCE", tr("Tolerance (mm)"), least=0.01))
        self.addParameter(
            parameters.decimal("MARGIN", tr("Margin around the control points (m)"), 0)
        )
        parameters.add_export_extent(self)
        self.addParameter(
            QgsProcessingParameterFileDestination(
                "OUTPUT", tr("Tinshift file"), parameters.JSON_FILES
            )
        )
        self.add_numbers(TRIANGLES=tr("Triangles"), MAX_ERROR_MM=tr("Largest error found (mm)"))

    def execute(self, run: Run) -> dict[str, Any]:
        from ...engine.transform import export_tinshift
        from ..transform.systems import given_extent, load_model, source_crs, target_crs

        model, staged = load_model(run), run.outputs.file("OUTPUT")
        if staged is None:
            raise InputError(tr("Give the file to write."))
        margin = run.number("MARGIN")
        if margin and target_crs(model).isGeographic():
            raise InputError(tr("A margin needs a model in metres, and this one is in degrees."))
        tolerance = run.number("TOLERANCE") * MM if run.given("TOLERANCE") else None
        extent = given_extent(run, source_crs(model)) if run.given("EXTENT") else None
        export = export_tinshift(model, tolerance, margin, run.progress, extent)
        content = export.text.encode()
        staged.write_bytes(content)
        run.info(
            tr(
                "{triangles} triangles follow the model to {tolerance:g} mm; the largest error "
                "found is {largest_error:.3f} mm. PROJ refuses points outside them. The operation "
                'is: +proj=tinshift +file="{target}"',
                triangles=export.triangles,
                tolerance=export.tolerance / MM,
                largest_error=export.largest_error / MM,
                target=staged.target,
            )
        )
        if len(content) > _PROJ_9_1_LIMIT:
            run.warn(
                tr(
                    "The file has {size:.0f} MB. PROJ 9.1 reads at most 10 MB, and newer versions "
                    "100 MB. A larger tolerance makes it smaller.",
                    size=len(content) / 2**20,
                )
            )
        return {"TRIANGLES": export.triangles, "MAX_ERROR_MM": export.largest_error / MM}
