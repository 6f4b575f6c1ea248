"""Works the panel with the mouse and the keyboard, for the tests and the manual's pictures."""

import time

from qgis.core import QgsPointXY
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QMimeData, QPoint, QPointF, Qt, QUrl
from qgis.PyQt.QtGui import QDragEnterEvent, QDropEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QDialogButtonBox, QFileDialog, QLineEdit

LEFT, RIGHT = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton


def settle(seconds=0.02):
    """Let Qt work. Sleeping hands Python over to the background tasks."""
    end = time.monotonic() + seconds
    while True:
        QCoreApplication.processEvents()
        if time.monotonic() > end:
            return
        time.sleep(0.005)


def delete_what_is_due():
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


class User:
    def __init__(self, panel):
        self.panel = panel
        self.canvas = panel.place.link.canvas

    def press(self, widget, position, button=LEFT):
        QTest.mouseClick(widget, button, Qt.KeyboardModifier.NoModifier, position)

    def type(self, widget, text):
        widget.selectAll()
        QTest.keyClicks(widget, text)

    def click(self, widget, position=None, button=LEFT):
        assert widget.isVisible() and widget.isEnabled()
        self.press(widget, widget.rect().center() if position is None else position, button)
        settle()

    def click_text(self, browser, text):
        """On the first place where it stands."""
        cursor = browser.document().find(text)
        assert not cursor.isNull(), text
        cursor.setPosition(cursor.selectionStart() + 2)
        browser.setTextCursor(cursor)
        self.click(browser.viewport(), browser.cursorRect(cursor).center())

    def wait(self):
        end = time.monotonic() + 120
        settle()
        while not self.panel.place.runner.idle:
            assert time.monotonic() < end, "the run never ended"
            settle()
        settle()

    def run(self):
        self.click(self.panel.page().run_button)
        self.wait()

    def open_example(self):
        self.click(self.panel.example_button)
        self.wait()

    def open_job(self, page):
        tabs = self.panel.jobs.tabBar()
        self.click(tabs, tabs.tabRect(self.panel.jobs.indexOf(page)).center())

    def go_to(self, step):
        self.click(self.panel.network.steps.buttons[step])
        self.wait()

    def use_layers(self):
        self.click(self.panel.network.files.layers_button)

    def go_on(self):
        steps = self.panel.network.steps
        self.click(steps.next_buttons[steps.currentWidget()])
        self.wait()

    def drop(self, *paths):
        data = QMimeData()
        data.setUrls([QUrl.fromLocalFile(str(path)) for path in paths])
        how = (Qt.DropAction.CopyAction, data, LEFT, Qt.KeyboardModifier.NoModifier)
        for event in (QDragEnterEvent(QPoint(50, 200), *how), QDropEvent(QPointF(50, 200), *how)):
            QCoreApplication.sendEvent(self.panel, event)
        self.wait()

    def open_tab(self, widget):
        tabs = self.panel.page().tabs
        self.click(tabs, tabs.tabRect(widget.parent().indexOf(widget)).center())

    def choose(self, box, text):
        position = box.findText(text, Qt.MatchFlag.MatchStartsWith)
        assert position >= 0, text
        while box.currentIndex() != position:
            step = position - box.currentIndex()
            if abs(step) > 1:
                box.setCurrentIndex(position - (1 if step > 0 else -1))
            QTest.keyClick(box, Qt.Key.Key_Down if step > 0 else Qt.Key.Key_Up)
        settle()

    def cell(self, table, row, column):
        index = table.model().index(row, column)
        table.scrollTo(index)
        return table.visualRect(index)

    def click_row(self, table, row):
        self.click(table.viewport(), self.cell(table, row, 1).center())

    def tick(self, table, row, column=0):
        box = self.cell(table, row, column)
        self.click(table.viewport(), QPoint(box.left() + 10, box.center().y()))

    def sort_by(self, table, field):
        section = [column.field for column in table.rows.columns].index(field)
        header = table.horizontalHeader()
        self.cell(table, 0, section)
        x = header.sectionViewportPosition(section) + 12
        self.click(header.viewport(), QPoint(x, header.height() // 2))

    def dialog(self):
        return QApplication.activeModalWidget()

    def answer(self, button=QDialogButtonBox.StandardButton.Ok):
        self.click(self.dialog().findChild(QDialogButtonBox).button(button))

    def give_reason(self, text):
        self.type(self.dialog().reason, text)
        self.answer()

    def name_file(self, path=None):
        """With no `path`, the name that the dialog suggests is taken."""
        dialog = self.dialog()
        assert isinstance(dialog, QFileDialog)
        editor = dialog.findChild(QLineEdit, "fileNameEdit")
        editor.setText(str(path or editor.text()))
        QTest.keyClick(editor, Qt.Key.Key_Return)
        self.wait()

    def click_map(self, east, north, button=LEFT):
        pixel = self.canvas.getCoordinateTransform().transform(QgsPointXY(east, north))
        self.click(self.canvas.viewport(), QPoint(round(pixel.x()), round(pixel.y())), button)


def row_where(table, **wanted):
    """The position of the first row with these values."""
    return next(
        position
        for position, row in enumerate(table.rows.rows)
        if all(row[name] == value for name, value in wanted.items())
    )
