"""A model as a grid in latitude and longitude, with subgrids where it needs them.

Cells are powers of two of a degree. Every edge is then exact, and PROJ, which compares edges
with no allowance, finds each subgrid inside its parent.
"""

from __future__ import annotations

import heapq
import math
from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..formats.coordinates.shift_grids import Subgrid
from ..messages import tr
from ..progress import SILENT, Progress
from ..units import MM
from .arrays import PointMap, in_chunks, lattice

MOST_NODES = 16_000_000
MOST_SUBGRIDS = 20_000
METRES_PER_DEGREE = 111_700  # at most
_TILE = 16
_NODES_AT_ONCE = 60_000
# A kink in a cell can give twice the error that is seen halfway between its nodes, and 8/7 of
# that seen at eighths. These shares of the tolerance call for the closer look, and for a subgrid.
_DOUBTFUL, _FAILING = 0.4, 0.85
_HALVES = np.array([[0, 0.5], [0.5, 0], [0.5, 0.5]])
_EIGHTHS = lattice(np.array([[0, 0], [1, 1]]), 9)


@dataclass(frozen=True, eq=False)
class ShiftField:
    """All places are latitude and longitude. `shifts` are seconds of arc, or metres of height.

    `beyond` gives the metres to where the tolerance must hold. It is tried at the `probes` too.
    """

    shifts: PointMap
    beyond: PointMap
    probes: np.ndarray

    def metres(self, places: np.ndarray, misses: np.ndarray) -> np.ndarray:
        if misses.shape[-1] == 1:
            return np.abs(misses[..., 0])
        east = misses[..., 1] * np.cos(np.radians(places[..., 0]))
        return np.hypot(misses[..., 0], east) * METRES_PER_DEGREE / 3600


def follow(
    field: ShiftField,
    box: np.ndarray,
    tolerance: float,
    nested: bool = True,
    progress: Progress = SILENT,
) -> list[Subgrid]:
    """Subgrids over the box, parents first. The worst places are refined until the size limit."""
    places = lattice(box, 5)
    rounding = field.metres(places, np.spacing(field.shifts(places).astype(np.float32)) / 2).max()
    if rounding > tolerance / 2:
        raise InputError(
            tr(
                "The model's shifts are so large that a grid's 32-bit numbers round them by "
                "{rounding:.2g} mm. Check the two CRSs, choose a tolerance of at least twice "
                "that, or export as tinshift.",
                rounding=rounding / MM,
            )
        )
    step = first_step(box)
    corner = np.floor(box[0] / step) * step
    cells = np.ceil((box[1] - corner) / step).astype(np.intp)
    while True:
        root, errors = _examined(
            field, corner, step, cells, None, field.probes, tolerance, progress
        )
        if nested or errors.max() <= _FAILING * tolerance or (2 * cells + 1).prod() > MOST_NODES:
            break
        step, cells = step / 2, cells * 2
    grids, probes = [root], [field.probes]
    waiting = _failing_tiles(errors, 0, tolerance) if nested else []
    heapq.heapify(waiting)
    nodes = errors.size
    while waiting and len(grids) < MOST_SUBGRIDS and nodes < MOST_NODES:
        progress.step(len(grids) / (len(grids) + 2 * len(waiting)))
        error, index, first, count = heapq.heappop(waiting)
        factor = 2 if -error < 1.6 * tolerance else 4 if -error < 6 * tolerance else 8
        step = grids[index].step / factor
        # No cell below a few millimetres, where a jump would be chased for ever.
        if step[0] * METRES_PER_DEGREE < 2 * MM:
            continue
        corner, cells = grids[index].corner + first * grids[index].step, np.multiply(count, factor)
        at = (probes[index] - corner) / step
        probes.append(probes[index][((at >= 0) & (at <= cells)).all(axis=1)])
        grid, errors = _examined(field, corner, step, cells, index, probes[-1], tolerance)
        for tile in _failing_tiles(errors, len(grids), tolerance):
            heapq.heappush(waiting, tile)
        grids.append(grid)
        nodes += grid.values[..., 0].size
    return grids


