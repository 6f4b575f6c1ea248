"""Adds files to a job, and removes them. Nothing here writes."""

from __future__ import annotations

import base64
import hashlib
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem

from ...engine import InputError
from ...engine.errors import listed
from ...engine.formats import SurveyFile
from ...engine.formats.common.names import plain
from ...engine.formats.instruments.fieldbook.turning_points import is_turning_point
from ...engine.messages import joined, tr
from ..framework.run import Run
from ..host.language import REPORT_LANGUAGES, report_wording, translated
from ..network.input.geographic import ELLIPSOIDAL, HEADINGS
from ..network.input.survey_file import read_file
from ..network.layers.survey import survey_layers
from ..network.parameters import CURVED
from ..report.document import crs_text
from ..writing.columns import Columns
from ..writing.result_layer import ResultLayer
from .choices import CORRECTED, LOCAL, RELEASED, ROLE, Decision, chosen_crs, stamp, stored_crs
from .file import GEOID, GEOID_ENDINGS, INPUT_TABLES, KNOWN, MEASURED, READINGS, Job, Row
from .known import (
    GIS_ENDINGS,
    check_geoid,
    has_degrees,
    known_layer,
    table_in_degrees,
    with_known_roles,
    x_is_nordic_north,
)
from .points import NEW, observed_ids
from .repeats import POINT_ENDS, continuation_of, own_turning_points

Tables = dict[str, list[Row]]


def set_crs(job: Job, crs: QgsCoordinateReferenceSystem) -> None:
    own = chosen_crs(job.choices.values)
    if own.isValid() and crs.isValid() and own != crs:
        raise InputError(
            tr("The job is in {own}, and not in {other}.", own=crs_text(own), other=crs_text(crs))
        )
    if crs.isValid() and not crs.isGeographic():
        job.choices.values["CRS"] = stored_crs(crs)


def add_file(run: Run, job: Job, path: Path, as_known: bool | None) -> None:
    """With `as_known` None, a file of nothing but points is taken as known points."""
    try:
        content = path.read_bytes()
    except OSError as error:
        problem = error.strerror or str(error)
        raise InputError(
            tr("Cannot read {path}: {problem}.", path=path, problem=problem)
        ) from error
    file = {"name": path.name, "sha256": hashlib.sha256(content).hexdigest(), "bytes": len(content)}
    if path.suffix.lower() in GIS_ENDINGS:
        add_layer(run, job, path, file)
    elif _is_there(run, job, file):
        return
    elif path.suffix.lower() in GEOID_ENDINGS:
        check_geoid(path)
        remove_files(run, job, [f["number"] for f in job.current_files() if f["holds"] == GEOID])
        job.choices.values.pop("GEOID_HEIGHT", None)
        rows = [{"content": base64.b64encode(content).decode()}]
        _append(job, {**file, "holds": GEOID}, {"geoid": rows}, [])
    elif as_known is not False and has_degrees(content):
        rows = with_known_roles(
            run, list(map(_with_usual_names, _rows_of(table_in_degrees(run, path)))), path.name
        )
        _append(job, {**file, "holds": KNOWN}, {"points": rows}, [])
    else:
        _add_survey(run, job, path, file, as_known)


def add_layer(run: Run, job: Job, path: Path | None, file: Row | None = None) -> None:
    """Known points from a file of map data, or with no `path`, from the parameter CONTROL_LAYER."""
    with _noting(run) as warnings:
        layer, crs = known_layer(run, path, chosen_crs(job.choices.values))
        set_crs(job, crs)
        rows = with_known_roles(run, _rows_of(layer), layer.title)
    # A shapefile or a database changes without the named file changing.
    checksum = hashlib.sha256(repr(rows).encode()).hexdigest()
    file = {"name": layer.title, "sha256": checksum, **(file or {}), "holds": KNOWN}
    if not any(
        f.get("rows_read") == checksum and _warn_again(run, file, f) for f in job.current_files()
    ):
        _append(job, {**file, "rows_read": checksum}, {"points": rows}, warnings)


def remove_files(run: Run, job: Job, numbers: Iterable[int]) -> None:
    gone = set(numbers)
    for file in job.current_files():
        if file.get("continues") in gone and file["number"] not in gone:
            raise InputError(
                tr(
                    "{name} goes on from a file that is to be removed. Remove both.",
                    name=file["name"],
                )
            )
    for file in job.current_files():
        if file["number"] in gone:
            file["removed_by"], file["removed_at"] = stamp()
            run.info(tr("{name} is removed from the job.", name=file["name"]))
    # A role that was chosen for known coordinates must not pass to a field file's rough ones.
    known = [one["number"] for one in job.files if one["number"] in gone and one["holds"] == KNOWN]
    named = {row.get("id") for number in known for row in job.rows_from(number, "points")}
    _drop(run, job, [one for one in job.choices.decisions if one.kind == ROLE and one.id in named])
    for rows in job.tables.values():
        rows[:] = [row for row in rows if row.get("file") not in gone]


