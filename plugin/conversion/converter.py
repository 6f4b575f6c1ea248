"""Converts inputs into GeoPackages, and keeps the account."""

from __future__ import annotations

import shutil
import sqlite3
import struct
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsProcessingUtils

from ...engine import InputError, Progress
from ...engine.errors import listed
from ...engine.files import new_folder
from ...engine.messages import tr
from ...engine.transform.wkb import WkbBatch
from ..framework.run import Run
from ..host.gdal_errors import collecting
from ..host.gdal_options import configured
from ..report.document import Facts, Heading, Paragraph, Report
from ..transform.model_facts import model_facts
from ..writing.geopackage import GeoPackage, unsynced
from ..writing.geopackage.filling import filling
from ..writing.geopackage.geometry_blobs import CorruptGeometryError
from . import styles
from .account import Account, account_blocks
from .fields import GeoFields, named_fields
from .inputs import Input
from .mover import Mover
from .plan import Plan
from .record import METADATA_KEY, Recorder
from .results import to_load
from .rows import Copier
from .schema import Schema
from .sources import tables_of
from .table import Reading, reading


class Converter:
    """Reads the parameters of `add_conversion`. As a context manager it removes its scratch."""

    def __init__(self, run: Run) -> None:
        self._run, self._named = run, named_fields(run)
        self.mover = Mover(run)
        self.dry_run = run.flag("DRY_RUN")
        self.accounts: list[Account] = []
        self._recorder = Recorder(self.mover, run.file("MODEL"))
        self._found: set[str] = set()

    def __enter__(self) -> Converter:
        self._scratch = new_folder(Path(QgsProcessingUtils.tempFolder()), "stomnat-")
        return self

    def __exit__(self, *_: object) -> None:
        shutil.rmtree(self._scratch, ignore_errors=True)

    def scratch_package(self) -> GeoPackage:
        return GeoPackage(new_folder(self._scratch, "") / "new.gpkg", self._run.progress)

    def convert(
        self,
        given: Input,
        package: GeoPackage,
        progress: Progress,
        lenient: bool = False,
        name: str = "",
        first_only: bool = False,
    ) -> list[Account]:
        """A refused table is copied unchanged if `lenient`, or if its source has others to convert.

        `name` is for the new table, if there is only one.
        """
        scratch = new_folder(self._scratch, "")
        # GDAL 3.10 would delete the statistics that lie beside a GeoPackage with rasters.
        with configured(GDAL_PAM_ENABLED="NO"):
            tables, warnings = tables_of(given, scratch, progress, first_only)
        plans: list[Plan] = []
        for table in tables:
            progress.check()
            taken = [plan.account.table for plan in plans]
            new = name if name and len(tables) == 1 else package.free_name(table.name, taken)
            asked = self._named | given.fields.get(
                table.old_table, given.fields.get("", GeoFields())
            )
            with _failing_as(table.name), reading(table) as old:
                self._found.update(map(str.lower, self._named.among(old.fields).names))
                plans.append(Plan(self._run, self.mover, old, new, asked))
                plans[-1].account.file = Path(given.path).name
                plans[-1].check(self._recorder)
        accounts = [plan.account for plan in plans]
        has_work = any(one.features_in and not one.unchanged for one in accounts)
        # A dry run lists every refusal, and not only the first.
        if not (lenient or has_work or self.dry_run):
            for plan in (plan for plan in plans if plan.refused):
                raise InputError(plan.account.unchanged)

        whole = [] if given.seen and given.seen.partial else accounts[::-1]
        names = {one.old_table: one.table for one in whole}
        total, done = sum(one.features_in + 1 for one in accounts), 0
        for plan in plans:
            start, done = done, done + plan.account.features_in + 1
            with _failing_as(plan.table.name):
                with_the_source = plan is plans[0] and not given.only
                part = progress.part(start / total, done / total)
                self._write(plan, package, names, with_the_source, part)
            plan.account.tell(self._run, quiet=lenient and not plan.refused)
        _record(package.path, [one for one in accounts if one.record])
        for warning in warnings:
            self._run.warn(warning)
        shutil.rmtree(scratch, ignore_errors=True)
        self.accounts += accounts
        return accounts

    def _write(
        self,
        plan: Plan,
        package: GeoPackage,
        names: dict[str, str],
        with_the_source: bool,
        progress: Progress,
    ) -> None:
        account, shapes = plan.account, plan.shapes
        package.add_empty(to_load(account), account.table, account.key, plan.geometry)
        with filling(package.path, account.table) as database:
            plan.rows.old = old = Reading(database, plan.table)
            schema = Schema(old, account.table, account.fields.names, names, account.notes)
            account.has_rules = schema.copy(with_the_source)
            if shapes is not None:
                statement = (
                    "UPDATE main.gpkg_geometry_columns SET z = ?, m = ? WHERE table_name = ?"
                )
                old.ask(statement, shapes.z, shapes.m, account.table)
            if account.unchanged:
                batches: Any = ((batch, WkbBatch([])) for batch in plan.rows.batches())
            else:
                batches = plan.placement.batches()
            mover = None if account.unchanged else self.mover
            Copier(old, shapes, account, mover).copy(batches, plan.fields, progress)
            styles.store(database, account.table, plan.geometry, account.styles)

    def finish(self, has_other_files: bool = False) -> None:
        """Raise if nothing could be converted, and warn of named fields that did nothing.

        It `has_other_files` if the run may have converted a raster or a drawing instead.
        """
        run, named = self._run, self._named
        if missing := [name for name in named.names if name.lower() not in self._found]:
            run.warn(
                tr(
                    "No layer has these fields, or pairs of fields, so they are not converted: "
                    "{names}. Check their spelling.",
                    names=listed(missing, 100),
                )
            )
        if not has_other_files and self.accounts and all(one.unchanged for one in self.accounts):
            spatial = sorted(self.accounts, key=lambda one: not one.old_geometry)
            raise InputError(spatial[0].unchanged)
        applying = self.mover.applying(named).names
        if idle := [name for name in named.names if name not in (*applying, *missing)]:
            run.warn(
                tr(
                    "This model does not change what these fields hold: {names}.",
                    names=listed(idle, 100),
                )
            )

    def numbers(self) -> dict[str, int]:
        return {
            "OUTSIDE": sum(one.outside.count for one in self.accounts),
            "INVALID": sum(one.made_invalid.count for one in self.accounts),
        }

    def report(self, title: str) -> Report:
        run, report, densified = self._run, Report(title), self._run.optional_number("DENSIFY")
        settings = [
            (tr("Model file"), run.file("MODEL")),
            (tr("Direction"), tr("inverse") if self.mover.inverse else tr("forward")),
            (
                tr("Densified"),
                tr("to {densified:g} mm", densified=densified) if densified else tr("no"),
            ),
        ]
        if self.dry_run:
            report.add(Paragraph(tr("This is a dry run: no data has been written.")))
        report.add(*account_blocks(self.accounts))
        report.add_warnings(run.warnings)
        report.add(Heading(tr("Model")), Facts(settings + model_facts(self.mover.model)))
        return report


@contextmanager
def _failing_as(name: str) -> Iterator[None]:
    try:
        yield
    except (sqlite3.Error, CorruptGeometryError, struct.error, OverflowError) as error:
        raise InputError(
            tr("Cannot convert '{name}': {problem}", name=name, problem=str(error))
        ) from error


def _record(path: Path, accounts: list[Account]) -> None:
    problems: list[str] = []
    with unsynced(), collecting(problems):
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE | gdal.OF_VERBOSE_ERROR)
        for one in accounts if dataset else ():
            dataset.GetLayerByName(one.table).SetMetadataItem(METADATA_KEY, one.record)
        del dataset
    if problems:
        raise InputError(
            tr("Cannot write '{title}': {problem}", title=path.name, problem=problems[0])
        )
