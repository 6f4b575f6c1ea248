"""Tells from its headings what a table holds, and in which columns."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ...messages import tr
from ...network.model.kinds import KINDS
from ..common.heading_systems import without_system
from ..common.names import SYNONYMS, heading_keys, match_fields, plain
from ..common.values import is_number, is_sexagesimal

POINTS, BASELINES = tr("points"), tr("baselines")
COVARIANCES = ("cxx", "cxy", "cxz", "cyy", "cyz", "czz")
LONG, WIDE = tr("observations, a row each"), tr("observations, a row per sighting")
TYPES = {plain(word): kind.name for kind in KINDS for word in (kind.name, *kind.synonyms.split())}
# A sighting's readings, in the order of their rows. `length` is any kind of distance.
READINGS = {
    "direction": "riktning horisontalriktning horizontal_direction hz dir hz_angle ha",
    "angle": "vinkel horisontalvinkel horizontal_angle hv",
    "azimuth": "azimut",
    "zenith": "zenith_angle zenith_distance zenit zenitvinkel zenitdistans vertikalvinkel "
    "vertical_angle z_angle v_angle za va vz vv v",
    "slope_distance": "lutande_längd lutande_avstånd lutlängd lutande slope_dist slope s_distance "
    "sd ll",
    "distance": "horizontal_distance horisontell_längd horisontallängd horisontellt_avstånd "
    "horisontalavstånd hz_dist hd hl",
    "length": "längd avstånd dist sträcka tåglängd",
    "height_difference": "höjdskillnad height_diff delta_h dh Δh",
}
TABLE_SYNONYMS = {
    **SYNONYMS,
    **READINGS,
    **{f"u_{kind}": " ".join(f"u_{w}" for w in words.split()) for kind, words in READINGS.items()},
}
_SIGHT = (
    *("from_id", "to_id", "back_id", "set_id", "n_sets", "hi", "ht", "enabled", "note", "u"),
    "instrument",
)
FIELDS = {
    LONG: ("type", "value", "obs_id", *_SIGHT, "length_km"),
    BASELINES: (
        *("from_id", "to_id", "dx", "dy", "dz", *COVARIANCES),
        *("session", "obs_id", "enabled", "note"),
    ),
    WIDE: (*_SIGHT, *READINGS, "length_km", *(f"u_{kind}" for kind in READINGS)),
    POINTS: (
        *("id", "north", "east", "h", "x", "y", "role", "h_role", "u_n", "u_e", "u_h"),
        *("code", "special_code", "remark"),
    ),
}
# A sighting's target may be headed like a point, and a point like a station.
_STAND_INS = {
    WIDE: {"to_id": "id"},
    POINTS: {"id": "from_id", "north": "source_north", "east": "source_east"},
}
_NAMES = " ".join(
    [*TABLE_SYNONYMS, *TABLE_SYNONYMS.values(), *FIELDS[BASELINES], "obs_a obs_b"]
).split()
# With the lengths at which a shapefile may have cut them.
_KNOWN = {plain(name[:length]) for name in _NAMES for length in (8, 9, 10, None)}
_LONGEST_HEADING = 100
_MOST_KNOWN_HEADINGS = 50


@dataclass(frozen=True)
class Layout:
    """`columns` gives each canonical field's position among the `headings`."""

    kind: str
    headings: list[str]
    columns: dict[str, int]

    @property
    def is_complete(self) -> bool:
        return _is_complete(self.kind, set(self.columns))


def layout_as(
    kind: str,
    headings: Sequence[str],
    picked: Mapping[str, int] | None = None,
    fields: Sequence[str] | None = None,
) -> Layout:
    """The headings read as this kind of table, or as one with these `fields`."""
    fields = FIELDS[kind] if fields is None else fields
    columns = match_fields(headings, fields, picked, TABLE_SYNONYMS)
    absent = {name: f for f, name in _STAND_INS.get(kind, {}).items() if f not in columns}
    found = match_fields(headings, absent, columns, TABLE_SYNONYMS)
    return Layout(kind, list(headings), {absent.get(name, name): at for name, at in found.items()})


def find_layout(headings: Sequence[str], other_fields: Sequence[str] = ()) -> Layout | None:
    """Of points, observations or baselines, or else of no kind but with two of `other_fields`."""
    # Looking only at the headings that can match keeps a wide file of other text quick to refuse.
    places = {heading: at for at, heading in reversed(list(enumerate(headings)))}
    known = sorted(at for heading, at in places.items() if _may_be_known(heading))
    if len(known) < 2 or looks_like_data(headings):
        return None
    names = [headings[at] for at in known[:_MOST_KNOWN_HEADINGS]]
    for kind, fields in {**FIELDS, "": other_fields}.items():
        layout = layout_as(kind, names, None, fields)
        # Sightings may have their differences of coordinates beside them.
        is_sighted = kind == BASELINES and match_fields(
            names, ("direction", "zenith"), None, READINGS
        )
        if layout.is_complete and not is_sighted:
            return Layout(kind, list(headings), {f: known[at] for f, at in layout.columns.items()})
    return None


def _may_be_known(heading: str) -> bool:
    if len(heading) > _LONGEST_HEADING:
        return False
    return not _KNOWN.isdisjoint(heading_keys(heading) + heading_keys(without_system(heading)))


def _is_complete(kind: str, found: set[str]) -> bool:
    if kind == LONG:
        return {"type", "from_id"} <= found and bool(found & {"to_id", "value"})
    if kind == BASELINES:
        return {"from_id", "to_id", "dx", "dy", "dz"} <= found
    if kind == WIDE:
        from_somewhere = found & {"from_id", "direction"}
        return "to_id" in found and bool(from_somewhere) and bool(found & set(READINGS))
    if kind == POINTS:
        return {"north", "east"} <= found or {"x", "y"} <= found or {"id", "h"} <= found
    return len(found) > 1


def is_numeric(cell: str) -> bool:
    return is_number(cell) or is_sexagesimal(cell)


def looks_like_data(cells: Sequence[str], least: int = 2) -> bool:
    numbers = sum(map(is_numeric, cells))
    return numbers >= least or (numbers == 1 and len(cells) > 3 and any(map(is_type, cells[:3])))


def is_type(cell: str) -> bool:
    return plain(cell[:_LONGEST_HEADING]) in TYPES
