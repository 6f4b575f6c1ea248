"""The names that Swedish files give their coordinate systems, and their EPSG codes."""

from __future__ import annotations

import re

from ...messages import tr
from .collector import Collector
from .names import plain

_SWEREF_ZONES = "TM,12 00,13 30,15 00,16 30,18 00,14 15,15 45,17 15,18 45,20 15,21 45,23 15"
_RT_ZONES = "7.5 gon V,5 gon V,2.5 gon V,0 gon,2.5 gon O,5 gon O"
_NAMES = {
    **{f"EPSG:{3006 + n}": f"SWEREF 99 {zone}" for n, zone in enumerate(_SWEREF_ZONES.split(","))},
    **{f"EPSG:{3019 + n}": f"RT 90 {zone} 0:-15" for n, zone in enumerate(_RT_ZONES.split(","))},
    **{f"EPSG:{3025 + n}": f"RT 38 {zone} 0:-15" for n, zone in enumerate(_RT_ZONES.split(","))},
}
# 0:-15 is the standard false origin. With any other, it is not the EPSG system.
_CODES = {
    plain(spelling): code
    for code, name in _NAMES.items()
    for spelling in (name, name.replace(" 0:-15", ""))
}
# The code of zone 0, for datums that number their UTM zones in a row.
_ZONED_DATUMS = {"gda2020": 7800, "gda94": 28300, "etrs89": 25800}
_HEIGHT_SYSTEM = re.compile(r"/|\+|\bRH ?\d", re.IGNORECASE)


def crs_name(crs: str) -> str:
    """The name to write in a file; empty for a system that has no code."""
    return _NAMES.get(crs.upper(), crs if re.fullmatch(r"\w+:\w+", crs) else "")


def note_crs(out: Collector, name: str) -> None:
    """Take in a name such as 'Sweref 99 18 00 / RH2000 (SWEN17)'."""
    if not name.strip():
        return
    out.facts[tr("Coordinate system in the file")] = name.strip()
    code = re.search(r"\bEPSG ?: ?(\d{4,6})\b", name, re.IGNORECASE)
    out.crs = _CODES.get(plain(_HEIGHT_SYSTEM.split(name)[0]), f"EPSG:{code[1]}" if code else "")


def note_zone(out: Collector, system: str, zone: str) -> None:
    """Take in Trimble's two names, such as 'Sweden/SWEREF99' and '18 00'."""
    if not (system or zone):
        return
    out.facts[tr("Coordinate system in the file")] = f"{system} {zone}".strip()
    datum = plain(system.rpartition("/")[2])
    if datum in _ZONED_DATUMS and (number := re.fullmatch(r"(?:zone|utm)(\d\d)n?", plain(zone))):
        out.crs = f"EPSG:{_ZONED_DATUMS[datum] + int(number[1])}"
    else:
        out.crs = _CODES.get(plain(zone), _CODES.get(datum + plain(zone), ""))
