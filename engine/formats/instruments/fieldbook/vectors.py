"""GNSS vectors as baselines from mark to mark, with covariances and sessions."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any

import numpy as np

from ....messages import tr
from ....network.model.ground import GRS80_FLATTENING, GRS80_SEMI_MAJOR, horizons
from ....network.model.ground import latitude_longitude as geodetic_of
from ....units import MM, PPM
from ...common.collector import Collector
from ...tables.layout import COVARIANCES
from .self_check import SelfCheck

# Latitude and longitude in radians, and the height above the ellipsoid.
Geodetic = tuple[float, float, float]
_UNKNOWN = (math.nan, math.nan, math.nan)
# Before adjustment, a point has the errors of all the vectors that led to it.
_UNADJUSTED = 100 * MM
_NO_PLUMB_LINE = tr("Between the antennas, since the file does not say where on earth it lies")


@dataclass
class Vector:
    """`antennas` are the heights still to come off its two ends, and `precision` the horizontal
    and vertical standard uncertainty. `recorded` is where the instrument put its end.
    """

    line: int
    start: str
    end: str
    delta: Sequence[float]
    covariance: Sequence[float] | None = None
    precision: tuple[float, float] | None = None
    antennas: tuple[float, float] = (0.0, 0.0)
    span: tuple[datetime, datetime] | None = None
    time: str = ""
    code: str = ""
    solution: str = ""
    instrument: str = ""
    note: str = ""
    recorded: Geodetic | None = None


def add_baselines(
    out: Collector, vectors: list[Vector], geodetic: dict[str, Geodetic], check: SelfCheck
) -> None:
    """A vector with a `note` is not enabled."""
    delta = np.array([vector.delta for vector in vectors], dtype=float)
    start = geocentric([geodetic.get(vector.start, _UNKNOWN) for vector in vectors])
    end = geocentric([v.recorded or geodetic.get(v.end, _UNKNOWN) for v in vectors])
    origin = np.where(np.isnan(start), end - delta, start)
    at_start, at_end = (horizons(*geodetic_of(xyz)[:2]) for xyz in (origin, origin + delta))
    antennas = np.array([vector.antennas for vector in vectors])
    lift = antennas[:, 1:] * at_end[:, 2] - antennas[:, :1] * at_start[:, 2]
    delta -= np.nan_to_num(lift)

    for n, (vector, session) in enumerate(zip(out.progress.checking(vectors), _sessions(vectors))):
        is_placed = bool(np.isfinite(origin[n, 0]))
        if any(vector.antennas) and not is_placed:
            vector.note = _NO_PLUMB_LINE
        if vector.note:
            out.note_reason(vector.note, vector.line)
        covariance = vector.covariance
        if covariance is None and vector.precision and is_placed:
            covariance = _covariance(vector.precision, at_end[n])
            out.facts[tr("Vectors without a covariance")] = tr(
                "given one from their horizontal and vertical precision"
            )
        row: dict[str, Any] = {"from_id": vector.start, "to_id": vector.end, "session": session}
        row |= zip(("dx", "dy", "dz", *COVARIANCES), [*delta[n].tolist(), *(covariance or ())])
        row |= {"enabled": not vector.note, "note": vector.note, "line": vector.line}
        for name in ("time", "code", "solution", "instrument"):
            if text := getattr(vector, name):
                row[name] = text
        out.baselines.append(row)
    if antennas.any():
        out.facts[tr("Antenna heights")] = tr("taken off, so the baselines run from mark to mark")

    misfits = np.linalg.norm(end - start - delta, axis=1)
    is_own, lines = np.array([bool(v.recorded) for v in vectors]), [v.line for v in vectors]
    title = tr("Vectors against the instrument's own results")
    check.report(title, lines, np.where(is_own, misfits, np.nan), 2 * MM)
    title = tr("Other vectors against their points' coordinates")
    tolerances = _UNADJUSTED + PPM * np.linalg.norm(delta, axis=1)
    check.report(title, lines, np.where(is_own, np.nan, misfits), tolerances, is_own=False)


def geocentric(places: Sequence[Geodetic]) -> np.ndarray:
    latitude, longitude, height = np.array(places, dtype=float).T
    e2 = GRS80_FLATTENING * (2 - GRS80_FLATTENING)
    radius = GRS80_SEMI_MAJOR / np.sqrt(1 - e2 * np.sin(latitude) ** 2)
    up = horizons(latitude, longitude)[:, 2]
    return up * (radius[:, None] * [1, 1, 1 - e2] + height[:, None])


def _covariance(precision: tuple[float, float], horizon: np.ndarray) -> list[float]:
    """North and east share the horizontal variance."""
    horizontal, vertical = np.square(precision)
    matrix = horizon.T @ np.diag([horizontal / 2, horizontal / 2, vertical]) @ horizon
    return matrix[np.triu_indices(3)].tolist()


def _sessions(vectors: list[Vector]) -> list[str]:
    """The vectors of a session were all being observed at some one moment."""
    names, number, first_end = [""] * len(vectors), 0, datetime.min
    for (start, end), at in sorted((v.span, at) for at, v in enumerate(vectors) if v.span):
        if start >= first_end:
            number, first_end = number + 1, end
        names[at], first_end = str(number), min(first_end, end)
    return names
