"""Gives a layer its named styles, and stores them with its file."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Callable

from qgis.core import QgsCoordinateTransformContext, QgsMapLayer, QgsVectorLayer
from qgis.PyQt import sip

from ...engine import InputError
from ...engine.messages import tr
from ..host.compat import save_style_in_database
from ..host.language import translated

Styles = Mapping[str, Callable[[QgsMapLayer], None]]
# Saved with the style, so that a later release knows which fields and variables to expect.
_FORMAT = ("stomnat/format", 1)
_SUITED_TO = "stomnat/suited_to"


def is_result(layer: QgsMapLayer) -> bool:
    """Whether Stomnat has styled it."""
    return bool(layer.customProperty(_FORMAT[0]))


def suit_to(layer: QgsMapLayer, *facts: object) -> None:
    """Note what of the data the style rests on, so that it is renewed when that changes."""
    layer.setCustomProperty(_SUITED_TO, repr(facts))


def suited_to(layer: QgsMapLayer) -> str:
    return str(layer.customProperty(_SUITED_TO, ""))


def apply_styles(layer: QgsMapLayer, styles: Styles) -> None:
    """The first style is shown; the others wait under Styles in the layer's menu."""
    styles = _named(styles)
    manager = layer.styleManager()
    for position, (name, style) in enumerate(styles.items()):
        if position == 0:
            manager.renameStyle(manager.currentStyle(), name)
        else:
            manager.addStyleFromLayer(name)
            manager.setCurrentStyle(name)
        style(layer)
        layer.setCustomProperty(*_FORMAT)
    if styles:
        manager.setCurrentStyle(next(iter(styles)))


def store_styles(source: str, title: str, styles: Styles) -> None:
    """A GeoPackage holds all the styles; another format gets the first, as a .qml beside it."""
    if not styles:
        return
    options = QgsVectorLayer.LayerOptions(QgsCoordinateTransformContext(), False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(source, translated(title), "ogr", options)
    try:
        _store(layer, styles)
    finally:
        # A traceback would keep the layer, and the layer its file open.
        sip.delete(layer)


def _store(layer: QgsVectorLayer, styles: Styles) -> None:
    if not layer.isValid() and "%" in layer.source():
        raise InputError(
            tr("This QGIS cannot open a GeoPackage with a % in its path. Rename it or its folder.")
        )
    if not layer.isValid():
        raise InputError(
            tr(
                "'{name}' could not be read back after writing. Is the disk full?",
                name=layer.name(),
            )
        )
    layer.setCustomProperty(*_FORMAT)
    if layer.storageType() != "GPKG":
        next(iter(styles.values()))(layer)
        message, saved = layer.saveNamedStyle(str(Path(layer.source()).with_suffix(".qml")))
        problem = "" if saved else message
    else:
        problem = ""
        for position, (name, style) in enumerate(_named(styles).items()):
            style(layer)
            problem += save_style_in_database(layer, name, as_default=position == 0)
    if problem:
        raise InputError(
            tr("Cannot store the style of '{name}': {problem}", name=layer.name(), problem=problem)
        )


def _named(styles: Styles) -> Styles:
    return {translated(name): style for name, style in styles.items()}
