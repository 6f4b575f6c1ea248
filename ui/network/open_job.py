"""The job that the panel works on. What is chosen and decided is saved to it as it happens."""

from __future__ import annotations

import os
from contextlib import suppress
from copy import deepcopy
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.PyQt.QtCore import QTimer

from ...engine import StomnatError
from ...engine.files import StagedFile
from ...engine.messages import tr
from ...plugin.host.language import local, translated
from ...plugin.job.choices import LOCAL, Choices
from ...plugin.job.file import MEASURED, ChangedElsewhereError, Job, differs, read_job, save_choices
from ...plugin.job.outline import Outline
from ...plugin.job.points import JobPoints, points_of
from ..common.choices import OPEN_JOB
from ..common.widgets import ask_file

if TYPE_CHECKING:
    from .page import NetworkPage

# Long enough that typing is not saved letter by letter.
_SAVING_DELAY_MS = 800


class OpenJob:
    """`stored` is the job as it was last read or saved; None if there is none to read."""

    def __init__(self, page: NetworkPage) -> None:
        self._page, self._store = page, page.place.store
        self.stored: Job | None = None
        self.points = JobPoints([], [])
        # Those that were loaded. The store forgets them when the project closes.
        self._choices = Choices()
        self._outline: tuple[str, Outline] | None = None
        self._timer = QTimer(page)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self.save)

    def open(self, path: Path | None, cancels: bool = True) -> None:
        """None closes it, and the user's own layers are chosen again."""
        page = self._page
        self.save()
        if cancels:
            page.place.runner.cancel()
        for layer in page.group.layers(page.choices):
            page.place.project.removeMapLayer(layer.id())
        page.choices.results, page.choices.styled_for = {}, ""
        self._store.replace(OPEN_JOB, Choices(file=str(path or "")))
        self._store.save()
        page.start_afresh()

    def close(self) -> None:
        if self._page.choices.file:
            self.open(None)

    def load(self) -> str:
        """What went wrong, if anything."""
        self.stored, self.points, self._outline = None, JobPoints([], []), None
        self._choices = choices = self._store.of(OPEN_JOB)
        if not choices.file:
            return ""
        try:
            self.stored = job = read_job(Path(choices.file))
            own = deepcopy(job.choices)
            choices.mode, choices.values, choices.decisions = own.mode, own.values, own.decisions
            self.points = points_of(job)
        except StomnatError as error:
            return translated(error.args[0])
        return ""

    def state_on_disk(self) -> str:
        return read_job(Path(self._choices.file), ()).state()

    def follow_file(self) -> None:
        """An edit, a script or another QGIS may have changed the job since it was read."""
        self.save()
        job, page = self.stored, self._page
        if job is None:
            return
        # The run will tell if it cannot be read.
        with suppress(StomnatError):
            now = read_job(job.path)
            job.computed_from = now.computed_from
            if (now.files, now.tables) != (job.files, job.tables) or differs(now, job.choices):
                self.load()
                page.edits += 1
                page.files.present()
                page.show_choices()
                page.show_outdated()

    def is_read_only(self) -> bool:
        return self.stored is not None and not os.access(self.stored.path, os.W_OK)

    def ask_for_copy(self) -> None:
        def copy(path: str) -> None:
            try:
                with StagedFile(path) as staged:
                    staged.write_bytes(Path(self._choices.file).read_bytes())
                save_choices(read_job(Path(path), ()), self._choices)
            except (StomnatError, OSError) as error:
                self._page.fail(translated(str(error)))
                return
            self.stored = None
            self._page.files.open(path)

        ask_file(
            self._page, local("Save the new job as"), local("GeoPackage (*.gpkg)"), "gpkg", copy
        )

    def outline(self) -> Outline | None:
        """None unless there is a job with readings."""
        job, signature = self.stored, self._choices.signature()
        if job is None or not any(job.tables[name] for name in MEASURED):
            return None
        if self._outline is None or self._outline[0] != signature:
            self._outline = signature, Outline.of(job, self.points.rows, self._choices)
        return self._outline[1]

    def main_settings(self) -> dict[str, str]:
        """The few that matter for this kind of network."""
        outline = self.outline()
        if outline is None:
            return {}
        is_plane = outline.held[0] is not None
        has_crs = self._choices.values.get("CRS", LOCAL) != LOCAL or outline.has_baselines
        needs_geoid = is_plane and has_crs and not (self.stored and self.stored.tables["geoid"])
        offered = (
            ("INSTRUMENT", tr("Instrument"), is_plane and not outline.only_baselines),
            ("U_LEVELLING", tr("Levelling, double run (mm/√km)"), not is_plane),
            ("SNOOPING", tr("Gross errors"), True),
            ("WEIGHTS", tr("Weights"), True),
            ("GEOID_HEIGHT", tr("Geoid height (m)"), needs_geoid),
        )
        return {name: title for name, title, matters in offered if matters}

    def parameters(self) -> dict[str, Any]:
        """For `run_job`, which reads the choices from the file. Opening a job changes nothing."""
        self._save()
        is_stored = self.stored and self.stored.computed_from == self.stored.fingerprint()
        stores = not (is_stored or self.is_read_only())
        return {"JOB": self._choices.file, "STORE": stores}

    def save_soon(self) -> None:
        if self.stored is not None and differs(self.stored, self._choices):
            self._timer.start(_SAVING_DELAY_MS)

    def save(self) -> None:
        try:
            self._save()
        except ChangedElsewhereError as error:
            self.stored = None
            self.open(Path(self._choices.file))
            self._page.fail(local("{problem} It is shown as it is now.", problem=error.args[0]))
        except StomnatError as error:
            self._page.fail(local("The job is not saved. {problem}", problem=error.args[0]))

    def _save(self) -> None:
        self._timer.stop()
        if self.stored is not None and differs(self.stored, self._choices):
            if self.stored.choices.signature() != self._choices.signature():
                self.stored.computed_from = ""
            save_choices(self.stored, self._choices)
