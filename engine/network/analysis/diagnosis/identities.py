"""Hypotheses under which the values are right, but were noted for the wrong face or point."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations

import numpy as np
from scipy import sparse
from scipy.spatial import cKDTree

from ...input.indexed import PLANE, VERTICAL
from ...model.frame import Frame
from ...model.geometry import wrap
from ...model.ground import make_frame
from ...model.kinds import DIRECTION, HORIZONTAL_ANGLE, NEEDS, POINT_COUNT, observe
from .basis import Basis
from .displacement import displaced
from .findings import FACE, ID_USED_TWICE, SWAPPED_IDS, WRONG_ID
from .hypothesis import Hypothesis
from .suspects import points_of

_MOST_POINTS = 400
_MOST_GROUPS = 80
_MOST_PARTNERS = 40
_MOST_NEIGHBOURS = 6
# A point is worth the exact test if its misfits are within this many u, plus a share of the sight
# for the difference between the map and the ground.
_ROUGHLY = 100.0
_ROUGH_SHARE = 2e-3


def identity_hypotheses(
    basis: Basis, wrong: np.ndarray, step: np.ndarray | None = None
) -> Iterator[Hypothesis]:
    """For the rows that look `wrong`, at the basis's coordinates changed by `step`."""
    network = basis.network
    wrong = wrong[POINT_COUNT[network.kind[wrong]] > 1]
    if not len(wrong):
        return
    yield from _faces(basis, wrong)
    matcher = _Matcher(basis, step)
    occupations = sorted(
        {(s, p) for s, ends in zip(network.setup[wrong], network.ends[wrong]) for p in ends}
    )
    setups = {setup: matcher.rows_where(network.setup == setup) for setup, _ in occupations}
    groups = [(_touching(basis, setups[setup], point), point) for setup, point in occupations]
    groups += _lines(basis, wrong)
    shared = list(_shared_points(basis, wrong))
    unique = {(rows.tobytes(), point): (rows, int(point)) for rows, point in [*shared, *groups]}
    for rows, point in list(unique.values())[:_MOST_GROUPS]:
        if np.isin(rows, wrong).mean() >= 0.3:
            yield from matcher.renamings(rows, point)
            yield from _used_twice(basis, rows, point)
    for setup, point in occupations[:_MOST_GROUPS]:
        yield from matcher.swaps(setups[setup], int(point))
    yield from _split_benchmarks(basis, wrong)


def paired(basis: Basis) -> np.ndarray:
    """The rows under test that are measured between points."""
    return basis.tested & (POINT_COUNT[basis.network.kind] > 1)


def _faces(basis: Basis, wrong: np.ndarray) -> Iterator[Hypothesis]:
    network = basis.network
    turning = basis.tested & network.measuring(DIRECTION, HORIZONTAL_ANGLE)
    half_turn = np.abs(wrap(basis.misfit - np.pi)) < 0.1
    for row in wrong[(turning & half_turn)[wrong]]:
        rows = [row]
        if network.circle[row] >= 0:
            others = np.flatnonzero(
                basis.equations.active & (network.circle == network.circle[row])
            )
            rows += others.tolist() if len(others) == 1 else []
        for one in np.array(rows)[:, None]:
            reread = basis.reread(one, turn=np.pi)
            yield Hypothesis(FACE, one, points_of(basis, one), turning.sum(), reread=reread)


def _touching(basis: Basis, rows: np.ndarray, *points: int) -> np.ndarray:
    return rows[np.isin(basis.network.ends[rows], points).any(axis=1)]


def _lines(basis: Basis, wrong: np.ndarray) -> Iterator[tuple[np.ndarray, int]]:
    """All between two points, both ways, for each of its ends."""
    ends = basis.network.ends
    near = np.flatnonzero(basis.tested & np.isin(ends[:, 0], ends[wrong]))
    for a, b in sorted({(min(pair), max(pair)) for pair in ends[wrong, :2].tolist()}):
        rows = _touching(basis, _touching(basis, near, a), b)
        yield from ((rows, a), (rows, b))


