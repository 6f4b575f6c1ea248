"""The result of an adjustment. Values are metres and radians; NaN means that there is none."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...errors import InputError
from ...messages import tr
from ...verdict import Verdict
from ..input.indexed import PLANE
from ..input.settings import Settings
from ..input.tables import FIXED
from ..model.kinds import Quantity, types_measuring
from ..solve.solver import Solution
from .diagnosis import Finding
from .estimates import Estimate
from .precision import distance_cofactors
from .variance import VarianceGroup


@dataclass(frozen=True, eq=False)
class AdjustedPoints:
    """A row per point. Uncertainties are scaled by u0, and are 0 for what is fixed.

    `status` and `h_status` are adjusted, fixed, undetermined, or given for coordinates that no
    observation depends on. `a`, `b` and `theta` are the standard ellipse. `approximate` holds a
    north and east to draw the point at, even if it is undetermined. `geocentric` is None without
    baselines.
    """

    id: np.ndarray
    role: np.ndarray
    h_role: np.ndarray
    status: np.ndarray
    h_status: np.ndarray
    north: np.ndarray
    east: np.ndarray
    h: np.ndarray
    u_n: np.ndarray
    u_e: np.ndarray
    u_h: np.ndarray
    u_plan: np.ndarray
    a: np.ndarray
    b: np.ndarray
    theta: np.ndarray
    covariance: np.ndarray
    approximate: np.ndarray
    geocentric: np.ndarray | None

    def __len__(self) -> int:
        return len(self.id)

    def rows(self, ids: Sequence[str]) -> np.ndarray:
        """Where these points stand in the columns."""
        index = {name: row for row, name in enumerate(self.id)}
        for name in ids:
            if name not in index:
                raise InputError(tr("The network has no point {name}.", name=name), [name])
        return np.array([index[name] for name in ids], dtype=np.intp)


@dataclass(frozen=True, eq=False)
class AdjustedObservations:
    """A row per observation, in the input's order; then the weighted points' coordinates.

    `v` is adjusted minus observed, and the misclosure for an excluded row. `error` is the
    estimated gross error. `status` is ok, flagged, excluded or unchecked, and `note` says why.
    A baseline has three rows, which share their status, their `baseline_id` and `w_baseline`, the
    |w| of the whole.
    """

    obs_id: np.ndarray
    type: np.ndarray
    from_id: np.ndarray
    to_id: np.ndarray
    back_id: np.ndarray
    set_id: np.ndarray
    angular: np.ndarray
    value: np.ndarray
    adjusted: np.ndarray
    u: np.ndarray
    v: np.ndarray
    k: np.ndarray
    w: np.ndarray
    w_baseline: np.ndarray
    error: np.ndarray
    muf: np.ndarray
    yt: np.ndarray
    u_adj: np.ndarray
    status: np.ndarray
    note: np.ndarray
    # Whether this adjustment's data snooping excluded it.
    snooped: np.ndarray
    baseline_id: Any = None
    # The rows that count as one observation each: of a baseline, only the first.
    leads: Any = None
    instrument: Any = None
    # Of a levelling line, in metres.
    length: Any = None

    def __len__(self) -> int:
        return len(self.obs_id)

    def measuring(self, *quantities: Quantity) -> np.ndarray:
        return np.isin(self.type, types_measuring(*quantities))

    @property
    def size(self) -> np.ndarray:
        """What the tests go by: |w|, or a baseline's `w_baseline`."""
        return np.where(np.isnan(self.w_baseline), np.abs(self.w), self.w_baseline)


@dataclass(frozen=True, eq=False)
class Adjustment:
    """`u0` is None without redundancy; the uncertainties are then a priori.

    `local_uncertainty` is HMK's (6.11), None without distances. `suspects` holds groups of obs_id
    that the tests cannot tell apart. `trivial_ratio` is all baselines over the non-trivial ones.
    `parameters` holds what `Settings.estimate` asked for, as far as it could be determined, and
    `findings` the mistakes, the most serious first. `premises` holds those of the verdicts that
    fail the settings themselves, and so go before all others.
    """

    points: AdjustedPoints
    observations: AdjustedObservations
    settings: Settings
    u0: float | None
    dof: int
    k: float
    unknowns: int
    defect: int
    iterations: int
    reduced: bool
    local_uncertainty: float | None
    suspects: tuple[tuple[str, ...], ...]
    variance_groups: tuple[VarianceGroup, ...]
    trivial_ratio: float
    verdicts: tuple[Verdict, ...]
    warnings: tuple[str, ...]
    _solution: Solution = field(repr=False)
    parameters: tuple[Estimate, ...] = ()
    findings: tuple[Finding, ...] = ()
    premises: tuple[Verdict, ...] = ()

    def distances(
        self, from_ids: Sequence[str], to_ids: Sequence[str]
    ) -> tuple[np.ndarray, np.ndarray]:
        """The map distances between pairs of points, observed or not, and their uncertainties."""
        start, end = self.points.rows(from_ids), self.points.rows(to_ids)
        equations = self._solution.problem.equations
        known = equations.observed[:, PLANE] | (self.points.role == FIXED)
        plane = self._solution.coordinates[:, :2]
        length = np.linalg.norm(plane[end] - plane[start], axis=1)
        for pair in np.flatnonzero(~(known[start] & known[end] & (length > 0)))[:1]:
            names = from_ids[pair], to_ids[pair]
            raise InputError(
                tr(
                    "The adjustment gives no distance from {start} to {end}.",
                    start=names[0],
                    end=names[1],
                ),
                names,
            )
        scale = 1.0 if self.u0 is None else self.u0
        return length, scale * np.sqrt(distance_cofactors(self._solution, start, end))
