"""Copies new tables into a GeoPackage that exists, and may hold others or be open.

It is GDAL's connection that does it, since a second copy of SQLite in this process could undo
the locks that QGIS has. That connection binds no values, so every name in the SQL is quoted.
"""

from __future__ import annotations

import struct
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

from ....engine import InputError
from ....engine.errors import listed
from ....engine.messages import tr
from ...host.gdal_errors import collecting
from .sql import literal, quoted

_STYLES = "layer_styles"
_STYLE_FIELDS = (
    "f_table_catalog, f_table_schema, f_table_name, f_geometry_column, styleName, styleQML, "
    "styleSLD, useAsDefault, description, owner"
)


@contextmanager
def replacing_tables(
    staged: Path, target: Path, tables: Sequence[str], dropping: Sequence[str] = ()
) -> Iterator[None]:
    """Copy the tables and their styles in one transaction, kept only if the block succeeds.

    Any other table in `dropping` goes in the same transaction.
    """
    problems: list[str] = []
    transaction = _Transaction(problems)
    try:
        with collecting(problems):
            transaction.begin(target)
            transaction.drop(set(dropping) - set(tables))
            transaction.copy(staged, tables)
        if not problems:
            yield
            with collecting(problems):
                transaction.commit()
    finally:
        transaction.close()
    if problems:
        raise InputError(
            tr(
                "Cannot write {names} to {target}: {problem}",
                names=listed(tables),
                target=target,
                problem=problems[0],
            )
        )


class _Transaction:
    """Stops at the first problem: on a full disk SQLite rolls back, and would keep what follows."""

    def __init__(self, problems: list[str]) -> None:
        self._problems = problems
        self._dataset: Any = None
        self._is_open = False

    def begin(self, target: Path) -> None:
        self._dataset = gdal.OpenEx(str(target), gdal.OF_VECTOR | gdal.OF_UPDATE, ["GPKG"])
        self._check(self._dataset is not None)
        self._check(self._dataset.StartTransaction() == ogr.OGRERR_NONE)
        self._is_open = True

    def commit(self) -> None:
        self._check(self._dataset.CommitTransaction() == ogr.OGRERR_NONE)
        self._is_open = False
        # While QGIS edits the file, changes wait in another beside it, which a copy would lack.
        with collecting([]):
            self._dataset.ReleaseResultSet(self._dataset.ExecuteSQL("PRAGMA wal_checkpoint"))

    def close(self) -> None:
        if self._is_open:
            with collecting([]):
                self._dataset.RollbackTransaction()
        with collecting([]):
            self._dataset = None

    def drop(self, tables: set[str]) -> None:
        for index in reversed(range(self._dataset.GetLayerCount() if tables else 0)):
            if self._dataset.GetLayer(index).GetName() in tables:
                self._check(self._dataset.DeleteLayer(index) == ogr.OGRERR_NONE)

    def copy(self, staged: Path, tables: Sequence[str]) -> None:
        source = ogr.Open(str(staged))
        self._check(source is not None)
        styled = source.GetLayerByName(_STYLES) is not None
        del source
        lacks_styles = styled and self._dataset.GetLayerByName(_STYLES) is None
        for table in (*tables, *[_STYLES] * lacks_styles):
            # GDAL makes the table empty, with its CRS. With -gt 0 it starts no transaction.
            options = ["-overwrite", "-gt", "0", "-limit", "0"]
            settings = gdal.VectorTranslateOptions(options, layers=[table])
            self._check(bool(gdal.VectorTranslate(self._dataset, str(staged), options=settings)))
            self._check(self._dataset.GetLayerByName(table).SyncToDisk() == ogr.OGRERR_NONE)
        self._execute(f"ATTACH DATABASE {literal(str(staged))} AS staged")
        for table in tables:
            self._copy_rows(table)
        if styled:
            self._copy_styles()

    def _copy_rows(self, table: str) -> None:
        name, own = quoted(table), f"table_name = {literal(table)}"
        triggers = self._execute(
            "SELECT name, sql FROM main.sqlite_master "  # nosec B608
            f"WHERE type = 'trigger' AND tbl_name = {literal(table)}"
        )
        for trigger, _ in triggers:
            self._execute(f"DROP TRIGGER main.{quoted(trigger)}")
        columns = [quoted(row[1]) for row in self._execute(f"PRAGMA staged.table_info({name})")]
        values = list(columns)
        for column, srs_id in self._execute(
            f"SELECT column_name, srs_id + 0 FROM main.gpkg_geometry_columns WHERE {own}"  # nosec B608
        ):
            # Each geometry names its CRS, which may have another number in this file.
            blob, number = quoted(column), struct.pack("<i", srs_id).hex()
            values[columns.index(blob)] = (
                f"CAST(substr({blob}, 1, 4) || X'{number}' || substr({blob}, 9) AS BLOB)"
            )
            self._copy_geometry_facts(table, column)
        self._execute(
            f"INSERT INTO main.{name} ({', '.join(columns)}) "  # nosec B608
            f"SELECT {', '.join(values)} FROM staged.{name}"
        )
        if self._execute("SELECT name FROM main.sqlite_master WHERE name = 'gpkg_ogr_contents'"):
            self._copy_facts("gpkg_ogr_contents", "feature_count", own)
        for _, definition in triggers:
            self._execute(definition)

    def _copy_geometry_facts(self, table: str, column: str) -> None:
        own = f"table_name = {literal(table)}"
        for ending in ("node", "rowid", "parent"):
            part = quoted(f"rtree_{table}_{column}_{ending}")
            self._execute(f"INSERT OR REPLACE INTO main.{part} SELECT * FROM staged.{part}")  # nosec B608
        self._copy_facts("gpkg_contents", "min_x, min_y, max_x, max_y", own)
        self._copy_facts("gpkg_geometry_columns", "geometry_type_name, z, m", own)
        fields = "table_name, column_name, extension_name, definition, scope"
        self._execute(
            f"INSERT OR IGNORE INTO main.gpkg_extensions ({fields}) SELECT {fields} "  # nosec B608
            f"FROM staged.gpkg_extensions WHERE {own} AND extension_name LIKE 'gpkg_geom_%'"
        )

    def _copy_facts(self, book: str, fields: str, own: str) -> None:
        self._execute(
            f"UPDATE main.{book} SET ({fields}) = (SELECT {fields} FROM staged.{book} WHERE {own}) "  # nosec B608
            f"WHERE {own}"
        )

    def _copy_styles(self) -> None:
        """The user's own styles for a table stay, but are no longer its default."""
        self._execute(
            "DELETE FROM main.layer_styles WHERE (f_table_name, styleName) IN "
            "(SELECT f_table_name, styleName FROM staged.layer_styles)"
        )
        self._execute(
            "UPDATE main.layer_styles SET useAsDefault = 0 WHERE f_table_name IN "
            "(SELECT f_table_name FROM staged.layer_styles)"
        )
        self._execute(
            f"INSERT INTO main.layer_styles ({_STYLE_FIELDS}) "  # nosec B608
            f"SELECT {_STYLE_FIELDS} FROM staged.layer_styles"
        )

    def _execute(self, statement: str) -> list[list[Any]]:
        result, rows = self._dataset.ExecuteSQL(statement), []
        if result is not None:
            rows = [[row.GetField(n) for n in range(row.GetFieldCount())] for row in result]
            self._dataset.ReleaseResultSet(result)
        self._check(True)
        return rows

    def _check(self, succeeded: bool) -> None:
        if self._problems or not succeeded:
            raise RuntimeError(gdal.GetLastErrorMsg())
