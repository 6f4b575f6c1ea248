"""GNSS baselines: each becomes three correlated observations of the geocentric differences."""

from __future__ import annotations

from collections import defaultdict, deque
from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from ...errors import InputError
from ...messages import tr
from ..model.ground import Ground, GroundFrame, horizons, latitude_longitude
from ..model.instruments import Instrument
from ..model.kinds import BASELINE, types_measuring
from .groups import combined
from .tables import Baselines, Covariances, Network, Observations
from .validation import refuse, validate_baselines

_ENTRIES = {
    "cxx": (0, 0),
    "cxy": (0, 1),
    "cxz": (0, 2),
    "cyy": (1, 1),
    "cyz": (1, 2),
    "czz": (2, 2),
}


@dataclass(frozen=True, eq=False)
class Expanded:
    """`on_map` holds each baseline's north, east and height, well enough to start from.

    `setups` has the root of the covariance that centring and antenna height would add to each,
    as a column for north, east and up. It is 0 for the standard model, which includes them.
    """

    observations: Observations
    covariances: Covariances
    on_map: np.ndarray
    ids: np.ndarray
    setups: np.ndarray


def expand_baselines(network: Network, ground: Ground | None, instrument: Instrument) -> Expanded:
    """The rows' `set_id` holds the session."""
    points, baselines = network.points, _with_listed_covariances(network)
    validate_baselines(baselines)
    placed = np.flatnonzero(np.isfinite(points.north))
    if ground is None or ground.local_level is not None or not len(placed):
        raise InputError(
            tr("Baselines need a map projection, and at least one point with coordinates.")
        )
    frame = GroundFrame(np.column_stack([points.north, points.east, points.h])[placed], ground)
    vectors = vectors_of(baselines)
    horizon = baseline_horizons(baselines, dict(zip(points.id[placed], frame.geocentric())))
    covariance = _covariances(baselines, vectors, horizon, instrument)
    is_given = np.isfinite(baselines.cxx)[:, None, None]
    setups = horizon.transpose(0, 2, 1) * instrument.setup_u * is_given

    observed = np.flatnonzero(np.isin(points.id[placed], [*baselines.from_id, *baselines.to_id]))
    axes = frame.axes(observed if len(observed) else np.arange(len(placed)))
    on_map = vectors @ np.linalg.pinv(np.nan_to_num(np.median(axes, axis=0))).T
    rows, between = _rows(baselines, vectors, covariance)
    return Expanded(rows, between, on_map, baseline_ids(baselines), setups)


def expand_planned(network: Network, instrument: Instrument) -> Expanded:
    """By the standard model, and along the north, east and up of a Cartesian frame."""
    points, baselines = network.points, network.baselines
    validate_baselines(replace(baselines, dx=0.0, dy=0.0, dz=0.0))
    position = dict(zip(points.id, points.north + 1j * points.east))
    start, end = (
        np.array([position.get(name, np.nan) for name in names])
        for names in (baselines.from_id, baselines.to_id)
    )
    # A point with no position is named later, with the plan's others.
    u = instrument.baseline_u(np.nan_to_num(np.abs(end - start)))
    covariance, nothing = u[:, :, None] ** 2 * np.eye(3), np.full_like(u, np.nan)
    rows, between = _rows(baselines, nothing, covariance)
    return Expanded(rows, between, nothing, baseline_ids(baselines), 0 * covariance)


def setup_covariance(
    setups: np.ndarray, triples: np.ndarray, ends: np.ndarray, sessions: np.ndarray, size: int
) -> sparse.csr_matrix:
    """Among `size` rows. Each end has half, and shares it with the other baselines of its session
    there, unless that is −1.
    """
    own = np.where(sessions >= 0, sessions, sessions.max() + 1 + np.arange(len(sessions)))
    receiver = combined(np.repeat(own, 2), ends.ravel()).reshape(-1, 2)
    entries = np.broadcast_arrays(
        setups[:, None] * np.array([-1, 1])[:, None, None] / np.sqrt(2),
        triples[:, None, :, None],
        3 * receiver[:, :, None, None] + np.arange(3),
    )
    data, rows, columns = (array.ravel() for array in entries)
    root = sparse.csr_matrix((data, (rows, columns)), shape=(size, columns.max() + 1))
    return root @ root.T


