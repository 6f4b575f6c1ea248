"""JSON files that are mostly tables of numbers: read with checks, written a row to a line."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

import numpy as np

from ...errors import InputError
from ...messages import tr
from .text import read_text


def read_json(path: str | Path) -> Any:
    name = Path(path).name

    def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        entries = dict(pairs)
        if len(entries) < len(pairs):
            repeated = next(key for key in entries if sum(key == one for one, _ in pairs) > 1)
            raise InputError(
                tr(
                    "{name} is damaged: the entry '{repeated}' stands twice.",
                    name=name,
                    repeated=repeated,
                )
            )
        return entries

    try:
        return json.loads(read_text(path).content, object_pairs_hook=without_repeats)
    except json.JSONDecodeError as error:
        raise InputError(
            tr(
                "{name} is damaged, or is not a JSON file: line {line}, column {column}: "
                "{problem}.",
                name=name,
                line=error.lineno,
                column=error.colno,
                problem=error.msg,
            )
        ) from error
    except (RecursionError, ValueError) as error:
        raise InputError(tr("{name} is damaged, or is not a JSON file.", name=name)) from error


def numbers(value: Any, entry: str, *shape: int | None) -> np.ndarray:
    """`value` as finite floats of this shape, where None stands for any length above zero."""
    cells = np.array(value, dtype=object)
    fits = cells.ndim == len(shape) and all(
        size == wanted or (wanted is None and size) for size, wanted in zip(cells.shape, shape)
    )
    if not fits:
        raise InputError(tr("The entry '{entry}' has too few or too many values.", entry=entry))
    if set(map(type, cells.flat)) <= {int, float} and np.isfinite(cells.astype(float)).all():
        return cells.astype(float)
    place, cell = next(
        (place, cell)
        for place, cell in np.ndenumerate(cells)
        if type(cell) not in (int, float) or not np.isfinite(float(cell))
    )
    row = tr(", row {row}", row=place[0] + 1) if place else ""
    raise InputError(
        tr(
            "In the entry '{entry}'{row}, {cell} is not a number.",
            entry=entry,
            row=row,
            cell=json.dumps(cell),
        )
    )


def indices(value: Any, entry: str, limit: int, *shape: int | None) -> np.ndarray:
    """`value` as whole numbers from 0 to below `limit`."""
    found = numbers(value, entry, *shape)
    wrong = (found < 0) | (found >= limit) | (found % 1 != 0)
    if wrong.any():
        raise InputError(
            tr(
                "In the entry '{entry}', {value:g} is not one of 0 to {last}.",
                entry=entry,
                value=found[wrong][0],
                last=limit - 1,
            )
        )
    return found.astype(int)


def to_text(content: dict[str, Any], compact: bool = False) -> str:
    """Floats keep every digit. `compact` leaves out the spaces."""
    space = "" if compact else " "
    in_line = json.JSONEncoder(
        ensure_ascii=False, allow_nan=False, separators=("," + space, ":" + space)
    ).encode

    def render(value: Any, indent: str) -> str:
        inner = indent + 2 * space
        if isinstance(value, dict) and any(isinstance(v, (dict, list)) for v in value.values()):
            entries = (f"{inner}{in_line(key)}: {render(v, inner)}" for key, v in value.items())
            return "{\n" + ",\n".join(entries) + f"\n{indent}}}"
        if isinstance(value, list) and value and isinstance(value[0], (dict, list)):
            return "[\n" + ",\n".join(inner + in_line(row) for row in value) + f"\n{indent}]"
        return in_line(value)

    return render(content, "") + "\n"
