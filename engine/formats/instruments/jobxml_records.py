"""The records of Trimble's JobXML, each flattened as soon as it has been parsed."""

from __future__ import annotations

from sys import intern

from ..common.xml_tree import Element
from .fieldbook.units import DEGREES, METRES, Numbers

_GROUPS = {
    *("Circle", "Grid", "ComputedGrid", "WGS84", "ECEFDeltas", "Precision", "QualityControl2"),
    *("Ellipsoid", "Projection", "Datum", "HorizontalAdjustment", "LocalSite"),
}


class Record:
    """Its texts go by paths such as Circle/EDMDistance. An empty element is left out."""

    __slots__ = ("_numbers", "id", "line", "tag", "texts", "time")

    def __init__(self, element: Element, numbers: Numbers) -> None:
        self.tag, self.line, self._numbers = intern(element.tag), element.line, numbers
        self.id = element.attributes.get("ID", "")
        self.time = element.attributes.get("TimeStamp", "").replace("T", " ")
        self.texts: dict[str, str] = {}
        for child in element.children:
            if not child.children:
                self._keep(child.tag, child)
            elif child.tag in _GROUPS:
                for part in child.children:
                    self._keep(f"{child.tag}/{part.tag}", part)
            else:
                self.texts[intern(child.tag)] = ""

    def _keep(self, path: str, element: Element) -> None:
        if text := "".join(element.text).strip():
            # A large job says the same few words a million times.
            self.texts[intern(path)] = text if "/" in path else intern(text)

    def __getitem__(self, path: str) -> str:
        return self.texts.get(path, "")

    def has_group(self, group: str) -> bool:
        return any(path.startswith(group + "/") for path in self.texts)

    def number(self, path: str) -> float | None:
        return self._numbers.read(self.line, path, self[path])

    def length(self, path: str) -> float | None:
        return self._numbers.read(self.line, path, self[path], METRES)

    def angle(self, path: str) -> float | None:
        return self._numbers.read(self.line, path, self[path], DEGREES)

    def all_of(self, *paths: str) -> list[float]:
        return [self._numbers.required(self.line, path, self[path]) for path in paths]

    def place(self, group: str) -> tuple[float | None, float | None, float | None]:
        north, east, h = (self.length(f"{group}/{axis}") for axis in ("North", "East", "Elevation"))
        return north, east, h

    def geodetic(self) -> tuple[float, float, float] | None:
        latitude, longitude = self.angle("WGS84/Latitude"), self.angle("WGS84/Longitude")
        height = self.length("WGS84/Height")
        if latitude is None or longitude is None or height is None:
            return None
        return latitude, longitude, height
