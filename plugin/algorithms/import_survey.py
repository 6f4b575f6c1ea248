"""Import a survey file as layers that the other algorithms read."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessing,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingOutputString,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFile,
)

from ...engine.messages import tr
from ..framework.algorithm import FILES, StomnatAlgorithm
from ..framework.run import Run
from ..network.file_parameters import add_file_options

if TYPE_CHECKING:
    from ...engine.formats import SurveyFile

# The content decides the format, so no ending is shut out.
_FILE_TYPES = tr(
    "All files (*);;Instrument files (*.jxl *.xml *.gsi *.m5 *.dat *.sdr *.rw5 *.raw *.asc);;"
    "Coordinates and networks (*.k *.geo *.pxy *.gkf *.xml *.points);;"
    "Tables (*.csv *.txt *.xlsx *.ods)"
)


class ImportSurvey(StomnatAlgorithm):
    ID = "import_survey"
    TITLE = tr("Import survey")
    GROUP = FILES
    HELP = tr(
        "<p>Reads a survey file into the layers that the other algorithms take. From instruments: "
        "Trimble JobXML and TDEF, LandXML, Leica HeXML and GSI, M5 from total stations and DiNi "
        "levels, Sokkia SDR, and RW5. Also GTRANS k-files, SBG Geo, PXY, gama-local XML, the "
        "georeferencer's .points files, and tables of points, observations or baselines in text, "
        "CSV, xlsx and ods. The format is recognised by the content.</p>"
        "<p>The log says what was found, which corrections were applied, and how many of the "
        "instrument's own coordinates or heights came out the same when computed again.</p>"
        "<p>Each reading of a total station becomes a row, as it was read. Run <i>Check "
        "observations</i> on them to get set means for the adjustment.</p>"
        "<p><b>CRS</b> goes before any system that the file names, and settles whether a table's "
        "x is north or east. Leave it empty for a local system. With a CRS, <i>Adjust network</i> "
        "by default reduces the observations from the ground to the map, which GNU Gama does "
        "not.</p>"
    )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        kind = QgsProcessing.SourceType
        self.addParameter(
            QgsProcessingParameterFile("INPUT", tr("Survey file"), fileFilter=_FILE_TYPES)
        )
        self.addParameter(QgsProcessingParameterCrs("CRS", tr("CRS"), optional=True))
        add_file_options(self)
        self.add_sink("POINTS", tr("Points"), kind.TypeVectorPoint)
        self.add_sink("OBSERVATIONS", tr("Observations"), kind.TypeVector)
        self.add_sink("COVARIANCES", tr("Covariances"), kind.TypeVector)
        self.add_sink("LINES", tr("Lines"), kind.TypeVectorLine)
        self.add_sink("READINGS", tr("Staff readings and coordinate records"), kind.TypeVector)
        self.add_sink("BASELINES", tr("Baselines"), kind.TypeVector)
        self.addOutput(QgsProcessingOutputString("FORMAT", tr("Recognised format")))

    def execute(self, run: Run) -> dict[str, Any]:
        from ..network.input.survey_file import read_file
        from ..reading.positions import usable_crs

        path, chosen = Path(run.file("INPUT")), usable_crs(run.crs("CRS"), "CRS")
        survey, crs = read_file(run, path, chosen)
        _write(run, survey, crs, path)
        return {"FORMAT": dict(survey.facts)["Format"]}


def _write(run: Run, survey: SurveyFile, crs: QgsCoordinateReferenceSystem, path: Path) -> None:
    from ..network.layers.survey import survey_layers

    run.outputs.group.name = path.name
    for name, (count, layer) in survey_layers(survey, crs, path.stem).items():
        if count and not run.outputs.wanted(name):
            run.warn(
                tr(
                    "The file has {count} rows for the output '{title}', which is skipped.",
                    count=count,
                    title=run.title(name),
                )
            )
        if count or name not in ("LINES", "READINGS", "BASELINES") or not _is_only_shown(run, name):
            run.outputs.layer(name, layer)


def _is_only_shown(run: Run, name: str) -> bool:
    """Whether the output is a temporary layer for the project, where an empty one is clutter."""
    value = run.parameters.get(name)
    return (
        isinstance(value, QgsProcessingOutputLayerDefinition)
        and value.destinationProject is not None
        and value.sink.staticValue() in ("TEMPORARY_OUTPUT", "memory:")
    )
