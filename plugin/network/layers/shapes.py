"""The true-size geometry of an adjustment: sights, ellipses and residual vectors."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import count, repeat

import numpy as np

from ....engine.network import AdjustedPoints, Adjustment
from ....engine.network.model.ground import GroundFrame
from ...styles.exaggeration import choose_factor

_ELLIPSE_VERTICES = 48
# Nine in ten ellipses and vectors are drawn smaller than this share of a typical sight.
_SHARE_OF_SIGHT = 0.3


@dataclass(frozen=True)
class NetworkShapes:
    """Positions are complex, north + i·east, and NaN where there is none.

    All but `points` have a row per observation. `residual` is drawn from `anchor`.
    """

    points: np.ndarray
    station: np.ndarray
    target: np.ndarray
    back: np.ndarray
    anchor: np.ndarray
    residual: np.ndarray


def network_shapes(adjustment: Adjustment) -> NetworkShapes:
    observations = adjustment.observations
    points = adjustment.points.approximate @ [1, 1j]
    row_of, places = dict(zip(adjustment.points.id, count())), np.append(points, np.nan)
    station, target, back = (
        places[np.fromiter(map(row_of.get, ids.tolist(), repeat(-1)), np.int64, len(ids))]
        for ids in (observations.from_id, observations.to_id, observations.back_id)
    )
    kind, v = observations.type, observations.v
    single = np.isin(kind, ["north", "east", "height"])
    target[single], back[kind != "angle"] = np.nan, np.nan
    sight = target - station
    length = np.abs(sight)
    along = sight * (1 / np.where(length > 0, length, np.nan))
    # What is vertical is drawn with up as north.
    unit = np.select(
        [
            np.isin(kind, ["distance", "slope_distance"]),
            np.isin(kind, ["direction", "angle", "azimuth"]),
            kind == "zenith",
            np.isin(kind, ["delta_east", "east"]),
        ],
        [along, 1j * sight, -length, 1j],
        1.0,
    )
    # An angle's vector stands near its station, apart from that of the returned sight.
    anchor = np.where(
        single, station, station + np.where(observations.angular, 1 / 3, 1 / 2) * sight
    )
    residual = np.where(observations.status == "excluded", np.nan, v * unit)
    ground = adjustment.settings.ground
    if (first := np.flatnonzero(kind == "baseline_x")).size and ground is not None:
        # A baseline's three rows are drawn as its residual in plane, in height, and nothing.
        scene = GroundFrame(
            np.column_stack([anchor[first].real, anchor[first].imag, np.zeros(len(first))]), ground
        )
        axes = np.nan_to_num(scene.axes(np.arange(len(first))))
        north, east, up = np.einsum("nij,ni->jn", axes, v[first[:, None] + np.arange(3)])
        drawn = np.where(np.isnan(residual[first]), np.nan, 1.0)
        residual[first], residual[first + 1], residual[first + 2] = (
            drawn * (north + 1j * east),
            drawn * up,
            np.nan,
        )
    return NetworkShapes(points, station, target, back, anchor, residual)


def ellipse_rings(points: AdjustedPoints, rows: np.ndarray) -> np.ndarray:
    turn = np.linspace(0, 2 * np.pi, _ELLIPSE_VERTICES, endpoint=False)
    ring = points.a[rows, None] * np.cos(turn) + 1j * points.b[rows, None] * np.sin(turn)
    centre = points.north[rows] + 1j * points.east[rows]
    return centre[:, None] + ring * np.exp(1j * points.theta[rows, None])


def suitable_exaggeration(adjustment: Adjustment, shapes: NetworkShapes) -> float:
    sights = np.abs(shapes.target - shapes.station)
    sizes = [size[size > 0] for size in (adjustment.points.a, np.abs(shapes.residual))]
    true_size = max((np.percentile(size, 90) for size in sizes if len(size)), default=0.0)
    typical = np.median(sights[sights > 0]) if (sights > 0).any() else 0.0
    return choose_factor(true_size, _SHARE_OF_SIGHT * typical)
