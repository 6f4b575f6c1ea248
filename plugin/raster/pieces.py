"""The part of the old raster that one tile needs, and whether it has holes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from osgeo import gdal, gdal_array

from .source import USUAL_NO_DATA, SourceRaster, read

# In pixels: as far as cubic resampling reaches, and one more.
_MARGIN = 3
_BEYOND_ANY_HEIGHT = 1e30


@dataclass(frozen=True)
class Piece:
    """`pixels` and `mask` are datasets that begin at the old raster's pixel `corner`.

    If it `has_nan_holes`, NaN stands in `pixels` for the no-data value.
    """

    pixels: Any
    mask: Any
    has_holes: bool
    corner: tuple[int, int] = (0, 0)
    has_nan_holes: bool = False


class Pieces:
    """`no_data` and `dtype` are the new raster's.

    In heights, what only stands in for no data becomes `no_data`, and is noted in `stand_ins`.
    `hidden` are ranges of values that the user has told QGIS to take for no data.
    """

    def __init__(
        self,
        source: SourceRaster,
        no_data: float | None,
        dtype: np.dtype,
        is_heights: bool,
        hidden: Sequence[tuple[float, float]],
    ) -> None:
        self._source, self._dtype, self._hidden = source, dtype, hidden
        self._is_heights = is_heights and source.colours == 1
        self._mask = source.view("-nogcp -b mask -a_nodata none -ot Byte")
        self.no_data = no_data
        self.stand_ins: set[str] = set()

    def read(self, *window: int) -> tuple[np.ndarray, np.ndarray | None, bool]:
        """The values as [band, row, column], the mask, and whether any stand-in was replaced."""
        source = self._source
        values = read(source.pixels, *window).reshape(-1, window[3], window[2])
        mask = read(self._mask, *window) if source.has_mask else None
        if not self._is_heights or (found := self._standing_in(values[0])) is None:
            return values, mask, False
        if mask is not None or source.has_alpha:
            found &= (values[-1] if mask is None else mask) > 0
        if not found.any():
            return values, mask, False
        first = float(values[0].flat[found.argmax()])
        self.stand_ins.add(f"{first:g}")
        self.no_data = first if self.no_data is None else self.no_data
        values = values.astype(self._dtype)
        found |= False if mask is None else mask == 0
        values[0][found] = self.no_data
        return values, ~found * np.uint8(255), True

    def around(self, origins: np.ndarray, may_overshoot: bool) -> Piece | None:
        """None if the origins miss the raster. GDAL is twice as fast where there are no holes."""
        source, origins = self._source, origins.reshape(-1, 2).T
        low = np.floor([one.min() - _MARGIN for one in origins]).clip(0, source.size)
        high = np.ceil([one.max() + _MARGIN for one in origins]).clip(0, source.size)
        left, top, width, height = np.concatenate([low, high - low]).astype(int).tolist()
        if not (width and height):
            return None
        whole = Piece(source.pixels, self._mask, source.may_have_holes)
        if not self._is_heights and (source.has_alpha or not whole.has_holes):
            return whole
        values, mask, has_holes = self.read(left, top, width, height)
        # GDAL 3.10 and 3.13 can miss a no-data value such as −3.4e38, and blend it in.
        as_nan = False
        if values.dtype.kind == "f" and abs(self.no_data or 0) > _BEYOND_ANY_HEIGHT:
            holes = values == values.dtype.type(self.no_data)
            values[holes], as_nan = np.nan, bool(holes.any())
        has_holes |= as_nan
        if not (has_holes or self._is_solid(values, mask, may_overshoot)):
            return whole
        pixels = gdal_array.OpenArray(values)
        if has_holes:
            for number in range(1, source.colours + 1):
                pixels.GetRasterBand(number).SetNoDataValue(np.nan if as_nan else self.no_data)
            if source.has_alpha:
                pixels.GetRasterBand(2).SetColorInterpretation(gdal.GCI_AlphaBand)
        mask = np.full((height, width), 255, np.uint8) if mask is None else mask
        return Piece(pixels, gdal_array.OpenArray(mask), has_holes, (left, top), as_nan)

    def _is_solid(self, values: np.ndarray, mask: np.ndarray | None, may_overshoot: bool) -> bool:
        """Whether there is no hole, and no value between these that would be taken for one."""
        source, no_data = self._source, self._source.no_data
        if source.has_alpha or values.dtype != source.dtype or source.dtype.kind == "c":
            return False
        if mask is not None and mask.min() < 255:
            return False
        if no_data is None:
            return True
        low, high = float(values.min()), float(values.max())
        if np.isnan([low, no_data]).any():
            return not np.isnan(low)
        # GDAL takes what is very near the no-data value for it.
        near = 1e-5 * abs(no_data)
        return not may_overshoot and (no_data < low - near or no_data > high + near)

    def _standing_in(self, heights: np.ndarray) -> np.ndarray | None:
        """None if nothing can be, which is quickly seen."""
        is_plain = heights.min() > max(USUAL_NO_DATA) and heights.max() < _BEYOND_ANY_HEIGHT
        if is_plain and not self._hidden:
            return None
        declared = np.zeros(heights.shape, dtype=bool)
        if (no_data := self._source.no_data) is not None:
            declared = np.isnan(heights) if np.isnan(no_data) else heights == no_data
        found = ~(np.abs(heights) < _BEYOND_ANY_HEIGHT)
        for low, high in self._hidden:
            # A range with an open end has NaN there.
            found |= ~((heights < low) | (heights > high))
        deep = heights[(heights < max(USUAL_NO_DATA) / 2) & ~(found | declared)]
        # Among depths in millimetres, −9999 is one more.
        lowest = deep[~np.isin(deep, USUAL_NO_DATA)].min(initial=0)
        for value in USUAL_NO_DATA:
            if value / 2 < lowest and value in deep:
                found |= heights == value
        return found & ~declared
