"""Reads a job, and writes its tables. Every change is one transaction."""

from __future__ import annotations

import hashlib
import json
import sqlite3
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING, Any

from osgeo import gdal

from ... import __version__
from ...engine import InputError
from ...engine.files import StagedFile
from ...engine.messages import tr
from ..host.gdal_errors import collecting
from ..host.sqlite_address import address
from .choices import IN_JOB, Choices, choices_from, stamp

if TYPE_CHECKING:
    from ..writing.geopackage import GeoPackage
    from ..writing.result_layer import ResultLayer

FORMAT = 1
RESULT_PREFIX = "result_"
SUMMARY, FINGERPRINT = "result_summary", "input_sha256"
READINGS, KNOWN, GEOID = "readings", "known points", "geoid"
GEOID_ENDINGS = (".tif", ".tiff", ".gtx")
MEASURED = ("observations", "baselines")
INPUT_TABLES = ("points", *MEASURED, "covariances", "readings", "geoid")
_IDENTITY = "stomnat_job"
_MODE = "MODE"
# What a file's checksum vouches for. Other fields can change their type as files are added.
_VOUCHED = (
    *("id", "north", "east", "h", "x", "y", "z", "role", "h_role", "u_n", "u_e", "u_h", "obs_id"),
    *("type", "from_id", "to_id", "back_id", "set_id", "value", "u", "n_sets", "hi", "ht"),
    *("length_km", "enabled", "dx", "dy", "dz", "cxx", "cxy", "cxz", "cyy", "cyz", "czz", "cov"),
)

# Without the fields that are empty.
Row = dict[str, Any]


@dataclass
class Job:
    """`files` includes those that were removed, so that no number is used twice. The `results`
    were `computed_from` that `fingerprint`.
    """

    path: Path
    choices: Choices
    files: list[Row] = field(default_factory=list)
    tables: dict[str, list[Row]] = field(default_factory=dict)
    results: list[str] = field(default_factory=list)
    computed_from: str = ""

    @classmethod
    def new(cls, path: Path) -> Job:
        return cls(path, Choices(file=str(path)), tables={name: [] for name in INPUT_TABLES})

    def current_files(self) -> list[Row]:
        return [one for one in self.files if "removed_at" not in one]

    def rows_from(self, number: int | None, *tables: str) -> list[Row]:
        return [row for name in tables for row in self.tables[name] if row.get("file") == number]

    def digest(self, number: int | None) -> str:
        """Of a file's rows as they are now."""
        rows = self.rows_from(number, "points", *MEASURED, "covariances")
        cells = [[(n, row[n]) for n in _VOUCHED if n in row] for row in rows]
        # Adding zero makes −0.0, which SQLite does not keep, into 0.0.
        plain = [[(n, v if isinstance(v, str) else v + 0.0) for n, v in row] for row in cells]
        return hashlib.sha256(json.dumps(plain).encode()).hexdigest()

    def state(self) -> str:
        """Differs whenever the result could, short of edits in the tables."""
        return json.dumps([self.choices.signature(), [f["number"] for f in self.current_files()]])

    def fingerprint(self) -> str:
        """Differs whenever the result could. Rows that were typed in have no file."""
        numbers = [None, *(one["number"] for one in self.current_files())]
        parts = [__version__, self.state(), *map(self.digest, numbers)]
        return hashlib.sha256("".join(parts).encode()).hexdigest()


def is_job(path: Path) -> bool:
    try:
        with _opened(path) as database:
            return _IDENTITY in _table_names(database)
    except InputError:
        return False


def read_job(path: Path, tables: Iterable[str] = INPUT_TABLES) -> Job:
    with _opened(path) as database:
        names = _table_names(database)
        if _IDENTITY not in names:
            raise InputError(
                tr("{path} is not a Stomnat job. For a new job, name a new file.", path=path)
            )
        try:
            identity = _named(database, _IDENTITY)
            if int(identity["format"]) > FORMAT:
                raise InputError(tr("A newer Stomnat saved {path}. Update the plugin.", path=path))
            files = _rows(database, "files")
            for one in files:
                one["warnings"] = dict(json.loads(one.get("warnings", "{}")))
                one.update({name: str(one[name]) for name in ("name", "holds", "sha256")})
                one["number"] = int(one["number"])
            return Job(
                path,
                _choices(database, path),
                files,
                {name: _rows(database, name) if name in names else [] for name in tables},
                [name for name in names if name.startswith(RESULT_PREFIX)],
                _named(database, SUMMARY).get(FINGERPRINT, "") if SUMMARY in names else "",
            )
        except (KeyError, TypeError, ValueError) as error:
            raise _damaged(path, repr(error)) from error


def save_choices(job: Job, choices: Choices) -> None:
    """`job` is as it was last read or saved, and is brought up to date."""
    from ..writing.geopackage import GeoPackage, replacing_tables

    stored = read_job(job.path, ())
    if _as_stored(stored.choices) != _as_stored(job.choices):
        raise ChangedElsewhereError(job.path)
    # Results must never stand beside other choices than their own.
    outdated = stored.results if choices.signature() != stored.choices.signature() else []
    staged = StagedFile(job.path, replacing=False)
    try:
        package = GeoPackage(staged.path)
        write_choices(package, choices)
        with replacing_tables(staged.path, job.path, package.tables, outdated):
            pass
    finally:
        staged.discard()
    job.choices = read_job(job.path, ()).choices


