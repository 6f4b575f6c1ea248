"""Gives a converted raster the style of the old one."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Callable

from qgis.core import QgsCoordinateTransformContext, QgsRasterLayer
from qgis.PyQt import sip

from ...engine import InputError
from ...engine.messages import tr
from ..styles.storing import Styles


def showing_emptiness(styles: Styles, alpha_band: int | None, has_new_no_data: bool) -> Styles:
    """QGIS heeds a mask, which it shows as a last band, or no-data only if the style says so."""

    def apply(style: Callable[[QgsRasterLayer], None], layer: QgsRasterLayer) -> None:
        style(layer)
        if alpha_band and layer.renderer() is not None and layer.renderer().alphaBand() < 1:
            layer.renderer().setAlphaBand(alpha_band)
        for band in range(layer.bandCount()) if has_new_no_data else ():
            layer.dataProvider().setUseSourceNoDataValue(band + 1, True)

    return {name: partial(apply, style) for name, style in styles.items()}


def store_beside(path: Path, style: Callable[[QgsRasterLayer], None]) -> None:
    options = QgsRasterLayer.LayerOptions(False, QgsCoordinateTransformContext())
    options.skipCrsValidation = True
    layer = QgsRasterLayer(str(path), "", "gdal", options)
    try:
        if not layer.isValid():
            raise InputError(tr("The raster could not be read back. Is the disk full?"))
        style(layer)
        message, saved = layer.saveNamedStyle(str(path.with_suffix(".qml")))
    finally:
        # A traceback would keep the layer, and the layer its file open.
        sip.delete(layer)
    if not saved:
        raise InputError(tr("Cannot store the raster's style: {message}", message=message))
