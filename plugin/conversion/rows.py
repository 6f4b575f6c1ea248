"""Takes a table's rows through the model, a batch at a time.

Only the geometry and the converted fields pass through Python. SQLite copies all else as it is.
"""

from __future__ import annotations

import struct
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from operator import itemgetter
from typing import Any

import numpy as np
from osgeo import ogr
from qgis.core import QgsGeometry, QgsWkbTypes

from ...engine import InputError, Progress
from ...engine.messages import tr
from ...engine.transform.wkb import WkbBatch
from ..writing.geopackage.filling import Geometries
from ..writing.geopackage.geometry_blobs import HEADER_BYTES, wkb_of
from ..writing.geopackage.sql import insert, quoted
from .account import Account, Finding
from .fields import GeoFields
from .mover import Mover
from .table import Reading

_ROWS_PER_FETCH, _ROWS_PER_BATCH, _BYTES_PER_BATCH = 100, 8000, 4_000_000
_ON_HULL = 1e-6
# The types that both a GeoPackage and QGIS know, by their ISO codes.
_TYPES = {QgsWkbTypes.displayString(QgsWkbTypes.Type(n)).upper(): n for n in (*range(1, 13), 17)}
# Points, lines or areas, by type; a collection may hold any.
_DIMENSIONS = dict(zip(range(1, 13), (0, 1, 2, 0, 1, 2, None, 1, 1, 2, 1, 2)))


@dataclass(frozen=True)
class Batch:
    ids: np.ndarray
    wkb: list[bytes]
    columns: dict[str, Sequence[Any]]


