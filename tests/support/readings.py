"""Simulated raw readings: sets in two faces, and levelling there and back."""

import math

import numpy as np

from support.networks import GON, Field, levelling_grid, triangle_network, true_value

# Those of class T3, which is the default: for one face, and for one distance.
_U_FACE, _U_DISTANCE = 0.0006 * GON * math.sqrt(2), 0.002


def in_sets(seed, sets=2, zenith=True, moved=True, own_ids=False, plan=None):
    """There and back at each station, with a collimation and an index error; and the corners.

    Each row also has a `pointing`: its station, set, target and face.
    """
    plan, corners = plan or triangle_network(4, seed, kinds=("direction",))
    field, noise, targets = Field(plan.truth), np.random.default_rng(seed), {}
    for row in plan.rows:
        if row["type"] == "direction":
            targets.setdefault(row["from_id"], []).append(row["to_id"])
    kinds = ("direction", "zenith", "slope_distance") if zenith else ("direction", "distance")
    for station, seen in targets.items():
        order = [(target, 1) for target in seen] + [(target, 2) for target in seen[::-1]]
        for number in range(sets):
            for target, face in order:
                for kind in kinds:
                    row = {"type": kind, "from_id": station, "to_id": target}
                    value, error = true_value(row, field.truth), noise.normal()
                    if kind == "direction":
                        turn = 0.004 * GON if face == 1 else math.pi - 0.004 * GON
                        value = (value + turn + 1.1 * number * moved + _U_FACE * error) % math.tau
                    elif kind == "zenith":
                        value = value if face == 1 else math.tau - value
                        value += 0.003 * GON + _U_FACE * error
                    else:
                        value += _U_DISTANCE * error
                    row |= {"value": value, "obs_id": str(len(field.rows) + 1)}
                    row |= {"set_id": str(number * own_ids), "note": ""}
                    field.rows.append(Pointed(row, (station, number, target, face)))
    return field, corners


class Pointed(dict):
    def __init__(self, row, pointing):
        super().__init__(row)
        self.pointing = pointing


def double_runs(seed, side=4):
    """Each section forth and back, with 2 mm/√km for their mean; and the corners."""
    plan, corners = levelling_grid(side=side)
    field = Field(plan.truth, seed)
    for row in plan.rows:
        for ends in ((row["from_id"], row["to_id"]), (row["to_id"], row["from_id"])):
            u = 0.002 * math.sqrt(2 * row["length"] / 1000)
            field.add("height_difference", *ends, u=u, length=row["length"])["u"] = None
    return field, corners
