"""Gathers what a reader finds, and words its errors."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from itertools import chain
from typing import Any

from ...errors import InputError, listed
from ...messages import filled, joined, tr, uncapitalised
from ...network import Baselines, Network, Observations, Points
from ...progress import Progress
from .survey_file import Line, SurveyFile
from .values import parse_number

MAX_LINES = 5_000_000
MAX_LINE_LENGTH = 100_000
MAX_COLUMNS = 1_000
LARGEST_NUMBER = 1e12


class Collector:
    """A row is a dict. Keys beyond the network's columns become further fields."""

    def __init__(self, name: str, progress: Progress) -> None:
        self.name = name
        self.progress = progress
        self.unit_of_place = tr("line")
        self.fact_owner = ""
        self.facts: dict[str, str] = {}
        self.warnings: list[str] = []
        self.points: list[dict[str, Any]] = []
        # By columns, since a large job has a million of them.
        self.observations: dict[str, list[Any]] = {}
        self.baselines: list[dict[str, Any]] = []
        self.readings: list[dict[str, Any]] = []
        self.lines: list[Line] = []
        self.crs = ""
        self.geodetic: dict[str, tuple[float, float, float]] = {}
        self._noted: dict[str, dict[object, None]] = {}
        self._noted_places: dict[str, dict[object, None]] = {}
        self._reasons: dict[str, list[int]] = {}
        self._open_line: int | None = None
        self._placeholders = 0

    def numbered(self, text: str) -> Iterator[tuple[int, str]]:
        """The lines that are not blank, with their numbers."""
        count = text.count("\n") + 1
        if count > MAX_LINES:
            raise InputError(
                tr(
                    "{name} has more than the limit of {limit:,} lines.",
                    name=self.name,
                    limit=MAX_LINES,
                )
            )
        for number, line in enumerate(text.split("\n"), start=1):
            if number % 2000 == 0:
                self.progress.step(number / count)
            if len(line) > MAX_LINE_LENGTH:
                raise self.error(
                    number,
                    tr("it exceeds the limit of {limit:,} characters", limit=MAX_LINE_LENGTH),
                )
            if line.strip():
                yield number, line

    def refuse_open_end(self, text: str, line: int) -> None:
        """For a record that may have lost digits: it must not end the file without a line end."""
        if self._open_line is None:
            self._open_line = 0 if text.endswith("\n") else text.count("\n") + 1
        if line == self._open_line:
            problem = tr(
                "the file ends inside this record. If it is whole, add a line end after it"
            )
            raise self.error(line, problem)

    def add_observations(self, rows: Iterable[dict[str, Any]]) -> None:
        _append(self.observations, self.progress.checking(rows))

    def observed_points(self) -> dict[str, None]:
        """The ends of the observations and baselines, in order."""
        ends = zip(self.observations.get("from_id", ()), self.observations.get("to_id", ()))
        others = ((row["from_id"], row["to_id"]) for row in self.baselines)
        return dict.fromkeys(name for pair in chain(ends, others) for name in pair)

    def fact(self, name: str, value: str) -> None:
        self.facts[joined(": ", [self.fact_owner, name]) if self.fact_owner else name] = value

    def error(self, line: int, problem: str) -> InputError:
        return InputError(
            tr(
                "{name}, {unit_of_place} {line}: {problem}.",
                name=self.name,
                unit_of_place=self.unit_of_place,
                line=line,
                problem=problem,
            )
        )

    def number(self, line: int, what: str, text: str, required: bool = True) -> float:
        if not text.strip():
            if required:
                raise self.error(line, tr("{what} is missing", what=what))
            return math.nan
        try:
            value = parse_number(text)
        except ValueError as error:
            raise self.error(
                line, tr("'{text}' in {what} is not a number", text=text.strip()[:40], what=what)
            ) from error
        if abs(value) > LARGEST_NUMBER:
            raise self.error(
                line, tr("'{text}' in {what} is too large", text=text.strip()[:40], what=what)
            )
        return value

    def note(self, warning: str, item: object) -> None:
        """Add a line number or an id to the list that fills {items} in a warning."""
        self._noted.setdefault(warning, {})[item] = None

    def note_place(self, warning: str, place: object) -> None:
        """Add to the list, such as 'rows 3, 8', that fills {places} in a warning."""
        self._noted_places.setdefault(warning, {})[place] = None

    def note_reason(self, reason: str, line: int) -> None:
        """Why the rows from this line are not enabled."""
        self._reasons.setdefault(reason, []).append(line)

    def warn_of_lines(self, warning: str, lines: Iterable[int]) -> None:
        self.warnings.append(
            tr("{warning} Lines: {lines}.", warning=warning, lines=listed(sorted(lines), 30))
        )

    def take_warnings(self) -> list[str]:
        """Those given since the last call."""
        for reason, lines in self._reasons.items():
            self.warn_of_lines(
                tr("Kept, but not enabled: {reason}.", reason=uncapitalised(reason)), lines
            )
        found = self.warnings
        found += [filled(text, items=listed(items, 30)) for text, items in self._noted.items()]
        for text, places in self._noted_places.items():
            many = tr("lines") if self.unit_of_place == "line" else tr("rows")
            words = [many if len(places) > 1 else self.unit_of_place, listed(places, 30)]
            found.append(filled(text, places=joined(" ", words)))
        self.warnings, self._noted, self._noted_places, self._reasons = [], {}, {}, {}
        return found

    def placeholder_station(self, line: int) -> str:
        self._placeholders += 1
        name = f"UNKNOWN_STATION_{self._placeholders}"
        self.note(
            tr(
                "Some sightings have no station record before them, and were given a placeholder "
                "station. Rename it to the true station, and check that the instrument was not "
                "moved: {items}."
            ),
            tr(
                "{name} (from {unit_of_place} {line})",
                name=name,
                unit_of_place=self.unit_of_place,
                line=line,
            ),
        )
        return name

    def result(self) -> SurveyFile:
        if not any((self.points, self.observations, self.baselines, self.lines, self.readings)):
            raise InputError(tr("{name} holds no points, lines or observations.", name=self.name))
        self._name_points()
        columns = self.observations
        if columns:
            ids = columns.get("obs_id") or [""] * len(columns["type"])
            columns["obs_id"] = [name or str(number) for number, name in enumerate(ids, start=1)]
        for start, end in zip(columns.get("from_id", ()), columns.get("to_id", ())):
            if start == end:
                self.note(
                    tr(
                        "These stations sight themselves, so a name is wrong or a station record "
                        "is missing: {items}."
                    ),
                    start,
                )
        for number, row in enumerate(self.baselines, start=1):
            row["obs_id"] = row.get("obs_id") or f"B{number}"
        points, point_fields = _split(_append({}, self.points), Points.names())
        observations, observation_fields = _split(columns, Observations.names())
        baselines, baseline_fields = _split(_append({}, self.baselines), Baselines.names())
        return SurveyFile(
            Network(
                Points(**points), Observations(**observations), baselines=Baselines(**baselines)
            ),
            tuple(self.facts.items()),
            tuple(self.take_warnings()),
            point_fields,
            observation_fields,
            _append({}, self.readings),
            tuple(self.lines),
            self.crs,
            baseline_fields,
            self.geodetic,
        )

    def _name_points(self) -> None:
        counts = Counter(point["id"] for point in self.points)
        if repeated := [name for name, count in counts.items() if name and count > 1]:
            self.warnings.append(
                tr(
                    "These ids occur more than once. All rows are kept, but an adjustment or a "
                    "fit needs one row per id: {names}.",
                    names=listed(repeated, 30),
                )
            )
        for number, point in enumerate(self.points, start=1):
            if not point["id"]:
                point["id"] = str(number)
                while point["id"] in counts:
                    point["id"] += "_"
                self.note(
                    tr("Points with no id were named by their place in the file: {items}."),
                    point["id"],
                )


