"""The page for finding the points that have moved between two epochs."""

from __future__ import annotations

from collections.abc import Generator, Mapping
from contextlib import suppress
from functools import partial
from html import escape
from pathlib import Path
from typing import ClassVar

from qgis.PyQt.QtWidgets import QFormLayout, QWidget

from ...engine.messages import tr
from ...plugin.epochs.styles import STATUSES
from ...plugin.host.language import local, translated
from ...plugin.job.choices import REPORT_SETTINGS, ROLE, Choices, Decision
from ...plugin.network.parameters import CURVED
from ...plugin.writing.rows import FEATURE_ID
from ..common.runner import IN_MEMORY, Step, algorithm_named
from ..common.widgets import Choice, ask_file, column_in, plain_label, row_of, tool_button
from ..job.decision_list import question_about
from ..job.page import Page, Result
from ..job.verdicts import Entry
from ..job.workplace import Workplace
from ..tables.model import Column, Row
from ..tables.view import FeatureTable

JOBS, LAYERS = "jobs", "layers"
_JOBS = {"JOB": tr("First epoch"), "JOB_2": tr("Second epoch")}
_OUTPUTS = ("OUT_FINDINGS", "OUT_DISPLACEMENTS", "OUT_VECTORS", "OUT_ELLIPSES")
# A job has its own settings, so only these are asked for.
_FOR_JOBS = ("CANDIDATES", "DATUM", "DATE", "DATE_2", *REPORT_SETTINGS)
_SET_ELSEWHERE = ("REFERENCE", "NOT_REFERENCE", "EXAGGERATION", "VECTOR_EXAGGERATION")
_FOR_NEW_WORK = {"LOCAL_FRAME": CURVED, "MEANS": True}
_TICKED, _UNTICKED = "datum", "new"
_DETECTABLE = tr("The movement that is found four times in five, in the weakest direction")
_COLUMNS = (
    Column("id", tr("Point"), help=tr("A ticked point may be a reference point")),
    Column("status", tr("Status"), words=STATUSES),
    Column("d_n_mm", tr("ΔN (mm)"), 1),
    Column("d_e_mm", tr("ΔE (mm)"), 1),
    Column("d_h_mm", tr("ΔH (mm)"), 1),
    Column("t", "t", 1, help=tr("Test value")),
    Column("detectable_mm", tr("Detectable (mm)"), 1, help=_DETECTABLE),
)
_ALSO_IN_HEIGHT = (
    Column("t_h", tr("t in height"), 1),
    Column("h_detectable_mm", tr("Detectable in height (mm)"), 1),
)


