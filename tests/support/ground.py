"""Observations as an instrument on the ground would make them, from PROJ's own geodesy."""

import math
from dataclasses import replace

import numpy as np
from pyproj import Geod, Transformer

from stomnat.engine.network import Baselines, Ground
from support.networks import triangle_network

ELLIPSOID = Geod(ellps="GRS80")
TO_GEOCENTRIC = Transformer.from_crs("EPSG:4977", "EPSG:4976")


def to_degrees(crs):
    transformer = Transformer.from_crs(crs, "EPSG:4619", always_xy=True)
    return lambda north, east: transformer.transform(east, north)[::-1]


def ground(crs, **settings):
    degrees = to_degrees(crs)
    return Ground(lambda north, east: np.radians(degrees(north, east)), **settings)


def put_on_ground(field, crs, geoid=lambda latitude, longitude: 0.0, refraction=0.14):
    """Replace a noise-free field's values with ground values.

    Directions follow geodesics. Zenith angles come from HMK's formula for trigonometric heights.
    """
    degrees = to_degrees(crs)
    place = {name: degrees(north, east) for name, (north, east, _) in field.truth.items()}

    def geodesic(a, b):
        azimuth, _, _ = ELLIPSOID.inv(*place[a][::-1], *place[b][::-1])
        return math.radians(azimuth)

    for row in field.rows:
        a, b = row["from_id"], row["to_id"]
        heights = field.truth[a][2] + row.get("hi", 0), field.truth[b][2] + row.get("ht", 0)
        above = [h + geoid(*place[name]) for name, h in zip((a, b), heights)]
        slope = math.dist(*(TO_GEOCENTRIC.transform(*place[n], h) for n, h in zip((a, b), above)))
        zenith = math.pi / 2
        for _ in range(4):
            curvature = (1 - refraction) * (slope * math.sin(zenith)) ** 2 / (2 * 6_390_000)
            zenith = math.acos((heights[1] - heights[0] - curvature) / slope)
        values = {
            "direction": (geodesic(a, b) - len(a)) % math.tau,
            "azimuth": geodesic(a, b) % math.tau,
            "angle": (geodesic(a, b) - geodesic(a, row.get("back_id", b))) % math.tau,
            "slope_distance": slope,
            "distance": math.sqrt(slope**2 - (above[1] - above[0]) ** 2),
            "zenith": zenith,
        }
        row["value"] = values.get(row["type"], row["value"])


def move_to(field, north, east, height=0.0):
    for position in field.truth.values():
        position += [north, east, height]


def geocentric(field, crs, geoid=0.0):
    degrees = to_degrees(crs)
    return {
        name: np.array(TO_GEOCENTRIC.transform(*degrees(n, e), h + geoid))
        for name, (n, e, h) in field.truth.items()
    }


BASELINE_COVARIANCE = 1e-6 * np.array([[16.0, 4, 12], [4, 9, 5], [12, 5, 36]])


def gnss_field(crs="EPSG:3011", side=4, seed=1, noise=True, spacing=3000.0, geoid=0.0):
    """A field with no terrestrial rows, its corners, and baselines along its sides as dicts."""
    field, corners = triangle_network(side, seed, kinds=("distance",), spacing=spacing)
    move_to(field, 6_580_000, 160_000)
    at, generator = geocentric(field, crs, geoid), np.random.default_rng(seed)
    entries = {
        f"c{'xyz'[a]}{'xyz'[b]}": BASELINE_COVARIANCE[a, b] for a, b in zip(*np.triu_indices(3))
    }
    baselines = []
    for row in field.rows:
        vector = at[row["to_id"]] - at[row["from_id"]]
        vector += noise * generator.multivariate_normal(np.zeros(3), BASELINE_COVARIANCE)
        ends = {"from_id": row["from_id"], "to_id": row["to_id"]}
        baselines.append(ends | dict(zip(("dx", "dy", "dz"), vector)) | entries)
    field.rows = []
    return field, corners, baselines


def with_baselines(network, baselines):
    return replace(network, baselines=Baselines.from_rows(baselines))


def local_survey(spacing=500.0):
    """A noise-free 3D network 800 m up, in a local system that is true to scale at that height."""
    kinds = ("direction", "zenith", "slope_distance")
    field, corners = triangle_network(4, noise=False, kinds=kinds, spacing=spacing)
    move_to(field, 0, 0, 800 - np.median([field.truth[name][2] for name in corners]))
    scale = 1 + 800 / 6_389_000
    put_on_ground(field, f"+proj=tmerc +lat_0=59 +lon_0=18 +k={scale} +ellps=GRS80")
    move_to(field, 5000, 2000)
    return field, corners
