"""The page for fitting a transformation, judging it, and converting layers with it."""

from __future__ import annotations

from collections.abc import Generator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any, ClassVar

from ...engine import InputError, StomnatError
from ...engine.messages import tr
from ...plugin.host.language import local, translated
from ...plugin.transform.method_names import FITS, HEIGHT_FITS, INTERPOLATIONS, PLANE_FITS
from ..common.choices import EXCLUDED, Choices, Decision
from ..common.runner import IN_MEMORY, Job, Step
from ..common.widgets import CAUTION, INFO, Choice, ask_file
from ..common.words import STATUSES
from ..job.page import Page, Result, number
from ..job.workplace import Workplace
from ..tables.model import Column, Row, worst_first
from ..tables.view import FeatureTable
from .conversion import Conversion
from .method_comparison import MethodComparison

_OUTPUTS = ("OUT_POINTS", "OUT_RESIDUALS", "OUT_TRIANGLES")
_SET_ELSEWHERE = ("FIT", "HEIGHT_FIT", "INTERPOLATION", "EXCLUDE")
_CELLS_ACROSS = 100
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
        for position, title in enumerate(INTERPOLATIONS.values()):
            self.method.addItem(translated(title), position)
        for box, title in ((self.fit, local("Fit")), (self.method, local("Residual model"))):
            box.setToolTip(title)
            box.setAccessibleName(title)
            box.activated.connect(self._choose)
        self.points = FeatureTable(place.link, self._tick)
        self.points.rows.tick_clicked.connect(self._toggle)
        self.tables = [self.points]
        self.comparison = MethodComparison()
        self.comparison.compare.clicked.connect(lambda: self.start(self._compare))
        self.comparison.chosen.connect(self._use_method)
        self.conversion = Conversion(place.project, self.is_result)
        self.conversion.changed.connect(self.changed)
        self.conversion.button.clicked.connect(self._ask_target)
        self.offer_saving(local("The model…"), local("JSON files (*.json)"), "json")
        self._excluded: dict[str, Decision] = {}
        self._computed_without: set[str] = set()
        self._compared_for: tuple[str, int] | None = None
        tabs = {
            local("Input"): self.form,
            local("Points"): self.points,
            local("Methods"): self.comparison,
            local("Convert"): self.conversion,
        }
        self.arrange([self.fit, self.method], tabs, [self.points], [])

    def algorithm(self) -> str:
        return "fit_heights" if self.choices.mode in HEIGHT_FITS else "fit_transformation"

    def show_choices(self) -> None:
        self.fit.select(self.choices.mode)
        self.method.select(self.choices.values.get("INTERPOLATION", 0))
        self.present_form(_SET_ELSEWHERE)
        self.conversion.present(self.choices)
        self._excluded = self.choices.decided(EXCLUDED)

    def changed(self) -> None:
        self._excluded = self.choices.decided(EXCLUDED)
        super().changed()

    def show_outdated(self) -> None:
        super().show_outdated()
        if self._compared_for not in (None, self._grounds()):
            self._compared_for = None
            self.comparison.clear()

    def layers_changed(self) -> None:
        super().layers_changed()
        self.conversion.present(self.choices)

    def decided(self) -> None:
        self.changed()
        self.run()

    def compute(self, choices: Choices, folder: Path) -> Generator[Step, None, Result]:
        files = {"MODEL": str(folder / "model.json"), "REPORT": str(folder / "report.html")}
        outputs = {**dict.fromkeys(_OUTPUTS, IN_MEMORY), **files}
        fit = Step(self.algorithm(), {**self._parameters(choices), **outputs})
        yield fit
        layers, warnings = dict(fit.layers), []
        box = layers["OUT_POINTS"].extent()
        cell = max(round(max(box.width(), box.height()) / _CELLS_ACROSS), 1)
        settings = {"MODEL": files["MODEL"], "FRAME": 1, "CELL_SIZE": cell, "OUTPUT": IN_MEMORY}
        grid = Step("deformation_grid", settings)
        try:
            yield grid
            layers["DEFORMATION"] = grid.layers["OUTPUT"]
        except StomnatError as error:
            warnings.append(local("There is no map of the deformation. {why}", why=str(error)))
        self._computed_without = set(choices.decided(EXCLUDED))
        return Result(fit, layers, _figures(fit.values, grid.values), warnings)

    def fill_tables(self) -> None:
        rows = self.rows_of("OUT_POINTS")
        rows = worst_first(rows, -rows.sizes("t"), -rows.sizes("v_mm"))
        self.points.fill(_COLUMNS, rows, self.layer("OUT_POINTS"))

    def convert(self, path: str) -> None:
        def sequel(result: Result) -> Job:
            done, warnings = yield from self.conversion.convert(result.step, Path(path))
            self.notice.say("\n".join([done, *warnings]), CAUTION if warnings else INFO)
            self.log.appendPlainText("\n".join([done, *warnings]))

        self.run(sequel)

    def _parameters(self, choices: Choices) -> dict[str, Any]:
        parameters = self.form.parameters()
        if "SOURCE" not in parameters:
            raise InputError(local("Choose the source and target points under Input."))
        fits = HEIGHT_FITS if choices.mode in HEIGHT_FITS else FITS
        name = "HEIGHT_FIT" if fits is HEIGHT_FITS else "FIT"
        return {
            **parameters,
            name: list(fits).index(choices.mode) if choices.mode in fits else 0,
            "INTERPOLATION": choices.values.get("INTERPOLATION", 0),
            "EXCLUDE": choices.lines(EXCLUDED),
        }

    def _grounds(self) -> tuple[str, int]:
        """All that a comparison depends on: the chosen method is not among it."""
        values = {**self.choices.values, "INTERPOLATION": 0}
        grounds = replace(self.choices, mode=self.fit.currentData(), values=values)
        return grounds.signature(), self.edits

    def _compare(self, folder: Path) -> Job:
        mode, grounds = self.choices.mode, self._grounds()
        if mode in FITS and mode not in PLANE_FITS:
            raise InputError(local("This fit takes no residual model, so none can be compared."))
        settings = {"COMPARE": 2 if mode in HEIGHT_FITS else 1, "OUTPUT": IN_MEMORY}
        step = Step("compare_methods", {**self._parameters(self.choices), **settings})
        yield step
        self._compared_for = grounds
        self.comparison.present(step)
        self.log.appendPlainText("\n".join(step.feedback.log))
        self.show_outdated()

    def _use_method(self, method: str) -> None:
        self.method.select(list(INTERPOLATIONS).index(method))
        self._choose()

    def _choose(self) -> None:
        self.choices.mode = self.fit.currentData()
        self.choices.values["INTERPOLATION"] = self.method.currentData()
        self.show_choices()
        self.changed()
        if self.result is not None:
            self.run()

    def _ask_target(self) -> None:
        ask_file(self, local("Convert"), local("GeoPackage (*.gpkg)"), "gpkg", self.convert)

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


def _figures(fit: Mapping[str, Any], grid: Mapping[str, Any]) -> str:
    def scaled(value: Any, factor: float, decimals: int) -> str:
        return number(value * factor if isinstance(value, float) else None, decimals)

    return local(
        "u₀ {u0} mm · RMS × 10⁴: mean {mean}, largest {largest}",
        u0=scaled(fit["U0"], 1000, 1),
        mean=scaled(grid.get("MEAN_RMS"), 1e4, 2),
        largest=scaled(grid.get("MAX_RMS"), 1e4, 2),
    )
