"""Help for the parameters that make, examine and export transformation models."""

from ...engine.messages import tr

TEXTS = {
    "SOURCE": tr(
        "The control points in the old system, with 'id' and coordinates. One table can hold both "
        "systems, with 'target_north' and 'target_east' or 'target_h'."
    ),
    "TARGET": tr(
        "The same points in the new system, in metres, matched by id. Leave it empty if the "
        "source's table holds both systems."
    ),
    "SOURCE_CRS": tr(
        "The old system, such as RT 90. Leave it empty for a local system that has no CRS."
    ),
    "TARGET_CRS": tr(
        "The new system, such as a SWEREF 99 zone. What is converted with the model gets this CRS."
    ),
    "FIT": tr(
        "Helmert, the default, shifts, turns and scales, and keeps shapes. Unitary keeps the scale "
        "too. Affine and polynomials fit closer, but deform, and are unsafe outside the points."
    ),
    "HEIGHT_FIT": tr(
        "A shift, the default, adds the same to all heights. Choose the tilted plane if the "
        "differences grow across the area, as with land uplift."
    ),
    "DEGREE": tr(
        "Only for the polynomial fits. The default is 2. A high degree follows the points closely, "
        "but swings between and outside them."
    ),
    "REPROJECT": tr(
        "Tick it when the source has a real CRS, such as RT 90. The residuals then hold only the "
        "old network's own distortion."
    ),
    "INTERPOLATION": tr(
        "Spreads what the fit leaves, so that the control points land exactly. Triangles are the "
        "default; natural neighbour is smoother. 'Compare residual models' recommends one."
    ),
    "SNOOPING": tr(
        "The search for wrong control points. By default they are only flagged. HMK's table 7.b "
        "limits how many may be excluded: 1 of 5 points, 2 of 13, 5 of 30, and 8 of 52."
    ),
    "EXCLUDE": tr(
        "For example '101: the marker has been moved'. The point stays out of the fit and the "
        "model, and the reason goes into the report."
    ),
    "SIGNIFICANCE": tr(
        "The risk that a test raises a false alarm. HMK uses 5, which is the default. A lower "
        "value flags fewer points."
    ),
    "RADIUS": tr(
        "Only for that residual model, which widens its search from here. If empty, it is the "
        "median side of the triangles."
    ),
    "MESH": tr(
        "The triangle layer of an earlier fit, edited to follow a river or the border between two "
        "old networks. Each corner must be snapped to a control point."
    ),
    "TRIM_SLIVERS": tr(
        "Drops the triangles at the edge that are lower than 1/50 of their length, where shapes "
        "are badly bent. Only for the triangle model."
    ),
    "REPORT_ANALYSIS": tr(
        "On by default. It takes a few seconds, so switch it off while you try out fits."
    ),
    "MODEL": tr(
        "A model from a fit, a known relation, a chain or 'Protect shapes', or a tinshift file for "
        "PROJ. Use the same one for all data that belongs together."
    ),
    "fit_transformation.MODEL fit_heights.MODEL model_from_relation.MODEL "
    "chain_models.MODEL protect_shapes.OUTPUT": tr(
        "One file with all that a conversion needs. Keep it with the data, so that later layers "
        "can be converted alike."
    ),
    "OUT_POINTS": tr(
        "Each point with its residual in mm, its test quotient T, and whether it was flagged or "
        "excluded."
    ),
    "OUT_RESIDUALS": tr(
        "Enlarged vectors. Those that vary smoothly show the old network's distortion; one that "
        "disagrees with its neighbours is a bad point."
    ),
    "OUT_TRIANGLES": tr(
        "Each triangle's scale, rotation and deformation. A point that is in several bad ones is "
        "probably wrong."
    ),
    "COMPARE": tr("By default heights if the points differ only in height, and else the plane."),
    "CHECK_SOURCE CHECK_TARGET": tr(
        "Points known in both systems and kept out of the fit, at which the errors are measured. "
        "Without them, each control point is left out in turn."
    ),
    "compare_methods.OUTPUT": tr(
        "A row for each residual model, with its errors in mm, its deformation, and whether it is "
        "recommended."
    ),
    "compare_methods.OUT_POINTS": tr(
        "How far each point is from what the others predict, in mm. Three times the usual is "
        "suspect."
    ),
    "deformation_grid.EXTENT": tr(
        "The area to map, in the system that the grid is laid in. By default that of the control "
        "points."
    ),
    "CELL_SIZE": tr(
        "If empty, 10 m, which is about a house, or larger so as to give at most 100,000 cells."
    ),
    "FRAME": tr(
        "Choose the system of the map that you want to see the cells on. The default is the source."
    ),
    "WORST": tr(
        "How many of the most deformed triangles the layer and the report name. The default is 10."
    ),
    "deformation_grid.OUTPUT RASTER": tr(
        "The deformation, scale and rotation of each cell. An RMS × 10⁴ below 1 counts as "
        "undeformed. For very many cells, ask only for the raster."
    ),
    "feature_deformation.INPUT": tr(
        "Lines or polygons, such as buildings, as they are before the conversion."
    ),
    "feature_deformation.OUTPUT": tr(
        "The same features, unmoved, with the largest change of a side in mm, of a corner in mgon, "
        "and of the area."
    ),
    "IGNORE_CRS": tr(
        "Data whose CRS is not the model's is refused, since it may be converted already. Tick "
        "this only if its label is wrong."
    ),
    "protect_shapes.LAYERS": tr(
        "Buildings and other polygons or lines, before the conversion. Give them all at once: "
        "objects that touch move as one body."
    ),
    "protect_shapes.TOLERANCE": tr(
        "The price of staying rigid. The default is 20 mm. An object that would need more is bent "
        "a little, and marked."
    ),
    "REACH": tr(
        "The ground around each object takes up its departure over this distance. The default is "
        "10 m."
    ),
    "OUT_SHAPES": tr("Each object with its departure in mm, and whether it could stay rigid."),
    "GRID": tr(
        "NTv2 (.gsb), PROJ's GeoTIFF or GTX. It is copied into the model. Give only one kind of "
        "relation."
    ),
    "GRID_VALUES": tr("A GeoTIFF states this itself. A GTX file does not, so you must choose."),
    "HELMERT": tr(
        "Write 'x0=… y0=… a=… b=…', with x north. Instead of a and b you can give 'scale=20 ppm "
        "rotation=2 gon', clockwise."
    ),
    "SEVEN_PARAMETERS": tr(
        "Write 'tx=… ty=… tz=… rx=… ry=… rz=… s=…', in m, seconds of arc and ppm, and choose their "
        "convention."
    ),
    "CONVENTION": tr(
        "See where the parameters were published. The two have opposite signs, and the wrong one "
        "can miss by hundreds of metres."
    ),
    "PROJECTION": tr(
        "Gives the old system straight from the new one's latitude and longitude: '+proj=tmerc "
        "+lon_0=… +k=… +x_0=… +y_0=…'. Here x_0 is the false easting."
    ),
    "PIPELINE": tr(
        "Any operation in PROJ's own notation. Its grid files must be on this computer, and are "
        "copied into the model."
    ),
    "model_from_relation.AXES": tr(
        "What the pipeline takes and gives. For Swedish systems, the program projinfo writes north "
        "first."
    ),
    "HEIGHT_SHIFT": tr("The new height less the old, the same everywhere."),
    "AREAS": tr(
        "Polygons in the source's plane system, each with a shift of its own. A point outside them "
        "all is an error."
    ),
    "SHIFT_FIELD": tr("The new height less the old, for each of the areas."),
    "CHECK_POINT": tr(
        "Four numbers with spaces between, or six with heights. Always give one: it catches a "
        "wrong sign or axis order. A miss of over 0.1 m is an error."
    ),
    "REVERSE": tr(
        "Tick it if the numbers lead from the new system to the old. The model still goes from the "
        "source to the target."
    ),
    "CHANGE_HEIGHTS": tr(
        "By default heights are left as they are. For seven parameters, tick it only if the "
        "heights are above the ellipsoid."
    ),
    "EXACT_ROTATION": tr(
        "By default the matrix is EPSG's, for small angles. Tick it if the parameters were "
        "published for the full one."
    ),
    "model_from_relation.IGNORE_CRS": tr(
        "A grid that is made for other systems is refused. Tick this to get a warning instead, if "
        "only its labels are wrong."
    ),
    "FIRST SECOND THIRD": tr(
        "The models are applied in turn, and each must begin where the one before it ends. The "
        "third may be left empty."
    ),
    "export_grid.TOLERANCE": tr(
        "How closely the grid must follow the model. The default is 1 mm. A smaller value gives a "
        "larger file."
    ),
    "export_tinshift.TOLERANCE": tr(
        "How closely the triangles must follow the model. If empty, 0.1 mm for triangles or an "
        "affine fit alone, and else 1 mm."
    ),
    "MARGIN": tr(
        "Other programs convert nothing outside the file, so let it cover all your data. The "
        "default is 0."
    ),
    "export_grid.EXTENT export_tinshift.EXTENT": tr(
        "A rectangle to cover instead of the control points and the margin. A model that applies "
        "anywhere needs one."
    ),
    "SUBGRIDS": tr(
        "They add detail only where the model bends. Switch it off for a program that reads only "
        "one grid; the file is then much larger."
    ),
    "export_grid.OUTPUT": tr(
        "The ending chooses the format: .gsb for NTv2, or .tif for PROJ. A height model takes .tif "
        "or .gtx."
    ),
    "OUT_HEIGHTS": tr("A .tif or .gtx file, whose values are to be added to the heights."),
    "export_tinshift.OUTPUT": tr(
        "A file of triangles for ogr2ogr, PostGIS and all else that has PROJ 7.2 or later. The log "
        "gives the operation."
    ),
}
