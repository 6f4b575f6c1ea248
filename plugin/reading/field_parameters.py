"""Parameters for picking a table's fields by hand, and for reading its x and y."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import QgsProcessingParameterEnum, QgsProcessingParameterField

from ...engine.messages import tr
from ..framework.algorithm import StomnatAlgorithm
from ..host.language import translated

AXES = "AXES"
AXES_BY_CRS, X_IS_NORTH, X_IS_EAST = range(3)
# In the order of the options of the parameter ANGLE_UNIT.
ANGLE_UNITS = ("gon", "degrees", "dms")


def field_parameter_name(table: str, field: str) -> str:
    return f"{table}_{field.upper()}"


def add_field_parameters(algorithm: StomnatAlgorithm, table: str, fields: Iterable[str]) -> None:
    """An advanced parameter for each canonical field, such as POINTS_NORTH."""
    title = algorithm.titles[table]
    for field in fields:
        algorithm.add_advanced(
            QgsProcessingParameterField(
                field_parameter_name(table, field),
                translated(tr("{title}: field for '{field}'", title=title, field=field)),
                parentLayerParameterName=table,
                optional=True,
            )
        )


def add_axes_parameter(algorithm: StomnatAlgorithm) -> None:
    options = [
        tr("Decide from the CRS"),
        tr("x is north (Swedish usage)"),
        tr("x is east (GIS usage)"),
    ]
    algorithm.add_advanced(
        QgsProcessingParameterEnum(
            AXES, tr("Fields named x and y"), options, defaultValue=AXES_BY_CRS
        )
    )
