"""Point, observation and covariance layers as the engine's network."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....engine import InputError
from ....engine.formats.common.names import ROLE_SYNONYMS, plain
from ....engine.formats.common.values import is_sexagesimal, parse_dms, parse_number
from ....engine.formats.tables.layout import TYPES
from ....engine.messages import tr
from ....engine.network import Baselines, Covariances, Network, Observations, Points
from ....engine.network.input.validation import RowError
from ....engine.network.model.kinds import ANGULAR_TYPES
from ....engine.units import ARC_SECOND, DEGREE, GON, KM, MGON, MM
from ...framework.run import Run
from ...reading.positions import points_crs, read_positions, usable_crs
from ...reading.table import InputTable
from ..parameters import (
    BASELINE_COVARIANCES,
    BASELINE_FIELDS,
    COVARIANCE_FIELDS,
    DMS,
    IN_GON,
    OBSERVATION_FIELDS,
    POINT_FIELDS,
)
from .decisions import apply_decisions
from .geocentric import crs_for, geocentric_coordinates, on_map

_ROLES = {
    plain(word): role for role, words in ROLE_SYNONYMS.items() for word in (role, *words.split())
}
# The engine's columns whose field has another name.
_FIELD_OF_COLUMN = {"length": "length_km"}


@dataclass(frozen=True)
class NetworkInput:
    network: Network
    crs: QgsCoordinateReferenceSystem
    name: str
    tables: dict[type, InputTable]
    released: dict[str, str]

    @contextmanager
    def naming_rows(self) -> Iterator[None]:
        """Rewords the engine's errors about a row, so that they name the layer's row and field."""
        try:
            yield
        except RowError as error:
            table = self.tables.get(error.table)
            if table is None or error.row >= len(table):
                raise
            name = _FIELD_OF_COLUMN.get(error.column, error.column)
            raise table.error(error.row, name, error.problem) from error


def read_network(run: Run) -> NetworkInput:
    if not (run.given("OBSERVATIONS") or run.given("BASELINES")):
        raise InputError(tr("Choose a table of observations, or one of baselines."))
    points, crs, tables = read_points(run)
    observations, baselines = Observations(), Baselines()
    if run.given("OBSERVATIONS"):
        tables[Observations] = InputTable(run, "OBSERVATIONS", OBSERVATION_FIELDS)
        tables[Observations].require("type", "from_id", "value")
        observations = read_observations(run, tables[Observations])
    if run.given("BASELINES"):
        tables[Baselines] = InputTable(run, "BASELINES", BASELINE_FIELDS)
        baselines = _baselines(run, tables[Baselines])
    network = Network(points, observations, read_covariances(run, observations), baselines)
    name = tables[Observations if Observations in tables else Baselines].layer_name
    network, released = apply_decisions(run, network)
    return NetworkInput(network, crs, name, tables, released)


def read_points(run: Run) -> tuple[Points, QgsCoordinateReferenceSystem, dict[type, InputTable]]:
    crs = usable_crs(run.crs("CRS"), "CRS")
    if not run.given("POINTS"):
        return Points(), crs, {}
    table = InputTable(run, "POINTS", POINT_FIELDS, with_geometry=True)
    table.require("id")
    xyz = geocentric_coordinates(table)
    if xyz is None:
        crs = points_crs(table, crs)
        positions = read_positions(run, table, crs)
    else:
        crs = crs_for(run, xyz, crs)
        positions = on_map(run, xyz, crs)
    roles = {
        f: [_ROLES.get(plain(text), text) for text in table.texts(f)] for f in ("role", "h_role")
    }
    u = {field: table.numbers(field) * MM for field in ("u_n", "u_e", "u_h")}
    points = Points(table.unique_ids(), positions.north, positions.east, positions.h, **roles, **u)
    return points, crs, {Points: table}


def _baselines(run: Run, table: InputTable) -> Baselines:
    table.require("from_id", "to_id", "dx", "dy", "dz")
    covariances = () if run.flag("STANDARD_MODEL") else BASELINE_COVARIANCES
    return Baselines(
        obs_id=[name or f"B{row}" for name, row in zip(table.texts("obs_id"), table.row_numbers)],
        enabled=table.flags("enabled", default=True),
        **{field: table.texts(field) for field in ("from_id", "to_id", "session", "note")},
        **{field: table.numbers(field) for field in ("dx", "dy", "dz")},
        **{field: table.numbers(field) * MM**2 for field in covariances},
    )


def read_observations(run: Run, table: InputTable) -> Observations:
    names = table.texts("type")
    known = {name: TYPES.get(plain(name), name) for name in set(names)}
    types = np.array([known[name] for name in names], dtype=object)
    angular = np.isin(types, ANGULAR_TYPES)
    ids = [name or str(row) for name, row in zip(table.texts("obs_id"), table.row_numbers)]
    return Observations(
        type=types,
        value=_values(run, table, angular),
        u=table.numbers("u") * np.where(angular, _small_angle_unit(run), MM),
        obs_id=ids,
        length=table.numbers("length_km") * KM,
        enabled=table.flags("enabled", default=True),
        **{field: table.numbers(field) for field in ("n_sets", "hi", "ht")},
        **{
            field: table.texts(field) for field in ("from_id", "to_id", "back_id", "set_id", "note")
        },
    )


def _values(run: Run, table: InputTable, angular: np.ndarray) -> np.ndarray:
    unit = run.choice("ANGLE_UNIT")

    def parse_angle(text: str) -> float:
        if unit != IN_GON and (unit == DMS or is_sexagesimal(text)):
            return parse_dms(text)
        if is_sexagesimal(text):
            raise ValueError(
                tr("in degrees, minutes and seconds; choose that as the unit of angles")
            )
        return parse_number(text) * (GON if unit == IN_GON else DEGREE)

    values = table.values("value")
    if unit != DMS and not any(isinstance(value, str) for value in values):
        return table.numbers("value") * np.where(angular, GON if unit == IN_GON else DEGREE, 1.0)
    parsers = (parse_angle if is_angle else parse_number for is_angle in angular)
    return np.array([table.parsed(row, "value", parse) for row, parse in enumerate(parsers)])


def _small_angle_unit(run: Run) -> float:
    return MGON if run.choice("ANGLE_UNIT") == IN_GON else ARC_SECOND


def read_covariances(run: Run, observations: Observations) -> Covariances:
    table = InputTable(run, "COVARIANCES", COVARIANCE_FIELDS) if run.given("COVARIANCES") else None
    if not table:
        return Covariances()
    table.require(*COVARIANCE_FIELDS)
    units = np.where(np.isin(observations.type, ANGULAR_TYPES), _small_angle_unit(run), MM)
    unit_of = dict(zip(observations.obs_id, units))
    cov, ids = table.numbers("cov"), []
    for field in ("obs_a", "obs_b"):
        ids.append(table.texts(field, required=True))
        for row, name in enumerate(ids[-1]):
            if name not in unit_of:
                raise table.error(
                    row, field, tr("no observation has the obs_id '{name}'", name=name)
                )
            cov[row] *= unit_of[name]
    return Covariances(ids[0], ids[1], cov)
