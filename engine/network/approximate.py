"""The path by which scripts for release 0.1.0 import `solve.approximate`."""

from __future__ import annotations

import numpy as np

from ..progress import Progress
from .input.indexed import IndexedNetwork
from .solve import approximate

__all__ = ["approximate_coordinates"]


def approximate_coordinates(
    survey: IndexedNetwork, active: np.ndarray, known: np.ndarray, progress: Progress
) -> tuple[np.ndarray, list[str]]:
    """With the names that its arguments were released under."""
    return approximate.approximate_coordinates(survey, active, known, progress)
