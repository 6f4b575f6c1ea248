"""What the panel keeps in the QGIS project. docs/panel.md describes the format."""

from __future__ import annotations

import json
from dataclasses import asdict
from pathlib import Path
from typing import Any

from qgis.core import QgsProject

from ...plugin.host.language import local
from ...plugin.job.choices import CORRECTED, KEPT, ROLE, Choices, choices_from
from ...plugin.network.parameters import ROBUST

VERSION = 2
SCOPE, KEY = "Stomnat", "panel"
OPEN_JOB = "job"
_SINCE_VERSION_2 = ("ESTIMATE", "LOCAL_FRAME", "ADD_CENTRING", "PLAN_SESSIONS", "MEANS")


def least_version(choices: Choices) -> int:
    """Version 1 would open with newer decisions and settings, and silently not apply them."""
    is_decided = any(one.kind in (CORRECTED, KEPT, ROLE) for one in choices.decisions)
    is_robust = choices.values.get("SNOOPING") == ROBUST
    is_set = any(map(choices.values.get, _SINCE_VERSION_2)) or choices.layers.get("SESSION_PLAN")
    is_new_way = "KNOWN" in choices.values or choices.conversion.keys() - {"DENSIFY", "TOLERANCE"}
    return 2 if is_decided or is_robust or is_set or is_new_way or choices.file else 1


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
            self._jobs = {job: self._opened(one) for job, one in stored["jobs"].items()}
        except (AttributeError, KeyError, TypeError, ValueError):
            self.problem = local(
                "This project's choices and exclusions are damaged. They are kept, but not used, "
                "and changes made here are not saved."
            )

    def save(self) -> None:
        jobs = {job: self._stored(one) for job, one in self._jobs.items() if one != Choices()}
        version = max((least_version(one) for one in self._jobs.values()), default=1)
        text = json.dumps({"version": version, "jobs": jobs}, ensure_ascii=False, sort_keys=True)
        before = self._project.readEntry(SCOPE, KEY)[0]
        if not self.problem and text != before and (jobs or before):
            self._project.writeEntry(SCOPE, KEY, text)

    def _stored(self, choices: Choices) -> dict[str, Any]:
        """A job holds its own choices, so the project only tells where it is."""
        if not choices.file:
            return asdict(choices, dict_factory=_without_empty_news)
        layers = {"results": choices.results, "styled_for": choices.styled_for}
        return {"file": choices.file, "beside": self._project.writePath(choices.file), **layers}

    def _opened(self, stored: dict[str, Any]) -> Choices:
        """A project that was moved with its job finds that one, and not the original."""
        choices = choices_from(stored)
        if choices.file and Path(moved := self._project.readPath(stored["beside"])).is_file():
            choices.file = moved
        return choices


def _without_empty_news(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """So that opening a project of version 1 does not change it."""
    return {name: value for name, value in pairs if value or name not in ("file", "by", "at")}


def has_open_job(project: QgsProject) -> bool:
    return bool(Store(project).of(OPEN_JOB).file)
