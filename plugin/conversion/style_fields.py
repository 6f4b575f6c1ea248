"""Finds the fields in which a style keeps positions and angles."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsFeature,
    QgsFields,
    QgsVectorLayer,
    QgsXmlUtils,
)
from qgis.PyQt.QtXml import QDomDocument, QDomElement

from ...engine.errors import listed
from ...engine.messages import tr
from ..host.compat import make_field
from .fields import GeoFields
from .styles import elements, parsed

_PAIRS = (
    ("PositionX", "PositionY"),
    ("positionX", "positionY"),
    ("OriginX", "OriginY"),
    ("DestinationX", "DestinationY"),
)
_DEGREES_IN = {
    "AngleRadians": 57.29577951308232,
    "AngleGon": 0.9,
    "AngleMinutesOfArc": 1 / 60,
    "AngleSecondsOfArc": 1 / 3600,
    "AngleTurn": 360.0,
    "AngleMilliradiansSI": 0.05729577951308232,
    "AngleMilNATO": 360 / 6400,
}
_COLUMN = r'\s*("(?:[^"]|"")+"|[^\W\d]\w*)\s*'
_POINT = re.compile(rf"make_point\s*\({_COLUMN},{_COLUMN}[,)]", re.IGNORECASE)
# A field, or else the feature's own position.
_OR_OWN = re.compile(
    rf"\s*coalesce\s*\({_COLUMN},\s*(\$[xy]|[xy]\((\w+\()?[$@]geometry\)?\))\s*\)\s*", re.IGNORECASE
)
# A marker inside these is turned from the line that it follows.
_ALONG_LINES = ("MarkerLine", "HashLine")
# The property that turns a fill's pattern, and its degrees clockwise.
_PATTERNS = {
    "LinePatternFill": ("lineAngle", -1.0),
    **dict.fromkeys(("SVGFill", "RasterFill", "PointPatternFill"), ("angle", 1.0)),
}
_TURNING = re.compile(r"\b(project|rotate|wedge_buffer)\s*\(", re.IGNORECASE)
_FIELD = 2


def fields_in_style(xml: str) -> tuple[GeoFields, list[str]]:
    """The fields, and a message for each expression that cannot be converted through a field."""
    found = _Found()
    root = _up_to_date(parsed(xml)).documentElement()
    for element in elements(root, "dd_properties"):
        own = _expressions(_options(element))
        placement = element.parentNode().firstChildElement("placement")
        unit = _DEGREES_IN.get(placement.attribute("rotationUnit"), 1.0)
        found.positions(own)
        found.angle(own.get("LabelRotation", ""), unit)
        found.shape(own.get("PositionPoint", ""))
        if placement.attribute("geometryGeneratorEnabled") == "1":
            found.shape(placement.attribute("geometryGenerator"))
    for element in elements(root, "callout"):
        found.positions(_expressions(_options(element).get("ddProperties")))
    for element in elements(root, "DiagramLayerSettings"):
        found.positions(_expressions(_options(element.firstChildElement("properties"))))
    for element in elements(root, "data_defined_properties"):
        layer = element.parentNode().toElement()
        kind = layer.attribute("class")
        if kind == "GeometryGenerator":
            older = {one.attribute("k"): one.attribute("v") for one in elements(layer, "prop")}
            found.shape({**older, **_options(layer)}.get("geometryModifier", ""))
        elif kind in _PATTERNS or _stands_free(layer):
            key, unit = _PATTERNS.get(kind, ("angle", 1.0))
            found.angle(_expressions(_options(element)).get(key, ""), unit)
    problems = [
        tr(
            "The style takes a position or an angle from {expression}, which cannot be converted. "
            "Name its fields, or change it by hand.",
            expression=expression,
        )
        for expression in dict.fromkeys(found.unconverted)
    ]
    return found.fields, problems


def read_otherwise(styled: GeoFields, converted: GeoFields) -> list[str]:
    """The fields that a style reads in another unit, sense or order than they are converted in."""

    def roles(fields: GeoFields) -> dict[str, Any]:
        axes = (one for pair in fields.coordinates for one in zip(pair, ("east", "north")))
        angles = ((name, round(unit, 6)) for name, unit in fields.angles)
        return {name.lower(): role for name, role in (*axes, *angles)}

    read, used = roles(styled), roles(converted)
    return [
        name
        for name in styled.names
        if used.get(name.lower(), read[name.lower()]) != read[name.lower()]
    ]


def outdated_choices(xml: str, changed: GeoFields, subset: str = "") -> list[str]:
    """A message if the filter, a rule or the classes choose features by values that change."""
    if not changed.names:
        return []
    root = parsed(xml).documentElement()
    filters = [subset, *(one.attribute("filter") for one in elements(root, "rule"))]
    # With no number, it only asks for something like NULL.
    texts = [text for text in filters if re.search(r"\b\d", text)]
    texts += [one.attribute("attr") for one in elements(root, "renderer-v2")]
    names = re.compile(rf"(?<!\w)({'|'.join(map(re.escape, changed.names))})(?!\w)", re.IGNORECASE)
    found = dict.fromkeys(filter(names.search, texts))
    return [
        tr(
            "Its filter or style chooses features by values that are now converted, and is not "
            "changed. Check it: {texts}",
            texts=listed(found, 10),
        )
    ] * bool(found)


class _Found:
    def __init__(self) -> None:
        self.fields = GeoFields()
        self.unconverted: list[str] = []

    def positions(self, own: dict[str, str]) -> None:
        for texts in ([own.get(key, "") for key in keys] for keys in _PAIRS):
            fields = (found[1] if (found := _OR_OWN.fullmatch(text)) else text for text in texts)
            (east, first), (north, second) = map(_linear, fields)
            if east and north and east != north and first == second == 1:
                self._add(GeoFields(coordinates=((east, north),)), ", ".join(texts))
            elif all(texts) and not all(QgsExpression(text).needsGeometry() for text in texts):
                self.unconverted.append(", ".join(texts))
            else:
                self.unconverted += filter(_columns, texts)

    def angle(self, text: str, unit: float) -> None:
        name, slope = _linear(text, 360 / abs(unit))
        if name:
            self._add(GeoFields(angles=((name, slope * unit),)), text)
        elif _columns(text):
            self.unconverted.append(text)

    def shape(self, text: str) -> None:
        for pair in _POINT.findall(text):
            self.positions(dict(zip(_PAIRS[0], pair)))
        rest = _POINT.sub("(", text)
        is_turned = _TURNING.search(text) and _columns(text)
        if is_turned or re.search(r"geom_from_|make_point\s*\([^$@]*$", rest, re.IGNORECASE):
            self.unconverted.append(text)

    def _add(self, fields: GeoFields, text: str) -> None:
        self.fields |= fields
        # The same field may be used in another sense elsewhere.
        if not {*fields.coordinates, *fields.angles} <= {
            *self.fields.coordinates,
            *self.fields.angles,
        }:
            self.unconverted.append(text)


def _up_to_date(document: QDomDocument) -> QDomDocument:
    """QGIS 2 wrote its properties in other ways, which QGIS still reads."""
    if not document.documentElement().attribute("version").startswith(("1.", "2.")):
        return document
    layer, newer = QgsVectorLayer("Point", "", "memory"), QDomDocument()
    layer.importNamedStyle(document)
    layer.exportNamedStyle(newer)
    return newer


def _options(element: QDomElement) -> dict[str, Any]:
    options = QgsXmlUtils.readVariant(element.firstChildElement("Option"))
    return options if isinstance(options, dict) else {}


def _expressions(collection: Any) -> dict[str, str]:
    """Of the active properties. An assistant's curve is written as a function that is unknown."""
    properties = collection.get("properties") if isinstance(collection, dict) else None
    texts = {}
    for key, one in properties.items() if isinstance(properties, dict) else ():
        text = one.get("field" if one.get("type") == _FIELD else "expression")
        if one.get("active") and isinstance(text, str):
            text = QgsExpression.quotedColumnRef(text) if one["type"] == _FIELD else text
            texts[key] = f"assistant({text})" if "transformer" in one else text
    return texts


