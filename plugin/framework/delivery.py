"""For whom a report is, by whom, and from what: the parameters, and the title page."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path, PureWindowsPath

from qgis.core import QgsProcessingParameterString, QgsProviderRegistry

from ...engine.messages import tr
from ..report.document import BLANK, Block, Facts, Heading, Paragraph, ReportTable
from .algorithm import StomnatAlgorithm
from .run import Run
from .sources import Origin

# Each name with its title, and whether it takes several lines.
_PARAMETERS = {
    "ASSIGNMENT": (tr("For the report: assignment"), False),
    "CLIENT": (tr("For the report: client"), False),
    "CONTRACTOR": (tr("For the report: contractor"), False),
    "RESPONSIBLE": (tr("For the report: who is responsible, and signs it"), False),
    "INSTRUMENTS": (tr("For the report: instruments (make, type, number, calibration)"), True),
    "HEIGHT_SYSTEM": (tr("For the report: height system"), False),
    "GEOID_MODEL": (tr("For the report: name of the geoid model"), False),
    "CONTROL_ORIGIN": (tr("For the report: where the given coordinates come from"), False),
    "INPUT_FILES": (
        tr("For the report: input files (a line each: name, SHA-256 and date, with tabs between)"),
        True,
    ),
    "REMARKS": (tr("For the report: remarks"), True),
}
DELIVERY_PARAMETERS = tuple(_PARAMETERS)


def add_delivery_report(algorithm: StomnatAlgorithm) -> None:
    """A report with a title page. All its texts are optional, and none changes a result."""
    for name, (title, lines) in _PARAMETERS.items():
        algorithm.add_advanced(
            QgsProcessingParameterString(name, title, multiLine=lines, optional=True)
        )
    algorithm.add_report()


def given_text(run: Run, name: str) -> str:
    return run.text(name).strip() if run.given(name) else ""


def title_page(run: Run, facts: Sequence[tuple[str, str]]) -> list[Block]:
    """With the job's own `facts`, less those that are empty."""
    pairs = [
        (tr("Assignment"), given_text(run, "ASSIGNMENT") or BLANK),
        (tr("Client"), given_text(run, "CLIENT") or BLANK),
        (tr("Contractor"), given_text(run, "CONTRACTOR") or BLANK),
        *(fact for fact in facts if fact[1]),
    ]
    signing = [
        (tr("Responsible"), given_text(run, "RESPONSIBLE") or BLANK),
        (tr("Place and date"), BLANK),
        (tr("Signature"), BLANK),
    ]
    return [Facts([*pairs, *signing]), Heading(tr("Input"), 3), _input_table(run)]


def remark_sections(run: Run) -> list[Block]:
    lines = given_text(run, "REMARKS").splitlines()
    return [Heading(tr("Remarks")), *map(Paragraph, lines)] if lines else []


def _input_table(run: Run) -> ReportTable:
    if lines := [line for line in given_text(run, "INPUT_FILES").splitlines() if line.strip()]:
        header = [tr("File"), "SHA-256", tr("When added")]
        cells = ([*line.split("\t", 2), "", ""] for line in lines)
        rows = [(PureWindowsPath(name).name, checksum, when) for name, checksum, when, *_ in cells]
    else:
        header = [tr("Table"), tr("Layer"), tr("File")]
        names = [
            one.name() for one in run.algorithm.parameterDefinitions() if one.type() == "source"
        ]
        rows = [
            (run.title(name), run.source(name).name, _file_name(run.source(name).origin))
            for name in filter(run.given, names)
        ]
    kept = [at for at, column in enumerate(zip(*rows)) if any(column)]
    shown = [[row[at] for at in kept] for row in rows]
    return ReportTable([header[at] for at in kept], "l" * len(kept), shown)


def _file_name(origin: Origin) -> str:
    """Empty for a layer in memory or on a server, whose address can hold a password."""
    path = QgsProviderRegistry.instance().decodeUri(origin.provider, origin.uri).get("path")
    is_file = path and origin.provider in ("ogr", "delimitedtext", "spatialite")
    return PureWindowsPath(path).name if is_file and Path(path).exists() else ""
