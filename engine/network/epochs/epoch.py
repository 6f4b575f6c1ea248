"""One epoch, adjusted and checked by itself, and brought into the other's frame."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...errors import Cancelled, InputError, StomnatError
from ...messages import joined, tr
from ...progress import Progress
from ..adjustment import adjust
from ..analysis.judging.receivers import unchecked_receivers
from ..analysis.results import Adjustment
from ..hmk.sequence.readings import adjust_means
from ..input.indexed import COMPONENT_OF_AXIS, PLANE, VERTICAL
from ..input.settings import Settings
from ..input.tables import DATUM, FIXED, Network
from ..model.kinds import NEEDS, POINT_COUNT
from ..solve.equations import Equations
from ..solve.misreadings import no_fit
from ..solve.problem import build_problem, solve
from ..solve.robust_fit import plane_misfits
from ..solve.solver import Solution

TITLES = (tr("First epoch"), tr("Second epoch"))
AXES = {PLANE: [0, 1], VERTICAL: [2]}
PLACED = 2**30
# A smaller share of a motion is no freedom. It is what the earth's curve makes of a shift.
SLIGHT = 0.02
# Frames are alike if a linear motion between them is right to 0.01 mm, and they are this close.
_LINEAR, _CLOSE = 1e-5, 0.05


def of_epoch(number: int, text: str) -> str:
    return joined(": ", [TITLES[number], text])


class EpochError(InputError):
    """One epoch cannot be adjusted. `number` is 0 or 1, and `error` tells why."""

    def __init__(self, number: int, error: StomnatError) -> None:
        super().__init__(of_epoch(number, error.args[0]), error.ids)
        self.number, self.error = number, error


@dataclass(frozen=True, eq=False)
class Epoch:
    """`solution` is the adjustment's, perhaps in another frame. No other reading checks the rows
    that are `bare`.
    """

    adjustment: Adjustment
    solution: Solution
    bare: np.ndarray

    @classmethod
    def of(
        cls, number: int, network: Network, settings: Settings, means: bool, progress: Progress
    ) -> Epoch:
        try:
            if means:
                adjustment, behind = adjust_means(network, settings, progress)
            else:
                adjustment, behind = adjust(network, settings, progress), {}
        except Cancelled:
            raise
        except StomnatError as error:
            raise EpochError(number, error) from error
        table, solution = adjustment.observations, adjustment._solution
        bare = table.status == "unchecked"
        bare[bare] = [len(behind.get(name, ())) < 2 for name in table.obs_id[bare]]
        return cls(adjustment, solution, bare | unchecked_receivers(solution).any(axis=1))

    @property
    def equations(self) -> Equations:
        return self.solution.problem.equations

    @property
    def ids(self) -> np.ndarray:
        return self.equations.network.points.id

    @cached_property
    def row_of(self) -> dict[str, int]:
        return {name: row for row, name in enumerate(self.ids)}

    def rows(self, ids: Collection[str]) -> np.ndarray:
        """−1 for a point that the epoch lacks."""
        return np.array([self.row_of.get(name, -1) for name in ids], dtype=np.intp)

    @cached_property
    def parts(self) -> np.ndarray:
        """A label for each point's connected part in plane and in height; −1 if it is in none."""
        return _parts(self.equations)

    @cached_property
    def null(self) -> np.ndarray:
        """The motions that the observations allow, by point, axis and motion."""
        return self.equations.per_point(self.solution.cofactors.null)

    def motions(self, rows: np.ndarray, component: int) -> np.ndarray:
        """What the null space does to this component of these points; a column for each motion."""
        whole = basis_of(self.null[rows].reshape(3 * len(rows), self.null.shape[2]), 1e-7)
        own = whole.reshape(len(rows), 3, whole.shape[1])[:, AXES[component]]
        return own.reshape(len(rows) * len(AXES[component]), whole.shape[1])

    def checked_parts(self, progress: Progress) -> np.ndarray:
        """As `parts`, for what is left without the bare observations. All that is joined to a held
        point or an observed coordinate is the one part PLACED.
        """
        rest, network = self.equations, replace(self.equations.network, free=True)
        if self.bare[rest.rows].any():
            active, start = rest.active & ~self.bare, self.solution.coordinates
            try:
                problem = build_problem(network, active, start, self.adjustment.settings, progress)
            except InputError:
                return np.full_like(self.parts, -1)
            rest = problem.equations
        parts = _parts(rest)
        placed = network.observed(rest.active & (POINT_COUNT[network.kind] == 1))
        for own, anchors in zip(parts.T, (placed | (rest.observed & ~rest.adjusted)).T):
            own[np.isin(own, own[anchors])] = PLACED
        return parts

    def aligned_with(self, other: Epoch, anchors: list[set[str]], progress: Progress) -> Epoch:
        """Solved again in the frame of the `other`, as far as its observations allow and that is
        needed. Most of the `anchors`, in plane and in height, are taken to have stayed.
        """
        network, start = self.equations.network, self.solution.coordinates.copy()
        is_fixed, twins = network.roles == FIXED, other.rows(self.ids)
        given = np.where(is_fixed[:, COMPONENT_OF_AXIS], start, np.nan)
        target, is_needed = other.solution.coordinates[twins], False
        for component, axes in AXES.items():
            parts, unit = self.parts[:, component], [1, 1j][: len(axes)]
            common = (parts >= 0) & (twins >= 0) & (other.parts[twins, component] >= 0)
            preferred = np.array([name in anchors[component] for name in self.ids])
            for part in np.unique(parts[common]):
                members, rows = np.flatnonzero(parts == part), common & (parts == part)
                rows = np.flatnonzero(rows & preferred if (rows & preferred).sum() > 1 else rows)
                free = basis_of(self.motions(members, component), SLIGHT)
                if not free.size:
                    continue
                whole, here, there = (
                    one[:, axes] @ unit for one in (start[members], start[rows], target[rows])
                )
                reach = np.abs(whole - whole.mean()).max() if component == PLANE else np.inf
                is_needed |= np.median(np.abs(there - here)) > min(_CLOSE, (_LINEAR * reach) ** 0.5)
                factor = _turn(whole, here, there, free) if component == PLANE else 1.0
                off = there - factor * here
                shift = np.median(off.real) + 1j * np.median(off.imag)
                moved = factor * whole + shift
                start[members[:, None], axes] = np.column_stack([moved.real, moved.imag])[
                    :, : len(axes)
                ]
                agreeing = rows[np.abs(off - shift) <= 3 * np.median(np.abs(off - shift))]
                given[np.ix_(agreeing, axes)] = target[np.ix_(agreeing, axes)]
        if not is_needed:
            return self
        placed = replace(network, given=given, roles=np.where(is_fixed, FIXED, DATUM), free=True)
        run = solve(placed, self.equations.active, start, self.adjustment.settings, progress)
        if run.solution is None or not run.converged:
            raise no_fit(run)
        return replace(self, solution=run.solution)


def basis_of(columns: np.ndarray, least: float) -> np.ndarray:
    """Orthonormal columns for what these span, less what is smaller than `least`."""
    if not columns.size:
        return columns
    vectors, sizes, _ = np.linalg.svd(columns, full_matrices=False)
    return vectors[:, sizes > least]


def _turn(whole: np.ndarray, here: np.ndarray, there: np.ndarray, free: np.ndarray) -> complex:
    """The rotation and scale from `here` to `there`, as far as the part's `free` motions go."""
    spokes = whole - whole.mean()
    turns, scales = (
        np.linalg.norm(free.T @ motion.view(float)) > 0.99 * np.linalg.norm(motion)
        for motion in (1j * spokes, spokes)
    )
    arms = here - here.mean()
    if not ((turns or scales) and arms.any()):
        return 1.0
    fitted = there - plane_misfits(here, there, not scales)
    factor = np.vdot(arms, fitted - fitted.mean()) / np.vdot(arms, arms)
    return complex(factor if turns else abs(factor))


def _parts(equations: Equations) -> np.ndarray:
    network = equations.network
    labels = [network.parts(equations.active & NEEDS[network.kind, one]) for one in AXES]
    return np.where(equations.observed, np.column_stack(labels), -1)
