"""A table's rows, held as an array for each field. A row is put together when it is asked for."""

from __future__ import annotations

from collections.abc import Container, Mapping, Sequence
from typing import Any

import numpy as np

from .columns import Batch

Row = dict[str, Any]
FEATURE_ID = "$id"


class Rows(Sequence[Row]):
    """An empty cell is NaN or None in its array, and None in its row."""

    def __init__(self, columns: Mapping[str, np.ndarray], order: np.ndarray | None = None) -> None:
        self._columns = columns
        count = max(map(len, columns.values()), default=0)
        self._order = np.arange(count, dtype=np.int64) if order is None else order
        self._last: tuple[int, Row] = (-1, {})

    @classmethod
    def of_batches(cls, fields: Sequence[str], batches: Sequence[Batch]) -> Rows:
        """With the ids that a new temporary layer gives to these rows."""
        columns = {
            name: np.concatenate([batch.values[position] for batch in batches] or [np.zeros(0)])
            for position, name in enumerate(fields)
        }
        return cls({**columns, FEATURE_ID: np.arange(len(cls(columns)), dtype=np.int64) + 1})

    @classmethod
    def of(cls, rows: Sequence[Row]) -> Rows:
        if isinstance(rows, Rows):
            return rows
        columns = {name: np.full(len(rows), None) for name in set().union(*rows)}
        for position, row in enumerate(rows):
            for name, value in row.items():
                columns[name][position] = value
        return cls(columns)

    def __len__(self) -> int:
        return len(self._order)

    def __getitem__(self, position: Any) -> Any:
        if isinstance(position, slice):
            return self.picked(position)
        row = self._order[position]
        # Qt asks for the same row many times over.
        if row != self._last[0]:
            cells = ((name, values.item(row)) for name, values in self._columns.items())
            self._last = row, {name: None if value != value else value for name, value in cells}
        return self._last[1]

    def column(self, field: str) -> np.ndarray:
        """A copy, in the rows' order. A field that the rows lack is empty."""
        values = self._columns.get(field)
        return np.full(len(self), None) if values is None else values[self._order]

    def is_empty(self, field: str) -> bool:
        values = self._columns.get(field)
        if values is None:
            return True
        if values.dtype != object:
            return not (values == values)[self._order].any()
        is_likely = not len(self) or self[0][field] in (None, "")
        return is_likely and set(values[self._order].tolist()) <= {None, ""}

    def sizes(self, *fields: str) -> np.ndarray:
        """The absolute value in the first of these fields where it is not empty or 0."""
        sizes = np.zeros(len(self))
        for field in fields:
            if field in self._columns:
                own = np.abs(np.nan_to_num(self.column(field).astype(float)))
                sizes = np.where(sizes == 0, own, sizes)
        return sizes

    def among(self, field: str, wanted: Container[Any]) -> np.ndarray:
        return np.fromiter(map(wanted.__contains__, self.column(field).tolist()), bool, len(self))

    def picked(self, which: Any) -> Rows:
        """By a slice, a mask or positions."""
        return Rows(self._columns, self._order[which])

    def with_columns(self, **columns: Any) -> Rows:
        new = {name: np.array(values, dtype=object) for name, values in columns.items()}
        return Rows({**{name: self.column(name) for name in self._columns}, **new})

    def ranks(self, field: str, order: Sequence[str]) -> np.ndarray:
        """Each row's position in `order`. Any other value comes after them all."""
        values, ranks = self.column(field).astype(object), np.full(len(self), len(order))
        for position, value in enumerate(order):
            ranks[values == value] = position
        return ranks

    def sorted_by(self, *keys: np.ndarray) -> Rows:
        """Rising by the first key, and then by the next. Ties keep their order."""
        return self.picked(np.lexsort(keys[::-1]))
