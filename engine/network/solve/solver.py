"""The least-squares core: Gauss-Newton iteration on sparse normal equations."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse

from ...progress import Progress
from ...sparse.cholesky import Cholesky
from ...sparse.structure import Structure
from ..model.ground import Ground, make_frame
from .datum import Datum
from .equations import Equations

MAX_ITERATIONS = 40
_NEGLIGIBLE_STEP = 1e-6
# A pivot this small is within a few hundred roundings of nothing.
_LOST_PIVOT = 2e-14
# A linearisation says little about a step that changes a sight by more than this share.
_TRUSTED_CHANGE = 0.5
_CHUNK_ENTRIES = 4_000_000


class Cofactors:
    """The inverse of the normal matrix, in the chosen datum, without ever forming it.

    The matrix is made regular by holding the datum's pins. What concerns observations does not
    depend on the datum, and uses `factor` as it is; `to_datum` is the S-transformation.
    """

    def __init__(
        self,
        structure: Structure,
        design: sparse.csr_matrix,
        weights: sparse.csr_matrix,
        datum: Datum,
        progress: Progress,
    ) -> None:
        progress.check()
        self._shared = structure.shared
        self.weighted_design = (weights @ design).tocsr()
        normal = (design.T @ self.weighted_design).tocsr()
        progress.check()
        stiffness = np.zeros(structure.size)
        stiffness[datum.pins] = normal.diagonal()[datum.pins]
        stiffness[datum.pins[stiffness[datum.pins] == 0]] = normal.diagonal().max(initial=1.0)
        self.factor = Cholesky(structure, normal + sparse.diags(stiffness), progress, _LOST_PIVOT)

        null = np.zeros((structure.size, len(datum.pins)))
        if len(datum.pins):
            null[datum.pins, np.arange(len(datum.pins))] = stiffness[datum.pins]
            null = self.factor.solve(null)
            null -= self.factor.solve(self.weighted_design.T @ (design @ null))
            # Scaled so that its rows for the datum points are orthonormal.
            null = null @ np.linalg.inv(np.linalg.qr(null[datum.carrying], mode="r"))
        self.null = null
        self.carried = null * datum.carrying[:, None]

    def to_datum(self, offset: np.ndarray) -> np.ndarray:
        """The change that makes the datum points' `offset` as small as it can be."""
        return -self.null @ (self.carried.T @ offset)

    @cached_property
    def selected(self) -> sparse.csr_matrix:
        """The entries between neighbouring points, in the pins' datum."""
        return self.factor.selected_inverse()

    def entries(self, first: np.ndarray, second: np.ndarray) -> np.ndarray:
        """Entries for pairs of unknowns of the same or neighbouring points."""
        values = np.asarray(self.selected[first, second]).ravel() if len(first) else np.zeros(0)
        if self.null.shape[1]:
            null, cross = self.null, self._datum_cross
            core = null[first] @ (self.carried.T @ cross)
            terms = (core - cross[first]) * null[second] - null[first] * cross[second]
            values = values + terms.sum(axis=1)
        return values

    def diagonal(
        self, left: sparse.csr_matrix, right: sparse.csr_matrix, progress: Progress
    ) -> np.ndarray:
        """Of left·inverse·rightᵀ, for rows that each depend on neighbouring points only."""
        inverse, diagonal = self.selected, np.zeros(left.shape[0])
        if len(self._shared):
            # These columns are full, and would make the sparse products so too.
            full = inverse[:, self._shared].toarray()
            rest = sparse.diags(np.isin(np.arange(len(full)), self._shared, invert=True) * 1.0)
            diagonal += (right[:, self._shared].toarray() * (left @ full)).sum(axis=1)
            right = (right @ rest).tocsr()
            diagonal += (left[:, self._shared].toarray() * (right @ full)).sum(axis=1)
            left = (left @ rest).tocsr()
            left.eliminate_zeros()
        # In chunks, which bound the memory.
        work = np.cumsum(left.astype(bool) @ np.diff(inverse.indptr).astype(np.int64))
        stops = np.flatnonzero(np.diff(work // _CHUNK_ENTRIES)) + 1
        for start, stop in zip([0, *stops], [*stops, len(diagonal)]):
            progress.check()
            products = (left[start:stop] @ inverse).multiply(right[start:stop])
            diagonal[start:stop] += np.asarray(products.sum(axis=1)).ravel()
        return diagonal

    def variances(self, functions: np.ndarray) -> np.ndarray:
        """Of linear functions of the unknowns, one per column."""
        functions = functions - self.carried @ (self.null.T @ functions)
        return (functions * self.factor.solve(functions)).sum(axis=0)

    @cached_property
    def _datum_cross(self) -> np.ndarray:
        return self.factor.solve(self.carried)


@dataclass(frozen=True, eq=False)
class Problem:
    """`u` has a value for each row of the network, and `weights` covers the active ones."""

    equations: Equations
    structure: Structure
    datum: Datum
    u: np.ndarray
    weights: sparse.csr_matrix
    ground: Ground | None


@dataclass(frozen=True, eq=False)
class Solution:
    """`residuals`, `design` and `gradients` cover the active rows, and `parameters` all of the
    network's.

    Check `converged` before using it.
    """

    problem: Problem
    coordinates: np.ndarray
    parameters: np.ndarray
    design: sparse.csr_matrix
    residuals: np.ndarray
    cofactors: Cofactors
    iterations: int
    converged: bool
    gradients: np.ndarray

    @property
    def spare_rows(self) -> int:
        """The degrees of freedom if trivial baselines counted."""
        return len(self.residuals) - self.problem.equations.size + len(self.problem.datum.pins)

    @property
    def dof(self) -> int:
        return self.spare_rows - len(self.residuals) + self.problem.equations.observation_count

    @property
    def square_sum(self) -> float:
        return float(self.residuals @ (self.problem.weights @ self.residuals))

    @property
    def u0(self) -> float | None:
        return (self.square_sum / self.dof) ** 0.5 if self.dof > 0 else None


def iterate(problem: Problem, start: np.ndarray, progress: Progress) -> Solution | None:
    """Improve the `start` coordinates until they settle. None if they run off the map."""
    equations, datum = problem.equations, problem.datum
    network = equations.network
    coordinates = start.copy()
    reference = np.where(np.isfinite(network.given), network.given, start)
    frame = make_frame(coordinates, problem.ground)
    parameters = equations.start_values(frame)
    previous = 0.0
    for iteration in range(1, MAX_ITERATIONS + 1):
        progress.step(1 - 0.6 ** (iteration - 1))
        linear = equations.linearise(frame, parameters)
        if not (np.isfinite(linear.misfit).all() and np.isfinite(linear.design.data).all()):
            return None
        try:
            cofactors = Cofactors(
                problem.structure, linear.design, problem.weights, datum, progress
            )
        except (FloatingPointError, np.linalg.LinAlgError):
            return None
        gradient = cofactors.weighted_design.T @ linear.misfit
        step = -cofactors.factor.solve(gradient)
        # The step's square length in standard uncertainties. In a long, weak network, rounding
        # alone moves the far end by more than a negligible step.
        significance = -step @ gradient
        step += cofactors.to_datum(step)
        offset = np.zeros(equations.size)
        offset[: equations.coordinate_count] = (coordinates - reference)[equations.is_unknown]
        settling = cofactors.to_datum(offset)
        step += settling
        shift = equations.per_point(step)
        size = np.abs(shift).max()
        if not np.isfinite(size):
            return None
        converged = (
            size < _NEGLIGIBLE_STEP
            or size < min(100 * _NEGLIGIBLE_STEP, previous / 100)
            or (significance < 1e-7 and np.abs(settling).max() < _NEGLIGIBLE_STEP and size < 0.01)
        )
        share = 1.0 if converged else _trusted_share(equations, coordinates, shift, iteration)
        coordinates = coordinates + share * shift
        parameters = parameters + share * equations.per_parameter(step)
        if converged:
            break
        previous = size
        frame = make_frame(coordinates, problem.ground)
    residuals = linear.misfit + linear.design @ step if converged else linear.misfit
    converged = converged and not cofactors.factor.pinned
    return Solution(
        problem,
        coordinates,
        parameters,
        linear.design,
        residuals,
        cofactors,
        iteration,
        converged,
        linear.gradients,
    )


def _trusted_share(
    equations: Equations, coordinates: np.ndarray, shift: np.ndarray, iteration: int
) -> float:
    network = equations.network
    start, end, _ = network.ends[equations.active & network.sighted].T
    length = np.linalg.norm(np.nan_to_num(coordinates[end] - coordinates[start]), axis=1)
    change = np.linalg.norm(shift[end] - shift[start], axis=1) / np.maximum(length, 0.1)
    share = _TRUSTED_CHANGE / change.max(initial=_TRUSTED_CHANGE)
    # Large residuals can make full steps swing from side to side.
    return share if iteration <= MAX_ITERATIONS // 3 else min(share, 0.6)
