"""Draws layers as a canvas does, and reads what was drawn."""

import numpy as np
from qgis.core import (
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor, QImage


def pixels_of(image):
    """Rows, columns, and red, green and blue."""
    image = image.convertToFormat(QImage.Format.Format_RGBA8888)
    data = image.constBits().asstring(image.sizeInBytes())
    return np.frombuffer(data, np.uint8).reshape(image.height(), -1, 4)[..., :3].astype(int)


def coloured(pixels, colour):
    return np.abs(pixels - QColor(colour).getRgb()[:3]).max(axis=-1) < 25


def rendered(settings):
    context = QgsExpressionContext()
    context.appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
    settings.setExpressionContext(context)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return job


def draw(layers, zoom=1.0):
    """The pixels and the labels of the first layer's extent, or of its middle."""
    extent = QgsRectangle(layers[0].extent())
    extent.scale(1.1 / zoom)
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(layers[0].crs())
    settings.setOutputSize(QSize(750, 550))
    settings.setOutputDpi(96)
    settings.setExtent(extent)
    job = rendered(settings)
    results = job.takeLabelingResults()
    labels = [one.labelText for one in results.labelsWithinRect(settings.visibleExtent())]
    return pixels_of(job.renderedImage()), labels


def legend_of(layer):
    return [item.label() for item in layer.renderer().legendSymbolItems()]
