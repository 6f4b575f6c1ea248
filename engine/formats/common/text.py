"""From a file's bytes to text, whichever way it was saved."""

from __future__ import annotations

import codecs
import re
import unicodedata
from dataclasses import dataclass
from pathlib import Path

from ...errors import InputError
from ...messages import tr

MAX_FILE_BYTES = 500_000_000
_SAMPLE = 100_000

# UTF-32 comes first, since its little-endian mark begins like UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "UTF-32"),
    (codecs.BOM_UTF32_BE, "UTF-32"),
    (codecs.BOM_UTF16_LE, "UTF-16"),
    (codecs.BOM_UTF16_BE, "UTF-16"),
)


@dataclass(frozen=True)
class Text:
    """A file's content, with no byte-order mark and with \\n for every line end."""

    content: str
    encoding: str


def read_text(path: str | Path) -> Text:
    return decode(read_bytes(Path(path)), Path(path).name)


def read_bytes(path: Path) -> bytes:
    try:
        if path.stat().st_size > MAX_FILE_BYTES:
            raise InputError(
                tr(
                    "{name} is larger than the limit of {limit:,} bytes.",
                    name=path.name,
                    limit=MAX_FILE_BYTES,
                )
            )
        return path.read_bytes()
    except OSError as error:
        raise InputError(
            tr("Cannot read {path}: {problem}.", path=path, problem=error.strerror or error)
        ) from error


def decode(data: bytes, name: str, code_page: str = "") -> Text:
    """As UTF-16 or UTF-32 where the bytes show it, else UTF-8, `code_page` or Windows-1252."""
    for encoding in _likely_encodings(data, code_page):
        try:
            content = data.decode(encoding)
        except (UnicodeError, LookupError):
            continue
        content = content.rstrip("\x1a\0")
        if "\0" in content:
            raise InputError(
                tr(
                    "{name}, line {line}: a character of zero shows that the file is damaged.",
                    name=name,
                    line=len(re.findall("\r\n?|\n", content[: content.index("\0")])) + 1,
                )
            )
        if encoding == "Windows-1252":
            _refuse_mixed_encodings(data, name)
        # Joined files carry their marks along, and a second conversion to CRLF doubles the CR.
        for old, new in (("\ufeff", ""), ("\r\r\n", "\n"), ("\r\n", "\n"), ("\r", "\n")):
            content = content.replace(old, new)
        return Text(unicodedata.normalize("NFC", content), encoding)
    raise InputError(
        tr("{name} is damaged, or is not text in UTF-8, UTF-16 or Windows-1252.", name=name)
    )


def _refuse_mixed_encodings(data: bytes, name: str) -> None:
    """Read as Windows-1252, the å, ä and ö of a UTF-8 file would each turn into two letters."""
    if not data.startswith(codecs.BOM_UTF8) and not re.search(
        rb"\xc3[\x84\x85\x96\xa4-\xb6]", data
    ):
        return
    try:
        data.decode()
    except UnicodeDecodeError as error:
        line = len(data[: error.start + 1].splitlines())
        raise InputError(
            tr(
                "{name}, line {line}: the file is UTF-8, but this line has a character in another "
                "encoding. Type it again, and save the file.",
                name=name,
                line=line,
            )
        ) from error


def _likely_encodings(data: bytes, code_page: str) -> list[str]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return [encoding]
    head = data[:1000]
    if head[1::2].count(0) > len(head) / 4:
        return ["UTF-16-LE"]
    if head[::2].count(0) > len(head) / 4:
        return ["UTF-16-BE"]
    # An XML declaration outlives a change of encoding, so valid UTF-8 goes before it.
    declared = re.match(
        rb"\s*<\?xml[^>]*encoding\s*=\s*['\"]((?:iso|windows|cp)[\w-]+)", head, re.I
    )
    code_page = declared[1].decode() if declared else code_page
    return [
        "UTF-8",
        code_page or ("Windows-1251" if _is_cyrillic(data) else "UTF-8"),
        "Windows-1252",
    ]


def _is_cyrillic(data: bytes) -> bool:
    """Whole words of many different high letters, which no language in Latin letters has."""
    sample = data[:_SAMPLE]
    words = b"".join(re.findall(rb"[\xc0-\xff]{4,}", sample))
    return len(set(words)) >= 12 and 2 * len(words) > len(re.findall(rb"[\x80-\xff]", sample))
