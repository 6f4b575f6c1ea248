"""The two epochs, from layers or from two jobs. Each is read as an adjustment reads its input."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ...engine import InputError, StomnatError
from ...engine.errors import listed
from ...engine.formats.tables.observations import ObservationRows
from ...engine.messages import tr
from ...engine.network import Baselines, Network, Observations, Settings
from ...engine.network.epochs import EpochError, Reference
from ...engine.network.epochs.epoch import TITLES, of_epoch
from ...engine.network.epochs.reference import CANDIDATES
from ...engine.network.model.kinds import KINDS
from ..framework.algorithm import StomnatAlgorithm
from ..framework.run import Run
from ..job.choices import FREE, HMK
from ..job.file import MEASURED, read_job
from ..job.outline import Outline
from ..job.points import points_of
from ..job.running import run_on
from ..network.input.corrections import with_corrections
from ..network.input.settings import read_settings
from ..network.input.tables import NetworkInput, read_network
from ..reading.exclusions import parse_exclusions
from ..reading.point_ids import share_point_ids
from ..report.document import crs_text
from .dates import Days, check_order, days_of

_SUFFIXES = ("", "_2")
_TABLES = ("OBSERVATIONS", "BASELINES", "COVARIANCES")
_DECISIONS = ("EXCLUDE", "KEEP", "CORRECTIONS")
_INSTEAD_OF_CLASS = ("U_DIRECTION", "U_ZENITH", "U_DISTANCE", "U_DISTANCE_PPM")
_TIME_FIELDS = ("time", "date", "tid", "datum")


@dataclass(frozen=True)
class EpochInput:
    """`run` has the epoch's own parameters, under the first epoch's names."""

    run: Run
    source: NetworkInput
    settings: Settings
    days: Days
    means: bool

    def worded(self, problem: EpochError) -> InputError:
        """With the layer's own row and field, if it is about one."""
        try:
            with self.source.naming_rows():
                raise problem.error
        except StomnatError as error:
            return EpochError(problem.number, error)


@contextmanager
def epochs_of(run: Run, algorithms: Mapping[str, StomnatAlgorithm]) -> Iterator[list[EpochInput]]:
    """`algorithms` gives the defaults of a job's settings, for the modes HMK and FREE. A job's
    geoid lasts as long as the block.
    """
    has_jobs = _has_jobs(run)
    with ExitStack() as stack:
        epochs = []
        for number, suffix in enumerate(_SUFFIXES):
            with _naming_epoch(run, number):
                if has_jobs:
                    own, times = _job(run, f"JOB{suffix}", algorithms, stack)
                else:
                    own = _second(run) if number else run
                source = read_network(own)
                settings = read_settings(own, source)
                source = with_corrections(own, source, settings.ground)
            days = days_of(run, f"DATE{suffix}", times if has_jobs else _times(source))
            if has_jobs:
                means = not own.given("MEANS") or own.flag("MEANS")
            else:
                means = run.flag("MEANS") or _looks_raw(source.network)
            epochs.append(EpochInput(own, source, settings, days, means))
        _check_alike(run, epochs)
        check_order(run, epochs[0].days, epochs[1].days)
        yield epochs


def read_reference(run: Run, epochs: list[EpochInput]) -> tuple[Reference, dict[str, str]]:
    """With the reason for each point that is chosen or left out by hand."""
    ids = [name for one in epochs for name in one.source.network.points.id]
    added, dropped = (
        parse_exclusions(run.text(name), ids, "") if run.given(name) else {}
        for name in ("REFERENCE", "NOT_REFERENCE")
    )
    candidates = CANDIDATES[run.choice("CANDIDATES")]
    is_held = run.choice("DATUM") == 0
    return Reference(candidates, (*added,), (*dropped,), is_held), {**added, **dropped}


def _has_jobs(run: Run) -> bool:
    jobs = [run.given(f"JOB{one}") for one in _SUFFIXES]
    tables = [any(run.given(name + one) for name in _TABLES[:2]) for one in _SUFFIXES]
    if not (all(jobs) and not any(tables)) and not (all(tables) and not any(jobs)):
        raise InputError(
            tr("Choose either two jobs, or observations or baselines for each of the two epochs.")
        )
    own = [name + one for name in ("POINTS", "COVARIANCES", *_DECISIONS) for one in _SUFFIXES]
    if all(jobs) and (unused := list(filter(run.given, [*own, "ROLES", "RELEASE_POINTS"]))):
        run.warn(tr("A job has its own, so these are not used: {names}.", names=listed(unused)))
    return all(jobs)


