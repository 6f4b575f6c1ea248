"""Simulates the example: the control network of a small town in SWEREF 99 18 00.

Nothing in it was measured. Run this module to write the files in `examples/town` anew.
"""

from __future__ import annotations

import csv
from pathlib import Path

import numpy as np
from pyproj import Geod, Transformer
from scipy.spatial import Delaunay

FOLDER = Path(__file__).with_name("town")
CRS = "EPSG:3011"
CENTRE = np.array([6_580_000.0, 175_000.0])
GEOID_HEIGHT = 23.0
BLUNDER = ("distance", "113", "114", 0.035)
# North and east: the ground has slid in the north-east corner, with the known point 130.
MOVED = {"130": (0.042, 0.031), "129": (0.030, 0.018), "124": (0.024, 0.027)}

_FIXED = ("101", "106", "125", "130", "116")
_SETS = 2


def simulate(
    second: bool = False,
) -> tuple[list[dict[str, str]], list[dict[str, str]], dict[str, np.ndarray]]:
    """The points, the observations with class T3 noise, and the true north, east and height.

    The `second` epoch has the same sights after the movements, with new noise and no blunder.
    """
    generator = np.random.default_rng(11)
    row, column = np.divmod(np.arange(30), 6)
    plane = (
        CENTRE
        + 330 * np.column_stack([row - 2, column - 2.5])
        + generator.uniform(-85, 85, (30, 2))
    )
    plane = plane.round(3)
    height = (35 + 12 * np.sin(row / 1.3) + 6 * np.cos(column)).round(3)
    ids = [str(101 + number) for number in range(30)]

    points = []
    for name, (north, east), h in zip(ids, plane, height):
        known = name in _FIXED
        points.append(
            {
                "id": name,
                "role": "fixed" if known else "new",
                "north": f"{north:.3f}" if known else f"{north:.0f}",
                "east": f"{east:.3f}" if known else f"{east:.0f}",
                "h": f"{h:.3f}" if known else f"{h:.0f}",
            }
        )

    observations = []
    starts, neighbours = Delaunay(plane - CENTRE).vertex_neighbor_vertices
    if second:
        generator = np.random.default_rng(12)
        plane = plane + [MOVED.get(name, (0, 0)) for name in ids]
    latitude, longitude = Transformer.from_crs(CRS, "EPSG:4619").transform(*plane.T)
    for a, station in enumerate(ids):
        orientation = generator.uniform(0, 400)
        for b in sorted(neighbours[starts[a] : starts[a + 1]]):
            azimuth, _, length = Geod(ellps="GRS80").inv(
                longitude[a], latitude[a], longitude[b], latitude[b]
            )
            if length > 620:
                continue
            length *= 1 + ((height[a] + height[b]) / 2 + GEOID_HEIGHT) / 6_390_000
            noise = np.hypot(0.6 / _SETS**0.5, 0.063662 * 2 / (length / 1000)) * generator.normal()
            values = {"direction": f"{(azimuth / 0.9 - orientation + noise / 1000) % 400:.5f}"}
            if a < b:
                length += np.hypot(2 + 3 * length / 1000, 2) * generator.normal() / 1000
                length += BLUNDER[3] if (station, ids[b]) == BLUNDER[1:3] and not second else 0.0
                values["distance"] = f"{length:.4f}"
            for kind, value in values.items():
                observations.append(
                    {
                        "obs_id": str(len(observations) + 1),
                        "type": kind,
                        "from_id": station,
                        "to_id": ids[b],
                        "value": value,
                        "n_sets": str(_SETS),
                    }
                )
    return points, observations, dict(zip(ids, np.column_stack([plane, height])))


def write() -> None:
    FOLDER.mkdir(exist_ok=True)
    tables = (*simulate()[:2], simulate(second=True)[1])
    for name, rows in zip(("points", "observations", "observations_2"), tables):
        with (FOLDER / f"simulated_{name}.csv").open("w", newline="", encoding="utf-8") as file:
            writer = csv.DictWriter(file, rows[0], lineterminator="\n")
            writer.writeheader()
            writer.writerows(rows)


if __name__ == "__main__":
    write()
