"""Other edges between the same points, so that no triangle folds.

Around a fold, every triangle that holds no other point is a candidate. Candidates whose sides
cancel, all but the patch's outline, tile the patch, so the cheapest tiling is a linear programme.
Unlike a search by flips, it also finds the meshes that lie many flips away.
"""

from __future__ import annotations

import math
from itertools import combinations

import numpy as np
import scipy
from scipy.sparse import coo_matrix

from ..progress import Progress
from .arrays import cross, determinants, length
from .folds import is_folded, linear_slopes
from .mesh import FLAT, Mesh, doubled_areas, peel
from .mesh_checks import overlapping
from .model import Model

# A patch reaches this many triangles from its fold. The larger are tried if the smaller fail.
_REACHES = (2, 5, 8)
_MOST_POINTS = 90
# Beside 1 for a new triangle. Another fold may wait for a patch of its own.
_TRIMMING, _WAITING, _FOLDING = 3, 5, 200
# HiGHS came with scipy 1.6.
_SOLVER: dict = {"method": "highs"}
if scipy.__version__.startswith("1.5."):
    _SOLVER = {"method": "interior-point", "options": {"sparse": True}}


def mended(model: Model, frozen: np.ndarray, deepest: float, progress: Progress) -> Mesh:
    """The model's mesh without the folds that can be mended. The `frozen` triangles remain.

    A point that crosses the boundary must become a corner of it. The sliver outside it is then
    trimmed off, if it is no higher than `deepest`.
    """
    assert model.mesh is not None
    mesh = _without_folded_rim(model, model.mesh, frozen, deepest)
    frozen = ~are_new(mesh.triangles, model.mesh.triangles[frozen])
    free, boundary = mesh.triangles[~frozen], _rows(mesh.boundary)
    folded = is_folded(model, linear_slopes(model, Mesh(mesh.points, free)))
    for reach in _REACHES:
        waiting = free[folded].tolist()
        while waiting:
            progress.check()
            fold = waiting.pop()
            if tuple(fold) not in _rows(free[folded]):
                continue
            patch = _patch(free, _with_corridors(model, fold), reach, len(mesh.points))
            tiling = _retiled(model, free[patch], fold, boundary, deepest)
            if tiling is not None:
                triangles, still_folded, boundary = tiling
                waiting += sorted(_rows(triangles[still_folded]) - _rows(free[patch]))
                free = np.vstack([free[~patch], triangles])
                folded = np.append(folded[~patch], still_folded)
    result = Mesh(mesh.points, np.vstack([mesh.triangles[frozen], free]))
    if folded.any() or frozen.any():
        return result
    # With every triangle the right way up, the map can still overlap where its boundary loops.
    return model.mesh if len(overlapping(Mesh(model.control.target[:, :2], free))) else result


