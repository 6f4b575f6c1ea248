"""What a DXF file holds that GDAL passes over without a word."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection
from pathlib import Path

from ...engine import Progress
from ...engine.errors import listed
from ...engine.messages import tr
from .record import DXF_APPLICATION
from .table import Table

# Parts of other entities, and the windows of a layout.
_NO_FEATURES = (b"VERTEX", b"SEQEND", b"ATTRIB", b"VIEWPORT")


def look_through(path: Path, handles: Collection[str], table: Table, progress: Progress) -> None:
    """Gives the table the drawing's record, and names the entities that are not in `handles`."""
    lost: Counter[bytes] = Counter()
    section = kind = application = b""
    with path.open("rb") as file:
        for code, line in progress.checking(zip(map(bytes.strip, file), file)):
            if code == b"0":
                kind, application = line.strip(), b""
            elif code == b"2" and kind == b"SECTION":
                section, kind = line.strip(), b""
            elif code == b"5" and section == b"ENTITIES" and kind not in _NO_FEATURES:
                lost[kind] += line.strip().decode("latin-1") not in handles
            elif code == b"1001":
                application = line.strip()
            elif code == b"1000" and application == DXF_APPLICATION.encode():
                table.record += line.rstrip(b"\r\n").decode("latin-1")
    if names := [f"{count} {kind.decode('latin-1')}" for kind, count in (+lost).items()]:
        table.notes.append(
            tr(
                "GDAL cannot read these entities, so they are left out: {names}. Use 'Transform a "
                "drawing'.",
                names=listed(names, 50),
            )
        )
