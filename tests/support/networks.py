"""Simulated networks with known truth, and a dense least-squares solution to compare with.

Nothing here uses the engine's mathematics.
"""

import itertools
import math

import numpy as np
from scipy.spatial import Delaunay

from stomnat.engine.network import Covariances, Network, Observations, Points

GON = math.pi / 200
ANGULAR = ("direction", "angle", "azimuth", "zenith")


def true_value(row, at):
    """An observation's value in a Cartesian frame. `at` maps ids to north, east and height."""
    kind, start = row["type"], np.asarray(at[row["from_id"]], float)
    if kind in ("north", "east", "height"):
        return start[("north", "east", "height").index(kind)]
    north, east, up = np.asarray(at[row["to_id"]], float) - start
    sight_up = up + row.get("ht", 0) - row.get("hi", 0)
    bearing = math.atan2(east, north)
    if kind == "angle":
        back = np.asarray(at[row["back_id"]], float) - start
        return (bearing - math.atan2(back[1], back[0])) % math.tau
    return {
        "direction": bearing % math.tau,
        "azimuth": bearing % math.tau,
        "distance": math.hypot(north, east),
        "slope_distance": math.hypot(north, east, sight_up),
        "zenith": math.atan2(math.hypot(north, east), sight_up),
        "height_difference": up,
        "delta_north": north,
        "delta_east": east,
    }[kind]


class Field:
    """A survey in the making. With a `seed`, the observations get noise of their own size."""

    def __init__(self, truth, seed=None):
        self.truth = {name: np.array([*at, 0.0][:3], float) for name, at in truth.items()}
        self.rows = []
        self.covariances = []
        self._noise = None if seed is None else np.random.default_rng(seed)

    def add(self, kind, start, end="", u=None, error=0.0, **more):
        u = u or (0.0005 * GON if kind in ANGULAR else 0.002)
        row = {"type": kind, "from_id": start, "to_id": end, "u": u, **more}
        row["obs_id"] = str(len(self.rows) + 1)
        row["value"] = true_value(row, self.truth) + error
        if self._noise is not None:
            row["value"] += u * self._noise.normal()
        if kind == "direction":
            zero = sum(map(ord, start + more.get("set_id", ""))) * 0.77
            row["value"] = (row["value"] - zero) % math.tau
        self.rows.append(row)
        return row

    def sight(self, start, ends, kinds=("direction", "distance"), **more):
        for end in ends:
            for kind in kinds:
                self.add(kind, start, end, **more)
        return self

    def network(self, fixed=(), approximate=False, **roles):
        """Points are named in `fixed`, `datum` and so on; `approximate` lists the rest too."""
        role = {n: r for r, names in {"fixed": fixed, **roles}.items() for n in names}
        points = [
            {"id": name, "north": n, "east": e, "h": h, "role": role.get(name, "new")}
            | ({"u_n": 0.004, "u_e": 0.004, "u_h": 0.004} if role.get(name) == "weighted" else {})
            for name, (n, e, h) in self.truth.items()
            if approximate or name in role
        ]
        return Network(
            Points.from_rows(points),
            Observations.from_rows(self.rows),
            Covariances.from_rows(self.covariances),
        )

    def largest_error(self, result, axes=2):
        """The largest distance of a result's point from the truth; NaN if one is missing."""
        points = result.points
        found = np.column_stack([points.north, points.east, points.h])[:, :axes]
        truth = np.array([self.truth[name][:axes] for name in points.id])
        return np.linalg.norm(found - truth, axis=1).max()


def triangle_network(side=4, seed=1, noise=True, kinds=("direction", "distance"), spacing=300.0):
    """A jittered lattice in which each point sights its Delaunay neighbours; and its corners."""
    generator = np.random.default_rng(seed)
    lattice = np.column_stack(np.divmod(np.arange(side * side), side))
    plane = spacing * (lattice + generator.uniform(-0.25, 0.25, lattice.shape))
    ids = [f"P{number}" for number in range(len(plane))]
    heights = generator.uniform(10, 60, len(plane))
    field = Field(dict(zip(ids, np.column_stack([plane, heights]))), seed if noise else None)
    starts, neighbours = Delaunay(plane).vertex_neighbor_vertices
    for a, station in enumerate(ids):
        for b in neighbours[starts[a] : starts[a + 1]]:
            if math.dist(plane[a], plane[b]) < 2 * spacing:
                field.sight(station, [ids[b]], [k for k in kinds if k in ANGULAR or a < b])
    return field, [ids[0], ids[side - 1], ids[-side], ids[-1]]


