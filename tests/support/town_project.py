"""A simulated municipality's QGIS project, with one of all that a conversion must carry over."""

from pathlib import Path

import numpy as np
from osgeo import gdal, ogr, osr
from qgis.core import (
    QgsAnnotationLayer,
    QgsAnnotationLineItem,
    QgsAnnotationMarkerItem,
    QgsAnnotationPointTextItem,
    QgsAnnotationPolygonItem,
    QgsAuxiliaryLayer,
    QgsBookmark,
    QgsCoordinateReferenceSystem,
    QgsEditFormConfig,
    QgsEditorWidgetSetup,
    QgsGeometry,
    QgsLayoutItemMap,
    QgsLayoutItemMapGrid,
    QgsLayoutItemPicture,
    QgsLayoutSize,
    QgsMapThemeCollection,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsPoint,
    QgsPointXY,
    QgsPrintLayout,
    QgsProject,
    QgsProperty,
    QgsRasterLayer,
    QgsRectangle,
    QgsReferencedRectangle,
    QgsRelation,
    QgsSnappingConfig,
    QgsSvgMarkerSymbolLayer,
    QgsTextAnnotation,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtCore import QRectF, QSizeF, QUrl
from qgis.PyQt.QtGui import QColor, QTextDocument

from stomnat.engine.transform import Systems, write_model
from stomnat.plugin.host.compat import make_field
from support.control_points import model_of
from support.control_points import named as named_points

OLD, NEW, THIRD = "EPSG:3152", "EPSG:3011", "EPSG:3006"
CORNER, NEW_CORNER = np.array([100_000.0, 80_000.0]), np.array([153_000.0, 6_579_000.0])
TURN = 3.0
LABEL = QgsPalLayerSettings.Property
SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><path d="M4 0 8 9H0z"/></svg>'
FORM = '<ui version="4.0"><widget class="QWidget" name="Form"/></ui>'


def at(east, north):
    """Old coordinates, from metres in the town."""
    return tuple(np.add(CORNER, (east, north)).tolist())


def to_new(east_north):
    """The true relation: the map turns clockwise."""
    cos, sin = np.cos(np.radians(TURN)), np.sin(np.radians(TURN))
    return (np.asarray(east_north) - CORNER) @ [[cos, -sin], [sin, cos]] + NEW_CORNER


def wkt(kind, *places):
    text = ", ".join("{} {}".format(*at(*place)) for place in places)
    return f"{kind} (({text}))" if kind == "Polygon" else f"{kind} ({text})"


def square(east, north, side):
    corners = [(0, 0), (side, 0), (side, side), (0, side), (0, 0)]
    return wkt("Polygon", *np.add(corners, (east, north)))


def write_table(path, name, rows, crs=OLD):
    """The key `wkt` is the geometry, and `fid` the feature's id."""
    driver = {".gpkg": "GPKG", ".shp": "ESRI Shapefile", ".sqlite": "SQLite"}[path.suffix]
    options = ["SPATIALITE=YES"] * (driver == "SQLite")
    create = ogr.GetDriverByName(driver).CreateDataSource
    source = ogr.Open(str(path), 1) if path.exists() else create(str(path), options)
    shapes = [ogr.CreateGeometryFromWkt(row["wkt"]) for row in rows if "wkt" in row]
    kind = shapes[0].GetGeometryType() if shapes else ogr.wkbNone
    table = source.CreateLayer(name, spatial_reference(crs) if shapes else None, kind)
    fields = [key for key in rows[0] if key not in ("wkt", "fid")]
    for key in fields:
        types = {str: ogr.OFTString, int: ogr.OFTInteger, float: ogr.OFTReal}
        table.CreateField(ogr.FieldDefn(key, types[type(rows[0][key])]))
    for number, row in enumerate(rows):
        feature = ogr.Feature(table.GetLayerDefn())
        feature.SetFID(row.get("fid", -1))
        feature.SetGeometry(shapes[number] if shapes else None)
        for key in fields:
            feature[key] = row[key]
        table.CreateFeature(feature)


def spatial_reference(crs):
    reference = osr.SpatialReference()
    return reference if crs and reference.SetFromUserInput(crs) == 0 else None


def write_raster(path, crs=OLD):
    """A dark spot at east 300 and north 700."""
    east, north = np.meshgrid(np.arange(2.5, 1000, 5), np.arange(997.5, 0, -5))
    image = gdal.GetDriverByName("GTiff").Create(str(path), 200, 200, 1, gdal.GDT_Byte)
    image.SetGeoTransform((CORNER[0], 5, 0, CORNER[1] + 1000, 0, -5))
    image.SetSpatialRef(spatial_reference(crs))
    spot = np.exp(-((east - 300) ** 2 + (north - 700) ** 2) / 900)
    image.GetRasterBand(1).WriteArray(250 - 100 * spot)


def add(project, source, name, provider="ogr", kind=QgsVectorLayer):
    layer = kind(str(source), name, provider)
    assert layer.isValid(), source
    return project.addMapLayer(layer)


def named(project, name):
    (layer,) = project.mapLayersByName(name)
    return layer


def save_town(folder, name="town.qgz", crs=OLD):
    """Write the data and the project, and return the project's path."""
    for part in ("data", "art"):
        (folder / part).mkdir(parents=True)
    project = QgsProject.instance()
    project.setFileName(str(folder / name))
    project.setCrs(QgsCoordinateReferenceSystem(crs))
    _add_layers(project, folder / "data", crs)
    _link_layers(project, folder / "art")
    _style_layers(project, folder / "art")
    _annotate(project)
    _lay_out(project, folder / "art")
    Path(project.createAttachedFile("note.txt")).write_text("attached")
    assert project.write()
    project.clear()
    return folder / name


def _add_layers(project, data, crs):
    base = data / "base.gpkg"
    parcels = [(3, 100, "1:1"), (7, 400, "1:2"), (8, 700, "1:3")]
    rows = [{"fid": i, "name": name, "wkt": square(e, 100, 250)} for i, e, name in parcels]
    write_table(base, "parcels", rows, crs)
    houses = [(150, "1:1", 1), (250, "1:1", 2), (450, "1:2", 1)]
    rows = [{"parcel": name, "use": use, "wkt": square(e, 150, 40)} for e, name, use in houses]
    write_table(base, "houses", rows, crs)
    write_table(base, "uses", [{"code": 1, "text": "Bostad"}, {"code": 2, "text": "Uthus"}])
    rows = [
        {"name": f"B{e}", "lock": 12.5, "vinkel": 30.0, "wkt": wkt("Point", (e, 500))}
        | dict(zip(("tx", "ty"), at(e + 20, 540)))
        for e in (200, 600)
    ]
    write_table(data / "wells.shp", "wells", rows, crs)
    rows = [{"name": "Storgatan", "wkt": wkt("LineString", (50, 420), (950, 420))}]
    write_table(data / "streets.sqlite", "streets", rows, crs)
    (data / "trees.csv").write_text(
        "art,x,y\nek,{},{}\nalm,{},{}\n".format(*at(800, 800), *at(9, 9))
    )
    (data / "owners.csv").write_text("name,owner\n1:1,Kommunen\n1:2,Staten\n")
    write_raster(data / "plan.tif", crs)

    add(project, data / "plan.tif", "Plan", "gdal", QgsRasterLayer)
    add(project, f"{base}|layername=parcels", "Parcels")
    add(project, f"{base}|layername=houses", "Houses")
    add(project, f"{base}|layername=houses|subset=use = 2", "Sheds")
    add(project, f"{base}|layername=uses", "Uses")
    add(project, data / "wells.shp", "Wells")
    add(project, data / "owners.csv", "Owners")
    streets = f"dbname='{data / 'streets.sqlite'}' table=\"streets\" (GEOMETRY)"
    add(project, streets, "Streets", "spatialite")
    trees = f"{QUrl.fromLocalFile(str(data / 'trees.csv')).toString()}?type=csv&xField=x&yField=y"
    trees = add(project, trees + f"&crs={crs}" * bool(crs), "Trees", "delimitedtext")
    trees.setSubsetString("\"art\" = 'ek'")
    query = "SELECT name, ST_Centroid(geometry) AS geometry FROM Parcels"
    source = f"?layer_ref={named(project, 'Parcels').id()}:Parcels&query={query}"
    add(project, source, "Middles", "virtual")
    for layer in project.mapLayers().values():
        if layer.isSpatial():
            layer.setCrs(project.crs())
    root, node = project.layerTreeRoot(), project.layerTreeRoot().findLayer(trees.id())
    root.addGroup("Park").addChildNode(node.clone())
    root.removeChildNode(node)


def _link_layers(project, art):
    parcels, houses = named(project, "Parcels"), named(project, "Houses")
    relation = QgsRelation(project.relationManager().context())
    relation.setId("houses_on_parcel")
    relation.setName("Houses")
    relation.setReferencedLayer(parcels.id())
    relation.setReferencingLayer(houses.id())
    relation.addFieldPair("parcel", "name")
    project.relationManager().addRelation(relation)
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(named(project, "Owners"))
    join.setJoinFieldName("name")
    join.setTargetFieldName("name")
    parcels.addJoin(join)
    parcels.addExpressionField("round(area($geometry))", make_field("size", float))
    uses = named(project, "Uses")
    lookup = {"Layer": uses.id(), "LayerSource": uses.source(), "LayerProviderName": "ogr"}
    setup = QgsEditorWidgetSetup("ValueRelation", {**lookup, "Key": "code", "Value": "text"})
    houses.setEditorWidgetSetup(houses.fields().indexOf("use"), setup)
    (art / "house.ui").write_text(FORM)
    form = houses.editFormConfig()
    form.setUiForm(str(art / "house.ui"))
    form.setLayout(QgsEditFormConfig.EditorLayout.UiFileLayout)
    houses.setEditFormConfig(form)
    snapping = QgsSnappingConfig(project)
    snapping.setEnabled(True)
    snapping.setTolerance(7)
    project.setSnappingConfig(snapping)


def _style_layers(project, art):
    wells, parcels = named(project, "Wells"), named(project, "Parcels")
    for name, colour in (("Parcels", "#e8dcb0"), ("Houses", "#a03020"), ("Sheds", "#203080")):
        named(project, name).renderer().symbol().setColor(QColor(colour))
    (art / "arrow.svg").write_text(SVG)
    symbol = QgsMarkerSymbol()
    symbol.changeSymbolLayer(0, QgsSvgMarkerSymbolLayer(str(art / "arrow.svg"), 6))
    symbol.setDataDefinedAngle(QgsProperty.fromField("vinkel"))
    wells.renderer().setSymbol(symbol)
    wells.setDisplayExpression("@project_folder || '/art'")
    # Only the style that is not in use tells that tx and ty are coordinates.
    wells.styleManager().addStyleFromLayer("Labelled")
    wells.styleManager().setCurrentStyle("Labelled")
    label(wells, PositionX="tx", PositionY="ty")
    wells.styleManager().setCurrentStyle("default")

    label(parcels)
    moved = project.auxiliaryStorage().createAuxiliaryLayer(parcels.fields().field("fid"), parcels)
    parcels.setAuxiliaryLayer(moved)
    keys = (LABEL.PositionX, LABEL.PositionY, LABEL.LabelRotation)
    fields = [QgsAuxiliaryLayer.createProperty(key, parcels) for key in keys]
    parcels.startEditing()
    for field, value in zip(fields, (*at(520, 300), 20.0)):
        assert parcels.changeAttributeValue(7, field, value)
    assert parcels.changeAttributeValue(8, fields[2], 45.0)
    assert parcels.commitChanges() and moved.save()

    theme = QgsMapThemeCollection.MapThemeRecord()
    record = QgsMapThemeCollection.MapThemeLayerRecord(wells)
    record.usingCurrentStyle, record.currentStyle = True, "Labelled"
    theme.addLayerRecord(record)
    project.mapThemeCollection().insert("Water", theme)


def label(layer, **fields):
    settings = QgsPalLayerSettings()
    settings.fieldName = "name"
    for key, field in fields.items():
        settings.dataDefinedProperties().setProperty(
            getattr(LABEL, key), QgsProperty.fromField(field)
        )
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def _annotate(project):
    box = QgsReferencedRectangle(QgsRectangle(*at(100, 100), *at(500, 300)), project.crs())
    bookmark = QgsBookmark()
    bookmark.setName("Centre")
    bookmark.setExtent(box)
    project.bookmarkManager().addBookmark(bookmark)
    project.viewSettings().setDefaultViewExtent(box)
    project.viewSettings().setPresetFullExtent(box)

    balloon = QgsTextAnnotation()
    balloon.setDocument(QTextDocument("Leak"))
    balloon.setMapPosition(QgsPointXY(*at(600, 500)))
    balloon.setMapPositionCrs(project.crs())
    balloon.setFrameSizeMm(QSizeF(15, 8))
    project.annotationManager().addAnnotation(balloon)

    text = QgsAnnotationPointTextItem("Torget", QgsPointXY(*at(500, 700)))
    text.setAngle(10)
    project.mainAnnotationLayer().setCrs(project.crs())
    project.mainAnnotationLayer().addItem(text)
    notes = QgsAnnotationLayer("Notes", QgsAnnotationLayer.LayerOptions(project.transformContext()))
    notes.setCrs(project.crs())
    line, area = map(
        QgsGeometry.fromWkt, (wkt("LineString", (0, 900), (90, 950)), square(0, 0, 50))
    )
    notes.addItem(QgsAnnotationLineItem(line.constGet().clone()))
    notes.addItem(QgsAnnotationPolygonItem(area.constGet().clone()))
    notes.addItem(QgsAnnotationMarkerItem(QgsPoint(*at(300, 700))))
    project.addMapLayer(notes)


def _lay_out(project, art):
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName("Sheet")
    frame = QgsLayoutItemMap(layout)
    frame.setId("map")
    frame.attemptSetSceneRect(QRectF(10, 10, 200, 180))
    frame.setExtent(QgsRectangle(*at(0, 50), *at(1000, 950)))
    grid = QgsLayoutItemMapGrid("grid", frame)
    grid.setIntervalX(200)
    grid.setIntervalY(200)
    grid.setCrs(project.crs())
    grid.setAnnotationEnabled(True)
    frame.grids().addGrid(grid)
    layout.addLayoutItem(frame)
    picture = QgsLayoutItemPicture(layout)
    picture.setId("logo")
    picture.setPicturePath(str(art / "arrow.svg"))
    picture.attemptSetSceneRect(QRectF(250, 10, 1, 1))
    picture.attemptResize(QgsLayoutSize(20, 20))
    layout.addLayoutItem(picture)
    layout.atlas().setCoverageLayer(named(project, "Parcels"))
    layout.atlas().setEnabled(True)
    project.layoutManager().addLayout(layout)


def town_model(folder, crs=OLD):
    old = np.add(CORNER, [(-100, -100), (-100, 1100), (1100, -100), (1100, 1100), (430, 560)])
    model = model_of(named_points(old[:, ::-1], to_new(old)[:, ::-1]), systems=Systems(crs, NEW))
    write_model(model, folder / "model.json")
    return str(folder / "model.json")


def files_in(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def places_of(layer):
    """East and north of all its vertices."""
    shapes = (feature.geometry() for feature in layer.getFeatures())
    return np.array([(one.x(), one.y()) for shape in shapes for one in shape.vertices()])
