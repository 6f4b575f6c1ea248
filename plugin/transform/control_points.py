"""Control points from two tables joined by id, or from one table with both coordinate pairs."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...engine import InputError
from ...engine.errors import counted, listed
from ...engine.formats.common.names import SYNONYMS, match_fields
from ...engine.formats.tables.cells import Cells
from ...engine.formats.tables.unused import warn_of_unused
from ...engine.messages import tr
from ...engine.transform import ControlPoints, FitMethod, Systems
from ..framework.run import Run
from ..reading.positions import POSITION_FIELDS, lies_in_area, read_positions, usable_crs
from ..reading.table import InputTable
from ..report.document import crs_text
from .systems import crs_as_text, horizontal, reprojecting, same_plane_system

_SIDES = ("source", "target")
_AXES = ("north", "east", "h")
_EARTH_RADII = (6.34e6, 6.39e6)


@dataclass(frozen=True, eq=False)
class PointList:
    """Rows of north, east and height, with NaN where a value is missing."""

    title: str
    ids: list[str]
    coordinates: np.ndarray
    crs: QgsCoordinateReferenceSystem
    geocentric: bool


@dataclass(frozen=True, eq=False)
class Matched:
    """`control` has its source in the frame of the fit, and `as_given` in the source system."""

    control: ControlPoints
    as_given: np.ndarray
    systems: Systems
    source: PointList
    target: PointList
    unmatched: dict[str, str]


def read_point_lists(run: Run, source: str, target: str) -> tuple[PointList, PointList]:
    """With no `target` layer, the `source` layer holds both sides."""
    if run.given(target):
        return _read_side(run, source, "source"), _read_side(run, target, "target")
    return _read_side(run, source, "source"), _read_side(run, source, "target", shared=True)


def match_points(
    run: Run,
    source: PointList,
    target: PointList,
    method: FitMethod,
    systems: Systems | None = None,
) -> Matched:
    """Join the lists, and report the points that are left over. Check points reuse `systems`."""
    if (source.geocentric or target.geocentric) and method is not FitMethod.SPATIAL:
        raise InputError(
            tr("The points are geocentric x, y and z: choose the seven-parameter fit.")
        )
    in_target = {name: row for row, name in enumerate(target.ids)}
    pairs = {row: in_target[name] for row, name in enumerate(source.ids) if name in in_target}
    unmatched = {}
    for why, points, rows in (
        (tr("Only in the source"), source, pairs),
        (tr("Only in the target"), target, pairs.values()),
    ):
        alone = [points.ids[row] for row in sorted(set(range(len(points.ids))) - set(rows))]
        if alone:
            run.warn(
                tr(
                    "{points} only in '{title}': {names}.",
                    points=counted(len(alone), "point"),
                    title=points.title,
                    names=listed(alone, 40),
                )
            )
        unmatched.update(dict.fromkeys(alone, why))
    if not pairs:
        raise InputError(
            tr(
                "Too few control points: '{source}' ({source_ids}) and '{target}' ({target_ids}) "
                "have no id in common.",
                source=source.title,
                source_ids=listed(source.ids, 5),
                target=target.title,
                target_ids=listed(target.ids, 5),
            )
        )
    ids = np.array([source.ids[row] for row in pairs], dtype=object)
    width = 2 if method.is_plane else 3
    before = source.coordinates[list(pairs), :width]
    after = target.coordinates[list(pairs.values()), :width]
    if method.is_height:
        _warn_of_moved_places(run, ids, before, after, source, target)
        after[:, :2] = before[:, :2]
    for points, values in ((source, before), (target, after)):
        for columns, what in ((slice(0, 2), tr("position")), (slice(2, 3), tr("height"))):
            missing = np.isnan(values[:, columns]).any(axis=1)
            if missing.all():
                raise InputError(
                    tr(
                        "{title}: no control point has a {what}. Rename its fields to north, east "
                        "and h, or pick them under the advanced parameters.",
                        title=points.title,
                        what=what,
                    )
                )
    complete = np.isfinite(np.hstack([before, after])).all(axis=1)
    if not complete.all():
        run.warn(
            tr("Left out, since they lack a coordinate: {names}.", names=listed(ids[~complete], 40))
        )
        unmatched.update(dict.fromkeys(ids[~complete], tr("Lacks a coordinate")))
    as_given, after = before[complete], after[complete]
    if (as_given == after).all():
        run.warn(
            tr("The source and target coordinates are identical. Are the right fields in use?")
        )

    systems = systems or _systems(run, source, target, method, as_given)
    before = np.column_stack([systems.reproject(as_given[:, :2]), as_given[:, 2:]])
    control = ControlPoints(tuple(ids[complete]), before, after)
    return Matched(control, as_given, systems, source, target, unmatched)


def _read_side(run: Run, parameter: str, side: str, shared: bool = False) -> PointList:
    named = {axis: f"{side}_{axis}" for axis in _AXES}
    both_sides = [f"{one}_{axis}" for one in _SIDES for axis in _AXES]
    ordinary = () if shared else POSITION_FIELDS

    def matching(cells: Cells, picked: Mapping[str, int]) -> Mapping[str, int]:
        sought = [field for axis, field in named.items() if axis not in picked]
        found = match_fields(cells.headings, [*sought, "id", *ordinary], picked)
        return match_fields(cells.headings, ["id"], found, {"id": SYNONYMS["from_id"]})

    table = InputTable(run, parameter, ["id", *both_sides, *ordinary], not shared, matching)
    own = {axis: field for axis, field in named.items() if table.has(field)}
    if shared and not own:
        raise InputError(
            tr(
                "{title} has no fields target_north and target_east, or target_h. Give a layer of "
                "target points; it may be the same layer, with its fields picked under the "
                "advanced parameters.",
                title=run.title(parameter),
            )
        )
    if not shared:
        other_side = match_fields(table.cells.headings, both_sides, table.positions).values()
        warn_of_unused(table, table.log_unused(but=list(other_side)), (), any_numbers=False)
    if ("north" in own) != ("east" in own) and not {"north", "east"} & set(table.picked):
        raise InputError(
            tr(
                "{title} has only one of {side}_north and {side}_east.",
                title=table.title,
                side=side,
            )
        )
    crs = QgsCoordinateReferenceSystem() if shared else table.crs
    if run.given(f"{side.upper()}_CRS"):
        crs = run.crs(f"{side.upper()}_CRS")

    coordinates = np.full((len(table), 3), np.nan)
    geocentric = _is_geocentric(table)
    if geocentric:
        coordinates[:] = np.column_stack([table.numbers(field) for field in ("y", "x", "h")])
    elif not shared and not {"north", "east"} <= set(own):
        positions = read_positions(run, table, horizontal(crs))
        coordinates[:] = np.column_stack([positions.north, positions.east, positions.h])
    elif not shared:
        coordinates[:, 2] = table.heights("h")
    for axis, field in own.items():
        coordinates[:, _AXES.index(axis)] = (table.heights if axis == "h" else table.numbers)(field)
    table.log_findings()
    # GeoJSON and scratch layers call anything without a CRS WGS 84.
    if crs.isGeographic() and (np.abs(coordinates[:, :2]) > 360).any():
        run.warn(
            tr(
                "{title}: the coordinates are not degrees, so {crs} is ignored.",
                title=table.title,
                crs=crs_text(crs),
            )
        )
        crs = QgsCoordinateReferenceSystem()
    title = tr("{title}, target fields", title=table.title) if shared else table.title
    return PointList(title, table.unique_ids(), coordinates, crs, geocentric)


def _is_geocentric(table: InputTable) -> bool:
    if table.has("north") or not (len(table) and all(map(table.has, ("x", "y", "h")))):
        return False
    x, y, z = table.numbers("x"), table.numbers("y"), table.heights("h")
    low, high = _EARTH_RADII
    radii = np.sqrt(x**2 + y**2 + z**2)
    # A northing can be as large as the Earth's radius, but a height is never above 10 km.
    return bool(((low < radii) & (radii < high)).any() and np.nanmax(np.abs(z)) > 10_000)


def _warn_of_moved_places(
    run: Run,
    ids: np.ndarray,
    before: np.ndarray,
    after: np.ndarray,
    source: PointList,
    target: PointList,
) -> None:
    moved = np.hypot(*(after - before)[:, :2].T) > 10
    if moved.any() and same_plane_system(source.crs, target.crs):
        run.warn(
            tr(
                "The height model uses the source's positions, and these points lie more than 10 "
                "m from there in the target: {names}.",
                names=listed(ids[moved]),
            )
        )


def _systems(
    run: Run, source: PointList, target: PointList, method: FitMethod, places: np.ndarray
) -> Systems:
    before, after = horizontal(source.crs), horizontal(target.crs)
    if method.is_height:
        usable_crs(before, source.title)
        named = target.crs if same_plane_system(before, after) else before
        texts = (crs_as_text(source.crs), crs_as_text(named)) if before.isValid() else ("", "")
        return Systems(*texts)
    usable_crs(after, target.title)
    if not run.flag("REPROJECT"):
        usable_crs(before, source.title)
        return Systems(crs_as_text(before), crs_as_text(after))
    if method is FitMethod.SPATIAL:
        raise InputError(tr("The seven-parameter fit cannot follow a reprojection."))
    if not before.isGeographic() and lies_in_area(run, before, *places[:, :2].T) is False:
        raise InputError(
            tr(
                "{source}: the points lie outside the area of {crs}, so they cannot be "
                "reprojected from it. The CRS is wrong, or north and east are swapped.",
                source=source.title,
                crs=crs_text(before),
            )
        )
    return reprojecting(run, before, after, places[:, :2])
