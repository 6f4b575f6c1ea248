"""The loop that the pages share: choose, run, judge, decide, and run again."""

from __future__ import annotations

from collections.abc import Generator, Mapping
from copy import deepcopy
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any, Callable, ClassVar

from qgis.core import QgsCoordinateReferenceSystem, QgsDataSourceUri, QgsPointXY, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QWidget

from ...engine import StomnatError
from ...engine.messages import tr
from ...plugin.host.language import local, report_language, translated
from ...plugin.job.choices import Choices, Decision, stamp
from ...plugin.layout import PAPERS, add_print_layout
from ...plugin.writing.rows import Rows
from ..common.connections import Connections
from ..common.runner import Job, Step, algorithm_named
from ..common.widgets import CAUTION, PROBLEM, Action, ReasonDialog, ask_file
from ..map.result_group import ResultGroup
from ..map.tools import ButtonTool
from ..tables.view import FeatureTable
from .decision_list import question_about
from .form import Form
from .layout import PageLayout
from .verdicts import Entry
from .workplace import Workplace

_EDIT_SIGNALS = "dataChanged layerModified afterRollBack subsetStringChanged crsChanged"


@dataclass
class Result:
    """`step` is the run that is judged. `layers` go on the map, the topmost first.

    `opening` comes before the verdicts, and `remedies` has their buttons. The layers keep their
    styles while the `kind` is the same, which by default is the step's algorithm.
    """

    step: Step
    layers: dict[str, QgsVectorLayer]
    figures: str
    warnings: list[str] = field(default_factory=list)
    opening: list[Entry] = field(default_factory=list)
    remedies: dict[str, tuple[Action, ...]] = field(default_factory=dict)
    kind: str = ""


Sequel = Callable[[Result], Job]


