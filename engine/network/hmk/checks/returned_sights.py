"""Compares slope sights measured from both ends, as horizontal distance and height difference."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...input.indexed import IndexedNetwork
from ...model.ground import EARTH_RADIUS
from ...model.instruments import Instrument
from .outcome import TWO_MEASUREMENTS, Check, from_level_two


@dataclass(frozen=True)
class _Sight:
    """`lift` and `rise` count from the point whose id sorts first; `rise` is from mark to mark."""

    slope: float
    lift: float
    level: float
    rise: float
    u: float
    u_rise: float


def check_returned_sights(
    network: IndexedNetwork, instrument: Instrument, refraction: float
) -> Iterator[Check]:
    """`network` holds means. Without zenith angles, only sights with equal hi and ht compare."""
    first: dict[frozenset[str], _Sight] = {}
    for route, this in slope_sights(network, instrument, refraction):
        that = first.setdefault(frozenset(route), this)
        if that is this:
            continue
        apart = this.level - that.level
        if math.isnan(apart) and abs(this.lift - that.lift) < 1e-9:
            apart = this.slope - that.slope
        for kind, value, both in (
            ("distance from both ends", apart, (this.u, that.u)),
            (
                "trigonometric height from both ends",
                this.rise - that.rise,
                (this.u_rise, that.u_rise),
            ),
        ):
            if not math.isnan(value):
                limit = TWO_MEASUREMENTS * math.hypot(*both) / math.sqrt(2)
                yield Check(kind, route, value, from_level_two(limit), length=this.slope)


def slope_sights(
    network: IndexedNetwork, instrument: Instrument, refraction: float
) -> Iterator[tuple[tuple[str, str], _Sight]]:
    table = network.observations
    hi, ht = np.nan_to_num(table.hi).tolist(), np.nan_to_num(table.ht).tolist()

    def by_sight(kind: str) -> dict[tuple[str, str, float, float], int]:
        rows = np.flatnonzero(table.enabled & network.of_type(kind)).tolist()
        return {(table.from_id[row], table.to_id[row], hi[row], ht[row]): row for row in rows}

    zeniths = by_sight("zenith")
    for key, row in by_sight("slope_distance").items():
        slope = network.value[row]
        u = float(network.u[row] if network.u[row] > 0 else instrument.distance_u(slope))
        rise = u_rise = math.nan
        if (angle := zeniths.get(key)) is not None:
            zenith, sets = network.value[angle], np.fmax(table.n_sets[angle], 1.0)
            u_zenith = (
                network.u[angle] if network.u[angle] > 0 else instrument.zenith_u(slope, sets)
            )
            level = slope * math.sin(zenith)
            rise = float(
                slope * math.cos(zenith) + (1 - refraction) * level**2 / (2 * EARTH_RADIUS)
            )
            u_rise = math.hypot(u * math.cos(zenith), level * u_zenith)
        sign, lift = (1 if key[0] < key[1] else -1), ht[row] - hi[row]
        level = math.sqrt(abs(slope**2 - rise**2))
        yield key[:2], _Sight(float(slope), sign * lift, level, sign * (rise - lift), u, u_rise)
