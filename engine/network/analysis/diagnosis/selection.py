"""The simplest combination of hypotheses that explains the misfit, and its close rivals."""

from __future__ import annotations

import heapq
import math
from collections.abc import Iterator
from functools import cache

import numpy as np

from ...input.indexed import IndexedNetwork
from ...model.kinds import KINDS
from ...model.unknowns import UNKNOWNS
from .comparison import Comparison
from .findings import CONTROL_POINT, GROSS_ERROR
from .hypothesis import Hypothesis

Choice = frozenset[int]

# An explanation that costs less than this much more is still open: the odds are within 150 to 1.
MARGIN = 10.0
_MOST_STEPS = 30
# The a priori uncertainties count as much as this many degrees of freedom of evidence.
_TRUST = 8.0
_COUPLED = 0.25
_NEARLY_ALL = 0.01


class Selection:
    """Minimises the misfit plus the prices of the hypotheses, by steps forwards, back and aside."""

    def __init__(self, comparison: Comparison, sizes: np.ndarray) -> None:
        self._comparison, self._hypotheses = comparison, comparison.hypotheses
        network = comparison.basis.network
        self._prices = [
            one.price(sizes[one.rows].max()) * _repeats(network, one) for one in self._hypotheses
        ]
        # What the network cannot determine explains nothing, however well it seems to fit.
        useless = {unknown.name: unknown.useless_u for unknown in UNKNOWNS}
        for number, one in enumerate(self._hypotheses):
            if one.unknown and comparison.uncertainty(number) > useless[one.unknown]:
                self._prices[number] = math.inf
        self._rows = [
            frozenset(() if one.unknown else one.rows.tolist()) for one in self._hypotheses
        ]
        self.square_sum = cache(comparison.square_sum)
        self._coupled = cache(
            lambda number: frozenset(comparison.coupled(number, _COUPLED).tolist())
        )

    def cost(self, choice: Choice) -> float:
        return self._misfit(self.square_sum(choice)) + self._price(choice)

    def best(self, start: Choice) -> Choice:
        best = self._pruned(start)
        while True:
            found = self._exchanged(min(self._path_from(best), key=self.cost))
            if not self.cost(found) < self.cost(best) - 1e-6:
                return best
            best = found

    def rivals(self, choice: Choice, member: int) -> list[int]:
        """The hypotheses that could take the member's place almost as well, the best first."""
        rest = choice - {member}
        limit = self.cost(choice) + MARGIN
        costs = {one: self.cost(rest | {one}) for one in self._replacements(choice, member)}
        # A rival must be worth its price by itself; else any hypothesis rivals a faint one.
        limit = min(limit, max(self.cost(rest), self.cost(choice) + MARGIN / 2))
        found = {one for one in costs if costs[one] < limit}
        if self._hypotheses[member].cause == CONTROL_POINT:
            # No control point is exact, so the others' fit may be luck. One that explains nearly
            # as much of a large misfit is as likely to be the wrong one.
            own = self.square_sum(choice)
            most = own + _NEARLY_ALL * (self.square_sum(rest) - own)
            others = (one for one in costs if self._hypotheses[one].cause == CONTROL_POINT)
            found.update(one for one in others if self.square_sum(rest | {one}) < most)
        return sorted(found, key=costs.__getitem__)

    def _misfit(self, square_sum: float) -> float:
        """Beyond what the weights promise it counts by its logarithm, as if they were rescaled.

        So too small uncertainties do not turn noise into mistakes.
        """
        dof = self._comparison.dof
        if square_sum <= dof:
            return square_sum
        return dof + (dof + _TRUST) * math.log((square_sum + _TRUST) / (dof + _TRUST))

    def _price(self, choice: Choice) -> float:
        return sum(self._prices[one] for one in choice)

    def _path_from(self, choice: Choice) -> list[Choice]:
        """Goes on while the a priori test allows, since many mistakes together hide each other."""
        path = [choice]
        queue = [(-math.inf, one) for one in range(len(self._hypotheses)) if one not in choice]
        fresh: dict[int, Choice] = {}
        while queue and len(path) <= _MOST_STEPS:
            self._comparison.basis.progress.check()
            _, one = heapq.heappop(queue)
            if one in fresh:
                choice, fresh = fresh[one], {}
                path.append(choice)
                continue
            step = min(self._with(choice, one), key=self.cost, default=choice)
            if (
                min(
                    self._plain_cost(step) - self._plain_cost(choice),
                    self.cost(step) - self.cost(choice),
                )
                < 0
            ):
                fresh[one] = step
                heapq.heappush(queue, (self.cost(step) - self.cost(choice), one))
        return path

    def _plain_cost(self, choice: Choice) -> float:
        return self.square_sum(choice) + self._price(choice)

    def _with(self, choice: Choice, one: int) -> Iterator[Choice]:
        """The ways to take in one more: beside the others, or instead of those that it concerns."""
        if one in choice:
            return
        hypotheses = self._hypotheses
        if hypotheses[one].unknown:
            yield choice | {one}
            yield frozenset(m for m in choice if hypotheses[m].cause != GROSS_ERROR) | {one}
            return
        overlapping = {member for member in choice if self._rows[member] & self._rows[one]}
        yield choice - overlapping | {one}
        if overlapping and self._is_compatible(choice, one):
            yield choice | {one}
        if near := {m for m in choice & self._coupled(one) if not hypotheses[m].unknown}:
            yield choice - overlapping - near | {one}

    def _is_compatible(self, choice: Choice, one: int) -> bool:
        """A row can be discarded or reread once only."""
        return not self._hypotheses[one].discards or not any(
            self._hypotheses[member].discards and self._rows[member] & self._rows[one]
            for member in choice
        )

    def _pruned(self, choice: Choice) -> Choice:
        while True:
            members = sorted(choice, key=lambda member: self.cost(choice - {member}))
            before = choice
            for member in members:
                choice = min(choice, choice - {member}, key=self.cost)
            if choice == before:
                return choice

    def _replacements(self, choice: Choice, member: int) -> list[int]:
        rest = choice - {member}
        return [one for one in self._coupled(member) - choice if self._is_compatible(rest, one)]

    def _exchanged(self, choice: Choice) -> Choice:
        choice = self._pruned(choice)
        for member in sorted(choice):
            self._comparison.basis.progress.check()
            others = (choice - {member} | {one} for one in self._replacements(choice, member))
            choice = min([choice, *others], key=self.cost)
        return self._pruned(choice)


def _repeats(network: IndexedNetwork, one: Hypothesis) -> float:
    """Raw readings of one sight share their small errors, so a common effect must be larger."""
    if one.effect is None or not network.sighted[one.rows].all():
        return 1.0
    start, end, back = network.ends[one.rows].T
    keys = (start * len(network.points) + end) * len(KINDS) + network.kind[one.rows]
    return len(keys) / len(np.unique(keys)) if (end == back).all() else 1.0
