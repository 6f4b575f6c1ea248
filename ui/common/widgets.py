"""Small widgets that the pages share."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsApplication
from qgis.gui import QgsCheckableComboBox
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QMenu,
    QMessageBox,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ...plugin.host.language import local
from ...plugin.styles import palette

INFO, CAUTION, PROBLEM = palette.SKY, palette.ORANGE, palette.VERMILION
_LONGEST_NOTICE, _SHORTENED_NOTICE = 360, 260

# A title, and what a click on it does.
Action = tuple[str, Callable[[], None]]


def plain_label(text: str = "") -> QLabel:
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    return label


def row_of(*widgets: QWidget | None, stretch: int | None = None) -> QWidget:
    """None stands for a gap that takes up the spare room."""
    row = QWidget()
    layout = QHBoxLayout(row)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(4)
    for position, widget in enumerate(widgets):
        if widget is None:
            layout.addStretch(1)
        else:
            layout.addWidget(widget, int(position == stretch))
    return row


def column_in(parent: QWidget, *widgets: QWidget, margin: int = 0) -> QVBoxLayout:
    layout = QVBoxLayout(parent)
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(4)
    for widget in widgets:
        layout.addWidget(widget)
    return layout


def tool_button(text: str, icon: str = "", action: Callable[[], Any] | None = None) -> QToolButton:
    button = QToolButton()
    button.setText(text)
    if icon:
        button.setIcon(QgsApplication.getThemeIcon(icon))
        button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    if action is not None:
        button.clicked.connect(lambda: action())
    return button


class Choice(QComboBox):
    """Long entries do not widen the panel, and scrolling past it does not change it."""

    def __init__(self) -> None:
        super().__init__()
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(8)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def wheelEvent(self, event: Any) -> None:
        event.ignore()

    def showPopup(self) -> None:
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 24)
        super().showPopup()

    def select(self, data: Any) -> None:
        self.setCurrentIndex(max(self.findData(data), 0))


class SeveralChoices(QgsCheckableComboBox):
    """As `Choice`, with a tick for each entry. `store` gets the positions of those ticked."""

    def __init__(self, options: list[str], ticked: list[int], store: Callable[[Any], None]) -> None:
        super().__init__()
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(8)
        self.setDefaultText(local("(none)"))
        self.addItems(options)
        self.setCheckedItems([text for place, text in enumerate(options) if place in ticked])
        # QGIS's own signal does not come for every way of ticking.
        self.model().dataChanged.connect(lambda: store([*map(options.index, self.checkedItems())]))

    def wheelEvent(self, event: Any) -> None:
        event.ignore()


class Notice(QLabel):
    """A message with a coloured edge. It takes no room while it is empty."""

    def __init__(self) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(True)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.setMinimumWidth(1)
        self.hide()

    def say(self, text: str, colour: str = INFO) -> None:
        shown = text
        if len(text) > _LONGEST_NOTICE:
            shown = local("{beginning}… The log has the rest.", beginning=text[:_SHORTENED_NOTICE])
        self.setText(shown)
        tint = f"#30{colour[1:]}"
        self.setStyleSheet(
            f"QLabel {{ border-left: 4px solid {colour}; background: {tint}; padding: 3px; }}"
        )
        self.setVisible(bool(text))


class ReasonDialog(QDialog):
    def __init__(self, parent: QWidget, question: str, accept: Callable[[str], None]) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle("Stomnat")
        self.setMinimumWidth(400)
        self.reason = QLineEdit()
        self.reason.setPlaceholderText(local("The reason goes into the report"))
        kinds = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(kinds.Ok | kinds.Cancel)
        ok = buttons.button(kinds.Ok)
        ok.setEnabled(False)
        column_in(self, plain_label(question), self.reason, buttons, margin=12).setSpacing(10)
        self.reason.textChanged.connect(lambda text: ok.setEnabled(bool(text.strip())))
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.accepted.connect(lambda: accept(" ".join(self.reason.text().split())))


def ask_file(
    parent: QWidget,
    title: str,
    kind: str,
    suffix: str,
    accept: Callable[[str], None],
    suggested: Path | None = None,
) -> QFileDialog:
    """A file to write, or with no `suffix`, one to read."""
    dialog = QFileDialog(parent, title, str(suggested.parent) if suggested else "", kind)
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    if suffix:
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix(suffix)
        dialog.selectFile(suggested.name if suggested else "")
    else:
        dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
    dialog.fileSelected.connect(accept)
    dialog.open()
    return dialog


def ask_files(parent: QWidget, title: str, accept: Callable[[list[str]], None]) -> None:
    dialog = QFileDialog(parent, title, "", local("All files (*)"))
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.setFileMode(QFileDialog.FileMode.ExistingFiles)
    dialog.filesSelected.connect(accept)
    dialog.open()


def confirm(parent: QWidget, question: str, accept: Callable[[], None]) -> None:
    kinds = QMessageBox.StandardButton
    box = QMessageBox(
        QMessageBox.Icon.Question, "Stomnat", question, kinds.Ok | kinds.Cancel, parent
    )
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.button(kinds.Ok).clicked.connect(lambda: accept())
    box.open()


def menu_button(text: str, icon: str = "") -> QToolButton:
    button = tool_button(text, icon)
    button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
    button.setMenu(QMenu(button))
    return button


class Offers(QWidget):
    """A row of buttons under a notice. It takes no room while there are none."""

    def __init__(self) -> None:
        super().__init__()
        self._row = QWidget()
        column_in(self, self._row)
        self.hide()

    def offer(self, actions: Sequence[Action] = ()) -> None:
        self._row.hide()
        self._row.deleteLater()
        self._row = row_of(*(tool_button(title, action=action) for title, action in actions), None)
        self.layout().addWidget(self._row)
        self.setVisible(bool(actions))
