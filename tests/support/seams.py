"""Simulated control points where old networks meet, and in distorted fields."""

import numpy as np

from support.control_points import ORIGIN, named

SIZE = 10_000.0
# Each tells on which side of the seam points lie, by its sign.
SHAPES = {
    "straight": lambda p: p[:, 0] - 0.3 * p[:, 1] - 3500,
    "winding": lambda p: p[:, 0] - 5000 - 1500 * np.sin(p[:, 1] / 900),
    "enclave": lambda p: np.hypot(*(p - 4500).T) - 2500,
    "crossing": lambda p: (p[:, 0] - 4000) * (p[:, 1] - 6000),
}


def waves(places, height=0.2):
    north, east = places.T / 2000
    return height * np.column_stack([np.sin(north) * np.cos(east), np.cos(north + east)])


def small_seam():
    """A step of 0.27 m between two points that lie 0.28 m apart."""
    old = np.random.default_rng(0).uniform(-2000, 2000, (80, 2))
    source = np.vstack([[[0, 0], [-3.19, 6.34], [-3.22, 6.62]], old])
    shifts = np.vstack([[[0, 0.27], [0, 0.27], [0, 0]], 0.3 * np.sin(old / 900) + (0, 0.2)])
    return named(source, source + shifts)


def seamed(seed, shape="straight", count=300, step=0.5, gap=0.2, groups=8, members=2):
    """Along the seam lie `groups` of points within about `gap`, taken in turn from each network."""
    random, side = np.random.default_rng(seed), SHAPES[shape]
    places = random.uniform(0, SIZE, (count, 2))
    tried = random.uniform(0.1 * SIZE, 0.9 * SIZE, (100 * groups, 2))
    centres = tried[np.argsort(np.abs(side(tried)))[:groups]]
    close = (centres[:, None] + random.normal(0, gap / 2, (groups, members, 2))).reshape(-1, 2)
    beyond = np.append(side(places) > 0, np.tile(np.arange(members) % 2, groups))
    places, angle = np.vstack([places, close]), random.uniform(0, 2 * np.pi)
    shifts = waves(places) + np.outer(beyond, step * np.array([np.cos(angle), np.sin(angle)]))
    return named(ORIGIN + places, ORIGIN + places + shifts + random.normal(0, 0.003, places.shape))


def along_the_hull(seed, count=100, on_side=10):
    """Points within centimetres of the straight sides of a square, with errors as large."""
    random = np.random.default_rng(seed)
    edge = np.column_stack([random.uniform(0, SIZE, on_side), random.uniform(0, 0.1, on_side)])
    places = np.vstack([random.uniform(100, SIZE - 100, (count, 2)), edge, SIZE - edge[:, ::-1]])
    return named(ORIGIN + places, ORIGIN + places + random.normal(0, 0.05, places.shape))


def swapped(control, first, second):
    target = control.target.copy()
    target[[first, second]] = target[[second, first]]
    return named(control.source, target)
