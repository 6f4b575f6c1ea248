"""Which residual model predicts best, and which bends least."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..errors import InputError, listed
from ..messages import tr
from ..progress import SILENT, Progress
from ..transform.arrays import only_cancel
from ..transform.build import assemble, checked
from ..transform.control import ControlPoints
from ..transform.fit import Fit
from ..transform.interpolators import INTERPOLATORS, Interpolator, PointwiseAffine, ThinPlateSpline
from ..transform.interpolators.spline import MOST_POINTS
from ..transform.mesh import Mesh, delaunay
from ..transform.methods import FitMethod, Interpolation
from .measure import SQUARE, move_level, rms_of_moved

HOUSE = 10.0
_SAMPLES = 10_000
# Differences in error below this share, or below a hundredth of a millimetre, decide nothing.
_NEGLIGIBLE = 0.02
# An error this many times another is clearly larger, whatever the statistics say.
CLEARLY = 1.25


@dataclass(frozen=True, eq=False)
class MethodResult:
    """`errors` is predicted − target for each point. Figures that cannot be had are NaN.

    `rms` and `largest` are of the errors' lengths at the inner points. The deformation is that of
    10 m squares within the hull. `folds` names the points at which the fit would refuse the
    method, for a fold that cannot be mended.
    """

    interpolation: Interpolation
    errors: np.ndarray
    rms: float
    largest: float
    hull_rms: float
    hull_largest: float
    mean_deformation: float
    largest_deformation: float
    folds: tuple[str, ...]

    @property
    def distances(self) -> np.ndarray:
        return np.linalg.norm(self.errors, axis=1)

    @property
    def usable(self) -> bool:
        """Pointwise affine tears the map, and a fold overlaps it."""
        return self.interpolation is not Interpolation.POINTWISE_AFFINE and not self.folds


@dataclass(frozen=True, eq=False)
class Comparison:
    """`points` are those predicted; `on_hull` marks the ones that could only be extrapolated.

    `most_accurate` has the smallest error of the usable methods. `as_accurate` are those that the
    points cannot tell from it, itself included, and `recommended` is the gentlest of them.
    There are none if a method that cannot be used is far more accurate.
    """

    points: ControlPoints
    on_hull: np.ndarray
    results: tuple[MethodResult, ...]
    most_accurate: MethodResult | None
    as_accurate: tuple[MethodResult, ...]
    recommended: MethodResult | None


def compare_methods(
    fit: Fit,
    check: ControlPoints | None = None,
    radius: float | None = None,
    progress: Progress = SILENT,
) -> Comparison:
    """Predict each control point from the others, or the `check` points from them all.

    A point that is left out is left out of the fit too. The thin-plate spline is skipped where
    there are too many points for it.
    """
    if fit.method is FitMethod.SPATIAL:
        raise InputError(tr("The seven-parameter fit takes no residual model to compare."))
    control = fit.control.subset(fit.used)
    mesh = delaunay(control.ids, control.places)
    if check is None:
        on_hull = np.isin(np.arange(len(control)), mesh.boundary)
    else:
        shared = sorted(set(check.ids) & set(control.ids))
        if shared:
            raise InputError(
                tr("Check points cannot be control points too: {names}.", names=listed(shared)),
                shared,
            )
        on_hull = mesh.distance_outside(check.places) > 0
    methods = [
        method
        for method in Interpolation
        if method is not Interpolation.THIN_PLATE_SPLINE or len(control) <= MOST_POINTS
    ]
    results = []
    for position, method in enumerate(methods):
        part = progress.part(position / len(methods), (position + 1) / len(methods))
        results.append(_try_method(fit, mesh, method, check, on_hull, radius, part))
    best, equals = _most_accurate(results, on_hull)
    gentlest = min(equals, key=_roughness, default=None)
    return Comparison(check or control, on_hull, tuple(results), best, equals, gentlest)


def _try_method(
    fit: Fit,
    mesh: Mesh,
    method: Interpolation,
    check: ControlPoints | None,
    on_hull: np.ndarray,
    radius: float | None,
    progress: Progress,
) -> MethodResult:
    def build(values: np.ndarray) -> Interpolator:
        if method is Interpolation.POINTWISE_AFFINE:
            return PointwiseAffine(mesh, values, radius)
        if method is Interpolation.THIN_PLATE_SPLINE:
            return ThinPlateSpline(mesh, values, progress=progress)
        return INTERPOLATORS[method](mesh, values)

    corrections, errors, basis = -fit.v[fit.used], fit.e[fit.used], fit.basis[fit.used]
    count, width = corrections.shape
    residuals: Interpolator | None = None
    if method is not Interpolation.NONE and check is None:
        # Leaving a point out moves the fit along its basis functions. The methods are linear, so
        # interpolating those too gives the effect of fitting again, without doing so.
        extended = build(np.hstack([corrections, basis.reshape(count, -1)]))
        predicted = extended.leave_one_out(progress)
        moved = np.einsum("pcu,pc->pu", basis, errors)
        refit = np.einsum("pcu,pu->pc", predicted[:, width:].reshape(basis.shape), moved)
        errors = errors + predicted[:, :width] - refit
        if isinstance(extended, ThinPlateSpline):
            residuals = ThinPlateSpline(mesh, corrections, extended.weights[:, :width])
    if method is not Interpolation.NONE and residuals is None:
        residuals = build(corrections)

    model = assemble(fit, residuals)
    try:
        draft = checked(model, progress)
        model, folds = draft.model, draft.refusal().ids if draft.folded.any() else ()
    except InputError as error:
        folds = error.ids
    if check is not None:
        errors = model.move(check.source, only_cancel(progress)) - check.target
        errors = errors[:, 2:] if fit.method.is_height else errors[:, :2]
    centres, spread_evenly = _sample_places(mesh)
    squares = move_level(model, centres[:, None] + HOUSE * (SQUARE - 0.5), only_cancel(progress))
    deformation = rms_of_moved(model, squares, HOUSE)
    distances = np.linalg.norm(errors, axis=1)
    inner, outer = _rms_and_largest(distances[~on_hull]), _rms_and_largest(distances[on_hull])
    return MethodResult(
        method,
        errors,
        *inner,
        *outer,
        mean_deformation=float(deformation[:spread_evenly].mean()),
        largest_deformation=float(deformation.max()),
        folds=folds,
    )


def _sample_places(mesh: Mesh) -> tuple[np.ndarray, int]:
    """Places spread evenly over the hull, and how many; then the middle of every triangle."""
    areas = np.cumsum(mesh.areas)
    steps = np.arange(_SAMPLES) + 0.5
    triangle = np.searchsorted(areas, steps / _SAMPLES * areas[-1])
    # Multiples of two irrational numbers fill a square more evenly than random numbers do.
    shares = steps[:, None] * [0.7548776662, 0.5698402910] % 1
    shares = np.where(shares.sum(axis=1, keepdims=True) > 1, 1 - shares, shares)
    places = mesh.blend(mesh.points, triangle, shares[:, 0], shares[:, 1])
    return np.vstack([places, mesh.corners.mean(axis=1)]), _SAMPLES


def _rms_and_largest(distances: np.ndarray) -> tuple[float, float]:
    known = distances[np.isfinite(distances)]
    if not len(known):
        return math.nan, math.nan
    return float(np.sqrt((known**2).mean())), float(known.max())


def _roughness(result: MethodResult) -> tuple[float, bool, float]:
    simplest = result.interpolation is Interpolation.NONE
    return round(result.mean_deformation, 8), not simplest, result.rms


def _most_accurate(
    results: list[MethodResult], on_hull: np.ndarray
) -> tuple[MethodResult | None, tuple[MethodResult, ...]]:
    tested = [one for one in results if np.isfinite(one.distances[~on_hull]).sum() >= 3]
    # Of the whole table, so that no choice stands beside a clearly better one. This also keeps one
    # wild point, which makes the uncertainty huge, from excusing a much larger error.
    most = CLEARLY * min((one.rms for one in tested), default=0) + 1e-5
    close = [one for one in tested if one.usable and one.rms <= most]
    if not close:
        return None, ()
    best = min(close, key=lambda one: one.rms)

    def as_accurate(result: MethodResult) -> bool:
        """Pairwise on the same points: unless worse by two standard uncertainties."""
        excess = (result.distances**2 - best.distances**2)[~on_hull]
        excess = excess[np.isfinite(excess)]
        by_chance = excess.mean() <= 2 * excess.std(ddof=1) / math.sqrt(len(excess))
        return bool(by_chance or result.rms <= (1 + _NEGLIGIBLE) * best.rms + 1e-5)

    return best, tuple(filter(as_accurate, close))
