"""Helmert parameters as text, such as 'x0=6550000.12 y0=163000.4 scale=12 ppm rotation=0.5 gon'.

They are text because a dialog's number boxes would round them, and so that each has its unit.
"""

from __future__ import annotations

import math
import re

import numpy as np

from ..errors import InputError, listed
from ..messages import tr
from ..units import GON, MGON, PPM
from .functions import Affine

_QUANTITY = re.compile(r"([-+]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[-+]?\d+)?)(\D*)")
_METRES = {"": 1.0, "m": 1.0}
_ANGLES = {"gon": GON, "mgon": MGON, "deg": math.pi / 180, "°": math.pi / 180, "rad": 1.0}
_ARC_SECONDS = {"": 1.0, '"': 1.0, "″": 1.0, "arcsec": 1.0, "mas": 1e-3}
_PLANE = {
    **dict.fromkeys(("x0", "y0", "xc", "yc"), _METRES),
    "a": {"": 1.0},
    "b": {"": 1.0},
    "scale": {"": 1.0, "ppm": PPM},
    "rotation": _ANGLES,
}
_SEVEN = {
    **dict.fromkeys(("tx", "ty", "tz"), _METRES),
    **dict.fromkeys(("rx", "ry", "rz"), _ARC_SECONDS),
    "s": {"": 1.0, "ppm": 1.0, "ppb": 1e-3},
}
_MARKS = str.maketrans("−–°′″’”", "--d'\"'\"")
_LISTS = re.compile(r"\w*grids|file|order|towgs84|(fwd|inv)_\w+|title")
_ANY_STEP = "proj inv omit_fwd omit_inv ellps datum a b rf f R no_defs type wktext towgs84 units "
# The operations whose numbers are typed by hand.
_PROJ_WORDS = {
    "+proj=tmerc": "lon_0 lat_0 k k_0 x_0 y_0 z_0 e es approx algo axis pm over geoc lon_wrap "
    "to_meter vunits vto_meter nadgrids geoidgrids geoid_crs title",
    "+proj=helmert": "x y z s rx ry rz theta dx dy dz ds drx dry drz dtheta t_epoch t_obs "
    "convention exact",
    "+proj=affine": "xoff yoff zoff toff s11 s12 s13 s21 s22 s23 s31 s32 s33 tscale",
}
_PROJ_WORD = re.compile(r'\+([^=\s]*)(?:=("[^"]*"|\S*))?')
_PROJ_VALUE = re.compile(r"""(?!\d)\w.*|[-+]?[\d.]+(e[-+]?\d+|/[\d.]+|r|d[\d.'"]*)?[nsew]?""", re.I)


def typed_step(step: str) -> str:
    """As PROJ needs it. In silence, it ends a number at a comma and skips an unknown word."""
    own = next((_PROJ_WORDS[word] for word in step.split() if word in _PROJ_WORDS), None)

    def checked(word: re.Match[str]) -> str:
        name, value = word[1], word[2]
        if not name[:1].isalpha() or (own and name not in (_ANY_STEP + own).split()):
            raise InputError(
                tr("PROJ would ignore '{word}'. Check how it is written.", word=word[0])
            )
        if value is None or _LISTS.fullmatch(name):
            return word[0]
        number = value.translate(_MARKS).replace(",", ".")
        if number.count(".") > 1 or not _PROJ_VALUE.fullmatch(number.strip('"')):
            raise InputError(tr("{name}: '{value}' is not a number.", name=name, value=value))
        return f"+{name}={number}"

    return _PROJ_WORD.sub(checked, step)