class EpochsPage(Page):
    """The jobs' paths are kept among the layers, so that a tick holds only for its own input."""

    JOB = "epochs"
    TITLE = tr("Stomnat: epochs")
    MAIN: ClassVar[Mapping[str, str]] = {
        "POINTS": tr("Points"),
        "OBSERVATIONS": tr("Observations, first"),
        "OBSERVATIONS_2": tr("Observations, second"),
        "BASELINES": tr("Baselines, first"),
        "BASELINES_2": tr("Baselines, second"),
        "INSTRUMENT": tr("Instrument"),
        "GEOID_HEIGHT": tr("Geoid height (m)"),
        "CANDIDATES": tr("Reference points"),
    }

    def __init__(self, place: Workplace) -> None:
        super().__init__(place)
        self.mode = Choice()
        self.mode.setAccessibleName(local("Input"))
        self.mode.addItem(local("Compare two jobs"), JOBS)
        self.mode.addItem(local("Compare layers"), LAYERS)
        self.mode.activated.connect(self._choose_mode)
        self.form.usual = _FOR_NEW_WORK
        self._job_rows, self.input = QWidget(), QWidget()
        rows = QFormLayout(self._job_rows)
        rows.setContentsMargins(0, 0, 4, 0)
        self._job_names = {name: plain_label() for name in _JOBS}
        self.job_buttons = {
            name: tool_button(local("Choose…"), action=partial(self._ask_job, name))
            for name in _JOBS
        }
        for name, title in _JOBS.items():
            row = row_of(self._job_names[name], self.job_buttons[name], stretch=0)
            rows.addRow(translated(title), row)
        column_in(self.input, self._job_rows, self.form)
        self.points = FeatureTable(place.link, self._tick)
        self.points.rows.tick_clicked.connect(self._toggle)
        self.tables = [self.points]
        self._decided: dict[str, Decision] = {}
        self._read_at: list[tuple[int, int]] = []
        self.verdicts.setPlaceholderText(
            local("No result yet. Choose two epochs under Input and run, or open the example.")
        )
        tabs = {local("Input"): self.input, local("Displacements"): self.points}
        self.arrange([self.mode], tabs, [self.points], [])

    def algorithm(self) -> str:
        return "compare_epochs"

    def input_tab(self) -> QWidget:
        return self.input

    def show_choices(self) -> None:
        has_jobs = self.choices.mode != LAYERS
        self.mode.select(JOBS if has_jobs else LAYERS)
        self._job_rows.setVisible(has_jobs)
        for name, label in self._job_names.items():
            path = self.choices.layers.get(name, "")
            label.setText(Path(path).name or local("(none)"))
            label.setToolTip(path and f"<p>{escape(path)}</p>")
        names = (one.name() for one in algorithm_named(self.algorithm()).parameterDefinitions())
        self.present_form(
            tuple(n for n in names if n not in _FOR_JOBS) if has_jobs else _SET_ELSEWHERE
        )
        self._decided = self.choices.decided(ROLE)

    def changed(self) -> None:
        self._decided = self.choices.decided(ROLE)
        super().changed()

    def decided(self) -> None:
        self.changed()
        self.run()

    def compute(self, choices: Choices, folder: Path) -> Generator[Step, None, Result]:
        parameters = self.form.parameters()
        if choices.mode != LAYERS:
            parameters.update({name: choices.layers.get(name) for name in _JOBS})
        decided = choices.decided(ROLE).values()
        for name, role in (("REFERENCE", _TICKED), ("NOT_REFERENCE", _UNTICKED)):
            lines = (f"{one.id}: {one.reason}" for one in decided if one.subject["role"] == role)
            parameters[name] = "\n".join(lines)
        outputs = {**dict.fromkeys(_OUTPUTS, IN_MEMORY), "REPORT": str(folder / "report.html")}
        step, read_at = Step(self.algorithm(), {**parameters, **outputs}), _file_states(choices)
        yield step
        self._read_at = read_at
        findings = [
            Entry(
                row["outcome"],
                row["text"],
                f"{row['remedy']} {row['done']}",
                (row["label"], partial(self._show_finding, row)),
            )
            for row in step.rows("OUT_FINDINGS")
        ]
        if choices.mode != LAYERS:
            self.suit_project_to(step.layers["OUT_DISPLACEMENTS"].crs())
        return Result(step, step.layers, "", opening=findings)

    def is_current(self) -> bool:
        return super().is_current() and self._read_at == _file_states(self.choices)

    def fill_tables(self) -> None:
        rows = self.rows_of("OUT_DISPLACEMENTS")
        ranks = rows.ranks("status", ("moved", "unchecked"))
        rows = rows.sorted_by(ranks, ~rows.among("candidate", {True}), -rows.sizes("t"))
        more = () if rows.is_empty("plane_status") else _ALSO_IN_HEIGHT
        columns = (*_COLUMNS, *more, Column("note", tr("Note")))
        self.points.fill(columns, rows, self.layer("OUT_DISPLACEMENTS"))

    def _choose_mode(self) -> None:
        if self.mode.currentData() == (self.choices.mode or JOBS):
            return
        self.choices.mode, self.choices.layers = self.mode.currentData(), {}
        if self.choices.mode == LAYERS:
            self.choices.values = {**_FOR_NEW_WORK, **self.choices.values}
        self.show_choices()
        self.open_tab(self.input)
        self.changed()

    def _ask_job(self, name: str) -> None:
        def choose(path: str) -> None:
            self.choices.layers[name] = path
            self.show_choices()
            self.changed()

        ask_file(self, translated(_JOBS[name]), local("GeoPackage (*.gpkg)"), "", choose)

    def _show_finding(self, finding: Row) -> None:
        if (layer := self.layer("OUT_FINDINGS")) is not None:
            self.place.link.show(layer, finding[FEATURE_ID], zoom=True)

    def _tick(self, row: Row) -> bool:
        decision = self._decided.get(row["id"])
        return decision.subject["role"] == _TICKED if decision else bool(row["candidate"])

    def _toggle(self, row: Row) -> None:
        if decision := self._decided.get(row["id"]):
            self.undo(decision)
        elif self.choices.values.get("DATUM") == 0:
            self.notice.say(local("The known points are held, so no reference points are chosen."))
        elif self.is_for_chosen_layers():
            role = _UNTICKED if row["candidate"] else _TICKED
            tables = ("OBSERVATIONS", "BASELINES", "JOB")
            owner = next(filter(None, map(self.choices.layers.get, tables)))
            decision = Decision(ROLE, owner, row["id"], subject={"role": role})
            self.ask_reason(question_about(decision), decision)


def _file_states(choices: Choices) -> list[tuple[int, int]]:
    """Size and time of the jobs' files. SQLite may keep an edit in a log beside the file."""
    states = []
    for path in filter(None, map(choices.layers.get, _JOBS)):
        for file in (Path(path), Path(f"{path}-wal")):
            with suppress(OSError):
                if (state := file.stat()).st_size:
                    states.append((state.st_size, state.st_mtime_ns))
    return states
