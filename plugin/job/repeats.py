"""What a new file has in common with the job: the same readings, or the same turning points."""

from __future__ import annotations

import re
from collections.abc import Container, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any

from ...engine import InputError
from ...engine.formats.instruments.fieldbook.turning_points import (
    OWN_ENDING,
    Leg,
    is_turning_point,
    own_points,
)
from ...engine.messages import tr
from .file import MEASURED, READINGS, Job, Row

# Measuring again gives some equal values, but not this many in a row, nor nearly all.
_IN_A_ROW, _NEARLY_ALL, _FEWEST = 24, 0.9, 6
POINT_ENDS = ("from_id", "to_id", "back_id")
_VALUES = ("value", "dx", "dy", "dz")


@dataclass(frozen=True)
class Continuation:
    """A controller's job is often exported whole each day. `pairs` has, for each table, the
    first rows of the new export beside those that the job has of them.
    """

    file: Row
    pairs: dict[str, list[tuple[Row, Row]]]

    def renaming(self, *fields: str) -> dict[Any, Any]:
        """From what the export calls points, sets or sessions, to what the job does."""
        pairs = (pair for own in self.pairs.values() for pair in own)
        return {new.get(name): old.get(name) for new, old in pairs for name in fields}


def continuation_of(job: Job, name: str, tables: dict[str, list[Row]]) -> Continuation | None:
    """Any other overlap with the job's readings is refused."""
    readings = [one for one in job.current_files() if one["holds"] == READINGS]
    whole: dict[int, dict[str, list[Row]]] = {}
    found = None
    for file in readings:
        before = whole.get(file.get("continues", 0), {})
        whole[file["number"]] = old = {
            table: [*before.get(table, ()), *job.rows_from(file["number"], table)]
            for table in MEASURED
        }
        pairs = {table: list(zip(tables[table], old[table])) for table in MEASURED}
        is_whole = all(len(old[table]) == len(tables[table]) for table in MEASURED)
        is_same = all(_identity(a) == _identity(b) for own in pairs.values() for a, b in own)
        if is_same and (is_whole or sum(map(len, pairs.values())) >= _FEWEST):
            found = Continuation(file, pairs)
    for file, table in product(readings, MEASURED):
        rest = tables[table][len(found.pairs[table]) if found else 0 :]
        if _overlap(job.rows_from(file["number"], table), rest):
            raise InputError(
                tr(
                    "{name} repeats readings of {other}, which would then count twice. If it is a "
                    "corrected copy, remove {other} from the job first.",
                    name=name,
                    other=file["name"],
                )
            )
    return found


def _values(row: Row) -> tuple:
    return row.get("type"), *(round(row[name], 5) for name in _VALUES if name in row)


def _identity(row: Row) -> tuple:
    """Without what a reader or the job has added to a turning point's name."""
    ends = (re.sub(rf"^\d+/|{OWN_ENDING}", "", str(row.get(end))) for end in POINT_ENDS)
    return *_values(row), *ends, row.get("hi"), row.get("ht")


def _overlap(old_rows: Sequence[Row], new_rows: Sequence[Row]) -> bool:
    """By values alone, since a copy may have other ids; also by directions alone, since another
    export may round the distances.
    """
    old, new = list(map(_values, old_rows)), list(map(_values, new_rows))
    directions = ([one for one in keys if one[0] == "direction"] for keys in (old, new))
    for first, second in ((old, new), tuple(directions)):
        stretches = {tuple(first[at : at + _IN_A_ROW]) for at in range(len(first) - _IN_A_ROW + 1)}
        if any(tuple(second[at : at + _IN_A_ROW]) in stretches for at in range(len(second))):
            return True
    fewest = min(len(set(old)), len(set(new)))
    return fewest >= _FEWEST and len(set(old) & set(new)) >= _NEARLY_ALL * fewest


def own_turning_points(
    earlier: Sequence[Row], new: Sequence[Row], marks: Container[str]
) -> set[str]:
    """The names in the `new` levelling that only share a running number with `earlier` points."""
    rows = [row for row in (*earlier, *new) if row["type"] == "height_difference"]
    legs = [Leg(r.get("from_id", ""), r.get("to_id", ""), r.get("value", 0.0), None) for r in rows]
    for n in range(1, len(legs)):
        if legs[n].back == legs[n - 1].fore and rows[n]["file"] == rows[n - 1]["file"]:
            legs[n].follows, legs[n - 1].ends_line = n - 1, False
    first = len(rows) - sum(row["type"] == "height_difference" for row in new)
    before = {name for leg in legs[:first] for name in (leg.back, leg.fore)}
    names = {legs[n].fore for n in own_points(legs, set()) if n >= first}
    # The reader has made these up, from the file's line numbers.
    names |= {end for leg in legs[first:] for end in (leg.back, leg.fore) if is_turning_point(end)}
    return {name for name in names & before if name not in marks}
