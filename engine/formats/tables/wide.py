"""What the columns of readings in a wide table are, where their headings leave it open."""

from __future__ import annotations

import numpy as np

from ...errors import InputError
from ...messages import tr
from ..common.heading_units import stated_unit
from ..common.names import plain
from .fields import FieldTable
from .layout import READINGS

_LONGEST_LINE_IN_KM = 20


def kinds_of_columns(table: FieldTable) -> dict[str, str]:
    """The type of observation in each column of readings."""
    is_vague = plain(table.heading("distance")).startswith("distance")
    present = [field for field in READINGS if table.has(field)]
    if set(present) == {"distance", "height_difference"} and is_vague:
        table.positions["length"] = table.positions.pop("distance")
        return {"height_difference": "height_difference"}
    if set(present) == {"length", "height_difference"}:
        present.remove("length")
    kinds = {field: field for field in present}
    if "angle" in kinds and not table.has("back_id"):
        kinds["angle"] = "direction"
    if vague := "length" if "length" in kinds else "distance" if is_vague else "":
        heading = table.heading(vague)
        if table.has("zenith") and not table.has("slope_distance"):
            kinds[vague] = "slope_distance"
            table.out.warnings.append(
                tr(
                    "'{heading}' was read as slope distance, since the table has zenith angles. "
                    "If it is horizontal, head it horizontal_distance.",
                    heading=heading,
                )
            )
        else:
            kinds[vague] = "distance"
            table.out.fact(tr("Distances"), tr("'{heading}' is horizontal", heading=heading))
    return kinds


def line_lengths(table: FieldTable) -> np.ndarray:
    """The lengths of levelling lines in metres, if they are clearly not in km."""
    heading, lengths = table.heading("length"), table.numbers("length")
    if not stated_unit(heading) and not (lengths > _LONGEST_LINE_IN_KM).any():
        raise InputError(
            tr(
                "{name}: the lengths in '{heading}' can be m or km. Head the column "
                "'{heading} (m)' or '{heading} (km)'.",
                name=table.out.name,
                heading=heading,
            )
        )
    table.out.fact(
        tr("Distances"), tr("'{heading}' is the length of the levelling line", heading=heading)
    )
    return lengths
