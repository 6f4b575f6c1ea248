"""The layers and settings of a job, as widgets made from the algorithm's own parameters."""

from __future__ import annotations

from collections.abc import Callable, Container, Mapping
from functools import partial
from html import escape
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.gui import QgsProjectionSelectionWidget
from qgis.PyQt.QtCore import QSignalBlocker, Qt, QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QFormLayout,
    QFrame,
    QLineEdit,
    QPlainTextEdit,
    QScrollArea,
    QToolButton,
    QWidget,
)

from ...plugin.host.language import local, translated
from ...plugin.job.choices import SETTING_TYPES, Choices, is_offered, setting_parameters, stored_crs
from ...plugin.reading.field_parameters import field_parameter_name
from ..common.inputs import private_copy, title_of
from ..common.widgets import Choice, SeveralChoices, column_in, plain_label, row_of, tool_button
from .fields_dialog import FieldsDialog, fields_of

_SHOWN_TYPES = ("source", "raster", *SETTING_TYPES)
_LAYER_TYPES = {"source": QgsVectorLayer, "raster": QgsRasterLayer}
# These describe a layer's data, and would silently be wrong for the next layer.
_GO_WITH_LAYER = {
    "POINTS": ("CRS", "GEOID_HEIGHT", "MEAN_HEIGHT"),
    "SOURCE": ("SOURCE_CRS",),
    "TARGET": ("TARGET_CRS",),
}


class Disclosure(QToolButton):
    """A heading that folds away what follows it."""

    def __init__(self, text: str) -> None:
        super().__init__()
        self.setText(text)
        self.setCheckable(True)
        self.setAutoRaise(True)
        self.setStyleSheet("QToolButton { border: none; background: none; padding: 2px 0; }")
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.toggled.connect(self._point)
        self._point(False)

    def _point(self, is_open: bool) -> None:
        self.setArrowType(Qt.ArrowType.DownArrow if is_open else Qt.ArrowType.RightArrow)


