"""The observations' a priori uncertainties, and the weight matrix."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...errors import InputError, listed
from ...messages import joined, tr
from ..input.indexed import IndexedNetwork, label_parts
from ..input.validation import refuse
from ..model.instruments import Instrument
from ..model.kinds import KINDS, Lengths

MAX_CORRELATED = 5000
# The u in metres, along or across, of what is held exactly. Beside observations of 1 mm it gives
# way by a millionth of the misclosure, and leaves the normal equations ten digits.
HELD = 1e-6
_SHORTEST_SIGHT = 1e-3


def uncertainties(
    network: IndexedNetwork, coordinates: np.ndarray, instrument: Instrument, active: np.ndarray
) -> np.ndarray:
    """Each observation's own u, or else the instrument's for a sight between these coordinates."""
    lacking = np.isnan(network.u)
    table, u = network.observations, network.u.copy()
    if len(held := np.flatnonzero(network.held)):
        level = _lengths(network, coordinates, held).level
        u[held] = HELD / np.where(network.angular[held], level, 1.0)
    if not lacking.any():
        return u * network.u_scale
    for number in np.unique(network.kind[lacking]):
        if default_u := KINDS[number].default_u:
            rows = np.flatnonzero(lacking & (network.kind == number))
            u[rows] = default_u(instrument, _lengths(network, coordinates, rows))
    unknown = active & np.isnan(u)
    levelled = network.of_type("height_difference")
    refuse(table, unknown & levelled, "u", tr("give u, or the line's length in length_km"))
    refuse(table, unknown, "u", tr("this type has no instrument model, so it needs its own u"))
    refuse(
        table, active & (u <= 0), "u", tr("it is empty, and the instrument's uncertainties are 0")
    )
    return u * network.u_scale


def _lengths(network: IndexedNetwork, coordinates: np.ndarray, rows: np.ndarray) -> Lengths:
    table = network.observations
    station, target, back = (coordinates[ends] for ends in network.ends[rows].T)
    level, back_level = (
        np.maximum(np.hypot(*(end - station)[:, :2].T), _SHORTEST_SIGHT) for end in (target, back)
    )
    lift = np.nan_to_num(table.ht[rows]) - np.nan_to_num(table.hi[rows])
    slope = np.hypot(level, target[:, 2] - station[:, 2] + lift)
    sets = np.where(table.n_sets[rows] > 0, table.n_sets[rows], 1.0)
    return Lengths(level, back_level, slope, network.value[rows], table.length[rows], sets)


def covariance_matrix(
    network: IndexedNetwork, u: np.ndarray, shares: np.ndarray | None = None
) -> sparse.csr_matrix:
    """Over the rows' `shares`, by default those that they have among all enabled rows."""
    shares = network.shares(network.observations.enabled) if shares is None else shares
    pairs, scale, u = network.correlations, network.u_scale / shares**0.5, u / shares**0.5
    cov = pairs.cov * scale[pairs.a] * scale[pairs.b]
    half = sparse.csr_matrix((cov, (pairs.a, pairs.b)), shape=(len(u), len(u)))
    return (half + half.T + sparse.diags(u**2)).tocsr()


def weight_matrix(network: IndexedNetwork, u: np.ndarray, rows: np.ndarray) -> sparse.csr_matrix:
    """The inverse of these rows' covariance matrix, taken block by block."""
    active = np.zeros(len(u), dtype=bool)
    active[rows] = True
    shares = network.shares(active)
    if not len(network.correlations.cov):
        return sparse.diags(shares[rows] / u[rows] ** 2, format="csr")
    scale = sparse.diags(shares[rows] ** 0.5 / u[rows])
    correlation = (scale @ covariance_matrix(network, u, shares)[rows][:, rows] @ scale).tocoo()
    block = label_parts(len(rows), correlation.row, correlation.col)
    size = np.bincount(block)[block]
    place = np.zeros(len(rows), dtype=np.intp)
    entries = []
    for width in np.unique(size):
        members = np.flatnonzero(size == width)
        members = members[np.argsort(block[members], kind="stable")].reshape(-1, width)
        if width > MAX_CORRELATED:
            raise InputError(
                tr(
                    "{width:,} observations are correlated with each other, and the limit is "
                    "{limit:,}: {names}.",
                    width=width,
                    limit=MAX_CORRELATED,
                    names=network.describe(rows[members[0]]),
                )
            )
        place[members.ravel()] = np.arange(members.size)
        inside = size[correlation.row] == width
        first, second = place[correlation.row[inside]], place[correlation.col[inside]]
        blocks = np.zeros((len(members), width, width))
        blocks[first // width, first % width, second % width] = correlation.data[inside]
        for bad in np.flatnonzero(np.linalg.eigvalsh(blocks)[:, 0] < 1e-12)[:1]:
            names = network.observations.obs_id[rows[members[bad]]]
            problem = tr(
                "The covariances between observations {names} are impossible: they are too "
                "large for the observations' uncertainties. Check their units.",
                names=listed(names),
            )
            if network.is_baseline[rows[members[bad]]].all():
                hint = tr("A session's full covariance matrix has no room for trivial baselines.")
                problem = joined(" ", [problem, hint])
            raise InputError(problem, names)
        indices = np.repeat(members, width, axis=1), np.tile(members, width)
        entries.append([array.ravel() for array in (np.linalg.inv(blocks), *indices)])
    values, at_row, at_column = (np.concatenate(arrays) for arrays in zip(*entries))
    inverse = sparse.csr_matrix((values, (at_row, at_column)), shape=correlation.shape)
    return (scale @ inverse @ scale).tocsr()
