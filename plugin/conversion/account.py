"""What happened to each layer, and the report that tells it."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ...engine.errors import counted, listed
from ...engine.messages import joined, tr
from ..framework.run import Run
from ..report.document import Block, Heading, Paragraph, ReportTable, fixed
from .fields import GeoFields
from .styles import Style

_IDS_KEPT = 100


@dataclass
class Finding:
    """How many features, and the ids of the first ones."""

    count: int = 0
    ids: list[int] = field(default_factory=list)

    def add(self, ids: Any, rows: Sequence[int]) -> None:
        self.count += len(rows)
        self.ids += [int(ids[row]) for row in rows[: _IDS_KEPT - len(self.ids)]]

    @property
    def text(self) -> str:
        shown, more = listed(self.ids, _IDS_KEPT), self.count - len(self.ids)
        return tr("{shown} and {count} more", shown=shown, count=more) if more else shown


@dataclass
class Account:
    """`unchanged` is the reason why the table was only copied. `notes` are its warnings.

    `has_rules` is for domains, constraints, defaults and indexes. `file` names the source, if it is
    one.
    """

    name: str
    old_table: str
    old_geometry: str
    table: str
    key: str
    crs: QgsCoordinateReferenceSystem
    unchanged: str = ""
    file: str = ""
    fields: GeoFields = field(default_factory=GeoFields)
    wkb_type: Any = None
    has_rules: bool = False
    mixed: bool = False
    styles: list[Style] = field(default_factory=list)
    drawn_style: str = ""
    record: str = ""
    notes: list[str] = field(default_factory=list)
    features_in: int = 0
    features_out: int = 0
    vertices: int = 0
    added: int = 0
    without_height: int = 0
    largest_shift: float = math.nan
    largest_rise: float = math.nan
    farthest: float = 0
    outside: Finding = field(default_factory=Finding)
    odd_heights: Finding = field(default_factory=Finding)
    made_invalid: Finding = field(default_factory=Finding)
    already_invalid: Finding = field(default_factory=Finding)
    changed: dict[str, int] = field(default_factory=dict)
    left: dict[str, Finding] = field(default_factory=dict)

    def tell(self, run: Run, quiet: bool = False) -> None:
        """Log it, with a warning for each note and finding, and for no change unless `quiet`."""
        if self.outside.count:
            self.notes.append(
                tr(
                    "{features} outside the control points' hull, by up to {farthest:.1f} m, where "
                    "the model only extrapolates. Feature ids: {ids}.",
                    features=counted(self.outside.count, "feature"),
                    farthest=self.farthest,
                    ids=self.outside.text,
                )
            )
        if self.odd_heights.count:
            self.notes.append(
                tr(
                    "Z is left as it was in {features}, where it is too large for a height in "
                    "metres. Feature ids: {ids}.",
                    features=counted(self.odd_heights.count, "feature"),
                    ids=self.odd_heights.text,
                )
            )
        if self.made_invalid.count:
            self.notes.append(
                tr(
                    "{features} made invalid; densifying usually prevents it. Feature ids: {ids}.",
                    features=counted(self.made_invalid.count, "feature"),
                    ids=self.made_invalid.text,
                )
            )
        self.notes += [
            tr(
                "The field {field} is left as it was in {features}: the value is no number, no "
                "height in metres or no place near the model, or the feature has no position. "
                "Feature ids: {ids}.",
                field=name,
                features=counted(left.count, "feature"),
                ids=left.text,
            )
            for name, left in self.left.items()
            if left.count
        ]
        run.info(
            tr(
                "'{name}': {features_in} in and {features_out} out, with {vertices} vertices and "
                "{added} added. Largest shift: {shift} m in the plane, {rise} m in height. "
                "Converted fields: {fields}.",
                name=self.name,
                features_in=counted(self.features_in, "feature"),
                features_out=self.features_out,
                vertices=self.vertices,
                added=self.added,
                shift=fixed(self.largest_shift, 3),
                rise=fixed(self.largest_rise, 3),
                fields=listed(self.fields.names, 100) or "–",
            )
        )
        if self.unchanged and not quiet:
            run.warn(tr("{obstacle} It is copied unchanged.", obstacle=self.unchanged))
        for note in dict.fromkeys(self.notes):
            run.warn(tr("'{name}': {note}", name=self.name, note=note))


def account_blocks(accounts: Sequence[Account]) -> list[Block]:
    # Each district's database may have a table of the same name.
    times = Counter(one.name for one in accounts)
    accounts = [
        replace(one, name=f"{one.name} ({one.file})") if one.file and times[one.name] > 1 else one
        for one in accounts
    ]
    header = (tr("Layer"), tr("Table"), tr("Features in"), tr("Features out"))
    shifts = (tr("Largest shift (m)"), tr("Largest change of height (m)"), tr("Warnings"))
    layers = [
        [
            *(one.name, one.table, str(one.features_in), str(one.features_out)),
            *(fixed(one.largest_shift, 3), fixed(one.largest_rise, 3)),
            str(len({*one.notes}) + bool(one.unchanged)),
        ]
        for one in accounts
    ]
    blocks: list[Block] = [ReportTable(header + shifts, "llrrrrr", layers)]
    fields = [
        [one.name, name, role, str(one.changed.get(name, 0)), str(one.left[name].count)]
        for one in accounts
        for name, role in _roles(one.fields)
    ]
    if fields:
        titles = (tr("Layer"), tr("Field"), tr("Holds"), tr("Converted"), tr("Not converted"))
        blocks += [Heading(tr("Converted fields")), ReportTable(titles, "lllrr", fields)]
    counts = (tr("Layer"), tr("Vertices"), tr("Added"), tr("With no height"))
    findings = (
        tr("Outside the hull"),
        tr("Farthest (m)"),
        tr("Made invalid"),
        tr("Invalid before"),
    )
    geometries = [
        [
            *(one.name, *map(str, (one.vertices, one.added, one.without_height))),
            *(str(one.outside.count), fixed(one.farthest, 1)),
            *(str(one.made_invalid.count), str(one.already_invalid.count)),
        ]
        for one in accounts
        if one.vertices
    ]
    if geometries:
        blocks += [Heading(tr("Geometry")), ReportTable(counts + findings, "lrrrrrrr", geometries)]
    return blocks + [
        Paragraph(
            tr(
                "Invalid before in '{name}': {already_invalid}.",
                name=one.name,
                already_invalid=one.already_invalid.text,
            )
        )
        for one in accounts
        if one.already_invalid.count
    ]


def _roles(fields: GeoFields) -> list[tuple[str, str]]:
    def angle(unit: float) -> str:
        names = {1.0: tr("Degrees"), 0.9: tr("Gon"), 57.296: tr("Radians")}
        size = names.get(round(abs(unit), 3), f"{abs(unit):g}°")
        return joined(", ", [size, tr("Clockwise") if unit > 0 else tr("Anticlockwise")])

    return [
        *((name, tr("Height")) for name in fields.heights),
        *(one for pair in fields.coordinates for one in zip(pair, (tr("East"), tr("North")))),
        *((name, angle(unit)) for name, unit in fields.angles),
        *((name, tr("Size")) for name in fields.sizes),
    ]
