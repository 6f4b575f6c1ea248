"""Copies a layer that GDAL reads to a scratch GeoPackage, as ogr2ogr would, and then some."""

from __future__ import annotations

import json
import re
import sqlite3
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

from ...engine import Progress
from ...engine.errors import listed
from ...engine.messages import tr
from ..framework.sources import not_read_whole
from ..host.gdal_errors import collecting
from ..writing.geopackage import unsynced, unused_name
from ..writing.geopackage.sql import quoted
from . import drawn
from .code_pages import legacy_code_page, recode
from .dxf_contents import look_through
from .inputs import Input
from .table import Table

_LISTS = ("IntegerList", "Integer64List", "RealList", "StringList")
# What GDAL warns of although all is kept. The last it says of the id 0.
_HARMLESS = re.compile(
    "maximum allowed is|not a valid UTF-8|Non-conformant content|Progress turned|"
    "does not natively support|not normally allowed|Registering non-standard|"
    "Feature id not preserved"
)


def stage(given: Input, dataset: Any, layer: Any, table: Table, progress: Progress) -> None:
    """Of its geometry columns it takes `table.old_geometry`, since a table can have but one."""
    driver, definition = dataset.GetDriver().ShortName, layer.GetLayerDefn()
    fields = [definition.GetFieldDefn(at) for at in range(definition.GetFieldCount())]
    names = [drawn.raw_text(one.GetName()) for one in fields]
    taken = names + (given.seen.fields.names() if given.seen and given.only else [])
    by_key = given.key in names and not layer.GetFIDColumn()
    by_key = by_key and len({one[given.key] for one in layer} - {None}) == len(layer)
    key = given.key if by_key else layer.GetFIDColumn() or unused_name("fid", taken)
    options = ["-nln", table.stored, "-lco", f"FID={key}", "-lco", "SPATIAL_INDEX=NO"]
    geometry = table.old_geometry or unused_name("geom", taken)
    options += ["-lco", f"GEOMETRY_NAME={geometry}"]
    options += ["-mapFieldType", ",".join(f"{kind}=String(JSON)" for kind in _LISTS)]
    options += [] if by_key else ["-preserve_fid"]
    if definition.GetGeomFieldCount() > 1:
        # GDAL then takes the column that has the new one's name.
        options += ["-nlt", "GEOMETRY"]
        table.narrow = True
    shape = ogr.GT_Flatten(layer.GetGeomType())
    is_shapefile = driver == "ESRI Shapefile"
    if is_shapefile and shape in (ogr.wkbLineString, ogr.wkbPolygon):
        options += ["-nlt", "PROMOTE_TO_MULTI"]
    _translate(dataset, layer, table, options, progress)
    if driver == "MapInfo File":
        _refuse_cut_mif(dataset, layer, table)

    marks = (layer.GetMetadataItem(f"ENCODING_FROM_{one}", "SHAPEFILE") for one in ("CPG", "LDID"))
    declared = next(filter(None, marks), "") if is_shapefile else "UTF-8"
    expected = legacy_code_page(given.encoding) or legacy_code_page(declared)

    def features() -> Iterator[tuple[int, Any]]:
        """Each with the row id that it got."""
        layer.ResetReading()
        for number, one in enumerate(progress.checking(layer), 1):
            yield (
                (one.GetFID() if "-preserve_fid" in options else one[key] if by_key else number),
                one,
            )

    with closing(sqlite3.connect(table.path)) as database, database:
        database.execute("PRAGMA synchronous = OFF")
        if definition.GetGeomFieldCount():
            _refuse_unread_geometries(database, table, geometry, layer, progress)
        found = recode(database, table.stored, expected, is_shapefile)
        for at in (at for at, one in enumerate(fields) if one.GetTypeName() in _LISTS):
            # GDAL before 3.7 writes a list in a form that cannot be read back.
            database.executemany(
                f"UPDATE {table.stored} SET {quoted(names[at])} = ? WHERE {quoted(key)} = ?",  # nosec B608
                (
                    (json.dumps(one.GetField(at), ensure_ascii=False), number)
                    for number, one in features()
                    if one.IsFieldSetAndNotNull(at)
                ),
            )
        if driver == "DXF" and "EntityHandle" in names and Path(given.path).is_file():
            handles = database.execute(f"SELECT EntityHandle FROM {table.stored}")  # nosec B608
            look_through(Path(given.path), {handle for (handle,) in handles}, table, progress)
        if driver in drawn.DRIVERS:
            table.drawn = drawn.add_fields(database, table.stored, key, features())
            seen = given.seen
            ids_matter = seen and (seen.partial or seen.fields.names() != seen.origin.names)
            if not ids_matter and drawn.move_blocks_last(database, table.stored, key, features()):
                table.notes.append(
                    tr("The blocks that it begins with get new ids, so that QGIS can draw it.")
                )
    if found not in ("", expected or declared.upper()):
        table.notes.append(
            tr("Its code page is not declared, or wrongly. The text is read as {name}.", name=found)
        )
    for name, one in zip(names, fields):
        alias, comment = (getattr(one, ask, str)() for ask in ("GetAlternativeName", "GetComment"))
        if alias or comment:
            table.described.append((name, alias, comment, None))
    lacking = [n for n, one in zip(names, fields) if one.GetTypeName() in (*_LISTS, "Time")]
    if lacking:
        table.notes.append(
            tr(
                "A GeoPackage has no type for lists or times of day, so these become text: "
                "{names}.",
                names=listed(lacking, 100),
            )
        )
    if driver in drawn.DRIVERS:
        table.notes.append(
            tr(
                "It is a drawing. Its texts, colours and line widths are put in fields and drawn; "
                "its line types, patterns and symbols are not drawn, and arcs and blocks become "
                "plain lines."
            )
        )


