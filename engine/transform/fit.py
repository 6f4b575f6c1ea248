"""A fit and its statistics: uncertainties, data snooping and the scale test (HMK-TR 2018:3, 7)."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np
from scipy import special

from ..errors import InputError, counted, listed
from ..messages import joined, joined_by_and, tr
from ..progress import SILENT, Progress
from .control import ControlPoints, are_collinear, find_twins, refuse_mirrored, shared_targets
from .functions import Function, HeightPlane, similarity
from .mesh import delaunay
from .methods import FitMethod
from .neighbour_test import is_distorted, neighbour_test
from .solvers import HIGHEST_DEGREE, solve

# Table 7.b: from this many control points, so many may be excluded.
_EXCLUSIONS = {5: 1, 13: 2, 18: 3, 24: 4, 30: 5, 37: 6, 52: 8, 70: 10, 90: 12}
# Residuals below a micrometre are rounding, and must not be tested as if they were measured.
_SMALLEST_U0 = 1e-6
_SMALLEST_REDUNDANCY = 1e-8


@dataclass(frozen=True)
class Parameter:
    """`unit` is "m", "rad", "scale" (a factor near 1), "slope" (m/m) or "" (a coefficient)."""

    value: float
    u: float | None
    unit: str


@dataclass(frozen=True, eq=False)
class Fit:
    """A global function fitted to control points. The arrays have a row for every point.

    `v` is transformed − target, `e` the same when the point is left out of the fit, and `t` the
    test quotient. What cannot be computed is NaN in an array, and otherwise None. `t` is HMK's,
    unless the points were tested `by_neighbours`.
    """

    control: ControlPoints
    method: FitMethod
    degree: int | None
    function: Function
    parameters: Mapping[str, Parameter]
    u0: float | None
    dof: int
    v: np.ndarray
    e: np.ndarray
    t: np.ndarray
    t_limit: float | None
    used: np.ndarray
    excluded: Mapping[str, str]
    # The design matrix, made orthonormal over the used points: [point, coordinate, unknown].
    basis: np.ndarray = field(repr=False)
    warnings: tuple[str, ...] = ()
    by_neighbours: bool = False

    @property
    def k(self) -> float:
        return self.dof / self.v[self.used].size

    @property
    def flagged(self) -> np.ndarray:
        return self.used & (np.nan_to_num(self.t) > (self.t_limit or math.inf))

    @property
    def status(self) -> tuple[str, ...]:
        """For each point: ok, flagged, excluded or unchecked."""
        cases = [~self.used, np.isnan(self.t), self.flagged]
        return tuple(np.select(cases, ["excluded", "unchecked", "flagged"], "ok").tolist())


@dataclass(frozen=True, eq=False)
class ScaleTest:
    """Helmert and unitary on the same points, by formulas 7.1 and 7.2."""

    helmert: Fit
    unitary: Fit
    quotient: float  # |s − 1| / u(s)
    quotient_limit: float
    u0_ratio: float  # Helmert over unitary
    u0_ratio_limit: float

    @property
    def significant(self) -> bool:
        return self.quotient >= self.quotient_limit


def fit_points(
    control: ControlPoints,
    method: FitMethod = FitMethod.HELMERT,
    *,
    degree: int = 2,
    excluded: Mapping[str, str] | None = None,
    snoop: bool = False,
    significance: float = 0.05,
    progress: Progress = SILENT,
    allow_distortion: bool = False,
) -> Fit:
    """Fit `method` to the points that are not `excluded` (id: reason).

    With `snoop`, the worst flagged point is excluded and the fit repeated, as far as table 7.b
    allows. Points excluded by hand count towards that limit. `allow_distortion` is for a fit that
    will get a residual model: if there are enough points to show distortion, each is then tested
    against its neighbours instead of against the fit.
    """
    if not 0 < significance < 1:
        raise InputError(tr("The significance level must lie between 0 and 1."))
    if not method.is_plane and control.source.shape[1] < 3:
        raise InputError(tr("This fit needs a height in both systems for every control point."))
    reasons = dict(excluded or {})
    unknown = sorted(set(reasons) - set(control.ids))
    if unknown:
        raise InputError(
            tr("Cannot exclude {names}: no such control point.", names=listed(unknown)), unknown
        )

    twins = _checked_twins(control.subset(_not_in(control, reasons)), method)
    reasons.update(
        {name: tr("The same point as {first}", first=first) for name, first in twins.items()}
    )
    allowed = most_exclusions(len(control) - len(twins), method)

    while True:
        fit = _fit_once(control, method, degree, reasons, significance)
        if allow_distortion and method is not FitMethod.SPATIAL:
            fit = _by_neighbours(fit, significance, progress)
        room = allowed - len(reasons) + len(twins)
        if not (snoop and fit.flagged.any() and room > 0):
            break
        progress.step(1 - room / allowed)
        # The neighbours' test has already kept each flagged point from the others' predictions.
        for worst in _worst_first(fit)[: room if fit.by_neighbours else 1]:
            reasons[control.ids[worst]] = tr(
                "Data snooping: T = {t:.2f} > {t_limit:.2f}", t=fit.t[worst], t_limit=fit.t_limit
            )
    return replace(fit, warnings=tuple(_warnings(fit, twins, allowed, snoop)))


def most_exclusions(count: int, method: FitMethod = FitMethod.HELMERT) -> int:
    """Table 7.b, continued in proportion beyond 90 points. A 3D fit keeps at least six."""
    if method is FitMethod.SPATIAL and count < 7:
        return 0
    if count > 90:
        return count * _EXCLUSIONS[90] // 90
    return max((most for least, most in _EXCLUSIONS.items() if count >= least), default=0)


def scale_test(fit: Fit, significance: float = 0.05) -> ScaleTest | None:
    """Is the scale significant on the points that `fit` used? None with fewer than three."""
    if not fit.method.is_plane or fit.used.sum() < 3:
        return None
    helmert, unitary = (
        _fit_once(fit.control, method, 1, fit.excluded, significance)
        for method in (FitMethod.HELMERT, FitMethod.UNITARY)
    )
    u0_helmert, u0_unitary = (max(one.u0 or 0, _SMALLEST_U0) for one in (helmert, unitary))
    places = fit.control.places[fit.used]
    u_scale = u0_helmert / np.linalg.norm(places - places.mean(axis=0))
    limit = float(special.stdtrit(helmert.dof, 1 - significance / 2))
    return ScaleTest(
        helmert,
        unitary,
        float(abs(helmert.parameters["scale"].value - 1) / u_scale),
        limit,
        u0_helmert / u0_unitary,
        math.sqrt((helmert.dof + 1) / (helmert.dof + limit**2)),
    )


def misfits(function: Function, control: ControlPoints) -> np.ndarray:
    """Transformed − target, in the coordinates that the function changes."""
    if isinstance(function, HeightPlane):
        return function(control.places) - (control.target - control.source)[:, 2:]
    width = len(function.centre)
    return function(control.source[:, :width]) - control.target[:, :width]


def _not_in(control: ControlPoints, names: Mapping[str, str]) -> np.ndarray:
    return np.array([name not in names for name in control.ids], dtype=bool)


def _checked_twins(control: ControlPoints, method: FitMethod) -> dict[str, str]:
    if len(control) < 2:
        return {}
    changes = control.target - control.source
    if method.is_height:
        return find_twins(control, control.places, changes[:, 2:])
    width = 2 if method.is_plane else 3
    twins = find_twins(control, control.source[:, :width], changes[:, :width])
    refuse_mirrored(control.ids, control.source[:, :width], control.target[:, :width])
    return twins


def _fit_once(
    control: ControlPoints,
    method: FitMethod,
    degree: int,
    excluded: Mapping[str, str],
    significance: float,
) -> Fit:
    used = _not_in(control, excluded)
    solution = solve(control, used, method, degree)
    v = misfits(solution.function, control)
    width, unknowns = solution.design.shape[1:]
    dof = int(v[used].size - unknowns)
    squares = float((v[used] ** 2).sum())
    u0 = math.sqrt(squares / dof) if dof else None

    # root·rootᵀ is the cofactor matrix of the unknowns.
    root = np.zeros((0, 0))
    if unknowns:
        root = np.linalg.inv(np.linalg.qr(solution.design[used].reshape(-1, unknowns), mode="r"))
    basis = solution.design @ root
    parameters = {
        quantity.name: Parameter(
            float(quantity.value),
            None if u0 is None else u0 * float(np.linalg.norm(np.dot(quantity.gradient, root))),
            quantity.unit,
        )
        for quantity in solution.quantities
    }

    # The block of Qvv for a used point; for an excluded one, the cofactors of its prediction.
    leverage = np.einsum("pcu,pdu->pcd", basis, basis)
    blocks = np.eye(width) + np.where(used, -1, 1)[:, None, None] * leverage
    checked = np.linalg.eigvalsh(blocks)[:, 0] > _SMALLEST_REDUNDANCY
    weighted = np.full_like(v, np.nan)
    weighted[checked] = np.linalg.solve(blocks[checked], v[checked, :, None])[..., 0]
    own = (v * weighted).sum(axis=1)
    other_dof = np.where(used, dof - width, dof)
    variance = (squares - np.where(used, own, 0)) / np.maximum(other_dof, 1)
    t = own / width / np.maximum(variance, _SMALLEST_U0**2)
    # Coordinate differences hold the whole transformation, so they are no errors to test.
    t[(other_dof < 1) | (unknowns == 0)] = np.nan
    testable = dof > width and unknowns > 0
    return Fit(
        control=control,
        method=method,
        degree=degree if method in HIGHEST_DEGREE else None,
        function=solution.function,
        parameters=parameters,
        u0=u0,
        dof=dof,
        v=v,
        e=np.where(used[:, None], weighted, v),
        t=t,
        t_limit=float(special.fdtri(width, dof - width, 1 - significance)) if testable else None,
        used=used,
        excluded=dict(excluded),
        basis=basis,
    )


def _by_neighbours(fit: Fit, significance: float, progress: Progress) -> Fit:
    places = fit.control.places
    if not is_distorted(places[fit.used], fit.v[fit.used]):
        return fit
    t, limit = neighbour_test(places, fit.v, fit.used, significance, progress)
    return replace(fit, t=t, t_limit=limit, by_neighbours=True)


def _worst_first(fit: Fit) -> np.ndarray:
    return np.argsort(-np.where(fit.flagged, fit.t, 0), kind="stable")[: fit.flagged.sum()]


def _warnings(fit: Fit, twins: Mapping[str, str], allowed: int, snooped: bool) -> list[str]:
    warnings = []
    gone = [name for name in fit.excluded if name not in twins]
    if twins:
        warnings.append(
            tr("These points repeat others, and count only once: {names}.", names=listed(twins))
        )
    if fit.method.is_plane and (error := shared_targets(fit.control.subset(fit.used))):
        warnings.append(str(error))
    if not fit.dof:
        warnings.append(tr("The fit has no redundancy: a wrong control point cannot be noticed."))
    if len(gone) > allowed:
        warnings.append(
            tr(
                "{points} excluded. For this many control points, HMK advises at most {allowed} "
                "(table 7.b).",
                points=counted(len(gone), "point"),
                allowed=allowed,
            )
        )
    if fit.flagged.any():
        flagged = tr(
            "Flagged and still in use: {names}.", names=listed(fit.control.named(_worst_first(fit)))
        )
        at_limit = tr(
            "For this many control points, HMK lets at most {allowed} be excluded (table 7.b).",
            allowed=allowed,
        )
        warnings.append(joined(" ", [flagged, at_limit]) if snooped else flagged)
    pairs = _excluded_neighbours(fit.control.subset(_not_in(fit.control, twins)), set(gone))
    if pairs:
        warnings.append(
            tr(
                "Neighbours were excluded together ({names}). Look for a common cause: the "
                "network may be distorted there, and the points right.",
                names=listed(pairs),
            )
        )
    return warnings + _implausible(fit)


def _excluded_neighbours(control: ControlPoints, gone: set[str]) -> list[str]:
    if len(gone) < 2:
        return []
    _, first = np.unique(control.places.round(3), axis=0, return_index=True)
    control = control.subset(np.sort(first))
    if are_collinear(control.places):
        return []
    edges = delaunay(control.ids, control.places).edges
    is_gone = np.array([name in gone for name in control.ids])
    return [joined_by_and(control.named(edge)) for edge in edges[is_gone[edges].all(axis=1)]]


def _implausible(fit: Fit) -> list[str]:
    if fit.method.is_height:
        return []
    width = fit.v.shape[1]
    matrix = similarity(
        fit.control.source[fit.used, :width], fit.control.target[fit.used, :width]
    ).matrix
    scale = np.linalg.norm(matrix[0])
    warnings = []
    if abs(scale - 1) > 0.01:
        warnings.append(
            tr("The systems differ in scale by a factor {scale:.4f}. Check the units.", scale=scale)
        )
    if width == 3 and matrix[2, 2] < 0:
        warnings.append(tr("The fit turns the points upside down. Check for swapped axes."))
    unturned = fit.method in (FitMethod.DIFFERENCES, FitMethod.TRANSLATION)
    if unturned and np.abs(matrix - np.eye(2)).max() > 1e-3:
        warnings.append(
            tr(
                "The systems differ in rotation or scale, which this fit leaves out. Whatever lies "
                "outside the control points will be wrong; Helmert avoids that."
            )
        )
    return warnings