def _shared_points(basis: Basis, wrong: np.ndarray) -> Iterator[tuple[np.ndarray, int]]:
    """All the wrong sights from and to one point, with the rest of any set-up mostly wrong."""
    network = basis.network
    _, first = np.unique(network.sight[wrong], return_index=True)
    counts = np.bincount(network.ends[wrong[first], :2].ravel())
    for point in np.argsort(-counts, kind="stable")[: (counts > 1).sum()].tolist():
        rows = _touching(basis, np.flatnonzero(paired(basis)), point)
        taken = np.isin(network.sight[rows], network.sight[wrong])
        setup = np.unique(network.setup[rows], return_inverse=True)[1]
        mostly = np.bincount(setup, taken) >= 0.5 * np.bincount(setup)
        for chosen in (taken | mostly[setup], taken):
            if not chosen.all():
                yield rows[chosen], point


def _used_twice(basis: Basis, rows: np.ndarray, point: int) -> Iterator[Hypothesis]:
    network = basis.network
    needs = NEEDS[network.kind[rows]].any(axis=0)
    axes = (0, 1) * bool(needs[PLANE]) + (2,) * bool(needs[VERTICAL])
    neighbours = len(np.unique(network.ends[rows])) - 1
    # The other place must be checked, or it would explain anything.
    has_rest = len(_touching(basis, np.flatnonzero(paired(basis)), point)) > len(rows)
    if has_rest and neighbours > 1 and len(rows) - len(basis.whole_sets(rows)) > len(axes):
        choices = 10.0 * len(network.points)
        yield from displaced(basis, ID_USED_TWICE, rows, point, axes, choices, surcharge=2.0)


def _split_benchmarks(basis: Basis, wrong: np.ndarray) -> Iterator[Hypothesis]:
    """Two levelling lines that share an id cross there, and any of their sections may be out."""
    network = basis.network
    levelled = paired(basis) & ~NEEDS[network.kind, PLANE]
    for point in np.unique(network.ends[wrong[levelled[wrong]]])[:_MOST_GROUPS].tolist():
        rows = np.flatnonzero(levelled & (network.ends == point).any(axis=1))
        other = network.ends[rows, :2].sum(axis=1) - point
        neighbours = list(dict.fromkeys(other.tolist()))
        if 4 <= len(neighbours) <= _MOST_NEIGHBOURS:
            for count in range(2, len(neighbours) - 1):
                for chosen in combinations(neighbours[1:], count):
                    yield from _used_twice(basis, rows[np.isin(other, chosen)], point)


