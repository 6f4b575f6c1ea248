"""The page for planning and adjusting a network."""

from __future__ import annotations

from collections.abc import Generator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any, ClassVar

from qgis.core import QgsPointXY, QgsProcessingParameterDefinition
from qgis.PyQt.QtWidgets import QWidget

from ...engine import InputError
from ...engine.messages import tr
from ...plugin.host.language import local, translated
from ...plugin.job.choices import (
    EXCLUDED,
    FIXED,
    FREE,
    HMK,
    RELEASED,
    REPORT_SETTINGS,
    SIGHT,
    SIMULATE,
    Choices,
    algorithm_for,
    decision_parameters,
)
from ...plugin.network.parameters import CURVED, POINT_FIELDS, ROBUST
from ..common.choices import OPEN_JOB
from ..common.inputs import as_text, matched_fields
from ..common.long_table import with_long_observations
from ..common.runner import IN_MEMORY, Step, algorithm_named
from ..common.widgets import Choice, column_in, tool_button
from ..job.page import Page, Result, Sequel, number
from ..job.workplace import Workplace
from ..map.link import features_at
from ..map.tools import NamedPoint, SightTool
from ..tables.view import FeatureTable
from . import tables
from .corrections import check_corrections
from .exclusions import check_exclusions
from .findings import entries_of
from .open_job import OpenJob
from .planning import sight_between, with_sights
from .remedies import for_error, for_result
from .step_checks import ChecksStep
from .step_deliver import DeliverStep
from .step_files import FilesStep
from .step_known import KnownStep
from .steps import Steps
from .ticks import Ticks

_MODES = {
    SIMULATE: tr("Simulate a planned network"),
    FREE: tr("Free adjustment"),
    FIXED: tr("Fixed adjustment"),
    HMK: tr("The HMK sequence"),
}
_ADJUSTED = ("OUT_RESIDUALS", "OUT_POINTS", "OUT_ELLIPSES", "OUT_OBSERVATIONS", "OUT_READINGS")
_OUTPUTS = {
    SIMULATE: ("OUT_POINTS", "OUT_ELLIPSES", "OUT_PROPOSALS", "OUT_OBSERVATIONS"),
    HMK: ("OUT_FINDINGS", "OUT_CONTROL", *_ADJUSTED),
}
_SET_ELSEWHERE = (
    *decision_parameters(Choices()),
    "EXAGGERATION",
    "VECTOR_EXAGGERATION",
    "ONLY_ADJUSTED",
    *REPORT_SETTINGS,
)
_NOT_PLANNED = ("DISTANCES", "BASELINES")
_FOR_LAYERS = ("CRS", "AXES", "ANGLE_UNIT")
# Work that begins in the panel has these. An opened project stays as it is.
_FOR_NEW_WORK = {"LOCAL_FRAME": CURVED, "MEANS": True}


