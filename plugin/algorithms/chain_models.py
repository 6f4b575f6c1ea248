"""Join models that are applied in turn."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterFile, QgsProcessingParameterFileDestination

from ...engine.messages import tr
from ..framework.algorithm import TRANSFORMATION, StomnatAlgorithm
from ..framework.run import Run
from ..transform import parameters

_STEPS = {"FIRST": tr("First model"), "SECOND": tr("Second model"), "THIRD": tr("Third model")}


class ChainModels(StomnatAlgorithm):
    ID = "chain_models"
    TITLE = tr("Chain models")
    GROUP = TRANSFORMATION
    HELP = tr(
        "Makes one model of several that are applied in turn, such as plane and then height. Each "
        "must begin in the system where the one before it ends: a height model in the old plane "
        "system comes first, and one in the new system last. A chain can be chained again."
    )

    def initAlgorithm(self, configuration: Any = None) -> None:
        for name, title in _STEPS.items():
            self.addParameter(
                QgsProcessingParameterFile(
                    name, title, optional=name == "THIRD", fileFilter=parameters.JSON_FILES
                )
            )
        self.addParameter(
            QgsProcessingParameterFileDestination("MODEL", tr("Model"), parameters.JSON_FILES)
        )

    def execute(self, run: Run) -> dict[str, Any]:
        from ..relations.chaining import chain_of
        from ..transform.model_facts import save_model

        save_model(run, chain_of([run.file(name) for name in _STEPS if run.given(name)], run.warn))
        return {}
