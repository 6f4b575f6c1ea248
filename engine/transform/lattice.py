"""A costly function of pixels, known on a lattice just fine enough to be interpolated."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable, Optional

import numpy as np
from scipy import ndimage

# From rows of column and row, and perhaps a guess at their values, to rows of values.
PixelFunction = Callable[[np.ndarray, Optional[np.ndarray]], np.ndarray]


@dataclass(frozen=True, eq=False)
class Lattice:
    """`values[i, j]` belongs to the pixel in row i × step and column j × step."""

    values: np.ndarray
    step: int

    @classmethod
    def of(
        cls, function: PixelFunction, width: int, height: int, step: int, tolerance: float
    ) -> Lattice:
        """Halves the step, a power of two, for as long as a new node surprises.

        The function is asked only around the surprises, which follow the kinks and jumps.
        """
        shape = (-(-height // step) + 1, -(-width // step) + 1)
        nodes = np.indices(shape)[::-1].reshape(2, -1).T
        lattice = cls(function(nodes * float(step), None).reshape(*shape, -1), step)
        known = doubtful = np.ones(shape, dtype=bool)
        while lattice.step > 1 and doubtful.any():
            # An interpolated node would pass its own small error on as a surprise.
            corners = ndimage.maximum_filter(doubtful, 5)
            lattice._correct(function, corners & ~known)
            lattice, known = lattice.halved(), _spread(known | corners)
            asked = ndimage.maximum_filter(_spread(doubtful), 7) & ~known
            doubtful = np.zeros_like(asked)
            doubtful[asked] = lattice._correct(function, asked) > tolerance
            known |= asked
        return lattice

    def _correct(self, function: PixelFunction, asked: np.ndarray) -> np.ndarray:
        """Gives these nodes their true values, and returns how far off they were."""
        guess = self.values[asked]
        if len(guess):
            self.values[asked] = function(np.argwhere(asked)[:, ::-1] * float(self.step), guess)
        return np.linalg.norm(self.values[asked] - guess, axis=1)

    def halved(self) -> Lattice:
        rows, columns, depth = self.values.shape
        fine = np.empty((2 * rows - 1, 2 * columns - 1, depth))
        fine[::2, ::2] = self.values
        fine[::2, 1::2] = (self.values[:, 1:] + self.values[:, :-1]) / 2
        fine[1::2] = (fine[2::2] + fine[:-2:2]) / 2
        return Lattice(fine, self.step // 2)

    def at(self, pixels: np.ndarray) -> np.ndarray:
        places = pixels.T[::-1] / self.step
        layers = np.moveaxis(self.values, 2, 0)
        return np.column_stack(
            [ndimage.map_coordinates(one, places, order=1, mode="nearest") for one in layers]
        )

    def everywhere(self, width: int, height: int) -> np.ndarray:
        if self.step > 1:
            return self.halved().everywhere(width, height)
        return self.values[:height, :width]

    def rows(self, height: int, spacing: int) -> np.ndarray:
        """The values in every row, at columns a multiple of the step apart."""
        values = self.values[:, None, :: spacing // self.step]
        shares = (np.arange(self.step) / self.step)[:, None, None]
        return np.concatenate(values[:-1] + np.diff(values, axis=0) * shares)[:height]

    def bend(self, width: int) -> float:
        """The most that a row departs from a straight line in any strip of this width."""
        stride = width // self.step
        ends = self.values[:, ::stride, None]
        straight = ends[:, :-1] + np.diff(ends, axis=1) * (np.arange(stride) / stride)[:, None]
        off = self.values[:, :-1].reshape(straight.shape) - straight
        return float(np.sqrt(np.einsum("...k,...k->...", off, off).max()))

    def sharpest(self, count: int) -> np.ndarray:
        """The pixels of the inner nodes at which the function turns most."""
        values = self.values
        turns = np.abs(np.diff(values[1:-1], 2, axis=1)) + np.abs(
            np.diff(values[:, 1:-1], 2, axis=0)
        )
        turns = turns.sum(axis=2)
        nodes = np.argpartition(-turns.ravel(), min(count, turns.size - 1))[:count]
        return (np.column_stack(np.unravel_index(nodes, turns.shape)[::-1]) + 1) * self.step


def _spread(flags: np.ndarray) -> np.ndarray:
    """The same nodes in a lattice of half the step."""
    fine = np.zeros(2 * np.array(flags.shape) - 1, dtype=bool)
    fine[::2, ::2] = flags
    return fine