class NetworkPage(Page):
    JOB = "network"
    TITLE = tr("Stomnat: network")
    MAIN: ClassVar[Mapping[str, str]] = {
        "POINTS": tr("Points"),
        "OBSERVATIONS": tr("Observations"),
        "BASELINES": tr("GNSS baselines"),
        "SESSION_PLAN": tr("GNSS sessions"),
        "INSTRUMENT": tr("Instrument"),
        "PROGRAMME": tr("Added sights"),
        "SETS": tr("Full sets"),
        "RANGE": tr("Sight all within (m)"),
        "PLAN_SESSIONS": tr("Propose GNSS sessions for all points"),
        "RECEIVERS": tr("GNSS receivers"),
        "SNOOPING": tr("Gross errors"),
        "ESTIMATE": tr("Also estimate"),
        "REDUCE": tr("Reduce from the ground to the map projection"),
        "LOCAL_FRAME": tr("Local system"),
        "GEOID_HEIGHT": tr("Geoid height (m)"),
    }

    def __init__(self, place: Workplace) -> None:
        super().__init__(place)
        self.job, self.ticks = OpenJob(self), Ticks(self)
        self.mode = Choice()
        self.mode.setAccessibleName(local("Kind of adjustment"))
        for mode, title in _MODES.items():
            self.mode.addItem(translated(title), mode)
        self.mode.activated.connect(self._choose_mode)
        self.observations = FeatureTable(place.link, self.ticks.of_observation)
        self.points = FeatureTable(place.link, self.ticks.of_point)
        self.observations.rows.tick_clicked.connect(self.ticks.toggle_observation)
        self.points.rows.tick_clicked.connect(self.ticks.toggle_point)
        self.tables = [self.observations, self.points]
        self.sight_button = tool_button(local("Add sights"), "/mActionCaptureLine.svg")
        self.sight_button.setToolTip(
            local("Click from point to point. A right click ends the chain.")
        )
        sights = SightTool(place.link.canvas, self.sight_button, self._point_at)
        sights.sighted.connect(self._add_sight)
        sights.missed.connect(self.miss)
        self.tools.append(sights)
        self._is_new, self.form.usual = False, _FOR_NEW_WORK
        self._last_step: Step | None = None
        self.steps, self.adjusting = Steps(self), QWidget()
        self.files, self.known = FilesStep(self), KnownStep(self)
        self.checks, self.deliver = ChecksStep(self), DeliverStep(self)
        tabs = {
            local("Input"): self.form,
            local("Observations"): self.observations,
            local("Points"): self.points,
        }
        onward = self.steps.onward(self.adjusting)
        self.arrange([self.mode], tabs, [*self.tables], [self.sight_button], self.adjusting, onward)
        column_in(self, self.steps.bar(), self.notice, self.offers, margin=4).addWidget(
            self.steps, 1
        )

    @property
    def choices(self) -> Choices:
        of_job = self.place.store.of(OPEN_JOB)
        return of_job if of_job.file else self.place.store.of(self.JOB)

    def chosen_mode(self) -> str:
        outline = self.job.outline()
        return self.choices.mode or (outline.mode if outline else FIXED)

    def algorithm(self) -> str:
        layers, outline = self.choices.layers, self.job.outline()
        only_gnss = bool(layers.get("BASELINES") and not layers.get("OBSERVATIONS"))
        return algorithm_for(self.chosen_mode(), outline.only_baselines if outline else only_gnss)

    def has_readings(self) -> bool:
        return bool(
            self.job.outline() or any(map(self.choices.layers.get, ("OBSERVATIONS", "BASELINES")))
        )

    def start_afresh(self) -> None:
        self._is_new = False
        problem = self.job.load()
        super().start_afresh()
        self.checks.forget()
        self.steps.start_afresh()
        if problem or self.job.is_read_only():
            self.fail(problem or local("The job is read-only, so nothing can be saved in it."))

    def awaits_result(self) -> bool:
        return super().awaits_result() and (not self.choices.file or self.has_readings())

    def show_choices(self) -> None:
        mode, choices = self.chosen_mode(), self.choices
        self.mode.select(mode)
        self.mode.model().item(self.mode.findData(SIMULATE)).setEnabled(not choices.file)
        self.sight_button.setVisible(mode == SIMULATE)
        self.tools[1].switch(False)
        if self._is_new and choices.layers:
            choices.values = {**_FOR_NEW_WORK, **choices.values}
        self._is_new = not choices.layers and not choices.file
        algorithm = algorithm_named(self.algorithm())
        hidden = [*_SET_ELSEWHERE, *(_NOT_PLANNED if mode == SIMULATE else ["DATUM"])]
        if choices.file:
            hidden += [
                *_FOR_LAYERS,
                *(d.name() for d in algorithm.parameterDefinitions() if _is_layer(d)),
            ]
        self.form.present(algorithm, choices, hidden, self.job.main_settings() or self.MAIN)
        for name in _FOR_NEW_WORK.keys() & self.form.editors.keys() if self._is_new else ():
            self.form.show_value(name, choices.values.get(name, _FOR_NEW_WORK[name]))
        self.deliver.show_choices()
        self.ticks.follow_decisions()

    def changed(self) -> None:
        self.ticks.follow_decisions()
        super().changed()
        self.job.save_soon()
        self.deliver.show_conclusion()

    def decided(self) -> None:
        self.changed()
        self.job.save()
        if self.choices.mode == SIMULATE:
            self.run()

    def run(self, sequel: Sequel | None = None) -> None:
        self.job.follow_file()
        super().run(sequel)

    def run_with(self, mode: str = "", **values: Any) -> None:
        self.choices.mode = mode or self.choices.mode
        self.choices.values.update(values)
        self.show_choices()
        self.changed()
        self.steps.show_step(self.adjusting)
        self.run()

    def input_step(self, algorithm: str, choices: Choices, **more: Any) -> Step:
        """On the job if there is one, and else on the chosen layers."""
        if choices.file:
            algorithm, parameters = "run_job", self.job.parameters()
        else:
            parameters = {**self.form.parameters(), **self.deliver.facts.parameters()}
            parameters.update(decision_parameters(choices, choices.mode == SIMULATE))
            parameters["ONLY_ADJUSTED"] = True
        self._last_step = Step(algorithm, {**parameters, **more})
        return self._last_step

    def compute(self, choices: Choices, folder: Path) -> Generator[Step, None, Result]:
        mode = self.chosen_mode()
        planned = mode == SIMULATE
        if planned:
            # The measured baselines are no part of a plan, so their exclusions do not apply.
            choices = replace(choices, layers={**choices.layers, "BASELINES": ""})
        outputs = _OUTPUTS.get(mode, ("OUT_FINDINGS", *_ADJUSTED))
        if choices.values.get("ESTIMATE") and not planned:
            outputs += ("OUT_PARAMETERS",)
        if choices.layers.get("DISTANCES") and not planned:
            outputs += ("OUT_DISTANCES",)
        sinks = dict.fromkeys(outputs, IN_MEMORY)
        step = self.input_step(
            self.algorithm(), choices, REPORT=str(folder / "report.html"), **sinks
        )
        if planned:
            step.parameters = _with_plan(step.parameters, choices)
        elif not self.has_readings():
            raise InputError(local("Choose the observations or baselines under Input."))
        else:
            step.parameters["DATUM"] = int(mode == FREE)
        yield step
        self._last_step = None
        self.steps.suit_project_to(step.layers["OUT_POINTS"].crs())
        step.layers.pop("OUT_READINGS", None)
        if not choices.file:
            rows = step.rows("OUT_OBSERVATIONS")
            excluded = rows.picked(rows.among("status", {EXCLUDED}))
            check_exclusions(excluded, choices, planned, step.values.get("SCALE_PPM"))
            if not planned:
                check_corrections(step, choices)
        self.ticks.follow_result(choices, planned, step.values.get("SCALE_PPM"))
        is_robust = mode != HMK and choices.values.get("SNOOPING") == ROBUST
        figures = _figures(step, planned, is_robust)
        return Result(
            step,
            step.layers,
            figures,
            [],
            entries_of(self, step),
            for_result(self, step),
            self.algorithm(),
        )

    def fail(self, problem: str) -> None:
        super().fail(problem)
        step, self._last_step = self._last_step, None
        copying = [(local("Work on a copy…"), self.job.ask_for_copy)] * self.job.is_read_only()
        self.offers.offer([*(for_error(self, step) if step else ()), *copying])

    def fill_tables(self) -> None:
        lines, points = self.layer("OUT_OBSERVATIONS"), self.layer("OUT_POINTS")
        if lines is None or points is None:
            for table in self.tables:
                table.fill((), [])
            return
        planned = self.ticks.planned
        rows = tables.observations_worst_first(self.rows_of("OUT_OBSERVATIONS"), planned)
        self.observations.fill(tables.PLANNED if planned else tables.OBSERVATIONS, rows, lines)
        released = {name for kind, name in self.ticks.computed_with if kind == RELEASED}
        tested = self.rows_of("OUT_CONTROL")
        rows = tables.points_worst_first(self.rows_of("OUT_POINTS"), tested, released)
        self.points.fill(tables.POINTS, rows, points)

    def show_layers(self, shown: bool) -> None:
        self.group.set_visible(shown and not self.steps.has_own_layers())
        self.steps.group.set_visible(shown)

    def suggested_file(self, suffix: str) -> Path | None:
        path = Path(self.choices.file)
        # Under the job's own name, coordinates or layers could replace a field file or the job.
        ending = f".{suffix}" if suffix in ("pdf", "html") else f"_result.{suffix}"
        return path.with_name(path.stem + ending) if self.choices.file else None

    def shut_down(self) -> None:
        self.job.save()
        self.steps.clear_layers()
        super().shut_down()

    def miss(self) -> None:
        self.notice.say(local("There is no point here. Click on one of the network's points."))

    def _choose_mode(self) -> None:
        self.choices.mode = self.mode.currentData()
        self.show_choices()
        self.changed()

    def _point_at(self, click: QgsPointXY) -> NamedPoint | None:
        canvas, own = self.place.link.canvas, self.chosen("POINTS")
        if own is None:
            return None
        fields = matched_fields(own, "POINTS", POINT_FIELDS, self.choices.values)
        for layer, field in ((self.layer("OUT_POINTS"), "id"), (own, fields.get("id"))):
            if layer is not None and layer.isSpatial() and field:
                for feature in features_at(canvas, layer, click):
                    place = feature.geometry().centroid().asPoint()
                    place = canvas.mapSettings().layerToMapCoordinates(layer, place)
                    return as_text(feature[field]), place
        return None

    def _add_sight(self, start: str, end: str) -> None:
        sight = sight_between(start, end, self.choices.layers["POINTS"])
        if sight not in self.choices.decisions:
            self.choices.decisions.append(sight)
            self.decided()


def _is_layer(definition: QgsProcessingParameterDefinition) -> bool:
    return definition.type() in ("source", "raster")


def _with_plan(parameters: dict[str, Any], choices: Choices) -> dict[str, Any]:
    if "POINTS" not in parameters:
        raise InputError(local("Choose the points under Input."))
    if sights := list(choices.decided(SIGHT).values()):
        parameters = with_long_observations(parameters)
        parameters["OBSERVATIONS"] = with_sights(parameters.get("OBSERVATIONS"), sights, parameters)
    return parameters


def _figures(step: Step, planned: bool, is_robust: bool) -> str:
    values = step.values
    shared = {"k": number(values["K"], 2), "dof": number(values["DOF"], 0)}
    if planned:
        return local(
            "k {k} · smallest k {least} · degrees of freedom {dof}",
            least=number(values["MIN_K"], 2),
            **shared,
        )
    if is_robust:
        return local("Robust estimate, not for delivery: its uncertainties and tests do not hold")
    u0 = number(values["U0"], 2)
    if values.get("U0_KM") is not None:
        u0 += f" ({values['U0_KM']:.2f} mm/√km)"
    return local("u₀ {u0} · k {k} · degrees of freedom {dof}", u0=u0, **shared)
