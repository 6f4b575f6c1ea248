"""Units stated in headings, such as 'Höjd (m)' or 'dh_mm'."""

from __future__ import annotations

import math
import re

from .heading_systems import without_system

# Each unit's size in m, gon or degrees, and the unit of angles that it implies.
_UNITS = {
    **dict.fromkeys(("m", "meter", "metres", "meters"), (1.0, "")),
    "dm": (1e-1, ""),
    "cm": (1e-2, ""),
    "mm": (1e-3, ""),
    "km": (1e3, ""),
    **dict.fromkeys(("ft", "feet"), (0.3048, "")),
    **dict.fromkeys(("gon", "m/gon", "gon/m"), (1.0, "gon")),
    **dict.fromkeys(("mgon", "mm/mgon", "mgon/mm"), (1e-3, "gon")),
    "cc": (1e-4, "gon"),
    "rad": (200 / math.pi, "gon"),
    **dict.fromkeys(("deg", "degrees", "grader", "°"), (1.0, "degrees")),
    **dict.fromkeys(("arcsec", '"', "″"), (1 / 3600, "degrees")),
    "dms": (1.0, "dms"),
}
_ANY = "|".join(_UNITS)
_STATED = re.compile(rf"(?:[(\[] ?({_ANY}) ?[)\]]|[_ /]({_ANY}))$", re.IGNORECASE)


def stated_unit(heading: str) -> str:
    match = _STATED.search(without_system(heading).strip())
    return (match[1] or match[2]).casefold() if match else ""


def without_unit(heading: str) -> str:
    return _STATED.sub("", heading.strip())


def is_unit(text: str) -> bool:
    return text.strip("()[]").lower() in _UNITS


def stated_angle_unit(heading: str) -> str:
    """One of "gon", "degrees" and "dms", or an empty text."""
    return _UNITS.get(stated_unit(heading), (1.0, ""))[1]


def unit_factor(field: str, heading: str) -> float:
    """From the heading's unit to the field's own: m, gon or degrees; mm, mgon or arc seconds."""
    if stated_unit(heading) not in _UNITS:
        return 1.0
    size, angles = _UNITS[stated_unit(heading)]
    if field == "u" or field.startswith("u_"):
        return size * (3600 if angles in ("degrees", "dms") else 1000)
    if field == "length_km":
        return size / 1000
    # Covariances are products of two units, and a count has none.
    return 1.0 if re.fullmatch("cov|c[xyz]{2}|n_sets", field) else size
