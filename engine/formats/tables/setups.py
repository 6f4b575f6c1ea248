"""Stations, and what goes with them, where they are written on a set-up's first row only."""

from __future__ import annotations

import math
from bisect import bisect_right

import numpy as np

from ...messages import tr
from .fields import FieldTable


def stations_of(table: FieldTable, rows: np.ndarray) -> list[str]:
    """The station of each of these rows: its own, or else the one above."""
    written, lines, gaps = table.ids("from_id"), table.cells.lines, sorted(table.cells.after_gap)
    stations, station, line = [], "", 0
    for row in rows.tolist():
        if written[row]:
            station, line = written[row], lines[row]
        elif table.has("from_id") and bisect_right(gaps, line) < bisect_right(gaps, lines[row]):
            problem = tr(
                "the station is missing, and the selection or filter leaves out rows above that "
                "may hold it. Write the station on every row"
            )
            raise table.error(row, "from_id", problem)
        station = station or table.out.placeholder_station(lines[row])
        stations.append(station)
    return stations


def carried_down(values: np.ndarray, starts: np.ndarray) -> np.ndarray:
    """Each empty value is the one above, unless the mask `starts` begins a new set-up there."""
    given = values != "" if values.dtype == object else ~np.isnan(values)
    return values[np.maximum.accumulate(np.where(given | starts, np.arange(len(values)), 0))]


def wide_setups(table: FieldTable, own_hi: np.ndarray, sets: int) -> dict[str, np.ndarray]:
    """Each row's station, instrument, its height and set. New sets are numbered on from `sets`."""
    written, named_sets = table.ids("from_id"), table.texts("set_id")
    stations = stations_of(table, np.arange(len(table)))
    # Where the station stands on its first row only, writing it again is a new set-up.
    sparse = any(target and not station for station, target in zip(written, table.ids("to_id")))
    starts, set_ids = np.zeros(len(table), dtype=bool), []
    before, hi, given_set, seen = "", math.nan, "", dict[tuple[str, str], int]()
    for row, (station, own) in enumerate(zip(stations, own_hi.tolist())):
        raised = not math.isnan(own - hi) and own != hi
        if station != before or raised or (sparse and written[row]):
            starts[row], sets, hi, given_set = True, sets + 1, math.nan, ""
        before, hi = station, hi if math.isnan(own) else own
        given_set = named_sets[row] or given_set
        set_id = given_set or (f"S{sets}" if table.has("set_id") else str(sets))
        if sparse and seen.setdefault((station, set_id), sets) != sets:
            set_id += f"/{sets}"
        set_ids.append(set_id)
    return {
        "from_id": np.array(stations, dtype=object),
        "set_id": np.array(set_ids, dtype=object),
        "hi": carried_down(own_hi, starts),
        "instrument": carried_down(np.array(table.texts("instrument"), dtype=object), starts),
    }
