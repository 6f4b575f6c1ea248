"""Reads a DXF file with ezdxf, writes it as it was stored, and notes what ezdxf loses."""

from __future__ import annotations

import codecs
import io
import logging
import re
import threading
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ezdxf.document import Drawing
from ezdxf.filemanagement import dxf_stream_info
from ezdxf.lldxf.const import acad_release
from ezdxf.lldxf.tagger import ascii_tags_loader, binary_tags_loader
from ezdxf.lldxf.tagwriter import BinaryTagWriter, TagWriter
from ezdxf.lldxf.types import DXFTag

from ...engine import Cancelled, InputError, Progress
from ...engine.errors import listed
from ...engine.messages import tr
from ..conversion.record import DXF_APPLICATION

_BINARY = b"AutoCAD Binary DXF"
_DWG = re.compile(rb"AC(10\d\d|\d\.\d)")
_ONE_LISTENER = threading.Lock()
_DEFAULT = re.compile(r"|-?[01](\.0*)?|256|BYLAYER|STANDARD", re.IGNORECASE)
_ROUTINE = re.compile("creating |did not write header var|DXF version upgrade", re.IGNORECASE)
# What only frames other records, and ezdxf writes in its own way.
_FRAMES = {"SECTION", "ENDSEC", "TABLE", "ENDTAB", "SEQEND", "ENDBLK", "CLASS", "EOF"}
_HEADER_KEPT = ("$DWGCODEPAGE", "$EXTMIN", "$EXTMAX", "$LIMMIN", "$LIMMAX")
_PAPER_HEADER_KEPT = ("$PEXTMIN", "$PEXTMAX", "$PLIMMIN", "$PLIMMAX")


@dataclass
class _Census:
    """The records of each type; their group codes, and whether any has more than a default."""

    records: Counter[str] = field(default_factory=Counter)
    codes: dict[tuple[str, int], bool] = field(default_factory=dict)


