"""The parameters of every algorithm that converts layers."""

from __future__ import annotations

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterString,
)

from ...engine.messages import tr
from ..framework.algorithm import StomnatAlgorithm
from ..transform.parameters import add_ignore_crs, add_model, decimal


def add_conversion(algorithm: StomnatAlgorithm) -> None:
    add, add_advanced = algorithm.addParameter, algorithm.add_advanced
    flag = QgsProcessingParameterBoolean
    add_model(algorithm)
    add(flag("INVERSE", tr("Inverse: from the target to the source"), False))
    add(decimal("DENSIFY", tr("Densify, so that lines keep their course within (mm)")))
    for name, title in (
        ("HEIGHT_FIELDS", tr("Fields with heights (as: cover, invert)")),
        ("COORDINATE_FIELDS", tr("Fields with coordinates, east first (as: label_x:label_y)")),
        ("ANGLE_FIELDS", tr("Fields with angles (as: angle, bearing:gon)")),
    ):
        add(QgsProcessingParameterString(name, title, optional=True))
    for name, title, options in (
        ("ANGLE_UNIT", tr("Unit of those angles"), [tr("Degrees"), tr("Gon"), tr("Radians")]),
        ("ANGLE_SENSE", tr("Sense of those angles"), [tr("Clockwise"), tr("Anticlockwise")]),
    ):
        add_advanced(QgsProcessingParameterEnum(name, title, options, defaultValue=0))
    add_advanced(decimal("NO_HEIGHT", tr("Value that means no height, besides −999"), least=-1e308))
    add_ignore_crs(algorithm)
    add_advanced(flag("CONVERT_AGAIN", tr("Convert what is recorded as converted"), False))
    add(flag("DRY_RUN", tr("Dry run: report, and write no data"), False))
    algorithm.add_numbers(
        OUTSIDE=tr("Features outside the hull"), INVALID=tr("Features made invalid")
    )
