"""SQL in which users' text stays text: values are bound, and names quoted."""

from __future__ import annotations

import sqlite3
from collections.abc import Sequence

import numpy as np

# SQLite before 3.32 takes no more in one statement.
_MOST_VALUES = 999


def quoted(name: str) -> str:
    """The name of a table or a field."""
    return '"' + name.replace('"', '""') + '"'


def literal(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def insert(database: sqlite3.Connection, table: str, columns: Sequence[np.ndarray]) -> None:
    """Many rows to a statement, which halves the time. NaN and None become NULL."""
    cells = np.empty((len(columns[0]), len(columns)), dtype=object)
    for position, values in enumerate(columns):
        cells[:, position] = _quick_to_bind(values)
    step = max(1, _MOST_VALUES // len(columns))
    whole = len(cells) - len(cells) % step
    row = f"({', '.join('?' * len(columns))})"
    for part, count in ((cells[:whole], step), (cells[whole:], 1)):
        statement = f"INSERT INTO {quoted(table)} VALUES {', '.join([row] * count)}"  # nosec B608
        database.executemany(statement, part.reshape(-1, count * len(columns)).tolist())


def _quick_to_bind(values: np.ndarray) -> np.ndarray:
    """Python hands numbers to SQLite far faster than it does None or a bool."""
    if values.dtype == object:
        return np.where(values == np.array(None), np.array(np.nan, dtype=object), values)
    return values.astype(np.int8) if values.dtype == bool else values
