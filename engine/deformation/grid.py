"""The deformation of a grid of squares, a band of rows at a time, and of the control triangles."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..messages import tr
from ..progress import SILENT, Progress
from ..transform.arrays import cross, only_cancel
from ..transform.framed import Frame
from ..transform.model import Model
from ..transform.strain import Strain, triangle_derivatives
from .measure import SQUARE, move_level, rms_of_moved

MOST_CELLS = 200_000_000
_MOST_COLUMNS = 200_000
_CELLS_PER_BAND = 100_000


@dataclass(frozen=True)
class Grid:
    """Rows run southwards from `north`, and columns eastwards from `west`, as in a raster."""

    north: float
    west: float
    cell: float
    rows: int
    columns: int

    @classmethod
    def covering(cls, low: np.ndarray, high: np.ndarray, cell: float | None = None) -> Grid:
        """From the south-west corner `low` to at least `high`, both as north and east.

        With no `cell`, it is the smallest of 10, 20, 50 m and so on that gives at most 100,000.
        """
        extent = np.asarray(high, dtype=float) - low
        if not (np.isfinite(extent).all() and (extent >= 0).all()):
            raise InputError(tr("The extent is not valid."))
        if cell is None:
            sizes = (step * 10.0**power for power in range(1, 300) for step in (1, 2, 5))
            cell = next(size for size in sizes if (extent / size + 1).prod() <= _CELLS_PER_BAND)
        if not 0.01 <= cell < math.inf:
            raise InputError(tr("The cell size must be at least 0.01 m."))
        rows, columns = (max(1, math.ceil(size / cell - 1e-6)) for size in extent)
        if rows * columns > MOST_CELLS or columns > _MOST_COLUMNS:
            raise InputError(
                tr(
                    "The grid would have {rows:,} rows of {columns:,} cells. The limits are "
                    "{most_cells:,} cells, and {most_columns:,} in a row: choose larger cells or "
                    "a smaller extent.",
                    rows=rows,
                    columns=columns,
                    most_cells=MOST_CELLS,
                    most_columns=_MOST_COLUMNS,
                )
            )
        return cls(float(low[0] + rows * cell), float(low[1]), cell, rows, columns)


@dataclass(frozen=True, eq=False)
class GridBand:
    """Some rows of a grid. The arrays are [row, column]; `corners` has [4, 2] for each cell.

    `strain` is that of the whole model, but for any reprojection.
    """

    first_row: int
    corners: np.ndarray
    rms: np.ndarray
    strain: Strain
    outside: np.ndarray


def grid_deformation(
    model: Frame, grid: Grid, in_target: bool = False, progress: Progress = SILENT
) -> Iterator[GridBand]:
    """The grid lies in the source system, or with `in_target` in the target system.

    There, each cell stands for the source square that a similarity fit brings to it.
    """
    step = max(1, _CELLS_PER_BAND // grid.columns)
    east = grid.west + grid.cell * np.arange(grid.columns + 1)
    for first in range(0, grid.rows, step):
        progress.step(first / grid.rows)
        north = grid.north - grid.cell * np.arange(first, min(first + step, grid.rows) + 1)
        nodes = np.stack(np.meshgrid(north, east, indexing="ij"), axis=-1)
        to_frame = model.similarity.inverted() if in_target else model.systems.reproject
        places = to_frame(nodes.reshape(-1, 2)).reshape(nodes.shape)
        before, after = _cells(places), _cells(move_level(model, places, only_cancel(progress)))
        centres = before.mean(axis=2).reshape(-1, 2)
        # A relation refuses what it does not cover, and so has no outside.
        held = np.zeros(len(centres)) - isinstance(model, Model)
        if model.mesh is not None:
            held = model.mesh.locate(centres)[0]
        yield GridBand(
            first_row=first,
            corners=_cells(nodes),
            rms=rms_of_moved(model, after, grid.cell),
            strain=Strain.of(_derivatives(before, after)),
            outside=(held < 0).reshape(before.shape[:2]),
        )


def triangle_rms(model: Model) -> np.ndarray:
    """For each control triangle, the RMS of a square under the affine map of its corners."""
    if model.mesh is None:
        return np.zeros(0)
    moved = np.einsum("tva,ca->tcv", triangle_derivatives(model, model.mesh), SQUARE)
    return rms_of_moved(model, moved, 1.0)


def _cells(nodes: np.ndarray) -> np.ndarray:
    return np.stack([nodes[1:, :-1], nodes[1:, 1:], nodes[:-1, 1:], nodes[:-1, :-1]], axis=2)


def _derivatives(before: np.ndarray, after: np.ndarray) -> np.ndarray:
    """The linear maps that take each cell's diagonals to their images."""
    (p, q), (new_p, new_q) = (
        (cells[:, :, 2, :2] - cells[:, :, 0, :2], cells[:, :, 3, :2] - cells[:, :, 1, :2])
        for cells in (before, after)
    )
    along_north = new_p * q[..., 1:] - new_q * p[..., 1:]
    along_east = new_q * p[..., :1] - new_p * q[..., :1]
    return np.stack([along_north, along_east], axis=-1) / cross(p, q)[..., None, None]