def dense_solution(field, unknowns, datum=None, effects=()):
    """Textbook least squares with numerical derivatives. `unknowns` lists (id, axis).

    Each of `effects` is a further unknown, as a function from a row to what one unit of it adds to
    the row's computed value. They follow the `unknowns` in the results.

    Returns the values and cofactors of the unknowns, and v, Qvv and P of the observations.
    """
    rows = field.rows
    sets = [(r["from_id"], r.get("set_id")) if r["type"] == "direction" else None for r in rows]
    circles = list(dict.fromkeys(filter(None, sets)))
    observed = np.array([row["value"] for row in rows])
    angular = np.array([row["type"] in ANGULAR for row in rows])

    count = len(unknowns) + len(effects)
    slopes = np.reshape([[effect(row) for row in rows] for effect in effects], (-1, len(rows)))

    def misfit(x):
        at = {name: position.copy() for name, position in field.truth.items()}
        for (name, axis), value in zip(unknowns, x):
            at[name][axis] = value
        zero = [0 if key is None else x[count + circles.index(key)] for key in sets]
        zero = zero - x[len(unknowns) : count] @ slopes
        off = np.array([true_value(row, at) for row in rows]) - zero - observed
        return np.where(angular, (off + math.pi) % math.tau - math.pi, off)

    others = [0.0] * (len(effects) + len(circles))
    x = np.array([field.truth[name][axis] for name, axis in unknowns] + others)
    x[count:] = misfit(x)[[sets.index(key) for key in circles]]
    start = x.copy()
    covariance = np.diag([row["u"] ** 2 for row in rows])
    for entry in field.covariances:
        a, b = int(entry["obs_a"]) - 1, int(entry["obs_b"]) - 1
        covariance[a, b] = covariance[b, a] = entry["cov"]
    weights = np.linalg.inv(covariance)
    held = np.array([name in (datum or ()) for name, _ in unknowns] + [False] * len(others))
    for _ in range(3):
        design = np.column_stack(
            [(misfit(x + h) - misfit(x - h)) / 2e-3 for h in 1e-3 * np.eye(len(x))]
        )
        normal = design.T @ weights @ design
        _, sizes, turns = np.linalg.svd(np.sqrt(weights.diagonal())[:, None] * design)
        null = turns[np.count_nonzero(sizes > 1e-3) :].T * held[:, None]
        bordered = np.block([[normal, null], [null.T, np.zeros((null.shape[1],) * 2)]])
        inverse = np.linalg.inv(bordered)[: len(x)]
        x -= inverse @ np.concatenate([design.T @ weights @ misfit(x), null.T @ (x - start)])
    cofactors = inverse[:, : len(x)]
    residual_cofactors = covariance - design @ cofactors @ design.T
    return x[:count], cofactors[:count, :count], misfit(x), residual_cofactors, weights


def levelling_grid(seed=None, side=4):
    """Junctions J<row><column> 2 km apart, with two benchmarks along each line; and the corners."""
    junctions = {
        f"J{r}{c}": np.array([2000.0 * r, 2000.0 * c, 10 + 3 * r - c])
        for r in range(side)
        for c in range(side)
    }
    field = Field(junctions, seed)
    for a, b in itertools.combinations(junctions, 2):
        if math.dist(junctions[a][:2], junctions[b][:2]) == 2000:
            line = [a, f"{a}{b}a", f"{a}{b}b", b]
            for step in (1, 2):
                field.truth[line[step]] = junctions[a] + step / 3 * (junctions[b] - junctions[a])
            for start, end in zip(line, line[1:]):
                field.add(
                    "height_difference", start, end, u=0.002 * (2 / 3) ** 0.5, length=2000 / 3
                )["u"] = None
    last = side - 1
    return field, ["J00", f"J0{last}", f"J{last}0", f"J{last}{last}"]


def traverse_grid(seed=None):
    """The same figure as traverses with sides of 200 m, and a far target for each corner."""
    plan, corners = levelling_grid(side=3)
    bend = np.random.default_rng(0).uniform(-20, 20, (len(plan.truth), 3))
    field = Field({name: 0.3 * at + off for (name, at), off in zip(plan.truth.items(), bend)}, seed)
    for row in plan.rows:
        field.sight(row["from_id"], [row["to_id"]]).sight(
            row["to_id"], [row["from_id"]], ["direction"]
        )
    for corner in corners:
        field.truth[f"far {corner}"] = field.truth[corner] + [900, 1700, 0]
        field.add("direction", corner, f"far {corner}")
    return field, corners + [f"far {corner}" for corner in corners]
