"""The report of a fit, in the order of GTRANS's print-out."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...engine.errors import counted, listed
from ...engine.messages import joined, tr
from ...engine.transform import Fit, FitMethod, Model, Parameter, ScaleTest
from ...engine.units import ARC_SECOND, MGON, MM, PPM
from ...engine.verdict import FAILED, PASSED, WARNING, Verdict
from ...engine.words import word
from ..report.document import Block, Facts, Heading, Paragraph, Report, ReportTable, Verdicts, fixed
from .control_points import Matched
from .fit_layers import axis_names
from .model_facts import model_facts

_SIMILARITY = tr("X = x0 + a·x − b·y and Y = y0 + b·x + a·y, with x north and y east.")
_POLYNOMIAL = tr("The coefficients apply to reduced coordinates, which the model file defines.")
_FORMULAS = {
    FitMethod.HELMERT: joined(
        " ", [_SIMILARITY, tr("Rotation is clockwise; the shift is that of the centroid.")]
    ),
    FitMethod.UNITARY: joined(" ", [_SIMILARITY, tr("a² + b² = 1. Rotation is clockwise.")]),
    FitMethod.AFFINE: tr(
        "X = x0 + a·x + b·y and Y = y0 + c·x + d·y, with x north and y east. The "
        "north axis turns clockwise by the rotation, and the east axis by the shear more."
    ),
    FitMethod.CONFORMAL: _POLYNOMIAL,
    FitMethod.POLYNOMIAL: _POLYNOMIAL,
    FitMethod.SPATIAL: tr(
        "Target = t + scale·Rx·Ry·Rz·source, on the axes X, Y, Z or east, north, "
        "height: PROJ's helmert with +convention=position_vector +exact."
    ),
    FitMethod.HEIGHT_PLANE: tr("The shift is that at the control points' centroid."),
}


def fit_verdicts(fit: Fit, test: ScaleTest | None, triangles: Mapping[str, Any]) -> list[Verdict]:
    verdicts = []
    if fit.t_limit is not None:
        flagged = fit.control.named(fit.flagged)
        verdicts.append(
            Verdict(
                tr("Data snooping"),
                WARNING if flagged else PASSED,
                tr("largest T {most}", most=fixed(np.nan_to_num(fit.t[fit.used]).max(), 2)),
                tr("at most {t_limit:.2f}", t_limit=fit.t_limit),
                tr("Flagged: {names}.", names=listed(flagged))
                if flagged
                else tr("No point is flagged."),
            )
        )
    if test is not None:
        scale = test.helmert.parameters["scale"]
        ignored = test.significant and fit.method in (FitMethod.UNITARY, FitMethod.TRANSLATION)
        meaning = tr("is significant") if test.significant else tr("is not significant")
        if ignored:
            meaning = tr("is significant, and this fit leaves it out")
        verdicts.append(
            Verdict(
                tr("Scale"),
                WARNING if test.significant else PASSED,
                f"|s − 1|/u(s) = {test.quotient:.2f}",
                tr("below {quotient_limit:.2f}", quotient_limit=test.quotient_limit),
                tr(
                    "Helmert's {scale:+.1f} ppm {meaning}.",
                    scale=(scale.value - 1) / PPM,
                    meaning=meaning,
                ),
            )
        )
    status = list(triangles.get("status", []))
    if status:
        slivers, folded = status.count("sliver"), status.count("folded")
        verdicts.append(
            Verdict(
                tr("Triangles"),
                FAILED if folded else WARNING if slivers else PASSED,
                tr("smallest angle {least:.2f} gon", least=triangles["min_angle_gon"].min()),
                tr("at least 5 gon"),
                tr(
                    "{slivers} among {triangles}.",
                    slivers=counted(slivers, "sliver"),
                    triangles=counted(len(status), "triangle"),
                ),
            )
        )
    return verdicts


def fit_report(
    matched: Matched,
    fit: Fit,
    model: Model,
    test: ScaleTest | None,
    verdicts: Sequence[Verdict],
    warnings: Sequence[str],
) -> Report:
    report = Report(tr("Height fit") if fit.method.is_height else tr("Transformation fit"))
    if verdicts:
        report.add(Verdicts(verdicts))
    report.add_warnings(warnings)
    facts = model_facts(model)
    if fit.degree:
        facts.append((tr("Degree"), str(fit.degree)))
    facts += [
        (tr("Degrees of freedom"), str(fit.dof)),
        ("k", fixed(fit.k, 2)),
        ("u0", tr("none, with no redundancy") if fit.u0 is None else f"{fit.u0:.4f} m"),
    ]
    report.add(Heading(tr("Model")), Facts(facts))
    if fit.parameters:
        rows = [
            (word(name.replace("_", " ")), *_parameter(parameter, fit.method))
            for name, parameter in fit.parameters.items()
        ]
        report.add(
            Heading(tr("Parameters")),
            ReportTable((tr("Parameter"), tr("Value"), tr("Standard uncertainty")), "lrr", rows),
        )
    if fit.method in _FORMULAS:
        report.add(Paragraph(_FORMULAS[fit.method]))
    if test is not None:
        report.add(*_scale_test(test))
    report.add(*_residuals(fit))
    left_out = [*fit.excluded.items(), *matched.unmatched.items()]
    if left_out:
        report.add(
            Heading(tr("Excluded and unmatched points")),
            ReportTable((tr("Point"), tr("Reason")), "ll", left_out),
        )
    report.add(*_coordinates(matched))
    return report


def _parameter(parameter: Parameter, method: FitMethod) -> tuple[str, str]:
    size, unit, decimals = {
        "m": (1, " m", 4),
        "rad": (ARC_SECOND, "″", 6) if method is FitMethod.SPATIAL else (MGON, " mgon", 3),
        "scale": (PPM, " ppm", 1),
        "slope": (PPM, " mm/km", 3),
        "": (1, "", 14),
    }[parameter.unit]
    value = fixed(parameter.value / size, decimals) + unit
    if parameter.unit == "scale":
        digits = 12 if method is FitMethod.SPATIAL else 9
        value = f"{parameter.value:.{digits}f} ({(parameter.value - 1) / PPM:+.1f} ppm)"
    if parameter.u is None:
        return value, "–"
    return value, fixed(parameter.u / size, min(decimals, 9)) + unit


def _scale_test(test: ScaleTest) -> list[Block]:
    def column(fit: Fit) -> list[str]:
        scale = fit.parameters.get("scale")
        return [
            fixed(fit.u0, 4),
            str(fit.dof),
            fixed(fit.k, 2),
            f"{(scale.value - 1) / PPM:+.1f} ± {(scale.u or 0) / PPM:.1f} ppm"
            if scale
            else tr("held at 1"),
            " ± ".join(_parameter(fit.parameters["rotation"], fit.method)).replace(" mgon", "", 1),
            fixed(fit.t_limit, 2),
            listed(fit.control.named(fit.flagged), 5) or tr("none"),
        ]

    meaning = tr("is significant") if test.significant else tr("is not significant")
    names = (
        "u0 (m)",
        tr("Degrees of freedom"),
        "k",
        tr("Scale"),
        tr("Rotation"),
        tr("Limit for T"),
        tr("Flagged", "plural"),
    )
    rows = list(zip(names, column(test.helmert), column(test.unitary)))
    return [
        Heading(tr("Scale test")),
        ReportTable(("", tr("Helmert"), tr("Unitary")), "lrr", rows),
        Paragraph(
            tr(
                "u0(Helmert)/u0(unitary) is {u0_ratio:.2f}, and the scale is significant below "
                "{u0_ratio_limit:.2f}: it {meaning}.",
                u0_ratio=test.u0_ratio,
                u0_ratio_limit=test.u0_ratio_limit,
                meaning=meaning,
            )
        ),
    ]


def _residuals(fit: Fit) -> list[Block]:
    axes = axis_names(fit.v.shape[1]).upper()
    header = [
        tr("Point"),
        *(f"{kind} {axis} (mm)" for kind in "ve" for axis in axes),
        "T",
        tr("Status"),
    ]
    rows = [
        [name, *(fixed(value / MM, 1) for value in (*v, *e)), fixed(t, 2), word(status)]
        for name, v, e, t, status in zip(fit.control.ids, fit.v, fit.e, fit.t, fit.status)
    ]
    return [
        Heading(tr("Residuals")),
        Paragraph(
            tr(
                "v is fitted minus target, before the residual model. e is the same when the "
                "point is left out of the fit, and T is the test quotient."
            )
        ),
        ReportTable(header, "l" + "r" * (len(header) - 2) + "l", rows),
    ]


def _coordinates(matched: Matched) -> list[Block]:
    axes = "NEH"[: matched.as_given.shape[1]]
    header = [
        tr("Point"),
        *(joined(" ", [side, axis]) for side in (tr("Source"), tr("Target")) for axis in axes),
    ]
    coordinates = np.hstack([matched.as_given, matched.control.target])
    rows = [
        [name, *(fixed(value, 4) for value in row)]
        for name, row in zip(matched.control.ids, coordinates)
    ]
    return [Heading(tr("Coordinates")), ReportTable(header, "l" + "r" * (len(header) - 1), rows)]
