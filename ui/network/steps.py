"""The way through a job: files, known points, checks, the adjustment and the delivery."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING

from qgis.core import QgsCoordinateReferenceSystem, QgsVectorLayer
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QLabel, QPushButton, QStackedWidget, QToolButton, QWidget

from ...plugin.host.language import local
from ...plugin.job.choices import Choices
from ..common.widgets import CAUTION, row_of, tool_button
from ..map.result_group import ResultGroup

if TYPE_CHECKING:
    from .page import NetworkPage

_INPUT = "input"
_STYLE = (
    "QToolButton { border: none; border-bottom: 3px solid transparent; padding: 3px 2px 1px; "
    "background: none; } QToolButton:checked, QToolButton:hover { border-color: #2b8fd0; }"
)


class Steps(QStackedWidget):
    """The known points and the checks draw layers of their own, only while they are shown."""

    def __init__(self, page: NetworkPage) -> None:
        super().__init__()
        self._page = page
        self.buttons: dict[QWidget, QToolButton] = {}
        self.next_buttons: dict[QWidget, QPushButton] = {}
        self.group = ResultGroup(page.place.project, _INPUT, local("Stomnat: input"))

    def bar(self) -> QWidget:
        page, parts = self._page, []
        for step, title in (
            (page.files, local("Files")),
            (page.known, local("Known points")),
            (page.checks, local("Checks")),
            (page.adjusting, local("Adjust")),
            (page.deliver, local("Deliver")),
        ):
            self.addWidget(step)
            self.buttons[step] = button = tool_button(title, action=partial(self.enter, step))
            button.setCheckable(True)
            button.setStyleSheet(_STYLE)
            parts += [QLabel("›"), button]
        return row_of(*parts[1:], None)

    def onward(self, step: QWidget) -> QPushButton:
        self.next_buttons[step] = button = QPushButton(local("Next ›"))
        button.clicked.connect(lambda: self.enter(self.widget(self.indexOf(step) + 1)))
        return button

    def start_afresh(self) -> None:
        page = self._page
        page.files.present()
        is_begun = page.has_readings() or page.choices.layers
        self.show_step(page.adjusting if is_begun else page.files)

    def show_step(self, step: QWidget) -> None:
        page = self._page
        page.put_down_tools()
        self.clear_layers()
        self.setCurrentWidget(step)
        for own, button in self.buttons.items():
            button.setChecked(own is step)
        if step is page.known:
            page.known.present()
        page.show_layers(not page.isHidden())

    def enter(self, step: QWidget) -> None:
        """A step computes what it shows, unless that is done."""
        page = self._page
        computes = step not in (page.files, page.known)
        if computes and page.place.runner.is_running_for(page.files):
            self.show_step(self.currentWidget())
            page.notice.say(local("The files are still being read."))
            return
        page.notice.say("")
        page.offers.offer()
        page.job.follow_file()
        if computes and page.known.lacks_crs():
            self.show_step(page.known)
            page.notice.say(local("Choose the coordinate system first."), CAUTION)
            return
        self.show_step(step)
        if computes and page.has_readings():
            if step is page.checks:
                page.checks.present()
            elif not page.is_current() and not page.is_computing():
                page.run()

    def has_own_layers(self) -> bool:
        return bool(self.group.layers(self._page.place.store.of(_INPUT)))

    def show_layers(self, layers: Mapping[str, QgsVectorLayer], kind: str) -> list[QgsVectorLayer]:
        place, is_first = self._page.place, not self.has_own_layers()
        choices = place.store.of(_INPUT)
        self.group.update(choices, layers, kind, keep_factor=False)
        place.store.save()
        shown = self.group.layers(choices)
        self.suit_project_to(shown[0].crs())
        self._page.show_layers(not self._page.isHidden())
        place.link.bring_into_view(shown, always=is_first and self._page.result is None)
        return shown

    def suit_project_to(self, crs: QgsCoordinateReferenceSystem) -> None:
        if self._page.choices.file:
            self._page.suit_project_to(crs)

    def clear_layers(self) -> None:
        place = self._page.place
        if place.store.of(_INPUT) == Choices():
            return
        place.link.clear()
        for layer in self.group.layers(place.store.of(_INPUT)):
            place.project.removeMapLayer(layer.id())
        if (node := self.group.node()) is not None and not node.children():
            node.parent().removeChildNode(node)
        QTimer.singleShot(0, place.link.canvas.refresh)
        place.store.replace(_INPUT, Choices())
        place.store.save()
