"""Where a network's points are drawn: at their positions, or else as a sketch."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....engine.formats.instruments.fieldbook.turning_points import is_turning_point
from ....engine.messages import tr
from ....engine.network import AdjustedObservations, Observations
from ....engine.network.sketch import sketch_positions
from ...styles import sketch
from ...styles.density import Density
from ...styles.storing import Styles
from ...writing.result_layer import ResultLayer, Shapes


@dataclass(frozen=True)
class Drawing:
    """A row per point. `places` are north + i·east, and NaN for a point that is not drawn."""

    ids: np.ndarray
    places: np.ndarray
    sketched: np.ndarray

    @classmethod
    def of(
        cls, ids: Any, positions: np.ndarray, observations: Observations | AdjustedObservations
    ) -> Drawing:
        """Only levelled points are sketched. Any other that lacks a position is undetermined."""
        levelled = observations.type == "height_difference"
        sections = (observations.from_id, observations.to_id, observations.length)
        drawn = sketch_positions(ids, positions, *(one[levelled] for one in sections)) @ [1, 1j]
        sketched = np.isfinite(drawn) & ~np.isfinite(positions).all(axis=1)
        return cls(np.array(ids, dtype=object), drawn, sketched)

    @classmethod
    def of_placed(cls, positions: Mapping[str, np.ndarray], observations: Observations) -> Drawing:
        ids = list(dict.fromkeys([*positions, *observations.from_id, *observations.to_id]))
        places = [positions.get(name, (np.nan, np.nan)) for name in ids]
        return cls.of(ids, np.array(places, dtype=float).reshape(-1, 2), observations)

    @cached_property
    def positions(self) -> dict[str, np.ndarray]:
        """North and east of each point that is drawn."""
        drawn = np.isfinite(self.places)
        return dict(zip(self.ids[drawn], self.places[drawn].view(float).reshape(-1, 2)))

    @cached_property
    def density(self) -> Density:
        density = Density.of(self.places.real, self.places.imag)
        turning = np.array([is_turning_point(name) for name in self.ids], dtype=bool)
        if not turning.any():
            return density
        return replace(density, of_marks=self.density_of(~turning))

    def density_of(self, rows: np.ndarray) -> Density:
        return Density.of(self.places[rows].real, self.places[rows].imag)

    def sketches(self, names: Any) -> np.ndarray:
        sketched = self._sketched_ids
        return np.array([name in sketched for name in names], dtype=bool)

    @cached_property
    def _sketched_ids(self) -> set[str]:
        return set(self.ids[self.sketched])


def drawn_layer(
    title: str,
    columns: Mapping[str, Any],
    shapes: Shapes,
    crs: QgsCoordinateReferenceSystem,
    styles: Styles,
    sketched: Any,
) -> ResultLayer:
    """A layer that says so, in its name and in a field, if some of its rows are `sketched`."""
    if np.any(sketched):
        title = tr("{title} (sketch)", title=title)
        columns = {**columns, sketch.FIELD: np.where(sketched, sketch.SKETCH, "")}
    return ResultLayer.from_columns(title, columns, shapes, crs, styles)
