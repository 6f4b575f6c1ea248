"""One run of an algorithm: its parameter values, log, progress and outputs."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable
from copy import copy
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProperty,
    QgsRectangle,
    QgsReferencedGeometry,
    QgsReferencedRectangle,
)

from ...engine import InputError, Progress
from ...engine.messages import tr
from ...engine.verdict import PASSED, Verdict
from ..host.compat import is_null
from ..host.language import translated
from .outputs import Outputs
from .sources import Raster, Source

_FOUR_NUMBERS = re.compile(r"([^,]*,){3}[^,\[]*")
# These dialogs end their log by printing the results. A model's steps have another feedback.
_FEEDBACKS_OF_DIALOGS = (
    "QgsProcessingAlgorithmDialogFeedback",
    "QgsProcessingBatchFeedback",
    "BatchFeedback",
)


class _Unprinted(str):
    """Whole to a script, but short in a log. Qt cannot read it, so no model may get one."""

    def __repr__(self) -> str:
        return translated(tr("(in words above)"))


class Run:
    """Made on the main thread, where it takes all that the parameters need from the project."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm = algorithm
        # An expression can ask the project for anything.
        self.parameters = {
            name: _evaluated(value, context) if self.has(name) else value
            for name, value in parameters.items()
        }
        self.context = context
        self.feedback = feedback
        # In a list, since a reference to the run would keep it and its layers alive.
        self._feedbacks = latest = [feedback]
        self.progress = Progress(
            lambda share: latest[-1].setProgress(100 * share), lambda: latest[-1].isCanceled()
        )
        self.outputs = Outputs(algorithm, self.parameters, context, self.progress)
        self._titles: dict[str, str] = {}
        self._taken: dict[str, Any] = {}
        self.warnings: list[str] = []
        self.verdicts: list[Verdict] = []
        project = context.project()
        self.project_crs = QgsCoordinateReferenceSystem() if project is None else project.crs()
        self._taken = {
            one.name(): self._take(one.name(), one.type())
            for one in algorithm.parameterDefinitions()
            if self.given(one.name())
        }

    def _take(self, name: str, kind: str) -> Any:
        algorithm, arguments = self.algorithm, (self.parameters, name, self.context)
        if kind == "source":
            return Source.of_parameter(algorithm, *arguments)
        if kind == "raster":
            layer = algorithm.parameterAsRasterLayer(*arguments)
            return None if layer is None else Raster.of(layer)
        if kind == "crs":
            return algorithm.parameterAsCrs(*arguments)
        if kind == "extent":
            # QGIS would give the project's CRS to an extent that names none.
            value, crs = self.parameters[name], QgsCoordinateReferenceSystem()
            is_placed = isinstance(value, str) and not _FOUR_NUMBERS.fullmatch(value)
            if is_placed or isinstance(
                value, (QgsReferencedRectangle, QgsReferencedGeometry, QgsMapLayer)
            ):
                crs = algorithm.parameterAsExtentCrs(*arguments)
            return QgsReferencedRectangle(algorithm.parameterAsExtent(*arguments), crs)
        return None

    def work_in(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> None:
        """A task gives the thread that does the work a context of its own."""
        self.context, self.feedback = context, feedback or self.feedback
        self._feedbacks.append(self.feedback)

    def renamed(self, names: dict[str, str]) -> Run:
        """The same run, in which the values of some parameters also stand for others."""
        run = copy(self)
        run.parameters = {**self.parameters, **{names[old]: self.parameters[old] for old in names}}
        run._taken = {**self._taken, **{names[old]: self._taken[old] for old in names}}
        return run

    def standing_for(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        taken: dict[str, Any],
        titles: dict[str, str] | None = None,
    ) -> Run:
        """A run of another algorithm, or on other input, with this one's log and outputs.

        `taken` has its layers and its CRS, as this class holds them.
        """
        run = copy(self)
        run.algorithm, run.parameters, run._taken = algorithm, parameters, taken
        run._titles = titles or {}
        return run

    def release(self) -> None:
        """Close the inputs, which Windows would keep locked."""
        self._taken.clear()

    def info(self, text: str) -> None:
        self.feedback.pushInfo(translated(text))

    def warn(self, text: str) -> None:
        """Log a warning, and keep it for the report."""
        self.warnings.append(text)
        self.feedback.pushWarning(translated(text))

    def judge(self, verdicts: Iterable[Verdict]) -> None:
        """Log verdicts, and keep them for the output VERDICTS."""
        for verdict in verdicts:
            self.verdicts.append(verdict)
            push = (
                self.feedback.pushInfo if verdict.outcome == PASSED else self.feedback.pushWarning
            )
            push(translated(verdict.sentence()))

    def findings(self) -> dict[str, str]:
        """The verdicts and warnings as outputs, for the panel and for scripts."""
        verdicts = [
            {name: translated(text) for name, text in vars(v).items()} for v in self.verdicts
        ]
        text = json.dumps(verdicts, ensure_ascii=False)
        is_shown = self.feedback.metaObject().className() in _FEEDBACKS_OF_DIALOGS
        return {
            "VERDICTS": _Unprinted(text) if is_shown else text,
            "WARNINGS_TEXT": "\n".join(map(translated, self.warnings)),
        }

    def given(self, name: str) -> bool:
        if isinstance(self._taken.get(name), (Source, Raster)):
            return True
        value = self.parameters.get(name) if self.has(name) else None
        return not is_null(value) and not (isinstance(value, str) and not value)

    def has(self, name: str) -> bool:
        """Whether the algorithm has this parameter."""
        return self.algorithm.parameterDefinition(name) is not None

    def title(self, name: str) -> str:
        """The parameter's label in the dialog."""
        return self._titles.get(name) or self.algorithm.titles[name]

    def flag(self, name: str) -> bool:
        return self.algorithm.parameterAsBoolean(self.parameters, name, self.context)

    def choice(self, name: str) -> int:
        return self.algorithm.parameterAsEnum(self.parameters, name, self.context)

    def number(self, name: str) -> float:
        return self.algorithm.parameterAsDouble(self.parameters, name, self.context)

    def optional_number(self, name: str) -> float | None:
        return self.number(name) if self.given(name) else None

    def text(self, name: str) -> str:
        return self.algorithm.parameterAsString(self.parameters, name, self.context)

    def file(self, name: str) -> str:
        return self.algorithm.parameterAsFile(self.parameters, name, self.context)

    def crs(self, name: str) -> QgsCoordinateReferenceSystem:
        return QgsCoordinateReferenceSystem(self._taken.get(name, QgsCoordinateReferenceSystem()))

    def extent(self, name: str, crs: QgsCoordinateReferenceSystem) -> QgsRectangle:
        """In this CRS, if both it and the extent have one."""
        box = self._taken[name]
        transform = QgsCoordinateTransform(box.crs(), crs, self.context.transformContext())
        try:
            return transform.transformBoundingBox(box) if transform.isValid() else QgsRectangle(box)
        except QgsCsException as error:
            raise InputError(
                tr("The extent cannot be transformed to {crs}.", crs=crs.description())
            ) from error

    def source(self, name: str) -> Source:
        if self._taken.get(name) is None:
            raise InputError(self.algorithm.invalidSourceError(self.parameters, name))
        return self._taken[name]

    def raster(self, name: str) -> Raster:
        if self._taken.get(name) is None:
            raise InputError(self.algorithm.invalidRasterError(self.parameters, name))
        return self._taken[name]


def _evaluated(value: Any, context: QgsProcessingContext) -> Any:
    return value.value(context.expressionContext())[0] if isinstance(value, QgsProperty) else value
