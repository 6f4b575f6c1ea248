"""The true-size geometry of an adjustment: sights, ellipses and residual vectors."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import count, repeat

import numpy as np

from ....engine.network import AdjustedPoints, Adjustment
from ....engine.network.model.frame import Frame
from ....engine.network.model.geometry import Rows
from ....engine.network.model.ground import GroundFrame
from ....engine.network.model.kinds import (
    BASELINE,
    IS_SIGHTED,
    KIND_INDEX,
    KINDS,
    NEEDS,
    POINT_COUNT,
    ZENITH_ANGLE,
    measures,
    observe,
)
from ...styles.exaggeration import choose_factor
from .drawing import Drawing

_ELLIPSE_VERTICES = 48
# Nine in ten ellipses and vectors are drawn smaller than this share of a typical sight.
_SHARE_OF_SIGHT = 0.25


@dataclass(frozen=True)
class NetworkShapes:
    """Positions are complex, north + i·east, and NaN where there is none.

    The arrays have a row per observation. `residual` is drawn from `anchor`, and is a height
    where `vertical`.
    """

    drawing: Drawing
    station: np.ndarray
    target: np.ndarray
    back: np.ndarray
    anchor: np.ndarray
    residual: np.ndarray
    vertical: np.ndarray

    @property
    def points(self) -> np.ndarray:
        return self.drawing.places

    @property
    def sketched(self) -> np.ndarray:
        """The points that have no position, and whose place is only a sketch."""
        return self.drawing.sketched


def network_shapes(adjustment: Adjustment) -> NetworkShapes:
    observations = adjustment.observations
    drawing = Drawing.of(adjustment.points.id, adjustment.points.approximate, observations)
    row_of, places = dict(zip(adjustment.points.id, count())), np.append(drawing.places, np.nan)
    station, target, back = (
        places[np.fromiter(map(row_of.get, ids.tolist(), repeat(-1)), np.int64, len(ids))]
        for ids in (observations.from_id, observations.to_id, observations.back_id)
    )
    kinds = np.fromiter(map(KIND_INDEX.get, observations.type.tolist()), np.intp, len(observations))
    single, v = POINT_COUNT[kinds] == 1, observations.v
    target[single], back[POINT_COUNT[kinds] < 3] = np.nan, np.nan
    sight = target - station
    length = np.abs(sight)
    along = sight * (1 / np.where(length > 0, length, np.nan))
    # What is vertical is drawn with up as north.
    unit = np.select(
        [measures(kinds, ZENITH_ANGLE), observations.angular, IS_SIGHTED[kinds]],
        [-length, 1j * sight, along],
        _axes_of_kinds()[kinds],
    )
    # An angle's vector stands near its station, apart from that of the returned sight.
    anchor = np.where(
        single, station, station + np.where(observations.angular, 1 / 3, 1 / 2) * sight
    )
    residual = np.where(observations.status == "excluded", np.nan, v * unit)
    vertical = measures(kinds, ZENITH_ANGLE) | ~NEEDS[kinds, 0]
    ground = adjustment.settings.ground
    first = np.flatnonzero(measures(kinds, BASELINE) & observations.leads)
    if first.size and ground is not None:
        # A baseline's three rows are drawn as its residual in plane, in height, and nothing.
        scene = GroundFrame(
            np.column_stack([anchor[first].real, anchor[first].imag, np.zeros(len(first))]), ground
        )
        axes = np.nan_to_num(scene.axes(np.arange(len(first))))
        north, east, up = np.einsum("nij,ni->jn", axes, v[first[:, None] + np.arange(3)])
        vertical[first + 1] = True
        drawn = np.where(np.isnan(residual[first]), np.nan, 1.0)
        residual[first], residual[first + 1], residual[first + 2] = (
            drawn * (north + 1j * east),
            drawn * up,
            np.nan,
        )
    return NetworkShapes(drawing, station, target, back, anchor, residual, vertical)


def _axes_of_kinds() -> np.ndarray:
    """The way on the map that makes each kind grow, by its equation; north if that is up.

    It holds everywhere for a kind that is not measured along a sight.
    """
    kinds = np.arange(len(KINDS))
    start, level = np.zeros_like(kinds), np.zeros(len(kinds))
    rows = Rows(start, start + 1, start + 2, level, level)
    gradients = observe(Frame(np.eye(3)), kinds, rows)[1]
    plane = gradients[kinds, np.minimum(POINT_COUNT, 2) - 1, :2] @ [1, 1j]
    return np.exp(1j * np.angle(np.where(plane == 0, 1, plane)))


def ellipse_rings(points: AdjustedPoints, rows: np.ndarray) -> np.ndarray:
    centre = points.north[rows] + 1j * points.east[rows]
    return rings_about(centre, points.a[rows], points.b[rows], points.theta[rows])


def rings_about(centre: np.ndarray, a: np.ndarray, b: np.ndarray, theta: np.ndarray) -> np.ndarray:
    turn = np.linspace(0, 2 * np.pi, _ELLIPSE_VERTICES, endpoint=False)
    ring = a[:, None] * np.cos(turn) + 1j * b[:, None] * np.sin(turn)
    return centre[:, None] + ring * np.exp(1j * theta[:, None])


def suitable_exaggeration(sizes: np.ndarray, shapes: NetworkShapes) -> float:
    """For ellipses or vectors of these true sizes."""
    sights = np.abs(shapes.target - shapes.station)
    sights, sizes = sights[sights > 0], sizes[sizes > 0]
    if not (len(sights) and len(sizes)):
        return 1.0
    # Sights may pass many points, as along a railway.
    room = min(np.median(sights), 2 * shapes.drawing.density.spacing)
    return choose_factor(np.percentile(sizes, 90), _SHARE_OF_SIGHT * room)
