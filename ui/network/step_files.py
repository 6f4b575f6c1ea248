"""The first step: a job and its files."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, Callable

from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QFileDialog, QWidget

from ...engine.messages import tr
from ...plugin.host.language import local, report_language, report_wording
from ...plugin.job.choices import Choices
from ...plugin.job.file import GEOID, GEOID_ENDINGS, KNOWN, READINGS, is_job
from ...plugin.network.file_parameters import FILE_OPTIONS
from ...plugin.reading.field_parameters import AXES, X_IS_EAST, X_IS_NORTH
from ..common.runner import Job, Step, algorithm_named
from ..common.widgets import (
    CAUTION,
    INFO,
    ask_file,
    ask_files,
    column_in,
    confirm,
    plain_label,
    row_of,
    tool_button,
)
from ..common.words import when
from ..job.form import Form
from ..job.verdicts import Verdicts
from ..tables.model import Column
from ..tables.view import FeatureTable
from .remedies import OPEN_AXES, says

if TYPE_CHECKING:
    from .page import NetworkPage

_HOLDS = {READINGS: tr("Readings"), KNOWN: tr("Known points"), GEOID: tr("Geoid model")}
_COLUMNS = (
    Column("name", tr("File")),
    Column("holds", tr("Holds"), words=_HOLDS),
    Column("rows", tr("Rows"), 0),
    Column("format", tr("Format")),
    Column("added_at", tr("When"), words=when),
    Column("added_by", tr("By")),
)
_DROP_STYLE = "QLabel { border: 2px dashed palette(mid); border-radius: 6px; padding: 14px; }"


class FilesStep(QWidget):
    def __init__(self, page: NetworkPage) -> None:
        super().__init__()
        self._page = page
        self._waiting: list[Callable[[], None]] = []
        self.title = plain_label()
        self.hint = plain_label(
            local("Drop field files and a file of known points here, or a job.")
        )
        self.hint.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.hint.setStyleSheet(_DROP_STYLE)
        self.table, self.warnings = FeatureTable(), Verdicts()
        self.add_button = tool_button(local("Add files…"), "/symbologyAdd.svg", self._ask_files)
        self.remove_button = tool_button(local("Remove"), "/symbologyRemove.svg", self._ask_removal)
        self.open_button = tool_button(local("Open a job…"), "/mActionFileOpen.svg", self._ask_job)
        self.close_button = tool_button(local("Close the job"), action=page.job.close)
        self.layers_button = tool_button(
            local("Use layers in the project"), action=lambda: page.steps.show_step(page.adjusting)
        )
        self.options = Form(page.place.project, {}, page.is_result)
        algorithm = algorithm_named("import_to_job")
        others = {one.name() for one in algorithm.parameterDefinitions()} - set(FILE_OPTIONS)
        self.options.present(algorithm, Choices(), others)
        self.options.keep_low()
        buttons = row_of(self.add_button, self.remove_button, None, self.open_button)
        layout = column_in(self, self.title, buttons)
        for part, stretch in ((self.hint, 1), (self.table, 2), (self.warnings, 3)):
            layout.addWidget(part, stretch)
        layout.addWidget(self.options)
        layout.addWidget(
            row_of(self.layers_button, self.close_button, None, page.steps.onward(self))
        )
        self.table.selectionModel().selectionChanged.connect(self._enable)

    def present(self) -> None:
        path, job = self._page.choices.file, self._page.job.stored
        files = job.current_files() if job else []
        self.title.setText(local("Job: {name}", name=Path(path).name))
        self.title.setToolTip(path)
        self.table.fill(_COLUMNS, files)
        texts = self._texts()
        self.warnings.present("", {}, texts)
        self.warnings.setVisible(bool(texts))
        for part in (self.title, self.table, self.remove_button, self.close_button):
            part.setVisible(bool(path))
        self.layers_button.setVisible(not path)
        self._enable()

    def _texts(self) -> list[str]:
        """What the readers warned of."""
        job, language = self._page.job.stored, report_language(0)
        files = job.current_files() if job else []
        return [str(text) for one in files for text in one["warnings"].get(language, ())]

    def add(self, paths: list[str]) -> None:
        """A job among them is opened, and the rest are added to it."""
        jobs = [path for path in paths if path.lower().endswith(".gpkg") and is_job(Path(path))]
        rest = sorted(path for path in paths if path not in jobs[:1])
        if jobs:
            self.open(jobs[0], shows=not rest)
        if rest:
            # The readings take more room than the known points, and name the job better.
            own = [Path(path) for path in rest if not path.lower().endswith(GEOID_ENDINGS)]
            largest = max(
                filter(Path.is_file, own), key=lambda one: one.stat().st_size, default=None
            )
            self.change(largest, INPUTS=rest, POINTS_ARE_KNOWN=True)

    def open(self, path: str, shows: bool = True) -> None:
        page = self._page
        page.job.open(Path(path))
        if shows and page.has_readings():
            page.steps.enter(page.adjusting)

    def change(self, near: Path | None, **parameters: Any) -> None:
        """Runs `import_to_job`. If there is no job yet, it asks where to make one."""
        if self._page.place.runner.is_running_for(self):
            self._waiting.append(partial(self.change, near, **parameters))
            return
        if self._page.choices.file:
            self._change(parameters, self._page.choices.file)
            return
        title, kind = local("Save the new job as"), local("GeoPackage (*.gpkg)")
        suggested = near and _unused(near.with_suffix(".gpkg"))
        dialog = ask_file(self, title, kind, "gpkg", partial(self._change, parameters), suggested)
        # A job that is there is added to, and any other file is refused.
        dialog.setOption(QFileDialog.Option.DontConfirmOverwrite)

    def _change(self, parameters: dict[str, Any], path: str) -> None:
        page = self._page

        def job(folder: Path) -> Job:
            step.parameters.update(self.options.parameters(), **parameters)
            before = page.job.stored and page.job.stored.state()
            try:
                yield step
            except GeneratorExit:
                self._waiting.clear()
                page.fail(local("The reading was interrupted. See under Files what the job holds."))
                raise
            if self._waiting:
                QTimer.singleShot(0, self._waiting.pop(0))
            if not before or before != page.job.state_on_disk():
                page.job.open(Path(path), cancels=False)
            is_added = page.has_readings() and "REMOVE" not in parameters
            page.steps.show_step(page.known if is_added else self)
            page.log.setPlainText("\n".join(step.feedback.log))
            say, listed = report_wording(report_language(0)), "\n".join(self._texts())
            warnings = [say(text) for text in step.kept.warnings if say(text) not in listed]
            if len(warnings) < len(step.feedback.warnings):
                warnings.append(local("The files gave warnings, which are listed under Files."))
            page.notice.say("\n".join(warnings), CAUTION if warnings else INFO)

        def fail(problem: str) -> None:
            if self._waiting:
                problem += " " + local("The files that were waiting are not added either.")
                self._waiting.clear()
            page.fail(problem)
            if says(step.kept.problem, OPEN_AXES):
                choices = ((local("x is north"), X_IS_NORTH), (local("x is east"), X_IS_EAST))
                page.offers.offer(
                    [(t, partial(self._change, {**parameters, AXES: a}, path)) for t, a in choices]
                )

        page.job.save()
        page.offers.offer()
        step = Step("import_to_job", {"JOB": path})
        page.place.runner.start(self, job, fail, ())

    def _ask_files(self) -> None:
        ask_files(self, local("Add files…").rstrip("…"), self.add)

    def _ask_job(self) -> None:
        ask_file(
            self, local("Open a job…").rstrip("…"), local("GeoPackage (*.gpkg)"), "", self.open
        )

    def _ask_removal(self) -> None:
        if (file := self.table.selected()) is not None:
            question = local(
                "Remove {name} from the job, with the decisions about it?", name=file["name"]
            )
            confirm(self, question, partial(self.change, None, REMOVE=str(file["number"])))

    def _enable(self) -> None:
        self.remove_button.setEnabled(self.table.selected() is not None)


def _unused(path: Path) -> Path:
    names = (path.with_name(f"{path.stem}_{number}.gpkg") for number in range(2, 1000))
    return next((one for one in (path, *names) if not one.exists()), path)
