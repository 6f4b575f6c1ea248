"""The ways in which a network can move without changing any observation."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...progress import Progress
from ...sparse.cholesky import Cholesky
from ...sparse.structure import Structure
from ..input.indexed import PLANE, VERTICAL
from .equations import Equations

# Rounding can lift a pivot that should be zero almost this far. Those of long, weak traverses
# fall below it too, so a small pivot only makes a suspect, which the design matrix then tests.
_SUSPECT_PIVOT = 1e-4
_ROUNDING = 1e-9


def geometric_design(equations: Equations, design: sparse.csr_matrix) -> sparse.csr_matrix:
    """The design matrix with every row in metres and of equal weight.

    What is determined depends on the geometry alone; very unequal weights would only hide it.
    """
    network = equations.network
    count = equations.coordinate_count
    largest = np.zeros(design.shape[0])
    if count:
        largest = abs(design[:, :count]).max(axis=1).toarray().ravel()
    # Lengths are in metres already, and a small derivative must stay small.
    rescaled = network.angular[equations.rows] & (largest > 0)
    row_scale = np.where(rescaled, 1 / np.where(rescaled, largest, 1.0), 1.0)
    between_fixed = network.angular[equations.rows] & ~rescaled
    row_scale[between_fixed] = row_scale[rescaled].max(initial=1.0)
    rows = sparse.diags(row_scale) @ design
    column_scale = np.ones(equations.size)
    column_scale[count:] = np.asarray(rows[:, count:].power(2).sum(axis=0)).ravel() ** -0.5
    return (rows @ sparse.diags(column_scale)).tocsr()


def moving_alone(equations: Equations, normal: sparse.spmatrix, tolerance: float) -> np.ndarray:
    """The components that can move while all else stands still."""
    blocks = np.tile(np.eye(3), (len(equations.columns), 1, 1))
    entries = normal.tocoo()
    axis_of = np.nonzero(equations.is_unknown)[1]
    point_of = equations.point_of
    inside = (np.maximum(entries.row, entries.col) < len(axis_of)) & (
        point_of[entries.row] == point_of[entries.col]
    )
    blocks[point_of[: len(axis_of)], axis_of, axis_of] = 0
    row, column = entries.row[inside], entries.col[inside]
    blocks[point_of[row], axis_of[row], axis_of[column]] = entries.data[inside]
    stiffness, directions = np.linalg.eigh(blocks)
    moves = ((directions**2) * (stiffness < tolerance**2)[:, None, :]).sum(axis=2)
    loose = np.zeros((len(blocks), 2), dtype=bool)
    loose[:, PLANE] = moves[:, :2].sum(axis=1) > tolerance
    loose[:, VERTICAL] = moves[:, 2] > tolerance
    return loose


def null_space(
    design: sparse.csr_matrix,
    normal: sparse.spmatrix,
    structure: Structure,
    tolerance: float,
    progress: Progress,
) -> np.ndarray:
    """Orthonormal columns that the geometric design matrix turns into (almost) nothing.

    `tolerance` is for the motion of one point. A motion shared by m unknowns must be m² times
    slacker, as that is how fast a sound traverse's stiffness falls with its length.
    """
    factor = Cholesky(structure, normal, progress, _SUSPECT_PIVOT, np.ones(structure.size))
    pins = np.unique(factor.pinned).astype(np.intp)
    loads = np.zeros((structure.size, len(pins)))
    if not len(pins):
        return loads
    loads[pins, np.arange(len(pins))] = 1.0
    # Every true null vector is a combination of the responses to loads on the pins.
    responses = factor.solve(loads)
    loads[pins] -= responses[pins]
    responses += factor.solve(loads - design.T @ (design @ responses))
    basis = np.linalg.qr(responses)[0]
    # The rows of zeros give a network with few observations a singular value for each column.
    images = np.vstack([design @ basis, np.zeros((len(pins), len(pins)))])
    _, stiffness, turns = np.linalg.svd(np.linalg.qr(images, mode="r"))
    motions = basis @ turns.T
    sharing = 1 / (motions**4).sum(axis=0)
    return motions[
        :, stiffness < np.maximum(_ROUNDING, tolerance / np.maximum(sharing / 3, 1) ** 2)
    ]
