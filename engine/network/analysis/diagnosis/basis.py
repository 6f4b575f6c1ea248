"""The solution that hypotheses are tested against: near enough the truth for all to be linear."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ....progress import Progress
from ...model.frame import Frame
from ...model.geometry import wrap
from ...model.ground import make_frame
from ...model.kinds import POINT_COUNT
from ...solve.equations import Linearised
from ...solve.solver import Solution
from ..misclosures import computable
from ..reliability import Reliability

# An error with a larger |w| bends the network enough to show in the second order.
NONLINEAR = 60.0
_MOST_OUT = 400


class Basis:
    """The rows that are `out` of the solution are still under test. The arrays have a value for
    each of the network's rows: `misfit` is computed minus observed, and `size` is |w|, or for a
    row that is out its misfit over its u.
    """

    def __init__(self, solution: Solution, tests: Reliability, progress: Progress) -> None:
        self.solution, self.tests, self.progress = solution, tests, progress
        self.equations = equations = solution.problem.equations
        self.network = network = equations.network
        self.u = solution.problem.u
        self.frame: Frame = make_frame(solution.coordinates, solution.problem.ground)
        waiting = network.observations.enabled & ~equations.active & computable(solution)
        self.out = np.zeros_like(waiting)
        self.out[network.whole_baselines(np.flatnonzero(waiting)[:_MOST_OUT])] = True
        self.tested = equations.active | self.out

        self.misfit, self.size = self.spread(solution.residuals), self.spread(tests.size)
        self.gradients = np.zeros((len(waiting), 3, 3))
        self.gradients[equations.rows] = solution.gradients
        out = np.flatnonzero(self.out)
        self.outside = equations.linearise(self.frame, solution.parameters, out)
        self.misfit[out], self.gradients[out] = self.outside.misfit, self.outside.gradients
        self.size[out] = np.abs(self.misfit[out] / self.u[out])
        self.size[network.triples] = self.size[network.triples].max(axis=1, keepdims=True)
        self._cuts = self._cuts_of_circles()
        self.misfit[out] = self._unwrapped(out, self.misfit[out])

    @cached_property
    def ends(self) -> tuple[np.ndarray, np.ndarray]:
        """The row and the end, for each point of each row under test."""
        has_end = np.arange(3) < POINT_COUNT[self.network.kind][:, None]
        row, end = np.nonzero(has_end & self.tested[:, None])
        return row, end

    def spread(self, values: np.ndarray) -> np.ndarray:
        """From the solution's rows to the network's."""
        column = np.zeros(len(self.network.kind))
        column[self.equations.rows] = values
        return column

    def reread(
        self,
        rows: np.ndarray,
        ends: np.ndarray | None = None,
        turn: float = 0.0,
        moved: tuple[int, np.ndarray, np.ndarray] | None = None,
    ) -> Linearised:
        """The rows' equations with other `ends`, with a `turn` added to their values, or with a
        point `moved` by a shift at the ends that a mask marks.
        """
        network = self.network
        ends = network.ends[rows] if ends is None else ends
        frame, seen = self.frame, ends
        if moved is not None:
            point, shift, where = moved
            frame = frame.with_point(point, shift)
            seen = np.where(where, len(network.points), ends)
        geometry = network.rows(rows).between(seen)
        linear = self.equations.linearise_as(frame, self.solution.parameters, rows, geometry, ends)
        misfit = np.where(network.angular[rows], wrap(linear.misfit - turn), linear.misfit)
        misfit = self._unwrapped(rows, misfit)
        for members in self.whole_sets(rows):
            misfit[members] = wrap(misfit[members] - misfit[members][0])
        return Linearised(linear.design, misfit, linear.gradients)

    def whole_sets(self, rows: np.ndarray) -> list[np.ndarray]:
        """A mask of the rows for each set that has no others, and so can turn as it likes."""
        circle = self.network.circle[rows]
        sets, counts = np.unique(circle[circle >= 0], return_counts=True)
        return [circle == one for one in sets[counts == self._set_sizes[sets]]]

    @cached_property
    def _set_sizes(self) -> np.ndarray:
        circle = self.network.circle
        return np.bincount(circle[self.tested & (circle >= 0)])

    def _cuts_of_circles(self) -> np.ndarray:
        """The direction that orients a set may be the wrong one. So the misfits of a set must not
        wrap around at ±π, where the sound ones may lie, but in the widest gap between them.
        """
        circle = self.network.circle
        cuts = np.full(circle.max() + 2, np.pi)
        for one in np.unique(circle[self.out & (circle >= 0)]):
            angles = np.sort(np.append(self.misfit[self.out & (circle == one)] % (2 * np.pi), 0.0))
            gaps = np.diff(angles, append=2 * np.pi)
            cuts[one] = angles[gaps.argmax()] + gaps.max() / 2
        return cuts

    def _unwrapped(self, rows: np.ndarray, misfit: np.ndarray) -> np.ndarray:
        circle = self.network.circle[rows]
        middle = self._cuts[circle] - np.pi
        return np.where(circle >= 0, middle + wrap(misfit - middle), misfit)