def first_step(box: np.ndarray) -> np.ndarray:
    """Nearly square cells, a few hundred along the box. `follow` reaches up to one beyond it."""
    widening = np.array(
        [1, 2 ** round(-math.log2(max(math.cos(math.radians(box[:, 0].mean())), 0.1)))]
    )
    return widening * 2.0 ** math.floor(math.log2((np.ptp(box, axis=0) / widening).max() / 200))


def _examined(
    field: ShiftField,
    corner: np.ndarray,
    step: np.ndarray,
    cells: np.ndarray,
    parent: int | None,
    probes: np.ndarray,
    tolerance: float,
    progress: Progress = SILENT,
) -> tuple[Subgrid, np.ndarray]:
    """The subgrid, rounded as in its file, and the largest error found in each cell."""
    nodes = lattice(np.array([corner, corner + cells * step]), cells + 1)
    cancel = Progress(lambda _: progress.check())
    values = in_chunks(field.shifts, nodes, _NODES_AT_ONCE, cancel).astype(np.float32)
    values = values.reshape(*(cells + 1), -1)
    errors = np.zeros(cells)

    def look(at: np.ndarray, cell: np.ndarray) -> None:
        """`at` counts cells from the corner."""
        (row, column), (up, right) = cell.T, (at - cell).T[..., None]
        south = values[row, column] * (1 - right) + values[row, column + 1] * right
        north = values[row + 1, column] * (1 - right) + values[row + 1, column + 1] * right
        places = corner + at * step
        found = field.metres(places, field.shifts(places) - south * (1 - up) - north * up)
        large = np.flatnonzero(found > _DOUBTFUL * tolerance)
        if parent is not None:
            # Farther out, where an edited mesh has seams, one level of subgrids must do.
            large = large[field.beyond(places[large]) < 2 * step[0] * METRES_PER_DEGREE]
        np.maximum.at(errors, (row[large], column[large]), found[large])
        # A side belongs to two cells.
        for axis in (0, 1):
            shared = large[(at[large, axis] == cell[large, axis]) & (cell[large, axis] > 0)]
            np.maximum.at(
                errors, tuple((cell[shared] - np.eye(2, dtype=int)[axis]).T), found[shared]
            )

    def look_in(chosen: np.ndarray, offsets: np.ndarray) -> None:
        for some in np.array_split(chosen, len(chosen) * len(offsets) // _NODES_AT_ONCE + 1):
            progress.check()
            cell = np.repeat(some, len(offsets), axis=0)
            look(cell + np.tile(offsets, (len(some), 1)), cell)

    every = np.argwhere(errors == 0)
    look_in(every, _HALVES)
    look_in(every[(every == cells - 1).any(axis=1)], 1 - _HALVES[:2])
    at = (probes - corner) / step
    at = at[((at >= 0) & (at <= cells)).all(axis=1)]
    look(at, np.minimum(at.astype(np.intp), cells - 1))
    look_in(np.argwhere((errors > 0) & (errors <= _FAILING * tolerance)), _EIGHTHS)
    return Subgrid(corner, step, values, parent), errors


def _failing_tiles(
    errors: np.ndarray, index: int, tolerance: float
) -> list[tuple[float, int, tuple[int, ...], tuple[int, ...]]]:
    """For each tile, around its failing cells: −error, `index`, the first cell and their counts."""
    failing = np.argwhere(errors > _FAILING * tolerance)
    tile = failing[:, 0] // _TILE * errors.shape[1] + failing[:, 1] // _TILE
    tiles = []
    for one in np.unique(tile):
        cells = failing[tile == one]
        first, count = cells.min(axis=0), np.ptp(cells, axis=0) + 1
        tiles.append((-errors[tuple(cells.T)].max(), index, tuple(first), tuple(count)))
    return tiles
