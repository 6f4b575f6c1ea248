"""Compare the residual models on the user's own control points."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputString, QgsProcessingParameterEnum

from ...engine import InputError
from ...engine.messages import tr
from ..framework.algorithm import DEFORMATION, StomnatAlgorithm
from ..framework.run import Run
from ..transform import parameters
from ..transform.method_names import HEIGHT_FITS, PLANE_FITS

if TYPE_CHECKING:
    from ..transform.control_points import PointList

_FROM_THE_POINTS, _PLANE, _HEIGHT = range(3)


class CompareMethods(StomnatAlgorithm):
    ID = "compare_methods"
    TITLE = tr("Compare residual models")
    GROUP = DEFORMATION
    HELP = tr(
        "Leaves out each control point in turn and predicts it from the others, with triangles, "
        "natural neighbour, pointwise affine, thin-plate spline and the fit alone. It also "
        "measures how much each deforms, and recommends one. Points on the hull can only be "
        "extrapolated, and are counted apart.\n"
        "With check points, the errors are measured at those instead.\n"
        "The point layer shows each point's own error, which finds bad points that a fit hides. "
        "Heights are compared if the points differ only in height."
    )

    def initAlgorithm(self, configuration: Any = None) -> None:
        parameters.add_control_points(self)
        options = [tr("Decide from the points"), tr("Plane"), tr("Height")]
        self.addParameter(
            QgsProcessingParameterEnum("COMPARE", tr("Compare in"), options, defaultValue=0)
        )
        parameters.add_plane_fit(self, PLANE_FITS)
        self.addParameter(parameters.choice("HEIGHT_FIT", tr("Fit for heights"), HEIGHT_FITS))
        parameters.add_snooping(self)
        self.addParameter(
            parameters.table("CHECK_SOURCE", tr("Check points, source"), optional=True)
        )
        self.addParameter(
            parameters.table("CHECK_TARGET", tr("Check points, target"), optional=True)
        )
        self.add_sink("OUTPUT", tr("Methods compared"), parameters.KINDS.TypeVector)
        self.add_sink("OUT_POINTS", tr("Prediction errors"), parameters.KINDS.TypeVectorPoint)
        self.add_report()
        self.addOutput(QgsProcessingOutputString("RECOMMENDED", tr("Recommended method")))

    def execute(self, run: Run) -> dict[str, Any]:
        from ...engine.deformation import compare_methods
        from ...engine.transform import FitMethod
        from ..deformation import comparison as results
        from ..transform.control_points import match_points, read_point_lists
        from ..transform.fitting import chosen, make_fit
        from ..transform.systems import horizontal, same_plane_system

        source, target = read_point_lists(run, "SOURCE", "TARGET")
        if _compares_heights(run, source, target):
            method = FitMethod(chosen(run, "HEIGHT_FIT", HEIGHT_FITS))
        else:
            method = FitMethod(chosen(run, "FIT", PLANE_FITS))
        matched = match_points(run, source, target, method)
        check, held_back = None, {}
        if run.given("CHECK_SOURCE"):
            lists = read_point_lists(run, "CHECK_SOURCE", "CHECK_TARGET")
            for own, other in zip(lists, (source, target)):
                labelled = horizontal(own.crs).isValid() and horizontal(other.crs).isValid()
                if labelled and not same_plane_system(own.crs, other.crs):
                    raise InputError(
                        tr(
                            "'{own_title}' and '{other_title}' have different CRSs.",
                            own_title=own.title,
                            other_title=other.title,
                        )
                    )
            check = match_points(run, *lists, method, matched.systems).control
            held_back = dict.fromkeys(
                sorted({*check.ids} & {*matched.control.ids}), tr("Check point")
            )
        elif run.given("CHECK_TARGET"):
            raise InputError(tr("The check points need their source coordinates too."))

        fit = make_fit(run, matched, method, held_back)
        radius = run.optional_number("RADIUS")
        comparison = compare_methods(fit, check, radius, run.progress.part(0.2, 1))
        run.info(results.recommendation(comparison))
        crs = horizontal(source.crs if method.is_height else target.crs)
        run.outputs.layer("OUT_POINTS", results.errors_layer(comparison, crs))
        run.outputs.layer("OUTPUT", results.methods_table(comparison))
        run.outputs.report(results.comparison_report(comparison, fit, bool(check), run.warnings))
        best = comparison.recommended
        return {"RECOMMENDED": "" if best is None else best.interpolation.value}


def _compares_heights(run: Run, source: PointList, target: PointList) -> bool:
    import numpy as np

    if run.choice("COMPARE") != _FROM_THE_POINTS:
        return run.choice("COMPARE") == _HEIGHT
    after = dict(zip(target.ids, target.coordinates))
    rows = [after[name] - row for name, row in zip(source.ids, source.coordinates) if name in after]
    changes = np.abs(np.nan_to_num(np.reshape(rows, (-1, 3))))
    heights = bool(changes[:, 2].any() and not changes[:, :2].any())
    run.info(tr("Comparing in height.") if heights else tr("Comparing in plane."))
    return heights
