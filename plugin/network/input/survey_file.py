"""Reads a survey file for an algorithm, settles its CRS, and logs what was found."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any, Callable

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....engine.formats import ReadOptions, SurveyFile, read_survey
from ....engine.messages import joined, tr
from ...framework.run import Run
from ...reading.field_parameters import ANGLE_UNITS
from ...reading.positions import decide_axes, lies_in_area
from ...report.document import crs_text
from .placing import placed


def read_file(
    run: Run,
    path: Path,
    chosen: QgsCoordinateReferenceSystem,
    guess_axes: Callable[[Any, Any], bool | None] = lambda x, y: None,
) -> tuple[SurveyFile, QgsCoordinateReferenceSystem]:
    """A `chosen` CRS goes before the file's own. `guess_axes` is the last resort for x and y."""

    def x_is_north(x: np.ndarray, y: np.ndarray) -> bool | None:
        decided = decide_axes(run, chosen, x, y, f"{path.name}: x")
        return guess_axes(x, y) if decided is None else decided

    options = ReadOptions(
        x_is_north=x_is_north,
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
    return survey, crs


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
