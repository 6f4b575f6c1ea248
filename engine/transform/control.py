"""Control points: known in both systems, and checked before anything is fitted to them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..errors import InputError, listed
from ..messages import joined_by_and, tr
from ..units import MM

SAME_PLACE = 1 * MM


@dataclass(frozen=True, eq=False)
class ControlPoints:
    """Points with coordinates in both systems: rows of north, east and perhaps height, in m."""

    ids: tuple[str, ...]
    source: np.ndarray
    target: np.ndarray

    def __post_init__(self) -> None:
        object.__setattr__(self, "ids", tuple(str(name) for name in self.ids))
        for side, name in (("source", tr("source")), ("target", tr("target"))):
            points = np.array(getattr(self, side), dtype=float)
            if points.shape not in ((len(self), 2), (len(self), 3)):
                raise InputError(
                    tr("The {name} needs a row of two or three coordinates for each id.", name=name)
                )
            missing = self.named(~np.isfinite(points).all(axis=1))
            if missing:
                raise InputError(
                    tr(
                        "These control points lack a {name} coordinate: {names}.",
                        name=name,
                        names=listed(missing),
                    ),
                    missing,
                )
            points.flags.writeable = False
            object.__setattr__(self, side, points)
        if self.source.shape != self.target.shape:
            raise InputError(tr("Either both the source and the target have heights, or neither."))
        refuse_repeated_ids(self.ids, tr("the control points"))

    def __len__(self) -> int:
        return len(self.ids)

    @property
    def places(self) -> np.ndarray:
        """North and east in the source system."""
        return self.source[:, :2]

    def named(self, which: np.ndarray) -> list[str]:
        """The ids at these indices, or where this mask is true."""
        return [self.ids[index] for index in np.arange(len(self))[which].ravel()]

    def subset(self, which: np.ndarray) -> ControlPoints:
        return ControlPoints(tuple(self.named(which)), self.source[which], self.target[which])


def refuse_repeated_ids(ids: Sequence[str], where: str) -> None:
    repeated = [name for name, count in Counter(ids).items() if count > 1]
    if repeated:
        raise InputError(
            tr(
                "Duplicate ids in {where}: {names}. Each point needs an id of its own.",
                where=where,
                names=listed(repeated),
            ),
            repeated,
        )


def straightness_limit(extent: np.ndarray | float) -> np.ndarray:
    """How far from a line a point may lie and still be on it, given coordinates in whole mm."""
    return np.clip(2 * MM, 1e-9 * np.asarray(extent), 1e-4 * np.asarray(extent))


def are_collinear(points: np.ndarray) -> bool:
    if len(points) < 3:
        return True
    centred = points - points.mean(axis=0)
    axes = np.linalg.svd(centred, full_matrices=False)[2]
    across = np.linalg.norm(centred @ axes[1:].T, axis=1).max()
    return bool(across <= straightness_limit(np.ptp(centred @ axes[0])))


def refuse_collinear(ids: Sequence[str], points: np.ndarray, what: str) -> None:
    if len(points) < 3:
        raise InputError(
            tr(
                "Too few control points: {what} needs 3, and there are {count} ({names}).",
                what=what,
                count=len(ids),
                names=listed(ids),
            ),
            ids,
        )
    if are_collinear(points):
        raise InputError(
            tr(
                "The control points are collinear: {names} lie on one line, and {what} needs a "
                "point beside it.",
                names=listed(ids),
                what=what,
            ),
            ids,
        )


def find_twins(control: ControlPoints, places: np.ndarray, changes: np.ndarray) -> dict[str, str]:
    """Points that repeat an earlier one under another id, each with that id.

    `changes` is target minus source. Two points at one place that change differently are an error.
    """
    twins: dict[str, str] = {}
    conflicts = []
    for first, second in sorted(cKDTree(places).query_pairs(SAME_PLACE)):
        apart = np.linalg.norm(places[first] - places[second])
        if np.linalg.norm(changes[first] - changes[second]) > 0.05 * MM + 2 * apart:
            conflicts.append((control.ids[first], control.ids[second]))
        twins.setdefault(control.ids[second], control.ids[first])
    if conflicts:
        raise InputError(
            tr(
                "Control points at the same place have different targets: {names}. Correct or "
                "exclude one of them.",
                names=listed(joined_by_and(pair) for pair in conflicts),
            ),
            dict.fromkeys(name for pair in conflicts for name in pair),
        )
    return twins


def shared_targets(control: ControlPoints) -> InputError | None:
    """The error to raise or to warn of, if points that lie apart have one target in plane."""
    targets = control.target[:, :2]
    pairs = np.reshape(sorted(cKDTree(targets).query_pairs(SAME_PLACE)), (-1, 2)).astype(np.intp)
    apart, left = (np.ptp(side[pairs], axis=1).max(axis=1) for side in (control.places, targets))
    pairs = pairs[apart > 10 * left]
    if not len(pairs):
        return None
    return InputError(
        tr(
            "Control points at different places have the same target: {names}. Correct or exclude "
            "one of them.",
            names=listed(joined_by_and(control.named(pair)) for pair in pairs),
        ),
        control.named(np.unique(pairs)),
    )


def refuse_mirrored(ids: Sequence[str], source: np.ndarray, target: np.ndarray) -> None:
    """Raise if a mirror image of the source fits the target far better than the source itself."""
    if are_collinear(source):
        return
    before, after = source - source.mean(axis=0), target - target.mean(axis=0)
    left, singular, right = np.linalg.svd(after.T @ before)
    if np.linalg.det(left @ right) > 0 or not singular[0]:
        return
    spread = (before**2).sum() * (after**2).sum()
    mirrored_misfit = 1 - singular.sum() ** 2 / spread
    direct_misfit = 1 - (singular.sum() - 2 * singular[-1]) ** 2 / spread
    # Points that nearly lie on a line can look mirrored through noise alone.
    if direct_misfit > 1e-6 and mirrored_misfit < direct_misfit / 9:
        raise InputError(
            tr(
                "The target is a mirror image of the source (points {names}). North and east are "
                "probably swapped in one of them, or one axis has the opposite sign.",
                names=listed(ids),
            ),
            ids,
        )
