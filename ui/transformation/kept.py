"""The last model and comparison, kept in the project. docs/panel.md describes the format."""

from __future__ import annotations

import base64
import json
import zlib
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer

from ..common.choices import SCOPE

VERSION = 1


class Kept:
    """An `origin` is a text that tells what a thing was made from. It stands for no other."""

    def __init__(self, project: QgsProject, key: str) -> None:
        self._project, self._key = project, key

    def keep(self, origin: str, content: Any) -> None:
        """What a later release has kept is left as it is."""
        stored, new = self._stored(), {"version": VERSION, "origin": origin, "content": content}
        if stored != new and stored.get("version", VERSION) == VERSION:
            self._project.writeEntry(SCOPE, self._key, json.dumps(new))

    def content(self, origin: str) -> Any:
        stored = self._stored()
        is_it = (stored.get("version"), stored.get("origin")) == (VERSION, origin)
        return stored.get("content") if is_it else None

    def keep_file(self, origin: str, path: str) -> None:
        self.keep(origin, base64.b64encode(zlib.compress(Path(path).read_bytes())).decode())

    def restore_file(self, origin: str, path: Path) -> bool:
        with suppress(TypeError, ValueError, zlib.error):
            return bool(path.write_bytes(zlib.decompress(base64.b64decode(self.content(origin)))))
        return False

    def _stored(self) -> dict[str, Any]:
        with suppress(TypeError, ValueError):
            return dict(json.loads(self._project.readEntry(SCOPE, self._key)[0]))
        return {}


def is_gone(project: QgsProject, layer_id: str) -> bool:
    """A temporary layer comes back with its project, but empty."""
    layer = project.mapLayer(layer_id)
    if not isinstance(layer, QgsVectorLayer) or not layer.isValid():
        return bool(layer_id)
    return bool(layer.providerType() == "memory" and not layer.featureCount())
