"""Refuses a layer that does not lie where the model applies."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...engine import InputError
from ...engine.messages import tr
from ...engine.transform import Transformation
from ...engine.transform.wkb import WkbBatch
from ..framework.run import Run
from ..report.document import crs_text
from .systems import crs_from_text, height_system, horizontal, same_plane_system

# A layer may lie as far from the control points as they are wide, and at least this far.
_LEAST_REACH = 2000.0
_ANYWHERE = np.array([[-np.inf, -np.inf], [np.inf, np.inf]])


class Misplaced(InputError):
    """The layer lies far from the model, or is labelled with another CRS."""


def within_reach(model: Transformation, places: np.ndarray, inverse: bool) -> np.ndarray:
    box = model.extent(inverse)
    if box is None:
        return np.ones(len(places), dtype=bool)
    crs = crs_from_text(model.systems.target_crs if inverse else model.systems.source_crs)
    return _beyond(places, box) <= _reach(box, crs)


class Placement:
    """Reads one layer, and watches where it lies. `IGNORE_CRS` lets a wrong CRS label through.

    The layer has a `name`, a `crs`, and `batches()` with `ids` and `wkb`.
    """

    def __init__(self, run: Run, model: Transformation, layer: Any, inverse: bool = False) -> None:
        self._run, self._layer = run, layer
        texts = [model.systems.source_crs, model.systems.target_crs]
        self._crs, self._other_crs = map(crs_from_text, texts[::-1] if inverse else texts)
        self._box, self._other_box = (
            _ANYWHERE if box is None else box for box in map(model.extent, (inverse, not inverse))
        )
        self._changes_position, self._changes_height = model.changes_position, model.changes_height
        self._reach = _reach(self._box, self._crs)
        self._near = False
        self._seen = self._within = self._swapped_within = 0
        self._example = np.zeros(2)

    def batches(self, straighten: bool = False) -> Iterator[tuple[Any, WkbBatch]]:
        """The layer's batches. None comes before a vertex near the model has been found."""
        for batch in self._layer.batches(straighten):
            wkb = self._see(batch)
            if self._seen and not self._near:
                self._search()
            yield batch, wkb
        if self._seen and not self._within and self._swapped_within > self._seen / 2:
            self._run.warn(
                tr(
                    "'{name}' lies beside the model, but would lie within it with north "
                    "and east swapped. Check its axes.",
                    name=self._layer.name,
                )
            )

    def _see(self, batch: Any) -> WkbBatch:
        wkb = WkbBatch(batch.wkb)
        places = wkb.vertices[:, :2]
        for vertex in np.flatnonzero(~np.isfinite(places).all(axis=1))[:1]:
            feature = int(batch.ids[wkb.owner_of_vertex[vertex]])
            raise InputError(
                tr(
                    "'{name}', feature {feature}: a coordinate is no number.",
                    name=self._layer.name,
                    feature=feature,
                )
            )
        if len(places):
            beyond = _beyond(places, self._box)
            self._seen += len(places)
            self._within += int((beyond == 0).sum())
            self._swapped_within += int((_beyond(places[:, ::-1], self._box) == 0).sum())
            self._example = places[beyond.argmin()]
            if not self._near and beyond.min() <= self._reach:
                self._near = True
                self._check_label(float(np.abs(places).max()))
        return wkb

    def _search(self) -> None:
        """The first features are far away, but a large layer may still reach the model."""
        for batch in self._layer.batches():
            self._run.progress.check()
            self._see(batch)
            if self._near:
                return
        cause = tr("Its CRS is probably wrong, or its axes swapped.")
        if _beyond(self._example[None, ::-1], self._box)[0] <= self._reach:
            cause = tr("Its axes are swapped: with north and east exchanged, it would fit.")
        elif _beyond(self._example[None], self._other_box)[0] <= self._reach:
            cause = tr("It lies in the system that the model leads to: it is converted already.")
        elif self._labelled_otherwise():
            cause = tr(
                "It is in {crs}, the wrong CRS for this model.", crs=crs_text(self._layer.crs)
            )
        label = horizontal(self._layer.crs)
        if not (self._changes_position or same_plane_system(label, self._crs)):
            cause = tr(
                "{cause} A height model applies in the plane system of its source points. Convert "
                "the heights before the plane, or fit them again with the new positions.",
                cause=cause,
            )
        (south, west), (north, east) = self._box
        raise Misplaced(
            tr(
                "'{name}' lies nowhere near the model. {cause} The layer is at north "
                "{at_north:.0f}, east {at_east:.0f}; the model is at north {south:.0f} "
                "to {north:.0f}, east {west:.0f} to {east:.0f} ({crs}).",
                name=self._layer.name,
                cause=cause,
                at_north=self._example[0],
                at_east=self._example[1],
                south=south,
                north=north,
                west=west,
                east=east,
                crs=crs_text(horizontal(self._crs)),
            )
        )

    def _labelled_otherwise(self) -> bool:
        label = horizontal(self._layer.crs)
        return bool(
            label.isValid() and self._crs.isValid() and not same_plane_system(label, self._crs)
        )

    def _check_label(self, largest: float) -> None:
        """Neighbouring zones, or an old and a new system, can have much the same coordinates."""
        label, problem = horizontal(self._layer.crs), ""
        if label.isGeographic() and largest > 360:
            # Some formats call anything without a CRS WGS 84.
            return
        if self._labelled_otherwise() or (label.isGeographic() and not self._crs.isGeographic()):
            problem = tr(
                "is in {crs}, but the model takes {wanted}",
                crs=crs_text(label),
                wanted=_named(self._crs),
            )
        elif (
            label.isValid()
            and not self._crs.isValid()
            and same_plane_system(label, self._other_crs)
            and (self._box is _ANYWHERE or (self._box != self._other_box).any())
            and self._changes_position
        ):
            problem = tr("is in {crs}, which the model leads to", crs=crs_text(label))
        elif self._changes_height:
            has, wanted = height_system(self._layer.crs), height_system(self._crs)
            if has and wanted and has != wanted:
                problem = tr(
                    "has heights in {has}, but the model takes {wanted}", has=has, wanted=wanted
                )
        # Labelled as converted, but far from where converted data lies: only the label is wrong.
        mislabelled = (
            same_plane_system(label, self._other_crs)
            and _beyond(self._example[None], self._other_box)[0] > self._reach
        )
        if problem and not (mislabelled or self._run.flag("IGNORE_CRS")):
            raise Misplaced(
                tr(
                    "'{name}' {problem}. Either it has the wrong CRS, or it is converted already. "
                    "If only its label is wrong, tick '{title}'.",
                    name=self._layer.name,
                    problem=problem,
                    title=self._run.title("IGNORE_CRS"),
                )
            )
        if problem:
            self._run.warn(
                tr(
                    "'{name}' {problem}. Its CRS was ignored.",
                    name=self._layer.name,
                    problem=problem,
                )
            )


def _named(crs: QgsCoordinateReferenceSystem) -> str:
    return crs_text(horizontal(crs)) if crs.isValid() else tr("a local system in metres")


def _reach(box: np.ndarray, crs: QgsCoordinateReferenceSystem) -> float:
    size = float(np.hypot(*np.ptp(box, axis=0)))
    return size if crs.isGeographic() else max(size, _LEAST_REACH)


def _beyond(places: np.ndarray, box: np.ndarray) -> np.ndarray:
    return np.hypot(*np.maximum(np.maximum(box[0] - places, places - box[1]), 0).T)
