"""The last step: the facts for the title page, and what is handed over."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsApplication
from qgis.PyQt.QtWidgets import QPushButton, QWidget

from ...engine.messages import tr
from ...engine.verdict import FAILED, WARNING
from ...plugin.host.language import local
from ...plugin.job.choices import REPORT_SETTINGS
from ...plugin.styles import palette
from ..common.inputs import private_copy
from ..common.runner import Job, Step, algorithm_named
from ..common.widgets import CAUTION, INFO, PROBLEM, Notice, ask_file, column_in, row_of
from ..job.form import Form
from ..job.page import Result

if TYPE_CHECKING:
    from .page import NetworkPage

_MAIN: Mapping[str, str] = {
    "ASSIGNMENT": tr("Assignment"),
    "CLIENT": tr("Client"),
    "CONTRACTOR": tr("Contractor"),
    "RESPONSIBLE": tr("Signed by"),
    "HEIGHT_SYSTEM": tr("Height system"),
    "REPORT_LANGUAGE": tr("Report language"),
}
_COORDINATE_FILES = {"csv": "CSV", "geo": "SBG Geo", "k": "GTRANS", "pxy": "PXY"}


class DeliverStep(QWidget):
    def __init__(self, page: NetworkPage) -> None:
        super().__init__()
        self._page = page
        self.conclusion = Notice()
        self.facts = Form(page.place.project, _MAIN, page.is_result)
        self.facts.changed.connect(page.changed)
        title = local("Report as PDF…")
        self.pdf_button = QPushButton(QgsApplication.getThemeIcon("/mActionSaveAsPDF.svg"), title)
        self.pdf_button.clicked.connect(
            lambda: page.ask_to_save(title, local("PDF/A files (*.pdf)"), "pdf")
        )
        coordinates = page.save_button.menu().addMenu(local("The coordinates"))
        self._formats = [
            coordinates.addAction(f"{name}…", partial(self._ask_coordinates, name, suffix))
            for suffix, name in _COORDINATE_FILES.items()
        ]
        buttons = row_of(page.save_button, page.layout_button, None, self.pdf_button)
        column_in(self, self.conclusion, self.facts, buttons).setStretch(1, 1)

    def show_choices(self) -> None:
        page = self._page
        algorithm = algorithm_named(page.algorithm())
        shown = set(REPORT_SETTINGS) - ({"INPUT_FILES"} if page.choices.file else set())
        self.facts.present(
            algorithm, page.choices, {d.name() for d in algorithm.parameterDefinitions()} - shown
        )
        self.show_conclusion()

    def show_conclusion(self) -> None:
        page = self._page
        values = page.result.step.values if page.result and page.is_current() else {}
        colours = {FAILED: PROBLEM, WARNING: CAUTION}
        self.conclusion.say(
            values.get("CONCLUSION", ""), colours.get(values.get("OUTCOME", ""), palette.GREEN)
        )
        # Only CSV holds a height without a position.
        for action in self._formats[1:]:
            action.setEnabled(not page.rows_of("OUT_POINTS").is_empty("north"))
        self.pdf_button.setEnabled(page.has_readings() or page.result is not None)

    def _ask_coordinates(self, name: str, suffix: str) -> None:
        def save(path: str) -> None:
            self._page.run(partial(self._export, path))

        ask_file(
            self,
            local("The coordinates"),
            f"{name} (*.{suffix})",
            suffix,
            save,
            self._page.suggested_file(suffix),
        )

    def _export(self, path: str, result: Result) -> Job:
        page = self._page
        points = private_copy(page.place.project, page.choices.results["OUT_POINTS"])
        step = Step("export_survey", {"INPUT": points, "OUTPUT": path})
        yield step
        lines = [local("Saved {file}.", file=Path(path).name), *step.feedback.warnings]
        has_failed = result.step.values.get("OUTCOME") == FAILED
        if has_failed:
            lines.insert(
                1, local("The adjustment has failed its tests, and the file does not say so.")
            )
        page.notice.say("\n".join(lines), PROBLEM if has_failed else INFO)
