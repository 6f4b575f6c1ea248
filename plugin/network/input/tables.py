"""Point, observation and covariance layers as the engine's network."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ....engine import InputError
from ....engine.formats.tables.baselines import baseline_columns
from ....engine.formats.tables.cells import Cells
from ....engine.formats.tables.layout import POINTS, layout_as
from ....engine.formats.tables.observations import (
    ObservationRows,
    is_wide,
    observation_layout,
    read_long,
    read_wide,
)
from ....engine.formats.tables.points import roles_and_uncertainties, warn_of_unused_by_points
from ....engine.messages import tr
from ....engine.network import Baselines, Correction, Covariances, Network, Observations, Points
from ....engine.network.input.baselines import component_ids
from ....engine.network.input.validation import RowError
from ....engine.units import MM
from ...framework.run import Run
from ...reading.field_parameters import ANGLE_UNITS
from ...reading.positions import points_crs, read_positions, usable_crs
from ...reading.table import InputTable
from ..parameters import (
    BASELINE_COVARIANCES,
    BASELINE_FIELDS,
    COVARIANCE_FIELDS,
    OBSERVATION_FIELDS,
    POINT_FIELDS,
)
from .decisions import apply_decisions, with_roles
from .descriptions import Descriptions, described_columns, read_descriptions
from .geocentric import PointGeoid, crs_for, geocentric_coordinates, on_map, point_geoid
from .geographic import is_geographic, projected

# For each of the engine's tables, what can name a row and a field of its layer.
Tables = dict[type, "InputTable | ObservationRows"]


@dataclass(frozen=True)
class NetworkInput:
    network: Network
    crs: QgsCoordinateReferenceSystem
    name: str
    tables: Tables
    released: dict[str, str]
    corrections: tuple[Correction, ...] = ()
    geoid: PointGeoid | None = None
    is_planned: bool = False

    @cached_property
    def descriptions(self) -> Descriptions:
        table = self.tables.get(Points)
        return read_descriptions(table) if isinstance(table, InputTable) else {}

    @contextmanager
    def naming_rows(self) -> Iterator[None]:
        """Rewords the engine's errors about a row, so that they name the layer's row and field."""
        try:
            yield
        except RowError as error:
            table = self.tables.get(error.table)
            if table is None or error.row >= len(table):
                raise
            named = table.error(error.row, error.column, error.problem)
            named.ids = named.ids or error.ids
            raise named from error


def read_network(run: Run) -> NetworkInput:
    if not (run.given("OBSERVATIONS") or run.given("BASELINES")):
        raise InputError(tr("Choose a table of observations, or one of baselines."))
    points, crs, points_table = read_points(run)
    tables: Tables = {Points: points_table} if points_table is not None else {}
    rows, baselines, names = None, Baselines(), []
    if run.given("OBSERVATIONS"):
        table = observation_table(run)
        tables[Observations] = rows = read_observations(run, table)
        names.append(table.layer_name)
    if run.given("BASELINES"):
        tables[Baselines] = table = InputTable(run, "BASELINES", BASELINE_FIELDS)
        baselines = _baselines(run, table)
        names.append(table.layer_name)
    observations = Observations() if rows is None else rows.observations
    network = Network(
        with_roles(run, points), observations, read_covariances(run, rows, baselines), baselines
    )
    network, released = apply_decisions(run, network)
    geoid = None if points_table is None else point_geoid(run, points, points_table)
    return NetworkInput(network, crs, names[0], tables, released, geoid=geoid)


def read_points(run: Run) -> tuple[Points, QgsCoordinateReferenceSystem, InputTable | None]:
    crs = usable_crs(run.crs("CRS"), "CRS")
    if not run.given("POINTS"):
        return Points(), crs, None
    no_shape = QgsWkbTypes.Type.NoGeometry
    kind = POINTS if run.source("POINTS").wkb_type == no_shape else ""
    needs_geoid = run.given("BASELINES") and not any(map(run.given, ("GEOID", "GEOID_HEIGHT")))
    fields = (*POINT_FIELDS, *["geoid_height"] * needs_geoid)

    def matching(cells: Cells, picked: Mapping[str, int]) -> Mapping[str, int]:
        # Beside a geometry, a field such as old_north must not stand in for north.
        return layout_as(kind, cells.headings, picked, fields).columns

    table = InputTable(run, "POINTS", POINT_FIELDS, with_geometry=True, matching=matching)
    table.require("id")
    is_drawn, with_z = table.wkb_type != no_shape, QgsWkbTypes.hasZ(table.wkb_type)
    xyz = geocentric_coordinates(table)
    in_degrees = xyz is None and is_geographic(table, crs)
    unused = table.log_unused(but=described_columns(table).values())
    warn_of_unused_by_points(table, unused, is_drawn or in_degrees, with_z)
    if in_degrees:
        positions = projected(run, table, crs)
    elif xyz is None:
        crs = points_crs(table, crs)
        positions = read_positions(run, table, crs)
    else:
        crs = crs_for(run, xyz, crs)
        positions = on_map(run, xyz, crs)
    details = roles_and_uncertainties(table)
    points = Points(table.unique_ids(), positions.north, positions.east, positions.h, **details)
    table.log_findings()
    return points, crs, table


def _baselines(run: Run, table: InputTable) -> Baselines:
    table.require("from_id", "to_id", "dx", "dy", "dz")
    covariances = () if run.flag("STANDARD_MODEL") else BASELINE_COVARIANCES
    columns = baseline_columns(table, table.log_unused(), covariances)
    table.log_findings()
    ids = [name or f"B{row}" for name, row in zip(columns["obs_id"], table.row_numbers)]
    return Baselines(**{**columns, "obs_id": ids})


def observation_table(run: Run, planned: bool = False) -> InputTable:
    def matching(cells: Cells, picked: Mapping[str, int]) -> Mapping[str, int]:
        return observation_layout(cells, picked, planned).columns

    return InputTable(run, "OBSERVATIONS", OBSERVATION_FIELDS, planned, matching)


def read_observations(run: Run, table: InputTable, planned: bool = False) -> ObservationRows:
    """An observation with no `obs_id` gets its row's number, or in a wide table its own."""
    unit = ANGLE_UNITS[run.choice("ANGLE_UNIT")]
    if is_wide(table):
        rows = read_wide(table, unit)
        ids = [str(number) for number in range(1, len(rows) + 1)]
        rows = replace(rows, observations=replace(rows.observations, obs_id=ids))
    else:
        if not planned:
            table.require("type", "from_id", "value")
        rows = read_long(table, unit, planned, table.row_numbers)
    rows.warn_of_unused(table.log_unused())
    table.log_findings()
    return rows


def read_covariances(
    run: Run, rows: ObservationRows | None, baselines: Baselines | None = None
) -> Covariances:
    table = InputTable(run, "COVARIANCES", COVARIANCE_FIELDS) if run.given("COVARIANCES") else None
    if not table:
        return Covariances()
    table.require(*COVARIANCE_FIELDS)
    table.log_unused()
    unit_of = {} if rows is None else dict(zip(rows.observations.obs_id, rows.u_units))
    vectors = {
        part for name in (baselines.obs_id if baselines else ()) for part in component_ids(name)
    }
    unit_of.update(dict.fromkeys(vectors, MM))
    cov, ids = table.numbers("cov"), []
    for field in ("obs_a", "obs_b"):
        ids.append(table.required_ids(field))
        for row, name in enumerate(ids[-1]):
            if name not in unit_of:
                raise table.error(
                    row, field, tr("no observation has the obs_id '{name}'", name=name)
                )
            cov[row] *= unit_of[name]
    found = Covariances(ids[0], ids[1], cov)
    if vectors and run.flag("STANDARD_MODEL"):
        return found.take(np.array([vectors.isdisjoint(pair) for pair in zip(*ids)]))
    return found