def _without_folded_rim(model: Model, mesh: Mesh, frozen: np.ndarray, deepest: float) -> Mesh:
    """Along a straight boundary, slivers lie in layers. Each stack that holds a fold is trimmed."""
    corners = mesh.corners
    opposite = length(corners[:, [1, 2, 0]] - corners[:, [2, 0, 1]])
    base = opposite.max(axis=1)
    thin = ~frozen & (2 * mesh.areas <= np.minimum(deepest, FLAT * base) * base)
    beyond = np.where(mesh.twins < 0, -1, mesh.twins // 3).reshape(-1, 3)[:, [1, 2, 0]]
    stack = thin & is_folded(model, linear_slopes(model, mesh))
    while (joining := thin & ~stack & (stack[beyond] & (beyond >= 0)).any(axis=1)).any():
        stack |= joining
    kept = peel(mesh.triangles, beyond, stack, opposite.argmax(axis=1))
    return Mesh(mesh.points, mesh.triangles[kept])


def are_new(rows: np.ndarray, old: np.ndarray) -> np.ndarray:
    """Which of these triangles or sides are not among the `old` ones."""
    known = _rows(np.sort(old))
    return np.array([tuple(row) not in known for row in np.sort(rows).tolist()], dtype=bool)


def _rows(array: np.ndarray) -> set:
    return set(map(tuple, array.tolist()))


def _with_corridors(model: Model, fold: list[int]) -> np.ndarray:
    """The fold's corners, and the points on the way to the tips that its shortest side needs.

    Where two close points nearly change places, few others lie on the same side of them in both
    systems, and those may be far away.
    """
    assert model.mesh is not None
    source, target = model.control.places, model.control.target[:, :2]
    a, b = min(combinations(fold, 2), key=lambda ends: math.dist(*source[list(ends)]))
    before, after = (np.sign(cross(one[b] - one[a], one - one[a])) for one in (source, target))
    distance, found = length(source - source[a]), [np.array(fold)]
    for side in (-1, 1):
        tips = np.flatnonzero((before == side) & (after == side))
        if len(tips) and distance[tips].min() < _MOST_POINTS / 4 * model.mesh.median_side:
            way = np.linspace(source[a], source[tips[distance[tips].argmin()]], 200)
            crossed = model.mesh.locate(way)[0]
            found.append(model.mesh.triangles[crossed[crossed >= 0]].ravel())
    return np.concatenate(found)


def _patch(triangles: np.ndarray, seeds: np.ndarray, reach: int, count: int) -> np.ndarray:
    near = np.zeros(count, dtype=np.int8)
    near[seeds] = 1
    for _ in range(reach):
        patch = sum(near[corner] for corner in triangles.T) >= 2
        near[triangles[patch]] = 1
        if near.sum() > _MOST_POINTS:
            break
    return np.asarray(patch)


def _retiled(
    model: Model, old: np.ndarray, fold: list[int], boundary: set, deepest: float
) -> tuple[np.ndarray, np.ndarray, set] | None:
    """The patch's new triangles, which of them fold, and the new boundary. None for no gain."""
    points = model.control.places
    mesh = Mesh(points, np.vstack([old, _empty_triangles(points, old)]))
    is_new = np.arange(len(mesh.triangles)) >= len(old)
    slopes = linear_slopes(model, mesh)
    folded = is_folded(model, slopes)
    is_own = (mesh.triangles == fold).all(axis=1)

    sides = length(np.diff(points[mesh.sides], axis=1)).reshape(-1, 3)
    is_open = np.reshape([side in boundary for side in map(tuple, mesh.sides.tolist())], (-1, 3))
    tips = mesh.triangles[:, [2, 0, 1]]
    is_base = is_open & ~np.isin(tips, [start for start, _ in boundary])
    is_base &= 2 * mesh.areas[:, None] <= np.minimum(deepest, sides / 2) * sides
    trimmed = folded & is_base.any(axis=1)

    # Few new triangles, short ones, and as little squeezed or stretched as may be.
    squeeze = (slopes[:, 0] ** 2).sum(axis=(1, 2)) / (
        2 * np.abs(determinants(slopes[:, 0])) + 1e-30
    )
    costs = np.select(
        [trimmed, folded & (is_new | is_own), folded, is_new],
        [_TRIMMING, _FOLDING + is_new, _WAITING, 1 + np.log(squeeze) + sides.sum(1) / sides.max()],
    )
    chosen = _cheapest_tiling(mesh, ~is_new, costs)
    if chosen is None:
        return None
    trimmed &= chosen
    cut = tips[trimmed][is_base[trimmed]]
    if len(set(cut)) < len(cut) or not (len(cut) or costs[chosen].max() < _FOLDING):
        return None
    around = _rows(mesh.sides[np.repeat(trimmed, 3)])
    boundary = (boundary - around) | {(end, start) for start, end in around - boundary}
    return mesh.triangles[chosen & ~trimmed], folded[chosen & ~trimmed], boundary


def _empty_triangles(points: np.ndarray, old: np.ndarray) -> np.ndarray:
    """The other triangles between these corners that have an area and hold none of them."""
    members = np.unique(old)
    local = points[members] - points[members[0]]
    triples = np.array(list(combinations(range(len(members)), 3)))
    areas = doubled_areas(local[triples])
    triples[areas < 0] = triples[areas < 0][:, ::-1]
    triples = triples[np.abs(areas) > 1e-7 * np.ptp(local)]
    # [a, b, c]: whether c lies on the line from a to b, or on the inner side of it.
    ahead = local - local[:, None]
    within = cross(ahead[:, :, None], ahead[:, None, :]) >= 0
    a, b, c = triples.T
    empty = members[triples[(within[a, b] & within[b, c] & within[c, a]).sum(axis=1) == 3]]
    return empty[are_new(empty, old)]


def _cheapest_tiling(mesh: Mesh, present: np.ndarray, costs: np.ndarray) -> np.ndarray | None:
    """Which triangles to take, so that they have the same outline as the `present` ones."""
    from scipy.optimize import linprog  # Slow to import, and seldom needed.

    start, end = np.sort(mesh.sides).T
    edge = np.unique(start * len(mesh.points) + end, return_inverse=True)[1]
    sense = np.sign(mesh.sides[:, 1] - mesh.sides[:, 0])
    sums = coo_matrix((sense, (edge, np.arange(len(edge)) // 3)), dtype=float).tocsr()
    bounds = np.tile([0.0, 1.0], (len(costs), 1))
    while True:
        answer = linprog(costs, A_eq=sums, b_eq=sums @ present, bounds=bounds, **_SOLVER)
        if not answer.success:
            return None
        chosen = answer.x > 0.99
        if not (sums @ chosen - sums @ present).any():
            return chosen
        # Seldom, the answer is a mix of tilings: hold on to a triangle of it, and solve again.
        bounds[np.argmax(np.where(chosen, 0, answer.x)), 0] = 1