@contextmanager
def _naming_epoch(run: Run, number: int) -> Iterator[None]:
    run.info(TITLES[number])
    before = len(run.warnings)
    try:
        yield
    except InputError as error:
        raise InputError(of_epoch(number, error.args[0]), error.ids) from error
    run.warnings[before:] = [of_epoch(number, text) for text in run.warnings[before:]]


def _job(
    run: Run, name: str, algorithms: Mapping[str, StomnatAlgorithm], stack: ExitStack
) -> tuple[Run, list[Any]]:
    job = read_job(Path(run.file(name)).resolve())
    rows = [row for table in MEASURED for row in job.tables[table]]
    if not rows:
        raise InputError(tr("The job has no readings yet. Add a field file."))
    points = points_of(job)
    for warning in points.warnings:
        run.warn(warning)
    outline = Outline.of(job, points.rows, job.choices)
    algorithm = algorithms[HMK if (job.choices.mode or outline.mode) == HMK else FREE]
    own = stack.enter_context(run_on(run, algorithm, job, points.rows, FREE))
    return own, [row.get("time") for row in rows]


def _second(run: Run) -> Run:
    """What the second epoch has no parameter of its own for is the first's."""
    tables = [*_TABLES, *["POINTS"] * run.given("POINTS_2")]
    own = (*tables, *_DECISIONS)
    parameters = {name: one for name, one in run.parameters.items() if not name.startswith(own)}
    for name, value in run.parameters.items():
        if name.startswith(tuple(f"{one}_2" for one in own)):
            parameters[name.replace("_2", "", 1)] = value
    if instrument := run.choice("INSTRUMENT_2"):
        parameters.update(dict.fromkeys(_INSTEAD_OF_CLASS), INSTRUMENT=instrument - 1)
    names = {"POINTS": "POINTS", **{one: f"{one}_2" for one in tables}}
    taken: dict[str, Any] = {name: run.source(one) for name, one in names.items() if run.given(one)}
    taken.update(CRS=run.crs("CRS"), GEOID=run.raster("GEOID") if run.given("GEOID") else None)
    titles = {name: run.title(f"{name}_2") for name in own}
    second = run.standing_for(run.algorithm, parameters, taken, titles)
    share_point_ids(run, second)
    return second


def _looks_raw(network: Network) -> bool:
    """Rows that all state their uncertainty are made ready for adjustment, as GNU Gama's are."""
    return not len(network.observations) or bool(np.isnan(network.observations.u).any())


def _times(source: NetworkInput) -> Iterator[Any]:
    for rows in (source.tables[one] for one in (Observations, Baselines) if one in source.tables):
        cells = (rows.table if isinstance(rows, ObservationRows) else rows).cells
        for heading, column in zip(cells.headings, cells.columns):
            if heading.strip().lower() in _TIME_FIELDS:
                yield from column


def _check_alike(run: Run, epochs: list[EpochInput]) -> None:
    networks = [one.source.network for one in epochs]
    in_plane = {kind.name for kind in KINDS if kind.plane}
    has_plane = all(len(n.baselines) or in_plane & set(n.observations.type) for n in networks)
    drawn = (
        [one.run.source(table).crs for one in epochs]
        for table in _TABLES[:2]
        if all(one.run.given(table) for one in epochs)
    )
    for place, (here, there) in enumerate([[one.source.crs for one in epochs], *drawn]):
        known = here.isValid() + there.isValid()
        # A table of observations needs no CRS, and neither do levelled points.
        if here != there and known >= (1 if has_plane and not place else 2):
            text = tr(
                "The epochs have different CRSs: the first {first}, and the second {second}. Give "
                "both the same.",
                first=crs_text(here),
                second=crs_text(there),
            )
            raise InputError(text)
    if len({(n.observations.value.tobytes(), n.baselines.dx.tobytes()) for n in networks}) == 1:
        run.warn(tr("Both epochs have the very same readings."))
