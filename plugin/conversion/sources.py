"""Finds the tables of an input, and all that belongs to them."""

from __future__ import annotations

import re
import sqlite3
from contextlib import closing
from dataclasses import replace
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem

from ...engine import InputError, Progress
from ...engine.errors import listed
from ...engine.messages import tr
from ..framework.sources import not_read_whole
from ..host.gdal_errors import collecting
from ..host.sqlite_address import address
from ..writing.existing_geopackage import tables_in
from ..writing.geopackage.sql import literal, quoted
from ..writing.local_system import is_local
from . import live_layers, styles
from .inputs import Input
from .record import METADATA_KEY
from .staging import stage, stage_domains
from .table import Link, Table
from .unread import unread_parts

_DATABASES = ("GPKG", "SQLite", "OpenFileGDB", "FileGDB")
_QGIS_METADATA = "http://mrcc.com/qgis.dtd"
_ESRI_METADATA = "http://www.esri.com/metadata"
# The tables in which a database keeps its own books.
_BOOKS = re.compile(
    r"(gpkg(ext)?|rtree|sqlite)_.*|idx_.*_(node|rowid|parent)|layer_styles|geom_cols_ref_sys|"
    r"spatial_ref_sys(_aux|_all)?|(vector|raster)_coverages(_srid|_keyword|_ref_sys)?|"
    r"((views_|virts_)?geometry_columns|vector_layers)(_auth|_field_infos|_statistics|_time)?|"
    r"(SE_((vector|raster|group)_style(s|d_layers)|styled_group(s|_refs|_styles)|"
    r"external_graphics|fonts)|rl2map_configurations|ISO_metadata(_reference)?)(_view)?|"
    r"wms_(getcapabilities|getmap|ref_sys|settings)|"
    r"spatialite_history|sql_statements_log|SpatialIndex|ElementaryGeometries|KNN2?|data_licenses|"
    r"stored_(procedures|variables)|ogr_empty_table",
    re.IGNORECASE,
)


def tables_of(
    given: Input, scratch: Path, progress: Progress, first_only: bool = False
) -> tuple[list[Table], list[str]]:
    """The tables, ready for SQLite in the source or in `scratch`; and warnings on the source."""
    problems: list[str] = []
    dataset: Any = None
    with collecting(problems):
        dataset = _opened(given) if given.path else None
    if dataset is None and not given.live:
        raise not_read_whole(given.name or given.path, "".join(problems[:1]))
    layers = _layers(given, dataset)
    if given.live and given.seen:
        table = Table(given.name, given.name, "", scratch / "rows.gpkg", "rows", given.seen.crs)
        table.narrow = True
        live_layers.write_rows(given, given.seen, table, progress)
        _belongings(given, dataset, layers[0] if layers else None, table)
        return [table], []
    parts = [(layer, column) for layer in layers for column in _geometry_columns(given, layer)]
    if not parts:
        raise InputError(tr("{path} has no layers or tables.", path=given.path))
    tables = [_named(given, dataset, *part, len(layers), scratch) for part in parts]
    others = [] if given.only else _not_vectors(given, dataset)
    lost = [name for name in others if name not in given.elsewhere]
    warnings = [
        tr(
            "{path} also holds rasters or projects, which are neither converted nor copied: "
            "{names}.",
            path=given.path,
            names=listed(lost, 100),
        )
    ] * bool(lost)
    if not given.only:
        warnings += _on_unread(given, dataset, layers)
    if list(given.only) == [0] and len(every := _layers(replace(given, only=()), dataset)) > 1:
        warnings.append(
            tr(
                "'{name}' is only the first layer of {path}, which also holds {names}.",
                name=given.name,
                path=given.path,
                names=listed((one.GetName() for one in every[1:]), 100),
            )
        )
    if first_only and len(tables) > 1:
        warnings.append(
            tr(
                "This output holds one layer, so these of {path} are left out: {names}. Use "
                "'Transform layers to a GeoPackage'.",
                path=given.path,
                names=listed((one.name for one in tables[1:]), 100),
            )
        )
        del tables[1:]
    for number, ((layer, _), table) in enumerate(zip(parts, tables)):
        if not _read_in_place(dataset, table):
            table.stored = f"table_{number}"
            stage(given, dataset, layer, table, progress)
            table.lost += _sql_rules(dataset, table.old_table)
        # A table in a database may be meant for any geometry, although it holds only one kind.
        is_whole = not (first_only or (given.seen and given.only))
        table.narrow |= not (is_whole and dataset.GetDriver().ShortName in _DATABASES)
        if given.seen and given.only:
            live_layers.write_view(given.seen, table, scratch / f"seen_{number}.gpkg", progress)
        _belongings(given, dataset, layer, table)
    if not given.only and tables[0].path.parent == scratch:
        stage_domains(dataset, tables[0].path)
    return tables, warnings + _relate(dataset, tables)


