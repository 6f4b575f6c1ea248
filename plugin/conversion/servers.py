"""What a database server holds of a layer's table, besides what the layer shows."""

from __future__ import annotations

from qgis.core import QgsDataSourceUri, QgsVectorLayer, QgsWkbTypes

from .styles import Style

SERVERS = ("postgres", "mssql", "oracle", "hana", "db2")


def hidden_rows(layer: QgsVectorLayer) -> int:
    """QGIS shows a table of mixed geometries one type and CRS at a time, with no filter to see."""
    if layer.providerType().lower() not in SERVERS or not layer.isSpatial():
        return 0
    uri = QgsDataSourceUri(layer.source())
    uri.setUseEstimatedMetadata(False)
    shown = _count(uri, layer.providerType())
    uri.setGeometryColumn("")
    uri.setWkbType(QgsWkbTypes.Type.Unknown)
    uri.setSrid("")
    return max(_count(uri, layer.providerType()) - shown, 0) if shown >= 0 else 0


def _count(uri: QgsDataSourceUri, provider: str) -> int:
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(uri.uri(False), "", provider, options)
    return int(layer.featureCount()) if layer.isValid() else -1


def stored_styles(layer: QgsVectorLayer) -> list[Style]:
    if layer.providerType().lower() not in SERVERS:
        return []
    # The layer's own come first, and then those of all other tables.
    own, ids, names, descriptions, _ = layer.listStylesInDatabase()
    return [
        Style(names[at], layer.getStyleFromDatabase(ids[at])[0], description=descriptions[at])
        for at in range(own)
    ]
