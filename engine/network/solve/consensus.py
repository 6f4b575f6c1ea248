"""Start coordinates that as much of the network as possible agrees with.

A construction that builds on a wrong sight or control point carries the error on, and the misfit
shows somewhere else. So it is tried again without one suspect after another, and the coordinates
that the fewest set-ups contradict are kept. This is a maximum-consensus estimator: an error's size
has no say, only how many it takes to explain the rest.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import dijkstra

from ...progress import Progress
from ..input.groups import combined
from ..input.indexed import COMPONENT_OF_AXIS, PLANE, IndexedNetwork
from ..input.tables import NEW
from ..model.kinds import COORDINATE, DIFFERENCE, DISTANCE, NEEDS
from .approximate import approximate_coordinates
from .robust_fit import plane_misfits
from .wild import WILD, relative_misfits, typical_sight

# The number of constructions is bounded by the rows that they go through.
_WORK = 600_000
_TRIES = (8, 250)
_MOST_GROUPED = 300
# What counts against a construction, where a set-up that contradicts it counts 1.
_PER_ROW, _PER_CONTROL, _PER_POINT, _PER_UNPLACED = 0.1, 1.25, 1.6, 2.0


@dataclass(frozen=True, eq=False)
class Consensus:
    """`wild` marks the rows that contradict the `coordinates`, and `far` the components of the
    control points that do. It was constructed without the rows and points in `left_out`.
    """

    coordinates: np.ndarray
    wild: np.ndarray
    far: np.ndarray
    disagreement: float
    left_out: tuple[np.ndarray, np.ndarray]


def find_consensus(network: IndexedNetwork, active: np.ndarray, progress: Progress) -> Consensus:
    search = _Search(network.flattened(), active, progress)
    best = search.first()
    while not search.is_settled(best):
        for rows, points in search.suspects(best):
            tried = search.construct(best.left_out[0] | rows, best.left_out[1] | points)
            if tried.disagreement < best.disagreement:
                best = tried
                break
            if search.tries <= 0:
                return best
        else:
            break
    return best


class _Search:
    def __init__(self, network: IndexedNetwork, active: np.ndarray, progress: Progress) -> None:
        self._network, self._active, self._progress = network, active, progress
        self._observed = network.observed(active)
        self._is_given = self._observed & np.isfinite(network.given[:, [0, 2]])
        self._control = self._is_given & (network.roles != NEW)
        self._known = network.given
        self._no_rows = np.zeros(len(active), dtype=bool)
        self._no_points = np.zeros(len(network.points), dtype=bool)
        self.tries = int(np.clip(_WORK // max(active.sum(), 1), *_TRIES))

    def first(self) -> Consensus:
        """With the new points' given coordinates, unless it does better without."""
        best = self.construct(self._no_rows, self._no_points)
        guessed = self._is_given & ~self._control
        if guessed.any() and best.wild.sum() > 0.01 * self._active.sum():
            self._known = np.where(guessed[:, COMPONENT_OF_AXIS], np.nan, self._network.given)
            own = self.construct(self._no_rows, self._no_points)
            if own.disagreement < best.disagreement / 2:
                return own
            self._known = self._network.given
        return best

    def is_settled(self, best: Consensus) -> bool:
        """Whether each contradiction is within one set-up, with none at a neighbouring one.

        A set-up with many wrong lengths is more likely the seam between two parts.
        """
        lengths = best.wild & self._network.measuring(DISTANCE)
        pairs = np.column_stack([self._network.setup, self._network.sight])[lengths]
        if np.bincount(np.unique(pairs, axis=0)[:, 0]).max(initial=0) > 2:
            return False
        rows = np.flatnonzero(best.wild & ~self._network.measuring(COORDINATE))
        ends = self._network.ends[rows, :2]
        pairs = np.unique(
            np.column_stack([ends.ravel(), self._network.setup[rows].repeat(2)]), axis=0
        )
        return len(np.unique(pairs[:, 0])) == len(pairs) and best.far.any(axis=1).sum() < 2

    def construct(self, rows: np.ndarray, points: np.ndarray) -> Consensus:
        self.tries -= 1
        network = self._network
        unheld = points[:, None] & self._observed
        usable = self._active & ~(network.measuring(COORDINATE) & points[network.ends[:, 0]])
        coordinates = np.where(unheld[:, COMPONENT_OF_AXIS], np.nan, self._known)
        coordinates = self._filled(self._filled(coordinates, usable & ~rows), usable)
        built = self._judged(coordinates, rows, points)
        if not (astray := self._astray(built)).any():
            return built
        # Now that its neighbours are placed, they can outvote what placed such a point.
        coordinates = np.where(astray[:, COMPONENT_OF_AXIS], np.nan, built.coordinates)
        usable &= ~(network.measuring(COORDINATE) & network.depending_on(astray))
        again = self._judged(self._filled(coordinates, usable), rows, points)
        return min(built, again, key=lambda one: one.disagreement)

    def suspects(self, best: Consensus) -> Iterator[tuple[np.ndarray, np.ndarray]]:
        """Rows and control points to leave out, the likeliest first."""
        network, rows, points = self._network, self._no_rows, self._no_points
        builds = (self._observed & np.isnan(self._known[:, [0, 2]])).any()
        if builds:
            if (off := self._control_off_free_network(best)).any():
                yield rows, off
            if (returned := self._contradicted_from_the_other_end()).any():
                yield returned, points
            yield np.isin(network.setup, network.setup[best.wild]), points
        stations = network.ends[:, 0]
        nearest, reach = self._nearest_points(best.wild)
        for point, steps in zip(nearest.tolist(), reach.tolist()):
            if self._control[point].any() and not best.left_out[1][point] and (builds or not steps):
                yield rows, np.arange(len(points)) == point
            for setup in (
                np.unique(network.setup[self._active & (stations == point)]) if builds else ()
            ):
                yield network.setup == setup, points
            if builds and steps < 2:
                yield (network.ends == point).any(axis=1), points
        for point in nearest[reach >= 2].tolist() if builds else ():
            yield (network.ends == point).any(axis=1), points

    def _filled(self, coordinates: np.ndarray, usable: np.ndarray) -> np.ndarray:
        network = self._network
        missing = self._observed & np.isnan(coordinates[:, [0, 2]])
        if not missing.any():
            return coordinates
        near = usable & np.isin(network.setup, network.setup[network.depending_on(missing)])
        return approximate_coordinates(network, near, coordinates, self._progress)[0]

    def _judged(self, coordinates: np.ndarray, rows: np.ndarray, points: np.ndarray) -> Consensus:
        network, active = self._network, self._active
        coordinates = np.where(np.isnan(coordinates), network.given, coordinates)
        wild = relative_misfits(network, active, coordinates) > 1
        off = np.nan_to_num(coordinates - network.given)
        off = np.column_stack([np.hypot(off[:, 0], off[:, 1]), np.abs(off[:, 2])])
        far = self._control & (off > WILD * typical_sight(network, active, coordinates))
        # A control point is not moved to where too few rows agree to determine it.
        agreeing = active & ~wild & NEEDS[network.kind, PLANE] & ~network.measuring(COORDINATE)
        support = np.bincount(network.ends[agreeing, :2].ravel(), minlength=len(far))
        if (adrift := far[:, PLANE] & (support < 2)).any():
            return self._judged(np.where(adrift[:, None], np.nan, coordinates), rows, points)
        unplaced = (self._observed & np.isnan(coordinates[:, [0, 2]])).any(axis=1).sum()
        measured = wild & ~network.measuring(COORDINATE)
        disagreement = self._causes(np.flatnonzero(measured)) + _PER_ROW * measured.sum()
        disagreement += _PER_CONTROL * far.any(axis=1).sum() + _PER_UNPLACED * unplaced
        left_out = rows & wild, points
        return Consensus(coordinates, wild, far, float(disagreement), left_out)

    def _causes(self, rows: np.ndarray) -> float:
        """The set-ups that the rows belong to, where all that meet at one point count as less."""
        setup, ends, count = self._network.setup[rows], self._network.ends[rows, :2], 0.0
        while 0 < len(setup) <= _MOST_GROUPED:
            pairs = np.unique(np.column_stack([ends.ravel(), setup.repeat(2)]), axis=0)
            rest = (ends != np.bincount(pairs[:, 0]).argmax()).all(axis=1)
            if len(np.unique(setup)) - len(np.unique(setup[rest])) < _PER_POINT:
                break
            setup, ends, count = setup[rest], ends[rest], count + _PER_POINT
        return count + len(np.unique(setup))

    def _astray(self, built: Consensus) -> np.ndarray:
        """The components of the points that most of their rows contradict."""
        ends, count = self._network.ends[:, :2], len(self._no_points)
        wild, every = (
            np.bincount(ends[rows].ravel(), minlength=count) for rows in (built.wild, self._active)
        )
        return (
            self._observed & (wild > np.where(self._is_given[:, PLANE], 0.6, 0.25) * every)[:, None]
        )

    def _control_off_free_network(self, best: Consensus) -> np.ndarray:
        """By a construction that uses no given coordinates at all."""
        network, off = self._network, self._no_points.copy()
        self.tries -= 1
        usable = self._active & ~best.left_out[0] & ~network.measuring(COORDINATE)
        free = self._filled(np.full_like(network.given, np.nan), usable)
        points = np.flatnonzero(self._control[:, PLANE] & np.isfinite(free[:, 0]))
        if len(points) > 2:
            source, target = (one[points, :2] @ [1, 1j] for one in (free, network.given))
            scaled = bool(network.measuring(DISTANCE, DIFFERENCE)[usable].any())
            misfits = np.abs(plane_misfits(source, target, scaled))
            # A far smaller error than a wild one can turn all that is built on the point.
            least = WILD / 20 * typical_sight(network, usable, best.coordinates)
            off[points] = misfits > max(least, 5 * float(np.median(misfits)))
        return off & ~best.left_out[1]

    def _contradicted_from_the_other_end(self) -> np.ndarray:
        """The sights along which the two ends measured different lengths."""
        network = self._network
        rows = np.flatnonzero(self._active & network.measuring(DISTANCE))
        if not len(rows):
            return self._no_rows
        line = combined(*np.sort(network.ends[rows, :2], axis=1).T)
        longest = np.zeros(line.max() + 1)
        np.maximum.at(longest, line, network.value[rows])
        differing = np.isin(line, line[network.value[rows] < (1 - WILD) * longest[line]])
        return np.isin(network.sight, network.sight[rows[differing]])

    def _nearest_points(self, wild: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The points in order of the number of sights from a wild row, and that number."""
        ends, count = self._network.ends, len(self._no_points)
        start, end, _ = ends[self._active].T
        graph = sparse.csr_matrix((np.ones(len(start)), (start, end)), shape=(count, count))
        involved = np.bincount(ends[wild, :2].ravel(), minlength=count)
        if not involved.any():
            return involved[:0], involved[:0]
        sources = np.flatnonzero(involved)
        steps = dijkstra(graph, directed=False, indices=sources, unweighted=True, min_only=True)
        order = np.lexsort((-involved, steps))[: np.isfinite(steps).sum()]
        return order, steps[order]