def plane_helmert(text: str) -> Affine:
    """X = x0 + a·x − b·y and Y = y0 + b·x + a·y, with x north, and x and y from xc and yc."""
    values, units = _read(text, _PLANE)
    polar = "scale" in values or "rotation" in values
    centre = ["xc", "yc"] * ("xc" in values or "yc" in values)
    _require(values, ["x0", "y0", *(["scale", "rotation"] if polar else ["a", "b"]), *centre])
    if polar:
        scale = values["scale"] + (units["scale"] == "ppm")
        a, b = scale * math.cos(values["rotation"]), scale * math.sin(values["rotation"])
    else:
        a, b = values["a"], values["b"]
    if not abs(math.hypot(a, b) - 1) < 0.01:
        raise InputError(
            tr(
                "The parameters give the scale {scale:g}, which is not near 1. Write a scale as "
                "1.000012 or as 12 ppm.",
                scale=math.hypot(a, b),
            )
        )
    start, image = ([values.get(axis + end, 0.0) for axis in "xy"] for end in "c0")
    return Affine(np.array(start), np.array(image), np.array([[a, -b], [b, a]]))


def seven_parameter_step(text: str, convention: str, exact: bool) -> str:
    """PROJ's step between geocentric coordinates. `convention` is PROJ's word, or empty."""
    values, _ = _read(text, _SEVEN)
    _require(values, list(_SEVEN))
    if not convention and any(values[name] for name in ("rx", "ry", "rz")):
        raise InputError(
            tr(
                "Choose the convention of the rotations. The two differ in sign, and the wrong "
                "one can miss by hundreds of metres."
            )
        )
    if 0.99 < values["s"] < 1.01 and not re.search("pp[mb]", text.lower()):
        raise InputError(tr("s is the change of scale in ppm. If it is so, write 'ppm' after it."))
    words = [f"+{name.lstrip('t')}={values[name]!r}" for name in _SEVEN]
    words += [f"+convention={convention or 'coordinate_frame'}", *["+exact"] * exact]
    return " ".join(["+proj=helmert", *words])


def known_point(text: str) -> np.ndarray:
    """A row for the source and one for the target, from four or six numbers."""
    words = re.sub(r",\s|;|->|→", " ", text).replace("−", "-").replace(",", ".").split()
    try:
        point = np.array(words, dtype=float).reshape(2, -1)
    except ValueError:
        point = np.zeros((2, 0))
    if point.shape[1] not in (2, 3) or not np.isfinite(point).all():
        raise InputError(
            tr(
                "Write the check point as north, east and perhaps height in the source, and then "
                "the same in the target, with spaces between."
            )
        )
    return point


def _read(text: str, known: dict[str, dict[str, float]]) -> tuple[dict[str, float], dict[str, str]]:
    before, *parts = re.split(r"([a-z]\w*)\s*=", text.lower().replace("−", "-").replace("–", "-"))
    values, units = {}, {}
    if before.strip():
        parts = [before.strip(), ""]
    for name, written in zip(parts[::2], parts[1::2]):
        if name not in known or name in values:
            raise InputError(
                tr(
                    "'{name}' is unknown or stands twice. Write name=value for {names}.",
                    name=name,
                    names=listed(known),
                )
            )
        # Spaces may stand between thousands, but not between two numbers.
        joined_up = re.sub(r"(?<=\d)\s(?=\d{3}(?!\d))|(?<!\d)\s|\s(?!\d)", "", written)
        match = _QUANTITY.fullmatch(joined_up.rstrip(",;"))
        if not match or not math.isfinite(number := float(match[1].replace(",", "."))):
            raise InputError(
                tr("{name}: '{value}' is not a number.", name=name, value=written.strip())
            )
        if match[2] not in known[name]:
            raise InputError(
                tr(
                    "{name}: '{value}' lacks a unit, or has a wrong one. The units are: {units}.",
                    name=name,
                    value=written.strip(),
                    units=listed(filter(None, known[name])) or "–",
                )
            )
        values[name], units[name] = number * known[name][match[2]], match[2]
    return values, units


def _require(values: dict[str, float], names: list[str]) -> None:
    if set(values) != set(names):
        raise InputError(
            tr(
                "The parameters must be {names}, but are {given}.",
                names=listed(names),
                given=listed(values),
            )
        )
