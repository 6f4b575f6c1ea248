"""What Leica adds to LandXML: the corrections of each distance."""

from __future__ import annotations

from ..common.xml_tree import Element
from .fieldbook.sights import Correction
from .fieldbook.units import Numbers, Unit

# This exporter writes distances that are already corrected.
_CORRECTING_APPLICATION = "LandXML Export"


def properties(element: Element) -> dict[str, str]:
    """The labelled values of an element's features."""
    found = (one.attributes for one in element.find("Feature", "Property"))
    return {one.get("label", ""): one.get("value", "") for one in found}


class Leica:
    """The values stand in the element HexagonLandXML, or in older files in features."""

    def __init__(self, root: Element, numbers: Numbers, unit: Unit) -> None:
        self._numbers, self._unit = numbers, unit
        applications = [one.attributes for one in root.find("Application")]
        makers = " ".join(one.get("manufacturer", "") for one in applications)
        self.is_hexml = bool(root.find("HexagonLandXML"))
        self.is_maker = self.is_hexml or "Leica" in makers or "Hexagon" in makers
        self._is_corrected = any(one.get("name") == _CORRECTING_APPLICATION for one in applications)
        self._ppm: dict[str, float | None] = {}
        self._sights: dict[tuple[str, str], dict[str, str]] = {}
        for survey in root.find("HexagonLandXML", "Survey"):
            for one in survey.find("TPSCorrection"):
                self._add_ppm(one.line, one.attributes.get("uniqueID", ""), one.attributes)
            for setup in survey.find("InstrumentSetup"):
                name = setup.attributes.get("uniqueID", "")
                for one in setup.find("RawObservation"):
                    self._sights[name, one.attributes.get("targetPntRef", "")] = one.attributes
        for feature in root.find(
            "Survey", "Equipment", "InstrumentDetails", "Corrections", "Feature"
        ):
            values = {
                one.attributes.get("label", ""): one.attributes.get("value", "")
                for one in feature.children
            }
            self._add_ppm(feature.line, values.get("oID", ""), values)

    def _add_ppm(self, line: int, name: str, values: dict[str, str]) -> None:
        if name and "atmosphericPPM" in values:
            self._ppm[name] = self._numbers.read(line, "atmosphericPPM", values["atmosphericPPM"])

    @property
    def has_corrections(self) -> bool:
        return not self._is_corrected and any(self._ppm.values())

    def correction(self, setup: str, observation: Element, *targets: str) -> Correction | None:
        """The reflector constant is in the distance, and the atmosphere is not."""
        own = properties(observation)
        keys = ((setup, name) for name in (own.get("TPSCorrectionRef", ""), *targets) if name)
        values = next((self._sights[key] for key in keys if key in self._sights), own)
        name = (
            values.get("tpsCorrectionRef") or own.get("TPSCorrectionRef") or next(iter(targets), "")
        )
        if self._is_corrected or name not in self._ppm:
            return None
        text = values.get("reflectorConstant", "")
        prism = self._numbers.read(observation.line, "reflectorConstant", text, self._unit)
        return Correction(self._ppm[name] or 0.0, prism or 0.0, prism_is_included=True)
