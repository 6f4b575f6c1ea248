"""Simulates a day with a total station, as a Leica GSI file and a file of known points.

Nothing in them was measured. Run this module to write them in `examples/town` anew.
"""

from __future__ import annotations

import numpy as np
from pyproj import Transformer

from .make_town import CENTRE, CRS, FOLDER, GEOID_HEIGHT

READINGS, KNOWN = FOLDER / "simulated_day.gsi", FOLDER / "simulated_known.csv"
KNOWN_IDS = ("S1", "S4", "S9", "S12")
# At this station, these two targets are given each other's ids.
SWAP = ("S6", "S2", "S10")

_GON = np.pi / 200
_REFRACTION, _EARTH_RADIUS, _TARGET_HEIGHT = 0.14, 6_390_000.0, 1.6
_LONGEST_SIGHT = 330.0


def truth() -> dict[str, np.ndarray]:
    """North, east and height."""
    generator = np.random.default_rng(4)
    row, column = np.divmod(np.arange(12), 4)
    plane = CENTRE + 190 * np.column_stack([row, column]) + generator.uniform(-35, 35, (12, 2))
    places = np.column_stack([plane, generator.uniform(22, 34, 12)]).round(3)
    return {f"S{number}": place for number, place in enumerate(places, start=1)}


def _sight(station: np.ndarray, target: np.ndarray) -> tuple[float, float, float]:
    """Azimuth and zenith angle in gon, and slope distance, between points above the geoid."""
    north, east, h = np.transpose([station, target])
    latitude, longitude = Transformer.from_crs(CRS, "EPSG:4619").transform(north, east)
    ends = Transformer.from_crs("EPSG:4977", "EPSG:4976").transform(
        latitude, longitude, h + GEOID_HEIGHT
    )
    x, y, z = np.diff(ends)[:, 0]
    phi, lam = np.radians([latitude[0], longitude[0]])
    outward, across = x * np.cos(lam) + y * np.sin(lam), y * np.cos(lam) - x * np.sin(lam)
    along, up = z * np.cos(phi) - outward * np.sin(phi), z * np.sin(phi) + outward * np.cos(phi)
    length = float(np.linalg.norm([x, y, z]))
    zenith = np.arccos(up / length) - _REFRACTION * length / (2 * _EARTH_RADIUS)
    return np.arctan2(across, along) / _GON, zenith / _GON, length


def _word(head: str, value: str | float) -> str:
    return f"{head}+{value if isinstance(value, str) else round(value):0>16}"


def simulate() -> list[str]:
    """Two sets in two faces, with the noise of a class T3 instrument and 2 mm centring."""
    generator, places, lines = np.random.default_rng(1), truth(), []
    for station, place in places.items():
        height, orientation = round(generator.uniform(1.45, 1.7), 3), generator.uniform(0, 400)
        words = [("42....", station), ("43....", 1000 * height)]
        lines.append([(f"41{len(lines) + 1:04}", "21"), *words])
        sights = {
            name: _sight(
                np.add(place, [0, 0, height]), np.add(other + centring, [0, 0, _TARGET_HEIGHT])
            )
            for name, other in places.items()
            if 0 < np.hypot(*(other - place)[:2]) < _LONGEST_SIGHT
            for centring in [generator.normal(0, 0.002, 3)]
        }
        written = dict(zip(SWAP[1:], SWAP[:0:-1])) if station == SWAP[0] else {}
        constant = {name: generator.normal(0, 0.002) for name in sights}
        for second_face in (False, True, False, True):
            for name in reversed(sights) if second_face else sights:
                azimuth, zenith, length = sights[name] + generator.normal(0, [85e-5, 85e-5, 5e-4])
                lines.append(
                    [
                        (f"11{len(lines) + 1:04}", written.get(name, name)),
                        ("21.322", (azimuth - orientation + 200 * second_face) % 400 * 1e5),
                        ("22.322", (400 - zenith if second_face else zenith) * 1e5),
                        ("31..06", (length + constant[name]) * 1e4),
                        ("87..10", 1000 * _TARGET_HEIGHT),
                    ]
                )
    return ["*" + " ".join(_word(*word) for word in line) for line in lines]


def write() -> None:
    READINGS.write_bytes("".join(f"{line}\n" for line in simulate()).encode())
    rows = ["id,north,east,h,marker,origin"]
    for name in KNOWN_IDS:
        north, east, h = truth()[name]
        rows.append(f"{name},{north:.3f},{east:.3f},{h:.3f},bolt in rock,simulated")
    KNOWN.write_bytes("".join(f"{row}\n" for row in rows).encode())


if __name__ == "__main__":
    write()
