"""The unknowns of a set of observations, and their linearised equations."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...progress import Progress
from ...sparse.structure import Structure
from ..input.indexed import COMPONENT_OF_AXIS, IndexedNetwork, label_parts
from ..input.tables import FIXED
from ..model.frame import Frame
from ..model.kinds import KINDS, wrap


@dataclass(frozen=True, eq=False)
class Linearised:
    """The design matrix, and computed minus observed values."""

    design: sparse.csr_matrix
    misfit: np.ndarray


class Equations:
    """The unknowns are the coordinates that the `active` observations depend on, unless fixed,
    and then an orientation per set of directions. A column of −1 means that it is no unknown.
    """

    def __init__(self, network: IndexedNetwork, active: np.ndarray) -> None:
        self.network = network
        self.active = active
        self.rows = np.flatnonzero(active)
        self.observed = network.observed(active)
        self.adjusted = self.observed & (network.roles != FIXED)
        self.is_unknown = self.adjusted[:, COMPONENT_OF_AXIS]
        self.coordinate_count = int(self.is_unknown.sum())
        self.columns = np.full(self.is_unknown.shape, -1)
        self.columns[self.is_unknown] = np.arange(self.coordinate_count)

        directions = self.rows[network.circle[self.rows] >= 0]
        self.circles, first = np.unique(network.circle[directions], return_index=True)
        self.size = self.coordinate_count + len(self.circles)
        # One entry more than there are sets, for the rows whose circle is −1.
        self.circle_columns = np.full(network.circle.max() + 2, -1)
        self.circle_columns[self.circles] = np.arange(self.coordinate_count, self.size)
        stations = network.ends[directions[first], 0]
        self.point_of = np.concatenate([np.nonzero(self.is_unknown)[0], stations])

    def per_point(self, vector: np.ndarray) -> np.ndarray:
        """The coordinate entries of a vector of unknowns as a row per point, 0 for the rest."""
        spread = np.zeros(self.columns.shape + vector.shape[1:])
        spread[self.is_unknown] = vector[: self.coordinate_count]
        return spread

    def structure(self, coordinates: np.ndarray, progress: Progress) -> Structure:
        """Points are neighbours if one observation, or one correlated block, involves both."""
        network, pairs = self.network, self.network.correlations
        both = self.active[pairs.a] & self.active[pairs.b]
        block = label_parts(len(self.active), pairs.a[both], pairs.b[both])[self.rows]
        incidence = sparse.csr_matrix(
            (
                np.ones(3 * len(block), dtype=bool),
                (np.repeat(block, 3), network.ends[self.rows].ravel()),
            ),
            shape=(len(self.active), len(network.points)),
        )
        return Structure(incidence.T @ incidence, coordinates[:, :2], self.point_of, progress)

    def orientations(self, frame: Frame) -> np.ndarray:
        """For each set, the median orientation that fits; NaN for sets not in use."""
        network = self.network
        orientations = np.full(len(self.circle_columns), np.nan)
        rows = self.rows[network.circle[self.rows] >= 0]
        circle = network.circle[rows]
        offsets = network.rows(rows).sights(frame).bearing() - network.value[rows]
        mean = np.arctan2(
            np.bincount(circle, np.sin(offsets)), np.bincount(circle, np.cos(offsets))
        )
        spread = wrap(offsets - mean[circle])
        counts = np.bincount(circle)[self.circles]
        middle = np.lexsort((spread, circle))[np.cumsum(counts) - counts + (counts - 1) // 2]
        orientations[self.circles] = mean[self.circles] + spread[middle]
        return orientations

    def linearise(
        self, frame: Frame, orientations: np.ndarray, rows: np.ndarray | None = None
    ) -> Linearised:
        """The equations of these rows of the network; by default the active ones."""
        network = self.network
        rows = self.rows if rows is None else rows
        misfit = np.zeros(len(rows))
        circle = network.circle[rows]
        oriented = np.flatnonzero(self.circle_columns[circle] >= 0)
        entries = [(np.full(len(oriented), -1.0), oriented, self.circle_columns[circle[oriented]])]
        kinds = network.kind[rows]
        for kind in np.unique(kinds):
            own = np.flatnonzero(kinds == kind)
            computed, partials = KINDS[kind].equation(frame, network.rows(rows[own]))
            misfit[own] = computed - network.value[rows[own]]
            for points, gradient in partials:
                columns = self.columns[points]
                row, axis = np.nonzero((columns >= 0) & (gradient != 0))
                entries.append((gradient[row, axis], own[row], columns[row, axis]))
        misfit[circle >= 0] -= orientations[circle[circle >= 0]]
        angular = network.angular[rows]
        misfit[angular] = wrap(misfit[angular])
        values, at_row, at_column = (np.concatenate(arrays) for arrays in zip(*entries))
        design = sparse.csr_matrix((values, (at_row, at_column)), shape=(len(rows), self.size))
        return Linearised(design, misfit)