class _Matcher:
    """Tries other points in the place of one, roughly, and rereads the rows with the best."""

    def __init__(self, basis: Basis, step: np.ndarray | None) -> None:
        self._basis, self._network = basis, basis.network
        solution, self._frame = basis.solution, basis.frame
        if step is not None:
            coordinates = solution.coordinates + basis.equations.per_point(step)
            self._frame = make_frame(coordinates, solution.problem.ground)

    def rows_where(self, marked: np.ndarray) -> np.ndarray:
        return np.flatnonzero(marked & paired(self._basis))

    def renamings(self, rows: np.ndarray, point: int) -> Iterator[Hypothesis]:
        network = self._network
        needs = NEEDS[network.kind[rows]].any(axis=0)
        others = np.flatnonzero((self._basis.equations.observed | ~needs).all(axis=1))
        others = np.setdiff1d(others, network.ends[rows])
        choices = float(len(others)) * len(np.unique(network.sight))
        others = self._nearest(others, rows, point) if len(others) > _MOST_POINTS else others
        ends = network.ends[rows]
        trials = np.where(ends == point, others[:, None, None], ends)
        for best in self._fitting(rows, trials):
            reread = self._basis.reread(rows, trials[best])
            yield Hypothesis(WRONG_ID, rows, (point, int(others[best])), choices, reread=reread)

    def swaps(self, setup: np.ndarray, point: int) -> Iterator[Hypothesis]:
        network = self._network
        ends = network.ends[setup]
        stations = ends[~network.is_baseline[setup], 0]
        targets = np.setdiff1d(ends, stations)
        if point not in targets or len(targets) < 2:
            return
        others = targets[targets != point]
        if len(others) > _MOST_PARTNERS:
            out = np.isin(others, ends[self._basis.out[setup]])
            others = others[np.argsort(~out, kind="stable")[:_MOST_PARTNERS]]
        trials = np.where(ends == others[:, None, None], point, ends)
        trials = np.where(ends == point, others[:, None, None], trials)
        changed = (trials != ends).any(axis=2)
        choices = float(len(others)) * len(np.unique(network.sight))
        both_ways = self._fitting(setup, trials, changed)
        # The partner may have been placed by its wrong sight. Then it lies on top of the point.
        to_point = changed & (trials == point).any(axis=2)
        for best in both_ways or self._fitting(setup, trials, to_point):
            rows, pair = setup[changed[best]], tuple(sorted((point, int(others[best]))))
            reread = self._basis.reread(rows, trials[best][changed[best]])
            swap = Hypothesis(SWAPPED_IDS, rows, pair, choices, reread=reread)
            if not both_ways:
                kept = to_point[best][changed[best]] * 1.0
                design = (sparse.diags(kept) @ reread.design).tocsr()
                half = replace(reread, design=design, misfit=kept * reread.misfit)
                swap = replace(swap, reread=half, form="by one side", surcharge=5.0)
            yield swap

    def _nearest(self, others: np.ndarray, rows: np.ndarray, point: int) -> np.ndarray:
        """The point meant is within sight of the rows' other ends."""
        plane, ends = self._frame.coordinates[:, :2], self._network.ends[rows]
        middle = plane[ends[ends != point]].mean(axis=0)
        if not (np.isfinite(plane[others]).all() and np.isfinite(middle).all()):
            return others
        return others[cKDTree(plane[others]).query(middle, _MOST_POINTS)[1]]

    def _fitting(
        self, rows: np.ndarray, trials: np.ndarray, counted: np.ndarray | None = None
    ) -> list[int]:
        """The best two trials, if they fit at all. Each has other ends for the rows."""
        if not len(trials):
            return []
        network, frame = self._network, self._frame
        every = np.tile(rows, len(trials))
        geometry = network.rows(every).between(trials.reshape(-1, 3))
        computed = observe(frame, network.kind[every], geometry)[0].reshape(len(trials), -1)
        misfit, circle = computed - network.value[rows], network.circle[rows]
        for one in np.unique(circle[circle >= 0]):
            misfit[:, circle == one] -= self._orientations(rows, one, misfit[:, circle == one])
        angular = network.angular[rows]
        length = np.linalg.norm(
            np.nan_to_num(geometry.sights(Frame(frame.coordinates)).grid), axis=1
        )
        rough = _ROUGH_SHARE * np.where(angular, 1.0, length.reshape(len(trials), -1))
        allowed = _ROUGHLY * self._basis.u[rows] + rough * network.sighted[rows]
        off = np.abs(np.where(angular, wrap(misfit), misfit)) / allowed
        off = np.where(np.isfinite(off), off, np.inf)
        worst = (off if counted is None else np.where(counted, off, 0)).max(axis=1)
        return [best for best in np.argsort(worst)[:2].tolist() if worst[best] < 1]

    def _orientations(self, rows: np.ndarray, circle: int, misfits: np.ndarray) -> np.ndarray:
        """For each trial: by the set's other directions, which may disagree, or else its own."""
        network = self._network
        others = np.setdiff1d(self.rows_where(network.circle == circle), rows)
        choices = misfits[:, :3]
        if len(others):
            known = observe(self._frame, network.kind[others], network.rows(others))[0]
            choices = np.tile((known - network.value[others])[:12], (len(misfits), 1))
        off = np.abs(wrap(misfits[:, :, None] - choices[:, None, :])).sum(axis=1)
        return np.take_along_axis(choices, np.nan_to_num(off).argmin(axis=1)[:, None], axis=1)
