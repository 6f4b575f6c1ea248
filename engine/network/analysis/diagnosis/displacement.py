"""The hypothesis that some rows were measured to another place than the point that they name."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...input.indexed import IndexedNetwork
from ...input.tables import FIXED, Points
from ...solve.approximate import approximate_coordinates
from .basis import Basis
from .findings import CENTRING, ID_USED_TWICE
from .hypothesis import Hypothesis

# Farther from its mark than this, a tripod stands on another.
_LARGEST_CENTRING = 0.5
_SETTLED = 1e-4
_MOST_ITERATIONS = 6


def displaced(
    basis: Basis,
    cause: str,
    rows: np.ndarray,
    point: int,
    axes: tuple[int, ...],
    choices: float,
    form: str = "",
    surcharge: float = 0.0,
) -> Iterator[Hypothesis]:
    """The place is free along these axes. Yields nothing if none is found that suits the cause."""
    where = basis.network.ends[rows] == point
    effect = _effect(basis.gradients[rows], where, axes)
    plain = Hypothesis(
        cause, rows, (point,), choices, effect, None, form, axes, surcharge=surcharge
    )
    if not basis.out[rows].any() or not basis.network.sighted[rows].any():
        if 0 not in axes or _is_far(basis, rows, effect) == (cause == ID_USED_TWICE):
            yield plain
        return
    shift = np.zeros(3)
    if cause == ID_USED_TWICE and 0 in axes:
        shift[list(axes)] = _rough_shift(basis, rows, where, point)[list(axes)]
    turning = [members * 1.0 for members in basis.whole_sets(rows)]
    for _ in range(_MOST_ITERATIONS):
        reread = basis.reread(rows, moved=(point, shift, where))
        effect = _effect(reread.gradients, where, axes)
        if not (np.isfinite(reread.misfit).all() and np.isfinite(effect).all()):
            return
        design = np.column_stack([effect, *turning]) / basis.u[rows, None]
        step = np.linalg.lstsq(design, -reread.misfit / basis.u[rows], rcond=1e-9)[0][: len(axes)]
        if np.abs(step).max() < _SETTLED:
            if cause != ID_USED_TWICE or np.linalg.norm(shift) > _LARGEST_CENTRING:
                yield replace(plain, effect=effect, reread=reread, offset=shift)
            return
        shift[list(axes)] += step
        if cause == CENTRING and np.hypot(*shift[:2]) > _LARGEST_CENTRING:
            return


def _effect(gradients: np.ndarray, where: np.ndarray, axes: tuple[int, ...]) -> np.ndarray:
    return (gradients * where[:, :, None]).sum(axis=1)[:, axes]


def _is_far(basis: Basis, rows: np.ndarray, effect: np.ndarray) -> bool:
    if not basis.out[rows].any():
        return False
    shift = np.linalg.lstsq(effect, basis.misfit[rows], rcond=None)[0]
    return bool(np.linalg.norm(shift) > _LARGEST_CENTRING)


def _rough_shift(basis: Basis, rows: np.ndarray, where: np.ndarray, point: int) -> np.ndarray:
    """By the constructions that give approximate coordinates, with all other points known."""
    network, coordinates = basis.network.flattened(), basis.solution.coordinates
    circles = network.circle[rows]
    orienting = basis.equations.active & np.isin(network.circle, circles[circles >= 0])
    orienting[rows] = False
    taken = np.concatenate([rows, np.flatnonzero(orienting)])
    ends = network.ends[taken]
    ends[: len(rows)][where] = len(coordinates)
    points, local = np.unique(ends, return_inverse=True)
    known = np.vstack([coordinates[points[:-1]], np.full(3, np.nan)])
    excerpt = _excerpt(network, taken, local.reshape(-1, 3), known)
    found = approximate_coordinates(excerpt, np.ones(len(taken), bool), known, basis.progress)[0]
    return np.nan_to_num(found[-1] - coordinates[point])


def _excerpt(
    network: IndexedNetwork, rows: np.ndarray, ends: np.ndarray, known: np.ndarray
) -> IndexedNetwork:
    per_row = ("kind", "circle", "value", "u", "instrument", "u_scale")
    return replace(
        network,
        points=Points(range(len(known))),
        observations=network.observations.take(rows),
        given=known,
        roles=np.full((len(known), 2), FIXED),
        ends=ends,
        triples=network.triples[:0],
        **{name: getattr(network, name)[rows] for name in per_row},
    )
