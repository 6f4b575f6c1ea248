"""Reference systems and axes stated in headings, such as 'Höjd RH2000' or 'X (N)'."""

from __future__ import annotations

import re
from functools import lru_cache

_EITHER = r"epsg[: ]?\d+|\b(?:local|lokal[at]?|grid)\b"
_PLANE = re.compile(
    r"(?:\bin? )?(?:swe?(?:ref ?(?:99)?|r? ?99)(?:[ -]?tm|[ -]?\d\d[ .:-]?\d\d)?"
    r"|rt ?(?:90|38|r ?\d\d)(?: ?\d(?:[.,]\d)? ?gon(?: ?[voö]\b)?(?: ?0:-15)?)?"
    rf"|etrs[ -]?(?:89|tm35fin)|euref ?89|utm(?: ?\d\d[ns]?)?|\bst ?74|{_EITHER})",
    re.IGNORECASE,
)
_HEIGHT = re.compile(
    r"(?:\bin? )?(?:rhb? ?(?:2000|70|00)|\bnn? ?(?:2000|1954|60)|dvr ?90|evrf ?\d+"
    rf"|\bm\.? ?ö\.? ?h\b\.?|\bm\.?a\.?s\.?l\b\.?|{_EITHER})",
    re.IGNORECASE,
)
_AXIS = "n|e|ö|o|h|north|northing|east|easting|height|elevation|norr|nord|öst|ost|höjd"
_TWO_AXES = re.compile(
    rf"(?:[xyz] ?[(\[/=] ?({_AXIS})|({_AXIS}) ?[(\[/=] ?[xyz])\b[)\]]?", re.IGNORECASE
)


@lru_cache(maxsize=4096)
def without_system(heading: str, plane: bool = True, height: bool = True) -> str:
    """The heading as it is, if it names no system of these kinds."""
    spaced = bare = heading.replace("_", " ")
    for pattern in [_PLANE] * plane + [_HEIGHT] * height:
        bare = pattern.sub(" ", bare)
    if bare == spaced:
        return heading
    bare = re.sub(r"(?<=[(\[])[ ,;]+|[ ,;]+(?=[)\]])", "", bare)
    return " ".join(re.sub(r"\(\)|\[\]", "", bare).split()).strip(" ,-")


def with_one_axis(heading: str) -> str:
    """'N' for 'X (N)', since x, y and z tell less."""
    match = _TWO_AXES.match(heading)
    return (match[1] or match[2]) + heading[match.end() :] if match else heading
