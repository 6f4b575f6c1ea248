"""What a user has chosen and decided, and the algorithms' parameters that follow from it."""

from __future__ import annotations

import json
from dataclasses import asdict, dataclass, field, fields
from datetime import datetime
from typing import Any

from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsProcessingAlgorithm

from ...engine import InputError
from ...engine.formats.common.values import parse_number
from ...engine.messages import tr
from ..framework.delivery import DELIVERY_PARAMETERS

EXCLUDED, RELEASED, SIGHT, UNPLANNED = "excluded", "released", "sight", "unplanned"
CORRECTED, KEPT, ROLE = "corrected", "kept", "role"
SIMULATE, FREE, FIXED, HMK = "simulate", "free", "fixed", "hmk"
# A job's decisions belong to no layer.
IN_JOB = "job"
# The value of CRS once the user has said that there is none.
LOCAL = "local"
SETTING_TYPES = ("enum", "boolean", "number", "crs", "string")
REPORT_SETTINGS = (*DELIVERY_PARAMETERS, "REPORT_LANGUAGE")
_SUBJECTS: dict[str, dict[str, type]] = {
    CORRECTED: {"correction": dict, "values": dict},
    ROLE: {"role": str},
}


def stamp() -> tuple[str, str]:
    """Who is at work, by the computer's account, and the time."""
    who = QgsApplication.userFullName() or QgsApplication.userLoginName()
    return who, datetime.now().astimezone().isoformat(timespec="seconds")


@dataclass
class Decision:
    """It holds only while `layer` is the chosen one, since ids mean nothing in another layer."""

    kind: str
    layer: str
    id: str
    reason: str = ""
    subject: dict[str, Any] = field(default_factory=dict)
    by: str = field(default="", compare=False)
    at: str = field(default="", compare=False)

    def signed_reason(self) -> str:
        """A job can pass between people, so its report tells who decided."""
        signature = ", ".join(filter(None, [self.by, self.at[:10]]))
        is_signed = signature and self.layer == IN_JOB
        return " ".join((f"{self.reason} ({signature})" if is_signed else self.reason).split())


@dataclass
class Choices:
    """`layers` and `values` go by the algorithms' parameter names. With a `file`, the work is
    that job's, and has no layers.
    """

    mode: str = ""
    layers: dict[str, str] = field(default_factory=dict)
    values: dict[str, Any] = field(default_factory=dict)
    decisions: list[Decision] = field(default_factory=list)
    convert: list[str] = field(default_factory=list)
    protect: list[str] = field(default_factory=list)
    conversion: dict[str, Any] = field(default_factory=dict)
    results: dict[str, str] = field(default_factory=dict)
    styled_for: str = ""
    file: str = ""

    def owner(self, table: str) -> str:
        """What a decision about a row of this table belongs to."""
        return IN_JOB if self.file else self.layers.get(table, "")

    def in_force(self) -> list[Decision]:
        owners = [IN_JOB] if self.file else self.layers.values()
        return [one for one in self.decisions if one.layer in owners]

    def decided(self, *kinds: str) -> dict[str, Decision]:
        return {one.id: one for one in self.in_force() if one.kind in kinds}

    def lines(self, *kinds: str) -> str:
        """The decisions as the algorithms take them."""
        return "\n".join(
            f"{one.id}: {one.signed_reason()}" for one in self.decided(*kinds).values()
        )

    def corrections(self) -> list[Decision]:
        """In their order. Several can be about the same rows."""
        return [one for one in self.in_force() if one.kind == CORRECTED]

    def signature(self) -> str:
        """Differs whenever the result could."""
        decisions = [asdict(one) for one in self.in_force()]
        values = {name: one for name, one in self.values.items() if name not in REPORT_SETTINGS}
        return json.dumps([self.mode, self.layers, values, decisions], sort_keys=True)


def choices_from(stored: dict[str, Any]) -> Choices:
    """Raises TypeError or KeyError where what is stored is damaged."""
    choices = _filled(Choices(), stored)
    choices.decisions = [_filled(Decision("", "", ""), one) for one in choices.decisions]
    for one in choices.decisions:
        for name, kind in _SUBJECTS.get(one.kind, {}).items():
            if not isinstance(one.subject[name], kind):
                raise TypeError(name)
    return choices


def _filled(blank: Any, stored: dict[str, Any]) -> Any:
    for name in (one.name for one in fields(blank)):
        value = stored.get(name, getattr(blank, name))
        if not isinstance(value, type(getattr(blank, name))):
            raise TypeError(name)
        setattr(blank, name, value)
    return blank


def algorithm_for(mode: str, only_baselines: bool) -> str:
    adjustment = "adjust_gnss" if only_baselines else "adjust_network"
    return {SIMULATE: "simulate_network", HMK: "hmk_adjustment"}.get(mode, adjustment)


def decision_parameters(choices: Choices, planned: bool = False) -> dict[str, str]:
    """What is only left out of a plan stays in an adjustment."""
    corrections = (
        {**one.subject["correction"], "reason": one.signed_reason()}
        for one in choices.corrections()
    )
    return {
        "EXCLUDE": choices.lines(EXCLUDED, *[UNPLANNED] * planned),
        "KEEP": choices.lines(KEPT),
        "RELEASE_POINTS": choices.lines(RELEASED),
        "ROLES": "\n".join(
            f"{n}: {one.subject['role']}" for n, one in choices.decided(ROLE).items()
        ),
        "CORRECTIONS": "\n".join(json.dumps(one, ensure_ascii=False) for one in corrections),
    }


def setting_parameters(algorithm: QgsProcessingAlgorithm, values: dict[str, Any]) -> dict[str, Any]:
    """Those of the values that are this algorithm's settings, with numbers as numbers."""
    parameters = {}
    for definition in algorithm.parameterDefinitions():
        name, kind = definition.name(), definition.type()
        if kind in SETTING_TYPES and name in values and is_offered(definition, values[name]):
            value = values[name]
            parameters[name] = number_for(definition, value) if kind == "number" else value
    if parameters.get("CRS") == LOCAL:
        del parameters["CRS"]
    return parameters


def is_offered(definition: Any, value: Any) -> bool:
    """Algorithms share their settings, and one may lack an option that another has."""
    is_option = definition.type() == "enum" and isinstance(value, int)
    return not is_option or value < len(definition.options())


def number_for(definition: Any, text: Any) -> float | int:
    try:
        number = parse_number(str(text))
    except ValueError:
        number = float("nan")
    is_whole = definition.dataType() == type(definition).Type.Integer
    in_range = definition.minimum() <= number <= definition.maximum()
    if not in_range or (is_whole and not number.is_integer()):
        raise InputError(
            tr(
                "{setting}: '{text}' is not a number that can be used here.",
                setting=definition.description(),
                text=text,
            )
        )
    return int(number) if is_whole else number


def stored_crs(crs: QgsCoordinateReferenceSystem) -> str:
    """A user's own CRS has its id only on that user's computer."""
    if not crs.isValid():
        return ""
    return str(crs.authid() if crs.authid().startswith("EPSG:") else f"WKT:{crs.toWkt()}")


def chosen_crs(values: dict[str, Any]) -> QgsCoordinateReferenceSystem:
    text = values.get("CRS", LOCAL)
    crs = QgsCoordinateReferenceSystem("" if text == LOCAL else str(text))
    if text != LOCAL and not crs.isValid():
        raise InputError(tr("This QGIS does not know the CRS '{text}'.", text=str(text)[:60]))
    return crs
