"""The files that releases have written, and what a test reads back from them."""

import json
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

from qgis.core import QgsExpressionContextUtils, QgsVectorLayer

RELEASED = Path(__file__).resolve().parent.parent / "released"
RELEASES = sorted(path.parent.name for path in RELEASED.glob("*/values.json"))


def copy_of(release, folder):
    """A copy of the release's files, since QGIS may write to what it opens, and its values."""
    copy = shutil.copytree(RELEASED / release, folder / release)
    return copy, json.loads((copy / "values.json").read_text(encoding="utf-8"))


def query(geopackage, sql, *values):
    with closing(sqlite3.connect(geopackage)) as database:
        return database.execute(sql, values).fetchall()


def result_layers(geopackage):
    tables = query(geopackage, "SELECT table_name FROM gpkg_contents WHERE data_type = 'features'")
    return {name: QgsVectorLayer(f"{geopackage}|layername={name}", name) for (name,) in tables}


def layer_content(layer):
    """What the user sees of a layer that has opened with its own style."""
    related, _, styles, *_ = layer.listStylesInDatabase()
    return {
        "features": layer.featureCount(),
        "crs": layer.crs().authid(),
        "format": int(layer.customProperty("stomnat/format")),
        "styles": sorted(styles[:related]),
        "legend": [item.label() for item in layer.renderer().legendSymbolItems()],
        "labelled": layer.labelsEnabled(),
        "exaggeration": QgsExpressionContextUtils.layerScope(layer).variable("stomnat_exaggeration")
        or None,
    }
