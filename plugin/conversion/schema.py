"""Gives a new table the structure of the old: fields, constraints, indexes, domains, metadata."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping
from itertools import groupby

from ...engine.errors import listed
from ...engine.messages import tr
from ..writing.geopackage import unused_name
from ..writing.geopackage.sql import quoted
from .table import Column, Link, Reading

_SPECIFICATION = "http://www.geopackage.org/spec120/#extension_"
# As the GeoPackage standard defines them, each with its extension.
_BOOKS = {
    "gpkg_data_columns": (
        "schema",
        "table_name TEXT NOT NULL, column_name TEXT NOT NULL, name TEXT, title TEXT, "
        "description TEXT, mime_type TEXT, constraint_name TEXT, "
        "CONSTRAINT pk_gdc PRIMARY KEY (table_name, column_name), "
        "CONSTRAINT gdc_tn UNIQUE (table_name, name)",
    ),
    "gpkg_data_column_constraints": (
        "schema",
        "constraint_name TEXT NOT NULL, constraint_type TEXT NOT NULL, value TEXT, min NUMERIC, "
        "min_is_inclusive BOOLEAN, max NUMERIC, max_is_inclusive BOOLEAN, description TEXT, "
        "CONSTRAINT gdcc_ntv UNIQUE (constraint_name, constraint_type, value)",
    ),
    "gpkg_metadata": (
        "metadata",
        "id INTEGER CONSTRAINT m_pk PRIMARY KEY ASC NOT NULL, md_scope TEXT NOT NULL DEFAULT "
        "'dataset', md_standard_uri TEXT NOT NULL, mime_type TEXT NOT NULL DEFAULT 'text/xml', "
        "metadata TEXT NOT NULL DEFAULT ''",
    ),
    "gpkg_metadata_reference": (
        "metadata",
        "reference_scope TEXT NOT NULL, table_name TEXT, column_name TEXT, row_id_value INTEGER, "
        "timestamp DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')), "
        "md_file_id INTEGER NOT NULL, md_parent_id INTEGER, "
        "CONSTRAINT crmr_mfi_fk FOREIGN KEY (md_file_id) REFERENCES gpkg_metadata(id), "
        "CONSTRAINT crmr_mpi_fk FOREIGN KEY (md_parent_id) REFERENCES gpkg_metadata(id)",
    ),
    "gpkgext_relations": (
        "related_tables",
        "id INTEGER PRIMARY KEY AUTOINCREMENT, base_table_name TEXT NOT NULL, "
        "base_primary_column TEXT NOT NULL DEFAULT 'id', related_table_name TEXT NOT NULL, "
        "related_primary_column TEXT NOT NULL DEFAULT 'id', relation_name TEXT NOT NULL, "
        "mapping_table_name TEXT NOT NULL UNIQUE",
    ),
}
_KNOWN_EXTENSIONS = ("gpkg_", "gdal_", "related_tables")
_TOKEN = re.compile(r"""'[^']*'|"[^"]*"|`[^`]*`|\[[^\]]*\]|--.*|/\*[\s\S]*?\*/|\w+|[()]""")
_OWN_TRIGGERS = ("rtree_", "trigger_insert_feature_count_", "trigger_delete_feature_count_")


