"""Step 2 of the HMK sequence: the free network is fitted to the control points to test them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np
from scipy import special

from ....messages import tr
from ....transform import ControlPoints, Fit, FitMethod, ScaleTest, fit_points, scale_test
from ....transform.control import are_collinear
from ....transform.fit import most_exclusions
from ....units import MM
from ...analysis.diagnosis.findings import RELEASED, Finding
from ...analysis.judging.chance import RARE
from ...analysis.reliability import ALPHA
from ...analysis.results import Adjustment
from ...input.tables import FIXED, WEIGHTED, Points
from ...model.kinds import BASELINE, DISTANCE

# The F test is relative, so it flags one sound point in twenty however small the misfits are.
# A point is released only if the measurements also cannot explain its misfit: this many
# standard uncertainties of the point in the free network.
_BEYOND_MEASUREMENT = 3.0
_LEAST_FOR_TILT = 5
# That of network RTK in poor conditions. Control points that scatter more are wrong, not poor.
_POOREST_CONTROL = 30 * MM


@dataclass(frozen=True, eq=False)
class ControlFit:
    """`plane` is the Helmert fit. A fit is None where there are too few control points for it.

    `released` and `released_heights` map ids to the reasons. Those that are `mistaken` were found
    wrong by an adjustment, and not by the fit. The `doubted` ones are flagged and kept, although
    the measurements cannot explain their misfits.
    """

    ids: tuple[str, ...]
    plane: Fit | None = None
    scale: ScaleTest | None = None
    height: Fit | None = None
    released: dict[str, str] = field(default_factory=dict)
    released_heights: dict[str, str] = field(default_factory=dict)
    mistaken: tuple[str, ...] = ()
    doubted: tuple[str, ...] = ()
    doubted_heights: tuple[str, ...] = ()

    @classmethod
    def releasing(cls, findings: Sequence[Finding]) -> ControlFit:
        """With no fit, and the points that these findings have released."""
        own = [one for one in findings if one.status == RELEASED]
        plane, height = (
            {
                one.point_ids[0]: tr("off by {misfit:.0f} mm", misfit=abs(one.estimate or 0) / MM)
                for one in own
                if one.in_height == in_height
            }
            for in_height in (False, True)
        )
        ids = tuple(dict.fromkeys([*plane, *height]))
        return cls(ids, released=plane, released_heights=height, mistaken=tuple(plane))


def fit_to_control(
    free: Adjustment, points: Points, release: bool, findings: Sequence[Finding] = ()
) -> ControlFit:
    """The points that the `findings` have released take no part from the start."""
    found, known = free.points, ControlFit.releasing(findings)
    released, released_heights = dict(known.released), dict(known.released_heights)
    rows = found.rows(points.id)
    source = np.column_stack([found.north, found.east, found.h])[rows]
    target = np.column_stack([points.north, points.east, points.h])
    roles = np.column_stack(
        [points.role, np.where(points.h_role == "", points.role, points.h_role)]
    )
    adjusted = np.column_stack([found.status, found.h_status])[rows] == "adjusted"
    in_plane, in_height = (
        np.isin(roles, [FIXED, WEIGHTED]) & adjusted & np.isfinite(target[:, [0, 2]])
    ).T
    # Never below the a priori uncertainties: a small u0 may be luck.
    scale = 1 / min(free.u0, 1.0) if free.u0 else 1.0

    plane = test = height = None
    doubted: tuple[str, ...] = ()
    doubted_heights: tuple[str, ...] = ()
    if in_plane.sum() - len(released) > 1:
        control = ControlPoints(
            tuple(points.id[in_plane]), source[in_plane, :2], target[in_plane, :2]
        )
        plane, doubted = _fit_releasing(
            control, FitMethod.HELMERT, scale * found.a[rows][in_plane], release, released
        )
        test = scale_test(plane)
    if in_height.sum() - len(released_heights) > 1:
        places = source[in_height, :2]
        # Heights from GNSS can tilt against a levelled network; a total station's cannot.
        tilts = (
            found.geocentric is not None
            and len(places) - len(released_heights) >= _LEAST_FOR_TILT
            and not are_collinear(places)
        )
        if not tilts:
            # A shift needs no positions, and points without any must not count as one.
            places = np.column_stack([np.arange(len(places)), np.zeros(len(places))])
        sides = (np.column_stack([places, side[in_height, 2]]) for side in (source, target))
        control = ControlPoints(tuple(points.id[in_height]), *sides)
        method = FitMethod.HEIGHT_PLANE if tilts else FitMethod.HEIGHT_SHIFT
        height, doubted_heights = _fit_releasing(
            control, method, scale * found.u_h[rows][in_height], release, released_heights
        )
    return ControlFit(
        tuple(points.id[in_plane | in_height]),
        plane,
        test,
        height,
        released,
        released_heights,
        known.mistaken,
        doubted,
        doubted_heights,
    )


def knows_the_scale(control: ControlFit, free: Adjustment) -> bool:
    """Whether the control points give the scale within the instrument's own level II.

    The instrument's scale is as certain as its ppm say, and as its lengths give it together.
    """
    if control.scale is None:
        return False
    observations, instrument = free.observations, free.settings.instrument
    rows = observations.measuring(DISTANCE, BASELINE) & (observations.status != "excluded")
    noise = 1 / np.linalg.norm(observations.value[rows] / np.maximum(observations.u[rows], 1e-6))
    by_distances = observations.measuring(DISTANCE)[rows].any()
    own = instrument.distance_scale if by_distances else instrument.gnss_horizontal_scale
    fit = control.scale.helmert
    return bool(_at_most(fit.parameters["scale"].u or 0.0, fit.dof) <= 2 * np.hypot(own, noise))


def with_own_scatter(free: Adjustment, points: Points) -> Points:
    """Where the fixed points scatter more than the network does, they are weighted by that.

    A point or an effect that stands out even then is a mistake, and not just poor control.
    """
    control, found = fit_to_control(free, points, release=False), free.points
    changes = {"role": points.role, "h_role": height_roles(points)}
    for fit, own, role, columns in (
        (control.plane, found.u_plan / np.sqrt(2), "role", ("u_n", "u_e")),
        (control.height, found.u_h, "h_role", ("u_h",)),
    ):
        if fit is None:
            continue
        fit = _without_outliers(fit)
        if fit.u0 is None or fit.u0 > own[found.rows(fit.control.ids)].mean():
            u = np.inf if fit.u0 is None else _at_most(fit.u0, fit.dof)
            held = (changes[role] == FIXED) & np.isin(points.id, fit.control.ids)
            changes[role] = np.where(held, WEIGHTED, changes[role])
            for name in columns:
                changes[name] = np.where(held, min(u, _POOREST_CONTROL), getattr(points, name))
    return replace(points, **changes)


def height_roles(points: Points) -> np.ndarray:
    """Spelt out for the points with a height, so that their roles in plane can change alone."""
    followed = np.where(np.isnan(points.h), "", points.role)
    return np.where(points.h_role == "", followed, points.h_role)


def _at_most(u: float, dof: int) -> float:
    """With 95 % confidence, since few control points can agree well by luck."""
    return float(u * np.sqrt(dof / special.chdtri(dof, 1 - ALPHA)))


def _without_outliers(fit: Fit) -> Fit:
    excluded: dict[str, str] = {}
    while True:
        risk = RARE / len(fit.control)
        fit = fit_points(fit.control, fit.method, excluded=excluded, significance=risk)
        if not fit.flagged.any():
            return fit
        excluded[fit.control.ids[int(np.argmax(np.where(fit.flagged, fit.t, 0)))]] = ""


def _fit_releasing(
    control: ControlPoints, method: FitMethod, u: np.ndarray, release: bool, reasons: dict[str, str]
) -> tuple[Fit, tuple[str, ...]]:
    """One point at a time, as far as table 7.b allows. They are added to `reasons`, and those
    that are still in doubt come with the fit.
    """
    while True:
        fit = fit_points(
            control, method, excluded={n: why for n, why in reasons.items() if n in control.ids}
        )
        suspect = fit.flagged & (np.linalg.norm(fit.v, axis=1) > _BEYOND_MEASUREMENT * u)
        if not (release and suspect.any() and len(reasons) < most_exclusions(len(control))):
            return fit, tuple(control.named(suspect))
        worst = int(np.argmax(np.where(suspect, fit.t, 0)))
        misfit = 1000 * np.linalg.norm(fit.e[worst])
        reasons[control.ids[worst]] = tr(
            "T = {t:.1f} > {t_limit:.2f}, off by {misfit:.0f} mm",
            t=fit.t[worst],
            t_limit=fit.t_limit,
            misfit=misfit,
        )
