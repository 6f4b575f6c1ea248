"""The new raster's grid, and from where in the old raster each of its pixels comes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...engine import InputError
from ...engine.messages import tr
from ...engine.transform.arrays import length, times
from ...engine.transform.inverse import approach
from ...engine.transform.lattice import Lattice
from ..conversion.passage import Passage
from .source import SourceRaster

TILE = 1024
# Three errors add up, all in pixels: the iteration's, the lattice's, and taking a row as straight.
_AIM, _TOLERANCE, _STRAIGHT = 0.002, 0.006, 0.01
# Narrower strips are no faster than placing each pixel by itself.
_STRIP_WIDTHS = (128, 64, 32, 16)
# In pixels. Nearer than this to the old raster's edge, rounding decides which side a pixel is on.
_ROUNDING = 1e-6
_HEIGHT_TOLERANCE = 5e-5
_LONGEST_STEP = 32
_CHECKS_IN_A_TILE = 1000
_PROBES = 65
# Stands for a change of height that the model does not have. Unlike NaN, it surprises a lattice.
NO_CHANGE_KNOWN = 1e12


@dataclass(frozen=True)
class Tile:
    left: int
    top: int
    width: int
    height: int

    @property
    def first_centre(self) -> np.ndarray:
        return np.array([self.left, self.top]) + 0.5


@dataclass(frozen=True)
class Origins:
    """The old pixels at the centres of a tile's.

    Rows may be taken as straight: within upright strips of `strip_width` pixels, if there is one,
    or else from end to end. `error` is what the lattice misses by.
    """

    lattice: Lattice
    is_straight: bool = False
    strip_width: int | None = None
    error: float = 0

    def strips(self, width: int) -> np.ndarray:
        """[strip, row of nodes, left or right end, column or row]"""
        ends = self.lattice.values[:, :: width // self.lattice.step].swapaxes(0, 1)
        return np.stack([ends[:-1], ends[1:]], axis=2)


class PixelMap:
    """Pixels are rows of column and row. Heights that the model needs are taken as `level`.

    The model is only run the way that a point goes, so it needs no inverse, and only within the
    old raster, so it need not reach the new one's corners.
    """

    def __init__(self, source: SourceRaster, passage: Passage, level: float) -> None:
        self._source, self._passage, self._level = source, passage, level
        self.size, self.geotransform = source.size.astype(int), source.geotransform
        self.error = 0.0
        probes = probes_of(source)
        places = source.places(probes)
        old_sides = _sides(probes, places)
        spacing = passage.model.sample_spacing(passage.inverse) / length(old_sides).max()
        self._step = 2 ** int(np.log2(np.clip(spacing, 2, _LONGEST_STEP)))
        if not passage.model.changes_position:
            return
        moved = passage.positions(places, level)
        self._lay_grid(moved, length(old_sides), _sides(probes, moved))
        self._slope = _sides(probes, self._in_grid(moved)).T
        self._back = np.linalg.inv(self._slope)
        self._middles = probes.mean(axis=0), self._in_grid(moved).mean(axis=0)

    def _lay_grid(self, moved: np.ndarray, old_sizes: np.ndarray, sides: np.ndarray) -> None:
        """North up, on whole multiples of the pixel size, so that neighbouring sheets match."""
        sizes = length(sides)
        kept = np.allclose(sizes, old_sizes, rtol=0.01, atol=0)
        digits = 10 if kept and self._source.geotransform else 3
        sizes = np.array([float(f"{size:.{digits}g}") for size in (old_sizes if kept else sizes)])
        if abs(sides[0, 0]) > abs(sides[0, 1]) / 4 or not kept:
            sizes[:] = sizes.min()
        self._cell = sizes * [1, -1]
        cells = moved[:, ::-1] / self._cell
        # The outline may bulge between the probes, by no more than it does at them.
        outline = cells.reshape(_PROBES, _PROBES, 2)
        edges = np.stack([outline[0], outline[-1], outline[:, 0], outline[:, -1]])
        margin = np.abs(np.diff(edges, 2, axis=1)).max() - 1e-4
        self._first = np.floor(cells.min(axis=0) - margin)
        size = np.ceil(cells.max(axis=0) + margin) - self._first
        if not size.prod() < 20 * self._source.size.sum() ** 2:
            raise InputError(
                tr(
                    "The model stretches '{name}' beyond reason. The raster probably reaches too "
                    "far outside the control points.",
                    name=self._source.name,
                )
            )
        self.size = size.astype(int)
        west, north = self._first * self._cell
        self.geotransform = (west, self._cell[0], 0, north, 0, self._cell[1])

    def tiles(self) -> list[Tile]:
        width, height = self.size.tolist()
        return [
            Tile(left, top, min(TILE, width - left), min(TILE, height - top))
            for top in range(0, height, TILE)
            for left in range(0, width, TILE)
        ]

    def origins(self, tile: Tile) -> Origins:
        def solve(nodes: np.ndarray, guess: np.ndarray | None) -> np.ndarray:
            wanted = nodes + tile.first_centre
            if guess is None:
                guess = self._middles[0] + times(self._back, wanted - self._middles[1])
            return approach(self._landing, wanted, guess, self._back, _AIM, 0.01, 10)[0]

        whole_strips = tile.width + -tile.width % max(_STRIP_WIDTHS)
        # A sliver of a triangle can slip between the nodes. A jump is not mended by more of them.
        for step in (self._step, min(self._step, 4)):
            lattice = Lattice.of(solve, whole_strips, tile.height, step, _TOLERANCE)
            error = self._error_of(lattice, tile)
            if error < 3 * _TOLERANCE or not self._passage.model.has_inverse:
                break
        return Origins(lattice, error=error)

    def straightened(self, origins: Origins, has_holes: bool) -> Origins:
        """As far as that costs next to nothing. Adds what they then miss by to `error`."""
        lattice, error = origins.lattice, origins.error
        whole_strips = (lattice.values.shape[1] - 1) * lattice.step
        # At a hole, GDAL 3.10 asks the way from old pixels to new. It finds none among strips, and
        # then fills the hole's rim.
        for width in (None,) if has_holes else _STRIP_WIDTHS:
            if (bend := lattice.bend(width or whole_strips)) <= _STRAIGHT:
                self.error = max(self.error, error + bend)
                return Origins(lattice, True, width)
        self.error = max(self.error, error)
        return Origins(lattice)

    def coverage(self, tile: Tile, origins: Origins) -> np.ndarray | None:
        """Which of the tile's pixels come from within the old raster. None if only GDAL knows."""
        lattice, width = origins.lattice, origins.strip_width
        if self.holds(lattice.values, -1).all():
            return np.ones((tile.height, tile.width), dtype=bool)
        if width is None:
            return None
        # For each end of each row of each strip, how far it lies within the four edges.
        ends = np.ascontiguousarray(lattice.rows(tile.height, width).transpose(2, 0, 1))
        depths = np.concatenate([ends, self._source.size[:, None, None] - ends])
        left, right = depths[..., :-1], depths[..., 1:]
        inside = ((left > _ROUNDING) & (right > _ROUNDING)).all(axis=0)
        crosses = ~inside & ((left > -_ROUNDING) | (right > -_ROUNDING)).all(axis=0)
        left, right = left[:, crosses, None], right[:, crosses, None]
        depth = (left + (right - left) * (np.arange(width) / width)).min(axis=0)
        if (np.abs(depth) <= _ROUNDING).any():
            return None
        covered = np.zeros((*inside.shape, width), dtype=bool)
        covered[inside] = True
        covered[crosses] = depth > 0
        return covered.reshape(tile.height, -1)[:, : tile.width]

    def _error_of(self, lattice: Lattice, tile: Tile) -> float:
        """The largest among pixels near the kinks, and others at random."""
        random = np.random.default_rng([tile.left, tile.top])
        size, reach = np.array([tile.width, tile.height]), lattice.step + 1
        kinks = lattice.sharpest(_CHECKS_IN_A_TILE)
        kinks = (kinks + random.integers(-reach, reach + 1, kinks.shape)).clip(0, size - 1)
        checks = np.vstack([kinks, random.integers(0, size, (_CHECKS_IN_A_TILE, 2))])
        origins = lattice.at(checks)
        misses = length(self._landing(origins) - checks - tile.first_centre)
        return float(misses[self.holds(origins)].max(initial=0))

    def height_changes(self, tile: Tile, origins: Origins | None) -> np.ndarray:
        """In metres, for each of the tile's pixels if it were at the height `level`."""

        def change(nodes: np.ndarray, _: np.ndarray | None) -> np.ndarray:
            pixels = nodes + tile.first_centre if origins is None else origins.lattice.at(nodes)
            places = self._source.places(pixels.clip(0, self._source.size))
            points = np.column_stack([places, np.full(len(places), self._level)])
            changes = np.full((len(points), 1), NO_CHANGE_KNOWN)
            covered = self._passage.model.covers(points, self._passage.inverse)
            changes[covered] = self._passage(points[covered])[:, 2:] - self._level
            return changes

        lattice = Lattice.of(change, tile.width, tile.height, self._step, _HEIGHT_TOLERANCE)
        return lattice.everywhere(tile.width, tile.height)[..., 0]

    def holds(self, pixels: np.ndarray, margin: float = 0) -> np.ndarray:
        (width, height), column, row = self._source.size + margin, pixels[..., 0], pixels[..., 1]
        return (column >= -margin) & (column <= width) & (row >= -margin) & (row <= height)

    def _in_grid(self, places: np.ndarray) -> np.ndarray:
        return places[:, ::-1] / self._cell - self._first

    def _landing(self, pixels: np.ndarray) -> np.ndarray:
        within = pixels.clip(0, self._source.size)
        moved = self._passage.positions(self._source.places(within), self._level)
        return self._in_grid(moved) + times(self._slope, pixels - within)


def probes_of(source: SourceRaster) -> np.ndarray:
    """Pixels all over the raster, from edge to edge."""
    columns, rows = np.linspace(0, source.size, _PROBES).T
    return np.stack(np.meshgrid(columns, rows), axis=-1).reshape(-1, 2)


def _sides(pixels: np.ndarray, places: np.ndarray) -> np.ndarray:
    """The mean step of the places for one column, and for one row."""
    return np.linalg.lstsq(pixels - pixels.mean(axis=0), places - places[0], rcond=None)[0]
