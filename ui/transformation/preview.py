"""The tick that makes QGIS draw the old layers through the page's model."""

from __future__ import annotations

from pathlib import Path
from typing import Callable

from qgis.core import QgsMapLayer
from qgis.PyQt.QtWidgets import QCheckBox

from ...engine import StomnatError
from ...plugin.host.language import local, translated
from ..common.runner import Job
from ..job.page import Page
from .models import model_of

# The project's entry while it is on. Its module needs scipy, which opening the panel must not.
_ENTRY = ("stomnat", "preview")


class Preview:
    """While it `is_switching`, layers get other CRSs, which is no edit of the input."""

    def __init__(self, page: Page, tick: QCheckBox) -> None:
        self._page, self._tick, self._project = page, tick, page.place.project
        self._latest: object = None
        self.is_switching = False
        tick.clicked.connect(lambda is_on: page.run() if is_on else self.switch_off())

    def follow_project(self) -> None:
        self._latest = None
        self._tick.setChecked(self._is_on())

    def switch_off(self) -> None:
        self._stop()
        self._show_deformation(True)
        self._page.notice.say("")
        self.follow_project()

    def around(self, make: Callable[[Path], Job]) -> Callable[[Path], Job]:
        """A run must see the layers' own CRSs. Afterwards they are drawn through its model."""

        def job(folder: Path) -> Job:
            self._latest, is_new = folder, not self._is_on()
            self._stop()
            try:
                yield from make(folder)
            finally:
                if self._latest is folder and self._tick.isChecked():
                    self._start(is_new)

        return job

    def _start(self, is_new: bool) -> None:
        from ...plugin.relations.preview import start_preview

        page, self.is_switching = self._page, True
        try:
            if page.result is not None:
                drawn = start_preview(self._project, model_of(page.result))
                self._uncover(drawn.layers)
                page.place.link.bring_into_view(page.group.layers(page.choices) or drawn.layers)
                text = local("Layers drawn through the model: {count}.", count=len(drawn.layers))
                page.log.appendPlainText("\n".join([text, *map(translated, drawn.notes)]))
                if is_new:
                    page.notice.say(" ".join([text, *map(translated, drawn.notes)]))
        except StomnatError as error:
            page.fail(translated(error.args[0]))
        self.is_switching = False
        self.follow_project()

    def _uncover(self, layers: list[QgsMapLayer]) -> None:
        self._show_deformation(False)
        nodes = [one for one in self._project.layerTreeRoot().findLayers() if one.layer() in layers]
        for node in () if any(node.isVisible() for node in nodes) else nodes:
            node.setItemVisibilityCheckedParentRecursive(True)

    def _show_deformation(self, shown: bool) -> None:
        layer = self._page.layer("DEFORMATION")
        if (
            layer is not None
            and (node := self._project.layerTreeRoot().findLayer(layer)) is not None
        ):
            node.setItemVisibilityChecked(shown)

    def _stop(self) -> None:
        if self._is_on():
            from ...plugin.relations.preview import stop_preview

            self.is_switching = True
            stop_preview(self._project)
            self.is_switching = False

    def _is_on(self) -> bool:
        return bool(self._project.readEntry(*_ENTRY)[0])
