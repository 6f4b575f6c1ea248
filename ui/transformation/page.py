"""The page for making a model, judging it, and converting the project with it."""

from __future__ import annotations

import hashlib
from collections.abc import Generator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Callable, ClassVar

from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QStackedWidget, QWidget

from ...engine import InputError
from ...engine.messages import tr
from ...plugin.host.language import local, translated
from ...plugin.job.choices import EXCLUDED, Choices, Decision
from ...plugin.transform.method_names import FITS, HEIGHT_FITS, INTERPOLATIONS, PLANE_FITS
from ..common.runner import IN_MEMORY, Job, Step
from ..common.widgets import CAUTION, INFO, Choice, ask_file
from ..common.words import STATUSES
from ..job.page import Page, Result
from ..job.workplace import Workplace
from ..tables.model import Column, Row, worst_first
from ..tables.view import FeatureTable
from .conversion import Conversion
from .converting import Converting
from .known import KNOWN, WAYS, KnownModel
from .method_comparison import MethodComparison
from .models import Models, copy_file, fit_algorithm, model_of, report_step
from .preview import Preview

_SET_ELSEWHERE = ("FIT", "HEIGHT_FIT", "INTERPOLATION", "EXCLUDE", "REPORT_ANALYSIS")
# Six tabs of the usual look do not fit in a narrow dock.
_NARROW_TABS = (
    "QTabBar::tab { border: none; border-bottom: 3px solid transparent; padding: 4px 7px; }"
    "QTabBar::tab:selected { border-bottom-color: palette(highlight); }"
)
_COLUMNS = (
    Column("id", tr("Point")),
    Column("status", tr("Status"), words=STATUSES),
    Column("t", tr("T"), 1, help=tr("Test value in the fit to the control points")),
    Column("v_mm", tr("v (mm)"), 1, help=tr("Residual", "fit")),
    Column("e_mm", tr("e (mm)"), 1, help=tr("The misfit when the point is left out")),
    Column("v_n_mm", tr("v north (mm)"), 1),
    Column("v_e_mm", tr("v east (mm)"), 1),
    Column("reason", tr("Reason")),
)


