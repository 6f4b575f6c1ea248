"""The columns that no field stands for, and which of them look as if they matter."""

from __future__ import annotations

import re
from collections.abc import Collection
from itertools import islice

from ...errors import listed
from ...messages import tr
from ..common.names import find_column, plain
from ..common.values import is_number
from .cells import cell_text
from .fields import FieldTable, holds_measures
from .layout import TABLE_SYNONYMS

_HEIGHT = "hojd|hoejd|height|hgt|elev|niva|^alt|^[hz]$|^h(?:ell|ort|wgs|swe)"
# What the plain heading of a column holds if it may be the field by another name.
_HINTS = {
    "north": "nor[rdt]|east|ost|koord|coord|^[nexy](?:swe|rt|wgs)|^lat|^lon",
    "h": _HEIGHT,
    "hi": f"{_HEIGHT}|instr|^h.$|^.h$",
    "ht": f"{_HEIGHT}|prism|refle|signal|^h.$|^.h$",
    "u": "osaker|uncert|sigma|^std|medelfel|vikt|weight",
    "role": "^rol|fix|kand|fast|known",
    "enabled": "exclu|utesl|disabl|ignor|aktiv|anvand",
}
_SAMPLE = 100


def unused_columns(table: FieldTable) -> list[int]:
    """Those with any value. The heading '-' passes a column over."""
    cells = table.cells
    return [
        at
        for at in table.other_columns()
        if cells.headings[at] != "-" and any(map(cell_text, cells.columns[at]))
    ]


def warn_of_unused(
    table: FieldTable, columns: list[int], needed: Collection[str], any_numbers: bool
) -> None:
    """Of a second column for a field, and of one that may be a `needed` field that is absent.

    With `any_numbers`, it is enough that a column has decimals.
    """
    hints = [_HINTS[field] for field in needed if not table.has(field)]
    taken = [f for f in table.positions if holds_measures(f) and f not in table.picked]

    def matters(at: int) -> bool:
        heading = table.cells.headings[at]
        texts = islice(filter(None, map(cell_text, table.cells.columns[at])), _SAMPLE)
        return (
            any(re.search(hint, plain(heading)) for hint in hints)
            or any(find_column(field, [heading], TABLE_SYNONYMS) is not None for field in taken)
            or (any_numbers and any(is_number(text) and not text.isdigit() for text in texts))
        )

    if names := [table.cells.name(at) for at in columns if matters(at)]:
        table.out.warnings.append(
            tr(
                "These columns are not used, but look as if they matter: {names}. If they do, "
                "give them the headings of the fields that they stand for.",
                names=listed(names, 40),
            )
        )
