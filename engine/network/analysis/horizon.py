"""Baselines in north, east and up, as surveyors read them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..solve.weights import covariance_matrix
from .results import Adjustment


@dataclass(frozen=True, eq=False)
class BaselinesInHorizon:
    """A row per baseline. `rows` are its three observations; the rest are in metres, along true
    north, east and up at its middle, and NaN if neither end has a position.
    """

    rows: np.ndarray
    value: np.ndarray
    v: np.ndarray
    u: np.ndarray


def baselines_in_horizon(adjustment: Adjustment) -> BaselinesInHorizon:
    problem, observations = adjustment._solution.problem, adjustment.observations
    network = problem.equations.network
    rows = network.triples.reshape(-1, 3)
    if not len(rows):
        return BaselinesInHorizon(rows, *np.zeros((3, 0, 3)))
    # Planned baselines lie along north, east and up already.
    horizon = np.tile(np.eye(3), (len(rows), 1, 1))
    if problem.ground is not None:
        ends = adjustment.points.approximate[network.ends[rows[:, 0], :2]]
        horizon = problem.ground.locate(np.where(np.isnan(ends), ends[:, ::-1], ends).mean(axis=1))[
            1
        ]
    matrix = covariance_matrix(network, problem.u, np.ones(len(problem.u)))
    blocks = matrix[np.repeat(rows, 3, axis=1).ravel(), np.tile(rows, 3).ravel()]
    variances = np.einsum("nij,njk,nik->ni", horizon, np.asarray(blocks).reshape(-1, 3, 3), horizon)
    value, v = (
        np.einsum("nij,nj->ni", horizon, column[rows])
        for column in (observations.value, observations.v)
    )
    return BaselinesInHorizon(rows, value, v, np.sqrt(variances))
