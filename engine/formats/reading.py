"""Recognises a survey file by its content, and reads it."""

from __future__ import annotations

from pathlib import Path

from ..errors import InputError
from ..messages import tr
from ..progress import SILENT, Progress
from .common.collector import Collector
from .common.survey_file import ReadOptions, SurveyFile
from .common.text import decode, read_bytes
from .coordinates.geo import is_geo, read_geo
from .coordinates.georeferencer import is_georeferencer, read_georeferencer
from .coordinates.kfile import is_kfile, read_kfile
from .coordinates.pxy import is_pxy, read_pxy
from .gama.reader import parse_gama
from .instruments.gsi import read_gsi
from .instruments.gsi_words import is_gsi
from .tables.reader import read_sheets, read_text_table
from .tables.workbooks import is_workbook, read_workbook

_HEAD = 20_000
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"
_MARKED_FORMATS = (
    (is_geo, read_geo),
    (is_pxy, read_pxy),
    (is_kfile, read_kfile),
    (is_georeferencer, read_georeferencer),
)


def read_survey(
    path: str | Path, options: ReadOptions | None = None, progress: Progress = SILENT
) -> SurveyFile:
    """Read any supported file, in metres and radians. Raises `InputError`, naming the line."""
    path, options = Path(path), options or ReadOptions()
    if options.angle_unit not in ("gon", "degrees", "dms"):
        raise InputError(
            tr(
                "The unit of angles is gon, degrees or dms, not '{angle_unit}'.",
                angle_unit=options.angle_unit,
            )
        )
    data, out = read_bytes(path), Collector(path.name, progress)
    if data.startswith(_OLD_EXCEL):
        raise InputError(
            tr("{name} is an xls file, or has a password. Save it as xlsx or CSV.", name=path.name)
        )
    if is_workbook(data):
        read_sheets(read_workbook(data, out), out, options)
        return out.result()
    text = decode(data, path.name)
    head = text.content[:_HEAD]
    if head.lstrip().startswith(("<?", "<!", "<gama")) or "<gama-local" in head:
        return parse_gama(text, path.name, progress)
    out.facts.update({tr("Format"): "", tr("Encoding"): text.encoding})
    for recognises, read in _MARKED_FORMATS:
        if recognises(head):
            read(text.content, out)
            break
    else:
        (read_gsi if is_gsi(head) else read_text_table)(text.content, out, options)
    return out.result()
