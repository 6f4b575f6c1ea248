"""A drawing's texts and colours as fields, and the style that draws them and any geometry."""

from __future__ import annotations

import re
import sqlite3
from collections.abc import Iterable
from typing import Any

from osgeo import ogr
from qgis.core import (
    QgsExpression,
    QgsPalLayerSettings,
    QgsProperty,
    QgsSymbolLayer,
    QgsTextFormat,
    QgsUnitTypes,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtXml import QDomDocument

from ...engine.messages import tr
from ..host.language import translated
from ..styles import palette, symbols
from ..writing.geopackage import unused_name
from ..writing.geopackage.sql import quoted
from .styles import Style

DRIVERS = ("DXF", "MapInfo File", "DGN", "DGNV8", "CAD", "DWG")
# Angles are in degrees clockwise, a text's size is the height of its capitals on the ground, and
# its anchor is OGR's: 1 to 3 along the baseline, 4 to 6 the middle, 7 to 9 the top, then below.
_FIELDS = {
    "text_string": "TEXT",
    "text_angle": "REAL",
    "text_size": "REAL",
    "text_font": "TEXT",
    "text_anchor": "MEDIUMINT",
    "colour": "TEXT",
    "fill_colour": "TEXT",
    "line_mm": "REAL",
    "old_style": "TEXT",
}
_QUOTED = r'"(?:[^"\\]|\\.)*"'
_TOOL = re.compile(rf'(\w+)\(((?:{_QUOTED}|[^")])*)\)', re.DOTALL)
_SETTING = re.compile(rf"(\w+):({_QUOTED}|[^,]*)", re.DOTALL)
_MM_IN = {"px": 0.26, "pt": 0.353, "mm": 1.0}
_CAPITALS_PER_EM = 0.72


def add_fields(
    database: sqlite3.Connection, table: str, key: str, features: Iterable[tuple[int, Any]]
) -> dict[str, str]:
    """Fill new fields from OGR's style strings. Returns the names of those that have values."""
    execute, name = database.execute, quoted(table)
    taken = [row[1] for row in execute(f"PRAGMA table_info({name})")]
    execute(f"CREATE TEMP TABLE drawn (id INTEGER PRIMARY KEY, {', '.join(_FIELDS)})")
    database.executemany(
        f"INSERT INTO drawn VALUES (?{', ?' * len(_FIELDS)})",  # nosec B608
        ((number, *_values(raw_text(one.GetStyleString()))) for number, one in features),
    )
    names = {}
    for field, kind in _FIELDS.items():
        if execute(f"SELECT count({field}) FROM drawn").fetchone()[0]:  # nosec B608
            names[field] = unused_name(field, taken)
            execute(f"ALTER TABLE {name} ADD COLUMN {names[field]} {kind}")
            execute(
                f"UPDATE {name} SET {names[field]} = "  # nosec B608
                f"(SELECT {field} FROM drawn WHERE drawn.id = {name}.{quoted(key)})"
            )
    execute("DROP TABLE drawn")
    return names


def move_blocks_last(
    database: sqlite3.Connection, table: str, key: str, features: Iterable[tuple[int, Any]]
) -> bool:
    """QGIS draws nothing of a table whose first geometry is a collection. True if any moved."""
    for number, feature in features:
        shape = feature.GetGeometryRef()
        if shape and ogr.GT_Flatten(shape.GetGeometryType()) != ogr.wkbGeometryCollection:
            name, column = quoted(table), quoted(key)
            (last,) = database.execute(f"SELECT max({column}) FROM {name}").fetchone()  # nosec B608
            statement = f"UPDATE {name} SET {column} = {column} + ? WHERE {column} < ?"  # nosec B608
            return database.execute(statement, [last + 1, number]).rowcount > 0
    return False


def raw_text(text: str | bytes | None) -> str:
    """GDAL hands over what is not UTF-8 as bytes, or with stand-ins for them."""
    raw = text.encode("utf-8", "surrogateescape") if isinstance(text, str) else text or b""
    try:
        return raw.decode()
    except UnicodeDecodeError:
        return raw.decode("cp1252", "replace")


def _values(style: str) -> list[Any]:
    tools = {
        tool: {key: _unquoted(value) for key, value in _SETTING.findall(settings)}
        for tool, settings in _TOOL.findall(style)
    }
    label, pen, brush = (tools.get(tool, {}) for tool in ("LABEL", "PEN", "BRUSH"))
    text: list[Any] = [None] * 5
    if label:
        angle, size = (_measure(label.get(key, "0"))[0] for key in "as")
        # With an offset, the anchor lies there, and the point itself where the baseline begins.
        anchor = 1 if label.keys() & {"dx", "dy"} else int(label.get("p", 1))
        text = [label.get("t"), -angle % 360, size or None, label.get("f"), anchor]
    width, unit = _measure(pen.get("w", ""))
    is_hollow = "ogr-brush-1" in brush.get("id", "").split(",")
    return [
        *text,
        _colour((label or tools.get("SYMBOL") or pen).get("c") or brush.get("fc")),
        None if is_hollow else _colour(brush.get("fc")),
        # A DXF's line weight is in mm, although GDAL says ground units.
        width * _MM_IN.get(unit, 1) or None,
        style or None,
    ]


def _unquoted(value: str) -> str:
    if not value.startswith('"'):
        return value
    return re.sub(r'\\(["\\n])', lambda found: found[1].replace("n", "\n"), value[1:-1])


def _measure(text: str) -> tuple[float, str]:
    found = re.fullmatch(r"([-+]?[\d.]+(?:e[-+]?\d+)?)([a-z]*)", text)
    return (float(found[1]), found[2]) if found else (0.0, "")


def _colour(text: str | None) -> str | None:
    """OGR puts the opacity last, and Qt first."""
    return text and f"#{text[7:9]}{text[1:7]}"


def drawing_style(fields: dict[str, str]) -> Style:
    """`fields` is what `add_fields` gave. The style suits a layer of any type of geometry."""

    def field(name: str, otherwise: str = "NULL") -> str:
        given = QgsExpression.quotedColumnRef(fields[name]) if name in fields else "NULL"
        return f"coalesce({given}, {otherwise})"

    def defined(owner: Any, settings: dict[Any, str]) -> None:
        for key, text in settings.items():
            owner.dataDefinedProperties().setProperty(key, QgsProperty.fromExpression(text))

    colour, keys = field("colour", f"'{palette.INK}'"), QgsSymbolLayer.Property
    point, line = symbols.marker("circle", palette.INK, 1.2), symbols.line(palette.INK, 0.26)
    area = symbols.fill(palette.INK, 0.15, palette.INK, 0.26)
    if fields:
        stroke = {keys.PropertyStrokeColor: colour, keys.PropertyStrokeWidth: field("line_mm")}
        # QGIS labels only what it draws, so a text's point is drawn with no size.
        size = {keys.PropertySize: f"if({field('text_string')} IS NULL, 1.2, 0)"}
        defined(point.symbolLayer(0), {**stroke, **size, keys.PropertyFillColor: colour})
        defined(line.symbolLayer(0), stroke)
        inside = field("fill_colour", "'0,0,0,0'")
        defined(area.symbolLayer(0), {**stroke, keys.PropertyFillColor: inside})
    layer, document = QgsVectorLayer("Point", "", "memory"), QDomDocument()
    # A symbol passes over the parts of a collection that are not of its kind.
    kinds = "geometry_type($geometry) IN ('{}', 'Unknown geometry')".format
    symbols.set_rules(
        layer,
        [
            (tr("Areas"), kinds("Polygon"), area),
            (tr("Lines"), kinds("Line"), line),
            (tr("Points"), kinds("Point"), point),
        ],
    )
    if "text_string" in fields:
        labels, text, keys = QgsPalLayerSettings(), QgsTextFormat(), QgsPalLayerSettings.Property
        text.setSizeUnit(QgsUnitTypes.RenderUnit.RenderMapUnits)
        labels.setFormat(text)
        labels.fieldName, labels.displayAll = fields["text_string"], True
        labels.placement = QgsPalLayerSettings.Placement.OverPoint
        labels.upsidedownLabels = QgsPalLayerSettings.UpsideDownLabels.ShowAll
        anchor = f"({field('text_anchor', '1')} - 1)"
        settings = {
            keys.PositionX: "x(centroid($geometry))",
            keys.PositionY: "y(centroid($geometry))",
            keys.Hali: f"array('Left', 'Center', 'Right')[{anchor} % 3]",
            keys.Vali: f"array('Base', 'Half', 'Cap', 'Bottom')[floor({anchor} / 3)]",
            keys.LabelRotation: field("text_angle"),
            keys.Size: f"{field('text_size', '2')} / {_CAPITALS_PER_EM}",
            keys.Family: field("text_font"),
            keys.Color: colour,
        }
        defined(labels, settings)
        layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
        layer.setLabelsEnabled(True)
    layer.exportNamedStyle(document)
    style = Style(translated(tr("As drawn")), document.toString(), is_default=True)
    return style.without("layerGeometryType")