class TransformationPage(Page):
    JOB = "transformation"
    TITLE = tr("Stomnat: transformation")
    MAIN: ClassVar[Mapping[str, str]] = {
        "SOURCE": tr("Source points"),
        "TARGET": tr("Target points"),
        "SNOOPING": tr("Gross errors"),
        "REPROJECT": tr("Reproject to the target's CRS first"),
        "TRIM_SLIVERS": tr("Trim the slivers along the hull"),
        "REPORT_LANGUAGE": tr("Report language"),
    }

    def __init__(self, place: Workplace) -> None:
        super().__init__(place)
        self.fit, self.method = Choice(), Choice()
        for fit, title in FITS.items():
            self.fit.addItem(translated(title), fit)
        for fit, title in HEIGHT_FITS.items():
            self.fit.addItem(local("Heights: {fit}", fit=translated(title)), fit)
        self.fit.insertSeparator(self.fit.count())
        for mode, way in WAYS.items():
            self.fit.addItem(local("Known: {relation}", relation=translated(way.title)), mode)
        self.fit.setMaxVisibleItems(self.fit.count())
        for position, title in enumerate(INTERPOLATIONS.values()):
            self.method.addItem(translated(title), position)
        for box, title in ((self.fit, local("Fit")), (self.method, local("Residual model"))):
            box.setToolTip(title)
            box.setAccessibleName(title)
            box.activated.connect(self._choose)
        self.known = KnownModel(place.project, self.is_result)
        self.known.changed.connect(self.changed)
        self._input = QStackedWidget()
        for form in (self.form, self.known):
            self._input.addWidget(form)
        self._models = Models(place.project, self.form, self.known)
        self.points = FeatureTable(place.link, self._tick)
        self.points.rows.tick_clicked.connect(self._toggle)
        self.tables = [self.points]
        self.comparison = MethodComparison(place.project)
        self.comparison.compare.clicked.connect(lambda: self.run(self._compare))
        self.comparison.chosen.connect(self._use_method)
        self.comparison.logged.connect(self.log.appendPlainText)
        self.conversion = Conversion(place.project, self.is_result)
        self.conversion.changed.connect(self.changed)
        self.conversion.button.clicked.connect(self._ask_target)
        self.conversion.dry_run.clicked.connect(lambda: self.convert(None))
        self._preview = Preview(self, self.conversion.preview)
        self._for_fits = self.save_button.menu().actions()
        grids = local("NTv2 (*.gsb);;PROJ's GeoTIFF (*.tif);;GTX (*.gtx)")
        self._offer(local("The model…"), local("JSON files (*.json)"), "json", self._save_model)
        self._offer(local("The model as a grid…"), grids, "gsb", self._save_grid)
        self._excluded: dict[str, Decision] = {}
        self._computed_without: set[str] = set()
        self._compared_for: tuple[str, int] | None = None
        self._folder = Path()
        tabs = {
            local("Input"): self._input,
            local("Points"): self.points,
            local("Methods"): self.comparison,
            local("Convert"): self.conversion,
        }
        self.tabs.setStyleSheet(_NARROW_TABS)
        self.arrange([self.fit, self.method], tabs, [self.points], [])

    @property
    def is_known(self) -> bool:
        """Whether the model needs no control points."""
        return self.choices.mode in WAYS

    def algorithm(self) -> str:
        return fit_algorithm(self.choices.mode)

    def open_tab(self, widget: QWidget) -> None:
        is_input = widget is self.form or (self.is_known and widget is self.points)
        super().open_tab(self._input if is_input else widget)

    def current_tab(self) -> QWidget:
        tab = super().current_tab()
        return self._input.currentWidget() if tab is self._input else tab

    def show_choices(self) -> None:
        self.fit.select(self.choices.mode)
        self.method.select(self.choices.values.get("INTERPOLATION", 0))
        self.method.setVisible(not self.is_known)
        self.present_form(_SET_ELSEWHERE)
        self._input.setCurrentIndex(int(self.is_known))
        if self.is_known:
            self.known.present(self.choices)
        for widget in (self.points, self.comparison):
            self.tabs.setTabEnabled(widget.parent().indexOf(widget), not self.is_known)
        for action in self._for_fits:
            action.setEnabled(not self.is_known)
        self.conversion.present(self.choices)
        self._excluded = self.choices.decided(EXCLUDED)

    def start_afresh(self) -> None:
        self.conversion.tell(None)
        self._compared_for = None
        self.comparison.clear()
        self._preview.follow_project()
        super().start_afresh()

    def changed(self) -> None:
        self._excluded = self.choices.decided(EXCLUDED)
        super().changed()

    def show_outdated(self) -> None:
        super().show_outdated()
        for button in (self.pick_button, self.report_button) if self.is_known else ():
            button.setEnabled(False)
        if self._compared_for not in (None, (self._grounds(), self.edits)):
            self._compared_for = None
            self.comparison.clear()

    def layers_changed(self) -> None:
        super().layers_changed()
        self.known.form.list_layers()
        self.conversion.list_layers()

    def decided(self) -> None:
        self.changed()
        self.run()

    def start(self, make: Callable[[Path], Job]) -> None:
        self.conversion.tell(None)
        super().start(self._preview.around(make))

    def compute(self, choices: Choices, folder: Path) -> Generator[Step, None, Result]:
        result = yield from self._models.compute(choices, folder)
        self._computed_without, self._folder = set(choices.decided(EXCLUDED)), folder
        return result

    def fill_tables(self) -> None:
        rows = self.rows_of("OUT_POINTS")
        rows = worst_first(rows, -rows.sizes("t"), -rows.sizes("v_mm"))
        self.points.fill(_COLUMNS, rows, self.layer("OUT_POINTS"))
        # A known model has no table, so what it is stands above its form.
        self._judged[1:] = [self.known] * (self.result is not None)
        self._show_tab(self.tabs.currentIndex())
        if self.result is not None and not self.place.store.problem:
            self._models.keep(self.result)
        if self.result is not None and self.is_current() and not self.is_known:
            points = None if self._models.uses_kept else self._fingerprint(self.result)
            is_kept = self.comparison.restore(self._grounds(), points)
            self._compared_for = (self._grounds(), self.edits) if is_kept else None

    def convert(self, path: str | None) -> None:
        """To a project or a GeoPackage; with no `path`, as a dry run."""

        def sequel(result: Result) -> Job:
            scratch = self._folder / ("new.qgz" if self.conversion.takes_project else "new.gpkg")
            order, target = self.conversion.order(), Path(path or scratch)
            outcome = yield from Converting(self.place.project, order, target, not path).run(result)
            self.conversion.tell(outcome)
            self.open_tab(self.conversion)
            self.log.appendPlainText("\n".join([outcome.text, *outcome.warnings]))

        self.run(sequel)

    def _input_edited(self) -> None:
        if not self._preview.is_switching:
            super()._input_edited()

    def _ask_target(self) -> None:
        kind, suffix = local("GeoPackage (*.gpkg)"), "gpkg"
        if self.conversion.takes_project:
            kind, suffix = local("QGIS projects (*.qgz *.qgs)"), "qgz"
        own = Path(self.place.project.absoluteFilePath())
        suggested = (
            own.with_name(local("{name}_new", name=own.stem) + f".{suffix}") if own.name else None
        )
        ask_file(self, local("Convert"), kind, suffix, self.convert, suggested)

    def _offer(
        self, title: str, kind: str, suffix: str, save: Callable[[str, Result], Job]
    ) -> None:
        def accept(path: str) -> None:
            self.run(lambda result: save(path, result))

        action = self.save_button.menu().addAction(title)
        action.triggered.connect(lambda: ask_file(self, title.rstrip("…"), kind, suffix, accept))

    def _save_model(self, path: str, result: Result) -> Job:
        copy_file(model_of(result), Path(path))
        self.notice.say(local("Saved {file}.", file=Path(path).name))
        yield from ()

    def _save_grid(self, path: str, result: Result) -> Job:
        step = Step("export_grid", {"MODEL": model_of(result), "OUTPUT": path})
        yield step
        done = local(
            "Saved {file}. It departs from the model by at most {error:.2f} mm.",
            file=Path(path).name,
            error=step.values["MAX_ERROR_MM"],
        )
        warnings = step.feedback.warnings
        self.notice.say("\n".join([done, *warnings]), CAUTION if warnings else INFO)
        self.log.appendPlainText("\n".join(step.feedback.log))

    def _open_report(self) -> None:
        def show(result: Result) -> Job:
            yield report_step(result, self._folder / "whole_report.html")
            QDesktopServices.openUrl(QUrl.fromLocalFile(str(self._folder / "whole_report.html")))

        self.run(show)

    def _grounds(self) -> str:
        """The choices that a comparison depends on: the chosen method is not among them."""
        values = {**self.choices.values, "INTERPOLATION": 0, KNOWN: None}
        return replace(self.choices, mode=self.fit.currentData(), values=values).signature()

    def _fingerprint(self, result: Result) -> str:
        """Differs if the control points have changed while the project was closed."""
        rows = result.step.rows("OUT_POINTS")
        points = repr([rows.column(name).tolist() for name in ("id", "north", "east")])
        return hashlib.sha256(f"{points} {result.step.values['U0'] or 0:.6g}".encode()).hexdigest()

    def _compare(self, result: Result) -> Job:
        mode, grounds, edits = self.choices.mode, self._grounds(), self.edits
        if mode in FITS and mode not in PLANE_FITS:
            raise InputError(local("This fit takes no residual model, so none can be compared."))
        settings = {"COMPARE": 2 if mode in HEIGHT_FITS else 1, "OUTPUT": IN_MEMORY}
        inputs = self._models.fit_parameters(self.choices, self._folder)
        step = Step("compare_methods", {**inputs, **settings})
        yield step
        self._compared_for = grounds, edits
        self.comparison.present(step, grounds, self._fingerprint(result))
        self.show_outdated()

    def _use_method(self, method: str) -> None:
        self.method.select(list(INTERPOLATIONS).index(method))
        self._choose()

    def _choose(self) -> None:
        was_known, self.choices.mode = self.is_known, self.fit.currentData()
        self.choices.values["INTERPOLATION"] = self.method.currentData()
        if was_known or self.is_known:
            # The old result tells nothing of a model of another kind.
            if self.is_computing():
                self.place.runner.cancel()
            self._preview.switch_off()
            self.group.update(self.choices, {}, "", False)
            self.start_afresh()
        self.show_choices()
        self.changed()
        if self.result is not None:
            self.run()

    def _tick(self, row: Row) -> bool:
        in_use = row["status"] != EXCLUDED or row["id"] in self._computed_without
        return in_use and row["id"] not in self._excluded

    def _toggle(self, row: Row) -> None:
        if decision := self._excluded.get(row["id"]):
            self.undo(decision)
        elif not self._tick(row):
            self.notice.say(
                local(
                    "It was excluded by data snooping. To decide by hand, let gross errors only "
                    "be flagged, under Input."
                )
            )
        elif self.is_for_chosen_layers():
            question = local("Why is {id} left out?", id=row["id"])
            self.ask_reason(question, Decision(EXCLUDED, self.choices.layers["SOURCE"], row["id"]))
