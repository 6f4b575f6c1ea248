"""Labels, diagrams and callouts that were moved or turned by hand: the auxiliary storage."""

from __future__ import annotations

import sqlite3
from collections.abc import Sequence
from contextlib import closing
from pathlib import Path
from typing import Any, Callable

import numpy as np

from ...engine import InputError
from ...engine.messages import tr
from ..conversion.fields import GeoFields
from ..conversion.mover import Mover
from ..writing.geopackage.sql import quoted
from .document import Document
from .fields import without_prefix

_KEY = "ASPK"
_PAIRS = ("labeling_position", "diagram_position", "callouts_origin", "callouts_destination")
# What QGIS's tools store, also where no style uses it now.
_STORED = GeoFields(
    coordinates=tuple((f"{name}x", f"{name}y") for name in _PAIRS),
    angles=(("labeling_labelrotation", 1.0), ("symbol_angle", 1.0)),
)
_GEOMETRY = "labeling_positionpoint"


def convert_auxiliary(
    document: Document,
    layer_id: str,
    styled: GeoFields,
    places_of: Callable[[Sequence[Any]], np.ndarray],
    mover: Mover,
    scratch: Path,
) -> tuple[int, int]:
    """Returns how many of the layer's rows were converted, and how many could not be.

    `places_of` tells where the features with some keys lay.
    """
    path, table = scratch / "storage.qgd", quoted(layer_id)
    try:
        path.write_bytes(document.auxiliary)
        with closing(sqlite3.connect(path)) as database, database:
            names = [row[1] for row in database.execute(f"PRAGMA table_info({table})")]
            rows = database.execute(f"SELECT rowid, * FROM {table}").fetchall() if names else []  # nosec B608
            if not rows:
                return 0, 0
            row_ids, *values = zip(*rows)
            old = dict(zip(names, values))
            fields = without_prefix(styled, "auxiliary_storage_") | _STORED
            new = mover.values(fields, old, places_of(old[_KEY]))
            for name, column in new.columns.items():
                statement = f"UPDATE {table} SET {quoted(name)} = ? WHERE rowid = ?"  # nosec B608
                database.executemany(statement, zip(column, row_ids))
        document.auxiliary = path.read_bytes()
    except (OSError, sqlite3.Error) as error:
        raise InputError(
            tr("The labels that were moved by hand cannot be converted: {why}", why=str(error))
        ) from error
    left = {row for some in new.left.values() for row in some}
    left.update(row for row, value in enumerate(old.get(_GEOMETRY, ())) if value)
    return len(rows) - len(left), len(left)
