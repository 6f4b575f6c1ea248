"""The Processing provider `stomnat`."""

from __future__ import annotations

import importlib
import pkgutil
from pathlib import Path

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from . import algorithms
from .framework.algorithm import StomnatAlgorithm
from .host.thread_pools import keep_threads

ICON = str(Path(__file__).with_name("icon.svg"))


class StomnatProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "stomnat"

    def name(self) -> str:
        return "Stomnat"

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def load(self) -> bool:
        keep_threads()
        return super().load()

    def loadAlgorithms(self) -> None:
        """Add the algorithm of each module in `algorithms`."""
        for entry in pkgutil.iter_modules(algorithms.__path__):
            module = importlib.import_module(f"{algorithms.__name__}.{entry.name}")
            for member in vars(module).values():
                is_algorithm = isinstance(member, type) and issubclass(member, StomnatAlgorithm)
                if is_algorithm and member.__module__ == module.__name__ and member.ID:
                    self.addAlgorithm(member())