def _with_listed_covariances(network: Network) -> Baselines:
    """A baseline with no covariances of its own takes those that the covariance table has."""
    baselines, table = network.baselines, network.covariances
    if not len(table):
        return baselines
    listed = {frozenset(pair): cov for *pair, cov in zip(table.obs_a, table.obs_b, table.cov)}
    ids = [component_ids(name) for name in baseline_ids(baselines)]
    found = {
        name: np.array([listed.get(frozenset((own[a], own[b])), np.nan) for own in ids])
        for name, (a, b) in _ENTRIES.items()
    }
    takes = np.isnan([getattr(baselines, name) for name in _ENTRIES]).all(axis=0)
    takes &= np.isfinite(list(found.values())).any(axis=0)
    for name, (a, b) in _ENTRIES.items():
        values = found[name] if a == b else np.nan_to_num(found[name])
        found[name] = np.where(takes, values, getattr(baselines, name))
    return replace(baselines, **found)


def _rows(
    baselines: Baselines, vectors: np.ndarray, covariance: np.ndarray
) -> tuple[Observations, Covariances]:
    names = baseline_ids(baselines)
    ids = np.array([component_ids(name) for name in names], dtype=object)
    repeated = {
        column: np.repeat(getattr(baselines, source), 3)
        for column, source in (
            *((name, name) for name in ("from_id", "to_id", "enabled", "note")),
            ("set_id", "session"),
        )
    }
    u = np.sqrt(np.diagonal(covariance, axis1=1, axis2=2)).ravel()
    rows = Observations(
        types_measuring(BASELINE) * len(ids),
        value=vectors.ravel(),
        u=u,
        obs_id=ids.ravel(),
        **repeated,
    )
    a, b = np.triu_indices(3, 1)
    between = Covariances(ids[:, a].ravel(), ids[:, b].ravel(), covariance[:, a, b].ravel())
    return rows, between


def baseline_ids(baselines: Baselines) -> np.ndarray:
    names = [name or f"B{row + 1}" for row, name in enumerate(baselines.obs_id)]
    return np.array(names, dtype=object)


def component_ids(baseline_id: str) -> list[str]:
    """The obs_id of a baseline's three rows in the results."""
    return [f"{baseline_id}:{axis}" for axis in "xyz"]


def vectors_of(baselines: Baselines) -> np.ndarray:
    return np.column_stack([baselines.dx, baselines.dy, baselines.dz])


def baseline_horizons(
    baselines: Baselines, known: dict[str, np.ndarray], along: float = 0.5
) -> np.ndarray:
    """North, east and up this far `along` each baseline, from some geocentric positions."""
    vectors = np.nan_to_num(vectors_of(baselines))
    links = defaultdict(list)
    for start, end, vector in zip(baselines.from_id, baselines.to_id, vectors):
        links[start].append((end, vector))
        links[end].append((start, -vector))
    position = {name: at for name, at in known.items() if np.isfinite(at).all()}
    elsewhere = np.mean(list(position.values()), axis=0) if position else np.full(3, np.nan)
    queue = deque(position)
    while queue:
        here = queue.popleft()
        for other, vector in links[here]:
            if other not in position:
                position[other] = position[here] + vector
                queue.append(other)
    starts = np.array([position.get(name, elsewhere) for name in baselines.from_id])
    return horizons(*latitude_longitude(starts + along * vectors)[:2])


def _covariances(
    baselines: Baselines, vectors: np.ndarray, horizon: np.ndarray, instrument: Instrument
) -> np.ndarray:
    """As given, or from the standard model where no entry is."""
    given = np.zeros((len(baselines), 3, 3))
    for name, (a, b) in _ENTRIES.items():
        given[:, a, b] = given[:, b, a] = getattr(baselines, name)
    lacking = np.isnan(given).all(axis=(1, 2))
    # Variances alone are uncorrelated components; any other gap is a mistake.
    off_diagonal = ~np.eye(3, dtype=bool)
    variances_only = np.isnan(given[:, off_diagonal]).all(axis=1)
    given[variances_only[:, None, None] & off_diagonal] = 0.0
    for name, (a, b) in _ENTRIES.items():
        refuse(baselines, ~lacking & np.isnan(given[:, a, b]), name, tr("the value is missing"))
    local = instrument.baseline_u(np.linalg.norm(np.nan_to_num(vectors), axis=1))
    modelled = np.einsum("nai,na,naj->nij", horizon, local**2, horizon)
    covariance = np.where(lacking[:, None, None], modelled, given)
    impossible = ~(np.linalg.eigvalsh(np.nan_to_num(covariance))[:, 0] > 0)
    refuse(baselines, impossible, "cxx", tr("the covariance matrix is not positive definite"))
    return covariance
