"""The address by which SQLite opens a file without creating it."""

from __future__ import annotations

from pathlib import Path
from urllib.parse import quote


def address(path: Path, mode: str = "rw") -> str:
    # Path.as_uri would take a Windows share's server for an authority, which SQLite refuses.
    text = quote(path.absolute().as_posix(), safe="/:")
    return f"file://{'' if text.startswith('/') else '/'}{text}?mode={mode}"
