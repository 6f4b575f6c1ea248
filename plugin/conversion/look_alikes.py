"""Finds the fields that seem to hold geometry, and that nobody has asked to convert."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...engine.errors import listed
from ...engine.formats.common.names import find_column
from ...engine.messages import tr
from ..transform.placement import within_reach
from .fields import GeoFields
from .mover import Mover, as_numbers

# They are matched against a name's words, in small letters without accents.
_COORDINATE = re.compile(
    r"\b([xy]|[xyne](ko|co)ord\w*|[xy](pos|min|max)|(label|point|pos|min|max)[xy]|north(ing)?|"
    r"east(ing)?|norr|ost|lat(itude?)?|lon(g|gitude?)?)\b|[kc]oord"
)
_HEIGHT = re.compile(
    r"\b(z|h|z(min|max|ko\w+|co\w+)|vg\w*|lock\w*|rh|invert|cover|alt(itude)?)\b|"
    r"hojd|hoejd|height|elev|niva|level|vattengang"
)
_ANGLE = re.compile(r"\b(rot|ang|baring)\b|vinkel|angle|rotat|riktn|bearing|a[sz]imut|orient|vrid")
_WKT = re.compile(r"\s*(SRID=\d+;)?(MULTI)?(POINT|LINESTRING|POLYGON)[ ZM]*\(", re.IGNORECASE)
_MOST = 0.8
# A smaller number says nothing by itself, in a table with no geometry to compare it with.
_TELLING = 50_000


def look_alikes(
    mover: Mover, columns: Mapping[str, Sequence[Any]], places: np.ndarray, spread: np.ndarray
) -> list[str]:
    """Notes, from a sample of rows at `places`, whose vertices lie within `spread` of them."""
    coordinates, heights, angles, shapes = [], [], [], []
    for name, values in columns.items():
        numbers = as_numbers(values)
        given = ~np.isnan(numbers)
        if any(map(_is_geometry, values)):
            shapes.append(name)
        if np.isfinite(numbers).sum() < _MOST * given.sum():
            continue
        words = _words(name)
        own = numbers[given], places[given], spread[given]
        if _COORDINATE.search(words) or _stands_for(name, "north", "east", "x", "y"):
            coordinates.append(name)
        elif _HEIGHT.search(words) or _stands_for(name, "h"):
            heights.append(name)
        elif _ANGLE.search(words):
            angles.append(name)
        elif given.any() and _are_coordinates(mover, *own):
            coordinates.append(name)
        elif given.any() and _are_heights(*own):
            heights.append(name)
    plane, height = mover.model.changes_position, mover.model.changes_height
    kinds = (
        (tr("coordinates"), coordinates * plane),
        (tr("heights"), heights * height),
        (tr("angles"), angles * plane),
        (tr("geometries"), shapes),
    )
    return [
        tr(
            "Fields that seem to hold {what} are not converted, and still in the old system: "
            "{names}.",
            what=what,
            names=listed(names, 100),
        )
        for what, names in kinds
        if names
    ]


def swapped_pairs(
    fields: GeoFields, columns: Mapping[str, Sequence[Any]], places: np.ndarray
) -> list[str]:
    """Notes on the pairs that lie far nearer their features if they are read north first."""
    notes = []
    for east, north in fields.coordinates:
        given = np.column_stack([as_numbers(columns[north]), as_numbers(columns[east])])
        as_named, swapped = (np.hypot(*(one - places[:, :2]).T) for one in (given, given[:, ::-1]))
        if (5 * swapped < as_named).sum() > (swapped > as_named * 1.01).sum():
            notes.append(
                tr(
                    "{east} is taken as east and {north} as north, but they seem to be the other "
                    "way round.",
                    east=east,
                    north=north,
                )
            )
    return notes


def _words(name: str) -> str:
    bare = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
    return " ".join(re.findall("[A-Z]+(?![a-z])|[A-Z]?[a-z]+", bare)).lower()


def _stands_for(name: str, *axes: str) -> bool:
    return any(find_column(axis, [name]) is not None for axis in axes)


def _is_geometry(value: Any) -> bool:
    if isinstance(value, bytes):
        return value.startswith(b"GP\0") or (value[:2] == b"\0\1" and value[38:39] == b"|")
    return isinstance(value, str) and bool(_WKT.match(value))


def _are_coordinates(
    mover: Mover, numbers: np.ndarray, places: np.ndarray, spread: np.ndarray
) -> bool:
    if np.isnan(places).all():
        box = mover.model.extent(mover.inverse)
        if box is None or (np.abs(numbers) > _TELLING).mean() < _MOST:
            return False
        tries = (np.where([axis, not axis], numbers[:, None], box[0]) for axis in (False, True))
        return any(within_reach(mover.model, one, mover.inverse).mean() >= _MOST for one in tries)
    slack = np.minimum(0.02 * np.abs(places[:, :2]), 100)
    near = np.abs(numbers[:, None] - places[:, :2]) <= slack + np.minimum(spread[:, :2], 5 * slack)
    return bool((near & (numbers != 0)[:, None]).mean(axis=0).max() >= _MOST)


def _are_heights(numbers: np.ndarray, places: np.ndarray, spread: np.ndarray) -> bool:
    """As Z, or with decimals and as near to it as a well's bottom is."""
    slack = spread[:, 2] + (0.001 if (numbers == numbers.round()).all() else 5)
    near = np.abs(numbers - places[:, 2]) <= np.minimum(slack, np.abs(places[:, 2]) / 2)
    return bool((near & (numbers != 0)).mean() >= _MOST)
