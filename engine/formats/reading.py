"""Recognises a survey file by its content, and reads it."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable

from ..errors import InputError
from ..messages import tr
from ..progress import SILENT, Progress
from .common.collector import Collector
from .common.survey_file import ReadOptions, SurveyFile
from .common.text import Text, decode, read_bytes
from .common.xml_tree import root_tag
from .coordinates.geo import is_geo, read_geo
from .coordinates.georeferencer import is_georeferencer, read_georeferencer
from .coordinates.kfile import is_kfile, read_kfile
from .coordinates.pxy import is_pxy, read_pxy
from .gama.reader import parse_gama
from .instruments.gsi import read_gsi
from .instruments.gsi_words import is_gsi
from .instruments.jobxml import read_jobxml
from .instruments.landxml import read_landxml
from .instruments.m5 import read_m5
from .instruments.m5_records import is_m5
from .instruments.rw5 import is_rw5, read_rw5
from .instruments.sdr import is_sdr, read_sdr
from .instruments.tdef import is_tdef, read_tdef
from .tables.reader import read_sheets, read_text_table
from .tables.workbooks import is_workbook, read_workbook
from .unread import refuse_binary, refuse_known_text

_HEAD = 20_000
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"
# What is left to do once the text has been parsed, and its memory freed.
_Rest = Callable[[], SurveyFile]
_Read = Callable[[Text, Collector, ReadOptions], _Rest]


@dataclass(frozen=True)
class _Format:
    """`recognises` is given the beginning of the text."""

    recognises: Callable[[str], bool]
    read: _Read


def _collected(read: Callable[..., Any], takes_options: bool = False) -> _Read:
    """For a reader that fills the collector. It may return a function that goes on with that."""

    def collect(text: Text, out: Collector, options: ReadOptions) -> _Rest:
        out.facts.update({tr("Format"): "", tr("Encoding"): text.encoding})
        go_on = read(text.content, out, *[options] * takes_options)

        def rest() -> SurveyFile:
            if go_on is not None:
                go_on()
            return out.result()

        return rest

    return collect


def _is_other_xml(head: str) -> bool:
    return head.lstrip().startswith(("<?", "<!", "<gama")) or "<gama-local" in head


def _read_gama(text: Text, out: Collector, _: ReadOptions) -> _Rest:
    if (root := root_tag(text.content[:_HEAD])) and not root.startswith("gama"):
        raise InputError(
            tr(
                "{name} is XML of the kind <{root}>, and not JobXML, LandXML or gama-local XML.",
                name=out.name,
                root=root[:40],
            )
        )
    survey = parse_gama(text, out.name, out.progress)
    return lambda: survey


# The first that recognises a text reads it. What none does is a table, or is refused.
_FORMATS = (
    _Format(lambda head: root_tag(head) == "JOBFile", _collected(read_jobxml)),
    _Format(lambda head: root_tag(head) == "LandXML", _collected(read_landxml)),
    _Format(_is_other_xml, _read_gama),
    _Format(is_geo, _collected(read_geo)),
    _Format(is_pxy, _collected(read_pxy)),
    _Format(is_kfile, _collected(read_kfile)),
    _Format(is_georeferencer, _collected(read_georeferencer)),
    _Format(is_m5, _collected(read_m5)),
    _Format(is_sdr, _collected(read_sdr)),
    _Format(is_tdef, _collected(read_tdef)),
    _Format(is_rw5, _collected(read_rw5)),
    _Format(is_gsi, _collected(read_gsi, takes_options=True)),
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
    try:
        text = decode(data, path.name)
    except InputError:
        refuse_binary(data, path.name)
        raise
    del data
    rest = _reader_of(text.content[:_HEAD], path.name, options)(text, out, options)
    del text
    return rest()


def _reader_of(head: str, name: str, options: ReadOptions) -> _Read:
    for known in _FORMATS:
        if known.recognises(head):
            return known.read
    if not options.columns:
        refuse_known_text(head, name)
    return _collected(read_text_table, takes_options=True)
