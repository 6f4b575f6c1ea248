"""Help for the parameters that read and write survey files, and fill jobs."""

from ...engine.messages import tr

TEXTS = {
    "import_survey.INPUT": tr(
        "A file from an instrument, a coordinate file or a table. Its content decides the format, "
        "not its ending."
    ),
    "import_survey.CRS": tr(
        "Goes before a system that the file names, and settles whether x is north. No coordinate "
        "is converted. Leave it empty for a local system."
    ),
    "COLUMNS": tr(
        "Only for a table whose columns are not recognised. Write - for a column to pass over."
    ),
    "SHEET": tr(
        "The name on the sheet's tab, in an xlsx or ods file. By default every sheet with a known "
        "header is read."
    ),
    "STATION_CODES": tr(
        "For Leica GSI files that mark a set-up with a code block. Give them if the log says that "
        "such blocks were passed over or misread."
    ),
    "import_survey.POINTS": tr(
        "The file's points with their coordinates and codes. Give the known ones a role before you "
        "adjust."
    ),
    "import_survey.OBSERVATIONS": tr(
        "A row for each reading, in m and gon, with its line in the file. No means are formed."
    ),
    "import_survey.COVARIANCES": tr(
        "Filled only from files that state correlations between observations, such as gama-local "
        "XML."
    ),
    "import_survey.BASELINES": tr(
        "The file's GNSS vectors, geocentric and in m, with covariances in mm²."
    ),
    "LINES": tr("The lines of an SBG Geo file, with their codes and attributes."),
    "READINGS": tr(
        "Each staff reading, and the instrument's own coordinates. They are for the record: no "
        "adjustment reads them."
    ),
    "INPUTS": tr(
        "All that 'Import survey' reads, and a geoid model as .tif or .gtx. A file that the job "
        "has already is not added again."
    ),
    "CONTROL CONTROL_LAYER": tr(
        "It can be a whole register: only the points that the readings name are used. Each is "
        "fixed in what it has, plane or height, unless roles are given."
    ),
    "import_to_job.CRS": tr(
        "For a job that has none yet. A job has one CRS, and never converts coordinates."
    ),
    "import_to_job.JOB": tr(
        "A GeoPackage, which is made if it is missing. An existing job is added to, not replaced."
    ),
    "POINTS_ARE_KNOWN": tr(
        "By default, points among the field files are held only if their roles say so."
    ),
    "REMOVE": tr(
        "Such as '2, 3', from the job's table 'files'. The decisions about those files go too."
    ),
    "export_survey.INPUT": tr(
        "Points; lines or polygons for a .geo file; a network's points or observations for "
        "gama-local. Of an adjustment, only adjusted and fixed coordinates are written."
    ),
    "export_survey.OBSERVATIONS export_survey.POINTS export_survey.COVARIANCES": tr(
        "Only for a network that goes to GNU Gama (.gkf or .xml). Give the tables that are not the "
        "layer to export."
    ),
    "FROM_GEOMETRY": tr(
        "Tick it for a layer that was moved, and whose fields still hold the old coordinates."
    ),
    "DECIMAL_COMMA": tr("For a spreadsheet with Swedish settings. It affects only .csv files."),
    "export_survey.OUTPUT": tr(
        "The ending chooses the format: .geo, .k, .pxy, .csv, .gkf or .xml. The log names what the "
        "format cannot hold."
    ),
}
