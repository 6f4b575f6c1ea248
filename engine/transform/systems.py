"""A model's coordinate systems, and the reprojection that may come before its fit."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Callable

import numpy as np

from ..errors import InputError
from ..messages import tr

# (PROJ pipeline, rows of north and east, inverse) → such rows. A relation adds heights, and takes
# rows that are not finite for points outside its grid.
Projector = Callable[[str, np.ndarray, bool], np.ndarray]


@dataclass(frozen=True)
class Systems:
    """Each CRS is an authority code or WKT, and empty for a local system.

    `reprojection` is a PROJ pipeline, east first, from the source CRS to the target CRS. It is
    kept so that the model does not change with PROJ's choice of datum transformation. The engine
    has no PROJ: `projector` runs the pipeline.
    """

    source_crs: str = ""
    target_crs: str = ""
    reprojection: str = ""
    projector: Projector | None = field(default=None, compare=False)

    def reproject(self, places: np.ndarray) -> np.ndarray:
        """From the source system to the frame of the fit."""
        return self._project(places, False) if self.reprojection else places

    def unproject(self, places: np.ndarray) -> np.ndarray:
        if not self.reprojection:
            return places
        # A datum shift that drops the height misses its own inverse by up to millimetres.
        first = self._project(places, True)
        return first + (first - self._project(self._project(first, False), True))

    def _project(self, places: np.ndarray, inverse: bool) -> np.ndarray:
        if self.projector is None:
            raise InputError(
                tr("This model begins with a reprojection, so it needs a `projector`.")
            )
        if not len(places):
            return places
        result = np.asarray(self.projector(self.reprojection, places, inverse), dtype=float)
        refuse_points(
            places,
            ~np.isfinite(result).all(axis=1),
            tr("cannot be reprojected. The CRS is probably wrong, or the axes swapped"),
        )
        return result


def checked_points(points: np.ndarray, changes_position: bool, needs_height: bool) -> np.ndarray:
    """A copy of the points, if such a model can take them."""
    points = np.array(points, dtype=float)
    if points.ndim != 2 or points.shape[1] not in (2, 3):
        raise InputError(tr("Points must be rows of north, east and perhaps height."))
    if not np.isfinite(points[:, :2]).all():
        refuse_points(points, ~np.isfinite(points[:, :2]).all(axis=1), tr("is not a real place"))
    if points.shape[1] == 2 and (needs_height or not changes_position):
        raise InputError(tr("This model needs heights, and the points have none."))
    if needs_height:
        refuse_points(points, ~np.isfinite(points[:, 2]), tr("has no height, which 3D needs"))
    return points


def refuse_points(points: np.ndarray, faulty: np.ndarray, problem: str) -> None:
    if faulty.any():
        north, east = points[np.argmax(faulty), :2]
        # Three decimals of a degree would name no point.
        decimals = 7 if max(abs(north), abs(east)) <= 180 and round(north, 3) != north else 3
        raise InputError(
            tr(
                "The point at north {north}, east {east} {problem}.",
                north=f"{north:.{decimals}f}",
                east=f"{east:.{decimals}f}",
                problem=problem,
            )
        )
