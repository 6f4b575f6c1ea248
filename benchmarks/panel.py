"""How long the panel keeps the window from answering."""

from __future__ import annotations

import time
from pathlib import Path
from typing import Callable

import numpy as np
from qgis.core import QgsProject
from qgis.gui import QgsLayerTreeMapCanvasBridge, QgsMapCanvas
from qgis.PyQt.QtCore import QEventLoop, QTimer

from examples.qgis_session import run_and_load
from stomnat.engine.formats import SurveyFile, write_survey
from stomnat.ui.panel import Panel

from .measuring import compare
from .simulator import lattice_network

# The old result is freed, and the map drawn, after the run has ended.
_AFTERWARDS_S = 7


def freeze(folder: Path) -> None:
    path, project = folder / "network.gkf", QgsProject.instance()
    write_survey(path, SurveyFile(lattice_network(11_400), ()))
    tables = dict.fromkeys(("POINTS", "OBSERVATIONS"), "TEMPORARY_OUTPUT")
    imported = run_and_load("import_survey", {"INPUT": str(path), **tables}, project)
    canvas = QgsMapCanvas()
    QgsLayerTreeMapCanvasBridge(project.layerTreeRoot(), canvas, canvas)
    panel = Panel(project, canvas)
    for widget in (canvas, panel):
        widget.show()
    for name in tables:
        panel.network.form.choose_layer(name, imported[name].id())
    # The window is drawn once before anything counts.
    _freezes(panel, lambda: None)
    for which in ("first", "second"):
        during, arriving = _freezes(panel, panel.network.run)
        rows = len(panel.network.observations.rows.rows)
        compare(f"Longest freeze as {rows:,} rows arrive, {which} run", arriving, "limit", 0.3, 1)
        print(f"  and before that, while the run is under way: {during:.2f} s")
    panel.shut_down()
    canvas.stopRendering()
    project.clear()


def _freezes(panel: Panel, start: Callable[[], None]) -> tuple[float, float]:
    """The longest gaps between the beats of a timer: during a run, and from its end on."""
    loop, timer, runner = QEventLoop(), QTimer(), panel.place.runner
    during: list[float] = []
    afterwards: list[float] = []

    def beat() -> None:
        (during if runner.busy else afterwards).append(time.perf_counter())
        if afterwards and afterwards[-1] - afterwards[0] > _AFTERWARDS_S:
            loop.quit()

    timer.timeout.connect(beat)
    timer.start(5)
    during.append(time.perf_counter())
    start()
    loop.exec()
    timer.stop()
    return np.diff(during).max(initial=0), np.diff([during[-1], *afterwards]).max()
