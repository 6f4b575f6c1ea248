"""Help for the parameters that take layers, projects, rasters and drawings through a model."""

from ...engine.messages import tr

TEXTS = {
    "transform_layer.INPUT transform_layers.LAYERS": tr(
        "Data in the model's source system. A layer is converted as you see it, with its filter "
        "and style. The input is not changed."
    ),
    "transform_layer.OUTPUT": tr(
        "Choose a GeoPackage. Most other formats lose arcs, decimals or long texts."
    ),
    "transform_layers.OUTPUT": tr(
        "Gets all the layers with their styles. It replaces a file of that name, once it is "
        "complete."
    ),
    "LOAD": tr("Adds the converted layers to the open project. Leave it off for a large database."),
    "INVERSE": tr(
        "Takes data back from the new system to the old with the same model. Pointwise affine has "
        "no inverse."
    ),
    "DENSIFY": tr(
        "A model bends long straight lines, so a point on one can end up beside it. This adds "
        "vertices to prevent that. If empty, none are added."
    ),
    "HEIGHT_FIELDS": tr(
        "Fields in metres that are to change as Z does, with commas between. A dry run lists those "
        "that look like heights."
    ),
    "COORDINATE_FIELDS": tr(
        "Pairs of fields that are to move as vertices do, with commas between the pairs. Those "
        "that a style uses are converted unasked."
    ),
    "ANGLE_FIELDS": tr(
        "Fields that are to turn with the map, with commas between. Each can have its own unit and "
        "sense, as in 'turn:rad:ccw'."
    ),
    "ANGLE_UNIT ANGLE_SENSE": tr(
        "For the fields of angles that state none of their own. The default is degrees clockwise, "
        "as QGIS turns labels and markers."
    ),
    "NO_HEIGHT": tr(
        "Such as 0. It then stays as it is, in Z and in fields, and does not become a false height."
    ),
    "CONVERT_AGAIN": tr(
        "Converted data records its model, and a second pass is refused since it would move it "
        "twice. Tick this only if you mean to."
    ),
    "DRY_RUN": tr(
        "Begin with this. Its warnings show what would be refused, and which fields seem to hold "
        "heights, coordinates or angles."
    ),
    "PROJECT": tr("A .qgz or .qgs file. Neither it nor its data is changed."),
    "UNCHANGED": tr(
        "For layers that are right as they are, such as a background map. The new project reads "
        "them from their old place."
    ),
    "transform_project.OUTPUT": tr(
        "Its converted data goes into a folder beside it. Keep the two together."
    ),
    "transform_raster.INPUT": tr(
        "An orthophoto, a scanned plan or an elevation model, with a georeference in the model's "
        "source system."
    ),
    "CONTENT": tr(
        "Decides the resampling, and whether a height model changes the values. Choose it if the "
        "log's guess is wrong, as it can be for whole numbers."
    ),
    "RESAMPLING": tr(
        "By default nearest neighbour for classes, which keeps their values, and bilinear for "
        "pictures and heights. Cubic is a little sharper."
    ),
    "LOSSLESS": tr(
        "By default a JPEG, WebP or ECW picture is compressed with JPEG again. This avoids that "
        "loss, but gives a much larger file."
    ),
    "GROUND_HEIGHT": tr(
        "Seven parameters move a point by its height too. If empty, an elevation model's median is "
        "used, and else 0."
    ),
    "transform_raster.OUTPUT": tr(
        "A GeoTIFF with north up. Without it, the run only checks and reports."
    ),
    "transform_drawing.INPUT": tr(
        "A DXF file in the model's source system. A DWG must first be saved as DXF."
    ),
    "UNIT": tr(
        "Many a map in metres states the inches or millimetres of its template. Choose only if you "
        "are asked to. The drawing keeps its unit."
    ),
    "ZERO_IS_HEIGHT": tr(
        "By default Z = 0 means no height, and a height model leaves it. Tick this if the drawing "
        "really has things at height 0."
    ),
    "transform_drawing.OUTPUT": tr(
        "A DXF with the same layers, blocks and texts. Without it, the run only checks and reports."
    ),
}
