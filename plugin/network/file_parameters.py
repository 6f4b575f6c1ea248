"""What a survey file may leave open, as parameters."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterEnum, QgsProcessingParameterString

from ...engine.messages import tr
from ..framework.algorithm import StomnatAlgorithm
from ..reading.field_parameters import add_axes_parameter

FILE_OPTIONS = ("AXES", "ANGLE_UNIT", "COLUMNS", "SHEET", "STATION_CODES")


def add_file_options(algorithm: StomnatAlgorithm) -> None:
    add_axes_parameter(algorithm)
    units = [
        "gon",
        tr("Decimal degrees"),
        tr("Degrees, minutes and seconds (12-34-56.7 or 12.34567)"),
    ]
    title = tr("Unit of angles, in a table that states none")
    algorithm.add_advanced(QgsProcessingParameterEnum("ANGLE_UNIT", title, units, defaultValue=0))
    for name, title in (
        ("COLUMNS", tr("A table's columns in order, such as: id north east h")),
        ("SHEET", tr("Sheet of a workbook (empty: all)")),
        ("STATION_CODES", tr("GSI codes that start a station, such as: 2 21")),
    ):
        algorithm.add_advanced(QgsProcessingParameterString(name, title, optional=True))
