"""Runs algorithms one after another as background tasks."""

from __future__ import annotations

import shutil
import tempfile
import time
from collections.abc import Collection, Generator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsApplication,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
)
from qgis.PyQt.QtCore import QCoreApplication, QEventLoop, QObject, pyqtSignal

from ...engine import StomnatError
from ...engine.files import new_folder
from ...plugin.host.language import local, translated
from ...plugin.writing.kept_rows import KEPT_ROWS, KeptRows
from ...plugin.writing.rows import Rows

IN_MEMORY = "memory:"


def algorithm_named(name: str) -> QgsProcessingAlgorithm:
    return QgsApplication.processingRegistry().algorithmById(f"stomnat:{name}")


class _Feedback(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__(False)
        self.log: list[str] = []
        self.warnings: list[str] = []
        self.errors: list[str] = []

    def pushInfo(self, text: str) -> None:
        self.log.append(text)

    def pushWarning(self, text: str) -> None:
        self.log.append(text)
        self.warnings.append(text)

    def reportError(self, text: str, fatalError: bool = False) -> None:
        self.errors.append(text)


@dataclass
class Step:
    """One run of an algorithm. Parameters that the algorithm lacks are left out."""

    algorithm: str
    parameters: dict[str, Any]
    values: dict[str, Any] = field(default_factory=dict)
    layers: dict[str, QgsMapLayer] = field(default_factory=dict)
    context: QgsProcessingContext = field(default_factory=QgsProcessingContext)
    feedback: _Feedback = field(default_factory=_Feedback)
    kept: KeptRows = field(default_factory=KeptRows)

    def rows(self, output: str) -> Rows:
        """Those of an output in memory, as the arrays that it was made from."""
        return self.kept.of_output.get(output, Rows({}))


# A job yields its steps, and resumes when each is done. A step's error is raised inside it.
Job = Generator[Step, None, None]


@dataclass(eq=False)
class _Running:
    owner: object
    job: Job
    folder: Path
    on_problem: Callable[[str], None]
    layer_ids: Collection[str]
    step: Step | None = None


class Runner(QObject):
    """One job at a time: a new one cancels the one before."""

    busy_changed = pyqtSignal(bool)
    progressed = pyqtSignal(float)

    def __init__(self, project: QgsProject, parent: QObject) -> None:
        super().__init__(parent)
        self._project = project
        self._current: _Running | None = None
        self._tasks: dict[_Running, QgsProcessingAlgRunnerTask] = {}
        self._folders: list[Path] = []
        self._in_use: dict[object, Path] = {}

    @property
    def busy(self) -> bool:
        return self._current is not None

    @property
    def idle(self) -> bool:
        """Whether cancelled tasks have ended too."""
        return not self._tasks

    def is_running_for(self, owner: object) -> bool:
        return self._current is not None and self._current.owner is owner

    def start(
        self,
        owner: object,
        make: Callable[[Path], Job],
        on_problem: Callable[[str], None],
        layer_ids: Collection[str],
    ) -> None:
        """`make` gets a folder, which lasts as long as the job unless it is kept."""
        self.cancel()
        self._folders.append(new_folder(Path(tempfile.gettempdir()), "stomnat-"))
        self._current = _Running(
            owner, make(self._folders[-1]), self._folders[-1], on_problem, layer_ids
        )
        self.busy_changed.emit(True)
        self._resume(self._current, None)

    def keep(self, owner: object, folder: Path) -> None:
        """Keep a job's folder until the same owner keeps another."""
        self._in_use[owner] = folder

    def cancel(self) -> None:
        running, self._current = self._current, None
        if running is not None:
            if running in self._tasks:
                self._tasks[running].cancel()
            self.busy_changed.emit(False)

    def shut_down(self) -> None:
        """Wait for the tasks, whose code is about to be unloaded."""
        self.cancel()
        while self._tasks:
            QCoreApplication.processEvents(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
            time.sleep(0.01)
        self.discard_files()

    def discard_files(self) -> None:
        self._in_use = {}
        self._sweep()

    def _resume(self, running: _Running, error: StomnatError | None) -> None:
        launched = False
        try:
            while not launched:
                running.step = running.job.throw(error) if error else next(running.job)
                error = self._launch(running, running.step)
                launched = error is None
        except StopIteration:
            pass
        except StomnatError as problem:
            running.on_problem(translated(problem.args[0]))
        finally:
            if not launched:
                self._end(running)

    def _launch(self, running: _Running, step: Step) -> StomnatError | None:
        algorithm = algorithm_named(step.algorithm)
        parameters = {
            name: value
            for name, value in step.parameters.items()
            if algorithm.parameterDefinition(name) is not None
        }
        step.context.setProject(self._project)
        usable, problem = algorithm.checkParameterValues(parameters, step.context)
        if not usable:
            return StomnatError(problem)
        parameters[KEPT_ROWS] = step.kept
        task = QgsProcessingAlgRunnerTask(algorithm, parameters, step.context, step.feedback)
        if task.isCanceled():
            return StomnatError("\n".join(step.feedback.errors))
        # QGIS then refuses to close the project, whose variables every feature iterator reads.
        layers = (self._project.mapLayer(one) for one in running.layer_ids)
        task.setDependentLayers([layer for layer in layers if layer is not None])
        task.executed.connect(lambda done, values: self._executed(running, step, done, values))
        task.progressChanged.connect(self.progressed)
        self._tasks[running] = task
        self.progressed.emit(0)
        QgsApplication.taskManager().addTask(task)
        return None

    def _executed(self, running: _Running, step: Step, done: bool, values: dict[str, Any]) -> None:
        task = self._tasks.pop(running)
        task.executed.disconnect()
        if running is not self._current:
            self._end(running)
        elif done:
            step.values = values
            for name, value in step.parameters.items():
                if isinstance(value, str) and value == IN_MEMORY and values.get(name):
                    step.layers[name] = step.context.takeResultLayer(values[name])
            self._resume(running, None)
        elif step.feedback.errors and not step.feedback.isCanceled():
            self._resume(running, StomnatError(_last_words(step.feedback.errors[-1])))
        else:
            running.on_problem(local("The run was cancelled."))
            self._end(running)

    def _end(self, running: _Running) -> None:
        running.job.close()
        if running is self._current:
            self._current = None
            self.busy_changed.emit(False)
        self._sweep()

    def _sweep(self) -> None:
        needed = {*self._in_use.values(), *(running.folder for running in self._tasks)}
        if self._current is not None:
            needed.add(self._current.folder)
        for folder in set(self._folders) - needed:
            shutil.rmtree(folder, ignore_errors=True)
            self._folders.remove(folder)


def _last_words(error: str) -> str:
    """Without the traceback that some versions of QGIS put before an algorithm's own message."""
    return error.rpartition("QgsProcessingException: ")[2].strip()
