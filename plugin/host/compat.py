"""What differs between QGIS 3.22 and 4.x."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsField, QgsVectorLayer, QgsVectorSimplifyMethod
from qgis.PyQt.QtCore import QMetaType, QVariant

_VERSION = Qgis.versionInt()


def make_field(name: str, kind: type) -> QgsField:
    """A field for values of the Python type str, float, int or bool."""
    if _VERSION >= 33800:
        meta = QMetaType.Type
        types = {str: meta.QString, float: meta.Double, int: meta.LongLong, bool: meta.Bool}
    else:
        old = QVariant.Type
        types = {str: old.String, float: old.Double, int: old.LongLong, bool: old.Bool}
    return QgsField(name, types[kind])


def is_null(value: Any) -> bool:
    """An empty attribute is None or NULL, depending on version and provider."""
    return value is None or (isinstance(value, QVariant) and value.isNull())


def switch_off_simplification(layer: QgsVectorLayer) -> None:
    method = QgsVectorSimplifyMethod()
    if _VERSION >= 33800:
        method.setSimplifyHints(Qgis.VectorRenderingSimplificationFlag.NoSimplification)
    else:
        method.setSimplifyHints(QgsVectorSimplifyMethod.SimplifyHint.NoSimplification)
    layer.setSimplifyMethod(method)


def save_style_in_database(layer: QgsVectorLayer, name: str, as_default: bool) -> str:
    """Store the layer's current style in its GeoPackage; returns the error, if any."""
    # Faced with a style of the same name, QGIS 3.22 opens a dialog and waits for ever.
    count, ids, names, *_ = layer.listStylesInDatabase()
    for style_id, style_name in zip(ids[: max(count, 0)], names):
        if style_name == name:
            layer.deleteStyleFromDatabase(style_id)
    if hasattr(layer, "saveStyleToDatabaseV2"):
        return layer.saveStyleToDatabaseV2(name, "", as_default, "")[1]
    return layer.saveStyleToDatabase(name, "", as_default, "") or ""
