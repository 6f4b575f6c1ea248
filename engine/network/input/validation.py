"""Refuses input that cannot be meant, naming the point or observation."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ...errors import InputError, listed
from ...messages import filled, tr
from ...words import word
from ..model.kinds import BASELINE, DISTANCE, IS_HOLDABLE, KIND_INDEX, KINDS, POINT_COUNT, measures
from .tables import ROLES, Baselines, Observations, Points

MAX_POINTS = 500_000
MAX_OBSERVATIONS = 5_000_000
_LARGEST_NUMBER = 1e9
# The squares of uncertainties must stay well inside the range of floats.
_U_RANGE = (1e-20, 1e20)


class RowError(InputError):
    """An error in one row of a table, so that a caller can point to it."""

    def __init__(
        self, table: Points | Observations | Baselines, row: int, column: str, problem: str
    ) -> None:
        self.table, self.row, self.column, self.problem = type(table), int(row), column, problem
        if isinstance(table, Points):
            name, subject = table.id[row], tr("Point {id}", id=table.id[row])
        elif isinstance(table, Baselines):
            name = table.obs_id[row] or f"B{row + 1}"
            subject = tr(
                "Baseline {name} ({start} → {end})",
                name=name,
                start=table.from_id[row],
                end=table.to_id[row],
            )
        else:
            name, subject = (
                table.obs_id[row],
                tr("Observation {observation}", observation=describe(table, row)),
            )
        super().__init__(
            tr(
                "{subject}, field '{column}': {problem}.",
                subject=subject,
                column=column,
                problem=problem,
            ),
            [name],
        )


def describe(observations: Observations, row: int, baseline: str = "") -> str:
    """Such as '17 (direction A → B)'; or as the whole `baseline` of which the row is a part."""
    ends = " → ".join(filter(None, (observations.from_id[row], observations.to_id[row])))
    return tr(
        "{obs_id} ({type} {ends})",
        obs_id=baseline or observations.obs_id[row],
        type=word("baseline" if baseline else observations.type[row]),
        ends=ends,
    )


def refuse(
    table: Points | Observations | Baselines,
    bad: np.ndarray,
    column: str,
    problem: str,
    **values: str,
) -> None:
    """Raise for the first row marked `bad`; its value fills {value} in the problem."""
    for row in np.flatnonzero(bad)[:1]:
        raise RowError(
            table, row, column, filled(problem, value=getattr(table, column)[row], **values)
        )


def validate_points(points: Points) -> None:
    if len(points) > MAX_POINTS:
        raise InputError(
            tr(
                "There are {count:,} points, and the limit is {limit:,}.",
                count=len(points),
                limit=MAX_POINTS,
            )
        )
    refuse(points, points.id == "", "id", tr("the id is missing"))
    _refuse_duplicates(points.id, tr("Duplicate point ids: {ids}."))
    for column in ("role", "h_role"):
        unknown = np.array([role not in ("", *ROLES) for role in getattr(points, column)])
        refuse(
            points,
            unknown,
            column,
            tr("'{value}' is not a role; use {roles}"),
            roles=", ".join(ROLES),
        )
    for column in ("north", "east", "h"):
        refuse(
            points,
            np.abs(getattr(points, column)) > _LARGEST_NUMBER,
            column,
            tr("{value} is too large"),
        )
    half = np.isnan(points.north) != np.isnan(points.east)
    refuse(points, half, "north", tr("only one of north and east is given"))


def validate_observations(observations: Observations, need_values: bool) -> np.ndarray:
    """Returns each row's index in `KINDS`."""
    table = observations
    if not table.enabled.any():
        raise InputError(tr("There are no observations to use."))
    if len(table) > MAX_OBSERVATIONS:
        raise InputError(
            tr(
                "There are {count:,} observations; the limit is {limit:,}.",
                count=len(table),
                limit=MAX_OBSERVATIONS,
            )
        )
    _refuse_duplicates(table.obs_id, tr("Duplicate observation ids: {ids}."))
    kind = np.array([KIND_INDEX.get(name, -1) for name in table.type.tolist()], dtype=np.intp)
    refuse(table, table.type == "", "type", tr("the type is missing"))
    names = ", ".join(one.name for one in KINDS if one.quantity != BASELINE)
    refuse(table, kind < 0, "type", tr("'{value}' is an unknown type; use {types}"), types=names)

    count = POINT_COUNT[kind]
    refuse(table, table.from_id == "", "from_id", tr("the point is missing"))
    refuse(table, (count > 1) & (table.to_id == ""), "to_id", tr("the point is missing"))
    refuse(
        table, (count > 2) & (table.back_id == ""), "back_id", tr("an angle needs its back point")
    )
    refuse(
        table,
        (count > 1) & (table.to_id == table.from_id) & table.enabled,
        "to_id",
        tr("{value} is the station itself"),
    )
    repeated = (table.back_id == table.from_id) | (table.back_id == table.to_id)
    refuse(
        table, (count > 2) & repeated, "back_id", tr("{value} is also the station or the target")
    )
    second = (count == 1) & (table.to_id != "") & (table.to_id != table.from_id)
    refuse(table, second, "to_id", tr("an observed coordinate belongs to one point only"))

    used = table.enabled
    if need_values:
        refuse(table, used & np.isnan(table.value), "value", tr("the value is missing"))
        is_length = measures(kind, DISTANCE)
        refuse(
            table, used & is_length & (table.value <= 0), "value", tr("a distance must be above 0")
        )
    for column in ("value", "hi", "ht", "length", "n_sets"):
        too_large = np.abs(getattr(table, column)) > _LARGEST_NUMBER
        refuse(table, too_large, column, tr("the number is too large"))
    validate_uncertainties(table, used & ~(IS_HOLDABLE[kind] & (table.u == 0)), "u")
    refuse(table, used & (table.n_sets <= 0), "n_sets", tr("the number of sets must be above 0"))
    refuse(table, used & (table.length <= 0), "length", tr("the length must be above 0"))
    return kind


def validate_baselines(table: Baselines) -> None:
    for column in ("from_id", "to_id"):
        refuse(table, getattr(table, column) == "", column, tr("the point is missing"))
    refuse(table, table.from_id == table.to_id, "to_id", tr("{value} is at both ends"))
    for column in ("dx", "dy", "dz"):
        values = getattr(table, column)
        refuse(table, table.enabled & np.isnan(values), column, tr("the value is missing"))
        refuse(table, np.abs(values) > _LARGEST_NUMBER, column, tr("the number is too large"))


def validate_uncertainties(table: Points | Observations, used: np.ndarray, column: str) -> None:
    u = getattr(table, column)
    refuse(table, used & (u <= 0), column, tr("the uncertainty must be above 0"))
    absurd = (u < _U_RANGE[0]) | (u > _U_RANGE[1])
    refuse(
        table,
        used & absurd,
        column,
        tr("the uncertainty is too small or too large to compute with"),
    )


def _refuse_duplicates(ids: np.ndarray, problem: str) -> None:
    if len(set(ids)) < len(ids):
        repeated = [name for name, count in Counter(ids).items() if count > 1]
        raise InputError(filled(problem, ids=listed(repeated)), repeated)
