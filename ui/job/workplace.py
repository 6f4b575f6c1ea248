"""What the panel's pages share."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

from qgis.core import QgsPrintLayout, QgsProject

from ..common.choices import Store
from ..common.runner import Runner
from ..map.link import MapLink


@dataclass(frozen=True)
class Workplace:
    project: QgsProject
    store: Store
    runner: Runner
    link: MapLink
    show_layout: Callable[[QgsPrintLayout], object]
