"""One run of an algorithm: its parameter values, log, progress and outputs."""

from __future__ import annotations

import json
from collections.abc import Iterable
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeedback,
)

from ...engine import InputError, Progress
from ...engine.verdict import PASSED, Verdict
from ..host.compat import is_null
from ..host.language import translated
from ..writing.outputs import Outputs


class Run:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm = algorithm
        self.parameters = parameters
        self.context = context
        self.feedback = feedback
        self.progress = Progress(
            lambda share: feedback.setProgress(100 * share), feedback.isCanceled
        )
        self.outputs = Outputs(algorithm, parameters, context, self.progress)
        self.warnings: list[str] = []
        self.verdicts: list[Verdict] = []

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
        return {
            "VERDICTS": json.dumps(verdicts, ensure_ascii=False),
            "WARNINGS_TEXT": "\n".join(map(translated, self.warnings)),
        }

    def given(self, name: str) -> bool:
        value = self.parameters.get(name) if self.has(name) else None
        return not is_null(value) and not (isinstance(value, str) and not value)

    def has(self, name: str) -> bool:
        """Whether the algorithm has this parameter."""
        return self.algorithm.parameterDefinition(name) is not None

    def title(self, name: str) -> str:
        """The parameter's label in the dialog."""
        return self.algorithm.titles[name]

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
        return self.algorithm.parameterAsCrs(self.parameters, name, self.context)

    def source(self, name: str) -> QgsProcessingFeatureSource:
        source = self.algorithm.parameterAsSource(self.parameters, name, self.context)
        if source is None:
            raise InputError(self.algorithm.invalidSourceError(self.parameters, name))
        return source
