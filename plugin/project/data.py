"""Converts each source of a project once, into the folder beside the new project."""

from __future__ import annotations

import re
import sqlite3
import traceback
from collections.abc import Collection, Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass, field, replace
from functools import partial, reduce
from itertools import count
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsVectorLayer
from qgis.PyQt import sip

from ...engine import InputError, Progress, StomnatError
from ...engine.messages import tr
from ..conversion.account import Account
from ..conversion.converter import Converter
from ..conversion.fields import GeoFields
from ..conversion.inputs import Input
from ..conversion.live_layers import whole_key
from ..conversion.passage import Passage, Unaffected
from ..drawing.conversion import convert_drawing, has_ezdxf
from ..framework.run import Run
from ..host.gdal_errors import collecting
from ..host.gdal_options import configured
from ..raster.conversion import RasterChoices, convert_raster
from ..report.document import Block, Facts, Heading
from ..writing.geopackage import GeoPackage, unused_name
from ..writing.result_layer import ResultLayer
from .sources import RASTER, TABLES, Source


@dataclass(eq=False)
class Use:
    """A layer's use of a source, and the `file` and `account` that it became.

    `held` are a scratch layer's features. `reason` tells why it is not converted. `hidden` are the
    ranges of values that a raster layer, but not its file, has as no data.
    """

    name: str
    source: Source
    crs: QgsCoordinateReferenceSystem
    fields: GeoFields = field(default_factory=GeoFields)
    encoding: str = ""
    held: Input | None = None
    hidden: tuple[tuple[float, float], ...] = ()
    file: Path | None = None
    account: Any = None
    reason: str = ""

    @property
    def is_table(self) -> bool:
        return self.file is not None and self.file.suffix == ".gpkg"

    def field_names(self) -> list[str]:
        """Of the new table, without its row id."""
        package = ogr.Open(str(self.file))
        return [one.name for one in package.GetLayerByName(self.account.table).schema]

    def new_source(self, folder: str) -> str:
        path = f"{folder}/{self.file.name}" if self.file else ""
        if self.is_table:
            return self.source.in_geopackage(path, self.account.table)
        return self.source.in_same_format(path)


