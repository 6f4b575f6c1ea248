"""The unknowns of a set of observations, and their linearised equations."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...progress import Progress
from ...sparse.structure import Structure
from ..input.indexed import COMPONENT_OF_AXIS, Survey, label_parts
from ..input.tables import FIXED
from ..model.frame import Scene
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

    def __init__(self, survey: Survey, active: np.ndarray) -> None:
        self.survey = survey
        self.active = active
        self.rows = np.flatnonzero(active)
        self.observed = survey.observed(active)
        self.adjusted = self.observed & (survey.roles != FIXED)
        self.is_unknown = self.adjusted[:, COMPONENT_OF_AXIS]
        self.coordinate_count = int(self.is_unknown.sum())
        self.columns = np.full(self.is_unknown.shape, -1)
        self.columns[self.is_unknown] = np.arange(self.coordinate_count)

        directions = self.rows[survey.circle[self.rows] >= 0]
        self.circles, first = np.unique(survey.circle[directions], return_index=True)
        self.size = self.coordinate_count + len(self.circles)
        # One entry more than there are sets, for the rows whose circle is −1.
        self.circle_columns = np.full(survey.circle.max() + 2, -1)
        self.circle_columns[self.circles] = np.arange(self.coordinate_count, self.size)
        stations = survey.ends[directions[first], 0]
        self.point_of = np.concatenate([np.nonzero(self.is_unknown)[0], stations])

    def per_point(self, vector: np.ndarray) -> np.ndarray:
        """The coordinate entries of a vector of unknowns as a row per point, 0 for the rest."""
        spread = np.zeros(self.columns.shape + vector.shape[1:])
        spread[self.is_unknown] = vector[: self.coordinate_count]
        return spread

    def structure(self, coordinates: np.ndarray, progress: Progress) -> Structure:
        """Points are neighbours if one observation, or one correlated block, involves both."""
        survey, pairs = self.survey, self.survey.correlations
        both = self.active[pairs.a] & self.active[pairs.b]
        block = label_parts(len(self.active), pairs.a[both], pairs.b[both])[self.rows]
        incidence = sparse.csr_matrix(
            (
                np.ones(3 * len(block), dtype=bool),
                (np.repeat(block, 3), survey.ends[self.rows].ravel()),
            ),
            shape=(len(self.active), len(survey.points)),
        )
        return Structure(incidence.T @ incidence, coordinates[:, :2], self.point_of, progress)

    def orientations(self, scene: Scene) -> np.ndarray:
        """For each set, the median orientation that fits the scene; NaN for sets not in use."""
        survey = self.survey
        orientations = np.full(len(self.circle_columns), np.nan)
        rows = self.rows[survey.circle[self.rows] >= 0]
        circle = survey.circle[rows]
        offsets = survey.rows(rows).sights(scene).bearing() - survey.value[rows]
        mean = np.arctan2(
            np.bincount(circle, np.sin(offsets)), np.bincount(circle, np.cos(offsets))
        )
        spread = wrap(offsets - mean[circle])
        counts = np.bincount(circle)[self.circles]
        middle = np.lexsort((spread, circle))[np.cumsum(counts) - counts + (counts - 1) // 2]
        orientations[self.circles] = mean[self.circles] + spread[middle]
        return orientations

    def linearise(
        self, scene: Scene, orientations: np.ndarray, rows: np.ndarray | None = None
    ) -> Linearised:
        """The equations of these rows of the survey; by default the active ones."""
        survey = self.survey
        rows = self.rows if rows is None else rows
        misfit = np.zeros(len(rows))
        circle = survey.circle[rows]
        oriented = np.flatnonzero(self.circle_columns[circle] >= 0)
        entries = [(np.full(len(oriented), -1.0), oriented, self.circle_columns[circle[oriented]])]
        kinds = survey.kind[rows]
        for kind in np.unique(kinds):
            own = np.flatnonzero(kinds == kind)
            computed, partials = KINDS[kind].equation(scene, survey.rows(rows[own]))
            misfit[own] = computed - survey.value[rows[own]]
            for points, gradient in partials:
                columns = self.columns[points]
                row, axis = np.nonzero((columns >= 0) & (gradient != 0))
                entries.append((gradient[row, axis], own[row], columns[row, axis]))
        misfit[circle >= 0] -= orientations[circle[circle >= 0]]
        angular = survey.angular[rows]
        misfit[angular] = wrap(misfit[angular])
        values, at_row, at_column = (np.concatenate(arrays) for arrays in zip(*entries))
        design = sparse.csr_matrix((values, (at_row, at_column)), shape=(len(rows), self.size))
        return Linearised(design, misfit)