@dataclass(frozen=True)
class Shapes:
    """What the table's geometries are: the ISO code of a type that holds them, less Z and M.

    `z` and `m` are 0 for none, 1 for all and 2 for some.
    """

    code: int
    z: int
    m: int
    mixed: bool

    @property
    def wkb_type(self) -> Any:
        return QgsWkbTypes.Type(self.code and self.code + 1000 * bool(self.z) + 2000 * bool(self.m))

    @classmethod
    def of(cls, old: Reading) -> Shapes:
        blob = quoted(old.geometry)
        starts = " ".join(
            f"WHEN X'{flags:02x}' THEN {HEADER_BYTES[flags >> 1 & 7] + 1}"
            for flags in (*range(10), *range(16, 26))
        )
        heads = f"substr({blob}, CASE substr({blob}, 4, 1) {starts} END, 5)"
        codes = {
            int.from_bytes(head[1:], "little" if head[0] else "big")
            for (head,) in old.ask(f"SELECT DISTINCT CAST({heads} AS BLOB) FROM gpkg_old")  # nosec B608
            if head
        }
        codes = {code - 2**31 + 1000 if code >= 2**31 else code for code in codes}
        flat, code = {one % 1000 for one in codes}, _TYPES.get(old.declared_type.upper(), 0)
        fits = all(ogr.GT_IsSubClassOf(one, code) for one in flat)
        if flat and (not fits or (old.table.narrow and not code)):
            whole = flat if len(flat) == 1 else {one + 3 * (one <= 3) for one in flat}
            code = max(whole) if len(whole) == 1 and max(whole) in _TYPES.values() else 0
        has = ({one // 1000 in layouts for one in codes} for layouts in ((1, 3), (2, 3)))
        z, m = (
            said if not found else int(any(found)) if len(found) == 1 and said != 2 else 2
            for found, said in zip(has, old.declared_z_m)
        )
        dimensions = {_DIMENSIONS.get(one, 2) for one in flat}
        z = 0 if z == 2 and codes and not any(one // 1000 % 2 for one in codes) else z
        return cls(code, z, m, len(dimensions) > 1 or None in dimensions)


class Rows:
    """The rows' ids and geometries, and the fields in `names`. It is a layer to `Placement`."""

    def __init__(self, old: Reading, names: Sequence[str] = ()) -> None:
        self.old, self.names = old, names
        self.name, self.crs = old.table.name, old.table.crs

    def batches(self, _: bool = False, most: int = _ROWS_PER_BATCH) -> Iterator[Batch]:
        old, rows, size = self.old, [], 0
        blob = quoted(old.geometry) if old.geometry else "NULL"
        terms = ", ".join([quoted(old.key), blob, *map(quoted, self.names)])
        cursor = old.database.execute(f"SELECT {terms} FROM gpkg_old ORDER BY 1")  # nosec B608
        while more := cursor.fetchmany(_ROWS_PER_FETCH):
            rows += more
            size += sum(map(len, filter(None, map(itemgetter(1), more))))
            if len(rows) >= most or size > _BYTES_PER_BATCH:
                yield self._batch(rows)
                rows, size = [], 0
        if rows:
            yield self._batch(rows)

    def _batch(self, rows: list[Any]) -> Batch:
        ids, blobs, *columns = zip(*rows)
        wkb: list[bytes] = []
        try:
            wkb += map(wkb_of, blobs)
        except (ValueError, IndexError, TypeError, RuntimeError) as error:
            raise InputError(
                tr(
                    "'{name}', feature {id}: the geometry is damaged.",
                    name=self.name,
                    id=ids[len(wkb)],
                )
            ) from error
        return Batch(np.array(ids, np.int64), wkb, dict(zip(self.names, columns)))


def places_of(wkb: WkbBatch, mover: Mover) -> tuple[np.ndarray, np.ndarray]:
    """The middle of each geometry's extent, and how far it reaches from there; NaN for none."""
    vertices, owners = wkb.vertices[:, :3].copy(), wkb.owner_of_vertex
    vertices[mover.is_no_height(vertices[:, 2]), 2] = np.nan
    low, high = np.full((2, len(wkb), 3), np.nan)
    rows, starts = np.unique(owners, return_index=True)
    if len(rows):
        low[rows], high[rows] = (one.reduceat(vertices, starts) for one in (np.fmin, np.fmax))
    return (low + high) / 2, (high - low) / 2


class Copier:
    """Fills the account's table, and the account. With no `mover`, nothing is converted."""

    def __init__(
        self, old: Reading, shapes: Shapes | None, account: Account, mover: Mover | None
    ) -> None:
        self._old, self._shapes, self._account, self._mover = old, shapes, account, mover
        account.left = {name: Finding() for name in account.fields.names}

    def copy(
        self, batches: Iterator[tuple[Batch, WkbBatch]], fields: GeoFields, progress: Progress
    ) -> None:
        old, account, ask = self._old, self._account, self._old.ask
        new = [old.key, *[old.geometry] * bool(old.geometry), *account.fields.names]
        ask(f"CREATE TEMP TABLE gpkg_moved ({', '.join(f'c{at}' for at in range(len(new)))})")
        terms = [
            f"moved.c{new.index(one.name)}" if one.name in new else f"gpkg_old.{quoted(one.name)}"
            for one in old.columns
        ]
        statement = (
            f"INSERT INTO main.{quoted(account.table)} SELECT {', '.join(terms)} "  # nosec B608
            f"FROM gpkg_moved AS moved CROSS JOIN gpkg_old ON gpkg_old.{quoted(old.key)} = moved.c0"
        )
        geometries = Geometries.of(old.database, account.table)
        for batch, wkb in batches:
            values, shapes = self._converted(batch, wkb, fields)
            blobs = [geometries.add(batch.ids, self._widened(shapes))] if geometries else []
            insert(old.database, "gpkg_moved", [batch.ids, *blobs, *values])
            account.features_out += old.database.execute(statement).rowcount
            ask("DELETE FROM gpkg_moved")
            progress.step(account.features_out / max(account.features_in, 1))
        if geometries:
            geometries.finish()

    def _converted(
        self, batch: Batch, wkb: WkbBatch, fields: GeoFields
    ) -> tuple[list[np.ndarray], list[bytes]]:
        account, mover, columns = self._account, self._mover, []
        if mover is None:
            return [], batch.wkb
        if account.fields.names:
            new = mover.values(fields, batch.columns, places_of(wkb, mover)[0])
            for name in account.fields.names:
                columns.append(np.array(new.columns[name], dtype=object))
                account.changed[name] = account.changed.get(name, 0) + new.changed[name]
                account.left[name].add(batch.ids, new.left[name])
            self._note_shifts(new.largest_shift, new.largest_rise)
        return columns, self._moved(batch, wkb, mover) if len(wkb.vertices) else batch.wkb

    def _moved(self, batch: Batch, wkb: WkbBatch, mover: Mover) -> list[bytes]:
        account, given, model = self._account, len(wkb.vertices), mover.model
        markers, kept = (ask(wkb.vertices[:, 2]) for ask in (mover.is_marker, mover.is_no_height))
        account.without_height += int(kept.sum())
        account.odd_heights.add(batch.ids, np.unique(wkb.owner_of_vertex[kept & ~markers]).tolist())
        try:
            wkb, moved = mover.geometries(wkb)
        except InputError as error:
            raise InputError(
                tr(
                    "'{name}'{culprit}: {error}",
                    name=account.name,
                    culprit=_culprit(batch, mover),
                    error=str(error),
                )
            ) from error
        account.vertices += given
        account.added += len(moved) - given
        self._note_shifts(*mover.largest_changes(wkb.vertices, moved))
        outside = model.distance_outside(moved if mover.inverse else wkb.vertices)
        account.outside.add(batch.ids, np.unique(wkb.owner_of_vertex[outside > _ON_HULL]).tolist())
        account.farthest = max(account.farthest, outside.max(initial=0))

        shapes, can_break = wkb.with_points(moved), np.zeros(len(wkb), dtype=bool)
        if model.changes_position:
            can_break[wkb.owner[wkb.sizes > 2]] = True
            can_break &= ~wkb.surely_valid(moved)
        for row in np.flatnonzero(can_break).tolist():
            if not _is_valid(shapes[row]):
                was_valid = _is_valid(batch.wkb[row])
                (account.made_invalid if was_valid else account.already_invalid).add(
                    batch.ids, [row]
                )
        return shapes

    def _note_shifts(self, shift: float, rise: float) -> None:
        account = self._account
        account.largest_shift = float(np.fmax(account.largest_shift, shift))
        account.largest_rise = float(np.fmax(account.largest_rise, rise))

    def _widened(self, shapes: list[bytes]) -> list[bytes]:
        """A lone part gets the type of a table for several."""
        if self._shapes is None or self._shapes.code not in (4, 5, 6):
            return shapes
        lone = (self._shapes.code - 3 + 1000 * layout for layout in range(4))
        heads = {struct.pack("<BI", 1, code): struct.pack("<BII", 1, code + 3, 1) for code in lone}
        return [heads.get(one[:5], b"") + one for one in shapes]


def _is_valid(wkb: bytes) -> bool:
    """Also if it is of a type that QGIS cannot judge."""
    geometry = QgsGeometry()
    geometry.fromWkb(wkb)
    return bool(geometry.isNull() or geometry.isGeosValid())


def _culprit(batch: Batch, mover: Mover) -> str:
    """Names the first feature that fails, by halving the batch."""

    def fails(first: int, end: int) -> bool:
        try:
            mover.geometries(WkbBatch(batch.wkb[first:end]))
        except InputError:
            return True
        return False

    first, end = 0, len(batch.wkb)
    while end - first > 1:
        middle = (first + end) // 2
        first, end = (first, middle) if fails(first, middle) else (middle, end)
    return tr(", feature {id}", id=int(batch.ids[first])) if fails(first, end) else ""
