"""A table of GNSS baselines."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ...units import MM
from .fields import FieldTable
from .layout import COVARIANCES
from .unused import warn_of_unused


def baseline_columns(
    table: FieldTable, unused: list[int], covariances: Sequence[str] = COVARIANCES
) -> dict[str, Any]:
    """The columns of the network's baselines, in metres."""
    warn_of_unused(table, unused, ["enabled"], any_numbers=not all(map(table.has, covariances)))
    return {
        **{field: table.ids(field) for field in ("from_id", "to_id", "obs_id")},
        **{field: table.numbers(field) for field in ("dx", "dy", "dz")},
        **{field: table.numbers(field) * MM**2 for field in covariances},
        **{field: table.texts(field) for field in ("session", "note")},
        "enabled": table.flags("enabled"),
    }