def drop_void_decisions(run: Run, job: Job) -> None:
    """Those about rows or points that have left the job."""
    points = observed_ids(job)
    rows = {row.get("obs_id") for table in MEASURED for row in job.tables[table]}
    void = []
    for one in job.choices.decisions:
        if one.kind in (RELEASED, ROLE):
            holds = one.id in points
        elif one.kind == CORRECTED:
            holds = rows.issuperset(one.subject["correction"].get("obs_ids", ()))
        else:
            holds = one.id in rows or rows.issuperset(one.id.split("+"))
        void += [] if holds else [one]
    _drop(run, job, void)


def _drop(run: Run, job: Job, void: list[Decision]) -> None:
    if void:
        job.choices.decisions = [one for one in job.choices.decisions if one not in void]
        names = listed(one.id for one in void)
        run.warn(tr("The decisions about {names} went with the removed file.", names=names))


def _add_survey(run: Run, job: Job, path: Path, file: Row, as_known: bool | None) -> None:
    job_crs = chosen_crs(job.choices.values)
    with _noting(run) as warnings:
        survey, crs = read_file(run, path, job_crs, partial(x_is_nordic_north, run))
        layers = survey_layers(survey, crs, path.stem)
        tables = {n: _rows_of(layers[n.upper()][1]) for n in INPUT_TABLES if n.upper() in layers}
        tables["points"] = list(map(_with_usual_names, tables["points"]))
        is_measured = any(tables[name] for name in MEASURED)
        has_roles = any(r.get(n, NEW) != NEW for r in tables["points"] for n in ("role", "h_role"))
        if not tables["points"] and not is_measured:
            raise InputError(tr("{name} has neither points nor readings.", name=path.name))
        if survey.lines:
            run.warn(tr("Its lines are not kept, since a job has no use for them."))
        if as_known and is_measured:
            run.warn(tr("Only its points are taken, since it is given as the known points."))
        if as_known or (not is_measured and (has_roles or as_known is None)):
            set_crs(job, _own_crs(survey))
            tables = {"points": with_known_roles(run, tables["points"], path.name)}
            file["holds"] = KNOWN
        else:
            file["holds"] = READINGS
    if job.choices.values.get("CRS") != LOCAL:
        set_crs(job, crs)
    facts = dict(survey.facts)
    file["format"] = translated(facts["Format"])
    if file["holds"] == READINGS and is_measured:
        if not _without_repeats(run, job, file, tables):
            return
        _suit_settings(run, job, facts)
    _append(job, file, tables, warnings)


def _own_crs(survey: SurveyFile) -> QgsCoordinateReferenceSystem:
    """Only a code is sure enough to refuse a file by."""
    return QgsCoordinateReferenceSystem(survey.crs if re.fullmatch(r"\w+:\d+", survey.crs) else "")


def _suit_settings(run: Run, job: Job, facts: dict[str, str]) -> None:
    # GNU Gama's observations are means, and reduced already.
    values, is_raw = job.choices.values, not facts["Format"].startswith("gama")
    if not any(job.tables[name] for name in MEASURED):
        values.update(LOCAL_FRAME=CURVED, MEANS=is_raw, REDUCE=is_raw)
    elif values.get("REDUCE", True) != is_raw:
        run.warn(
            tr(
                "A field file is usually reduced from the ground to the map, and a gama-local file "
                "is not. This job treats all its files alike: check that setting."
            )
        )
    named = str(values.get("INSTRUMENTS", ""))
    if facts.get("Instruments", "") not in named:
        values["INSTRUMENTS"] = f"{named}\n{facts['Instruments']}".strip()


