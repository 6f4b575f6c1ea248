"""The formats that are known but not read, and what to bring instead."""

from __future__ import annotations

import re

from ..errors import InputError
from ..messages import tr, uncapitalised

_EXPORT = tr("Export the job as JobXML, LandXML, GSI, SDR33, RW5 or M5, or as a table.")
_PROCESS = tr("Process the baselines first, and export them as TDEF, LandXML or a table.")
_TABLE = tr("Export the points and the observations as tables, or as LandXML.")
_DECIMAL = r"-?\d+\.\d+"
# Each one's name, what to do, and marks of which any will do. None may fit a plain table.
_FORMATS = (
    ("SINEX", tr("Export the coordinates or the baselines as a table."), r"\A\s*%=SNX"),
    ("RINEX", _PROCESS, r"^.{0,62}(RINEX VERSION / TYPE|CRINEX VERS)"),
    ("Trimble DC", tr("Export the job as JobXML."), r"^00NMSC V"),
    ("Nikon RAW", _EXPORT, r"^CO,(Nikon RAW|Dist Units:)", r"^ST,([^,\n]*,){6}.*\n(F1|SS),"),
    (
        "Topcon GTS-7",
        _EXPORT,
        r"^GTS-7",
        r"^UNITS +[MF],[DG]",
        r"^STN {1,5}[^,\n]+,[\d.]+.*\n(.*\n){0,9}(BS|FS|SS) {1,6}\S",
    ),
    ("Geodimeter", _EXPORT, r"^ *(50|2|5)=.*\n( *\d{1,2}=.*\n){2}"),
    (
        "KOF",
        _TABLE,
        rf"^ 05 [^\s.]+ [^\n.]{{6,30}} {_DECIMAL} +{_DECIMAL}",
        rf"(^ ?05 +[^\s.]+ .{{0,40}} {_DECIMAL}.*\n){{2}}",
    ),
    (
        "STAR*NET",
        _TABLE,
        r"^\.(UNITS|ORDER|[23]D|DELTA|SCALE|GPS|REDUCE)\b",
        r"^DB +\S.*\nD[NM] ",
        r"^(A|B|D|DV|L|M|SS|V) +\w+-\w+(-\w+)? +-?\d.*\n(A|B|D|DV|L|M|SS|V) +\w+-\w",
        r"^C +\S+ [-\d. ]{3,80} [!*] ?[!*]",
    ),
    ("Leica IDEX", _EXPORT, r"^HEADER\s+VERSION\s"),
    ("Zeiss R4/R5", tr("Set the instrument to record in the format M5."), r"^For R[45]\|"),
)
_BINARY_JOBS = {
    ".job": "Trimble, Spectra",
    ".t01": "Trimble",
    ".t02": "Trimble",
    ".t04": "Trimble",
    ".xcf": "Leica DBX",
    ".x01": "Leica DBX",
    ".crd": "Carlson",
    ".crdb": "Carlson",
    ".mjf": "Topcon",
    ".tsj": "Topcon",
}
_CONTROL = re.compile(rb"[\x00\x01\x04-\x08\x0e-\x19\x1c-\x1f]")
_HEAD = 2000


def refuse_known_text(head: str, name: str) -> None:
    for title, advice, *marks in _FORMATS:
        if any(re.search(mark, head, re.MULTILINE) for mark in marks):
            raise InputError(
                tr(
                    "{name} is a {format} file, which is not read. {advice}",
                    name=name,
                    format=title,
                    advice=advice,
                )
            )


def refuse_binary(data: bytes, name: str) -> None:
    """For what could not be decoded. A stray byte or two is damage, and no other format."""
    if len(_CONTROL.findall(data[:_HEAD])) < 8 or data.startswith((b"\xff\xfe", b"\xfe\xff")):
        return
    maker = _BINARY_JOBS.get(name[name.rfind(".") :].lower()) or next(
        (word for word in ("Trimble", "Leica", "Topcon") if word.encode() in data[:_HEAD]), ""
    )
    raise InputError(
        tr(
            "{name} is a binary job ({maker}), which is not read. {advice}",
            name=name,
            maker=maker,
            advice=_EXPORT,
        )
        if maker
        else tr(
            "{name} is binary, and not text. If it is an instrument's job: {advice}",
            name=name,
            advice=uncapitalised(_EXPORT),
        )
    )
