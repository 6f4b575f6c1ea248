"""Other ways of treating a network's control points than their roles say."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..input.indexed import COMPONENT_OF_AXIS, IndexedNetwork
from ..input.tables import FIXED, NEW, WEIGHTED, Observations
from ..model.instruments import Instrument
from ..model.kinds import COORDINATE, KIND_INDEX, POINT_COUNT, types_measuring
from .weights import uncertainties

# Of a typical observation's u: little enough to be all but fixed, and enough to be testable.
_SLACK = 0.3


def with_control_observed(
    network: IndexedNetwork, coordinates: np.ndarray, instrument: Instrument
) -> IndexedNetwork:
    """The fixed coordinates as further rows, so that they can be doubted like any others."""
    enabled = network.observations.enabled
    held = network.observed(enabled) & (network.roles == FIXED)
    point, axis = np.nonzero(held[:, COMPONENT_OF_AXIS])
    if not len(point):
        return network
    u = uncertainties(network, coordinates, instrument, np.zeros_like(enabled))
    start, end, _ = network.ends.T
    lengths = np.linalg.norm(np.nan_to_num(coordinates[end] - coordinates[start]), axis=1)
    in_metres = np.where(network.angular, u * lengths, u)[enabled & (POINT_COUNT[network.kind] > 1)]
    slack = _SLACK * np.median(in_metres[in_metres > 0]) if (in_metres > 0).any() else 1e-3
    types, ids = np.array(types_measuring(COORDINATE), dtype=object)[axis], network.points.id[point]
    rows = Observations(
        types, ids, value=network.given[point, axis], u=slack, obs_id=ids + ":" + types
    )
    appended = {
        "kind": [KIND_INDEX[name] for name in types],
        "ends": np.column_stack([point] * 3),
        "circle": np.full(len(rows), -1),
        "value": rows.value,
        "u": rows.u,
        "instrument": np.zeros(len(rows), dtype=np.intp),
        "u_scale": np.ones(len(rows)),
    }
    return replace(
        network,
        observations=network.observations.joined(rows),
        roles=np.where(held, WEIGHTED, network.roles),
        **{name: np.concatenate([getattr(network, name), more]) for name, more in appended.items()},
    )


def control_rows(network: IndexedNetwork, components: np.ndarray) -> np.ndarray:
    """The rows that hold these components of weighted points."""
    weighted = components & (network.roles == WEIGHTED)
    return network.measuring(COORDINATE) & network.depending_on(weighted)


def released(network: IndexedNetwork, components: np.ndarray) -> IndexedNetwork:
    """With these components new, and their given coordinates forgotten."""
    if not components.any():
        return network
    return replace(
        network,
        roles=np.where(components, NEW, network.roles),
        given=np.where(components[:, COMPONENT_OF_AXIS], np.nan, network.given),
    )
