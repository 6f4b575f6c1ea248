"""A column of observed values and its uncertainties, in metres and radians."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...units import ARC_SECOND, DEGREE, GON, MGON, MM
from ..common.heading_units import stated_angle_unit
from ..common.values import is_sexagesimal, parse_dms, parse_number
from .fields import FieldTable


@dataclass(frozen=True, eq=False)
class Readings:
    """`u_unit` is 1 mm, 1 mgon or 1″ for each row, and `angle_units` are those that were met."""

    value: np.ndarray
    u: np.ndarray
    u_unit: np.ndarray
    angle_units: list[str]


def read_column(
    table: FieldTable, field: str, u_field: str, angular: np.ndarray, angle_unit: str
) -> Readings:
    """A unit in the heading goes before `angle_unit`, and 12°34'56" before both."""
    stated = stated_angle_unit(table.heading(field))
    unit = stated or angle_unit
    in_dms = angular & (unit == "dms")
    if table.is_numeric(field):
        value = table.written_numbers(field)
    else:
        if unit != "dms":
            texts = table.texts(field)
            in_dms[angular] = [is_sexagesimal(texts[row]) for row in np.flatnonzero(angular)]
        value = table.parsed(field, parse_number, ~in_dms)
    # The heading's unit is for the angles or for the lengths, as it is an angle or a length.
    value *= np.where(angular == bool(stated), table.factor(field), 1.0)
    value *= np.where(angular, GON if unit == "gon" else DEGREE, 1.0)
    if in_dms.any():
        value[in_dms] = table.parsed(field, parse_dms, in_dms)[in_dms]

    u_stated = stated_angle_unit(table.heading(u_field))
    in_gon = u_stated == "gon" if u_stated else ~in_dms & (unit == "gon")
    u_unit = np.where(angular, np.where(in_gon, MGON, ARC_SECOND), MM)
    met = [unit] * bool((angular & ~in_dms).any()) + ["dms"] * bool(in_dms.any())
    return Readings(value, table.numbers(u_field) * u_unit, u_unit, met)
