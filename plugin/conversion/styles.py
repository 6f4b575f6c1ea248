"""A table's styles as the text that QGIS stores, wherever they come from."""

from __future__ import annotations

import sqlite3
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsMapLayer
from qgis.PyQt.QtXml import QDomDocument, QDomElement

STYLE_TABLE = "layer_styles"
_DEFINITION = """
CREATE TABLE layer_styles (id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL,
    f_table_catalog TEXT(256), f_table_schema TEXT(256), f_table_name TEXT(256),
    f_geometry_column TEXT(256), styleName TEXT(30), styleQML TEXT, styleSLD TEXT,
    useAsDefault BOOLEAN, description TEXT, owner TEXT(30), ui TEXT(30),
    update_time DATETIME DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')))"""


@dataclass(frozen=True)
class Style:
    name: str
    qml: str
    sld: str = ""
    is_default: bool = False
    description: str = ""
    owner: str = ""
    form: str = ""

    def apply(self, layer: QgsMapLayer) -> None:
        layer.importNamedStyle(parsed(self.qml))

    def without(self, tag: str) -> Style:
        document = parsed(self.qml)
        found = document.documentElement().firstChildElement(tag)
        if found.isNull():
            return self
        document.documentElement().removeChild(found)
        return replace(self, qml=document.toString())

    @property
    def is_plain(self) -> bool:
        """Whether it is what QGIS gives a layer that nobody has styled."""
        root = parsed(self.qml).documentElement()
        return self.renderer in ("singleSymbol", "embeddedSymbol", "") and (
            root.attribute("labelsEnabled") != "1"
        )

    @property
    def renderer(self) -> str:
        root = parsed(self.qml).documentElement()
        return str(root.firstChildElement("renderer-v2").attribute("type"))


def parsed(xml: str) -> QDomDocument:
    document = QDomDocument()
    document.setContent(xml)
    return document


def elements(root: QDomElement, tag: str) -> list[QDomElement]:
    nodes = root.elementsByTagName(tag)
    return [nodes.at(position).toElement() for position in range(nodes.count())]


def of_layer(layer: QgsMapLayer) -> list[Style]:
    """All its named styles, with the current one as the default. Call it on the layer's thread."""
    manager, styles = layer.styleManager(), []
    for name in manager.styles():
        document = parsed(manager.style(name).xmlData())
        # Without a version, QGIS would take it for a style of QGIS 1.
        document.documentElement().setAttribute("version", Qgis.version())
        styles.append(Style(name, document.toString(), is_default=name == manager.currentStyle()))
    return styles


def stored_in(dataset: Any, table: str, column: str) -> list[Style]:
    """From the source's own table of styles, or else from the QML file beside it."""
    layer, styles = dataset.GetLayerByName(STYLE_TABLE), []
    for feature in layer or ():
        row = {name.lower(): value or "" for name, value in feature.items().items()}
        owner = row.get("f_table_name", "").lower(), row.get("f_geometry_column", "").lower()
        if owner in ((table.lower(), column.lower()), (table.lower(), "")):
            keys = ("stylename", "styleqml", "stylesld", "useasdefault", "description", "owner")
            values: list[Any] = [row.get(key, "") for key in (*keys, "ui")]
            styles.append(replace(Style(*values), is_default=values[3] not in ("", "0", "f")))
    path = Path(dataset.GetDescription())
    beside = path / f"{table}.qml" if path.is_dir() else path.with_suffix(".qml")
    if beside.is_file():
        qml = beside.read_text("utf-8-sig", "replace")
        styles.append(Style(beside.stem, qml, is_default=not styles))
    return styles


def merged(*groups: Sequence[Style]) -> list[Style]:
    """With names of their own, and only the first default as such; it comes first."""
    styles: dict[str, Style] = {}
    for style in (style for group in groups for style in group):
        name, has_default = style.name, any(one.is_default for one in styles.values())
        while name in styles:
            name += "_"
        styles[name] = replace(style, name=name, is_default=style.is_default and not has_default)
    return sorted(styles.values(), key=lambda style: not style.is_default)


def store(database: sqlite3.Connection, table: str, column: str, styles: Sequence[Style]) -> None:
    execute = database.execute
    if styles and not execute("PRAGMA main.table_info(layer_styles)").fetchall():
        execute(_DEFINITION)
        execute(
            "INSERT INTO gpkg_contents (table_name, data_type, identifier, srs_id) "
            "VALUES ('layer_styles', 'attributes', 'layer_styles', 0)"
        )
    for one in styles:
        execute(
            "INSERT INTO main.layer_styles (f_table_catalog, f_table_schema, f_table_name, "
            "f_geometry_column, styleName, styleQML, styleSLD, useAsDefault, description, owner, "
            "ui) VALUES ('', '', ?, ?, ?, ?, ?, ?, ?, ?, ?)",
            [table, column, *vars(one).values()],
        )
