"""Shrinks symbols and thins labels where the map's scale crowds the points."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsProperty,
    QgsSimpleLineSymbolLayer,
    QgsSimpleMarkerSymbolLayer,
    QgsSymbol,
    QgsSymbolLayer,
)

# Where this variable is set, symbols keep that share of their full size at every scale.
SIZE_VARIABLE = "stomnat_symbol_size"
# The map's scale. Without a CRS, QGIS takes metres for degrees, so a usual window is assumed.
SCALE = (
    "if((@layer_crs != '' AND @map_crs != '') OR @map_extent_width / @map_scale > 0.01, "
    "@map_scale, sqrt(@map_extent_width * @map_extent_height) / 0.17)"
)
# With this many millimetres between points, there is room for full symbols, and for every label.
_ROOM_FOR_SYMBOLS, ROOM_FOR_LABELS = 9, 16
_FEW_POINTS, _FEWEST_LABELS = 50, 12


@dataclass(frozen=True)
class Density:
    """The metres between neighbours, and the share of the points that is always labelled.

    Both are rough, so that one more point seldom changes a style. The default is never crowded.
    `of_marks` leaves out a levelling's turning points, if it has any.
    """

    spacing: float = 1e9
    labelled: float = 1.0
    of_marks: Density | None = None

    @classmethod
    def of(cls, north: Any, east: Any) -> Density:
        import numpy as np
        from scipy.spatial import cKDTree

        places = np.column_stack([north, east])
        places = np.unique(places[np.isfinite(places).all(axis=1)], axis=0)
        if len(places) < 2:
            return cls()
        # The third nearest, since points often come in close pairs.
        distances = cKDTree(places).query(places, [min(4, len(places))])[0]
        share = 1.0 if len(places) <= _FEW_POINTS else _FEWEST_LABELS / len(places)
        return cls(_rough(0.75 * float(np.median(distances))), _rough(share))

    @property
    def room(self) -> str:
        """An expression for the millimetres between neighbours; NULL where there is no map."""
        return f"({1000 * self.spacing:.0f} / {SCALE})"

    @property
    def has_room_for_label(self) -> str:
        """An expression. The golden ratio spreads the labels, and zooming in only adds to them."""
        share = f"max({self.labelled}, coalesce(({self.room} / {ROOM_FOR_LABELS}) ^ 2, 1))"
        return f"(abs($id) * 0.618034) % 1 < {share}"

    def size(self, least: float) -> str:
        """An expression for the share of its full size that a symbol gets."""
        share = f"clamp({least}, {self.room} / {_ROOM_FOR_SYMBOLS}, 1)"
        return f"coalesce(to_real(@{SIZE_VARIABLE}), {share}, 1)"

    def shrinking(self, symbol: QgsSymbol, least: float = 0.25) -> QgsSymbol:
        """The symbol, which now shrinks in a crowd to no less than `least` of its size."""
        keys = QgsSymbolLayer.Property
        for part in symbol.symbolLayers():
            sizes = {}
            if part.subSymbol() is not None:
                self.shrinking(part.subSymbol(), least)
            elif isinstance(part, QgsSimpleLineSymbolLayer):
                sizes = {keys.PropertyStrokeWidth: part.width()}
            else:
                sizes = {keys.PropertyStrokeWidth: part.strokeWidth()}
                if isinstance(part, QgsSimpleMarkerSymbolLayer):
                    sizes[keys.PropertySize] = part.size()
            for key, full in sizes.items():
                size = QgsProperty.fromExpression(f"{full:g} * {self.size(least)}")
                part.setDataDefinedProperty(key, size)
        return symbol


def _rough(value: float) -> float:
    """The nearest power of √2, to two digits."""
    return float(f"{2 ** (round(2 * math.log2(value)) / 2):.2g}")
