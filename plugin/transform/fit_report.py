"""The verdicts and the report of a fit."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...engine.errors import counted, listed
from ...engine.messages import joined, numeral, plus_minus, tr
from ...engine.transform import Fit, FitMethod, Model, Parameter, ScaleTest
from ...engine.units import ARC_SECOND, MGON, MM, PPM
from ...engine.verdict import FAILED, PASSED, WARNING, Verdict, failures_of, remarks_on
from ...engine.words import word
from ..framework.delivery import given_text, remark_sections, title_page
from ..framework.run import Run
from ..report.document import (
    BLANK,
    Block,
    Facts,
    Heading,
    Outcome,
    Paragraph,
    Report,
    ReportTable,
    Verdicts,
    crs_text,
    fixed,
    fixed_column,
)
from ..report.terms import add_terms
from .control_points import Matched
from .fit_layers import axis_names
from .fit_map import residual_map
from .fit_terms import TERMS
from .model_facts import model_facts
from .systems import source_crs, target_crs

_SIMILARITY = tr("X = x0 + a·x − b·y and Y = y0 + b·x + a·y, with x north and y east.")
_POLYNOMIAL = tr("The coefficients apply to reduced coordinates, which the model file defines.")
_BY_NEIGHBOURS = tr(
    "The old network is distorted, so T holds each point against what its neighbours predict, and "
    "not against the fit. A large v that the neighbours share is no error. Flagged points come "
    "first."
)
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
        "height: the position vector convention, with exact rotations."
    ),
    FitMethod.HEIGHT_PLANE: tr("The shift is that at the control points' centroid."),
}


def fit_verdicts(fit: Fit, test: ScaleTest | None, triangles: Mapping[str, Any]) -> list[Verdict]:
    verdicts = []
    if fit.t_limit is not None:
        flagged = fit.control.named(fit.flagged)
        verdicts.append(
            Verdict(
                tr("Data snooping against neighbours")
                if fit.by_neighbours
                else tr("Data snooping"),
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
                joined(" = ", ["|s − 1|/u(s)", numeral(test.quotient, ".2f")]),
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
        slivers = int((triangles["min_angle_gon"] < 5).sum())
        verdicts.append(
            Verdict(
                tr("Triangles"),
                WARNING if slivers else PASSED,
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


@dataclass(frozen=True)
class Analysis:
    """The slow chapters, and what the conclusion says of them."""

    blocks: Sequence[Block] = ()
    summary: str = ""


def fit_report(
    run: Run, matched: Matched, fit: Fit, model: Model, test: ScaleTest | None, analysis: Analysis
) -> Report:
    title = tr("Height fit") if fit.method.is_height else tr("Transformation fit")
    report = Report(title, title_page=title_page(run, _title_facts(run, fit, model)))
    report.add(Heading(tr("Conclusion")), _conclusion(fit, run.verdicts, analysis.summary))
    if run.verdicts:
        report.add(Heading(tr("Verdicts")), Verdicts(run.verdicts))
    report.add_warnings(run.warnings)
    report.add(*remark_sections(run))
    if (figure := residual_map(fit, matched.target.geocentric)) is not None:
        report.add(Heading(tr("Map of the residuals")), figure)
    facts = model_facts(model)
    if fit.degree:
        facts.append((tr("Degree"), str(fit.degree)))
    facts += [
        (tr("Degrees of freedom"), str(fit.dof)),
        ("k", fixed(fit.k, 2)),
        ("u0", tr("none, with no redundancy") if fit.u0 is None else numeral(fit.u0, ".4f", "m")),
    ]
    report.add(Heading(tr("Model")), Facts(facts))
    if fit.parameters:
        rows = [(_name(name), *_parameter(one, fit.method)) for name, one in fit.parameters.items()]
        report.add(
            Heading(tr("Parameters"), 3),
            ReportTable((tr("Parameter"), tr("Value"), tr("Standard uncertainty")), "lrr", rows),
        )
    if fit.method in _FORMULAS:
        report.add(Paragraph(_FORMULAS[fit.method]))
    if test is not None:
        report.add(*_scale_test(test, fit.by_neighbours))
    report.add(*_residuals(fit, matched.target.geocentric))
    left_out = [*fit.excluded.items(), *matched.unmatched.items()]
    if left_out:
        report.add(
            Heading(tr("Excluded and unmatched points")),
            ReportTable((tr("Point"), tr("Reason")), "ll", left_out),
        )
    report.add(*analysis.blocks, *_coordinates(matched, fit))
    add_terms(report, TERMS)
    return report


def _title_facts(run: Run, fit: Fit, model: Model) -> list[tuple[str, str]]:
    source, target = (crs_text(crs(model)) for crs in (source_crs, target_crs))
    systems = [(tr("From"), source), (tr("To"), target)]
    return [
        *([(tr("Reference system"), source)] if fit.method.is_height else systems),
        (tr("Height system"), given_text(run, "HEIGHT_SYSTEM") or BLANK * fit.method.is_height),
        (tr("Geoid model"), given_text(run, "GEOID_MODEL")),
        (tr("Origin of the control points", "fit"), given_text(run, "CONTROL_ORIGIN") or BLANK),
        (tr("Instruments"), given_text(run, "INSTRUMENTS")),
    ]


def _conclusion(fit: Fit, verdicts: Sequence[Verdict], analysed: str) -> Outcome:
    if fit.u0 is None:
        outcome, headline = WARNING, tr("The fit is not checked.")
        reasons = [tr("There is no redundancy, so a wrong control point would go unnoticed.")]
    else:
        outcome, headline = PASSED, tr("The fit passes its tests.")
        scatter = tr(
            "After the fit alone, the control points' coordinates scatter by {u0:.1f} mm.",
            u0=fit.u0 / MM,
        )
        reasons = [scatter, analysed]
    if remarks := remarks_on(verdicts):
        reasons.append(remarks)
        if outcome == PASSED:
            outcome, headline = WARNING, tr("The fit passes its tests, with remarks.")
    if any(verdict.outcome == FAILED for verdict in verdicts):
        outcome, headline = FAILED, tr("Do not use the model yet.")
        reasons.insert(0, failures_of(verdicts))
    return Outcome(outcome, headline, joined(" ", filter(None, reasons)))


def _name(code: str) -> str:
    """A polynomial's coefficient, such as c10_north, has no word of its own."""
    symbol, _, axis = code.partition("_")
    return joined(" ", [symbol, word(axis)]) if axis and symbol[1:].isdigit() else word(code)