def _opened(given: Input) -> Any:
    driver = gdal.IdentifyDriverEx(given.path, gdal.OF_VECTOR)
    name, options = driver.ShortName if driver else "", list(given.options)
    options += {"GPKG": ["LIST_ALL_TABLES=YES"], "SQLite": ["LIST_ALL_TABLES=YES"]}.get(name, [])
    # An input is never changed, nor given a file beside it.
    options += ["WRITE_GFS=NO"] * (name == "GML")
    # Every byte is a letter in Latin-1, so `recode` can get the bytes back and judge for itself.
    options += ["ENCODING=ISO-8859-1"] * (name == "ESRI Shapefile")
    return gdal.OpenEx(given.path, gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR, open_options=options)


def _layers(given: Input, dataset: Any) -> list[Any]:
    if dataset is None:
        return []
    if given.only:
        layers = [dataset.GetLayer(one) for one in given.only]
        for name in (name for name, layer in zip(given.only, layers) if layer is None):
            raise InputError(tr("{path} has no layer '{name}'.", path=given.path, name=name))
        return layers
    driver, layers = dataset.GetDriver().ShortName, []
    skipped = {*_not_vectors(given, dataset)}
    is_private = getattr(dataset, "IsLayerPrivate", lambda _: False)
    for at in range(dataset.GetLayerCount()):
        name = dataset.GetLayer(at).GetName()
        is_book = driver in ("GPKG", "SQLite") and _BOOKS.fullmatch(name)
        if not (is_book or name in skipped or is_private(at)):
            layers.append(dataset.GetLayer(at))
    indexes = {
        f"idx_{one.GetName()}_{one.GetLayerDefn().GetGeomFieldDefn(at).GetName()}".lower()
        for one in layers
        for at in range(one.GetLayerDefn().GetGeomFieldCount())
    }
    return [one for one in layers if one.GetName().lower() not in indexes]


def _not_vectors(given: Input, dataset: Any) -> list[str]:
    driver, names = dataset.GetDriver().ShortName, []
    with collecting([]):
        if driver == "GPKG":
            names += [name for name, raster in tables_in(Path(given.path)).items() if raster]
            names += ["qgis_projects"] * (dataset.GetLayerByName("qgis_projects") is not None)
        elif driver == "SQLite":
            names += [row["coverage_name"] for row in dataset.GetLayer("raster_coverages") or ()]
        elif driver in _DATABASES:
            items = dataset.GetLayerByName("GDB_Items") or ()
            kinds = re.compile(r"<(typens:)?DE(Raster|Mosaic)(Dataset|Catalog)")
            names += [row["Name"] for row in items if kinds.search(row["Definition"] or "")]
    return names


def _on_unread(given: Input, dataset: Any, layers: list[Any]) -> list[str]:
    unread = unread_parts(dataset, [one.GetName() for one in layers])
    names = [name for name in unread if not (_BOOKS.fullmatch(name) or name == "qgis_projects")]
    return [
        tr(
            "{path} also holds these, which are damaged or cannot be read with the rest, and are "
            "left out: {names}.",
            path=given.path,
            names=listed(names, 100),
        )
    ] * bool(names)


def _geometry_columns(given: Input, layer: Any) -> list[int]:
    """The layer's own first; a table with none has −1."""
    definition = layer.GetLayerDefn()
    own = definition.GetGeomFieldIndex(given.geometry) if given.geometry else 0
    return sorted(range(definition.GetGeomFieldCount()), key=lambda at: at != own) or [-1]


def _named(given: Input, dataset: Any, layer: Any, column: int, count: int, scratch: Path) -> Table:
    own = layer.GetName()
    is_a_file = dataset.GetDriver().ShortName not in _DATABASES
    lone = given.lone_name or (Path(given.path).stem if is_a_file else own)
    name = given.name or (lone if count == 1 else own)
    table = Table(name, own, "", scratch / "staged.gpkg", own, QgsCoordinateReferenceSystem())
    if not (is_a_file or given.name) and name != own:
        table.notes.append(tr("It is the file's only table, '{table}'.", table=own))
    if column < 0:
        return table
    geometry = layer.GetLayerDefn().GetGeomFieldDefn(column)
    table.old_geometry, system = geometry.GetName(), geometry.GetSpatialRef()
    if system is not None and not system.IsLocal():
        crs = QgsCoordinateReferenceSystem.fromWkt(system.ExportToWkt(["FORMAT=WKT2_2018"]))
        table.crs = table.crs if is_local(crs) else crs
    is_first = column == _geometry_columns(given, layer)[0]
    if is_first or not table.crs.isValid():
        table.crs = given.crs.get(own, given.crs.get("", table.crs))
    if not is_first:
        table.name = f"{name}_{table.old_geometry}"
        table.notes.append(
            tr(
                "It is the geometry column {column} of '{name}', as a table of its own with the "
                "same ids and fields.",
                column=table.old_geometry,
                name=name,
            )
        )
    return table


