"""Step 2 of the HMK sequence: the free network is fitted to the control points to test them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ...messages import tr
from ...transform import ControlPoints, Fit, FitMethod, ScaleTest, fit_points, scale_test
from ...transform.control import are_collinear
from ...transform.fit import most_exclusions
from ...units import MM
from ..analysis.diagnosis.findings import RELEASED, Finding
from ..analysis.results import Adjustment
from ..input.tables import FIXED, WEIGHTED, Points

# The F test is relative, so it flags one sound point in twenty however small the misfits are.
# A point is released only if the measurements also cannot explain its misfit: this many
# standard uncertainties of the point in the free network.
_BEYOND_MEASUREMENT = 3.0
_LEAST_FOR_TILT = 5


@dataclass(frozen=True, eq=False)
class ControlFit:
    """`plane` is the Helmert fit. A fit is None where there are too few control points for it.

    `released` and `released_heights` map ids to the reasons. Those that are `mistaken` were found
    wrong by an adjustment, and not by the fit.
    """

    ids: tuple[str, ...]
    plane: Fit | None = None
    scale: ScaleTest | None = None
    height: Fit | None = None
    released: dict[str, str] = field(default_factory=dict)
    released_heights: dict[str, str] = field(default_factory=dict)
    mistaken: tuple[str, ...] = ()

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
    if in_plane.sum() - len(released) > 1:
        control = ControlPoints(
            tuple(points.id[in_plane]), source[in_plane, :2], target[in_plane, :2]
        )
        plane = _fit_releasing(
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
        height = _fit_releasing(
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
    )


def _fit_releasing(
    control: ControlPoints, method: FitMethod, u: np.ndarray, release: bool, reasons: dict[str, str]
) -> Fit:
    """One point at a time, as far as table 7.b allows. They are added to `reasons`."""
    while True:
        fit = fit_points(
            control, method, excluded={n: why for n, why in reasons.items() if n in control.ids}
        )
        suspect = fit.flagged & (np.linalg.norm(fit.v, axis=1) > _BEYOND_MEASUREMENT * u)
        if not (release and suspect.any() and len(reasons) < most_exclusions(len(control))):
            return fit
        worst = int(np.argmax(np.where(suspect, fit.t, 0)))
        misfit = 1000 * np.linalg.norm(fit.e[worst])
        reasons[control.ids[worst]] = tr(
            "T = {t:.1f} > {t_limit:.2f}, off by {misfit:.0f} mm",
            t=fit.t[worst],
            t_limit=fit.t_limit,
            misfit=misfit,
        )