def _without_repeats(run: Run, job: Job, file: Row, tables: Tables) -> bool:
    """Whether anything is left. The rows get ids, sets and sessions that no other file has."""
    earlier = continuation_of(job, file["name"], tables)
    if earlier is not None:
        old = [new for pairs in earlier.pairs.values() for new, _ in pairs]
        if len(old) == sum(len(tables[name]) for name in MEASURED):
            return not _warn_again(run, file, earlier.file)
        file["continues"] = earlier.file["number"]
        run.warn(
            tr(
                "{name} goes on from {other}. Its first {count} readings are in the job already.",
                name=file["name"],
                other=earlier.file["name"],
                count=len(old),
            )
        )
        ids = {row["obs_id"] for row in old}
        tables["covariances"] = [
            row for row in tables["covariances"] if not {row["obs_a"], row["obs_b"]} & ids
        ]
        for name, pairs in earlier.pairs.items():
            del tables[name][: len(pairs)]
    if not any(f["holds"] == READINGS for f in job.files):
        return True
    number = len(job.files) + 1
    groups = {name: earlier.renaming(name) if earlier else {} for name in ("set_id", "session")}
    for row in (*tables["observations"], *tables["baselines"], *tables["covariances"]):
        row["file"] = number
        for name in row.keys() & {"obs_id", "obs_a", "obs_b"}:
            row[name] = f"{number}/{row[name]}"
        # A set or a session that the earlier export began goes on.
        for name in row.keys() & groups.keys() | (
            {"set_id"} if row.get("type") == "direction" else set()
        ):
            own = row.pop(name, None)
            if (new := groups[name].get(own, f"{number}/{own or ''}")) is not None:
                row[name] = new
    points = earlier.renaming(*POINT_ENDS) if earlier else {}
    _rename_points(tables, points)
    shared = set(points.values())
    if any("staff" in row for row in tables["readings"]):
        _part_turning_points(run, job, file, tables, shared)
    return True


def _part_turning_points(run: Run, job: Job, file: Row, tables: Tables, shared: set) -> None:
    known = [one["number"] for one in job.current_files() if one["holds"] == KNOWN]
    marks = {row.get("id", "") for number in known for row in job.rows_from(number, "points")}
    names = own_turning_points(job.tables["observations"], tables["observations"], marks | shared)
    _rename_points(tables, {name: f"{len(job.files) + 1}/{name}" for name in names})
    if named := sorted(name for name in names if not is_turning_point(name)):
        run.warn(
            tr(
                "{name}: these turning points have the same running numbers as in an earlier file, "
                "so they are points of their own, with the file's number first: {names}.",
                name=file["name"],
                names=listed(named),
            )
        )


def _rename_points(tables: Tables, names: dict[str, str]) -> None:
    for row in (row for rows in tables.values() for row in rows):
        for end in row.keys() & {"id", *POINT_ENDS}:
            row[end] = names.get(row[end], row[end])


def _is_there(run: Run, job: Job, file: Row) -> bool:
    same = [one for one in job.current_files() if one["sha256"] == file["sha256"]]
    return bool(same) and _warn_again(run, file, same[0])


def _warn_again(run: Run, file: Row, earlier: Row) -> bool:
    run.warn(
        tr(
            "{name} is already in the job, as {other} from {when}. It is not added twice.",
            name=file["name"],
            other=earlier["name"],
            when=earlier.get("added_at", "")[:10],
        )
    )
    return True


def _append(job: Job, file: Row, tables: Tables, warnings: list[str]) -> None:
    number = len(job.files) + 1
    for name, rows in tables.items():
        job.tables[name] += ({**row, "file": number} for row in rows)
    who, when = stamp()
    job.files.append(
        {
            "number": number,
            **file,
            "rows": sum(len(tables.get(name, ())) for name in MEASURED)
            or len(tables.get("points", ())),
            "added_by": who,
            "added_at": when,
            # A report can be in either language, long after the file was read.
            "warnings": {
                language: [
                    report_wording(language)(joined(": ", [file["name"], w])) for w in warnings
                ]
                for language in filter(None, REPORT_LANGUAGES)
            },
            "rows_sha256": job.digest(number),
        }
    )


@contextmanager
def _noting(run: Run) -> Iterator[list[str]]:
    """The warnings of the block."""
    before = len(run.warnings)
    warnings: list[str] = []
    yield warnings
    warnings += run.warnings[before:]


def _with_usual_names(row: Row) -> Row:
    """For a table of latitudes and longitudes, whose headings vary."""
    patterns = {**HEADINGS, "h_ell": ELLIPSOIDAL} if "north" not in row else {}
    return {
        next(
            (usual for usual, one in patterns.items() if re.fullmatch(one, plain(name))), name
        ): value
        for name, value in row.items()
    }


def _rows_of(layer: ResultLayer) -> list[Row]:
    assert isinstance(layer.features, Columns)
    names = [
        f"{name}_" if name.lower() in ("file", "fid") else name for name in layer.fields.names()
    ]
    return [
        {name: cell for name, cell in zip(names, row) if cell is not None and cell == cell}
        for batch in layer.features.batches()
        for row in zip(*(values.tolist() for values in batch.values))
    ]
