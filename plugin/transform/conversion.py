"""Takes one layer through a model, a batch at a time, and keeps count of what needs a look."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry, QgsWkbTypes

from ...engine import InputError, Progress
from ...engine.errors import counted, listed
from ...engine.formats.common.names import find_column
from ...engine.messages import tr
from ...engine.transform import FitMethod, Model
from ...engine.transform.arrays import only_cancel
from ...engine.transform.densify import densify, sample_spacing
from ...engine.transform.wkb import WkbBatch
from ...engine.units import MM
from ..framework.run import Run
from ..reading.input_layer import Batch, InputLayer
from ..writing.result_layer import ResultLayer
from .placement import Placement
from .systems import crs_from_text, height_system, horizontal, source_crs, target_crs

_IDS_KEPT = 100
_ON_HULL = 1e-6


@dataclass
class Finding:
    """How many features, and the ids of the first ones."""

    count: int = 0
    ids: list[int] = field(default_factory=list)

    def add(self, batch: Batch, rows: list[int]) -> None:
        self.count += len(rows)
        self.ids += [batch.features[row].id() for row in rows[: _IDS_KEPT - len(self.ids)]]

    def __str__(self) -> str:
        shown, more = listed(self.ids, _IDS_KEPT), self.count - len(self.ids)
        return tr("{shown} and {count} more", shown=shown, count=more) if more else shown


@dataclass
class Tally:
    name: str
    features: int = 0
    vertices: int = 0
    added: int = 0
    farthest: float = 0
    outside: Finding = field(default_factory=Finding)
    made_invalid: Finding = field(default_factory=Finding)
    already_invalid: Finding = field(default_factory=Finding)


class Conversion:
    """Reads the parameters INVERSE, DENSIFY and IGNORE_CRS. The tally fills as features pass."""

    def __init__(self, run: Run, model: Model, layer: InputLayer, progress: Progress) -> None:
        self._run, self._model, self._progress = run, model, progress
        self.layer = layer.with_true_type(progress)
        self._inverse = run.flag("INVERSE")
        self._tolerance = run.number("DENSIFY") * MM if run.given("DENSIFY") else 0
        self.tally = Tally(layer.name)
        if self._inverse:
            model.inverse(np.zeros((0, 3)))
        if self._tolerance and model.method is not FitMethod.SPATIAL:
            if self._tolerance < 0.01 * MM:
                raise InputError(tr("The tolerance for densifying must be at least 0.01 mm."))
            if (source_crs(model) if self._inverse else target_crs(model)).isGeographic():
                raise InputError(tr("Densifying needs a result in metres, and this is in degrees."))
            self._spacing = sample_spacing(model)
            if model.systems.reprojection and source_crs(model).isGeographic():
                self._spacing /= 111_000
        else:
            self._tolerance = 0

    def obstacle(self) -> str:
        """Why the model can do nothing to this layer; empty if it can."""
        if not self.layer.has_geometry:
            return tr(
                "'{name}' has no geometry, and only geometry is transformed.", name=self.layer.name
            )
        kind = self.layer.wkb_type
        flat = kind != QgsWkbTypes.Type.Unknown and not QgsWkbTypes.hasZ(kind)
        if flat and not self._model.changes_position:
            return tr(
                "'{name}' has no Z values, so a height model cannot change it.",
                name=self.layer.name,
            )
        return ""

    def result(self) -> ResultLayer:
        layer = self.layer
        crs = layer.crs if self.obstacle() else self._result_crs()
        return ResultLayer(
            layer.name, layer.fields, layer.wkb_type, crs, self._all(), layer.traits.styles
        )

    def _result_crs(self) -> QgsCoordinateReferenceSystem:
        model, own = self._model, self.layer.crs
        systems = model.systems
        full = crs_from_text(systems.source_crs if self._inverse else systems.target_crs)
        if model.changes_height and height_system(own) and height_system(full):
            return full
        if not model.changes_position:
            return horizontal(own) if height_system(own) else own
        return source_crs(model) if self._inverse else target_crs(model)

    def _all(self) -> Iterator[QgsFeature]:
        if self.obstacle():
            for batch in self.layer.batches():
                self.tally.features += len(batch.features)
                yield from batch.features
            return
        for batch, wkb in Placement(self._run, self._model, self.layer, self._inverse).batches():
            self._convert(batch, wkb)
            self._progress.step(batch.share_done)
            yield from batch.features
        self._report()

    def _transform(self, points: np.ndarray) -> np.ndarray:
        work = self._model.inverse if self._inverse else self._model.forward
        return work(points, only_cancel(self._progress))

    def _convert(self, batch: Batch, wkb: WkbBatch) -> None:
        tally, given = self.tally, len(wkb.vertices)
        try:
            if self._tolerance:
                wkb = densify(wkb, self._transform, self._tolerance, self._spacing)
            moved = self._transform(wkb.vertices[:, :3])
        except InputError as error:
            raise InputError(
                tr(
                    "'{name}'{culprit}: {error}",
                    name=self.layer.name,
                    culprit=self._culprit(batch),
                    error=str(error),
                )
            ) from error
        tally.features += len(wkb)
        tally.vertices += given
        tally.added += len(moved) - given
        outside = self._model.distance_outside(moved if self._inverse else wkb.vertices)
        tally.outside.add(batch, np.unique(wkb.owner_of_vertex[outside > _ON_HULL]).tolist())
        tally.farthest = max(tally.farthest, outside.max(initial=0))

        can_break = np.zeros(len(wkb), dtype=bool)
        if self._model.changes_position:
            can_break[wkb.owner[wkb.sizes > 2]] = True
            can_break &= ~wkb.surely_valid(moved)
        made_invalid: list[int] = []
        already_invalid: list[int] = []
        rows = zip(batch.features, wkb.with_points(moved), can_break.tolist())
        for row, (feature, data, check) in enumerate(rows):
            if data:
                geometry = QgsGeometry()
                geometry.fromWkb(data)
                if check and not geometry.isGeosValid():
                    was_valid = feature.geometry().isGeosValid()
                    (made_invalid if was_valid else already_invalid).append(row)
                feature.setGeometry(geometry)
        tally.made_invalid.add(batch, made_invalid)
        tally.already_invalid.add(batch, already_invalid)

    def _culprit(self, batch: Batch) -> str:
        """Names the first feature that fails, by halving the batch."""
        first, end = 0, len(batch.wkb)
        while end - first > 1 and self._fails(batch.wkb[first:end]):
            middle = (first + end) // 2
            first, end = (first, middle) if self._fails(batch.wkb[first:middle]) else (middle, end)
        found = self._fails(batch.wkb[first:end])
        return tr(", feature {id}", id=batch.features[first].id()) if found else ""

    def _fails(self, wkb: list[bytes]) -> bool:
        try:
            self._transform(WkbBatch(wkb).vertices[:, :3])
        except InputError:
            return True
        return False

    def _report(self) -> None:
        run, tally = self._run, self.tally
        added = tr(", and {added} added", added=tally.added) if self._tolerance else ""
        run.info(
            tr(
                "'{name}': {features} with {vertices} vertices{added}. Outside the control "
                "points' hull: {outside_count}. Made invalid: {made_invalid_count}.",
                name=tally.name,
                features=counted(tally.features, "feature"),
                vertices=tally.vertices,
                added=added,
                outside_count=tally.outside.count,
                made_invalid_count=tally.made_invalid.count,
            )
        )
        if tally.outside.count:
            run.warn(
                tr(
                    "'{name}': {features} outside the control points' hull, by up to "
                    "{farthest:.1f} m, where the model only extrapolates. Feature ids: {outside}.",
                    name=tally.name,
                    features=counted(tally.outside.count, "feature"),
                    farthest=tally.farthest,
                    outside=str(tally.outside),
                )
            )
        if tally.made_invalid.count:
            run.warn(
                tr(
                    "'{name}': {features} made invalid; densifying usually prevents it. Feature "
                    "ids: {made_invalid}.",
                    name=tally.name,
                    features=counted(tally.made_invalid.count, "feature"),
                    made_invalid=str(tally.made_invalid),
                )
            )
        headings = self.layer.fields.names()
        axes = ["north", "east", "x", "y"] * self._model.changes_position
        columns = (find_column(a, headings) for a in axes + ["h"] * self._model.changes_height)
        stale = [headings[column] for column in columns if column is not None]
        if stale:
            run.warn(
                tr(
                    "'{name}': only the geometry is transformed. Any coordinates in the fields "
                    "{names} are still in the old system.",
                    name=tally.name,
                    names=listed(stale),
                )
            )
