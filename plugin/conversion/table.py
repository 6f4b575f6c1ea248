"""A table that is about to be converted, as SQLite can read it from a GeoPackage."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsCoordinateReferenceSystem

from ..host.sqlite_address import address
from ..writing.geopackage import unused_name
from ..writing.geopackage.sql import quoted
from .styles import Style


class Column(NamedTuple):
    name: str
    kind: str
    required: bool
    default: str | None
    is_key: bool


class Link(NamedTuple):
    """A foreign key, to the table that the source calls `parent`."""

    columns: tuple[str, ...]
    parent: str
    parent_columns: tuple[str, ...]
    actions: str = ""


@dataclass
class Table:
    """It is `stored` in the GeoPackage at `path`, which is the source itself or a scratch copy.

    The table "seen" in the GeoPackage `seen` has the ids of the rows to take, and added fields.
    `described` has rows of field, alias, comment and media type; `documents` the standard and the
    text of metadata; and `drawn` the fields that hold a drawing's texts and colours. With
    `narrow`, a table for any geometry gets the one type that it holds, if there is one. `lost`
    names the rules that did not reach the scratch copy.
    """

    name: str
    old_table: str
    old_geometry: str
    path: Path
    stored: str
    crs: QgsCoordinateReferenceSystem
    seen: Path | None = None
    narrow: bool = False
    styles: list[Style] = field(default_factory=list)
    record: str = ""
    notes: list[str] = field(default_factory=list)
    described: list[tuple[Any, ...]] = field(default_factory=list)
    documents: list[tuple[str, str]] = field(default_factory=list)
    drawn: dict[str, str] = field(default_factory=dict)
    lost: list[str] = field(default_factory=list)
    links: list[Link] = field(default_factory=list)
    unique: list[tuple[str, ...]] = field(default_factory=list)


class Reading:
    """Attaches the table's GeoPackage as `old`, and offers its rows as the view `gpkg_old`.

    No new table has a name that begins as the view's.
    """

    def __init__(self, database: sqlite3.Connection, table: Table) -> None:
        self.database, self.table = database, table
        database.text_factory = lambda raw: raw.decode("utf-8", "replace")
        database.execute("ATTACH ? AS old", [address(table.path, "ro")])
        self.columns = self._columns("old", table.stored)
        terms, source = ["own.*"], f"old.{quoted(table.stored)} AS own"
        if not any(one.is_key for one in self.columns):
            name = unused_name("fid", [one.name for one in self.columns])
            self.columns.insert(0, Column(name, "INTEGER", True, None, True))
            terms.append(f"own._rowid_ AS {name}")
        self.key = next(one.name for one in self.columns if one.is_key)
        found = self.about("gpkg_geometry_columns", "column_name, geometry_type_name, z, m")
        geometry, kind, z, m = (found or [("", "", 0, 0)])[0]
        self.declared_type, self.declared_z_m = str(kind), (int(z), int(m))
        names = {one.name.lower(): one.name for one in self.columns}
        self.geometry = names.get(geometry.lower(), "")
        if table.seen is not None:
            database.execute("ATTACH ? AS extra", [address(table.seen, "ro")])
            key, *added = self._columns("extra", "seen")
            self.columns += added
            terms += [f"seen.{quoted(one.name)}" for one in added]
            source += f" JOIN extra.seen ON seen.{quoted(key.name)} = own._rowid_"
        database.execute(f"CREATE TEMP VIEW gpkg_old AS SELECT {', '.join(terms)} FROM {source}")  # nosec B608
        self.fields = [
            one.name for one in self.columns if one.name not in (self.key, self.geometry)
        ]

    def ask(self, query: str, *values: Any) -> list[Any]:
        return self.database.execute(query, values).fetchall()

    def count(self) -> int:
        """Of the stored rows, whether or not they are seen."""
        return int(self.ask(f"SELECT count(*) FROM old.{quoted(self.table.stored)}")[0][0])  # nosec B608

    def has(self, book: str) -> bool:
        return bool(self.ask("SELECT 1 FROM old.sqlite_master WHERE name = ?", book))

    def about(self, book: str, terms: str) -> list[Any]:
        """What one of the GeoPackage's own tables says of this one."""
        query = f"SELECT {terms} FROM old.{book} WHERE lower(table_name) = lower(?)"  # nosec B608
        return self.ask(query, self.table.stored) if self.has(book) else []

    def _columns(self, schema: str, table: str) -> list[Column]:
        # Unlike table_info, it lists generated columns.
        rows = self.ask(f"PRAGMA {schema}.table_xinfo({quoted(table)})")
        return [Column(*row[1:6]) for row in rows]


@contextmanager
def reading(table: Table) -> Iterator[Reading]:
    with closing(sqlite3.connect("file::memory:", uri=True)) as database:
        yield Reading(database, table)