def _stands_free(layer: QDomElement) -> bool:
    return layer.parentNode().toElement().attribute("type") == "marker" and not any(
        one.attribute("class") in _ALONG_LINES and _options(one).get("rotate") != "0"
        for one in _ancestors(layer)
    )


def _ancestors(element: QDomElement) -> Iterator[QDomElement]:
    while not (element := element.parentNode().toElement()).isNull():
        yield element


def _columns(text: str) -> set[str]:
    expression = QgsExpression(text)
    return {text} if text and expression.hasParserError() else expression.referencedColumns()


def _linear(text: str, period: float = 1e30) -> tuple[str, float]:
    """The one field that the expression grows evenly with, and by how much; else no name."""
    expression = QgsExpression(text)
    names = list(expression.referencedColumns())
    if len(names) != 1 or expression.needsGeometry() or expression.referencedVariables():
        return "", 0
    fields, context = QgsFields(), QgsExpressionContext()
    fields.append(make_field(names[0], float))
    feature, values = QgsFeature(fields), []
    tried = (1.0, 1.5, 0.1, 47.3, 133.7, 211.9, 347.1)
    for value in tried:
        feature.setAttributes([value])
        context.setFeature(feature)
        values.append(expression.evaluate(context))
    try:
        values = [float(value) for value in values]
    except (TypeError, ValueError):
        return "", 0

    def short(difference: float) -> float:
        return difference - period * round(difference / period)

    slope = round(2 * short(values[1] - values[0]), 10)
    misses = (short(value - values[0] - slope * (at - 1)) for at, value in zip(tried, values))
    return (names[0], slope) if slope and max(map(abs, misses)) < 1e-6 else ("", 0)