def _refuse_unread_geometries(
    database: sqlite3.Connection, table: Table, column: str, layer: Any, progress: Progress
) -> None:
    """Once any plugin has turned on GDAL's exceptions, a copy that succeeds hides its errors."""
    query = f"SELECT 1 FROM {table.stored} WHERE {quoted(column)} IS NULL"  # nosec B608
    if not (gdal.GetUseExceptions() and database.execute(query).fetchone()):
        return
    problems: list[str] = []
    with collecting(problems):
        layer.ResetReading()
        any(problems for _ in progress.checking(layer))
    if problems:
        raise not_read_whole(table.name, problems[0])


def _refuse_cut_mif(dataset: Any, layer: Any, table: Table) -> None:
    """GDAL stops without a word where the .mif ends, although the .mid has more rows."""
    for path in map(Path, dataset.GetFileList() or ()):
        if path.stem != layer.GetName() or path.suffix.lower() != ".mid" or not path.is_file():
            continue
        rows = quotes = 0
        with path.open("rb") as lines:
            for line in lines:
                # A quoted text may go on in the next line. DOS ended a file with Ctrl-Z.
                quotes += line.count(b'"')
                rows += quotes % 2 == 0 and bool(line.strip(b" \t\r\n\x1a"))
        if rows > len(layer):
            text = tr(
                "the .mid file has {rows} rows, but the .mif file ends after {count} of them.",
                rows=rows,
                count=len(layer),
            )
            raise not_read_whole(table.name, text)


def stage_domains(dataset: Any, path: Path) -> None:
    """Also those that no field uses."""
    with unsynced(), collecting([]):
        names: Any = getattr(dataset, "GetFieldDomainNames", list)()
        staged: Any = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE) if names else None
        for name in names if staged else ():
            if staged.GetFieldDomain(name) is None:
                staged.AddFieldDomain(dataset.GetFieldDomain(name))
        del staged


def _translate(
    dataset: Any, layer: Any, table: Table, options: list[str], progress: Progress
) -> None:
    """It changes the `options` that the layer cannot meet."""

    def step(share: float, *_: Any) -> bool:
        return not progress.is_cancelled

    problems: list[str] = []
    warnings: list[str] = []
    with unsynced(), collecting(problems, warnings):
        settings = gdal.VectorTranslateOptions(
            [*options, "-f", "GPKG", *["-overwrite"] * table.path.exists()],
            layers=[layer.GetName()],
            callback=step,
        )
        if gdal.VectorTranslate(str(table.path), dataset, options=settings) is None:
            problems.append(gdal.GetLastErrorMsg())
    progress.check()
    if problems and "UNIQUE" in problems[0] and "-preserve_fid" in options:
        table.notes.append(tr("Its feature ids repeat, so the features are numbered anew."))
        options[options.index("-preserve_fid")] = "-unsetFid"
        _translate(dataset, layer, table, options, progress)
    elif problems and "NOT NULL" in problems[0] and "-forceNullable" not in options:
        table.notes.append(tr("Some required values are missing, so no field is required."))
        options.append("-forceNullable")
        _translate(dataset, layer, table, options, progress)
    elif problems:
        raise not_read_whole(table.name, problems[0])
    else:
        serious = [text for text in warnings if not _HARMLESS.search(text)]
        if serious:
            table.notes.append(tr("GDAL warns: {text}", text=listed(dict.fromkeys(serious), 5)))
