"""What the algorithms that fit to control points share: from parameters to a fit, and onwards."""

from __future__ import annotations

from typing import Any, Callable

import numpy as np

from ...engine import InputError
from ...engine.messages import joined, tr
from ...engine.transform import (
    Fit,
    FitMethod,
    Interpolation,
    Model,
    fit_points,
    scale_test,
)
from ...engine.transform.build import draft_model
from ...engine.transform.model_file import model_text
from ...engine.units import PPM
from ..framework.run import Run
from ..reading.exclusions import parse_exclusions
from . import fit_layers
from .control_points import Matched, match_points, read_point_lists
from .edited_mesh import read_triangles
from .fit_report import Analysis, fit_report, fit_verdicts
from .fold_verdicts import fold_verdicts, refuse_unless_shown
from .method_names import INTERPOLATIONS, NAMES
from .reprojection_advice import advise_reprojection
from .systems import target_crs


def chosen(run: Run, parameter: str, options: dict[str, str]) -> str:
    return list(options)[run.choice(parameter)]


def make_fit(
    run: Run, matched: Matched, method: FitMethod, held_back: dict[str, str] | None = None
) -> Fit:
    excluded = parse_exclusions(run.text("EXCLUDE"), matched.control.ids)
    # A saved list may name a point that has since lost its partner; it is out either way.
    excluded = {name: why for name, why in excluded.items() if name not in matched.unmatched}
    fit = fit_points(
        matched.control,
        method,
        degree=1 if method.is_height else round(run.number("DEGREE")),
        excluded={**excluded, **(held_back or {})},
        snoop=run.choice("SNOOPING") == 1,
        significance=run.number("SIGNIFICANCE") / 100,
        progress=run.progress.part(0, 0.2),
        allow_distortion=not run.has("INTERPOLATION")
        or chosen(run, "INTERPOLATION", INTERPOLATIONS) != Interpolation.NONE.value,
    )
    for warning in fit.warnings:
        run.warn(warning)
    advise_reprojection(run, matched, fit)
    return fit


def fit_and_write(
    run: Run, method: FitMethod, analyse: Callable[[Run, Fit, Model], Analysis]
) -> dict[str, Any]:
    """`analyse` is called only if a report is wanted."""
    matched = match_points(run, *read_point_lists(run, "SOURCE", "TARGET"), method)
    fit = make_fit(run, matched, method)
    interpolation = Interpolation(chosen(run, "INTERPOLATION", INTERPOLATIONS))
    if method is FitMethod.SPATIAL and interpolation is not Interpolation.NONE:
        run.warn(tr("The seven-parameter fit takes no residual model: the model is the fit alone."))
        interpolation = Interpolation.NONE
    triangles = read_triangles(run, matched, fit.used) if run.given("MESH") else None
    try:
        draft = draft_model(
            fit,
            interpolation,
            systems=matched.systems,
            triangles=triangles,
            trim_slivers=run.flag("TRIM_SLIVERS"),
            radius=run.optional_number("RADIUS"),
            progress=run.progress,
        )
        refuse_unless_shown(run, draft)
    except InputError as error:
        if interpolation is Interpolation.NONE or triangles is not None:
            raise
        hint = tr(
            "To see the fit by itself, choose the residual model '{method}'.", method=NAMES["none"]
        )
        raise InputError(joined(" ", [str(error), hint]), error.ids) from error
    model, folds = draft.model, draft.folded.any()
    run.progress.step(0.7)

    columns = (
        {}
        if method is FitMethod.SPATIAL
        else fit_layers.triangle_columns(model, run.progress, draft)
    )
    test = scale_test(fit, run.number("SIGNIFICANCE") / 100)
    verdicts = [*fold_verdicts(draft), *fit_verdicts(fit, test, columns)]
    run.judge(verdicts)

    outputs, crs = run.outputs, target_crs(model)
    outputs.group.name = (
        tr("Height fit") if method.is_height else tr("{method} fit", method=NAMES[method.value])
    )
    if not folds and (staged := outputs.file("MODEL")):
        staged.write_bytes(model_text(model).encode())
    outputs.layer("OUT_RESIDUALS", fit_layers.residuals_layer(fit, crs))
    outputs.layer("OUT_POINTS", fit_layers.points_layer(fit, crs))
    rows = np.arange(len(columns.get("status", [])))
    outputs.layer(
        "OUT_TRIANGLES", fit_layers.triangles_layer(model, columns, rows, tr("Triangles"))
    )
    if outputs.wants_report():
        outputs.report(fit_report(run, matched, fit, model, test, analyse(run, fit, model)))
    scale = None if method.is_height else (model.scale - 1) / PPM
    numbers = {"U0": fit.u0, "DOF": fit.dof, "K": fit.k, "SCALE_PPM": scale}
    return {**numbers, "MODEL": None} if folds else numbers
