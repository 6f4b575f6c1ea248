"""What became of each layer and each other part of a project, for the report."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field

from ...engine.messages import tr
from ..report.document import Block, Heading, ReportTable
from .document import Document

CONVERTED, KEPT = tr("Converted"), tr("Kept as it was")
COPIED, PASSED = tr("Copied unchanged"), tr("Passed through")
LEFT = tr("Not converted; see the warnings")

# These go by layer ids and field names, which stay.
_UNTOUCHED = (
    (tr("Groups in the layer tree"), "layer-tree-group//layer-tree-group"),
    (tr("Relations"), "relations/relation"),
    (tr("Relations"), "polymorphicRelations/relation"),
    (tr("Joins"), "projectlayers/maplayer/vectorjoins/join"),
    (tr("Virtual fields"), "projectlayers/maplayer/expressionfields[1]/field"),
    (tr("Value relations"), "projectlayers/maplayer/fieldConfiguration/*/*[@type='ValueRelation']"),
    (tr("Forms of their own"), "projectlayers/maplayer[editorlayout='tablayout']"),
    (tr("Forms of their own"), "projectlayers/maplayer[editorlayout='uifilelayout']"),
    (tr("Styles"), "projectlayers/maplayer/map-layer-style-manager/map-layer-style"),
    (tr("Map themes"), "visibility-presets/visibility-preset"),
    (tr("Snapping settings"), "snapping-settings"),
    (tr("Layouts"), "Layouts/*"),
    (tr("Atlases"), "Layouts//Atlas[@enabled='1']"),
)


@dataclass
class Ledger:
    """A row of `layers` has the name, the outcome, and the new source or the reason."""

    layers: list[tuple[str, str, str]] = field(default_factory=list)
    parts: Counter[tuple[str, str]] = field(default_factory=Counter)

    def count(self, part: str, outcome: str, number: int = 1) -> None:
        if number:
            self.parts[part, outcome] += number

    def count_untouched(self, document: Document) -> None:
        for part, path in _UNTOUCHED:
            self.count(part, KEPT, len(document.root.findall(path)))
        self.count(tr("Files attached to the project"), KEPT, len(document.attachments))

    def total(self, outcome: str) -> int:
        return sum(row[1] == outcome for row in self.layers)

    def blocks(self) -> list[Block]:
        parts = [(part, str(number), outcome) for (part, outcome), number in self.parts.items()]
        return [
            Heading(tr("The project's layers")),
            ReportTable((tr("Layer"), tr("What was done"), tr("Where or why")), "lll", self.layers),
            Heading(tr("The rest of the project")),
            ReportTable((tr("Part"), tr("How many"), tr("What was done")), "lrl", parts),
        ]
