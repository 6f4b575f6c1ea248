"""Makes input layers, runs algorithms and reads their results."""

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)

from stomnat.plugin.host.compat import is_null, make_field


def crs_name(code):
    """As this QGIS has it: PROJ 9.9 renames SWEREF99 to ETRS89-SWE [SWEREF 99]."""
    return QgsCoordinateReferenceSystem(f"EPSG:{code}").description()


def make_layer(rows, geometry="None", crs="", name="input"):
    """A memory layer from dicts. The key `wkt` is the geometry; a field's values set its type."""
    layer = QgsVectorLayer(geometry, name, "memory")
    layer.setCrs(QgsCoordinateReferenceSystem(crs))
    names = [key for key in dict.fromkeys(key for row in rows for key in row) if key != "wkt"]
    fields = []
    for key in names:
        kinds = {type(row[key]) for row in rows if row.get(key) is not None}
        kind = str if str in kinds or not kinds else kinds.pop() if kinds <= {int, bool} else float
        fields.append(make_field(key, kind))
    layer.dataProvider().addAttributes(fields)
    layer.updateFields()
    features = []
    for row in rows:
        feature = QgsFeature(layer.fields())
        values = [row.get(key) for key in names]
        feature.setAttributes([v.item() if hasattr(v, "item") else v for v in values])
        if row.get("wkt"):
            feature.setGeometry(QgsGeometry.fromWkt(row["wkt"]))
        features.append(feature)
    assert layer.dataProvider().addFeatures(features)[0]
    layer.updateExtents()
    return layer


def run(name, feedback=None, **parameters):
    """Run an algorithm as `processing.run` does. Memory outputs come back as layers."""
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"stomnat:{name}")
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    feedback = feedback or QgsProcessingFeedback()
    valid, message = algorithm.checkParameterValues(parameters, context)
    if not valid:
        raise QgsProcessingException(message)
    results, succeeded = algorithm.run(parameters, context, feedback, {}, False)
    assert succeeded
    for key, value in results.items():
        if isinstance(value, str) and context.temporaryLayerStore().mapLayer(value):
            results[key] = context.takeResultLayer(value)
    return results


def rows_of(layer):
    """The features as dicts, with None for NULL and the geometry under `geometry`."""
    if isinstance(layer, str):
        layer = QgsVectorLayer(layer)
    names = layer.fields().names()
    return [
        {name: None if is_null(value) else value for name, value in zip(names, f.attributes())}
        | {"geometry": f.geometry()}
        for f in layer.getFeatures()
    ]


def by_id(layer, key="id"):
    return {row[key]: row for row in rows_of(layer)}
