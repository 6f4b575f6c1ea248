"""What users call the columns of their tables, in English and Swedish."""

from __future__ import annotations

import unicodedata
from collections.abc import Mapping, Sequence
from functools import lru_cache

from .heading_units import without_unit

# Each canonical name with its synonyms, the most telling first.
SYNONYMS = {
    "id": "point_id punkt_id punkt punktnamn punktnummer punktnr point point_name point_number "
    "pointno point_nr pt_id pt_no pnr pkt pt nom name namn punktbeteckning beteckning nr no nummer "
    "number",
    "north": "n northing norr nord norrkoordinat n_koord n_koordinat nordlig x_north x_norr "
    "y_north y_norr north_x north_y northing_y",
    "east": "e ö easting öst öster ost östkoordinat e_koord e_koordinat östlig y_east y_öst x_east "
    "x_öst east_x east_y easting_x",
    "h": "height höjd hoejd elevation elev h_koord z z_koord z_koordinat z_coord",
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
    "hi": "instrument_height instrumenthöjd instr_höjd inst_height ih from_dh",
    "ht": "target_height signalhöjd reflektorhöjd prismahöjd reflector_height prism_height "
    "objekthöjd th sh hs to_dh",
    "length_km": "längd_km tåglängd_km sträcka_km distance_km dist_km km length_m längd_m "
    "tåglängd_m sträcka_m",
    "enabled": "aktiv active use används",
    "note": "reason comment orsak anmärkning kommentar",
    "cov": "covariance kovarians",
    "code": "kod punktkod point_code feature_code",
    "special_code": "specialkod",
    "remark": "anmärkning anm kommentar comment description beskrivning",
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


def find_column(
    canonical: str, headings: Sequence[str], synonyms: Mapping[str, str] = SYNONYMS
) -> int | None:
    """The position of the heading that stands for `canonical`."""
    names = [canonical, *synonyms.get(canonical, "").split()]
    if canonical in headings:
        return headings.index(canonical)
    keys = [plain(heading) for heading in headings]
    bare = [plain(without_unit(heading)) for heading in headings]
    for name in names:
        for candidates in (keys, bare):
            if plain(name) and plain(name) in candidates:
                return candidates.index(plain(name))
    for name in names:
        # A shapefile cuts names at ten bytes, which is fewer letters where some are å, ä or ö.
        for position, (heading, key) in enumerate(zip(headings, keys)):
            is_cut = _SHAPEFILE_NAME_LENGTH in (len(heading), len(heading.encode()))
            # A letter of two bytes is left out whole if only its first byte fits.
            is_cut |= len(heading.encode()) == _SHAPEFILE_NAME_LENGTH - 1 and (
                name[len(heading) : len(heading) + 1] in ("å", "ä", "ö")
            )
            if is_cut and key and plain(name).startswith(key):
                return position
    return None
