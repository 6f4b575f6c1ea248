"""From a fit to a model that is known not to fold the map."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import asdict, replace

import numpy as np

from ..errors import InputError, listed
from ..messages import tr
from ..progress import SILENT, Progress
from .control import shared_targets
from .fit import Fit
from .folds import LINEAR, find_folds
from .functions import HeightPlane
from .interpolators import INTERPOLATORS, Interpolator, PointwiseAffine, ThinPlateSpline
from .mesh import delaunay
from .mesh_checks import checked_mesh, refuse_triangles
from .methods import FitMethod, Interpolation
from .model import Exclusion, Model
from .seams import FOLDS, Draft, mend_seams
from .systems import Systems


def build_model(
    fit: Fit,
    interpolation: Interpolation = Interpolation.TRIANGLES,
    *,
    systems: Systems | None = None,
    triangles: Iterable[Sequence[str]] | None = None,
    trim_slivers: bool = False,
    radius: float | None = None,
    progress: Progress = SILENT,
) -> Model:
    """The fit with its residuals spread by `interpolation`.

    `triangles`, each three ids, replace the Delaunay triangles, and `trim_slivers` drops the flat
    ones along the hull. `radius` is where the search of pointwise affine begins. Folds at seams are
    mended, and named in the model's `warnings`; any other fold is an error.
    """
    draft = draft_model(fit, interpolation, systems, triangles, trim_slivers, radius, progress)
    if draft.folded.any():
        raise draft.refusal()
    return replace(draft.model, warnings=(draft.seams_text(),)) if draft.steps else draft.model


def draft_model(
    fit: Fit,
    interpolation: Interpolation,
    systems: Systems | None = None,
    triangles: Iterable[Sequence[str]] | None = None,
    trim_slivers: bool = False,
    radius: float | None = None,
    progress: Progress = SILENT,
) -> Draft:
    """As `build_model`, but the folds that remain are left for the caller to show."""
    if (triangles is not None or trim_slivers) and interpolation is not Interpolation.TRIANGLES:
        raise InputError(
            tr("An edited or trimmed mesh works only with interpolation in triangles.")
        )
    if fit.method is FitMethod.SPATIAL and interpolation is not Interpolation.NONE:
        raise InputError(tr("The seven-parameter fit takes no residual model."))
    control = fit.control.subset(fit.used)
    residuals: Interpolator | None = None
    if interpolation is not Interpolation.NONE:
        if triangles is None:
            mesh = delaunay(control.ids, control.places, trim_slivers)
        else:
            mesh = checked_mesh(control.ids, control.places, _indices(triangles, control.ids))
        if interpolation is Interpolation.POINTWISE_AFFINE:
            residuals = PointwiseAffine(mesh, -fit.v[fit.used], radius)
        elif interpolation is Interpolation.THIN_PLATE_SPLINE:
            residuals = ThinPlateSpline(mesh, -fit.v[fit.used], progress=progress)
        else:
            residuals = INTERPOLATORS[interpolation](mesh, -fit.v[fit.used])
    return checked(assemble(fit, residuals, systems), progress, may_mend=triangles is None)


def checked(model: Model, progress: Progress, may_mend: bool = True) -> Draft:
    """Raises if the model cannot pass through its points."""
    passes_through = model.interpolation not in (Interpolation.NONE, Interpolation.POINTWISE_AFFINE)
    if passes_through and model.changes_position and (error := shared_targets(model.control)):
        raise error
    if isinstance(model.residuals, ThinPlateSpline):
        model.residuals.refuse_missed_points(model.control.ids, progress)
    folded = find_folds(model, progress)
    if folded.any() and may_mend and model.interpolation in LINEAR:
        return mend_seams(model, folded, progress)
    return Draft(model, folded, np.zeros_like(folded))


def assemble(fit: Fit, residuals: Interpolator | None, systems: Systems | None = None) -> Model:
    """The model, unchecked."""
    points = fit.control
    excluded = [
        Exclusion(name, fit.excluded[name], tuple(source), tuple(target))
        for name, source, target in zip(points.ids, points.source.tolist(), points.target.tolist())
        if name in fit.excluded
    ]
    parameters = {name: asdict(parameter) for name, parameter in fit.parameters.items()}
    return Model(
        method=fit.method,
        control=points.subset(fit.used),
        position=None if isinstance(fit.function, HeightPlane) else fit.function,
        height=fit.function if isinstance(fit.function, HeightPlane) else None,
        residuals=residuals,
        systems=systems or Systems(),
        excluded=tuple(excluded),
        statistics={"u0": fit.u0, "dof": fit.dof, "parameters": parameters},
    )


def refuse_folds(model: Model) -> None:
    """For a model that comes from a file, which is never mended."""
    folded = find_folds(model)
    if model.mesh is not None and folded.any():
        refuse_triangles(model.control.ids, model.mesh.triangles[folded], FOLDS)


def _indices(triangles: Iterable[Sequence[str]], ids: Sequence[str]) -> np.ndarray:
    index = {name: position for position, name in enumerate(ids)}
    rows = [[str(name) for name in triangle] for triangle in triangles]
    if any(len(row) != 3 for row in rows):
        raise InputError(tr("Each triangle of the mesh needs three ids."))
    unknown = sorted({name for row in rows for name in row} - set(index))
    if unknown:
        raise InputError(
            tr(
                "The mesh has corners at {names}, which the fit does not use. Take them out of "
                "the mesh, or do not exclude them.",
                names=listed(unknown),
            ),
            unknown,
        )
    return np.array([[index[name] for name in row] for row in rows], dtype=int).reshape(-1, 3)
