"""What every kind of model offers to the code that applies it."""

from __future__ import annotations

from typing import Protocol

import numpy as np

from ..progress import SILENT, Progress
from .systems import Systems


class Transformation(Protocol):
    """A fit, a known relation, or several in turn. Points are rows of north, east and height.

    With `inverse`, the points given and the answer belong to the target system.
    """

    @property
    def systems(self) -> Systems: ...

    @property
    def has_inverse(self) -> bool: ...

    @property
    def changes_position(self) -> bool: ...

    @property
    def changes_height(self) -> bool: ...

    @property
    def needs_height(self) -> bool:
        """Whether the position depends on the height, so that a point without one is refused."""

    @property
    def description(self) -> str:
        """A few words on what kind of model it is."""

    @property
    def steps(self) -> tuple[Transformation, ...]:
        """The models that are applied in turn; for most, only the model itself."""

    def forward(self, points: np.ndarray, progress: Progress = SILENT) -> np.ndarray:
        """Raises for a point that it cannot move. A missing height (NaN) stays missing."""

    def inverse(self, points: np.ndarray, progress: Progress = SILENT) -> np.ndarray: ...

    def covers(self, points: np.ndarray, inverse: bool = False) -> np.ndarray:
        """False for the points that are refused for lying outside a grid or its like."""

    def distance_outside(self, points: np.ndarray) -> np.ndarray:
        """How far a fit extrapolates at source points; zero for a known relation."""

    def extent(self, inverse: bool = False) -> np.ndarray | None:
        """The south-west and north-east corners of where it is meant for; None if anywhere."""

    def sample_spacing(self, inverse: bool = False) -> float:
        """A step along a line short enough to miss no bend, in the coordinates' own unit."""
