"""The coordinate system of a JobXML file."""

from __future__ import annotations

from ...messages import tr
from ...network.model.ground import GRS80_FLATTENING, GRS80_SEMI_MAJOR
from ..common.collector import Collector
from ..common.crs_names import note_zone
from .jobxml_records import Record

_SHIFTS = [f"Datum/{kind}{axis}" for kind in ("Translation", "Rotation") for axis in "XYZ"]
_PARAMETERS = {
    "latitude_of_origin": "CentralLatitude",
    "central_meridian": "CentralLongitude",
    "scale_factor": "Scale",
    "false_easting": "FalseEasting",
    "false_northing": "FalseNorthing",
}

_GEOGRAPHIC = (
    'GEOGCS["GRS 1980",DATUM["Unknown based on GRS80 ellipsoid",SPHEROID["GRS 1980",6378137,'
    '298.257222101]],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]]'
)


def note_system(out: Collector, system: Record) -> None:
    """By its name, or as a transverse Mercator projection on the satellites' own ellipsoid."""
    note_zone(out, system["SystemName"], system["ZoneName"])
    orientation = system["Projection/GridOrientation"]
    if orientation not in ("", "IncreasingNorthEast"):
        out.warnings.append(
            tr("The job's axes are {axes}, but were read as north and east.", axes=orientation)
        )
    is_calibrated = system["HorizontalAdjustment/Type"] not in ("", "NoAdjustment")
    is_local = is_calibrated or system["LocalSite/Type"] not in ("", "Grid")
    if is_local or orientation not in ("", "IncreasingNorthEast"):
        out.crs = ""
    elif not out.crs and _is_plain_mercator(system):
        name = "".join(c for c in f"{system['SystemName']} {system['ZoneName']}" if c != '"')
        values = system.all_of(*(f"Projection/{path}" for path in _PARAMETERS.values()))
        parameters = "".join(f'PARAMETER["{key}",{v!r}],' for key, v in zip(_PARAMETERS, values))
        out.crs = (
            f'PROJCS["{name.strip() or "JobXML"}",{_GEOGRAPHIC},PROJECTION["Transverse_Mercator"],'
            f'{parameters}UNIT["metre",1]]'
        )


def _is_plain_mercator(system: Record) -> bool:
    radius, flattening = (
        system.number(f"Ellipsoid/{n}") or 0 for n in ("EarthRadius", "Flattening")
    )
    return (
        system["Projection/Type"] in ("TransverseMercator", "UniversalTransverseMercator")
        and all(system[f"Projection/{path}"] for path in _PARAMETERS.values())
        and not (system["Projection/ShiftGridFileName"] or system["Datum/GridName"])
        and not any(map(system.number, _SHIFTS))
        and system.number("Datum/Scale") in (None, 1)
        and abs(radius - GRS80_SEMI_MAJOR) < 0.01
        and abs(flattening - GRS80_FLATTENING) < 1e-9
    )
