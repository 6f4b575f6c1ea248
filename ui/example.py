"""Opens the simulated town that comes with the plugin."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl

from ..engine import InputError
from ..plugin.host.language import local
from ..plugin.job.choices import Choices
from ..plugin.network.parameters import CURVED
from ..plugin.styles import palette
from ..plugin.styles.symbols import fill, marker
from .common.inputs import has_no_place
from .epochs.page import LAYERS

FOLDER = Path(__file__).resolve().parent.parent / "examples" / "town"
CRS = "EPSG:3011"
_GEOID_HEIGHT = "23"
_POINTS, _AREAS, _TABLE = "xField=east&yField=north", "wktField=wkt", "geomType=none"


def open_example(project: QgsProject) -> tuple[Choices, ...]:
    """Add the layers, and return the choices for the network, transformation and epochs.

    They are read as delimited text, which QGIS cannot edit, so the example stays as it came.
    """
    layers = {
        name: _layer(name, title, geometry, crs)
        for name, title, geometry, crs in (
            ("points", local("Network points"), _POINTS, CRS),
            ("observations", local("Network observations"), _TABLE, ""),
            ("observations_2", local("Network observations, second epoch"), _TABLE, ""),
            ("control_sweref", local("Control, SWEREF 99"), _POINTS, CRS),
            ("control_local", local("Control, local"), _POINTS, ""),
            ("buildings", local("Buildings"), _AREAS, ""),
            ("parcels", local("Parcels"), _AREAS, ""),
        )
    }
    for name, symbol in (
        ("points", marker("circle", palette.WHITE, 1.7)),
        ("control_sweref", marker("triangle", palette.BLUE, 2.4)),
        ("control_local", marker("triangle", palette.WHITE, 2.4)),
        ("buildings", fill("#8a8078", 1, "#5c554f", 0.1)),
        ("parcels", fill("#f3f1e7", 0, "#a39e86", 0.1)),
    ):
        layers[name].renderer().setSymbol(symbol)
    is_free = has_no_place(project)
    group = project.layerTreeRoot().addGroup(local("Simulated town"))
    for layer in layers.values():
        crs = layer.crs()
        project.addMapLayer(layer, False)
        layer.setCrs(crs)
        group.addLayer(layer).setItemVisibilityChecked(False)
    if is_free or not project.crs().isValid():
        project.setCrs(QgsCoordinateReferenceSystem(CRS))

    ids = {name: layer.id() for name, layer in layers.items()}
    network = Choices(
        layers={"POINTS": ids["points"], "OBSERVATIONS": ids["observations"]},
        values={"GEOID_HEIGHT": _GEOID_HEIGHT, "LOCAL_FRAME": CURVED, "MEANS": True},
    )
    transformation = Choices(
        layers={"SOURCE": ids["control_local"], "TARGET": ids["control_sweref"]},
        convert=[ids["buildings"], ids["parcels"]],
        protect=[ids["buildings"]],
    )
    epochs = Choices(
        mode=LAYERS,
        layers={**network.layers, "OBSERVATIONS_2": ids["observations_2"]},
        values=dict(network.values),
    )
    return network, transformation, epochs


def _layer(name: str, title: str, geometry: str, crs: str) -> QgsVectorLayer:
    path = FOLDER / f"simulated_{name}.csv"
    url = bytes(QUrl.fromLocalFile(str(path)).toEncoded()).decode()
    options = QgsVectorLayer.LayerOptions()
    options.skipCrsValidation = True
    source = f"{url}?type=csv&{geometry}" + (f"&crs={crs}" if crs else "")
    layer = QgsVectorLayer(source, title, "delimitedtext", options)
    if not layer.isValid():
        raise InputError(local("The layer '{name}' cannot be read.", name=str(path)))
    return layer
