"""Converting a QGIS project. Its XML is edited, so that what we do not know of is kept."""
