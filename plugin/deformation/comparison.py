"""A comparison of methods as a table, a point layer, a recommendation and a report."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...engine.deformation import Comparison, MethodResult
from ...engine.deformation.compare import CLEARLY
from ...engine.errors import counted, listed
from ...engine.messages import joined, tr, uncapitalised
from ...engine.transform import Fit
from ...engine.units import MM
from ...engine.words import word
from ..report.document import Facts, Figure, Heading, Paragraph, Report, ReportTable, fixed
from ..styles import deformation as styles
from ..styles.density import Density
from ..transform.fit_layers import axis_names
from ..transform.method_names import NAMES
from ..writing.result_layer import ResultLayer, points
from .curves import cumulative_curves

_ERROR_FIELDS = {
    "triangles": "tri_mm",
    "natural_neighbour": "nn_mm",
    "pointwise_affine": "pwa_mm",
    "none": "fit_mm",
    "thin_plate_spline": "tps_mm",
}
# The median length of a normal error in one and in two dimensions, over its RMS.
_MEDIAN_SHARE = {1: 0.6745, 2: 0.8326}


def _name(result: MethodResult) -> str:
    method = result.interpolation.value
    return tr("The fit alone") if method == "none" else NAMES[method]


def _in_sentence(result: MethodResult) -> str:
    return uncapitalised(_name(result))


def recommendation(comparison: Comparison) -> str:
    chosen, best = comparison.recommended, comparison.most_accurate
    if (~comparison.on_hull).sum() < 3:
        return tr("No recommendation: fewer than three points lie inside the hull.")
    if chosen is None or best is None:
        sentences = [tr("No recommendation: the methods that predict best cannot be used.")]
    else:
        sentences = [tr("Recommended: {chosen}.", chosen=_in_sentence(chosen))]
        sentences.append(_reason(comparison, chosen, best))
    least = np.inf if chosen is None else chosen.rms
    for result in comparison.results:
        if result.folds:
            sentences.append(
                tr(
                    "{name}, with {rms} mm, is ruled out, since it folds at {names}.",
                    name=_name(result),
                    rms=fixed(result.rms / MM, 1),
                    names=listed(result.folds),
                )
            )
        elif not result.usable and result.rms < least:
            sentences.append(
                tr(
                    "Pointwise affine has {rms:.1f} mm, but tears the map and has no inverse.",
                    rms=result.rms / MM,
                )
            )
    if chosen is None:
        sentences.append(tr("Check the points that are predicted worst, and compare again."))
    return joined(" ", sentences)


def _reason(comparison: Comparison, chosen: MethodResult, best: MethodResult) -> str:
    if chosen is not best:
        return tr(
            "Its error, {chosen_rms:.1f} mm RMS, is not clearly worse than {best_rms:.1f} mm "
            "({best}), and it deforms no more: mean RMS × 10⁴ {chosen_mean_deformation:.3f} "
            "against {best_mean_deformation:.3f}.",
            chosen_rms=chosen.rms / MM,
            best_rms=best.rms / MM,
            best=_in_sentence(best),
            chosen_mean_deformation=chosen.mean_deformation * 1e4,
            best_mean_deformation=best.mean_deformation * 1e4,
        )
    rms = best.rms / MM
    others = listed(_in_sentence(one) for one in comparison.as_accurate if one is not best)
    if any(not one.usable and one.rms <= CLEARLY * best.rms for one in comparison.results):
        error = tr(
            "Of the methods that can be used, it has the smallest error, {rms:.1f} mm RMS.", rms=rms
        )
    elif others:
        error = tr("It has the smallest error, {rms:.1f} mm RMS.", rms=rms)
    else:
        error = tr("It has clearly the smallest error, {rms:.1f} mm RMS.", rms=rms)
    if not others:
        return error
    return joined(
        " ", [error, tr("Those that come close deform no less: {others}.", others=others)]
    )


def methods_table(comparison: Comparison) -> ResultLayer:
    results = comparison.results

    def column(figure: str, unit: float = 1) -> np.ndarray:
        return np.array([getattr(result, figure) / unit for result in results])

    columns = {
        "method": [result.interpolation.value for result in results],
        "cv_rms_mm": column("rms", MM),
        "cv_max_mm": column("largest", MM),
        "points": np.full(len(results), (~comparison.on_hull).sum()),
        "hull_rms_mm": column("hull_rms", MM),
        "hull_max_mm": column("hull_largest", MM),
        "hull_points": np.full(len(results), comparison.on_hull.sum()),
        "mean_rms": column("mean_deformation"),
        "max_rms": column("largest_deformation"),
        "folds": [listed(result.folds) for result in results],
        "recommended": np.array([result is comparison.recommended for result in results]),
    }
    return ResultLayer.from_columns(tr("Methods compared"), columns)


def _judged_by(comparison: Comparison) -> MethodResult:
    return comparison.most_accurate or min(
        comparison.results, key=lambda one: np.nan_to_num(one.rms, nan=np.inf)
    )


def _status(comparison: Comparison) -> np.ndarray:
    """Suspect above three times the RMS, which is taken from the median to resist the suspects."""
    result, inner = _judged_by(comparison), ~comparison.on_hull
    known = result.distances[inner & np.isfinite(result.distances)]
    usual = np.median(known) / _MEDIAN_SHARE[result.errors.shape[1]] if len(known) else np.inf
    suspect = np.nan_to_num(result.distances) > max(3 * usual, 1 * MM)
    return np.select([~inner, suspect], ["hull", "suspect"], "ok")


def errors_layer(comparison: Comparison, crs: QgsCoordinateReferenceSystem) -> ResultLayer:
    result = _judged_by(comparison)
    columns: dict[str, Any] = {"id": comparison.points.ids, "error_mm": result.distances / MM}
    for axis, errors in zip(axis_names(result.errors.shape[1]), result.errors.T):
        columns[f"e_{axis}_mm"] = errors / MM
    columns["status"] = _status(comparison)
    for one in comparison.results:
        columns[_ERROR_FIELDS[one.interpolation.value]] = one.distances / MM
    shapes = points(*comparison.points.target[:, :2].T)
    density = Density.of(*comparison.points.target[:, :2].T)
    looks = {tr("Errors"): partial(styles.prediction_errors, density=density)}
    return ResultLayer.from_columns(tr("Prediction errors"), columns, shapes, crs, looks)


def comparison_report(
    comparison: Comparison, fit: Fit, checked: bool, warnings: Sequence[str]
) -> Report:
    inner = ~comparison.on_hull
    report = Report(tr("Residual models compared"))
    report.add(Paragraph(recommendation(comparison)))
    report.add_warnings(warnings)
    header = (tr("Method"), tr("RMS error"), tr("Largest"), tr("Hull RMS"), tr("Hull largest"))
    header_end = (tr("Mean deform."), tr("Largest deform."))
    rows = [
        [
            _name(one),
            *(fixed(e / MM, 1) for e in (one.rms, one.largest, one.hull_rms, one.hull_largest)),
            *(fixed(d * 1e4, 3) for d in (one.mean_deformation, one.largest_deformation)),
        ]
        for one in comparison.results
    ]
    measure = (
        tr("RMS × 10⁴ of the tilt of 10 m squares within the hull")
        if fit.method.is_height
        else tr("RMS × 10⁴ of the deformation of 10 m squares within the hull")
    )
    facts = [
        (
            tr("Fit"),
            tr(
                "{method}, to {control_points}",
                method=NAMES[fit.method.value],
                control_points=counted(int(fit.used.sum()), "control point"),
            ),
        ),
        (
            tr("Errors"),
            tr("mm, at check points")
            if checked
            else tr("mm, each point predicted from the others"),
        ),
        (
            tr("Points"),
            tr(
                "{count} inside the hull; {outer} extrapolated, counted apart",
                count=inner.sum(),
                outer=(~inner).sum(),
            ),
        ),
        (tr("Deformation"), measure),
    ]
    report.add(
        Heading(tr("Errors and deformation")), ReportTable(header + header_end, "lrrrrrr", rows)
    )
    report.add(Facts(facts))
    curves = {
        _name(one): one.distances[known] / MM
        for one in comparison.results
        if (known := inner & np.isfinite(one.distances)).any()
    }
    if curves:
        caption = tr(
            "The share of the inner points predicted to within each error. Higher is better."
        )
        report.add(Figure(partial(cumulative_curves, curves, tr("Error (mm)")), caption))

    result, status = _judged_by(comparison), _status(comparison)
    worst = np.argsort(-np.nan_to_num(result.distances))[:20]
    listing = [
        [comparison.points.ids[row], fixed(result.distances[row] / MM, 1), word(str(status[row]))]
        for row in worst
    ]
    report.add(
        Heading(tr("Points that are predicted worst")),
        Paragraph(
            tr(
                "By {result}. A bad point also raises its neighbours' errors.",
                result=_in_sentence(result),
            )
        ),
        ReportTable((tr("Point"), tr("Error (mm)"), tr("Status")), "lrl", listing),
    )
    if fit.excluded:
        report.add(
            Heading(tr("Excluded", "plural")),
            ReportTable((tr("Point"), tr("Reason")), "ll", list(fit.excluded.items())),
        )
    return report
