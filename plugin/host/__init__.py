"""What depends on the QGIS that runs the plugin: its language, its version and its GDAL."""
