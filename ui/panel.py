"""The panel: a page for each job, progress and the slider. It follows the project."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable

from qgis.core import QgsPrintLayout, QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QProgressBar, QTabWidget, QWidget

from ..engine import StomnatError
from ..plugin.host.language import local
from ..plugin.job.choices import Choices
from .common.choices import Store
from .common.connections import Connections
from .common.runner import Runner
from .common.widgets import PROBLEM, column_in, confirm, row_of, tool_button
from .epochs.page import EpochsPage
from .example import open_example
from .job.page import Page
from .job.workplace import Workplace
from .map.exaggeration import Exaggeration
from .map.link import MapLink
from .network.page import NetworkPage
from .transformation.page import TransformationPage


class Panel(QWidget):
    def __init__(
        self,
        project: QgsProject,
        canvas: QgsMapCanvas,
        show_layout: Callable[[QgsPrintLayout], object] = lambda layout: None,
    ) -> None:
        super().__init__()
        self.place = Workplace(
            project, Store(project), Runner(project, self), MapLink(canvas), show_layout
        )
        self.network = NetworkPage(self.place)
        self.transformation = TransformationPage(self.place)
        self.epochs = EpochsPage(self.place)
        self.pages: list[Page] = [self.network, self.transformation, self.epochs]
        self.jobs = QTabWidget()
        self.jobs.addTab(self.network, local("Network"))
        self.jobs.addTab(self.transformation, local("Transformation"))
        self.jobs.addTab(self.epochs, local("Epochs"))
        self.example_button = tool_button(local("Open the example"), action=self._ask_example)
        self.jobs.setCornerWidget(self.example_button, Qt.Corner.TopRightCorner)
        self.progress = QProgressBar()
        self.cancel_button = tool_button(local("Cancel"), action=self._cancel)
        self._running = row_of(self.progress, self.cancel_button, stretch=0)
        self.exaggeration = Exaggeration(project, canvas)
        column_in(self, self.jobs, self._running, self.exaggeration, margin=2)
        self._running.hide()
        self.setAcceptDrops(True)

        self.place.runner.busy_changed.connect(self._running.setVisible)
        self.place.runner.progressed.connect(lambda share: self.progress.setValue(round(share)))
        self.jobs.currentChanged.connect(self._turn_page)
        # Layers are half gone while the project signals, so they are listed a moment later.
        self._soon = QTimer(self)
        self._soon.setSingleShot(True)
        self._soon.timeout.connect(self._follow_project)
        self._reopened = True
        self._connections = Connections()
        self._connections.add(project, "cleared", self._forget)
        self._connections.add(project, "readProject", self._read)
        self._connections.add(project, "writeProject", self._write)
        self._connections.add(project, "layersWillBeRemoved", self._lose_layers)
        self._connections.add(project, "layersAdded layersRemoved", self._follow_soon)
        tree_signals = "nameChanged addedChildren"
        self._connections.add(project.layerTreeRoot(), tree_signals, self._follow_soon)
        self._read()

    def page(self) -> Page:
        return self.jobs.currentWidget()

    def open_example(self) -> None:
        try:
            examples = open_example(self.place.project)
        except StomnatError as error:
            self.page().notice.say(str(error), PROBLEM)
            return
        self.network.job.close()
        for page, choices in zip(self.pages, examples):
            for layer in page.group.layers(page.choices):
                self.place.project.removeMapLayer(layer.id())
            # Decisions belong to their layers, and hold again when those are chosen.
            choices.decisions = page.choices.decisions
            self.place.store.replace(page.JOB, choices)
            page.start_afresh()
        self.place.store.save()
        self.page().run()

    def shut_down(self) -> None:
        self._connections.clear()
        self._soon.timeout.disconnect()
        self.place.runner.shut_down()
        self.place.link.clear()
        self.exaggeration.shut_down()
        for page in self.pages:
            page.shut_down()

    def dragEnterEvent(self, event: Any) -> None:
        if self.page() is self.network and _files_in(event):
            event.acceptProposedAction()

    def dropEvent(self, event: Any) -> None:
        # The dialog that may follow must not open while the sender still waits for the drop.
        QTimer.singleShot(0, partial(self.network.files.add, _files_in(event)))
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()

    def hideEvent(self, event: object) -> None:
        self.place.link.clear()
        for page in self.pages:
            page.put_down_tools()

    def _ask_example(self) -> None:
        if all(self.place.store.of(page.JOB) == Choices() for page in self.pages):
            self.open_example()
            return
        question = local("Replace the panel's choices and results with the example's?")
        confirm(self, question, self.open_example)

    def _cancel(self) -> None:
        self.place.runner.cancel()
        self.page().notice.say(local("The run was cancelled."))

    def _turn_page(self) -> None:
        self.place.link.clear()
        for page in self.pages:
            page.put_down_tools()
            page.show_layers(page is self.page())
        self.page().show_outdated()
        if self.page().awaits_result() and not self.place.runner.busy:
            self.page().run()
        self.place.link.bring_into_view(self.page().group.layers(self.page().choices))

    def _write(self) -> None:
        """Saved in another folder, the project has another way to its job."""
        self.network.job.save()
        if self.network.choices.file:
            self.place.store.save()

    def _forget(self) -> None:
        self.network.job.save()
        self.place.store.forget()
        self._start_afresh()

    def _read(self) -> None:
        self.place.store.load()
        self._start_afresh()
        self._reopened = True
        self._follow_soon()

    def _start_afresh(self) -> None:
        self.place.runner.cancel()
        self.place.runner.discard_files()
        self.place.link.clear()
        for dialog in self.findChildren(QWidget):
            if dialog.isWindow() and dialog.isVisible():
                dialog.close()
        for page in self.pages:
            page.start_afresh()

    def _lose_layers(self, layers: list) -> None:
        ids = {one if isinstance(one, str) else one.id() for one in layers}
        runner = self.place.runner
        for page in self.pages:
            if runner.is_running_for(page) and ids & page.layers_in_use():
                runner.cancel()
                page.notice.say(local("The run was cancelled, since a layer was removed."))

    def _follow_soon(self) -> None:
        self._soon.start(0)

    def _follow_project(self) -> None:
        for page in self.pages:
            page.layers_changed()
        reopened, self._reopened = self._reopened, False
        waiting = [page for page in self.pages if reopened and page.awaits_result()]
        if waiting and not self.place.runner.busy:
            page = next((one for one in waiting if one.group.is_visible()), waiting[0])
            page.run()
            self.jobs.setCurrentWidget(page)


def _files_in(event: Any) -> list[str]:
    return [url.toLocalFile() for url in event.mimeData().urls() if url.isLocalFile()]
