"""From columns to a report's table."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ....engine.progress import SILENT, Progress
from ....engine.words import word
from ...report.document import ReportTable, fixed_column

# A column as its key, its heading, and its decimals; None for text.
Column = tuple[str, str, "int | None"]

_CODES = ("type", "status")


def table_of(
    columns: Mapping[str, Any],
    layout: Sequence[Column],
    rows: Any = ...,
    progress: Progress = SILENT,
    worst_first: bool = False,
) -> ReportTable:
    """These rows of the columns, without the columns that are absent or empty in all of them."""
    header, align, cells = [], "", []
    for key, heading, decimals in layout:
        progress.check()
        if key not in columns:
            continue
        values = np.asarray(columns[key], object if decimals is None else None)[rows].tolist()
        texts = values if decimals is None else fixed_column(values, decimals)
        if key in _CODES:
            texts = list(map({code: word(code) for code in set(texts)}.__getitem__, texts))
        if any(text not in ("", "–") for text in texts):
            header.append(heading)
            align += "l" if decimals is None else "r"
            cells.append(texts)
    return ReportTable(header, align, list(zip(*cells)), worst_first)
