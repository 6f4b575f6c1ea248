"""The page for planning and adjusting a network."""

from __future__ import annotations

from collections.abc import Generator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import ClassVar

from qgis.core import QgsPointXY, QgsProcessingOutputLayerDefinition

from ...engine import InputError
from ...engine.messages import tr
from ...plugin.host.language import local, translated
from ...plugin.network.parameters import CURVED, POINT_FIELDS, ROBUST
from ..common.choices import EXCLUDED, RELEASED, SIGHT, Choices, Decision
from ..common.inputs import as_text, has_no_place, matched_fields
from ..common.long_table import with_long_observations
from ..common.runner import IN_MEMORY, Job, Step
from ..common.widgets import Choice, tool_button
from ..common.words import type_word
from ..job.page import Page, Result, number
from ..job.workplace import Workplace
from ..map.link import features_at
from ..map.result_group import load_outputs
from ..map.tools import NamedPoint, SightTool
from ..tables.model import Row
from ..tables.view import FeatureTable
from . import tables
from .corrections import check_corrections, correction_lines
from .exclusions import check_exclusions, exclusion_kinds, exclusion_of, id_of
from .findings import entries_of
from .planning import sight_between, sight_id, with_sights
from .readings import readings_behind

SIMULATE, FREE, FIXED, HMK = "simulate", "free", "fixed", "hmk"
_MODES = {
    SIMULATE: tr("Simulate a planned network"),
    FREE: tr("Free adjustment"),
    FIXED: tr("Fixed adjustment"),
    HMK: tr("The HMK sequence"),
}
_ADJUSTED = ("OUT_POINTS", "OUT_ELLIPSES", "OUT_RESIDUALS", "OUT_OBSERVATIONS")
_OUTPUTS = {
    SIMULATE: ("OUT_POINTS", "OUT_ELLIPSES", "OUT_PROPOSALS", "OUT_OBSERVATIONS"),
    HMK: ("OUT_FINDINGS", "OUT_CONTROL", *_ADJUSTED, "OUT_READINGS"),
}
_SET_ELSEWHERE = ("EXCLUDE", "RELEASE_POINTS", "CORRECTIONS", "EXAGGERATION")
_NOT_PLANNED = ("DISTANCES", "BASELINES")
_IMPORTED = ("POINTS", "OBSERVATIONS", "COVARIANCES", "BASELINES")