def _read_in_place(dataset: Any, table: Table) -> bool:
    """A GeoPackage's own table needs no copy, unless it is a view or has an odd key."""
    path = Path(dataset.GetDescription())
    if dataset.GetDriver().ShortName != "GPKG" or not path.is_file():
        return False
    try:
        with closing(sqlite3.connect(address(path, "ro"), uri=True)) as database:
            query = "SELECT upper(type) FROM pragma_table_info(?) WHERE pk"
            keys = database.execute(query, [table.stored]).fetchall()
            query = "SELECT 1 FROM sqlite_master WHERE type = 'view' AND name = ?"
            if is_view := database.execute(query, [table.stored]).fetchall():
                table.notes.append(tr("It is a view, and becomes an ordinary table."))
    except sqlite3.Error:
        return False
    if keys == [("INTEGER",)] or not (keys or is_view or table.old_geometry):
        table.path = path
    return table.path == path


def _sql_rules(dataset: Any, table: str) -> list[str]:
    """An SQLite table's own triggers, indexes and checks, which GDAL does not copy."""
    if dataset.GetDriver().ShortName != "SQLite":
        return []
    rows = dataset.ExecuteSQL(
        "SELECT CASE type WHEN 'table' THEN 'CHECK' ELSE name END FROM sqlite_master "  # nosec B608
        f"WHERE lower(tbl_name) = lower({literal(table)}) AND (type = 'table' AND sql LIKE "
        "'%CHECK%(%' OR type = 'index' AND sql NOTNULL OR type = 'trigger' AND "
        "name NOT GLOB '[gt][gimc][iud]_*')"
    )
    names = [row.GetField(0) for row in rows or ()]
    dataset.ReleaseResultSet(rows)
    return names


def _documentation(dataset: Any, layer: Any) -> list[str]:
    """What ArcGIS has stored about a FileGDB's table."""
    if not dataset.GetDriver().ShortName.endswith("FileGDB"):
        return []
    rows = dataset.ExecuteSQL(f"GetLayerMetadata {layer.GetName()}")
    texts = [row.GetField(0) for row in rows or ()]
    dataset.ReleaseResultSet(rows)
    return list(filter(None, texts))


def _belongings(given: Input, dataset: Any, layer: Any, table: Table) -> None:
    stored, is_own = list(given.server_styles), table.name == given.name
    if layer is not None:
        table.record = layer.GetMetadataItem(METADATA_KEY) or table.record
        with collecting([]):
            stored = styles.stored_in(dataset, layer.GetName(), table.old_geometry)
        path = Path(given.path)
        for beside, standard in (
            (path.with_suffix(".qmd"), _QGIS_METADATA),
            (Path(f"{path}.xml"), _ESRI_METADATA),
        ):
            if beside.is_file():
                table.documents.append((standard, beside.read_text("utf-8-sig", "replace")))
        table.documents += [(_ESRI_METADATA, text) for text in _documentation(dataset, layer)]
    if given.metadata:
        table.documents = [one for one in table.documents if one[0] != _QGIS_METADATA]
        table.documents.append((_QGIS_METADATA, given.metadata))
    if given.styles and given.seen and given.seen.fields.names() != given.seen.origin.names:
        # Its virtual fields have become real ones, and must not be added again.
        stored = [one.without("expressionfields") for one in stored]
    table.styles = styles.merged(stored, given.styles if is_own else ())
    if given.styles and is_own:
        current = next(one for one in given.styles if one.is_default)
        shown = next(one for one in reversed(table.styles) if one.qml == current.qml)
        table.styles = styles.merged(
            [replace(one, is_default=one is shown) for one in table.styles]
        )
    table.notes[:0] = given.notes


def _relate(dataset: Any, tables: list[Table]) -> list[str]:
    """Relationships of one to many become foreign keys. A GeoPackage's own are copied later."""
    if dataset.GetDriver().ShortName == "GPKG" or not hasattr(dataset, "GetRelationshipNames"):
        return []
    named, lost = {one.old_table: one for one in reversed(tables)}, []
    for name in dataset.GetRelationshipNames() or ():
        one = dataset.GetRelationship(name)
        parent, child = named.get(one.GetLeftTableName()), named.get(one.GetRightTableName())
        keys, columns = tuple(one.GetLeftTableFields()), tuple(one.GetRightTableFields())
        if (
            parent
            and child
            and not one.GetMappingTableName()
            and _holds(parent, keys, child, columns)
        ):
            parent.unique.append(keys)
            child.links.append(Link(columns, parent.old_table, keys))
        elif parent or child:
            lost.append(name)
    return [
        tr(
            "These relationships are not kept, although their fields are: {names}.",
            names=listed(lost, 100),
        )
    ] * bool(lost)


def _holds(parent: Table, keys: tuple[str, ...], child: Table, columns: tuple[str, ...]) -> bool:
    """Whether the keys are unique and no child is an orphan, as a foreign key demands."""
    above, below = (", ".join(map(quoted, names)) for names in (keys, columns))
    parents = f"SELECT {above} FROM {quoted(parent.stored)}"  # nosec B608
    repeats = f"{parents} GROUP BY {above} HAVING count(*) > 1"
    orphans = (
        f"SELECT {below} FROM {quoted(child.stored)} "  # nosec B608
        f"WHERE {quoted(columns[0])} IS NOT NULL EXCEPT {parents}"
    )
    with closing(sqlite3.connect(parent.path)) as database:
        return not any(database.execute(query).fetchone() for query in (repeats, orphans))