def _append(columns: dict[str, list[Any]], rows: Iterable[dict[str, Any]]) -> dict[str, list[Any]]:
    """A column that a row lacks gets None."""
    for count, row in enumerate(rows, start=max(map(len, columns.values()), default=0)):
        if not row.keys() <= columns.keys():
            columns.update({name: [None] * count for name in row if name not in columns})
            if len(columns) > MAX_COLUMNS:
                raise InputError(
                    tr("The file has more than the limit of {limit:,} fields.", limit=MAX_COLUMNS)
                )
        for name, column in columns.items():
            column.append(row.get(name))
    return columns


def _split(
    columns: dict[str, list[Any]], own: Collection[str]
) -> tuple[dict[str, list[Any]], dict[str, list[Any]]]:
    """The columns named in `own`, and the others."""
    return (
        {name: values for name, values in columns.items() if name in own},
        {name: values for name, values in columns.items() if name not in own},
    )


def further_field(name: str) -> str:
    """A user's name for a field, changed if it would be taken for one of Stomnat's own."""
    return f"{name}_file" if name.lower() in _RESERVED else name


_RESERVED = {*Points.names(), *Observations.names(), "length_km", "line", "fid", "geom", "x", "y"}
# Points have no such field of their own, and in observations the user's column is that field.
_RESERVED.remove("instrument")
