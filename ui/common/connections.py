"""Connections to objects that outlive the panel, kept so that they can be undone."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject


class Connections:
    def __init__(self) -> None:
        self._made: list[tuple[QObject, str, Any]] = []

    def add(self, sender: QObject, signals: str, slot: Any) -> None:
        """`signals` are names, separated by spaces."""
        for name in signals.split():
            getattr(sender, name).connect(slot)
            self._made.append((sender, name, slot))

    def clear(self) -> None:
        for sender, name, slot in self._made:
            if not sip.isdeleted(sender):
                with suppress(TypeError):
                    getattr(sender, name).disconnect(slot)
        self._made = []