def differs(job: Job, choices: Choices) -> bool:
    return _as_stored(job.choices) != _as_stored(choices)


class ChangedElsewhereError(InputError):
    def __init__(self, path: Path) -> None:
        text = tr("Something else has just changed {name}, so this was not saved.", name=path.name)
        super().__init__(text)


def write_choices(package: GeoPackage, choices: Choices) -> None:
    settings, decisions = _as_stored(choices)
    package.add(table_of("settings", settings, ("name", "value")))
    columns = ("kind", "id", "reason", "decided_by", "decided_at", "subject")
    package.add(table_of("decisions", decisions, columns))


def write_input(package: GeoPackage, job: Job) -> None:
    if not job.path.exists():
        facts = dict(zip(("made_by", "made_at"), stamp()), format=str(FORMAT), stomnat=__version__)
        package.add(named_values(_IDENTITY, facts))
    write_choices(package, job.choices)
    files = [{**f, "warnings": json.dumps(f["warnings"], ensure_ascii=False)} for f in job.files]
    package.add(table_of("files", files, ("number", "name", "holds", "sha256")))
    for name, rows in job.tables.items():
        if rows:
            # An edit that is under way in QGIS finds its row by the id.
            ids = count(max(row.get("fid", 0) for row in rows) + 1)
            package.add(
                table_of(name, [{"fid": row.get("fid") or next(ids), **row} for row in rows]), "fid"
            )


def named_values(title: str, values: Mapping[str, Any]) -> ResultLayer:
    rows = [{"name": name, "value": str(one)} for name, one in values.items() if one is not None]
    return table_of(title, rows)


def table_of(title: str, rows: Sequence[Row], first: Sequence[str] = ()) -> ResultLayer:
    from ..network.layers.survey import as_columns
    from ..writing.result_layer import ResultLayer

    columns = columns_of(rows, first) if rows else dict.fromkeys(first, ())
    typed = as_columns(columns) if rows else columns
    return ResultLayer.from_columns(title, typed)


def columns_of(rows: Sequence[Row], first: Sequence[str] = ()) -> dict[str, Any]:
    names = dict.fromkeys([*first, *(name for row in rows for name in row)])
    return {name: [row.get(name) for row in rows] for name in names}


def _as_stored(choices: Choices) -> tuple[list[Row], list[Row]]:
    values = sorted({**choices.values, _MODE: choices.mode}.items())
    settings = [{"name": n, "value": json.dumps(one, ensure_ascii=False)} for n, one in values]
    return settings, [
        {
            **{name: getattr(one, name) for name in ("kind", "id", "reason")},
            "decided_by": one.by,
            "decided_at": one.at,
            "subject": json.dumps(one.subject, ensure_ascii=False, sort_keys=True),
        }
        for one in choices.decisions
    ]


def _choices(database: sqlite3.Connection, path: Path) -> Choices:
    values = {row["name"]: json.loads(row["value"]) for row in _rows(database, "settings")}
    decisions = [
        {
            **row,
            "layer": IN_JOB,
            "subject": json.loads(row.get("subject", "{}")),
            "by": row.get("decided_by", ""),
            "at": row.get("decided_at", ""),
        }
        for row in _rows(database, "decisions")
    ]
    mode = values.pop(_MODE, "")
    return choices_from({"mode": mode, "values": values, "decisions": decisions, "file": str(path)})


@contextmanager
def _opened(path: Path) -> Iterator[sqlite3.Connection]:
    """All that is read in the block is of one moment."""
    if not path.is_file():
        raise InputError(tr("The job {path} is not there.", path=path))
    if Path(f"{path}-journal").exists():
        # After a crash, only a connection that may write can take back the unfinished change.
        with collecting([]):
            gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE, ["GPKG"])
    try:
        with closing(sqlite3.connect(address(path, "ro"), uri=True)) as database:
            database.execute("BEGIN")
            yield database
    except sqlite3.Error as error:
        raise _damaged(path, str(error)) from error


def _table_names(database: sqlite3.Connection) -> list[str]:
    return [row[0] for row in database.execute("SELECT table_name FROM gpkg_contents")]


def _named(database: sqlite3.Connection, table: str) -> dict[str, Any]:
    return {row["name"]: row.get("value") for row in _rows(database, table)}


def _rows(database: sqlite3.Connection, table: str) -> list[Row]:
    """`table` is one of the format's own names. Only the input keeps its row ids."""
    cursor = database.execute(f"SELECT * FROM {table} ORDER BY 1")  # nosec B608
    first = int(table not in INPUT_TABLES)
    names = [column[0] for column in cursor.description][first:]
    return [{n: cell for n, cell in zip(names, row[first:]) if cell is not None} for row in cursor]


def _damaged(path: Path, problem: str) -> InputError:
    return InputError(tr("The job {path} cannot be read: {problem}", path=path, problem=problem))
