"""Help for what most algorithms share: the report, and the reading of tables."""

from ...engine.messages import tr

TEXTS = {
    "AXES": tr(
        "Swedish files have x as north, and GIS as east. By default the reading that puts the "
        "points in the area of the CRS is taken. Choose yourself for a local system."
    ),
    "REPORT": tr(
        "The conclusion, the tests and the result in one file that needs nothing else. A name that "
        "ends in .pdf gives PDF/A, and any other HTML."
    ),
    "REPORT_PDF": tr(
        "The same report on A4, in the archive format that HMK asks for in a delivery. It is made "
        "only if you name a file."
    ),
    "REPORT_LANGUAGE": tr(
        "By default that of QGIS. A Swedish report has decimal commas. The log and the layers "
        "always follow QGIS."
    ),
    "ASSIGNMENT CLIENT CONTRACTOR RESPONSIBLE INSTRUMENTS HEIGHT_SYSTEM GEOID_MODEL": tr(
        "Text for the title page; it changes no computation. What applies and is not known becomes "
        "a line to fill in by hand."
    ),
    "CONTROL_ORIGIN": tr(
        "The register or the earlier survey that the control points are taken from. If empty, the "
        "points' field 'origin' is used where there is one."
    ),
    "INPUT_FILES": tr(
        "Names the raw files with their checksums (SHA-256), so that they can be traced. If empty, "
        "the input is listed with its files."
    ),
    "REMARKS": tr("Free text, such as agreements with the client or a list of what is delivered."),
}
