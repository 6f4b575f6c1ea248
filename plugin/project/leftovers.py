"""Names what a project has that cannot follow it into the new system or the new folder."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Callable
from xml.etree.ElementTree import Element  # nosec B405

from ...engine.messages import tr
from .document import Document, crs_in
from .layers import VIRTUAL, Layer
from .ledger import LEFT, PASSED, Ledger
from .literals import literal_coordinates
from .old_system import OldSystem

_MAKES_GEOMETRY = re.compile(r"Make(Point|Line)|From(Text|WKB|EWKT)|Transform", re.IGNORECASE)
# The properties of symbols, and of pictures in layouts, that name a file.
_FILE_PROPERTIES = ("name", "file", "dataDefinedSource")
# Where the old CRS is rightly left, or has been named already.
_KNOWN_PARTS = ("projectlayers", "transformContext", "mapViewDocks3D", "Layouts", "Bookmarks")


@dataclass
class Leftovers:
    document: Document
    old: OldSystem
    ledger: Ledger
    warn: Callable[[str], None]

    def name_in_texts(self, layers: list[Layer], new_home: Path) -> None:
        """In expressions, filters and code. Call it before they are changed."""
        parts = [(one.name, one.element) for one in layers if one.is_taken]
        parts += [(one.get("name", ""), one) for one in self.document.root.iterfind("Layouts/*")]
        own = map(self.document.entry, ("Variables", "Macros"))
        parts += [(tr("The project's variables and macros"), one) for one in own if one is not None]
        for name, element in parts:
            notes = self._on_coordinates(element) if self.old.model.changes_position else []
            if self.document.home not in (None, new_home) and _has_paths_in_fields(element):
                notes.append(
                    tr(
                        "It takes pictures from a field. Paths there that are relative to the "
                        "project need the new project to lie beside the old one."
                    )
                )
            for note in notes:
                self.warn(tr("'{name}': {text}", name=name, text=note))

    def name_parts(self) -> None:
        """Those that we have not converted, such as a plugin's. Call it last."""
        root = self.document.root
        for group in root.iterfind("layer-tree-group//layer-tree-group"):
            properties = group.iterfind("customproperties//*")
            if any("embedded_project" in one.attrib.values() for one in properties):
                why = tr("It belongs to another project. Convert that too, and embed it anew.")
                name = group.get("name", "")
                self.ledger.layers.append((name, PASSED, why))
                self.warn(tr("'{name}' is passed through as it is. {why}", name=name, why=why))
        for part in root if self.old.crs != self.old.new_crs else ():
            labels = map(crs_in, part.iterfind(".//spatialrefsys/.."))
            if part.tag not in _KNOWN_PARTS and any(map(self.old.is_named, labels)):
                self.ledger.count(f"<{part.tag}>", LEFT)
                self.warn(tr("The project's part <{part}> still has the old CRS.", part=part.tag))
        if self.old.model.changes_height and crs_in(root.find("verticalCrs")).isValid():
            self.warn(tr("The project names a height system. Check it under its properties."))

    def _on_coordinates(self, element: Element) -> list[str]:
        notes = [
            tr(
                "This seems to hold old coordinates or the old CRS, and is not converted: {text}",
                text=text[:200],
            )
            for text in literal_coordinates(element, self.old)
        ]
        self.ledger.count(tr("Expressions with coordinates"), LEFT, len(notes))
        is_virtual = element.findtext("provider") == VIRTUAL
        if is_virtual and _MAKES_GEOMETRY.search(element.findtext("datasource", "")):
            notes.append(
                tr(
                    "Its query makes geometry of its own. It is right only if the fields that it "
                    "uses are named as coordinates."
                )
            )
        return notes


def _has_paths_in_fields(element: Element) -> bool:
    return any(
        one.get("name") in _FILE_PROPERTIES and one.find("*[@name='field']") is not None
        for one in element.iterfind(".//Option[@name='properties']/Option")
    )