class Schema:
    """Replaces the empty table `name`, which has only a row id and a geometry.

    `converted` are the fields that get new values, and `names` the new names of the source's
    tables that are copied whole. What cannot be kept is added to `notes`.
    """

    def __init__(
        self,
        old: Reading,
        name: str,
        converted: Collection[str],
        names: Mapping[str, str],
        notes: list[str],
    ) -> None:
        self._old, self._name, self._converted, self._notes = old, name, converted, notes
        self._names = {old_name.lower(): new for old_name, new in names.items()}
        self._ask, self._stored = old.ask, quoted(old.table.stored)
        self._lost = list(old.table.lost)
        self._retyped = [
            one.name for one in old.columns if one.name in converted and "INT" in one.kind.upper()
        ]

    def copy(self, with_the_source: bool) -> bool:
        """Returns whether it has any rules. `with_the_source` adds what belongs to no table."""
        ask, name = self._ask, quoted(self._name)
        made = {row[1]: row[2] for row in ask(f"PRAGMA main.table_info({name})")}
        unique, indexes = self._indexes()
        parts = [self._column(one, made) for one in self._old.columns]
        rules = [*unique, *self._checks(), *self._links()]
        ask(f"DROP TABLE main.{name}")
        ask(f"CREATE TABLE main.{name} ({', '.join(parts + rules)})")
        for statement in indexes:
            ask(statement)
        self._describe(with_the_source)
        self._metadata(with_the_source)
        self._extensions(with_the_source)
        self._lost += [
            title
            for (title,) in ask(
                "SELECT name FROM old.sqlite_master WHERE type = 'trigger' AND tbl_name = ?",
                self._old.table.stored,
            )
            if not title.startswith(_OWN_TRIGGERS)
        ]
        if self._retyped:
            self._notes.append(
                tr(
                    "These fields of whole numbers now hold decimals, and have no domain: {names}.",
                    names=listed(self._retyped, 100),
                )
            )
        if limited := self._with_old_limits():
            self._notes.append(
                tr(
                    "These fields are converted, but their domains are not. Check the values that "
                    "they allow: {names}.",
                    names=listed(limited, 100),
                )
            )
        if self._lost:
            self._notes.append(
                tr(
                    "These triggers, indexes, formulas, constraints or extensions are not "
                    "kept: {names}.",
                    names=listed(self._lost, 100),
                )
            )
        domains = any(row[0] for row in self._old.about("gpkg_data_columns", "constraint_name"))
        demands = any(one.required or one.default for one in self._old.columns if not one.is_key)
        return bool(rules or indexes or self._unique or domains or demands)

    def _with_old_limits(self) -> list[str]:
        rows = self._old.about("gpkg_data_columns", "column_name, constraint_name")
        kept = {*self._converted} - {*self._retyped}
        return [name for name, domain in rows if domain and name in kept]

    def _column(self, column: Column, made: dict[str, str]) -> str:
        name, kind = quoted(column.name), column.kind
        if column.is_key:
            return f"{name} INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL"
        if column.name == self._old.geometry:
            kind = made[column.name]
        elif column.name in self._converted:
            # Single precision is half a metre at Swedish northings, and a text may grow.
            is_number = column.name in self._retyped or kind.upper() == "FLOAT"
            kind = "REAL" if is_number else kind.partition("(")[0]
        default = column.default
        if default is not None and not re.fullmatch(r"""[\w.+-]+|'.*'|".*\"""", default):
            default = f"({default})"
        parts = [name, kind, "NOT NULL" * column.required, f"DEFAULT {default}" * bool(default)]
        # GDAL sees only the UNIQUE that is written with its field.
        parts.append("UNIQUE" * ((column.name,) in self._unique))
        return " ".join(filter(None, parts))

    def _indexes(self) -> tuple[list[str], list[str]]:
        """The constraints on several fields, and the statements that make the indexes."""
        self._unique, statements = {*self._old.table.unique}, []
        taken = [row[0] for row in self._ask("SELECT name FROM main.sqlite_master")]
        for _, title, unique, origin, partial in self._ask(
            f"PRAGMA old.index_list({self._stored})"
        ):
            names = tuple(row[2] for row in self._ask(f"PRAGMA old.index_info({quoted(title)})"))
            if partial or None in names:
                self._lost.append(title)
            elif origin != "c":
                self._unique.add(names)
            else:
                taken.append(unused_name(title, [*taken, *self._names.values()]))
                statements.append(
                    f"CREATE {'UNIQUE' * unique} INDEX main.{quoted(taken[-1])} "
                    f"ON {quoted(self._name)} ({_listed(names)})"
                )
        return [f"UNIQUE ({_listed(one)})" for one in self._unique if len(one) > 1], statements

    def _checks(self) -> Iterator[str]:
        """But for those on what is converted, whose limits belong to the old system."""
        query = "SELECT sql FROM old.sqlite_master WHERE name = ? COLLATE NOCASE"
        ((definition,),) = self._ask(query, self._old.table.stored)
        moved = {name.lower() for name in (*self._converted, self._old.geometry)}
        word, start, depth, names = "", 0, 0, set[str]()
        for token in _TOKEN.finditer(definition):
            text = token[0].lower()
            if not word and text in ("check", "as"):
                word, start, names = text, token.start(), set()
            elif word:
                depth += (text == "(") - (text == ")")
                names.add(text.strip('"`[]'))
                if not depth:
                    clause = definition[start : token.end()]
                    if word == "as" or names & moved:
                        self._lost.append(clause)
                    else:
                        yield clause
                    word = ""

    def _links(self) -> Iterator[str]:
        links = list(self._old.table.links)
        found = self._ask(f"PRAGMA old.foreign_key_list({self._stored})")
        for _, group in groupby(found, lambda row: row[0]):
            _, _, parents, columns, keys, updates, deletes, _ = zip(*group)
            actions = f"ON UPDATE {updates[0]} ON DELETE {deletes[0]}"
            links.append(Link(columns, parents[0], tuple(filter(None, keys)), actions))
        for columns, parent, keys, actions in links:
            if new := self._names.get(parent.lower()):
                to = f"{quoted(new)} ({_listed(keys)})" if keys else quoted(new)
                yield f"FOREIGN KEY ({_listed(columns)}) REFERENCES {to} {actions}"
            else:
                self._lost.append(f"{', '.join(columns)} → {parent}")

    def _describe(self, with_the_source: bool) -> None:
        old, terms = self._old, "column_name, name, title, description, mime_type, constraint_name"
        rows = {row[0]: list(row) for row in old.about("gpkg_data_columns", terms)}
        for column, alias, comment, media in old.table.described:
            row = rows.setdefault(column, [column, *[None] * 5])
            row[1], row[3], row[4] = row[1] or alias or None, row[3] or comment, row[4] or media
        aliases = set()
        for row in rows.values():
            if row[1] in aliases:
                row[1:3] = None, row[2] or row[1]
            aliases.add(row[1])
            row[5] = None if row[0] in self._retyped else self._domain(row[5])
            self._add("gpkg_data_columns", [self._name, *row])
        if with_the_source and old.has("gpkg_data_column_constraints"):
            query = "SELECT DISTINCT constraint_name FROM old.gpkg_data_column_constraints"
            for (domain,) in self._ask(query):
                self._domain(domain)
        for title, text in old.about("gpkg_contents", "identifier, description"):
            update = "UPDATE OR IGNORE main.gpkg_contents SET {} = ? WHERE table_name = ?"
            self._ask(update.format("description"), text, self._name)
            if title and title != old.table.stored:
                self._ask(update.format("identifier"), title, self._name)

    def _domain(self, domain: str | None) -> str | None:
        """Copy it, and return its name: another, if another source has a different one so named."""
        book = "gpkg_data_column_constraints"
        if domain is None or not self._old.has(book):
            return None
        self._open_book(book)

        def rows(schema: str, name: str) -> list[tuple]:
            query = f"SELECT * FROM {schema}.{book} WHERE constraint_name = ? ORDER BY rowid"  # nosec B608
            return [row[1:] for row in self._ask(query, name)]

        wanted, name = rows("old", domain), domain
        while rows("main", name) not in ([], wanted):
            name += "_"
        if not rows("main", name):
            for row in wanted:
                self._add(book, [name, *row])
        return name

    def _metadata(self, with_the_source: bool) -> None:
        old, rows = self._old, []
        if old.has("gpkg_metadata") and old.has("gpkg_metadata_reference"):
            rows = self._ask(
                "SELECT reference_scope, column_name, row_id_value, timestamp, md_scope, "
                "md_standard_uri, mime_type, metadata FROM old.gpkg_metadata_reference JOIN "
                "old.gpkg_metadata ON id = md_file_id WHERE lower(table_name) = lower(?) OR "
                "(table_name IS NULL AND ?) ORDER BY id",
                old.table.stored,
                with_the_source,
            )
        ((now,),) = self._ask("SELECT strftime('%Y-%m-%dT%H:%M:%fZ', 'now')")
        for standard, text in old.table.documents:
            rows = [row for row in rows if (row[0], row[5]) != ("table", standard)]
            rows.append(("table", None, None, now, "dataset", standard, "text/xml", text))
        for scope, column, row_id, time, *document in rows:
            number = self._add("gpkg_metadata", [None, *document])
            table = None if scope == "geopackage" else self._name
            self._add("gpkg_metadata_reference", [scope, table, column, row_id, time, number, None])

    def _extensions(self, with_the_source: bool) -> None:
        """Keep a relation of many to many with the table that lists its pairs."""
        old, book = self._old, "gpkgext_relations"
        query = (
            "SELECT base_table_name, base_primary_column, related_table_name, "
            "related_primary_column, relation_name FROM old.gpkgext_relations "
            "WHERE mapping_table_name = ?"
        )
        for row in map(list, self._ask(query, old.table.old_table) if old.has(book) else ()):
            row[0], row[2] = (self._names.get(name.lower()) for name in (row[0], row[2]))
            if row[0] and row[2]:
                self._add(book, [None, *row, self._name])
                self._register(self._name, "related_tables")
            else:
                self._lost.append(book)
        if with_the_source and old.has("gpkg_extensions"):
            found = self._ask("SELECT DISTINCT extension_name FROM old.gpkg_extensions")
            self._lost += [name for (name,) in found if not name.startswith(_KNOWN_EXTENSIONS)]

    def _add(self, book: str, row: list) -> int | None:
        self._open_book(book)
        statement = f"INSERT INTO main.{book} VALUES ({', '.join('?' * len(row))})"  # nosec B608
        return self._old.database.execute(statement, row).lastrowid

    def _open_book(self, book: str) -> None:
        """Make it, and the other table of its extension, if they are not there."""
        if self._ask(f"PRAGMA main.table_info({book})"):
            return
        self._ask(
            "CREATE TABLE IF NOT EXISTS main.gpkg_extensions (table_name TEXT, column_name TEXT, "
            "extension_name TEXT NOT NULL, definition TEXT NOT NULL, scope TEXT NOT NULL, "
            "CONSTRAINT ge_tce UNIQUE (table_name, column_name, extension_name))"
        )
        for name, (extension, columns) in _BOOKS.items():
            if extension == _BOOKS[book][0] and not self._ask(f"PRAGMA main.table_info({name})"):
                self._ask(f"CREATE TABLE main.{name} ({columns})")
                self._register(name, extension)

    def _register(self, table: str, extension: str) -> None:
        row = [table, None, f"gpkg_{extension}", _SPECIFICATION + extension, "read-write"]
        self._ask("INSERT INTO main.gpkg_extensions VALUES (?, ?, ?, ?, ?)", *row)


def _listed(names: tuple[str, ...]) -> str:
    return ", ".join(map(quoted, names))
