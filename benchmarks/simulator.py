"""Simulated plane networks of any size.

The points lie on a jittered 300 m lattice, and one in a hundred is fixed. Each has a set of
directions (0.5 mgon) to its Delaunay neighbours, and each side has one distance (3 mm).
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.spatial import Delaunay

from stomnat.engine.network import Network, Observations, Points
from stomnat.engine.units import MGON, MM

_SPACING = 300.0


def lattice_network(count: int, seed: int = 1, moves: np.ndarray | None = None) -> Network:
    """With `moves`, as north + i·east for each point, it is measured anew after these."""
    generator = np.random.default_rng(seed)
    side = round(count**0.5)
    truth = _SPACING * np.column_stack(np.divmod(np.arange(side**2), side))
    truth += generator.uniform(-80, 80, truth.shape)
    ids = np.array([f"P{number}" for number in range(len(truth))], dtype=object)
    fixed = generator.permutation(len(truth)) < max(4, len(truth) // 100)
    given = truth + generator.normal(0, 0.02, truth.shape) * ~fixed[:, None]

    starts, end = Delaunay(truth).vertex_neighbor_vertices
    start = np.repeat(np.arange(len(truth)), np.diff(starts))
    sight = (truth[end] - truth[start]) @ [1, 1j]
    near = np.abs(sight) <= 2 * _SPACING
    start, end, sight = start[near], end[near], sight[near]
    if moves is not None:
        generator, sight = np.random.default_rng([seed, 2]), sight + moves[end] - moves[start]
    zero = generator.uniform(0, 2 * np.pi, len(truth))
    once = start < end
    u = np.concatenate([np.full(len(start), 0.5 * MGON), np.full(once.sum(), 3 * MM)])
    values = np.concatenate([(np.angle(sight) - zero[start]) % (2 * np.pi), np.abs(sight[once])])
    observations = Observations(
        ["direction"] * len(start) + ["distance"] * int(once.sum()),
        ids[np.concatenate([start, start[once]])],
        ids[np.concatenate([end, end[once]])],
        values + u * generator.normal(size=len(u)),
        u,
    )
    return Network(Points(ids, *given.T, role=np.where(fixed, "fixed", "new")), observations)


def with_mistakes(network: Network, seed: int = 2) -> tuple[Network, list[tuple[str, str]]]:
    """With ten mistakes of mixed kinds, and each one's cause and a point that it concerns."""
    generator = np.random.default_rng(seed)
    points, table = network.points, network.observations
    value, targets, north = table.value.copy(), table.to_id.copy(), points.north.copy()
    is_direction = table.type == "direction"
    stations = iter(generator.choice(points.id[points.role == "new"], 9, replace=False))
    planted = []

    def at_next_station(cause: str) -> tuple[np.ndarray, np.ndarray]:
        """Its directions, and all its rows."""
        planted.append((cause, next(stations)))
        own = table.from_id == planted[-1][1]
        return np.flatnonzero(own & is_direction), np.flatnonzero(own)

    for error in (0.1, 10.0):
        row = generator.choice(np.flatnonzero(~is_direction))
        value[row] += error
        planted.append(("gross_error", targets[row]))
    value[at_next_station("face")[0][1]] += np.pi
    for _ in range(2):
        directions, rows = at_next_station("swapped_ids")
        a, b = targets[directions[:2]]
        targets[rows] = [{a: b, b: a}.get(name, name) for name in targets[rows]]
    directions, rows = at_next_station("wrong_id")
    targets[rows[targets[rows] == targets[directions[0]]]] = next(stations)
    for turn in (0.0002, 1.0):
        directions, _ = at_next_station("reorientation")
        value[directions[len(directions) // 2 :]] += turn
    for row, error in zip(generator.choice(np.flatnonzero(points.role == "fixed"), 2), (0.3, 1000)):
        north[row] += error
        planted.append(("control_point", points.id[row]))
    spoilt = replace(table, value=value, to_id=targets)
    return Network(replace(points, north=north), spoilt), planted