class Form(QScrollArea):
    """`main` maps the parameters that come first to short labels."""

    changed = pyqtSignal()
    layer_chosen = pyqtSignal()

    def __init__(
        self, project: QgsProject, main: Mapping[str, str], is_result: Callable[[str], bool]
    ) -> None:
        super().__init__()
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._project, self._main, self._is_result = project, main, is_result
        self._choices = Choices()
        self._algorithm: Any = None
        self._definitions: dict[str, Any] = {}
        # The values that the panel itself begins with, which do not count as changed.
        self.usual: Mapping[str, Any] = {}
        self.editors: dict[str, Any] = {}
        self.field_buttons: dict[str, QToolButton] = {}
        self.more = Disclosure("")

    def present(
        self,
        algorithm: QgsProcessingAlgorithm,
        choices: Choices,
        hidden: Container[str],
        main: Mapping[str, str] | None = None,
    ) -> None:
        self._algorithm, self._choices = algorithm, choices
        self._main = self._main if main is None else main
        self._definitions = {
            one.name(): one
            for one in algorithm.parameterDefinitions()
            if one.type() in _SHOWN_TYPES and one.name() not in hidden
        }
        self.editors, self.field_buttons = {}, {}
        first, rest, was_open = QWidget(), QWidget(), self.more.isChecked()
        upper, lower = QFormLayout(first), QFormLayout(rest)
        for layout in (upper, lower):
            layout.setContentsMargins(0, 0, 4, 0)
            layout.setVerticalSpacing(4)
            layout.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        for name in filter(self._definitions.__contains__, self._main):
            self._add_row(upper, name, translated(self._main[name]))
        for name, definition in self._definitions.items():
            if name not in self._main:
                self._add_row(lower, name, definition.description())
        self.more = Disclosure("")
        self._count_changed()
        self.more.toggled.connect(rest.setVisible)
        content = QWidget()
        column_in(content, first, self.more, rest).addStretch(1)
        rest.hide()
        self.more.setChecked(was_open)
        if (old := self.takeWidget()) is not None:
            # One of its boxes may be in the middle of its own signal.
            old.setParent(self)
            old.hide()
            old.deleteLater()
        self.setWidget(content)
        for surface in (content, self.viewport()):
            surface.setAutoFillBackground(False)
        self.list_layers()

    def list_layers(self) -> None:
        """QGIS's own layer box would pick another layer by itself when the chosen one goes."""
        layers = sorted(self._project.mapLayers().values(), key=lambda one: one.name().casefold())
        for name, definition in self._definitions.items():
            if definition.type() not in _LAYER_TYPES:
                continue
            box, chosen = self.editors[name], self._choices.layers.get(name, "")
            box.clear()
            box.addItem(local("(none)"), "")
            for layer in layers:
                fits = isinstance(layer, _LAYER_TYPES[definition.type()])
                if fits and not self._is_result(layer.id()):
                    box.addItem(title_of(self._project, layer), layer.id())
            if box.findData(chosen) < 0:
                box.addItem(local("(removed from the project)"), chosen)
            box.select(chosen)
            if name in self.field_buttons:
                self.field_buttons[name].setEnabled(self._project.mapLayer(chosen) is not None)

    def parameters(self) -> dict[str, Any]:
        """What the form shows, for a run: private copies of the layers, and numbers as numbers."""
        values = self._choices.values
        shown = {name: value for name, value in values.items() if name in self._definitions}
        parameters = setting_parameters(self._algorithm, shown)
        for name, definition in self._definitions.items():
            if definition.type() in _LAYER_TYPES and self._choices.layers.get(name):
                parameters[name] = private_copy(self._project, self._choices.layers[name])
                picked = (field_parameter_name(name, f) for f in self._fields(name))
                parameters.update({key: values[key] for key in picked if key in values})
        return parameters

    def keep_low(self) -> None:
        """For a form with nothing but what is folded away."""

        def fit(is_open: bool) -> None:
            self.setFixedHeight(self.more.sizeHint().height() * (8 if is_open else 1) + 8)

        self.more.toggled.connect(fit)
        fit(False)

    def show_value(self, name: str, value: Any) -> None:
        """In a check box or a list, without choosing it."""
        editor = self.editors[name]
        with QSignalBlocker(editor):
            (editor.setChecked if isinstance(editor, QCheckBox) else editor.setCurrentIndex)(value)

    def point_at(self, name: str) -> None:
        """Bring a setting into view, ready to be typed in."""
        self.more.setChecked(self.more.isChecked() or name not in self._main)
        QTimer.singleShot(0, partial(self.ensureWidgetVisible, self.editors[name]))
        self.editors[name].setFocus()

    def _fields(self, table: str) -> list[str]:
        return fields_of(self._algorithm, table)

    def _add_row(self, layout: QFormLayout, name: str, title: str) -> None:
        definition = self._definitions[name]
        kind = definition.type()
        editor = self._layer_box(name) if kind in _LAYER_TYPES else self._editor(definition)
        editor.setToolTip(f"<p><b>{escape(definition.description())}</b></p>{definition.help()}")
        editor.setAccessibleName(title)
        self.editors[name], label = editor, plain_label(title)
        if kind == "boolean":
            # A check box cannot wrap its own text.
            label.mousePressEvent = lambda _: self.editors[name].click()
            layout.addRow(row_of(editor, label, stretch=1))
            return
        if kind == "source" and self._fields(name):
            button = tool_button(local("Fields…"), action=partial(self._pick_fields, name))
            self.field_buttons[name] = button
            editor = row_of(editor, button, stretch=0)
        if name in self._main:
            label.setWordWrap(False)
            layout.addRow(label, editor)
        else:
            layout.addRow(label)
            layout.addRow(editor)

    def _layer_box(self, name: str) -> Choice:
        box = Choice()
        box.activated.connect(lambda: self.choose_layer(name, box.currentData()))
        return box

    def _editor(self, definition: Any) -> Any:
        kind, name = definition.type(), definition.name()
        value = self._choices.values.get(name, definition.defaultValue())
        value = value if is_offered(definition, value) else definition.defaultValue()
        store = partial(self._store, name)
        editor: Any
        if kind == "enum" and definition.allowMultiple():
            editor = SeveralChoices(definition.options(), value or [], store)
        elif kind == "enum":
            editor = Choice()
            editor.addItems(definition.options())
            editor.setCurrentIndex(value or 0)
            editor.activated.connect(store)
        elif kind == "boolean":
            editor = QCheckBox()
            editor.setChecked(bool(value))
            editor.toggled.connect(store)
        elif kind == "crs":
            editor = QgsProjectionSelectionWidget()
            editor.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
            editor.setNotSetText(local("As the layer"))
            editor.setCrs(QgsCoordinateReferenceSystem(value or ""))
            editor.crsChanged.connect(lambda crs: store(stored_crs(crs)))
        elif kind == "number":
            editor = QLineEdit(str(self._choices.values.get(name, "")))
            if definition.defaultValue() is not None:
                editor.setPlaceholderText(f"{definition.defaultValue():g}")
            editor.textEdited.connect(lambda text: store(text.strip()))
        elif not definition.multiLine():
            editor = QLineEdit(str(value or ""))
            editor.textEdited.connect(lambda text: store(text.strip()))
        else:
            editor = QPlainTextEdit(value or "")
            editor.setFixedHeight(4 * editor.fontMetrics().height())
            editor.setTabChangesFocus(True)
            editor.textChanged.connect(lambda: store(editor.toPlainText()))
        return editor

    def choose_layer(self, name: str, layer_id: str) -> None:
        if layer_id == self._choices.layers.get(name, ""):
            return
        if self._choices.layers.get(name):
            for setting in _GO_WITH_LAYER.get(name, ()):
                self._choices.values.pop(setting, None)
        self._choices.layers[name] = layer_id
        for field in self._fields(name):
            self._choices.values.pop(field_parameter_name(name, field), None)
        self.layer_chosen.emit()
        self.changed.emit()

    def _store(self, name: str, value: Any) -> None:
        if value in ("", []):
            self._choices.values.pop(name, None)
        else:
            self._choices.values[name] = value
        self._count_changed()
        self.changed.emit()

    def _count_changed(self) -> None:
        """A setting that is folded away still counts, so the heading tells of it."""
        given = {
            **self._choices.values,
            **{n: one for n, one in self._choices.layers.items() if one},
        }
        count = sum(
            name in given
            and name not in self._main
            and given[name] != self.usual.get(name, definition.defaultValue())
            for name, definition in self._definitions.items()
        )
        changed = local("More settings (changed: {count})", count=count)
        self.more.setText(changed if count else local("More settings"))

    def _pick_fields(self, table: str) -> None:
        layer = self._project.mapLayer(self._choices.layers[table])
        dialog = FieldsDialog(self, layer, table, self._fields(table), self._choices.values)

        def accept() -> None:
            for name, heading in dialog.picked().items():
                self._store(name, heading)

        dialog.accepted.connect(accept)
        dialog.open()
