"""Writes a survey in the format that the file's ending names."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ..errors import InputError, listed
from ..files import StagedFile
from ..messages import tr
from ..network import Instrument
from ..progress import SILENT, Progress
from .common.survey_file import SurveyFile
from .coordinates.geo import write_geo
from .coordinates.kfile import write_kfile
from .coordinates.pxy import write_pxy
from .gama.writer import write_gama
from .tables.csv_writer import write_csv

NETWORK_ENDINGS = (".gkf", ".xml")
_COORDINATE_WRITERS = {".k": write_kfile, ".geo": write_geo, ".pxy": write_pxy}
ENDINGS = (*_COORDINATE_WRITERS, ".csv", *NETWORK_ENDINGS)


def write_survey(
    path: str | Path,
    survey: SurveyFile,
    *,
    instrument: Instrument | None = None,
    decimal_comma: bool = False,
) -> tuple[str, ...]:
    """Write .k, .geo, .pxy, .csv, or gama-local as .gkf or .xml, whole or not at all.

    Returns warnings about all that the format could not hold. `instrument` gives gama-local the
    uncertainties that are missing, and `decimal_comma` gives CSV semicolons and decimal commas.
    """
    content, warnings = encode_survey(Path(path), survey, instrument, decimal_comma)
    with StagedFile(path) as staged:
        staged.write_bytes(content)
    return warnings


def ending_of(path: Path) -> str:
    if path.suffix.lower() not in ENDINGS:
        raise InputError(
            tr(
                "{name} must end in one of {names}, to name its format.",
                name=path.name,
                names=listed(ENDINGS),
            )
        )
    return path.suffix.lower()


def encode_survey(
    path: Path,
    survey: SurveyFile,
    instrument: Instrument | None,
    decimal_comma: bool,
    progress: Progress = SILENT,
) -> tuple[bytes, tuple[str, ...]]:
    ending, points = ending_of(path), survey.network.points
    endless = np.isinf([points.north, points.east, points.h]).any(axis=0)
    if endless.any():
        raise InputError(
            tr(
                "These points have an infinite coordinate: {names}.",
                names=listed(points.id[endless]),
            )
        )
    warnings: list[str] = []
    if ending in NETWORK_ENDINGS:
        content = write_gama(survey.network, instrument or Instrument(), warnings)
    elif ending == ".csv":
        content = write_csv(survey, decimal_comma, progress)
    else:
        content = _COORDINATE_WRITERS[ending](survey, warnings, progress)
    if survey.lines and ending != ".geo":
        warnings.append(tr("Only a .geo file holds lines, so they were left out."))
    if len(survey.network.observations) and ending not in NETWORK_ENDINGS:
        warnings.append(tr("Only gama-local XML holds observations, so they were left out."))
    if len(survey.network.baselines):
        warnings.append(tr("These formats hold no baselines, so they were left out."))
    return content, tuple(warnings)
