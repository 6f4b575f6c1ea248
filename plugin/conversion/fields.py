"""Which fields hold geometry, and how the user names them."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass

from ...engine import InputError
from ...engine.messages import tr
from ..framework.run import Run

# In the order of ANGLE_UNIT and ANGLE_SENSE.
_UNITS = {"deg": 1.0, "gon": 0.9, "rad": 180 / math.pi}
_SENSES = {"cw": 1, "ccw": -1}


@dataclass(frozen=True)
class GeoFields:
    """Coordinates come east first, and an angle with the degrees clockwise that one unit of it is.

    `sizes` are lengths on the ground, which follow a change of unit.
    """

    heights: tuple[str, ...] = ()
    coordinates: tuple[tuple[str, str], ...] = ()
    angles: tuple[tuple[str, float], ...] = ()
    sizes: tuple[str, ...] = ()

    @property
    def names(self) -> list[str]:
        pairs = (name for pair in self.coordinates for name in pair)
        return [*self.heights, *pairs, *(name for name, _ in self.angles), *self.sizes]

    def __or__(self, other: GeoFields) -> GeoFields:
        """No field gets two roles: the first one stands."""
        taken: set[str] = set()

        def is_free(*names: str) -> bool:
            free = taken.isdisjoint(map(str.lower, names))
            taken.update(map(str.lower, names) if free else ())
            return free

        def added(to: GeoFields, one: GeoFields) -> GeoFields:
            return GeoFields(
                (*to.heights, *filter(is_free, one.heights)),
                (*to.coordinates, *(pair for pair in one.coordinates if is_free(*pair))),
                (*to.angles, *(angle for angle in one.angles if is_free(angle[0]))),
                (*to.sizes, *filter(is_free, one.sizes)),
            )

        return added(added(GeoFields(), self), other)

    def among(self, names: Iterable[str]) -> GeoFields:
        """Those that a table has, spelt as it spells them."""
        own = {name.lower(): name for name in names}

        def found(*wanted: str) -> tuple[str, ...]:
            return tuple(own[name.lower()] for name in wanted if name.lower() in own)

        pairs = (found(*pair) for pair in self.coordinates)
        return GeoFields(
            found(*self.heights),
            tuple((pair[0], pair[1]) for pair in pairs if len(pair) == 2),
            tuple((name, unit) for given, unit in self.angles for name in found(given)),
            found(*self.sizes),
        )


def named_fields(run: Run) -> GeoFields:
    def items(parameter: str) -> list[list[str]]:
        texts = filter(str.strip, re.split("[,;\n]", run.text(parameter)))
        return [[part.strip().strip('"') for part in text.split(":")] for text in texts]

    def refuse(parameter: str, item: list[str], form: str) -> InputError:
        return InputError(
            tr(
                "'{title}': cannot read '{text}'. Write it as {form}.",
                title=run.title(parameter),
                text=":".join(item),
                form=form,
            )
        )

    pairs, angles = [], []
    for item in items("COORDINATE_FIELDS"):
        if len(item) != 2 or not all(item):
            raise refuse("COORDINATE_FIELDS", item, "east:north")
        pairs.append((item[0], item[1]))
    for item in items("ANGLE_FIELDS"):
        unit = list(_UNITS.values())[run.choice("ANGLE_UNIT")]
        sense = list(_SENSES.values())[run.choice("ANGLE_SENSE")]
        for word in map(str.lower, item[1:]):
            if word not in _UNITS and word not in _SENSES:
                raise refuse("ANGLE_FIELDS", item, "field:deg|gon|rad:cw|ccw")
            unit, sense = _UNITS.get(word, unit), _SENSES.get(word, sense)
        angles.append((item[0], unit * sense))
    heights = tuple(":".join(item) for item in items("HEIGHT_FIELDS"))
    fields = GeoFields(heights, tuple(pairs), tuple(angles))
    names = [name.lower() for name in fields.names]
    for name in (name for name in names if names.count(name) > 1):
        raise InputError(tr("The field '{name}' is named twice.", name=name))
    return fields
