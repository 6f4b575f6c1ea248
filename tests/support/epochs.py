"""Two simulated epochs of networks of several kinds and shapes, with known movements."""

import itertools
from collections import Counter
from dataclasses import replace

import numpy as np

from stomnat.engine.network import Settings
from stomnat.engine.network.epochs import compare_epochs
from support.gnss import ON_GROUND, entries
from support.ground import BASELINE_COVARIANCE, geocentric, gnss_field, with_baselines
from support.networks import ANGULAR, Field, levelling_grid, triangle_network

SPATIAL = ("direction", "zenith", "slope_distance")


def measured(plan, seed, moves=None, keep=lambda row: True):
    """The plan's sights once more, after the `moves` north, east and up. No seed, no noise."""
    moves = moves or {}
    field = Field({n: at + moves.get(n, 0.0) for n, at in plan.truth.items()}, seed)
    for row in filter(keep, plan.rows):
        field.add(row["type"], row["from_id"], row["to_id"], row["u"] or 0.001)
    return field


class Site:
    """`known` are the reference points, which have the same given coordinates in each epoch."""

    settings = Settings()

    def __init__(self, plan, known, second=lambda row: True):
        self.plan, self.known, self._second = plan, list(known), second

    def epoch(self, seed, moves=None):
        """The second is the one with `moves`."""
        keep = self._second if moves is not None else lambda row: True
        field = measured(self.plan, seed, moves, keep)
        field.truth = self.plan.truth
        return field.network(self.known, approximate=True)


class GnssSite(Site):
    settings = ON_GROUND

    def __init__(self, known):
        super().__init__(gnss_field(noise=False)[0], known)
        self._sides = [(one["from_id"], one["to_id"]) for one in gnss_field(noise=False)[2]]

    def baselines(self, seed, moves=None):
        at = geocentric(measured(self.plan, None, moves), "EPSG:3011")
        noise = np.random.default_rng(seed).multivariate_normal(
            np.zeros(3), BASELINE_COVARIANCE, len(self._sides)
        )
        return [
            {"from_id": a, "to_id": b, **dict(zip(("dx", "dy", "dz"), at[b] - at[a] + error))}
            | entries(BASELINE_COVARIANCE)
            for (a, b), error in zip(self._sides, noise * (seed is not None))
        ]

    def epoch(self, seed, moves=None):
        network = self.plan.network(self.known, approximate=True)
        return with_baselines(network, self.baselines(seed, moves))


def dam():
    """Six pillars that sight each other, and eight targets in a row that only they sight."""
    pillars = [(0, 0), (-40, 150), (0, 310), (160, -30), (210, 140), (170, 330)]
    targets = {f"T{n}": (330 + 3 * n, 20 + 38 * n, 40.0) for n in range(8)}
    known = {f"R{n}": (*at, 3.0 * n) for n, at in enumerate(pillars)}
    plan = Field(known | targets)
    for a, b in itertools.permutations(known, 2):
        plan.sight(a, [b], [k for k in ("direction", "distance") if k in ANGULAR or a < b])
    for station in ("R3", "R4", "R5"):
        plan.sight(station, targets)
    return Site(plan, known)


def levelling_ladder():
    plan = Field(
        {f"{side}{n}": (300.0 * n, 90.0 * (side == "B"), n) for n in range(9) for side in "AB"}
    )
    for n in range(9):
        plan.add("height_difference", f"A{n}", f"B{n}", 0.0005)
        for side in "AB" * (n < 8):
            plan.add("height_difference", f"{side}{n}", f"{side}{n + 1}", 0.001)
    return Site(plan, ["A0", "B1", "A3", "B5", "A7", "B8"])


RIM = ["P0", "P3", "P12", "P15", "P1", "P14"]
SITES = {
    "levelling grid": lambda: Site(
        levelling_grid(side=3)[0], ["J00", "J02", "J20", "J22", "J01", "J21"]
    ),
    "levelling ladder": levelling_ladder,
    "plane": lambda: Site(triangle_network()[0], RIM),
    "plane, once without distances": lambda: Site(
        triangle_network()[0], RIM, lambda row: row["type"] == "direction"
    ),
    "dam": dam,
    "3D": lambda: Site(triangle_network(kinds=SPATIAL)[0], RIM),
    "GNSS": lambda: GnssSite(RIM),
}


def rates(site, trials):
    """Shares of seeded comparisons, with the algorithm's default settings.

    With nothing moved: `failed`, and `alarm` for any point called moved. With one point moved by
    its detectable size along a: `reference` and `other` for it being called moved. With a third of
    the reference points moved by 0.5 to 4 such sizes, half the time together: `false`, the share of
    the stable points that are called moved.
    """
    settings = replace(site.settings, snooping=True, exclusion_limit=3.5)
    generator, seeds, counts = np.random.default_rng(5), itertools.count(), Counter()

    def compared(moves):
        return compare_epochs(site.epoch(next(seeds)), site.epoch(next(seeds), moves), settings)

    stated = compare_epochs(site.epoch(None), site.epoch(None, {}), settings)
    ids = list(stated.id)
    components = [name for name in ("plane", "height") if any(getattr(stated, name).status)]

    def move(name, component, times, turn=0.0):
        found, row = getattr(stated, component), ids.index(name)
        size = generator.choice([-1, 1]) * times * found.detectable[row]
        way = found.theta[row] + turn
        return size * np.array([np.cos(way), np.sin(way), 0] if component == "plane" else [0, 0, 1])

    for trial in range(trials):
        component, still = components[trial % len(components)], compared({})
        counts["failed"] += still.conclusion.outcome == "failed"
        counts["alarm"] += "moved" in still.status
        for kind, names in (("reference", site.known), ("other", sorted({*ids} - {*site.known}))):
            name = generator.choice(names)
            result = compared({name: move(name, component, 1)})
            counts[kind] += getattr(result, component).status[ids.index(name)] == "moved"
        third = generator.choice(site.known, len(site.known) // 3, replace=False)
        moves = [
            move(n, component, generator.uniform(0.5, 4), generator.uniform(0, 4)) for n in third
        ]
        result = compared(dict(zip(third, moves if trial // 2 % 2 else moves[:1] * len(third))))
        counts["false"] += (result.status[~np.isin(result.id, third)] == "moved").mean()
    return {name: count / trials for name, count in counts.items()}
