"""Hypotheses about rows, set-ups, control points and instruments that the residuals point to."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ...input.groups import combined
from ...input.indexed import PLANE, VERTICAL
from ...input.tables import FIXED, WEIGHTED
from ...model.geometry import wrap
from ...model.kinds import COORDINATE, DIFFERENCE, DISTANCE, NEEDS
from .basis import Basis
from .displacement import displaced
from .findings import CENTRING, CONTROL_POINT, GROSS_ERROR, REORIENTATION, SETUP_HEIGHT
from .hypothesis import ANTENNA, INSTRUMENT, TARGET, Hypothesis, chance_limit

_MOST_ROWS = 120
_MOST_GROUPS = 12
# The rough test value from which a group gets the exact test. Control points get it from less,
# since the network follows one that has moved, and so spreads the strain.
_PROMISING = 6.0
_PROMISING_CONTROL = 1.0
# The same mistake made anew on each occasion is a coincidence, at odds of 20 to 1 each time.
_COINCIDENCE = 6.0
# Where one observation alone reaches a control point, that is the likelier of the two to be wrong.
_ONE_ROW = 4.0
_COMPONENT_AXES = {PLANE: ((0, 1), (0,), (1,)), VERTICAL: ((2,),)}


@dataclass(frozen=True, eq=False)
class Evidence:
    """For each row, what is still unexplained: P·v, its variance, and |w|. A row that is out
    of the basis, or could be in the place of one that is, has a huge `size`.
    """

    signal: np.ndarray
    variance: np.ndarray
    size: np.ndarray


def row_hypotheses(basis: Basis, evidence: Evidence) -> Iterator[Hypothesis]:
    """A gross error in one observation, in all of a sight, or alike in all repeats of one."""
    network = basis.network
    count = int((basis.tested & network.leads).sum())
    worth = np.flatnonzero(basis.tested & (evidence.size > 0.8 * chance_limit(count)))
    worst = worth[np.argsort(-evidence.size[worth], kind="stable")[:_MOST_ROWS]]
    rows = np.union1d(worst, np.flatnonzero(basis.out))
    rows = rows[~_holds_control(basis, rows)]
    if not len(rows):
        return
    units = {tuple(network.whole_baselines([row])) for row in rows.tolist()}
    sights = network.sight[rows[network.sighted[rows]]]
    labels, counts = np.unique(sights, return_counts=True)
    units |= {
        tuple(np.flatnonzero(basis.tested & (network.sight == s))) for s in labels[counts > 1]
    }
    for unit in sorted(units):
        members = np.array(unit, dtype=np.intp)
        yield Hypothesis(GROSS_ERROR, members, points_of(basis, members), count)
    yield from _repeats(basis, rows[~network.is_baseline[rows]], count)


def points_of(basis: Basis, rows: np.ndarray) -> tuple[int, ...]:
    return tuple(dict.fromkeys(basis.network.ends[rows].ravel().tolist()))


def _holds_control(basis: Basis, rows: np.ndarray) -> np.ndarray:
    network = basis.network
    weighted = (network.roles == WEIGHTED)[network.ends[rows, 0]] & NEEDS[network.kind[rows]]
    return network.measuring(COORDINATE)[rows] & weighted.any(axis=1)


def _repeats(basis: Basis, rows: np.ndarray, count: int) -> Iterator[Hypothesis]:
    network = basis.network
    near = np.flatnonzero(basis.tested & np.isin(network.ends[:, 0], network.ends[rows]))
    ends, either_way = network.ends[near], network.measuring(DISTANCE, DIFFERENCE)[near]
    backwards = either_way & (ends[:, 0] > ends[:, 1])
    ends = np.where(backwards[:, None], ends[:, [1, 0, 0]], ends)
    line = combined(network.kind[near], *ends.T)
    sign = np.where(backwards & network.measuring(DIFFERENCE)[near], -1.0, 1.0)
    for label in np.unique(line[np.isin(near, rows)]):
        if (own := line == label).sum() > 1:
            effect = (sign[own] * sign[own][0])[:, None]
            points = points_of(basis, near[own])
            yield Hypothesis(GROSS_ERROR, near[own], points, count, effect, surcharge=1.0)


def control_hypotheses(basis: Basis, evidence: Evidence) -> Iterator[Hypothesis]:
    """A control point has moved, or one of its coordinates is mistyped."""
    network, (row, end) = basis.network, basis.ends
    point = network.ends[row, end]
    measured = np.bincount(point, ~network.measuring(COORDINATE)[row] & network.leads[row])
    for component, all_axes in _COMPONENT_AXES.items():
        role = network.roles[:, component]
        own = np.flatnonzero(((role == FIXED) | (role == WEIGHTED))[point])
        own = own[NEEDS[network.kind[row[own]], component]]
        # A weighted point moves freely when its coordinates' rows are discarded.
        own = own[(role == FIXED)[point[own]] | _holds_control(basis, row[own])]
        count = len(np.unique(point[own]))
        if count < 2 and not network.measuring(COORDINATE).any():
            continue
        groups = [own[point[own] == one] for one in np.unique(point[own])[: 2 * _MOST_GROUPS]]
        if count > len(groups):
            groups = _promising(
                basis, evidence, own, point[own], all_axes[0], _PROMISING_CONTROL, len(groups)
            )
        for entries in groups:
            rows, one = row[entries], int(point[entries[0]])
            for axes in all_axes:
                effect = basis.gradients[rows, end[entries]][:, axes]
                choices = count * (2 if axes in ((0,), (1,)) else 1)
                moved = Hypothesis(CONTROL_POINT, rows, (one,), choices, effect, axes=axes)
                moved = replace(moved, surcharge=_ONE_ROW * (measured[one] == 1))
                if role[one] == FIXED:
                    yield moved
                elif (along := effect.any(axis=1)).any():
                    yield replace(moved, rows=rows[along], effect=None)


def setup_hypotheses(basis: Basis, evidence: Evidence) -> Iterator[Hypothesis]:
    """An instrument, a target or an antenna stood beside its mark, or at another height."""
    network, (row, end) = basis.network, basis.ends
    point, table = network.ends[row, end], network.observations
    sighted, is_vector = network.sighted[row], network.is_baseline[row]
    for cause, component, axes in ((CENTRING, PLANE, (0, 1)), (SETUP_HEIGHT, VERTICAL, (2,))):
        depends = NEEDS[network.kind[row], component]
        for form, marked in (
            (INSTRUMENT, sighted & (end == 0)),
            (TARGET, sighted & (end > 0)),
            (ANTENNA, is_vector),
        ):
            own = np.flatnonzero(marked & depends)
            if not len(own):
                continue
            heights = np.nan_to_num((table.ht if form == TARGET else table.hi)[row[own]])
            # Several sets, or sights, with one height above one mark may be one set-up.
            groupings = [combined(point[own], np.unique(heights, return_inverse=True)[1])]
            if form != TARGET:
                by_setup = combined(point[own], network.setup[row[own]])
                is_enough = form == ANTENNA or np.array_equal(by_setup, groupings[0])
                groupings = [by_setup] if is_enough else [by_setup, *groupings]
            for labels in groupings:
                for entries in _promising(basis, evidence, own, labels, axes):
                    rows, one = row[entries], int(point[entries[0]])
                    if len(np.unique(network.sight[rows])) < 2:
                        continue
                    surcharge = 0.0
                    if form == TARGET:
                        surcharge = target_surcharge(basis, rows, cause == SETUP_HEIGHT)
                    choices = labels.max() + 1
                    yield from displaced(basis, cause, rows, one, axes, choices, form, surcharge)


def target_surcharge(basis: Basis, rows: np.ndarray, in_height: bool) -> float:
    """A target that is wrong in all sights looks just like an instrument that is wrong once.

    It is as likely if it has a height of its own, which shows that it was measured once and stayed.
    """
    network = basis.network
    heights = np.nan_to_num(network.observations.ht[basis.tested & network.sighted])
    targets = network.ends[basis.tested & network.sighted, 1]
    alike = heights == np.nan_to_num(network.observations.ht[rows[0]])
    stayed = in_height and len(np.unique(targets[alike])) <= 2
    return 2.0 + (0 if stayed else _COINCIDENCE * (len(np.unique(network.setup[rows])) - 1))


def _promising(
    basis: Basis,
    evidence: Evidence,
    entries: np.ndarray,
    labels: np.ndarray,
    axes: tuple[int, ...],
    least: float = _PROMISING,
    most: int = _MOST_GROUPS,
) -> list[np.ndarray]:
    """The groups of row ends that a shift would help most, by a test that ignores correlations."""
    row, end = (column[entries] for column in basis.ends)
    score = np.zeros(labels.max(initial=0) + 1)
    for axis in axes:
        slope = basis.gradients[row, end, axis]
        pull = np.bincount(labels, slope * evidence.signal[row], len(score))
        variance = np.bincount(labels, slope**2 * evidence.variance[row], len(score))
        score += pull**2 / np.where(variance > 0, variance, np.inf)
    ranked = np.argsort(-score, kind="stable")[:most]
    # A group with rows out of the basis has left no trace in its residuals.
    out = np.bincount(labels, basis.out[row], len(score))
    needed = np.where(basis.network.measuring(COORDINATE)[row].any(), 1, 2)
    emptied = np.argsort(-out, kind="stable")[: min((out >= needed).sum(), 2 * most)]
    return [entries[labels == one] for one in np.union1d(ranked[score[ranked] > least], emptied)]


def reorientations(basis: Basis, evidence: Evidence) -> Iterator[Hypothesis]:
    """Some of a set's directions were read after the circle had been turned."""
    network = basis.network
    rows = np.flatnonzero(basis.tested & (network.circle >= 0))
    if not len(rows):
        return
    circle = network.circle[rows]
    score = np.bincount(circle, np.minimum(evidence.size[rows], 1e3) ** 2) - np.bincount(circle)
    for one in np.argsort(-score, kind="stable")[: min((score > 20).sum(), 2 * _MOST_GROUPS)]:
        members = rows[circle == one]
        count = len(members)
        signal = np.cumsum(evidence.signal[members])
        splits = np.arange(2, count - 1)
        strength = np.abs(signal[splits - 1]) / np.sqrt(splits * (count - splits))
        parts = [np.arange(count) >= split for split in splits[np.argsort(-strength)[:3]]]
        if 2 <= basis.out[members].sum() <= count - 2:
            parts.append(basis.out[members] != basis.out[members[0]])
        for later in parts:
            # The smaller part is the one to lose.
            turned = later if 2 * later.sum() <= count else ~later
            yield _turned(basis, members, turned, len(rows))


def _turned(basis: Basis, members: np.ndarray, turned: np.ndarray, choices: int) -> Hypothesis:
    rows, effect = members[turned], np.ones((turned.sum(), 1))
    points = (int(basis.network.ends[rows[0], 0]),)
    # A part that is not in one piece is one choice of many more.
    surcharge = 0.0 if np.count_nonzero(np.diff(turned)) == 1 else 2.0 * len(rows)
    if not basis.out[members].any():
        return Hypothesis(REORIENTATION, rows, points, choices, effect, surcharge=surcharge)
    misfits = basis.misfit[members]
    turn = float(wrap(np.median(misfits[turned]) - np.median(misfits[~turned])))
    reread, offset = basis.reread(rows, turn=turn), np.array([-turn, 0, 0])
    return Hypothesis(
        REORIENTATION, rows, points, choices, effect, reread, offset=offset, surcharge=surcharge
    )
