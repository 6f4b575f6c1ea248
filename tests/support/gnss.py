"""Simulated GNSS sessions. The errors belong to the receivers, so trivial baselines close."""

import itertools

import numpy as np

from stomnat.engine.network import Baselines, Covariances, Network, Settings
from support.ground import BASELINE_COVARIANCE, geocentric, gnss_field, ground

ON_GROUND = Settings(ground=ground("EPSG:3011", geoid=0.0))
# True north, east and up amid the field.
_LAT, _LON = np.radians([59.38, 18.25])
UP = np.array([np.cos(_LAT) * np.cos(_LON), np.cos(_LAT) * np.sin(_LON), np.sin(_LAT)])


def entries(covariance):
    return {f"c{'xyz'[a]}{'xyz'[b]}": covariance[a, b] for a, b in zip(*np.triu_indices(3))}


class Campaign:
    """A session of four receivers in each square of a lattice. Its baselines scatter with
    `covariance`, and are `stated` to have another."""

    def __init__(self, seed=1, side=4, covariance=BASELINE_COVARIANCE, stated=None):
        self.field, self.corners, _ = gnss_field(side=side, noise=False)
        self.at, self.rows = geocentric(self.field, "EPSG:3011"), []
        self._noise, self._covariance = np.random.default_rng(seed), covariance
        self._stated = covariance if stated is None else stated
        for first in (side * i + j for i in range(side - 1) for j in range(side - 1)):
            self.observe(f"S{first}", [f"P{first + step}" for step in (0, 1, side, side + 1)])

    def observe(self, session, names):
        errors = self._noise.multivariate_normal(np.zeros(3), self._covariance / 2, len(names))
        seen = {name: self.at[name] + error for name, error in zip(names, errors)}
        for a, b in itertools.combinations(names, 2):
            self.rows.append(
                {"obs_id": f"B{len(self.rows) + 1}", "from_id": a, "to_id": b, "session": session}
                | dict(zip(("dx", "dy", "dz"), seen[b] - seen[a]))
                | entries(self._stated)
            )

    def raise_antenna(self, session, name, height):
        for row in self.rows:
            sign = (row["session"] == session) * ((row["to_id"] == name) - (row["from_id"] == name))
            for axis, part in zip(("dx", "dy", "dz"), UP):
                row[axis] += sign * height * part

    def as_stars(self):
        """Only each session's baselines from its first point; gives the covariances between."""
        bases = {row["session"]: row["from_id"] for row in reversed(self.rows)}
        self.rows = [row for row in self.rows if row["from_id"] == bases[row["session"]]]
        return [
            {"obs_a": f"{a['obs_id']}:{'xyz'[i]}", "obs_b": f"{b['obs_id']}:{'xyz'[j]}", "cov": cov}
            for a, b in itertools.combinations(self.rows, 2)
            if a["session"] == b["session"]
            for (i, j), cov in np.ndenumerate(self._stated / 2)
        ]

    def network(self, fixed=None, covariances=()):
        points = self.field.network(self.corners if fixed is None else fixed).points
        return Network(
            points,
            covariances=Covariances.from_rows(covariances),
            baselines=Baselines.from_rows(self.rows),
        )
