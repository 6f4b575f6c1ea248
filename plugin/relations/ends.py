"""The two CRSs of a relation that is being made, and the checks that it leads between them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import TypeVar

import numpy as np

from ...engine import InputError
from ...engine.messages import tr
from ...engine.transform import Systems
from ...engine.transform.arrays import box_around, lattice, length
from ...engine.transform.relation import Box, Relation
from ...engine.transform.stated_parameters import known_point
from ..framework.run import Run
from ..transform.projector import new_projector
from ..transform.systems import same_plane_system
from .sides import Side, overlap

AnyRelation = TypeVar("AnyRelation", bound=Relation)
CRS_PARAMETERS = ("SOURCE_CRS", "TARGET_CRS")
# No two datums part by more, so a relation that misses by this is for other systems.
_LARGEST_DATUM_SHIFT = 3000.0
LARGEST_CHECK_MISS = 0.1


class Ends:
    """`sides` are the source and the target. The relation is stated from `start` to `end`."""

    def __init__(self, run: Run) -> None:
        self._run, self.reverse = run, run.flag("REVERSE")
        self.sides = [_side(run, name) for name in CRS_PARAMETERS]
        self.check_point = (
            known_point(run.text("CHECK_POINT")) if run.given("CHECK_POINT") else None
        )
        self._projector = new_projector()

    @property
    def start(self) -> Side:
        return self.sides[self.reverse]

    @property
    def end(self) -> Side:
        return self.sides[not self.reverse]

    @property
    def systems(self) -> Systems:
        return Systems(self.sides[0].text, self.sides[1].text, projector=self._projector)

    def share_plane(self) -> None:
        """For a relation in height. Only one of the ends need name the plane system."""
        source, target = self.sides
        if source.known and target.known and not same_plane_system(source.plane, target.plane):
            raise InputError(
                tr(
                    "This relation changes only heights, so it cannot go from {source} to "
                    "{target}. Give the plane system that the points are in, and chain it with a "
                    "model in plane.",
                    source=source.name,
                    target=target.name,
                )
            )
        plane = source if source.known else target
        self.sides = [
            side if side.known else Side(plane.with_heights(side.heights.code))
            for side in self.sides
        ]

    def require_crs(self, *sides: Side) -> None:
        for side, name in zip(self.sides, CRS_PARAMETERS):
            if side in sides and not side.known:
                raise InputError(
                    tr(
                        "This relation works in latitude and longitude, which a local system "
                        "lacks. Give '{title}'.",
                        title=self._run.title(name),
                    )
                )

    def probes(self, box: Box) -> np.ndarray:
        """Places at the start, for trying a relation."""
        places = lattice(np.array([[0, 0], [1e4, 1e4]]) if box is None else box, 101)
        if self.check_point is None:
            return places
        return np.vstack([places, self.check_point[int(self.reverse), :2]])

    def placed(self, relation: AnyRelation, area: Box = None) -> AnyRelation:
        """With its units, and its extents: where the CRSs are used, within a grid's `area`."""
        start, end = self.start, self.end
        relation = replace(relation, scope=replace(relation.scope, metre=(start.metre, end.metre)))
        for used in (start.wide_area(), end.wide_area()):
            if used is not None:
                common = used if area is None else overlap(used, area)
                area = area if common is None else common
        box = None
        if area is not None and not (start.is_geocentric or end.is_geocentric):
            if start.known:
                box = start.box_of(area)
            elif end.known and relation.has_inverse:
                box = _image(relation, end.box_of(area), True)
        extents = box, _image(relation, box, False) if relation.changes_position else box
        return replace(relation, scope=replace(relation.scope, extents=extents))

    def landing(
        self, wanted: Sequence[AnyRelation], other_axes: Sequence[Relation] = (), area: Box = None
    ) -> AnyRelation:
        """That of the `wanted` which takes a place to about where the two CRSs have it."""
        best = min((self.placed(one, area) for one in wanted), key=self._miss)
        if self._miss(best) <= _LARGEST_DATUM_SHIFT:
            return best
        cause = tr(
            "Check its numbers, units and direction, and the two CRSs. If they are right, give a "
            "check point that shows it."
        )
        if any(self._miss(self.placed(one, area)) <= _LARGEST_DATUM_SHIFT for one in other_axes):
            cause = tr(
                "It would with another choice under '{title}'.", title=self._run.title("AXES")
            )
        raise InputError(
            tr(
                "The relation does not lead from {source} to {target}. {cause}",
                source=self.start.name,
                target=self.end.name,
                cause=cause,
            )
        )

    def _miss(self, relation: Relation) -> float:
        start, end = self.start, self.end
        if relation.extent() is None and self.check_point is None:
            can_place = end.area() is not None and not start.known and relation.has_inverse
            return np.inf if can_place and not end.is_geocentric else 0
        places = self.probes(relation.extent())
        moved = relation.tried(places)[:, :2]
        if self.check_point is not None:
            # It is better evidence than the CRSs, of which an old one may be only a label.
            miss = length(moved[-1] - self.check_point[int(not self.reverse), :2]) / end.metre
            if miss <= LARGEST_CHECK_MISS:
                return 0
        if start.known and end.known and not (start.is_geocentric or end.is_geocentric):
            misses = length(moved - end.degrees(start.degrees(places), back=True)) / end.metre
        else:
            misses = np.where(np.isnan(moved[:, 0]), np.nan, 0.0)
        misses = misses[np.isfinite(misses)]
        return float(np.quantile(misses, 0.1)) if len(misses) else np.inf


def _side(run: Run, name: str) -> Side:
    side, given = Side.of(run.crs(name)), run.parameters.get(name)
    if isinstance(given, str) and re.fullmatch(r"\w+:[\d+]+", given):
        # Not every QGIS knows a height system, or one that is added with +.
        side = side if side.known and "+" not in given else Side(given.upper())
        if not (side.known or side.heights.name):
            raise InputError(tr("{title}: {crs} is unknown.", title=run.title(name), crs=given))
    return side


def _image(relation: Relation, box: Box, inverse: bool) -> Box:
    if box is None:
        return None
    moved = relation.tried(lattice(box, 101), inverse)
    moved = moved[np.isfinite(moved[:, 0])]
    return box_around(moved) if len(moved) > 1 else None