class NetworkPage(Page):
    JOB = "network"
    TITLE = tr("Stomnat: network")
    MAIN: ClassVar[Mapping[str, str]] = {
        "POINTS": tr("Points"),
        "OBSERVATIONS": tr("Observations"),
        "BASELINES": tr("GNSS baselines"),
        "COVARIANCES": tr("Covariances"),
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
        "REPORT_LANGUAGE": tr("Report language"),
    }

    def __init__(self, place: Workplace) -> None:
        super().__init__(place)
        self.mode = Choice()
        self.mode.setAccessibleName(local("Kind of adjustment"))
        for mode, title in _MODES.items():
            self.mode.addItem(translated(title), mode)
        self.mode.activated.connect(self._choose_mode)
        self.observations = FeatureTable(place.link, self._observation_tick)
        self.points = FeatureTable(place.link, self._point_tick)
        self.observations.rows.tick_clicked.connect(self._toggle_observation)
        self.points.rows.tick_clicked.connect(self._toggle_point)
        self.tables = [self.observations, self.points]
        self.sight_button = tool_button(local("Add sights"), "/mActionCaptureLine.svg")
        self.sight_button.setToolTip(
            local("Click from point to point. A right click ends the chain.")
        )
        sights = SightTool(place.link.canvas, self.sight_button, self._point_at)
        sights.sighted.connect(self._add_sight)
        sights.missed.connect(self._miss)
        self.tools.append(sights)
        self._decided: dict[str, dict[str, Decision]] = {}
        self._computed_with: set[tuple[str, str]] = set()
        self._planned = False
        # Work that begins here lies on the curved earth; an opened project stays as it is.
        self._is_new = False
        self._scale_ppm: float | None = None
        tabs = {
            local("Input"): self.form,
            local("Observations"): self.observations,
            local("Points"): self.points,
        }
        self.arrange([self.mode], tabs, [*self.tables], [self.sight_button])

    def algorithm(self) -> str:
        mode, layers = self.choices.mode, self.choices.layers
        only_gnss = layers.get("BASELINES") and not layers.get("OBSERVATIONS")
        adjustment = "adjust_gnss" if only_gnss else "adjust_network"
        return {SIMULATE: "simulate_network", HMK: "hmk_adjustment"}.get(mode, adjustment)

    def start_afresh(self) -> None:
        self._is_new = False
        super().start_afresh()

    def show_choices(self) -> None:
        mode = self.choices.mode or FIXED
        self.mode.select(mode)
        self.sight_button.setVisible(mode == SIMULATE)
        self.tools[1].switch(False)
        if self._is_new and self.choices.layers:
            self.choices.values.setdefault("LOCAL_FRAME", CURVED)
        self._is_new = not self.choices.layers
        self.present_form((*_SET_ELSEWHERE, *(_NOT_PLANNED if mode == SIMULATE else ["DATUM"])))
        if self._is_new and "LOCAL_FRAME" in self.form.editors:
            self.form.editors["LOCAL_FRAME"].setCurrentIndex(
                self.choices.values.get("LOCAL_FRAME", CURVED)
            )
        self._index_decisions()

    def changed(self) -> None:
        self._index_decisions()
        super().changed()

    def compute(self, choices: Choices, folder: Path) -> Generator[Step, None, Result]:
        planned, parameters = choices.mode == SIMULATE, self.form.parameters()
        if planned:
            if "POINTS" not in parameters:
                raise InputError(local("Choose the points under Input."))
            # The measured baselines are no part of a plan, so their exclusions do not apply.
            choices = replace(choices, layers={**choices.layers, "BASELINES": ""})
            if sights := list(choices.decided(SIGHT).values()):
                parameters = with_long_observations(parameters)
                own = parameters.get("OBSERVATIONS")
                parameters["OBSERVATIONS"] = with_sights(own, sights, parameters)
        else:
            if not {"OBSERVATIONS", "BASELINES"} & set(parameters):
                raise InputError(local("Choose the observations or baselines under Input."))
            parameters["DATUM"] = int(choices.mode == FREE)
        outputs = _OUTPUTS.get(choices.mode, ("OUT_FINDINGS", *_ADJUSTED))
        if parameters.get("ESTIMATE"):
            outputs += ("OUT_PARAMETERS",)
        if parameters.get("DISTANCES"):
            outputs += ("OUT_DISTANCES",)
        parameters.update(
            dict.fromkeys(outputs, IN_MEMORY),
            CORRECTIONS=correction_lines(choices),
            EXCLUDE=choices.lines(*exclusion_kinds(planned)),
            RELEASE_POINTS=choices.lines(RELEASED),
            REPORT=str(folder / "report.html"),
        )
        step = Step(self.algorithm(), parameters)
        yield step
        step.layers.pop("OUT_READINGS", None)
        rows = step.rows("OUT_OBSERVATIONS")
        excluded = rows.picked(rows.among("status", {EXCLUDED}))
        check_exclusions(excluded, choices, planned, step.values.get("SCALE_PPM"))
        if not planned:
            check_corrections(step, choices)
        self._planned, self._scale_ppm = planned, step.values.get("SCALE_PPM")
        self._computed_with = {
            (kind, name) for kind, names in _by_kind(choices, planned).items() for name in names
        }
        return Result(step, step.layers, _figures(step, planned), opening=entries_of(self, step))

    def fill_tables(self) -> None:
        lines, points = self.layer("OUT_OBSERVATIONS"), self.layer("OUT_POINTS")
        if lines is None or points is None:
            for table in self.tables:
                table.fill((), [])
            return
        rows = tables.observations_worst_first(self.rows_of("OUT_OBSERVATIONS"), self._planned)
        self.observations.fill(
            tables.PLANNED if self._planned else tables.OBSERVATIONS, rows, lines
        )
        released = {name for kind, name in self._computed_with if kind == RELEASED}
        tested = self.rows_of("OUT_CONTROL")
        rows = tables.points_worst_first(self.rows_of("OUT_POINTS"), tested, released)
        self.points.fill(tables.POINTS, rows, points)

    def import_file(self, path: str) -> None:
        def job(folder: Path) -> Job:
            project = self.place.project
            sinks = {n: QgsProcessingOutputLayerDefinition(IN_MEMORY, project) for n in _IMPORTED}
            step = Step("import_survey", {"INPUT": path, **sinks})
            yield step
            is_free, layers = has_no_place(project), load_outputs(project, step)
            if is_free and "POINTS" in layers:
                # A new project is in degrees, which suits neither a local system nor a grid.
                project.setCrs(layers["POINTS"].crs())
            for name in [name for name, layer in layers.items() if not layer.featureCount()]:
                project.removeMapLayer(layers.pop(name).id())
            for name in _IMPORTED:
                self.form.choose_layer(name, layers[name].id() if name in layers else "")
            self.log.setPlainText("\n".join(step.feedback.log))
            self.open_tab(self.form)
            self.place.link.bring_into_view(layers.values(), always=True)
            done = local("The file is in temporary layers. Make them permanent to keep them.")
            self.notice.say("\n".join([done, *step.feedback.warnings]))

        self.start(job)

    def _choose_mode(self) -> None:
        self.choices.mode = self.mode.currentData()
        self.show_choices()
        self.changed()

    def _index_decisions(self) -> None:
        self._decided = _by_kind(self.choices, self._planned)

    def _tick(self, kind: str, name: str, in_use: bool) -> bool:
        """A row that the user has just taken back is ticked, though the result still lacks it."""
        return name not in self._decided[kind] and (in_use or (kind, name) in self._computed_with)

    def _observation_tick(self, row: Row) -> bool:
        return self._tick(EXCLUDED, id_of(row), row["status"] != EXCLUDED)

    def _point_tick(self, row: Row) -> bool | None:
        if not (tables.is_control(row) or (RELEASED, row["id"]) in self._computed_with):
            return None
        return self._tick(RELEASED, row["id"], row["status"] != RELEASED)

    def _toggle_observation(self, row: Row) -> None:
        readings = readings_behind(self.result.step, row) if self.result else [row]
        if sight := self._decided[SIGHT].get(sight_id(row["obs_id"])):
            self.undo(sight)
        elif id_of(row) in (excluded := self._decided[EXCLUDED]):
            self.undo(*(excluded[id_of(one)] for one in readings if id_of(one) in excluded))
        elif not self._observation_tick(row):
            self.notice.say(
                local(
                    "It was excluded by data snooping, or in the layer itself. To decide by hand, "
                    "let gross errors only be flagged, under Input."
                )
            )
        elif self.is_for_chosen_layers():
            question = local(
                "Why is observation {id} excluded? {type} from {start} to {end}.",
                id=id_of(row),
                type=type_word(row["type"]),
                start=row["from_id"] or "–",
                end=row["to_id"] or "–",
            )
            self.ask_reason(
                question,
                *(
                    exclusion_of(one, self.choices, self._planned, self._scale_ppm)
                    for one in readings
                ),
            )

    def _toggle_point(self, row: Row) -> None:
        if decision := self._decided[RELEASED].get(row["id"]):
            self.undo(decision)
        elif not self._point_tick(row):
            self.notice.say(
                local("The HMK sequence released it. That is switched off under More settings.")
            )
        else:
            self.release(row["id"])

    def release(self, name: str) -> None:
        if self.is_for_chosen_layers():
            question = local("Why is the control point {id} released?", id=name)
            self.ask_reason(question, Decision(RELEASED, self.choices.layers["POINTS"], name))

    def decided(self) -> None:
        self.changed()
        if self.choices.mode == SIMULATE:
            self.run()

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

    def _miss(self) -> None:
        self.notice.say(local("There is no point here. Click on one of the network's points."))

    def _add_sight(self, start: str, end: str) -> None:
        sight = sight_between(start, end, self.choices.layers["POINTS"])
        if sight not in self.choices.decisions:
            self.choices.decisions.append(sight)
            self.decided()


def _by_kind(choices: Choices, planned: bool) -> dict[str, dict[str, Decision]]:
    decided = {kind: choices.decided(kind) for kind in (RELEASED, SIGHT)}
    return {**decided, EXCLUDED: choices.decided(*exclusion_kinds(planned))}


def _figures(step: Step, planned: bool) -> str:
    values = step.values
    shared = {"k": number(values["K"], 2), "dof": number(values["DOF"], 0)}
    if planned:
        return local(
            "k {k} · smallest k {least} · degrees of freedom {dof}",
            least=number(values["MIN_K"], 2),
            **shared,
        )
    if step.parameters.get("SNOOPING") == ROBUST:
        return local("Robust estimate, not for delivery: its uncertainties and tests do not hold")
    u0 = number(values["U0"], 2)
    if values.get("U0_KM") is not None:
        u0 += f" ({values['U0_KM']:.2f} mm/√km)"
    return local("u₀ {u0} · k {k} · degrees of freedom {dof}", u0=u0, **shared)
