"""Sorts observations into gama-local's groups, each with one orientation and covariance matrix."""

from __future__ import annotations

from bisect import bisect
from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from ...errors import InputError
from ...messages import tr
from ...network.input.indexed import IndexedNetwork, label_parts
from ...network.model.kinds import COORDINATE, DIFFERENCE, KINDS, types_measuring

_GROUP_OF_TYPE = {
    **{
        kind.name: "vectors" if kind.plane else "height-differences"
        for kind in KINDS
        if kind.quantity == DIFFERENCE
    },
    **dict.fromkeys(types_measuring(COORDINATE), "coordinates"),
}


@dataclass(frozen=True)
class Group:
    """`elements` holds, for each XML element, the rows of the observations that it is made of."""

    tag: str
    elements: list[tuple[int, ...]]


def group_observations(survey: IndexedNetwork) -> list[Group]:
    table, pairs = survey.observations, survey.correlations
    elements = _elements(survey)
    used = table.enabled[pairs.a] & table.enabled[pairs.b]
    edges = list(zip(pairs.a[used].tolist(), pairs.b[used].tolist()))
    correlated = {row for edge in edges for row in edge}
    first: dict[tuple[str, ...], int] = {}
    for element in elements:
        row = element[0]
        edges += [(row, other) for other in element]
        tag = _GROUP_OF_TYPE.get(table.type[row], "obs")
        if table.type[row] == "direction" or (tag == "obs" and row not in correlated):
            edges.append((row, first.setdefault((table.from_id[row], table.set_id[row]), row)))
        elif tag == "height-differences" and row not in correlated:
            edges.append((row, first.setdefault((tag,), row)))
    a, b = np.array(edges).T
    label = label_parts(len(table), a, b)
    members: dict[int, list[tuple[int, ...]]] = defaultdict(list)
    for element in elements:
        members[label[element[0]]].append(element)
    groups = []
    for group in members.values():
        rows = [element[0] for element in group]
        tags = {_GROUP_OF_TYPE.get(table.type[row], "obs") for row in rows}
        if len(tags) > 1 or len(set(survey.circle[rows].tolist()) - {-1}) > 1:
            raise InputError(
                tr(
                    "gama-local cannot hold covariances between two sets of directions, or "
                    "between sightings, levellings, vectors and coordinates: {names}.",
                    names=survey.describe(rows),
                )
            )
        groups.append(Group(tags.pop(), group))
    return groups


def _elements(survey: IndexedNetwork) -> list[tuple[int, ...]]:
    """A vector is three rows, and an observed position two or three."""
    table = survey.observations
    rows = np.flatnonzero(table.enabled).tolist()
    free: dict[tuple[str, int, int], list[int]] = defaultdict(list)
    for row in rows:
        free[table.type[row], survey.ends[row, 0], survey.ends[row, 1]].append(row)
    parts = {"delta_north": ("delta_east", "height_difference"), "north": ("east", "height")}
    joined: dict[int, tuple[int, ...]] = {}
    for row in rows:
        found = [row]
        for kind in parts.get(table.type[row], ()):
            if candidates := free[kind, survey.ends[row, 0], survey.ends[row, 1]]:
                # The partner is the next such row, or else the last one before.
                at = min(bisect(candidates, row), len(candidates) - 1)
                found.append(candidates.pop(at))
        joined[row] = tuple(found)
    taken = {row for element in joined.values() for row in element[1:]}
    elements = [element for row, element in joined.items() if row not in taken]
    for element in elements:
        kinds = tuple(table.type[list(element)])
        whole = (
            ("delta_north", *parts["delta_north"]),
            ("north", "east", "height"),
            ("north", "east"),
        )
        if kinds[0] in ("delta_north", "delta_east", "north", "east") and kinds not in whole:
            raise InputError(
                tr(
                    "gama-local needs north with east, and delta_north with delta_east and "
                    "height_difference. This lacks its partner: {names}.",
                    names=survey.describe(element),
                )
            )
    return elements
