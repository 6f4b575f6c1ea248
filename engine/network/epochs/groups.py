"""The search for the largest group of points that has kept its shape, among few enough points
for a full weight matrix.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations

import numpy as np
from scipy import linalg, special

from ...progress import Progress
from ..analysis.judging.chance import RARE
from ..analysis.reliability import ALPHA
from .epoch import basis_of

POWER = 0.8
# Twice the logarithm of ten: a group that fits worse by this is a tenth as likely.
EQUALLY_GOOD = 4.6
_MOST_COMBINATIONS, _SEEDS = 20_000, 60
_TRIALS, _NEIGHBOURS, _MARGINS = 2000, 4, 1.03 ** np.arange(80)


@dataclass(frozen=True)
class Limits:
    """`risk` is each point's. The a priori variances are multiplied by `variance`, and have been
    estimated with `dof` degrees of freedom, unless that is 0.
    """

    risk: float
    variance: float = 1.0
    dof: int = 0

    @classmethod
    def of(cls, tests: int, variance: float, dof: int) -> Limits:
        """The tests share one risk, so that nothing is called moved where nothing has."""
        return cls(1 - (1 - ALPHA) ** (1 / max(tests, 1)), variance, dof)

    def limit(self, freedom: int, risk: float = 0.0) -> float:
        """For a sum of squares over its degrees of `freedom`."""
        if self.dof:
            return float(special.fdtri(freedom, self.dof, 1 - (risk or self.risk)))
        return float(special.chdtri(freedom, risk or self.risk) / freedom)

    def detectable(self, axes: int) -> float:
        """In standard uncertainties."""
        return float(special.chndtrinc(axes * self.limit(axes), axes, 1 - POWER) ** 0.5)


@dataclass(frozen=True, eq=False)
class Group:
    """`t` tests each point against the group, or against the rest of it."""

    members: np.ndarray
    squares: float
    t: np.ndarray

    @property
    def size(self) -> int:
        return int(self.members.sum())


class Search:
    """`values` has a row per point, and any sum of the `motions` may be added to them."""

    def __init__(
        self,
        values: np.ndarray,
        cofactors: np.ndarray,
        motions: np.ndarray,
        limits: Limits,
        progress: Progress,
        risk: float = RARE,
    ) -> None:
        self._count, self._axes = values.shape
        self._values, self._limits, self._risk = values.ravel(), limits, risk
        self._motions, self._progress = motions, progress
        self._rank, self._limit = motions.shape[2], limits.limit(self._axes)
        self._least = self._rank // self._axes + 1
        self._index = np.arange(values.size).reshape(values.shape)
        weights = np.linalg.inv(cofactors * limits.variance)
        flat = motions.reshape(values.size, -1)
        pulled = weights @ flat
        self._weights = weights - pulled @ np.linalg.pinv(flat.T @ pulled, 1e-13) @ pulled.T
        # Keeps a group that cannot take up all the motions from making a matrix singular.
        self._slack = 1e-11 * float(np.median(weights.diagonal()))

    def largest(self) -> list[Group]:
        """The congruent groups of the largest size that fit about equally well, the best first.

        All groups are tried, as long as they are few. Smaller ones are grown from seeds.
        """
        for size in range(self._count, self._least - 1, -1):
            is_few = math.comb(self._count, size) <= _MOST_COMBINATIONS
            if found := list(self._all_of(size) if is_few else self._grown()):
                found.sort(key=lambda one: (-one.size, one.squares))
                size, most = found[0].size, found[0].squares + EQUALLY_GOOD
                return [one for one in found if one.size == size and one.squares < most]
            if not is_few:
                break
        return []

    def margins(self) -> np.ndarray:
        """For points that are all stable: how many times its detectable size each must move to be
        told from the others too, as often. NaN where that is out of reach.
        """
        blocks = self._weights[self._index[:, :, None], self._index[:, None, :]]
        sizes, axes = np.linalg.eigh(blocks)
        scaled = linalg.block_diag(*axes / np.sqrt(np.maximum(sizes, self._slack))[:, None, :])
        # Between the points' tests, along their own axes, the weakest first.
        correlations, margins = scaled.T @ self._weights @ scaled, np.full(self._count, np.nan)
        noise = np.random.default_rng(0).normal(size=(_TRIALS, (_NEIGHBOURS + 1) * self._axes))
        for point, own in enumerate(self._index):
            self._progress.check()
            pull = correlations[own[0]][self._index]
            likeness = np.where(np.arange(self._count) == point, 2, (pull**2).sum(axis=1))
            near = self._index[np.argsort(-likeness)[: _NEIGHBOURS + 1]].ravel()
            variances, turns = np.linalg.eigh(correlations[np.ix_(near, near)])
            tests = noise[:, : len(near)] @ (turns * np.sqrt(np.abs(variances))).T
            signal = self._limits.detectable(self._axes) * correlations[own[0], near]
            for margin in _MARGINS:
                squares = ((tests + margin * signal) ** 2).reshape(_TRIALS, -1, self._axes).sum(2)
                rival = np.maximum(
                    squares[:, 1:].max(axis=1) + EQUALLY_GOOD, self._axes * self._limit
                )
                if (squares[:, 0] > rival).mean() >= POWER:
                    margins[point] = margin
                    break
        return margins

    def _all_of(self, size: int) -> Iterator[Group]:
        out = np.array(list(combinations(range(self._count), self._count - size)), dtype=np.intp)
        rows, left = self._index[out].reshape(len(out), -1), np.tile(self._values, (len(out), 1))
        if rows.size:
            blocks = self._weights[rows[:, :, None], rows[:, None, :]]
            pulls = (self._weights @ self._values)[rows][:, :, None]
            shifts = np.linalg.solve(blocks + self._slack * np.eye(rows.shape[1]), pulls)
            left[np.arange(len(out))[:, None], rows] -= shifts[:, :, 0]
        squares, most = ((left @ self._weights) * left).sum(axis=1), self._most(size)
        for one in np.argsort(squares):
            if squares[one] > most:
                return
            group = self._group(~np.isin(np.arange(self._count), out[one]))
            if self._is_congruent(group):
                most = min(most, group.squares + EQUALLY_GOOD)
                yield group

    def _grown(self) -> list[Group]:
        """A seed that lies within the stable points gathers them, also where the others have moved
        together and so agree among themselves.
        """
        generator, found = np.random.default_rng(0), {}
        tries: list[np.ndarray] = []
        seeds = [generator.permutation(self._count) < self._least for _ in range(_SEEDS)]
        for seed in [np.ones(self._count, dtype=bool), *seeds]:
            if sum(members[seed].all() for members in tries) > 2:
                continue
            group = self._group(seed)
            while self._is_congruent(group):
                fitting = np.flatnonzero(~group.members & (group.t < self._limit))
                if not len(fitting):
                    break
                group = self._with(group, fitting[np.argsort(group.t[fitting])][: group.size])
            while group.size > self._least and not self._is_congruent(group):
                group = self._with(group, np.argmax(np.where(group.members, group.t, -1)), False)
            if self._is_congruent(group):
                group = self._filled(group)
                found[group.members.tobytes()] = group
                tries.append(group.members)
        return list(found.values())

    def _filled(self, group: Group) -> Group:
        """With each point that can join it, the best first."""
        for point in np.argsort(group.t):
            if not group.members[point] and group.t[point] < self._limit:
                larger = self._with(group, point)
                group = larger if self._is_congruent(larger) else group
        return group

    def _with(self, group: Group, points: object, inside: bool = True) -> Group:
        members = group.members.copy()
        members[points] = inside
        return self._group(members)

    def _group(self, members: np.ndarray) -> Group:
        self._progress.check()
        weights, out, axes = self._weights, self._index[~members].ravel(), self._axes
        inverse = np.linalg.inv(weights[np.ix_(out, out)] + self._slack * np.eye(len(out)))
        shifts, left = inverse @ (weights[out] @ self._values), self._values.copy()
        left[out] -= shifts
        pulls, gains = weights @ left, weights[:, out] @ inverse
        own, outside = self._index[members], np.arange(len(out)).reshape(-1, axes)
        kept = weights[own[:, :, None], own[:, None, :]]
        kept = kept - gains[own] @ weights[:, out][own].transpose(0, 2, 1)
        t = np.zeros(self._count)
        t[members] = mean_squares(pulls[own], kept + 1e3 * self._slack * np.eye(axes))
        t[~members] = mean_squares(
            shifts[outside], inverse[outside[:, :, None], outside[:, None, :]]
        )
        return Group(members, float(left @ pulls), t)

    def _most(self, size: int) -> float:
        freedom = size * self._axes - self._rank
        return freedom * self._limits.limit(freedom, self._risk)

    def _is_congruent(self, group: Group) -> bool:
        if group.squares > self._most(group.size) or group.t[group.members].max() > self._limit:
            return False
        motions = self._motions[group.members].reshape(-1, self._rank)
        return basis_of(motions, 1e-7).shape[1] == self._rank


def mean_squares(vectors: np.ndarray, matrices: np.ndarray) -> np.ndarray:
    """Each vector weighted by the inverse of its matrix, per axis."""
    return (vectors * np.linalg.solve(matrices, vectors[:, :, None])[:, :, 0]).mean(axis=1)
