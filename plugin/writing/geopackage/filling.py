"""Fills an empty table of a new GeoPackage from columns, and keeps the GeoPackage's books."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path

import numpy as np

from ...host.sqlite_address import address
from ..columns import Batch
from .geometry_blobs import BlobEncoder
from .spatial_index import SpatialIndex
from .sql import insert, quoted

_EXTENSION = "http://www.geopackage.org/spec120/#extension_geometry_types"


@contextmanager
def filling(path: Path, table: str) -> Iterator[sqlite3.Connection]:
    """The table is without its triggers in the block. Nothing else may have the file open."""
    with closing(sqlite3.connect(address(path), isolation_level=None, uri=True)) as database:
        # The file is thrown away if anything fails, so it needs no journal.
        database.executescript("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; BEGIN")
        # The triggers do row by row what is done here at once, with functions that only GDAL has.
        triggers = database.execute(
            "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?", [table]
        ).fetchall()
        for name, _ in triggers:
            database.execute(f"DROP TRIGGER {quoted(name)}")
        yield database
        database.execute(
            "UPDATE gpkg_ogr_contents SET feature_count = "  # nosec B608
            f"(SELECT count(*) FROM main.{quoted(table)}) WHERE table_name = ?",
            [table],
        )
        for _, definition in triggers:
            database.execute(definition)
        database.execute("COMMIT")


def fill_table(path: Path, table: str, batches: Iterable[Batch], key: int | None) -> None:
    """The column at position `key` has the row ids."""
    with filling(path, table) as database:
        geometries, highest = Geometries.of(database, table), 0
        for batch in batches:
            columns = list(batch.values)
            given = np.full(len(batch.wkb), None) if key is None else columns.pop(key)
            ids = _row_ids(given, highest)
            if geometries is not None:
                columns.insert(0, geometries.add(ids, batch.wkb))
            # GDAL puts the row id first, then the geometry, and then the fields in their order.
            insert(database, table, [ids, *columns])
            highest = max(highest, int(ids.max()))
        if geometries is not None:
            geometries.finish()


def _row_ids(given: np.ndarray, highest: int) -> np.ndarray:
    """Rows that have none get the next ones."""
    lacking = given == np.array(None)
    ids = np.where(lacking, 0, given).astype(np.int64)
    ids[lacking] = max(highest, ids.max()) + 1 + np.arange(lacking.sum(), dtype=np.int64)
    return ids


class Geometries:
    """Encodes a table's geometries, and keeps its spatial index and its extent."""

    @classmethod
    def of(cls, database: sqlite3.Connection, table: str) -> Geometries | None:
        query = "SELECT column_name, srs_id FROM gpkg_geometry_columns WHERE table_name = ?"
        found = database.execute(query, [table]).fetchone()
        return None if found is None else cls(database, table, *found)

    def __init__(self, database: sqlite3.Connection, table: str, column: str, srs_id: int) -> None:
        self._database, self._table, self._column = database, table, column
        self._encoder = BlobEncoder(srs_id)
        self._index = SpatialIndex(database, f"rtree_{table}_{column}")
        self._least, self._greatest = np.full(2, np.inf), np.full(2, -np.inf)

    def add(self, ids: np.ndarray, wkb: list[bytes]) -> np.ndarray:
        blobs, boxes = self._encoder.encode(wkb)
        placed = np.isfinite(boxes).all(axis=1)
        boxes = boxes[placed]
        self._index.add(ids[placed], boxes)
        self._least = np.vstack([self._least, boxes[:, ::2]]).min(axis=0)
        self._greatest = np.vstack([self._greatest, boxes[:, 1::2]]).max(axis=0)
        return blobs

    def finish(self) -> None:
        execute, table, encoder = self._database.execute, self._table, self._encoder
        self._index.finish()
        if np.isfinite(self._least).all():
            execute(
                "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ? "
                "WHERE table_name = ?",
                [*self._least.tolist(), *self._greatest.tolist(), table],
            )
        # 0 forbids Z or M, 1 demands it, and 2 allows it.
        execute(
            "UPDATE gpkg_geometry_columns SET z = CASE z WHEN 0 THEN ? ELSE z END, "
            "m = CASE m WHEN 0 THEN ? ELSE m END WHERE table_name = ?",
            [2 * encoder.has_z, 2 * encoder.has_m, table],
        )
        for name in sorted(encoder.extended_types):
            execute(
                "INSERT OR IGNORE INTO gpkg_extensions "
                "(table_name, column_name, extension_name, definition, scope) "
                "VALUES (?, ?, ?, ?, 'read-write')",
                [table, self._column, f"gpkg_geom_{name}", _EXTENSION],
            )
