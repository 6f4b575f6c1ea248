"""Fit one height system to another, and save it as a model."""

from __future__ import annotations

from typing import Any

from ...engine.messages import tr
from ..framework.algorithm import TRANSFORMATION, StomnatAlgorithm
from ..framework.run import Run
from ..transform import parameters
from ..transform.method_names import HEIGHT_FITS


class FitHeights(StomnatAlgorithm):
    ID = "fit_heights"
    TITLE = tr("Fit heights")
    GROUP = TRANSFORMATION
    HELP = tr(
        "Fits a shift or a tilted plane to the differences between two height systems, tests "
        "each benchmark, and spreads what is left. The model changes Z and nothing else.\n"
        "Heights come from a field h, or from the points' Z. Positions come from the source, so "
        "the target needs only id and h. Leave the target empty if one table has both h and "
        "target_h. The layers to convert must lie in the source points' plane system."
    )

    def initAlgorithm(self, configuration: Any = None) -> None:
        parameters.add_control_points(self)
        self.addParameter(parameters.choice("HEIGHT_FIT", tr("Fit"), HEIGHT_FITS))
        parameters.add_residual_model_and_results(self)

    def execute(self, run: Run) -> dict[str, Any]:
        from ...engine.transform import FitMethod
        from ..deformation.fit_analysis import analyse_fit
        from ..transform.fitting import chosen, fit_and_write

        return fit_and_write(run, FitMethod(chosen(run, "HEIGHT_FIT", HEIGHT_FITS)), analyse_fit)
