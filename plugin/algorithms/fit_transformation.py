"""Fit a transformation to control points, and save it as a model."""

from __future__ import annotations

from typing import Any

from ...engine.messages import tr
from ..framework.algorithm import TRANSFORMATION, StomnatAlgorithm
from ..framework.run import Run
from ..transform import parameters
from ..transform.method_names import FITS


class FitTransformation(StomnatAlgorithm):
    ID = "fit_transformation"
    TITLE = tr("Fit a transformation")
    GROUP = TRANSFORMATION
    HELP = tr(
        "Fits the old system to the new one through control points, tests the scale and each "
        "point, and spreads what the fit leaves so that the control points land on their targets. "
        "The result is a model file for 'Transform a layer'.\n"
        "The source and target points are joined by id. Leave the target empty if one table has "
        "both, as north, east, target_north and target_east. The source needs no CRS.\n"
        "Reproject first when the source has a CRS, such as RT 90: the residuals then show only "
        "the old network's own distortion.\n"
        "To adapt the mesh, edit the triangle layer with snapping on, and give it back as "
        "'Edited triangles'."
    )

    def initAlgorithm(self, configuration: Any = None) -> None:
        parameters.add_control_points(self)
        parameters.add_plane_fit(self, FITS)
        parameters.add_residual_model_and_results(self)

    def execute(self, run: Run) -> dict[str, Any]:
        from ...engine.transform import FitMethod
        from ..deformation.fit_analysis import analyse_fit
        from ..transform.fitting import chosen, fit_and_write

        return fit_and_write(run, FitMethod(chosen(run, "FIT", FITS)), analyse_fit)
