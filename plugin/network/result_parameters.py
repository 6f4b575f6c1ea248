"""The conclusion and the assessed distances, as parameters and outputs."""

from __future__ import annotations

from qgis.core import QgsProcessing, QgsProcessingOutputString

from ...engine.messages import tr
from ..framework.algorithm import StomnatAlgorithm
from .parameters import add_table


def add_conclusion(algorithm: StomnatAlgorithm) -> None:
    algorithm.addOutput(QgsProcessingOutputString("CONCLUSION", tr("Conclusion")))
    title = tr("Outcome of the whole: passed, warning or failed")
    algorithm.addOutput(QgsProcessingOutputString("OUTCOME", title))


def add_adjustment_results(algorithm: StomnatAlgorithm) -> None:
    title, fields = tr("Distances to assess"), ("from_id", "to_id")
    add_table(algorithm, "DISTANCES", title, fields, optional=True, advanced=True)
    lines = QgsProcessing.SourceType.TypeVectorLine
    algorithm.add_sink("OUT_DISTANCES", tr("Assessed distances"), lines, by_default=False)
    algorithm.add_numbers(U0_KM=tr("u0 of a levelling network (mm/√km)"))
    add_conclusion(algorithm)
