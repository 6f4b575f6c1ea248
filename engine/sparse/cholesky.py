"""Multifrontal Cholesky factorisation, with dense LAPACK on each front."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.linalg import blas, lapack

from ..progress import Progress
from .structure import Front, Structure


class Cholesky:
    """The factor of a symmetric matrix, scaled by `scale` on both sides (default: unit diagonal).

    A scaled pivot below `small_pivot` has 1 added to it, as if that unknown had been observed,
    and the unknown is listed in `pinned`. So the factorisation of a singular matrix never fails.
    """

    def __init__(
        self,
        structure: Structure,
        matrix: sparse.spmatrix,
        progress: Progress,
        small_pivot: float,
        scale: np.ndarray | None = None,
    ) -> None:
        if scale is None:
            diagonal = matrix.diagonal()
            scale = 1 / np.sqrt(np.where(diagonal > 0, diagonal, 1.0))
        self._structure = structure
        self._scale = scale
        self._progress = progress
        self._small_pivot = small_pivot
        self._blocks: list[tuple[np.ndarray, np.ndarray]] = []
        self.pinned: list[int] = []
        self._factorise(self._ordered_lower_triangle(matrix))

    def solve(self, right: np.ndarray) -> np.ndarray:
        """Solve for a vector, or for each column of a matrix."""
        structure = self._structure
        columns = right[:, None] if right.ndim == 1 else right
        x = (columns * self._scale[:, None])[structure.order]
        steps = list(zip(structure.fronts, self._blocks))
        for front, (pivot, below) in steps:
            self._progress.check()
            own = x[front.start : front.stop]
            if own.any():
                own[:] = blas.dtrsm(1.0, pivot, own.T, side=1, lower=1, trans_a=1).T
                x[front.border] -= below @ own
        for front, (pivot, below) in reversed(steps):
            self._progress.check()
            own = x[front.start : front.stop]
            own -= below.T @ x[front.border]
            own[:] = blas.dtrsm(1.0, pivot, own.T, side=1, lower=1).T
        return (x[structure.rank] * self._scale[:, None]).reshape(right.shape)

    def inner(self, right: sparse.csc_matrix) -> np.ndarray:
        """rightᵀ·inverse·right. A sparse column costs only the fronts on its way to the root."""
        structure = self._structure
        ordered = (sparse.diags(self._scale) @ right).tocsr()[structure.order]
        result = np.zeros((right.shape[1],) * 2)
        local = np.zeros(structure.size, dtype=np.intp)
        updates: dict[int, tuple[np.ndarray, np.ndarray]] = {}
        for index, (front, (pivot, below)) in enumerate(zip(structure.fronts, self._blocks)):
            starts = ordered.indptr[front.start : front.stop + 1]
            span = slice(starts[0], starts[-1])
            inherited = [
                (child, *updates.pop(child)) for child in front.children if child in updates
            ]
            if not inherited and span.start == span.stop:
                continue
            self._progress.check()
            count, entered = front.stop - front.start, ordered.indices[span]
            columns = np.unique(np.concatenate([entered, *(own for _, own, _ in inherited)]))
            dense = np.zeros((count + len(front.border), len(columns)))
            rows = np.repeat(np.arange(count), np.diff(starts))
            dense[rows, np.searchsorted(columns, entered)] = ordered.data[span]
            local[front.unknowns] = np.arange(len(dense))
            for child, own, update in inherited:
                places = local[structure.fronts[child].border]
                dense[np.ix_(places, np.searchsorted(columns, own))] += update
            half = blas.dtrsm(1.0, pivot, dense[:count], lower=1)
            result[np.ix_(columns, columns)] += half.T @ half
            updates[index] = columns, dense[count:] - below @ half
        return result

    def selected_inverse(self) -> sparse.csr_matrix:
        """The inverse's entries between neighbouring nodes (Takahashi's recurrence, by fronts)."""
        structure, pattern = self._structure, self._structure.pattern
        values = np.zeros(pattern.nnz)
        local = np.zeros(structure.size, dtype=np.intp)
        inherited: dict[int, np.ndarray] = {}
        for index in reversed(range(len(structure.fronts))):
            self._progress.check()
            front, (pivot, below) = structure.fronts[index], self._blocks[index]
            count = front.stop - front.start
            inverse = np.empty((count + len(front.border),) * 2)
            own = lapack.dpotri(pivot, lower=1)[0]
            inverse[:count, :count] = own + np.tril(own, -1).T
            outer = inherited.pop(index, None)
            if len(front.border):
                gain = blas.dtrsm(1.0, pivot, below, side=1, lower=1)
                mixed = -(outer @ gain)
                inverse[:count, :count] -= gain.T @ mixed
                inverse[count:, :count] = mixed
                inverse[:count, count:] = mixed.T
                inverse[count:, count:] = outer
            local[front.unknowns] = np.arange(len(inverse))
            span, rows, columns = _entries(pattern, front, local)
            values[span] = inverse[rows, columns]
            for child in front.children:
                places = local[structure.fronts[child].border]
                inherited[child] = inverse.take(places, axis=0).take(places, axis=1)
        ordered = pattern.tocoo()
        rows, columns = structure.order[ordered.row], structure.order[ordered.col]
        values *= self._scale[rows] * self._scale[columns]
        values[rows == columns] /= 2
        half = sparse.csr_matrix((values, (rows, columns)), shape=pattern.shape)
        return half + half.T

    def _ordered_lower_triangle(self, matrix: sparse.spmatrix) -> sparse.csc_matrix:
        self._progress.check()
        entries = matrix.tocoo()
        rows, columns = self._structure.rank[entries.row], self._structure.rank[entries.col]
        lower = np.flatnonzero(rows >= columns)
        rows, columns, scale = rows[lower], columns[lower], self._scale[self._structure.order]
        values = entries.data[lower] * scale[rows] * scale[columns]
        self._progress.check()
        return sparse.csc_matrix((values, (rows, columns)), shape=matrix.shape)

    def _factorise(self, matrix: sparse.csc_matrix) -> None:
        fronts = self._structure.fronts
        local = np.zeros(self._structure.size, dtype=np.intp)
        updates: dict[int, np.ndarray] = {}
        for index, front in enumerate(fronts):
            self._progress.check()
            count = front.stop - front.start
            size = count + len(front.border)
            local[front.unknowns] = np.arange(size)
            # Only the lower triangle of a front is kept up to date.
            flat = np.zeros(size * size)
            dense = flat.reshape((size, size), order="F")
            span, rows, columns = _entries(matrix, front, local)
            dense[rows, columns] = matrix.data[span]
            for child in front.children:
                if child in updates:
                    places = local[fronts[child].border]
                    flat[(size * places[:, None] + places).ravel()] += updates.pop(child).ravel("F")
            pivot = self._pivot_block(dense[:count, :count], front.start)
            below = np.zeros((0, count))
            if size > count:
                below = blas.dtrsm(1.0, pivot, dense[count:, :count], side=1, lower=1, trans_a=1)
                updates[index] = blas.dsyrk(-1.0, below, 1.0, dense[count:, count:], lower=1)
            self._blocks.append((pivot, below))

    def _pivot_block(self, block: np.ndarray, start: int) -> np.ndarray:
        for _ in range(len(block) + 1):
            factor, failed_at = lapack.dpotrf(block, lower=1, clean=1)
            pivots = factor.diagonal()[: failed_at - 1 if failed_at else None] ** 2
            small = np.flatnonzero(~(pivots >= self._small_pivot))
            if not len(small) and not failed_at:
                return factor
            weak = small[0] if len(small) else failed_at - 1
            block[weak, weak] += 1.0
            self.pinned.append(int(self._structure.order[start + weak]))
        raise FloatingPointError("the matrix is not positive semidefinite")


def _entries(
    matrix: sparse.csc_matrix, front: Front, local: np.ndarray
) -> tuple[slice, np.ndarray, np.ndarray]:
    """Where the front's own columns are stored in the matrix, and their places in the front."""
    starts = matrix.indptr[front.start : front.stop + 1]
    span = slice(starts[0], starts[-1])
    return span, local[matrix.indices[span]], np.repeat(np.arange(len(starts) - 1), np.diff(starts))
