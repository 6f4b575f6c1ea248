"""Import a survey file as layers that the other algorithms read."""

from __future__ import annotations

import re
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessing,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingOutputString,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFile,
    QgsProcessingParameterString,
)

from ...engine.messages import joined, tr
from ..framework.algorithm import FILES, StomnatAlgorithm
from ..framework.run import Run
from ..reading.field_parameters import ANGLE_UNITS, add_axes_parameter
from ..report.document import crs_text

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
        add_axes_parameter(self)
        units = [
            "gon",
            tr("Decimal degrees"),
            tr("Degrees, minutes and seconds (12-34-56.7 or 12.34567)"),
        ]
        title = tr("Unit of angles, in a table that states none")
        self.add_advanced(QgsProcessingParameterEnum("ANGLE_UNIT", title, units, defaultValue=0))
        for name, title in (
            ("COLUMNS", tr("A table's columns in order, such as: id north east h")),
            ("SHEET", tr("Sheet of a workbook (empty: all)")),
            ("STATION_CODES", tr("GSI codes that start a station, such as: 2 21")),
        ):
            self.add_advanced(QgsProcessingParameterString(name, title, optional=True))
        self.add_sink("POINTS", tr("Points"), kind.TypeVectorPoint)
        self.add_sink("OBSERVATIONS", tr("Observations"), kind.TypeVector)
        self.add_sink("COVARIANCES", tr("Covariances"), kind.TypeVector)
        self.add_sink("LINES", tr("Lines"), kind.TypeVectorLine)
        self.add_sink("READINGS", tr("Staff readings and coordinate records"), kind.TypeVector)
        self.add_sink("BASELINES", tr("Baselines"), kind.TypeVector)
        self.addOutput(QgsProcessingOutputString("FORMAT", tr("Recognised format")))

    def execute(self, run: Run) -> dict[str, Any]:
        from ...engine.formats import ReadOptions, read_survey
        from ..network.input.placing import placed
        from ..reading.positions import decide_axes, usable_crs

        path, chosen = Path(run.file("INPUT")), usable_crs(run.crs("CRS"), "CRS")
        options = ReadOptions(
            x_is_north=lambda x, y: decide_axes(run, chosen, x, y, f"{path.name}: x"),
            angle_unit=ANGLE_UNITS[run.choice("ANGLE_UNIT")],
            columns=re.findall(r"[^\s,;]+", run.text("COLUMNS")),
            sheet=run.text("SHEET"),
            station_codes=re.findall(r"[^\s,;]+", run.text("STATION_CODES")),
        )
        survey = read_survey(path, options, run.progress.part(0.0, 0.7))
        for name, value in survey.facts:
            run.info(joined(": ", [name, value]))
        survey, crs = placed(run, survey, _named_crs(run, survey, chosen))
        _check_crs(run, survey, crs)
        network = survey.network
        run.info(tr("CRS: {crs}", crs=crs_text(crs)))
        run.info(
            tr(
                "Points: {points}; observations: {observations}; covariances: {covariances}; "
                "lines: {lines}",
                points=len(network.points),
                observations=len(network.observations),
                covariances=len(network.covariances),
                lines=len(survey.lines),
            )
        )
        if len(network.baselines):
            run.info(tr("Baselines: {count}", count=len(network.baselines)))
        for warning in survey.warnings:
            run.warn(warning)
        _write(run, survey, crs, path)
        return {"FORMAT": dict(survey.facts)["Format"]}


def _named_crs(
    run: Run, survey: SurveyFile, chosen: QgsCoordinateReferenceSystem
) -> QgsCoordinateReferenceSystem:
    is_code = re.fullmatch(r"\w+:\d+", survey.crs)
    own = QgsCoordinateReferenceSystem(survey.crs if is_code else "")
    if survey.crs and not is_code:
        own = QgsCoordinateReferenceSystem.fromWkt(survey.crs)
    if chosen.isValid() and own.isValid() and chosen != own:
        run.warn(
            tr(
                "The file names {own}, but {chosen} is chosen. The layers get the chosen CRS, and "
                "no coordinate is changed.",
                own=crs_text(own),
                chosen=crs_text(chosen),
            )
        )
    return chosen if chosen.isValid() else own


def _check_crs(run: Run, survey: SurveyFile, crs: QgsCoordinateReferenceSystem) -> None:
    import numpy as np

    from ..reading.positions import lies_in_area

    named = dict(survey.facts).get("Coordinate system in the file") or survey.crs[:60]
    if named and not crs.isValid():
        run.warn(
            tr("The file's system '{named}' is not known, so the layers have no CRS.", named=named)
        )
    if crs.isGeographic():
        run.warn(
            tr(
                "The coordinates are degrees in {crs}. Adjustments and fits need metres.",
                crs=crs_text(crs),
            )
        )
        return
    vertices = np.array([v for line in survey.lines for v in line.vertices]).reshape(-1, 3)
    north = np.concatenate([survey.network.points.north, vertices[:, 0]])
    east = np.concatenate([survey.network.points.east, vertices[:, 1]])
    if lies_in_area(run, crs, north, east) is False:
        run.warn(
            tr(
                "The points lie in the area of {crs} only if north and east are swapped.",
                crs=crs_text(crs),
            )
            if lies_in_area(run, crs, east, north)
            else tr("The points lie outside the area of {crs}. Check the CRS.", crs=crs_text(crs))
        )


def _write(run: Run, survey: SurveyFile, crs: QgsCoordinateReferenceSystem, path: Path) -> None:
    from ..network.layers.survey import as_columns, lines_layer
    from ..network.layers.tables import (
        baselines_layer,
        covariances_layer,
        observations_layer,
        points_layer,
    )
    from ..writing.result_layer import ResultLayer

    network, stem = survey.network, path.stem
    points, observations = network.points, network.observations
    point_fields, fields = as_columns(survey.point_fields), as_columns(survey.observation_fields)
    readings = as_columns({"line": [], "id": [], **survey.readings})
    layers = {
        "POINTS": (
            len(points),
            points_layer(points, crs, tr("{stem} points", stem=stem), point_fields),
        ),
        "LINES": (len(survey.lines), lines_layer(survey.lines, crs, tr("{stem} lines", stem=stem))),
        "OBSERVATIONS": (
            len(observations),
            observations_layer(observations, tr("{stem} observations", stem=stem), fields),
        ),
        "COVARIANCES": (
            len(network.covariances),
            covariances_layer(network, tr("{stem} covariances", stem=stem)),
        ),
        "BASELINES": (
            len(network.baselines),
            baselines_layer(
                network.baselines,
                tr("{stem} baselines", stem=stem),
                as_columns(survey.baseline_fields),
            ),
        ),
        "READINGS": (
            len(readings["line"]),
            ResultLayer.from_columns(tr("{stem} readings", stem=stem), readings),
        ),
    }
    run.outputs.group.name = path.name
    for name, (count, layer) in layers.items():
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