def _parameter(parameter: Parameter, method: FitMethod) -> tuple[str, str]:
    size, unit, decimals = {
        "m": (1, " m", 4),
        "rad": (ARC_SECOND, "″", 6) if method is FitMethod.SPATIAL else (MGON, " mgon", 3),
        "scale": (PPM, " ppm", 1),
        "slope": (PPM, " mm/km", 3),
        "": (1, "", 14),
    }[parameter.unit]
    value = joined("", [fixed(parameter.value / size, decimals), unit])
    if parameter.unit == "scale":
        factor = fixed(parameter.value, 12 if method is FitMethod.SPATIAL else 9)
        value = joined("", [factor, " (", numeral((parameter.value - 1) / PPM, "+.1f", "ppm"), ")"])
    if parameter.u is None:
        return value, "–"
    return value, joined("", [fixed(parameter.u / size, min(decimals, 9)), unit])


def _scale_test(test: ScaleTest, distorted: bool) -> list[Block]:
    def column(fit: Fit) -> list[str]:
        scale, rotation = fit.parameters.get("scale"), fit.parameters["rotation"]
        return [
            fixed(fit.u0, 4),
            str(fit.dof),
            fixed(fit.k, 2),
            plus_minus((scale.value - 1) / PPM, (scale.u or 0) / PPM, 1, "ppm")
            if scale
            else tr("held at 1"),
            plus_minus(rotation.value / MGON, (rotation.u or 0) / MGON, 3, "mgon"),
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
    # HMK's T would flag whole regions there.
    rows = rows[:-2] if distorted else rows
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


def _axes(width: int, geocentric: bool) -> dict[str, int]:
    """Each axis's letter and column. Geocentric points are held as Y, X, Z."""
    if geocentric:
        return {"X": 1, "Y": 0, "Z": 2}
    return {letter: at for at, letter in enumerate(axis_names(width).upper())}


def _residuals(fit: Fit, geocentric: bool) -> list[Block]:
    axes = _axes(fit.v.shape[1], geocentric)
    header = [
        tr("Point"),
        *(f"{kind}({axis})" for kind in "ve" for axis in axes),
        "T",
        tr("Status"),
    ]
    misfits = [fixed_column(of[:, at] / MM, 1) for of in (fit.v, fit.e) for at in axes.values()]
    rows = list(zip(fit.control.ids, *misfits, fixed_column(fit.t, 2), map(word, fit.status)))
    worst = np.lexsort((-np.linalg.norm(fit.v, axis=1), ~(fit.flagged & fit.by_neighbours)))
    align = "l" + "r" * (len(header) - 2) + "l"
    return [
        Heading(tr("Residuals")),
        Paragraph(tr("In mm and after the fit alone, the largest first.")),
        *([Paragraph(_BY_NEIGHBOURS)] if fit.by_neighbours else []),
        ReportTable(header, align, [rows[row] for row in worst], worst_first=True),
    ]


def _coordinates(matched: Matched, fit: Fit) -> list[Block]:
    """In a height fit the plane coordinates only place the points."""
    columns = {}
    for side, points, given in (
        (tr("Source"), matched.source, matched.as_given),
        (tr("Target"), matched.target, matched.control.target),
    ):
        axes = {"H": 2} if fit.method.is_height else _axes(given.shape[1], points.geocentric)
        decimals = 9 if points is matched.source and matched.source.crs.isGeographic() else 4
        for axis, at in axes.items():
            columns[joined(" ", [side, axis])] = fixed_column(
                given[:, at], decimals if at < 2 else 4
            )
    rows = list(zip(matched.control.ids, *columns.values()))
    return [
        Heading(tr("Given coordinates")),
        ReportTable([tr("Point"), *columns], "l" + "r" * len(columns), rows),
    ]
