"""What a reader takes and returns."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Callable

from ...network import Network


@dataclass(frozen=True)
class ReadOptions:
    """What a file may leave open.

    `x_is_north` settles a table's x and y. It is a bool, or a function of the two columns that
    returns a bool, or None if it cannot tell. `angle_unit` is "gon", "degrees" or "dms", for a
    table whose headings state none. `columns` names a table's columns in order, with "-" for one
    to pass over. `sheet` picks one sheet of a workbook. `station_codes` are the GSI codes that
    start a station.
    """

    x_is_north: bool | Callable[[Any, Any], bool | None] | None = None
    angle_unit: str = "gon"
    columns: Sequence[str] = ()
    sheet: str = ""
    station_codes: Sequence[str] = ()


@dataclass(frozen=True)
class Line:
    """`vertices` are (north, east, height), with NaN for no height. A closed line does not
    repeat its first vertex.
    """

    id: str
    vertices: tuple[tuple[float, float, float], ...]
    closed: bool = False
    code: str = ""
    vertex_ids: tuple[str, ...] = ()
    attributes: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class SurveyFile:
    """`facts` says what was recognised, as pairs such as ("Format", "gama-local XML").

    `point_fields`, `observation_fields` and `baseline_fields` are further columns, such as codes,
    with a value or None for each row. `readings` holds the columns of the raw records that are
    not rows of the network. `crs` is the file's own system as "EPSG:3006" or WKT, and empty if it
    names none. `geodetic` has the latitude, longitude and height above the ellipsoid of the points
    that the file gives them for.
    """

    network: Network
    facts: tuple[tuple[str, str], ...] = ()
    warnings: tuple[str, ...] = ()
    point_fields: Mapping[str, Sequence[Any]] = field(default_factory=dict)
    observation_fields: Mapping[str, Sequence[Any]] = field(default_factory=dict)
    readings: Mapping[str, Sequence[Any]] = field(default_factory=dict)
    lines: tuple[Line, ...] = ()
    crs: str = ""
    baseline_fields: Mapping[str, Sequence[Any]] = field(default_factory=dict)
    geodetic: Mapping[str, tuple[float, float, float]] = field(default_factory=dict)