class Page(PageLayout):
    """A subclass sets the constants, builds its tables, and defines the four methods below."""

    JOB = ""
    TITLE = ""
    MAIN: ClassVar[Mapping[str, str]] = {}

    def algorithm(self) -> str:
        raise NotImplementedError

    def show_choices(self) -> None:
        """Bring the form and the header in line with the choices."""
        raise NotImplementedError

    def compute(self, choices: Choices, folder: Path) -> Generator[Step, None, Result]:
        raise NotImplementedError

    def fill_tables(self) -> None:
        raise NotImplementedError

    def __init__(self, place: Workplace) -> None:
        super().__init__()
        self.place = place
        self.group = ResultGroup(place.project, self.JOB, translated(self.TITLE))
        self.form = Form(place.project, self.MAIN, self.is_result)
        self.tables: list[FeatureTable] = []
        self.result: Result | None = None
        self.tools = [ButtonTool(place.link.canvas, self.pick_button)]
        self._watched = Connections()
        self.edits = 0
        self._computed_for: tuple[str, int] | None = None
        self._computed_from: dict[str, str] = {}
        self._reported_with: dict[str, Any] = {}
        self.tools[0].clicked.connect(self._pick)
        self.form.layer_chosen.connect(self.show_choices)
        self.form.changed.connect(self.changed)
        self.run_button.clicked.connect(lambda: self.run())
        self.report_button.clicked.connect(self._open_report)
        self.decisions.undone.connect(self.undo)
        self.decisions.reason_wanted.connect(self._reword)
        self.offer_saving(local("The report as PDF/A…"), local("PDF/A files (*.pdf)"), "pdf")
        self.offer_saving(local("The report as HTML…"), local("HTML files (*.html)"), "html")
        self.offer_saving(local("The layers…"), local("GeoPackage (*.gpkg)"), "gpkg")
        for paper in PAPERS:
            self.layout_button.menu().addAction(paper, partial(self._lay_out, paper))

    @property
    def choices(self) -> Choices:
        return self.place.store.of(self.JOB)

    def layer(self, output: str) -> QgsVectorLayer | None:
        return self.group.layer(self.choices, output) if self.result is not None else None

    def rows_of(self, output: str) -> Rows:
        """None at all if the result lacks that layer."""
        if self.result is None or self.layer(output) is None:
            return Rows({})
        return self.result.step.rows(output)

    def chosen(self, parameter: str) -> QgsVectorLayer | None:
        return self.place.project.mapLayer(self.choices.layers.get(parameter, ""))

    def layers_in_use(self) -> set[str]:
        return {*self.choices.layers.values(), *self.choices.convert, *self.choices.protect}

    def input_tab(self) -> QWidget:
        return self.form

    def suit_project_to(self, crs: QgsCoordinateReferenceSystem) -> None:
        """A new project is in degrees, which suits neither a local system nor a grid."""
        project, store = self.place.project, self.place.store
        others = (one for one in project.mapLayers().values() if not store.holds_result(one.id()))
        if project.crs() != crs and not any(one.crs().isValid() for one in others):
            project.setCrs(crs)

    def present_form(self, hidden: tuple[str, ...]) -> None:
        self.form.present(algorithm_named(self.algorithm()), self.choices, hidden)

    def start_afresh(self) -> None:
        """Show the stored choices, and no result."""
        self.result = self._computed_for = None
        self.verdicts.clear()
        self.log.clear()
        self.notice.say(self.place.store.problem, PROBLEM)
        self.offers.offer()
        self.put_down_tools()
        self.show_choices()
        self.fill_tables()
        self.open_tab(self.input_tab())
        self._show_state()

    def awaits_result(self) -> bool:
        """A reopened project has the result layers, but not their features."""
        return self.result is None and bool(self.group.layers(self.choices))

    def changed(self) -> None:
        self.place.store.save()
        self._show_state()

    def layers_changed(self) -> None:
        self.form.list_layers()
        if any(table.rows.rows and table.layer() is None for table in self.tables):
            self.place.link.clear()
            self.start_afresh()
        self._show_state()

    def run(self, sequel: Sequel | None = None) -> None:
        """What is saved or converted follows a fresh run, so it is never an outdated result."""
        self.start(partial(self._job, sequel))

    def start(self, make: Callable[[Path], Job]) -> None:
        self.notice.say(self.place.store.problem, PROBLEM)
        self.offers.offer()
        self.place.runner.start(self, make, self.fail, self.layers_in_use())

    def is_for_chosen_layers(self) -> bool:
        """A row from other layers than those now chosen is no ground for a decision."""
        if self._computed_from != self.choices.layers:
            self.notice.say(local("Other layers are chosen now. Run again first."))
        return self._computed_from == self.choices.layers

    def ask_reason(self, question: str, *decisions: Decision) -> None:
        def accept(reason: str) -> None:
            for decision in decisions:
                decision.reason = reason
                decision.by, decision.at = stamp()
                if decision not in self.choices.decisions:
                    self.choices.decisions.append(decision)
            self.decided()

        dialog = ReasonDialog(self, question, accept)
        dialog.reason.setText(decisions[0].reason)
        dialog.open()

    def undo(self, *decisions: Decision) -> None:
        for decision in decisions:
            self.choices.decisions.remove(decision)
        self.decided()

    def decided(self) -> None:
        self.changed()

    def offer_saving(self, title: str, kind: str, suffix: str) -> None:
        action = self.save_button.menu().addAction(title)
        action.triggered.connect(lambda: self.ask_to_save(title, kind, suffix))

    def ask_to_save(self, title: str, kind: str, suffix: str) -> None:
        def save(path: str) -> None:
            self.run(partial(self._save, path, suffix))

        ask_file(self, title.rstrip("…"), kind, suffix, save, self.suggested_file(suffix))

    def suggested_file(self, suffix: str) -> Path | None:
        return None

    def show_layers(self, shown: bool) -> None:
        self.group.set_visible(shown)

    def put_down_tools(self) -> None:
        for tool in self.tools:
            tool.switch(False)

    def shut_down(self) -> None:
        self.put_down_tools()
        self._watched.clear()
        for tool in self.tools:
            tool.setParent(None)
            tool.deleteLater()
        for table in self.tables:
            table.fill((), [])

    def _job(self, sequel: Sequel | None, folder: Path) -> Job:
        choices, edits = deepcopy(self.choices), self.edits
        result = yield from self.compute(choices, folder)
        self.place.link.clear()
        is_first = not self.group.layers(self.choices)
        only_restores = self.awaits_result() and not self.place.project.isDirty()
        same_input = self.result is None or self._computed_from == choices.layers
        try:
            self.group.update(
                self.choices, result.layers, result.kind or result.step.algorithm, same_input
            )
        except Exception:
            # The old verdicts must not stand beside layers that are partly new.
            self.start_afresh()
            raise
        self.place.runner.keep(self, folder)
        self.result, self._computed_for = result, (choices.signature(), edits)
        self._computed_from, self._reported_with = choices.layers, choices.values
        self.verdicts.present(
            result.figures, result.step.values, result.warnings, result.opening, result.remedies
        )
        self.log.setPlainText("\n".join(result.step.feedback.log))
        self.fill_tables()
        if self.current_tab() in (self.input_tab(), self.log):
            self.open_tab(self.tables[0])
        self.show_layers(not self.isHidden())
        if not self.isHidden():
            self.place.link.bring_into_view(
                self.group.layers(self.choices), always=is_first or not same_input
            )
        self.form.list_layers()
        self.changed()
        if only_restores:
            self.place.project.setDirty(False)
        if sequel is not None:
            yield from sequel(result)
        # The copies of the input would otherwise keep its files open.
        result.step.parameters = {}
        result.layers = result.step.layers = {}

    def _save(self, path: str, suffix: str, result: Result) -> Job:
        step = result.step
        outputs = {one.name() for one in algorithm_named(step.algorithm).outputDefinitions()}
        parameters = {name: one for name, one in step.parameters.items() if name not in outputs}
        parameters["STORE"] = False
        if suffix == "gpkg":
            parameters.update(self.group.exaggerations(self.choices))
            for output in step.layers:
                table = QgsDataSourceUri()
                table.setDatabase(path)
                table.setDataSource("", f"{self.JOB}_{output[len('OUT_') :].lower()}", "geom")
                parameters[output] = f"ogr:{table.uri()}"
        else:
            parameters[{"pdf": "REPORT_PDF", "html": "REPORT", "json": "MODEL"}[suffix]] = path
        yield Step(step.algorithm, parameters)
        self.notice.say(local("Saved {file}.", file=Path(path).name))

    def _lay_out(self, paper: str) -> None:
        shown = node.checkedLayers() if (node := self.group.node()) is not None else []
        named = {tr("Client"): "CLIENT", tr("Contractor"): "CONTRACTOR"}
        values = self.choices.values
        facts = [(title, values[name]) for title, name in named.items() if values.get(name)]
        title = values.get("ASSIGNMENT") or Path(self.choices.file).stem or self.TITLE
        language = report_language(values.get("REPORT_LANGUAGE", 0))
        try:
            layout = add_print_layout(self.place.project, shown, title, paper, facts, language)
        except StomnatError as error:
            self.fail(translated(error.args[0]))
            return
        self.notice.say(local("The layout '{name}' is added to the project.", name=layout.name()))
        self.place.show_layout(layout)

    def fail(self, problem: str) -> None:
        self.notice.say(problem, PROBLEM)
        self.log.appendPlainText(problem)

    def _show_state(self) -> None:
        self._watched.clear()
        for layer in map(self.chosen, self.choices.layers):
            if isinstance(layer, QgsVectorLayer):
                self._watched.add(layer, f"{_EDIT_SIGNALS} willBeDeleted", self._input_edited)
        self.decisions.present(self.choices.in_force())
        for table in self.tables:
            table.rows.show_ticks()
        for button in (self.pick_button, self.report_button, self.save_button):
            button.setEnabled(self.result is not None)
        self.show_outdated()

    def _input_edited(self) -> None:
        self.edits += 1
        self.show_outdated()

    def is_computing(self) -> bool:
        return self.place.runner.is_running_for(self)

    def is_current(self) -> bool:
        return self._computed_for == (self.choices.signature(), self.edits)

    def show_outdated(self) -> None:
        current = self.result is None or self.is_current()
        text = local("The input has changed since this result. Run again.")
        self.outdated.say("" if current else text, CAUTION)
        for button in (self.report_button, self.layout_button):
            button.setEnabled(current and self.result is not None)

    def is_result(self, layer_id: str) -> bool:
        layer = self.place.project.mapLayer(layer_id)
        return self.place.store.holds_result(layer_id) and layer.providerType() == "memory"

    def _reword(self, decision: Decision) -> None:
        self.ask_reason(question_about(decision), decision)

    def _pick(self, point: QgsPointXY) -> None:
        for table in sorted(self.tables, key=lambda one: one is not self.current_tab()):
            if table.pick(point):
                self.open_tab(table)
                return

    def _open_report(self) -> None:
        def show(result: Result) -> Job:
            QDesktopServices.openUrl(QUrl.fromLocalFile(result.step.values["REPORT"]))
            yield from ()

        if self._reported_with != self.choices.values or not self.is_current():
            self.run(show)
        elif self.result is not None:
            list(show(self.result))


def number(value: Any, decimals: int) -> str:
    """A figure for the line above the verdicts; a dash where there is none."""
    return f"{value:.{decimals}f}" if isinstance(value, (int, float)) and value == value else "–"
