"""The displacements in plane or in height, each against the stable points."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ...progress import Progress
from ...verdict import FAILED, Verdict
from ..analysis.precision import ellipses
from . import verdicts as judging
from .datum import Stable, stable_points
from .differences import Differences, both_labels
from .epoch import AXES, PLACED, Epoch
from .groups import Limits
from .joint import Joint, Tied
from .reference import Reference
from .result import MOVED, STABLE, UNCHECKED, Displacements

_MOST_ROUNDS = 4


class Component:
    """Plane or height, which `common` says that the points `ids` have in both epochs."""

    def __init__(
        self,
        epochs: list[Epoch],
        component: int,
        ids: np.ndarray,
        common: np.ndarray,
        limits: Limits,
    ) -> None:
        self._epochs, self._component, self._ids, self._common = epochs, component, ids, common
        self._limits, self._axes, count = limits, len(AXES[component]), len(ids)
        self._limit = limits.limit(self._axes)
        # An epoch lets go of a held point that is wildly wrong, while the other may not.
        first, second = (one.equations.adjusted[one.rows(ids), component] for one in epochs)
        self._held = common & ~(first & second)
        self._candidate, self._in_datum = self._held.copy(), self._held.copy()
        self._shift = np.where(self._held[:, None], np.zeros(self._axes), np.nan)
        self._covariance = np.full((count, self._axes, self._axes), np.nan)
        self._t, self._margin = np.full(count, np.nan), np.ones(count)
        self._disputed = np.zeros(count, dtype=bool)

    def compare(self, reference: Reference, known: set[str], progress: Progress) -> list[Verdict]:
        rows, limits = np.flatnonzero(self._common & ~self._held), self._limits
        if not len(rows):
            return []
        ids = self._ids[rows]
        differences = Differences(self._epochs, self._component, ids)
        parts = [
            stable_points(
                differences, part, reference.among(ids[part.members], known), limits, progress
            )
            for part in differences.parts
            # Held points or observed coordinates can leave nothing for a datum to decide.
            if part.motions.size
        ]

        def marked(groups: Iterable[np.ndarray]) -> np.ndarray:
            return np.isin(np.arange(len(ids)), np.concatenate([[], *groups]))

        joint = Joint(differences, progress)
        tied, found = self._widened(joint, marked(one.group for one in parts), parts)
        self._candidate[rows], self._in_datum[rows] = marked(p.candidates for p in parts), tied
        self._shift[rows], self._covariance[rows] = found.shift, found.cofactors
        self._t[rows] = found.t / limits.variance
        for one in parts:
            self._margin[rows[one.group]] = np.nan_to_num(one.margins, nan=1.0)
        if any(len(one.rival) for one in parts):
            other = joint.solve(marked(p.rival if len(p.rival) else p.group for p in parts))
            self._disputed[rows] = self._differing(found) != self._differing(other)
        whole = found.misfit if tied.all() else joint.misfit(np.ones(len(ids), dtype=bool))
        return [
            *judging.judge_congruence(whole, limits, self._component),
            *judging.judge_datum(parts, ids, tied, found.misfit, limits, self._component),
        ]

    def displacements(self, checked_parts: list[np.ndarray]) -> Displacements:
        """After `compare`. `checked_parts` are each epoch's."""
        axes, beyond = self._axes, self._t > self._limit
        findings = (one for epoch in self._epochs for one in epoch.adjustment.findings)
        note = np.full(len(beyond), "", dtype=object)
        for which, why in (
            (beyond & any(one.outcome == FAILED for one in findings), judging.MISTAKEN),
            (~self._is_checked(checked_parts), judging.BARE),
            (self._disputed, judging.DISPUTED),
            (np.isnan(self._t), judging.IS_DATUM),
            (np.isnan(self._shift[:, 0]), judging.NO_DATUM),
            (self._held, judging.HELD),
        ):
            note[which & self._common] = [why]
        status = np.select([~self._common, note != "", beyond], ["", UNCHECKED, MOVED], STABLE)
        scaled, none = self._covariance * self._limits.variance, np.full(len(beyond), np.nan)
        a, b, theta = ellipses(scaled) if axes == 2 else (np.sqrt(scaled[:, 0, 0]), none, none)
        reach = (axes * self._limit) ** 0.5
        return Displacements(
            shift=self._shift,
            covariance=self._covariance,
            t=self._t,
            limit=self._limit,
            a=a * reach,
            b=b * reach,
            theta=theta,
            detectable=a * self._limits.detectable(axes) * self._margin,
            status=status.astype(object),
            note=note,
            candidate=self._candidate,
            in_datum=self._in_datum,
        )

    def _widened(
        self, joint: Joint, tied: np.ndarray, parts: list[Stable]
    ) -> tuple[np.ndarray, Tied]:
        """Where only a sample was searched, the candidates that agree with the group join it."""
        found, waiting = joint.solve(tied), np.zeros_like(tied)
        for one in parts:
            waiting[one.candidates] = len(one.candidates) > len(one.searched) and len(one.group) > 0
        for turn in range(_MOST_ROUNDS):
            agreeing = np.where(waiting, ~self._differing(found), tied)
            # Neighbours could otherwise take turns at leaving.
            agreeing &= tied | (turn < _MOST_ROUNDS // 2)
            if (agreeing == tied).all():
                break
            tied, found = agreeing, joint.solve(agreeing)
        return tied, found

    def _differing(self, found: Tied) -> np.ndarray:
        return found.t > self._limit * self._limits.variance

    def _is_checked(self, checked_parts: list[np.ndarray]) -> np.ndarray:
        """Whether checked observations join a point to the datum, in both epochs."""
        first, second = (
            parts[epoch.rows(self._ids), self._component]
            for epoch, parts in zip(self._epochs, checked_parts)
        )
        both = both_labels([first, second])
        is_placed = (first == PLACED) & (second == PLACED)
        return is_placed | ((both >= 0) & np.isin(both, both[self._in_datum]))
