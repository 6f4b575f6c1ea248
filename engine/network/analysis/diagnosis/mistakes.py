"""From an explanation to the mistakes in it, with what the data leave open."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from ....errors import listed
from ....messages import joined, tr
from ....transform.fit import most_exclusions
from ....units import MM
from ...input.indexed import PLANE, VERTICAL
from ...solve.wild import WILD, typical_sight
from ..precision import point_uncertainties
from .basis import NONLINEAR
from .comparison import Outcome
from .findings import CONTROL_POINT, GROSS_ERROR, ID_USED_TWICE, REORIENTATION, Finding
from .hypothesis import Hypothesis
from .mirror import mirrored
from .search import Explanation
from .selection import MARGIN, Choice
from .side_shots import exposed_directions
from .wording import amount, describe_rows, shift_of, word_finding

_MOST_RIVALS = 8
# Two explanations differ if they put a point more than so many u, and a millimetre, apart.
_APART = 3.0
# A systematic effect below this share of the observations' u is within what they promise.
_MATERIAL = 0.5
_STANDS_OUT = 6.0
POOR_CONTROL = 100 * MM


@dataclass(frozen=True, eq=False)
class Mistake:
    """It goes away if its `rows` are excluded, or its `control` (a point and a component) is
    released. One with neither is in the whole. It is `wild` if it may stop the iteration, and
    `twins` are the rows that could as well be it. `moved` has a point that lies a shift away from
    where the explanation has it.
    """

    finding: Finding
    rows: np.ndarray = field(default_factory=lambda: np.zeros(0, dtype=np.intp))
    control: tuple[int, int] | None = None
    wild: bool = False
    twins: tuple[int, ...] = ()
    moved: tuple[int, np.ndarray] | None = None


def mistakes_in(found: Explanation, given: np.ndarray) -> list[Mistake]:
    """`given` has the coordinates as the user gave them."""
    reader = _Reader(found, given)
    mistakes = [reader.mistake(member) for member in sorted(found.choice) if reader.matters(member)]
    for component in (PLANE, VERTICAL):
        mistakes = _with_weak_control_merged(found, mistakes, component)
    return _with_clusters_open(mistakes)


class _Reader:
    def __init__(self, found: Explanation, given: np.ndarray) -> None:
        self._found, self._basis, self._given = found, found.basis, given
        self._hypotheses = found.comparison.hypotheses
        self._u = point_uncertainties(found.basis.solution)
        # A held point has no uncertainty of its own, but is measured as well as the others.
        for u in self._u.T:
            u[:] = np.maximum(u, np.median(u[u > 0]) if (u > 0).any() else 0.0)
        self._typical = typical_sight(self._basis.network, self._basis.tested, found.coordinates)

    def matters(self, member: int) -> bool:
        one = self._hypotheses[member]
        if not one.unknown or one.effect is None:
            return True
        effect = one.effect @ self._found.outcome.values[member] / self._basis.u[one.rows]
        return bool(np.sqrt(np.mean(effect**2)) > _MATERIAL)

    def mistake(self, member: int) -> Mistake:
        found, one = self._found, self._hypotheses[member]
        values, numbers = found.outcome.values[member], found.selection.rivals(found.choice, member)
        rivals, exposed = list(self._rivals(member, numbers)), one.rows[:0]
        if one.cause in (GROSS_ERROR, REORIENTATION):
            among, exposed = exposed_directions(self._basis, one.rows)
            if one.cause == REORIENTATION:
                one = replace(one, rows=np.union1d(one.rows, among))
            else:
                exposed = np.union1d(exposed, among)
        finding, moved, is_open = word_finding(self._basis, one, values, found.outcome), None, False
        shift = shift_of(self._basis, one, values, found.outcome) if one.axes else np.zeros(3)
        if (mirror := mirrored(self._basis, one, shift)) is not None:
            other = word_finding(self._basis, mirror, 0 * values, found.outcome)
            odds = self._odds(one, mirror, shift)
            if odds < 0:
                one, finding, other, moved = mirror, other, finding, (one.points[0], shift)
            moves = np.zeros_like(self._u)
            moves[one.points[0]] = np.hypot(*shift[:2]), abs(shift[2])
            rivals = [rival for rival in rivals if rival[0].cause != one.cause]
            is_open = abs(odds) < MARGIN and one.cause == ID_USED_TWICE
            if abs(odds) < MARGIN and not is_open:
                rivals.insert(0, (other, moves))
        finding = replace(finding, size=found.size(member), decided=not is_open)
        finding = self._with_side_shots(self._with_rivals(finding, rivals), exposed)
        if one.unknown:
            return Mistake(finding)
        if one.cause == CONTROL_POINT:
            component = VERTICAL if 2 in one.axes else PLANE
            is_far = abs(finding.estimate or 0.0) > WILD * self._typical
            return Mistake(finding, control=(one.points[0], component), wild=is_far)
        twins = [
            row
            for twin in (self._hypotheses[number] for number in numbers)
            if twin.cause == one.cause and not one.axes and len(twin.rows) == len(one.rows)
            for row in np.setdiff1d(twin.rows, one.rows).tolist()
        ]
        is_wild = bool(self._basis.out[one.rows].any() or finding.size > NONLINEAR)
        return Mistake(finding, one.rows, wild=is_wild, twins=tuple(twins), moved=moved)

    def _odds(self, one: Hypothesis, mirror: Hypothesis, shift: np.ndarray) -> float:
        """How much more the mirror image costs."""
        if one.cause != ID_USED_TWICE:
            return mirror.surcharge - one.surcharge
        axes = list(one.axes[:2])
        off = (self._given - self._found.coordinates)[one.points[0], axes]
        for place, sign in ((0.0, 1), (shift[axes], -1)):
            if np.linalg.norm(off - place) < 0.2 * np.linalg.norm(shift[axes]):
                return sign * np.inf
        # With no given coordinates to go by, the id was probably right when it was first used.
        return 1.0 if mirror.rows[0] < one.rows[0] else -1.0

    def _rivals(self, member: int, numbers: list[int]) -> Iterator[tuple[Finding, np.ndarray]]:
        """Those worth telling, each with how far it would move the points in plane and height."""
        found, one = self._found, self._hypotheses[member]
        own = self._positions(found.choice, found.outcome)
        for rival in numbers[:_MOST_RIVALS]:
            other, choice = self._hypotheses[rival], found.choice - {member} | {rival}
            if other.cause == one.cause == CONTROL_POINT and other.points == one.points:
                continue
            outcome = found.comparison.outcome(choice)
            off = self._positions(choice, outcome) - own
            moves = np.column_stack([np.hypot(off[:, 0], off[:, 1]), np.abs(off[:, 2])])
            is_elsewhere = not np.isin(other.rows, one.rows).any()
            is_specific = not other.freedom or (one.unknown and other.unknown)
            if self._excess(moves) > 1 or is_elsewhere or is_specific:
                yield word_finding(self._basis, other, outcome.values[rival], outcome), moves

    def _excess(self, moves: np.ndarray) -> float:
        return float((moves / (_APART * self._u + MM)).max())

    def _with_rivals(self, finding: Finding, rivals: list[tuple[Finding, np.ndarray]]) -> Finding:
        if not rivals:
            return finding
        others = [other for other, _ in rivals]
        alike = [other for other in others if other.cause == finding.cause == GROSS_ERROR]
        different = [other for other in others if other not in alike]
        alternatives = [tr("Or else: {text}", text=other.text) for other in different[:2]]
        if alike:
            network = self._basis.network
            names = {name for other in alike for name in other.obs_ids}
            rows = np.flatnonzero([name in names for name in network.names])
            where = describe_rows(network, rows)
            alternatives.insert(0, tr("It may as well be in {rows}.", rows=where))
        finding = replace(
            finding,
            point_ids=tuple(dict.fromkeys(p for f in (finding, *others) for p in f.point_ids)),
            text=joined(" ", [finding.text, *alternatives]),
            other_causes=tuple(dict.fromkeys(other.cause for other in others)),
        )
        moves = max((moves for _, moves in rivals), key=self._excess)
        return self._undecided(finding, moves) if self._excess(moves) > 1 else finding

    def _with_side_shots(self, finding: Finding, exposed: np.ndarray) -> Finding:
        network, plane = self._basis.network, self._found.coordinates[:, :2]
        station, target, _ = network.ends[exposed].T
        moves = np.zeros_like(self._u)
        chord = 2 * abs(np.sin((finding.estimate or 0.0) / 2))
        moves[target, PLANE] = chord * np.linalg.norm(plane[target] - plane[station], axis=1)
        if self._excess(moves) <= 1:
            return finding
        names = network.point_names(np.unique(target))
        text = tr(
            "{text} If the circle was turned before {points} were sighted, they are up to {move} "
            "off, and nothing checks them.",
            text=finding.text,
            points=listed(names),
            move=amount(moves.max()),
        )
        return replace(
            finding,
            point_ids=tuple(dict.fromkeys([*finding.point_ids, *names])),
            text=text,
            remedy=tr("Measuring {points} again would settle it.", points=listed(names)),
            decided=False,
        )

    def _positions(self, choice: Choice, outcome: Outcome) -> np.ndarray:
        """The changes of the coordinates, those of wrong fixed points too."""
        shifts = self._basis.equations.per_point(outcome.step)
        for member in choice:
            one = self._hypotheses[member]
            if one.cause == CONTROL_POINT and one.effect is not None:
                shifts[one.points[0]] += shift_of(self._basis, one, outcome.values[member], outcome)
        return shifts

    def _undecided(self, finding: Finding, moves: np.ndarray) -> Finding:
        basis = self._basis
        point, component = np.unravel_index(moves.argmax(), moves.shape)
        move, ids = moves[point, component], basis.network.points.id
        text = tr(
            "{text} The data cannot decide, and the choice moves {point} by {move}.",
            text=finding.text,
            point=ids[point],
            move=amount(move),
        )
        remedy = tr("Check the field notes, or measure those observations again.")
        still = basis.equations.observed[:, component] & (moves[:, component] < 0.2 * move)
        ends = basis.network.ends[basis.tested]
        unsighted = still.copy()
        unsighted[ends[(ends == point).any(axis=1)]] = False
        if len(anchors := np.flatnonzero(unsighted if unsighted.any() else still)):
            plane = basis.solution.coordinates[:, :2]
            apart = np.nan_to_num(np.hypot(*(plane[anchors] - plane[point]).T), nan=np.inf)
            names = {"start": ids[anchors[apart.argmin()]], "end": ids[point]}
            remedy = (
                tr("A direction and a distance from {start} to {end} would settle it.", **names)
                if component == PLANE
                else tr("A height difference from {start} to {end} would settle it.", **names)
            )
            remedy = tr("Check the field notes. {measurement}", measurement=remedy)
        return replace(finding, text=text, remedy=remedy, decided=False)


def _with_weak_control_merged(
    found: Explanation, mistakes: list[Mistake], component: int
) -> list[Mistake]:
    """Where more control points are off than table 7.b lets go, only those that stand out are
    mistakes. The rest show that the control as a whole is poorer than the network.
    """
    blamed = [one for one in mistakes if one.control and one.control[1] == component]
    count = int((found.basis.network.control & found.basis.equations.observed)[:, component].sum())
    if len(blamed) <= most_exclusions(count):
        return mistakes
    sizes = {one.control[0]: one.finding.size for one in blamed if one.control}
    for number, one in enumerate(found.comparison.hypotheses):
        if one.cause == CONTROL_POINT and one.axes == ((0, 1), (2,))[component]:
            sizes.setdefault(one.points[0], found.size(number))
    typical = max(float(np.median([*sizes.values(), *[1.0] * (count - len(sizes))])), 1.0)
    limit = min(_STANDS_OUT * typical, NONLINEAR if 2 * len(blamed) <= count else np.inf)
    weak = [one.finding for one in blamed if one.finding.size < limit and not one.wild]
    if count <= 3:
        # Two points that agree are too few to show how good the control is.
        weak = [
            one.finding
            for one in blamed
            if one.finding in weak or abs(one.finding.estimate or 0.0) < POOR_CONTROL
        ]
    if not weak:
        return mistakes
    weak.sort(key=lambda one: -one.size)
    text = tr(
        "The control points agree less well with the measurements than these do with each other. "
        "Those that are most off: {points}.",
        points=listed(
            joined("", [one.point_ids[0], " (", amount(abs(one.estimate or 0)), ")"])
            for one in weak
        ),
    )
    merged = replace(
        weak[0],
        point_ids=tuple(one.point_ids[0] for one in weak),
        text=text,
        remedy=tr("Give the control points uncertainties, or use the fitted free network."),
        size=float(np.linalg.norm([one.size for one in weak])),
    )
    return [*(one for one in mistakes if one.finding not in weak), Mistake(merged)]


def _with_clusters_open(mistakes: list[Mistake]) -> list[Mistake]:
    """Huge errors that meet at a point hardly came one by one: their cause is not understood."""
    huge = [one for one in mistakes if one.finding.cause == GROSS_ERROR and one.wild]
    for one in huge:
        others = {name for other in huge if other is not one for name in other.finding.point_ids}
        if one.finding.decided and (shared := [p for p in one.finding.point_ids if p in others]):
            text = tr(
                "{text} Several gross errors meet at {point}, and may have one cause.",
                text=one.finding.text,
                point=shared[0],
            )
            opened = replace(one, finding=replace(one.finding, text=text, decided=False))
            mistakes = [opened if each is one else each for each in mistakes]
    return mistakes
