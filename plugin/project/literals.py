"""Finds coordinates that are written out in expressions, filters and code."""

from __future__ import annotations

import re
from collections.abc import Iterator
from urllib.parse import unquote
from xml.etree.ElementTree import Element  # nosec B405

import numpy as np

from .old_system import OldSystem
from .paths import texts

_CODE = re.compile(
    r".*(expression|filter).*|exp|geometry(modifier|generator)|fieldname|attr|action|maptip|"
    r"labeltext|html|pythoncode|editforminitcode|value",
    re.IGNORECASE,
)
_QUERY = re.compile(r"(?:subset|sql|query)=(.*)", re.DOTALL)
_NUMBER = r"-?\d+(?:\.\d+)?"
_PAIR = re.compile(
    rf"(?:point|polygon|linestring|mbr)\w*\s*[zm]*[\s(]+({_NUMBER})[\s,]+({_NUMBER})", re.IGNORECASE
)
_COMPARED = re.compile(
    r"(\$[xy]|\b(st_)?(min|max)?[xy](_?min|_?max)?\s*\([^<>=]*\))\s*([<>=]+|between)\s*-?\d",
    re.IGNORECASE,
)
# Smaller numbers are more often scales, years and codes.
_LARGE = re.compile(r"(?<![\w.'-])-?\d{5,}(?:\.\d+)?(?![\w'])")
_NO_PLACE = re.compile(rf"(@map_scale|\$area|\$length|\$id)\s*[<>=/*]+\s*{_NUMBER}")


def literal_coordinates(part: Element, old: OldSystem) -> list[str]:
    """The texts that may hold some, or that name the old CRS. It can only be a guess."""
    code = old.crs.authid().partition(":")[2]

    def has_some(text: str) -> bool:
        pairs = (np.array(pair, dtype=float) for pair in _PAIR.findall(text))
        return bool(
            _COMPARED.search(text)
            or any(pair.any() and old.is_near(pair) for pair in pairs)
            or any(map(old.is_coordinate, map(float, _LARGE.findall(_NO_PLACE.sub("", text)))))
            or (code and re.search(rf"(EPSG:|,\s*){code}\b['\s]*[,)]", text))
        )

    return [" ".join(text.split()) for text in dict.fromkeys(_code_in(part)) if has_some(text)]


def _code_in(part: Element) -> Iterator[str]:
    for variable in part.iterfind("customproperties//Option[@name='variableValues']"):
        yield from (one.get("value", "") for one in variable.iter())
    for _, attribute, name, text in texts(part):
        if name == "datasource":
            yield from _QUERY.findall(unquote(text))
        # A <value> is a variable's, but the attribute is a category's or a setting's.
        elif _CODE.fullmatch(name) and not (name == "value" and attribute):
            yield text