class DxfFile:
    """`remarks` holds what ezdxf says that it skipped or repaired, in its own words."""

    def __init__(self, path: Path, name: str, progress: Progress) -> None:
        self._name, self._progress = name, progress
        self.remarks: Counter[str] = Counter()
        self._census = _Census()
        try:
            data = path.read_bytes()
        except OSError as error:
            raise InputError(
                tr("Cannot read {path}: {problem}.", path=path, problem=error.strerror)
            ) from error
        if _DWG.match(data):
            raise InputError(
                tr(
                    "'{name}' is a DWG, which Stomnat cannot read. Save it as DXF in your CAD "
                    "program or with the free ODA File Converter, and convert that.",
                    name=name,
                )
            )
        self._is_binary = data.startswith(_BINARY)
        self._newline = "\r\n" if b"\r" in data[:200] else "\n"
        with self._listening(), self._explaining_damage():
            self.document: Any = Drawing.load(self._counted(self._tags(data), self._census))
        self._raise_version()

    @contextmanager
    def _explaining_damage(self) -> Iterator[None]:
        """Damage shows up in ezdxf as almost any kind of error, and some only on writing."""
        try:
            yield
        except (MemoryError, Cancelled):
            raise
        except Exception as error:
            cause = str(error)[:200].rstrip(".") or type(error).__name__
            if "SECTION" not in self._census.records:
                cause = tr("it does not begin as a DXF file does")
            elif "EOF" not in self._census.records and re.search(
                "missing E|index out|unpack", cause
            ):
                cause = tr("it ends too early, as after an interrupted copy")
            raise InputError(
                tr(
                    "'{name}' is damaged, or no DXF file: {cause}. Try RECOVER in a CAD program, "
                    "and save it anew.",
                    name=self._name,
                    cause=cause,
                )
            ) from error

    def _tags(self, data: bytes) -> Iterator[Any]:
        if data.startswith(_BINARY):
            return binary_tags_loader(data)
        if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
            encoding = "utf-16"
        elif data.startswith(codecs.BOM_UTF8):
            encoding = "utf-8-sig"
        else:
            lines = data[: data.find(b"ENDSEC") + 6].splitlines()
            head = "\n".join(line.strip().decode("latin-1") for line in lines)
            encoding = dxf_stream_info(io.StringIO(head)).encoding
        # Bytes that the code page lacks pass through as they are.
        return ascii_tags_loader(io.TextIOWrapper(io.BytesIO(data), encoding, "surrogateescape"))

    def _counted(self, tags: Iterable[Any], census: _Census) -> Iterator[Any]:
        kind = ""
        for tag in self._progress.checking(tags):
            # ezdxf would not know a section or an entity whose name ends in blanks.
            if tag.code in (0, 2, 5, 9, 100, 330) or (tag.code in (1, 3) and kind == "SECTION"):
                tag = DXFTag(tag.code, tag.value.rstrip())
            if tag.code == 0:
                kind = tag.value
                census.records[kind] += 1
            elif not census.codes.get((kind, tag.code)):
                census.codes[kind, tag.code] = not _DEFAULT.fullmatch(str(tag.value).strip())
            yield tag

    def _raise_version(self) -> None:
        """Simple programs write newer entities under no version, and ezdxf would drop them."""
        document, needed = self.document, {self.document.dxfversion}
        for entity in (one for block in document.blocks for one in block):
            needed.add(entity.MIN_DXF_VERSION_FOR_EXPORT)
            for name, version in (("lineweight", "AC1015"), ("true_color", "AC1018")):
                if entity.dxf.hasattr(name):
                    needed.add(version)
        if max(needed) > document.dxfversion:
            document.dxfversion = max(needed)

    @property
    def history(self) -> str:
        """It is kept with the layer 0, which every drawing of every version has."""
        layer = self.document.layers.get("0")
        tags = layer.get_xdata(DXF_APPLICATION) if layer.has_xdata(DXF_APPLICATION) else []
        return "".join(str(tag.value) for tag in tags)

    def record(self, history: str) -> None:
        if DXF_APPLICATION not in self.document.appids:
            self.document.appids.add(DXF_APPLICATION)
        tags = [(1000, history[start : start + 250]) for start in range(0, len(history), 250)]
        self.document.layers.get("0").set_xdata(DXF_APPLICATION, tags)

    def to_bytes(self) -> bytes:
        """As ezdxf's `write`, which would replace the code page and the extents by its own."""
        document, header, stream = self.document, self.document.header, io.BytesIO()
        kept = {n: header[n] for n in _HEADER_KEPT + _PAPER_HEADER_KEPT if n in header}
        version, encoding = document.dxfversion, document.output_encoding
        handles = version > "AC1009" or bool(header.get("$HANDLING", 0))
        text = io.TextIOWrapper(stream, encoding, "dxfreplace", self._newline)
        writer: Any = TagWriter(text, version, handles)
        if self._is_binary:
            writer = BinaryTagWriter(stream, version, handles, encoding)
            writer.write_signature()
        with self._listening(), self._explaining_damage():
            document.update_all()
            for name, value in kept.items():
                header[name] = value
            document.export_sections(writer)
        text.flush()
        return stream.getvalue()

    def losses(self, written: bytes) -> list[str]:
        """Warnings, from a count of the records of each type before and after."""
        before, after = self._census, _Census()
        for _ in self._counted(self._tags(written), after):
            pass
        fewer = before.records - after.records
        lost = [f"{count} {kind}" for kind, count in fewer.items() if kind not in _FRAMES]
        codes = [
            f"{kind} {code}"
            for (kind, code), matters in before.codes.items()
            if matters and (kind, code) not in after.codes and kind not in {*fewer, *_FRAMES}
            # An MTEXT's angle is written as a direction, and the other two only mark groups.
            if (kind, code) != ("MTEXT", 50) and code not in (100, 102)
        ]
        old, new = self.document.loaded_dxfversion, self.document.dxfversion
        warnings = []
        if lost:
            warnings.append(tr("These records are left out: {lost}.", lost=listed(lost, 50)))
        if codes:
            warnings.append(tr("These group codes are left out: {codes}.", codes=listed(codes, 50)))
        if old != new:
            warnings.append(
                tr(
                    "It is written as DXF {new}: ezdxf cannot write all that it holds as {old}.",
                    new=acad_release.get(new, new),
                    old=acad_release.get(old, old),
                )
            )
        if self.remarks:
            remarks = listed((text + f" ({n}×)" * (n > 1) for text, n in self.remarks.items()), 20)
            warnings.append(tr("ezdxf skipped or repaired this: {remarks}", remarks=remarks))
        return warnings

    @contextmanager
    def _listening(self) -> Iterator[None]:
        thread = threading.get_ident()

        def note(record: logging.LogRecord) -> bool:
            text = re.sub(r" in entity #\w+|, dxfversion=\w+|\.$", "", record.getMessage())
            if record.thread == thread and not _ROUTINE.match(text):
                self.remarks[text] += 1
            return record.thread != thread

        logger = logging.getLogger("ezdxf")
        with _ONE_LISTENER:
            level = logger.level
            logger.setLevel(logging.INFO)
            logger.addFilter(note)
            try:
                yield
            finally:
                logger.removeFilter(note)
                logger.setLevel(level)
