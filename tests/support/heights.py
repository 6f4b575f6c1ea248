"""A simulated height network measured by total station, with no directions."""

from dataclasses import replace

import numpy as np

from support.ground import move_to, put_on_ground
from support.networks import Field, levelling_grid


def height_survey(seed=None, both_ways=True, refraction=0.14):
    """Sights of 330 m along the lines of a grid; and its corners."""
    plan, corners = levelling_grid(side=3)
    generator = np.random.default_rng(seed or 0)
    field = Field({n: at * [0.5, 0.5, generator.uniform(1, 3)] for n, at in plan.truth.items()})
    move_to(field, 6_580_000, 160_000)
    for row in plan.rows:
        ends = row["from_id"], row["to_id"]
        for start, end in (ends, ends[::-1])[: 1 + both_ways]:
            hi, ht = generator.uniform(1.3, 1.8, 2).round(3)
            field.sight(start, [end], ["zenith", "slope_distance"], hi=hi, ht=ht)
    put_on_ground(field, "EPSG:3011", refraction=refraction)
    for row in field.rows if seed is not None else ():
        row["value"] += row["u"] * generator.normal()
    return field, corners


def benchmarks(field, fixed):
    """The network with heights only."""
    network = field.network(fixed)
    return replace(network, points=replace(network.points, north=None, east=None))
