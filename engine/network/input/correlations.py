"""The covariance table, checked and indexed."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...errors import InputError
from ...messages import tr
from .tables import Covariances, Observations

# How far a variance may be from the square of a rounded u beside it.
_SAME_VARIANCE = 0.05


@dataclass(frozen=True, eq=False)
class Correlations:
    """The covariance `cov` between the observations in rows `a` and `b`, each pair once."""

    a: np.ndarray
    b: np.ndarray
    cov: np.ndarray


def with_added(
    u: np.ndarray, pairs: Correlations, more: sparse.spmatrix
) -> tuple[np.ndarray, Correlations]:
    """With a further, symmetric covariance matrix."""
    upper = sparse.coo_matrix((pairs.cov, (pairs.a, pairs.b)), shape=more.shape)
    upper = (upper + sparse.triu(more, 1)).tocoo()
    rows, columns = upper.row.astype(np.intp), upper.col.astype(np.intp)
    return np.sqrt(u**2 + more.diagonal()), Correlations(rows, columns, upper.data)


def index_covariances(
    observations: Observations, covariances: Covariances
) -> tuple[np.ndarray, Correlations]:
    """Each observation's u, taken from its variance where that is given, and the covariances."""
    u = observations.u.copy()
    index = {name: row for row, name in enumerate(observations.obs_id)} if len(covariances) else {}
    pairs: dict[tuple[int, int], float] = {}
    for name_a, name_b, cov in zip(covariances.obs_a, covariances.obs_b, covariances.cov.tolist()):
        problem = ""
        a, b = sorted((index.get(name_a, -1), index.get(name_b, -1)))
        if a < 0:
            problem = tr(
                "no observation has the obs_id '{name}'", name=name_b if name_a in index else name_a
            )
        elif not abs(cov) < np.inf:
            problem = tr("the value is missing")
        elif abs(pairs.setdefault((a, b), cov) - cov) > 1e-9 * abs(cov):
            problem = tr("it is given twice, with different values")
        elif a == b and cov <= 0:
            problem = tr("a variance must be above 0")
        elif observations.u[a] == 0 or observations.u[b] == 0:
            problem = tr("an observation that is held exactly has none")
        elif a == b and abs(u[a] ** 2 / cov - 1) > _SAME_VARIANCE:
            problem = tr("the variance is not the square of the observation's u")
        if problem:
            raise InputError(
                tr(
                    "Covariance of {name_a} and {name_b}: {problem}.",
                    name_a=name_a,
                    name_b=name_b,
                    problem=problem,
                ),
                [name_a, name_b],
            )
        if a == b:
            u[a] = cov**0.5
    between = {pair: cov for pair, cov in pairs.items() if pair[0] != pair[1] and cov != 0}
    rows = np.array(list(between), dtype=np.intp).reshape(-1, 2)
    return u, Correlations(rows[:, 0], rows[:, 1], np.array(list(between.values())))
