"""A drawing of points that have no position, as most levelled points have not.

It shows what is joined to what, and about how far apart. It is never a coordinate.
Inside, places are complex: north + i·east.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import count, repeat
from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph
from scipy.sparse.linalg import splu

_USUAL_LENGTH = 100.0
# A section far shorter than the others would hide one point under another.
_SHORTEST_SHARE = 0.1
_PIVOTS = 12
_ROUNDS = 60
_GOLDEN_TURN = np.exp(1j * np.pi * (3 - np.sqrt(5)))


def sketch_positions(
    ids: Sequence[str], positions: np.ndarray, from_ids: Any, to_ids: Any, lengths: Any
) -> np.ndarray:
    """`positions` (north and east for each id), filled in where it has NaN and a section ends.

    A section's length is in metres, or NaN. One that ends outside `ids` is passed over. Given
    positions stay, and pieces that reach none are laid out in rows beside the rest.
    """
    places = np.asarray(positions, dtype=float).reshape(-1, 2) @ [1, 1j]
    row_of = dict(zip(ids, count()))
    ends = np.array([list(map(row_of.get, one, repeat(-1))) for one in (from_ids, to_ids)], np.intp)
    known = np.isfinite(places)
    wanted = (ends >= 0).all(axis=0) & (ends[0] != ends[1])
    wanted[wanted] = ~known[ends[:, wanted]].all(axis=0)
    if not wanted.any():
        return np.array(positions, dtype=float)
    ends, length = _sections(ends[:, wanted], np.asarray(lengths, dtype=float)[wanted], len(places))

    # The network is cut at the given points, and each piece gets its own copy of those it reaches.
    loose = ~known[ends].any(axis=0)
    part = csgraph.connected_components(_graph(ends[:, loose], 1.0, len(places)), False)[1]
    owner = part[np.where(known[ends[0]], ends[1], ends[0])].astype(np.int64)
    keys, ends = np.unique((owner * len(places) + ends).ravel(), return_inverse=True)
    piece, rows = np.unique(keys // len(places), return_inverse=True)[1], keys % len(places)
    drawn = _drawing(piece, places[rows], ends.reshape(2, -1), length)

    afloat = np.bincount(piece, known[rows])[piece] == 0
    if afloat.any():
        others = np.append(places[known], drawn[~afloat])
        drawn[afloat] = _in_rows(drawn[afloat], piece[afloat], others)
    places[rows[~known[rows]]] = drawn[~known[rows]]
    return np.column_stack([places.real, places.imag])


def _sections(ends: np.ndarray, length: np.ndarray, size: int) -> tuple[np.ndarray, np.ndarray]:
    """Each pair of points once, with the mean of its lengths; NaN if none is stated."""
    keys = ends.min(axis=0).astype(np.int64) * size + ends.max(axis=0)
    keys, pair = np.unique(keys, return_inverse=True)
    stated = np.isfinite(length) & (length > 0)
    times = np.bincount(pair, stated)
    mean = np.bincount(pair, np.where(stated, length, 0)) / np.where(times, times, np.nan)
    return np.array(np.divmod(keys, size)), mean


def _graph(ends: np.ndarray, values: Any, size: int) -> sparse.csr_matrix:
    values = np.broadcast_to(values, ends.shape[1:])
    return sparse.csr_matrix((values, tuple(ends.astype(np.int32))), (size, size))


def _drawing(
    piece: np.ndarray, given: np.ndarray, ends: np.ndarray, length: np.ndarray
) -> np.ndarray:
    """Pivot MDS for a start (Brandes and Pich), then stress majorisation. `piece` is sorted."""
    size, held, stated = len(piece), np.isfinite(given), np.isfinite(length)
    anchors = np.flatnonzero(held)
    chords = np.array([anchors[:-1], anchors[1:]])[:, np.diff(piece[anchors]) == 0]
    span = np.abs(given[chords[0]] - given[chords[1]])
    if stated.any():
        usual = np.median(length[stated])
    elif span.any():
        steps = csgraph.dijkstra(_graph(ends, 1.0, size), False, chords[0, :_PIVOTS])
        usual = 1.2 * np.max(span[:_PIVOTS] / steps[np.arange(len(steps)), chords[1, :_PIVOTS]])
    else:
        usual = 0.0
    usual = usual or _USUAL_LENGTH
    length = np.where(stated, np.maximum(length, _SHORTEST_SHARE * usual), usual)
    # With the chord between its given ends, a line that is too long for them bends into an arc.
    graph = _graph(np.hstack([ends, chords]), np.append(length, span + 1e-3 * usual), size)
    firsts = np.flatnonzero(np.diff(piece, prepend=-1))
    pivots, far = _pivots(graph, piece, firsts)
    parts = enumerate(zip(np.split(far, firsts[1:]), np.split(given, firsts[1:])))
    drawn = np.concatenate([_unfolded(*one, _GOLDEN_TURN**number) for number, one in parts])
    # Points that the distances cannot tell apart would otherwise stay on top of each other.
    drawn = np.where(held, given, drawn + 0.02 * usual * _GOLDEN_TURN ** np.arange(size))

    fans, widths = _fans(drawn, ends, length)
    pairs, wanted = np.hstack([ends, fans]), np.append(length, widths)
    weights = np.append(length**-2, 0.2 * np.maximum(widths, usual) ** -2)
    pull = 0.1 * np.where(far > 0, far, np.inf) ** -2
    rows = np.tile(np.arange(len(wanted)), 2)
    signs = sparse.csr_matrix((np.repeat([1.0, -1.0], len(wanted)), (rows, pairs.ravel())))
    stiffness = signs.T @ sparse.diags(weights) @ signs
    free = np.flatnonzero(~held)
    matrix = (stiffness + sparse.diags(pull.sum(axis=1))).tocsr()[free][:, free]
    solve = splu(matrix.tocsc()).solve

    def excess(apart: np.ndarray, right: np.ndarray) -> np.ndarray:
        return apart * (1 - right / np.maximum(np.abs(apart), 1e-9))

    for _ in range(_ROUNDS):
        force = signs.T @ (weights * excess(signs @ drawn, wanted))
        force += (pull * excess(drawn[:, None] - drawn[pivots], far)).sum(axis=1)
        drawn[free] -= solve(np.column_stack([force.real, force.imag])[free]) @ [1, 1j]
    return drawn


def _pivots(
    graph: sparse.csr_matrix, piece: np.ndarray, firsts: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """For each point, some points far apart in its piece, and the distances to them."""
    pivots, far, chosen = [], [], firsts
    for _ in range(_PIVOTS):
        pivots.append(chosen[piece])
        far.append(csgraph.dijkstra(graph, False, chosen, min_only=True))
        chosen = np.lexsort([-np.min(far, axis=0), piece])[firsts]
    return np.transpose(pivots), np.transpose(far)


def _unfolded(far: np.ndarray, given: np.ndarray, turn: complex) -> np.ndarray:
    """One piece, fitted to its given points. About a single one, it is turned by `turn`."""
    centred = far**2 - (far**2).mean(axis=0)
    centred -= centred.mean(axis=1, keepdims=True)
    values, axes = np.linalg.eigh(centred.T @ centred)
    axes = axes[:, -2:] / np.maximum(values[-2:], 1e-12 * values[-1]) ** 0.25
    # The sign of an eigenvector is the library's whim.
    axes *= np.where(axes.T @ np.sqrt(np.arange(len(axes))) < 0, -1, 1)
    drawn = centred @ axes @ [1, 1j]
    drawn *= far[:, 0].sum() / max(np.abs(drawn - drawn[0]).sum(), 1e-300)
    held = np.isfinite(given)
    if not held.any():
        return drawn
    drawn, middle = drawn - drawn[held].mean(), given[held].mean()
    same, mirrored = (np.vdot(one[held], given[held] - middle) for one in (drawn, drawn.conj()))
    if abs(mirrored) > 1.001 * abs(same):
        drawn, same = drawn.conj(), mirrored
    return middle + drawn * (same / abs(same) if same else turn)


def _fans(drawn: np.ndarray, ends: np.ndarray, length: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Neighbours around each point, and how far apart they are if its sections spread evenly."""
    hub, tip = ends.ravel(), ends[::-1].ravel()
    order = np.lexsort([np.angle(drawn[tip] - drawn[hub]), hub])
    hub, tip, length = hub[order], tip[order], np.tile(length, 2)[order]
    degree, first = np.bincount(hub)[hub], np.searchsorted(hub, hub)
    following = first + (np.arange(len(hub)) - first + 1) % degree
    widths = np.abs(length - length[following] * np.exp(2j * np.pi / degree))
    return np.array([tip, tip[following]])[:, degree > 1], widths[degree > 1]


def _in_rows(drawn: np.ndarray, piece: np.ndarray, others: np.ndarray) -> np.ndarray:
    """The pieces side by side, to the east of the `others`."""
    parts = np.split(drawn, np.flatnonzero(np.diff(piece)) + 1)
    parts = [one - complex(one.real.min(), one.imag.min()) for one in parts]
    boxes = np.array([[one.real.max(), one.imag.max()] for one in parts])
    gap = 0.2 * np.median(boxes.max(axis=1))
    boxes += gap
    width = max(np.sqrt(1.5 * boxes.prod(axis=1).sum()), boxes[:, 1].max())
    corner = complex(others.real.min(), others.imag.max() + gap) if len(others) else 0j
    north = east = top = 0.0
    for number in np.argsort(-boxes[:, 0], kind="stable"):
        if east + boxes[number, 1] > width:
            north, east = top, 0.0
        parts[number] += corner + complex(north, east)
        east, top = east + boxes[number, 1], max(top, north + boxes[number, 0])
    return np.concatenate(parts)
