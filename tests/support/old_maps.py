"""Simulated map files in a local system, and models whose right answers are known."""

import math
import sqlite3
from contextlib import closing

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsMapRendererSequentialJob, QgsMapSettings, QgsRectangle
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QImage

from stomnat.engine.transform import FitMethod, Interpolation
from support.control_points import lattice, named
from support.layers import run
from support.transformation_layers import Log, model_file

TURN, RISE = 12.0, 0.35  # degrees clockwise, and metres
CORNERS = lattice(2, 2, 800)


def new_place(east, north):
    moved = complex(east, north) * np.exp(-1j * math.radians(TURN))
    return 141_000 + moved.real, 6_571_000 + moved.imag


def plane_model(folder):
    targets = np.array([new_place(east, north)[::-1] for north, east in CORNERS])
    return model_file(folder, named(CORNERS, targets), name="plane.json")


def height_model(folder, rise=RISE, name="height.json", places=CORNERS):
    source = np.column_stack([places, np.full(4, 20.0)])
    control = named(source, source + np.array([0, 0, rise]))
    return model_file(folder, control, Interpolation.NONE, FitMethod.HEIGHT_SHIFT, name=name)


def field(name, kind=ogr.OFTString, **settings):
    definition = ogr.FieldDefn(name, kind)
    for setting, value in settings.items():
        getattr(definition, f"Set{setting}")(value)
    return definition


def dataset(path, *options):
    drivers = {".gpkg": "GPKG", ".gdb": "OpenFileGDB", ".gml": "GML", ".sqlite": "SQLite"}
    drivers |= {".shp": "ESRI Shapefile", ".tab": "MapInfo File", ".geojson": "GeoJSON"}
    driver = gdal.GetDriverByName(drivers[path.suffix])
    return driver.Create(str(path), 0, 0, 0, gdal.GDT_Unknown, list(options))


def add_table(source, name, rows, kind=ogr.wkbPoint, fields=(), options=()):
    """Rows are dicts, with `wkt` and `id` for the geometry and the feature id."""
    layer, fields = source.CreateLayer(name, None, kind, list(options)), list(fields)
    types = {str: ogr.OFTString, int: ogr.OFTInteger, float: ogr.OFTReal}
    for key, value in (item for row in rows for item in row.items()):
        if value is not None and key not in ("wkt", "id", *(one.GetName() for one in fields)):
            fields.append(field(key, types[type(value)]))
    for one in fields:
        layer.CreateField(one)
    for row in rows:
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetFID(row.get("id", -1))
        if row.get("wkt"):
            feature.SetGeometry(ogr.CreateGeometryFromWkt(row["wkt"]))
        for key in row.keys() - {"wkt", "id"}:
            if isinstance(row[key], bytes):
                feature.SetFieldBinaryFromHexString(key, row[key].hex())
            else:
                feature[key] = row[key]
        assert layer.CreateFeature(feature) == 0
    return layer


def one_table(path, rows, kind=ogr.wkbPoint, **details):
    source = dataset(path)
    add_table(source, path.stem, rows, kind, **details)
    return str(path)


def execute(path, script):
    with closing(sqlite3.connect(path)) as database:
        database.executescript(script)


def converted(layers, model, name="new.gpkg", **options):
    """The new GeoPackage, beside the model, and the log."""
    path, log = model.rpartition("/")[0] + "/" + name, Log()
    layers = [str(one) if hasattr(one, "suffix") else one for one in layers]
    run("transform_layers", log, LAYERS=layers, MODEL=model, OUTPUT=path, **options)
    return path, log


def table_names(path):
    source = ogr.Open(str(path))
    return sorted({layer.GetName() for layer in source} - {"layer_styles"})


def read(path, table=0):
    """Through GDAL: by feature id, the values and under `points` the vertices."""

    def points(shape):
        parts = [points(shape.GetGeometryRef(at)) for at in range(shape.GetGeometryCount())]
        return [point for part in parts for point in part] or shape.GetPoints() or []

    source = ogr.Open(str(path))
    return {
        one.GetFID(): one.items() | {"points": points(one.geometry()) if one.geometry() else None}
        for one in source.GetLayer(table)
    }


def first_row(path, table=0):
    return next(iter(read(path, table).values()))


def rendered(layer, centre, half, pixels=400):
    """Rows of red, green and blue, from the north."""
    settings, (east, north) = QgsMapSettings(), centre
    settings.setLayers([layer])
    settings.setDestinationCrs(layer.crs())
    settings.setOutputSize(QSize(pixels, pixels))
    settings.setExtent(QgsRectangle(east - half, north - half, east + half, north + half))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage().convertToFormat(QImage.Format.Format_RGBA8888)
    data = image.constBits().asstring(4 * pixels**2)
    return np.frombuffer(data, np.uint8).reshape(pixels, pixels, 4)[..., :3].astype(int)
