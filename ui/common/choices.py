"""What the panel keeps in the QGIS project. docs/panel.md describes the format."""

from __future__ import annotations

import json
from dataclasses import asdict, dataclass, field, fields
from typing import Any

from qgis.core import QgsProject

from ...plugin.host.language import local
from ...plugin.network.parameters import ROBUST

VERSION = 2
SCOPE, KEY = "Stomnat", "panel"
EXCLUDED, RELEASED, SIGHT, UNPLANNED = "excluded", "released", "sight", "unplanned"
CORRECTED = "corrected"
_SINCE_VERSION_2 = ("ESTIMATE", "LOCAL_FRAME", "ADD_CENTRING", "PLAN_SESSIONS")


@dataclass
class Decision:
    """It holds only while `layer` is the chosen one, since ids mean nothing in another layer."""

    kind: str
    layer: str
    id: str
    reason: str = ""
    subject: dict[str, Any] = field(default_factory=dict)


@dataclass
class Choices:
    """One job's choices. `layers` and `values` go by the algorithms' parameter names."""

    mode: str = ""
    layers: dict[str, str] = field(default_factory=dict)
    values: dict[str, Any] = field(default_factory=dict)
    decisions: list[Decision] = field(default_factory=list)
    convert: list[str] = field(default_factory=list)
    protect: list[str] = field(default_factory=list)
    conversion: dict[str, str] = field(default_factory=dict)
    results: dict[str, str] = field(default_factory=dict)
    styled_for: str = ""

    def in_force(self) -> list[Decision]:
        return [one for one in self.decisions if one.layer in self.layers.values()]

    def decided(self, *kinds: str) -> dict[str, Decision]:
        return {one.id: one for one in self.in_force() if one.kind in kinds}

    def lines(self, *kinds: str) -> str:
        """The decisions as the algorithms take them."""
        return "\n".join(f"{one.id}: {one.reason}" for one in self.decided(*kinds).values())

    def least_version(self) -> int:
        """Version 1 would open with corrections and newer settings, and silently not apply them."""
        is_corrected = any(one.kind == CORRECTED for one in self.decisions)
        is_robust = self.values.get("SNOOPING") == ROBUST
        is_set = any(map(self.values.get, _SINCE_VERSION_2)) or self.layers.get("SESSION_PLAN")
        return 2 if is_corrected or is_robust or is_set else 1

    def signature(self) -> str:
        """Differs whenever the result could."""
        decisions = [asdict(one) for one in self.in_force()]
        return json.dumps([self.mode, self.layers, self.values, decisions], sort_keys=True)


class Store:
    """`problem` is set if the project's entry cannot be read. It is then left as it is."""

    def __init__(self, project: QgsProject) -> None:
        self._project = project
        self._jobs: dict[str, Choices] = {}
        self.problem = ""
        self.load()

    def of(self, job: str) -> Choices:
        return self._jobs.setdefault(job, Choices())

    def replace(self, job: str, choices: Choices) -> None:
        self._jobs[job] = choices

    def holds_result(self, layer_id: str) -> bool:
        return any(layer_id in one.results.values() for one in self._jobs.values())

    def forget(self) -> None:
        self._jobs, self.problem = {}, ""

    def load(self) -> None:
        self.forget()
        text = self._project.readEntry(SCOPE, KEY)[0]
        if not text:
            return
        try:
            stored = json.loads(text)
            if stored["version"] > VERSION:
                self.problem = local(
                    "A newer Stomnat saved this project's choices and exclusions. They are kept, "
                    "but not used, and changes made here are not saved. Update the plugin."
                )
                return
            self._jobs = {job: _choices(one) for job, one in stored["jobs"].items()}
        except (AttributeError, KeyError, TypeError, ValueError):
            self.problem = local(
                "This project's choices and exclusions are damaged. They are kept, but not used, "
                "and changes made here are not saved."
            )

    def save(self) -> None:
        jobs = {job: asdict(one) for job, one in self._jobs.items() if one != Choices()}
        version = max((one.least_version() for one in self._jobs.values()), default=1)
        text = json.dumps({"version": version, "jobs": jobs}, ensure_ascii=False, sort_keys=True)
        before = self._project.readEntry(SCOPE, KEY)[0]
        if not self.problem and text != before and (jobs or before):
            self._project.writeEntry(SCOPE, KEY, text)


def _choices(stored: dict[str, Any]) -> Choices:
    choices = _filled(Choices(), stored)
    choices.decisions = [_filled(Decision("", "", ""), one) for one in choices.decisions]
    for subject in (one.subject for one in choices.decisions if one.kind == CORRECTED):
        if not all(isinstance(subject[name], dict) for name in ("correction", "values")):
            raise TypeError(subject)
    return choices


def _filled(blank: Any, stored: dict[str, Any]) -> Any:
    for name in (one.name for one in fields(blank)):
        value = stored.get(name, getattr(blank, name))
        if not isinstance(value, type(getattr(blank, name))):
            raise TypeError(name)
        setattr(blank, name, value)
    return blank
