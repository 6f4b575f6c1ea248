"""The sections of a report that list observations. A baseline is one row, in north, east and up."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ....engine.messages import tr
from ....engine.network import Adjustment
from ....engine.network.analysis.horizon import baselines_in_horizon
from ....engine.network.model.kinds import BASELINE
from ....engine.progress import Progress
from ....engine.units import MM
from ...report.document import Block, Heading, Paragraph
from ..layers.adjustment import observation_columns
from .figures import histogram_of_w
from .tables import Column, table_of

# The listing marks them all.
_MOST_FLAGGED = 30


def _in_horizon(key: str, heading: str, decimals: int) -> list[Column]:
    return [(f"{key}_{axis}", heading.format(axis), decimals) for axis in "NEU"]


_NAMES: tuple[Column, ...] = (
    ("obs_id", tr("No."), None),
    ("type", tr("Type"), None),
    ("from_id", tr("From"), None),
    ("back_id", tr("Backsight"), None),
    ("to_id", tr("To"), None),
)
_RESIDUALS: tuple[Column, ...] = (("v", "v", 2), *_in_horizon("v", "v({})", 1))
_LISTING: tuple[Column, ...] = (
    *_NAMES,
    ("value", tr("Value"), 5),
    *_in_horizon("value", "Δ{}", 4),
    ("u", "u", 2),
    *_in_horizon("u", "u({})", 1),
    *_RESIDUALS,
    ("k", "k", 2),
    ("w", "w", 2),
    ("size", "|w|", 2),
    ("u_adj", tr("u(adj)"), 2),
    ("muf", "MUF", 1),
    ("yt", "YT", 1),
    ("status", tr("Status"), None),
)
_SUSPECTS: tuple[Column, ...] = (
    *_NAMES,
    *_RESIDUALS,
    ("error", tr("Estimated error"), 1),
    ("unit", tr("Unit"), None),
    ("w", "w", 2),
    ("size", "|w|", 2),
)


def observation_sections(adjustment: Adjustment, progress: Progress) -> Iterator[Block]:
    observations, tables = adjustment.observations, _tables(adjustment)
    w = observations.w[(observations.status != "excluded") & np.isfinite(observations.w)]
    if len(w):
        yield from (Heading(tr("Standardised residuals"), 3), histogram_of_w(w))
    if (observations.status == "flagged").any():
        yield Heading(tr("Flagged observations"), 3)
        yield from _suspects(tables, "flagged", tr("Note"), _MOST_FLAGGED)
    if (observations.status == "excluded").any():
        yield Heading(tr("Excluded observations"), 3)
        yield Paragraph(
            tr("v is the misclosure against the result, and w what it would get if put back.")
        )
        yield from _suspects(tables, "excluded", tr("Why"))
    units = tr("Values are in m, and uncertainties and errors in mm.")
    if observations.angular.any():
        units = tr("Values are in m and gon, and uncertainties and errors in mm and mgon.")
    for title, columns in tables.items():
        yield from (Heading(title, 3), Paragraph(units))
        yield table_of(columns, _LISTING, ..., progress)
        units = tr("Values are in m, and uncertainties and errors in mm.")


def _suspects(
    tables: dict[str, dict[str, Any]], status: str, note: str, most: int | None = None
) -> Iterator[Block]:
    layout: Sequence[Column] = (*_SUSPECTS, ("note", note, None))
    for columns in tables.values():
        rows = np.flatnonzero(columns["status"] == status)
        size = np.abs(columns["w"] if "w" in columns else columns["size"])[rows]
        if len(rows):
            worst = rows[np.argsort(-size, kind="stable")][:most]
            if len(worst) < len(rows):
                yield Paragraph(
                    tr("The {worst} worst of {count}.", worst=len(worst), count=len(rows))
                )
            yield table_of(columns, layout, worst, worst_first=True)


def _tables(adjustment: Adjustment) -> dict[str, dict[str, Any]]:
    """The columns of the ordinary observations and of the baselines, if it has any, by title."""
    columns, tables = observation_columns(adjustment.observations), {}
    ordinary = ~adjustment.observations.measuring(BASELINE)
    if ordinary.any():
        own = tables[tr("Observations")] = {
            key: values[ordinary] for key, values in columns.items()
        }
        # The ids that Stomnat makes up end in the type's code.
        own["obs_id"] = [
            name.removesuffix(f":{kind}") for name, kind in zip(own["obs_id"], own["type"])
        ]
    if not ordinary.all():
        found = baselines_in_horizon(adjustment)
        first = found.rows[:, 0]
        tables[tr("Baselines")] = {
            **{key: columns[key][first] for key in ("from_id", "to_id", "status", "note", "unit")},
            "obs_id": columns["baseline_id"][first],
            "size": columns["w_baseline"][first],
            "k": columns["k"][found.rows].mean(axis=1),
            **{key: columns[key][found.rows].max(axis=1) for key in ("muf", "yt")},
            **{
                f"{key}_{axis}": values
                for key, vectors in (
                    ("value", found.value),
                    ("u", found.u / MM),
                    ("v", found.v / MM),
                )
                for axis, values in zip("NEU", vectors.T)
            },
        }
    return tables
