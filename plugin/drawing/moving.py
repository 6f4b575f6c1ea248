"""Runs a drawing's entities through a model, and accounts for those that need a look."""

from __future__ import annotations

import re
from collections import Counter
from contextlib import suppress
from typing import Any

import numpy as np
from ezdxf.lldxf.types import DXFTag
from ezdxf.math import BoundingBox, Vec3

from ...engine import InputError, Progress
from ...engine.errors import listed
from ...engine.messages import tr
from ..conversion.passage import Account, Passage, Unaffected
from .entities import Entities
from .shapes import Similarity, Steps, flat, together
from .units import metres_per_unit
from .views import follow_views

NOT_CONVERTED = "STOMNAT_NOT_CONVERTED"
_NO_HEIGHT = (-99, -999, -9999)
_DECIMAL = re.compile(r"\d[.,]\d")
_BATCH = 5000
_NOTABLE_MISFIT = 0.005


class Moving:
    """`places` are rows of north and east in metres, as they were. `unit` None is the drawing's."""

    def __init__(
        self, document: Any, passage: Passage, account: Account, unit: float | None, zero: bool
    ) -> None:
        self._document, self._passage, self._account = document, passage, account
        self._no_height = _NO_HEIGHT if zero else (0, *_NO_HEIGHT)
        self._all = list(document.modelspace())
        self._extents = BoundingBox()
        points = self._points_by(Entities(document))
        self._unit = unit or metres_per_unit(document.units, points[:, 1::-1], passage, account)
        if self._unit != 1:
            points = self._points_by(Entities(document, 1 / self._unit))
        self._points, self.places = points, points[:, 1::-1] * self._unit
        heights = points[:, 2]
        self.raises = passage.model.changes_height and not np.isin(heights, self._no_height).all()
        if not (self.raises or passage.model.changes_position):
            raise Unaffected(
                tr(
                    "'{name}' has no heights other than 0, so a height model cannot change it.",
                    name=account.name,
                )
            )
        if self.raises and not zero and not heights.all():
            account.warn(tr("Points at the height 0 are taken to have no height, and stay at 0."))
        if self.raises and any(map(_shows_decimals, self._all)):
            account.warn(tr("Heights that are written in texts or attributes are not changed."))
        self._refuse_strays()

    def _refuse_strays(self) -> None:
        """Many a drawing has something forgotten at the origin, which no grid reaches."""
        model, heights = self._passage.model, self._points[:, 2]
        none = 0 if model.needs_height else np.nan
        heights = np.where(np.isin(heights, self._no_height), none, heights * self._unit)
        outside = ~model.covers(np.column_stack([self.places, heights]), self._passage.inverse)
        # If all is outside, the drawing's place as a whole is the matter.
        if outside.any() and not outside.all():
            north, east = self.places[outside][0]
            strays = dict.fromkeys(named(self._owners[row]) for row in np.flatnonzero(outside))
            raise InputError(
                tr(
                    "'{name}' has entities outside what the model covers, the first at north "
                    "{north:.3f}, east {east:.3f}: {entities}. Remove them in a CAD program.",
                    name=self._account.name,
                    north=north,
                    east=east,
                    entities=listed(strays),
                )
            )

    def _points_by(self, entities: Entities) -> np.ndarray:
        found = [(one, point.xyz) for one in self._all for point in entities.points_of(one)]
        if not found:
            raise (InputError if self._all else Unaffected)(
                tr(
                    "'{name}' has nothing in model space that can be converted.",
                    name=self._account.name,
                )
            )
        self._owners, points = [one for one, _ in found], np.array([xyz for _, xyz in found])
        for row in np.flatnonzero(~np.isfinite(points).all(axis=1))[:1]:
            raise InputError(
                tr(
                    "'{name}', {entity}: a coordinate is no number.",
                    name=self._account.name,
                    entity=named(found[row][0]),
                )
            )
        return points

    def run(self, progress: Progress) -> None:
        passage, metre = self._passage, 1 / self._unit
        nudge, scale = 0.0, 1.0
        if passage.model.changes_position:
            nudge = min(passage.model.sample_spacing(passage.inverse) / 200, 0.05) * metre
            scale = self._overall_scale(nudge)
        self._entities = entities = Entities(self._document, metre, nudge, scale)
        for start in range(0, len(self._all), _BATCH):
            progress.step(start / len(self._all))
            self._complete(together(map(entities.follow, self._all[start : start + _BATCH])))
        if passage.model.changes_position:
            follow_views(self._document, self._pose_at, BoundingBox(self._extents))
        self._set_aside(entities.failed)
        self._give_account(entities, scale)

    def _moved(self, points: list[Vec3]) -> list[Vec3]:
        if not points:
            return []
        old = np.array([point.xyz for point in points])[:, [1, 0, 2]]
        has_height = ~np.isin(old[:, 2], self._no_height) & self._passage.model.changes_height
        new = old.copy()
        new[has_height] = self._passage(old[has_height] * self._unit) / self._unit
        if self._passage.model.changes_position:
            places = old[~has_height, :2] * self._unit
            new[~has_height, :2] = self._passage.positions(places, 0) / self._unit
        else:
            new[:, :2] = old[:, :2]
        self._extents.extend([new.min(axis=0)[[1, 0, 2]], new.max(axis=0)[[1, 0, 2]]])
        return Vec3.list(new[:, [1, 0, 2]].tolist())

    def _complete(self, steps: Steps[Any]) -> Any:
        try:
            asked = next(steps)
            while True:
                asked = steps.send(self._moved(asked))
        except StopIteration as end:
            return end.value

    def _overall_scale(self, nudge: float) -> float:
        """1, unless the model changes the very unit of length."""
        sample = Vec3.list(self._points[:: len(self._points) // 25 + 1].tolist())
        east, north, here = (
            self._moved([point + step for point in sample])
            for step in ((nudge, 0), (0, nudge), (0, 0))
        )
        areas = [(flat(e - p).conjugate() * flat(n - p)).imag for p, e, n in zip(here, east, north)]
        if np.median(areas) <= 0:
            raise InputError(tr("The model mirrors the map, which its texts cannot follow."))
        scale = float(np.sqrt(np.median(areas))) / nudge
        return scale if abs(scale - 1) > 0.05 else 1

    def _pose_at(self, point: Vec3) -> Similarity:
        """A view may be of any place, so the model is asked only within the drawing."""
        places = self._points[:, :2]
        if ((places.min(axis=0) <= point.xyz[:2]) & (point.xyz[:2] <= places.max(axis=0))).all():
            with suppress(InputError):
                return self._complete(self._entities.pose(point.replace(z=0.0)))
        nearest = places[np.hypot(*(places - point.xyz[:2]).T).argmin()]
        return self._complete(self._entities.pose(Vec3(nearest)))

    def _set_aside(self, failed: list[Any]) -> None:
        """After a small shift they would look right, so the drawing itself must tell."""
        self.unconverted = [(one.dxftype(), one.dxf.handle, _layer(one)) for one in failed]
        if failed and NOT_CONVERTED not in self._document.layers:
            self._document.layers.add(NOT_CONVERTED, color=1).freeze()
        for entity in failed:
            if tags := _stored_layer(entity):
                tags.set_first(DXFTag(8, NOT_CONVERTED))
            else:
                entity.dxf.layer = NOT_CONVERTED

    def _give_account(self, entities: Entities, scale: float) -> None:
        account, warn = self._account, self._account.warn
        done = Counter(one.dxftype() for one in self._all if _layer(one) != NOT_CONVERTED)
        account.facts += [
            (tr("Unit"), f"{self._unit:g} m"),
            (tr("Converted"), _tally(done)),
            (tr("Not converted"), str(len(self.unconverted))),
        ]
        if self.unconverted:
            warn(
                tr(
                    "These cannot be converted: {kinds}. They keep their old coordinates, on the "
                    "frozen layer {layer}. Explode them in a CAD program, and convert again. They "
                    "are: {entities}.",
                    kinds=_tally(Counter(kind for kind, _, _ in self.unconverted)),
                    layer=NOT_CONVERTED,
                    entities=listed(_name(*one) for one in self.unconverted),
                )
            )
        misfits = sorted(entities.misfits, key=lambda pair: -pair[0])
        if misfits and misfits[0][0] > _NOTABLE_MISFIT:
            warn(
                tr(
                    "Some entities must stay round, level or whole, and so depart from the model "
                    "by up to {most:.3f} m: {entities}.",
                    most=misfits[0][0],
                    entities=listed(named(one) for by, one in misfits if by > _NOTABLE_MISFIT),
                )
            )
        if entities.copied_blocks:
            warn(
                tr(
                    "Blocks that hold a part of the map are replaced by converted copies, and "
                    "their old definitions remain: {blocks}.",
                    blocks=listed(f"{old} → {new}" for new, old in entities.copied_blocks.items()),
                )
            )
        if entities.unmoved_references:
            warn(
                tr(
                    "External references at the origin are left there, and show old coordinates "
                    "until they are converted too: {files}.",
                    files=listed(entities.unmoved_references),
                )
            )
        if entities.ordinates:
            warn(
                tr(
                    "Ordinate dimensions still show their old figures: {entities}.",
                    entities=listed(map(named, entities.ordinates)),
                )
            )
        if scale != 1:
            warn(tr("Texts and symbols are scaled by {scale:.4g}, as the map is.", scale=scale))


def named(entity: Any) -> str:
    return _name(entity.dxftype(), entity.dxf.handle, _layer(entity))


def _shows_decimals(entity: Any) -> bool:
    texts = [entity] if entity.dxftype() in ("TEXT", "MTEXT") else getattr(entity, "attribs", [])
    return any(_DECIMAL.search(one.plain_text()) for one in texts)


def _name(kind: str, handle: str, layer: str) -> str:
    return f"{kind} #{handle} ({layer})"


def _tally(kinds: Counter[str]) -> str:
    return ", ".join(f"{count} {kind}" for kind, count in kinds.most_common())


def _stored_layer(entity: Any) -> Any:
    """The tags that hold the layer of an entity that ezdxf does not know, and stores as read."""
    groups = entity.xtags.subclasses if hasattr(entity, "xtags") else ()
    return next((tags for tags in groups if tags.has_tag(8)), None)


def _layer(entity: Any) -> str:
    tags = _stored_layer(entity)
    return tags.get_first_value(8) if tags else entity.dxf.get("layer", "0")