class Data:
    """`blocks` tell of the rasters and drawings. A dry run writes only tables to `folder`."""

    def __init__(self, run: Run, converter: Converter, folder: Path) -> None:
        self._run, self._converter, self._folder = run, converter, folder
        self._passage = Passage(run, converter.mover)
        self._names: set[str] = set()
        self._rasters: list[Source] = []
        self.blocks: list[Block] = []

    def convert(self, uses: Sequence[Use], left: Collection[Source], progress: Progress) -> None:
        """`left` are the sources of the layers that are to stay as they are."""
        sharing: dict[Source, list[Use]] = {}
        for use in uses:
            sharing.setdefault(use.source, []).append(use)
        self._rasters = [use.source for use in uses if use.source.kind == RASTER]
        for number, (source, users) in enumerate(sharing.items()):
            part = progress.part(number / len(sharing), (number + 1) / len(sharing))
            part.step(0)
            with _without_traces(source.file):
                if users[0].reason:
                    self._save(users[0], part)
                elif source.kind == RASTER:
                    # What any layer shows is data.
                    hidden = set.intersection(*({*use.hidden} for use in users))
                    choices = RasterChoices(hidden=tuple(hidden))
                    self._whole_file(partial(convert_raster, choices=choices), ".tif", users, part)
                elif source.location.lower().endswith(".dxf") and has_ezdxf():
                    self._whole_file(convert_drawing, ".dxf", users, part)
                elif source.kind == TABLES:
                    # GDAL 3.10 would delete the .aux.xml of a GeoPackage's rasters.
                    with configured(GDAL_PAM_ENABLED="NO"):
                        self._tables(users, part, source in left)
                else:
                    self._layer(users, part)

    def places(self, use: Use | None, key: str, wanted: Sequence[Any]) -> np.ndarray:
        """Where the features with these values in the field `key` lay; NaN if unknown."""
        mover, found = self._converter.mover, dict.fromkeys(wanted, (np.nan, np.nan))
        if use and use.is_table and (mover.inverse or mover.model.has_inverse):
            package = ogr.Open(str(use.file))
            for feature in package.GetLayerByName(use.account.table):
                is_field, shape = feature.GetFieldIndex(key) >= 0, feature.GetGeometryRef()
                value = feature.GetField(key) if is_field else feature.GetFID()
                if value in found and shape is not None and not shape.IsEmpty():
                    west, east, south, north = shape.GetEnvelope()
                    found[value] = (south + north) / 2, (west + east) / 2
        places = np.array([(*found[value], 0) for value in wanted])
        known = ~np.isnan(places[:, 0])
        known[known] = mover.model.covers(places[known], not mover.inverse)
        back = mover.model.forward if mover.inverse else mover.model.inverse
        places[~known] = np.nan
        if known.any():
            places[known] = back(places[known])
        return places

    def _whole_file(self, convert: Any, ending: str, uses: list[Use], progress: Progress) -> None:
        first = uses[0]
        path, named = self._new_file(first, ending), {"name": first.name, "crs": first.crs}
        # What is refused at a glance is passed through. A failure while writing stops the run.
        try:
            account = convert(
                first.source.location, self._passage, None, progress.part(0, 0), **named
            )
        except InputError as error:
            self._refuse(uses, error)
            return
        if not self._converter.dry_run:
            account = convert(first.source.location, self._passage, path, progress, **named)
        for warning in account.warnings:
            self._run.warn(warning)
        self.blocks += [Heading(account.name), Facts(account.facts)]
        for use in uses:
            use.file, use.account = path, account

    def _tables(self, uses: list[Use], progress: Progress, is_shared: bool) -> None:
        """A file is converted whole, unless it `is_shared` with a layer that is left as it is."""
        source, tables = uses[0].source, self._find_tables(uses)
        if not tables:
            return
        fields: dict[str, GeoFields] = {}
        for use, table in tables.items():
            fields[table] = fields.get(table, GeoFields()) | use.fields
        is_part = is_shared or source.location.lower().endswith(".shp")
        given = Input.of_path(
            source.location,
            only=list(fields) * is_part,
            crs={table: use.crs for use, table in tables.items() if use.crs.isValid()},
            fields=fields,
            encoding=uses[0].encoding,
            options=source.options,
            elsewhere=[
                one.parts.get("layerName") for one in self._rasters if one.file == source.file
            ],
        )
        path, accounts = self._write(uses[0], given, progress)
        for use, table in tables.items():
            own = [one for one in accounts if one.old_table == table]
            own.sort(key=lambda one: one.old_geometry.lower() != use.source.column.lower())
            if own:
                self._adopt(use, path, own[0])
            else:
                self._refuse([use], InputError(tr("'{name}' cannot be opened.", name=use.name)))

    def _find_tables(self, uses: list[Use]) -> dict[Use, str]:
        source, tables = uses[0].source, {}
        with collecting([]):
            # A GML file would get a file beside it.
            options = [*source.options, "@WRITE_GFS=NO"]
            dataset = gdal.OpenEx(source.location, gdal.OF_VECTOR, open_options=options)
            for use in uses if dataset is not None else ():
                if (table := dataset.GetLayer(use.source.table)) is not None:
                    tables[use] = table.GetName()
        for use in (use for use in uses if use not in tables):
            self._refuse([use], InputError(tr("'{name}' cannot be opened.", name=use.name)))
        return tables

    def _layer(self, uses: list[Use], progress: Progress) -> None:
        first, source = uses[0], uses[0].source
        fields = reduce(GeoFields.__or__, (use.fields for use in uses), source.position_fields)
        with _opened(source.provider, "None" if first.held else source.location) as layer:
            if not layer.isValid():
                self._refuse(uses, InputError(tr("'{name}' cannot be opened.", name=first.name)))
                return
            layer.setName(first.name)
            if first.crs.isValid():
                layer.setCrs(first.crs)
            given = replace(first.held or Input.of_layer(layer), fields={"": fields})
            # As the row id, a server's key goes on numbering the features that are added.
            given = replace(given, key=given.key or whole_key(layer))
            path, accounts = self._write(first, given, progress)
        for use in uses:
            self._adopt(use, path, accounts[0])
            if (source.file is None and not use.held) or source.provider == "spatialite":
                self._run.warn(
                    tr("'{name}' now reads a copy. The database is not changed.", name=use.name)
                )

    def _save(self, use: Use, progress: Progress) -> None:
        """A scratch layer that is left as it is would otherwise be empty in the new project."""
        if use.held is not None and (seen := use.held.seen) is not None:
            use.file, key = self._new_file(use, ".gpkg"), unused_name("fid", seen.fields.names())
            layer = ResultLayer(use.name, seen.fields, seen.wkb_type, seen.crs, seen.features(), {})
            table = GeoPackage(use.file, progress).add(layer)
            use.account = Account(use.name, "", "", table, key, seen.crs)

    def _write(self, use: Use, given: Input, progress: Progress) -> tuple[Path, list[Account]]:
        path = self._new_file(use, ".gpkg")
        return path, self._converter.convert(given, GeoPackage(path, progress), progress, True)

    def _adopt(self, use: Use, path: Path, account: Account) -> None:
        use.file, use.account, use.reason = path, account, account.unchanged
        if use.source.subset and not use.source.location.lower().endswith(".gpkg"):
            self._check_filter(use)

    def _check_filter(self, use: Use) -> None:
        """Each format has its own dialect of SQL."""
        source, counts = use.source, []
        for provider, uri in (source.filtered, ("ogr", use.new_source(self._folder.as_posix()))):
            with _opened(provider, uri) as layer:
                counts.append(sum(1 for _ in self._run.progress.checking(layer.getFeatures())))
        if counts[0] != counts[1]:
            self._run.warn(
                tr(
                    "'{name}': the filter {filter} gave {before} rows, and gives {after} in the "
                    "GeoPackage, where SQL differs. All rows are converted; rewrite the filter.",
                    name=use.name,
                    filter=source.subset,
                    before=counts[0],
                    after=counts[1],
                )
            )

    def _refuse(self, uses: list[Use], error: InputError) -> None:
        for use in uses:
            use.reason = error.args[0]
        if not isinstance(error, Unaffected):
            self._run.warn(tr("{why} It is passed through as it is.", why=error.args[0]))

    def _new_file(self, use: Use, ending: str) -> Path:
        """A name that is free on Windows too, and means nothing special in a source."""
        stem = re.sub(r"[^\w -]", "_", use.source.name or use.name)[:80].strip() or "layer"
        names = (f"{stem}_{number}{ending}" if number > 1 else stem + ending for number in count(1))
        name = next(name for name in names if name.casefold() not in self._names)
        self._names.add(name.casefold())
        return self._folder / name


@contextmanager
def _without_traces(file: Path | None) -> Iterator[None]:
    """Reading a database can leave its log beside it, which only a writer's leaving removes."""
    log = Path(f"{file}-wal")
    had_log = log.exists()
    try:
        yield
    except StomnatError as error:
        # Its frames would keep the files open.
        traceback.clear_frames(error.__traceback__)
        raise
    finally:
        if file is not None and log.exists() and not had_log:
            with suppress(sqlite3.Error), closing(sqlite3.connect(file)) as database:
                database.execute("PRAGMA schema_version")


@contextmanager
def _opened(provider: str, uri: str) -> Iterator[QgsVectorLayer]:
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(uri, "", provider, options)
    try:
        yield layer
    finally:
        # A traceback would keep the layer, and the layer its file open.
        sip.delete(layer)
