"""The fields from which a layer's styles take places and angles, wherever they are stored."""

from __future__ import annotations

from typing import Callable
from xml.etree.ElementTree import Element  # nosec B405

from qgis.core import QgsExpression

from ...engine.messages import tr
from ..conversion.fields import GeoFields
from ..conversion.style_fields import fields_in_style
from .document import as_text


def styled_fields(root: Element, layer: Element, warn: Callable[[str], None]) -> GeoFields:
    """Of all its named styles, and of those that a layout has locked."""
    locked = (
        one
        for one in root.iterfind("Layouts//LayerStyle")
        if one.get("layerid") == layer.findtext("id")
    )
    whole = Element("styles")
    whole.extend([layer, *locked])
    fields, problems = fields_in_style(as_text(whole))
    for virtual in layer.iterfind("expressionfields[1]/field"):
        text = virtual.get("expression", "")
        if virtual.get("name") in fields.names and not QgsExpression(text).needsGeometry():
            problems.append(
                tr(
                    "The style takes a position or an angle from the virtual field {field}, which "
                    "is {expression}. Name the fields in that, or change it by hand.",
                    field=virtual.get("name"),
                    expression=text,
                )
            )
    for problem in problems:
        warn(problem)
    return fields


def without_prefix(fields: GeoFields, prefix: str) -> GeoFields:
    """Those that a join adds, by the names that they have in the joined table."""
    own, cut = fields.among(name for name in fields.names if name.startswith(prefix)), len(prefix)
    return GeoFields(
        coordinates=tuple((east[cut:], north[cut:]) for east, north in own.coordinates),
        angles=tuple((name[cut:], unit) for name, unit in own.angles),
    )
