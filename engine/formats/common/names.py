"""What users call the columns of their tables, in English and Swedish."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache

from .heading_systems import with_one_axis, without_system
from .heading_units import without_unit

# Each canonical name with its synonyms, the most telling first.
SYNONYMS = {
    "id": "point_id punkt_id punkt punktnamn punktnummer punktnr point point_name point_number "
    "pointno point_nr pt_id pt_no pnr pkt pt nom name namn punktbeteckning beteckning nr no nummer "
    "number",
    "north": "n northing norr nord norrkoordinat n_koord n_koordinat nordlig x_north x_norr "
    "y_north y_norr north_x north_y northing_y x_n n_x north_coordinate",
    "east": "e ö easting öst öster ost östkoordinat e_koord e_koordinat östlig y_east y_öst x_east "
    "x_öst east_x east_y easting_x y_e y_ö e_y east_coordinate",
    "h": "height höjd hoejd elevation elev h_koord z z_koord z_koordinat z_coord z_h "
    "z_höjd h_koordinat plushöjd",
    "x": "x_koord x_koordinat x_coord x_coordinate",
    "y": "y_koord y_koordinat y_coord y_coordinate",
    "role": "roll plane_role planroll punkttyp",
    "h_role": "height_role höjdroll h_roll",
    "u_n": "u_north u_norr sigma_n",
    "u_e": "u_east u_öst sigma_e",
    "u_h": "u_height u_höjd sigma_h",
    "obs_id": "observation_id obs_nr mätning_id",
    "type": "typ obs_type observation_type mättyp observationstyp kind",
    "from_id": "from från från_id frånpunkt from_point station station_id stn uppställning "
    "stationspunkt stationsnamn station_name standpoint",
    "to_id": "to till till_id tillpunkt to_point target target_id objekt mål målpunkt "
    "objektpunkt siktpunkt target_name fs framåt",
    "back_id": "back bakåt bakobjekt backsight bs",
    "value": "värde mätvärde val observed observation",
    "u": "uncertainty standard_uncertainty osäkerhet standardosäkerhet mätosäkerhet stdev sigma "
    "medelfel",
    "set_id": "set sats sats_id serie",
    "n_sets": "sets antal_satser satser helsatser",
    "hi": "instrument_height instrumenthöjd instr_höjd inst_height ih from_dh "
    "instr_height height_of_instrument instrument_ht inst_ht instr_ht instrument_h instr_h inst_h "
    "inst_höjd i_höjd h_instr h_inst instrument_hgt",
    "ht": "target_height signalhöjd reflektorhöjd prismahöjd reflector_height prism_height "
    "objekthöjd th sh hs to_dh hr rh rod_height pole_height signal_height height_of_target "
    "height_of_reflector target_ht tgt_height tgt_ht rod_ht prism_ht refl_ht refl_height target_h "
    "target_hgt prismhöjd stånghöjd stavhöjd målhöjd refl_höjd sign_höjd sig_höjd s_höjd refl_h "
    "sign_h signal_h h_refl h_signal",
    "instrument": "instrument_id instrument_name instrumentnamn instrumentnummer instrument_nr "
    "instrument_no instr totalstation serial_number serial_no serienummer serienr",
    "length_km": "längd_km tåglängd_km sträcka_km distance_km dist_km km length_m längd_m "
    "tåglängd_m sträcka_m",
    "enabled": "aktiv active use används",
    "note": "reason comment orsak anmärkning kommentar",
    **{f"d{axis}": f"delta_{axis} Δ{axis}" for axis in "xyz"},
    "cov": "covariance kovarians",
    "code": "kod punktkod point_code feature_code",
    "special_code": "specialkod",
    "remark": "anmärkning anm kommentar comment description beskrivning",
}
_SIDE_WORDS = {"source": "source from från old gammal", "target": "target to till new ny"}
_AXIS_WORDS = {
    "north": "north n northing norr",
    "east": "east e easting öst",
    "h": "h height höjd z",
}
# GTRANS's own headings, in which x is north.
_GTRANS = {"north": "x", "east": "y"}
# The two sides of a fit's control points, such as source_north.
SYNONYMS |= {
    f"{side}_{axis}": " ".join(
        [f"{a}_{b} {b}_{a}" for a in sides.split() for b in axes.split()]
        + [letter + ("f" if side == "source" else "t") for letter in _GTRANS.get(axis, "")]
    )
    for side, sides in _SIDE_WORDS.items()
    for axis, axes in _AXIS_WORDS.items()
}
ROLE_SYNONYMS = {
    "new": "ny nypunkt adjust adj unknown okänd",
    "fixed": "fix fast känd known utgångspunkt",
    "weighted": "viktad elastisk",
    "datum": "datumpunkt",
}

_SHAPEFILE_NAME_LENGTH = 10


@lru_cache(maxsize=4096)
def plain(name: str) -> str:
    """A name without case, accents, spaces or punctuation."""
    return "".join(c for c in unicodedata.normalize("NFKD", name.casefold()) if c.isalnum())


def heading_keys(heading: str) -> tuple[str, str]:
    """The heading made plain, with and without its unit."""
    heading = with_one_axis(heading.strip())
    return plain(heading), plain(without_unit(heading))


def match_fields(
    headings: Sequence[str],
    fields: Iterable[str],
    picked: Mapping[str, int] | None = None,
    synonyms: Mapping[str, str] = SYNONYMS,
) -> dict[str, int]:
    """The position of each field that is `picked`, or that a heading of its own stands for."""
    positions, fields = dict(picked or {}), list(fields)
    free = ["" if at in positions.values() else heading for at, heading in enumerate(headings)]
    for find in (_by_name, _by_name_and_system, _by_cut_name):
        for field in fields:
            names = [field, *synonyms.get(field, "").split()]
            if field not in positions and (at := find(names, free)) is not None:
                positions[field], free[at] = at, ""
    return positions


def find_column(
    canonical: str, headings: Sequence[str], synonyms: Mapping[str, str] = SYNONYMS
) -> int | None:
    """The position of the heading that stands for `canonical`."""
    return match_fields(headings, [canonical], None, synonyms).get(canonical)


def _by_name(names: list[str], headings: list[str]) -> int | None:
    if names[0] in headings:
        return headings.index(names[0])
    whole_and_bare = list(zip(*map(heading_keys, headings)))
    for name in map(plain, names):
        for keys in whole_and_bare:
            if name and name in keys:
                return keys.index(name)
    return None


def _by_name_and_system(names: list[str], headings: list[str]) -> int | None:
    axis = names[0].rpartition("_")[2]
    if axis == "h":
        # 'h SWEREF 99' is above the ellipsoid, but 'Z SWEREF 99' can be geocentric.
        return _by_name(names, [without_system(h, plane=h[:1] in "Zz") for h in headings])
    if axis in ("north", "east", "x", "y"):
        return _by_name(names, [without_system(h, height=False) for h in headings])
    return None


def _by_cut_name(names: list[str], headings: list[str]) -> int | None:
    """A shapefile cuts names at ten bytes, which is fewer letters where some are å, ä or ö."""
    lengths = (_SHAPEFILE_NAME_LENGTH - 1, _SHAPEFILE_NAME_LENGTH)
    long = [(at, h) for at, h in enumerate(headings) if {len(h), len(h.encode())} & set(lengths)]
    for name in names:
        for position, heading in long:
            is_cut = _SHAPEFILE_NAME_LENGTH in (len(heading), len(heading.encode()))
            # A letter of two bytes is left out whole if only its first byte fits.
            is_cut |= len(heading.encode()) == _SHAPEFILE_NAME_LENGTH - 1 and (
                name[len(heading) : len(heading) + 1] in ("å", "ä", "ö")
            )
            if is_cut and plain(heading) and plain(name).startswith(plain(heading)):
                return position
    return None
