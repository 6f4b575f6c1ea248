"""Looks at a table before anything is written, and decides what is to be done with it."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsWkbTypes

from ...engine.errors import listed
from ...engine.messages import tr
from ...engine.transform.wkb import WkbBatch
from ..framework.run import Run
from ..transform.placement import Misplaced, Placement
from . import record, styles
from .account import Account
from .drawn import drawing_style
from .fields import GeoFields
from .look_alikes import look_alikes, swapped_pairs
from .mover import Mover, as_numbers
from .rows import Batch, Rows, Shapes, places_of
from .style_fields import fields_in_style, outdated_choices, read_otherwise
from .table import Reading

_SAMPLE = 300
_COLLECTIONS = [(7 + 1000 * layout).to_bytes(4, "little") for layout in range(4)]
_BY_HAND = "auxiliary_storage_"


class Plan:
    """`fields` hold geometry, and the account's are those of them that the model changes.

    `refused` is for a table that does not belong where the model applies, or has been there.
    """

    def __init__(self, run: Run, mover: Mover, old: Reading, name: str, asked: GeoFields) -> None:
        self._run, self._mover, self.table = run, mover, old.table
        table = old.table
        self.account = account = Account(
            table.name, table.old_table, table.old_geometry, name, old.key, table.crs
        )
        account.notes += table.notes
        account.features_in = old.count()
        self.geometry, self.refused = old.geometry, False
        self.shapes = Shapes.of(old) if old.geometry else None
        account.wkb_type = self.shapes.wkb_type if self.shapes else QgsWkbTypes.Type.NoGeometry
        self._problems: list[str] = []
        self.fields = self._with_those_of_styles(asked, old.fields).among(old.fields)
        self._choose_styles()
        self.rows = Rows(old, self.fields.names)
        self.placement = Placement(run, mover.model, self.rows, mover.inverse)
        self._earlier = record.read(table.record, table.styles)
        account.record = record.as_text(self._earlier)

    def check(self, recorder: record.Recorder) -> None:
        account, mover, old = self.account, self._mover, self.rows.old
        applying = mover.applying(self.fields)
        has_heights = bool(applying.heights or (self.shapes and self.shapes.z))
        sample = next(Rows(old, old.fields).batches(most=_SAMPLE), None)
        account.unchanged = self._obstacle(applying, has_heights)
        if not account.unchanged:
            now = recorder.passes(self._first_places(sample), has_heights)
            if not self._run.flag("CONVERT_AGAIN"):
                account.unchanged = recorder.refusal(account.name, self._earlier, now)
            try:
                if not account.unchanged:
                    next((wkb for _, wkb in self.placement.batches() if len(wkb.vertices)), None)
            except Misplaced as error:
                account.unchanged = error.args[0]
            self.refused = bool(account.unchanged)
        if not account.unchanged:
            account.fields, account.crs = applying, mover.crs_after(account.crs)
            account.record = record.as_text(self._earlier + now)
            account.notes += record.earlier_rises(self._earlier, now)
            choices = (outdated_choices(one.qml, applying) for one in account.styles)
            account.notes += dict.fromkeys(note for notes in choices for note in notes)
            account.notes += self._problems * mover.model.changes_position
        elif applying.names and not self.refused:
            names = listed(applying.names, 100)
            account.notes.append(
                tr("With no position, these fields cannot be converted: {names}.", names=names)
            )
        if sample is not None and not self.refused:
            places, spread = places_of(WkbBatch(sample.wkb), mover)
            if next(filter(None, sample.wkb), b"")[1:5] in _COLLECTIONS:
                account.notes.append(
                    tr(
                        "Its first geometry is a collection, so QGIS draws it only if it is added "
                        "with one type of geometry at a time."
                    )
                )
            known = {*self.fields.names, *self.table.drawn.values()}
            others = {name: one for name, one in sample.columns.items() if name not in known}
            account.notes += look_alikes(mover, others, places, spread)
            account.notes += swapped_pairs(self.fields, sample.columns, places)

    def _obstacle(self, applying: GeoFields, has_heights: bool) -> str:
        """Why the model can do nothing to this table; empty if it can."""
        name = self.account.name
        if self.shapes is None and not (self.fields.coordinates and applying.names):
            return tr("'{name}' has no geometry, and no fields with coordinates.", name=name)
        if not (has_heights or self._mover.model.changes_position):
            return tr("'{name}' has no Z values, so a height model cannot change it.", name=name)
        return ""

    def _first_places(self, sample: Batch | None) -> np.ndarray:
        if sample is None:
            return np.zeros((0, 3))
        places = places_of(WkbBatch(sample.wkb), self._mover)[0]
        for east, north in self.fields.coordinates[: self.shapes is None]:
            places[:, 0], places[:, 1] = (as_numbers(sample.columns[n]) for n in (north, east))
        return places

    def _with_those_of_styles(self, fields: GeoFields, stored: list[str]) -> GeoFields:
        drawn = self.table.drawn
        angle, size = (drawn.get(key, "") for key in ("text_angle", "text_size"))
        fields |= GeoFields(angles=((angle, 1.0),), sizes=(size,))
        for style in self.table.styles:
            found, problems = fields_in_style(style.qml)
            self._problems += problems + [
                tr(
                    "The style '{style}' reads {name} in another unit or sense.",
                    style=style.name,
                    name=name,
                )
                for name in read_otherwise(found, fields)
            ]
            fields |= found
            # Labels that were moved by hand are not the table's, but its project's.
            own = {name.lower() for name in found.among(stored).names}
            lacking = [
                n for n in found.names if n.lower() not in own and not n.startswith(_BY_HAND)
            ]
            self._problems += [
                tr(
                    "The style '{style}' takes positions or angles from fields that are not "
                    "stored, and so not converted: {names}.",
                    style=style.name,
                    names=listed(lacking),
                )
            ] * bool(lacking)
        return fields

    def _choose_styles(self) -> None:
        """A drawing or a mix of geometries gets a style that draws it all."""
        account, own, drawn = self.account, self.table.styles, self.table.drawn
        account.mixed, account.styles = bool(self.shapes and self.shapes.mixed), own
        if not (account.mixed or drawn):
            return
        ours, shown = drawing_style(drawn), next((one for one in own if one.is_default), None)
        account.drawn_style = ours.qml
        is_needed = account.mixed or "text_string" in drawn
        if shown is None or shown.renderer == "embeddedSymbol" or (is_needed and shown.is_plain):
            account.styles = styles.merged([ours], own)
            return
        if not drawn and ours.name in (one.name for one in own):
            return
        account.styles = styles.merged(own, [ours])
        if is_needed:
            account.notes.append(
                tr("Its own style may not draw all of it; the style '{name}' does.", name=ours.name)
            )
