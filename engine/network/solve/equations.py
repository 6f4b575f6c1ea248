"""The unknowns of a set of observations, and their linearised equations."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse

from ...progress import Progress
from ...sparse.structure import Structure
from ..input.indexed import COMPONENT_OF_AXIS, IndexedNetwork, label_parts
from ..input.parameters import NO_POINT
from ..input.tables import FIXED
from ..model.frame import Frame
from ..model.geometry import Rows, wrap
from ..model.kinds import observe


@dataclass(frozen=True, eq=False)
class Linearised:
    """`misfit` is computed minus observed, and `gradients` the derivatives by row, end and axis."""

    design: sparse.csr_matrix
    misfit: np.ndarray
    gradients: np.ndarray


class Equations:
    """The unknowns are the coordinates that the `active` observations depend on, unless fixed,
    and then the parameters that act on them, unless `left_out`. A column of −1 means no unknown.
    """

    def __init__(
        self, network: IndexedNetwork, active: np.ndarray, left_out: Collection[int] = ()
    ) -> None:
        self.network = network
        self.active = active
        self.rows = np.flatnonzero(active)
        self.observed = network.observed(active)
        self.adjusted = self.observed & (network.roles != FIXED)
        self.is_unknown = self.adjusted[:, COMPONENT_OF_AXIS]
        self.coordinate_count = int(self.is_unknown.sum())
        self.columns = np.full(self.is_unknown.shape, -1, dtype=np.intp)
        self.columns[self.is_unknown] = np.arange(self.coordinate_count)

        # One entry more than there are parameters, for the rows that have −1 for theirs.
        used = np.zeros(len(network.parameters) + 1, dtype=bool)
        for block in network.parameters.blocks:
            used[block.of_row[self.rows]] = True
        used[[-1, *left_out]] = False
        self.parameters = np.flatnonzero(used)
        self.size = self.coordinate_count + len(self.parameters)
        self.parameter_columns = np.full(len(used), -1, dtype=np.intp)
        self.parameter_columns[used] = np.arange(self.coordinate_count, self.size)
        owners = network.parameters.owner[self.parameters]
        self.point_of = np.concatenate([np.nonzero(self.is_unknown)[0], owners])

    @property
    def shared_parameters(self) -> np.ndarray:
        """Those that belong to no point."""
        return self.parameters[self.point_of[self.coordinate_count :] == NO_POINT]

    @cached_property
    def shares(self) -> np.ndarray:
        """How much of an observation each active row is."""
        return self.network.shares(self.active)[self.rows]

    @property
    def observation_count(self) -> int:
        """Without the trivial baselines."""
        return round(float(self.shares.sum()))

    def per_point(self, vector: np.ndarray) -> np.ndarray:
        """The coordinate entries of a vector of unknowns as a row per point, 0 for the rest."""
        spread = np.zeros(self.columns.shape + vector.shape[1:])
        spread[self.is_unknown] = vector[: self.coordinate_count]
        return spread

    def per_parameter(self, vector: np.ndarray) -> np.ndarray:
        """The other entries, for all of the network's parameters."""
        spread = np.zeros(len(self.network.parameters))
        spread[self.parameters] = vector[self.coordinate_count :]
        return spread

    def structure(self, coordinates: np.ndarray, progress: Progress) -> Structure:
        """Points are neighbours if one observation, one correlated block or one GNSS session
        involves both.
        """
        network, pairs = self.network, self.network.correlations
        both = self.active[pairs.a] & self.active[pairs.b]
        in_session = self.rows[network.session[self.rows] >= 0]
        _, first, member = np.unique(
            network.session[in_session], return_index=True, return_inverse=True
        )
        a, b = (
            np.append(pairs.a[both], in_session),
            np.append(pairs.b[both], in_session[first][member]),
        )
        block = label_parts(len(self.active), a, b)[self.rows]
        incidence = sparse.csr_matrix(
            (
                np.ones(3 * len(block), dtype=bool),
                (np.repeat(block, 3), network.ends[self.rows].ravel()),
            ),
            shape=(len(self.active), len(network.points)),
        )
        return Structure(incidence.T @ incidence, coordinates[:, :2], self.point_of, progress)

    def start_values(self, frame: Frame) -> np.ndarray:
        """For each parameter. One of an angular quantity that belongs to a point can be anything,
        and starts at the median that fits; the others are small, and start at 0.
        """
        network = self.network
        values = np.zeros(len(network.parameters))
        for block in network.parameters.blocks:
            rows = self.rows[block.of_row[self.rows] >= 0]
            if len(rows) and block.unknown.per == "set" and block.unknown.quantity.angular:
                geometry = network.rows(rows)
                misfit = observe(frame, network.kind[rows], geometry)[0] - network.value[rows]
                fitting = -misfit / network.coefficients(block.unknown, frame, rows, geometry)
                members, medians = _median_angles(block.of_row[rows], fitting)
                values[members] = medians
        return values

    def linearise(
        self, frame: Frame, values: np.ndarray | None = None, rows: np.ndarray | None = None
    ) -> Linearised:
        """The equations of these rows, by default the active ones, at these values of the
        parameters, by default their start values.
        """
        rows = self.rows if rows is None else rows
        values = self.start_values(frame) if values is None else values
        return self.linearise_as(
            frame, values, rows, self.network.rows(rows), self.network.ends[rows]
        )

    def linearise_as(
        self, frame: Frame, values: np.ndarray, rows: np.ndarray, geometry: Rows, ends: np.ndarray
    ) -> Linearised:
        """As if the rows were measured between the frame's points in `geometry`, which follow the
        network's points in `ends`.
        """
        network = self.network
        computed, gradients = observe(frame, network.kind[rows], geometry)
        columns = self.columns[ends]
        entered = (columns >= 0) & (gradients != 0)
        entries = [(gradients[entered], np.nonzero(entered)[0], columns[entered])]
        for block in network.parameters.blocks:
            parameter = block.of_row[rows]
            own = np.flatnonzero(self.parameter_columns[parameter] >= 0)
            if len(own):
                slope = network.coefficients(block.unknown, frame, rows[own], geometry.take(own))
                computed[own] += slope * values[parameter[own]]
                entries.append((slope, own, self.parameter_columns[parameter[own]]))
        misfit, angular = computed - network.value[rows], network.angular[rows]
        misfit[angular] = wrap(misfit[angular])
        data, at_row, at_column = (np.concatenate(arrays) for arrays in zip(*entries))
        design = sparse.csr_matrix((data, (at_row, at_column)), shape=(len(rows), self.size))
        return Linearised(design, misfit, gradients)


def _median_angles(group: np.ndarray, angles: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The groups, and the median of each."""
    mean = np.arctan2(np.bincount(group, np.sin(angles)), np.bincount(group, np.cos(angles)))
    spread = wrap(angles - mean[group])
    members, counts = np.unique(group, return_counts=True)
    middle = np.lexsort((spread, group))[np.cumsum(counts) - counts + (counts - 1) // 2]
    return members, mean[members] + spread[middle]
